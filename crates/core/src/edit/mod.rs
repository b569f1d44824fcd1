//! The write path for content. A form, an import and the demo all pass the same steps: authorise, fill in who and
//! when, validate, check the lifecycle, then persist with index and audit entry.

mod checks;
mod links;
pub mod removal;

use offerloom_domain::access::Operation;
use offerloom_domain::content::{Content, Patch};
use offerloom_domain::history::Details;
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::ObjectType;
use offerloom_domain::object::{Progress, Record, Version, VersionStep};
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::Encoded;

use crate::context::{Author, Context};
use crate::workflow;
use checks::Findings;
pub use checks::patched;

#[derive(Clone, Copy, PartialEq)]
pub enum Outcome {
    Created,
    Revised,
    NewVersion,
    Cloned,
    Unchanged,
}

/// A change that has passed every check and is ready to be written.
pub struct Edit<'a> {
    pub record: Record,
    pub outcome: Outcome,
    changed: Vec<String>,
    encoded: Option<Encoded<'a>>,
}

/// A new object after all the work that needs no store, which an import does on a second thread.
pub struct Proposal<'a> {
    edit: Edit<'a>,
    findings: Findings,
}

impl<'a> Proposal<'a> {
    pub fn new(author: &Author<'a>, object_type: &ObjectType, patch: Patch) -> Result<Self> {
        author.authorise(Operation::Create, object_type, State::InProgress)?;
        let (content, findings) = checks::against_model(author, object_type, &Content::default(), patch);
        let record = Record {
            id: author.ids.next(),
            type_name: object_type.name.clone(),
            version: Version::FIRST,
            revision: 1,
            revision_id: author.ids.next(),
            state: State::InProgress,
            content,
            created_at: author.now,
            created_by: author.user.name.clone(),
            updated_at: author.now,
            updated_by: author.user.name.clone(),
            progress: Progress::default(),
        };
        let encoded = Some(Encoded::new(author.configuration, &record)?);
        Ok(Self { edit: Edit { encoded, ..Edit::new(record, Outcome::Created, Vec::new()) }, findings })
    }

    pub fn check(self, context: &Context) -> Result<Edit<'a>> {
        let Self { mut edit, findings } = self;
        let (object_type, Record { id, content, .. }) = (context.type_of(&edit.record)?, &mut edit.record);
        let verdict = findings.against_store(context, object_type, id, &Content::default(), content)?;
        Error::unless_empty(ErrorCode::ValidationFailed, verdict.problems)?;
        Ok(Edit { encoded: edit.encoded.filter(|_| !verdict.amended), ..edit })
    }
}

impl<'a> Edit<'a> {
    fn new(record: Record, outcome: Outcome, changed: Vec<String>) -> Self {
        Self { record, outcome, changed, encoded: None }
    }

    pub fn create(context: &Context<'a>, object_type: &ObjectType, patch: Patch) -> Result<Self> {
        Proposal::new(context, object_type, patch)?.check(context)
    }

    /// A draft changes in place, unless `step` asks for a new version. An active object always gets one.
    pub fn update(context: &Context, mut record: Record, patch: Patch, step: Option<VersionStep>) -> Result<Self> {
        let object_type = context.type_of(&record)?;
        context.authorise(Operation::Update, object_type, record.state)?;
        let content = checked(context, object_type, &record.id, &record.content, patch)?;
        if content == record.content && step.is_none() {
            return Ok(Self::new(record, Outcome::Unchanged, Vec::new()));
        }
        if let Some(step) = version_step(context, &record, step)? {
            return Self::branch(context, record, content, step, Outcome::NewVersion);
        }
        let changed = content.changed_from(&record.content);
        record.content = content;
        record.revision += 1;
        stamp(context, &mut record);
        Ok(Self::new(record, Outcome::Revised, changed))
    }

    /// A new draft version with the same content but for `patch`.
    pub fn clone_version(context: &Context, record: Record, patch: Patch) -> Result<Self> {
        let object_type = context.type_of(&record)?;
        context.authorise(Operation::Create, object_type, State::InProgress)?;
        let content = checked(context, object_type, &record.id, &record.content, patch)?;
        Self::branch(context, record, content, VersionStep::Major, Outcome::Cloned)
    }

    fn branch(
        context: &Context,
        source: Record,
        content: Content,
        step: VersionStep,
        outcome: Outcome,
    ) -> Result<Self> {
        let highest = context.store.highest_version(&source.id)?.unwrap_or(source.version);
        let mut record = Record {
            version: highest.next(step).ok_or_else(|| Problem::new("no-version-left").invalid())?,
            revision: 1,
            state: State::InProgress,
            created_at: context.now,
            created_by: context.user.name.clone(),
            progress: Progress { based_on: Some(source.version), ..Progress::default() },
            ..source
        };
        let changed = content.changed_from(&record.content);
        record.content = content;
        stamp(context, &mut record);
        Ok(Self::new(record, outcome, changed))
    }

    pub fn save(mut self, context: &Context<'a>, comment: Option<String>) -> Result<Record> {
        Self::save_all(context, std::slice::from_mut(&mut self), comment)?;
        Ok(self.record)
    }

    /// The edits are of different objects. New ones that follow each other are written together.
    pub fn save_all(context: &Context<'a>, edits: &mut [Self], comment: Option<String>) -> Result<()> {
        for run in edits.chunk_by_mut(|a, b| a.outcome == Outcome::Created && b.outcome == Outcome::Created) {
            let (outcome, changed) = (run[0].outcome, run[0].changed.clone());
            let action = match outcome {
                Outcome::Unchanged => continue,
                Outcome::Created => "create",
                Outcome::Revised => "update",
                Outcome::NewVersion => "new_version",
                Outcome::Cloned => "clone",
            };
            let mut revisions = Vec::new();
            for Self { record, encoded, .. } in run {
                let made = encoded.take().map_or_else(|| Encoded::new(context.configuration, record), Ok)?;
                revisions.push((&*record, &*encoded.insert(made)));
            }
            let event = context.event(action, Details { comment: comment.clone(), changed, ..Details::default() });
            match outcome {
                Outcome::Revised => context.store.revise(revisions[0].0, revisions[0].1, &event)?,
                _ => context.store.insert(&revisions, &event)?,
            }
        }
        Ok(())
    }
}

fn stamp(context: &Context, record: &mut Record) {
    record.revision_id = context.ids.next();
    record.updated_at = context.now;
    record.updated_by.clone_from(&context.user.name);
}

/// Whether the caller could save a change to this version, and as which new version if not in place.
pub fn check_editable(context: &Context, record: &Record, asked: Option<VersionStep>) -> Result<Option<VersionStep>> {
    context.authorise(Operation::Update, context.type_of(record)?, record.state)?;
    version_step(context, record, asked)
}

fn version_step(context: &Context, record: &Record, asked: Option<VersionStep>) -> Result<Option<VersionStep>> {
    match record.state {
        State::InProgress => Ok(asked),
        State::Active => Ok(asked.or(Some(VersionStep::Major))),
        // Inactive leads only to launch, so without this an outdated approval would be a dead end.
        State::Inactive if asked.is_some() => Ok(asked),
        _ => Err(workflow::invalid_state(context, record, Problem::new("not-editable"))),
    }
}

fn checked(context: &Context, object_type: &ObjectType, id: &str, before: &Content, patch: Patch) -> Result<Content> {
    let (content, problems) = patched(context, object_type, id, before, patch)?;
    Error::unless_empty(ErrorCode::ValidationFailed, problems)?;
    Ok(content)
}
