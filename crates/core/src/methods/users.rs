//! Users, their roles and their API tokens.

use offerloom_domain::history::{Details, SYSTEM, User};
use offerloom_domain::validate::check_text;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_store::Token;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::context::Context;
use crate::tenant::OWNER;
use crate::tokens;

const MAX_NAME_CHARS: usize = 100;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CreateUserInput {
    /// Letters, digits and `. _ - + @`. Case is ignored.
    pub name: String,
    pub display_name: Option<String>,
    pub roles: Vec<String>,
}

pub fn create(context: &Context, input: CreateUserInput) -> Result<User> {
    let name = input.name.to_ascii_lowercase();
    if name == SYSTEM || context.store.user(&name)?.is_some() {
        return Err(Problem::new("user-exists").value(&name).at("name").fail(ErrorCode::Conflict));
    }
    let display_name = input.display_name.filter(|text| !text.trim().is_empty()).unwrap_or(input.name);
    save(context, User { name, display_name, roles: input.roles }, "user_create")
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UpdateUserInput {
    name: String,
    display_name: Option<String>,
    /// With none, the user can no longer do anything.
    roles: Option<Vec<String>>,
}

pub fn update(context: &Context, input: UpdateUserInput) -> Result<User> {
    let unknown = || Problem::new("unknown-user").value(&input.name).at("name").fail(ErrorCode::NotFound);
    let mut user = context.store.user(&input.name.to_ascii_lowercase())?.ok_or_else(unknown)?;
    user.display_name = input.display_name.filter(|text| !text.trim().is_empty()).unwrap_or(user.display_name);
    user.roles = input.roles.unwrap_or(user.roles);
    save(context, user, "user_update")
}

fn save(context: &Context, mut user: User, action: &str) -> Result<User> {
    let known = || context.configuration.roles.iter().map(|role| &role.name);
    let unknown = user.roles.iter().filter(|role| !known().any(|name| name == *role));
    let refuse = |role: &String| Problem::new("unknown-choice").value(role).list("choices", known()).at("roles");
    let mut problems: Vec<Problem> = unknown.map(refuse).collect();
    let is_plain = user.name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"._-+@".contains(&byte));
    if !is_plain || !(1..=MAX_NAME_CHARS).contains(&user.name.len()) {
        problems.push(Problem::new("bad-user-name").value(&user.name).at("name"));
    }
    let display_name = user.display_name.as_str().into();
    problems.extend(check_text(&display_name, MAX_NAME_CHARS).err().map(|problem| problem.at("display_name")));
    if user.name == OWNER && !user.roles.iter().any(|role| role == OWNER) {
        problems.push(Problem::new("owner-stays-admin").at("roles"));
    }
    Error::unless_empty(ErrorCode::ValidationFailed, problems)?;
    user.roles = known().filter(|name| user.roles.contains(name)).cloned().collect();
    context.store.put_user(&user)?;
    context.store.log(&context.event(action, Details { user: Some(user.clone()), ..Details::default() }))?;
    Ok(user)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TokenInput {
    user: String,
    /// The token has these roles and no others. The user gains those that they lack.
    roles: Vec<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct NewToken {
    /// Shown once; only its hash is stored.
    token: String,
}

pub fn create_token(context: &Context, input: TokenInput) -> Result<NewToken> {
    if input.roles.is_empty() {
        return Err(Problem::new("required").at("roles").invalid());
    }
    let mut user = match context.store.user(&input.user.to_ascii_lowercase())? {
        Some(user) => user,
        None => create(context, CreateUserInput { name: input.user, display_name: None, roles: input.roles.clone() })?,
    };
    user.roles.extend(input.roles.iter().cloned());
    let user = save(context, user, "token_create")?;
    let token = tokens::new_token(&context.tenant.id)?;
    context.store.add_token(&tokens::hash(&token), &Token { user: user.name, roles: input.roles }, context.now)?;
    Ok(NewToken { token })
}
