//! The approvals queue, and what an approver is shown.

use offerloom_domain::access::Operation;
use offerloom_domain::content::Content;
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::{Record, Version};
use offerloom_domain::query::{Column, Filter, Sort};
use offerloom_domain::{Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::history::{ObjectDiff, object_diff};
use super::transitions::{self, ActionOption};
use super::{ObjectInput, queries};
use crate::context::Context;
use crate::sync::conflicts;
use crate::view::{self, CatalogueObject, Page};
use crate::workflow::{graph, review};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct QueueInput {
    pub limit: Option<usize>,
    pub offset: Option<usize>,
}

/// Parts that were submitted with something else are reviewed there.
pub fn list(context: &Context, input: QueueInput) -> Result<Page> {
    let pending = Filter::All(vec![Filter::States(vec![State::PendingApproval]), Filter::not_carried()]);
    let oldest_first = (Sort { column: Column::UpdatedAt, descending: false }, |record: &Record| record.updated_at);
    queries::across_types(context, &pending, oldest_first, queries::page_size(input.limit), input.offset.unwrap_or(0))
}

#[derive(Serialize, JsonSchema)]
pub struct Review {
    object: CatalogueObject,
    /// The object first, then each of its unlaunched parts, against what is or last was on sale.
    diffs: Vec<ObjectDiff>,
    actions: Vec<ActionOption>,
    /// For `reviewed` in `object.transition`.
    fingerprint: String,
    /// Why the caller's earlier offline decision did not count.
    notices: Vec<Problem>,
}

pub fn review(context: &Context, input: ObjectInput) -> Result<Review> {
    let record = context.load(&input.id, input.version)?;
    context.authorise(Operation::History, context.type_of(&record)?, record.state)?;
    let mut parts = graph::unlaunched_parts(context, &record.content)?;
    parts.retain(|part| context.sees(part) && part.state != State::Suspended);
    let diff =
        |record: &Record| object_diff(context, record.summary(), &record.content, last_on_sale(context, record)?);
    Ok(Review {
        diffs: [&record].into_iter().chain(&parts).map(diff).collect::<Result<_>>()?,
        actions: transitions::options(context, &record)?,
        notices: context.explain(conflicts::outdated_decisions(context, &record)?),
        fingerprint: review::fingerprint(context, &record)?,
        object: view::object(context, record, view::MAX_DEPTH)?,
    })
}

/// Its own launched revision if it is being reworked, or else that of the version that customers know best.
fn last_on_sale(context: &Context, record: &Record) -> Result<Option<(Version, Content)>> {
    let launched =
        context.store.versions(&record.id)?.into_iter().filter(|other| other.progress.launched_revision.is_some());
    let nearest = launched.max_by_key(|other| {
        let is_source = Some(other.version) == record.progress.based_on;
        let is_live = other.state == State::Active;
        (other.version == record.version, is_live, is_source && !is_live, other.version)
    });
    let Some(revision_id) = nearest.and_then(|other| other.progress.launched_revision) else { return Ok(None) };
    Ok(context
        .store
        .revision(&record.id, &revision_id)?
        .and_then(|entry| Some((entry.object?.version, entry.content?))))
}
