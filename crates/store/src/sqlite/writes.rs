//! The statements that keep a version's row, links and search entry in step.

use offerloom_domain::index::IndexEntry;
use offerloom_domain::object::{Record, Version};
use offerloom_domain::{Error, Result};
use rusqlite::{ToSql, params};

use super::schema::{index_column, indexed_fields};
use super::{SqliteTransaction, rows};

impl SqliteTransaction<'_> {
    pub(super) fn add_version(&self, record: &Record, index: &IndexEntry, content_sequence: i64) -> Result<()> {
        if record.version != Version::FIRST {
            self.execute("UPDATE versions SET newest = 0 WHERE object = ? AND newest", [&record.id])?;
        }
        let columns: String = index.keys.iter().flat_map(|(field, _)| [", ".into(), index_column(field)]).collect();
        let sql = format!(
            "INSERT INTO versions (object, version, type, state, newest, carried, content_sequence, created_at,
                created_by, updated_at, updated_by, due_at, progress{columns})
             VALUES (?, ?, ?, ?, 1, ?, ?, ?, ?, ?, ?, ?, ?{})",
            ", ?".repeat(index.keys.len())
        );
        let fixed = params![
            record.id,
            record.version.ordinal(),
            record.type_name,
            record.state as u8,
            record.progress.carried,
            content_sequence,
            record.created_at.as_millisecond(),
            record.created_by,
            record.updated_at.as_millisecond(),
            record.updated_by,
            record.due_at().map(|at| at.as_millisecond()),
            rows::to_json_unless_default(&record.progress)?,
        ];
        let keys = index.keys.iter().map(|(_, key)| key as &dyn ToSql);
        self.execute(&sql, rusqlite::params_from_iter(fixed.iter().copied().chain(keys)))?;
        self.add_links_and_words(self.connection().last_insert_rowid(), record, index)
    }

    pub(super) fn replace_content(&self, record: &Record, index: &IndexEntry, content_sequence: i64) -> Result<()> {
        let key = self.key_of(record)?;
        let fields = indexed_fields(self)?;
        let columns: String = fields.iter().map(|field| format!(", {} = ?", index_column(field))).collect();
        let values: Vec<Option<&String>> =
            fields.iter().map(|field| index.keys.iter().find(|(name, _)| name == field).map(|(_, key)| key)).collect();
        let mut params: Vec<&dyn ToSql> = vec![&content_sequence];
        params.extend(values.iter().map(|value| value as &dyn ToSql));
        params.push(&key);
        self.execute(&format!("UPDATE versions SET content_sequence = ?{columns} WHERE key = ?"), params.as_slice())?;
        self.remove_links_and_words(key)?;
        self.add_links_and_words(key, record, index)
    }

    pub(super) fn save_progress(&self, record: &Record) -> Result<()> {
        let sql = "UPDATE versions SET state = ?, carried = ?, updated_at = ?, updated_by = ?, due_at = ?, progress = ?
                   WHERE key = ?";
        let params = params![
            record.state as u8,
            record.progress.carried,
            record.updated_at.as_millisecond(),
            record.updated_by,
            record.due_at().map(|at| at.as_millisecond()),
            rows::to_json_unless_default(&record.progress)?,
            self.key_of(record)?,
        ];
        self.execute(sql, params).map(drop)
    }

    pub(super) fn remove_version(&self, record: &Record) -> Result<()> {
        let key = self.key_of(record)?;
        self.remove_links_and_words(key)?;
        self.execute("DELETE FROM versions WHERE key = ?", [key])?;
        let sql = "UPDATE versions SET newest = 1
                   WHERE key = (SELECT key FROM versions WHERE object = ? ORDER BY version DESC)";
        self.execute(sql, [&record.id]).map(drop)
    }

    fn key_of(&self, record: &Record) -> Result<i64> {
        let sql = "SELECT key FROM versions WHERE object = ? AND version = ?";
        let key = self.one(sql, (&record.id, record.version.ordinal()), |row| row.get(0))?;
        key.ok_or_else(|| Error::storage(format!("{} is not stored", record.summary())))
    }

    fn add_links_and_words(&self, key: i64, record: &Record, index: &IndexEntry) -> Result<()> {
        for (name, targets) in &record.content.links {
            for target in targets {
                let params = (key, name, &target.id, target.version.map(Version::ordinal));
                self.execute("INSERT INTO links VALUES (?, ?, ?, ?)", params)?;
            }
        }
        let sql = "INSERT INTO search (rowid, open, guarded) VALUES (?, ?, ?)";
        self.execute(sql, (key, &index.open_words, &index.guarded_words)).map(drop)
    }

    fn remove_links_and_words(&self, key: i64) -> Result<()> {
        self.execute("DELETE FROM links WHERE source = ?", [key])?;
        self.execute("DELETE FROM search WHERE rowid = ?", [key]).map(drop)
    }
}
