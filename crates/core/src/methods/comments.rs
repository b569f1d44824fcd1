//! Threads of comments on fields.

use offerloom_domain::object::{Version, VersionId};
use offerloom_domain::{Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::queries::MAX_LIMIT;
use crate::comments::{self, Remark, Thread};
use crate::context::Context;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ThreadsInput {
    /// Up to 1,000.
    objects: Vec<VersionId>,
}

#[derive(Serialize, JsonSchema)]
pub struct Threads {
    items: Vec<Thread>,
}

pub fn list(context: &Context, ThreadsInput { objects }: ThreadsInput) -> Result<Threads> {
    if objects.len() > MAX_LIMIT {
        return Err(Problem::new("not-a-list").number("max", MAX_LIMIT).at("objects").invalid());
    }
    let mut items = Vec::new();
    for key in objects {
        items.extend(comments::threads(context, &context.load(&key.id, Some(key.version))?)?);
    }
    Ok(Threads { items })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CommentInput {
    id: String,
    version: Version,
    /// The field or link to start a thread on, or else the `thread` to reply in.
    field: Option<String>,
    thread: Option<String>,
    text: String,
}

pub fn add(context: &Context, input: CommentInput) -> Result<Thread> {
    let record = context.load(&input.id, Some(input.version))?;
    let (thread, field) = match (input.thread, input.field) {
        (Some(thread), _) => (thread, None),
        (None, Some(field)) => (context.ids.next(), Some(field)),
        (None, None) => return Err(Problem::new("required").at("field").invalid()),
    };
    comments::remark(context, &record, Remark { thread, field, resolved: None }, super::comment(Some(input.text))?)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ResolveThreadInput {
    id: String,
    version: Version,
    thread: String,
    /// False reopens it.
    resolved: Option<bool>,
}

pub fn resolve(context: &Context, input: ResolveThreadInput) -> Result<Thread> {
    let remark = Remark { thread: input.thread, field: None, resolved: input.resolved.or(Some(true)) };
    comments::remark(context, &context.load(&input.id, Some(input.version))?, remark, None)
}
