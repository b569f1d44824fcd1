//! Whether a customer may buy an offering, and what it costs them.

use offerloom_domain::money::Currency;
use offerloom_domain::object::{Record, Summary};
use offerloom_domain::price::{Period, Price, PriceKind};
use offerloom_domain::rules::outcome::Key;
use offerloom_domain::rules::pricing::{self, Adjustment, Pricing};
use offerloom_domain::rules::schedule::{self, Month};
use offerloom_domain::rules::value::{Facts, Value};
use offerloom_domain::rules::{RuleKind, Run, Status, outside, relationship, validity};
use offerloom_domain::{Problem, Result};
use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;

use super::sale::{Item, Replacement, Sale};
use super::trace::{self, TraceEntry};
use super::wording::{Wording, capitalised};

/// A link of the offering, the fact that has to be among its targets, and the problem if it is not.
pub const MARKETS: [(&str, &str, &str); 3] = [
    ("channels", "channel", "not-in-channel"),
    ("market_segments", "customer.segment", "not-for-segment"),
    ("places", "regions", "not-in-place"),
];

#[derive(Clone, PartialEq, Serialize, JsonSchema)]
pub struct Totals {
    pub currency: String,
    /// That of the first recurring price. Prices with another period are in the lines, and count in `term`.
    pub period: Option<Period>,
    /// For the first period that is paid.
    #[schemars(with = "String")]
    pub recurring: Decimal,
    /// The same before any rule.
    #[schemars(with = "String")]
    list: Decimal,
    /// The same once every discount with an end has ended.
    #[schemars(with = "String")]
    regular: Decimal,
    #[schemars(with = "String")]
    pub one_time: Decimal,
    #[schemars(with = "String")]
    usage: Decimal,
    /// The sum of the schedule.
    #[schemars(with = "String")]
    pub term: Decimal,
}

#[derive(Clone, Serialize, JsonSchema)]
pub struct Qualification {
    pub offering: Summary,
    /// Null where a rule failed, so that it is not known.
    pub eligible: Option<bool>,
    /// Why not.
    pub reasons: Vec<Problem>,
    pub totals: Totals,
    /// The rules that failed. The totals are without them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub errors: Vec<Problem>,
}

#[derive(Serialize, JsonSchema)]
pub struct QuoteLine {
    price_id: Option<String>,
    name: Option<String>,
    kind: PriceKind,
    period: Option<Period>,
    unit: Option<String>,
    /// Null for usage that the context gives no quantity of.
    #[schemars(with = "Option<String>")]
    quantity: Option<Decimal>,
    #[schemars(with = "String")]
    list: Decimal,
    /// In its first period.
    #[schemars(with = "String")]
    amount: Decimal,
}

#[derive(Serialize, JsonSchema)]
pub struct WaterfallStep {
    rule: Summary,
    effect: String,
    /// Negative for a discount.
    #[schemars(with = "String")]
    change: Decimal,
    /// What is left.
    #[schemars(with = "String")]
    amount: Decimal,
}

/// From the list price to the final one, for the first period of the prices that fall due together.
#[derive(Serialize, JsonSchema)]
pub struct Waterfall {
    kind: PriceKind,
    period: Option<Period>,
    #[schemars(with = "String")]
    list: Decimal,
    steps: Vec<WaterfallStep>,
    #[schemars(with = "String")]
    amount: Decimal,
}

#[derive(Serialize, JsonSchema)]
pub struct Allowance {
    rule: Summary,
    effect: String,
    #[schemars(with = "String")]
    amount: Decimal,
    unit: Option<String>,
    /// Null for as long as the subscription lasts.
    periods: Option<u32>,
}

#[derive(Default, Serialize, JsonSchema)]
pub struct Breakdown {
    lines: Vec<QuoteLine>,
    waterfalls: Vec<Waterfall>,
    allowances: Vec<Allowance>,
    schedule: Vec<Month>,
    trace: Vec<TraceEntry>,
}

#[derive(Serialize, JsonSchema)]
pub struct Quote {
    #[serde(flatten)]
    pub verdict: Qualification,
    #[serde(flatten)]
    breakdown: Breakdown,
}

#[derive(Serialize, JsonSchema)]
pub struct BasketTotal {
    currency: String,
    period: Option<Period>,
    #[schemars(with = "String")]
    recurring: Decimal,
    #[schemars(with = "String")]
    one_time: Decimal,
    #[schemars(with = "String")]
    term: Decimal,
}

#[derive(Serialize, JsonSchema)]
pub struct Basket {
    /// Null where a rule failed, and nothing else is wrong.
    pub valid: Option<bool>,
    /// The relationships that it breaks, and why an item cannot be bought.
    pub problems: Vec<Problem>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub errors: Vec<Problem>,
    /// Subscriptions that give way to a substitute.
    replaced: Vec<Replacement>,
    pub items: Vec<Quote>,
    /// One for each currency and period.
    totals: Vec<BasketTotal>,
    /// Of the relationship rules.
    trace: Vec<TraceEntry>,
}

impl Sale<'_> {
    pub fn quote(&self, item: &Item, basket: &Facts) -> Result<Quote> {
        self.beside_held(item, self.assess(item, basket, true)?)
    }

    /// A quote without its details, which are most of its cost.
    pub fn qualify(&self, item: &Item, basket: &Facts) -> Result<Qualification> {
        Ok(self.beside_held(item, self.assess(item, basket, false)?)?.verdict)
    }

    /// What cannot go with the customer's subscriptions is not eligible. What only needs more in the basket is.
    fn beside_held(&self, item: &Item, mut quote: Quote) -> Result<Quote> {
        if self.held.is_empty() {
            return Ok(quote);
        }
        let (fit, verdict) = (self.fit(std::slice::from_ref(item), &self.held)?, &mut quote.verdict);
        verdict.reasons.extend(fit.violations.into_iter().filter(|problem| !relationship::is_lack(problem)));
        verdict.eligible =
            if verdict.reasons.is_empty() { verdict.eligible.filter(|_| fit.errors.is_empty()) } else { Some(false) };
        verdict.errors.extend(fit.errors);
        quote.breakdown.trace.extend(fit.trace);
        Ok(quote)
    }

    /// By its own rules, whatever goes with it.
    pub(super) fn assess(&self, Item { offer, quantity }: &Item, basket: &Facts, is_detailed: bool) -> Result<Quote> {
        let (context, content) = (self.shelf.context, &offer.record.content);
        let rules = self.shelf.rules(&[RuleKind::Eligibility, RuleKind::Pricing], &offer.ids)?;
        let mut own = Facts::default();
        own.set("quantity", Value::Number(*quantity));
        let known = [&own, &offer.facts, basket, &self.situation.facts];
        let mut runs: Vec<Run> = rules.iter().map(|rule| rule.run(&known)).collect();
        let field = context.type_of(&offer.record)?.prices_field();
        let field = field.filter(|field| context.access.sees_field(&offer.record.type_name, &field.name));
        let prices = Price::stored(field.and_then(|field| content.data.get(&field.name)));
        let own_currency =
            prices.first().map_or(&context.configuration.settings.default_currency, |price| &price.currency);
        let currency =
            self.situation.currency.map_or_else(|| Currency::parse(own_currency), Ok).map_err(Problem::invalid)?;
        let mut pricing =
            Pricing::list(prices, currency, *quantity, &self.situation.usage).map_err(Problem::invalid)?;
        let prices = Vec::from_iter(pricing.charges.iter().flat_map(|charge| &charge.lines).map(|line| &line.price));
        self.unpriced.borrow_mut().retain(|name| !prices.iter().any(|price| pricing::is_metered_as(price, name)));
        pricing.apply(&mut runs, &known).map_err(Problem::invalid)?;
        let schedule = schedule::months(&pricing, content, self.date).map_err(Problem::invalid)?;

        let mut reasons =
            Vec::from_iter((!offer.is_on_sale).then(|| Problem::new("not-on-sale").about(offer.object().clone())));
        reasons.extend(outside(validity(content), self.date));
        reasons.extend(pricing.charges.is_empty().then(|| Problem::new("no-price-in").text("currency", currency.code)));
        reasons.extend(self.outside_markets(&offer.record)?);
        reasons.extend(runs.iter().filter(|run| run.status == Status::Refused).map(|run| self.refusal(run)));
        let is_open = runs.iter().any(|run| run.status == Status::Error && run.rule.kind == RuleKind::Eligibility);
        let verdict = Qualification {
            offering: offer.object().clone(),
            eligible: if reasons.is_empty() { (!is_open).then_some(true) } else { Some(false) },
            reasons: context.explain(reasons),
            totals: totals(&pricing, &schedule).map_err(Problem::invalid)?,
            errors: trace::errors(self.shelf, &runs),
        };
        let breakdown = if is_detailed { self.breakdown(&pricing, schedule, &runs) } else { Breakdown::default() };
        Ok(Quote { verdict, breakdown })
    }

    /// An offering that names its channels, segments or places is for those only. A context that is silent passes.
    fn outside_markets(&self, offering: &Record) -> Result<Vec<Problem>> {
        let mut problems = Vec::new();
        for (link, fact, code) in MARKETS {
            let targets = offering.content.targets(link);
            let Some(given) = self.situation.facts.get(fact).filter(|_| !targets.is_empty()) else { continue };
            let given = if let Value::List(regions) = given { regions.as_slice() } else { std::slice::from_ref(given) };
            let mut is_inside = false;
            for target in targets {
                let versions = self.shelf.versions(&target.id)?;
                is_inside |=
                    versions.iter().any(|version| given.iter().any(|own| own.is_called(&version.summary().code)));
            }
            problems.extend((!is_inside).then(|| Problem::new(code)));
        }
        Ok(problems)
    }

    fn refusal(&self, run: &Run) -> Problem {
        let wording = Wording::of(self.shelf, run.rule);
        let notes = run.notes.iter().map(|note| wording.explain(note.clone()).message);
        let why = || {
            run.evidence.iter().map(|evidence| wording.evidence(evidence)).chain(notes).collect::<Vec<_>>().join(" ")
        };
        run.rule.cite(Problem::new("rule-says").text("message", run.rule.message.clone().unwrap_or_else(why)))
    }

    fn breakdown(&self, pricing: &Pricing, schedule: Vec<Month>, runs: &[Run]) -> Breakdown {
        let describe = |Adjustment { rule, outcome, effect, amount, .. }: &Adjustment| {
            let words = Wording::of(self.shelf, rule).effect(outcome, *effect, Some(*amount));
            (rule.object.clone(), capitalised(&words))
        };
        let mut breakdown = Breakdown { schedule, trace: trace::entries(self.shelf, runs), ..Breakdown::default() };
        for charge in &pricing.charges {
            let (kind, period, phase) = (charge.kind, charge.period, charge.phase(1));
            for (line, amount) in charge.lines.iter().zip(&phase.amounts) {
                let Price { id: price_id, name, unit, .. } = line.price.clone();
                let (quantity, list) = (line.quantity, line.list);
                breakdown.lines.push(QuoteLine { price_id, name, kind, period, unit, quantity, list, amount: *amount });
            }
            let (mut steps, mut before) = (Vec::new(), charge.list);
            for (adjustment, amount) in &phase.steps {
                let (rule, effect) = describe(adjustment);
                steps.push(WaterfallStep {
                    rule,
                    effect,
                    change: pricing.currency.charge(amount - before).amount,
                    amount: *amount,
                });
                before = *amount;
            }
            breakdown.waterfalls.push(Waterfall { kind, period, list: charge.list, steps, amount: phase.total });
        }
        for granted in &pricing.allowances {
            let ((rule, effect), unit) = (describe(granted), granted.outcome.text(Key::Unit).map(str::to_owned));
            breakdown.allowances.push(Allowance {
                rule,
                effect,
                amount: granted.amount,
                unit,
                periods: granted.periods(),
            });
        }
        breakdown
    }

    pub fn basket(&self, items: &[Item]) -> Result<Basket> {
        let fit = self.fit(items, &self.held)?;
        let quote = |item| self.assess(item, &self.facts_beside(item, items, &fit.replaced), true);
        let quotes: Vec<Quote> = items.iter().map(quote).collect::<Result<_>>()?;
        let (mut problems, mut errors, mut totals) = (fit.violations, fit.errors, Vec::<BasketTotal>::new());
        let mut is_open = !errors.is_empty();
        for (index, Quote { verdict, .. }) in quotes.iter().enumerate() {
            let refused = |reason: &Problem| {
                Problem::new("cannot-buy").text("name", &verdict.offering.name).cause(reason.clone())
            };
            problems.extend(verdict.reasons.iter().map(|reason| refused(reason).at(format!("items[{index}]"))));
            errors.extend(Vec::from_iter(verdict.errors.iter().filter(|error| !errors.contains(error)).cloned()));
            is_open |= verdict.eligible.is_none();
            let Totals { currency, period, recurring, one_time, term, .. } = verdict.totals.clone();
            let is_alike = |total: &&mut BasketTotal| {
                total.currency == currency && total.period.or(period) == period.or(total.period)
            };
            match totals.iter_mut().find(is_alike) {
                None => totals.push(BasketTotal { currency, period, recurring, one_time, term }),
                Some(total) => {
                    total.period = total.period.or(period);
                    for (sum, more) in
                        [(&mut total.recurring, recurring), (&mut total.one_time, one_time), (&mut total.term, term)]
                    {
                        *sum = pricing::sum([*sum, more]).map_err(Problem::invalid)?;
                    }
                }
            }
        }
        Ok(Basket {
            valid: if problems.is_empty() { (!is_open).then_some(true) } else { Some(false) },
            problems: self.shelf.context.explain(problems),
            errors,
            replaced: fit.replaced,
            items: quotes,
            totals,
            trace: fit.trace,
        })
    }
}

fn totals(pricing: &Pricing, schedule: &[Month]) -> Result<Totals, Problem> {
    let money = |amount: Option<Decimal>| pricing.currency.charge(amount.unwrap_or_default()).amount;
    let first = |kind| money(pricing.main(kind).map(|charge| charge.phase(1).total));
    let recurring = pricing.main(PriceKind::Recurring);
    let usage = pricing.charges.iter().filter(|charge| charge.kind == PriceKind::Usage);
    Ok(Totals {
        currency: pricing.currency.code.into(),
        period: recurring.and_then(|charge| charge.period),
        recurring: first(PriceKind::Recurring),
        list: money(recurring.map(|charge| charge.list)),
        regular: money(recurring.map(|charge| charge.phase(u32::MAX).total)),
        one_time: first(PriceKind::OneTime),
        usage: money(Some(pricing::sum(usage.map(|charge| charge.phase(1).total))?)),
        term: money(Some(pricing::sum(schedule.iter().map(|month| month.total))?)),
    })
}
