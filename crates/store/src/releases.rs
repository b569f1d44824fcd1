//! Releases, and the index of their versions.

use jiff::Timestamp;
use offerloom_domain::history::{Details, Event};
use offerloom_domain::object::Record;
use offerloom_domain::release::{Fate, Release};
use offerloom_domain::{Error, Result};

use crate::Transaction;
use crate::engine::cells;
use crate::rows::{self, RECORD, WITH_CONTENT};
use crate::writes::VersionRow;

/// How many versions of one type have one fate in a release.
pub struct Tally {
    pub type_name: String,
    pub fate: Fate,
    pub count: usize,
}

impl Transaction<'_> {
    pub fn release(&self, id: &str) -> Result<Option<Release>> {
        self.one("SELECT body FROM releases WHERE id = ?", &cells![id], |row| row.json(0))
    }

    /// The last created first.
    pub fn releases(&self) -> Result<Vec<Release>> {
        let mut releases: Vec<Release> = self.all("SELECT body FROM releases", &[], |row| row.json(0))?;
        releases.sort_by(|a, b| (b.created.at, &b.id).cmp(&(a.created.at, &a.id)));
        Ok(releases)
    }

    /// Those to be launched by `now`, earliest first.
    pub fn due_releases(&self, now: Timestamp) -> Result<Vec<Release>> {
        self.all("SELECT body FROM releases WHERE due_at <= ? ORDER BY due_at, id", &cells![now], |row| row.json(0))
    }

    /// In the order in which they were opened.
    pub fn release_versions(&self, id: &str) -> Result<Vec<Record>> {
        let sql = format!(
            "SELECT {RECORD} FROM release_items i CROSS JOIN {WITH_CONTENT}
             WHERE i.release_id = ? AND v.key = i.version_key ORDER BY i.version_key"
        );
        self.all(&sql, &cells![id], rows::record)
    }

    pub fn release_tally(&self, id: &str) -> Result<Vec<Tally>> {
        let sql = "SELECT v.type, i.fate, count(*) FROM release_items i CROSS JOIN versions v
                   WHERE i.release_id = ? AND v.key = i.version_key GROUP BY v.type, i.fate";
        self.all(sql, &cells![id], |row| {
            let fate = serde_json::from_value(row.text(1)?.into()).map_err(Error::storage)?;
            Ok(Tally { type_name: row.text(0)?, fate, count: row.number(2)? })
        })
    }

    /// Each other release that is still to launch or retire a version of one of its objects, with the key of that
    /// version.
    pub fn release_overlaps(&self, id: &str) -> Result<Vec<(String, i64)>> {
        let sql = "SELECT other.release_id, b.key
                   FROM release_items own CROSS JOIN versions a CROSS JOIN versions b CROSS JOIN release_items other
                   WHERE own.release_id = ?1 AND a.key = own.version_key AND b.object = a.object
                   AND other.version_key = b.key AND other.release_id != ?1 AND other.fate IN ('launch', 'retire')
                   GROUP BY other.release_id, b.key ORDER BY other.release_id, b.key";
        self.all(sql, &cells![id], |row| Ok((row.text(0)?, row.number(1)?)))
    }

    /// Saves a version whose progress no longer names the release `id`.
    pub fn leave_release(&self, id: &str, record: &Record, event: &Event) -> Result<()> {
        let sql = "DELETE FROM release_items WHERE version_key = ? AND release_id = ?";
        self.execute(sql, &cells![self.key_of(record)?, id])?;
        self.advance(record, event)
    }

    /// Makes the releases what the history says.
    pub fn rebuild_releases(&self) -> Result<()> {
        self.execute("DELETE FROM releases", &[])?;
        let entries = self.entries_where("object IS NULL AND action LIKE 'release%' ORDER BY sequence", &[])?;
        entries.iter().try_for_each(|entry| self.note_release(&entry.details))
    }

    pub(crate) fn note_release(&self, details: &Details) -> Result<()> {
        let Some(release) = &details.release else { return Ok(()) };
        let sql = "INSERT INTO releases VALUES (?, ?, ?)
                   ON CONFLICT (id) DO UPDATE SET due_at = excluded.due_at, body = excluded.body";
        self.execute(sql, &cells![&release.id, release.due_at(), &rows::to_json(release)?])
    }

    pub(crate) fn add_release_items(&self, versions: &[VersionRow]) -> Result<()> {
        let mut items = Vec::new();
        for VersionRow { key, record, .. } in versions {
            items.extend(record.progress.releases.iter().map(|(id, fate)| (*key, id, fate.to_string())));
        }
        let values = Vec::from_iter(items.iter().flat_map(|(key, id, fate)| cells![*key, *id, fate]));
        self.insert_rows("release_items", &["version_key", "release_id", "fate"], &values)
    }

    pub(crate) fn note_release_items(&self, record: &Record) -> Result<()> {
        for (id, fate) in &record.progress.releases {
            let sql = format!(
                "INSERT {} INTO release_items VALUES (?, ?, ?)
                 ON CONFLICT (version_key, release_id) DO UPDATE SET fate = excluded.fate",
                self.dialect().bulk_modifier()
            );
            self.execute(&sql, &cells![self.key_of(record)?, id, &fate.to_string()])?;
        }
        Ok(())
    }
}
