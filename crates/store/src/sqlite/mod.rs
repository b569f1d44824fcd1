//! The embedded engine: one file a tenant, in WAL mode, with one writer and a pool of readers.

mod dialect;
mod file;

use std::path::{Path, PathBuf};

use offerloom_domain::{Error, ErrorCode, Problem, Result};
use parking_lot::{Mutex, MutexGuard};
use rusqlite::params_from_iter;
use rusqlite::types::ValueRef;

use crate::engine::{Cell, Connection, Dialect, WRITE_PATIENCE, busy, cells};
use crate::{Encoded, Store, Transaction};

const IDLE_READERS: usize = 4;

pub struct SqliteStore {
    path: PathBuf,
    writer: Mutex<rusqlite::Connection>,
    readers: Mutex<Vec<rusqlite::Connection>>,
}

impl SqliteStore {
    /// Creates the file if it is missing. A foreign, damaged or newer file is refused and left untouched.
    pub fn open(path: &Path) -> Result<Self> {
        Ok(Self { path: path.into(), readers: Mutex::default(), writer: Mutex::new(file::open(path)?) })
    }

    /// An empty store that lasts as long as this value. It has one connection, so it is read through `write`.
    pub fn scratch() -> Result<Self> {
        Ok(Self { path: PathBuf::new(), readers: Mutex::default(), writer: Mutex::new(file::scratch()?) })
    }

    /// Overwrites whatever is deleted, so that what a replica purges is not left in free pages.
    pub fn erasing(self) -> Result<Self> {
        self.writer.lock().execute_batch("PRAGMA secure_delete = ON").map_err(failure)?;
        Ok(self)
    }
}

impl Store for SqliteStore {
    fn read(&self) -> Result<Transaction<'_>> {
        let idle = self.readers.lock().pop();
        let connection = idle.map_or_else(|| file::connect_reader(&self.path), Ok)?;
        Lease::Reader(Some(connection), &self.readers).begin("BEGIN")
    }

    fn write(&self) -> Result<Transaction<'_>> {
        Lease::Writer(self.writer.try_lock_for(WRITE_PATIENCE).ok_or_else(busy)?).begin("BEGIN IMMEDIATE")
    }
}

enum Lease<'a> {
    Writer(MutexGuard<'a, rusqlite::Connection>),
    /// The connection is taken out only on its way back into the pool.
    Reader(Option<rusqlite::Connection>, &'a Mutex<Vec<rusqlite::Connection>>),
}

impl<'a> Lease<'a> {
    fn begin(self, statement: &str) -> Result<Transaction<'a>> {
        self.execute(statement, &[])?;
        Ok(Transaction(Box::new(self)))
    }

    fn connection(&self) -> &rusqlite::Connection {
        match self {
            Self::Writer(connection) => connection,
            Self::Reader(connection, _) => connection.as_ref().expect("held until the drop"),
        }
    }

    fn execute(&self, sql: &str, params: &[Cell]) -> Result<()> {
        self.run(sql, params, &mut |_| Ok(()))
    }
}

impl Drop for Lease<'_> {
    fn drop(&mut self) {
        let is_clean = self.connection().is_autocommit() || self.execute("ROLLBACK", &[]).is_ok();
        if let Self::Reader(connection, pool) = self {
            let mut pool = pool.lock();
            if is_clean && pool.len() < IDLE_READERS {
                pool.extend(connection.take());
            }
        }
    }
}

impl Connection for Lease<'_> {
    fn run(&self, sql: &str, params: &[Cell], visit: &mut dyn FnMut(&[Cell]) -> Result<()>) -> Result<()> {
        let values = params.iter().map(|cell| match *cell {
            Cell::Integer(number) => number.map_or(ValueRef::Null, ValueRef::Integer),
            Cell::Text(text) => text.into(),
        });
        let mut statement = self.connection().prepare_cached(sql).map_err(failure)?;
        let width = statement.column_count();
        let mut rows = statement.query(params_from_iter(values)).map_err(failure)?;
        while let Some(row) = rows.next().map_err(failure)? {
            let cell = |column| match row.get_ref(column).map_err(failure)? {
                ValueRef::Integer(number) => Ok(number.into()),
                other => other.as_str_or_null().map(Cell::Text).map_err(Error::storage),
            };
            visit(&(0..width).map(cell).collect::<Result<Vec<_>>>()?)?;
        }
        Ok(())
    }

    fn commit(&self) -> Result<()> {
        self.execute("COMMIT", &[])
    }

    fn dialect(&self) -> &'static dyn Dialect {
        &dialect::Sqlite
    }

    fn add_search_entries(&self, entries: &[(i64, &Encoded)]) -> Result<()> {
        let sql = "INSERT INTO search (rowid, open, guarded) VALUES (?, ?, ?)";
        let mut rows = entries.iter().map(|(key, encoded)| (*key, &encoded.index));
        rows.try_for_each(|(key, index)| self.execute(sql, &cells![key, &index.open_words, &index.guarded_words]))
    }
}

fn failure(error: rusqlite::Error) -> Error {
    match error.sqlite_error_code() {
        Some(rusqlite::ErrorCode::DatabaseBusy) => busy(),
        Some(rusqlite::ErrorCode::DiskFull) => Problem::new("disk-full").fail(ErrorCode::Storage),
        _ => Error::storage(error),
    }
}
