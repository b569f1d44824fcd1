//! Work that the server refused or lost. It stays on its author's replica until it is resolved or discarded.

use std::collections::BTreeMap;

use jiff::Timestamp;
use offerloom_domain::content::{Content, Data, LinkTarget, Links, Patch};
use offerloom_domain::diff;
use offerloom_domain::lifecycle::State;
use offerloom_domain::merge::{self, Clash, ClashKind, Side};
use offerloom_domain::object::{self, Record, Summary, VersionStep};
use offerloom_domain::problem::Arg;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::Document;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::command::{Change, Command, Deed, Opening};
use super::execute;
use crate::comments;
use crate::configure::older;
use crate::context::Context;
use crate::edit::{Edit, removal};
use crate::methods::{Done, NoInput};
use crate::rules::shelf::Shelf;
use crate::rules::wording;
use crate::workflow::{self, Order};

const LISTED: usize = 200;

/// Under the id of its command.
#[derive(Serialize, Deserialize)]
pub struct StoredConflict {
    command: Command,
    by: String,
    problems: Vec<Problem>,
}

impl Document for StoredConflict {
    const KIND: &'static str = "conflict";
}

/// Refused edits that follow each other become one conflict, from the first base to the last result.
pub fn keep(context: &Context, mut command: Command, by: &str, mut problems: Vec<Problem>) -> Result<()> {
    if let Deed::Edit(later) = &mut command.deed
        && let Some(id) = command.after.last()
        && let Some(StoredConflict { command: first, problems: cause, .. }) = context.store.find(id)?
        && let Deed::Edit(earlier) = first.deed
        && first.origin == command.origin
        && earlier.mine == later.base
        && earlier.pins.iter().all(|(part, origin)| later.pins.get(part).is_none_or(|same| same == origin))
    {
        context.store.remove::<StoredConflict>(id)?;
        later.pins.extend(earlier.pins);
        (later.opening, later.base, problems) = (earlier.opening, earlier.base, cause);
    }
    context.store.put(&command.id.clone(), &StoredConflict { command, by: by.into(), problems })
}

/// Drops the listed conflicts that ask for nothing any more, as when a colleague has put the same lost edit back.
pub fn drop_settled(context: &Context) -> Result<()> {
    for (id, StoredConflict { command, problems, .. }) in context.store.list("", LISTED)? {
        let is_settled = match (&command.deed, execute::find(context, &command.object.id, &command.origin)?) {
            _ if problems.iter().all(|problem| problem.code != "lost-by-server") => false,
            (Deed::Edit(change), Some(theirs)) => {
                let (patch, clashes) = execute::merged(context, change, &theirs, &BTreeMap::new())?;
                clashes.is_empty() && patch.data.is_empty() && patch.links.is_empty() && patch.translations.is_empty()
            }
            (Deed::Delete(_), None) => true,
            _ => false,
        };
        if is_settled {
            context.store.remove::<StoredConflict>(&id)?;
        }
    }
    Ok(())
}

fn decisions_on(context: &Context, record: &Record) -> Result<Vec<StoredConflict>> {
    let mut conflicts: Vec<StoredConflict> = context.store.every()?;
    conflicts.retain(|conflict| {
        conflict.command.origin == record.origin
            && matches!(conflict.command.deed, Deed::Act { action, .. } if action.is_decision())
    });
    Ok(conflicts)
}

/// Why the caller's earlier decisions on this version did not count.
pub fn outdated_decisions(context: &Context, record: &Record) -> Result<Vec<Problem>> {
    let explain = |conflict: StoredConflict| {
        let notice = Problem::new("decision-outdated").label("action", format!("action-{}", conflict.command.action()));
        [notice].into_iter().chain(conflict.problems)
    };
    Ok(decisions_on(context, record)?.into_iter().flat_map(explain).collect())
}

pub fn drop_outdated_decisions(context: &Context, record: &Record) -> Result<()> {
    decisions_on(context, record)?
        .iter()
        .try_for_each(|conflict| context.store.remove::<StoredConflict>(&conflict.command.id))
}

#[derive(Clone, Copy, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Remedy {
    /// Merge it.
    Edit,
    /// Try the action again.
    Retry,
    /// Look at the object again, and act there.
    Review,
}

#[derive(Serialize, JsonSchema)]
pub struct Conflict {
    id: String,
    #[schemars(with = "String")]
    at: Timestamp,
    by: String,
    object: Summary,
    /// Shown through the message `event-<action>`.
    action: String,
    comment: Option<String>,
    /// Those with a path can be fixed in `conflict.resolve`.
    problems: Vec<Problem>,
    remedy: Remedy,
    /// All of the edit, against its base.
    changes: Vec<diff::Change>,
    /// For links, the values are lists of summaries.
    clashes: Vec<Clash>,
    /// The result if mine wins every clash, which is what the problems' paths point into.
    data: Data,
    links: Links,
    /// The object is in the catalogue.
    exists: bool,
    /// It is no longer a draft, so the edit can only become a new version.
    needs_new_version: bool,
    theirs_by: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct ConflictList {
    total: usize,
    /// The oldest 200.
    items: Vec<Conflict>,
}

fn remedy(deed: &Deed) -> Remedy {
    match deed {
        Deed::Edit(_) => Remedy::Edit,
        Deed::Act { action, .. } if action.is_decision() || !action.works_offline() => Remedy::Review,
        _ => Remedy::Retry,
    }
}

/// What an edit is merged with: its own version, or else the one that it was opened from, or else any.
fn counterpart(context: &Context, command: &Command) -> Result<Option<Record>> {
    let versions = context.visible_versions(&command.object.id)?;
    let source = match &command.deed {
        Deed::Edit(change) if let Some(Opening::Version { source, .. }) = &change.opening => source,
        _ => &command.origin,
    };
    let named = [&command.origin, source]
        .into_iter()
        .find_map(|origin| versions.iter().find(|record| record.origin == *origin));
    Ok(named.cloned().or_else(|| object::current(versions)))
}

pub fn list(context: &Context, _: NoInput) -> Result<ConflictList> {
    let items = context.store.list("", LISTED)?.into_iter().map(|(_, stored)| describe(context, stored));
    Ok(ConflictList { items: items.collect::<Result<_>>()?, total: context.store.tally::<StoredConflict>()? })
}

/// The server knows a target that it lacks only by its id.
fn name_missing_target(problem: &mut Problem, change: &Change) {
    if problem.code == "link-target-missing"
        && let Some(Arg::Text(id)) = problem.args.get("value")
        && let Some(target) = change.targets.get(id)
    {
        *problem = Problem { path: problem.path.take(), ..Problem::new("gone").text("name", target) };
    }
}

fn describe(context: &Context, StoredConflict { command, by, mut problems }: StoredConflict) -> Result<Conflict> {
    let command = older::command(context, &command, false)?.into_owned();
    let theirs = counterpart(context, &command)?;
    let own = theirs.as_ref().filter(|record| record.origin == command.origin);
    let (mut changes, mut clashes, mut result) = (Vec::new(), Vec::new(), Content::default());
    let object_type = context.configuration.find_type(&command.object.type_name);
    if let (Deed::Edit(change), None) = (&command.deed, object_type) {
        // Its type is gone, so all that can be done is to show what was typed.
        result = change.mine.clone();
    } else if let (Deed::Edit(change), Some(object_type)) = (&command.deed, object_type) {
        let name = |target: &LinkTarget| {
            Ok(context
                .follow(target)?
                .as_ref()
                .map(Record::summary)
                .or_else(|| change.targets.get(&target.id).cloned()))
        };
        problems.iter_mut().for_each(|problem| name_missing_target(problem, change));
        let base = execute::renumbered(context, change, &change.base)?;
        result = execute::renumbered(context, change, &change.mine)?;
        let shelf = Shelf::live(context);
        let [before, after] = wording::in_words(&shelf, &object_type.name, [&base, &result]);
        changes = diff::between(object_type, &before, &after, &name)?;
        if let Some(theirs) = &theirs {
            let merge = |choices| merge::three_way(object_type, [&base, &result, &theirs.content], &choices);
            clashes = merge(BTreeMap::new()).1;
            let sides = wording::in_words(&shelf, &object_type.name, [&base, &result, &theirs.content]);
            for clash in clashes
                .iter_mut()
                .filter(|clash| object_type.field(&clash.field).is_some_and(|field| field.kind.is_for_rules()))
            {
                [clash.base, clash.mine, clash.theirs] =
                    sides.each_ref().map(|side| json!(side.data.get(&clash.field)));
            }
            result = merge(clashes.iter().map(|clash| (clash.key.clone(), Side::Mine)).collect()).0;
        }
        let sides = clashes
            .iter_mut()
            .filter(|clash| clash.kind == ClashKind::Link)
            .flat_map(|clash| [&mut clash.base, &mut clash.mine, &mut clash.theirs]);
        for side in sides.filter(|side| !side.is_null()) {
            let targets = Vec::<LinkTarget>::deserialize(&if side.is_array() { side.take() } else { json!([side]) })
                .map_err(Error::storage)?;
            *side = targets
                .iter()
                .filter_map(|target| name(target).transpose())
                .map(|found| found.map(|summary| json!(summary)))
                .collect::<Result<Value>>()?;
        }
    }
    Ok(Conflict {
        remedy: remedy(&command.deed),
        action: command.action(),
        problems: context.explain(problems),
        exists: theirs.is_some(),
        needs_new_version: remedy(&command.deed) == Remedy::Edit
            && own.is_some_and(|record| record.state != State::InProgress),
        theirs_by: theirs.as_ref().map(|record| record.updated_by.clone()),
        object: theirs.as_ref().map_or(command.object, Record::summary),
        id: command.id,
        at: command.at,
        comment: command.comment,
        by,
        changes,
        clashes,
        data: result.data,
        links: result.links,
    })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ResolveInput {
    id: String,
    /// For each clash, by its key.
    choices: Option<BTreeMap<String, Side>>,
    /// Changes the result, to fix what was refused.
    data: Option<Data>,
    links: Option<Links>,
    as_new_version: Option<bool>,
}

fn take(context: &Context, id: &str) -> Result<Command> {
    let stored: Option<StoredConflict> = context.store.find(id)?;
    context.store.remove::<StoredConflict>(id)?;
    stored.map(|conflict| conflict.command).ok_or_else(|| Problem::new("conflict-not-found").fail(ErrorCode::NotFound))
}

/// The result is a new change, which syncs like any other.
pub fn resolve(context: &Context, input: ResolveInput) -> Result<Summary> {
    let command = older::command(context, &take(context, &input.id)?, true)?.into_owned();
    let (comment, own) = (command.comment.clone(), || {
        execute::find(context, &command.object.id, &command.origin)?.ok_or_else(|| execute::gone(&command))
    });
    let record = match &command.deed {
        Deed::Edit(change) => redo(context, &command, change, input)?.save(context, comment)?,
        deed if remedy(deed) == Remedy::Review => {
            return Err(Problem::new("review-again").fail(ErrorCode::InvalidState));
        }
        Deed::Act { action, .. } => workflow::perform(context, own()?, *action, Order { comment, ..Order::default() })?,
        Deed::Remark(remark) => {
            own().and_then(|record| comments::remark(context, &record, remark.clone(), comment).map(|_| record))?
        }
        Deed::Delete(_) => own().and_then(|record| removal::delete(context, &record, comment).map(|()| record))?,
    };
    Ok(record.summary())
}

fn redo<'a>(context: &Context<'a>, command: &Command, change: &Change, input: ResolveInput) -> Result<Edit<'a>> {
    let object_type = context.configuration.object_type(&command.object.type_name)?;
    let amend = |patch: &mut Patch| {
        patch.data.extend(input.data.unwrap_or_default());
        patch.links.extend(input.links.unwrap_or_default());
        // Clearing what the model has lost is the way to leave it out.
        patch.data.retain(|name, value| !value.is_null() || object_type.field(name).is_some());
        patch.links.retain(|name, targets| !targets.is_empty() || object_type.link(name).is_some());
    };
    // It keeps its ids where they are still free, so that other conflicts which link to it can be resolved.
    let (id, origin) = (&command.object.id, &command.origin);
    let Some(theirs) = counterpart(context, command)? else {
        let edit = execute::create(context, command, change, amend)?;
        return Ok(if context.store.highest_version(id)?.is_none() { edit.identified(id, origin) } else { edit });
    };
    let (mut patch, clashes) = execute::merged(context, change, &theirs, &input.choices.unwrap_or_default())?;
    execute::refuse_clashes(context, &theirs, &clashes)?;
    amend(&mut patch);
    if theirs.origin == *origin && input.as_new_version != Some(true) {
        return Edit::update(context, theirs, patch, None);
    }
    let edit = execute::open_version(context, theirs, patch, VersionStep::Major, false)?;
    Ok(if context.store.revision(id, origin)?.is_none() { edit.identified(id, origin) } else { edit })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DiscardInput {
    id: String,
}

pub fn discard(context: &Context, input: DiscardInput) -> Result<Done> {
    take(context, &input.id).map(|_| Done {})
}
