//! Hints set against the history of the model.

use super::{Migration, Move};
use crate::Problem;
use crate::configuration::{Configuration, Definition};
use crate::model::ObjectType;

/// What a field or link that was renamed away from `name` is called now.
fn present_name(history: &[&Migration], name: &String) -> Option<String> {
    let consumes = |one: &Move| one.consumes() == Some(name);
    let last = history.iter().rposition(|migration| migration.moves.iter().any(consumes))?;
    history[last..].iter().try_fold(name.clone(), |name, migration| {
        match migration.moves.iter().find(|one| one.consumes() == Some(&name)) {
            Some(one @ (Move::Carry { .. } | Move::CarryLink { .. })) => one.produces().cloned(),
            Some(_) => None,
            None => Some(name),
        }
    })
}

/// A definition from before a rename has no hint, and renames back all the same.
pub fn restore_names(current: &Configuration, next: &mut Definition) {
    for new in &mut next.types {
        let Some(old) = current.find_type(&new.name) else { continue };
        let history = current.migrations_since(0, &old.name);
        let hints = new.fields.iter().map(|field| &field.was).chain(new.links.iter().map(|link| &link.was));
        let mut taken: Vec<String> = hints.flatten().chain(new.members()).cloned().collect();
        let fields = new.fields.iter_mut().map(|field| (&field.name, &mut field.was, true));
        let links = new.links.iter_mut().map(|link| (&link.name, &mut link.was, false));
        for (name, was, is_field) in fields.chain(links).filter(|(name, was, _)| was.is_none() && !old.has(name)) {
            let is_free = |present: &String| {
                !taken.contains(present) && old.has(present) && old.field(present).is_some() == is_field
            };
            *was = present_name(&history, name).filter(is_free);
            taken.extend(was.clone());
        }
    }
}

/// The hints that move nothing now and never did, such as a misspelt one. `next` has its own migrations.
pub fn idle_hints(current: &Configuration, next: &Configuration) -> Vec<Problem> {
    let of_type =
        |new: &ObjectType| {
            let moves = Vec::from_iter(next.migrations_since(0, &new.name).into_iter().flat_map(|one| &one.moves));
            let has_moved = |was: &str, name: &String| {
                let source = was.split('.').next();
                moves.iter().any(|one| {
                    let from = if let Move::Fold { from, .. } = one { Some(&from.name) } else { one.consumes() };
                    from.map(String::as_str) == source && one.produces() == Some(name)
                })
            };
            let fields = new.fields.iter().map(|field| (&field.was, &field.name));
            let hinted = fields.chain(new.links.iter().map(|link| (&link.was, &link.name)));
            let mut problems = Vec::new();
            for (was, name) in hinted.filter_map(|(was, name)| Some((was.as_ref()?, name))) {
                let idle = Problem::new("hint-idle").label("member", new.label_of(name)).value(was);
                problems.extend((was != name && !has_moved(was, name)).then_some(idle));
            }
            for field in &new.fields {
                let kept = field.choices.iter().filter(|choice| {
                    field.replaces.get(&choice.value).is_some_and(|replacement| *replacement != choice.value)
                });
                problems.extend(kept.map(|choice| {
                    Problem::new("replaced-choice-kept").label("member", &field.label).value(&choice.value)
                }));
            }
            problems
        };
    next.types.iter().filter(|new| current.find_type(&new.name).is_some()).flat_map(of_type).collect()
}
