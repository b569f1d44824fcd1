//! The server's half: running commands once each, and serving the feed.

use std::collections::BTreeMap;

use offerloom_domain::configuration::Configuration;
use offerloom_domain::history::{Entry, User};
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::Document;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::command::Command;
use super::{execute, visibility};
use crate::accounts::secrets;
use crate::context::Context;
use crate::methods::{Done, session};

const PAGE_ENTRIES: usize = 1_000;

/// What became of a command. It is written with the command's effects and kept for good, so a command is never run
/// twice, however late it is sent again.
#[derive(Serialize, Deserialize, JsonSchema)]
pub struct Receipt {
    pub hash: String,
    /// Why it was refused; empty if it was applied.
    pub problems: Vec<Problem>,
}

impl Document for Receipt {
    const KIND: &'static str = "receipt";
}

fn receipt_key(context: &Context, command_id: &str) -> String {
    secrets::hash(&format!("{} {command_id}", context.user.name))
}

#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PushInput {
    #[schemars(with = "Vec<Value>")]
    pub commands: Vec<Command>,
}

/// A refused command gets its receipt like any other, so it blocks nothing behind it.
pub fn push(context: &Context, input: PushInput) -> Result<Done> {
    for command in input.commands {
        let key = receipt_key(context, &command.id);
        if context.store.find::<Receipt>(&key)?.is_some() {
            continue;
        }
        let mut problems = match run(context, &command) {
            Err(error) if error.is_fault() => return Err(error),
            outcome => outcome.err().map(|error| error.problems).unwrap_or_default(),
        };
        if !problems.is_empty() && command.model_version != context.configuration.version {
            problems.push(Problem::new("model-changed"));
        }
        context.store.put(&key, &Receipt { hash: command.hash()?, problems })?;
    }
    Ok(Done {})
}

fn run(context: &Context, command: &Command) -> Result<()> {
    for earlier in &command.after {
        if context
            .store
            .find::<Receipt>(&receipt_key(context, earlier))?
            .is_some_and(|receipt| !receipt.problems.is_empty())
        {
            return Err(Problem::new("follows-refused").fail(ErrorCode::Conflict));
        }
    }
    // The server's clock orders the history. The laptop's, which may be wrong, is only noted.
    let mut author = context.acting_as(context.user.clone(), context.now)?;
    author.made_at = Some(command.at);
    execute::execute(&author, command)
}

/// How far a replica has read, and of which history.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Cursor {
    pub epoch: String,
    /// Stands for what its user may see.
    pub rights: String,
    pub sequence: i64,
    /// Stands for the entry at `sequence`, which catches a database that was put back without `restore`.
    pub mark: String,
}

impl Document for Cursor {
    const KIND: &'static str = "cursor";
}

#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PullInput {
    pub cursor: Cursor,
    /// The commands whose receipts are wanted with the last page.
    pub waiting: Vec<String>,
}

/// Where the history stood in the backup that was last restored.
#[derive(Serialize, Deserialize)]
pub struct Restored {
    pub position: i64,
}

impl Document for Restored {
    const KIND: &'static str = "restored";
}

/// Why a replica has to start over.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Reset {
    Rights,
    History,
}

#[derive(Serialize, Deserialize)]
pub struct Profile {
    pub configuration: Configuration,
    /// The replica's own user has the roles of its token.
    pub users: Vec<User>,
}

#[derive(Serialize, Deserialize, JsonSchema)]
pub struct FeedPage {
    pub reset: Option<Reset>,
    pub cursor: Cursor,
    /// The end of the feed.
    pub position: i64,
    /// Set where the user is sent only a part of the history, so cannot compare it with their own: up to here it
    /// is the same as before any restore.
    pub sure_until: Option<i64>,
    /// These objects are to be forgotten before `entries` are added.
    pub replaced: Vec<String>,
    #[schemars(with = "Vec<Value>")]
    pub entries: Vec<Entry>,
    #[schemars(with = "Option<Value>")]
    pub profile: Option<Profile>,
    pub receipts: BTreeMap<String, Receipt>,
}

impl FeedPage {
    pub fn is_last(&self) -> bool {
        self.cursor.sequence >= self.position
    }
}

fn mark(entry: &Entry) -> String {
    let object = entry.object.as_ref().map(|object| &object.id);
    secrets::hash(&format!("{} {} {} {object:?} {:?}", entry.sequence, entry.at, entry.action, entry.revision_id))
}

/// One snapshot gives both the entries and the receipts, so a command is either in both or in neither.
pub fn pull(context: &Context, PullInput { mut cursor, waiting }: PullInput) -> Result<FeedPage> {
    let head = context.store.head()?;
    let roles: Vec<_> =
        context.configuration.roles.iter().filter(|role| context.user.roles.contains(&role.name)).collect();
    let rights = secrets::hash(&serde_json::to_string(&roles).map_err(Error::storage)?);
    let at_cursor = if cursor.sequence > 0 { context.store.entries(cursor.sequence - 1, 1)?.pop() } else { None };
    let reset = if cursor.epoch != head.epoch || at_cursor.as_ref().map(mark).unwrap_or_default() != cursor.mark {
        Some(Reset::History)
    } else {
        (cursor.rights != rights).then_some(Reset::Rights)
    };
    if reset.is_some() {
        cursor = Cursor { epoch: head.epoch, rights, ..Cursor::default() };
    }
    let window = context.store.entries(cursor.sequence, PAGE_ENTRIES)?;
    if let Some(last) = window.last() {
        (cursor.sequence, cursor.mark) = (last.sequence, mark(last));
    }
    let has_news = reset.is_some() || window.iter().any(|entry| entry.object.is_none());
    let profile = has_news.then(|| profile(context)).transpose()?;
    let position = if window.len() < PAGE_ENTRIES { cursor.sequence } else { head.position };
    let restored =
        || Ok::<_, Error>(context.store.every::<Restored>()?.pop().map_or(head.position, |restored| restored.position));
    let sure_until = (!visibility::sees_everything(context)).then(restored).transpose()?;
    let (replaced, entries) = visibility::filter(context, window)?;
    let mut page =
        FeedPage { reset, cursor, position, sure_until, replaced, entries, profile, receipts: BTreeMap::new() };
    for id in if page.is_last() { waiting } else { Vec::new() } {
        page.receipts.extend(context.store.find(&receipt_key(context, &id))?.map(|receipt| (id, receipt)));
    }
    Ok(page)
}

fn profile(context: &Context) -> Result<Profile> {
    let mut users = session::colleagues(context)?;
    users.retain(|user| user.name != context.user.name);
    users.push(context.user.clone());
    Ok(Profile { configuration: context.configuration.clone(), users })
}
