//! Who is calling, and the transaction that wraps each call.

use std::sync::Arc;

use jiff::{Timestamp, ToSpan};
use offerloom_domain::history::User;
use offerloom_domain::rules::governance::Source;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::Document;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::accounts::secrets;
use crate::accounts::tokens::{self, Token, TokenKind};
use crate::context::Context;
use crate::methods::{self, Effect, Handler, Method, Right};
use crate::tenant::Tenant;
use crate::{ErrorBody, Language, Voice, Workspace, sync};

const RETRY_WINDOW_HOURS: i64 = 7 * 24;

pub struct Request<'a> {
    pub method: &'a str,
    pub input: Value,
    pub language: Language,
    /// A write that is repeated with the same key takes effect once.
    pub idempotency_key: Option<&'a str>,
}

impl<'a> Request<'a> {
    pub fn new(method: &'a str, input: Value, language: Language) -> Self {
        Self { method, input, language, idempotency_key: None }
    }
}

#[derive(Clone)]
pub(crate) enum Identity {
    /// The owner of the folder, acting as this user. Nobody else holds the workspace.
    Local {
        user: String,
        workspace: Arc<Workspace>,
        source: Source,
    },
    /// By its hash. It is looked up in each call's own transaction, so a revocation takes effect at once.
    Token(String),
    Anonymous,
}

/// A user of one tenant. Nothing reached through a token can see another tenant.
#[derive(Clone)]
pub struct Caller {
    pub(crate) tenant: Arc<Tenant>,
    pub(crate) identity: Identity,
}

impl Caller {
    pub fn tenant_id(&self) -> &str {
        &self.tenant.id
    }

    /// For the command line, whose changes governance rules take for a script's.
    pub fn scripted(mut self) -> Self {
        if let Identity::Local { source, .. } = &mut self.identity {
            *source = Source::Api;
        }
        self
    }

    pub fn call(&self, request: Request) -> Result<Value> {
        let method = methods::find(request.method)?;
        if let Some(replica) = &self.tenant.replica
            && (method.needs_server(&request.input) || self.lacks_history(&request.input)?)
        {
            return sync::forward(&self.tenant, replica, request);
        }
        let run = match &method.handler {
            Handler::InTransaction(run) => run,
            Handler::Outside(run) => {
                if method.right != Right::Public {
                    self.transact(Effect::Watch, false, |context| method.right.check(context))?;
                }
                return run(self, request.input);
            }
        };
        let writes = method.effect.writes(&request.input);
        self.transact(method.effect, writes, |context| {
            context.language = Voice::new(request.language, context.configuration);
            method.right.check(context)?;
            match request.idempotency_key.filter(|_| writes) {
                Some(key) => run_once(context, method, request.input, key),
                None => run(context, request.input),
            }
        })
    }

    /// Another date is made from the history, which not every replica is sent.
    fn lacks_history(&self, input: &Value) -> Result<bool> {
        Ok(!input["as_of"].is_null() && self.transact(Effect::Watch, false, |context| Ok(sync::is_partial(context)))?)
    }

    /// Lends the tenant's own way of saying things.
    pub fn speak<T>(&self, language: Language, say: impl FnOnce(Voice) -> T) -> T {
        let known = self.tenant.known_configuration().ok().filter(|_| !matches!(self.identity, Identity::Anonymous));
        say(known.as_ref().map_or(language.into(), |configuration| Voice::new(language, configuration)))
    }

    pub fn describe(&self, error: Error, language: Language) -> ErrorBody {
        self.speak(language, |voice| voice.describe(error))
    }

    pub(crate) fn transact<T>(
        &self,
        effect: Effect,
        writes: bool,
        work: impl FnOnce(&mut Context) -> Result<T>,
    ) -> Result<T> {
        let tenant = &*self.tenant;
        let begin = || if writes { tenant.write() } else { tenant.store.read() };
        let mut transaction = begin()?;
        // So that no call sees an object past its time, even after the program was closed for a week.
        if effect != Effect::Watch && tenant.has_due_work(&transaction)? {
            drop(transaction);
            tenant.run_timers()?;
            transaction = begin()?;
        }
        let configuration = tenant.configuration(&transaction)?;
        let (name, token) = match &self.identity {
            Identity::Local { user, .. } => (user.clone(), None),
            Identity::Token(hash) => {
                let token = transaction
                    .find::<Token>(hash)?
                    .filter(|token| token.is_valid_at(tenant.now()))
                    .ok_or_else(bad_token)?;
                (token.user.clone(), Some((hash.clone(), token)))
            }
            Identity::Anonymous => return Err(bad_token()),
        };
        let unknown = || Problem::new("unknown-user").value(&name).fail(ErrorCode::Unauthenticated);
        let mut user: User = transaction.find(&name)?.ok_or_else(unknown)?;
        if let Some(granted) = token.as_ref().and_then(|(_, token)| token.roles.as_ref()) {
            user.roles.retain(|role| granted.contains(role));
        }
        let mut context = Context::new(tenant, &transaction, &configuration, user)?;
        context.source.set(match (&self.identity, &token) {
            (Identity::Local { source, .. }, _) => *source,
            (_, Some((_, Token { kind: TokenKind::Api, .. }))) => Source::Api,
            _ => Source::App,
        });
        (context.is_local, context.token, context.fills_outbox) = (token.is_none(), token, tenant.replica.is_some());
        if writes {
            tokens::touch(&context)?;
        }
        let output = work(&mut context)?;
        if writes && !context.is_discarded() {
            transaction.commit()?;
        }
        Ok(output)
    }

    pub(crate) fn workspace(&self) -> Result<&Arc<Workspace>> {
        match &self.identity {
            Identity::Local { workspace, .. } => Ok(workspace),
            _ => Err(Problem::new("may-not-call").fail(ErrorCode::Forbidden)),
        }
    }
}

pub fn bad_token() -> Error {
    Problem::new("bad-token").fail(ErrorCode::Unauthenticated)
}

/// What a write answered, kept so that a retry gets the same answer.
#[derive(Serialize, Deserialize)]
struct Reply {
    request_hash: String,
    body: Value,
    at: Timestamp,
}

impl Document for Reply {
    const KIND: &'static str = "reply";

    fn expires_at(&self) -> Option<Timestamp> {
        self.at.checked_add(RETRY_WINDOW_HOURS.hours()).ok()
    }
}

/// The reply is stored in the same transaction as the effects, so they exist together or not at all.
fn run_once(context: &Context, method: &Method, input: Value, key: &str) -> Result<Value> {
    let key = secrets::hash(&format!("{} {key}", context.user.name));
    let request_hash = secrets::hash(&format!("{} {:?} {input}", method.name, context.user.roles));
    context.store.sweep(context.now)?;
    match context.store.find::<Reply>(&key)? {
        Some(reply) if reply.request_hash != request_hash => {
            Err(Problem::new("idempotency-key-reused").fail(ErrorCode::Conflict))
        }
        Some(_) if method.effect == Effect::WriteSecret => {
            Err(Problem::new("secret-shown-once").fail(ErrorCode::Conflict))
        }
        Some(reply) => Ok(reply.body),
        None => {
            let output = method.run(context, input)?;
            let body = if method.effect == Effect::WriteSecret { Value::Null } else { output.clone() };
            context.store.put(&key, &Reply { request_hash, body, at: context.now })?;
            Ok(output)
        }
    }
}
