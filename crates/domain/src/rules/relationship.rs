//! What may be sold together. The same rules judge a basket, and the parts of a bundle or offering.

use super::expression::FACT_MISSING;
use super::outcome::{Key, Outcome};
use super::value::{Facts, Known, Value};
use super::{OFFERING, Rule, Run, Status};
use crate::Problem;
use crate::object::Summary;

/// An offering, bundle or product, as rules see it.
#[derive(Clone, Debug)]
pub struct Member {
    pub object: Summary,
    pub code: Value,
    /// Its own id and those of its categories: what a rule's links can lead to.
    pub ids: Vec<String>,
    pub facts: Facts,
}

#[derive(Clone, Copy)]
pub struct Placed<'a> {
    pub member: &'a Member,
    /// The same for an offering and its parts.
    pub item: usize,
    /// The customer has it already.
    pub is_held: bool,
}

impl Placed<'_> {
    fn is_one_of(&self, codes: &[&str]) -> bool {
        codes.iter().any(|code| self.member.code.is_called(code))
    }
}

pub struct Setting<'a> {
    pub known: Known<'a>,
    /// The name of what has this code.
    pub name: &'a dyn Fn(&str) -> String,
    /// While a bundle or offering is composed: whether what has this code could be one of its parts. Anything else
    /// is for the basket to supply.
    pub could_be_part: Option<&'a dyn Fn(&str) -> bool>,
}

#[derive(Default)]
pub struct Findings<'r> {
    /// A refused one has its violations as notes.
    pub runs: Vec<Run<'r>>,
    /// Each held object that gives way, with what takes its place.
    pub replaced: Vec<(Summary, Summary)>,
    /// The products of which a customer would have more than their own limit.
    pub over_limit: Vec<Problem>,
}

impl Findings<'_> {
    pub fn violations(&self) -> Vec<Problem> {
        let mut violations = Vec::new();
        for problem in self.runs.iter().filter(|run| run.status == Status::Refused).flat_map(|run| &run.notes) {
            violations.extend((!violations.contains(problem)).then(|| problem.clone()));
        }
        violations
    }
}

/// A rule without links goes for each offering.
pub fn applies(rule: &Rule, member: &Member) -> bool {
    let is_general = rule.record.content.links.is_empty();
    if is_general { member.object.type_name == OFFERING } else { rule.concerns(&member.ids) }
}

pub fn is_for_baskets_only(rule: &Rule) -> bool {
    rule.record.content.text("enforced") == Some("basket")
}

pub fn check<'r>(rules: &[&'r Rule], placed: &[Placed], setting: &Setting) -> Findings<'r> {
    let mut runs = Vec::new();
    for (index, subject) in placed.iter().enumerate() {
        for rule in rules.iter().filter(|rule| applies(rule, subject.member)) {
            let run = rule.run(&[&[&subject.member.facts], setting.known].concat());
            runs.push((index, Run { subject: Some(subject.member.object.clone()), ..run }));
        }
    }
    let mut company = Company { placed, setting, is_gone: vec![false; placed.len()], stand_ins: Vec::new() };
    let mut findings = Findings::default();
    for (index, run) in &runs {
        for code in run.outcomes.iter().flat_map(|outcome| outcome.codes(Key::Substitutes)) {
            company.stand_ins.push((*index, code));
            findings.replaced.extend(company.replace(*index, code));
        }
    }
    for (index, mut run) in runs.into_iter().filter(|(index, _)| !company.is_gone[*index]) {
        if run.status == Status::Fired {
            run.notes = run.outcomes.iter().flat_map(|outcome| company.violations(index, run.rule, outcome)).collect();
            run.status = if run.notes.is_empty() { Status::Passed } else { Status::Refused };
        } else if setting.could_be_part.is_some() && run.notes.iter().any(|cause| cause.code == FACT_MISSING) {
            company.judge_undecided(index, &mut run);
        }
        findings.runs.push(run);
    }
    Findings { over_limit: company.over_limit(), ..findings }
}

/// Whether adding something would mend this violation.
pub fn is_lack(violation: &Problem) -> bool {
    ["requires", "choose-more"].contains(&&*violation.code)
}

struct Company<'a> {
    placed: &'a [Placed<'a>],
    setting: &'a Setting<'a>,
    is_gone: Vec<bool>,
    /// Each member with the code that it can stand in for.
    stand_ins: Vec<(usize, &'a str)>,
}

impl<'a> Company<'a> {
    fn present(&self) -> impl Iterator<Item = (usize, &'a Placed<'a>)> {
        self.placed.iter().enumerate().filter(|(index, _)| !self.is_gone[*index])
    }

    /// Itself, or as a substitute.
    fn counts_as(&self, index: usize, codes: &[&str]) -> bool {
        let stands_in = |(member, own): &(usize, &str)| {
            *member == index && codes.iter().any(|code| Value::text(*own).is_called(code))
        };
        self.placed[index].is_one_of(codes) || self.stand_ins.iter().any(stands_in)
    }

    fn over_limit(&self) -> Vec<Problem> {
        let mut problems = Vec::new();
        for (_, Placed { member, .. }) in self.present().filter(|(_, placed)| !placed.is_held) {
            let count = self.present().filter(|(_, other)| other.member.object.id == member.object.id).count();
            if let Some(Value::Number(max)) = member.facts.get("item.max_per_customer")
                && *max < count.into()
            {
                let problem = Problem::new("over-limit")
                    .text("name", &member.object.name)
                    .text("max", max)
                    .number("count", count);
                problems.extend((!problems.contains(&problem)).then_some(problem));
            }
        }
        problems
    }

    /// Of two substitutes, the one that is bought takes the place of the one that is held.
    fn replace(&mut self, index: usize, code: &str) -> Option<(Summary, Summary)> {
        let is_held = self.placed[index].is_held;
        let (other, _) = self.present().find(|(_, other)| other.is_held != is_held && other.is_one_of(&[code]))?;
        let (old, new) = if is_held { (index, other) } else { (other, index) };
        if self.is_gone[old] {
            return None;
        }
        let Placed { member, item, .. } = self.placed[old];
        for (position, placed) in self.placed.iter().enumerate() {
            self.is_gone[position] |= position == old || member.object.type_name == OFFERING && placed.item == item;
        }
        Some((member.object.clone(), self.placed[new].member.object.clone()))
    }

    /// The channel and the place are not known while composing. It is refused only if it fails either way.
    fn judge_undecided(&self, index: usize, run: &mut Run) {
        let logic = run.rule.logic.as_ref().ok().filter(|logic| logic.otherwise.is_some());
        let outcomes = logic.map(|logic| logic.outcomes()).unwrap_or_default();
        let mut found = Vec::from_iter(outcomes.iter().map(|(_, outcome)| self.violations(index, run.rule, outcome)));
        (run.status, run.notes) = match found.iter().any(Vec::is_empty) || found.is_empty() {
            true => (Status::NotFired, Vec::new()),
            false => (Status::Refused, found.swap_remove(0)),
        };
    }

    fn violations(&self, index: usize, rule: &Rule, outcome: &Outcome) -> Vec<Problem> {
        let (subject, setting) = (&self.placed[index], self.setting);
        let can_supply = |code: &&str| !subject.is_held && setting.could_be_part.is_none_or(|is_part| is_part(code));
        let mut problems = Vec::new();
        let required = outcome.codes(Key::Requires);
        for code in required.iter().copied().filter(can_supply) {
            if !self.present().any(|(at, _)| self.counts_as(at, &[code])) {
                problems.push(Problem::new("requires").text("other", (setting.name)(code)));
            }
        }
        // What the customer holds already is not judged again.
        for (at, other) in self.present().filter(|(at, other)| *at != index && !(subject.is_held && other.is_held)) {
            let company = outcome.codes(Key::OnlyWith);
            let is_peer = other.member.object.type_name == subject.member.object.type_name
                && other.member.object.id != subject.member.object.id;
            let problem = match () {
                _ if other.is_one_of(&outcome.codes(Key::Excludes)) => Problem::new("excludes"),
                _ if other.is_one_of(&outcome.codes(Key::Substitutes)) => Problem::new("substitutes"),
                _ if company.is_empty()
                    || !is_peer
                    || self.counts_as(at, &company)
                    || self.counts_as(at, &required) =>
                {
                    continue;
                }
                _ => Problem::new("only-with").list("allowed", company.iter().map(|code| (setting.name)(code))),
            };
            problems.push(problem.text("other", &other.member.object.name));
        }
        let group = outcome.codes(Key::Choose);
        let chosen: Vec<_> = self.present().filter(|(at, _)| self.counts_as(*at, &group)).collect();
        let is_news = !subject.is_held || chosen.iter().any(|(_, other)| !other.is_held);
        let miscounted = match [Key::Min, Key::Max].map(|key| outcome.count(key).map(|count| count as usize)) {
            _ if group.is_empty() => None,
            [Some(min), _] if chosen.len() < min && group.iter().all(can_supply) => {
                Some((Problem::new("choose-more"), min))
            }
            [_, Some(max)] if chosen.len() > max && is_news => Some((Problem::new("choose-fewer"), max)),
            _ => None,
        };
        problems.extend(miscounted.map(|(problem, limit)| {
            let names = group.iter().map(|code| (setting.name)(code));
            problem.number("limit", limit).number("count", chosen.len()).list("group", names)
        }));
        let describe = |problem: Problem| {
            let message = rule.message.as_ref().map(|message| format!(" {message}")).unwrap_or_default();
            rule.cite(problem.text("subject", &subject.member.object.name).text("message", message))
        };
        problems.into_iter().map(describe).collect()
    }
}
