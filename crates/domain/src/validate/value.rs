//! Checks one value against its field's kind, and gives its stored form.

use std::collections::HashSet;

use jiff::civil::Date;
use regex_lite::{Regex, RegexBuilder};
use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;
use serde_json::{Value, json};

use super::apply_fields;
use crate::model::{Field, FieldKind, UNLIMITED};
use crate::money::Currency;
use crate::price::{self, Price};
use crate::{Problem, decimal, text};

pub const LINE_CHARS: usize = 10_000;
const LONG_TEXT_CHARS: usize = 100_000;
const STRUCTURE_BYTES: usize = 500_000;
const PATTERN_BYTES: usize = 100_000;
const MAX_ITEMS: usize = 1_000;
/// Larger integers lose digits in JavaScript.
const MAX_INTEGER: i64 = (1 << 53) - 1;

/// A blank value is no value.
pub fn is_blank(value: &Value) -> bool {
    match value {
        Value::Null => true,
        Value::String(text) => text.trim().is_empty(),
        Value::Array(items) => items.is_empty(),
        _ => false,
    }
}

pub(super) fn max_chars(field: &Field) -> usize {
    if field.multiline { LONG_TEXT_CHARS } else { LINE_CHARS }
}

pub fn check_text(value: &Value, max_chars: usize) -> Result<&str, Problem> {
    match value.as_str() {
        None => Err(Problem::new("not-text").json_value(value)),
        Some(text) if text.len() > max_chars && text.chars().count() > max_chars => {
            Err(Problem::new("too-long").number("max", max_chars))
        }
        Some(text) if text.contains('\0') => Err(Problem::new("null-character")),
        Some(text) => Ok(text),
    }
}

/// Exactly `YYYY-MM-DD`.
pub fn parse_date(text: &str) -> Option<Date> {
    (text.len() == 10 && text.as_bytes()[4] == b'-').then(|| text.parse().ok())?
}

pub(super) fn normalise(
    field: &Field,
    value: Value,
    previous: Option<&Value>,
    new_id: &mut dyn FnMut() -> String,
) -> Result<Value, Vec<Problem>> {
    let single = match field.kind {
        FieldKind::Records => return records(field, items(value)?, new_id),
        FieldKind::Prices => return Ok(json!(price::read_list(&items(value)?, &Price::stored(previous), new_id)?)),
        FieldKind::MultiChoice => multi_choice(field, &items(value)?),
        FieldKind::Text | FieldKind::TranslatableText => text_value(field, &value).and(Ok(value)),
        FieldKind::Integer => integer(field, &value),
        FieldKind::Decimal => number(field, &value).map(|number| json!(number)),
        FieldKind::Money => money(field, &value),
        FieldKind::Quantity => quantity(field, &value),
        FieldKind::Boolean if value.is_boolean() => Ok(value),
        FieldKind::Boolean => Err(Problem::new("not-a-boolean").json_value(&value)),
        FieldKind::Date if value.as_str().and_then(parse_date).is_some() => Ok(value),
        FieldKind::Date => Err(Problem::new("not-a-date").json_value(&value)),
        FieldKind::Choice => check_choice(field, &value).and(Ok(value)),
        FieldKind::Condition | FieldKind::Outcome | FieldKind::DecisionTable | FieldKind::Situation => structure(value),
    };
    single.map_err(|problem| vec![problem])
}

/// It matches whole texts, in linear time.
pub(crate) fn pattern(source: &str) -> Result<Regex, Problem> {
    let compile = |source: &str| RegexBuilder::new(source).size_limit(PATTERN_BYTES).build();
    // By itself first, or `a)|(b` would slip out of the anchors.
    let anchored = compile(source).and_then(|_| compile(&format!("^(?:{source})$")));
    anchored.map_err(|_| Problem::new("bad-pattern").value(source))
}

fn text_value(field: &Field, value: &Value) -> Result<(), Problem> {
    let text = check_text(value, max_chars(field))?;
    match &field.pattern {
        Some(source) if !pattern(source)?.is_match(text) => {
            Err(Problem::new("pattern-unmatched").value(text).text("pattern", source))
        }
        _ => Ok(()),
    }
}

/// What it means is checked once the whole object is known.
fn structure(value: Value) -> Result<Value, Problem> {
    fn has_null_character(value: &Value) -> bool {
        match value {
            Value::String(text) => text.contains('\0'),
            Value::Array(items) => items.iter().any(has_null_character),
            Value::Object(record) => record.iter().any(|(key, inner)| key.contains('\0') || has_null_character(inner)),
            _ => false,
        }
    }
    match value.to_string().len() {
        _ if has_null_character(&value) => Err(Problem::new("null-character")),
        ..=STRUCTURE_BYTES => Ok(value),
        _ => Err(Problem::new("too-long").number("max", STRUCTURE_BYTES)),
    }
}

fn items(value: Value) -> Result<Vec<Value>, Vec<Problem>> {
    match value {
        Value::Array(items) if items.len() <= MAX_ITEMS => Ok(items),
        _ => Err(vec![Problem::new("not-a-list").number("max", MAX_ITEMS)]),
    }
}

fn number(field: &Field, value: &Value) -> Result<Decimal, Problem> {
    let number = decimal::from_json(value)?;
    match (field.min, field.max) {
        (Some(min), _) if number < min => Err(Problem::new("below-minimum").text("min", min)),
        (_, Some(max)) if number > max => Err(Problem::new("above-maximum").text("max", max)),
        _ => Ok(number),
    }
}

fn integer(field: &Field, value: &Value) -> Result<Value, Problem> {
    let whole = Some(number(field, value)?).filter(Decimal::is_integer).and_then(|number| number.to_i64());
    let safe = whole.filter(|number| (-MAX_INTEGER..=MAX_INTEGER).contains(number));
    safe.map(Value::from).ok_or_else(|| Problem::new("not-an-integer").json_value(value))
}

/// The `amount` and the one other key of a money or quantity value.
fn amount_with<'a>(field: &Field, value: &'a Value, key: &str) -> Option<(Result<Decimal, Problem>, &'a Value)> {
    let pair = value.as_object().filter(|pair| pair.len() == 2)?;
    Some((number(field, pair.get("amount")?), pair.get(key)?))
}

fn money(field: &Field, value: &Value) -> Result<Value, Problem> {
    let (amount, currency) =
        amount_with(field, value, "currency").ok_or_else(|| Problem::new("not-money").json_value(value))?;
    Ok(json!({"amount": amount?, "currency": Currency::from_json(currency)?.code}))
}

fn quantity(field: &Field, value: &Value) -> Result<Value, Problem> {
    if field.allow_unlimited && value == UNLIMITED {
        return Ok(UNLIMITED.into());
    }
    let refuse = || Problem::new("not-a-quantity").json_value(value).list("units", field.units.iter().map(|u| &u.name));
    let (amount, unit) = amount_with(field, value, "unit").ok_or_else(refuse)?;
    let unit = unit.as_str().and_then(|unit| field.unit(unit)).ok_or_else(refuse)?;
    match amount? {
        amount if amount < Decimal::ZERO => Err(Problem::new("negative")),
        amount => Ok(json!({"amount": amount, "unit": unit.name})),
    }
}

fn check_choice(field: &Field, value: &Value) -> Result<(), Problem> {
    let values = || field.choices.iter().map(|choice| &choice.value);
    if values().any(|known| value == known) {
        return Ok(());
    }
    Err(Problem::new("unknown-choice").json_value(value).list("choices", values()))
}

/// Stored in the model's order, so that the order of ticking is no change.
fn multi_choice(field: &Field, chosen: &[Value]) -> Result<Value, Problem> {
    chosen.iter().try_for_each(|value| check_choice(field, value))?;
    let values = field.choices.iter().map(|choice| choice.value.as_str());
    Ok(values.filter(|known| chosen.iter().any(|value| value == known)).collect())
}

fn records(field: &Field, mut items: Vec<Value>, new_id: &mut dyn FnMut() -> String) -> Result<Value, Vec<Problem>> {
    let mut problems = Vec::new();
    let mut seen = HashSet::with_capacity(items.len());
    for (index, item) in items.iter_mut().enumerate() {
        let found = match item.as_object_mut() {
            None => vec![Problem::new("not-a-record").json_value(item)],
            Some(record) => {
                let given = std::mem::take(record);
                let mut found = apply_fields(&field.fields, record, given, new_id);
                for child in field.fields.iter().filter(|child| child.unique) {
                    if let Some(value) = record.get(&child.name).and_then(Value::as_str)
                        && !seen.insert((&child.name, text::fold(value)))
                    {
                        found.push(Problem::new("repeated").value(value).at(&child.name));
                    }
                }
                found
            }
        };
        problems.extend(found.into_iter().map(|problem| problem.within(format_args!("[{index}]"))));
    }
    if problems.is_empty() { Ok(Value::Array(items)) } else { Err(problems) }
}
