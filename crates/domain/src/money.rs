//! Currencies and the one rounding rule.

use iso_currency::IntoEnumIterator;
use rust_decimal::{Decimal, RoundingStrategy};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::Problem;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Money {
    #[schemars(with = "String")]
    pub amount: Decimal,
    pub currency: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
pub struct Currency {
    pub code: &'static str,
    pub minor_units: u32,
}

impl Currency {
    /// An ISO 4217 code in any case. Metals and test codes have no minor unit and are not money here.
    pub fn parse(code: &str) -> Result<Self, Problem> {
        iso_currency::Currency::from_code(&code.trim().to_ascii_uppercase())
            .and_then(Self::from_iso)
            .ok_or_else(|| Problem::new("unknown-currency").value(code))
    }

    pub fn from_json(value: &Value) -> Result<Self, Problem> {
        value.as_str().map_or_else(|| Err(Problem::new("unknown-currency").json_value(value)), Self::parse)
    }

    /// The currencies to offer in a picker: those in use today.
    pub fn in_use() -> Vec<Self> {
        let current = iso_currency::Currency::iter().filter(|iso| !iso.is_fund() && iso.is_superseded().is_none());
        let mut currencies: Vec<Self> = current.filter_map(Self::from_iso).collect();
        currencies.sort_by_key(|currency| currency.code);
        currencies
    }

    /// Whether it is written with `sign`, as many are with `$`.
    pub fn has_sign(self, sign: &str) -> bool {
        iso_currency::Currency::from_code(self.code).is_some_and(|iso| {
            let own = iso.symbol().symbol;
            own == sign || sign == "$" && own.ends_with('$')
        })
    }

    fn from_iso(iso: iso_currency::Currency) -> Option<Self> {
        Some(Self { code: iso.code(), minor_units: iso.exponent()?.into() })
    }

    /// A charge line: rounded once, to the minor unit, and written with all its places.
    pub fn charge(self, exact: Decimal) -> Money {
        let mut amount = round_half_away(exact, self.minor_units);
        amount.rescale(self.minor_units);
        Money { amount, currency: self.code.into() }
    }
}

pub(crate) fn round_half_away(number: Decimal, places: u32) -> Decimal {
    number.round_dp_with_strategy(places, RoundingStrategy::MidpointAwayFromZero)
}
