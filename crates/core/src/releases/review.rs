//! Submitting and approving a release, and the ways back. What was decided on a version by itself stands.

use offerloom_domain::access::Power;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::Record;
use offerloom_domain::release::{Fate, Release, ReleaseAction, ReleaseState};
use offerloom_domain::{Error, ErrorCode, Problem, Result};

use super::{Dossier, Outlook, launch, may};
use crate::context::Context;
use crate::workflow::{self, Order, delegation, graph};

pub(super) fn not_ready(record: &Record) -> Problem {
    Problem::new("release-member-not-ready").about(record.summary())
}

fn is_past_review(record: &Record) -> bool {
    record.state.is_launchable() || record.state == State::Active
}

/// Takes `action` on each of `records` that is still in `state`: an earlier one may have taken it along.
fn move_each<'r>(
    context: &Context,
    records: impl Iterator<Item = &'r Record>,
    (state, action): (State, Action),
    comment: &Option<String>,
    mut settle: impl FnMut(Result<Record>) -> Result<()>,
) -> Result<()> {
    for known in records {
        let record = graph::fetch(context, &known.key())?;
        if record.state == state {
            settle(workflow::perform(context, record, action, Order { comment: comment.clone(), ..Order::default() }))?;
        }
    }
    Ok(())
}

fn is_any_pending(context: &Context, dossier: &Dossier) -> Result<bool> {
    let now = Dossier::load(context, &dossier.release.id)?;
    Ok(now.with(Fate::Launch).any(|record| record.state == State::PendingApproval))
}

pub(super) fn look_at_submission(context: &Context, dossier: &Dossier, outlook: &mut Outlook) -> Result<()> {
    for record in dossier.with(Fate::Launch) {
        if record.state == State::InProgress {
            let plan = workflow::plan(context, record.clone(), Action::Submit, false);
            if let Some(decision) = plan.as_ref().ok().and_then(workflow::Plan::rejection) {
                outlook.refuse(Problem::new("release-rule-rejects").about(record.summary()).text("rule", decision))?;
            }
            outlook.include(plan)?;
        } else if record.state != State::PendingApproval && !is_past_review(record) {
            outlook.refuse(not_ready(record))?;
        }
    }
    for record in dossier.with(Fate::Retire) {
        outlook.heed(may(context, Action::Retire, &record.type_name, Some(record)))?;
    }
    launch::look_at_retirements(context, dossier, outlook).map(drop)
}

pub(super) fn submit(
    context: &Context,
    dossier: &Dossier,
    release: &mut Release,
    comment: &Option<String>,
) -> Result<()> {
    let mut has_submitted = false;
    move_each(context, dossier.with(Fate::Launch), (State::InProgress, Action::Submit), comment, |outcome| {
        has_submitted = true;
        outcome.map(drop)
    })?;
    // Rules and policies may have approved all of it.
    let needs_nobody =
        has_submitted && dossier.with(Fate::Retire).next().is_none() && !is_any_pending(context, dossier)?;
    release.state = if needs_nobody { ReleaseState::Approved } else { ReleaseState::PendingApproval };
    (release.submitted, release.rejected) = (Some(context.note(comment.clone())), None);
    Ok(())
}

pub(super) fn check_not_own(context: &Context, release: &Release) -> Result<()> {
    let is_mine = |name: &String| *name == context.user.name || context.principal.as_ref() == Some(name);
    if !context.configuration.settings.allow_self_approval && release.submitted.iter().any(|note| is_mine(&note.by)) {
        return Err(Problem::new("own-submission").text("name", &release.name).fail(ErrorCode::Forbidden));
    }
    Ok(())
}

/// Retirements have no approval of their own, so the release's stands for them.
fn may_decide_retirements(context: &Context, dossier: &Dossier, action: Action) -> Result<()> {
    delegation::or_in_place_of_others(context, |context| {
        dossier.with(Fate::Retire).try_for_each(|record| may(context, action, &record.type_name, Some(record)))
    })
}

/// An approver signs what they can. They are refused only if that is nothing.
pub(super) fn look_at_approval(context: &Context, dossier: &Dossier, outlook: &mut Outlook) -> Result<()> {
    let (mut refusal, mut has_a_say) = (None, false);
    for record in dossier.with(Fate::Launch).filter(|record| !is_past_review(record)) {
        if record.state != State::PendingApproval {
            outlook.refuse(not_ready(record))?;
            continue;
        }
        match workflow::plan(context, record.clone(), Action::Approve, false) {
            Err(error) if error.code == ErrorCode::Forbidden => drop(refusal.get_or_insert(error)),
            Ok(plan) if plan.is_held() => has_a_say = true,
            plan => {
                has_a_say = true;
                outlook.include(plan)?;
            }
        }
    }
    if dossier.release.approved.is_none() && dossier.with(Fate::Retire).next().is_some() {
        match may_decide_retirements(context, dossier, Action::Approve) {
            Ok(()) => has_a_say = true,
            Err(error) => drop(refusal.get_or_insert(error)),
        }
    }
    outlook.heed(refusal.filter(|_| !has_a_say).map_or(Ok(()), Err)).map(drop)
}

pub(super) fn approve(
    context: &Context,
    dossier: &Dossier,
    release: &mut Release,
    comment: &Option<String>,
) -> Result<()> {
    move_each(context, dossier.with(Fate::Launch), (State::PendingApproval, Action::Approve), comment, |outcome| {
        outcome.map(drop).or_else(|error| if error.code == ErrorCode::Forbidden { Ok(()) } else { Err(error) })
    })?;
    let covers_retirements = context.objections(may_decide_retirements(context, dossier, Action::Approve))?.is_empty();
    if covers_retirements {
        release.approved = Some(context.note(comment.clone()));
    }
    if release.approved.is_some() && !is_any_pending(context, dossier)? {
        release.state = ReleaseState::Approved;
    }
    Ok(())
}

/// The state that versions return from, and how.
fn way_back(action: ReleaseAction) -> (State, Action) {
    match action {
        ReleaseAction::Reject => (State::PendingApproval, Action::Reject),
        ReleaseAction::Rework => (State::Rejected, Action::Rework),
        _ => (State::PendingApproval, Action::Withdraw),
    }
}

/// A withdrawal leaves alone what was submitted by itself. A part follows what it was submitted with.
fn returning(dossier: &Dossier, action: ReleaseAction) -> impl Iterator<Item = &Record> {
    dossier.with(Fate::Launch).filter(move |record| {
        let is_own = record.progress.submitted_with.as_ref() == Some(&dossier.release.id);
        record.state == way_back(action).0 && !record.progress.carried && (is_own || action != ReleaseAction::Withdraw)
    })
}

pub(super) fn look_at_return(
    context: &Context,
    dossier: &Dossier,
    action: ReleaseAction,
    outlook: &mut Outlook,
) -> Result<()> {
    let Release { created, submitted, .. } = &dossier.release;
    let is_author = submitted.iter().chain([created]).any(|note| note.by == context.user.name);
    if action == ReleaseAction::Withdraw && !is_author && !context.access.has(Power::Administer) {
        outlook.heed::<()>(Err(Problem::new("not-the-author").fail(ErrorCode::Forbidden)))?;
    }
    if action == ReleaseAction::Reject {
        outlook.heed(may_decide_retirements(context, dossier, Action::Reject))?;
    }
    returning(dossier, action)
        .try_for_each(|record| outlook.include(workflow::plan(context, record.clone(), way_back(action).1, false)))
}

pub(super) fn send_back(
    context: &Context,
    dossier: &Dossier,
    release: &mut Release,
    action: ReleaseAction,
    comment: &Option<String>,
) -> Result<(), Error> {
    (release.state, release.approved) = (ReleaseState::InProgress, None);
    release.launch_failure.clear();
    if action == ReleaseAction::Reject {
        comment.as_ref().ok_or_else(|| Problem::new("reason-required").at("comment").invalid())?;
        (release.state, release.rejected) = (ReleaseState::Rejected, Some(context.note(comment.clone())));
    } else {
        release.submitted = None;
    }
    move_each(context, returning(dossier, action), way_back(action), comment, |outcome| outcome.map(drop))
}
