//! Comments on the fields of a version. They are entries of its history, so they are synced and audited like any other.

use offerloom_domain::access::Operation;
use offerloom_domain::history::{COMMENT, Details, REOPEN_COMMENT, RESOLVE_COMMENT};
use offerloom_domain::object::{Note, Record, Summary};
use offerloom_domain::{ErrorCode, Problem, Result};
use offerloom_store::Trail;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::configure::older;
use crate::context::Context;

#[derive(Serialize, JsonSchema)]
pub struct Thread {
    pub id: String,
    object: Summary,
    /// The name of a field or link. Null where the model has lost it.
    field: Option<String>,
    /// Oldest first.
    comments: Vec<Note>,
    resolved: Option<Note>,
}

/// What someone does to a thread.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Remark {
    pub thread: String,
    /// Set where it starts the thread.
    pub field: Option<String>,
    /// Resolves or reopens it, in place of saying something.
    pub resolved: Option<bool>,
}

impl Remark {
    pub fn action(&self) -> &'static str {
        match self.resolved {
            None => COMMENT,
            Some(true) => RESOLVE_COMMENT,
            Some(false) => REOPEN_COMMENT,
        }
    }
}

/// A comment is as hidden as its field. One whose field is gone is for those from whom nothing is hidden.
pub fn is_visible(context: &Context, type_name: &str, details: &Details) -> bool {
    details.thread.is_none()
        || context.access.sees_governance()
        || !older::visible_names(context, type_name, details.model_version, &details.changed).is_empty()
}

/// Oldest first.
pub fn threads(context: &Context, record: &Record) -> Result<Vec<Thread>> {
    context.authorise(Operation::History, context.type_of(record)?, record.state)?;
    let mut threads: Vec<Thread> = Vec::new();
    let trail = context.store.trail(&Trail { id: Some(&record.id), ..Trail::default() }, usize::MAX)?;
    for entry in trail.into_iter().rev() {
        let is_here = entry.object.is_some_and(|object| object.version == record.version);
        let is_shown = is_here && is_visible(context, &record.type_name, &entry.details);
        let Details { thread, changed, model_version, comment, .. } = entry.details;
        let Some(id) = thread.filter(|_| is_shown) else { continue };
        let place = threads.iter().position(|thread| thread.id == id).unwrap_or_else(|| {
            let field = older::visible_names(context, &record.type_name, model_version, &changed).pop();
            threads.push(Thread { id, object: record.summary(), field, comments: Vec::new(), resolved: None });
            threads.len() - 1
        });
        let (thread, note) = (&mut threads[place], Note { by: entry.by, at: entry.at, comment });
        thread.resolved = (entry.action == RESOLVE_COMMENT).then(|| note.clone());
        thread.comments.extend((entry.action == COMMENT).then_some(note));
    }
    Ok(threads)
}

/// For those who may change or decide on objects of its type, in whatever state it is. A reply reopens a thread.
pub fn remark(context: &Context, record: &Record, remark: Remark, text: Option<String>) -> Result<Thread> {
    let object_type = context.type_of(record)?;
    if !context.access.can_ever(Operation::Transition, &object_type.name) {
        context.authorise(Operation::Update, object_type, record.state)?;
    }
    let find = || {
        let found = threads(context, record)?.into_iter().find(|thread| thread.id == remark.thread);
        found.ok_or_else(|| Problem::new("thread-not-found").at("thread").fail(ErrorCode::NotFound))
    };
    let view = context.access.view_of(object_type);
    let field = match &remark.field {
        Some(name) if !view.has(name) => {
            return Err(Problem::new("unknown-field").value(name).list("known", view.members()).at("field").invalid());
        }
        Some(name) => Some(name.clone()),
        None => find()?.field,
    };
    if remark.resolved.is_none() && text.is_none() {
        return Err(Problem::new("required").at("text").invalid());
    }
    context.authorise(Operation::History, object_type, record.state)?;
    if context.fills_outbox {
        crate::sync::record_remark(context, record, remark.clone(), text.clone())?;
    }
    let (thread, changed) = (Some(remark.thread.clone()), Vec::from_iter(field));
    let details = Details { thread, changed, comment: text, ..Details::default() };
    context.store.advance(record, &context.event(remark.action(), details))?;
    find()
}
