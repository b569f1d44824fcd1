//! The write path for content. A form, an import and the demo all pass the same steps: authorise, fill in who and
//! when, validate, check the lifecycle, apply governance rules, then persist with index and audit entry.

mod checks;
mod links;
pub mod removal;

use offerloom_domain::access::Operation;
use offerloom_domain::content::{Content, Patch};
use offerloom_domain::history::Details;
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::ObjectType;
use offerloom_domain::object::{Progress, Record, Version, VersionStep};
use offerloom_domain::rules::governance::{CREATE, UPDATE};
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::Encoded;

use crate::context::{Author, Context};
use crate::rules::govern;
use crate::{lines, sync, workflow};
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

/// The revision that a change was made on.
pub struct Basis {
    pub origin: String,
    pub revision_id: String,
    pub content: Content,
    /// Set where the change opens a new version from it.
    pub step: Option<VersionStep>,
}

/// A change that has passed every check and is ready to be written.
pub struct Edit<'a> {
    pub record: Record,
    pub outcome: Outcome,
    /// None for a new object.
    pub basis: Option<Basis>,
    /// The content before a rule filled a field. This goes to the server, which fills under its own rules.
    pub typed: Option<Content>,
    changed: Vec<String>,
    encoded: Option<Encoded<'a>>,
}

/// A new object after all the work that needs no store, which an import does on a second thread.
pub struct Proposal<'a> {
    edit: Edit<'a>,
    findings: Findings,
}

impl<'a> Proposal<'a> {
    pub fn new(author: &Author<'a>, object_type: &ObjectType, mut patch: Patch) -> Result<Self> {
        author.authorise(Operation::Create, object_type, State::InProgress)?;
        lines::preset(author, object_type, &mut patch);
        let (content, findings) = checks::against_model(author, object_type, &Content::default(), patch);
        let (id, type_name) = (author.ids.next(), object_type.name.clone());
        let record = Record {
            content,
            ..Record::opened(id, type_name, Version::FIRST, author.ids.next(), &author.user.name, author.now)
        };
        let encoded = Some(Encoded::new(author.configuration, &record)?);
        Ok(Self { edit: Edit { encoded, ..Edit::new(record, Outcome::Created, None) }, findings })
    }

    pub fn check(self, context: &Context) -> Result<Edit<'a>> {
        let Self { mut edit, findings } = self;
        let (object_type, Record { id, content, .. }) = (context.type_of(&edit.record)?, &mut edit.record);
        let verdict = findings.against_store(context, object_type, id, &Content::default(), content)?;
        Error::unless_empty(ErrorCode::ValidationFailed, verdict.problems)?;
        Edit { encoded: edit.encoded.filter(|_| !verdict.amended), ..edit }.governed(context)
    }
}

/// The same for a change to a stored version.
pub struct Amendment<'a> {
    record: Record,
    content: Content,
    findings: Findings,
    expected: Content,
    encoded: Encoded<'a>,
}

impl<'a> Amendment<'a> {
    pub fn new(author: &Author<'a>, object_type: &ObjectType, record: Record, patch: Patch) -> Result<Self> {
        let (content, findings) = checks::against_model(author, object_type, &record.content, patch);
        // Links mostly turn out as they are given, so they are encoded so.
        let mut expected = content.clone();
        findings.assume_links(&mut expected);
        let encoded = Encoded::after(author.configuration, &record, &expected)?;
        Ok(Self { record, content, findings, encoded, expected })
    }

    pub fn check(self, context: &Context<'a>) -> Result<Edit<'a>> {
        let Self { record, mut content, findings, expected, mut encoded } = self;
        lines::authorise(context, Operation::Update, &record, record.state)?;
        let verdict =
            findings.against_store(context, context.type_of(&record)?, &record.id, &record.content, &mut content)?;
        Error::unless_empty(ErrorCode::ValidationFailed, verdict.problems)?;
        if verdict.amended && content != expected {
            encoded = Encoded::after(context.configuration, &record, &content)?;
        }
        let edit = Edit::with_content(context, record, content, None)?;
        Ok(Edit { encoded: edit.typed.is_none().then_some(encoded), ..edit })
    }
}

impl<'a> Edit<'a> {
    fn new(record: Record, outcome: Outcome, basis: Option<Basis>) -> Self {
        Self { record, outcome, basis, typed: None, changed: Vec::new(), encoded: None }
    }

    /// The last step of every change: governance rules fill it in or refuse it.
    fn governed(mut self, context: &Context) -> Result<Self> {
        let operation = match self.outcome {
            Outcome::Created => CREATE,
            Outcome::Cloned => "clone",
            _ => UPDATE,
        };
        let is_new_version = self.basis.as_ref().is_none_or(|basis| basis.step.is_some());
        lines::check(context, &self.record, |access| {
            let may = |operation| access.can_ever(operation, &self.record.type_name);
            may(Operation::Create) && is_new_version || may(Operation::Update)
        })?;
        if !context.access.sees_content(&self.record.type_name, &self.record.content) && !context.is_system() {
            return Err(Problem::new("governance-needs-all-fields").at("kind").fail(ErrorCode::Forbidden));
        }
        let before = self.basis.as_ref().map(|basis| &basis.content);
        self.typed = govern::save(context, operation, &mut self.record, before)?;
        self.changed = before.map(|before| self.record.content.changed_from(before)).unwrap_or_default();
        self.encoded = self.encoded.filter(|_| self.typed.is_none());
        Ok(self)
    }

    /// With the ids that it was given where it was first made.
    pub fn identified(mut self, id: &str, revision_id: &str) -> Self {
        if self.outcome != Outcome::Unchanged {
            (self.record.id, self.record.revision_id) = (id.into(), revision_id.into());
        }
        if self.outcome != Outcome::Unchanged && self.outcome != Outcome::Revised {
            self.record.origin = revision_id.into();
        }
        self
    }

    pub fn create(context: &Context<'a>, object_type: &ObjectType, patch: Patch) -> Result<Self> {
        Proposal::new(context, object_type, patch)?.check(context)
    }

    /// A draft changes in place, unless `step` asks for a new version. An active object always gets one.
    pub fn update(context: &Context, record: Record, patch: Patch, step: Option<VersionStep>) -> Result<Self> {
        let object_type = context.type_of(&record)?;
        lines::authorise(context, Operation::Update, &record, record.state)?;
        let content = checked(context, object_type, &record.id, &record.content, patch)?;
        Self::with_content(context, record, content, step)
    }

    fn with_content(context: &Context, record: Record, content: Content, step: Option<VersionStep>) -> Result<Self> {
        if content == record.content && step.is_none() {
            return Ok(Self::new(record, Outcome::Unchanged, None));
        }
        if let Some(step) = version_step(context, &record, step)? {
            return Self::branch(context, record, content, step, Outcome::NewVersion);
        }
        let basis = Basis {
            origin: record.origin.clone(),
            revision_id: record.revision_id,
            content: record.content,
            step: None,
        };
        let (revision_id, revision, updated_by) = (context.ids.next(), record.revision + 1, context.user.name.clone());
        let record = Record { content, revision_id, revision, updated_at: context.now, updated_by, ..record };
        Self::new(record, Outcome::Revised, Some(basis)).governed(context)
    }

    /// A new draft version with the content of `source` but for `patch`, whatever the state of `source`.
    pub fn open_version(
        context: &Context,
        source: Record,
        patch: Patch,
        step: VersionStep,
        outcome: Outcome,
    ) -> Result<Self> {
        let object_type = context.type_of(&source)?;
        lines::authorise(context, Operation::Create, &source, State::InProgress)?;
        let content = checked(context, object_type, &source.id, &source.content, patch)?;
        Self::branch(context, source, content, step, outcome)
    }

    fn branch(
        context: &Context,
        source: Record,
        content: Content,
        step: VersionStep,
        outcome: Outcome,
    ) -> Result<Self> {
        let highest = context.store.highest_version(&source.id)?.unwrap_or(source.version);
        let version = highest.next(step).ok_or_else(|| Problem::new("no-version-left").invalid())?;
        let opened =
            Record::opened(source.id, source.type_name, version, context.ids.next(), &context.user.name, context.now);
        let record =
            Record { content, progress: Progress { based_on: Some(source.version), ..Progress::default() }, ..opened };
        let basis =
            Basis { origin: source.origin, revision_id: source.revision_id, content: source.content, step: Some(step) };
        Self::new(record, outcome, Some(basis)).governed(context)
    }

    pub fn save(mut self, context: &Context<'a>, comment: Option<String>) -> Result<Record> {
        Self::save_all(context, std::slice::from_mut(&mut self), comment)?;
        Ok(self.record)
    }

    /// The edits are of different objects. Those of a kind that follow each other are written together.
    pub fn save_all(context: &Context<'a>, edits: &mut [Self], comment: Option<String>) -> Result<()> {
        Self::save_with(context, edits, Details { comment, ..Details::default() })
    }

    pub fn save_with(context: &Context<'a>, edits: &mut [Self], details: Details) -> Result<()> {
        if context.fills_outbox {
            edits.iter().try_for_each(|edit| sync::record_edit(context, edit, details.comment.as_ref()))?;
        }
        for run in edits.chunk_by_mut(|a, b| (a.outcome, &a.changed) == (b.outcome, &b.changed)) {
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
            let event = context.event(action, Details { changed, ..details.clone() });
            match outcome {
                Outcome::Revised => context.store.revise(&revisions, &event)?,
                _ => context.store.insert(&revisions, &event)?,
            }
        }
        Ok(())
    }
}

/// Whether the caller could save a change to this version, and as which new version if not in place.
pub fn check_editable(context: &Context, record: &Record, asked: Option<VersionStep>) -> Result<Option<VersionStep>> {
    lines::authorise(context, Operation::Update, record, record.state)?;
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
