//! Warnings about rules that are well-formed but cannot be what their author meant.

use std::collections::{BTreeSet, HashSet};

use super::condition::{Condition, Junction};
use super::governance::{CREATE, SUBMIT, UPDATE};
use super::logic::{Logic, TABLE, THEN, WHEN};
use super::outcome::Key;
use super::solver::{Claim, Solver, plain_test};
use super::table::{Policy, Table};
use super::test::{Operator, Test};
use super::value::Value;
use super::vocabulary::Vocabulary;
use super::{Rule, RuleKind, pricing};
use crate::Problem;
use crate::price::{Price, PriceKind, PriceModel};

/// Conditions that can never hold, and rows that overlap or are never reached.
pub fn check(rule: &Rule, vocabulary: &Vocabulary) -> Vec<Problem> {
    let Ok(logic) = &rule.logic else { return Vec::new() };
    let bound =
        |(day, operator): (Option<_>, _)| Some(Test { fact: "date".into(), operator, values: vec![Value::Date(day?)] });
    let bounds = rule.validity().into_iter().zip([Operator::AtLeast, Operator::AtMost]).filter_map(bound);
    let gate = Condition::Group(Junction::All, bounds.map(Condition::from).chain(logic.when.clone()).collect());
    let mut solver = Solver::new(vocabulary, &[gate.leaves(), logic.leaves()].concat());
    let gate = solver.claim(&gate);
    let mut warnings = Vec::new();
    if solver.can_hold(&[&gate]) == Some(false) {
        let is_for_nobody = rule.kind == RuleKind::Eligibility;
        warnings
            .push(if is_for_nobody { Problem::new("nobody-eligible") } else { Problem::new("never-holds") }.at(WHEN));
    } else if let Some(table) = &logic.table {
        warnings.extend(check_rows(&mut solver, &gate, table));
    }
    if rule.kind == RuleKind::Governance && warnings.is_empty() {
        warnings.extend(check_operations(&mut solver, &gate, logic));
    }
    warnings.extend(solver.gave_up.then(|| Problem::new("check-incomplete")));
    warnings.into_iter().map(|warning| rule.cite(warning)).collect()
}

/// Effects that act only on operations which the condition rules out.
fn check_operations(solver: &mut Solver, gate: &Claim, logic: &Logic) -> Vec<Problem> {
    let rows = logic.table.iter().flat_map(|table| &table.rows).map(|row| &row.then);
    let effects: BTreeSet<Key> = rows.chain([&logic.then]).flat_map(|outcome| outcome.effects()).collect();
    let mut warnings = Vec::new();
    for effect in effects.into_iter().filter(|effect| *effect != Key::Refuse) {
        let operations = if effect == Key::Fill { &[CREATE, UPDATE][..] } else { &[SUBMIT] };
        let test = Test {
            fact: "operation".into(),
            operator: Operator::OneOf,
            values: operations.iter().copied().map(Value::text).collect(),
        };
        let is_asked =
            logic.when.iter().flat_map(Condition::leaves).filter_map(plain_test).any(|own| own.fact == test.fact);
        if is_asked
            && let acts = solver.claim(&test.into())
            && solver.can_hold(&[gate, &acts]) == Some(false)
        {
            let names = operations.iter().map(|operation| format!("operation-{operation}"));
            warnings.push(
                Problem::new("wrong-operation").label("key", effect.label()).labels("operations", names).at(WHEN),
            );
        }
    }
    warnings
}

fn check_rows(solver: &mut Solver, gate: &Claim, table: &Table) -> Vec<Problem> {
    let claims: Vec<Claim> = table.rows.iter().map(|row| solver.claim(&row.when)).collect();
    let is_plain = |index: &usize| table.rows[*index].when.leaves().into_iter().all(|leaf| plain_test(leaf).is_some());
    let mut warnings = Vec::new();
    for (index, claim) in claims.iter().enumerate() {
        let mut earlier = Vec::from_iter(0..index);
        earlier.retain(|other| !solver.are_plainly_apart(claim, &claims[*other]));
        earlier.retain(|other| solver.can_hold(&[claim, &claims[*other], gate]) == Some(true));
        let unmatched: Vec<Claim> = earlier.iter().map(|other| claims[*other].negated()).collect();
        let is_first_match = table.policy == Policy::First;
        let warning = if solver.can_hold(&[claim, gate]) == Some(false) {
            Problem::new("row-never-matches")
        } else if is_first_match && solver.can_hold(&[claim, gate, &Claim::All(unmatched)]) == Some(false) {
            Problem::new("row-unreachable")
        } else {
            // A last row without tests is there to catch the rest, and of two free-form tests nothing is known.
            let is_catch_all = is_first_match && table.rows[index].when.leaves().is_empty();
            earlier.retain(|other| !is_catch_all && is_plain(other) && is_plain(&index));
            match (earlier.is_empty(), is_first_match) {
                (true, _) => continue,
                (_, true) => Problem::new("rows-overlap"),
                (_, false) => Problem::new("rows-add-up"),
            }
        };
        let warning = warning.number("row", index + 1).number("count", earlier.len());
        warnings.push(warning.list("rows", earlier.iter().map(|other| other + 1)).at(format!("{TABLE}.rows[{index}]")));
    }
    warnings
}

/// Where a pricing rule does not fit the prices of the offerings that it is for.
pub fn against_prices(rule: &Rule, prices: &[Price]) -> Vec<Problem> {
    let mut warnings = Vec::new();
    for (_, outcome) in rule.logic.iter().filter(|_| !prices.is_empty()).flat_map(|logic| logic.outcomes()) {
        let kind = outcome.text(Key::AppliesTo).or(outcome.text(Key::Price).and(Some("all")));
        let has_recurring = prices.iter().any(|price| price.kind == PriceKind::Recurring);
        let kind = kind.unwrap_or(if has_recurring { "recurring" } else { "all" });
        let is_aimed_at = |price: &&Price| {
            (kind == "all" || serde_json::json!(price.kind) == kind)
                && outcome.text(Key::Price).is_none_or(|name| pricing::is_called(price, name))
                && outcome.text(Key::Currency).is_none_or(|code| code == price.currency)
        };
        let aimed: Vec<&Price> = prices.iter().filter(is_aimed_at).collect();
        let is_amount = outcome.has(Key::AmountOff) || outcome.has(Key::SetPrice);
        let counts_units = aimed.iter().any(|price| price.model != PriceModel::Flat);
        for (applies, code) in [
            (aimed.is_empty() && (is_amount || outcome.has(Key::PercentOff)), "no-price-to-change"),
            (is_amount && aimed.iter().any(|price| price.currency != aimed[0].currency), "amount-in-any-currency"),
            (outcome.has(Key::SetPrice) && counts_units && !outcome.has(Key::PerUnit), "set-price-is-total"),
        ] {
            let warning = rule.cite(Problem::new(code).at(THEN));
            warnings.extend((applies && !warnings.contains(&warning)).then_some(warning));
        }
    }
    warnings
}

/// Whether the events that `rule` raises can lead back to its own trigger, and through which rules.
pub fn circle(rule: &Rule, others: &[&Rule]) -> Option<Problem> {
    let raised = |rule: &Rule| -> Vec<String> {
        let outcomes = rule.logic.iter().flat_map(|logic| logic.outcomes());
        outcomes.filter_map(|(_, outcome)| outcome.text(Key::Raise).map(str::to_owned)).collect()
    };
    let (mut seen, mut paths) = (HashSet::new(), std::collections::VecDeque::from([vec![rule]]));
    while let Some(path) = paths.pop_front() {
        for trigger in raised(path[path.len() - 1]).into_iter().filter(|trigger| seen.insert(trigger.clone())) {
            if rule.trigger() == Some(&trigger) {
                return Some(naming(Problem::new("events-may-circle"), &path));
            }
            let next = others.iter().filter(|other| other.trigger() == Some(&trigger));
            paths.extend(next.map(|other| [&path[..], &[*other]].concat()));
        }
    }
    None
}

pub(super) fn naming(mut problem: Problem, rules: &[&Rule]) -> Problem {
    problem.objects.extend(rules.iter().map(|rule| rule.object.clone()));
    problem.list("rules", rules.iter().map(|rule| &rule.object.name))
}

#[cfg(test)]
#[path = "tests/checker.rs"]
mod tests;
