//! Opening a release, and choosing what is in it.

use offerloom_domain::history::{Details, JOIN_RELEASE, LEAVE_RELEASE};
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::Record;
use offerloom_domain::release::{Fate, Release, ReleaseState};
use offerloom_domain::{ErrorCode, Problem, Result, validate};
use schemars::JsonSchema;
use serde::Deserialize;

use super::{may, may_for_all};
use crate::context::Context;

const MAX_NAME_CHARS: usize = 200;

/// An existing release by its `id`, or a new one by its `name`.
#[derive(Clone, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum ReleaseChoice {
    Id(String),
    Name(String),
}

impl ReleaseChoice {
    /// A new one is not yet written.
    pub fn resolve(&self, context: &Context) -> Result<Release> {
        match self {
            Self::Id(id) => editable(context, id),
            Self::Name(name) => new(context, name),
        }
    }

    pub fn is_new(&self) -> bool {
        matches!(self, Self::Name(_))
    }
}

pub fn checked_name(name: &str) -> Result<String> {
    let name = name.trim().into();
    match validate::check_text(&name, MAX_NAME_CHARS) {
        Ok("") => Err(Problem::new("required")),
        other => other.map(str::to_owned),
    }
    .map_err(|problem| problem.at("name").invalid())
}

pub fn new(context: &Context, name: &str) -> Result<Release> {
    may_for_all(context, Action::Submit, &[])?;
    Ok(Release::opened(context.ids.next(), checked_name(name)?, context.note(None)))
}

pub fn editable(context: &Context, id: &str) -> Result<Release> {
    let release = super::find(context, id)?;
    check_editable(context, &release).map(|()| release)
}

pub fn check_editable(context: &Context, release: &Release) -> Result<()> {
    let tally = context.store.release_tally(&release.id)?;
    may_for_all(context, Action::Submit, &Vec::from_iter(tally.iter().map(|one| one.type_name.as_str())))?;
    match release.state {
        ReleaseState::InProgress => Ok(()),
        _ => Err(super::impossible(release, Problem::new("release-not-editable"))),
    }
}

/// All that a draft needs to join a release which has no version of its object.
pub fn check_may_join(context: &Context, record: &Record, fate: Fate) -> Result<()> {
    may(context, if fate == Fate::Retire { Action::Retire } else { Action::Submit }, &record.type_name, Some(record))?;
    if context.type_of(record)?.workbench {
        return Err(Problem::new("release-launches-unlaunched").about(record.summary()).fail(ErrorCode::InvalidState));
    }
    Ok(())
}

pub fn check_joining(context: &Context, release: &Release, record: &Record, fate: Fate) -> Result<()> {
    check_may_join(context, record, fate)?;
    let is_unlaunched = !(record.state.has_ended() || matches!(record.state, State::Active | State::Suspended));
    let is_rival = |other: &Record| {
        other.version != record.version && other.progress.releases.get(&release.id) == Some(&Fate::Launch)
    };
    let problem = match fate {
        Fate::Retire if record.state == State::Active => return Ok(()),
        Fate::Retire => Problem::new("release-retires-active"),
        _ if !is_unlaunched => Problem::new("release-launches-unlaunched"),
        _ if record.progress.launch.is_some() => Problem::new("release-own-schedule"),
        _ if context.store.versions(&record.id)?.iter().any(is_rival) => Problem::new("release-has-version"),
        _ => return Ok(()),
    };
    Err(problem.about(record.summary()).fail(ErrorCode::InvalidState))
}

fn details(release: &Release) -> Details {
    Details { in_release: Some(release.name.clone()), ..Details::default() }
}

pub fn join(context: &Context, release: &Release, record: Record, fate: Fate) -> Result<()> {
    if record.progress.releases.get(&release.id) == Some(&fate) {
        return Ok(());
    }
    check_joining(context, release, &record, fate)?;
    mark(context, release, record, fate)
}

pub(super) fn mark(context: &Context, release: &Release, mut record: Record, fate: Fate) -> Result<()> {
    record.progress.releases.insert(release.id.clone(), fate);
    context.store.advance(&record, &context.event(JOIN_RELEASE, details(release)))
}

/// Its state stays as it is.
pub fn leave(context: &Context, release: &Release, mut record: Record) -> Result<()> {
    if record.progress.releases.remove(&release.id).is_none() {
        return Ok(());
    }
    record.progress.submitted_with.take_if(|id| *id == release.id);
    context.store.leave_release(&release.id, &record, &context.event(LEAVE_RELEASE, details(release)))
}

/// As the caller's own choice, which takes the right to the version.
pub fn remove(context: &Context, release: &Release, record: Record) -> Result<()> {
    may(context, Action::Submit, &record.type_name, Some(&record))?;
    leave(context, release, record)
}
