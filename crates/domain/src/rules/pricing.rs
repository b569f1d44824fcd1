//! From list prices to what is paid. Amounts stay exact from rule to rule, and each line is rounded once.

use rust_decimal::Decimal;

use super::outcome::{Key, Outcome};
use super::value::{Known, Value};
use super::{Rule, Run, Stacking, Status};
use crate::Problem;
use crate::money::Currency;
use crate::price::{Period, Price, PriceKind, PriceModel};

/// In the order in which they apply at equal priority.
const EFFECTS: [Key; 4] = [Key::SetPrice, Key::PercentOff, Key::AmountOff, Key::Allowance];

#[derive(Debug)]
pub struct Line {
    pub price: Price,
    /// None for usage that the caller gave no quantity of. It costs nothing here.
    pub quantity: Option<Decimal>,
    pub list: Decimal,
}

#[derive(Clone, Debug)]
pub struct Adjustment<'r> {
    pub rule: &'r Rule,
    pub outcome: &'r Outcome,
    pub effect: Key,
    pub amount: Decimal,
    /// The indexes of the lines that it changes.
    lines: Vec<usize>,
}

impl Adjustment<'_> {
    pub fn periods(&self) -> Option<u32> {
        self.outcome.count(Key::Periods)
    }
}

/// The prices that fall due together, with the rules that compete for them.
#[derive(Debug)]
pub struct Charge<'r> {
    pub kind: PriceKind,
    pub period: Option<Period>,
    pub lines: Vec<Line>,
    /// Their sum.
    pub list: Decimal,
    adjustments: Vec<Adjustment<'r>>,
    /// The first starts with the first period, and the last has no end.
    pub phases: Vec<Phase<'r>>,
}

/// A run of periods in which the same rules apply.
#[derive(Debug)]
pub struct Phase<'r> {
    pub first_period: u32,
    /// Each with the total after it.
    pub steps: Vec<(Adjustment<'r>, Decimal)>,
    /// For each line.
    pub amounts: Vec<Decimal>,
    pub total: Decimal,
}

impl<'r> Charge<'r> {
    /// Periods count from 1.
    pub fn phase(&self, period: u32) -> &Phase<'r> {
        self.phases.iter().rfind(|phase| phase.first_period <= period).unwrap_or(&self.phases[0])
    }
}

#[derive(Debug)]
pub struct Pricing<'r> {
    pub currency: Currency,
    pub charges: Vec<Charge<'r>>,
    /// Those of the first period.
    pub allowances: Vec<Adjustment<'r>>,
}

/// By its id or name.
pub fn is_called(price: &Price, name: &str) -> bool {
    [&price.id, &price.name].into_iter().flatten().any(|own| Value::text(own).is_called(name))
}

pub fn is_metered_as(price: &Price, name: &str) -> bool {
    is_called(price, name) || price.unit.as_ref().is_some_and(|unit| Value::text(unit).is_called(name))
}

pub fn too_large() -> Problem {
    Problem::new("amount-too-large")
}

pub fn sum(amounts: impl IntoIterator<Item = Decimal>) -> Result<Decimal, Problem> {
    amounts.into_iter().try_fold(Decimal::ZERO, Decimal::checked_add).ok_or_else(too_large)
}

impl<'r> Pricing<'r> {
    /// The prices in `currency`, before any rule.
    pub fn list(
        prices: Vec<Price>,
        currency: Currency,
        quantity: Decimal,
        usage: &[(String, Decimal)],
    ) -> Result<Self, Problem> {
        let mut charges: Vec<Charge> = Vec::new();
        for price in prices.into_iter().filter(|price| price.currency == currency.code) {
            let quantity = match price.kind == PriceKind::Usage || price.model == PriceModel::Percentage {
                false => Some(quantity),
                true => usage.iter().find(|(name, _)| is_metered_as(&price, name)).map(|(_, used)| *used),
            };
            let list =
                quantity.map_or(Ok(currency.charge(Decimal::ZERO)), |quantity| price.calculate(quantity))?.amount;
            let (kind, period) = (price.kind, price.period);
            let line = Line { price, quantity, list };
            match charges.iter_mut().find(|charge| (charge.kind, charge.period) == (kind, period)) {
                Some(charge) => {
                    charge.list = sum([charge.list, list])?;
                    charge.lines.push(line);
                }
                None => {
                    charges.push(Charge { kind, period, list, lines: vec![line], adjustments: vec![], phases: vec![] })
                }
            }
        }
        Ok(Self { currency, charges, allowances: Vec::new() })
    }

    /// The first charge of a kind. An offering may have several, with different periods.
    pub fn main(&self, kind: PriceKind) -> Option<&Charge<'r>> {
        self.charges.iter().find(|charge| charge.kind == kind)
    }

    /// Applies the pricing rules that fired, and marks those that end up doing nothing.
    pub fn apply(&mut self, runs: &mut [Run<'r>], known: Known) -> Result<(), Problem> {
        let mut allowances = Vec::new();
        for run in runs.iter_mut().filter(|run| run.status == Status::Fired) {
            match run.outcomes.iter().map(|outcome| adjustment(run.rule, outcome, known)).collect::<Result<Vec<_>, _>>()
            {
                Err(cause) => run.fail(cause),
                Ok(adjustments) => {
                    for adjustment in adjustments.into_iter().flatten() {
                        match adjustment.effect {
                            Key::Allowance => allowances.push(adjustment),
                            _ => run.notes.extend(self.aim(adjustment).err()),
                        }
                    }
                }
            }
        }
        let mut contests = vec![Contest::hold(&mut allowances, 1)];
        self.allowances = contests[0].admitted.clone();
        for charge in &mut self.charges {
            let mut starts: Vec<u32> = charge.adjustments.iter().filter_map(|a| Some(a.periods()? + 1)).collect();
            starts.retain(|_| charge.kind != PriceKind::OneTime);
            starts.push(1);
            starts.sort();
            starts.dedup();
            for first_period in starts {
                let contest = Contest::hold(&mut charge.adjustments, first_period);
                charge.phases.push(waterfall(&charge.lines, &contest, self.currency).ok_or_else(too_large)?);
                contests.push(contest);
            }
        }
        runs.iter_mut().filter(|run| run.status == Status::Fired).for_each(|run| report(run, &contests));
        Ok(())
    }

    /// Adds it to the charges that it is for.
    fn aim(&mut self, adjustment: Adjustment<'r>) -> Result<(), Problem> {
        let outcome = adjustment.outcome;
        if let Some(wanted) = outcome.text(Key::Currency).filter(|code| *code != self.currency.code) {
            return Err(Problem::new("other-currency").text("currency", wanted));
        }
        let name = outcome.text(Key::Price);
        let kinds = [PriceKind::Recurring, PriceKind::OneTime, PriceKind::Usage];
        let kind = match outcome.text(Key::AppliesTo) {
            None if name.is_none() => kinds.into_iter().find(|kind| self.main(*kind).is_some()),
            given => given.and_then(|kind| serde_json::from_value(kind.into()).ok()),
        };
        let is_named = |price: &Price| name.is_none_or(|name| is_called(price, name));
        let mut is_aimed = false;
        for charge in self.charges.iter_mut().filter(|charge| kind.is_none_or(|kind| kind == charge.kind)) {
            let lines: Vec<usize> =
                (0..charge.lines.len()).filter(|line| is_named(&charge.lines[*line].price)).collect();
            // An amount is meant for one period, so it cannot also go for a price with another.
            if !lines.is_empty() && (!is_aimed || adjustment.effect == Key::PercentOff) {
                charge.adjustments.push(Adjustment { lines, ..adjustment.clone() });
                is_aimed = true;
            }
        }
        if is_aimed { Ok(()) } else { Err(Problem::new("no-such-price")) }
    }
}

fn adjustment<'r>(rule: &'r Rule, outcome: &'r Outcome, known: Known) -> Result<Option<Adjustment<'r>>, Problem> {
    let Some(effect) = EFFECTS.into_iter().find(|key| outcome.has(*key)) else { return Ok(None) };
    Ok(outcome.amount(effect, known)?.map(|amount| Adjustment { rule, outcome, effect, amount, lines: Vec::new() }))
}

/// Which of the rules that are in force in one period apply, and which rule keeps each other one out.
struct Contest<'r> {
    period: u32,
    admitted: Vec<Adjustment<'r>>,
    beaten: Vec<(&'r Rule, &'r Rule)>,
}

impl<'r> Contest<'r> {
    fn hold(adjustments: &mut [Adjustment<'r>], period: u32) -> Self {
        adjustments.sort_by_key(|Adjustment { rule, effect, .. }| {
            let (priority, code, id) = rule.rank();
            (priority, rule.stacking != Stacking::Exclusive, EFFECTS.iter().position(|key| key == effect), code, id)
        });
        let mut contest = Self { period, admitted: Vec::new(), beaten: Vec::new() };
        for next in adjustments.iter().filter(|next| next.periods().is_none_or(|last| period <= last)) {
            let is_in = contest.admitted.iter().any(|other| std::ptr::eq(other.rule, next.rule));
            let keeps_out = |earlier: &&Rule| {
                earlier.stacking != Stacking::Stack
                    || next.rule.stacking == Stacking::Exclusive
                    || earlier.stack_group.is_some() && earlier.stack_group == next.rule.stack_group
            };
            match contest.admitted.iter().map(|other| other.rule).find(keeps_out).filter(|_| !is_in) {
                Some(winner) => contest.beaten.push((next.rule, winner)),
                None => contest.admitted.push(next.clone()),
            }
        }
        contest
    }
}

fn waterfall<'r>(lines: &[Line], contest: &Contest<'r>, currency: Currency) -> Option<Phase<'r>> {
    let rounded = |exact: &[Decimal]| Vec::from_iter(exact.iter().map(|amount| currency.charge(*amount).amount));
    let total = |exact: &[Decimal]| sum(rounded(exact)).ok().map(|total| currency.charge(total).amount);
    let (mut exact, mut steps) = (Vec::from_iter(lines.iter().map(|line| line.list)), Vec::new());
    for adjustment in &contest.admitted {
        let mut left = adjustment.amount;
        for &index in &adjustment.lines {
            let (line, amount) = (&lines[index], &mut exact[index]);
            if adjustment.outcome.is_set(Key::PerUnit) && adjustment.effect != Key::PercentOff {
                let units = if line.price.model == PriceModel::Flat {
                    line.quantity.map(|_| Decimal::ONE)
                } else {
                    line.quantity
                };
                left = adjustment.amount.checked_mul(units.unwrap_or_default())?;
            }
            *amount = match adjustment.effect {
                Key::PercentOff => amount.checked_mul(Decimal::ONE - left / Decimal::ONE_HUNDRED)?,
                Key::SetPrice => std::mem::take(&mut left),
                _ => {
                    let taken = left.min(*amount);
                    left -= taken;
                    *amount - taken
                }
            };
        }
        steps.push((adjustment.clone(), total(&exact)?));
    }
    Some(Phase { first_period: contest.period, steps, amounts: rounded(&exact), total: total(&exact)? })
}

fn report(run: &mut Run, contests: &[Contest]) {
    let is_own = |rule: &Rule| std::ptr::eq(rule, run.rule);
    let applied = contests.iter().filter(|contest| contest.admitted.iter().any(|other| is_own(other.rule)));
    let first_period = applied.map(|contest| contest.period).min();
    let winner =
        contests.iter().flat_map(|contest| &contest.beaten).find(|(loser, _)| is_own(loser)).map(|pair| pair.1);
    let note = match first_period {
        None => Problem::new("set-aside-by"),
        Some(1) => Problem::new("partly-set-aside-by"),
        Some(period) => Problem::new("applies-later").number("period", period as usize),
    };
    run.notes.extend(winner.map(|winner| winner.cite(note)));
    if first_period.is_none() {
        run.status = Status::SetAside;
    }
}

#[cfg(test)]
#[path = "tests/pricing.rs"]
mod tests;
