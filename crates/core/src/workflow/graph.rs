//! Walks part links, down and up. Rights do not apply here: the invariants hold for everything.

use std::collections::HashSet;

use offerloom_domain::content::Content;
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::{Record, VersionId};
use offerloom_domain::{Error, Result};
use offerloom_store::Incoming;

use crate::context::Context;

pub fn fetch(context: &Context, key: &VersionId) -> Result<Record> {
    context.store.get(key)?.ok_or_else(|| Error::storage(format!("{} {} is missing", key.id, key.version)))
}

/// Breadth first from `start`, which is left out, with each version once.
fn reach(
    start: Vec<Record>,
    limit: usize,
    mut neighbours: impl FnMut(&Record) -> Result<Vec<Record>>,
) -> Result<Vec<Record>> {
    let mut seen: HashSet<VersionId> = start.iter().map(Record::key).collect();
    let (start_count, mut found, mut next) = (start.len(), start, 0);
    while next < found.len() && found.len() - start_count < limit {
        let more = neighbours(&found[next])?;
        found.extend(more.into_iter().filter(|record| seen.insert(record.key())));
        next += 1;
    }
    Ok(found.split_off(start_count))
}

pub fn direct_parts(context: &Context, content: &Content) -> Result<Vec<Record>> {
    if context.tenant.replica.is_some() {
        // It holds only what its user may see. The server has the last word on the rest.
        return content.parts().filter_map(|key| context.store.get(&key).transpose()).collect();
    }
    content.parts().map(|key| fetch(context, &key)).collect()
}

/// At any depth, as far as the caller sees them: the same on the server as on their laptop.
pub fn visible_parts(context: &Context, root: &Record) -> Result<Vec<Record>> {
    reach(vec![root.clone()], usize::MAX, |record| {
        let mut content = record.content.clone();
        content.keep_to(&context.access.view_of(context.type_of(record)?));
        Ok(direct_parts(context, &content)?.into_iter().filter(|part| context.sees(part)).collect())
    })
}

/// At any depth.
pub fn parts(context: &Context, root: &Record) -> Result<Vec<Record>> {
    reach(vec![root.clone()], usize::MAX, |record| direct_parts(context, &record.content))
}

/// Those of [`parts`] that the caller can reach without a hidden link.
pub fn traceable_parts(context: &Context, root: &Record) -> Result<Vec<Record>> {
    reach(vec![root.clone()], usize::MAX, |record| {
        let mut links = record.content.links.clone();
        links.retain(|name, _| context.access.sees_field(&record.type_name, name));
        direct_parts(context, &Content { links, ..Content::default() })
    })
}

/// At any depth. Below an active part everything is active, so the walk stops there.
pub fn unlaunched_parts(context: &Context, content: &Content) -> Result<Vec<Record>> {
    let unlaunched = |content: &Content| -> Result<Vec<Record>> {
        Ok(direct_parts(context, content)?.into_iter().filter(|part| part.state != State::Active).collect())
    };
    let mut parts = unlaunched(content)?;
    parts.extend(reach(parts.clone(), usize::MAX, |part| unlaunched(&part.content))?);
    Ok(parts)
}

/// The versions in `states` that hold `part` directly.
pub fn containers(context: &Context, part: &Record, states: &[State], limit: usize) -> Result<Vec<Record>> {
    let incoming = Incoming { id: &part.id, version: Some(part.version), with_references: false, states, types: None };
    Ok(context.store.holders(&incoming, limit)?.into_iter().map(|holder| holder.record).collect())
}

pub fn active_ancestors(context: &Context, start: Vec<Record>, limit: usize) -> Result<Vec<Record>> {
    reach(start, limit, |record| containers(context, record, &[State::Active], limit))
}

/// Those of `candidates` that something in `moving` holds and that nothing outside it needs. They join
/// `moving`, so their own parts can follow in turn.
pub fn followers(
    moving: &mut Vec<Record>,
    mut candidates: Vec<Record>,
    mut needed_by: impl FnMut(&Record) -> Result<Vec<Record>>,
) -> Result<Vec<Record>> {
    let first_follower = moving.len();
    let mut keys: HashSet<VersionId> = moving.iter().map(Record::key).collect();
    let mut held: HashSet<VersionId> = moving.iter().flat_map(|record| record.content.parts()).collect();
    loop {
        let (before, mut waiting) = (moving.len(), Vec::new());
        for part in candidates {
            if held.contains(&part.key()) && needed_by(&part)?.iter().all(|user| keys.contains(&user.key())) {
                keys.insert(part.key());
                held.extend(part.content.parts());
                moving.push(part);
            } else {
                waiting.push(part);
            }
        }
        if moving.len() == before {
            return Ok(moving[first_follower..].to_vec());
        }
        candidates = waiting;
    }
}
