//! Between SQL rows and the domain's types.

use jiff::Timestamp;
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::{Record, Version};
use offerloom_domain::{Error, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::engine::Cell;

/// The columns that [`record`] reads, and where they come from.
pub const RECORD: &str = "v.object, v.type, v.version, c.revision, c.revision_id, coalesce(v.origin, c.revision_id),
    v.state, c.content, v.created_at, v.created_by, v.updated_at, v.updated_by, v.progress";
pub const RECORD_WIDTH: usize = 13;
pub const WITH_CONTENT: &str = "versions v JOIN changes c ON c.sequence = v.content_sequence";

#[derive(Clone, Copy)]
pub struct Row<'a>(pub &'a [Cell<'a>]);

fn unreadable(column: usize) -> Error {
    Error::storage(format!("unexpected value in column {column}"))
}

impl<'a> Row<'a> {
    pub fn optional_text(self, column: usize) -> Option<&'a str> {
        if let Some(Cell::Text(text)) = self.0.get(column) { *text } else { None }
    }

    pub fn text(self, column: usize) -> Result<String> {
        self.optional_text(column).map(str::to_owned).ok_or_else(|| unreadable(column))
    }

    pub fn optional_number<T: TryFrom<i64>>(self, column: usize) -> Result<Option<T>> {
        let Some(Cell::Integer(Some(number))) = self.0.get(column) else { return Ok(None) };
        T::try_from(*number).map(Some).map_err(|_| unreadable(column))
    }

    pub fn number<T: TryFrom<i64>>(self, column: usize) -> Result<T> {
        self.optional_number(column)?.ok_or_else(|| unreadable(column))
    }

    pub fn optional_time(self, column: usize) -> Result<Option<Timestamp>> {
        self.optional_number(column)?.map(Timestamp::from_millisecond).transpose().map_err(Error::storage)
    }

    pub fn time(self, column: usize) -> Result<Timestamp> {
        self.optional_time(column)?.ok_or_else(|| unreadable(column))
    }

    pub fn state(self, column: usize) -> Result<State> {
        State::ALL.get(self.number::<usize>(column)?).copied().ok_or_else(|| unreadable(column))
    }

    pub fn version(self, column: usize) -> Result<Version> {
        self.number(column).map(Version::from_ordinal)
    }

    /// NULL reads as an empty object.
    pub fn json<T: DeserializeOwned>(self, column: usize) -> Result<T> {
        serde_json::from_str(self.optional_text(column).unwrap_or("{}")).map_err(Error::storage)
    }
}

pub fn record(row: Row) -> Result<Record> {
    Ok(Record {
        id: row.text(0)?,
        type_name: row.text(1)?,
        version: row.version(2)?,
        revision: row.number(3)?,
        revision_id: row.text(4)?,
        origin: row.text(5)?,
        state: row.state(6)?,
        content: row.json(7)?,
        created_at: row.time(8)?,
        created_by: row.text(9)?,
        updated_at: row.time(10)?,
        updated_by: row.text(11)?,
        progress: row.json(12)?,
    })
}

/// A condition that is false where `states` is empty.
pub fn state_in(alias: &str, states: &[State]) -> String {
    let numbers: Vec<String> = states.iter().map(|state| (*state as u8).to_string()).collect();
    if numbers.is_empty() { "false".into() } else { format!("{alias}.state IN ({})", numbers.join(", ")) }
}

pub fn to_json(value: &impl Serialize) -> Result<String> {
    serde_json::to_string(value).map_err(Error::storage)
}

pub fn to_json_unless_default<T: Serialize + Default + PartialEq>(value: &T) -> Result<Option<String>> {
    (*value != T::default()).then(|| to_json(value)).transpose()
}

/// The quoted name of a field's index column.
pub fn index_column(field: &str) -> String {
    format!("\"f_{}\"", field.replace('"', "\"\""))
}

pub fn index_name(field: &str) -> String {
    index_column(&format!("{field}_index"))
}
