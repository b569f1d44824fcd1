//! Small JSON records beside the catalogue: users, tokens, receipts, a replica's outbox.

use jiff::Timestamp;
use offerloom_domain::Result;
use offerloom_domain::history::User;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::engine::cells;
use crate::{Transaction, rows};

pub trait Document: Serialize + DeserializeOwned {
    /// Stored with each document, so it never changes.
    const KIND: &'static str;

    /// After this it is swept away. Readers that care check it themselves.
    fn expires_at(&self) -> Option<Timestamp> {
        None
    }
}

impl Document for User {
    const KIND: &'static str = "user";
}

impl Transaction<'_> {
    pub fn find<D: Document>(&self, key: &str) -> Result<Option<D>> {
        self.one("SELECT body FROM documents WHERE kind = ? AND key = ?", &cells![D::KIND, key], |row| row.json(0))
    }

    /// With their keys, in the order of those, starting above `after`.
    pub fn list<D: Document>(&self, after: &str, limit: usize) -> Result<Vec<(String, D)>> {
        let sql = "SELECT key, body FROM documents WHERE kind = ? AND key > ? ORDER BY key LIMIT ?";
        self.all(sql, &cells![D::KIND, after, limit], |row| Ok((row.text(0)?, row.json(1)?)))
    }

    pub fn every<D: Document>(&self) -> Result<Vec<D>> {
        Ok(self.list("", usize::MAX)?.into_iter().map(|(_, document)| document).collect())
    }

    pub fn tally<D: Document>(&self) -> Result<usize> {
        self.number("SELECT count(*) FROM documents WHERE kind = ?", &cells![D::KIND])
    }

    pub fn put<D: Document>(&self, key: &str, document: &D) -> Result<()> {
        let sql = "INSERT INTO documents VALUES (?, ?, ?, ?)
                   ON CONFLICT (kind, key) DO UPDATE SET body = excluded.body, expires_at = excluded.expires_at";
        self.execute(sql, &cells![D::KIND, key, &rows::to_json(document)?, document.expires_at()])
    }

    pub fn remove<D: Document>(&self, key: &str) -> Result<()> {
        self.execute("DELETE FROM documents WHERE kind = ? AND key = ?", &cells![D::KIND, key])
    }

    pub fn remove_every<D: Document>(&self) -> Result<()> {
        self.execute("DELETE FROM documents WHERE kind = ?", &cells![D::KIND])
    }

    pub fn sweep(&self, now: Timestamp) -> Result<()> {
        self.execute("DELETE FROM documents WHERE expires_at < ?", &cells![now])
    }
}
