//! What of the feed a user's replica may hold. A file on a laptop hides nothing, so the rest is never sent.

use std::collections::{BTreeMap, BTreeSet};

use offerloom_domain::Result;
use offerloom_domain::access::{Operation, Power};
use offerloom_domain::history::{DELETE, Entry};
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::{Summary, Version};

use crate::context::Context;

pub fn sees_everything(context: &Context) -> bool {
    context.configuration.types.iter().all(|object_type| {
        let may = |operation| State::ALL.iter().all(|state| context.access.can(operation, &object_type.name, *state));
        may(Operation::Read) && may(Operation::History) && context.access.view_of(object_type) == *object_type
    })
}

/// The objects to forget, and the entries to add.
pub fn filter(context: &Context, mut window: Vec<Entry>) -> Result<(Vec<String>, Vec<Entry>)> {
    if window.is_empty() || sees_everything(context) {
        let needed = |entry: &Entry| if entry.details.user.is_some() { Power::Administer } else { Power::Audit };
        window.retain(|entry| entry.object.is_some() || context.access.has(needed(entry)));
        return Ok((Vec::new(), window));
    }
    // Anyone else gets each changed object afresh, as it stands, since a transition can show or hide it.
    let is_visible = |object: &Summary| context.access.can(Operation::Read, &object.type_name, object.state);
    let objects = window.into_iter().filter_map(|entry| entry.object);
    let ids: BTreeSet<String> = objects
        .filter(|object| context.access.can_ever(Operation::Read, &object.type_name))
        .map(|object| object.id)
        .collect();
    let (mut replaced, mut entries) = (Vec::new(), Vec::new());
    for id in ids {
        let history = context.store.audit(Some(&id), None, usize::MAX)?;
        if !history.iter().any(|entry| entry.object.as_ref().is_some_and(is_visible)) {
            continue;
        }
        let mut versions: BTreeMap<Option<Version>, Vec<Entry>> = BTreeMap::new();
        for entry in history {
            versions.entry(entry.object.as_ref().map(|object| object.version)).or_default().push(entry);
        }
        for newest_first in versions.into_values() {
            if newest_first[0].action != DELETE && newest_first[0].object.as_ref().is_some_and(is_visible) {
                entries.extend(outline(context, &newest_first)?);
            }
        }
        replaced.push(id);
    }
    Ok((replaced, entries))
}

/// A version's first and last entry, which give who created and changed it, with its present content and no more.
fn outline(context: &Context, newest_first: &[Entry]) -> Result<Vec<Entry>> {
    let (last, first) = (&newest_first[0], &newest_first[newest_first.len() - 1]);
    let saved = newest_first.iter().find(|entry| entry.content.is_some()).unwrap_or(first);
    let bare = |entry: &Entry| Entry {
        object: last.object.clone(),
        details: Default::default(),
        progress: Default::default(),
        content: None,
        ..entry.clone()
    };
    let mut content = saved.content.clone().unwrap_or_default();
    let type_name = last.object.as_ref().map_or("", |object| &object.type_name);
    if !context.access.sees_content(type_name, &content) {
        return Ok(Vec::new());
    }
    content.keep_to(&context.access.view_of(context.configuration.object_type(type_name)?));
    let present = Entry {
        revision: saved.revision,
        revision_id: saved.revision_id.clone(),
        content: Some(content),
        ..bare(last)
    };
    Ok((first.sequence != last.sequence).then(|| bare(first)).into_iter().chain([present]).collect())
}
