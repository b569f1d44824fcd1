//! Launching a release, now or at a set time: first its versions, then its retirements.

use std::collections::HashSet;

use jiff::Timestamp;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::{Note, Record, VersionId};
use offerloom_domain::release::{Fate, Release, ReleaseAction, ReleaseState};
use offerloom_domain::{Error, ErrorCode, Problem, Result};

use super::review::not_ready;
use super::{Dossier, Outlook, may, members};
use crate::context::Context;
use crate::rules::govern;
use crate::workflow::{self, Order, Why, graph, replacement};

/// With strict links, an object with unlaunched parts is validated on its way.
fn first_step(context: &Context, record: &Record) -> Result<Action> {
    let is_strict = context.configuration.settings.strict_links && record.state == State::Approved;
    let validates = is_strict && !graph::unlaunched_parts(context, &record.content)?.is_empty();
    Ok(if validates { Action::Validate } else { Action::Launch })
}

impl Dossier {
    /// What its launch puts on sale: its versions, and the parts that go with them.
    pub fn coming(&self, context: &Context) -> Result<Vec<Record>> {
        let (mut coming, mut seen) = (Vec::new(), HashSet::new());
        for record in self.with(Fate::Launch).filter(|record| record.state != State::Active) {
            let whole = [record.clone()].into_iter().chain(graph::unlaunched_parts(context, &record.content)?);
            coming.extend(whole.filter(|one| seen.insert(one.key())));
        }
        Ok(coming)
    }
}

/// What its launch takes off sale: what was chosen, and then what `coming` replaces.
pub fn leaving(context: &Context, dossier: &Dossier, coming: &[Record]) -> Result<Vec<(Record, Why)>> {
    let chosen = dossier.with(Fate::Retire).filter(|record| !record.state.has_ended());
    let mut leaving = Vec::from_iter(chosen.clone().map(|record| (record.clone(), Why::Chosen)));
    if dossier.release.retire_replaced {
        let replaced = replacement::replaced(context, coming.iter(), &chosen.map(Record::key).collect())?;
        leaving.extend(replaced.into_iter().map(|record| (record, Why::Replaced)));
    }
    Ok(leaving)
}

/// Refuses what would leave something on sale without a part.
pub(super) fn check_unheld(
    context: &Context,
    record: &Record,
    [coming, leaving]: [&HashSet<VersionId>; 2],
) -> Result<()> {
    let mut holders = replacement::holders(context, record, &State::in_use())?;
    holders.retain(|one| coming.contains(&one.key()) || one.state == State::Active && !leaving.contains(&one.key()));
    if holders.is_empty() {
        return Ok(());
    }
    let named = context.summaries(holders.iter().take(workflow::NAMED_OBJECTS));
    let problem = if named.is_empty() { Problem::new("used-unseen") } else { Problem::new("release-still-held") };
    Err(problem.about(record.summary()).involving(named).fail(ErrorCode::InvalidState))
}

pub(super) fn look_at_retirements(
    context: &Context,
    dossier: &Dossier,
    outlook: &mut Outlook,
) -> Result<Vec<(Record, Why)>> {
    if dossier.versions.is_empty() {
        outlook.refuse(Problem::new("release-empty"))?;
    }
    let coming = dossier.coming(context)?;
    let leaving = leaving(context, dossier, &coming)?;
    let keys = [coming.iter().map(Record::key).collect(), leaving.iter().map(|(record, _)| record.key()).collect()];
    for (record, why) in &leaving {
        if context.configuration.lifecycle.find(record.state, Action::Retire).is_none() {
            outlook.refuse(not_ready(record))?;
        } else if *why == Why::Chosen {
            outlook.heed(check_unheld(context, record, keys.each_ref()))?;
        } else {
            // Once it is submitted, it is the submitter who has asked for this.
            let right = if dossier.release.state == ReleaseState::InProgress { Action::Retire } else { Action::Launch };
            outlook.heed(may(context, right, &record.type_name, Some(record)))?;
        }
        // The end of a governance rule takes an approver, as a release does.
        if !govern::is_governance_rule(context, record)? {
            outlook.heed(govern::act(context, &Action::Retire.to_string(), record))?;
        }
    }
    Ok(leaving)
}

pub(super) fn look(context: &Context, dossier: &Dossier, outlook: &mut Outlook) -> Result<()> {
    let is_settled = |record: &Record| record.state.is_launchable() && dossier.fate(record) == Some(Fate::Launch);
    if dossier.release.state == ReleaseState::InProgress && !dossier.versions.iter().all(is_settled) {
        let refusal = super::impossible(&dossier.release, Problem::new("release-needs-review"));
        return outlook.heed::<()>(Err(refusal)).map(drop);
    }
    for record in dossier.with(Fate::Launch).filter(|record| record.state != State::Active) {
        if !record.state.is_launchable() {
            outlook.refuse(not_ready(record))?;
            continue;
        }
        let plan = workflow::plan(context, record.clone(), first_step(context, record)?, false);
        for step in outlook.heed(plan)?.into_iter().flat_map(|plan| plan.steps) {
            outlook.add(step.record, State::Active, step.why);
        }
    }
    for (record, why) in look_at_retirements(context, dossier, outlook)? {
        outlook.add(record, State::Retired, why);
    }
    Ok(())
}

pub(super) fn launch(
    context: &Context,
    dossier: &Dossier,
    release: &mut Release,
    comment: &Option<String>,
) -> Result<()> {
    let leaving = leaving(context, dossier, &dossier.coming(context)?)?;
    let order = || Order { comment: comment.clone(), ..Order::default() };
    for known in dossier.with(Fate::Launch) {
        let mut record = graph::fetch(context, &known.key())?;
        if first_step(context, &record)? == Action::Validate {
            record = workflow::perform(context, record, Action::Validate, order())?;
        }
        if record.state != State::Active {
            workflow::perform(context, record, Action::Launch, order())?;
        }
    }
    for (known, _) in leaving {
        let mut record = graph::fetch(context, &known.key())?;
        // Past its end date, it may have expired with the last that held it.
        if !record.state.has_ended() {
            record.progress.releases.insert(release.id.clone(), Fate::Retired);
            workflow::impose(context, record, Action::Retire, comment.clone())?;
        }
    }
    // What was launched or retired in another way meanwhile is not this release's to roll back.
    let now = Dossier::load(context, &release.id)?;
    now.with(Fate::Retire).try_for_each(|record| members::leave(context, release, record.clone()))?;
    now.with(Fate::Launch).try_for_each(|record| members::mark(context, release, record.clone(), Fate::Shared))?;
    (release.state, release.scheduled) = (ReleaseState::Active, None);
    release.launched = Some(context.note(comment.clone()));
    release.launch_failure.clear();
    Ok(())
}

pub(super) fn schedule(
    context: &Context,
    outlook: &Outlook,
    release: &mut Release,
    (at, time_zone): (Timestamp, Option<String>),
    comment: &Option<String>,
) -> Result<()> {
    if at < context.now {
        return Err(Problem::new("time-in-past").at("at").invalid());
    }
    let launching = outlook.moves.iter().filter(|(_, to, _)| *to == State::Active).map(|(record, ..)| record);
    let ended = launching.filter(|record| record.ends_at().is_some_and(|end| end <= at)).take(workflow::NAMED_OBJECTS);
    let problems = ended.map(|record| Problem::new("launch-after-end").about(record.summary()).at("at"));
    Error::unless_empty(ErrorCode::ValidationFailed, problems.collect())?;
    (release.state, release.time_zone) = (ReleaseState::Scheduled, time_zone);
    release.scheduled = Some(Note { at, ..context.note(comment.clone()) });
    release.launch_failure.clear();
    Ok(())
}

/// `context` is the system's. A launch that has become impossible is called off whole, and keeps its reasons.
pub fn run_scheduled(context: &Context, mut release: Release) -> Result<()> {
    let order = super::Order { comment: release.scheduled.take().and_then(|note| note.comment), ..Default::default() };
    match context.store.attempt(|| super::perform(context, &release.id, ReleaseAction::Launch, order)) {
        Err(error) if !error.is_fault() => {
            (release.state, release.launch_failure) = (ReleaseState::Approved, error.problems);
            super::log(context, &release, "launch_failed", None)
        }
        outcome => outcome.map(drop),
    }
}
