//! What is indexed for an object. Every key is text that sorts bytewise, so that an engine needs no
//! knowledge of money, units or languages.

use std::borrow::Cow;

use rust_decimal::Decimal;
use serde_json::Value;

use crate::configuration::Configuration;
use crate::content::Content;
use crate::model::{CURRENCY, Field, FieldKind, NAME, ObjectType, PRICE, UNLIMITED, Unit};
use crate::price::Price;
use crate::{collation, decimal, rules, text};

/// Sorts after every quantity that has an amount.
pub(crate) const UNLIMITED_KEY: &str = "~";

#[derive(Debug, Default)]
pub struct IndexEntry<'a> {
    /// Column and key, for each indexed field that has a value.
    pub keys: Vec<(Cow<'a, str>, String)>,
    /// The words of the fields that every role may see.
    pub open_words: String,
    /// The words of the other fields, kept apart so that a search cannot reveal them.
    pub guarded_words: String,
}

impl IndexEntry<'_> {
    pub fn key(&self, column: &str) -> Option<&str> {
        self.keys.iter().find(|(name, _)| name == column).map(|(_, key)| key.as_str())
    }
}

/// Long texts are found by search, and lists have no single key.
pub fn is_indexed(field: &Field) -> bool {
    let is_list = matches!(field.kind, FieldKind::MultiChoice | FieldKind::Records | FieldKind::Prices);
    !(field.multiline || is_list || field.kind.is_for_rules())
}

/// The names of all index columns. Types share a column where their fields share a name.
pub fn columns(configuration: &Configuration) -> Vec<&str> {
    let fields = configuration.types.iter().flat_map(|object_type| &object_type.fields);
    let mut names: Vec<&str> = fields.filter(|field| is_indexed(field)).map(|field| field.name.as_str()).collect();
    names.extend([PRICE, CURRENCY, rules::REACH]);
    names.sort();
    names.dedup();
    names
}

/// Sorts names in a content language. In a plain one it holds translations alone, to be merged with the names
/// that have none, so that an untranslated catalogue pays nothing for it.
pub fn name_column(language: &str) -> String {
    format!("{NAME}@{language}")
}

/// Whether unchanged content of this type is indexed differently under `after`.
pub fn is_outdated(before: &Configuration, after: &Configuration, type_name: &str) -> bool {
    let (Some(old), Some(new)) = (before.find_type(type_name), after.find_type(type_name)) else { return true };
    let layout = |configuration: &Configuration, field: &Field| {
        let Field { kind, multiline, units, fields, .. } = field.shape();
        (kind, multiline, units, fields, configuration.guards(type_name, &field.name))
    };
    after.content_languages.iter().any(|language| !before.content_languages.contains(language))
        || new
            .fields
            .iter()
            .any(|field| old.field(&field.name).is_some_and(|was| layout(before, was) != layout(after, field)))
}

pub fn entry<'a>(configuration: &Configuration, object_type: &'a ObjectType, content: &Content) -> IndexEntry<'a> {
    let mut entry = IndexEntry { open_words: String::with_capacity(256), ..IndexEntry::default() };
    for field in &object_type.fields {
        let Some(value) = content.data.get(&field.name) else { continue };
        if is_indexed(field) {
            entry.keys.extend(key(field, value).map(|key| (Cow::from(&field.name), key)));
        }
        let is_guarded = configuration.guards(&object_type.name, &field.name);
        let words = if is_guarded { &mut entry.guarded_words } else { &mut entry.open_words };
        append_words(field, value, words);
    }
    for (name, translated) in content.translations.values().flatten() {
        let is_guarded = configuration.guards(&object_type.name, name);
        let words = if is_guarded { &mut entry.guarded_words } else { &mut entry.open_words };
        text::append_words(translated, words);
    }
    if let Some(first) = object_type.prices_field().and_then(|field| content.data.get(&field.name)?.get(0)) {
        entry.keys.extend(Price::headline(first).map(|amount| (PRICE.into(), decimal::sort_key(amount))));
        entry.keys.extend(first[CURRENCY].as_str().map(|currency| (CURRENCY.into(), text::fold(currency))));
    }
    for language in &configuration.content_languages {
        let own = content.text(NAME).filter(|_| !collation::is_plain(language));
        let name = content.translation(language, NAME).map(String::as_str).or(own);
        entry.keys.extend(name.map(|name| (name_column(language).into(), collation::key(language, name))));
    }
    if object_type.name == rules::RULE {
        entry.keys.extend(rules::reach(content).map(|key| (rules::REACH.into(), key)));
    }
    entry
}

/// The key of a stored value. Values with the same key count as equal.
pub fn key(field: &Field, value: &Value) -> Option<String> {
    let number = |value: &Value| decimal::from_json(value).ok();
    match field.kind {
        FieldKind::Integer | FieldKind::Decimal => number(value).map(decimal::sort_key),
        FieldKind::Money => number(value.get("amount")?).map(decimal::sort_key),
        FieldKind::Quantity if value == UNLIMITED => Some(UNLIMITED_KEY.into()),
        FieldKind::Quantity => Some(quantity_key(number(value.get("amount")?)?, field.unit(value["unit"].as_str()?)?)),
        FieldKind::Boolean => value.as_bool().map(|yes| yes.to_string()),
        _ => value.as_str().map(text::key),
    }
}

pub(crate) fn quantity_key(amount: Decimal, unit: &Unit) -> String {
    format!("{}:{}", unit.dimension, decimal::sort_key(amount.saturating_mul(unit.factor)))
}

fn append_words(field: &Field, value: &Value, words: &mut String) {
    let items = value.as_array().into_iter().flatten();
    match field.kind {
        FieldKind::Text | FieldKind::TranslatableText | FieldKind::Condition => {
            text::append_words(value.as_str().unwrap_or_default(), words);
        }
        FieldKind::Prices => {
            items.filter_map(|price| price["name"].as_str()).for_each(|name| text::append_words(name, words));
        }
        FieldKind::Records => {
            // The first field names a record and is the same on most objects, so it would match them all.
            for record in items {
                field.fields.iter().skip(1).for_each(|child| append_words(child, &record[&child.name], words));
            }
        }
        _ => {}
    }
}
