//! Who the caller is, what they may see, and what they have put aside.

use offerloom_domain::access::{Operation, Power};
use offerloom_domain::configuration::Settings;
use offerloom_domain::history::User;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::model::ObjectType;
use offerloom_domain::money::Currency;
use offerloom_domain::screen::{NavigationGroup, PAGES};
use offerloom_domain::{ErrorCode, Problem, Result};
use offerloom_store::Document;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{NoInput, Right};
use crate::DEMO_TENANT;
use crate::accounts::{passwords::Password, secrets, tokens::TokenKind};
use crate::context::Context;
use crate::demo::{self, Demo};
use crate::tenant::CatalogueId;
use crate::workflow::delegation;

const MAX_STATE_BYTES: usize = 1 << 20;

#[derive(Serialize, JsonSchema)]
pub struct TypeView {
    /// With the screen of the caller's role, and without the fields and links that they may not see.
    definition: ObjectType,
    can_create: bool,
    can_see_history: bool,
    read_only_fields: Vec<String>,
    visible_states: Vec<State>,
}

#[derive(Serialize, JsonSchema)]
pub struct Session {
    user: User,
    tenant: String,
    /// The caller owns the workspace folder, so may act as any user and open the demo.
    local: bool,
    demo: bool,
    demo_tenant: &'static str,
    /// A replica has one user, and passes administration and launching on to its server.
    replica: bool,
    /// Null for a local caller.
    sign_in: Option<TokenKind>,
    has_password: bool,
    /// The same for this tenant at any address, and after a restore.
    catalogue_id: String,
    /// Colleagues, for showing names. Their roles are given to administrators and local callers only.
    users: Vec<User>,
    roles: Vec<String>,
    can_administer: bool,
    can_approve: bool,
    /// The caller's own roles approve, so there is something to delegate.
    can_delegate: bool,
    can_audit: bool,
    settings: Settings,
    model_version: u32,
    types: Vec<TypeView>,
    currencies: Vec<Currency>,
    content_languages: Vec<String>,
    /// The language that content is typed in.
    source_language: String,
    /// For the caller's roles. Null lists every type under its screen's group.
    navigation: Option<Vec<NavigationGroup>>,
    /// The approvers whose place the caller may take today.
    standing_in_for: Vec<String>,
    /// The roles that are limited to a user's lines of business.
    line_roles: Vec<String>,
    demos: Vec<Demo>,
}

pub fn get(context: &Context, _: NoInput) -> Result<Session> {
    let (access, configuration) = (&context.access, context.configuration);
    let can_administer = access.has(Power::Administer);
    let approval = configuration.lifecycle.find(State::PendingApproval, Action::Approve);
    let can_approve = |object_type: &ObjectType| {
        approval.is_some_and(|transition| access.can_make(transition, &object_type.name, State::PendingApproval))
    };
    let standing_in_for = Vec::from_iter(delegation::principals(context)?.into_iter().map(|user| user.name));
    Ok(Session {
        user: context.user.clone(),
        tenant: context.tenant.id.clone(),
        local: context.is_local,
        demo: demo::find(&context.tenant.id).is_some(),
        demo_tenant: DEMO_TENANT,
        replica: context.tenant.replica.is_some(),
        sign_in: context.token.as_ref().map(|(_, token)| token.kind),
        has_password: context.tenant.replica.is_some() || context.store.find::<Password>(&context.user.name)?.is_some(),
        catalogue_id: context.store.find(CatalogueId::KEY)?.map(|CatalogueId(id)| id).unwrap_or_default(),
        users: colleagues(context)?,
        roles: configuration.roles.iter().map(|role| role.name.clone()).collect(),
        can_administer,
        can_approve: context.readable_types().any(can_approve) || !standing_in_for.is_empty(),
        can_delegate: context.readable_types().any(can_approve),
        can_audit: access.has(Power::Audit),
        settings: configuration.settings.clone(),
        model_version: configuration.version,
        types: context.readable_types().map(|object_type| type_view(context, object_type)).collect(),
        currencies: Currency::in_use(),
        content_languages: configuration.content_languages.clone(),
        source_language: configuration.languages.source.clone(),
        navigation: configuration.navigation_for(&context.user.roles).map(|groups| visible_navigation(context, groups)),
        standing_in_for,
        line_roles: configuration.workflow.line_roles.clone(),
        demos: demo::DEMOS.into(),
    })
}

pub fn colleagues(context: &Context) -> Result<Vec<User>> {
    let mut users: Vec<User> = context.store.every()?;
    if !(context.access.has(Power::Administer) || context.is_local) {
        let is_staff = Right::OnSomeType(Operation::History).check(context).is_ok();
        users.retain(|user| is_staff || user.name == context.user.name);
        // A delegate's laptop needs the rights of those whom it stands in for.
        for user in
            users.iter_mut().filter(|user| user.delegation.as_ref().is_none_or(|own| own.to != context.user.name))
        {
            (user.roles, user.lines, user.delegation) = Default::default();
        }
    }
    Ok(users)
}

fn visible_navigation(context: &Context, mut groups: Vec<NavigationGroup>) -> Vec<NavigationGroup> {
    for group in &mut groups {
        group.items.retain(|item| PAGES.contains(&item.as_str()) || context.access.can_ever(Operation::Read, item));
    }
    groups.retain(|group| !group.items.is_empty());
    groups
}

fn type_view(context: &Context, object_type: &ObjectType) -> TypeView {
    let (access, name) = (&context.access, &object_type.name);
    let definition = access.view_of(&context.configuration.presented(object_type, &context.user.roles));
    let is_locked = |member: &str| definition.screen.styles.get(member).is_some_and(|style| style.read_only);
    let read_only = definition.members().filter(|member| is_locked(member) || !access.writes_field(name, member));
    TypeView {
        can_create: access.can(Operation::Create, name, State::InProgress),
        can_see_history: access.can_ever(Operation::History, name),
        read_only_fields: read_only.cloned().collect(),
        visible_states: access.visible_states(name),
        definition,
    }
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct GetStateInput {
    key: String,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SetStateInput {
    key: String,
    /// Null removes it.
    value: Value,
}

#[derive(Default, Serialize, Deserialize, JsonSchema)]
pub struct UserState {
    value: Value,
}

impl Document for UserState {
    const KIND: &'static str = "user_state";
}

fn state_key(context: &Context, key: &str) -> String {
    format!("{} {}", context.user.name, secrets::hash(key))
}

pub fn get_state(context: &Context, input: GetStateInput) -> Result<UserState> {
    Ok(context.store.find(&state_key(context, &input.key))?.unwrap_or_default())
}

pub fn set_state(context: &Context, SetStateInput { key, value }: SetStateInput) -> Result<UserState> {
    if value.to_string().len() > MAX_STATE_BYTES {
        return Err(Problem::new("too-long").number("max", MAX_STATE_BYTES).at("value").fail(ErrorCode::TooLarge));
    }
    let (key, state) = (state_key(context, &key), UserState { value });
    if state.value.is_null() { context.store.remove::<UserState>(&key) } else { context.store.put(&key, &state) }?;
    Ok(state)
}
