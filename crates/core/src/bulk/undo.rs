//! Taking a user's last bulk change back, all of it or none.

use offerloom_domain::history::{AuditEntry, MIGRATE};
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::Record;
use offerloom_domain::release::{Release, ReleaseAction};
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::{Document, Trail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::LISTED_PROBLEMS;
use crate::context::Context;
use crate::edit::{Edit, removal};
use crate::methods::history;
use crate::releases::{self, members};
use crate::workflow::{self, Order};

/// Starts the name of an undo that concerns a release, and so lies with the server.
const WITH_RELEASE: &str = "release-";

/// Each starts with an object's id, and then the revision that the change left it at.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Reversal {
    Delete(String, String),
    /// Then the revision before, and whether it joined the release.
    Restore(String, String, String, bool),
    Withdraw(String, String),
    /// By the version's origin, since its content does not matter.
    Leave(String, String),
}

/// Under its user's name.
#[derive(Serialize, Deserialize)]
pub struct Undo {
    id: String,
    reversals: Vec<Reversal>,
    release: Option<String>,
    opened_release: bool,
}

impl Document for Undo {
    const KIND: &'static str = "bulk_undo";
}

impl Undo {
    pub fn keep(
        context: &Context,
        reversals: Vec<Reversal>,
        release: Option<String>,
        opened_release: bool,
    ) -> Result<String> {
        let id = format!("{}{}", if release.is_some() { WITH_RELEASE } else { "" }, context.ids.next());
        context.store.put(&context.user.name, &Self { id: id.clone(), reversals, release, opened_release })?;
        Ok(id)
    }
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UndoInput {
    /// From the report of the caller's last bulk change.
    undo: String,
    job: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct Undone {
    undone: usize,
}

pub fn needs_server(input: &Value) -> bool {
    input["undo"].as_str().is_some_and(|id| id.starts_with(WITH_RELEASE))
}

/// None where the version is gone, so that there is nothing to take back.
fn untouched(context: &Context, id: &str, revision_id: &str) -> Result<Option<Record>> {
    let versions = context.store.versions(id)?;
    if let Some(record) = versions.iter().find(|record| record.revision_id == revision_id) {
        return Ok(Some(record.clone()));
    }
    let saved = context.store.revision(id, revision_id)?.and_then(|entry| entry.object);
    // On a replica, a change that the server merged with someone else's has another id.
    let found = versions.into_iter().rfind(|record| saved.as_ref().is_none_or(|saved| saved.version == record.version));
    found.map_or(Ok(None), |record| Err(touched(context, &record)?))
}

/// Its entries that people made, newest first.
fn deeds(context: &Context, record: &Record) -> Result<Vec<AuditEntry>> {
    let mut entries = context.store.trail(&Trail { id: Some(&record.id), ..Trail::default() }, usize::MAX)?;
    entries
        .retain(|entry| entry.action != MIGRATE && entry.object.iter().all(|object| object.version == record.version));
    Ok(entries)
}

fn touched(context: &Context, record: &Record) -> Result<Error> {
    // A merge stands under the caller's name, so the colleague is one entry further back.
    let colleague =
        deeds(context, record)?.into_iter().take(2).map(|entry| entry.by).find(|by| *by != context.user.name);
    let user = context.display_name(colleague.as_ref().unwrap_or(&context.user.name));
    Ok(Problem::new("bulk-edited-since").about(record.summary()).text("user", user).fail(ErrorCode::Conflict))
}

fn reverse(context: &Context, reversal: &Reversal, release: Option<&Release>) -> Result<()> {
    let leave = |record| release.map_or(Ok(()), |release| members::remove(context, release, record));
    match reversal {
        Reversal::Delete(id, revision_id) => {
            let Some(record) = untouched(context, id, revision_id)? else { return Ok(()) };
            // Its comments and its place in another release would go with it.
            if deeds(context, &record)?.first().is_some_and(|last| last.revision_id.is_none()) {
                return Err(touched(context, &record)?);
            }
            removal::delete(context, &record, None)
        }
        Reversal::Restore(id, revision_id, before, joined) => {
            let Some(record) = untouched(context, id, revision_id)? else { return Ok(()) };
            if record.state != State::InProgress {
                return Err(workflow::invalid_state(context, &record, Problem::new("not-editable")));
            }
            let (_, wanted, _) = history::saved(context, context.store.revision(id, before)?, before)?;
            let mut present = record.content.clone();
            present.keep_to(&context.access.view_of(context.type_of(&record)?));
            let restored = Edit::update(context, record, wanted.patch_from(&present), None)?.save(context, None)?;
            if *joined { leave(restored) } else { Ok(()) }
        }
        Reversal::Withdraw(id, revision_id) => match untouched(context, id, revision_id)? {
            // A part follows what holds it.
            Some(record) if record.state != State::InProgress && !record.progress.carried => {
                workflow::perform(context, record, Action::Withdraw, Order::default()).map(drop)
            }
            _ => Ok(()),
        },
        Reversal::Leave(id, origin) => {
            context.visible_versions(id)?.into_iter().find(|record| record.origin == *origin).map_or(Ok(()), leave)
        }
    }
}

pub fn undo(context: &Context, input: UndoInput) -> Result<Undone> {
    let kept = context.store.find::<Undo>(&context.user.name)?.filter(|kept| kept.id == input.undo);
    let kept = kept.ok_or_else(|| Problem::new("bulk-no-undo").fail(ErrorCode::NotFound))?;
    let release = kept.release.map(|id| members::editable(context, &id)).transpose()?;
    let (job, mut problems) = (context.tenant.jobs.start(&context.user.name, input.job.as_deref()), Vec::new());
    for (done, reversal) in kept.reversals.iter().enumerate() {
        job.report(done, kept.reversals.len())?;
        match reverse(context, reversal, release.as_ref()) {
            Err(error) if !error.is_fault() => problems.extend(error.problems),
            other => other?,
        }
        if problems.len() >= LISTED_PROBLEMS {
            break;
        }
    }
    Error::unless_empty(ErrorCode::Conflict, problems)?;
    if let Some(release) = release.filter(|_| kept.opened_release)
        && context.store.release_tally(&release.id)?.is_empty()
    {
        releases::perform(context, &release.id, ReleaseAction::Cancel, releases::Order::default())?;
    }
    context.store.remove::<Undo>(&context.user.name)?;
    Ok(Undone { undone: kept.reversals.len() })
}
