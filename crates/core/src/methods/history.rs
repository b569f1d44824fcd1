//! Old revisions and their comparison.

use offerloom_domain::access::Operation;
use offerloom_domain::content::{Content, Data, LinkTarget, Links, Translations};
use offerloom_domain::diff::{self, Change};
use offerloom_domain::history::Entry;
use offerloom_domain::object::{Summary, Version};
use offerloom_domain::{ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::configure::older::{self, FormerValue};
use crate::context::Context;
use crate::rules::shelf::Shelf;
use crate::rules::wording;

pub fn sees_history(context: &Context, object: &Summary) -> bool {
    context.access.can(Operation::History, &object.type_name, object.state)
}

/// In the shape of the present model, and as the caller may see it.
pub fn saved(
    context: &Context,
    entry: Option<Entry>,
    revision_id: &str,
) -> Result<(Summary, Content, Vec<FormerValue>)> {
    let found = entry.and_then(|entry| Some((entry.object?, entry.content?, entry.details.model_version)));
    let (object, mut content, model_version) = found
        .filter(|(object, content, _)| {
            sees_history(context, object) && context.access.sees_content(&object.type_name, content)
        })
        .ok_or_else(|| Problem::new("revision-not-found").value(revision_id).fail(ErrorCode::NotFound))?;
    let former = older::present(context, &object.type_name, model_version, &mut content)?;
    Ok((object, content, former))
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
    /// What it held that the present model has no place for.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    former: Vec<FormerValue>,
}

pub fn revision(context: &Context, input: RevisionInput) -> Result<Revision> {
    let first = context.store.revision_entries(&input.id, &input.revision_id)?.into_iter().next();
    let (object, Content { data, links, translations }, former) = saved(context, first, &input.revision_id)?;
    Ok(Revision { object, data, links, translations, former })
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
    pub changes: Vec<Change>,
}

pub fn compare(context: &Context, input: CompareInput) -> Result<ObjectDiff> {
    let (from, before, _) = saved(context, context.store.revision(&input.id, &input.from)?, &input.from)?;
    let (to, after, _) = saved(context, context.store.revision(&input.id, &input.to)?, &input.to)?;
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
