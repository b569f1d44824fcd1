//! One tenant, and the transaction that wraps each call to it.

use std::sync::Arc;

use jiff::{Timestamp, ToSpan};
use offerloom_domain::configuration::Configuration;
use offerloom_domain::history::User;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::{Reply, Store, Token, Transaction};
use parking_lot::Mutex;
use serde_json::Value;

use crate::context::Context;
use crate::jobs::Jobs;
use crate::methods::{self, Effect, Method};
use crate::{Clock, Language, tokens, workflow};

/// The user that the owner of the folder acts as by default, and also the name of its role.
pub const OWNER: &str = "admin";
const RETRY_WINDOW_HOURS: i64 = 7 * 24;

/// Fills a new tenant, and says with how many objects.
type Seed = fn(&Context) -> Result<usize>;

pub struct Tenant {
    pub id: String,
    pub store: Box<dyn Store>,
    pub jobs: Jobs,
    clock: Clock,
    configuration: Mutex<Arc<Configuration>>,
}

impl Tenant {
    pub fn open(id: &str, store: Box<dyn Store>, clock: Clock, seed: Option<Seed>) -> Result<Self> {
        let is_set_up = store.read()?.configuration_version()?.is_some();
        let configuration = if is_set_up { store.read()?.configuration()? } else { Configuration::standard() };
        let tenant = Self {
            id: id.into(),
            store,
            jobs: Jobs::default(),
            clock,
            configuration: Mutex::new(configuration.into()),
        };
        if !is_set_up {
            tenant.set_up(seed)?;
        }
        Ok(tenant)
    }

    fn set_up(&self, seed: Option<Seed>) -> Result<()> {
        let transaction = self.store.write()?;
        // Another program may have been quicker.
        if transaction.configuration_version()?.is_some() {
            return Ok(());
        }
        let configuration = self.configuration.lock().clone();
        let owner = User { name: OWNER.into(), display_name: "Administrator".into(), roles: vec![OWNER.into()] };
        transaction.add_configuration(&configuration)?;
        transaction.put_user(&owner)?;
        if let Some(seed) = seed {
            seed(&Context::new(self, &*transaction, &configuration, owner)?)?;
        }
        transaction.commit()
    }

    /// To the millisecond, as it is stored.
    pub fn now(&self) -> Timestamp {
        let now = (self.clock)();
        Timestamp::from_millisecond(now.as_millisecond()).unwrap_or(now)
    }

    /// Checked on each call, because another program may have changed it.
    fn configuration(&self, transaction: &dyn Transaction) -> Result<Arc<Configuration>> {
        let cached = self.configuration.lock().clone();
        if transaction.configuration_version()? == Some(cached.version) {
            return Ok(cached);
        }
        let loaded = Arc::new(transaction.configuration()?);
        *self.configuration.lock() = loaded.clone();
        Ok(loaded)
    }

    pub fn run_timers(&self) -> Result<()> {
        if self.store.read()?.due(self.now(), 1)?.is_empty() {
            return Ok(());
        }
        let transaction = self.store.write()?;
        let configuration = self.configuration(&*transaction)?;
        workflow::timers::run(&Context::new(self, &*transaction, &configuration, User::system())?)?;
        transaction.commit()
    }
}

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

/// A user of one tenant. Nothing reached through it can see another tenant.
#[derive(Clone)]
pub struct Caller {
    tenant: Arc<Tenant>,
    user: String,
    /// A token has those of its roles that its user still has. None for the owner of the folder.
    token_roles: Option<Vec<String>>,
}

impl Caller {
    pub(crate) fn local(tenant: Arc<Tenant>, user: &str) -> Self {
        Self { tenant, user: user.to_ascii_lowercase(), token_roles: None }
    }

    pub(crate) fn with_token(tenant: Arc<Tenant>, token: Token) -> Self {
        Self { tenant, user: token.user, token_roles: Some(token.roles) }
    }

    pub fn call(&self, request: Request) -> Result<Value> {
        let method = methods::find(request.method)?;
        if method.effect != Effect::Watch {
            // So that no call sees an object past its time, even after the program was closed for a week.
            self.tenant.run_timers()?;
        }
        let writes = method.effect.writes(&request.input);
        let transaction = if writes { self.tenant.store.write()? } else { self.tenant.store.read()? };
        let configuration = self.tenant.configuration(&*transaction)?;
        let mut context = Context::new(&self.tenant, &*transaction, &configuration, self.user(&*transaction)?)?;
        context.language = request.language;
        context.is_local = self.token_roles.is_none();
        method.right.check(&context)?;
        let output = match request.idempotency_key.filter(|_| writes) {
            Some(key) => run_once(&context, method, request.input, key)?,
            None => method.run(&context, request.input)?,
        };
        if writes && !context.is_discarded() {
            transaction.commit()?;
        }
        Ok(output)
    }

    fn user(&self, transaction: &dyn Transaction) -> Result<User> {
        let unknown = || Problem::new("unknown-user").value(&self.user).fail(ErrorCode::Unauthenticated);
        let mut user = transaction.user(&self.user)?.ok_or_else(unknown)?;
        user.roles.retain(|role| self.token_roles.as_ref().is_none_or(|granted| granted.contains(role)));
        Ok(user)
    }
}

/// The reply is stored in the same transaction as the effects, so they exist together or not at all.
fn run_once(context: &Context, method: &Method, input: Value, key: &str) -> Result<Value> {
    let request_hash = tokens::hash(&format!("{} {:?} {input}", method.name, context.user.roles));
    if let Some(reply) = context.store.reply(&context.user.name, key)? {
        if reply.request_hash != request_hash {
            return Err(Problem::new("idempotency-key-reused").fail(ErrorCode::Conflict));
        }
        if method.effect == Effect::WriteSecret {
            return Err(Problem::new("secret-shown-once").fail(ErrorCode::Conflict));
        }
        return serde_json::from_str(&reply.body).map_err(Error::storage);
    }
    let output = method.run(context, input)?;
    let body = if method.effect == Effect::WriteSecret { String::new() } else { output.to_string() };
    context.store.forget_replies(context.now.checked_sub(RETRY_WINDOW_HOURS.hours()).unwrap_or(Timestamp::MIN))?;
    context.store.add_reply(&context.user.name, key, &Reply { request_hash, body }, context.now)?;
    Ok(output)
}
