//! Objects by id and by link, and their changes. Each write also stores the index, the links and the history entry.

use jiff::Timestamp;
use offerloom_domain::configuration::Configuration;
use offerloom_domain::content::Content;
use offerloom_domain::history::Event;
use offerloom_domain::index::{self, IndexEntry};
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::ObjectType;
use offerloom_domain::object::{Record, Version, VersionId};
use offerloom_domain::{Error, Result};

use crate::Transaction;
use crate::engine::{Cell, cells};
use crate::rows::{self, RECORD, RECORD_WIDTH, WITH_CONTENT, index_column};
use crate::writes::VersionRow;

/// Which of the links that point at an object are asked for.
pub struct Incoming<'a> {
    pub id: &'a str,
    /// Leaves out part links to other versions.
    pub version: Option<Version>,
    pub with_references: bool,
    /// The states of the linking versions.
    pub states: &'a [State],
    /// Their types, or none for all.
    pub types: Option<&'a [&'a str]>,
}

impl Incoming<'_> {
    /// What follows `links l CROSS JOIN versions v`, with its parameters.
    fn condition(&self) -> (String, Vec<Cell<'_>>) {
        let mut params = vec![self.id.into()];
        let mut sql = format!("WHERE l.target = ? AND v.key = l.source AND {}", rows::state_in("v", self.states));
        if !self.with_references {
            sql += " AND l.target_version IS NOT NULL";
        }
        if let Some(version) = self.version {
            sql += " AND coalesce(l.target_version = ?, true)";
            params.push(version.ordinal().into());
        }
        if let Some(types) = self.types {
            sql += &format!(" AND l.source_type IN ({})", vec!["?"; types.len()].join(", "));
            params.extend(types.iter().map(|name| Cell::from(*name)));
        }
        (sql, params)
    }
}

pub struct Holder {
    pub record: Record,
    pub link: String,
    /// None for a reference.
    pub holds: Option<Version>,
}

/// A revision as it is written. Making it takes no store, so another thread can.
pub struct Encoded<'a> {
    pub(crate) index: IndexEntry<'a>,
    pub(crate) content: String,
    /// From the revision before, where that is known.
    pub(crate) difference: Option<Difference>,
}

pub(crate) struct Difference {
    pub columns: Vec<String>,
    pub in_words: bool,
    pub in_links: bool,
}

impl<'a> Encoded<'a> {
    pub fn new(configuration: &'a Configuration, record: &Record) -> Result<Self> {
        Self::of(configuration, configuration.object_type(&record.type_name)?, &record.content)
    }

    fn of(configuration: &'a Configuration, object_type: &'a ObjectType, content: &Content) -> Result<Self> {
        let (index, mut json) = (index::entry(configuration, object_type, content), Vec::with_capacity(1024));
        serde_json::to_writer(&mut json, content).map_err(Error::storage)?;
        Ok(Self { index, content: String::from_utf8(json).map_err(Error::storage)?, difference: None })
    }

    /// For `content` as what follows the stored `before`, which spares the indexes in which the two agree.
    pub fn after(configuration: &'a Configuration, before: &Record, content: &Content) -> Result<Self> {
        let object_type = configuration.object_type(&before.type_name)?;
        let (old, encoded) =
            (index::entry(configuration, object_type, &before.content), Self::of(configuration, object_type, content)?);
        let new = &encoded.index;
        let changed = new.keys.iter().filter(|(column, key)| old.key(column) != Some(key));
        let cleared = old.keys.iter().filter(|(column, _)| new.key(column).is_none());
        let columns = changed.chain(cleared).map(|(column, _)| column.to_string()).collect();
        let in_words = (&old.open_words, &old.guarded_words) != (&new.open_words, &new.guarded_words);
        let in_links = before.content.links != content.links;
        Ok(Self { difference: Some(Difference { columns, in_words, in_links }), ..encoded })
    }
}

impl Transaction<'_> {
    pub fn get(&self, key: &VersionId) -> Result<Option<Record>> {
        let sql = format!("SELECT {RECORD} FROM {WITH_CONTENT} WHERE v.object = ? AND v.version = ?");
        self.one(&sql, &cells![&key.id, key.version.ordinal()], rows::record)
    }

    /// Oldest first.
    pub fn versions(&self, id: &str) -> Result<Vec<Record>> {
        let sql = format!("SELECT {RECORD} FROM {WITH_CONTENT} WHERE v.object = ? ORDER BY v.version");
        self.all(&sql, &cells![id], rows::record)
    }

    /// Those of each object oldest first.
    pub fn versions_of(&self, ids: &[&str]) -> Result<Vec<Record>> {
        if ids.is_empty() {
            return Ok(Vec::new());
        }
        let list = self.dialect().list_items("?");
        let sql =
            format!("SELECT {RECORD} FROM {WITH_CONTENT} WHERE v.object IN ({list}) ORDER BY v.object, v.version");
        self.all(&sql, &cells![&rows::to_json(&ids)?], rows::record)
    }

    /// The objects of a type with a version in `states` that links to one of `targets`, or has one of `keys` in an
    /// index column.
    pub fn linking_or_keyed(
        &self,
        type_name: &str,
        states: &[State],
        targets: &[String],
        (column, keys): (&str, &[String]),
    ) -> Result<Vec<String>> {
        let (dialect, counts) = (self.dialect(), rows::state_in("v", states));
        let hint =
            if dialect.needs_hints() { format!("INDEXED BY {}", rows::index_name(column)) } else { String::new() };
        let (column, [linked, keyed]) = (index_column(column), ["?2", "?3"].map(|list| dialect.list_items(list)));
        let sql = format!(
            "SELECT v.object FROM links l CROSS JOIN versions v
             WHERE l.target IN ({linked}) AND l.source_type = ?1 AND v.key = l.source AND {counts}
             UNION SELECT v.object FROM versions v {hint}
             WHERE v.type = ?1 AND v.{column} IS NOT NULL AND v.{column} IN ({keyed}) AND {counts}"
        );
        self.all(&sql, &cells![type_name, &rows::to_json(&targets)?, &rows::to_json(&keys)?], |row| row.text(0))
    }

    /// The ids that links lead to, and that no version has.
    pub fn missing_targets(&self) -> Result<Vec<String>> {
        let sql = "SELECT target FROM (SELECT DISTINCT target FROM links) linked
                   WHERE NOT EXISTS (SELECT 1 FROM versions WHERE object = target)";
        self.all(sql, &[], |row| row.text(0))
    }

    pub fn has_objects(&self) -> Result<bool> {
        Ok(self.number("SELECT count(*) FROM (SELECT 1 FROM versions LIMIT 1) any_row", &[])? > 0)
    }

    pub fn has_any(&self, type_name: &str) -> Result<bool> {
        let sql = "SELECT count(*) FROM (SELECT 1 FROM versions WHERE type = ? LIMIT 1) any_row";
        Ok(self.number(sql, &cells![type_name])? > 0)
    }

    pub fn holders(&self, incoming: &Incoming, limit: usize) -> Result<Vec<Holder>> {
        let (condition, mut params) = incoming.condition();
        let sql = format!(
            "SELECT {RECORD}, l.name, l.target_version FROM links l CROSS JOIN {WITH_CONTENT} {condition} LIMIT ?"
        );
        params.push(limit.into());
        self.all(&sql, &params, |row| {
            let holds = row.optional_number(RECORD_WIDTH + 1)?.map(Version::from_ordinal);
            Ok(Holder { record: rows::record(row)?, link: row.text(RECORD_WIDTH)?, holds })
        })
    }

    pub fn count_holders(&self, incoming: &Incoming) -> Result<usize> {
        let (condition, params) = incoming.condition();
        self.number(&format!("SELECT count(*) FROM links l CROSS JOIN versions v {condition}"), &params)
    }

    /// A version of another object than `except_id` that has this index key.
    pub fn key_owner(&self, type_name: &str, column: &str, key: &str, except_id: &str) -> Result<Option<Record>> {
        let sql =
            format!("SELECT key FROM versions WHERE type = ? AND {} = ? AND object != ? LIMIT 1", index_column(column));
        let owner = self.one(&sql, &cells![type_name, key, except_id], |row| row.number(0))?;
        Ok(self.load(owner.as_slice())?.pop())
    }

    /// The versions that the system has to act on by `now`, earliest first.
    pub fn due(&self, now: Timestamp, limit: usize) -> Result<Vec<VersionId>> {
        let sql = "SELECT object, version FROM versions WHERE due_at <= ? ORDER BY due_at, key LIMIT ?";
        self.all(sql, &cells![now, limit], |row| Ok(VersionId { id: row.text(0)?, version: row.version(1)? }))
    }

    /// When it next has to act on a version or a release.
    pub fn next_due(&self) -> Result<Option<Timestamp>> {
        let sql = "SELECT min(due_at) FROM (SELECT min(due_at) AS due_at FROM versions WHERE due_at IS NOT NULL
                   UNION ALL SELECT min(due_at) FROM releases WHERE due_at IS NOT NULL) earliest";
        Ok(self.one(sql, &[], |row| row.optional_time(0))?.flatten())
    }

    /// Adds versions of different objects, each newer than all others of its object.
    pub fn insert(&self, revisions: &[(&Record, &Encoded)], event: &Event) -> Result<()> {
        let mut versions = Vec::new();
        for ((record, encoded), key) in revisions.iter().zip(self.add_revisions(revisions, event)?..) {
            if record.version != Version::FIRST {
                let modifier = self.dialect().bulk_modifier();
                let sql = format!("UPDATE {modifier} versions SET newest = 0 WHERE object = ? AND newest = 1");
                self.execute(&sql, &cells![&record.id])?;
            }
            versions.push(VersionRow { key, content_sequence: key, is_newest: true, record, encoded });
        }
        self.add_versions(&versions)
    }

    /// Saves new revisions of different drafts.
    pub fn revise(&self, revisions: &[(&Record, &Encoded)], event: &Event) -> Result<()> {
        self.replace_contents(revisions, self.add_revisions(revisions, event)?)
    }

    fn add_revisions(&self, revisions: &[(&Record, &Encoded)], event: &Event) -> Result<i64> {
        let changes = revisions.iter().map(|(record, encoded)| (*record, Some(encoded.content.as_str())));
        self.add_changes(&Vec::from_iter(changes), event)
    }

    /// Saves the state and progress of a version whose content is unchanged.
    pub fn advance(&self, record: &Record, event: &Event) -> Result<()> {
        self.add_changes(&[(record, None)], event)?;
        self.save_progress(record)
    }

    /// Removes a version. Its revisions stay in the history.
    pub fn delete(&self, record: &Record, event: &Event) -> Result<()> {
        self.add_changes(&[(record, None)], event)?;
        self.remove_version(self.key_of(record)?)?;
        let sql = "UPDATE versions SET newest = 1
                   WHERE key = (SELECT key FROM versions WHERE object = ? ORDER BY version DESC LIMIT 1)";
        self.execute(sql, &cells![&record.id])
    }
}
