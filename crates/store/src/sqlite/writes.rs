//! The statements that keep a version's row, links and search entry in step.

use offerloom_domain::object::{Record, Version};
use offerloom_domain::{Error, Result};
use rusqlite::types::ValueRef::{self, Integer};
use rusqlite::{ToSql, params, params_from_iter};

use super::schema::{index_column, indexed_fields};
use super::{SqliteTransaction, rows};
use crate::Encoded;

const VERSION_COLUMNS: [&str; 13] = [
    "object",
    "version",
    "type",
    "state",
    "newest",
    "carried",
    "content_sequence",
    "created_at",
    "created_by",
    "updated_at",
    "updated_by",
    "due_at",
    "progress",
];

impl SqliteTransaction<'_> {
    /// Many rows in one statement keep their place in each index from row to row. Gives the first rowid.
    pub(super) fn insert_rows(&self, table: &str, columns: &[&str], values: &[ValueRef]) -> Result<i64> {
        let count = values.len() / columns.len();
        let rows = vec![format!("({})", vec!["?"; columns.len()].join(",")); count].join(",");
        // Any failure ends the transaction. OR FAIL spares the statement journal, which would flush the text index.
        let sql = format!("INSERT OR FAIL INTO {table} ({}) VALUES {rows}", columns.join(","));
        self.execute(&sql, params_from_iter(values))?;
        Ok(self.connection().last_insert_rowid() + 1 - rows::bound(count))
    }

    pub(super) fn add_versions(&self, revisions: &[(&Record, &Encoded)], first_sequence: i64) -> Result<()> {
        let (mut fields, mut progress) = (Vec::new(), Vec::new());
        for (record, encoded) in revisions {
            if record.version != Version::FIRST {
                self.execute("UPDATE versions SET newest = 0 WHERE object = ? AND newest", [&record.id])?;
            }
            progress.push(rows::to_json_unless_default(&record.progress)?);
            for (field, _) in &encoded.index.keys {
                if !fields.contains(field) {
                    fields.push(field);
                }
            }
        }
        let mut values = Vec::new();
        for (((record, encoded), progress), sequence) in revisions.iter().zip(&progress).zip(first_sequence..) {
            values.extend([
                record.id.as_str().into(),
                Integer(record.version.ordinal().into()),
                record.type_name.as_str().into(),
                Integer(record.state as i64),
                Integer(1),
                Integer(record.progress.carried.into()),
                Integer(sequence),
                Integer(record.created_at.as_millisecond()),
                record.created_by.as_str().into(),
                Integer(record.updated_at.as_millisecond()),
                record.updated_by.as_str().into(),
                record.due_at().map_or(ValueRef::Null, |at| Integer(at.as_millisecond())),
                progress.as_deref().into(),
            ]);
            values.extend(fields.iter().map(|field| ValueRef::from(encoded.index.key(field))));
        }
        let index_columns: Vec<String> = fields.iter().map(|field| index_column(field)).collect();
        let columns: Vec<&str> = VERSION_COLUMNS.into_iter().chain(index_columns.iter().map(String::as_str)).collect();
        let first_key = self.insert_rows("versions", &columns, &values)?;
        (first_key..)
            .zip(revisions)
            .try_for_each(|(key, (record, encoded))| self.add_links_and_words(key, record, encoded))
    }

    pub(super) fn replace_content(&self, record: &Record, encoded: &Encoded, content_sequence: i64) -> Result<()> {
        let key = self.key_of(record)?;
        let fields = indexed_fields(self)?;
        let columns: String = fields.iter().map(|field| format!(", {} = ?", index_column(field))).collect();
        let values: Vec<Option<&str>> = fields.iter().map(|field| encoded.index.key(field)).collect();
        let mut params: Vec<&dyn ToSql> = vec![&content_sequence];
        params.extend(values.iter().map(|value| value as &dyn ToSql));
        params.push(&key);
        self.execute(&format!("UPDATE versions SET content_sequence = ?{columns} WHERE key = ?"), params.as_slice())?;
        self.remove_links_and_words(key)?;
        self.add_links_and_words(key, record, encoded)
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

    fn add_links_and_words(&self, key: i64, record: &Record, encoded: &Encoded) -> Result<()> {
        for (name, targets) in &record.content.links {
            for target in targets {
                let params = (key, name, &target.id, target.version.map(Version::ordinal));
                self.execute("INSERT INTO links VALUES (?, ?, ?, ?)", params)?;
            }
        }
        let sql = "INSERT INTO search (rowid, open, guarded) VALUES (?, ?, ?)";
        self.execute(sql, (key, &encoded.index.open_words, &encoded.index.guarded_words)).map(drop)
    }

    fn remove_links_and_words(&self, key: i64) -> Result<()> {
        self.execute("DELETE FROM links WHERE source = ?", [key])?;
        self.execute("DELETE FROM search WHERE rowid = ?", [key]).map(drop)
    }
}
