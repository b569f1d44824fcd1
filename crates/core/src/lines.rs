//! Lines of business. A user who has some changes and approves only within them, in the roles that are line-bound.
//! Reading is not limited, since lines share their parts.

use std::collections::HashSet;

use offerloom_domain::access::{Access, Operation};
use offerloom_domain::content::{LinkTarget, Patch};
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::{CODE, LINE_OF_BUSINESS, Link, ObjectType};
use offerloom_domain::object::{self, Record, VersionId};
use offerloom_domain::rules::{RULE, RuleKind, SOLD_TYPES};
use offerloom_domain::{ErrorCode, Problem, Result, text};
use offerloom_store::Incoming;

use crate::context::{Author, Context};

/// What more objects use than this is taken to be shared.
const MAX_USERS: usize = 1_000;

/// Whether any of the user's roles is limited.
pub fn bind(author: &Author) -> bool {
    !author.user.lines.is_empty()
        && author.configuration.workflow.line_roles.iter().any(|role| author.user.roles.contains(role))
}

fn link_of(object_type: &ObjectType) -> Option<&Link> {
    object_type.links.iter().find(|link| link.target == LINE_OF_BUSINESS)
}

/// The user's rights over this object.
pub fn access<'a>(context: &Context<'a>, record: &Record) -> Result<Access<'a>> {
    if !bind(context) || is_within(context, record, &mut HashSet::new())? {
        return Ok(context.access.clone());
    }
    Ok(context.access.without(&context.configuration.workflow.line_roles))
}

/// For what the user's roles would allow anywhere.
pub fn check(context: &Context, record: &Record, allows: impl Fn(&Access) -> bool) -> Result<()> {
    if !bind(context) || allows(&access(context, record)?) {
        return Ok(());
    }
    let lines = context.user.lines.iter().filter_map(|id| context.load(id, None).ok());
    let problem = Problem::new("outside-own-lines").list("lines", lines.map(|line| context.named(&line).name));
    Err(problem.about(record.summary()).fail(ErrorCode::Forbidden))
}

pub fn authorise(context: &Context, operation: Operation, record: &Record, state: State) -> Result<()> {
    context.authorise(operation, context.type_of(record)?, state)?;
    check(context, record, |access| access.can(operation, &record.type_name, state))
}

/// What the owner of one line creates is in that line.
pub fn preset(author: &Author, object_type: &ObjectType, patch: &mut Patch) {
    if let ([line], Some(link)) = (author.user.lines.as_slice(), link_of(object_type))
        && bind(author)
        && author.access.writes_field(&object_type.name, &link.name)
    {
        patch.links.entry(link.name.clone()).or_insert_with(|| vec![LinkTarget { id: line.clone(), version: None }]);
    }
}

/// An object is in the line that it names. A sales rule is where all that it applies to is. Anything else is where
/// all that uses it is, and until something does, with whoever created it.
fn is_within(context: &Context, record: &Record, seen: &mut HashSet<VersionId>) -> Result<bool> {
    let (object_type, own) = (context.type_of(record)?, &context.user.lines);
    let lines = link_of(object_type).map_or(&[][..], |link| record.content.targets(&link.name));
    if object_type.workbench || !seen.insert(record.key()) {
        return Ok(true);
    } else if !lines.is_empty() || object_type.name == LINE_OF_BUSINESS {
        return Ok(own.contains(&record.id) || !lines.is_empty() && lines.iter().all(|line| own.contains(&line.id)));
    }
    let mut related = Vec::new();
    if object_type.name == RULE {
        for target in record.content.links.values().flatten() {
            related.extend(object::current(context.store.versions(&target.id)?));
        }
        let is_for_sales = RuleKind::of(&record.content).is_none_or(|kind| RuleKind::FOR_SALES.contains(&kind));
        // Without links it would apply to every line, so it can be drafted and submitted, and no more.
        let is_limited = !related.is_empty() || record.state == State::InProgress;
        if !is_for_sales || !is_limited || related.iter().any(|target| !SOLD_TYPES.contains(&&*target.type_name)) {
            return Ok(false);
        }
    } else {
        let states = State::in_use();
        let incoming = Incoming { id: &record.id, version: None, with_references: true, states: &states, types: None };
        related.extend(context.store.holders(&incoming, MAX_USERS)?.into_iter().map(|holder| holder.record));
        if related.len() == MAX_USERS {
            return Ok(false);
        }
        related.retain(|user| user.type_name != RULE);
    }
    for other in &related {
        if !is_within(context, other, seen)? {
            return Ok(false);
        }
    }
    Ok(!related.is_empty() || record.created_by == context.user.name)
}

/// The ids for ids or codes. Those in `kept` stay even if their line is gone, since dropping the last would lift the limit.
pub fn resolve(context: &Context, given: &[String], kept: &[String]) -> Result<Vec<String>> {
    let mut ids = Vec::new();
    for name in given {
        let by_id = context.store.versions(name)?.pop().filter(|record| record.type_name == LINE_OF_BUSINESS);
        let found = by_id.or(context.store.key_owner(LINE_OF_BUSINESS, CODE, &text::key(name), "")?);
        let id = found.map(|line| line.id).or_else(|| kept.contains(name).then(|| name.clone()));
        let id = id.ok_or_else(|| Problem::new("link-target-missing").value(name).at("lines").invalid())?;
        ids.extend((!ids.contains(&id)).then_some(id));
    }
    Ok(ids)
}
