//! Rules are catalogue objects. `logic` reads one against the tenant's facts, [`Rule::run`] decides whether it
//! fires, and one module for each kind works out what follows.

pub mod checker;
pub mod condition;
pub mod declarations;
pub mod events;
pub mod expression;
pub mod governance;
pub mod logic;
pub mod outcome;
pub mod pricing;
pub mod relationship;
mod rule;
pub mod schedule;
pub mod sellability;
pub mod situation;
mod solver;
pub mod table;
pub mod test;
pub mod value;
pub mod vocabulary;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::content::Content;
pub use rule::{Rule, Run, Stacking, Status, outside, validity};

/// The types of the standard model that rules know by name.
pub const RULE: &str = "rule";
pub const SAMPLE_CUSTOMER: &str = "sample_customer";
pub const SCENARIO: &str = "scenario";
pub const OFFERING: &str = "offering";
pub const BUNDLE: &str = "bundle";
pub const PRODUCT: &str = "product";
pub const CATEGORY: &str = "category";
pub const CHANNEL: &str = "channel";
pub const SEGMENT: &str = "market_segment";
pub const PLACE: &str = "place";
/// What a basket is made of, from the whole to its parts.
pub const SOLD_TYPES: [&str; 3] = [OFFERING, BUNDLE, PRODUCT];

/// The index column that finds the rules which no link leads to.
pub const REACH: &str = "_reach";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum RuleKind {
    Relationship,
    Eligibility,
    Pricing,
    Recommendation,
    Governance,
    Event,
}

impl RuleKind {
    pub const FOR_SALES: [Self; 4] = [Self::Relationship, Self::Eligibility, Self::Pricing, Self::Recommendation];

    pub fn of(content: &Content) -> Option<Self> {
        Self::deserialize(content.data.get(logic::KIND)?).ok()
    }

    pub fn name(self) -> String {
        serde_json::json!(self).as_str().unwrap_or_default().into()
    }

    /// The key under [`REACH`] of this kind's rules, or of those on one trigger.
    pub fn reach(self, trigger: Option<&str>) -> String {
        format!("{} {}", self.name(), trigger.filter(|_| self == Self::Event).unwrap_or_default())
    }
}

/// A sales rule with links is found through those, so that a quote reads only the rules that concern it.
pub fn reach(content: &Content) -> Option<String> {
    let kind = RuleKind::of(content).filter(|kind| !RuleKind::FOR_SALES.contains(kind) || content.links.is_empty())?;
    Some(kind.reach(content.text(logic::TRIGGER)))
}

#[cfg(test)]
mod support;
