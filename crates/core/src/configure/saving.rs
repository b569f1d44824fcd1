//! Writes migrated versions, and keeps their approvals valid.

use offerloom_domain::Result;
use offerloom_domain::history::{Details, MIGRATE};
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::Record;
use offerloom_domain::query::{Filter, Selection};

use crate::context::Context;
use crate::workflow::{graph, review};

pub fn save(after: &Context, records: &[Record]) -> Result<()> {
    after.store.migrate(records, &after.event(MIGRATE, Details::default()))?;
    after.store.reindex(after.configuration, &Vec::from_iter(records.iter().map(|record| record.id.clone())))
}

/// An approval lists the parts in the order of their links, and a part in the queue is reached through its container.
pub fn settle_progress(after: &Context) -> Result<()> {
    let (mut records, states) = (Vec::new(), [&State::LAUNCHABLE[..], &[State::PendingApproval]].concat());
    for of in &after.configuration.types {
        after.store.scan(&Selection::all_versions(&of.name, Filter::States(states.clone())), &mut |record| {
            records.push(record)
        })?;
    }
    for mut record in records {
        let (old, revisions) = (record.progress.clone(), review::revisions(after, &record)?);
        if revisions.iter().all(|revision| old.approved_revisions.contains(revision)) {
            record.progress.approved_revisions = revisions;
        }
        record.progress.carried &= !graph::containers(after, &record, &states, 1)?.is_empty();
        if record.progress != old {
            save(after, &[record])?;
        }
    }
    Ok(())
}
