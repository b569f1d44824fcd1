//! Warnings about rules that are well-formed but cannot be what their author meant.

use std::collections::HashSet;

use super::condition::{Condition, Junction};
use super::logic::{TABLE, WHEN};
use super::outcome::Key;
use super::relationship::{self, Member, Placed, Setting};
use super::solver::{Claim, Solver, plain_test};
use super::table::{Policy, Table};
use super::test::{Operator, Test};
use super::value::Value;
use super::vocabulary::Vocabulary;
use super::{Rule, RuleKind};
use crate::{Problem, Result};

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
    warnings.extend(solver.gave_up.then(|| Problem::new("check-incomplete")));
    warnings.into_iter().map(|warning| rule.cite(warning)).collect()
}

fn check_rows(solver: &mut Solver, gate: &Claim, table: &Table) -> Vec<Problem> {
    let claims: Vec<Claim> = table.rows.iter().map(|row| solver.claim(&row.when)).collect();
    let is_plain = |index: &usize| table.rows[*index].when.leaves().into_iter().all(|leaf| plain_test(leaf).is_some());
    let mut warnings = Vec::new();
    for (index, claim) in claims.iter().enumerate() {
        let mut earlier = Vec::from_iter(0..index);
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

fn naming(mut problem: Problem, rules: &[&Rule]) -> Problem {
    problem.objects.extend(rules.iter().map(|rule| rule.object.clone()));
    problem.list("rules", rules.iter().map(|rule| &rule.object.name))
}

/// What has a code, followed by its parts. Empty where it is not on sale.
pub type Supply<'a> = &'a dyn Fn(&str) -> Result<Vec<Member>>;

/// Why no basket can hold `members`, which are a bundle or offering and its parts: they break a rule themselves, or
/// do once all that they require is added. A condition on the customer, channel or place counts as avoidable.
pub fn unsellable(
    rules: &[&Rule],
    mut members: Vec<Member>,
    setting: &Setting,
    supply: Supply,
) -> Result<Option<Problem>> {
    let has_stand_in = |code: &str| {
        let mut outcomes = rules.iter().flat_map(|rule| &rule.logic).flat_map(|logic| logic.outcomes());
        outcomes.any(|(_, outcome)| outcome.codes(Key::Substitutes).iter().any(|own| Value::text(*own).is_called(code)))
    };
    // Each member with the rules that brought it in.
    let mut reasons: Vec<Vec<&Rule>> = vec![Vec::new(); members.len()];
    let (whole, mut next) = (members[0].object.clone(), 0);
    let verdict = |cause: Problem, mut involved: Vec<&Rule>| {
        let mut seen = HashSet::new();
        involved.retain(|rule| seen.insert(&rule.object.id));
        Some(naming(Problem::new("impossible-to-sell").about(whole.clone()).cause(cause), &involved))
    };
    while next < members.len() {
        for &rule in rules {
            let known = [&[&members[next].facts], setting.known].concat();
            let run = relationship::applies(rule, &members[next]).then(|| rule.run(&known));
            let reason = [&reasons[next][..], &[rule]].concat();
            for code in run.iter().flat_map(|run| &run.outcomes).flat_map(|outcome| outcome.codes(Key::Requires)) {
                if members.iter().any(|member| member.code.is_called(code)) || has_stand_in(code) {
                    continue;
                }
                let mut needed = supply(code)?;
                if needed.is_empty() {
                    return Ok(verdict(
                        Problem::new("requirement-not-on-sale").text("other", (setting.name)(code)),
                        reason,
                    ));
                }
                needed.retain(|new| members.iter().all(|member| member.object.id != new.object.id));
                members.extend(needed);
                reasons.resize(members.len(), reason.clone());
            }
        }
        next += 1;
    }
    let placed: Vec<Placed> = members.iter().map(|member| Placed { member, item: 0, is_held: false }).collect();
    let findings = relationship::check(rules, &placed, &Setting { could_be_part: Some(&|_| false), ..*setting });
    let Some(run) = findings.runs.iter().find(|run| run.status == super::Status::Refused) else { return Ok(None) };
    let named: Vec<&str> =
        run.outcomes.iter().flat_map(|outcome| outcome.effects().flat_map(|key| outcome.codes(key))).collect();
    let is_party = |member: &Member| {
        run.subject.as_ref() == Some(&member.object)
            || named.iter().any(|code| member.code.is_called(code))
            || run.notes[0].args.get("other") == Some(&crate::problem::Arg::Text(member.object.name.clone()))
    };
    let parties = members.iter().zip(&reasons).filter(|(member, _)| is_party(member));
    Ok(verdict(run.notes[0].clone(), parties.flat_map(|(_, reason)| reason.clone()).chain([run.rule]).collect()))
}

#[cfg(test)]
#[path = "tests/checker.rs"]
mod tests;
