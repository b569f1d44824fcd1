//! Prices: their shape, how they are read, and what a quantity costs.

mod adjust;
mod calculate;
mod read;

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

pub use adjust::{Adjustment, Rounding};
pub use read::read_list;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum PriceKind {
    OneTime,
    Recurring,
    Usage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Period {
    Day,
    Week,
    Month,
    Quarter,
    Year,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum PriceModel {
    Flat,
    PerUnit,
    Package,
    Percentage,
    Graduated,
    Volume,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Tier {
    /// Inclusive; null on the last tier.
    #[schemars(with = "Option<String>")]
    pub up_to: Option<Decimal>,
    #[schemars(with = "String")]
    pub unit: Decimal,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    pub flat: Option<Decimal>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Price {
    /// Set on every stored price, and kept across revisions and versions.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    pub kind: PriceKind,
    /// Always set on a recurring price, never on a one-time price.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub period: Option<Period>,
    pub currency: String,
    pub model: PriceModel,
    /// For `percentage` the percent. Absent where there are tiers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    pub amount: Option<Decimal>,
    /// The units in one package.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    pub size: Option<Decimal>,
    /// The units that are free before the first package.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    pub free: Option<Decimal>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tiers: Vec<Tier>,
    /// What is counted, such as `GB` or `seat`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
}

impl Price {
    /// The prices of a field that has passed validation.
    pub fn stored(value: Option<&Value>) -> Vec<Self> {
        value.and_then(|list| Vec::deserialize(list).ok()).unwrap_or_default()
    }

    /// The amount that lists show, sort and filter by, read from a stored price.
    pub fn headline(stored: &Value) -> Option<Decimal> {
        let amount = stored.get("amount").or_else(|| stored.pointer("/tiers/0/unit"))?;
        (stored["model"] != "percentage").then(|| crate::decimal::parse(amount.as_str()?))?
    }

    /// Prices in the same slot charge for the same thing, so one can stand in for the other.
    pub(crate) fn slot(&self) -> (PriceKind, Option<Period>, &str) {
        (self.kind, self.period, &self.currency)
    }
}

#[cfg(test)]
mod tests;
