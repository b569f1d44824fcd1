//! Releases. Their versions go through the ordinary lifecycle, with its rights, rules and approvals, but all in one
//! transaction. Like a transition, each action is first looked at as a whole without writing.

mod launch;
pub mod members;
pub mod moving;
pub mod overlap;
mod review;
mod rollback;

use std::collections::HashSet;

use jiff::Timestamp;
use offerloom_domain::history::Details;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::{Record, VersionId};
use offerloom_domain::release::{Fate, Release, ReleaseAction, ReleaseState};
use offerloom_domain::rules::RULE;
use offerloom_domain::{Error, ErrorCode, Problem, Result};

use crate::accounts::secrets;
use crate::context::Context;
use crate::workflow::{self, NAMED_OBJECTS, Why, delegation};
pub use launch::{leaving, run_scheduled};

/// What a call knows of the release that it works for.
pub struct Scope {
    pub id: String,
    pub name: String,
    /// The rules that its launch, or else its rollback, brings and ends. Its bundles and offerings are checked so.
    pub rules: Vec<Record>,
    pub retired_rules: HashSet<VersionId>,
}

/// A release with its versions.
pub struct Dossier {
    pub release: Release,
    pub versions: Vec<Record>,
}

/// What an action would move, and what stands in its way.
#[derive(Default)]
pub struct Outlook {
    pub moves: Vec<(Record, State, Why)>,
    pub problems: Vec<Problem>,
    /// These hold nothing up.
    pub warnings: Vec<Problem>,
    code: Option<ErrorCode>,
    moved: HashSet<VersionId>,
}

#[derive(Default)]
pub struct Order {
    pub comment: Option<String>,
    /// When to launch, with the zone that it was chosen in.
    pub at: Option<(Timestamp, Option<String>)>,
    pub reviewed: Option<String>,
}

impl Outlook {
    /// Keeps a refusal, and goes on to find the others.
    fn heed<T>(&mut self, outcome: Result<T>) -> Result<Option<T>> {
        match outcome {
            Err(error) if !error.is_fault() => {
                self.code.get_or_insert(error.code);
                for problem in error.problems {
                    let is_new = self.problems.len() < NAMED_OBJECTS && !self.problems.contains(&problem);
                    self.problems.extend(is_new.then_some(problem));
                }
                Ok(None)
            }
            other => other.map(Some),
        }
    }

    fn refuse(&mut self, problem: Problem) -> Result<()> {
        self.heed::<()>(Err(problem.fail(ErrorCode::InvalidState))).map(drop)
    }

    fn add(&mut self, record: Record, to: State, why: Why) {
        if self.moved.insert(record.key()) {
            self.moves.push((record, to, why));
        }
    }

    fn include(&mut self, plan: Result<workflow::Plan>) -> Result<()> {
        for step in self.heed(plan)?.into_iter().flat_map(|plan| plan.steps) {
            self.add(step.record, step.to, step.why);
        }
        Ok(())
    }

    fn allowed(self) -> Result<Self> {
        match self.code {
            Some(code) => Err(Error::new(code, self.problems)),
            None => Ok(self),
        }
    }
}

pub fn find(context: &Context, id: &str) -> Result<Release> {
    context.store.release(id)?.ok_or_else(|| Problem::new("release-not-found").value(id).fail(ErrorCode::NotFound))
}

/// Writes the release as it now is, as the entry `release_<action>`.
pub fn log(context: &Context, release: &Release, action: &str, comment: Option<String>) -> Result<()> {
    let details = Details { release: Some(Box::new(release.clone())), comment, ..Details::default() };
    context.store.log(&context.event(&format!("release_{action}"), details))
}

/// Whether the caller's roles could take `action` on objects of this type at all.
fn may(context: &Context, action: Action, type_name: &str, record: Option<&Record>) -> Result<()> {
    let rows = || context.configuration.lifecycle.0.iter().filter(|row| row.action == action);
    let allows = |access: &offerloom_domain::access::Access| {
        rows().any(|row| row.from.iter().any(|from| access.can_make(row, type_name, *from)))
    };
    if context.is_system() {
        return Ok(());
    } else if !allows(&context.access) {
        // The right to submit also stands for all other work on a release.
        let problem = Problem::new(if action == Action::Submit { "may-not-change" } else { "release-may-not" });
        let problem = problem.label("action", action.label());
        return Err(problem
            .label("types", &context.configuration.object_type(type_name)?.plural)
            .fail(ErrorCode::Forbidden));
    }
    record.map_or(Ok(()), |record| crate::lines::check(context, record, allows))
}

/// For the types in a release, or for some type while it is empty.
fn may_for_all(context: &Context, action: Action, types: &[&str]) -> Result<()> {
    if types.is_empty() {
        return may_for_some(context, action, types);
    }
    types.iter().try_for_each(|name| may(context, action, name, None))
}

fn may_for_some(context: &Context, action: Action, types: &[&str]) -> Result<()> {
    let all = Vec::from_iter(context.configuration.types.iter().map(|of| of.name.as_str()));
    let answers = if types.is_empty() { &all } else { types }.iter().map(|name| may(context, action, name, None));
    answers.reduce(|first, next| first.or_else(|error| next.or(Err(error)))).unwrap_or(Ok(()))
}

/// The lifecycle's action whose right it takes.
fn right_for(action: ReleaseAction) -> Action {
    match action {
        ReleaseAction::Submit | ReleaseAction::Withdraw | ReleaseAction::Rework | ReleaseAction::Cancel => {
            Action::Submit
        }
        ReleaseAction::Approve => Action::Approve,
        ReleaseAction::Reject => Action::Reject,
        ReleaseAction::Launch | ReleaseAction::Unschedule | ReleaseAction::RollBack => Action::Launch,
    }
}

/// All that can be said without reading its versions.
pub fn authorise(context: &Context, release: &Release, action: ReleaseAction) -> Result<()> {
    let possible = release.state.actions();
    if !possible.contains(&action) {
        return Err(impossible(release, Problem::new("release-impossible").label("action", action.label())));
    }
    let tally = context.store.release_tally(&release.id)?;
    let (types, right) = (Vec::from_iter(tally.iter().map(|one| one.type_name.as_str())), right_for(action));
    if !right.is_decision() {
        return may_for_all(context, right, &types);
    }
    // Different approvers may each answer for some of it.
    delegation::or_in_place_of_others(context, |context| {
        may_for_some(context, right, &types)?;
        if right == Action::Approve { review::check_not_own(context, release) } else { Ok(()) }
    })
}

pub fn impossible(release: &Release, problem: Problem) -> Error {
    let error =
        problem.text("release", &release.name).label("state", release.state.label()).fail(ErrorCode::InvalidState);
    Error { possible: Some(release.state.actions().iter().map(ToString::to_string).collect()), ..error }
}

impl Dossier {
    pub fn load(context: &Context, id: &str) -> Result<Self> {
        let release = find(context, id)?;
        Ok(Self { versions: context.store.release_versions(&release.id)?, release })
    }

    /// Nobody acts on a release of which they see only a part.
    fn load_whole(context: &Context, id: &str) -> Result<Self> {
        let dossier = Self::load(context, id)?;
        if context.is_system() || dossier.versions.iter().all(|record| context.sees(record)) {
            return Ok(dossier);
        }
        Err(Problem::new("release-unseen").fail(ErrorCode::Forbidden))
    }

    pub fn fate(&self, record: &Record) -> Option<Fate> {
        record.progress.releases.get(&self.release.id).copied()
    }

    pub fn with(&self, fate: Fate) -> impl Iterator<Item = &Record> + Clone {
        self.versions.iter().filter(move |record| self.fate(record) == Some(fate))
    }

    pub fn scope(&self) -> Scope {
        let is_live = self.release.state == ReleaseState::Active;
        let [coming, going] = if is_live { [Fate::Retired, Fate::Launched] } else { [Fate::Launch, Fate::Retire] };
        let rules = |fate| self.with(fate).filter(|record| record.type_name == RULE);
        Scope {
            id: self.release.id.clone(),
            name: self.release.name.clone(),
            rules: rules(coming).cloned().collect(),
            retired_rules: rules(going).map(Record::key).collect(),
        }
    }

    /// Stands for all that its reviewer is shown.
    pub fn fingerprint(&self, context: &Context) -> Result<String> {
        let mut text = self.release.retire_replaced.to_string();
        for record in self.versions.iter().filter(|record| context.sees(record)) {
            text += &format!(" {:?} {}", self.fate(record), workflow::review::seen_fingerprint(context, record)?);
        }
        Ok(secrets::hash(&text))
    }

    fn look(&self, context: &Context, action: ReleaseAction) -> Result<Outlook> {
        let (mut outlook, right) = (Outlook::default(), right_for(action));
        if outlook.heed(authorise(context, &self.release, action))?.is_none() {
            return Ok(outlook);
        }
        if crate::lines::bind(context) && !right.is_decision() {
            for record in &self.versions {
                outlook.heed(may(context, right, &record.type_name, Some(record)))?;
            }
        }
        match action {
            ReleaseAction::Submit => review::look_at_submission(context, self, &mut outlook)?,
            ReleaseAction::Approve => review::look_at_approval(context, self, &mut outlook)?,
            ReleaseAction::Withdraw | ReleaseAction::Reject | ReleaseAction::Rework => {
                review::look_at_return(context, self, action, &mut outlook)?;
            }
            ReleaseAction::Launch => launch::look(context, self, &mut outlook)?,
            ReleaseAction::RollBack => rollback::look(context, self, &mut outlook)?,
            ReleaseAction::Unschedule | ReleaseAction::Cancel => {}
        }
        Ok(outlook)
    }
}

pub fn preview(context: &Context, id: &str, action: ReleaseAction) -> Result<Outlook> {
    let dossier = Dossier::load_whole(context, id)?;
    dossier.look(&context.within(&dossier.scope())?, action)
}

pub fn perform(context: &Context, id: &str, action: ReleaseAction, order: Order) -> Result<Release> {
    let dossier = Dossier::load_whole(context, id)?;
    let scope = dossier.scope();
    let context = &context.within(&scope)?;
    let outlook = dossier.look(context, action)?.allowed()?;
    if order.reviewed.is_some() && order.reviewed != Some(dossier.fingerprint(context)?) {
        return Err(Problem::new("changed-since-review").text("name", &scope.name).fail(ErrorCode::Conflict));
    } else if order.at.is_some() && action != ReleaseAction::Launch {
        return Err(Problem::new("only-launch-is-timed").at("at").invalid());
    }
    let (mut release, comment) = (dossier.release.clone(), &order.comment);
    let mut event = action.to_string();
    match action {
        ReleaseAction::Submit => review::submit(context, &dossier, &mut release, comment)?,
        ReleaseAction::Approve => {
            review::approve(context, &dossier, &mut release, comment)?;
            if release.state == ReleaseState::PendingApproval {
                event = "sign_off".into();
            }
        }
        ReleaseAction::Withdraw | ReleaseAction::Reject | ReleaseAction::Rework => {
            review::send_back(context, &dossier, &mut release, action, comment)?;
        }
        ReleaseAction::Launch => match order.at.filter(|(at, _)| !workflow::is_now(context, *at)) {
            Some(time) => {
                launch::schedule(context, &outlook, &mut release, time, comment)?;
                event = "schedule".into();
            }
            None => launch::launch(context, &dossier, &mut release, comment)?,
        },
        ReleaseAction::Unschedule => (release.state, release.scheduled) = (ReleaseState::Approved, None),
        ReleaseAction::RollBack => rollback::roll_back(context, outlook, &mut release, comment)?,
        ReleaseAction::Cancel => {
            dossier.versions.into_iter().try_for_each(|record| members::leave(context, &release, record))?;
            release.state = ReleaseState::Cancelled;
        }
    }
    log(context, &release, &event, order.comment)?;
    Ok(release)
}
