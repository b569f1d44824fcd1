//! The write path for content. A form, an import and the demo all pass the same steps: authorise, fill in who and
//! when, validate, check the lifecycle, then persist with index and audit entry.

mod links;
pub mod removal;

use offerloom_domain::access::Operation;
use offerloom_domain::content::{Content, Data, Patch};
use offerloom_domain::history::Details;
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::{CODE, ObjectType};
use offerloom_domain::object::{Progress, Record, Version, VersionStep};
use offerloom_domain::{Error, ErrorCode, Problem, Result, index, validate};

use crate::context::Context;
use crate::workflow;

#[derive(Clone, Copy, PartialEq)]
pub enum Outcome {
    Created,
    Revised,
    NewVersion,
    Cloned,
    Unchanged,
}

/// A change that has passed every check and is ready to be written.
pub struct Edit {
    pub record: Record,
    pub outcome: Outcome,
    changed: Vec<String>,
}

impl Edit {
    pub fn create(context: &Context, object_type: &ObjectType, patch: Patch) -> Result<Self> {
        context.authorise(Operation::Create, object_type, State::InProgress)?;
        let id = context.ids.next();
        let content = checked(context, object_type, &id, &Content::default(), patch)?;
        let record = Record {
            id,
            type_name: object_type.name.clone(),
            version: Version::FIRST,
            revision: 1,
            revision_id: context.ids.next(),
            state: State::InProgress,
            content,
            created_at: context.now,
            created_by: context.user.name.clone(),
            updated_at: context.now,
            updated_by: context.user.name.clone(),
            progress: Progress::default(),
        };
        Ok(Self { record, outcome: Outcome::Created, changed: Vec::new() })
    }

    /// A draft changes in place, unless `step` asks for a new version. An active object always gets one.
    pub fn update(context: &Context, mut record: Record, patch: Patch, step: Option<VersionStep>) -> Result<Self> {
        let object_type = context.type_of(&record)?;
        context.authorise(Operation::Update, object_type, record.state)?;
        let content = checked(context, object_type, &record.id, &record.content, patch)?;
        if content == record.content && step.is_none() {
            return Ok(Self { record, outcome: Outcome::Unchanged, changed: Vec::new() });
        }
        if let Some(step) = version_step(context, &record, step)? {
            return Self::branch(context, record, content, step, Outcome::NewVersion);
        }
        let changed = content.changed_from(&record.content);
        record.content = content;
        record.revision += 1;
        stamp(context, &mut record);
        Ok(Self { record, outcome: Outcome::Revised, changed })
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
        Ok(Self { record, outcome, changed })
    }

    pub fn save(self, context: &Context, comment: Option<String>) -> Result<Record> {
        let Self { record, outcome, changed } = self;
        let action = match outcome {
            Outcome::Unchanged => return Ok(record),
            Outcome::Created => "create",
            Outcome::Revised => "update",
            Outcome::NewVersion => "new_version",
            Outcome::Cloned => "clone",
        };
        let entry = index::entry(context.configuration, context.type_of(&record)?, &record.content);
        let event = context.event(action, Details { comment, changed, ..Details::default() });
        match outcome {
            Outcome::Revised => context.store.revise(&record, &entry, &event)?,
            _ => context.store.insert(&record, &entry, &event)?,
        }
        Ok(record)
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

/// The content after `patch`, with all that is wrong with it.
pub fn patched(
    context: &Context,
    object_type: &ObjectType,
    id: &str,
    before: &Content,
    patch: Patch,
) -> Result<(Content, Vec<Problem>)> {
    let guarded = guarded_names(context, object_type, &patch);
    let mut content = before.clone();
    let mut problems =
        validate::apply(object_type, &mut content, patch.data, patch.translations, &mut || context.ids.next());
    problems.extend(links::apply(context, object_type, id, &mut content.links, patch.links)?);
    if !guarded.is_empty() {
        let changed = content.changed_from(before);
        // Sending back what was read is fine. A hidden field is refused unseen, or the refusal would confirm a guess.
        let is_refused = |name: &String| changed.contains(name) || !context.access.sees_field(&object_type.name, name);
        let refuse = |name: String| Problem::new("may-not-change-field").at(name);
        Error::unless_empty(ErrorCode::Forbidden, guarded.into_iter().filter(is_refused).map(refuse).collect())?;
    }
    problems.extend(taken_values(context, object_type, id, &before.data, &content.data)?);
    if !content.data.contains_key(CODE) {
        let code = before.text(CODE).map_or_else(|| free_code(context, object_type, id), |code| Ok(code.into()))?;
        content.data.insert(CODE.into(), code.into());
    }
    Ok((content, problems))
}

/// The fields and links in `patch` that the caller may not change.
fn guarded_names(context: &Context, object_type: &ObjectType, patch: &Patch) -> Vec<String> {
    let translated = patch.translations.values().filter_map(|texts| texts.as_object()).flat_map(Data::keys);
    let names = patch.data.keys().chain(patch.links.keys()).chain(translated);
    names.filter(|name| !context.access.writes_field(&object_type.name, name)).cloned().collect()
}

fn taken_values(
    context: &Context,
    object_type: &ObjectType,
    id: &str,
    before: &Data,
    after: &Data,
) -> Result<Vec<Problem>> {
    let mut problems = Vec::new();
    for field in object_type.fields.iter().filter(|field| field.unique) {
        if let Some(value) = after.get(&field.name).filter(|value| before.get(&field.name) != Some(value))
            && let Some(key) = index::key(field, value)
            && let Some(owner) = context.store.key_owner(&object_type.name, &field.name, &key, id)?
        {
            problems.push(validate::in_field(Problem::new("taken").json_value(value).about(owner.summary()), field));
        }
    }
    Ok(problems)
}

fn free_code(context: &Context, object_type: &ObjectType, id: &str) -> Result<String> {
    loop {
        let code = context.ids.code(&object_type.code_prefix);
        if context.store.key_owner(&object_type.name, CODE, &offerloom_domain::text::fold(&code), id)?.is_none() {
            return Ok(code);
        }
    }
}
