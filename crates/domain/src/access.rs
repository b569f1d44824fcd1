//! Roles limit operations by type, state and field. A user with several roles has the sum of their rights.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::configuration::Configuration;
use crate::content::Content;
use crate::is_default;
use crate::lifecycle::{State, Transition};
use crate::model::{CURRENCY, Link, ObjectType, PRICE};
use crate::rules::{RULE, RuleKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Operation {
    Read,
    History,
    Create,
    Update,
    Delete,
    /// Any transition whose row of the lifecycle also names the role.
    Transition,
}

/// A right over the whole tenant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Power {
    Administer,
    Audit,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Grant {
    pub operations: Vec<Operation>,
    /// All types when left out.
    #[serde(default, skip_serializing_if = "is_default")]
    pub types: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub except_types: Vec<String>,
    /// All states when left out.
    #[serde(default, skip_serializing_if = "is_default")]
    pub states: Option<Vec<State>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Role {
    pub name: String,
    /// A standard role has none, and is shown through the message `role-<name>`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub label: Option<String>,
    #[serde(default)]
    pub powers: Vec<Power>,
    pub grants: Vec<Grant>,
    /// Fields and links, as `cost` for every type or `product.cost` for one.
    #[serde(default)]
    pub hidden_fields: Vec<String>,
    #[serde(default)]
    pub read_only_fields: Vec<String>,
}

fn lists(names: &[String], name: &str) -> bool {
    names.iter().any(|listed| listed == name)
}

fn lists_field(entries: &[String], type_name: &str, field: &str) -> bool {
    entries.iter().any(|entry| entry.split_once('.').map_or(entry == field, |named| named == (type_name, field)))
}

impl Role {
    pub fn hides(&self, type_name: &str, field: &str) -> bool {
        lists_field(&self.hidden_fields, type_name, field)
    }

    pub fn protects(&self, type_name: &str, field: &str) -> bool {
        lists_field(&self.read_only_fields, type_name, field)
    }

    /// With no `state`: in at least one.
    pub fn allows(&self, operation: Operation, type_name: &str, state: Option<State>) -> bool {
        self.grants.iter().any(|grant| {
            grant.operations.contains(&operation)
                && grant.types.as_ref().is_none_or(|types| lists(types, type_name))
                && !lists(&grant.except_types, type_name)
                && grant.states.as_ref().zip(state).is_none_or(|(states, state)| states.contains(&state))
        })
    }
}

#[derive(Clone, Debug)]
pub struct Access<'a> {
    roles: Vec<&'a Role>,
}

impl<'a> Access<'a> {
    pub fn new(configuration: &'a Configuration, role_names: &[String]) -> Self {
        Self { roles: configuration.roles.iter().filter(|role| lists(role_names, &role.name)).collect() }
    }

    pub fn without(&self, role_names: &[String]) -> Self {
        Self { roles: self.roles.iter().copied().filter(|role| !lists(role_names, &role.name)).collect() }
    }

    pub fn role_names(&self) -> impl Iterator<Item = &String> {
        self.roles.iter().map(|role| &role.name)
    }

    pub fn has(&self, power: Power) -> bool {
        self.roles.iter().any(|role| role.powers.contains(&power))
    }

    pub fn can(&self, operation: Operation, type_name: &str, state: State) -> bool {
        self.roles.iter().any(|role| role.allows(operation, type_name, Some(state)))
    }

    pub fn can_ever(&self, operation: Operation, type_name: &str) -> bool {
        self.roles.iter().any(|role| role.allows(operation, type_name, None))
    }

    pub fn can_make(&self, transition: &Transition, type_name: &str, from: State) -> bool {
        let mut named = self.roles.iter().filter(|role| lists(&transition.roles, &role.name));
        named.any(|role| role.allows(Operation::Transition, type_name, Some(from)))
    }

    /// Governance rules can quote any field, so they are for those who work on the catalogue and see all of them.
    pub fn sees_governance(&self) -> bool {
        self.roles.iter().any(|role| role.hidden_fields.is_empty() && role.allows(Operation::History, RULE, None))
    }

    /// Beyond its type and state.
    pub fn sees_content(&self, type_name: &str, content: &Content) -> bool {
        type_name != RULE || self.sees_governance() || RuleKind::of(content) != Some(RuleKind::Governance)
    }

    pub fn visible_states(&self, type_name: &str) -> Vec<State> {
        State::ALL.into_iter().filter(|state| self.can(Operation::Read, type_name, *state)).collect()
    }

    pub fn sees_field(&self, type_name: &str, field: &str) -> bool {
        self.roles.iter().any(|role| role.allows(Operation::Read, type_name, None) && !role.hides(type_name, field))
    }

    pub fn sees_all_fields(&self, object_type: &ObjectType) -> bool {
        object_type.fields.iter().all(|field| self.sees_field(&object_type.name, &field.name))
    }

    pub fn sees_link(&self, type_name: &str, link: &Link) -> bool {
        self.sees_field(type_name, &link.name) && self.can_ever(Operation::Read, &link.target)
    }

    pub fn writes_field(&self, type_name: &str, field: &str) -> bool {
        self.roles.iter().any(|role| {
            [Operation::Create, Operation::Update].iter().any(|operation| role.allows(*operation, type_name, None))
                && !role.hides(type_name, field)
                && !role.protects(type_name, field)
        })
    }

    /// The type as these roles know it: without the fields and links that they may not see.
    pub fn view_of(&self, object_type: &ObjectType) -> ObjectType {
        let mut view = object_type.clone();
        view.fields.retain(|field| self.sees_field(&object_type.name, &field.name));
        view.links.retain(|link| self.sees_link(&object_type.name, link));
        let kept = view.clone();
        let is_shown = |name: &str| kept.has(name) || !object_type.has(name);
        let has_prices = kept.prices_field().is_some();
        view.screen.follow(&|name| {
            (is_shown(name) && (has_prices || ![PRICE, CURRENCY].contains(&name))).then(|| name.into())
        });
        view.screen.sections.retain(|section| !section.items.is_empty());
        view.checklist.retain(|requirement| requirement.any_of.iter().all(|name| is_shown(name)));
        view
    }
}
