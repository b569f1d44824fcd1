//! Going on sale, now or at a set time. What launches is exactly what was approved.

use jiff::Timestamp;
use offerloom_domain::history::{Details, User};
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::{Note, Record};
use offerloom_domain::{Error, ErrorCode, Problem, Result};

use super::{Order, Plan, Why, apply, graph, review, suspension};
use crate::context::Context;
use crate::rules::govern;

/// A time this recent is "now" on a clock that runs a little behind.
const JUST_NOW_MILLIS: i64 = 60_000;

/// The unlaunched parts of `root`, if nothing keeps them from launching with it.
fn ready_parts(context: &Context, root: &Record) -> Result<Vec<Record>> {
    let mut parts = graph::parts(context, root)?;
    let approved = &root.progress.approved_revisions;
    // Compared place by place, since a replica chooses its own revision ids and could repeat another object's.
    let is_as_approved = parts.iter().map(|part| &part.revision_id).eq(approved.iter().skip(1));
    let changed: Vec<_> =
        parts.iter().filter(|part| !approved.contains(&part.revision_id)).map(Record::summary).collect();
    parts.retain(|part| part.state != State::Active);
    let mut problems = review::blocking_parts(context, Some(root.key()), &parts, &[]);
    if problems.is_empty() && !is_as_approved {
        problems.push(Problem::new("approval-outdated").about(root.summary()).involving(changed));
    }
    problems.extend(parts.iter().chain([root]).filter_map(|record| review::ended(context, record)));
    Error::unless_empty(ErrorCode::InvalidState, problems)?;
    Ok(parts)
}

pub(super) fn plan_validation(context: &Context, plan: &mut Plan, root: &Record) -> Result<()> {
    let mut approved = ready_parts(context, root)?.into_iter().filter(|part| part.state == State::Approved);
    approved.try_for_each(|part| plan.add(context, part, Action::Validate, Why::Part))
}

pub(super) fn plan(context: &Context, plan: &mut Plan, root: &Record) -> Result<()> {
    let (launching, returning): (Vec<Record>, Vec<Record>) =
        ready_parts(context, root)?.into_iter().partition(|part| part.state.is_launchable());
    if context.configuration.settings.strict_links && root.state != State::ValidateForLaunch && !launching.is_empty() {
        let problem = Problem::new("strict-validate-first").involving(launching.iter().map(Record::summary).collect());
        return Err(problem.fail(ErrorCode::InvalidState));
    }
    launching.into_iter().try_for_each(|part| plan.add(context, part, Action::Launch, Why::Part))?;
    suspension::plan_returns(context, plan, returning)
}

/// A version in a release launches with that, or with another that it is in.
pub(super) fn check_unpledged(context: &Context, record: &Record) -> Result<()> {
    let mut awaited = record.progress.awaited_releases();
    let Some(first) = record.progress.awaited_releases().next() else { return Ok(()) };
    if context.release.is_some_and(|own| awaited.any(|id| *id == own.id)) {
        return Ok(());
    }
    let name = context.store.release(first)?.map(|release| release.name).unwrap_or_default();
    Err(Problem::new("launches-with-release")
        .about(record.summary())
        .text("release", name)
        .fail(ErrorCode::InvalidState))
}

/// Launches what has just been approved, where its policy says so. If that cannot be, it keeps the reasons.
pub(super) fn automatically(context: &Context, mut record: Record) -> Result<Record> {
    let is_wanted = context.configuration.workflow.policy(&record.type_name).launch_automatically;
    // Only an authority puts things on sale; a replica sees the launch with its next pull.
    if !is_wanted
        || record.progress.awaited_releases().next().is_some()
        || record.state != State::Approved
        || context.tenant.replica.is_some()
    {
        return Ok(record);
    }
    let system = context.acting_as(User::system(), context.now)?;
    let attempt = |record: &Record, action| {
        let plan = super::plan(&system, record.clone(), action, false)?;
        // No rule binds the system, so they are asked about the person who set it off.
        let mut own = plan.steps.iter().filter(|step| step.why != Why::Returns);
        own.try_for_each(|step| govern::act(context, &action.to_string(), &step.record).map(drop))?;
        apply::apply(&system, plan, None)
    };
    let first = context.configuration.settings.strict_links.then_some(Action::Validate);
    for action in first.into_iter().chain([Action::Launch]) {
        match attempt(&record, action) {
            Ok(moved) => record = moved,
            Err(error) if error.is_fault() => return Err(error),
            Err(error) => {
                record.progress.launch_failure = error.problems;
                return apply::save(&system, record, "launch_failed", Details::default());
            }
        }
    }
    Ok(record)
}

pub fn is_now(context: &Context, at: Timestamp) -> bool {
    (0..=JUST_NOW_MILLIS).contains(&(context.now.as_millisecond() - at.as_millisecond()))
}

pub(super) fn schedule(
    context: &Context,
    mut record: Record,
    at: Timestamp,
    Order { comment, retire_replaced, .. }: Order,
) -> Result<Record> {
    if at < context.now {
        return Err(Problem::new("time-in-past").at("at").invalid());
    }
    if record.ends_at().is_some_and(|end| end <= at) {
        return Err(Problem::new("launch-after-end").about(record.summary()).at("at").invalid());
    }
    record.progress.launch = Some(Note { at, ..context.note(comment.clone()) });
    record.progress.retire_replaced = retire_replaced;
    record.progress.launch_failure.clear();
    apply::save(context, record, "schedule", Details { comment, launch_at: Some(at), ..Details::default() })
}

pub fn unschedule(context: &Context, mut record: Record, comment: Option<String>) -> Result<Record> {
    // Whoever may launch it may call that off, whether or not the launch would succeed.
    Plan::default().add(context, record.clone(), Action::Launch, Why::Chosen)?;
    if record.progress.launch.take().is_none() {
        return Err(super::invalid_state(context, &record, Problem::new("not-scheduled")));
    }
    apply::save(context, record, "unschedule", Details { comment, ..Details::default() })
}
