//! Merging definitions: a base model under a tenant's additions, and an administrator's draft onto a newer version.

use serde_json::{Map, Value, json};

use super::Definition;
use crate::model::{Field, Link, ObjectType};
use crate::{Error, Problem, Result};

/// The keys that identify the items of a list, in the order in which they are tried.
pub const ITEM_KEYS: [&str; 5] = ["name", "value", "tag", "action", "label"];

/// Both sides' changes since `start`. Where they clash `mine` wins, and the path is listed.
pub fn merge(start: &Definition, theirs: &Definition, mine: &Definition) -> Result<(Definition, Vec<String>)> {
    let (sides, mut clashes) = ([start, theirs, mine].map(|side| json!(side)), Vec::new());
    let merged = merge_values(sides.each_ref().map(Some), "", &mut clashes);
    Ok((serde_json::from_value(merged.unwrap_or_default()).map_err(Error::storage)?, clashes))
}

/// `definition` with `additions`, whose lists and records add to those that it has.
pub fn overlay(definition: &Definition, additions: &Value) -> Result<Definition> {
    let merged = merge_values([None, Some(&json!(definition)), Some(additions)], "", &mut Vec::new());
    serde_json::from_value(merged.unwrap_or_default()).map_err(Error::storage)
}

type Keyed<'a> = Vec<(&'a str, &'a Value)>;

fn keyed(value: Option<&Value>) -> Option<Keyed<'_>> {
    fn key(item: &Value) -> Option<&str> {
        item.as_str().or_else(|| ITEM_KEYS.iter().find_map(|key| item.get(key)?.as_str()))
    }
    let items: Keyed = match value {
        None => Vec::new(),
        Some(Value::Object(record)) => record.iter().map(|(key, inner)| (key.as_str(), inner)).collect(),
        Some(Value::Array(items)) => items.iter().map(|item| Some((key(item)?, item))).collect::<Option<_>>()?,
        Some(_) => return None,
    };
    (items.iter().map(|(key, _)| key).collect::<std::collections::HashSet<_>>().len() == items.len()).then_some(items)
}

fn merge_values([start, theirs, mine]: [Option<&Value>; 3], path: &str, clashes: &mut Vec<String>) -> Option<Value> {
    if mine == start || mine == theirs {
        return theirs.cloned();
    }
    let is_list = mine.is_some_and(Value::is_array);
    let is_alike = mine.is_some() && theirs.is_some_and(|theirs| theirs.is_array() == is_list);
    let (true, [Some(old), Some(their), Some(own)]) = (theirs != start && is_alike, [start, theirs, mine].map(keyed))
    else {
        clashes.extend((theirs != start).then(|| path.to_owned()));
        return mine.cloned();
    };
    let items = order(&old, &their, &own).into_iter().filter_map(|key| {
        let sides =
            [&old, &their, &own].map(|side| side.iter().find(|(other, _)| *other == key).map(|(_, item)| *item));
        let path = if path.is_empty() { key.into() } else { format!("{path}.{key}") };
        Some((key.to_owned(), merge_values(sides, &path, clashes)?))
    });
    Some(if is_list { items.map(|(_, item)| item).collect() } else { items.collect::<Map<_, _>>().into() })
}

/// That of the side which changed it. What only the other has follows its neighbour there, or else comes last.
fn order<'a>(start: &Keyed<'a>, theirs: &Keyed<'a>, mine: &Keyed<'a>) -> Vec<&'a str> {
    let [start, theirs, mine] = [start, theirs, mine].map(|side| Vec::from_iter(side.iter().map(|(key, _)| *key)));
    let is_reordered = !mine.iter().filter_map(|key| start.iter().position(|old| old == key)).is_sorted();
    let (mut keys, other) = if is_reordered { (mine, theirs) } else { (theirs, mine) };
    let mut place = keys.len();
    for key in other {
        place = 1 + keys.iter().position(|known| *known == key).unwrap_or_else(|| {
            keys.insert(place, key);
            place
        });
    }
    keys
}

/// `own` with what changed in its base from `old` to `new`. The base decides the shape of its types, fields and
/// links; in all else the tenant's own changes win. Settings, languages and theme are never shared.
pub fn inherit(old: &Definition, new: &Definition, own: &Definition) -> Result<Definition> {
    let shared = |base: &Definition| {
        let Definition { settings, content_languages, languages, theme, .. } = own.clone();
        let mut shared = Definition { settings, content_languages, languages, theme, ..base.clone() };
        shared.messages.retain(|tag, _| own.languages.tags().any(|known| known == tag));
        shared
    };
    let (mut start, mut mine) = (shared(old), own.clone());
    rename_as(new, &mut start, &mut mine);
    let (mut merged, _) = merge(&start, &shared(new), &mine)?;
    merged.types.retain(|of| old.find_type(&of.name).is_none() || new.find_type(&of.name).is_some());
    for base in &new.types {
        if merged.find_type(&base.name).is_none() {
            merged.types.push(base.clone());
        }
        merged
            .types
            .iter_mut()
            .filter(|of| of.name == base.name)
            .for_each(|of| conform(of, old.find_type(&base.name), base));
    }
    Ok(merged)
}

/// Gives both sides the names that the base has changed, so that the tenant's label and choices go with a field.
fn rename_as(base: &Definition, start: &mut Definition, mine: &mut Definition) {
    for new in &base.types {
        let sides = [&mut *start, mine].map(|side| side.types.iter_mut().find(|of| of.name == new.name));
        let [Some(old), Some(own)] = sides else { continue };
        let fields = new.fields.iter().map(|field| (&field.was, &field.name, true));
        for (was, name, is_field) in fields.chain(new.links.iter().map(|link| (&link.was, &link.name, false))) {
            let Some(was) = was.as_ref().filter(|was| old.has(was) && !old.has(name) && !own.has(name)) else {
                continue;
            };
            for side in [&mut *old, own] {
                let fields = side.fields.iter_mut().map(|field| &mut field.name).filter(|_| is_field);
                let links = side.links.iter_mut().map(|link| &mut link.name).filter(|_| !is_field);
                fields.chain(links).filter(|known| *known == was).for_each(|known| known.clone_from(name));
            }
        }
    }
}

fn conform(own: &mut ObjectType, old: Option<&ObjectType>, base: &ObjectType) {
    own.fields
        .retain(|field| base.field(&field.name).is_some() || old.is_none_or(|old| old.field(&field.name).is_none()));
    own.links.retain(|link| base.link(&link.name).is_some() || old.is_none_or(|old| old.link(&link.name).is_none()));
    for field in &base.fields {
        match own.fields.iter_mut().find(|other| other.name == field.name) {
            Some(other) if extends(other, field) => {}
            Some(other) => *other = field.clone(),
            None => own.fields.push(field.clone()),
        }
    }
    for link in &base.links {
        match own.links.iter_mut().find(|other| other.name == link.name) {
            Some(other) => *other = Link { label: other.label.clone(), ..link.clone() },
            None => own.links.push(link.clone()),
        }
    }
}

/// The same but for its words, its default and further choices.
fn extends(own: &Field, base: &Field) -> bool {
    let bare = |field: &Field| Field { choices: Vec::new(), ..field.shape() };
    bare(own) == bare(base)
        && base.choices.iter().all(|choice| own.choices.iter().any(|other| other.value == choice.value))
}

/// Where `next` takes away from the base. What differed before, because an update was declined, may stay so.
pub fn departures(base: &Definition, before: &Definition, next: &Definition) -> Vec<Problem> {
    let departed = |own: &Definition| {
        let mut paths = Vec::new();
        for shared in &base.types {
            let path = format!("types.{}", shared.name);
            let Some(of) = own.find_type(&shared.name) else {
                paths.push(path);
                continue;
            };
            let fields =
                shared.fields.iter().filter(|field| of.field(&field.name).is_none_or(|own| !extends(own, field)));
            let links = shared.links.iter().filter(|link| of.link(&link.name).map(Link::shape) != Some(link.shape()));
            paths.extend(fields.map(|field| format!("{path}.fields.{}", field.name)));
            paths.extend(links.map(|link| format!("{path}.links.{}", link.name)));
        }
        paths
    };
    let known = departed(before);
    departed(next)
        .into_iter()
        .filter(|path| !known.contains(path))
        .map(|path| Problem::new("from-base").at(path))
        .collect()
}
