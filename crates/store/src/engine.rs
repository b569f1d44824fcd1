//! What an engine has to supply.

use std::time::Duration;

use jiff::Timestamp;
use offerloom_domain::query::ContentTest;
use offerloom_domain::{Error, ErrorCode, Problem, Result};

use crate::{Encoded, Transaction};

/// Long enough to wait out a large import.
pub const WRITE_PATIENCE: Duration = Duration::from_secs(60);

pub trait Store: Send + Sync {
    /// A consistent snapshot that blocks no writer.
    fn read(&self) -> Result<Transaction<'_>>;
    /// Writers take turns, across processes too. So what one has read stays true until it commits, and feed
    /// positions are committed in the order in which they were handed out.
    fn write(&self) -> Result<Transaction<'_>>;
}

/// A parameter or a result. Every column is a 64-bit integer or text.
#[derive(Clone, Copy, Debug)]
pub enum Cell<'a> {
    Integer(Option<i64>),
    Text(Option<&'a str>),
}

/// Binds a text parameter, and gives its placeholder.
pub type Bind<'a> = &'a mut dyn FnMut(String) -> String;

/// An open transaction, rolled back when dropped. Placeholders are `?` or `?1`.
pub trait Connection {
    fn run(&self, sql: &str, params: &[Cell], visit: &mut dyn FnMut(&[Cell]) -> Result<()>) -> Result<()>;
    fn commit(&self) -> Result<()>;
    fn dialect(&self) -> &'static dyn Dialect;
    fn add_search_entries(&self, entries: &[(i64, &Encoded)]) -> Result<()>;
}

pub trait Dialect {
    /// Whether queries have to be told which index to use.
    fn needs_hints(&self) -> bool;
    /// Whether a version's search entry holds its values too, and not just its words.
    fn searches_values(&self) -> bool;
    /// Follows INSERT or UPDATE in the statements that an import repeats.
    fn bulk_modifier(&self) -> &'static str;
    /// The type of text that sorts bytewise.
    fn key_type(&self) -> &'static str;
    /// The function that finds text in text.
    fn position_function(&self) -> &'static str;
    /// Selects the names of the columns of `versions`.
    fn version_columns(&self) -> &'static str;
    /// Empties the search table.
    fn clear_search(&self) -> &'static str;
    /// Selects the strings of a JSON array.
    fn list_items(&self, placeholder: &str) -> String;
    /// Selects the keys of the versions in which each word starts some word.
    fn search(&self, words: &[String], include_guarded: bool, bind: Bind) -> String;
    /// Selects a row named `item` for each item of a list field, or one for a plain value. It ends in a condition.
    fn content_items(&self, alias: &str, field: &str, bind: Bind) -> String;
    /// The key that `test` compares, taken from `item`.
    fn item_key(&self, test: &ContentTest, bind: Bind) -> String;
}

pub fn busy() -> Error {
    Problem::new("busy").fail(ErrorCode::Busy)
}

pub fn newer_format(place: impl ToString, found: u32) -> Error {
    let problem = Problem::new("workspace-newer").text("file", place).text("found", found);
    problem.text("known", crate::FORMAT_VERSION).fail(ErrorCode::Storage)
}

macro_rules! cells {
    ($($value:expr),* $(,)?) => { [$($crate::engine::Cell::from($value)),*] };
}
pub(crate) use cells;

macro_rules! into_cell {
    ($($source:ty: $value:ident => $variant:ident($cell:expr);)*) => {
        $(impl<'a> From<$source> for Cell<'a> {
            fn from($value: $source) -> Self {
                Self::$variant($cell)
            }
        })*
    };
}

into_cell! {
    &'a str: text => Text(Some(text));
    &'a String: text => Text(Some(text));
    Option<&'a str>: text => Text(text);
    i64: number => Integer(Some(number));
    u32: number => Integer(Some(number.into()));
    Option<u32>: number => Integer(number.map(i64::from));
    usize: count => Integer(Some(i64::try_from(count).unwrap_or(i64::MAX)));
    bool: flag => Integer(Some(flag.into()));
    Timestamp: time => Integer(Some(time.as_millisecond()));
    Option<Timestamp>: time => Integer(time.map(Timestamp::as_millisecond));
}
