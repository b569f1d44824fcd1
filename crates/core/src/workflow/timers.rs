//! What the system does by itself: timed launches and expiry.

use jiff::Timestamp;
use offerloom_domain::Result;
use offerloom_domain::history::{Details, User};
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::{Record, VersionId};

use super::{apply, graph, replacement};
use crate::context::Context;
use crate::releases;

/// `context` is the system's.
pub fn run(context: &Context) -> Result<()> {
    // After a long pause too, everything happens in the order of its times.
    for release in context.store.due_releases(context.now)? {
        run_objects(context, release.due_at().unwrap_or(context.now))?;
        releases::run_scheduled(context, release)?;
    }
    run_objects(context, context.now)
}

fn run_objects(context: &Context, until: Timestamp) -> Result<()> {
    let mut contained = Vec::new();
    for key in context.store.due(until, usize::MAX)? {
        // An earlier step may have taken it along.
        let Some(record) = still_due(context, &key)? else { continue };
        if record.state != State::Active {
            launch(context, record)?;
        } else if !expire(context, record)? {
            contained.push(key);
        }
    }
    // What held these may have expired since.
    for key in contained {
        if let Some(mut record) = still_due(context, &key)?
            && !expire(context, record.clone())?
        {
            record.progress.expiry_held = true;
            apply::save(context, record, "expiry_held", Details::default())?;
        }
    }
    Ok(())
}

fn still_due(context: &Context, key: &VersionId) -> Result<Option<Record>> {
    Ok(context.store.get(key)?.filter(|record| record.due_at().is_some_and(|at| at <= context.now)))
}

/// A launch that has become impossible is called off, and keeps its reasons for the editor to show.
fn launch(context: &Context, mut record: Record) -> Result<Record> {
    let planned = super::plan(context, record.clone(), Action::Launch, false).and_then(|mut plan| {
        if record.progress.retire_replaced {
            replacement::add(context, &mut plan)?;
        }
        Ok(plan)
    });
    match planned {
        Ok(plan) => apply::apply(context, plan, record.progress.launch.and_then(|note| note.comment)),
        Err(error) if error.is_fault() => Err(error),
        Err(error) => {
            (record.progress.launch, record.progress.launch_failure) = (None, error.problems);
            apply::save(context, record, "launch_failed", Details::default())
        }
    }
}

/// False where something active still contains it.
fn expire(context: &Context, record: Record) -> Result<bool> {
    match super::plan(context, record, Action::Expire, false) {
        Ok(plan) => apply::apply(context, plan, None).map(|_| true),
        Err(error) if error.is_fault() => Err(error),
        Err(_) => Ok(false),
    }
}

/// Expires the parts that only waited for `container` to go off sale.
pub(super) fn expire_held_parts(context: &Context, container: &Record) -> Result<()> {
    for key in container.content.parts() {
        let part = graph::fetch(context, &key)?;
        if part.progress.expiry_held {
            expire(&context.acting_as(User::system(), context.now)?, part)?;
        }
    }
    Ok(())
}
