//! What a new version does, or would do.

use offerloom_domain::Problem;
use offerloom_domain::object::Summary;
use schemars::JsonSchema;
use serde::Serialize;

use crate::context::Context;

pub const LISTED: usize = 100;

#[derive(Serialize, JsonSchema)]
pub struct ValueChange {
    pub label: String,
    pub before: String,
    pub after: String,
}

#[derive(Serialize, JsonSchema)]
pub struct Example {
    pub object: Summary,
    pub values: Vec<ValueChange>,
}

#[derive(Serialize, JsonSchema)]
pub struct Affected {
    #[serde(rename = "type")]
    pub type_name: String,
    /// The type's plural.
    pub label: String,
    /// The objects whose content is rewritten, or that are deleted with their type.
    pub count: usize,
    /// The first 20.
    pub examples: Vec<Example>,
}

#[derive(Default, Serialize, JsonSchema)]
pub struct Report {
    /// The model version that is in force now.
    pub version: u32,
    /// False for a dry run, and where nothing differs.
    pub applied: bool,
    pub changes: Vec<Problem>,
    pub affected: Vec<Affected>,
    /// The objects that a field's values become. This and `losses` have the first 100.
    pub created: Vec<Summary>,
    pub created_count: usize,
    /// Values that are dropped, rules that break and roles that users lose. They need `confirm_loss`.
    pub losses: Vec<Problem>,
    pub loss_count: usize,
    pub warnings: Vec<Problem>,
}

impl Report {
    pub fn lose(&mut self, loss: Problem) {
        self.loss_count += 1;
        // A rule that stops or a role that goes matters more than one value among thousands.
        let is_grave = |loss: &Problem| !loss.code.starts_with("value-") && loss.code != "object-lost";
        let place = if is_grave(&loss) { self.losses.partition_point(is_grave) } else { self.losses.len() };
        self.losses.insert(place, loss);
        self.losses.truncate(LISTED);
    }

    /// What is lost has its words in the old configuration, and what comes has them in the new.
    pub(super) fn explained(self, after: &Context, before: &Context) -> Self {
        let (changes, warnings) = (after.explain(self.changes), after.explain(self.warnings));
        Self { changes, warnings, losses: before.explain(self.losses), ..self }
    }
}
