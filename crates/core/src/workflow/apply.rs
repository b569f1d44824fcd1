//! Writes a plan: each object's new state, its progress and its audit entry.

use offerloom_domain::Result;
use offerloom_domain::history::{Details, Event, SYSTEM};
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::{Cascade, Record, Summary};
use offerloom_domain::release::Fate;

use super::{Plan, Step, Why, graph, review, timers};
use crate::context::Context;

pub(super) fn apply(context: &Context, plan: Plan, comment: Option<String>) -> Result<Record> {
    let root = Summary { state: plan.steps[0].to, ..plan.steps[0].record.summary() };
    let mut left_sale = Vec::new();
    for step in plan.steps {
        let was_active = step.record.state == State::Active;
        let details =
            Details { comment: comment.clone(), on_behalf_of: plan.on_behalf_of.clone(), ..Details::default() };
        let record = take(context, step, &root, details)?;
        left_sale.extend(was_active.then_some(record));
    }
    for mut record in plan.held_back {
        record.progress.cascade = Some(Cascade::Released);
        let details = Details { cause: Some(root.clone()), ..Details::default() };
        save_as(context, SYSTEM, record, "return_held", details)?;
    }
    left_sale.iter().try_for_each(|record| timers::expire_held_parts(context, record))?;
    graph::fetch(context, &root.key())
}

fn take(context: &Context, step: Step, root: &Summary, details: Details) -> Result<Record> {
    let (Step { mut record, action, to, why }, comment) = (step, &details.comment);
    let reviewed = if action == Action::Approve { review::revisions(context, &record)? } else { Vec::new() };
    let progress = &mut record.progress;
    (progress.launch, progress.cascade, progress.expiry_held) = (None, None, false);
    progress.launch_failure.clear();
    progress.retire_replaced = false;
    match context.release {
        Some(release) if action == Action::Submit && progress.releases.contains_key(&release.id) => {
            progress.submitted_with = Some(release.id.clone());
        }
        Some(release) if action == Action::Launch => drop(progress.releases.insert(release.id.clone(), Fate::Launched)),
        None if why == Why::Chosen => progress.submitted_with = None,
        _ => {}
    }
    match action {
        Action::Submit => (progress.submitted, progress.rejected) = (Some(context.note(comment.clone())), None),
        Action::Approve => {
            progress.approved = Some(context.note(comment.clone()));
            progress.approved_revisions.clone_from(&reviewed);
            progress.ever_approved = true;
        }
        Action::Reject => progress.rejected = Some(context.note(comment.clone())),
        Action::Suspend if why != Why::Chosen => progress.cascade = Some(Cascade::With(root.key())),
        _ => {}
    }
    match to {
        State::InProgress | State::PendingApproval | State::Rejected => {
            progress.approved = None;
            progress.approved_revisions.clear();
            progress.signatures.clear();
        }
        State::Active => progress.launched_revision = Some(record.revision_id.clone()),
        _ => {}
    }
    if to == State::InProgress {
        (progress.submitted, progress.sign_offs, progress.compared_with, progress.scenarios_passed) =
            Default::default();
    }
    if matches!(to, State::InProgress | State::Active) {
        progress.submitted_with = None;
    }
    if matches!(to, State::InProgress | State::Active) || why == Why::Chosen {
        progress.carried = false;
    }
    let cause = (why != Why::Chosen).then(|| root.clone());
    let details = Details { from_state: Some(record.state), cause, reviewed, ..details };
    record.state = to;
    let by = if why == Why::Returns { SYSTEM } else { &context.user.name };
    save_as(context, by, record, &action.to_string(), details)
}

pub(super) fn save(context: &Context, record: Record, action: &str, details: Details) -> Result<Record> {
    save_as(context, &context.user.name, record, action, details)
}

fn save_as(context: &Context, by: &str, mut record: Record, action: &str, details: Details) -> Result<Record> {
    (record.updated_at, record.updated_by) = (context.now, by.into());
    context.store.advance(&record, &Event { by, ..context.event(action, details) })?;
    Ok(record)
}
