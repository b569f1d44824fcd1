//! A tenant's approval policy: steps in order, each signed by a number of people.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::is_default;
use crate::object::Note;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ApprovalStep {
    pub name: String,
    #[serde(default)]
    pub label: String,
    /// Who can sign it: those with one of the roles, and these users. With neither, any approver.
    #[serde(default)]
    pub roles: Vec<String>,
    #[serde(default)]
    pub users: Vec<String>,
    /// How many different people.
    #[serde(default = "one")]
    pub needed: usize,
    /// A governance rule's automatic approval does without it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub skippable: bool,
}

fn one() -> usize {
    1
}

impl ApprovalStep {
    pub fn is_open_to(&self, name: &str, roles: &[String]) -> bool {
        self.roles.is_empty() && self.users.is_empty()
            || self.users.iter().any(|user| user == name)
            || self.roles.iter().any(|role| roles.contains(role))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ApprovalPolicy {
    /// Null is for all types.
    pub types: Option<Vec<String>>,
    /// With none, one approval is enough.
    pub steps: Vec<ApprovalStep>,
    /// A submission is approved at once, unless a rule asks for someone.
    pub approve_automatically: bool,
    /// What is approved goes on sale at once.
    pub launch_automatically: bool,
}

impl ApprovalPolicy {
    /// The first step that still lacks signatures.
    pub fn open_step(&self, signatures: &[Signature]) -> Option<&ApprovalStep> {
        self.steps.iter().find(|step| signatures.iter().filter(|given| given.step == step.name).count() < step.needed)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Workflow {
    /// The first that covers a type counts.
    pub policies: Vec<ApprovalPolicy>,
    /// These roles change and approve only within their user's lines of business.
    pub line_roles: Vec<String>,
}

impl Default for Workflow {
    fn default() -> Self {
        Self { policies: Vec::new(), line_roles: vec!["lob_owner".into()] }
    }
}

impl Workflow {
    pub fn policy(&self, type_name: &str) -> &ApprovalPolicy {
        static PLAIN: ApprovalPolicy = ApprovalPolicy {
            types: None,
            steps: Vec::new(),
            approve_automatically: false,
            launch_automatically: false,
        };
        let covers = |policy: &&ApprovalPolicy| {
            policy.types.as_ref().is_none_or(|types| types.iter().any(|name| name == type_name))
        };
        self.policies.iter().find(covers).unwrap_or(&PLAIN)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Signature {
    pub step: String,
    #[serde(flatten)]
    pub note: Note,
    #[serde(default, skip_serializing_if = "is_default")]
    pub on_behalf_of: Option<String>,
    /// The fingerprint of the revisions that it was given for.
    pub reviewed: String,
}

impl Signature {
    pub fn involves(&self, name: &str) -> bool {
        self.note.by == name || self.on_behalf_of.as_deref() == Some(name)
    }
}
