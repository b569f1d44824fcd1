//! Users and their roles.

use offerloom_domain::access::Power;
use offerloom_domain::history::{Delegation, Details, SYSTEM, User};
use offerloom_domain::validate::check_text;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::Deserialize;

use super::Right;
use crate::context::Context;
use crate::lines;
use crate::tenant::OWNER;
use crate::workflow::delegation;

const MAX_NAME_CHARS: usize = 100;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CreateUserInput {
    /// Letters, digits and `. _ - + @`. Case is ignored.
    pub name: String,
    pub display_name: Option<String>,
    pub roles: Vec<String>,
    /// The ids or codes of the lines of business that its line-bound roles are limited to.
    pub lines: Option<Vec<String>>,
}

pub fn create(context: &Context, input: CreateUserInput) -> Result<User> {
    let name = input.name.to_ascii_lowercase();
    if is_taken(context, &name)? {
        return Err(Problem::new("user-exists").value(&name).at("name").fail(ErrorCode::Conflict));
    }
    let display_name = input.display_name.filter(|text| !text.trim().is_empty()).unwrap_or(input.name);
    let lines = lines::resolve(context, &input.lines.unwrap_or_default(), &[])?;
    put(context, User { name, display_name, roles: input.roles, lines, delegation: None })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UpdateUserInput {
    name: String,
    display_name: Option<String>,
    /// With none, the user can no longer do anything.
    roles: Option<Vec<String>>,
    /// Ids or codes of lines of business. With none there is no limit.
    lines: Option<Vec<String>>,
}

pub fn update(context: &Context, input: UpdateUserInput) -> Result<User> {
    let mut user = load(context, &input.name.to_ascii_lowercase())?;
    user.display_name = input.display_name.filter(|text| !text.trim().is_empty()).unwrap_or(user.display_name);
    user.roles = input.roles.unwrap_or(user.roles);
    if let Some(given) = input.lines {
        user.lines = lines::resolve(context, &given, &user.lines)?;
    }
    put(context, user)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DelegateInput {
    /// By default the caller. Only an administrator names someone else.
    name: Option<String>,
    /// Null ends it.
    delegation: Option<Delegation>,
}

pub fn delegate(context: &Context, DelegateInput { name, mut delegation }: DelegateInput) -> Result<User> {
    let name = name.unwrap_or_else(|| context.user.name.clone()).to_ascii_lowercase();
    let mut user = load(context, &context.user.name)?;
    // The delegate gets all of the user's approving roles, which a narrow token must not hand out.
    if name != user.name || user.roles != context.user.roles {
        Right::Has(Power::Administer).check(context)?;
        user = load(context, &name)?;
    }
    if let Some(delegation) = &mut delegation {
        delegation.to.make_ascii_lowercase();
        delegation::check(context, &user, delegation).map_err(|problem| problem.within("delegation").invalid())?;
    }
    put(context, User { delegation, ..user })
}

pub fn load(context: &Context, name: &str) -> Result<User> {
    context
        .store
        .find(name)?
        .ok_or_else(|| Problem::new("unknown-user").value(name).at("name").fail(ErrorCode::NotFound))
}

pub fn is_taken(context: &Context, name: &str) -> Result<bool> {
    Ok(name == SYSTEM || context.store.find::<User>(name)?.is_some())
}

pub fn is_name_char(c: char) -> bool {
    c.is_ascii_lowercase() || c.is_ascii_digit() || "._-+@".contains(c)
}

pub fn unknown_roles(context: &Context, roles: &[String]) -> Vec<Problem> {
    let known = || context.configuration.roles.iter().map(|role| &role.name);
    let unknown = roles.iter().filter(|role| !known().any(|name| name == *role));
    unknown.map(|role| Problem::new("unknown-choice").value(role).list("choices", known()).at("roles")).collect()
}

/// Adds or changes a user, with an audit entry where that changes anything.
pub fn put(context: &Context, mut user: User) -> Result<User> {
    let mut problems = unknown_roles(context, &user.roles);
    if !user.name.chars().all(is_name_char) || !(1..=MAX_NAME_CHARS).contains(&user.name.len()) {
        problems.push(Problem::new("bad-user-name").value(&user.name).at("name"));
    }
    let display_name = user.display_name.as_str().into();
    problems.extend(check_text(&display_name, MAX_NAME_CHARS).err().map(|problem| problem.at("display_name")));
    if user.name == OWNER && !user.roles.iter().any(|role| role == OWNER) {
        problems.push(Problem::new("owner-stays-admin").at("roles"));
    }
    Error::unless_empty(ErrorCode::ValidationFailed, problems)?;
    let in_order = context.configuration.roles.iter().map(|role| &role.name);
    user.roles = in_order.filter(|name| user.roles.contains(name)).cloned().collect();
    let action = match context.store.find::<User>(&user.name)? {
        Some(before) if before == user => return Ok(user),
        Some(_) => "user_update",
        None => "user_create",
    };
    context.store.put(&user.name, &user)?;
    context.store.log(&context.event(action, Details { user: Some(user.clone()), ..Details::default() }))?;
    Ok(user)
}
