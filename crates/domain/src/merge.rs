//! Merges two edits of one revision, down to single prices, records, translations and links.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::content::Content;
use crate::is_default;
use crate::model::{Field, FieldKind, Link, ObjectType};

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Side {
    Mine,
    Theirs,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum ClashKind {
    Field,
    Price,
    Record,
    Link,
}

/// One value that both sides changed, differently. Null is no value.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Clash {
    /// What a choice is made under.
    pub key: String,
    pub kind: ClashKind,
    pub field: String,
    #[serde(skip_serializing_if = "is_default")]
    pub language: Option<String>,
    pub base: Value,
    pub mine: Value,
    pub theirs: Value,
}

/// Base, mine and theirs.
type Three<T> = [T; 3];

/// A clash without a choice keeps theirs, and is listed.
pub fn three_way(
    object_type: &ObjectType,
    sides: Three<&Content>,
    choices: &BTreeMap<String, Side>,
) -> (Content, Vec<Clash>) {
    let (mut merger, mut merged) = (Merger { choices, clashes: Vec::new() }, Content::default());
    // A field that the model has lost is kept too, so that validation refuses it and nothing vanishes unsaid.
    for name in BTreeSet::from_iter(sides.iter().flat_map(|side| side.data.keys())) {
        let values = sides.map(|side| side.data.get(name).cloned().unwrap_or_default());
        let value = match object_type.field(name) {
            Some(field) if field.kind == FieldKind::Prices => merger.prices(field, values),
            Some(field @ Field { kind: FieldKind::Records, fields, .. }) if !fields.is_empty() => {
                merger.list(ClashKind::Record, &field.name, values, |record| record[&fields[0].name].to_string())
            }
            _ => merger.value(ClashKind::Field, name, None, "", values),
        };
        merged.data.extend((!value.is_null()).then(|| (name.clone(), value)));
    }
    for name in BTreeSet::from_iter(sides.iter().flat_map(|side| side.links.keys())) {
        let values = sides.map(|side| json!(side.links.get(name)));
        let value = match object_type.link(name) {
            Some(Link { single: false, .. }) => {
                merger.list(ClashKind::Link, name, values, |target| target["id"].to_string())
            }
            _ => merger.value(ClashKind::Link, name, None, "", values),
        };
        merged.links.extend(serde_json::from_value(value).ok().map(|targets| (name.clone(), targets)));
    }
    let translated = sides.iter().flat_map(|side| &side.translations);
    for (language, name) in
        BTreeSet::from_iter(translated.flat_map(|(language, texts)| texts.keys().map(move |name| (language, name))))
    {
        let values = sides.map(|side| json!(side.translation(language, name)));
        if let Value::String(text) = merger.value(ClashKind::Field, name, Some(language), language, values) {
            merged.translations.entry(language.clone()).or_default().insert(name.clone(), text);
        }
    }
    (merged, merger.clashes)
}

struct Merger<'a> {
    choices: &'a BTreeMap<String, Side>,
    clashes: Vec<Clash>,
}

impl Merger<'_> {
    fn value(
        &mut self,
        kind: ClashKind,
        field: &str,
        language: Option<&String>,
        item: &str,
        values: Three<Value>,
    ) -> Value {
        let [base, mine, theirs] = values;
        let key = format!("{field}/{}", item.trim_matches('"'));
        let without_id = |price: &Value| {
            Value::from_iter(
                price
                    .as_object()
                    .into_iter()
                    .flatten()
                    .filter(|(name, _)| *name != "id")
                    .map(|(name, value)| (name.clone(), value.clone())),
            )
        };
        let agree =
            mine == theirs || kind == ClashKind::Price && base.is_null() && without_id(&mine) == without_id(&theirs);
        match self.choices.get(&key) {
            _ if agree || mine == base => theirs,
            _ if theirs == base => mine,
            Some(Side::Mine) => mine,
            Some(Side::Theirs) => theirs,
            None => {
                let (field, language) = (field.into(), language.cloned());
                self.clashes.push(Clash { key, kind, field, language, base, mine, theirs: theirs.clone() });
                theirs
            }
        }
    }

    /// Prices are matched by id. New ones are matched by what they charge for, or two people who each add the
    /// monthly price would have the customer pay both.
    fn prices(&mut self, field: &Field, values: Three<Value>) -> Value {
        let ids = |list: &Value| {
            BTreeSet::from_iter(list.as_array().into_iter().flatten().map(|price| price["id"].to_string()))
        };
        let [base, mine, theirs] = values.each_ref().map(ids);
        self.list(ClashKind::Price, &field.name, values, |price| {
            let id = price["id"].to_string();
            let is_shared = base.contains(&id) || mine.contains(&id) && theirs.contains(&id);
            let slot = ["kind", "period", "currency", "name"].map(|key| price[key].as_str().unwrap_or_default());
            if is_shared { id } else { slot.join(" ") }
        })
    }

    /// Keeps their order, unless only mine changed it.
    fn list(
        &mut self,
        kind: ClashKind,
        field: &str,
        values: Three<Value>,
        identify: impl Fn(&Value) -> String,
    ) -> Value {
        let [base, mine, theirs] = values.each_ref().map(|list| {
            let mut items: Vec<(String, &Value)> = Vec::new();
            for item in list.as_array().into_iter().flatten() {
                let mut key = identify(item);
                while items.iter().any(|(taken, _)| *taken == key) {
                    key.push('+');
                }
                items.push((key, item));
            }
            items
        });
        let keeps_order = theirs.iter().filter_map(|(key, _)| base.iter().position(|(old, _)| old == key)).is_sorted();
        let reorders = !mine.iter().filter_map(|(key, _)| base.iter().position(|(old, _)| old == key)).is_sorted();
        let order = if values[0] == values[2] || keeps_order && reorders { [&mine, &theirs] } else { [&theirs, &mine] };
        let (mut seen, mut merged) = (BTreeSet::new(), Vec::new());
        for (key, _) in order.into_iter().flatten().filter(|(key, _)| seen.insert(key)) {
            let find = |items: &Vec<(String, &Value)>| {
                items.iter().find(|(own, _)| own == key).map_or(Value::Null, |(_, item)| (*item).clone())
            };
            merged.extend(
                Some(self.value(kind, field, None, key, [&base, &mine, &theirs].map(find)))
                    .filter(|item| !item.is_null()),
            );
        }
        if merged.is_empty() { Value::Null } else { Value::Array(merged) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::configuration::Configuration;

    fn merge(sides: Three<Value>, choices: Value) -> (Value, Vec<String>) {
        let sides = sides.map(|side| serde_json::from_value::<Content>(side).unwrap());
        let (merged, clashes) =
            three_way(&Configuration::standard().types[0], sides.each_ref(), &serde_json::from_value(choices).unwrap());
        (json!(merged), clashes.into_iter().map(|clash| clash.key).collect())
    }

    fn prices(list: &[(&str, &str, &str)]) -> Value {
        let price =
            |(id, currency, amount): &(&str, &str, &str)| json!({"id": id, "currency": currency, "amount": amount});
        json!({"data": {"prices": list.iter().map(price).collect::<Value>()}})
    }

    #[test]
    fn different_prices_links_records_and_translations_merge() {
        let side = |eur, gbp, products: &[&str], speed, de: Value| {
            let mut side = prices(&[("a", "EUR", eur), ("b", "GBP", gbp)]);
            side["data"]["characteristics"] = json!([{"name": "Speed", "value": speed}]);
            side["links"] =
                json!({"products": products.iter().map(|id| json!({"id": id, "version": "1.0"})).collect::<Value>()});
            side["translations"] = json!({"de": de});
            side
        };
        let base = side("1", "1", &["x", "y"], "5", json!({"name": "A"}));
        let mine = side("2", "1", &["y", "m"], "5", json!({"name": "B"}));
        let theirs = side("1", "3", &["x", "y", "t"], "6", json!({"name": "A", "description": "D"}));
        let expected = side("2", "3", &["y", "t", "m"], "6", json!({"name": "B", "description": "D"}));
        assert_eq!(merge([base, mine, theirs], json!({})), (expected, vec![]));
    }

    #[test]
    fn the_same_value_clashes_until_a_side_is_chosen() {
        let sides = [json!({"data": {"name": "A"}}), json!({"data": {"name": "B"}}), json!({"data": {}})];
        assert_eq!(merge(sides.clone(), json!({})).1, ["name/"]);
        assert_eq!(merge(sides.clone(), json!({"name/": "mine"})), (sides[1].clone(), vec![]));
        assert_eq!(
            merge([prices(&[("a", "EUR", "1")]), prices(&[("a", "EUR", "2")]), json!({"data": {}})], json!({})).1,
            ["prices/a"]
        );
    }

    #[test]
    fn two_new_prices_for_the_same_thing_are_one_price() {
        let added = |id, amount| prices(&[(id, "EUR", amount)]);
        assert_eq!(
            merge([json!({"data": {}}), added("m", "1"), added("t", "1")], json!({})),
            (added("t", "1"), vec![])
        );
        assert_eq!(merge([json!({"data": {}}), added("m", "1"), added("t", "2")], json!({})).1.len(), 1);
    }

    #[test]
    fn a_new_order_survives_the_other_side_s_edit() {
        let (a, b, raised) = (("a", "EUR", "1"), ("b", "GBP", "1"), ("b", "GBP", "2"));
        assert_eq!(merge([prices(&[a, b]), prices(&[b, a]), prices(&[a, raised])], json!({})).0, prices(&[raised, a]));
    }
}
