//! A value of one field as a value of another. Different kinds meet in plain text, and nothing is guessed.

use serde_json::{Value, json};

use super::plan::predecessor;
use super::{Loss, Surroundings};
use crate::model::{Field, FieldKind, UNLIMITED};
use crate::{Problem, decimal, text, validate};

pub(super) const SEPARATOR: &str = ", ";

pub(super) struct Converter<'a> {
    pub currency: &'a str,
    pub surroundings: &'a dyn Surroundings,
}

pub(super) fn plain(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned)
}

impl Converter<'_> {
    /// As people would write it, with one text for each item of a list. None for what has no such form.
    pub fn texts(&self, field: &Field, value: &Value) -> Option<Vec<String>> {
        let chosen = |value: &Value| {
            let choice = field.choices.iter().find(|choice| value == &choice.value);
            choice.map_or_else(|| plain(value), |choice| self.surroundings.words(&choice.label))
        };
        let with = |key: &str| Some(format!("{} {}", plain(value.get("amount")?), value[key].as_str()?));
        Some(match field.kind {
            FieldKind::MultiChoice => value.as_array()?.iter().map(chosen).collect(),
            FieldKind::Choice => vec![chosen(value)],
            FieldKind::Money => vec![with("currency")?],
            FieldKind::Quantity if value != UNLIMITED => vec![with("unit")?],
            _ if value.is_array() || value.is_object() => return None,
            _ => vec![plain(value)],
        })
    }

    pub fn loss(&self, field: &Field, value: &Value, cause: Option<Problem>) -> Loss {
        let text = self.texts(field, value).map_or_else(|| summary(value), |texts| texts.join(SEPARATOR));
        Loss { member: field.name.clone(), label: field.label.clone(), value: value.clone(), text, cause }
    }

    /// What is lost of it goes into `losses`.
    pub fn value(&self, from: &Field, to: &Field, value: &Value, losses: &mut Vec<Loss>) -> Option<Value> {
        let converted = match (from.kind, to.kind, value) {
            (FieldKind::Records, FieldKind::Records, Value::Array(items)) if items.iter().all(Value::is_object) => {
                let mut lost = Vec::new();
                let records = items.iter().map(|item| self.record(from, to, item, &mut lost));
                let records: Vec<Value> = records.filter(|record| *record != json!({})).collect();
                losses.extend(lost.into_iter().map(|loss| Loss { member: from.name.clone(), ..loss }));
                return (!records.is_empty()).then_some(records.into());
            }
            (FieldKind::Prices, FieldKind::Prices, _) => Ok(value.clone()),
            _ => self.reshaped(from, to, value).and_then(|value| validate::single(to, value)),
        };
        converted.map_err(|cause| losses.push(self.loss(from, value, Some(cause)))).ok()
    }

    fn record(&self, from: &Field, to: &Field, item: &Value, losses: &mut Vec<Loss>) -> Value {
        let mut record = item.as_object().cloned().unwrap_or_default();
        record.retain(|name, _| from.fields.iter().all(|child| child.name != *name));
        let mut left: Vec<&Field> = from.fields.iter().collect();
        for child in &to.fields {
            let source = predecessor(&from.fields, &to.fields, child);
            left.retain(|other| Some(*other) != source);
            let value = source.map_or(child.default.clone(), |source| {
                self.value(source, child, item.get(&source.name).filter(|value| !value.is_null())?, losses)
            });
            record.extend(value.map(|value| (child.name.clone(), value)));
        }
        losses.extend(left.into_iter().filter_map(|child| Some(self.loss(child, item.get(&child.name)?, None))));
        record.into()
    }

    /// Several values of `from` as one of `to`.
    pub fn joined(&self, from: &Field, to: &Field, values: &[Value], losses: &mut Vec<Loss>) -> Option<Value> {
        if let [single] = values {
            return self.value(from, to, single, losses);
        }
        let texts =
            values.iter().map(|value| self.texts(from, value)).collect::<Option<Vec<_>>>().map(|all| all.concat());
        let joined = texts.ok_or_else(|| Problem::new("several-values")).and_then(|texts| self.read(to, &texts));
        match joined.and_then(|value| validate::single(to, value)) {
            Ok(value) => Some(value),
            Err(cause) => {
                losses.extend(values.iter().map(|value| self.loss(from, value, Some(cause.clone()))));
                None
            }
        }
    }

    fn reshaped(&self, from: &Field, to: &Field, value: &Value) -> Result<Value, Problem> {
        use FieldKind::*;
        let texts = match (from.kind, to.kind) {
            (Choice | MultiChoice, Choice | MultiChoice) => {
                value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice).iter().map(plain).collect()
            }
            (old, new) if old == new => return Ok(value.clone()),
            (Quantity, Integer | Decimal) => Vec::from_iter(in_first_unit(from, value)),
            (Text | TranslatableText, MultiChoice) if self.choice(to, &plain(value)).is_none() => {
                plain(value).split([',', ';']).filter(|item| !item.trim().is_empty()).map(str::to_owned).collect()
            }
            _ => self.texts(from, value).unwrap_or_default(),
        };
        let was_typed = matches!(from.kind, Text | TranslatableText | Choice | MultiChoice);
        if was_typed && matches!(to.kind, Integer | Decimal | Money | Quantity) {
            let numbers: Option<Vec<String>> = texts.iter().map(|text| with_decimal_point(text.trim())).collect();
            return self.read(to, &numbers.ok_or_else(|| Problem::new("not-convertible"))?);
        }
        self.read(to, &texts)
    }

    /// By what it replaces, its key or its label.
    pub fn choice(&self, field: &Field, given: &str) -> Option<String> {
        let choices = || field.choices.iter();
        let is_called = |label: &str| text::fold(label) == text::fold(given);
        let found = choices().find(|choice| choice.value == given).map(|choice| &choice.value);
        let similar =
            || choices().find(|choice| is_called(&choice.value) || is_called(&self.surroundings.words(&choice.label)));
        found.or(field.replaces.get(given.trim())).or_else(|| Some(&similar()?.value)).cloned()
    }

    pub fn read(&self, to: &Field, texts: &[String]) -> Result<Value, Problem> {
        let chosen = |text: &String| self.choice(to, text).unwrap_or_else(|| text.trim().into());
        let text = match (to.kind, texts) {
            (FieldKind::Records | FieldKind::Prices, _) | (_, []) => return Err(Problem::new("not-convertible")),
            (FieldKind::MultiChoice, _) => return Ok(texts.iter().map(chosen).collect()),
            (FieldKind::Text | FieldKind::TranslatableText, _) => return Ok(texts.join(SEPARATOR).into()),
            (_, [text]) => text,
            _ => return Err(Problem::new("several-values")),
        };
        let (amount, unit) = text.trim().split_once(' ').unwrap_or((text.trim(), ""));
        // The zeros of a code such as 007 would be gone.
        let is_code = amount.len() > 1 && amount.starts_with('0') && !amount.starts_with("0.");
        let or = |usual: &str| if unit.is_empty() { usual.to_owned() } else { unit.trim().to_owned() };
        Ok(match to.kind {
            FieldKind::Choice => chosen(text).into(),
            FieldKind::Integer | FieldKind::Decimal | FieldKind::Money | FieldKind::Quantity if is_code => {
                return Err(Problem::new("not-convertible"));
            }
            FieldKind::Integer | FieldKind::Decimal if unit == self.currency => amount.into(),
            FieldKind::Money => json!({"amount": amount, "currency": or(self.currency)}),
            FieldKind::Quantity if amount != UNLIMITED => {
                let given = or(to.units.first().map_or("", |first| &first.name));
                let labelled = || to.units.iter().find(|known| self.surroundings.words(&known.label) == given);
                json!({"amount": amount, "unit": to.unit(&given).or_else(labelled).map_or(&given, |known| &known.name)})
            }
            FieldKind::Boolean => match text::fold(text).as_str() {
                "true" | "yes" | "1" => true.into(),
                "false" | "no" | "0" => false.into(),
                _ => text.as_str().into(),
            },
            _ => text.trim().into(),
        })
    }
}

/// `85,5` and `1.234,50 EUR` in the form that is stored. None where it could mean two things: `1.000` is a thousand in
/// German, and `12E3` may be a code.
fn with_decimal_point(text: &str) -> Option<String> {
    let (amount, unit) = text.split_at(text.find(' ').unwrap_or(text.len()));
    let (sign, digits) = amount.split_at(usize::from(amount.starts_with(['-', '+'])));
    if digits.starts_with(|c: char| c.is_ascii_digit()) && digits.contains(['e', 'E']) {
        return None;
    }
    let Some((whole, fraction)) = digits.rsplit_once(['.', ',']) else { return Some(text.into()) };
    let groups = Vec::from_iter(whole.split(if digits[whole.len()..].starts_with('.') { ',' } else { '.' }));
    let could_lead = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
    let is_clear = match &groups[1..] {
        [] => !(could_lead && fraction.len() == 3),
        thousands => could_lead && thousands.iter().all(|group| group.len() == 3),
    };
    is_clear.then(|| format!("{sign}{}.{fraction}{unit}", groups.concat()))
}

fn in_first_unit(field: &Field, value: &Value) -> Option<String> {
    let first = field.units.first()?;
    let unit = field.unit(value["unit"].as_str()?).filter(|unit| unit.dimension == first.dimension)?;
    let smallest = decimal::from_json(&value["amount"]).ok()?.checked_mul(unit.factor)?;
    let amount =
        smallest.checked_div(first.factor).filter(|amount| amount.checked_mul(first.factor) == Some(smallest))?;
    Some(amount.normalize().to_string())
}

/// The values inside records or prices, to know them by.
fn summary(value: &Value) -> String {
    let inner: Vec<String> = match value {
        Value::Array(items) => items.iter().map(summary).collect(),
        Value::Object(record) => {
            record.iter().filter(|(key, _)| *key != "id").map(|(_, inner)| summary(inner)).collect()
        }
        other => return plain(other),
    };
    inner.join(if value.is_array() { "; " } else { " " })
}
