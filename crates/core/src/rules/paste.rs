//! Reads cells copied from a spreadsheet as the rows of a decision table.

use offerloom_domain::content::Data;
use offerloom_domain::model::NAME;
use offerloom_domain::money::Currency;
use offerloom_domain::rules::governance;
use offerloom_domain::rules::outcome::{Key, Outcome, Reader, Shape};
use offerloom_domain::rules::table::{DecisionRow, DecisionTable, MAX_ROWS};
use offerloom_domain::rules::test::{Cell, Operator, Test};
use offerloom_domain::rules::value::FactKind;
use offerloom_domain::rules::vocabulary::Fact;
use offerloom_domain::{Problem, Result, text};
use offerloom_formats::date::{self, DateOrder};
use offerloom_formats::number::{self, DecimalMark};
use offerloom_formats::{Reading, Row};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::{Value, json};

use super::shelf::Shelf;
use super::wording;
use crate::Language;
use crate::import::cells::{self, CellReader};
use crate::import::vocabulary::{Vocabulary as Words, spellings};

/// Stands before the key where a column is an outcome.
const OUTCOME: &str = "then.";
/// Each longer sign stands before those that it starts with.
const SIGNS: [(&str, Operator); 10] = [
    ("<=", Operator::AtMost),
    (">=", Operator::AtLeast),
    ("!=", Operator::IsNot),
    ("<>", Operator::IsNot),
    ("≤", Operator::AtMost),
    ("≥", Operator::AtLeast),
    ("≠", Operator::IsNot),
    ("<", Operator::Less),
    (">", Operator::Greater),
    ("=", Operator::Is),
];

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

/// The words that a message lists, in all of our languages.
fn listed(id: &str) -> Vec<String> {
    Language::all().flat_map(|language| Vec::from_iter(language.text(id).split(',').map(text::fold))).collect()
}

/// The operator that a cell spells, with its operands.
fn split_test(cell: &str, is_ordered: bool) -> (Operator, Vec<&str>) {
    if let Some((rest, operator)) =
        SIGNS.iter().find_map(|(sign, operator)| Some((cell.strip_prefix(sign)?, *operator)))
    {
        return (operator, vec![rest.trim()]);
    }
    for (id, operator) in [
        ("paste-not", Operator::IsNot),
        ("paste-under", Operator::Less),
        ("paste-over", Operator::Greater),
        ("paste-from", Operator::AtLeast),
    ] {
        let is_meant = |(word, _): &(&str, &str)| {
            (is_ordered || operator == Operator::IsNot) && listed(id).contains(&text::fold(word))
        };
        if let Some((_, rest)) = cell.split_once(' ').filter(is_meant) {
            return (operator, vec![rest.trim()]);
        }
    }
    let words = listed("paste-to").into_iter().map(|word| format!(" {word} "));
    let mut joints = ["..", "…", "–", " - "].map(String::from).into_iter().chain(words);
    // A hyphen joins two numbers, but is also a sign and a part of a date.
    let hyphen = || cell.split_once('-').filter(|(low, high)| number::read(low).and(number::read(high)).is_some());
    match (joints.find_map(|joint| cell.split_once(&joint)).or_else(hyphen), cell.strip_suffix('+')) {
        (Some((low, high)), _) if is_ordered => (Operator::Between, vec![low.trim(), high.trim()]),
        (_, Some(low)) if is_ordered => (Operator::AtLeast, vec![low.trim()]),
        _ => (Operator::Is, vec![cell]),
    }
}

impl<'a> Paste<'a> {
    fn recognise(&self, heading: &str) -> Option<String> {
        let word = text::squash(&heading.replace('%', " percent "));
        let is_called = |names: Vec<String>| !word.is_empty() && names.contains(&word);
        let key = Key::of_kind(self.reader.kind).iter().find(|key| is_called(spellings(&key.name(), &key.label())));
        let facts = || self.reader.vocabulary.facts.iter().filter(|fact| !fact.is_open());
        let in_full = facts().find(|fact| {
            let titles = Language::all().map(|language| wording::title(language, fact, &language.text(&fact.label)));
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

    /// The cells of a column tell how its numbers and dates are written.
    fn cell_reader(&self, rows: &[Row], column: usize) -> CellReader {
        let operands =
            || rows.iter().flat_map(|row| split_test(row.cell(column), true).1).flat_map(|operand| operand.split(';'));
        let numbers = operands().filter_map(|operand| number::read(number::split_unit(operand).0));
        CellReader {
            mark: self.mark.or(Reading::convention_of(numbers)),
            is_mark_given: self.mark.is_some(),
            order: self.order.or(Reading::convention_of(operands().filter_map(date::read))),
            vocabulary: Words::of_words(&["true", "false"]),
        }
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

    /// The code of what has this code or name.
    fn code(&self, types: &[impl AsRef<str>], named: &str) -> Result<Result<Option<String>, Problem>> {
        if let Some(record) = self.shelf.by_code(types, named)? {
            return Ok(Ok(Some(record.summary().code)));
        }
        let (store, key, mut found) = (self.shelf.context.store, text::key(named), Vec::new());
        for type_name in types.iter().map(AsRef::as_ref) {
            let first = store.key_owner(type_name, NAME, &key, "")?;
            let second =
                first.as_ref().map(|first| store.key_owner(type_name, NAME, &key, &first.id)).transpose()?.flatten();
            found.extend(
                first
                    .into_iter()
                    .chain(second)
                    .filter(|record| self.shelf.context.sees(record))
                    .map(|record| record.summary()),
            );
        }
        Ok(match found.len() {
            0 | 1 => Ok(found.pop().map(|object| object.code)),
            _ => Err(Problem::new("paste-ambiguous-name").value(named).involving(found)),
        })
    }

    /// A cell is split at commas and semicolons, unless it is one name as a whole.
    fn codes(&self, types: &[impl AsRef<str>], cell: &str) -> Result<Result<Vec<String>, Problem>> {
        if let Some(whole) = self.code(types, cell)?.transpose() {
            return Ok(whole.map(|code| vec![code]));
        }
        let parts = cell.split([',', ';', '\n']).map(str::trim).filter(|part| !part.is_empty());
        let codes = parts.map(|part| Ok(self.code(types, part)?.map(|code| code.unwrap_or_else(|| part.into()))));
        Ok(codes.collect::<Result<Vec<_>>>()?.into_iter().collect())
    }

    fn test(&self, name: &str, fact: &Fact, cells: &CellReader, cell: &str) -> Result<Result<Cell, Problem>> {
        let (mut op, operands) = split_test(cell, matches!(fact.kind, FactKind::Number | FactKind::Date));
        let kind = if op.is_ordering() && !fact.is_open() { fact.kind } else { op.value_kind(fact) };
        let choices = Words::of_choices(fact.choices.iter().map(|choice| (&choice.value, &choice.label)));
        let read = |operand: &str| match kind {
            FactKind::Number => {
                // A unit other than the fact's own would be a wrong number.
                let (digits, unit) = number::split_unit(operand.trim());
                let is_own = unit.is_empty()
                    || unit == "%"
                    || fact.unit.as_ref().is_some_and(|label| spellings("", label).contains(&text::squash(unit)));
                cells.number(if is_own { digits } else { operand }, operand).map(|number| number.to_string())
            }
            FactKind::Date => cells.date(operand.trim()).map(|date| date.to_string()),
            FactKind::Boolean => {
                cells.word(operand).map(str::to_owned).map_err(|_| Problem::new("not-a-boolean").value(operand))
            }
            _ => Ok(choices.find(operand).unwrap_or(operand).into()),
        };
        let operands: Result<Vec<String>, Problem> = match kind {
            FactKind::Text | FactKind::List if choices.find(operands[0]).is_none() => {
                self.codes(&fact.refers_to, operands[0])?
            }
            _ => Ok(operands.iter().flat_map(|operand| operand.split(';')).map(str::to_owned).collect()),
        };
        Ok(operands.and_then(|operands| {
            let values: Vec<String> = operands.iter().map(|operand| read(operand)).collect::<Result<_, _>>()?;
            op = match (op, fact.kind, values.len()) {
                (Operator::Is, FactKind::List, _) => Operator::IncludesAny,
                (Operator::IsNot, FactKind::List, _) => Operator::IncludesNone,
                (Operator::Is, _, 2..) => Operator::OneOf,
                (Operator::IsNot, _, 2..) => Operator::NoneOf,
                (other, ..) => other,
            };
            Test::read(name, &Cell { op, values }, self.reader.vocabulary).map(|test| test.cell())
        }))
    }

    fn outcome(&self, key: Key, cells: &CellReader, cell: &str, then: &mut Data) -> Result<Result<(), Problem>> {
        let configuration = self.reader.configuration;
        let choose = |key: Key, word: &str| {
            let choices = key.choices(configuration);
            let words = Words::of_choices(choices.iter().map(|(value, label)| (value, label)));
            let unknown = || Problem::new("unknown-choice").value(word).list("choices", words.values());
            words.find(word).map(Value::from).ok_or_else(unknown)
        };
        let stated = then.get(&Key::Currency.name()).and_then(|code| Currency::from_json(code).ok());
        let (digits, sign) = number::split_unit(cell);
        // A sign or unit beside the number is the row's own, and has to agree with a column that says so too.
        let detail = match key {
            Key::AmountOff | Key::SetPrice if !sign.is_empty() => Some((
                Key::Currency,
                cells::currency(sign, stated, None)
                    .map(|c| c.code.into())
                    .map_err(|_| Problem::new("paste-unclear-currency").value(cell)),
            )),
            Key::Allowance if !sign.is_empty() => Some((Key::Unit, choose(Key::Unit, sign))),
            _ => None,
        };
        let is_bare = detail.is_some() || sign.is_empty() || key == Key::PercentOff && sign == "%";
        let value = match key.shape() {
            Shape::Amount | Shape::Count => {
                cells.number(if is_bare { digits } else { cell }, cell).map(|number| json!(number))
            }
            Shape::Flag => cells
                .word(cell)
                .map(|word| json!(word == "true"))
                .map_err(|_| Problem::new("not-a-boolean").value(cell)),
            Shape::Choice => choose(key, cell),
            Shape::Currency => Ok(cells::sure_currency(cell).map_or(cell, |currency| currency.code).into()),
            Shape::Codes => self.codes(key.refers_to(), cell)?.map(Value::from),
            Shape::FieldValue => match governance::fillable(configuration)
                .find(|field| then.get(&Key::Fill.name()).is_some_and(|name| *name == *field.name))
            {
                Some(field) => {
                    CellReader { vocabulary: Words::of_field(field), ..*cells }.value(field, cell, None, None)
                }
                None => Ok(cell.into()),
            },
            Shape::Text | Shape::User | Shape::Facts => Ok(cell.into()),
        };
        Ok(value.and_then(|value| {
            if let Some((detail, own)) = detail {
                let own = own?;
                if *then.entry(detail.name()).or_insert(own.clone()) != own {
                    return Err(Problem::new("paste-disagrees").value(cell).label("key", detail.label()));
                }
            }
            then.insert(key.name(), value);
            Ok(())
        }))
    }
}
