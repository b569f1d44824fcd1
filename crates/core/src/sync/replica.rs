//! The replica's half: a round of push and pull, when the next is due, and calls that need the server.

use std::io::{BufReader, BufWriter, Seek, Write};
use std::sync::Arc;
use std::time::Duration;

use jiff::{Timestamp, ToSpan};
use offerloom_domain::object::VersionId;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use parking_lot::Mutex;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::authority::{Cursor, FeedPage, PullInput, PushInput, Reset};
use super::conflicts::StoredConflict;
use super::rebase::{self, CURSOR};
use super::transport::{Transport, ask};
use super::{Command, ConnectionAddress};
use crate::Request;
use crate::jobs::Job;
use crate::tenant::Tenant;

/// How often the background thread looks whether a round is due.
pub const TICK: Duration = Duration::from_millis(100);
const POLL_MILLIS: i64 = 700;
const LONGEST_BACK_OFF_MILLIS: i64 = 60_000;
const PUSHED_COMMANDS: usize = 200;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum ConnectionState {
    #[default]
    Connecting,
    Online,
    Offline,
    /// The token is no longer valid. Signing in again keeps the outbox.
    SignedOut,
}

#[derive(Clone, Default, Serialize, JsonSchema)]
pub struct ConnectionStatus {
    #[serde(flatten)]
    pub address: ConnectionAddress,
    pub state: ConnectionState,
    #[schemars(with = "Option<String>")]
    pub last_sync: Option<Timestamp>,
    #[schemars(with = "Option<String>")]
    pub retry_at: Option<Timestamp>,
    pub problem: Option<Problem>,
    #[serde(skip)]
    failures: u32,
}

#[derive(Default, Serialize, Deserialize, JsonSchema)]
pub struct SyncOutcome {
    pub pushed: usize,
    pub pulled: usize,
    /// All that are open, not only new ones.
    pub conflicts: usize,
}

pub struct Replica {
    pub address: ConnectionAddress,
    pub(super) server: Arc<dyn Transport>,
    status: Mutex<ConnectionStatus>,
    /// One round at a time.
    turn: Mutex<()>,
}

impl Replica {
    pub fn new(address: ConnectionAddress, server: Arc<dyn Transport>) -> Self {
        let status = Mutex::new(ConnectionStatus { address: address.clone(), ..ConnectionStatus::default() });
        Self { address, server, status, turn: Mutex::default() }
    }

    pub fn status(&self) -> ConnectionStatus {
        self.status.lock().clone()
    }

    pub fn is_cut_off(&self) -> bool {
        matches!(self.status.lock().state, ConnectionState::Offline | ConnectionState::SignedOut)
    }

    fn note(&self, failure: Option<&Error>, now: Timestamp) {
        let status = &mut *self.status.lock();
        let Some(error) = failure else {
            (status.state, status.failures, status.last_sync) = (ConnectionState::Online, 0, Some(now));
            (status.retry_at, status.problem) = (None, None);
            return;
        };
        let is_signed_out = error.code == ErrorCode::Unauthenticated;
        status.state = if is_signed_out { ConnectionState::SignedOut } else { ConnectionState::Offline };
        status.problem = error.problems.first().cloned();
        let wait = (1_000 << status.failures.min(10)).min(LONGEST_BACK_OFF_MILLIS);
        // Up to a quarter less, so that laptops do not all return to a restarted server at once.
        let spread = wait * i64::from(getrandom::u32().unwrap_or(0) % 250) / 1_000;
        status.retry_at = now.checked_add((wait - spread).milliseconds()).ok();
        status.failures += 1;
    }
}

pub fn run_if_due(tenant: &Tenant) {
    let Some(replica) = &tenant.replica else { return };
    let ConnectionStatus { last_sync, retry_at, .. } = replica.status();
    let next = retry_at.map(Timestamp::as_millisecond).or(last_sync.map(|last| last.as_millisecond() + POLL_MILLIS));
    // A wait that is too long means that the clock was put back.
    if next.is_none_or(|next| !(1..=LONGEST_BACK_OFF_MILLIS).contains(&(next - tenant.now().as_millisecond()))) {
        // A failure is in the status, where the user sees it.
        run(tenant, replica, &Job::default()).ok();
    }
}

pub fn run(tenant: &Tenant, replica: &Replica, job: &Job) -> Result<SyncOutcome> {
    let _turn = replica.turn.lock();
    let outcome = round(tenant, replica, job);
    replica.note(outcome.as_ref().err(), tenant.now());
    outcome
}

fn round(tenant: &Tenant, replica: &Replica, job: &Job) -> Result<SyncOutcome> {
    let start: Cursor = tenant.store.read()?.find(CURSOR)?.unwrap_or_default();
    let waiting = push(tenant, &*replica.server)?;
    let download = Download::fetch(&*replica.server, &start, &waiting, job)?;
    let (pushed, pulled) = (download.last.receipts.len(), download.entries);
    if download.last.cursor != start || pushed > 0 {
        rebase::apply(tenant, &replica.address.user, &start, download, job)?;
    }
    Ok(SyncOutcome { pushed, pulled, conflicts: tenant.store.read()?.tally::<StoredConflict>()? })
}

/// Sends the whole outbox, in order, and gives the ids. Only a receipt takes a command out of it.
fn push(tenant: &Tenant, server: &dyn Transport) -> Result<Vec<String>> {
    let (mut sent, mut after) = (Vec::new(), String::new());
    loop {
        let batch = tenant.store.read()?.list::<Command>(&after, PUSHED_COMMANDS)?;
        let Some((last, _)) = batch.last() else { return Ok(sent) };
        after.clone_from(last);
        let commands: Vec<Command> = batch.into_iter().map(|(_, command)| command).collect();
        sent.extend(commands.iter().map(|command| command.id.clone()));
        ask::<Value>(server, "sync.push", &PushInput { commands })?;
    }
}

/// The pages of one pull. They are applied together, so that a screen never sees half of a transaction, and
/// until then all but the last wait in a temporary file.
pub struct Download {
    earlier: Option<std::fs::File>,
    pub last: FeedPage,
    pub reset: Option<Reset>,
    pub entries: usize,
}

impl Download {
    fn fetch(server: &dyn Transport, start: &Cursor, waiting: &[String], job: &Job) -> Result<Self> {
        let (mut cursor, mut earlier, mut reset, mut entries) = (start.clone(), None, None, 0);
        // A long list of ids is sent only once the end is in reach.
        let mut asks_for_receipts = waiting.len() <= PUSHED_COMMANDS;
        loop {
            let waiting = if asks_for_receipts { waiting.to_vec() } else { Vec::new() };
            let page: FeedPage = ask(server, "sync.pull", &PullInput { cursor, waiting })?;
            if page.reset.is_some() {
                (earlier, entries) = (None, 0);
                reset = reset.filter(|why| *why == Reset::History).or(page.reset);
            }
            entries += page.entries.len();
            if page.is_last() && std::mem::replace(&mut asks_for_receipts, true) {
                return Ok(Self { earlier, last: page, reset, entries });
            }
            // Storing the pages is the second half of the work.
            job.report(page.cursor.sequence as usize, 2 * page.position as usize)?;
            let file = earlier.take().map_or_else(tempfile::tempfile, Ok).map_err(Error::storage)?;
            let mut writer = BufWriter::new(&*earlier.insert(file));
            serde_json::to_writer(&mut writer, &page).map_err(Error::storage)?;
            writer.flush().map_err(Error::storage)?;
            cursor = page.cursor;
        }
    }

    pub fn each_page(&self, mut visit: impl FnMut(&FeedPage) -> Result<()>) -> Result<()> {
        if let Some(mut file) = self.earlier.as_ref() {
            file.rewind().map_err(Error::storage)?;
            let mut pages = serde_json::Deserializer::from_reader(BufReader::new(file)).into_iter();
            pages.try_for_each(|page| visit(&page.map_err(Error::storage)?))?;
        }
        visit(&self.last)
    }
}

/// Makes a call on the server, after all that waits and before the replica answers anything else.
pub fn forward(tenant: &Tenant, replica: &Replica, mut request: Request) -> Result<Value> {
    let mut meant = Vec::new();
    each_version(&mut request.input, &mut |key, _| tenant.store.read()?.get(&key).map(|found| meant.push(found)))?;
    run(tenant, replica, &Job::default())?;
    // A number that was given here may have changed hands in that round.
    let mut meant = meant.into_iter();
    each_version(&mut request.input, &mut |_, number| {
        let Some(meant) = meant.next().flatten() else { return Ok(()) };
        let now = tenant.store.read()?.versions(&meant.id)?.into_iter().find(|record| record.origin == meant.origin);
        let gone = || Problem::new("gone").text("name", meant.summary()).fail(ErrorCode::NotFound);
        *number = json!(now.ok_or_else(gone)?.version);
        Ok(())
    })?;
    let output = replica.server.call(request)?;
    // The call has taken effect, whether or not its result can be fetched now.
    run(tenant, replica, &Job::default()).ok();
    Ok(output)
}

/// Visits each `id` with a `version` in an input, with the place of that number.
fn each_version(input: &mut Value, visit: &mut dyn FnMut(VersionId, &mut Value) -> Result<()>) -> Result<()> {
    if let (true, Ok(key)) = (input.is_object(), VersionId::deserialize(&*input)) {
        visit(key, &mut input["version"])?;
    }
    match input {
        Value::Array(items) => items.iter_mut().try_for_each(|item| each_version(item, visit)),
        Value::Object(members) => members.values_mut().try_for_each(|member| each_version(member, visit)),
        _ => Ok(()),
    }
}
