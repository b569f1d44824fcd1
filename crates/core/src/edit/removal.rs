//! Only a draft that was never approved, and that nothing links to, can be deleted.

use offerloom_domain::access::Operation;
use offerloom_domain::history::{DELETE, Details};
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::Record;
use offerloom_domain::{ErrorCode, Problem, Result};
use offerloom_store::Incoming;

use crate::context::Context;
use crate::rules::govern;
use crate::workflow::{self, NAMED_OBJECTS};

pub fn check(context: &Context, record: &Record) -> Result<()> {
    crate::lines::authorise(context, Operation::Delete, record, record.state)?;
    if record.state != State::InProgress || record.progress.ever_approved {
        return Err(workflow::invalid_state(context, record, Problem::new("not-deletable")));
    }
    // A reference follows its target to another version, if there is one.
    let with_references = context.store.versions(&record.id)?.len() == 1;
    let incoming =
        Incoming { id: &record.id, version: Some(record.version), with_references, states: &State::ALL, types: None };
    let holders = context.store.holders(&incoming, NAMED_OBJECTS)?;
    if holders.is_empty() {
        return govern::act(context, DELETE, record).map(drop);
    }
    let named = context.summaries(holders.iter().map(|holder| &holder.record));
    let problem = if named.is_empty() { Problem::new("used-unseen") } else { Problem::new("still-linked") };
    Err(problem.involving(named).fail(ErrorCode::Conflict))
}

pub fn delete(context: &Context, record: &Record, comment: Option<String>) -> Result<()> {
    check(context, record)?;
    if context.fills_outbox {
        crate::sync::record_deletion(context, record, comment.clone())?;
    }
    context.store.delete(record, &context.event(DELETE, Details { comment, ..Details::default() }))
}
