//! The values that rules work with, and the facts that hold them.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::fmt;

use jiff::civil::Date;
use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use crate::validate::{LINE_CHARS, check_text, parse_date};
use crate::{Problem, decimal, text};

/// Follows an object's prefix in the name of a fact, and precedes the name of one characteristic.
pub const CHARACTERISTIC: &str = ".characteristics.";
/// No fact has this name.
pub(super) const STILL_TO_COME: &str = "";
const MAX_LIST_ITEMS: usize = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum FactKind {
    Number,
    Text,
    Boolean,
    Date,
    /// Of texts.
    List,
}

impl FactKind {
    pub fn label(self) -> String {
        let name = ["number", "text", "boolean", "date", "list"][self as usize];
        format!("fact-kind-{name}")
    }

    /// Numbers and booleans may come as text, as they do from a form.
    pub fn read(self, given: &Json) -> Result<Value, Problem> {
        let refuse = |problem: Problem| problem.json_value(given);
        match self {
            Self::Number => decimal::from_json(given).map(Value::Number),
            Self::Text => check_text(given, LINE_CHARS).map(Value::text),
            Self::Boolean => (given.as_bool().or_else(|| given.as_str()?.parse().ok()).map(Value::Boolean))
                .ok_or_else(|| refuse(Problem::new("not-a-boolean"))),
            Self::Date => {
                given.as_str().and_then(parse_date).map(Value::Date).ok_or_else(|| refuse(Problem::new("not-a-date")))
            }
            Self::List => {
                let items = given.as_array().filter(|items| items.len() <= MAX_LIST_ITEMS);
                let items = items.ok_or_else(|| Problem::new("not-a-list").number("max", MAX_LIST_ITEMS))?;
                items.iter().map(|item| Self::Text.read(item)).collect::<Result<_, _>>().map(Value::List)
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// Known to be absent, as a field that is not filled in. A fact that nobody gave has no value at all.
    Empty,
    Boolean(bool),
    Number(Decimal),
    Text(String),
    /// An object's code, then the codes of its other versions, so that renaming it breaks no rule.
    Code(Vec<String>),
    Date(Date),
    List(Vec<Value>),
}

impl Value {
    pub fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into())
    }

    pub fn texts(texts: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self::List(texts.into_iter().map(Self::text).collect())
    }

    fn spellings(&self) -> &[String] {
        match self {
            Self::Text(text) => std::slice::from_ref(text),
            Self::Code(codes) => codes,
            _ => &[],
        }
    }

    pub fn as_text(&self) -> Option<&str> {
        self.spellings().first().map(String::as_str)
    }

    pub fn items(&self) -> &[Value] {
        if let Self::List(items) = self { items } else { &[] }
    }

    /// Text is compared as it is everywhere in the catalogue: whatever its case and accents.
    pub fn is_called(&self, name: &str) -> bool {
        self.spellings().iter().any(|own| match own.is_ascii() && name.is_ascii() {
            true => own.trim().eq_ignore_ascii_case(name.trim()),
            false => text::fold(own) == text::fold(name),
        })
    }

    pub fn equals(&self, other: &Self) -> bool {
        match other.spellings() {
            [] => self == other,
            names => names.iter().any(|name| self.is_called(name)),
        }
    }

    /// None where one of them is empty.
    pub fn order(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Number(a), Self::Number(b)) => Some(a.cmp(b)),
            (Self::Date(a), Self::Date(b)) => Some(a.cmp(b)),
            _ => None,
        }
    }

    pub fn to_json(&self) -> Json {
        match self {
            Self::Empty => Json::Null,
            Self::Boolean(yes) => (*yes).into(),
            Self::List(items) => items.iter().map(Self::to_json).collect(),
            other => other.to_string().into(),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Empty => Ok(()),
            Self::Boolean(yes) => yes.fmt(formatter),
            Self::Number(number) => number.fmt(formatter),
            Self::Date(date) => date.fmt(formatter),
            Self::Text(_) | Self::Code(_) => self.as_text().unwrap_or_default().fmt(formatter),
            Self::List(items) => items.iter().map(Self::to_string).collect::<Vec<_>>().join(", ").fmt(formatter),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Facts(HashMap<String, Value>);

/// Sets of facts, of which the first that has a name answers.
pub type Known<'a> = &'a [&'a Facts];

impl Facts {
    /// For a time before any sale. A fact that is missing then may still be given, so even `== null` is open.
    pub fn still_to_come() -> Self {
        Self([(STILL_TO_COME.into(), Value::Empty)].into())
    }

    pub fn set(&mut self, name: impl Into<String>, value: Value) {
        let name = name.into();
        let key = name.split_once(CHARACTERISTIC).map(|(object, own)| characteristic_key(object, own));
        self.0.insert(key.unwrap_or(name), value);
    }

    pub fn get(&self, name: &str) -> Option<&Value> {
        let Some((object, own)) = name.split_once(CHARACTERISTIC) else { return self.0.get(name) };
        // Where the object is known, a characteristic that it lacks is empty.
        let absent = || self.0.contains_key(&format!("{object}.code")).then_some(&Value::Empty);
        self.0.get(&characteristic_key(object, own)).or_else(absent)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&String, &Value)> {
        self.0.iter()
    }
}

fn characteristic_key(object: &str, name: &str) -> String {
    format!("{object}{CHARACTERISTIC}{}", text::fold(name))
}

pub fn look_up<'a>(known: Known<'a>, name: &str) -> Option<&'a Value> {
    known.iter().find_map(|facts| facts.get(name))
}
