//! Between SQL rows and the domain's types.

use jiff::Timestamp;
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::{Record, Version};
use offerloom_domain::{Error, Result};
use rusqlite::Row;
use rusqlite::types::Type;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// The columns that [`record`] reads, and where they come from.
pub const RECORD: &str = "v.object, v.type, v.version, c.revision, c.revision_id, v.state, c.content,
    v.created_at, v.created_by, v.updated_at, v.updated_by, v.progress";
pub const RECORD_WIDTH: usize = 12;
pub const WITH_CONTENT: &str = "versions v CROSS JOIN changes c ON c.sequence = v.content_sequence";

pub fn record(row: &Row) -> rusqlite::Result<Record> {
    Ok(Record {
        id: row.get(0)?,
        type_name: row.get(1)?,
        version: Version::from_ordinal(row.get(2)?),
        revision: row.get(3)?,
        revision_id: row.get(4)?,
        state: state(row, 5)?,
        content: json(row, 6)?,
        created_at: time(row, 7)?,
        created_by: row.get(8)?,
        updated_at: time(row, 9)?,
        updated_by: row.get(10)?,
        progress: json(row, 11)?,
    })
}

pub fn state(row: &Row, column: usize) -> rusqlite::Result<State> {
    let number: u8 = row.get(column)?;
    State::ALL.get(usize::from(number)).copied().ok_or(rusqlite::Error::IntegralValueOutOfRange(column, number.into()))
}

pub fn state_list(states: &[State]) -> String {
    states.iter().map(|state| (*state as u8).to_string()).collect::<Vec<_>>().join(", ")
}

pub fn time(row: &Row, column: usize) -> rusqlite::Result<Timestamp> {
    let millis = row.get(column)?;
    Timestamp::from_millisecond(millis).map_err(|_| rusqlite::Error::IntegralValueOutOfRange(column, millis))
}

/// NULL reads as an empty object.
pub fn json<T: DeserializeOwned>(row: &Row, column: usize) -> rusqlite::Result<T> {
    serde_json::from_str(row.get_ref(column)?.as_str_or_null()?.unwrap_or("{}"))
        .map_err(|cause| rusqlite::Error::FromSqlConversionFailure(column, Type::Text, cause.into()))
}

pub fn to_json(value: &impl Serialize) -> Result<String> {
    serde_json::to_string(value).map_err(Error::storage)
}

pub fn to_json_unless_default<T: Serialize + Default + PartialEq>(value: &T) -> Result<Option<String>> {
    (*value != T::default()).then(|| to_json(value)).transpose()
}

/// A limit or offset as SQLite takes it.
pub fn bound(number: usize) -> i64 {
    i64::try_from(number).unwrap_or(i64::MAX)
}
