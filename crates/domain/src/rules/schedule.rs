//! What a customer pays month by month: first the trial, then the term.

use jiff::Span;
use jiff::civil::Date;
use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;
use schemars::JsonSchema;
use serde::Serialize;

use super::pricing::{Charge, Pricing, sum};
use crate::content::Content;
use crate::model::{COMMITMENT_TERM, TRIAL};
use crate::price::{Period, PriceKind};
use crate::{Problem, decimal};

/// What is shown of an offering without a commitment.
const OPEN_TERM_MONTHS: i64 = 12;
const MAX_MONTHS: i64 = 600;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum MonthPhase {
    Trial,
    /// A rule with a limited number of periods applies.
    Discount,
    Regular,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Month {
    /// Counted from 1 after the trial, which has none.
    pub number: Option<i64>,
    #[schemars(with = "String")]
    pub from: Date,
    #[schemars(with = "String")]
    pub to: Date,
    pub phase: MonthPhase,
    #[schemars(with = "String")]
    pub recurring: Decimal,
    #[schemars(with = "String")]
    pub one_time: Decimal,
    #[schemars(with = "String")]
    pub usage: Decimal,
    #[schemars(with = "String")]
    pub total: Decimal,
}

/// A length of time as whole months, or else as days.
fn length(content: &Content, field: &str) -> Option<(i64, i64)> {
    let stored = content.data.get(field)?;
    let amount = decimal::from_json(&stored["amount"]).ok()?.min((MAX_MONTHS * 31).into());
    let months = amount * Decimal::from(if stored["unit"] == "year" { 12 } else { 1 });
    Some(match stored["unit"].as_str()? {
        "day" => (0, amount.ceil().to_i64()?),
        _ if months.is_integer() => (months.to_i64()?.min(MAX_MONTHS), 0),
        _ => (0, (months.min(MAX_MONTHS.into()) * Decimal::from(30)).ceil().to_i64()?),
    })
}

fn after(date: Date, months: i64, days: i64) -> Result<Date, Problem> {
    let span = Span::new().try_months(months).and_then(|span| span.try_days(days));
    span.and_then(|span| date.checked_add(span)).map_err(|_| Problem::new("not-a-date").value(&date.to_string()))
}

/// The period of `charge` that a month begins in, and those that start during it. `days` are its bounds,
/// counted from the start of the term.
fn periods(charge: &Charge, month: i64, days: [i64; 2]) -> (i64, std::ops::Range<i64>) {
    let ([start, end], length) = match charge.period.unwrap_or(Period::Month) {
        Period::Day => (days, 1),
        Period::Week => (days, 7),
        Period::Month => ([month, month + 1], 1),
        Period::Quarter => ([month, month + 1], 3),
        Period::Year => ([month, month + 1], 12),
    };
    let first_from = |position: i64| (position + length - 1) / length + 1;
    (start / length + 1, first_from(start)..first_from(end))
}

/// A price falls due at the start of each of its periods, and a one-time price on the first day.
pub fn months(pricing: &Pricing, offering: &Content, first_day: Date) -> Result<Vec<Month>, Problem> {
    let money = |amount| pricing.currency.charge(amount).amount;
    let (trial_months, trial_days) = length(offering, TRIAL).unwrap_or_default();
    let start = after(first_day, trial_months, trial_days)?;
    let term = length(offering, COMMITMENT_TERM).filter(|term| *term != (0, 0)).unwrap_or((OPEN_TERM_MONTHS, 0));
    let end = after(start, term.0, term.1)?;
    let mut months = Vec::new();
    let mut add = |number, [from, next]: [Date; 2], phase, [recurring, usage]: [Decimal; 2]| {
        let once = pricing.main(PriceKind::OneTime).filter(|_| from == first_day);
        let one_time = money(once.map_or(Decimal::ZERO, |charge| charge.phase(1).total));
        let (to, total) = (after(next, 0, -1)?, money(sum([recurring, one_time, usage])?));
        months.push(Month {
            number,
            from,
            to,
            phase,
            recurring: money(recurring),
            one_time,
            usage: money(usage),
            total,
        });
        Ok::<_, Problem>(())
    };
    for (first, last, is_trial) in [(first_day, start, true), (start, end, false)] {
        for month in 0..MAX_MONTHS {
            let bounds = [after(first, month, 0)?, after(first, month + 1, 0)?.min(last)];
            if bounds[0] >= last {
                break;
            }
            let days = bounds.map(|date| (date - first).get_days().into());
            let (mut due, mut phase) = ([Decimal::ZERO; 2], MonthPhase::Regular);
            for charge in pricing.charges.iter().filter(|charge| !is_trial && charge.kind != PriceKind::OneTime) {
                let (current, starting) = periods(charge, month, days);
                let slot = &mut due[usize::from(charge.kind == PriceKind::Usage)];
                *slot = sum(starting.map(|period| charge.phase(period as u32).total).chain([*slot]))?;
                if charge.phase(current as u32).steps.iter().any(|(step, _)| step.periods().is_some()) {
                    phase = MonthPhase::Discount;
                }
            }
            add((!is_trial).then_some(month + 1), bounds, if is_trial { MonthPhase::Trial } else { phase }, due)?;
        }
    }
    Ok(months)
}
