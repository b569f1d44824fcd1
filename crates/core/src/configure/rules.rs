//! Rules under a new definition: they follow a renamed field where that keeps their meaning, and else they break.

use offerloom_domain::configuration::Configuration;
use offerloom_domain::content::Content;
use offerloom_domain::migration::Move;
use offerloom_domain::object::Record;
use offerloom_domain::rules::logic::{OTHERWISE, TABLE, THEN, WHEN};
use offerloom_domain::rules::{OFFERING, RULE, SOLD_TYPES, governance};
use offerloom_domain::{Problem, Result, validate};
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
    let ambiguity = if record.type_name == RULE { rename_facts(current, next, content) } else { None };
    let (old, new) = (current.object_type(&record.type_name)?, next.object_type(&record.type_name)?);
    let fault = validate::complete(next, new, &mut content.clone()).into_iter().next().or(ambiguity);
    Ok(fault.filter(|_| {
        !record.state.has_ended() && validate::complete(current, old, &mut record.content.clone()).is_empty()
    }))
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
    for migration in next.migrations.iter().filter(|migration| migration.version > current.version) {
        for (one, old) in migration.moves.iter().filter_map(|one| Some((one, one.consumes()?))) {
            let new = one.produces().filter(|_| matches!(one, Move::Carry { .. } | Move::CarryLink { .. }));
            for (group, types) in
                groups.iter().filter(|(_, types)| new != Some(old) && types.contains(&&*migration.type_name))
            {
                let is_shared = types.iter().any(|name| next.find_type(name).is_some_and(|of| of.has(old)));
                let mut renamed = content.data.clone();
                for part in [WHEN, THEN, OTHERWISE, TABLE] {
                    renamed
                        .get_mut(part)
                        .into_iter()
                        .for_each(|value| rename(value, part, group, [old, new.map_or("", String::as_str)]));
                }
                if is_shared && renamed != content.data {
                    ambiguity = Some(
                        Problem::new("fact-moved")
                            .value(old)
                            .label("type", &current.find_type(&migration.type_name)?.label),
                    );
                } else if new.is_some() {
                    content.data = renamed;
                }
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
