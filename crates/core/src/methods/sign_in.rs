//! Signing in and out, and passwords.

use offerloom_domain::access::Power;
use offerloom_domain::history::Details;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Done, Effect, NoInput, users};
use crate::Caller;
use crate::accounts::oidc::OidcProvider;
use crate::accounts::passwords::{self, Password};
use crate::accounts::tokens::{self, NewToken, Token, TokenKind};
use crate::context::Context;
use crate::tenant::Tenant;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SignInOptionsInput {
    tenant: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct SignInOptions {
    /// `/auth/oidc/start?tenant=ID` begins single sign-on.
    oidc: bool,
}

pub(super) fn named_tenant<'a>(caller: &'a Caller, id: Option<&str>) -> Option<&'a Tenant> {
    id.is_none_or(|id| id == caller.tenant.id).then_some(&caller.tenant)
}

pub fn options(caller: &Caller, input: SignInOptionsInput) -> Result<SignInOptions> {
    let provider = |tenant: &Tenant| tenant.store.read()?.find::<OidcProvider>(OidcProvider::KEY);
    Ok(SignInOptions {
        oidc: named_tenant(caller, input.tenant.as_deref()).map(provider).transpose()?.flatten().is_some(),
    })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SignInInput {
    tenant: Option<String>,
    user: String,
    password: String,
    /// For a desktop app, whose sign-in does not end when it is idle.
    device: Option<bool>,
}

pub fn with_password(caller: &Caller, input: SignInInput) -> Result<NewToken> {
    let name = input.user.trim().to_ascii_lowercase();
    passwords::verify(named_tenant(caller, input.tenant.as_deref()), &name, &input.password)?;
    caller.tenant.write_as_system(|context| {
        if users::load(context, &name)?.roles.is_empty() {
            return Err(Problem::new("no-role").fail(ErrorCode::Forbidden));
        }
        passwords::forgive(context.store, &name)?;
        Token::new(context, &name, if input.device == Some(true) { TokenKind::Device } else { TokenKind::Browser })
            .issue(context)
    })
}

/// Every write restarts the idle time, so there is nothing more to do.
pub fn touch(_: &Context, _: NoInput) -> Result<Done> {
    Ok(Done {})
}

/// An API token may be in use elsewhere, so only `token.revoke` ends one.
pub fn sign_out(context: &Context, _: NoInput) -> Result<Done> {
    if let Some((hash, _)) = context.token.as_ref().filter(|(_, token)| token.kind != TokenKind::Api) {
        context.store.remove::<Token>(hash)?;
    }
    Ok(Done {})
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PasswordInput {
    name: String,
    password: String,
    /// For changing one's own.
    current: Option<String>,
}

/// Ends the user's other sign-ins. Only an administrator sets a first password: one made from a single sign-on or
/// a narrow token would outlive or outrank it.
pub fn set_password(caller: &Caller, input: PasswordInput) -> Result<Done> {
    let name = input.name.to_ascii_lowercase();
    let needs_current = caller.transact(Effect::Watch, false, |context| {
        let is_own = context.user.name == name && context.store.find::<Password>(&name)?.is_some();
        match (is_own && !context.is_local, context.access.has(Power::Administer)) {
            (false, false) => Err(Problem::new("may-not-call").fail(ErrorCode::Forbidden)),
            (is_own, _) => Ok(is_own),
        }
    })?;
    let password = Password::new(&input.password)?;
    if needs_current {
        let wrong = |error: Error| {
            if error.code == ErrorCode::Unauthenticated {
                Problem::new("wrong-password").at("current").invalid()
            } else {
                error
            }
        };
        passwords::verify(Some(&caller.tenant), &name, &input.current.unwrap_or_default()).map_err(wrong)?;
    }
    caller.transact(Effect::Write, true, |context| {
        let (user, own) = (users::load(context, &name)?, context.token.as_ref().map(|(_, token)| &token.id));
        context.store.put(&name, &password)?;
        passwords::forgive(context.store, &name)?;
        tokens::revoke_where(context, |token| {
            token.user == name && token.kind != TokenKind::Api && Some(&token.id) != own
        })?;
        context.store.log(&context.event("password_set", Details { user: Some(user), ..Details::default() }))?;
        Ok(Done {})
    })
}
