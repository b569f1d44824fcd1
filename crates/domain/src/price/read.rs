//! Reads prices from callers' JSON, reporting every problem at its path.

use rust_decimal::Decimal;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::{Period, Price, PriceKind, PriceModel, Tier};
use crate::money::Currency;
use crate::validate::{LINE_CHARS, check_text, is_blank};
use crate::{Problem, decimal};

const MAX_TIERS: usize = 200;
const KINDS: &[&str] = &["one_time", "recurring", "usage"];
const PERIODS: &[&str] = &["day", "week", "month", "quarter", "year"];
const MODELS: &[&str] = &["flat", "per_unit", "package", "percentage", "graduated", "volume"];
const PRICE_KEYS: &[&str] =
    &["id", "name", "kind", "period", "currency", "model", "amount", "size", "free", "tiers", "unit"];

/// The keys of one JSON object, and the problems found in them.
struct Keys<'a> {
    map: &'a Map<String, Value>,
    problems: Vec<Problem>,
}

impl<'a> Keys<'a> {
    fn of(value: &'a Value, known: &[&str]) -> Result<Self, Vec<Problem>> {
        let map = value.as_object().ok_or_else(|| vec![Problem::new("not-a-record").json_value(value)])?;
        let unknown = map.keys().filter(|key| !known.contains(&key.as_str()));
        let problems = unknown.map(|key| Problem::new("unknown-field").value(key).list("known", known).at(key));
        Ok(Self { map, problems: problems.collect() })
    }

    fn get(&self, key: &str) -> Option<&'a Value> {
        self.map.get(key).filter(|value| !is_blank(value))
    }

    fn read<T>(&mut self, key: &str, read: impl FnOnce(&Value) -> Result<T, Problem>) -> Option<T> {
        read(self.get(key)?).map_err(|problem| self.problems.push(problem.at(key))).ok()
    }

    fn choice<T: DeserializeOwned>(&mut self, key: &str, choices: &[&str]) -> Option<T> {
        let refuse = |value: &Value| Problem::new("unknown-choice").json_value(value).list("choices", choices);
        self.read(key, |value| T::deserialize(value).map_err(|_| refuse(value)))
    }

    fn text(&mut self, key: &str) -> Option<String> {
        self.read(key, |value| check_text(value, LINE_CHARS).map(str::to_owned))
    }

    fn number(&mut self, key: &str) -> Option<Decimal> {
        self.read(key, |value| match decimal::from_json(value)? {
            number if number < Decimal::ZERO => Err(Problem::new("negative")),
            number => Ok(number),
        })
    }

    fn require(&mut self, key: &str) {
        if self.get(key).is_none() {
            self.problems.push(Problem::new("required").at(key));
        }
    }

    fn forbid(&mut self, key: &str) {
        if self.get(key).is_some() {
            self.problems.push(Problem::new("price-key-unused").text("key", key).at(key));
        }
    }
}

impl Price {
    /// A price is recurring, monthly and flat unless it says otherwise.
    pub fn read(value: &Value) -> Result<Self, Vec<Problem>> {
        let mut keys = Keys::of(value, PRICE_KEYS)?;
        let kind = keys.choice("kind", KINDS).unwrap_or(PriceKind::Recurring);
        let period = keys.choice("period", PERIODS).or((kind == PriceKind::Recurring).then_some(Period::Month));
        if kind == PriceKind::OneTime {
            keys.forbid("period");
        }
        keys.require("currency");
        let currency = keys.read("currency", Currency::from_json).map_or("", |currency| currency.code).to_owned();
        let model = keys.choice("model", MODELS).or(keys.get("model").is_none().then_some(PriceModel::Flat));
        let (needed, unused): (&[&str], &[&str]) = match model {
            Some(PriceModel::Graduated | PriceModel::Volume) => (&["tiers"], &["amount", "size", "free"]),
            Some(PriceModel::Package) => (&["amount", "size"], &["tiers"]),
            Some(_) => (&["amount"], &["size", "free", "tiers"]),
            None => (&[], &[]),
        };
        needed.iter().for_each(|key| keys.require(key));
        unused.iter().for_each(|key| keys.forbid(key));
        let price = Self {
            id: keys.text("id"),
            name: keys.text("name"),
            kind,
            period,
            currency,
            model: model.unwrap_or(PriceModel::Flat),
            amount: keys.number("amount"),
            size: keys.number("size"),
            free: keys.number("free"),
            tiers: keys.get("tiers").map(|tiers| read_tiers(tiers, &mut keys.problems)).unwrap_or_default(),
            unit: keys.text("unit"),
        };
        if price.size.is_some_and(|size| size.is_zero()) {
            keys.problems.push(Problem::new("not-positive").at("size"));
        }
        if keys.problems.is_empty() { Ok(price) } else { Err(keys.problems) }
    }
}

fn read_tiers(value: &Value, problems: &mut Vec<Problem>) -> Vec<Tier> {
    let Some(items) = value.as_array().filter(|items| items.len() <= MAX_TIERS) else {
        problems.push(Problem::new("not-a-list").number("max", MAX_TIERS).at("tiers"));
        return Vec::new();
    };
    let mut tiers = Vec::new();
    let mut covered = Decimal::ZERO;
    for (index, item) in items.iter().enumerate() {
        let found = match Keys::of(item, &["up_to", "unit", "flat"]) {
            Err(found) => found,
            Ok(mut keys) => {
                if keys.get("flat").is_none() {
                    keys.require("unit");
                }
                let unit = keys.number("unit").unwrap_or_default();
                let tier = Tier { up_to: keys.number("up_to"), unit, flat: keys.number("flat") };
                let is_last = index + 1 == items.len();
                let fault = match tier.up_to {
                    Some(bound) if bound <= covered => Some(Problem::new("tiers-overlap").text("bound", covered)),
                    Some(bound) if is_last => Some(Problem::new("tiers-gap").text("bound", bound)),
                    None if !is_last && keys.get("up_to").is_none() => Some(Problem::new("tiers-open-early")),
                    _ => None,
                };
                keys.problems.extend(fault.map(|problem| problem.at("up_to")));
                covered = covered.max(tier.up_to.unwrap_or_default());
                tiers.push(tier);
                keys.problems
            }
        };
        problems.extend(found.into_iter().map(|problem| problem.within(format_args!("tiers[{index}]"))));
    }
    tiers
}

/// Reads a field's prices and gives each an id. A price sent without one takes the place of the
/// previous price in its slot, if there is just one.
pub fn read_list(
    items: &[Value],
    previous: &[Price],
    new_id: &mut dyn FnMut() -> String,
) -> Result<Vec<Price>, Vec<Problem>> {
    let (mut prices, mut problems) = (Vec::<Price>::new(), Vec::new());
    for (index, item) in items.iter().enumerate() {
        match Price::read(item) {
            Ok(price) if price.id.is_some() && prices.iter().any(|other| other.id == price.id) => {
                problems.push(Problem::new("repeated").json_value(&item["id"]).at(format!("[{index}].id")));
            }
            Ok(price) => prices.push(price),
            Err(found) => problems.extend(found.into_iter().map(|problem| problem.within(format_args!("[{index}]")))),
        }
    }
    if !problems.is_empty() {
        return Err(problems);
    }
    for index in 0..prices.len() {
        let price = &prices[index];
        if price.id.is_some() {
            continue;
        }
        let in_slot: Vec<&Price> = previous.iter().filter(|old| old.slot() == price.slot()).collect();
        let is_free = |old: &&&Price| prices.iter().all(|other| other.id != old.id);
        let is_same = |old: &Price| Price { id: None, ..old.clone() } == *price;
        let replaced = in_slot.iter().filter(is_free).find(|old| in_slot.len() == 1 || is_same(old));
        prices[index].id = replaced.and_then(|old| old.id.clone()).or_else(|| Some(new_id()));
    }
    Ok(prices)
}
