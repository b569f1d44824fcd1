//! After the server went back to a backup: what this replica has and the server has not becomes conflicts.

use std::collections::{BTreeMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

use offerloom_domain::access::Operation;
use offerloom_domain::history::{self, DELETE, Entry, MIGRATE};
use offerloom_domain::lifecycle::Action;
use offerloom_domain::object::{Record, VersionId, VersionStep};
use offerloom_domain::{Problem, Result};

use super::command::{Change, Command, Deed, Opening};
use super::replica::Download;
use super::{conflicts, visibility};
use crate::configure::older;
use crate::context::Context;

const READ_ENTRIES: usize = 1_000;

fn identity(entry: &Entry) -> u64 {
    let mut hasher = DefaultHasher::new();
    (entry.object.as_ref().map(|object| object.key()), &entry.revision_id, &entry.action, entry.at).hash(&mut hasher);
    hasher.finish()
}

/// Lost edits are offered whoever made them, since some were made in a browser and no other copy exists. Lost
/// actions are offered to their own author, and so are edits where the user may no longer see everything.
pub fn offer(context: &Context, download: &Download) -> Result<()> {
    if !visibility::sees_everything(context) {
        return Ok(());
    }
    let mut kept = HashSet::new();
    download.each_page(|page| {
        kept.extend(page.entries.iter().map(identity));
        Ok(())
    })?;
    let is_lost = |entry: &Entry| match download.last.sure_until {
        Some(position) => entry.sequence > position && entry.by == context.user.name,
        None => !kept.contains(&identity(entry)),
    };
    // For each version, the first lost entry that saved a revision, under the name of the last editor.
    let (mut edited, mut acts, mut position) = (BTreeMap::<VersionId, Entry>::new(), Vec::new(), 0);
    while let entries = context.store.entries(position, READ_ENTRIES)?
        && let Some(last) = entries.last()
    {
        position = last.sequence;
        for entry in entries.into_iter().filter(|entry| entry.action != MIGRATE).filter(is_lost) {
            match entry.object.as_ref().map(|object| object.key()) {
                Some(key) if entry.content.is_some() => {
                    let by = entry.by.clone();
                    edited.entry(key).or_insert(Entry { content: None, ..entry }).by = by;
                }
                Some(key) if entry.by == context.user.name && entry.details.cause.is_none() => acts.push((key, entry)),
                _ => {}
            }
        }
    }
    let mut lost: Vec<(VersionId, Entry)> = edited.into_iter().chain(acts).collect();
    lost.sort_by_key(|(_, entry)| entry.sequence);
    for (key, entry) in lost {
        let record =
            if entry.action == DELETE { before_deletion(context, &key, &entry)? } else { context.store.get(&key)? };
        if let Some(record) = record
            && let Some(deed) = deed(context, &record, &entry)?
        {
            // Conflicts are listed by id, and these come before any waiting change that built on them.
            let id = format!("0-{:020}-{}", entry.sequence, context.ids.next());
            let command = Command { id, at: entry.at, ..Command::new(context, &record, entry.details.comment, deed) };
            conflicts::keep(context, command, &entry.by, vec![Problem::new("lost-by-server")])?;
        }
    }
    Ok(())
}

fn before_deletion(context: &Context, key: &VersionId, deletion: &Entry) -> Result<Option<Record>> {
    let mut earlier = context.store.audit(Some(&key.id), Some(deletion.sequence), usize::MAX)?;
    earlier.reverse();
    Ok(history::fold(earlier).into_iter().map(|version| version.record).find(|record| record.version == key.version))
}

fn deed(context: &Context, record: &Record, entry: &Entry) -> Result<Option<Deed>> {
    if entry.action == DELETE {
        return Ok(Some(Deed::Delete(record.revision_id.clone())));
    }
    let Some(first_lost) = &entry.revision_id else {
        let name = if entry.action == "schedule" { "launch" } else { &entry.action };
        return Ok(Action::parse(name).map(|action| Deed::Act { action, reviewed: None }));
    };
    if !context.access.can_ever(Operation::Update, &record.type_name) {
        return Ok(None);
    }
    let opens = *first_lost == record.origin;
    let based_on = if opens { record.progress.based_on } else { Some(record.version) };
    let earlier = context.store.audit(Some(&record.id), Some(entry.sequence), usize::MAX)?.into_iter();
    let mut bases = earlier.filter(|entry| entry.object.as_ref().map(|object| object.version) == based_on);
    let saved = bases.find_map(|entry| Some((entry.revision_id.zip(entry.content)?, entry.details.model_version)));
    let (mut base, model_version) = saved.unwrap_or_default();
    older::update(context, &record.type_name, model_version, &mut base.1)?;
    let source =
        based_on.map(|version| context.store.get(&VersionId { id: record.id.clone(), version })).transpose()?.flatten();
    let opening = opens.then_some(match source {
        Some(source) => Opening::Version { source: source.origin, step: VersionStep::Major, is_clone: false },
        None => Opening::Object,
    });
    Ok(Some(Deed::Edit(Box::new(Change::new(context.store, opening, base, record)?))))
}
