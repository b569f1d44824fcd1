//! Moves a standalone catalogue, with its history, into an empty tenant. The parts are put aside and take effect
//! together, so an upload that is cut short leaves the tenant empty.

use std::collections::BTreeSet;

use jiff::{Timestamp, ToSpan};
use offerloom_domain::configuration::{Configuration, Definition};
use offerloom_domain::content::Content;
use offerloom_domain::history::{Entry, User};
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::NAME;
use offerloom_domain::rules::declarations::Declarations;
use offerloom_domain::{Error, ErrorCode, Problem, Result, validate};
use offerloom_store::{Document, Transaction};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::transport::{Transport, ask};
use crate::accounts::secrets;
use crate::configure;
use crate::context::Context;
use crate::jobs::Job;
use crate::methods::{Done, users, vocabulary};

const PART_ENTRIES: usize = 1_000;

#[derive(Serialize, Deserialize)]
struct Part {
    entries: Vec<Entry>,
    at: Timestamp,
}

impl Document for Part {
    const KIND: &'static str = "upload_part";

    fn expires_at(&self) -> Option<Timestamp> {
        self.at.checked_add(24.hours()).ok()
    }
}

#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UploadInput {
    upload: String,
    /// Counted from 0.
    part: usize,
    #[schemars(with = "Vec<Value>")]
    entries: Vec<Entry>,
    /// Marks the last part. Those who are new to the tenant are added, with no way to sign in yet.
    users: Option<Vec<User>>,
    /// With the last part. They take the place of the tenant's own under the same names.
    declarations: Option<Declarations>,
    /// With the last part, where the catalogue has a model, roles or a look of its own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<Value>")]
    configuration: Option<Configuration>,
}

pub fn send(source: &Transaction, server: &dyn Transport, job: &Job) -> Result<()> {
    let (upload, total, mut position) = (secrets::new_secret()?, source.head()?.position, 0);
    for part in 0.. {
        job.report(position as usize, total as usize)?;
        let mut entries = source.entries(position, PART_ENTRIES)?;
        let users = (entries.len() < PART_ENTRIES).then(|| source.every()).transpose()?;
        position = entries.last().map_or(position, |last| last.sequence);
        entries.retain(|entry| entry.object.is_some() || entry.details.release.is_some());
        let own = users.is_some().then(|| source.configuration()).transpose()?;
        let (declarations, configuration) = (own.as_ref().map(|own| own.declarations.clone()), own.filter(is_shaped));
        let input = UploadInput { upload: upload.clone(), part, entries, users, declarations, configuration };
        ask::<Value>(server, "sync.upload", &input)?;
        if input.users.is_some() {
            break;
        }
    }
    Ok(())
}

pub fn receive(context: &Context, input: UploadInput) -> Result<Done> {
    if context.store.has_objects()? {
        return Err(Problem::new("upload-needs-empty").fail(ErrorCode::Conflict));
    }
    let key = |part: usize| format!("{} {part}", secrets::hash(&input.upload));
    context.store.put(&key(input.part), &Part { entries: input.entries, at: context.now })?;
    let Some(users) = input.users else { return Ok(Done {}) };
    let is_own_model = input.configuration.is_some();
    if let Some(configuration) = input.configuration {
        adopt(context, configuration)?;
    } else if let Some(declarations) = input.declarations {
        vocabulary::replace(context, declarations.over(&context.configuration.declarations))?;
    }
    let configuration = context.store.configuration()?;
    let context = &context.under(&configuration)?;
    let mut ids = BTreeSet::new();
    for part in 0..=input.part {
        let Part { mut entries, .. } = context.store.find(&key(part))?.ok_or_else(incomplete)?;
        for (entry, sequence) in entries.iter_mut().zip(context.store.head()?.position + 1..) {
            entry.sequence = sequence;
            if !is_own_model {
                entry.details.model_version = configuration.shape();
            }
            check(context, entry)?;
        }
        let linking =
            entries.iter().filter(|entry| entry.content.as_ref().is_some_and(|content| !content.links.is_empty()));
        ids.extend(linking.filter_map(|entry| Some(entry.object.as_ref()?.id.clone())));
        context.store.append(context.configuration, &entries)?;
        context.store.remove::<Part>(&key(part))?;
    }
    ids.iter().try_for_each(|id| check_parts(context, id))?;
    for user in users {
        if !users::is_taken(context, &user.name)? {
            users::put(context, user)?;
        }
    }
    context.store.log(&context.event("upload", Default::default()))?;
    Ok(Done {})
}

/// Whether it differs from the standard in more than its settings and declarations.
fn is_shaped(configuration: &Configuration) -> bool {
    let Definition { settings, declarations, .. } = Definition::standard().clone();
    let definition = Definition { settings, declarations, ..configuration.without_hints() };
    definition != *Definition::standard() || !configuration.migrations.is_empty()
}

/// The catalogue's history was written under its own model, so that has to come with it.
fn adopt(context: &Context, own: Configuration) -> Result<()> {
    let current = context.configuration;
    let definition = Definition {
        settings: current.settings.clone(),
        declarations: own.declarations.clone().over(&current.declarations),
        ..own.without_hints()
    };
    let is_same = definition == Definition { declarations: definition.declarations.clone(), ..current.without_hints() };
    if is_shaped(current) && !is_same {
        return Err(Problem::new("upload-other-model").fail(ErrorCode::Conflict));
    }
    let mut next = configure::successor(context, definition, None);
    (next.version, next.migrations) = (next.version.max(own.version.saturating_add(1)), own.migrations);
    next.migrations.retain(|migration| migration.version < next.version);
    // It is its own past: what it no longer has may still be named in its history.
    Error::unless_empty(ErrorCode::ValidationFailed, configure::problems(&next, &next))?;
    context.store.put_configuration(&next)
}

fn incomplete() -> Error {
    Problem::new("upload-incomplete").invalid()
}

/// The history is the administrator's word, but it has to fit the model.
fn check(context: &Context, entry: &Entry) -> Result<()> {
    let Some(object) = &entry.object else { return entry.details.release.as_ref().map(drop).ok_or_else(incomplete) };
    if entry.content.is_some() != entry.revision_id.is_some() || entry.revision.is_none() {
        return Err(incomplete());
    }
    let is_present = context.configuration.migrations_since(entry.details.model_version, &object.type_name).is_empty();
    let Some(content) = entry.content.as_ref().filter(|_| is_present) else { return Ok(()) };
    let (object_type, patch) =
        (context.configuration.object_type(&object.type_name)?, content.patch_from(&Content::default()));
    let mut problems =
        validate::apply(object_type, &mut Content::default(), patch.data, patch.translations, &mut String::new);
    problems.retain(|problem| problem.code != "required" || problem.path.as_deref() == Some(NAME));
    Error::unless_empty(ErrorCode::ValidationFailed, problems)
}

fn check_parts(context: &Context, id: &str) -> Result<()> {
    for record in context.store.versions(id)? {
        for key in record.content.parts() {
            context
                .store
                .get(&key)?
                .filter(|part| part.state == State::Active || record.state != State::Active)
                .ok_or_else(incomplete)?;
        }
    }
    Ok(())
}
