//! The difference between two revisions, in the pieces that a reviewer thinks in.

use std::collections::BTreeSet;

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

use crate::content::{Content, Data, LinkTarget};
use crate::model::{Field, FieldKind, ObjectType};
use crate::object::Summary;
use crate::price::Price;
use crate::{Result, decimal, is_default};

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Change {
    Field {
        field: String,
        /// Set where a translation changed.
        #[serde(skip_serializing_if = "is_default")]
        language: Option<String>,
        before: Value,
        after: Value,
        #[serde(skip_serializing_if = "is_default")]
        #[schemars(with = "Option<String>")]
        percent: Option<Decimal>,
    },
    Price {
        field: String,
        before: Option<Box<Price>>,
        after: Option<Box<Price>>,
        /// Set where the two amounts charge for the same thing in the same way.
        #[serde(skip_serializing_if = "is_default")]
        #[schemars(with = "Option<String>")]
        percent: Option<Decimal>,
    },
    Record {
        field: String,
        before: Option<Data>,
        after: Option<Data>,
    },
    Link {
        link: String,
        before: Option<Summary>,
        after: Option<Summary>,
    },
    /// The same prices, records or links stand in another order. The first price is the one that lists show.
    Order {
        field: String,
    },
}

/// The changes to the fields and links of `object_type`. `describe` names a link's target.
pub fn between(
    object_type: &ObjectType,
    before: &Content,
    after: &Content,
    describe: &dyn Fn(&LinkTarget) -> Result<Option<Summary>>,
) -> Result<Vec<Change>> {
    let mut changes = Vec::new();
    let languages: BTreeSet<&String> = before.translations.keys().chain(after.translations.keys()).collect();
    for field in &object_type.fields {
        field_changes(field, before.data.get(&field.name), after.data.get(&field.name), &mut changes);
        for language in &languages {
            let [old, new] = [before, after].map(|content| content.translation(language, &field.name).cloned());
            if old != new {
                let (field, language) = (field.name.clone(), Some(language.to_string()));
                changes.push(Change::Field { field, language, before: old.into(), after: new.into(), percent: None });
            }
        }
    }
    for link in &object_type.links {
        let (old, new) = (before.targets(&link.name), after.targets(&link.name));
        for (old, new) in pair_up(&link.name, old, new, |a, b| a.id == b.id, &mut changes) {
            let [before, after] = [old, new].map(|target| target.map_or(Ok(None), describe));
            let (before, after) = (before?, after?);
            if before.is_some() || after.is_some() {
                changes.push(Change::Link { link: link.name.clone(), before, after });
            }
        }
    }
    Ok(changes)
}

fn field_changes(field: &Field, before: Option<&Value>, after: Option<&Value>, changes: &mut Vec<Change>) {
    let name = &field.name;
    match field.kind {
        _ if before == after => {}
        FieldKind::Prices => {
            let (old, new) = (Price::stored(before), Price::stored(after));
            for (old, new) in pair_up(name, &old, &new, |a, b| a.id == b.id, changes) {
                let comparable = |(a, b): &(&Price, &Price)| (a.slot(), a.model, a.size) == (b.slot(), b.model, b.size);
                let amounts = old.zip(new).filter(comparable).and_then(|(a, b)| a.amount.zip(b.amount));
                let percent = amounts.and_then(|(a, b)| decimal::percent_change(a, b));
                let [before, after] = [old, new].map(|price| price.cloned().map(Box::new));
                changes.push(Change::Price { field: name.clone(), before, after, percent });
            }
        }
        FieldKind::Records => {
            let [old, new] = [before, after].map(|list| list.and_then(Value::as_array).map_or(&[][..], Vec::as_slice));
            let key = field.fields.first().map_or("", |child| child.name.as_str());
            for (old, new) in pair_up(name, old, new, |a, b| a[key] == b[key], changes) {
                let [before, after] = [old, new].map(|record| record.and_then(Value::as_object).cloned());
                changes.push(Change::Record { field: name.clone(), before, after });
            }
        }
        _ => {
            let [before, after] = [before, after].map(|value| value.cloned().unwrap_or_default());
            let amount = |money: &Value| decimal::from_json(&money["amount"]).ok();
            let comparable = field.kind == FieldKind::Money && before["currency"] == after["currency"];
            let percent = comparable.then(|| decimal::percent_change(amount(&before)?, amount(&after)?)).flatten();
            changes.push(Change::Field { field: name.clone(), language: None, before, after, percent });
        }
    }
}

/// The items that were changed, added or removed. A change of order goes straight into `changes`.
fn pair_up<'a, T: PartialEq>(
    name: &str,
    before: &'a [T],
    after: &'a [T],
    is_same_item: impl Fn(&T, &T) -> bool,
    changes: &mut Vec<Change>,
) -> Vec<(Option<&'a T>, Option<&'a T>)> {
    let origins: Vec<Option<usize>> =
        after.iter().map(|new| before.iter().position(|old| is_same_item(old, new))).collect();
    if !origins.iter().flatten().is_sorted() {
        changes.push(Change::Order { field: name.into() });
    }
    let kept = origins.iter().zip(after).map(|(origin, new)| (origin.map(|index| &before[index]), Some(new)));
    let removed = (0..before.len()).filter(|index| !origins.contains(&Some(*index)));
    kept.chain(removed.map(|index| (Some(&before[index]), None))).filter(|(old, new)| old != new).collect()
}
