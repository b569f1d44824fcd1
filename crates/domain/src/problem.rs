//! Errors as data: a stable code, Fluent arguments and a place. The core turns them into sentences.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::object::Summary;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// How much of a bad value is quoted back.
const QUOTED_CHARS: usize = 80;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Arg {
    Text(String),
    Number(i64),
    /// A message id, translated when the sentence is written.
    Label {
        label: String,
    },
    /// Written the local way.
    Day {
        day: jiff::civil::Date,
    },
    List(Vec<Arg>),
    /// Another problem's sentence.
    Cause(Box<Problem>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Problem {
    pub code: Cow<'static, str>,
    /// The sentence, in the caller's language.
    pub message: String,
    #[schemars(with = "BTreeMap<String, serde_json::Value>")]
    pub args: BTreeMap<Cow<'static, str>, Arg>,
    /// Such as `name`, `prices[0].tiers[1].up_to`, `links.bundles[0]` or `translations.de.name`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub path: Option<String>,
    /// The row of a file, counted as a spreadsheet does.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub row: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub column: Option<String>,
    /// The objects that the problem is about.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub objects: Vec<Summary>,
}

impl Problem {
    /// `code` names the message `problem-<code>`.
    pub fn new(code: &'static str) -> Self {
        Self {
            code: code.into(),
            message: String::new(),
            args: BTreeMap::new(),
            path: None,
            row: None,
            column: None,
            objects: Vec::new(),
        }
    }

    pub fn arg(mut self, name: &'static str, value: Arg) -> Self {
        self.args.insert(name.into(), value);
        self
    }

    pub fn text(self, name: &'static str, value: impl ToString) -> Self {
        self.arg(name, Arg::Text(value.to_string()))
    }

    /// Quotes the offending input as `$value`, shortened.
    pub fn value(self, value: &str) -> Self {
        match value.char_indices().nth(QUOTED_CHARS) {
            Some((end, _)) => self.text("value", format!("{}…", &value[..end])),
            None => self.text("value", value),
        }
    }

    pub fn json_value(self, value: &serde_json::Value) -> Self {
        match value.as_str() {
            Some(text) => self.value(text),
            None => self.value(&value.to_string()),
        }
    }

    pub fn number(self, name: &'static str, value: usize) -> Self {
        self.arg(name, Arg::Number(i64::try_from(value).unwrap_or(i64::MAX)))
    }

    pub fn label(self, name: &'static str, message_id: impl Into<String>) -> Self {
        self.arg(name, Arg::Label { label: message_id.into() })
    }

    pub fn labels(self, name: &'static str, message_ids: impl IntoIterator<Item = String>) -> Self {
        self.arg(name, Arg::List(message_ids.into_iter().map(|label| Arg::Label { label }).collect()))
    }

    pub fn list(self, name: &'static str, items: impl IntoIterator<Item = impl ToString>) -> Self {
        self.arg(name, Arg::List(items.into_iter().map(|item| Arg::Text(item.to_string())).collect()))
    }

    /// Quotes another problem as `$cause`.
    pub fn cause(self, cause: Self) -> Self {
        self.arg("cause", Arg::Cause(Box::new(cause)))
    }

    pub fn at(mut self, path: impl Into<String>) -> Self {
        self.path = Some(path.into());
        self
    }

    /// Puts `parent` in front of the path found so far.
    pub fn within(mut self, parent: impl fmt::Display) -> Self {
        self.path = Some(match self.path {
            Some(path) if path.starts_with('[') => format!("{parent}{path}"),
            Some(path) => format!("{parent}.{path}"),
            None => parent.to_string(),
        });
        self
    }

    pub fn in_row(mut self, row: usize) -> Self {
        self.row = Some(row);
        self
    }

    pub fn in_column(mut self, column: impl Into<String>) -> Self {
        self.column = Some(column.into());
        self
    }

    /// Names one object as `$name`, with its `$state`.
    pub fn about(mut self, object: Summary) -> Self {
        self = self.text("name", &object).label("state", object.state.label());
        self.objects.push(object);
        self
    }

    /// Names several objects as `$objects`.
    pub fn involving(mut self, objects: Vec<Summary>) -> Self {
        self = self.list("objects", &objects);
        self.objects.extend(objects);
        self
    }

    pub fn fail(self, code: ErrorCode) -> Error {
        Error::new(code, vec![self])
    }

    pub fn invalid(self) -> Error {
        self.fail(ErrorCode::ValidationFailed)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum ErrorCode {
    BadRequest,
    Unauthenticated,
    Forbidden,
    NotFound,
    Conflict,
    InvalidState,
    ValidationFailed,
    TooLarge,
    Cancelled,
    /// Another program holds the workspace; trying again may work.
    Busy,
    Storage,
    /// A replica cannot reach its server.
    Offline,
    TooManyRequests,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    pub code: ErrorCode,
    pub problems: Vec<Problem>,
    /// With `InvalidState`: the actions that are possible instead.
    pub possible: Option<Vec<String>>,
}

impl Error {
    pub fn new(code: ErrorCode, problems: Vec<Problem>) -> Self {
        Self { code, problems, possible: None }
    }

    /// Fails with all of `problems`, if there are any.
    pub fn unless_empty(code: ErrorCode, problems: Vec<Problem>) -> Result<()> {
        if problems.is_empty() { Ok(()) } else { Err(Self::new(code, problems)) }
    }

    pub fn storage(cause: impl fmt::Display) -> Self {
        Problem::new("storage").text("cause", cause).fail(ErrorCode::Storage)
    }

    /// The machine failed, as opposed to the request being refused.
    pub fn is_fault(&self) -> bool {
        matches!(self.code, ErrorCode::Storage | ErrorCode::Busy)
    }
}
