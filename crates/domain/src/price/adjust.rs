//! Raising or lowering prices by a percentage.

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Deserialize;

use super::{Price, PriceKind, PriceModel};
use crate::Problem;
use crate::money::{Currency, round_half_away};

/// How many places a unit price may gain, so that a few percent of a small amount are not rounded away.
const EXTRA_PLACES: u32 = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Rounding {
    Up,
    #[default]
    Nearest,
    Down,
}

#[derive(Clone, Copy, Debug)]
pub struct Adjustment {
    pub percent: Decimal,
    /// The last digits that an amount is to have, such as 0.99 or 9.
    pub ending: Option<Decimal>,
    pub rounding: Rounding,
}

impl Adjustment {
    /// What is free stays so, and a percentage is no amount. Prices for usage, in tiers and of less than 1 a
    /// unit keep their digits and take no ending.
    pub fn apply(&self, price: &mut Price) -> Result<(), Problem> {
        if price.model == PriceModel::Percentage {
            return Ok(());
        }
        let currency = Currency::parse(&price.currency)?;
        if let Some(amount) = &mut price.amount {
            let is_fine =
                price.kind == PriceKind::Usage || price.model == PriceModel::PerUnit && amount.abs() < Decimal::ONE;
            *amount = if is_fine { self.unit(*amount, currency) } else { self.whole(*amount, currency) }?;
        }
        for tier in &mut price.tiers {
            tier.unit = self.unit(tier.unit, currency)?;
            tier.flat = tier.flat.map(|flat| Self { ending: None, ..*self }.whole(flat, currency)).transpose()?;
        }
        Ok(())
    }

    fn exact(&self, amount: Decimal) -> Result<Decimal, Problem> {
        let factor = Decimal::ONE_HUNDRED.checked_add(self.percent).map(|sum| sum / Decimal::ONE_HUNDRED);
        factor.and_then(|factor| amount.checked_mul(factor)).ok_or_else(|| Problem::new("amount-too-large"))
    }

    fn unit(&self, amount: Decimal, currency: Currency) -> Result<Decimal, Problem> {
        let places = amount.normalize().scale().max(currency.minor_units) + EXTRA_PLACES;
        Ok(written_like(amount, round_half_away(self.exact(amount)?, places).normalize(), amount.scale()))
    }

    fn whole(&self, amount: Decimal, currency: Currency) -> Result<Decimal, Problem> {
        let (exact, minor_units) = (self.exact(amount)?, currency.minor_units);
        if let Some(ending) = self.ending.filter(|ending| ending.normalize().scale() > minor_units) {
            return Err(Problem::new("ending-too-fine").text("ending", ending).text("currency", currency.code));
        }
        let places = amount.normalize().scale().max(minor_units);
        let smallest = if exact.is_zero() { Decimal::ZERO } else { Decimal::new(1, places) };
        let ended = self.ending.and_then(|ending| self.ended(amount.abs(), exact.abs(), ending));
        let adjusted = ended.unwrap_or_else(|| round_half_away(exact.abs(), places).max(smallest));
        Ok(written_like(amount, if amount < Decimal::ZERO { -adjusted } else { adjusted }, minor_units))
    }

    /// A rise never ends below the old amount, nor a cut above it. None for an amount below the first with this
    /// ending, which would be multiplied by it.
    fn ended(&self, before: Decimal, exact: Decimal, ending: Decimal) -> Option<Decimal> {
        let step = std::iter::successors(Some(Decimal::ONE), |step| step.checked_mul(Decimal::TEN))
            .find(|step| *step > ending)?;
        let below = Some(((exact - ending) / step).floor() * step + ending).filter(|below| *below > Decimal::ZERO)?;
        let above = if below == exact { below } else { below.checked_add(step)? };
        Some(match self.rounding {
            _ if exact > before && below < before => above,
            _ if exact < before && above > before => below,
            Rounding::Down => below,
            Rounding::Nearest if exact - below < above - exact => below,
            _ => above,
        })
    }
}

/// With at least `places`. An amount that is the same stays as it was written, so it makes no revision.
fn written_like(before: Decimal, mut after: Decimal, places: u32) -> Decimal {
    after.rescale(after.normalize().scale().max(places));
    if after == before { before } else { after }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn adjusted(price: serde_json::Value, percent: &str, ending: Option<&str>, rounding: Rounding) -> Price {
        let mut price: Price = serde_json::from_value(price).unwrap();
        let (percent, ending) = (percent.parse().unwrap(), ending.map(|ending| ending.parse().unwrap()));
        Adjustment { percent, ending, rounding }.apply(&mut price).unwrap();
        price
    }

    #[test]
    fn an_amount_is_rounded_to_its_currency_or_to_an_ending() {
        use Rounding::*;
        for (amount, currency, percent, ending, rounding, expected) in [
            ("8", "GBP", "4", None, Up, "8.32"),
            ("4.375", "GBP", "4", None, Up, "4.55"),
            ("10.10", "EUR", "5", None, Up, "10.61"),
            ("980", "JPY", "4", None, Up, "1019"),
            ("8", "GBP", "4", Some("0.99"), Up, "8.99"),
            ("8", "GBP", "4", Some("0.99"), Nearest, "8.99"),
            ("10.50", "EUR", "4", Some("0.99"), Down, "10.99"),
            ("33.90", "CHF", "-1", Some("0.99"), Up, "32.99"),
            ("1.250", "KWD", "-10", Some("0.99"), Up, "0.990"),
            ("0.30", "EUR", "-10", Some("0.99"), Up, "0.27"),
            ("5", "JPY", "-99.9", None, Up, "1"),
            ("5", "JPY", "-100", None, Up, "0"),
            ("39.99", "EUR", "4", Some("0.99"), Nearest, "41.99"),
            ("39.99", "EUR", "4", Some("0.99"), Down, "40.99"),
            ("39.99", "EUR", "0", Some("0.99"), Up, "39.99"),
            ("39.99", "EUR", "-10", Some("0"), Nearest, "36.00"),
            ("0.50", "EUR", "4", Some("0.99"), Down, "0.52"),
            ("0.20", "EUR", "4", Some("0"), Down, "0.21"),
            ("0", "EUR", "4", Some("0.99"), Up, "0"),
            ("980", "JPY", "4", Some("80"), Up, "1080"),
            ("112", "EUR", "4", Some("9.99"), Up, "119.99"),
        ] {
            let price = json!({"kind": "recurring", "currency": currency, "model": "flat", "amount": amount});
            assert_eq!(adjusted(price, percent, ending, rounding).amount.unwrap().to_string(), expected, "{amount}");
        }
    }

    #[test]
    fn usage_and_tiers_keep_their_digits_and_percentages_stay() {
        let change = |price| adjusted(price, "4", Some("0.99"), Rounding::Up);
        let usage = change(json!({"kind": "usage", "currency": "USD", "model": "per_unit", "amount": "0.0000025"}));
        assert_eq!(usage.amount.unwrap().to_string(), "0.0000026");
        let seat = change(json!({"kind": "recurring", "currency": "EUR", "model": "per_unit", "amount": "0.02"}));
        assert_eq!(seat.amount.unwrap().to_string(), "0.0208");
        let tiers = json!([{"up_to": "10", "unit": "0.02", "flat": "5"}, {"up_to": null, "unit": "0"}]);
        let tiered = change(json!({"kind": "recurring", "currency": "EUR", "model": "graduated", "tiers": tiers}));
        let expected = json!([{"up_to": "10", "unit": "0.0208", "flat": "5.20"}, {"up_to": null, "unit": "0"}]);
        assert_eq!(json!(tiered.tiers), expected);
        let share = change(json!({"kind": "usage", "currency": "EUR", "model": "percentage", "amount": "2.9"}));
        assert_eq!(share.amount.unwrap().to_string(), "2.9");
    }
}
