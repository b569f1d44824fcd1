//! A transaction's life, and the copying of a whole tenant.

use offerloom_domain::{Error, Result};

use crate::engine::{Cell, Connection, Dialect, cells};
use crate::rows::Row;

/// Dropped without a commit, it leaves nothing behind.
pub struct Transaction<'a>(pub(crate) Box<dyn Connection + 'a>);

/// Where a tenant stands.
#[derive(Clone, Debug, PartialEq)]
pub struct Head {
    /// The sequence of the last change.
    pub position: i64,
    /// Changes whenever the history is replaced.
    pub epoch: String,
    /// 0 in a store that has not been set up.
    pub configuration_version: u32,
}

impl Transaction<'_> {
    /// Durable once it returns.
    pub fn commit(self) -> Result<()> {
        self.0.commit()
    }

    /// If `work` is refused, all that it wrote is taken back and the transaction goes on.
    pub fn attempt<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.execute("SAVEPOINT attempt", &[])?;
        let outcome = work();
        match &outcome {
            Err(error) if error.is_fault() => return outcome,
            Err(_) => self.execute("ROLLBACK TO SAVEPOINT attempt", &[])?,
            Ok(_) => {}
        }
        self.execute("RELEASE SAVEPOINT attempt", &[])?;
        outcome
    }

    pub fn head(&self) -> Result<Head> {
        let sql = "SELECT position, epoch, (SELECT max(version) FROM configurations) FROM feed";
        let read = |row: Row| {
            let configuration_version = row.optional_number(2)?.unwrap_or(0);
            Ok(Head { position: row.number(0)?, epoch: row.text(1)?, configuration_version })
        };
        self.one(sql, &[], read)?.ok_or_else(|| Error::storage("no feed"))
    }

    pub fn set_epoch(&self, epoch: &str) -> Result<()> {
        self.execute("UPDATE feed SET epoch = ?", &cells![epoch])
    }

    /// The next change gets a higher sequence than `position`.
    pub fn skip_to(&self, position: i64) -> Result<()> {
        let sql = format!("UPDATE {} feed SET position = ?1 WHERE position < ?1", self.dialect().bulk_modifier());
        self.execute(&sql, &cells![position])
    }

    /// Removes every object and its history.
    pub fn clear_catalogue(&self) -> Result<()> {
        for table in ["links", "release_items", "releases", "versions", "changes"] {
            self.execute(&format!("DELETE FROM {table}"), &[])?;
        }
        self.execute(self.dialect().clear_search(), &[])
    }

    /// Replaces all that is here with what `source` holds, on whichever engine.
    pub fn copy_from(&self, source: &Transaction) -> Result<()> {
        self.clear_catalogue()?;
        self.execute("DELETE FROM documents", &[])?;
        let sql = "SELECT body FROM configurations ORDER BY version";
        source.all(sql, &[], |row| row.json(0))?.iter().try_for_each(|version| self.put_configuration(version))?;
        source.0.run("SELECT kind, key, body, expires_at FROM documents", &[], &mut |row| {
            let expires_at = Row(row).optional_time(3)?;
            self.execute("INSERT INTO documents VALUES (?, ?, ?, ?)", &[row[0], row[1], row[2], expires_at.into()])
        })?;
        let (configuration, mut position) = (source.configuration()?, 0);
        while let Some((last, ids)) = self.copy_entries(source, position)? {
            position = last;
            self.rebuild(&configuration, &Vec::from_iter(ids.iter().map(String::as_str)))?;
        }
        self.rebuild_releases()?;
        self.seal()?;
        let head = source.head()?;
        self.execute("UPDATE feed SET position = ?, epoch = ?", &cells![head.position, &head.epoch])
    }

    pub(crate) fn dialect(&self) -> &'static dyn Dialect {
        self.0.dialect()
    }

    pub(crate) fn indexed_fields(&self) -> Result<Vec<String>> {
        let columns = self.all(self.dialect().version_columns(), &[], |row| row.text(0))?;
        Ok(columns.iter().filter_map(|name| name.strip_prefix("f_")).map(str::to_owned).collect())
    }

    pub(crate) fn execute(&self, sql: &str, params: &[Cell]) -> Result<()> {
        self.0.run(sql, params, &mut |_| Ok(()))
    }

    pub(crate) fn all<T>(&self, sql: &str, params: &[Cell], read: impl Fn(Row) -> Result<T>) -> Result<Vec<T>> {
        let mut found = Vec::new();
        self.0.run(sql, params, &mut |row| read(Row(row)).map(|item| found.push(item)))?;
        Ok(found)
    }

    /// For a query that gives one row at most.
    pub(crate) fn one<T>(&self, sql: &str, params: &[Cell], read: impl Fn(Row) -> Result<T>) -> Result<Option<T>> {
        Ok(self.all(sql, params, read)?.pop())
    }

    pub(crate) fn number(&self, sql: &str, params: &[Cell]) -> Result<usize> {
        Ok(self.one(sql, params, |row| row.number(0))?.unwrap_or(0))
    }

    /// Many rows in one statement keep their place in each index from row to row.
    pub(crate) fn insert_rows(&self, table: &str, columns: &[&str], values: &[Cell]) -> Result<()> {
        const ROWS_A_STATEMENT: usize = 128;
        let row = format!("({})", vec!["?"; columns.len()].join(","));
        values.chunks(ROWS_A_STATEMENT * columns.len()).try_for_each(|values| {
            let rows = vec![row.as_str(); values.len() / columns.len()].join(",");
            self.execute(
                &format!(
                    "INSERT {} INTO {table} ({}) VALUES {rows}",
                    self.dialect().bulk_modifier(),
                    columns.join(",")
                ),
                values,
            )
        })
    }
}
