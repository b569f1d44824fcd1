//! The method table. Each operation is declared once, with its types and the right it needs. IPC, HTTP, the CLI,
//! the OpenAPI document and the UI's types all come from here.

mod appearance;
mod approvals;
mod audit;
mod authoring;
mod calendar;
mod comments;
mod configuration;
mod copies;
mod decomposition;
mod editor;
mod events;
mod facets;
pub(crate) mod history;
mod home;
mod jobs;
mod objects;
mod old_users;
mod prices;
mod queries;
mod release_review;
mod releases;
mod resubmission;
mod sales;
pub(crate) mod session;
mod settings;
mod sign_in;
mod sync;
mod tokens;
mod transitions;
mod translations;
pub(crate) mod users;
pub(crate) mod vocabulary;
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
use crate::sync::{authority, conflicts, upload};
use crate::time::{self, Timed};
use crate::{Caller, bulk, demo, import};

const MAX_COMMENT_CHARS: usize = 10_000;

static METHODS: LazyLock<Vec<Method>> = LazyLock::new(|| {
    use Effect::{Read, Watch, Write, WriteSecret, WriteUnlessDryRun};
    use Operation::{Create, Delete, History, Transition, Update};
    use Right::{Anyone, Has, Local, OnSomeType as To, Public};
    const ADMINISTER: Right = Has(Power::Administer);
    const READ: Right = To(Operation::Read);
    vec![
        method("session.get", Read, Anyone, session::get, "The caller, and the model as they may see it"),
        method("home.get", Read, READ, home::get, "What needs the caller's attention"),
        method("object.create", Write, To(Create), objects::create, "Create a draft"),
        timed("object.get", READ, objects::get, "Read an object, with its parts to a depth"),
        method("object.update", Write, To(Update), objects::update, "Change a draft, or open a new version"),
        method("object.delete", Write, To(Delete), objects::delete, "Delete a draft that was never approved"),
        method("object.duplicate", Write, To(Create), copies::duplicate, "Create a draft that starts as a copy"),
        method("object.restore", Write, To(Update), copies::restore, "Bring an old revision back as a new draft"),
        timed("object.query", READ, queries::query, "Filter, sort and page the objects of a type"),
        timed("object.facets", READ, facets::count, "How many matches each value of some fields has"),
        method("object.search", Read, READ, queries::search, "Find objects of any type by their words"),
        method("object.open", Read, READ, editor::open, "An object with all that its editor shows"),
        method("object.check", Read, READ, editor::check, "Validate a change without saving it"),
        method("object.transition", Write, To(Transition), transitions::perform, "Take a lifecycle action")
            .on_server_if(transitions::needs_server),
        method("object.preview_transition", Read, To(Transition), transitions::preview, "What an action would move"),
        method("object.unschedule", Write, To(Transition), transitions::unschedule, "Call off a timed launch")
            .on_server(),
        method("object.where_used", Read, READ, where_used::get, "What contains or refers to an object"),
        method("object.revision", Read, To(History), history::revision, "Read any saved revision"),
        method("object.compare", Read, To(History), history::compare, "The changes between two revisions"),
        method("audit.list", Read, To(History), audit::list, "Search the audit trail, or read one object's history"),
        method("audit.export", Read, To(History), audit::export, "The same as CSV"),
        // A hash would let whoever sees the rest of an entry guess at its hidden fields.
        method("audit.verify", Read, ADMINISTER, audit::verify, "Check the audit trail's chain of hashes").on_server(),
        method("approval.list", Read, To(History), approvals::list, "What waits for approval, oldest first"),
        method("approval.review", Read, To(History), approvals::review, "What an approval would change"),
        method(
            "approval.impact",
            Read,
            To(History),
            approvals::impact,
            "What a launch would do to offerings and sample customers",
        ),
        method(
            "approval.approve",
            Write,
            To(Transition),
            approvals::approve,
            "Approve several submissions, all or none",
        ),
        method("comment.list", Read, To(History), comments::list, "The threads on some versions' fields"),
        method("comment.add", Write, To(History), comments::add, "Start a thread on a field, or reply in one"),
        method("comment.resolve", Write, To(History), comments::resolve, "Resolve or reopen a thread"),
        method("release.list", Read, To(History), releases::list, "All releases"),
        method("release.get", Read, To(History), releases::get, "A release, and the others that overlap it"),
        method("release.create", Write, To(Transition), releases::create, "Start a release").on_server(),
        method("release.update", Write, To(Transition), releases::update, "Change what is in one").on_server(),
        method("release.preview", Read, To(History), releases::preview, "Validate an action on a release"),
        method("release.transition", Write, To(Transition), releases::transition, "Take it, for all or none")
            .on_server(),
        method("release.review", Read, To(History), release_review::review, "What a release changes"),
        method("release.impact", Read, To(History), release_review::impact, "What it does to sample customers"),
        method("object.old_users", Read, To(History), old_users::list, "What still holds an older version"),
        method("object.move_users", Write, To(Update), old_users::move_users, "Move that on, in a release").on_server(),
        method("calendar.get", Read, To(History), calendar::get, "Launches and expiries between two moments"),
        method("bulk.apply", WriteUnlessDryRun, To(Update), bulk::change::apply, "Change all that matches a query")
            .on_server_if(|input| !input["release"].is_null()),
        method("bulk.edit_cells", WriteUnlessDryRun, To(Update), bulk::cells::edit, "Save typed or pasted cells")
            .on_server_if(|input| !input["release"].is_null()),
        method("bulk.undo", Write, To(Update), bulk::undo::undo, "Take one's last bulk change back")
            .on_server_if(bulk::undo::needs_server),
        method("price.calculate", Read, Anyone, prices::calculate, "What a quantity costs"),
        method("price.curve", Read, Anyone, prices::curve, "Cost against quantity, for a chart"),
        timed("offering.quote", READ, sales::quote, "Whether a customer may buy an offering, and its price"),
        timed("offering.qualify", READ, sales::qualify, "The same in short, for all offerings on sale"),
        timed("offering.recommend", READ, sales::recommend, "Ranked up-sells and cross-sells"),
        timed("offering.decompose", READ, decomposition::decompose, "An offering's parts, and its rules"),
        timed("basket.validate", READ, sales::validate, "Whether a basket can be sold, with its quotes"),
        method("event.evaluate", Read, READ, events::evaluate, "The actions that an event calls for"),
        method("event.package", Read, READ, events::package, "The active event rules, to run elsewhere"),
        method("rule.vocabulary", Read, READ, vocabulary::get, "The facts and outcomes that a kind of rule has"),
        method("rule.declare", Write, ADMINISTER, vocabulary::declare, "Set customer attributes and triggers")
            .on_server(),
        method("rule.inspect", Read, READ, authoring::inspect, "A rule as blocks and in words, with its faults"),
        method("rule.read_table", Read, To(History), authoring::read_table, "Read pasted cells as a decision table"),
        method("rule.check", Read, To(History), authoring::check, "The checker's warnings on all rules"),
        timed("simulation.run", To(History), sales::simulate, "A basket, all offerings and recommendations"),
        method("simulation.change", Read, To(History), authoring::simulate_change, "What governance makes of a change"),
        method("scenario.run", Read, To(History), sales::run_scenarios, "Compare saved scenarios with their results"),
        method("import.run", WriteUnlessDryRun, To(Create), import::run, "Import files as drafts, all or nothing"),
        method("job.status", Watch, Anyone, jobs::status, "The progress of the caller's long call"),
        method("job.cancel", Watch, Anyone, jobs::cancel, "Stop the caller's long call and undo it"),
        method("user.create", Write, ADMINISTER, users::create, "Add a user").on_server(),
        method("user.update", Write, ADMINISTER, users::update, "Change a user's name or roles").on_server(),
        method("user.delegate", Write, To(Transition), users::delegate, "Let someone approve in one's place")
            .on_server(),
        outside("user.set_password", Anyone, sign_in::set_password, "Set a password, and end the other sign-ins")
            .on_server(),
        method("token.create", WriteSecret, Anyone, tokens::create, "Issue a token, adding its user if new")
            .on_server(),
        method("token.list", Read, Anyone, tokens::list, "One's own tokens and sign-ins, or as administrator all")
            .on_server(),
        method("token.revoke", Write, Anyone, tokens::revoke, "End a token or sign-in at once").on_server(),
        method("settings.update", Write, ADMINISTER, settings::update, "Change the tenant's settings").on_server(),
        method(
            "configuration.get",
            Read,
            ADMINISTER,
            configuration::get,
            "The model, roles, workflow, texts and theme",
        )
        .on_server(),
        method(
            "configuration.apply",
            WriteUnlessDryRun,
            ADMINISTER,
            configuration::apply,
            "Change them, and the data with them",
        )
        .on_server(),
        method("configuration.export", Read, ADMINISTER, configuration::export, "The same as readable files")
            .on_server(),
        method("configuration.history", Read, ADMINISTER, configuration::history, "What each version changed")
            .on_server(),
        method(
            "configuration.follow_base",
            WriteUnlessDryRun,
            ADMINISTER,
            configuration::follow_base,
            "Settle a base model's waiting update",
        )
        .on_server(),
        method("model.add_field", WriteUnlessDryRun, ADMINISTER, configuration::add_field, "Add a field to a type")
            .on_server(),
        method(
            "message.list",
            Read,
            ADMINISTER,
            appearance::messages,
            "Every message and label that a tenant can reword",
        ),
        method("appearance.get", Watch, Anyone, appearance::get, "The tenant's theme, languages and own texts"),
        method("translation.list", Read, To(History), translations::list, "Content in a language, and what is missing"),
        method("user_state.get", Read, Anyone, session::get_state, "Read a value that the caller put aside"),
        method("user_state.set", Write, Anyone, session::set_state, "Put a value aside, such as unsaved typing"),
        method("demo.load", Write, ADMINISTER, demo::load_into_empty, "Fill an empty catalogue with the demo")
            .on_server(),
        outside("sign_in.options", Public, sign_in::options, "How one can sign in to a tenant").on_server(),
        outside("sign_in.appearance", Public, appearance::for_sign_in, "The look of a tenant's sign-in page"),
        outside("sign_in.password", Public, sign_in::with_password, "Sign in, for a token").on_server(),
        method("session.touch", Write, Anyone, sign_in::touch, "Keep a browser's sign-in from idling out"),
        method("session.sign_out", Write, Anyone, sign_in::sign_out, "End the caller's sign-in"),
        method("sync.status", Watch, Anyone, sync::status, "Whether anything changed, and a replica's state"),
        method("sync.waiting", Read, Anyone, sync::waiting, "A replica's changes that are not yet confirmed"),
        outside("sync.connect", Local, sync::connect, "Make this workspace a replica, or sign in again"),
        outside("sync.disconnect", Local, sync::disconnect, "Return to the standalone catalogue"),
        outside("sync.now", Local, sync::now, "Push and pull, without waiting for the next round"),
        method("sync.push", Write, Anyone, authority::push, "For replicas: run commands, once each").on_server(),
        method("sync.pull", Read, Anyone, authority::pull, "For replicas: read the feed, with receipts").on_server(),
        method("sync.upload", Write, ADMINISTER, upload::receive, "For replicas: fill an empty tenant").on_server(),
        method("conflict.list", Read, Anyone, conflicts::list, "A replica's work that the server refused or lost"),
        method("conflict.resolve", Write, Local, conflicts::resolve, "Merge or repeat such work"),
        method("conflict.discard", Write, Local, conflicts::discard, "Give such work up"),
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
    /// It opens its own transactions, because it waits for a hash or a network between them.
    Own,
}

impl Effect {
    pub(crate) fn writes(self, input: &Value) -> bool {
        match self {
            Self::Read | Self::Watch | Self::Own => false,
            Self::Write | Self::WriteSecret => true,
            Self::WriteUnlessDryRun => input["dry_run"] != true,
        }
    }
}

/// Checked before the input is even read. Handlers go on to check the type, state and fields at hand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Right {
    /// Needs no token.
    Public,
    Anyone,
    /// The owner of the workspace folder.
    Local,
    OnSomeType(Operation),
    Has(Power),
}

impl Right {
    pub(crate) fn check(self, context: &Context) -> Result<()> {
        let mut types = context.configuration.types.iter();
        let is_granted = match self {
            Self::Public | Self::Anyone => true,
            Self::Local => context.is_local,
            Self::OnSomeType(operation) => {
                types.any(|object_type| context.access.can_ever(operation, &object_type.name))
            }
            Self::Has(power) => context.access.has(power),
        };
        if is_granted { Ok(()) } else { Err(Problem::new("may-not-call").fail(ErrorCode::Forbidden)) }
    }
}

type InTransaction = dyn Fn(&Context, Value) -> Result<Value> + Send + Sync;
type Outside = dyn Fn(&Caller, Value) -> Result<Value> + Send + Sync;

pub(crate) enum Handler {
    InTransaction(Box<InTransaction>),
    Outside(Box<Outside>),
}

pub struct Method {
    pub name: &'static str,
    pub summary: &'static str,
    pub effect: Effect,
    pub right: Right,
    pub(crate) input_schema: fn(&mut SchemaGenerator) -> Schema,
    pub(crate) output_schema: fn(&mut SchemaGenerator) -> Schema,
    pub(crate) handler: Handler,
    /// Whether a replica passes this input on to its server.
    on_server: fn(&Value) -> bool,
}

impl Method {
    fn new<I: JsonSchema, O: JsonSchema>(
        name: &'static str,
        effect: Effect,
        right: Right,
        handler: Handler,
        summary: &'static str,
    ) -> Self {
        let (input_schema, output_schema) = (SchemaGenerator::subschema_for::<I>, SchemaGenerator::subschema_for::<O>);
        Self { name, summary, effect, right, input_schema, output_schema, handler, on_server: |_| false }
    }

    fn on_server(self) -> Self {
        self.on_server_if(|_| true)
    }

    fn on_server_if(self, on_server: fn(&Value) -> bool) -> Self {
        Self { on_server, ..self }
    }

    pub(crate) fn needs_server(&self, input: &Value) -> bool {
        (self.on_server)(input)
    }

    /// In a transaction that is already open.
    pub(crate) fn run(&self, context: &Context, input: Value) -> Result<Value> {
        match &self.handler {
            Handler::InTransaction(run) => run(context, input),
            Handler::Outside(_) => Err(Problem::new("may-not-call").fail(ErrorCode::Forbidden)),
        }
    }
}

fn method<I: DeserializeOwned + JsonSchema + 'static, O: Serialize + JsonSchema + 'static>(
    name: &'static str,
    effect: Effect,
    right: Right,
    run: fn(&Context, I) -> Result<O>,
    summary: &'static str,
) -> Method {
    let handler = Handler::InTransaction(Box::new(move |context, input| write(run(context, read(input)?)?)));
    Method::new::<I, O>(name, effect, right, handler, summary)
}

/// A read that can be made at another moment.
fn timed<I: DeserializeOwned + JsonSchema + Timed + 'static, O: Serialize + JsonSchema + 'static>(
    name: &'static str,
    right: Right,
    run: fn(&Context, I) -> Result<O>,
    summary: &'static str,
) -> Method {
    let handler = Handler::InTransaction(Box::new(move |context, input| {
        let input: I = read(input)?;
        write(time::as_of(context, input.as_of(), |context| run(context, input))?)
    }));
    Method::new::<I, O>(name, Effect::Read, right, handler, summary)
}

fn outside<I: DeserializeOwned + JsonSchema + 'static, O: Serialize + JsonSchema + 'static>(
    name: &'static str,
    right: Right,
    run: fn(&Caller, I) -> Result<O>,
    summary: &'static str,
) -> Method {
    let handler = Handler::Outside(Box::new(move |caller, input| write(run(caller, read(input)?)?)));
    Method::new::<I, O>(name, Effect::Own, right, handler, summary)
}

fn write(output: impl Serialize) -> Result<Value> {
    serde_json::to_value(output).map_err(Error::storage)
}

pub fn all() -> &'static [Method] {
    &METHODS
}

pub fn find(name: &str) -> Result<&'static Method> {
    let unknown = || Problem::new("unknown-method").value(name).fail(ErrorCode::NotFound);
    all().iter().find(|method| method.name == name).ok_or_else(unknown)
}

pub(crate) fn read<I: DeserializeOwned>(input: Value) -> Result<I> {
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

#[derive(Serialize, JsonSchema)]
pub(crate) struct Done {}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct ObjectInput {
    id: String,
    /// By default the newest that the caller may see.
    version: Option<Version>,
}

/// A blank comment is none.
pub(crate) fn comment(given: Option<String>) -> Result<Option<String>> {
    let Some(text) = given.filter(|text| !text.trim().is_empty()) else { return Ok(None) };
    let checked = offerloom_domain::validate::check_text(&text.into(), MAX_COMMENT_CHARS).map(str::to_owned);
    checked.map(Some).map_err(|problem| problem.at("comment").invalid())
}
