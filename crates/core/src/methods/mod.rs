//! The method table. Each operation is declared once, with its types and the right it needs. IPC, HTTP, the CLI,
//! the OpenAPI document and the UI's types all come from here.

mod approvals;
mod editor;
mod history;
mod home;
mod jobs;
mod objects;
mod prices;
mod queries;
mod session;
mod settings;
mod transitions;
pub(crate) mod users;
mod where_used;

use std::sync::LazyLock;

use offerloom_domain::access::{Operation, Power};
use offerloom_domain::object::Version;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::context::Context;
use crate::{demo, import};

const MAX_COMMENT_CHARS: usize = 10_000;

static METHODS: LazyLock<Vec<Method>> = LazyLock::new(|| {
    use Effect::{Read, Watch, Write, WriteSecret, WriteUnlessDryRun};
    use Operation::{Create, Delete, History, Transition, Update};
    use Right::{Anyone, Has, OnSomeType as To};
    const ADMINISTER: Right = Has(Power::Administer);
    const READ: Right = To(Operation::Read);
    vec![
        method("session.get", Read, Anyone, session::get, "The caller, and the model as they may see it"),
        method("home.get", Read, READ, home::get, "What needs the caller's attention"),
        method("object.create", Write, To(Create), objects::create, "Create a draft"),
        method("object.get", Read, READ, objects::get, "Read an object, with its parts to a depth"),
        method("object.update", Write, To(Update), objects::update, "Change a draft, or open a new version"),
        method("object.delete", Write, To(Delete), objects::delete, "Delete a draft that was never approved"),
        method("object.query", Read, READ, queries::query, "Filter, sort and page the objects of a type"),
        method("object.search", Read, READ, queries::search, "Find objects of any type by their words"),
        method("object.open", Read, READ, editor::open, "An object with all that its editor shows"),
        method("object.check", Read, READ, editor::check, "Validate a change without saving it"),
        method("object.transition", Write, To(Transition), transitions::perform, "Take a lifecycle action"),
        method("object.preview_transition", Read, To(Transition), transitions::preview, "What an action would move"),
        method("object.unschedule", Write, To(Transition), transitions::unschedule, "Call off a timed launch"),
        method("object.where_used", Read, READ, where_used::get, "What contains or refers to an object"),
        method("object.revision", Read, To(History), history::revision, "Read any saved revision"),
        method("object.compare", Read, To(History), history::compare, "The changes between two revisions"),
        method("audit.list", Read, To(History), history::audit, "The audit trail, or one object's history"),
        method("approval.list", Read, To(History), approvals::list, "What waits for approval, oldest first"),
        method("approval.review", Read, To(History), approvals::review, "What an approval would change"),
        method("price.calculate", Read, Anyone, prices::calculate, "What a quantity costs"),
        method("price.curve", Read, Anyone, prices::curve, "Cost against quantity, for a chart"),
        method("import.run", WriteUnlessDryRun, To(Create), import::run, "Import CSV files as drafts, all or nothing"),
        method("job.status", Watch, Anyone, jobs::status, "The progress of the caller's long call"),
        method("job.cancel", Watch, Anyone, jobs::cancel, "Stop the caller's long call and undo it"),
        method("user.create", Write, ADMINISTER, users::create, "Add a user"),
        method("user.update", Write, ADMINISTER, users::update, "Change a user's name or roles"),
        method("token.create", WriteSecret, ADMINISTER, users::create_token, "Issue a token, adding its user if new"),
        method("settings.update", Write, ADMINISTER, settings::update, "Change the tenant's settings"),
        method("user_state.get", Read, Anyone, session::get_state, "Read a value that the caller put aside"),
        method("user_state.set", Write, Anyone, session::set_state, "Put a value aside, such as unsaved typing"),
        method("demo.load", Write, ADMINISTER, demo::load_into_empty, "Fill an empty catalogue with the demo"),
    ]
});

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    Read,
    /// Answers while a write is under way, so it must not wait for one.
    Watch,
    Write,
    WriteUnlessDryRun,
    /// Its answer is never stored.
    WriteSecret,
}

impl Effect {
    pub(crate) fn writes(self, input: &Value) -> bool {
        match self {
            Self::Read | Self::Watch => false,
            Self::Write | Self::WriteSecret => true,
            Self::WriteUnlessDryRun => input["dry_run"] != true,
        }
    }
}

/// Checked before the input is even read. Handlers go on to check the type, state and fields at hand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Right {
    Anyone,
    OnSomeType(Operation),
    Has(Power),
}

impl Right {
    pub(crate) fn check(self, context: &Context) -> Result<()> {
        let mut types = context.configuration.types.iter();
        let is_granted = match self {
            Self::Anyone => true,
            Self::OnSomeType(operation) => {
                types.any(|object_type| context.access.can_ever(operation, &object_type.name))
            }
            Self::Has(power) => context.access.has(power),
        };
        if is_granted { Ok(()) } else { Err(Problem::new("may-not-call").fail(ErrorCode::Forbidden)) }
    }
}

type Handler = dyn Fn(&Context, Value) -> Result<Value> + Send + Sync;

pub struct Method {
    pub name: &'static str,
    pub summary: &'static str,
    pub effect: Effect,
    pub right: Right,
    pub(crate) input_schema: fn(&mut SchemaGenerator) -> Schema,
    pub(crate) output_schema: fn(&mut SchemaGenerator) -> Schema,
    handler: Box<Handler>,
}

impl Method {
    pub(crate) fn run(&self, context: &Context, input: Value) -> Result<Value> {
        (self.handler)(context, input)
    }
}

fn method<I: DeserializeOwned + JsonSchema + 'static, O: Serialize + JsonSchema + 'static>(
    name: &'static str,
    effect: Effect,
    right: Right,
    run: fn(&Context, I) -> Result<O>,
    summary: &'static str,
) -> Method {
    let handler =
        move |context: &Context, input| serde_json::to_value(run(context, read(input)?)?).map_err(Error::storage);
    let (input_schema, output_schema) = (SchemaGenerator::subschema_for::<I>, SchemaGenerator::subschema_for::<O>);
    Method { name, summary, effect, right, input_schema, output_schema, handler: Box::new(handler) }
}

pub fn all() -> &'static [Method] {
    &METHODS
}

pub(crate) fn find(name: &str) -> Result<&'static Method> {
    let unknown = || Problem::new("unknown-method").value(name).fail(ErrorCode::NotFound);
    all().iter().find(|method| method.name == name).ok_or_else(unknown)
}

fn read<I: DeserializeOwned>(input: Value) -> Result<I> {
    match input {
        Value::Null => read(Value::Object(Default::default())),
        Value::Object(_) => serde_path_to_error::deserialize(input).map_err(|error| {
            let path = Some(error.path().to_string()).filter(|path| path != ".");
            let cause: String = error.inner().to_string().chars().take(400).collect();
            Problem { path, ..Problem::new("bad-input").text("cause", cause) }.invalid()
        }),
        _ => Err(Problem::new("not-a-record").json_value(&input).invalid()),
    }
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct NoInput {}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct ObjectInput {
    id: String,
    /// By default the newest that the caller may see.
    version: Option<Version>,
}

/// A blank comment is none.
fn comment(given: Option<String>) -> Result<Option<String>> {
    let Some(text) = given.filter(|text| !text.trim().is_empty()) else { return Ok(None) };
    let checked = offerloom_domain::validate::check_text(&text.into(), MAX_COMMENT_CHARS).map(str::to_owned);
    checked.map(Some).map_err(|problem| problem.at("comment").invalid())
}
