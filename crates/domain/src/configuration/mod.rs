//! A tenant's versioned configuration. `tidy` and `follow` complete a new definition, `check` finds what is wrong with it, and
//! `crate::migration` works out what it means for the data.

pub mod check;
pub mod follow;
pub mod inherit;
pub mod notes;
mod standard;
pub mod tidy;

use std::collections::BTreeMap;
use std::ops::{Deref, DerefMut};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::access::Role;
use crate::approval::Workflow;
use crate::languages::{Languages, Messages};
use crate::lifecycle::Lifecycle;
use crate::migration::Migration;
use crate::model::ObjectType;
use crate::object::Note;
use crate::rules::declarations::Declarations;
use crate::screen::{NavigationGroup, RoleScreens};
use crate::theme::Theme;
use crate::{ErrorCode, Problem, Result, is_default};
pub use standard::{ADMIN, FIXED_TYPES, is_fixed};

/// A browser reports activity once a minute.
pub const MIN_IDLE_MINUTES: u32 = 2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Settings {
    pub allow_self_approval: bool,
    /// Parts must be active, or be validated for launch together with what contains them.
    pub strict_links: bool,
    /// What the price editor starts with. An import never assumes it.
    pub default_currency: String,
    /// Until an idle browser is signed out.
    pub idle_minutes: u32,
}

/// All that a tenant's administrator can shape. The parts with a default are those that format 1 did not have.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Definition {
    pub types: Vec<ObjectType>,
    pub lifecycle: Lifecycle,
    pub roles: Vec<Role>,
    pub settings: Settings,
    /// The languages that content is translated into. Names are indexed for sorting in each.
    pub content_languages: Vec<String>,
    pub declarations: Declarations,
    #[serde(default)]
    pub workflow: Workflow,
    /// Null lists every type under its screen's group.
    #[serde(default)]
    pub navigation: Option<Vec<NavigationGroup>>,
    /// By role.
    #[serde(default)]
    pub role_screens: BTreeMap<String, RoleScreens>,
    #[serde(default)]
    pub languages: Languages,
    #[serde(default)]
    pub messages: Messages,
    #[serde(default)]
    pub theme: Theme,
}

/// How a version came about.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Amendment {
    #[serde(flatten)]
    pub note: Note,
    pub changes: Vec<Problem>,
}

/// The tenant whose model this one builds on, as it stood when it was last taken over.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Base {
    pub tenant: String,
    pub version: u32,
    pub definition: Definition,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Configuration {
    pub version: u32,
    /// Its `was` hints say how it differs from the version before.
    #[serde(flatten)]
    pub definition: Definition,
    /// Of all versions so far, oldest first. Old revisions and old clients are translated through them.
    #[serde(default, skip_serializing_if = "is_default")]
    pub migrations: Vec<Migration>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub base: Option<Base>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub amendment: Option<Amendment>,
}

impl Deref for Configuration {
    type Target = Definition;

    fn deref(&self) -> &Definition {
        &self.definition
    }
}

impl DerefMut for Configuration {
    fn deref_mut(&mut self) -> &mut Definition {
        &mut self.definition
    }
}

impl Configuration {
    pub fn standard() -> Self {
        let definition = Definition::standard().clone();
        Self { version: 1, definition, migrations: Vec::new(), base: None, amendment: None }
    }

    /// The last version that changed the shape of content, or 0.
    pub fn shape(&self) -> u32 {
        self.migrations.last().map_or(0, |migration| migration.version)
    }

    /// Those that content of this type from `version` has yet to pass, oldest first.
    pub fn migrations_since(&self, version: u32, type_name: &str) -> Vec<&Migration> {
        self.migrations.iter().filter(|one| one.version > version && one.type_name == type_name).collect()
    }
}

impl Definition {
    /// To start the next version from.
    pub fn without_hints(&self) -> Self {
        let mut definition = self.clone();
        definition.types.iter_mut().for_each(ObjectType::forget_hints);
        definition
    }

    pub fn find_type(&self, name: &str) -> Option<&ObjectType> {
        self.types.iter().find(|object_type| object_type.name == name)
    }

    pub fn object_type(&self, name: &str) -> Result<&ObjectType> {
        self.find_type(name).ok_or_else(|| {
            let known = self.types.iter().map(|object_type| &object_type.name);
            Problem::new("unknown-type").value(name).list("known", known).at("type").fail(ErrorCode::NotFound)
        })
    }

    pub fn role(&self, name: &str) -> Option<&Role> {
        self.roles.iter().find(|role| role.name == name)
    }

    /// Whether some role may not see a field of this name, on any type.
    pub fn is_guarded(&self, field: &str) -> bool {
        self.types.iter().any(|object_type| self.guards(&object_type.name, field))
    }

    /// Whether some role may not see this field.
    pub fn guards(&self, type_name: &str, field: &str) -> bool {
        self.roles.iter().any(|role| role.hides(type_name, field))
    }
}
