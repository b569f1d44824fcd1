//! Issuing, listing and revoking tokens.

use jiff::ToSpan;
use offerloom_domain::access::Power;
use offerloom_domain::history::Details;
use offerloom_domain::validate::check_text;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::users::{self, CreateUserInput};
use super::{Done, NoInput};
use crate::accounts::tokens::{self, NewToken, Token, TokenKind};
use crate::context::Context;

const MAX_LABEL_CHARS: usize = 100;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TokenInput {
    user: String,
    /// The token has these roles and no others. The user gains those that they lack.
    roles: Vec<String>,
    label: Option<String>,
    expires_in_days: Option<u16>,
}

/// An administrator's, for anyone. Someone who has signed in may make one for themselves; an API token may not,
/// or it could outlive its own revocation.
pub fn create(context: &Context, input: TokenInput) -> Result<NewToken> {
    let name = input.user.to_ascii_lowercase();
    let has_signed_in = context.token.as_ref().is_some_and(|(_, token)| token.kind != TokenKind::Api);
    let is_own =
        has_signed_in && name == context.user.name && input.roles.iter().all(|role| context.user.roles.contains(role));
    if !is_own && !context.access.has(Power::Administer) {
        return Err(Problem::new("may-not-call").fail(ErrorCode::Forbidden));
    }
    let mut problems = Vec::from_iter(input.roles.is_empty().then(|| Problem::new("required").at("roles")));
    problems.extend(
        check_text(&input.label.as_deref().unwrap_or_default().into(), MAX_LABEL_CHARS)
            .err()
            .map(|problem| problem.at("label")),
    );
    problems.extend((input.expires_in_days == Some(0)).then(|| Problem::new("not-positive").at("expires_in_days")));
    Error::unless_empty(ErrorCode::ValidationFailed, problems)?;
    let mut user = match context.store.find(&name)? {
        Some(user) => user,
        None => users::create(
            context,
            CreateUserInput { name: input.user, display_name: None, roles: input.roles.clone(), lines: None },
        )?,
    };
    user.roles.extend(input.roles.iter().cloned());
    let user = users::put(context, user)?;
    let expires_at =
        input.expires_in_days.and_then(|days| context.now.checked_add((24 * i64::from(days)).hours()).ok());
    let token = Token {
        label: input.label,
        roles: Some(input.roles),
        expires_at,
        ..Token::new(context, &name, TokenKind::Api)
    };
    context.store.log(
        &context
            .event("token_create", Details { user: Some(user), comment: token.label.clone(), ..Details::default() }),
    )?;
    token.issue(context)
}

#[derive(Serialize, JsonSchema)]
pub struct TokenView {
    #[serde(flatten)]
    token: Token,
    /// This call was made with it.
    current: bool,
}

#[derive(Serialize, JsonSchema)]
pub struct TokenList {
    /// Newest first.
    items: Vec<TokenView>,
}

fn is_manageable(context: &Context, token: &Token) -> bool {
    token.is_valid_at(context.now) && (token.user == context.user.name || context.access.has(Power::Administer))
}

pub fn list(context: &Context, _: NoInput) -> Result<TokenList> {
    let own = context.token.as_ref().map(|(_, token)| &token.id);
    let tokens = context.store.every::<Token>()?.into_iter().filter(|token| is_manageable(context, token));
    let mut items: Vec<TokenView> = tokens.map(|token| TokenView { current: Some(&token.id) == own, token }).collect();
    items.sort_by(|a, b| b.token.id.cmp(&a.token.id));
    Ok(TokenList { items })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RevokeInput {
    id: String,
}

pub fn revoke(context: &Context, input: RevokeInput) -> Result<Done> {
    let revoked = tokens::revoke_where(context, |token| token.id == input.id && is_manageable(context, token))?.pop();
    let token = revoked.ok_or_else(|| Problem::new("token-not-found").fail(ErrorCode::NotFound))?;
    let details = Details { user: context.store.find(&token.user)?, comment: token.label, ..Details::default() };
    context.store.log(&context.event("token_revoke", details)).map(|()| Done {})
}
