//! Reads a rule's condition, outcomes and table, checking every name and type against the model.

use serde::Deserialize;
use serde_json::{Value as Json, json};

use super::RuleKind;
use super::condition::{Block, Condition, Leaf};
use super::expression::{self, Term};
use super::outcome::{Outcome, Reader};
use super::table::{DecisionTable, Table};
use super::vocabulary::Vocabulary;
use crate::Problem;
use crate::configuration::Configuration;
use crate::content::{Content, Data};

pub const KIND: &str = "kind";
pub const TRIGGER: &str = "trigger";
pub const WHEN: &str = "when";
pub const THEN: &str = "then";
pub const OTHERWISE: &str = "otherwise";
pub const TABLE: &str = "table";
pub const MESSAGE: &str = "message";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Logic {
    /// None always holds.
    pub when: Option<Condition>,
    pub then: Outcome,
    pub otherwise: Option<Outcome>,
    pub table: Option<Table>,
}

/// Puts a rule's content into its stored form, and gives all that is wrong with it.
pub fn normalise(configuration: &Configuration, content: &mut Content) -> Vec<Problem> {
    let Some(kind) = RuleKind::of(content) else {
        let has_logic = [WHEN, THEN, OTHERWISE, TABLE].iter().any(|name| content.data.contains_key(*name));
        let is_missing = has_logic && !content.data.contains_key(KIND);
        return Vec::from_iter(is_missing.then(|| Problem::new("required").at(KIND).label("field", "field-rule_kind")));
    };
    let trigger = content.text(TRIGGER).filter(|_| kind == RuleKind::Event);
    if let Some(Err(problem)) = trigger.map(|name| configuration.declarations.trigger(name)) {
        return vec![problem.at(TRIGGER).label("field", "field-trigger")];
    }
    let vocabulary = Vocabulary::of_kind(configuration, kind, trigger);
    Logic::read(&Reader { configuration, vocabulary: &vocabulary, kind }, &mut content.data).err().unwrap_or_default()
}

/// An event concerns no object, so links would be ignored without a word.
pub fn unused_links(content: &Content) -> Option<Problem> {
    let link = content.links.keys().next().filter(|_| RuleKind::of(content) == Some(RuleKind::Event))?;
    Some(Problem::new("event-rule-has-no-links").at(format!("links.{link}")))
}

impl Logic {
    /// Also puts `data` into its stored form.
    pub fn read(reader: &Reader, data: &mut Data) -> Result<Self, Vec<Problem>> {
        let mut problems = Vec::new();
        let when = part(data, WHEN, &mut problems, |given| read_when(given, reader.vocabulary)).flatten();
        let mut outcome = |name| {
            part(data, name, &mut problems, |given| match given.as_object_mut() {
                Some(record) if reader.kind == RuleKind::Eligibility && !record.is_empty() => {
                    Err(vec![Problem::new("eligibility-has-no-outcome")])
                }
                Some(record) => reader.read(record, &Outcome::default()),
                None => Err(vec![Problem::new("not-a-record").json_value(given)]),
            })
        };
        let (then, otherwise) = (outcome(THEN).unwrap_or_default(), outcome(OTHERWISE));
        let table = part(data, TABLE, &mut problems, |given| {
            let mut stored = DecisionTable::deserialize(&*given).map_err(|cause| vec![misshapen(cause)])?;
            let table = stored.read(reader, &then)?;
            *given = json!(stored);
            Ok(table)
        });
        let otherwise = otherwise.filter(|outcome| *outcome != Outcome::default());
        if problems.is_empty() { Ok(Self { when, then, otherwise, table }) } else { Err(problems) }
    }

    /// Each with its path. The rule's own `then` is only a part of each row where there is a table.
    pub fn outcomes(&self) -> Vec<(String, &Outcome)> {
        let mut outcomes = match &self.table {
            None => vec![(THEN.into(), &self.then)],
            Some(table) => {
                let rows = table.rows.iter().enumerate();
                rows.map(|(index, row)| (format!("{TABLE}.rows[{index}].{THEN}"), &row.then)).collect()
            }
        };
        outcomes.extend(self.otherwise.iter().map(|outcome| (OTHERWISE.into(), outcome)));
        outcomes
    }

    pub fn leaves(&self) -> Vec<&Leaf> {
        let rows = self.table.iter().flat_map(|table| &table.rows).map(|row| &row.when);
        self.when.iter().chain(rows).flat_map(Condition::leaves).collect()
    }

    /// The facts that it reads, with repeats.
    pub fn facts(&self) -> Vec<&str> {
        let amounts = self.outcomes().into_iter().flat_map(|(_, outcome)| outcome.terms());
        self.leaves().into_iter().map(|leaf| &leaf.formula.term).chain(amounts).flat_map(Term::facts).collect()
    }

    /// What a draft may go without, and a rule that is submitted may not.
    pub fn lacks(&self, kind: RuleKind, content: &Content) -> Vec<Problem> {
        let mut problems = Vec::new();
        if kind == RuleKind::Event && content.text(TRIGGER).is_none() {
            problems.push(Problem::new("rule-needs-trigger").at(TRIGGER));
        }
        if self.table.as_ref().is_some_and(|table| table.rows.is_empty()) {
            problems.push(Problem::new("table-needs-rows").at(TABLE));
        }
        if kind == RuleKind::Eligibility && self.table.is_none() {
            problems.extend(self.when.is_none().then(|| Problem::new("rule-needs-condition").at(WHEN)));
            return problems;
        }
        let acts_otherwise = self.otherwise.as_ref().is_some_and(|outcome| outcome.effects().next().is_some());
        for (index, (path, outcome)) in self.outcomes().into_iter().enumerate() {
            if outcome.effects().next().is_none() && !(path == THEN && acts_otherwise) {
                let problem = match path.starts_with(TABLE) {
                    true => Problem::new("row-needs-outcome").number("row", index + 1),
                    false => Problem::new("rule-needs-outcome"),
                };
                problems.push(problem.at(&path));
            }
            problems.extend(outcome.lacks().into_iter().map(|problem| problem.within(&path)));
        }
        problems
    }
}

fn misshapen(cause: serde_json::Error) -> Problem {
    Problem::new("bad-input").text("cause", cause)
}

/// Reads one field. What comes out blank is no value.
fn part<T>(
    data: &mut Data,
    name: &str,
    problems: &mut Vec<Problem>,
    read: impl FnOnce(&mut Json) -> Result<T, Vec<Problem>>,
) -> Option<T> {
    // Null marks a value that has been refused already.
    let given = data.get_mut(name).filter(|given| !given.is_null())?;
    let place = |mut problem: Problem| {
        problem.args.entry("field".into()).or_insert(crate::problem::Arg::Label { label: format!("field-{name}") });
        problem.within(name)
    };
    let found = read(given).map_err(|found| problems.extend(found.into_iter().map(place))).ok();
    if given == "" || given.as_object().is_some_and(Data::is_empty) {
        data.remove(name);
    }
    found
}

fn read_when(given: &mut Json, vocabulary: &Vocabulary) -> Result<Option<Condition>, Vec<Problem>> {
    if !given.is_string() {
        let block = Block::deserialize(&*given).map_err(|_| vec![Problem::new("not-a-condition")])?;
        *given = block.write(vocabulary)?.into();
    }
    let source = given.as_str().filter(|source| !source.is_empty());
    source.map(|source| expression::read_condition(source, vocabulary)).transpose().map_err(|problem| vec![problem])
}
