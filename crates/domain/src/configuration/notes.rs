//! What a new version changes, in sentences for its preview and its history.

use serde_json::json;

use super::Definition;
use crate::Problem;
use crate::lifecycle::Transition;
use crate::migration::{Migration, Move};
use crate::model::{Field, ObjectType};

pub fn changes(before: &Definition, next: &Definition, migrations: &[Migration]) -> Vec<Problem> {
    let (before, next, mut notes) = (&before.without_hints(), &next.without_hints(), Vec::new());
    for of in &next.types {
        let migration = migrations.iter().find(|migration| migration.type_name == of.name);
        let own = match (before.find_type(&of.name), migration) {
            (None, _) => vec![Problem::new("change-type-added")],
            (_, Some(migration)) => migration.moves.iter().map(|one| describe(next, one)).collect(),
            (Some(old), None) => {
                let is_reworded = ObjectType { screen: of.screen.clone(), ..old.clone() } != *of;
                let codes =
                    [is_reworded.then_some("change-type"), (old.screen != of.screen).then_some("change-screen")];
                codes.into_iter().flatten().map(Problem::new).collect()
            }
        };
        notes.extend(own.into_iter().map(|note| note.label("type", &of.label)));
    }
    let gone = before.types.iter().filter(|old| next.find_type(&old.name).is_none());
    notes.extend(gone.map(|old| Problem::new("change-type-removed").label("type", &old.label)));
    for role in next.roles.iter().chain(before.roles.iter().filter(|old| next.role(&old.name).is_none())) {
        let code = match (before.role(&role.name), next.role(&role.name)) {
            (None, _) => "change-role-added",
            (_, None) => "change-role-removed",
            (old, new) if old != new => "change-role",
            _ => continue,
        };
        notes.push(Problem::new(code).label("role", role.label.clone().unwrap_or(format!("role-{}", role.name))));
    }
    notes.extend(changed_actions(before, next));
    let (was, is) = (&before.workflow, &next.workflow);
    let parts = [(was.policies != is.policies, "part-policies"), (was.line_roles != is.line_roles, "part-line_roles")];
    let parts = parts.into_iter().filter(|(differs, _)| *differs);
    notes.extend(parts.map(|(_, part)| Problem::new("change-part").label("part", part)));
    let [old, new] = [before, next].map(|definition| json!(definition));
    for part in new.as_object().into_iter().flat_map(|parts| parts.keys()) {
        if old[part] != new[part] && !["types", "roles", "lifecycle", "workflow"].contains(&part.as_str()) {
            notes.push(Problem::new("change-part").label("part", format!("part-{part}")));
        }
    }
    notes
}

fn changed_actions(before: &Definition, next: &Definition) -> Vec<Problem> {
    let mut notes = Vec::new();
    for Transition { action, .. } in next.lifecycle.0.iter().chain(&before.lifecycle.0) {
        // A role that comes or goes has a note of its own.
        let [old, new] = [before, next].map(|side| {
            let mut row = side.lifecycle.0.iter().find(|row| row.action == *action)?.clone();
            row.roles.retain(|role| before.role(role).is_some() && next.role(role).is_some());
            Some(row)
        });
        let code = match (&old, &new) {
            (None, _) => "change-action-added",
            (_, None) => "change-action-removed",
            _ if old != new => "change-action",
            _ => continue,
        };
        let note = Problem::new(code).label("action", format!("action-{}", json!(action).as_str().unwrap_or_default()));
        notes.extend((!notes.contains(&note)).then_some(note));
    }
    notes
}

fn describe(next: &Definition, one: &Move) -> Problem {
    let about = |code, label: &String| Problem::new(code).label("member", label);
    let target = |name: &str| next.find_type(name).map_or(name.into(), |of| of.plural.clone());
    let kind = |field: &Field| format!("kind-{}", json!(field.kind).as_str().unwrap_or_default());
    match one {
        Move::Add(field) => about("change-field-added", &field.label),
        Move::AddLink(link) => about("change-link-added", &link.label).label("target", target(&link.target)),
        Move::Carry { from, to } if from.kind != to.kind => {
            about("change-kind", &to.label).label("from", kind(from)).label("to", kind(to))
        }
        Move::Carry { from, to } if from.name != to.name => {
            about("change-renamed", &to.label).text("from", &from.name).text("to", &to.name)
        }
        Move::CarryLink { from, to } if from.name != to.name => {
            about("change-renamed", &to.label).text("from", &from.name).text("to", &to.name)
        }
        Move::Carry { to, .. } => about("change-limits", &to.label),
        Move::CarryLink { to, .. } => about("change-limits", &to.label),
        Move::Drop(field) => about("change-removed", &field.label),
        Move::DropLink(link) => about("change-removed", &link.label),
        Move::Extract { from, to } => about("change-extracted", &from.label).label("target", target(&to.target)),
        Move::Fold { from, to, .. } => about("change-folded", &from.label).label("to", &to.label),
    }
}
