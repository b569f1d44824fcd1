//! What the reviewer of a release is shown.

use std::collections::HashSet;

use offerloom_domain::lifecycle::State;
use offerloom_domain::object::Record;
use offerloom_domain::release::Fate;
use offerloom_domain::rules::governance::SignOff;
use offerloom_domain::{Problem, Result, text};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::history::{ObjectDiff, object_diff, sees_history};
use super::releases::ReleaseInput;
use super::resubmission::{self, Resubmission};
use super::{approvals, queries};
use crate::context::Context;
use crate::releases::{self, Dossier};
use crate::rules::impact::{self, Impact};
use crate::rules::inspection;
use crate::rules::scenarios::{self, ScenarioResult};
use crate::rules::shelf::{Edition, Shelf};
use crate::workflow::steps::StepProgress;
use crate::workflow::{NAMED_OBJECTS, Why, review};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ReleaseReviewInput {
    id: String,
    /// These page through `items`, 50 at a time by default.
    limit: Option<usize>,
    offset: Option<usize>,
    /// Keeps `items` to those with this in their name or code.
    text: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct ReleaseItem {
    /// Null for a part that goes along.
    fate: Option<Fate>,
    /// Against what is on sale, or after the launch against what it was opened from. A retirement has no changes.
    diff: ObjectDiff,
}

#[derive(Serialize, JsonSchema)]
pub struct ReleaseReview {
    /// Retirements first, then by name. What a version replaces is no item of its own.
    items: Vec<ReleaseItem>,
    total: usize,
    /// Those that the caller may not see.
    hidden: usize,
    /// For `reviewed` in `release.transition`.
    fingerprint: String,
    /// Where some of it was decided on before: the first 100 objects that have changed since.
    resubmission: Option<Resubmission>,
    sign_offs: Vec<SignOff>,
    steps: Vec<StepProgress>,
    /// The saved scenarios that it has a say in, run as if it were live.
    scenarios: Vec<ScenarioResult>,
    /// The rule checker's, and the versions that would undo what was launched after they were opened.
    warnings: Vec<Problem>,
}

fn item(context: &Context, record: &Record, fate: Option<Fate>) -> Result<ReleaseItem> {
    let before = match fate {
        Some(Fate::Retire | Fate::Retired) => Some((record.version, record.content.clone())),
        Some(Fate::Launched | Fate::Shared) => {
            let source = context
                .store
                .versions(&record.id)?
                .into_iter()
                .find(|old| Some(old.version) == record.progress.based_on);
            source.map(|source| (source.version, source.content))
        }
        _ => review::last_on_sale(context, record)?,
    };
    Ok(ReleaseItem { fate, diff: object_diff(context, context.named(record), &record.content, before)? })
}

/// Another version has gone on sale since this one was opened, and it knows nothing of that one's changes.
fn outdated(context: &Context, record: &Record) -> Result<Option<Problem>> {
    let live = context.store.versions(&record.id)?.into_iter().rfind(|other| other.state == State::Active);
    let code = |live: &Record| match record.progress.based_on {
        _ if live.version > record.version => Some("release-newer-on-sale"),
        Some(source) if source < live.version => Some("release-opened-before"),
        _ => None,
    };
    Ok(live.and_then(|live| Some(Problem::new(code(&live)?).about(record.summary()).text("version", live.version))))
}

fn since_last_decision(context: &Context, coming: &[Record]) -> Result<Option<Resubmission>> {
    let mut whole: Option<Resubmission> = None;
    for record in coming.iter().filter(|record| record.state == State::PendingApproval) {
        match (resubmission::of(context, record, &[])?, &mut whole) {
            (Some(own), Some(whole)) if whole.diffs.len() < NAMED_OBJECTS => whole.diffs.extend(own.diffs),
            (own, None) => whole = own,
            _ => {}
        }
    }
    Ok(whole)
}

pub fn review(context: &Context, input: ReleaseReviewInput) -> Result<ReleaseReview> {
    let dossier = Dossier::load(context, &input.id)?;
    let is_shown = |record: &Record| context.sees(record) && sees_history(context, &record.summary());
    let mut coming = dossier.coming(context)?;
    let launched: HashSet<&String> = dossier.with(Fate::Launched).map(|record| &record.id).collect();
    let is_replaced = |record: &Record| dossier.fate(record) == Some(Fate::Retired) && launched.contains(&record.id);
    let along = coming.iter().filter(|part| dossier.fate(part).is_none() && part.state != State::Suspended);
    let (mut listed, hidden): (Vec<&Record>, Vec<_>) =
        dossier.versions.iter().filter(|record| !is_replaced(record)).chain(along).partition(|record| is_shown(record));
    let wanted = text::fold(input.text.unwrap_or_default().trim());
    listed.retain(|record| {
        let named = context.named(record);
        [named.name, named.code].iter().any(|own| text::fold(own).contains(&wanted))
    });
    listed.sort_by_cached_key(|record| {
        (!matches!(dossier.fate(record), Some(Fate::Retire | Fate::Retired)), text::fold(&context.named(record).name))
    });
    let page = listed.iter().skip(input.offset.unwrap_or(0)).take(queries::page_size(input.limit));
    let items = page.map(|record| item(context, record, dossier.fate(record))).collect::<Result<_>>()?;
    let (total, hidden) = (listed.len(), hidden.len());
    coming.retain(is_shown);
    let leaving: HashSet<_> = dossier.with(Fate::Retire).map(Record::key).collect();
    let (checker, mut warnings) =
        (Shelf::new(context, Edition::Live, coming.clone()).without(leaving.clone()).looking_ahead(), Vec::new());
    for record in &coming {
        if warnings.len() < NAMED_OBJECTS {
            warnings.extend(outdated(context, record)?);
            warnings.extend(inspection::warnings(&checker, record)?);
        }
    }
    let (sign_offs, steps) = approvals::awaited(context, coming.iter())?;
    Ok(ReleaseReview {
        fingerprint: dossier.fingerprint(context)?,
        resubmission: since_last_decision(context, &coming)?,
        scenarios: scenarios::for_release(context, coming, leaving)?,
        warnings: context.explain(warnings),
        items,
        total,
        hidden,
        sign_offs,
        steps,
    })
}

/// As if it, and nothing else, were launched.
pub fn impact(context: &Context, input: ReleaseInput) -> Result<Impact> {
    let dossier = Dossier::load(context, &input.id)?;
    let mut coming = dossier.coming(context)?;
    coming.retain(|record| context.sees(record));
    let leaving = releases::leaving(context, &dossier, &coming)?.into_iter();
    let day = dossier.release.due_at().map(|at| at.to_zoned_datetime(jiff::tz::TimeZone::UTC).date());
    impact::of(context, coming, leaving.filter(|(_, why)| *why == Why::Chosen).map(|(record, _)| record).collect(), day)
}
