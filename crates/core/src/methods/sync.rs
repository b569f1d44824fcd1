//! Connecting a workspace, and what its status shows.

use jiff::Timestamp;
use offerloom_domain::object::Summary;
use offerloom_domain::{ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::Serialize;

use super::{Done, NoInput};
use crate::Caller;
use crate::caller::Identity;
use crate::context::Context;
use crate::jobs::Job;
use crate::sync::authority::Cursor;
use crate::sync::conflicts::StoredConflict;
use crate::sync::{self, Command, ConnectInput, ConnectionStatus, Connections, SyncOutcome};

const LISTED: usize = 200;

#[derive(Serialize, JsonSchema)]
pub struct SyncStatus {
    /// Differs whenever something may have changed.
    stamp: String,
    waiting: usize,
    conflicts: usize,
    /// Null unless this workspace is a replica.
    connection: Option<ConnectionStatus>,
}

pub fn status(context: &Context, _: NoInput) -> Result<SyncStatus> {
    let (store, head) = (context.store, context.store.head()?);
    let mut connection = context.tenant.replica.as_ref().map(|replica| replica.status());
    connection.iter_mut().flat_map(|status| &mut status.problem).for_each(|problem| context.language.explain(problem));
    let (waiting, conflicts, cursor) = match connection {
        Some(_) => (store.tally::<Command>()?, store.tally::<StoredConflict>()?, store.every::<Cursor>()?),
        None => Default::default(),
    };
    // Whether the server is in reach decides which actions are offered.
    let is_cut_off = context.tenant.replica.as_ref().map(|replica| replica.is_cut_off());
    let stamp = crate::accounts::secrets::hash(&format!("{head:?} {cursor:?} {waiting} {conflicts} {is_cut_off:?}"));
    Ok(SyncStatus { stamp, waiting, conflicts, connection })
}

#[derive(Serialize, JsonSchema)]
pub struct WaitingChange {
    object: Summary,
    /// Shown through the message `event-<action>`.
    action: String,
    #[schemars(with = "String")]
    at: Timestamp,
}

#[derive(Serialize, JsonSchema)]
pub struct WaitingChanges {
    /// The first 200.
    items: Vec<WaitingChange>,
}

pub fn waiting(context: &Context, _: NoInput) -> Result<WaitingChanges> {
    let describe =
        |(_, command): (_, Command)| WaitingChange { action: command.action(), object: command.object, at: command.at };
    Ok(WaitingChanges { items: context.store.list("", LISTED)?.into_iter().map(describe).collect() })
}

fn connections(caller: &Caller) -> Result<&Connections> {
    caller
        .workspace()?
        .connections
        .as_ref()
        .ok_or_else(|| Problem::new("server-cannot-connect").fail(ErrorCode::InvalidState))
}

pub fn connect(caller: &Caller, input: ConnectInput) -> Result<SyncOutcome> {
    let user = if let Identity::Local { user, .. } = &caller.identity { user } else { "" };
    let job = caller.tenant.jobs.start(user, input.job.as_deref());
    connections(caller)?.connect(input, &*caller.workspace()?.standalone()?, &job)
}

pub fn disconnect(caller: &Caller, _: NoInput) -> Result<Done> {
    connections(caller)?.disconnect().map(|()| Done {})
}

pub fn now(caller: &Caller, _: NoInput) -> Result<SyncOutcome> {
    let replica =
        caller.tenant.replica.as_ref().ok_or_else(|| Problem::new("not-connected").fail(ErrorCode::InvalidState))?;
    sync::run(&caller.tenant, replica, &Job::default())
}
