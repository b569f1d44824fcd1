//! Checks the link lists of a patch against the store, and pins each part to a version.

use std::collections::HashSet;

use offerloom_domain::content::{LinkTarget, Links};
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::{Link, LinkKind, ObjectType};
use offerloom_domain::object::Record;
use offerloom_domain::{Problem, Result};
use offerloom_store::Incoming;

use crate::context::Context;

const MAX_TARGETS: usize = 1_000;

pub fn apply(
    context: &Context,
    object_type: &ObjectType,
    id: &str,
    links: &mut Links,
    patch: Links,
) -> Result<Vec<Problem>> {
    let mut problems = Vec::new();
    for (name, given) in patch {
        let path = format!("links.{name}");
        let Some(link) = object_type.link(&name) else {
            let known = object_type.links.iter().map(|link| &link.name);
            problems.push(Problem::new("unknown-link").value(&name).list("known", known).at(path));
            continue;
        };
        let max = if link.single { 1 } else { MAX_TARGETS };
        if given.len() > max {
            problems.push(Problem::new("too-many-links").number("max", max).at(path));
            continue;
        }
        let before = links.remove(&name).unwrap_or_default();
        let mut targets: Vec<LinkTarget> = Vec::new();
        for (index, target) in given.into_iter().enumerate() {
            let outcome = if targets.iter().any(|other| other.id == target.id) {
                Err(Problem::new("linked-twice"))
            } else {
                resolve(context, link, (object_type, id), &before, target)?
            };
            match outcome {
                Ok(target) => targets.push(target),
                Err(problem) => problems.push(problem.at(format!("{path}[{index}]"))),
            }
        }
        // Whoever cannot see a target did not mean to take it away by leaving it out.
        for old in before {
            if targets.iter().all(|target| target.id != old.id)
                && targets.len() < max
                && context.follow(&old)?.is_none()
            {
                targets.push(old);
            }
        }
        if !targets.is_empty() {
            links.insert(name, targets);
        }
    }
    Ok(problems)
}

fn resolve(
    context: &Context,
    link: &Link,
    (source, source_id): (&ObjectType, &str),
    before: &[LinkTarget],
    mut target: LinkTarget,
) -> Result<Result<LinkTarget, Problem>> {
    let is_part = link.kind == LinkKind::Part;
    target.version = target.version.filter(|_| is_part);
    // A link that was already there stays, whatever has become of its target: submitting checks the parts.
    let is_kept =
        |old: &&LinkTarget| old.id == target.id && (target.version.is_none() || old.version == target.version);
    if let Some(kept) = before.iter().find(is_kept) {
        return Ok(Ok(kept.clone()));
    }
    let Some(record) = context.follow(&target)? else {
        return Ok(Err(Problem::new("link-target-missing").value(&target.id)));
    };
    let is_strict = is_part && context.configuration.settings.strict_links;
    let problem = if leads_to(context, link, &record, source_id)? {
        Problem::new("link-cycle")
    } else if record.type_name != link.target {
        Problem::new("link-wrong-type").label("expected", &context.configuration.object_type(&link.target)?.plural)
    } else if record.state.has_ended() {
        Problem::new("link-target-ended")
    } else if is_strict && !matches!(record.state, State::Active | State::ValidateForLaunch) {
        Problem::new("strict-part")
    } else if link.exclusive && is_claimed(context, link, source, source_id, &record)? {
        Problem::new("link-target-taken")
    } else {
        return Ok(Ok(LinkTarget { id: target.id, version: is_part.then_some(record.version) }));
    };
    Ok(Err(problem.about(record.summary())))
}

/// Whether another object that has not ended links to `target` in the same way.
fn is_claimed(context: &Context, link: &Link, source: &ObjectType, source_id: &str, target: &Record) -> Result<bool> {
    let (states, types) = (State::in_use(), [source.name.as_str()]);
    let incoming =
        Incoming { id: &target.id, version: None, with_references: true, states: &states, types: Some(&types) };
    let holders = context.store.holders(&incoming, usize::MAX)?;
    Ok(holders.iter().any(|holder| holder.link == link.name && holder.record.id != source_id))
}

/// Whether `link` would close a circle of parts, or of parents, from `start` to any version of the object `id`.
/// Other references may be mutual.
fn leads_to(context: &Context, link: &Link, start: &Record, id: &str) -> Result<bool> {
    let is_followed = |name: &String, target: &LinkTarget| match link.kind {
        LinkKind::Part => target.version.is_some(),
        LinkKind::Reference => *name == link.name,
    };
    if link.kind == LinkKind::Reference && !link.single {
        return Ok(start.id == id);
    }
    let mut seen = HashSet::new();
    // Every version counts: a reference follows its target, and an old version can be cloned.
    let mut waiting = vec![start.id.clone()];
    while let Some(next) = waiting.pop() {
        if next == id {
            return Ok(true);
        }
        for (name, targets) in context.store.versions(&next)?.into_iter().flat_map(|record| record.content.links) {
            let targets = targets.into_iter().filter(|target| is_followed(&name, target)).map(|target| target.id);
            waiting.extend(targets.filter(|target| seen.insert(target.clone())));
        }
    }
    Ok(false)
}
