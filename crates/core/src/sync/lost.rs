//! After the server went back to a backup: what this replica has and the server has not becomes conflicts.

use std::collections::{BTreeMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

use offerloom_domain::access::Operation;
use offerloom_domain::history::{DELETE, Entry};
use offerloom_domain::lifecycle::Action;
use offerloom_domain::object::{Record, VersionId, VersionStep};
use offerloom_domain::{Problem, Result};

use super::command::{Change, Command, Deed, Opening};
use super::replica::Download;
use super::{conflicts, visibility};
use crate::context::Context;

const READ_ENTRIES: usize = 1_000;

fn identity(entry: &Entry) -> u64 {
    let mut hasher = DefaultHasher::new();
    (entry.object.as_ref().map(|object| object.key()), &entry.revision_id, &entry.action, entry.at).hash(&mut hasher);
    hasher.finish()
}

/// Lost edits are offered whoever made them, since some were made in a browser and no other copy exists. Lost
/// actions are offered to their own author.
pub fn offer(context: &Context, download: &Download) -> Result<()> {
    if !visibility::sees_everything(context) {
        return Ok(());
    }
    let mut kept = HashSet::new();
    download.each_page(|page| {
        kept.extend(page.entries.iter().map(identity));
        Ok(())
    })?;
    // For each version, the first lost entry that saved a revision.
    let (mut edited, mut acts, mut position) = (BTreeMap::<VersionId, Entry>::new(), Vec::new(), 0);
    while let entries = context.store.entries(position, READ_ENTRIES)?
        && let Some(last) = entries.last()
    {
        position = last.sequence;
        for entry in entries.into_iter().filter(|entry| !kept.contains(&identity(entry))) {
            match entry.object.as_ref().map(|object| object.key()) {
                Some(key) if entry.content.is_some() => {
                    _ = edited.entry(key).or_insert(Entry { content: None, ..entry })
                }
                Some(key) if entry.by == context.user.name && entry.details.cause.is_none() => acts.push((key, entry)),
                _ => {}
            }
        }
    }
    let mut lost: Vec<(VersionId, Entry)> = edited.into_iter().chain(acts).collect();
    lost.sort_by_key(|(_, entry)| entry.sequence);
    for (key, entry) in lost {
        if let Some(record) = context.store.get(&key)?
            && let Some(deed) = deed(context, &record, &entry)?
        {
            let command = Command { at: entry.at, ..Command::new(context, &record, entry.details.comment, deed) };
            conflicts::keep(context, command, &entry.by, vec![Problem::new("lost-by-server")])?;
        }
    }
    Ok(())
}

fn deed(context: &Context, record: &Record, entry: &Entry) -> Result<Option<Deed>> {
    let Some(first_lost) = &entry.revision_id else {
        let name = if entry.action == "schedule" { "launch" } else { &entry.action };
        return Ok(Action::parse(name).filter(|_| name != DELETE).map(|action| Deed::Act { action, reviewed: None }));
    };
    if !context.access.can_ever(Operation::Update, &record.type_name) {
        return Ok(None);
    }
    let opens = *first_lost == record.origin;
    let based_on = if opens { record.progress.based_on } else { Some(record.version) };
    let earlier = context.store.audit(Some(&record.id), Some(entry.sequence), usize::MAX)?.into_iter();
    let mut bases = earlier.filter(|entry| entry.object.as_ref().map(|object| object.version) == based_on);
    let base = bases.find_map(|entry| entry.revision_id.zip(entry.content)).unwrap_or_default();
    let source =
        based_on.map(|version| context.store.get(&VersionId { id: record.id.clone(), version })).transpose()?.flatten();
    let opening = opens.then_some(match source {
        Some(source) => Opening::Version { source: source.origin, step: VersionStep::Major, is_clone: false },
        None => Opening::Object,
    });
    Ok(Some(Deed::Edit(Box::new(Change::new(context.store, opening, base, record)?))))
}
