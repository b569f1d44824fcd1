//! The audit trail, old revisions and their comparison.

use offerloom_domain::access::{Operation, Power};
use offerloom_domain::content::{Content, Data, LinkTarget, Links, Translations};
use offerloom_domain::diff::{self, Change};
use offerloom_domain::history::AuditEntry;
use offerloom_domain::object::{Summary, Version};
use offerloom_domain::{ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Right;
use super::queries::page_size;
use crate::context::Context;
use crate::rules::shelf::Shelf;
use crate::rules::wording;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AuditInput {
    /// One object's history, over all its versions.
    id: Option<String>,
    /// The `sequence` of the last entry already read.
    before: Option<i64>,
    limit: Option<usize>,
}

#[derive(Serialize, JsonSchema)]
pub struct AuditPage {
    /// Newest first.
    items: Vec<AuditEntry>,
    more: bool,
}

fn sees_history(context: &Context, object: &Summary) -> bool {
    context.access.can(Operation::History, &object.type_name, object.state)
}

pub fn audit(context: &Context, input: AuditInput) -> Result<AuditPage> {
    if input.id.is_none() {
        Right::Has(Power::Audit).check(context)?;
    }
    let limit = page_size(input.limit);
    let (mut items, mut before) = (Vec::new(), input.before);
    let is_visible = |entry: &AuditEntry| match &entry.object {
        Some(object) => sees_history(context, object),
        None => entry.details.user.is_none() || context.access.has(Power::Administer),
    };
    while items.len() <= limit {
        let entries = context.store.audit(input.id.as_deref(), before, limit + 1)?;
        let Some(last) = entries.last() else { break };
        before = Some(last.sequence);
        items.extend(entries.into_iter().map(AuditEntry::from).filter(is_visible));
    }
    if let Some(id) = input.id.filter(|_| items.is_empty() && input.before.is_none()) {
        return Err(Problem::new("object-not-found").value(&id).fail(ErrorCode::NotFound));
    }
    let more = items.len() > limit;
    items.truncate(limit);
    for entry in &mut items {
        if let Some(object) = &entry.object {
            entry.details.changed.retain(|name| context.access.sees_field(&object.type_name, name));
        }
    }
    Ok(AuditPage { items, more })
}

fn saved(context: &Context, id: &str, revision_id: &str) -> Result<(Summary, Content)> {
    let found = context
        .store
        .revision(id, revision_id)?
        .and_then(|entry| entry.object.zip(entry.content))
        .filter(|(object, _)| sees_history(context, object));
    found.ok_or_else(|| Problem::new("revision-not-found").value(revision_id).fail(ErrorCode::NotFound))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RevisionInput {
    id: String,
    revision_id: String,
}

#[derive(Serialize, JsonSchema)]
pub struct Revision {
    object: Summary,
    data: Data,
    links: Links,
    translations: Translations,
}

pub fn revision(context: &Context, input: RevisionInput) -> Result<Revision> {
    let (object, mut content) = saved(context, &input.id, &input.revision_id)?;
    content.keep_to(&context.access.view_of(context.configuration.object_type(&object.type_name)?));
    let Content { data, links, translations } = content;
    Ok(Revision { object, data, links, translations })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CompareInput {
    id: String,
    /// A `revision_id` of any version.
    from: String,
    to: String,
}

#[derive(Serialize, JsonSchema)]
pub struct ObjectDiff {
    object: Summary,
    /// The version compared with; null for a new object.
    baseline: Option<Version>,
    changes: Vec<Change>,
}

pub fn compare(context: &Context, input: CompareInput) -> Result<ObjectDiff> {
    let (from, before) = saved(context, &input.id, &input.from)?;
    let (to, after) = saved(context, &input.id, &input.to)?;
    object_diff(context, to, &after, Some((from.version, before)))
}

pub fn object_diff(
    context: &Context,
    object: Summary,
    after: &Content,
    before: Option<(Version, Content)>,
) -> Result<ObjectDiff> {
    let view = context.access.view_of(context.configuration.object_type(&object.type_name)?);
    let (baseline, before) = before.unzip();
    let [before, after] = wording::in_words(&Shelf::live(context), &view.name, [&before.unwrap_or_default(), after]);
    let changes = diff::between(&view, &before, &after, &|target| describe(context, target))?;
    Ok(ObjectDiff { object, baseline, changes })
}

/// An old revision may link to a draft that has since been deleted, which only the history still names.
fn describe(context: &Context, target: &LinkTarget) -> Result<Option<Summary>> {
    if let Some(record) = context.follow(target)? {
        return Ok(Some(record.summary()));
    }
    let mut entries =
        context.store.audit(Some(&target.id), None, usize::MAX)?.into_iter().filter_map(|entry| entry.object);
    let last = entries.find(|object| target.version.is_none_or(|version| version == object.version));
    Ok(last.filter(|object| sees_history(context, object)))
}
