//! Submitting, approving, and the ways back. An object's unlaunched parts travel with it.

use std::collections::HashSet;

use offerloom_domain::access::Power;
use offerloom_domain::content::Content;
use offerloom_domain::history::Entry;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::model::VALID_TO;
use offerloom_domain::object::{Cascade, Note, Record, Version, VersionId};
use offerloom_domain::{Error, ErrorCode, Problem, Result};

use super::{Plan, Why, graph};
use crate::accounts::secrets;
use crate::configure::older;
use crate::context::Context;
use crate::rules::composition;
use crate::sync;

/// The revisions that an approval of `record` covers: its own and those of all its parts.
pub fn revisions(context: &Context, record: &Record) -> Result<Vec<String>> {
    let parts = graph::parts(context, record)?.into_iter().map(|part| part.revision_id);
    Ok([record.revision_id.clone()].into_iter().chain(parts).collect())
}

pub fn fingerprint(context: &Context, record: &Record) -> Result<String> {
    Ok(secrets::hash(&revisions(context, record)?.join(" ")))
}

/// The same for what the caller is shown of it.
pub fn seen_fingerprint(context: &Context, record: &Record) -> Result<String> {
    let parts = graph::visible_parts(context, record)?.into_iter().map(|part| part.revision_id);
    Ok(secrets::hash(&Vec::from_iter([record.revision_id.clone()].into_iter().chain(parts)).join(" ")))
}

/// `reviewed` is the fingerprint of what the approver saw, where they gave one.
pub fn check_unchanged(context: &Context, record: &Record, reviewed: Option<&String>) -> Result<()> {
    match reviewed {
        Some(reviewed) if *reviewed != seen_fingerprint(context, record)? => {
            Err(Problem::new("changed-since-review").about(record.summary()).fail(ErrorCode::Conflict))
        }
        _ => Ok(()),
    }
}

/// Whether an approval with this fingerprint is for the present revisions. A replica that lacks some cannot tell,
/// and takes it to be.
pub fn still_covers(context: &Context, record: &Record, reviewed: &str) -> Result<bool> {
    Ok(sync::is_partial(context) || reviewed == fingerprint(context, record)?)
}

/// What a draft still lacks for submission.
fn lacks(context: &Context, record: &Record) -> Result<Vec<Problem>> {
    let object_type = context.type_of(record)?;
    let known = if sync::is_partial(context) { &context.access.view_of(object_type) } else { object_type };
    let unmet = known.requirements().into_iter().filter(|item| item.needed && !record.content.meets(item));
    let problems = unmet.map(|item| {
        let path =
            item.any_of.first().map(|name| object_type.link(name).map_or(name.clone(), |_| format!("links.{name}")));
        Problem { path, ..Problem::new("incomplete").label("missing", &item.label).about(record.summary()) }
    });
    Ok(problems.chain(ended(context, record)).chain(composition::objections(context, record)?).collect())
}

pub(super) fn ended(context: &Context, record: &Record) -> Option<Problem> {
    let problem = || Problem::new("already-ended").about(record.summary()).at(VALID_TO);
    record.ends_at().is_some_and(|end| end <= context.now).then(problem)
}

/// The parts whose state keeps `root` from moving on. `travelling` are the states that move with it or need not.
pub(super) fn blocking_parts(
    context: &Context,
    root: Option<VersionId>,
    parts: &[Record],
    travelling: &[State],
) -> Vec<Problem> {
    let is_here = |cause: &VersionId| root.as_ref() == Some(cause) || parts.iter().any(|part| part.key() == *cause);
    let returns_with_root = |part: &Record| match &part.progress.cascade {
        Some(Cascade::With(cause)) => is_here(cause),
        released => released.is_some(),
    };
    let code = |part: &Record| match part.state {
        State::Suspended if returns_with_root(part) => None,
        state if !(state.is_launchable() || travelling.contains(&state)) => Some("part-not-ready"),
        state if context.configuration.settings.strict_links && state != State::ValidateForLaunch => {
            Some("strict-part")
        }
        _ => None,
    };
    parts.iter().filter_map(|part| Some(Problem::new(code(part)?).about(part.summary()))).collect()
}

/// What keeps these unlaunched parts from being submitted with `root`.
pub fn unready_parts(context: &Context, root: Option<VersionId>, parts: &[Record]) -> Result<Vec<Problem>> {
    let mut problems = blocking_parts(context, root, parts, &[State::InProgress, State::PendingApproval]);
    for part in parts.iter().filter(|part| part.state == State::InProgress) {
        problems.extend(lacks(context, part)?.into_iter().map(|problem| Problem { path: None, ..problem }));
    }
    Ok(problems)
}

pub(super) fn plan_submission(context: &Context, plan: &mut Plan, root: &Record) -> Result<()> {
    let parts = graph::unlaunched_parts(context, &root.content)?;
    let problems = [lacks(context, root)?, unready_parts(context, Some(root.key()), &parts)?].concat();
    Error::unless_empty(ErrorCode::ValidationFailed, problems)?;
    for part in parts.iter().filter(|part| part.state == State::InProgress) {
        plan.add(context, part.clone(), Action::Submit, Why::Part)?;
    }
    if root.state == State::Approved {
        add_carried_parts(context, plan, root, parts.clone(), Action::Resubmit)?;
    }
    // A part is listed through its container only if that container waits in the queue too.
    let waiting = parts.iter().filter(|part| part.state == State::PendingApproval);
    let pending = plan.steps.iter().map(|step| &step.record).chain(waiting);
    let held: HashSet<VersionId> = pending.flat_map(|record| record.content.parts()).collect();
    plan.steps.iter_mut().for_each(|step| step.record.progress.carried = held.contains(&step.record.key()));
    Ok(())
}

pub(super) fn plan_approval(context: &Context, plan: &mut Plan, root: &Record) -> Result<()> {
    let parts = graph::unlaunched_parts(context, &root.content)?;
    for part in parts.iter().filter(|part| part.state == State::PendingApproval) {
        plan.add(context, part.clone(), Action::Approve, Why::Part)?;
    }
    let is_mine = |note: &Note| note.by == context.user.name || context.principal.as_ref() == Some(&note.by);
    let is_own = |record: &&Record| record.progress.submitted.as_ref().is_some_and(is_mine);
    if !context.configuration.settings.allow_self_approval
        && let Some(own) = plan.steps.iter().map(|step| &step.record).find(is_own)
    {
        return Err(Problem::new("own-submission").about(own.summary()).fail(ErrorCode::Forbidden));
    }
    Error::unless_empty(
        ErrorCode::InvalidState,
        blocking_parts(context, Some(root.key()), &parts, &[State::PendingApproval]),
    )
}

/// Withdraw, reject and rework.
pub(super) fn plan_return(context: &Context, plan: &mut Plan, root: &Record) -> Result<()> {
    let action = plan.steps[0].action;
    let submitter = root.progress.submitted.as_ref().map(|note| &note.by);
    let is_author = submitter == Some(&context.user.name) || root.created_by == context.user.name;
    if action == Action::Withdraw && !is_author && !context.access.has(Power::Administer) {
        return Err(Problem::new("not-the-author").fail(ErrorCode::Forbidden));
    }
    if root.state == State::Suspended {
        return Ok(());
    }
    if root.state == State::PendingApproval && root.progress.carried {
        let containers = graph::containers(context, root, &[State::PendingApproval], super::NAMED_OBJECTS)?;
        let problem = Problem::new("submitted-as-part").about(root.summary());
        return Err(problem.involving(containers.iter().map(Record::summary).collect()).fail(ErrorCode::InvalidState));
    }
    add_carried_parts(context, plan, root, graph::unlaunched_parts(context, &root.content)?, action)
}

/// Adds the parts that came along with `root`, unless something else in the same state still needs them.
fn add_carried_parts(
    context: &Context,
    plan: &mut Plan,
    root: &Record,
    mut parts: Vec<Record>,
    action: Action,
) -> Result<()> {
    parts.retain(|part| part.state == root.state && part.progress.carried);
    let needed_by = |part: &Record| match root.state {
        State::Rejected => Ok(Vec::new()),
        state => graph::containers(context, part, &[state], usize::MAX),
    };
    let followers = graph::followers(&mut vec![root.clone()], parts, needed_by)?;
    followers.into_iter().try_for_each(|part| plan.add(context, part, action, Why::Part))
}

/// Its own launched revision if it is being reworked, or else that of the version that customers know best.
pub fn last_on_sale(context: &Context, record: &Record) -> Result<Option<(Version, Content)>> {
    let launched =
        context.store.versions(&record.id)?.into_iter().filter(|other| other.progress.launched_revision.is_some());
    let nearest = launched.max_by_key(|other| {
        let is_source = Some(other.version) == record.progress.based_on;
        let is_live = other.state == State::Active;
        (other.version == record.version, is_live, is_source && !is_live, other.version)
    });
    let Some(revision_id) = nearest.and_then(|other| other.progress.launched_revision) else { return Ok(None) };
    let Some(Entry { object: Some(object), content: Some(mut content), details, .. }) =
        context.store.revision(&record.id, &revision_id)?
    else {
        return Ok(None);
    };
    older::update(context, &object.type_name, details.model_version, &mut content)?;
    Ok(Some((object.version, content)))
}
