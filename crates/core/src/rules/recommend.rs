//! What else to offer: ranked, each with its reason, and only what the customer could really add.

use std::cmp::Reverse;
use std::rc::Rc;

use offerloom_domain::object::Summary;
use offerloom_domain::rules::outcome::Key;
use offerloom_domain::rules::{OFFERING, Rule, RuleKind, Run, Status};
use offerloom_domain::{Problem, Result};
use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::Serialize;

use super::quote::Totals;
use super::sale::{Item, Sale, basket_facts};
use super::shelf::Offer;
use super::trace::{self, TraceEntry};

#[derive(Clone, Copy, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Selling {
    /// In place of what the rule is for.
    UpSell,
    /// Beside it.
    CrossSell,
}

#[derive(Serialize, JsonSchema)]
pub struct Recommendation {
    pub offering: Summary,
    kind: Selling,
    /// The rule's message, or else its name.
    reason: String,
    /// The rule's score, or else its priority.
    #[schemars(with = "String")]
    score: Decimal,
    rule: Summary,
    /// What an up-sell takes the place of.
    replaces: Vec<Summary>,
    totals: Totals,
}

#[derive(Serialize, JsonSchema)]
pub struct Recommendations {
    /// The highest score first.
    pub items: Vec<Recommendation>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub errors: Vec<Problem>,
    trace: Vec<TraceEntry>,
}

impl Sale<'_> {
    pub fn recommend(&self, items: &[Item]) -> Result<Recommendations> {
        let owned = items.iter().map(|item| &item.offer).chain(&self.held);
        let rules = self
            .shelf
            .rules(&[RuleKind::Recommendation], &Vec::from_iter(owned.flat_map(|offer| offer.ids.clone())))?;
        let (basket, standing) = (basket_facts(items), self.fit(items, &self.held)?.violations);
        let known = [&basket, &self.situation.facts];
        let mut runs: Vec<Run> = rules.iter().map(|rule| rule.run(&known)).collect();
        let (mut found, mut errors) = (Vec::new(), Vec::new());
        for run in runs.iter_mut().filter(|run| run.status == Status::Fired) {
            let scores: Result<Vec<_>, _> =
                run.outcomes.iter().map(|outcome| outcome.amount(Key::Score, &known)).collect();
            let Ok(scores) = scores.map_err(|cause| run.fail(cause)) else { continue };
            let count = found.len();
            for (outcome, score) in run.outcomes.iter().zip(scores) {
                for (key, kind) in [(Key::UpSell, Selling::UpSell), (Key::CrossSell, Selling::CrossSell)] {
                    for code in outcome.codes(key) {
                        let pitch = Pitch { rule: run.rule, kind, score: score.unwrap_or(run.rule.priority.into()) };
                        match self.try_pitch(pitch, code, items, &standing, &mut errors)? {
                            Ok(recommendation) => found.push(recommendation),
                            Err(cause) => {
                                run.notes.push(
                                    Problem::new("not-recommended")
                                        .text("name", self.shelf.name(&[OFFERING], code))
                                        .cause(cause),
                                );
                            }
                        }
                    }
                }
            }
            if found.len() == count {
                run.status = Status::SetAside;
            }
        }
        found.sort_by_key(|recommendation| Reverse(recommendation.score));
        let mut seen = std::collections::HashSet::new();
        found.retain(|recommendation| seen.insert(recommendation.offering.id.clone()));
        errors.extend(trace::errors(self.shelf, &runs));
        Ok(Recommendations { items: found, errors, trace: trace::entries(self.shelf, &runs) })
    }

    /// Tries the basket that would result. `standing` are the violations that it has already.
    fn try_pitch(
        &self,
        Pitch { rule, kind, score }: Pitch,
        code: &str,
        items: &[Item],
        standing: &[Problem],
        errors: &mut Vec<Problem>,
    ) -> Result<Result<Recommendation, Problem>> {
        let Some(record) = self.shelf.by_code(&[OFFERING], code)? else {
            return Ok(Err(Problem::new("no-such-offering").value(code)));
        };
        let owned = || items.iter().map(|item| &item.offer).chain(&self.held);
        if owned().any(|offer| offer.record.id == record.id) {
            return Ok(Err(Problem::new("has-it-already")));
        }
        let goes = |offer: &Rc<Offer>| {
            kind == Selling::UpSell && !rule.record.content.links.is_empty() && rule.concerns(&offer.ids)
        };
        let item = Item::from(self.shelf.offer(record)?);
        let basket: Vec<Item> = items.iter().filter(|item| !goes(&item.offer)).chain([&item]).cloned().collect();
        let kept: Vec<Rc<Offer>> = self.held.iter().filter(|offer| !goes(offer)).cloned().collect();
        let (verdict, fit) = (self.assess(&item, &basket_facts(&basket), false)?.verdict, self.fit(&basket, &kept)?);
        let undecided = verdict.errors.first().filter(|_| verdict.eligible.is_none()).or(fit.errors.first());
        let obstacle = verdict
            .reasons
            .iter()
            .chain(fit.violations.iter().filter(|new| !standing.contains(new)))
            .chain(undecided)
            .next();
        errors.extend(Vec::from_iter(
            verdict.errors.iter().chain(&fit.errors).filter(|error| !errors.contains(error)).cloned(),
        ));
        Ok(match obstacle {
            Some(obstacle) => Err(obstacle.clone()),
            None => Ok(Recommendation {
                offering: verdict.offering,
                kind,
                reason: rule.message.clone().unwrap_or_else(|| rule.object.name.clone()),
                score,
                rule: rule.object.clone(),
                replaces: owned().filter(|offer| goes(offer)).map(|offer| offer.object().clone()).collect(),
                totals: verdict.totals,
            }),
        })
    }
}

struct Pitch<'r> {
    rule: &'r Rule,
    kind: Selling,
    score: Decimal,
}
