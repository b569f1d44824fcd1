//! What a caller says about a customer and a sale, checked against the facts that the tenant knows.

use rust_decimal::Decimal;
use serde_json::Value as Json;

use super::value::Facts;
use super::vocabulary::Vocabulary;
use crate::content::Data;
use crate::money::Currency;
use crate::validate::is_blank;
use crate::{Problem, decimal};

#[derive(Debug, Default)]
pub struct Situation {
    pub facts: Facts,
    pub currency: Option<Currency>,
    /// The quantity for each usage price, under its id, name or unit.
    pub usage: Vec<(String, Decimal)>,
    /// A name that no rule can read. Other systems send what they have, so it need not be an error.
    pub unknown: Vec<Problem>,
}

/// Reads `given` as the facts of `vocabulary` that start with `prefix`, into the facts and the unknown names.
pub fn read_facts(vocabulary: &Vocabulary, prefix: &str, given: &Data, into: &mut Situation) -> Vec<Problem> {
    let mut problems = Vec::new();
    for (name, value) in given.iter().filter(|(_, value)| value.is_array() || !is_blank(value)) {
        let full_name = format!("{prefix}{name}");
        match vocabulary.find(&full_name) {
            Ok(fact) => match fact.read(value) {
                Ok(value) => into.facts.set(full_name, value),
                Err(problem) => problems.push(problem.at(name)),
            },
            Err(problem) => into.unknown.push(problem.at(full_name)),
        }
    }
    problems
}

impl Situation {
    /// `vocabulary` is that of the context.
    pub fn read(vocabulary: &Vocabulary, given: &Data) -> Result<Self, Vec<Problem>> {
        let givable = Vocabulary { facts: vocabulary.facts.iter().filter(|fact| !fact.is_derived).cloned().collect() };
        let (mut situation, mut rest, mut problems) = (Self::default(), given.clone(), Vec::new());
        let mut record = |name: &str| match rest.remove(name).filter(|value| !value.is_null()) {
            Some(Json::Object(record)) => record,
            other => {
                problems.extend(other.map(|other| Problem::new("not-a-record").json_value(&other).at(name)));
                Data::new()
            }
        };
        let (customer, usage) = (record("customer"), record("usage"));
        let found = read_facts(&givable, "customer.", &customer, &mut situation);
        problems.extend(found.into_iter().map(|problem| problem.within("customer")));
        for (name, quantity) in usage.into_iter().filter(|(_, quantity)| !is_blank(quantity)) {
            match read_quantity(&quantity) {
                Ok(quantity) => situation.usage.push((name, quantity)),
                Err(problem) => problems.push(problem.at(format!("usage.{name}"))),
            }
        }
        match rest.remove("currency").filter(|code| !is_blank(code)).as_ref().map(Currency::from_json).transpose() {
            Ok(currency) => situation.currency = currency,
            Err(problem) => problems.push(problem.at("currency")),
        }
        problems.extend(read_facts(&givable, "", &rest, &mut situation));
        if problems.is_empty() { Ok(situation) } else { Err(problems) }
    }
}

pub fn read_quantity(given: &Json) -> Result<Decimal, Problem> {
    let quantity = decimal::from_json(given)?;
    if quantity < Decimal::ZERO { Err(Problem::new("negative")) } else { Ok(quantity) }
}
