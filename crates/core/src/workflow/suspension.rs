//! Suspension spreads to all that contain an object, and ends for them when the object is launched again.

use std::collections::HashSet;

use offerloom_domain::Result;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::{Cascade, Record, VersionId};
use offerloom_domain::query::{Filter, Selection};

use super::{Plan, Why, graph};
use crate::context::Context;

pub(super) fn plan(context: &Context, plan: &mut Plan, root: &Record, with_parts: bool) -> Result<()> {
    for container in graph::active_ancestors(context, vec![root.clone()], usize::MAX)? {
        plan.add(context, container, Action::Suspend, Why::Container)?;
    }
    if !with_parts {
        return Ok(());
    }
    let mut moving: Vec<Record> = plan.steps.iter().map(|step| step.record.clone()).collect();
    let parts = graph::parts(context, root)?;
    let own_ids: HashSet<String> = parts.iter().chain(&moving).map(|record| record.id.clone()).collect();
    let in_use = State::in_use();
    let needed_by = |part: &Record| {
        let mut users = graph::containers(context, part, &in_use, usize::MAX)?;
        // The next draft of the same object is not "something else".
        users.retain(|user| user.state == State::Active || !own_ids.contains(&user.id));
        Ok(users)
    };
    let unshared = graph::followers(&mut moving, parts, needed_by)?;
    unshared.into_iter().try_for_each(|part| plan.add(context, part, Action::Suspend, Why::Part))
}

/// Adds what comes back with the launches in `plan`. `needed` are their own suspended parts, already checked.
pub(super) fn plan_returns(context: &Context, plan: &mut Plan, needed: Vec<Record>) -> Result<()> {
    // Only what has been on sale before can have taken anything along, or be waited for.
    if needed.is_empty() && plan.steps.iter().all(|step| step.record.progress.launched_revision.is_none()) {
        return Ok(());
    }
    let mut active: HashSet<VersionId> = plan.steps.iter().map(|step| step.record.key()).collect();
    let mut waiting = Vec::new();
    for object_type in &context.configuration.types {
        let suspended = Selection::all_versions(&object_type.name, Filter::States(vec![State::Suspended]));
        context.store.scan(&suspended, &mut |record| match &record.progress.cascade {
            Some(Cascade::With(cause)) if active.contains(cause) => waiting.push(record),
            Some(Cascade::Released) => waiting.push(record),
            _ => {}
        })?;
    }
    loop {
        let (before, mut blocked) = (active.len(), Vec::new());
        for record in waiting {
            let parts = graph::direct_parts(context, &record.content)?;
            if parts.iter().all(|part| part.state == State::Active || active.contains(&part.key())) {
                active.insert(record.key());
                plan.add(context, record, Action::Reinstate, Why::Returns)?;
            } else {
                blocked.push(record);
            }
        }
        waiting = blocked;
        if active.len() == before {
            break;
        }
    }
    waiting.retain(|record| record.progress.cascade != Some(Cascade::Released));
    plan.held_back = waiting;
    Ok(())
}
