//! What a quantity costs. Tiers are summed exactly, and the sum is rounded once.

use rust_decimal::Decimal;

use super::{Price, PriceModel};
use crate::Problem;
use crate::money::{Currency, Money};

const CURVE_STEPS: u32 = 40;

impl Price {
    /// For a percentage, `quantity` is the sum that the percentage is taken of.
    pub fn calculate(&self, quantity: Decimal) -> Result<Money, Problem> {
        if quantity < Decimal::ZERO {
            return Err(Problem::new("negative").at("quantity"));
        }
        let exact = self.exact_cost(quantity).ok_or_else(|| Problem::new("amount-too-large").at("quantity"))?;
        Ok(Currency::parse(&self.currency)?.charge(exact))
    }

    pub(crate) fn exact_cost(&self, quantity: Decimal) -> Option<Decimal> {
        match self.model {
            PriceModel::Flat => self.amount,
            PriceModel::PerUnit => self.amount?.checked_mul(quantity),
            PriceModel::Percentage => self.amount?.checked_mul(quantity)?.checked_div(Decimal::ONE_HUNDRED),
            PriceModel::Package => {
                let charged = quantity.checked_sub(self.free.unwrap_or_default())?.max(Decimal::ZERO);
                charged.checked_div(self.size?)?.ceil().checked_mul(self.amount?)
            }
            PriceModel::Volume => {
                let tier = self.tiers.iter().find(|tier| tier.up_to.is_none_or(|bound| quantity <= bound))?;
                tier.unit.checked_mul(quantity)?.checked_add(tier.flat.unwrap_or_default())
            }
            PriceModel::Graduated => {
                let (mut cost, mut counted) = (Decimal::ZERO, Decimal::ZERO);
                for tier in &self.tiers {
                    let reached = tier.up_to.map_or(quantity, |bound| bound.min(quantity));
                    cost = cost.checked_add(tier.unit.checked_mul(reached - counted)?)?;
                    cost = cost.checked_add(tier.flat.unwrap_or_default())?;
                    if reached == quantity {
                        break;
                    }
                    counted = reached;
                }
                Some(cost)
            }
        }
    }

    /// Quantities that draw this price well: even steps, and both sides of every jump.
    pub fn curve_quantities(&self) -> Vec<Decimal> {
        let jumps: Vec<Decimal> = match self.size {
            Some(size) => (0..5)
                .filter_map(|packages| size.checked_mul(packages.into())?.checked_add(self.free.unwrap_or_default()))
                .collect(),
            None => self.tiers.iter().filter_map(|tier| tier.up_to).collect(),
        };
        let end = match (jumps.last(), self.size) {
            (Some(last), Some(size)) => last.saturating_add(size),
            (Some(last), None) => last.saturating_mul(Decimal::new(15, 1)).ceil(),
            (None, _) => Decimal::ONE_HUNDRED,
        };
        let places = jumps.iter().map(|jump| jump.normalize().scale()).max().unwrap_or(0);
        let step = end / Decimal::from(CURVE_STEPS);
        let mut quantities: Vec<Decimal> =
            (0..CURVE_STEPS).map(|index| step.saturating_mul(index.into()).round_dp(places)).chain([end]).collect();
        quantities.extend(jumps.iter().flat_map(|jump| [*jump, jump.saturating_add(Decimal::new(1, places)).min(end)]));
        quantities.sort();
        quantities.dedup();
        quantities.iter().map(Decimal::normalize).collect()
    }
}
