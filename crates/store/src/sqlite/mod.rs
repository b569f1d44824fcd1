//! The embedded engine: one file a tenant, in WAL mode, with one writer and a pool of readers.

mod accounts;
mod filter;
mod history;
mod objects;
mod rows;
mod schema;
mod select;
mod writes;

use std::path::{Path, PathBuf};
use std::time::Duration;

use offerloom_domain::configuration::Configuration;
use offerloom_domain::{Error, ErrorCode, Problem, Result, index};
use parking_lot::{Mutex, MutexGuard};
use rusqlite::{Connection, OptionalExtension, Params, Row};

use crate::{Store, Transaction};
pub use schema::FORMAT_VERSION;

/// Long enough to wait out a large import.
const WRITE_PATIENCE: Duration = Duration::from_secs(60);
const IDLE_READERS: usize = 4;

pub struct SqliteStore {
    path: PathBuf,
    writer: Mutex<Connection>,
    readers: Mutex<Vec<Connection>>,
}

impl SqliteStore {
    /// Creates the file if it is missing. A foreign, damaged or newer file is refused and left untouched.
    pub fn open(path: &Path) -> Result<Self> {
        let writer = schema::open(path)?;
        Ok(Self { path: path.into(), writer: Mutex::new(writer), readers: Mutex::default() })
    }
}

impl Store for SqliteStore {
    fn read(&self) -> Result<Box<dyn Transaction + '_>> {
        let idle = self.readers.lock().pop();
        let connection = idle.map_or_else(|| schema::connect_reader(&self.path), Ok)?;
        SqliteTransaction::begin(Lease::Reader(Some(connection), &self.readers), "BEGIN")
    }

    fn write(&self) -> Result<Box<dyn Transaction + '_>> {
        let connection = self.writer.try_lock_for(WRITE_PATIENCE).ok_or_else(busy)?;
        SqliteTransaction::begin(Lease::Writer(connection), "BEGIN IMMEDIATE")
    }
}

enum Lease<'a> {
    Writer(MutexGuard<'a, Connection>),
    /// The connection is taken out only on its way back into the pool.
    Reader(Option<Connection>, &'a Mutex<Vec<Connection>>),
}

struct SqliteTransaction<'a> {
    lease: Lease<'a>,
}

impl<'a> SqliteTransaction<'a> {
    fn begin(lease: Lease<'a>, statement: &str) -> Result<Box<dyn Transaction + 'a>> {
        let transaction = Self { lease };
        transaction.execute(statement, [])?;
        Ok(Box::new(transaction))
    }

    fn connection(&self) -> &Connection {
        match &self.lease {
            Lease::Writer(connection) => connection,
            Lease::Reader(connection, _) => connection.as_ref().expect("held until the drop"),
        }
    }

    fn execute(&self, sql: &str, params: impl Params) -> Result<usize> {
        self.connection().prepare_cached(sql).and_then(|mut statement| statement.execute(params)).map_err(failure)
    }

    fn one<T>(
        &self,
        sql: &str,
        params: impl Params,
        read: impl FnOnce(&Row) -> rusqlite::Result<T>,
    ) -> Result<Option<T>> {
        let mut statement = self.connection().prepare_cached(sql).map_err(failure)?;
        statement.query_row(params, read).optional().map_err(failure)
    }

    fn all<T>(&self, sql: &str, params: impl Params, read: impl FnMut(&Row) -> rusqlite::Result<T>) -> Result<Vec<T>> {
        let mut statement = self.connection().prepare_cached(sql).map_err(failure)?;
        statement.query_map(params, read).and_then(Iterator::collect).map_err(failure)
    }

    fn number(&self, sql: &str, params: impl Params) -> Result<usize> {
        Ok(self.one(sql, params, |row| row.get::<_, u32>(0))?.unwrap_or(0) as usize)
    }
}

impl Drop for SqliteTransaction<'_> {
    fn drop(&mut self) {
        let is_clean = self.connection().is_autocommit() || self.execute("ROLLBACK", []).is_ok();
        if let Lease::Reader(connection, pool) = &mut self.lease {
            let mut pool = pool.lock();
            if is_clean && pool.len() < IDLE_READERS {
                pool.extend(connection.take());
            }
        }
    }
}

impl Transaction for SqliteTransaction<'_> {
    fn commit(self: Box<Self>) -> Result<()> {
        self.execute("COMMIT", []).map(drop)
    }

    fn configuration_version(&self) -> Result<Option<u32>> {
        Ok(self.one("SELECT max(version) FROM configurations", [], |row| row.get(0))?.flatten())
    }

    fn configuration(&self) -> Result<Configuration> {
        let latest = self.one("SELECT body FROM configurations ORDER BY version DESC", [], |row| rows::json(row, 0))?;
        latest.ok_or_else(|| Error::storage("no configuration"))
    }

    fn add_configuration(&self, configuration: &Configuration) -> Result<()> {
        self.execute(
            "INSERT INTO configurations VALUES (?, ?)",
            (configuration.version, rows::to_json(configuration)?),
        )?;
        schema::add_index_columns(self, &index::columns(configuration))
    }
}

fn busy() -> Error {
    Problem::new("busy").fail(ErrorCode::Busy)
}

fn failure(error: rusqlite::Error) -> Error {
    match error.sqlite_error_code() {
        Some(rusqlite::ErrorCode::DatabaseBusy) => busy(),
        Some(rusqlite::ErrorCode::DiskFull) => Problem::new("disk-full").fail(ErrorCode::Storage),
        _ => Error::storage(error),
    }
}
