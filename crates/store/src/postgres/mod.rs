//! The shared engine: one schema a tenant, in a database that any number of nodes use at once.

mod database;
mod dialect;

use std::borrow::Cow;
use std::cell::{Cell as Flag, RefCell};

use offerloom_domain::{Error, ErrorCode, Problem, Result};
use parking_lot::{Mutex, MutexGuard};
use postgres::error::SqlState;
use postgres::fallible_iterator::FallibleIterator;
use postgres::types::{ToSql, Type};

use crate::engine::{Cell, Connection, Dialect, WRITE_PATIENCE, busy, cells};
use crate::{Encoded, Store, Transaction, rows};
pub use database::Database;
use database::Pooled;

pub struct PostgresStore {
    database: Database,
    /// Quoted.
    schema: String,
    /// A node's writers queue here, so that one busy tenant cannot tie up the whole pool.
    turn: Mutex<()>,
}

impl PostgresStore {
    fn begin<'a>(&self, start: &str, then: &str, turn: Option<MutexGuard<'a, ()>>) -> Result<Transaction<'a>> {
        let session = Session { client: RefCell::new(self.database.connect()?), is_open: Flag::new(true), _turn: turn };
        let sql = format!("{start}; SET LOCAL search_path = {}; {then}", self.schema);
        session.client.borrow_mut().batch_execute(&sql).map_err(failure)?;
        Ok(Transaction(Box::new(session)))
    }
}

impl Store for PostgresStore {
    fn read(&self) -> Result<Transaction<'_>> {
        self.begin("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY", "", None)
    }

    fn write(&self) -> Result<Transaction<'_>> {
        let turn = self.turn.try_lock_for(WRITE_PATIENCE).ok_or_else(busy)?;
        // The counter row is the lock. READ COMMITTED lets what follows see all that the last holder wrote.
        let lock = format!("SET LOCAL lock_timeout = {}; SELECT 1 FROM feed FOR UPDATE", WRITE_PATIENCE.as_millis());
        self.begin("BEGIN ISOLATION LEVEL READ COMMITTED", &lock, Some(turn))
    }
}

struct Session<'a> {
    client: RefCell<Pooled>,
    is_open: Flag<bool>,
    _turn: Option<MutexGuard<'a, ()>>,
}

impl Drop for Session<'_> {
    fn drop(&mut self) {
        if self.is_open.get() {
            // It fails only on a broken connection, which the pool then discards.
            self.client.get_mut().batch_execute("ROLLBACK").ok();
        }
    }
}

impl Connection for Session<'_> {
    fn run(&self, sql: &str, params: &[Cell], visit: &mut dyn FnMut(&[Cell]) -> Result<()>) -> Result<()> {
        let typed = params.iter().map(|cell| -> (Box<dyn ToSql>, Type) {
            match *cell {
                Cell::Integer(number) => (Box::new(number), Type::INT8),
                Cell::Text(text) => (Box::new(text.map(without_nulls)), Type::TEXT),
            }
        });
        let typed: Vec<_> = typed.collect();
        let mut client = self.client.borrow_mut();
        let params = typed.iter().map(|(value, kind)| (&**value, kind.clone()));
        let mut rows = client.query_typed_raw(&number_placeholders(sql), params).map_err(failure)?;
        while let Some(row) = rows.next().map_err(failure)? {
            let cell = |(index, column): (usize, &postgres::Column)| match *column.type_() {
                Type::INT8 => row.try_get(index).map(Cell::Integer),
                _ => row.try_get(index).map(Cell::Text),
            };
            visit(&row.columns().iter().enumerate().map(cell).collect::<Result<Vec<_>, _>>().map_err(Error::storage)?)?;
        }
        Ok(())
    }

    fn commit(&self) -> Result<()> {
        self.is_open.set(false);
        // After a failed statement COMMIT would roll back and report success; the query before it fails instead.
        let outcome = self.client.borrow_mut().batch_execute("SELECT 1; COMMIT").map_err(failure);
        self.is_open.set(outcome.is_err());
        outcome
    }

    fn dialect(&self) -> &'static dyn Dialect {
        &dialect::Postgres
    }

    fn add_search_entries(&self, entries: &[(i64, &Encoded)]) -> Result<()> {
        let entries: Vec<_> =
            entries.iter().map(|(key, encoded)| dialect::search_entry(*key, encoded)).collect::<Result<_>>()?;
        self.run(dialect::ADD_SEARCH_ENTRIES, &cells![&rows::to_json(&entries)?], &mut |_| Ok(()))
    }
}

/// PostgreSQL's text cannot hold the null character. No stored text has one, so a stand-in matches nothing either.
fn without_nulls(text: &str) -> Cow<'_, str> {
    if text.contains('\0') { text.replace('\0', "\u{fffd}").into() } else { text.into() }
}

/// `?` and `?1` become `$1`.
fn number_placeholders(sql: &str) -> String {
    let mut parts = sql.split('?');
    let mut numbered = String::from(parts.next().unwrap_or_default());
    for (part, number) in parts.zip(1..) {
        let is_numbered = part.starts_with(|c: char| c.is_ascii_digit());
        numbered += &if is_numbered { format!("${part}") } else { format!("${number}{part}") };
    }
    numbered
}

fn unavailable(cause: impl ToString) -> Error {
    Problem::new("database-unavailable").text("cause", cause).fail(ErrorCode::Busy)
}

fn failure(error: postgres::Error) -> Error {
    let Some(refusal) = error.as_db_error() else {
        return unavailable(std::error::Error::source(&error).map_or_else(|| error.to_string(), ToString::to_string));
    };
    match refusal.code() {
        &SqlState::LOCK_NOT_AVAILABLE => busy(),
        &SqlState::DISK_FULL => Problem::new("disk-full").fail(ErrorCode::Storage),
        // These classes are a lost connection, a refused sign-in, a missing database and a shutdown.
        code if ["08", "28", "3D", "57"].iter().any(|class| code.code().starts_with(class)) => {
            unavailable(refusal.message())
        }
        _ => Error::storage(refusal.message()),
    }
}
