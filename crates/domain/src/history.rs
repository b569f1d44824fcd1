//! The audit trail, and the users that it names.

use jiff::Timestamp;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::is_default;
use crate::lifecycle::State;
use crate::object::Summary;

/// The author of timed launches, expiries and returns from suspension. No user can have this name.
pub const SYSTEM: &str = "system";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct User {
    pub name: String,
    pub display_name: String,
    pub roles: Vec<String>,
}

impl User {
    pub fn system() -> Self {
        Self { name: SYSTEM.into(), display_name: SYSTEM.into(), roles: Vec::new() }
    }
}

/// What an audit entry says beyond who, when and which action.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Details {
    #[serde(default, skip_serializing_if = "is_default")]
    pub from_state: Option<State>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub comment: Option<String>,
    /// The fields and links that changed.
    #[serde(default)]
    pub changed: Vec<String>,
    /// The object whose transition took this one along.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cause: Option<Summary>,
    /// On an approval: the ids of the revisions that were reviewed.
    #[serde(default, skip_serializing_if = "is_default")]
    pub reviewed: Vec<String>,
    /// On a scheduled launch: its time.
    #[serde(default, skip_serializing_if = "is_default")]
    #[schemars(with = "Option<String>")]
    pub launch_at: Option<Timestamp>,
    /// On a change to a user: that user, afterwards.
    #[serde(default, skip_serializing_if = "is_default")]
    pub user: Option<User>,
    /// On a change to the settings: the settings, afterwards.
    #[serde(default, skip_serializing_if = "is_default")]
    pub settings: Option<crate::configuration::Settings>,
}

/// A change that is about to be written.
#[derive(Clone, Debug)]
pub struct Event<'a> {
    pub at: Timestamp,
    pub by: &'a str,
    pub action: &'a str,
    pub details: Details,
}

#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
pub struct AuditEntry {
    pub sequence: i64,
    #[schemars(with = "String")]
    pub at: Timestamp,
    pub by: String,
    /// Shown through the message `event-<action>`.
    pub action: String,
    /// As it was right after the change.
    #[serde(skip_serializing_if = "is_default")]
    pub object: Option<Summary>,
    #[serde(skip_serializing_if = "is_default")]
    pub revision: Option<u32>,
    /// Set where the entry saved a revision.
    #[serde(skip_serializing_if = "is_default")]
    pub revision_id: Option<String>,
    #[serde(flatten)]
    pub details: Details,
}
