//! Saved scenarios: a customer and a basket, with the results that they should have.

use std::collections::HashSet;

use offerloom_domain::content::Data;
use offerloom_domain::object::{Record, Summary, VersionId};
use offerloom_domain::query::{Filter, Selection};
use offerloom_domain::rules::{OFFERING, RULE, SCENARIO, SOLD_TYPES};
use offerloom_domain::{Problem, Result, decimal};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::{Value, json};

use super::sale::{BasketItem, Sale};
use super::shelf::{Edition, Shelf};
use crate::context::Context;
use crate::workflow::graph;

#[derive(Clone, Copy, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Aspect {
    Eligible,
    Recurring,
    OneTime,
    Term,
    BasketValid,
    Recommended,
}

#[derive(Serialize, JsonSchema)]
pub struct Mismatch {
    aspect: Aspect,
    offering: Option<Summary>,
    /// Set where the values are amounts.
    currency: Option<String>,
    /// A boolean, an amount, or a list of names.
    expected: Value,
    /// Null where a rule failed.
    found: Value,
}

#[derive(Serialize, JsonSchema)]
pub struct ScenarioResult {
    pub scenario: Summary,
    pub passed: bool,
    mismatches: Vec<Mismatch>,
    /// Rules that failed, or why it could not run.
    errors: Vec<Problem>,
    /// In a review: how it came out at submission, if it ran then.
    #[serde(skip_serializing_if = "Option::is_none")]
    passed_on_submission: Option<bool>,
}

/// The scenarios or sample customers that the caller sees, by name.
pub fn saved(context: &Context, type_name: &str) -> Result<Vec<Record>> {
    let (mut found, selection) = (Vec::new(), Selection::all_versions(type_name, Filter::newest()));
    context.store.scan(&selection, &mut |record| found.extend(context.sees(&record).then_some(record)))?;
    found.sort_by_cached_key(|record| (record.summary().name, record.id.clone()));
    Ok(found)
}

pub fn all(context: &Context) -> Result<Vec<Record>> {
    saved(context, SCENARIO)
}

/// Those whose result `record` has a say in, run as if it and its parts were live. One that fails so gets a second
/// try with all else that is pending or approved, since it may be written for an offering and a rule together.
pub fn for_submission(context: &Context, record: &Record) -> Result<Vec<ScenarioResult>> {
    if record.type_name != RULE && !SOLD_TYPES.contains(&&*record.type_name) {
        return Ok(Vec::new());
    }
    let pinned = [vec![record.clone()], graph::unlaunched_parts(context, &record.content)?].concat();
    let [alone, together] =
        [Edition::Live, Edition::Coming].map(|edition| Shelf::new(context, edition, pinned.clone()));
    let mut results = Vec::new();
    for scenario in all(context)? {
        let mut result = run(&alone, &scenario)?;
        if !result.passed {
            result = Some(run(&together, &scenario)?).filter(|second| second.passed).unwrap_or(result);
        }
        let has_a_say = [&alone, &together].map(|shelf| shelf.consulted.take().contains(&record.id)).contains(&true);
        let passed_on_submission = record.progress.scenarios_passed.get(&scenario.id).copied();
        results.extend(has_a_say.then_some(ScenarioResult { passed_on_submission, ..result }));
    }
    Ok(results)
}

/// Those that what a release launches or retires has a say in, run as if it were live.
pub fn for_release(context: &Context, coming: Vec<Record>, leaving: HashSet<VersionId>) -> Result<Vec<ScenarioResult>> {
    let ids: HashSet<String> = coming.iter().map(Record::key).chain(leaving.clone()).map(|key| key.id).collect();
    let (shelf, mut results) = (Shelf::new(context, Edition::Live, coming).without(leaving), Vec::new());
    for scenario in all(context)? {
        let result = run(&shelf, &scenario)?;
        results.extend(shelf.consulted.take().iter().any(|id| ids.contains(id)).then_some(result));
    }
    Ok(results)
}

pub fn run(shelf: &Shelf, scenario: &Record) -> Result<ScenarioResult> {
    let (mismatches, errors) = match compare(shelf, &scenario.content.data) {
        Err(error) if !error.is_fault() => (Vec::new(), shelf.context.explain(error.problems)),
        outcome => outcome?,
    };
    let passed = mismatches.is_empty() && errors.is_empty();
    Ok(ScenarioResult { scenario: shelf.summary(scenario), passed, mismatches, errors, passed_on_submission: None })
}

/// What is left blank is not compared.
fn compare(shelf: &Shelf, saved: &Data) -> Result<(Vec<Mismatch>, Vec<Problem>)> {
    let list = |name| saved.get(name).and_then(Value::as_array).map_or(&[][..], Vec::as_slice);
    let code = |record: &Value| record[OFFERING].as_str().unwrap_or_default().to_owned();
    let sale = Sale::new(shelf, saved.get("situation").and_then(Value::as_object).unwrap_or(&Data::new()))?;
    let wanted = list("basket").iter().map(|line| BasketItem {
        id: None,
        code: Some(code(line)),
        quantity: line.get("quantity").cloned(),
    });
    let items = sale.items(&Vec::from_iter(wanted))?;
    let basket = sale.basket(&items)?;
    let (mut mismatches, mut errors) = (Vec::new(), basket.errors);
    let mut check =
        |aspect, offering: Option<&Summary>, currency: Option<&String>, expected: Option<&Value>, found: Value| {
            let is_same = |expected: &Value| {
                *expected == found
                    || decimal::from_json(expected).is_ok_and(|amount| Ok(amount) == decimal::from_json(&found))
            };
            if let Some(expected) = expected.filter(|expected| !is_same(expected)).cloned() {
                mismatches.push(Mismatch {
                    aspect,
                    offering: offering.cloned(),
                    currency: currency.cloned(),
                    expected,
                    found,
                });
            }
        };
    for (line, verdict) in list("basket").iter().zip(basket.items.iter().map(|quote| &quote.verdict)) {
        let (offering, totals) = (Some(&verdict.offering), &verdict.totals);
        check(Aspect::Eligible, offering, None, line.get("eligible"), json!(verdict.eligible));
        for (aspect, name, amount) in [
            (Aspect::Recurring, "recurring", totals.recurring),
            (Aspect::OneTime, "one_time", totals.one_time),
            (Aspect::Term, "term", totals.term),
        ] {
            check(aspect, offering, Some(&totals.currency), line.get(name), json!(amount));
        }
    }
    check(Aspect::BasketValid, None, None, saved.get("basket_valid"), json!(basket.valid));
    if saved.contains_key("recommended") {
        let recommended = sale.recommend(&items)?;
        let expected = list("recommended").iter().map(|record| shelf.name(&[OFFERING], &code(record))).collect();
        let found = recommended.items.into_iter().map(|recommendation| recommendation.offering.name).collect();
        check(Aspect::Recommended, None, None, Some(&expected), found);
        errors.extend(Vec::from_iter(recommended.errors.into_iter().filter(|error| !errors.contains(error))));
    }
    Ok((mismatches, errors))
}
