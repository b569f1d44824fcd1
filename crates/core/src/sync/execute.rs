//! Runs a command through the ordinary write path. The server and a replaying replica both do it with this code.

use std::collections::BTreeMap;

use offerloom_domain::content::{Content, Patch};
use offerloom_domain::lifecycle::State;
use offerloom_domain::merge::{self, Clash, Side};
use offerloom_domain::object::{Record, VersionId, VersionStep};
use offerloom_domain::{Error, ErrorCode, Problem, Result};

use super::command::{Change, Command, Deed, Opening, pin};
use crate::accounts::secrets;
use crate::comments;
use crate::configure::older;
use crate::context::Context;
use crate::edit::{Edit, Outcome, removal};
use crate::methods::comment;
use crate::workflow::{self, Order};

/// A refusal leaves nothing written.
pub fn execute(context: &Context, command: &Command) -> Result<()> {
    let comment = comment(command.comment.clone())?;
    let command = &*older::command(context, command, true)?;
    context.source.set(command.source);
    let target = || find(context, &command.object.id, &command.origin)?.ok_or_else(|| gone(command));
    match &command.deed {
        Deed::Edit(change) => edit(context, command, change)?.save(context, comment).map(drop),
        Deed::Delete(revision_id) => match find(context, &command.object.id, &command.origin)? {
            Some(record) if record.revision_id != *revision_id => Err(Problem::new("edited-since")
                .text("user", &record.updated_by)
                .about(record.summary())
                .fail(ErrorCode::Conflict)),
            Some(record) => removal::delete(context, &record, comment),
            None => Ok(()),
        },
        Deed::Remark(remark) => comments::remark(context, &target()?, remark.clone(), comment).map(drop),
        Deed::Act { action, reviewed } if action.works_offline() && action.is_decision() == reviewed.is_some() => {
            let order = Order { comment, reviewed: reviewed.clone(), ..Order::default() };
            workflow::perform(context, target()?, *action, order).map(drop)
        }
        Deed::Act { action, .. } => {
            Err(Problem::new("needs-server").label("action", action.label()).fail(ErrorCode::Forbidden))
        }
    }
}

pub fn find(context: &Context, id: &str, origin: &str) -> Result<Option<Record>> {
    Ok(context.visible_versions(id)?.into_iter().find(|record| record.origin == origin))
}

pub fn gone(command: &Command) -> Error {
    Problem::new("gone").text("name", &command.object).fail(ErrorCode::NotFound)
}

fn edit<'a>(context: &Context<'a>, command: &Command, change: &Change) -> Result<Edit<'a>> {
    let id = &command.object.id;
    let is_new_id = |id: &str| uuid::Uuid::try_parse(id).is_ok_and(|parsed| parsed.to_string() == id);
    let is_new_object = matches!(change.opening, Some(Opening::Object));
    if !is_new_id(id)
        || !is_new_id(&change.revision_id)
        || context.store.revision(id, &change.revision_id)?.is_some()
        || is_new_object && context.store.highest_version(id)?.is_some()
    {
        return Err(Problem::new("id-in-use").fail(ErrorCode::Conflict));
    }
    let source = match &change.opening {
        Some(Opening::Object) => {
            return create(context, command, change, |_| {}).map(|edit| edit.identified(id, &change.revision_id));
        }
        Some(Opening::Version { source, .. }) => source,
        None => &command.origin,
    };
    let theirs = find(context, id, source)?.ok_or_else(|| gone(command))?;
    if change.opening.is_none() && theirs.state != State::InProgress {
        return Err(workflow::invalid_state(context, &theirs, Problem::new("not-editable")));
    }
    let (patch, clashes) = merged(context, change, &theirs, &BTreeMap::new())?;
    refuse_clashes(context, &theirs, &clashes)?;
    Ok(match change.opening {
        Some(Opening::Version { step, is_clone, .. }) => {
            open_version(context, theirs, patch, step, is_clone)?.identified(id, &change.revision_id)
        }
        _ => {
            // A merge is a revision that its author never saw, so a decision made on theirs must not count for it.
            let is_merge = theirs.revision_id != change.base_revision_id;
            let merge_id = secrets::hash(&format!("{} {}", change.revision_id, theirs.revision_id));
            Edit::update(context, theirs, patch, None)?
                .identified(id, if is_merge { &merge_id[..36] } else { &change.revision_id })
        }
    })
}

pub fn create<'a>(
    context: &Context<'a>,
    command: &Command,
    change: &Change,
    amend: impl FnOnce(&mut Patch),
) -> Result<Edit<'a>> {
    let mut patch = renumbered(context, change, &change.mine)?.patch_from(&Content::default());
    let object_type = context.configuration.object_type(&command.object.type_name)?;
    patch.excused = older::excused(context, object_type, command.model_version);
    // A default is the model's doing, and may be in a field that its author cannot write.
    for field in object_type.fields.iter().filter(|field| field.default.is_some()) {
        let is_cleared =
            command.model_version == context.configuration.version && !patch.data.contains_key(&field.name);
        if patch.data.get(&field.name) == field.default.as_ref() {
            patch.data.remove(&field.name);
        } else if is_cleared {
            patch.data.insert(field.name.clone(), Default::default());
        }
    }
    amend(&mut patch);
    Edit::create(context, object_type, patch)
}

pub fn open_version<'a>(
    context: &Context<'a>,
    source: Record,
    patch: Patch,
    step: VersionStep,
    is_clone: bool,
) -> Result<Edit<'a>> {
    Edit::open_version(context, source, patch, step, if is_clone { Outcome::Cloned } else { Outcome::NewVersion })
}

/// What turns `theirs` into the merge, and the clashes that `choices` leaves open.
pub(super) fn merged(
    context: &Context,
    change: &Change,
    theirs: &Record,
    choices: &BTreeMap<String, Side>,
) -> Result<(Patch, Vec<Clash>)> {
    let (base, mine) = (renumbered(context, change, &change.base)?, renumbered(context, change, &change.mine)?);
    let (content, clashes) = merge::three_way(context.type_of(theirs)?, [&base, &mine, &theirs.content], choices);
    Ok((content.patch_from(&theirs.content), clashes))
}

pub fn refuse_clashes(context: &Context, theirs: &Record, clashes: &[Clash]) -> Result<()> {
    if clashes.is_empty() {
        return Ok(());
    }
    let object_type = context.type_of(theirs)?;
    let mut labels: Vec<String> = clashes.iter().map(|clash| object_type.label_of(&clash.field)).collect();
    labels.dedup();
    Err(Problem::new("edits-clash").labels("fields", labels).about(theirs.summary()).fail(ErrorCode::Conflict))
}

/// `content` with the numbers that its parts have here. A part that is not here gets one that no version has.
pub fn renumbered(context: &Context, change: &Change, content: &Content) -> Result<Content> {
    let mut content = content.clone();
    for target in content.links.values_mut().flatten() {
        let held = target.version.map(|version| pin(&VersionId { id: target.id.clone(), version }));
        if let Some(origin) = held.and_then(|held| change.pins.get(&held)) {
            target.version = Some(find(context, &target.id, origin)?.map(|part| part.version).unwrap_or_default());
        }
    }
    Ok(content)
}
