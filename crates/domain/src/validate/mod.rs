//! Applies a patch to content and checks the result against the model, collecting every problem.

mod value;

use serde_json::Value;

use crate::configuration::Configuration;
use crate::content::{Content, Data};
use crate::model::{Field, FieldKind, ObjectType};
use crate::rules::situation::Situation;
use crate::rules::vocabulary::Vocabulary;
use crate::{Problem, rules};

pub(crate) use value::pattern;
pub use value::{LINE_CHARS, check_text, is_blank, parse_date};

/// Sets the patch's fields and translations on `content`, in their stored form. Links need the store, so the
/// core checks those.
pub fn apply(
    object_type: &ObjectType,
    content: &mut Content,
    data: Data,
    translations: Data,
    new_id: &mut dyn FnMut() -> String,
) -> Vec<Problem> {
    let mut problems = apply_fields(&object_type.fields, &mut content.data, data, new_id);
    for (language, texts) in translations {
        let found = apply_translations(object_type, content, &language, texts);
        problems.extend(found.into_iter().map(|problem| problem.within(format_args!("translations.{language}"))));
    }
    problems
}

/// Checks what needs the whole object and the tenant's configuration, after [`apply`].
pub fn complete(configuration: &Configuration, object_type: &ObjectType, content: &mut Content) -> Vec<Problem> {
    let mut problems = Vec::new();
    if object_type.name == rules::RULE {
        problems.extend(rules::logic::normalise(configuration, content));
    }
    for field in object_type.fields.iter().filter(|field| field.kind == FieldKind::Situation) {
        let found = match content.data.get(&field.name) {
            None | Some(Value::Null) => continue,
            Some(Value::Object(given)) => Situation::read(&Vocabulary::of_context(configuration), given)
                .map_or_else(|problems| problems, |situation| situation.unknown),
            Some(other) => vec![Problem::new("not-a-record").json_value(other)],
        };
        problems.extend(found.into_iter().map(|problem| in_field(problem, field)));
    }
    problems
}

/// The stored form of one value of a field that holds no prices.
pub fn single(field: &Field, value: Value) -> Result<Value, Problem> {
    value::normalise(field, value, None, &mut String::new).map_err(|mut problems| problems.swap_remove(0))
}

fn apply_fields(fields: &[Field], data: &mut Data, patch: Data, new_id: &mut dyn FnMut() -> String) -> Vec<Problem> {
    let mut problems = Vec::new();
    // What was saved before a field became required can still be edited; it needs the value for submission.
    let excused: Vec<&Field> =
        fields.iter().filter(|field| field.required && !data.is_empty() && !data.contains_key(&field.name)).collect();
    if data.is_empty() {
        data.extend(fields.iter().filter_map(|field| Some((field.name.clone(), field.default.clone()?))));
    }
    for (name, value) in patch {
        let Some(field) = fields.iter().find(|field| field.name == name) else {
            let known = fields.iter().map(|field| &field.name);
            problems.push(Problem::new("unknown-field").value(&name).list("known", known).at(name));
            continue;
        };
        if is_blank(&value) {
            data.remove(&name);
            continue;
        }
        match value::normalise(field, value, data.get(&name), new_id) {
            Ok(value) => drop(data.insert(name, value)),
            Err(found) => {
                problems.extend(found.into_iter().map(|problem| in_field(problem, field)));
                // Marks the field as given, so that it is not reported as missing too.
                data.insert(name, Value::Null);
            }
        }
    }
    for field in fields {
        if field.required && !data.contains_key(&field.name) && !excused.contains(&field) {
            problems.push(in_field(Problem::new("required"), field));
        }
        let date = |name: &str| data.get(name)?.as_str();
        if let Some(start) = field.not_before.as_deref().and_then(date)
            && date(&field.name).is_some_and(|end| end < start)
        {
            problems.push(in_field(Problem::new("date-before").text("start", start), field));
        }
    }
    problems
}

/// `$field` lets a message that is read away from the form say where the problem is.
pub fn in_field(problem: Problem, field: &Field) -> Problem {
    problem.within(&field.name).label("field", &field.label)
}

fn apply_translations(object_type: &ObjectType, content: &mut Content, language: &str, texts: Value) -> Vec<Problem> {
    if !is_language_tag(language) {
        return vec![Problem::new("bad-language").value(language)];
    }
    let mut stored = content.translations.remove(language).unwrap_or_default();
    let mut problems = Vec::new();
    match texts {
        Value::Null => stored.clear(),
        Value::Object(texts) => {
            for (name, text) in texts {
                match object_type.field(&name).filter(|field| field.kind == FieldKind::TranslatableText) {
                    None => problems.push(Problem::new("not-translatable").value(&name).at(name)),
                    Some(_) if is_blank(&text) => drop(stored.remove(&name)),
                    Some(field) => match check_text(&text, value::max_chars(field)) {
                        Ok(text) => drop(stored.insert(name, text.to_owned())),
                        Err(problem) => problems.push(in_field(problem, field)),
                    },
                }
            }
        }
        other => problems.push(Problem::new("not-a-record").json_value(&other)),
    }
    if !stored.is_empty() {
        content.translations.insert(language.to_owned(), stored);
    }
    problems
}

pub(crate) fn is_language_tag(tag: &str) -> bool {
    let mut subtags = tag.split('-');
    subtags.next().is_some_and(|first| (2..=3).contains(&first.len()) && first.bytes().all(|b| b.is_ascii_lowercase()))
        && subtags.all(|rest| (2..=8).contains(&rest.len()) && rest.bytes().all(|b| b.is_ascii_alphanumeric()))
}

#[cfg(test)]
mod tests;
