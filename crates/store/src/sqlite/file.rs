//! Opening a file: its format version, migrations and settings.

use std::path::Path;

use offerloom_domain::{Error, ErrorCode, Problem, Result, decimal, text};
use rusqlite::config::DbConfig;
use rusqlite::functions::FunctionFlags;
use rusqlite::types::ValueRef;
use rusqlite::{Connection, TransactionBehavior};

use super::failure;
use crate::FORMAT_VERSION;
use crate::engine::{WRITE_PATIENCE, newer_format};

/// Entry n turns format n into format n + 1. Entries are never edited once released.
const MIGRATIONS: [&str; FORMAT_VERSION as usize] = [
    include_str!("format-1.sql"),
    include_str!("../format-2.sql"),
    concat!(include_str!("../format-3.sql"), ";", include_str!("format-3.sql")),
];
/// "OFLM"
const APPLICATION_ID: u32 = 0x4f46_4c4d;

pub fn open(path: &Path) -> Result<Connection> {
    let mut connection = connect(path)?;
    let format = format_of(&connection, path)?;
    enter_wal_mode(&connection)?;
    // FULL syncs the log at each commit: an acknowledged save survives a power cut too.
    let settings = "PRAGMA synchronous = FULL; PRAGMA cache_size = -32768; PRAGMA journal_size_limit = 16777216";
    // Once a statement journal has spilled to disk, every later row of an import writes to that file.
    connection.execute_batch("PRAGMA temp_store = MEMORY").map_err(failure)?;
    connection.execute_batch(settings).map_err(failure)?;
    if format < FORMAT_VERSION {
        let migration = connection.transaction_with_behavior(TransactionBehavior::Immediate).map_err(failure)?;
        // Another program may have migrated while this one waited for the lock.
        for step in &MIGRATIONS[format_of(&migration, path)? as usize..] {
            migration.execute_batch(step).map_err(failure)?;
        }
        let stamp = format!("PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {FORMAT_VERSION}");
        migration.execute_batch(&stamp).and_then(|()| migration.commit()).map_err(failure)?;
    }
    Ok(connection)
}

/// SQLite keeps a database without a name in a temporary file that no other program can find, and that goes with it.
pub fn scratch() -> Result<Connection> {
    let connection = connect(Path::new(""))?;
    connection.execute_batch("PRAGMA page_size = 8192; PRAGMA cache_size = -16384").map_err(failure)?;
    MIGRATIONS.iter().try_for_each(|step| connection.execute_batch(step)).map_err(failure)?;
    Ok(connection)
}

/// SQLite does not apply its busy timeout here, so two programs that create one file have to retry.
fn enter_wal_mode(connection: &Connection) -> Result<()> {
    let attempt = || connection.execute_batch("PRAGMA page_size = 8192; PRAGMA journal_mode = WAL").map_err(failure);
    for _ in 0..200 {
        match attempt() {
            Err(error) if error.code == ErrorCode::Busy => std::thread::sleep(std::time::Duration::from_millis(25)),
            outcome => return outcome,
        }
    }
    attempt()
}

fn format_of(connection: &Connection, path: &Path) -> Result<u32> {
    let refuse = |problem: Problem| -> Error { problem.text("file", path.display()).fail(ErrorCode::Storage) };
    let sql = "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
               FROM pragma_application_id, pragma_user_version";
    match connection.query_row(sql, [], |row| <(i64, u32, u32)>::try_from(row)) {
        Ok((0, 0, 0)) => Ok(0),
        Ok((id, ..)) if id != i64::from(APPLICATION_ID) => Err(refuse(Problem::new("workspace-foreign"))),
        Ok((_, format, _)) if format > FORMAT_VERSION => Err(newer_format(path.display(), format)),
        Ok((_, format, _)) => Ok(format),
        Err(cause) => Err(refuse(Problem::new("workspace-unreadable").text("cause", cause))),
    }
}

pub fn connect_reader(path: &Path) -> Result<Connection> {
    let connection = connect(path)?;
    connection.execute_batch("PRAGMA query_only = ON; PRAGMA cache_size = -16384").map_err(failure)?;
    Ok(connection)
}

fn connect(path: &Path) -> Result<Connection> {
    let connection = Connection::open(path).map_err(failure)?;
    connection.busy_timeout(WRITE_PATIENCE).map_err(failure)?;
    connection.set_prepared_statement_cache_capacity(128);
    // Otherwise a statement with a bound limit is compiled again for each call.
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_QPSG, true).map_err(failure)?;
    add_key_function(&connection, "fold", |value| Some(text::fold(value)))?;
    add_key_function(&connection, "decimal_key", |value| decimal::parse(value).map(decimal::sort_key))?;
    Ok(connection)
}

fn add_key_function(connection: &Connection, name: &str, key: fn(&str) -> Option<String>) -> Result<()> {
    let flags = FunctionFlags::SQLITE_UTF8 | FunctionFlags::SQLITE_DETERMINISTIC;
    let added = connection.create_scalar_function(name, 1, flags, move |call| {
        Ok(match call.get_raw(0) {
            ValueRef::Integer(number) => key(&number.to_string()),
            other => other.as_str().ok().and_then(key),
        })
    });
    added.map_err(failure)
}
