//! Objects by id, by link and by filter.

use jiff::Timestamp;
use offerloom_domain::Result;
use offerloom_domain::history::Event;
use offerloom_domain::object::{Record, Version, VersionId};
use offerloom_domain::query::{Selection, Sort};
use rusqlite::params_from_iter;
use rusqlite::types::Value;

use super::SqliteTransaction;
use super::rows::{self, RECORD, RECORD_WIDTH, WITH_CONTENT};
use super::schema::index_column;
use crate::{Encoded, Holder, Incoming, Objects};

const ROWS_A_STATEMENT: usize = 128;

/// A condition on `links l` and `versions v`, with its parameters.
fn incoming_condition(incoming: &Incoming) -> (String, Vec<Value>) {
    let sql = format!(
        "l.target = ?1 AND v.key = l.source AND +v.state IN ({})
         AND iif(l.target_version IS NULL, ?3, coalesce(l.target_version = ?2, 1))
         AND (?4 IS NULL OR v.type IN (SELECT value FROM json_each(?4)))",
        rows::state_list(incoming.states)
    );
    let types = incoming.types.map(|types| serde_json::Value::from(types).to_string());
    let version = incoming.version.map(Version::ordinal);
    (sql, vec![incoming.id.to_owned().into(), version.into(), incoming.with_references.into(), types.into()])
}

impl Objects for SqliteTransaction<'_> {
    fn get(&self, key: &VersionId) -> Result<Option<Record>> {
        let sql = format!("SELECT {RECORD} FROM {WITH_CONTENT} WHERE v.object = ? AND v.version = ?");
        self.one(&sql, (&key.id, key.version.ordinal()), rows::record)
    }

    fn versions(&self, id: &str) -> Result<Vec<Record>> {
        self.all(
            &format!("SELECT {RECORD} FROM {WITH_CONTENT} WHERE v.object = ? ORDER BY v.version"),
            [id],
            rows::record,
        )
    }

    fn holders(&self, incoming: &Incoming, limit: usize) -> Result<Vec<Holder>> {
        let (condition, mut params) = incoming_condition(incoming);
        let sql = format!(
            "SELECT {RECORD}, l.name, l.target_version FROM links l CROSS JOIN {WITH_CONTENT} WHERE {condition} LIMIT ?5"
        );
        params.push(rows::bound(limit).into());
        self.all(&sql, params_from_iter(params), |row| {
            let holds = row.get::<_, Option<u32>>(RECORD_WIDTH + 1)?.map(Version::from_ordinal);
            Ok(Holder { record: rows::record(row)?, link: row.get(RECORD_WIDTH)?, holds })
        })
    }

    fn count_holders(&self, incoming: &Incoming) -> Result<usize> {
        let (condition, params) = incoming_condition(incoming);
        self.number(
            &format!("SELECT count(*) FROM links l CROSS JOIN versions v WHERE {condition}"),
            params_from_iter(params),
        )
    }

    fn select(&self, selection: &Selection, sort: &Sort, limit: usize, offset: usize) -> Result<Vec<Record>> {
        self.page(selection, sort, limit, offset)
    }

    fn scan(&self, selection: &Selection, visit: &mut dyn FnMut(Record)) -> Result<()> {
        self.visit_all(selection, visit)
    }

    fn count(&self, selection: &Selection) -> Result<usize> {
        self.total(selection)
    }

    fn key_owner(&self, type_name: &str, column: &str, key: &str, except_id: &str) -> Result<Option<Record>> {
        let sql = format!("SELECT key FROM versions WHERE type = ? AND {} = ? AND object != ?", index_column(column));
        let Some(owner) = self.one(&sql, (type_name, key, except_id), |row| row.get::<_, i64>(0))? else {
            return Ok(None);
        };
        self.one(&format!("SELECT {RECORD} FROM {WITH_CONTENT} WHERE v.key = ?"), [owner], rows::record)
    }

    fn due(&self, now: Timestamp, limit: usize) -> Result<Vec<VersionId>> {
        let sql = "SELECT object, version FROM versions WHERE due_at <= ? ORDER BY due_at, key LIMIT ?";
        self.all(sql, (now.as_millisecond(), rows::bound(limit)), |row| {
            Ok(VersionId { id: row.get(0)?, version: Version::from_ordinal(row.get(1)?) })
        })
    }

    fn insert(&self, revisions: &[(&Record, &Encoded)], event: &Event) -> Result<()> {
        revisions.chunks(ROWS_A_STATEMENT).try_for_each(|revisions| {
            let changes = revisions.iter().map(|(record, encoded)| (*record, Some(encoded.content.as_str())));
            self.add_versions(revisions, self.add_changes(changes, event)?)
        })
    }

    fn revise(&self, record: &Record, encoded: &Encoded, event: &Event) -> Result<()> {
        self.replace_content(record, encoded, self.add_changes([(record, Some(encoded.content.as_str()))], event)?)?;
        self.save_progress(record)
    }

    fn advance(&self, record: &Record, event: &Event) -> Result<()> {
        self.add_changes([(record, None)], event)?;
        self.save_progress(record)
    }

    fn delete(&self, record: &Record, event: &Event) -> Result<()> {
        self.add_changes([(record, None)], event)?;
        self.remove_version(record)
    }
}
