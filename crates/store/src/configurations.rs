//! The versions of a tenant's configuration, and keeping the indexes in step with the latest.

use offerloom_domain::configuration::Configuration;
use offerloom_domain::history::Event;
use offerloom_domain::object::Record;
use offerloom_domain::{Error, Result, index};

use crate::Transaction;
use crate::engine::cells;
use crate::rows::{self, index_column, index_name};

const REBUILT_OBJECTS: usize = 1_000;

impl Transaction<'_> {
    pub fn configuration(&self) -> Result<Configuration> {
        self.configurations(u32::MAX, 1)?.pop().ok_or_else(|| Error::storage("no configuration"))
    }

    /// Newest first, from the version `newest` down.
    pub fn configurations(&self, newest: u32, limit: usize) -> Result<Vec<Configuration>> {
        let sql = "SELECT body FROM configurations WHERE version <= ? ORDER BY version DESC LIMIT ?";
        self.all(sql, &cells![newest, limit], |row| row.json(0))
    }

    pub fn configuration_at(&self, version: u32) -> Result<Option<Configuration>> {
        Ok(self.configurations(version, 1)?.pop().filter(|found| found.version == version))
    }

    /// Makes it the latest version, and adds the index columns that it needs.
    pub fn put_configuration(&self, configuration: &Configuration) -> Result<()> {
        self.execute("DELETE FROM configurations WHERE version >= ?", &cells![configuration.version])?;
        let body = rows::to_json(configuration)?;
        self.execute("INSERT INTO configurations VALUES (?, ?)", &cells![configuration.version, &body])?;
        for field in self.missing_columns(configuration)? {
            let (column, index) = (index_column(&field), index_name(&field));
            self.execute(&format!("ALTER TABLE versions ADD COLUMN {column} {}", self.dialect().key_type()), &[])?;
            // Partial, so that an object pays only for the fields that it fills in.
            let columns = format!("type, {column}, key, state, newest");
            self.execute(&format!("CREATE INDEX {index} ON versions ({columns}) WHERE {column} IS NOT NULL"), &[])?;
        }
        Ok(())
    }

    /// A store from an older format has some.
    pub fn missing_columns(&self, configuration: &Configuration) -> Result<Vec<String>> {
        let (present, fields) = (self.indexed_fields()?, index::columns(configuration).into_iter().map(str::to_owned));
        let names = configuration.content_languages.iter().map(|language| index::name_column(language));
        Ok(fields.chain(names).filter(|column| !present.contains(column)).collect())
    }

    /// Of all objects of a type, oldest first.
    pub fn ids(&self, type_name: &str) -> Result<Vec<String>> {
        let sql = "SELECT object FROM versions WHERE type = ? AND newest = 1 ORDER BY object";
        self.all(sql, &cells![type_name], |row| row.text(0))
    }

    pub fn reindex(&self, configuration: &Configuration, ids: &[String]) -> Result<()> {
        let mut batches = ids.chunks(REBUILT_OBJECTS);
        batches.try_for_each(|ids| self.rebuild(configuration, &Vec::from_iter(ids.iter().map(String::as_str))))
    }

    /// Gives versions the content and progress of `records`, as the same revisions. `reindex` has to follow.
    pub fn migrate(&self, records: &[Record], event: &Event) -> Result<()> {
        let contents: Vec<String> =
            records.iter().map(|record| rows::to_json(&record.content)).collect::<Result<_>>()?;
        let changes: Vec<_> =
            records.iter().zip(&contents).map(|(record, content)| (record, Some(content.as_str()))).collect();
        self.add_changes(&changes, event).map(drop)
    }
}
