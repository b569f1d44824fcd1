//! The twelve states, and the table of transitions between them.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum State {
    InProgress,
    PendingApproval,
    Approved,
    Rejected,
    Cancelled,
    Inactive,
    ValidateForLaunch,
    Active,
    Suspended,
    Retired,
    Expired,
    Archived,
}

impl State {
    /// In declaration order, which is how lists sort and how states are numbered in storage.
    pub const ALL: [Self; 12] = [
        Self::InProgress,
        Self::PendingApproval,
        Self::Approved,
        Self::Rejected,
        Self::Cancelled,
        Self::Inactive,
        Self::ValidateForLaunch,
        Self::Active,
        Self::Suspended,
        Self::Retired,
        Self::Expired,
        Self::Archived,
    ];

    /// Approved, and waiting for launch.
    pub const LAUNCHABLE: [Self; 3] = [Self::Approved, Self::Inactive, Self::ValidateForLaunch];

    pub fn label(self) -> String {
        format!("state-{self}")
    }

    pub fn is_launchable(self) -> bool {
        Self::LAUNCHABLE.contains(&self)
    }

    /// No user's action leads from here to active.
    pub fn has_ended(self) -> bool {
        matches!(self, Self::Cancelled | Self::Retired | Self::Expired | Self::Archived)
    }

    /// Those that have not ended.
    pub fn in_use() -> Vec<Self> {
        Self::ALL.into_iter().filter(|state| !state.has_ended()).collect()
    }

    pub fn can_be_cloned(self) -> bool {
        matches!(self, Self::Active | Self::Retired | Self::Expired)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    Submit,
    Withdraw,
    Approve,
    Reject,
    Rework,
    Cancel,
    Resubmit,
    Deactivate,
    Validate,
    Launch,
    Suspend,
    Retire,
    Archive,
    Expire,
    Reinstate,
    /// Opens a new version and leaves the state alone, so it is no row of the table.
    Clone,
}

impl Action {
    pub fn parse(name: &str) -> Option<Self> {
        serde_json::from_value(name.into()).ok()
    }

    pub fn label(self) -> String {
        format!("action-{self}")
    }

    /// An approver's verdict on particular revisions.
    pub fn is_decision(self) -> bool {
        matches!(self, Self::Approve | Self::Reject)
    }

    /// It changes nothing about what is on sale or about to be, so a replica may take it and tell the server later.
    pub fn works_offline(self) -> bool {
        self.is_decision() || matches!(self, Self::Submit | Self::Withdraw | Self::Rework | Self::Cancel)
    }
}

impl fmt::Display for State {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}

impl fmt::Display for Action {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Transition {
    pub action: Action,
    pub from: Vec<State>,
    pub to: State,
    /// Empty where the system alone makes the transition.
    pub roles: Vec<String>,
    #[serde(default)]
    pub needs_comment: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Lifecycle(pub Vec<Transition>);

/// What any tenant's lifecycle may make of an action. Nothing outside these rows keeps the invariants: every way to
/// Active passes an approval, only drafts are edited, and what has ended stays so.
#[derive(Clone, Copy, Debug, Serialize, JsonSchema)]
pub struct Permitted {
    pub action: Action,
    pub to: State,
    /// The states that it has to start from. With none, the action can be left out.
    pub always_from: &'static [State],
    pub also_from: &'static [State],
    /// No role can take it.
    pub by_system: bool,
}

pub const PERMITTED: [Permitted; 15] = {
    use State::*;
    const fn row(action: Action, to: State, always_from: &'static [State], also_from: &'static [State]) -> Permitted {
        Permitted {
            action,
            to,
            always_from,
            also_from,
            by_system: matches!(action, Action::Expire | Action::Reinstate),
        }
    }
    [
        row(Action::Submit, PendingApproval, &[InProgress], &[]),
        row(Action::Approve, Approved, &[PendingApproval], &[]),
        row(Action::Launch, Active, &State::LAUNCHABLE, &[]),
        row(Action::Reject, Rejected, &[PendingApproval], &State::LAUNCHABLE),
        row(Action::Withdraw, InProgress, &[], &[PendingApproval]),
        row(Action::Rework, InProgress, &[Rejected, Suspended], &State::LAUNCHABLE),
        row(Action::Cancel, Cancelled, &[], &[InProgress, Rejected, Approved, Inactive]),
        row(Action::Validate, ValidateForLaunch, &[], &[Approved]),
        row(Action::Deactivate, Inactive, &[], &[Approved, ValidateForLaunch]),
        row(Action::Resubmit, PendingApproval, &[], &[Approved]),
        row(Action::Suspend, Suspended, &[Active], &[]),
        row(Action::Retire, Retired, &[Active], &[Suspended]),
        row(Action::Archive, Archived, &[], &[Retired, Expired, Cancelled]),
        row(Action::Expire, Expired, &[Active], &[]),
        row(Action::Reinstate, Active, &[Suspended, Retired], &[]),
    ]
};

impl Lifecycle {
    pub fn find(&self, from: State, action: Action) -> Option<&Transition> {
        self.0.iter().find(|transition| transition.action == action && transition.from.contains(&from))
    }

    /// What people can do from `state`, the usual next step first.
    pub fn offered(&self, state: State) -> impl Iterator<Item = &Transition> {
        self.0.iter().filter(move |transition| transition.from.contains(&state) && !transition.roles.is_empty())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::configuration::Definition;

    #[test]
    fn the_standard_table_has_exactly_these_edges() {
        let lifecycle = &Definition::standard().lifecycle;
        let edges = State::ALL.map(|state| {
            let mut targets: Vec<State> = lifecycle.offered(state).map(|transition| transition.to).collect();
            targets.sort();
            format!("{state}:{}", targets.iter().map(|target| format!(" {target}")).collect::<String>())
        });
        let expected = [
            "in_progress: pending_approval",
            "pending_approval: in_progress approved rejected",
            "approved: pending_approval inactive validate_for_launch active",
            "rejected: in_progress cancelled",
            "cancelled:",
            "inactive: active",
            "validate_for_launch: rejected active",
            "active: suspended retired",
            "suspended: in_progress",
            "retired: archived",
            "expired: archived",
            "archived:",
        ];
        assert_eq!(edges, expected);
    }
}
