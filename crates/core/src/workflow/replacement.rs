//! What a launch can take off sale: the older versions of what it launches.

use std::collections::HashSet;

use offerloom_domain::Result;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::model::LinkKind;
use offerloom_domain::object::{Record, VersionId};
use offerloom_domain::rules::validity;

use super::{Plan, Why, graph};
use crate::context::Context;
use crate::rules::govern;

/// The versions in `states` that hold it, without a look where its type is nothing's part.
pub fn holders(context: &Context, record: &Record, states: &[State]) -> Result<Vec<Record>> {
    let mut links = context.configuration.types.iter().flat_map(|of| &of.links);
    let can_be_part = links.any(|link| link.kind == LinkKind::Part && link.target == record.type_name);
    if can_be_part { graph::containers(context, record, states, usize::MAX) } else { Ok(Vec::new()) }
}

/// An older version is still needed before the new one starts, and after it ends.
fn takes_over(context: &Context, new: &Record, old: &Record) -> bool {
    let has_started = validity(&new.content)[0].is_none_or(|first| first <= context.today());
    has_started && new.ends_at().is_none_or(|end| old.ends_at().is_some_and(|old_end| old_end <= end))
}

/// The active versions that `launching` replace, but for those that something else in use still holds. `leaving` go
/// off sale anyway.
pub fn replaced<'r>(
    context: &Context,
    launching: impl Iterator<Item = &'r Record>,
    leaving: &HashSet<VersionId>,
) -> Result<Vec<Record>> {
    let (mut candidates, mut going, in_use) = (Vec::new(), leaving.clone(), State::in_use());
    for new in launching {
        for old in context.store.versions(&new.id)? {
            let is_older = old.state == State::Active && old.version < new.version;
            if is_older && takes_over(context, new, &old) && going.insert(old.key()) {
                candidates.push((Vec::from_iter(holders(context, &old, &in_use)?.iter().map(Record::key)), old));
            }
        }
    }
    loop {
        let before = candidates.len();
        candidates.retain(|(users, old)| users.iter().all(|user| going.contains(user)) || !going.remove(&old.key()));
        if candidates.len() == before {
            return Ok(candidates.into_iter().map(|(_, old)| old).collect());
        }
    }
}

/// Adds them to the plan of a launch. The caller needs the right to retire them.
pub fn add(context: &Context, plan: &mut Plan) -> Result<()> {
    let launching = plan.steps.iter().filter(|step| step.action == Action::Launch).map(|step| &step.record);
    for old in replaced(context, launching, &HashSet::new())? {
        govern::act(context, &Action::Retire.to_string(), &old)?;
        plan.add(context, old, Action::Retire, Why::Replaced)?;
    }
    Ok(())
}
