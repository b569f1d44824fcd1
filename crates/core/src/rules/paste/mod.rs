//! Reads cells copied from a spreadsheet as the rows of a decision table.

mod cells;

use offerloom_domain::rules::outcome::{Key, Outcome, Reader};
use offerloom_domain::rules::table::{DecisionRow, DecisionTable, MAX_ROWS};
use offerloom_domain::rules::vocabulary::Fact;
use offerloom_domain::{Problem, Result, text};
use offerloom_formats::Row;
use offerloom_formats::date::DateOrder;
use offerloom_formats::number::DecimalMark;
use schemars::JsonSchema;
use serde::Serialize;

use super::shelf::Shelf;
use super::wording;
use crate::Language;
use crate::import::cells::CellReader;
use crate::import::vocabulary::spellings;
use cells::listed;

/// Stands before the key where a column is an outcome.
const OUTCOME: &str = "then.";
#[derive(Serialize, JsonSchema)]
pub struct PastedColumn {
    /// Its heading, or else its first cell.
    heading: String,
    /// The name of a fact, `then.` and a key, or blank to leave it out. Null where it is not recognised.
    target: Option<String>,
}

#[derive(Default, Serialize, JsonSchema)]
pub struct Pasted {
    /// Null where there are problems.
    table: Option<DecisionTable>,
    columns: Vec<PastedColumn>,
    has_heading: bool,
    pub problems: Vec<Problem>,
}

pub struct Paste<'a> {
    pub shelf: &'a Shelf<'a>,
    pub reader: Reader<'a>,
    /// The rows are added to this.
    pub table: DecisionTable,
    pub targets: Option<Vec<String>>,
    pub has_heading: Option<bool>,
    pub mark: Option<DecimalMark>,
    pub order: Option<DateOrder>,
}

enum Target<'a> {
    Fact(String, &'a Fact),
    Outcome(Key),
}

impl<'a> Paste<'a> {
    fn recognise(&self, heading: &str) -> Option<String> {
        let word = text::squash(&heading.replace('%', " percent "));
        let is_called = |names: Vec<String>| !word.is_empty() && names.contains(&word);
        let key = Key::of_kind(self.reader.kind).iter().find(|key| is_called(spellings(&key.name(), &key.label())));
        let facts = || self.reader.vocabulary.facts.iter().filter(|fact| !fact.is_open());
        let in_full = facts().find(|fact| {
            let titles =
                Language::all().map(|language| wording::title(language.into(), fact, &language.text(&fact.label)));
            is_called(titles.chain([fact.name.clone()]).map(|title| text::squash(&title)).collect())
        });
        // A short name could mean several facts, and then only the table's own columns settle it.
        let short = |fact: &&Fact| is_called(spellings(fact.name.rsplit('.').next().unwrap_or_default(), &fact.label));
        let candidates: Vec<&Fact> = facts().filter(short).collect();
        let own = candidates.iter().find(|fact| self.table.inputs.contains(&fact.name));
        let fact = in_full.or(own.or(candidates.first().filter(|_| candidates.len() == 1)).copied());
        let key = key.map(|key| format!("{OUTCOME}{}", key.name()));
        key.or(fact.map(|fact| fact.name.clone()))
    }

    fn target(&self, name: &str) -> Result<Option<Target<'a>>, Problem> {
        Ok(Some(match name.strip_prefix(OUTCOME) {
            _ if name.is_empty() => return Ok(None),
            Some(key) => Target::Outcome(self.reader.key(key)?),
            None => Target::Fact(name.into(), self.reader.vocabulary.find(name)?),
        }))
    }

    pub fn read(mut self, pasted: &str) -> Result<Pasted> {
        let rows = match offerloom_formats::pasted_rows(pasted, MAX_ROWS + 1) {
            Ok(rows) => rows,
            Err(problem) => return Ok(Pasted { problems: vec![problem], ..Pasted::default() }),
        };
        let width = rows.iter().map(Row::width).max().unwrap_or(0);
        let recognised: Vec<Option<String>> = (0..width).map(|column| self.recognise(rows[0].cell(column))).collect();
        let outputs = self.table.outputs.iter().map(|key| format!("{OUTCOME}{}", key.name()));
        let own: Vec<String> = self.table.inputs.iter().cloned().chain(outputs).collect();
        let has_heading = self.has_heading.unwrap_or(recognised.iter().any(Option::is_some) || own.len() != width);
        let (body, mut result) = (&rows[usize::from(has_heading)..], Pasted { has_heading, ..Pasted::default() });
        let mut columns = Vec::new();
        for (index, recognised) in recognised.into_iter().enumerate() {
            let heading = rows[0].cell(index);
            let is_blank = rows.iter().all(|row| row.cell(index).is_empty());
            let found = if has_heading { recognised.or(is_blank.then(String::new)) } else { own.get(index).cloned() };
            let name = self.targets.as_ref().and_then(|given| given.get(index).cloned()).or(found);
            let is_repeated = |name: &String| {
                !name.is_empty() && result.columns.iter().any(|other| other.target.as_ref() == Some(name))
            };
            let target = match &name {
                None => Err(Problem::new("paste-unknown-column")),
                Some(name) if is_repeated(name) => Err(Problem::new("repeated").value(heading)),
                Some(name) => self.target(name),
            };
            match target {
                Ok(target) => columns.extend(target.map(|target| (target, self.cell_reader(body, index), index))),
                Err(problem) => result.problems.push(problem.in_column(heading)),
            }
            result.columns.push(PastedColumn { heading: heading.into(), target: name });
        }
        if body.is_empty() {
            result.problems.push(Problem::new("file-empty"));
        }
        if result.problems.is_empty() {
            // What a row says of its currency or of the field to fill comes before the values that depend on it.
            columns
                .sort_by_key(|(target, ..)| !matches!(target, Target::Outcome(Key::Currency | Key::Unit | Key::Fill)));
            for row in body {
                let place = |problem: Problem, index: Option<usize>| {
                    let column = index
                        .map(|index| if has_heading { rows[0].cell(index).into() } else { (index + 1).to_string() });
                    Problem { column, path: None, ..problem.in_row(row.number) }
                };
                result
                    .problems
                    .extend(self.add_row(row, &columns)?.into_iter().map(|(problem, index)| place(problem, index)));
            }
        }
        if self.table.rows.len() > MAX_ROWS {
            result.problems.push(Problem::new("file-too-many-rows").number("max", MAX_ROWS));
        }
        if result.problems.is_empty() {
            result.problems.extend(self.table.read(&self.reader, &Outcome::default()).err().into_iter().flatten());
        }
        Ok(Pasted { table: result.problems.is_empty().then_some(self.table), ..result })
    }

    /// Gives the problems, each with the index of its column.
    fn add_row(&mut self, row: &Row, columns: &[(Target, CellReader, usize)]) -> Result<Vec<(Problem, Option<usize>)>> {
        let (mut added, mut problems) = (DecisionRow::default(), Vec::new());
        for (target, cells, index) in columns {
            let cell = row.cell(*index);
            let is_any = ["", "-", "–", "*"].contains(&cell);
            let outcome = match target {
                Target::Outcome(key) => {
                    self.table.outputs.extend((!self.table.outputs.contains(key)).then_some(*key));
                    if is_any { Ok(()) } else { self.outcome(*key, cells, cell, &mut added.then)? }
                }
                Target::Fact(name, fact) => {
                    if !self.table.inputs.contains(name) {
                        self.table.inputs.push(name.clone());
                        self.table.rows.iter_mut().for_each(|row| row.when.push(None));
                    }
                    added.when.resize(self.table.inputs.len(), None);
                    let position = self.table.inputs.iter().position(|input| input == name).unwrap_or(0);
                    match is_any || listed("paste-any").contains(&text::fold(cell)) {
                        true => Ok(()),
                        false => self.test(name, fact, cells, cell)?.map(|test| added.when[position] = Some(test)),
                    }
                }
            };
            problems.extend(outcome.err().map(|problem| (problem, Some(*index))));
        }
        added.when.resize(self.table.inputs.len(), None);
        if problems.is_empty() {
            problems.extend(self.reader.read(&mut added.then, &Outcome::default()).err().into_iter().flatten().map(|problem| {
                let is_at = |(target, ..): &&(Target, _, _)| matches!(target, Target::Outcome(key) if problem.path == Some(key.name()));
                let index = columns.iter().find(is_at).map(|column| column.2);
                (problem, index)
            }));
        }
        self.table.rows.push(added);
        Ok(problems)
    }
}
