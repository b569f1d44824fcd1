//! One tenant's storage. The traits speak of records and filters; each engine owns its SQL.

mod sqlite;

use jiff::Timestamp;
use offerloom_domain::configuration::Configuration;
use offerloom_domain::content::Content;
use offerloom_domain::history::{AuditEntry, Event, User};
use offerloom_domain::index::{self, IndexEntry};
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::{Record, Summary, Version, VersionId};
use offerloom_domain::query::{Selection, Sort};
use offerloom_domain::{Error, Result};

pub use sqlite::{FORMAT_VERSION, SqliteStore};

pub trait Store: Send + Sync {
    /// A consistent snapshot that blocks no writer.
    fn read(&self) -> Result<Box<dyn Transaction + '_>>;
    /// Writers take turns, so what one has read stays true until it commits.
    fn write(&self) -> Result<Box<dyn Transaction + '_>>;
}

/// Dropped without a commit, it leaves nothing behind.
pub trait Transaction: Objects + History + Accounts {
    /// Durable once it returns.
    fn commit(self: Box<Self>) -> Result<()>;

    /// None in a store that has not been set up.
    fn configuration_version(&self) -> Result<Option<u32>>;
    fn configuration(&self) -> Result<Configuration>;
    /// Adds a version, and the index columns that it needs.
    fn add_configuration(&self, configuration: &Configuration) -> Result<()>;
}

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
}

impl<'a> Encoded<'a> {
    pub fn new(configuration: &'a Configuration, record: &Record) -> Result<Self> {
        let index = index::entry(configuration, configuration.object_type(&record.type_name)?, &record.content);
        let mut content = Vec::with_capacity(1024);
        serde_json::to_writer(&mut content, &record.content).map_err(Error::storage)?;
        Ok(Self { index, content: String::from_utf8(content).map_err(Error::storage)? })
    }
}

/// Each write also stores the index, the links and the audit entry, whose sequence is the change feed.
pub trait Objects {
    fn get(&self, key: &VersionId) -> Result<Option<Record>>;
    /// Oldest first.
    fn versions(&self, id: &str) -> Result<Vec<Record>>;
    fn holders(&self, incoming: &Incoming, limit: usize) -> Result<Vec<Holder>>;
    fn count_holders(&self, incoming: &Incoming) -> Result<usize>;
    fn select(&self, selection: &Selection, sort: &Sort, limit: usize, offset: usize) -> Result<Vec<Record>>;
    /// Visits every match, in no order and without holding them all.
    fn scan(&self, selection: &Selection, visit: &mut dyn FnMut(Record)) -> Result<()>;
    fn count(&self, selection: &Selection) -> Result<usize>;
    /// A version of another object than `except_id` that has this index key.
    fn key_owner(&self, type_name: &str, column: &str, key: &str, except_id: &str) -> Result<Option<Record>>;
    /// The versions that the system has to act on by `now`, earliest first.
    fn due(&self, now: Timestamp, limit: usize) -> Result<Vec<VersionId>>;

    /// Adds versions of different objects, each newer than all others of its object.
    fn insert(&self, revisions: &[(&Record, &Encoded)], event: &Event) -> Result<()>;
    /// Saves a new revision of a version.
    fn revise(&self, record: &Record, encoded: &Encoded, event: &Event) -> Result<()>;
    /// Saves the state and progress of a version whose content is unchanged.
    fn advance(&self, record: &Record, event: &Event) -> Result<()>;
    /// Removes a version. Its revisions stay in the history.
    fn delete(&self, record: &Record, event: &Event) -> Result<()>;
}

pub trait History {
    /// Records a change that concerns no object.
    fn log(&self, event: &Event) -> Result<()>;
    /// Newest first, starting below the sequence `before`.
    fn audit(&self, id: Option<&str>, before: Option<i64>, limit: usize) -> Result<Vec<AuditEntry>>;
    fn revision(&self, id: &str, revision_id: &str) -> Result<Option<(Summary, Content)>>;
    /// Deleted versions count, so that no number is used twice.
    fn highest_version(&self, id: &str) -> Result<Option<Version>>;
}

pub struct Token {
    pub user: String,
    pub roles: Vec<String>,
}

/// What a write answered, kept so that a retry gets the same answer.
pub struct Reply {
    pub request_hash: String,
    pub body: String,
}

pub trait Accounts {
    fn users(&self) -> Result<Vec<User>>;
    fn user(&self, name: &str) -> Result<Option<User>>;
    fn put_user(&self, user: &User) -> Result<()>;

    fn token(&self, hash: &str) -> Result<Option<Token>>;
    fn add_token(&self, hash: &str, token: &Token, at: Timestamp) -> Result<()>;

    fn user_state(&self, user: &str, key: &str) -> Result<Option<String>>;
    fn set_user_state(&self, user: &str, key: &str, value: Option<&str>) -> Result<()>;

    fn reply(&self, user: &str, key: &str) -> Result<Option<Reply>>;
    fn add_reply(&self, user: &str, key: &str, reply: &Reply, at: Timestamp) -> Result<()>;
    fn forget_replies(&self, before: Timestamp) -> Result<()>;
}
