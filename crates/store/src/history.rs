//! The `changes` table: the audit trail, every revision, and the feed that replicas and backups are made from.

use jiff::Timestamp;
use offerloom_domain::Result;
use offerloom_domain::configuration::Configuration;
use offerloom_domain::history::{AuditEntry, Entry, Event};
use offerloom_domain::model::{CODE, NAME};
use offerloom_domain::object::{Record, Summary, Version};

use crate::Transaction;
use crate::engine::{Cell, cells};
use crate::rows::{self, Row};

pub const COLUMNS: [&str; 15] = [
    "sequence",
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
    "progress",
    "content",
];
pub const NUMBERS: [&str; 5] = ["sequence", "at", "version", "state", "revision"];

/// Narrows the audit trail. What is left out does not narrow it.
#[derive(Clone, Copy, Default)]
pub struct Trail<'a> {
    pub id: Option<&'a str>,
    pub by: Option<&'a str>,
    pub action: Option<&'a str>,
    pub type_name: Option<&'a str>,
    pub from: Option<Timestamp>,
    pub until: Option<Timestamp>,
    /// A sequence.
    pub before: Option<i64>,
    /// Leaves out what went along with another object or a release.
    pub alone: bool,
}

fn entry(row: Row) -> Result<Entry> {
    let summary = |id: &str| -> Result<Summary> {
        let (type_name, version, state) = (row.text(5)?, row.version(6)?, row.state(7)?);
        Ok(Summary { id: id.into(), type_name, version, state, name: row.text(8)?, code: row.text(9)? })
    };
    Ok(Entry {
        sequence: row.number(0)?,
        at: row.time(1)?,
        by: row.text(2)?,
        action: row.text(3)?,
        object: row.optional_text(4).map(summary).transpose()?,
        revision: row.optional_number(10)?,
        revision_id: row.optional_text(11).map(str::to_owned),
        details: row.json(12)?,
        progress: row.json(13)?,
        content: row.optional_text(14).map(|_| row.json(14)).transpose()?,
    })
}

impl Transaction<'_> {
    /// Records a change that concerns no object.
    pub fn log(&self, event: &Event) -> Result<()> {
        let details = rows::to_json(&event.details)?;
        let (number, text) = (Cell::Integer(None), Cell::Text(None));
        let start = cells![self.take_positions(1)?, event.at, event.by, event.action];
        let object = [text, text, number, number, text, text, number, text];
        self.note_release(&event.details)?;
        self.insert_entries(&[&start[..], &object, &[(&details).into(), text, text]].concat())
    }

    /// Newest first, starting below the sequence `before`.
    pub fn audit(&self, id: Option<&str>, before: Option<i64>, limit: usize) -> Result<Vec<Entry>> {
        let mut params = Vec::from_iter(id.map(Cell::from));
        params.extend(cells![before.unwrap_or(i64::MAX), limit]);
        let of_object = if id.is_some() { "object = ? AND" } else { "" };
        self.entries_where(&format!("{of_object} sequence < ? ORDER BY sequence DESC LIMIT ?"), &params)
    }

    /// The same for reading, which needs no content.
    pub fn trail(&self, trail: &Trail, limit: usize) -> Result<Vec<AuditEntry>> {
        let tests = [
            ("object = ?", Cell::from(trail.id)),
            ("actor = ?", trail.by.into()),
            ("action = ?", trail.action.into()),
            ("type = ?", trail.type_name.into()),
            ("at >= ?", trail.from.into()),
            ("at < ?", trail.until.into()),
            ("sequence < ?", trail.before.unwrap_or(i64::MAX).into()),
        ];
        let given = tests.into_iter().filter(|(_, cell)| !matches!(cell, Cell::Integer(None) | Cell::Text(None)));
        let (mut conditions, mut params): (Vec<_>, Vec<_>) = given.unzip();
        if trail.alone {
            // Inside a text these quotes would be escaped, so only the keys match.
            conditions.push(r#"details NOT LIKE '%"cause":%' AND details NOT LIKE '%"in_release":%'"#);
        }
        params.push(limit.into());
        let (columns, conditions) = (COLUMNS[..COLUMNS.len() - 2].join(", "), conditions.join(" AND "));
        let sql = format!("SELECT {columns} FROM changes WHERE {conditions} ORDER BY sequence DESC LIMIT ?");
        self.all(&sql, &params, |row| entry(row).map(AuditEntry::from))
    }

    /// Oldest first, starting above the sequence `after`.
    pub fn entries(&self, after: i64, limit: usize) -> Result<Vec<Entry>> {
        self.entries_where("sequence > ? ORDER BY sequence LIMIT ?", &cells![after, limit])
    }

    /// The sequence of the last entry that was made by `moment`, or 0.
    pub fn position_at(&self, moment: Timestamp) -> Result<i64> {
        let sql = "SELECT sequence FROM changes WHERE at <= ? ORDER BY sequence DESC LIMIT 1";
        Ok(self.one(sql, &cells![moment], |row| row.number(0))?.unwrap_or(0))
    }

    /// The last entry with the content of a revision, which a migration may have written again.
    pub fn revision(&self, id: &str, revision_id: &str) -> Result<Option<Entry>> {
        Ok(self.revision_entries(id, revision_id)?.pop())
    }

    /// The entry that saved a revision, and then those of migrations.
    pub fn revision_entries(&self, id: &str, revision_id: &str) -> Result<Vec<Entry>> {
        self.entries_where("object = ? AND revision_id = ? ORDER BY sequence", &cells![id, revision_id])
    }

    /// Deleted versions count, so that no number is used twice.
    pub fn highest_version(&self, id: &str) -> Result<Option<Version>> {
        let highest =
            self.one("SELECT max(version) FROM changes WHERE object = ?", &cells![id], |row| row.optional_number(0))?;
        Ok(highest.flatten().map(Version::from_ordinal))
    }

    /// Adds entries that were made elsewhere, under their own sequences, and brings their objects up to date.
    pub fn append(&self, configuration: &Configuration, entries: &[Entry]) -> Result<()> {
        self.append_unindexed(entries)?;
        let ids: Vec<&str> = entries.iter().filter_map(|entry| Some(entry.object.as_ref()?.id.as_str())).collect();
        self.rebuild(configuration, &ids)
    }

    /// The same, where `reindex` follows for their objects.
    pub fn append_unindexed(&self, entries: &[Entry]) -> Result<()> {
        let encode = |entry: &Entry| {
            let content = entry.content.as_ref().map(rows::to_json).transpose()?;
            Ok([rows::to_json_unless_default(&entry.details)?, rows::to_json_unless_default(&entry.progress)?, content])
        };
        let bodies: Vec<_> = entries.iter().map(encode).collect::<Result<_>>()?;
        let mut values = Vec::new();
        for (entry, bodies) in entries.iter().zip(&bodies) {
            let object = entry.object.as_ref();
            values.extend(cells![
                entry.sequence,
                entry.at,
                &entry.by,
                &entry.action,
                object.map(|object| object.id.as_str()),
                object.map(|object| object.type_name.as_str()),
                object.map(|object| object.version.ordinal()),
                object.map(|object| object.state as u32),
                object.map(|object| object.name.as_str()),
                object.map(|object| object.code.as_str()),
                entry.revision,
                entry.revision_id.as_deref(),
            ]);
            values.extend(bodies.iter().map(|body| Cell::from(body.as_deref())));
        }
        self.insert_entries(&values)?;
        entries.iter().try_for_each(|entry| self.note_release(&entry.details))?;
        self.skip_to(entries.iter().map(|entry| entry.sequence).max().unwrap_or(0))
    }

    /// Takes back every change above the sequence `position`.
    pub fn rewind(&self, configuration: &Configuration, position: i64) -> Result<()> {
        let sql = "SELECT DISTINCT object FROM (SELECT object FROM changes WHERE sequence > ? LIMIT ?) later
                   WHERE object IS NOT NULL";
        let ids = self.all(sql, &cells![position, usize::MAX], |row| row.text(0))?;
        self.execute("DELETE FROM changes WHERE sequence > ?", &cells![position])?;
        self.reindex(configuration, &ids)
    }

    /// Removes objects with their history.
    pub fn forget(&self, configuration: &Configuration, ids: &[&str]) -> Result<()> {
        let sql = format!("DELETE FROM changes WHERE object IN ({})", self.dialect().list_items("?"));
        self.execute(&sql, &cells![&rows::to_json(&ids)?])?;
        self.rebuild(configuration, ids)
    }

    pub(crate) fn entries_where(&self, condition: &str, params: &[Cell]) -> Result<Vec<Entry>> {
        self.all(&format!("SELECT {} FROM changes WHERE {condition}", COLUMNS.join(", ")), params, entry)
    }

    /// One entry for each record, with its content where a revision is saved. Gives the first entry's sequence.
    pub(crate) fn add_changes(&self, records: &[(&Record, Option<&str>)], event: &Event) -> Result<i64> {
        let (first, details) = (self.take_positions(records.len())?, rows::to_json_unless_default(&event.details)?);
        let progress = records.iter().map(|(record, _)| rows::to_json_unless_default(&record.progress));
        let progress: Vec<_> = progress.collect::<Result<_>>()?;
        let mut values = Vec::new();
        for (((record, content), progress), sequence) in records.iter().zip(&progress).zip(first..) {
            values.extend(cells![
                sequence,
                event.at,
                event.by,
                event.action,
                &record.id,
                &record.type_name,
                record.version.ordinal(),
                record.state as i64,
                record.content.text(NAME).unwrap_or_default(),
                record.content.text(CODE).unwrap_or_default(),
                record.revision,
                content.and(Some(record.revision_id.as_str())),
                details.as_deref(),
                progress.as_deref(),
                *content,
            ]);
        }
        self.insert_entries(&values)?;
        Ok(first)
    }

    /// From the tenant's counter row. A database sequence would let a later number commit first, and a
    /// replica's cursor pass over the earlier one.
    fn take_positions(&self, count: usize) -> Result<i64> {
        self.execute(
            &format!("UPDATE {} feed SET position = position + ?", self.dialect().bulk_modifier()),
            &cells![count],
        )?;
        Ok(self.one("SELECT position - ? + 1 FROM feed", &cells![count], |row| row.number(0))?.unwrap_or(1))
    }
}
