//! Users, their tokens and private state, and replies kept for retries.

use jiff::Timestamp;
use offerloom_domain::Result;
use offerloom_domain::history::User;

use super::{SqliteTransaction, rows};
use crate::{Accounts, Reply, Token};

impl Accounts for SqliteTransaction<'_> {
    fn users(&self) -> Result<Vec<User>> {
        self.all("SELECT body FROM users ORDER BY name", [], |row| rows::json(row, 0))
    }

    fn user(&self, name: &str) -> Result<Option<User>> {
        self.one("SELECT body FROM users WHERE name = ?", [name], |row| rows::json(row, 0))
    }

    fn put_user(&self, user: &User) -> Result<()> {
        self.execute("REPLACE INTO users VALUES (?, ?)", (&user.name, rows::to_json(user)?)).map(drop)
    }

    fn token(&self, hash: &str) -> Result<Option<Token>> {
        let sql = "SELECT user, roles FROM tokens WHERE hash = ?";
        self.one(sql, [hash], |row| Ok(Token { user: row.get(0)?, roles: rows::json(row, 1)? }))
    }

    fn add_token(&self, hash: &str, token: &Token, at: Timestamp) -> Result<()> {
        let params = (hash, &token.user, rows::to_json(&token.roles)?, at.as_millisecond());
        self.execute("INSERT INTO tokens VALUES (?, ?, ?, ?)", params).map(drop)
    }

    fn user_state(&self, user: &str, key: &str) -> Result<Option<String>> {
        self.one("SELECT value FROM user_state WHERE user = ? AND key = ?", (user, key), |row| row.get(0))
    }

    fn set_user_state(&self, user: &str, key: &str, value: Option<&str>) -> Result<()> {
        match value {
            Some(value) => self.execute("REPLACE INTO user_state VALUES (?, ?, ?)", (user, key, value)),
            None => self.execute("DELETE FROM user_state WHERE user = ? AND key = ?", (user, key)),
        }
        .map(drop)
    }

    fn reply(&self, user: &str, key: &str) -> Result<Option<Reply>> {
        let sql = "SELECT request_hash, body FROM replies WHERE user = ? AND key = ?";
        self.one(sql, (user, key), |row| Ok(Reply { request_hash: row.get(0)?, body: row.get(1)? }))
    }

    fn add_reply(&self, user: &str, key: &str, reply: &Reply, at: Timestamp) -> Result<()> {
        let params = (user, key, &reply.request_hash, &reply.body, at.as_millisecond());
        self.execute("INSERT INTO replies VALUES (?, ?, ?, ?, ?)", params).map(drop)
    }

    fn forget_replies(&self, before: Timestamp) -> Result<()> {
        self.execute("DELETE FROM replies WHERE at < ?", [before.as_millisecond()]).map(drop)
    }
}
