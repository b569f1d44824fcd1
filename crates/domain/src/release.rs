//! A named set of versions to launch and to retire together. Which they are is noted on the versions themselves.

use std::fmt;

use jiff::Timestamp;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::object::Note;
use crate::{Problem, is_default};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum ReleaseState {
    InProgress,
    PendingApproval,
    Approved,
    Rejected,
    Scheduled,
    Active,
    RolledBack,
    Cancelled,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum ReleaseAction {
    Submit,
    Withdraw,
    Approve,
    Reject,
    Rework,
    #[serde(alias = "schedule")]
    Launch,
    Unschedule,
    #[serde(alias = "rollback")]
    RollBack,
    Cancel,
}

impl ReleaseState {
    /// The usual next step first.
    pub fn actions(self) -> &'static [ReleaseAction] {
        use ReleaseAction::*;
        match self {
            Self::InProgress => &[Submit, Launch, Cancel],
            Self::PendingApproval => &[Approve, Reject, Withdraw],
            Self::Approved => &[Launch, Withdraw, Cancel],
            Self::Rejected => &[Rework, Cancel],
            Self::Scheduled => &[Launch, Unschedule],
            Self::Active => &[RollBack],
            Self::RolledBack | Self::Cancelled => &[],
        }
    }

    /// It may yet be launched.
    pub fn is_open(self) -> bool {
        !matches!(self, Self::Active | Self::RolledBack | Self::Cancelled)
    }

    pub fn label(self) -> String {
        format!("state-{self}")
    }
}

impl ReleaseAction {
    pub fn label(self) -> String {
        format!("action-{self}")
    }
}

/// What a release is to do with a version, or has done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Fate {
    Launch,
    Retire,
    Launched,
    Retired,
    /// It was to launch it, and another release had done so.
    Shared,
}

impl Fate {
    pub fn is_planned(self) -> bool {
        matches!(self, Self::Launch | Self::Retire)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Release {
    pub id: String,
    pub name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub description: Option<String>,
    pub state: ReleaseState,
    /// Its launch retires the older versions of what it launches.
    pub retire_replaced: bool,
    pub created: Note,
    #[serde(default, skip_serializing_if = "is_default")]
    pub submitted: Option<Note>,
    /// While it is still pending, this stands for its retirements alone.
    #[serde(default, skip_serializing_if = "is_default")]
    pub approved: Option<Note>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub rejected: Option<Note>,
    /// Who asked for a timed launch, and for when.
    #[serde(default, skip_serializing_if = "is_default")]
    pub scheduled: Option<Note>,
    /// The zone that the time was chosen in, such as `Europe/London`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub time_zone: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub launched: Option<Note>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub rolled_back: Option<Note>,
    /// Why the last timed launch did not happen.
    #[serde(default, skip_serializing_if = "is_default")]
    pub launch_failure: Vec<Problem>,
}

impl Release {
    pub fn opened(id: String, name: String, created: Note) -> Self {
        Self {
            id,
            name,
            description: None,
            state: ReleaseState::InProgress,
            retire_replaced: true,
            created,
            submitted: None,
            approved: None,
            rejected: None,
            scheduled: None,
            time_zone: None,
            launched: None,
            rolled_back: None,
            launch_failure: Vec::new(),
        }
    }

    pub fn due_at(&self) -> Option<Timestamp> {
        self.scheduled.as_ref().map(|note| note.at)
    }
}

impl fmt::Display for ReleaseState {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}

impl fmt::Display for ReleaseAction {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}

impl fmt::Display for Fate {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}
