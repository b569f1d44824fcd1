//! What rules hold against submitting or launching an object: a bundle or offering whose parts break a relationship,
//! and a rule that is not finished.

use offerloom_domain::history::User;
use offerloom_domain::object::Record;
use offerloom_domain::rules::outcome::{Key, Shape};
use offerloom_domain::rules::relationship::{self, Placed, Setting};
use offerloom_domain::rules::value::Facts;
use offerloom_domain::rules::{BUNDLE, OFFERING, RULE, Rule, RuleKind, SOLD_TYPES, outside};
use offerloom_domain::{Problem, Result};

use super::shelf::{Edition, Shelf};
use super::trace;
use crate::context::Context;

pub fn objections(context: &Context, record: &Record) -> Result<Vec<Problem>> {
    let shelf = match context.release {
        Some(release) => {
            let retired_rules = release.retired_rules.clone();
            Shelf::new(context, Edition::Live, release.rules.clone()).without(retired_rules)
        }
        None => Shelf::live(context),
    };
    match &*record.type_name {
        RULE => shelf.compile(record.clone()).map_or(Ok(Vec::new()), |rule| unfinished(&shelf, &rule)),
        OFFERING | BUNDLE => violations(&shelf, record),
        _ => Ok(Vec::new()),
    }
}

pub fn unfinished(shelf: &Shelf, rule: &Rule) -> Result<Vec<Problem>> {
    let logic = match &rule.logic {
        Ok(logic) => logic,
        Err(problems) => return Ok(problems.clone()),
    };
    let mut problems = logic.lacks(rule.kind, &rule.record.content);
    for (path, outcome) in logic.outcomes() {
        for key in outcome.effects().filter(|key| key.shape() == Shape::Codes) {
            for code in outcome.codes(key) {
                let is_unknown = shelf.ids_of(key.refers_to(), code)?.is_empty();
                problems.extend(
                    is_unknown.then(|| Problem::new("unknown-code").value(code).at(format!("{path}.{}", key.name()))),
                );
            }
        }
        if let Some(name) = outcome.text(Key::ApproverUser)
            && shelf.context.store.find::<User>(name)?.is_none()
        {
            problems.push(Problem::new("unknown-user").value(name).at(format!("{path}.{}", Key::ApproverUser.name())));
        }
    }
    Ok(problems)
}

/// Whether it is in force today. A rule that has yet to start does not hold up what is composed now.
pub fn is_in_force(shelf: &Shelf, rule: &Rule) -> bool {
    outside(rule.validity(), shelf.context.today()).is_none()
}

fn violations(shelf: &Shelf, record: &Record) -> Result<Vec<Problem>> {
    let offer = shelf.offer(record.clone())?;
    let ids: Vec<String> = offer.members.iter().flat_map(|member| member.ids.clone()).collect();
    let rules = shelf.rules(&[RuleKind::Relationship], &ids)?;
    let rules = rules
        .iter()
        .map(AsRef::as_ref)
        .filter(|rule| !relationship::is_for_baskets_only(rule) && is_in_force(shelf, rule));
    let smaller = &SOLD_TYPES[if record.type_name == OFFERING { 1 } else { 2 }..];
    let could_be_part = |code: &str| shelf.ids_of(smaller, code).is_ok_and(|ids| !ids.is_empty());
    let name = |code: &str| shelf.name(&SOLD_TYPES, code);
    let setting = Setting { known: &[&Facts::still_to_come()], name: &name, could_be_part: Some(&could_be_part) };
    let placed: Vec<Placed> = offer.members.iter().map(|member| Placed { member, item: 0, is_held: false }).collect();
    let findings = relationship::check(&Vec::from_iter(rules), &placed, &setting);
    let problems = [findings.violations(), trace::errors(shelf, &findings.runs)].concat().into_iter();
    Ok(problems
        .map(|cause| {
            Problem { objects: cause.objects.clone(), ..Problem::new("badly-composed") }
                .about(record.summary())
                .cause(cause)
        })
        .collect())
}
