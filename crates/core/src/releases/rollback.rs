//! Taking a release back: what it retired is on sale again, and what it launched is retired.

use std::collections::HashSet;

use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::{Record, VersionId};
use offerloom_domain::release::{Fate, Release, ReleaseState};
use offerloom_domain::{Problem, Result};

use super::launch::check_unheld;
use super::{Dossier, Outlook};
use crate::context::Context;
use crate::rules::govern;
use crate::workflow::{self, Why, graph};

pub(super) fn look(context: &Context, dossier: &Dossier, outlook: &mut Outlook) -> Result<()> {
    let going = dossier.with(Fate::Launched).filter(|record| !record.state.has_ended());
    let returning = dossier.with(Fate::Retired).filter(|record| record.state != State::Active);
    let [back, gone]: [HashSet<VersionId>; 2] =
        [returning.clone().map(Record::key).collect(), going.clone().map(Record::key).collect()];
    for record in dossier.with(Fate::Launched) {
        let is_later = |other: &Record| other.state == State::Active && other.version > record.version;
        if let Some(later) = context.store.versions(&record.id)?.into_iter().find(is_later) {
            outlook.refuse(Problem::new("release-overtaken").about(later.summary()))?;
        }
    }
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
        outlook.add(record.clone(), State::Active, Why::Returns);
    }
    for record in going {
        if context.configuration.lifecycle.find(record.state, Action::Retire).is_none() {
            outlook.refuse(Problem::new("release-cannot-return").about(record.summary()))?;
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
