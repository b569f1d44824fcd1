//! The `changes` table: audit entries and revisions.

use offerloom_domain::Result;
use offerloom_domain::content::Content;
use offerloom_domain::history::{AuditEntry, Event};
use offerloom_domain::model::{CODE, NAME};
use offerloom_domain::object::{Record, Summary, Version};
use rusqlite::Row;
use rusqlite::types::ValueRef::Integer;

use super::{SqliteTransaction, rows};
use crate::History;

const SUMMARY: &str = "object, type, version, state, name, code";
const CHANGE_COLUMNS: [&str; 13] = [
    "at",
    "actor",
    "action",
    "object",
    "type",
    "version",
    "state",
    "name",
    "code",
    "revision",
    "revision_id",
    "details",
    "content",
];

fn summary(row: &Row) -> rusqlite::Result<Summary> {
    Ok(Summary {
        id: row.get(0)?,
        type_name: row.get(1)?,
        version: Version::from_ordinal(row.get(2)?),
        state: rows::state(row, 3)?,
        name: row.get(4)?,
        code: row.get(5)?,
    })
}

impl SqliteTransaction<'_> {
    /// One entry for each record, with its content where a revision is saved. Gives the first entry's sequence.
    pub(super) fn add_changes<'r>(
        &self,
        records: impl IntoIterator<Item = (&'r Record, Option<&'r str>)>,
        event: &Event,
    ) -> Result<i64> {
        let details = rows::to_json_unless_default(&event.details)?;
        let mut values = Vec::new();
        for (record, content) in records {
            values.extend([
                Integer(event.at.as_millisecond()),
                event.by.into(),
                event.action.into(),
                record.id.as_str().into(),
                record.type_name.as_str().into(),
                Integer(record.version.ordinal().into()),
                Integer(record.state as i64),
                record.content.text(NAME).unwrap_or_default().into(),
                record.content.text(CODE).unwrap_or_default().into(),
                Integer(record.revision.into()),
                content.and(Some(record.revision_id.as_str())).into(),
                details.as_deref().into(),
                content.into(),
            ]);
        }
        self.insert_rows("changes", &CHANGE_COLUMNS, &values)
    }
}

impl History for SqliteTransaction<'_> {
    fn log(&self, event: &Event) -> Result<()> {
        let params = (event.at.as_millisecond(), event.by, event.action, rows::to_json(&event.details)?);
        self.execute("INSERT INTO changes (at, actor, action, details) VALUES (?, ?, ?, ?)", params).map(drop)
    }

    fn audit(&self, id: Option<&str>, before: Option<i64>, limit: usize) -> Result<Vec<AuditEntry>> {
        let sql = format!(
            "SELECT {SUMMARY}, sequence, at, actor, action, revision, revision_id, details FROM changes
             WHERE {} AND sequence < ?2 ORDER BY sequence DESC LIMIT ?3",
            if id.is_some() { "object = ?1" } else { "?1 IS NULL" }
        );
        self.all(&sql, (id, before.unwrap_or(i64::MAX), rows::bound(limit)), |row| {
            Ok(AuditEntry {
                object: row.get::<_, Option<String>>(0)?.map(|_| summary(row)).transpose()?,
                sequence: row.get(6)?,
                at: rows::time(row, 7)?,
                by: row.get(8)?,
                action: row.get(9)?,
                revision: row.get(10)?,
                revision_id: row.get(11)?,
                details: rows::json(row, 12)?,
            })
        })
    }

    fn revision(&self, id: &str, revision_id: &str) -> Result<Option<(Summary, Content)>> {
        let sql = format!("SELECT {SUMMARY}, content FROM changes WHERE object = ? AND revision_id = ?");
        self.one(&sql, (id, revision_id), |row| Ok((summary(row)?, rows::json(row, 6)?)))
    }

    fn highest_version(&self, id: &str) -> Result<Option<Version>> {
        let highest = self.one("SELECT max(version) FROM changes WHERE object = ?", [id], |row| row.get(0))?;
        Ok(highest.flatten().map(Version::from_ordinal))
    }
}
