//! Rules under a new definition: they follow a renamed field where that keeps their meaning, and else they break.

use offerloom_domain::configuration::Configuration;
use offerloom_domain::content::Content;
use offerloom_domain::migration::Move;
use offerloom_domain::model::Unit;
use offerloom_domain::object::Record;
use offerloom_domain::rules::logic::{OTHERWISE, TABLE, THEN, WHEN};
use offerloom_domain::rules::{CATEGORY, OFFERING, RULE, RuleKind, SOLD_TYPES, governance};
use offerloom_domain::{Problem, Result, validate};
use rust_decimal::Decimal;
use serde_json::Value;

const FILL: &str = "fill";

pub fn may_break(current: &Configuration, next: &Configuration) -> bool {
    (&current.types, &current.roles, &current.lifecycle, &current.declarations)
        != (&next.types, &next.roles, &next.lifecycle, &next.declarations)
}

/// Rewrites `content`, and says why it no longer works, if it did before and may still run.
pub fn follow(
    current: &Configuration,
    next: &Configuration,
    record: &Record,
    content: &mut Content,
) -> Result<Option<Problem>> {
    let is_rule = record.type_name == RULE;
    let ambiguity =
        is_rule.then(|| rename_facts(current, next, content).or(lost_scope(current, next, content))).flatten();
    let (old, new) = (current.object_type(&record.type_name)?, next.object_type(&record.type_name)?);
    let fault = validate::complete(next, new, &mut content.clone()).into_iter().next().or(ambiguity);
    Ok(fault.filter(|_| {
        !record.state.has_ended() && validate::complete(current, old, &mut record.content.clone()).is_empty()
    }))
}

fn moves_of<'a>(current: &Configuration, next: &'a Configuration) -> impl Iterator<Item = (&'a str, &'a Move)> {
    let version = current.version;
    let migrations = next.migrations.iter().filter(move |migration| migration.version > version);
    migrations.flat_map(|migration| migration.moves.iter().map(|one| (migration.type_name.as_str(), one)))
}

/// A rule for a category reaches what links to it. Only relationships look at the categories of parts.
fn lost_scope(current: &Configuration, next: &Configuration, rule: &Content) -> Option<Problem> {
    let links = &current.find_type(RULE)?.links;
    links.iter().find(|link| link.target == CATEGORY && !rule.targets(&link.name).is_empty())?;
    let reached = if RuleKind::of(rule) == Some(RuleKind::Relationship) { &SOLD_TYPES[..] } else { &[OFFERING] };
    let (type_name, _) = moves_of(current, next).find(|(type_name, one)| {
        reached.contains(type_name)
            && matches!(one, Move::DropLink(from) | Move::Fold { from, keeps_link: false, .. } if from.target == CATEGORY)
    })?;
    Some(Problem::new("scope-lost").label("type", &current.find_type(type_name)?.label))
}

/// Whether a condition that still reads well would be true of other objects: a choice is tested by its key and
/// becomes its label, and a quantity is tested in its first unit.
fn changes_meaning(one: &Move) -> bool {
    let Move::Carry { from, to } = one else { return false };
    let is_rescaled = |old: &Unit| {
        let [was, is] = [&from.units, &to.units].map(|units| units.first().map(|first| first.factor));
        let scale = |unit: &Unit, first: Option<Decimal>| unit.factor.checked_div(first?);
        to.unit(&old.name).is_some_and(|new| scale(old, was) != scale(new, is))
    };
    !from.choices.is_empty() && to.choices.is_empty() || from.units.iter().any(is_rescaled)
}

/// A fact stands for the field of that name on several types. While another of them keeps the name, the rule still
/// reads well but means something else, which is given as a problem.
fn rename_facts(current: &Configuration, next: &Configuration, content: &mut Content) -> Option<Problem> {
    let governed = Vec::from_iter(governance::governed(next).map(|of| of.name.as_str()));
    let groups = [
        (OFFERING, &[OFFERING][..]),
        ("item", &SOLD_TYPES),
        ("object", &governed),
        ("before", &governed),
        (FILL, &governed),
    ];
    let mut ambiguity = None;
    for (type_name, one) in moves_of(current, next) {
        let Some(old) = one.consumes() else { continue };
        let new = one.produces().filter(|_| matches!(one, Move::Carry { .. } | Move::CarryLink { .. }));
        for (group, types) in groups.iter().filter(|(_, types)| types.contains(&type_name)) {
            let renamed = |new: &str| {
                let mut data = content.data.clone();
                for part in [WHEN, THEN, OTHERWISE, TABLE] {
                    data.get_mut(part).into_iter().for_each(|value| rename(value, part, group, [old, new]));
                }
                data
            };
            if renamed("") == content.data {
                continue;
            }
            let is_shared = types.iter().any(|name| next.find_type(name).is_some_and(|of| of.has(old)));
            let problem =
                |code| Some(Problem::new(code).value(old).label("type", &current.find_type(type_name)?.label));
            if is_shared && new != Some(old) {
                ambiguity = problem("fact-moved");
            } else if let Some(new) = new {
                content.data = renamed(new);
                ambiguity = ambiguity.or(problem("fact-changed").filter(|_| changes_meaning(one)));
            }
        }
    }
    ambiguity
}

fn rename(value: &mut Value, key: &str, group: &str, names @ [old, new]: [&str; 2]) {
    match value {
        Value::String(text) if group == FILL && key == FILL && text == old => *text = new.into(),
        Value::String(text) if group != FILL => {
            *text = replace_name(text, &format!("{group}.{old}"), &format!("{group}.{new}"))
        }
        Value::Array(items) => items.iter_mut().for_each(|item| rename(item, key, group, names)),
        Value::Object(record) => record.iter_mut().for_each(|(key, inner)| rename(inner, key, group, names)),
        _ => {}
    }
}

/// Whole names only, and none inside quotes.
fn replace_name(source: &str, old: &str, new: &str) -> String {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
    let (mut result, mut rest) = (String::new(), source);
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '"' | '\'' => rest[1..].find(first).map_or(rest.len(), |end| end + 2),
            _ if is_in_name(first) => rest.find(|c| !is_in_name(c)).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        result += if &rest[..length] == old { new } else { &rest[..length] };
        rest = &rest[length..];
    }
    result
}
