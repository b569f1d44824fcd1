//! Commands, and how a replica's changes become them. A command names versions by their origin, because a number
//! that was given offline may belong to someone else's version by the time it arrives.

use std::collections::BTreeMap;

use jiff::Timestamp;
use offerloom_domain::content::Content;
use offerloom_domain::history::DELETE;
use offerloom_domain::lifecycle::Action;
use offerloom_domain::object::{self, Record, Summary, VersionId, VersionStep};
use offerloom_domain::rules::governance::Source;
use offerloom_domain::{Error, Result};
use offerloom_store::{Document, Transaction};
use serde::{Deserialize, Serialize};

use crate::accounts::secrets;
use crate::comments::Remark;
use crate::context::Context;
use crate::edit::{Edit, Outcome};
use crate::workflow::{graph, review};

/// In the outbox, under a key that keeps their order.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Command {
    /// Random, so that a laptop restored from a backup repeats none by chance.
    pub id: String,
    pub at: Timestamp,
    pub model_version: u32,
    /// Waiting commands that it builds on. If one is refused, so is this.
    pub after: Vec<String>,
    pub object: Summary,
    pub origin: String,
    pub comment: Option<String>,
    pub deed: Deed,
    /// As the replica says. It tells honest callers apart, and is no proof.
    #[serde(default)]
    pub source: Source,
}

impl Document for Command {
    const KIND: &'static str = "outbox";
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Deed {
    Edit(Box<Change>),
    /// Of the version at this revision.
    Delete(String),
    Act {
        action: Action,
        /// For a decision: the fingerprint of the revisions that it was made on.
        reviewed: Option<String>,
    },
    /// Its text is the command's comment.
    Remark(Remark),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Change {
    pub opening: Option<Opening>,
    pub revision_id: String,
    pub base_revision_id: String,
    pub base: Content,
    pub mine: Content,
    /// The origin of each version that `base` or `mine` holds as a part.
    pub pins: BTreeMap<String, String>,
    /// What `mine` newly links to, by id, so that a conflict can name a target that is gone.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub targets: BTreeMap<String, Summary>,
}

/// What an edit brings into being, where it is no change to a draft.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Opening {
    Object,
    Version { source: String, step: VersionStep, is_clone: bool },
}

/// The last waiting command for a version, under its origin.
#[derive(Serialize, Deserialize)]
pub struct Latest(pub String);

impl Document for Latest {
    const KIND: &'static str = "latest_command";
}

pub fn pin(part: &VersionId) -> String {
    format!("{} {}", part.id, part.version)
}

impl Change {
    pub fn new(
        store: &Transaction,
        opening: Option<Opening>,
        base: (String, Content),
        record: &Record,
    ) -> Result<Self> {
        let (base_revision_id, base) = base;
        let mut pins = BTreeMap::new();
        for part in base.parts().chain(record.content.parts()) {
            pins.extend(store.get(&part)?.map(|found| (pin(&part), found.origin)));
        }
        let mut targets = BTreeMap::new();
        for (link, held) in &record.content.links {
            for target in held.iter().filter(|target| !base.targets(link).contains(target)) {
                let versions = store.versions(&target.id)?.into_iter();
                let found =
                    object::current(versions.filter(|other| target.version.is_none_or(|held| held == other.version)));
                targets.extend(found.map(|found| (target.id.clone(), found.summary())));
            }
        }
        Ok(Self {
            targets,
            opening,
            revision_id: record.revision_id.clone(),
            base_revision_id,
            base,
            mine: record.content.clone(),
            pins,
        })
    }
}

impl Command {
    pub fn new(context: &Context, record: &Record, comment: Option<String>, deed: Deed) -> Self {
        let (object, origin, model_version) = (record.summary(), record.origin.clone(), context.configuration.version);
        Self {
            id: context.ids.next(),
            at: context.now,
            model_version,
            after: Vec::new(),
            object,
            origin,
            comment,
            deed,
            source: context.source.get(),
        }
    }

    pub fn hash(&self) -> Result<String> {
        Ok(secrets::hash(&serde_json::to_string(self).map_err(Error::storage)?))
    }

    /// As the audit trail calls it.
    pub fn action(&self) -> String {
        match &self.deed {
            Deed::Edit(change) => match change.opening {
                None => "update",
                Some(Opening::Object) => "create",
                Some(Opening::Version { is_clone: true, .. }) => "clone",
                Some(Opening::Version { .. }) => "new_version",
            }
            .into(),
            Deed::Delete(_) => DELETE.into(),
            Deed::Act { action, .. } => action.to_string(),
            Deed::Remark(remark) => remark.action().into(),
        }
    }

    fn queue(mut self, context: &Context, builds_on: &[String]) -> Result<()> {
        for origin in builds_on.iter().chain([&self.origin]) {
            self.after.extend(context.store.find::<Latest>(origin)?.map(|latest| latest.0));
        }
        // Nothing builds on a comment.
        if !matches!(self.deed, Deed::Remark(_)) {
            context.store.put(&self.origin, &Latest(self.id.clone()))?;
        }
        // The feed's counter only ever rises, so it orders the outbox too.
        let position = context.store.head()?.position + 1;
        context.store.skip_to(position)?;
        context.store.put(&format!("{position:020}"), &self)
    }
}

pub fn record_edit(context: &Context, edit: &Edit, comment: Option<&String>) -> Result<()> {
    let basis = edit.basis.as_ref();
    let opening = match (edit.outcome, basis) {
        (Outcome::Unchanged, _) => return Ok(()),
        (_, None) => Some(Opening::Object),
        (outcome, Some(basis)) => basis.step.map(|step| Opening::Version {
            source: basis.origin.clone(),
            step,
            is_clone: outcome == Outcome::Cloned,
        }),
    };
    let base = basis.map(|basis| (basis.revision_id.clone(), basis.content.clone())).unwrap_or_default();
    let mut change = Change::new(context.store, opening, base, &edit.record)?;
    change.mine = edit.typed.clone().unwrap_or(change.mine);
    let deed = Deed::Edit(Box::new(change));
    let source = Vec::from_iter(basis.filter(|basis| basis.step.is_some()).map(|basis| basis.origin.clone()));
    Command::new(context, &edit.record, comment.cloned(), deed).queue(context, &source)
}

pub fn record_deletion(context: &Context, record: &Record, comment: Option<String>) -> Result<()> {
    Command::new(context, record, comment, Deed::Delete(record.revision_id.clone())).queue(context, &[])
}

pub fn record_act(context: &Context, record: &Record, action: Action, comment: Option<String>) -> Result<()> {
    let reviewed = action.is_decision().then(|| review::seen_fingerprint(context, record)).transpose()?;
    if action.is_decision() {
        super::conflicts::drop_outdated_decisions(context, record)?;
    }
    let parts = graph::unlaunched_parts(context, &record.content)?;
    let builds_on: Vec<String> = parts.into_iter().map(|part| part.origin).collect();
    Command::new(context, record, comment, Deed::Act { action, reviewed }).queue(context, &builds_on)
}

pub fn record_remark(context: &Context, record: &Record, remark: Remark, text: Option<String>) -> Result<()> {
    Command::new(context, record, text, Deed::Remark(remark)).queue(context, &[])
}
