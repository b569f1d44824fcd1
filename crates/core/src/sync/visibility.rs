//! What of the feed a user's replica may hold. A file on a laptop hides nothing, so the rest is never sent.

use std::collections::{BTreeMap, BTreeSet};

use offerloom_domain::Result;
use offerloom_domain::access::{Operation, Power};
use offerloom_domain::history::{self, DELETE, Details, Entry};
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::ObjectType;
use offerloom_domain::object::{Summary, Version};

use crate::comments;
use crate::configure::older;
use crate::context::Context;

pub fn sees_everything(context: &Context) -> bool {
    let is_open = |of: &ObjectType| {
        sees_history(context, &of.name) && of.members().all(|name| context.access.sees_field(&of.name, name))
    };
    // A field that is gone may have been hidden from them, and its values are still in the history.
    let mut former = context.configuration.migrations.iter().flat_map(|migration| migration.seen_by.values());
    context.access.sees_governance()
        && context.configuration.types.iter().all(is_open)
        && former.all(|roles| context.access.role_names().any(|role| roles.contains(role)))
}

/// Whether this is a replica that lacks some of the catalogue.
pub fn is_partial(context: &Context) -> bool {
    context.tenant.replica.is_some() && !context.is_system() && !sees_everything(context)
}

fn sees_history(context: &Context, type_name: &str) -> bool {
    State::ALL.iter().all(|state| context.access.can(Operation::History, type_name, *state))
}

/// The objects to forget, and the entries to add.
pub fn filter(context: &Context, mut window: Vec<Entry>) -> Result<(Vec<String>, Vec<Entry>)> {
    if window.is_empty() || sees_everything(context) {
        let needed = |entry: &Entry| if entry.details.user.is_some() { Power::Administer } else { Power::Audit };
        window.retain(|entry| {
            entry.object.is_some() || entry.details.release.is_some() || context.access.has(needed(entry))
        });
        return Ok((Vec::new(), window));
    }
    // Anyone else gets each changed object afresh, as it stands, since a transition can show or hide it.
    let is_visible = |object: &Summary| context.access.can(Operation::Read, &object.type_name, object.state);
    let is_staff = context.readable_types().any(|of| context.access.can_ever(Operation::History, &of.name));
    let releases = Vec::from_iter(window.extract_if(.., |entry| is_staff && entry.details.release.is_some()));
    let objects = window.into_iter().filter_map(|entry| entry.object);
    let ids: BTreeSet<String> = objects
        .filter(|object| context.access.can_ever(Operation::Read, &object.type_name))
        .map(|object| object.id)
        .collect();
    let (mut replaced, mut entries) = (Vec::new(), releases);
    for id in ids {
        let history = context.store.audit(Some(&id), None, usize::MAX)?;
        if !history.iter().any(|entry| entry.object.as_ref().is_some_and(is_visible)) {
            continue;
        }
        replaced.push(id);
        if history[0].object.as_ref().is_some_and(|object| sees_history(context, &object.type_name)) {
            entries.extend(redacted(context, history)?);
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
    }
    Ok((replaced, entries))
}

/// An object's whole history, without the fields that the user may not see.
fn redacted(context: &Context, mut history: Vec<Entry>) -> Result<Vec<Entry>> {
    history.retain(|entry| entry.object.iter().all(|of| comments::is_visible(context, &of.type_name, &entry.details)));
    for Entry { object, content, details, .. } in &mut history {
        let type_name = object.as_ref().map_or("", |object| &object.type_name);
        if let Some(content) = content {
            if !context.access.sees_content(type_name, content) {
                return Ok(Vec::new());
            }
            older::present(context, type_name, details.model_version, content)?;
        }
        details.changed = older::visible_names(context, type_name, details.model_version, &details.changed);
        details.model_version = context.configuration.shape();
    }
    history.reverse();
    Ok(history)
}

/// A version's first and last entry, which give who created and changed it, with its present content and no more.
fn outline(context: &Context, newest_first: &[Entry]) -> Result<Vec<Entry>> {
    let first = &newest_first[newest_first.len() - 1];
    let last = newest_first.iter().find(|entry| !history::is_aside(&entry.action)).unwrap_or(first);
    let saved = newest_first.iter().find(|entry| entry.content.is_some()).unwrap_or(first);
    let bare = |entry: &Entry| Entry {
        object: last.object.clone(),
        details: Details { model_version: context.configuration.shape(), ..Details::default() },
        progress: Default::default(),
        content: None,
        ..entry.clone()
    };
    let mut content = saved.content.clone().unwrap_or_default();
    let type_name = last.object.as_ref().map_or("", |object| &object.type_name);
    if !context.access.sees_content(type_name, &content) {
        return Ok(Vec::new());
    }
    older::present(context, type_name, saved.details.model_version, &mut content)?;
    let present = Entry {
        revision: saved.revision,
        revision_id: saved.revision_id.clone(),
        content: Some(content),
        ..bare(last)
    };
    Ok((first.sequence != last.sequence).then(|| bare(first)).into_iter().chain([present]).collect())
}
