//! The statements that keep a version's row, links and search entry in step.

use offerloom_domain::configuration::Configuration;
use offerloom_domain::history::{self, Entry};
use offerloom_domain::object::{Record, Version};
use offerloom_domain::{Error, Result};

use crate::engine::{Cell, cells};
use crate::rows::{self, index_column};
use crate::{Encoded, Transaction};

const VERSION_COLUMNS: &str = "key object version origin type state newest carried content_sequence \
                               created_at created_by updated_at updated_by due_at progress";

pub struct VersionRow<'a> {
    /// The sequence of the change that opened the version.
    pub key: i64,
    pub content_sequence: i64,
    pub is_newest: bool,
    pub record: &'a Record,
    pub encoded: &'a Encoded<'a>,
}

impl Transaction<'_> {
    /// Makes the versions of these objects what their history says.
    pub(crate) fn rebuild(&self, configuration: &Configuration, ids: &[&str]) -> Result<()> {
        let (ids, list) = (rows::to_json(&ids)?, self.dialect().list_items("?"));
        let stale = self
            .all(&format!("SELECT key FROM versions WHERE object IN ({list})"), &cells![&ids], |row| row.number(0))?;
        stale.into_iter().try_for_each(|key| self.remove_version(key))?;
        let entries: Vec<Entry> =
            self.entries_where(&format!("object IN ({list}) ORDER BY sequence"), &cells![&ids])?;
        let mut standing = history::fold(entries);
        // A copy meets the objects of a removed type before it meets their deletion.
        standing.retain(|version| configuration.find_type(&version.record.type_name).is_some());
        // The text index is written fastest in the order of its keys.
        standing.sort_by_key(|version| version.first_sequence);
        let encoded: Vec<Encoded> =
            standing.iter().map(|version| Encoded::new(configuration, &version.record)).collect::<Result<_>>()?;
        let rows = standing.iter().zip(&encoded).map(|(version, encoded)| VersionRow {
            key: version.first_sequence,
            content_sequence: version.content_sequence,
            is_newest: version.is_newest,
            record: &version.record,
            encoded,
        });
        self.add_versions(&rows.collect::<Vec<_>>())
    }

    pub(crate) fn add_versions(&self, versions: &[VersionRow]) -> Result<()> {
        let (mut fields, mut progress) = (Vec::new(), Vec::new());
        for version in versions {
            progress.push(rows::to_json_unless_default(&version.record.progress)?);
            for (field, _) in &version.encoded.index.keys {
                if !fields.contains(&&**field) {
                    fields.push(&**field);
                }
            }
        }
        let mut values = Vec::new();
        for (VersionRow { key, content_sequence, is_newest, record, encoded }, progress) in
            versions.iter().zip(&progress)
        {
            values.extend(cells![
                *key,
                &record.id,
                record.version.ordinal(),
                (record.origin != record.revision_id).then_some(record.origin.as_str()),
                &record.type_name,
                record.state as i64,
                *is_newest,
                record.progress.is_represented(),
                *content_sequence,
                record.created_at,
                &record.created_by,
                record.updated_at,
                &record.updated_by,
                record.due_at(),
                progress.as_deref(),
            ]);
            values.extend(fields.iter().map(|field| Cell::from(encoded.index.key(field))));
        }
        let index_columns: Vec<String> = fields.iter().map(|field| index_column(field)).collect();
        let columns: Vec<&str> = VERSION_COLUMNS.split(' ').chain(index_columns.iter().map(String::as_str)).collect();
        self.insert_rows("versions", &columns, &values)?;
        self.add_release_items(versions)?;
        self.add_links(versions)?;
        self.add_words(versions)
    }

    /// For drafts. A column that a statement names is indexed again even if its value stays, so only those are named
    /// that may have changed.
    pub(crate) fn replace_contents(&self, revisions: &[(&Record, &Encoded)], first_sequence: i64) -> Result<()> {
        let is_unknown = revisions.iter().any(|(_, encoded)| encoded.difference.is_none());
        let all_fields = if is_unknown { self.indexed_fields()? } else { Vec::new() };
        let (mut searched, mut linked) = (Vec::new(), Vec::new());
        for (&(record, encoded), content_sequence) in revisions.iter().zip(first_sequence..) {
            let fields = encoded.difference.as_ref().map_or(&all_fields, |difference| &difference.columns);
            let columns: String = fields.iter().map(|field| format!(", {} = ?", index_column(field))).collect();
            let progress = rows::to_json_unless_default(&record.progress)?;
            let mut params =
                cells![content_sequence, &record.origin, record.updated_at, &record.updated_by, progress.as_deref()]
                    .to_vec();
            params.extend(fields.iter().map(|field| Cell::from(encoded.index.key(field))));
            params.extend(cells![&record.id, record.version.ordinal()]);
            let sql = format!(
                "UPDATE {} versions SET content_sequence = ?, origin = ?, updated_at = ?, updated_by = ?, progress = ?
                 {columns} WHERE object = ? AND version = ?",
                self.dialect().bulk_modifier()
            );
            self.execute(&sql, &params)?;
            self.note_release_items(record)?;
            let (in_words, in_links) =
                encoded.difference.as_ref().map_or((true, true), |own| (own.in_words, own.in_links));
            let row = || {
                Ok::<_, Error>(VersionRow {
                    key: self.key_of(record)?,
                    content_sequence,
                    is_newest: false,
                    record,
                    encoded,
                })
            };
            searched.extend((in_words || self.dialect().searches_values()).then(row).transpose()?);
            linked.extend(in_links.then(row).transpose()?);
        }
        self.remove_rows("links", "source", &linked)?;
        self.add_links(&linked)?;
        self.remove_rows("search", "rowid", &searched)?;
        self.add_words(&searched)
    }

    fn remove_rows(&self, table: &str, column: &str, versions: &[VersionRow]) -> Result<()> {
        if versions.is_empty() {
            return Ok(());
        }
        let keys = Vec::from_iter(versions.iter().map(|version| Cell::from(version.key)));
        self.execute(&format!("DELETE FROM {table} WHERE {column} IN ({})", vec!["?"; keys.len()].join(",")), &keys)
    }

    pub(crate) fn save_progress(&self, record: &Record) -> Result<()> {
        let sql = "UPDATE versions SET state = ?, carried = ?, updated_at = ?, updated_by = ?, due_at = ?, progress = ?
                   WHERE object = ? AND version = ?";
        let progress = rows::to_json_unless_default(&record.progress)?;
        let params = cells![
            record.state as i64,
            record.progress.is_represented(),
            record.updated_at,
            &record.updated_by,
            record.due_at(),
            progress.as_deref(),
            &record.id,
            record.version.ordinal(),
        ];
        self.execute(sql, &params)?;
        self.note_release_items(record)
    }

    pub(crate) fn remove_version(&self, key: i64) -> Result<()> {
        self.execute("DELETE FROM links WHERE source = ?", &cells![key])?;
        self.execute("DELETE FROM search WHERE rowid = ?", &cells![key])?;
        self.execute("DELETE FROM release_items WHERE version_key = ?", &cells![key])?;
        self.execute("DELETE FROM versions WHERE key = ?", &cells![key])
    }

    pub(crate) fn key_of(&self, record: &Record) -> Result<i64> {
        let sql = "SELECT key FROM versions WHERE object = ? AND version = ?";
        let key = self.one(sql, &cells![&record.id, record.version.ordinal()], |row| row.number(0))?;
        key.ok_or_else(|| Error::storage(format!("{} is not stored", record.summary())))
    }

    fn add_links(&self, versions: &[VersionRow]) -> Result<()> {
        let mut links = Vec::new();
        for version in versions {
            for (name, targets) in &version.record.content.links {
                links.extend(targets.iter().flat_map(|to| {
                    cells![version.key, &version.record.type_name, name, &to.id, to.version.map(Version::ordinal)]
                }));
            }
        }
        self.insert_rows("links", &["source", "source_type", "name", "target", "target_version"], &links)
    }

    fn add_words(&self, versions: &[VersionRow]) -> Result<()> {
        if versions.is_empty() {
            return Ok(());
        }
        self.0.add_search_entries(&versions.iter().map(|version| (version.key, version.encoded)).collect::<Vec<_>>())
    }
}
