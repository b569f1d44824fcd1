//! Where open releases bear on each other.

use std::collections::{BTreeMap, HashSet};

use offerloom_domain::lifecycle::State;
use offerloom_domain::object::{Record, Summary, VersionId};
use offerloom_domain::release::{Fate, Release};
use offerloom_domain::{Problem, Result};

use super::Dossier;
use crate::context::Context;
use crate::workflow::replacement;

const NAMED: usize = 5;

/// By the id of the other release.
type Shared = BTreeMap<String, Vec<Summary>>;

fn warning(context: &Context, code: &'static str, other: &str, count: usize, named: Vec<Summary>) -> Result<Problem> {
    let other = super::find(context, other)?;
    Ok(Problem::new(code)
        .text("release", other.name)
        .text("release_id", other.id)
        .number("count", count)
        .involving(named))
}

fn warnings(context: &Context, code: &'static str, shared: Shared) -> Result<Vec<Problem>> {
    let warn = |(other, mut objects): (String, Vec<Summary>)| {
        objects.dedup();
        warning(context, code, &other, objects.len(), objects.into_iter().take(NAMED).collect())
    };
    shared.into_iter().map(warn).collect()
}

/// Those that change one of its own objects too. This needs only an index.
pub fn direct(context: &Context, release: &Release) -> Result<Vec<Problem>> {
    let warn = |shared: &[(String, i64)]| {
        let keys = Vec::from_iter(shared.iter().take(NAMED).map(|(_, key)| *key));
        warning(context, "release-overlap", &shared[0].0, shared.len(), context.summaries(&context.store.load(&keys)?))
    };
    context.store.release_overlaps(&release.id)?.chunk_by(|a, b| a.0 == b.0).map(warn).collect()
}

/// The other releases that are to launch something which holds one of `parts`, at any depth.
fn awaiting<'r>(context: &Context, own: &Release, parts: impl Iterator<Item = &'r Record>) -> Result<Shared> {
    let (mut shared, mut unlaunched) = (Shared::new(), State::in_use());
    unlaunched.retain(|state| *state != State::Active);
    for part in parts.filter(|part| context.sees(part)) {
        let (mut waiting, mut seen) = (replacement::holders(context, part, &unlaunched)?, HashSet::new());
        while let Some(holder) = waiting.pop() {
            if seen.insert(holder.key()) {
                for other in holder.progress.awaited_releases().filter(|id| **id != own.id) {
                    shared.entry(other.clone()).or_default().push(part.summary());
                }
                waiting.extend(replacement::holders(context, &holder, &unlaunched)?);
            }
        }
    }
    Ok(shared)
}

/// Those that need a part which it launches or retires, or that launch or retire a part which it needs.
pub fn through_parts(context: &Context, dossier: &Dossier) -> Result<Vec<Problem>> {
    let (own, coming) = (&dossier.release, dossier.coming(context)?);
    let mut shared = awaiting(context, own, coming.iter().chain(dossier.with(Fate::Retire)))?;
    let mut waiting = Vec::from_iter(dossier.with(Fate::Launch).flat_map(|record| record.content.parts()));
    let mut seen: HashSet<VersionId> = dossier.versions.iter().map(Record::key).collect();
    while let Some(key) = waiting.pop() {
        if seen.insert(key.clone())
            && let Some(part) = context.store.get(&key)?.filter(|part| context.sees(part))
        {
            for (other, _) in part.progress.releases.iter().filter(|(_, fate)| fate.is_planned()) {
                shared.entry(other.clone()).or_default().push(part.summary());
            }
            waiting.extend(part.content.parts());
        }
    }
    warnings(context, "release-shares-parts", shared)
}

/// Those that could no longer launch once `going` are retired.
pub(super) fn stranded<'r>(
    context: &Context,
    own: &Release,
    going: impl Iterator<Item = &'r Record>,
) -> Result<Vec<Problem>> {
    warnings(context, "release-stranded", awaiting(context, own, going)?)
}
