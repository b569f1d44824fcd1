//! What has changed in a submission since someone last decided on it.

use offerloom_domain::Result;
use offerloom_domain::content::Content;
use offerloom_domain::history::Entry;
use offerloom_domain::lifecycle::Action;
use offerloom_domain::object::{Note, Record, Version};
use schemars::JsonSchema;
use serde::Serialize;

use super::history::{ObjectDiff, object_diff};
use crate::configure::older;
use crate::context::Context;
use crate::workflow::review;

#[derive(Serialize, JsonSchema)]
pub struct Resubmission {
    /// Otherwise it was approved, and has been sent back.
    was_rejected: bool,
    decision: Note,
    /// Of it and its unlaunched parts, those that differ from what was decided on.
    pub diffs: Vec<ObjectDiff>,
}

/// Newest first.
fn history_of(context: &Context, record: &Record, before: Option<i64>) -> Result<Vec<Entry>> {
    let mut entries = context.store.audit(Some(&record.id), before, usize::MAX)?;
    entries.retain(|entry| entry.object.as_ref().is_some_and(|object| object.version == record.version));
    Ok(entries)
}

/// In the present model. None where the version did not exist yet.
fn content_at(context: &Context, record: &Record, sequence: i64) -> Result<Option<(Version, Content)>> {
    let mut entries = history_of(context, record, Some(sequence))?.into_iter();
    let Some((mut content, details)) = entries.find_map(|entry| Some((entry.content?, entry.details))) else {
        return Ok(None);
    };
    older::update(context, &record.type_name, details.model_version, &mut content)?;
    Ok(Some((record.version, content)))
}

pub fn of(context: &Context, record: &Record, parts: &[Record]) -> Result<Option<Resubmission>> {
    let is_any = |entry: &Entry, actions: [Action; 2]| {
        Action::parse(&entry.action).is_some_and(|taken| actions.contains(&taken))
    };
    let entries = history_of(context, record, None)?.into_iter();
    let mut earlier = entries.skip_while(|entry| !is_any(entry, [Action::Submit, Action::Resubmit]));
    let Some(decided) = earlier.find(|entry| is_any(entry, [Action::Approve, Action::Reject])) else { return Ok(None) };
    let held_then = content_at(context, record, decided.sequence)?.map(|(_, content)| content);
    let (mut known, mut diffs) = (Vec::from_iter(held_then.iter().flat_map(Content::parts)), Vec::new());
    for one in [record].into_iter().chain(parts) {
        // A part that was added since is as new to the approver as if it had just been written.
        let was_reviewed = one.id == record.id || known.contains(&one.key());
        let before = if was_reviewed {
            content_at(context, one, decided.sequence)?
        } else {
            review::last_on_sale(context, one)?
        };
        known.extend(before.iter().filter(|_| was_reviewed).flat_map(|(_, content)| content.parts()));
        let diff = object_diff(context, one.summary(), &one.content, before)?;
        diffs.extend((!diff.changes.is_empty()).then_some(diff));
    }
    let was_rejected = Action::parse(&decided.action) == Some(Action::Reject);
    let decision = Note { by: decided.by, at: decided.at, comment: decided.details.comment };
    Ok(Some(Resubmission { was_rejected, decision, diffs }))
}
