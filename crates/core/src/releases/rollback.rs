//! Taking a release back: what it retired is on sale again, and what it launched is retired.

use std::collections::HashSet;

use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::{Record, VersionId};
use offerloom_domain::release::{Fate, Release, ReleaseState};
use offerloom_domain::{Problem, Result};

use super::launch::check_unheld;
use super::{Dossier, Outlook, overlap};
use crate::context::Context;
use crate::rules::{composition, govern};
use crate::workflow::{self, Why, graph};

/// A later release that is live, and has retired this version or counts on it.
fn built_on(context: &Context, dossier: &Dossier, record: &Record) -> Result<Option<Release>> {
    for (id, fate) in record.progress.releases.iter().filter(|(id, _)| **id != dossier.release.id) {
        let other = super::find(context, id)?;
        if matches!(fate, Fate::Retired | Fate::Shared) && other.state == ReleaseState::Active {
            return Ok(Some(other));
        }
    }
    Ok(None)
}

pub(super) fn look(context: &Context, dossier: &Dossier, outlook: &mut Outlook) -> Result<()> {
    // What was suspended by hand is off sale already, and only a person brings it back.
    let is_going = |record: &&Record| record.state == State::Active || record.progress.cascade.is_some();
    let going = dossier.with(Fate::Launched).filter(is_going);
    let returning = dossier.with(Fate::Retired).filter(|record| record.state != State::Active);
    let [back, gone]: [HashSet<VersionId>; 2] =
        [returning.clone().map(Record::key).collect(), going.clone().map(Record::key).collect()];
    for record in dossier.with(Fate::Launched) {
        let versions = context.store.versions(&record.id)?;
        let is_later = |other: &&Record| other.state == State::Active && other.version > record.version;
        let stays =
            |old: &Record| old.state == State::Active && old.version < record.version || back.contains(&old.key());
        if let Some(later) = versions.iter().find(is_later) {
            outlook.refuse(Problem::new("release-overtaken").about(later.summary()))?;
        } else if let Some(other) = built_on(context, dossier, record)? {
            outlook.refuse(Problem::new("release-built-on").about(record.summary()).text("release", other.name))?;
        } else if record.progress.based_on.is_some() && !versions.iter().any(stays) {
            outlook.warnings.push(Problem::new("release-leaves-none").about(record.summary()));
        }
    }
    outlook.warnings.extend(overlap::stranded(context, &dossier.release, going.clone())?);
    for record in returning {
        if record.state != State::Retired {
            outlook.refuse(Problem::new("release-cannot-return").about(record.summary()))?;
        }
        for part in graph::direct_parts(context, &record.content)? {
            if part.state != State::Active && !back.contains(&part.key()) {
                let cause = Problem::new("part-not-ready").about(part.summary());
                outlook.refuse(Problem::new("release-part-gone").about(record.summary()).cause(cause))?;
            }
        }
        outlook.warnings.extend(composition::objections(context, record)?);
        outlook.add(record.clone(), State::Active, Why::Returns);
    }
    for record in going {
        if context.configuration.lifecycle.find(record.state, Action::Retire).is_none() {
            outlook.refuse(Problem::new("release-suspended").about(record.summary()))?;
        }
        outlook.heed(check_unheld(context, record, [&back, &gone]))?;
        // No rule can forbid going back to what was on sale, but the end of a governance rule takes an approver.
        if govern::is_governance_rule(context, record)? {
            outlook.heed(govern::act(context, &Action::Retire.to_string(), record))?;
        }
        outlook.add(record.clone(), State::Retired, Why::Chosen);
    }
    Ok(())
}

pub(super) fn roll_back(
    context: &Context,
    outlook: Outlook,
    release: &mut Release,
    comment: &Option<String>,
) -> Result<()> {
    for (known, to, _) in outlook.moves {
        let record = graph::fetch(context, &known.key())?;
        if to == State::Active {
            workflow::impose(context, record, Action::Reinstate, comment.clone())?;
        } else if !record.state.has_ended() {
            workflow::impose(context, record, Action::Retire, comment.clone())?;
        }
    }
    (release.state, release.rolled_back) = (ReleaseState::RolledBack, Some(context.note(comment.clone())));
    Ok(())
}
