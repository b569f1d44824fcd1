//! Decision tables: a column for each fact and each outcome, and a row for each case.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::condition::{Condition, Junction};
use super::outcome::{Key, Outcome, Reader};
use super::test::{Cell, Test};
use super::value::Known;
use crate::Problem;
use crate::content::Data;

pub const MAX_ROWS: usize = 500;
const MAX_INPUTS: usize = 12;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "TablePolicy")]
pub enum Policy {
    /// Only the first row that matches counts.
    #[default]
    First,
    /// Every row that matches counts.
    Collect,
}

/// A table as it is sent and stored.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DecisionTable {
    #[serde(default)]
    pub policy: Policy,
    /// The names of facts.
    pub inputs: Vec<String>,
    #[serde(default)]
    pub outputs: Vec<Key>,
    pub rows: Vec<DecisionRow>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DecisionRow {
    /// One for each input. Null matches anything.
    pub when: Vec<Option<Cell>>,
    /// Laid over the rule's own `then`.
    pub then: Data,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub when: Condition,
    pub then: Outcome,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub policy: Policy,
    pub rows: Vec<Row>,
}

impl DecisionTable {
    /// Also puts it into its stored form.
    pub fn read(&mut self, reader: &Reader, shared: &Outcome) -> Result<Table, Vec<Problem>> {
        let mut problems = self.column_problems(reader);
        if !problems.is_empty() {
            return Err(problems);
        }
        let mut rows = Vec::new();
        for (number, row) in self.rows.iter_mut().enumerate() {
            let (mut tests, mut found) = (Vec::new(), Vec::new());
            if row.when.len() != self.inputs.len() {
                let problem = Problem::new("file-cell-count").number("found", row.when.len());
                found.push(problem.number("expected", self.inputs.len()).at("when"));
            }
            for (column, (cell, fact)) in row.when.iter().zip(&self.inputs).enumerate() {
                match cell.as_ref().map(|cell| Test::read(fact, cell, reader.vocabulary)) {
                    Some(Ok(test)) => tests.push(test.into()),
                    Some(Err(problem)) => found.push(problem.at(format!("when[{column}]"))),
                    None => {}
                }
            }
            match reader.read(&mut row.then, shared) {
                Ok(then) => rows.push(Row { when: Condition::Group(Junction::All, tests), then }),
                Err(faults) => found.extend(faults.into_iter().map(|problem| problem.within("then"))),
            }
            // A value without a column would act unseen.
            for key in row.then.keys().filter_map(|name| reader.key(name).ok()) {
                self.outputs.extend((!self.outputs.contains(&key)).then_some(key));
            }
            problems.extend(found.into_iter().map(|problem| problem.within(format!("rows[{number}]"))));
        }
        if problems.is_empty() { Ok(Table { policy: self.policy, rows }) } else { Err(problems) }
    }

    fn column_problems(&self, reader: &Reader) -> Vec<Problem> {
        let mut problems = Vec::new();
        for (path, count, max) in [("rows", self.rows.len(), MAX_ROWS), ("inputs", self.inputs.len(), MAX_INPUTS)] {
            problems.extend((count > max).then(|| Problem::new("not-a-list").number("max", max).at(path)));
        }
        for (index, name) in self.inputs.iter().enumerate().take(MAX_INPUTS) {
            problems.extend(reader.vocabulary.find(name).err().map(|problem| problem.at(format!("inputs[{index}]"))));
        }
        for (index, key) in self.outputs.iter().enumerate() {
            let repeated = self.outputs[..index].contains(key).then(|| Problem::new("repeated").value(&key.name()));
            let problem = reader.key(&key.name()).err().or(repeated);
            problems.extend(problem.map(|problem| problem.at(format!("outputs[{index}]"))));
        }
        problems
    }
}

impl Table {
    /// The indexes of the rows that count.
    pub fn matches(&self, known: Known) -> Result<Vec<usize>, Problem> {
        let mut matched = Vec::new();
        for (index, row) in self.rows.iter().enumerate() {
            if row.when.holds(known)? {
                matched.push(index);
                if self.policy == Policy::First {
                    break;
                }
            }
        }
        Ok(matched)
    }
}
