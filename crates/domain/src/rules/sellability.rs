//! Whether relationship rules leave any basket that holds a bundle or offering. All that it requires is added, and
//! each way to make its choices is tried. A condition on the customer, channel or place counts as avoidable.

use std::collections::HashSet;

use super::checker::naming;
use super::outcome::{Key, Outcome};
use super::relationship::{self, Member, Placed, Setting};
use super::value::Value;
use super::{Rule, Status};
use crate::problem::Arg;
use crate::{Problem, Result};

/// After this many baskets it gets the benefit of the doubt.
const MAX_BASKETS: usize = 200;

/// What has a code, followed by its parts. Empty where it is not on sale.
pub type Supply<'a> = &'a dyn Fn(&str) -> Result<Vec<Member>>;

/// Each member with the rules that brought it in.
type Basket<'r> = Vec<(Member, Vec<&'r Rule>)>;
/// Why a basket fails, and the rules involved.
type Failure<'r> = (Problem, Vec<&'r Rule>);

struct Search<'a, 'r> {
    rules: &'a [&'r Rule],
    setting: &'a Setting<'a>,
    supply: Supply<'a>,
    baskets_left: usize,
}

/// `members` are a bundle or offering and its parts.
pub fn obstacle(rules: &[&Rule], members: Vec<Member>, setting: &Setting, supply: Supply) -> Result<Option<Problem>> {
    let whole = members[0].object.clone();
    let mut search = Search { rules, setting, supply, baskets_left: MAX_BASKETS };
    let failure = search.attempt(members.into_iter().map(|member| (member, Vec::new())).collect())?;
    Ok(failure.map(|(cause, mut involved)| {
        let mut seen = HashSet::new();
        involved.retain(|rule| seen.insert(&rule.object.id));
        naming(Problem::new("impossible-to-sell").about(whole).cause(cause), &involved)
    }))
}

fn holds(basket: &Basket, code: &str) -> bool {
    basket.iter().any(|(member, _)| member.code.is_called(code))
}

impl<'r> Search<'_, 'r> {
    /// What rules ask of one member for certain, each with the rules that lead to it.
    fn demands(&self, (member, reason): &(Member, Vec<&'r Rule>)) -> Vec<(&'r Outcome, Vec<&'r Rule>)> {
        let known = [&[&member.facts], self.setting.known].concat();
        let runs = self.rules.iter().filter(|rule| relationship::applies(rule, member)).map(|rule| rule.run(&known));
        runs.flat_map(|run| run.outcomes.into_iter().map(move |outcome| (outcome, [&reason[..], &[run.rule]].concat())))
            .collect()
    }

    fn has_stand_in(&self, code: &str) -> bool {
        let mut outcomes = self.rules.iter().flat_map(|rule| &rule.logic).flat_map(|logic| logic.outcomes());
        outcomes.any(|(_, outcome)| outcome.codes(Key::Substitutes).iter().any(|own| Value::text(*own).is_called(code)))
    }

    fn add(&self, basket: &mut Basket<'r>, code: &str, reason: &[&'r Rule]) -> Result<Option<Failure<'r>>> {
        let mut needed = (self.supply)(code)?;
        if needed.is_empty() {
            return Ok(Some((
                Problem::new("requirement-not-on-sale").text("other", (self.setting.name)(code)),
                reason.into(),
            )));
        }
        needed.retain(|new| basket.iter().all(|(member, _)| member.object.id != new.object.id));
        basket.extend(needed.into_iter().map(|member| (member, reason.into())));
        Ok(None)
    }

    fn attempt(&mut self, mut basket: Basket<'r>) -> Result<Option<Failure<'r>>> {
        let Some(left) = self.baskets_left.checked_sub(1) else { return Ok(None) };
        self.baskets_left = left;
        let (mut demands, mut next) = (Vec::new(), 0);
        while let Some(own) = basket.get(next).map(|entry| self.demands(entry)) {
            for (outcome, reason) in &own {
                for code in outcome.codes(Key::Requires).into_iter().filter(|code| !self.has_stand_in(code)) {
                    if !holds(&basket, code)
                        && let Some(failure) = self.add(&mut basket, code, reason)?
                    {
                        return Ok(Some(failure));
                    }
                }
            }
            demands.extend(own);
            next += 1;
        }
        if let Some(failure) = self.clash(&basket) {
            return Ok(Some(failure));
        }
        let is_short = |(outcome, _): &&(&Outcome, _)| {
            let chosen =
                outcome.codes(Key::Choose).into_iter().filter(|code| holds(&basket, code) || self.has_stand_in(code));
            outcome.has(Key::Choose) && outcome.count(Key::Min).is_some_and(|min| chosen.count() < min as usize)
        };
        let Some((outcome, reason)) = demands.iter().find(is_short) else { return Ok(None) };
        let (group, mut involved) = (outcome.codes(Key::Choose), reason.clone());
        for code in group.iter().filter(|code| !holds(&basket, code)) {
            let mut larger = basket.clone();
            let failure =
                self.add(&mut larger, code, reason)?.map_or_else(|| self.attempt(larger), |found| Ok(Some(found)))?;
            let Some((_, rules)) = failure else { return Ok(None) };
            involved.extend(rules);
        }
        Ok(Some((
            Problem::new("no-choice-works").list("group", group.iter().map(|code| (self.setting.name)(code))),
            involved,
        )))
    }

    /// The first rule that the basket breaks by having too much.
    fn clash(&self, basket: &Basket<'r>) -> Option<Failure<'r>> {
        let placed: Vec<Placed> = basket.iter().map(|(member, _)| Placed { member, item: 0, is_held: false }).collect();
        let findings =
            relationship::check(self.rules, &placed, &Setting { could_be_part: Some(&|_| false), ..*self.setting });
        let run = findings.runs.iter().find(|run| run.status == Status::Refused)?;
        let group: Vec<&str> = run.outcomes.iter().flat_map(|outcome| outcome.codes(Key::Choose)).collect();
        let is_party = |member: &Member| {
            run.subject.as_ref() == Some(&member.object)
                || run.notes[0].args.get("other") == Some(&Arg::Text(member.object.name.clone()))
                || group.iter().any(|code| member.code.is_called(code))
        };
        let reasons = basket.iter().filter(|(member, _)| is_party(member)).flat_map(|(_, reason)| reason.clone());
        Some((run.notes[0].clone(), reasons.chain([run.rule]).collect()))
    }
}
