//! What would come of launching some versions: who else has them, and what the sample customers would pay.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use jiff::civil::Date;
use offerloom_domain::access::Operation;
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::LinkKind;
use offerloom_domain::object::{Record, Summary, Version};
use offerloom_domain::query::Filter;
use offerloom_domain::rules::{OFFERING, RULE, RuleKind, SAMPLE_CUSTOMER, validity};
use offerloom_domain::{Problem, Result};
use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

use super::quote::Qualification;
use super::sale::{self, Item, Sale};
use super::scenarios;
use super::shelf::{Edition, Shelf};
use crate::context::Context;
use crate::workflow::graph;

/// Of an offering and a customer. Each costs two quotes, and a review should open at once.
const MAX_PAIRS: usize = 2_000;
const LISTED: usize = 200;

#[derive(Serialize, JsonSchema)]
pub struct Holding {
    offering: Summary,
    /// What has a new version.
    part: Summary,
    /// The version of it that the offering has, and keeps until it gets a new version itself.
    holds: Version,
}

#[derive(Serialize, JsonSchema)]
pub struct Consequence {
    customer: Summary,
    offering: Summary,
    /// Null where the offering is not on sale today.
    before: Option<Qualification>,
    /// Null where it is retired.
    after: Option<Qualification>,
    /// By how much the recurring amount changes, or else the cost of the term. Null where the two cannot be compared.
    #[schemars(with = "Option<String>")]
    percent: Option<Decimal>,
}

#[derive(Default, Serialize, JsonSchema)]
pub struct Impact {
    /// The other offerings on sale that contain what changes, at any depth. The first 200.
    holdings: Vec<Holding>,
    holding_count: usize,
    /// Where a sample customer's price or eligibility changes, the largest change first. The first 200.
    consequences: Vec<Consequence>,
    consequence_count: usize,
    customers: usize,
    /// The offerings that it could bear on, and those of them that were quoted. At most 2,000 pairs are.
    offerings: usize,
    offerings_quoted: usize,
    /// Why a sample customer could not be quoted, or why the caller is shown no consequences.
    errors: Vec<Problem>,
}

/// As if `coming` were launched and `leaving` retired, today or on `day`, and nothing else had changed.
pub fn of(context: &Context, coming: Vec<Record>, leaving: Vec<Record>, day: Option<Date>) -> Result<Impact> {
    let (mut impact, customers) = (Impact::default(), scenarios::saved(context, SAMPLE_CUSTOMER)?);
    impact.holdings = holdings(context, &coming)?;
    let then = Shelf::new(context, Edition::Live, coming.clone()).without(leaving.iter().map(Record::key).collect());
    let today = Shelf::live(context);
    let mut offerings = reached(&today, &then, &[leaving, coming.clone()].concat())?;
    (impact.customers, impact.offerings) = (customers.len(), offerings.len());
    offerings.truncate((MAX_PAIRS / customers.len().max(1)).max(1));
    impact.offerings_quoted = offerings.len();
    // What starts later is judged on its first day.
    let first_day =
        coming.iter().filter_map(|record| validity(&record.content)[0]).chain(day).fold(context.today(), Date::max);
    for customer in &customers {
        match compare([&today, &then], customer, first_day, &offerings) {
            Err(error) if !error.is_fault() => {
                let failed = |cause| Problem::new("sample-not-quoted").about(context.named(customer)).cause(cause);
                impact.errors.extend(error.problems.into_iter().take(1).map(failed));
            }
            found => impact.consequences.extend(found?),
        }
    }
    let offering = context.configuration.object_type(OFFERING)?;
    let sees_prices = context.access.view_of(offering).prices_field().is_some();
    if impact.offerings > 0 && !(sees_prices && context.access.can(Operation::Read, OFFERING, State::Active)) {
        (impact.consequences, impact.errors) = (Vec::new(), vec![Problem::new("impact-withheld")]);
    }
    impact.consequences.sort_by_cached_key(|one| (Reverse(one.weight()), one.offering.name.clone()));
    (impact.holding_count, impact.consequence_count) = (impact.holdings.len(), impact.consequences.len());
    impact.holdings.truncate(LISTED);
    impact.consequences.truncate(LISTED);
    Ok(Impact { errors: context.explain(impact.errors), ..impact })
}

fn holdings(context: &Context, coming: &[Record]) -> Result<Vec<Holding>> {
    let (mut holdings, own) = (Vec::new(), BTreeSet::from_iter(coming.iter().map(|record| &record.id)));
    for part in coming.iter().filter(|record| record.type_name != OFFERING && context.sees(record)) {
        for held in context.store.versions(&part.id)?.into_iter().filter(|held| held.state == State::Active) {
            let holds = held.version;
            for offering in graph::active_ancestors(context, vec![held], usize::MAX)? {
                let is_other = offering.type_name == OFFERING && !own.contains(&offering.id);
                if is_other
                    && context.sees(&offering)
                    && graph::traceable_parts(context, &offering)?.iter().any(|own| own.id == part.id)
                {
                    holdings.push(Holding { offering: context.named(&offering), part: context.named(part), holds });
                }
            }
        }
    }
    holdings.sort_by(|a, b| (&a.offering.name, &a.part.name).cmp(&(&b.offering.name, &b.part.name)));
    Ok(holdings)
}

/// The ids of the offerings whose quotes could change. A part's new version changes none but those that hold it.
fn reached(today: &Shelf, then: &Shelf, coming: &[Record]) -> Result<Vec<String>> {
    let context = today.context;
    let mut ids = Vec::from_iter(coming.iter().filter(|record| record.type_name == OFFERING).map(|own| own.id.clone()));
    let mut seen = BTreeSet::new();
    ids.retain(|id| seen.insert(id.clone()));
    let links = || context.configuration.types.iter().flat_map(|of| &of.links);
    // A reference leads to the newest active version, so one such as a category or a place can bear on any offering.
    let is_referred_to = |record: &&Record| {
        record.type_name != OFFERING
            && !links().any(|link| link.target == record.type_name && link.kind == LinkKind::Part)
    };
    let (mut rules, mut reaches_all) = (Vec::new(), false);
    for record in coming.iter().filter(is_referred_to) {
        reaches_all |= record.type_name != RULE;
        for shelf in [today, then].into_iter().filter(|_| record.type_name == RULE) {
            rules.extend(shelf.pick(&record.id)?.and_then(|version| shelf.compile(version)));
        }
    }
    rules.retain(|rule| RuleKind::FOR_SALES.contains(&rule.kind));
    if reaches_all || !rules.is_empty() {
        for id in today.ids(OFFERING, Filter::All(Vec::new()))?.into_iter().filter(|id| !seen.contains(id)) {
            let concerns_all = reaches_all || rules.iter().any(|rule| rule.record.content.links.is_empty());
            let is_concerned = || -> Result<bool> {
                let Some(record) = today.pick(&id)? else { return Ok(false) };
                let offer = today.offer(record)?;
                Ok(rules.iter().any(|rule| rule.concerns(&offer.ids)))
            };
            if concerns_all || is_concerned()? {
                ids.push(id);
            }
        }
    }
    Ok(ids)
}

fn compare(shelves: [&Shelf; 2], customer: &Record, first_day: Date, offerings: &[String]) -> Result<Vec<Consequence>> {
    let context = shelves[0].context;
    let mut given = customer.content.data.get("situation").and_then(Value::as_object).cloned().unwrap_or_default();
    given.entry("date").or_insert(first_day.to_string().into());
    let (today, then) = (Sale::new(shelves[0], &given)?, Sale::new(shelves[1], &given)?);
    let mut found = Vec::new();
    for id in offerings {
        let quote = |sale: &Sale| -> Result<Option<Qualification>> {
            let Some(record) = sale.shelf.pick(id)?.filter(|record| context.sees(record)) else { return Ok(None) };
            let item = Item::from(sale.shelf.offer(record)?);
            sale.qualify(&item, &sale::basket_facts(std::slice::from_ref(&item))).map(Some)
        };
        let (before, after) = (quote(&today)?, quote(&then)?);
        let (both, Some(either)) = (before.as_ref().zip(after.as_ref()), after.as_ref().or(before.as_ref())) else {
            continue;
        };
        // What a customer cannot buy is no loss to them.
        let is_no_loss = after.is_none() && either.eligible == Some(false);
        if !is_no_loss && both.is_none_or(|(before, after)| differs(before, after)) {
            let (offering, percent) =
                (either.offering.clone(), both.and_then(|(before, after)| percent(before, after)));
            found.push(Consequence { customer: context.named(customer), offering, before, after, percent });
        }
    }
    Ok(found)
}

/// The price of what the customer cannot buy either way is of no consequence.
fn differs(before: &Qualification, after: &Qualification) -> bool {
    (before.eligible, before.errors.len()) != (after.eligible, after.errors.len())
        || after.eligible != Some(false) && before.totals != after.totals
}

fn percent(before: &Qualification, after: &Qualification) -> Option<Decimal> {
    let (old, new) = (&before.totals, &after.totals);
    let (from, to) = if old.recurring != new.recurring { (old.recurring, new.recurring) } else { (old.term, new.term) };
    let is_comparable = (&old.currency, old.period) == (&new.currency, new.period) && from != to;
    let share = to.checked_sub(from)?.checked_mul(Decimal::ONE_HUNDRED)?.checked_div(from)?;
    is_comparable.then(|| share.round_dp(1).normalize())
}

impl Consequence {
    /// Gaining or losing an offering outweighs any price, and a price without a percentage any with one.
    fn weight(&self) -> (u8, Decimal) {
        let Some(after) = &self.after else { return (3, Decimal::ZERO) };
        match (&self.before, self.percent) {
            (None, _) => (0, Decimal::from(u8::from(after.eligible == Some(true)))),
            (Some(before), _) if before.eligible != after.eligible => (3, Decimal::ZERO),
            (Some(before), None) if before.totals.term != after.totals.term => (2, Decimal::ZERO),
            (_, percent) => (1, percent.unwrap_or_default().abs()),
        }
    }
}
