//! One pasted cell as a test, such as `18-25` or `not Web shop`, or as a value of an outcome.

use offerloom_domain::content::Data;
use offerloom_domain::model::NAME;
use offerloom_domain::money::Currency;
use offerloom_domain::rules::governance;
use offerloom_domain::rules::outcome::{Key, Shape};
use offerloom_domain::rules::test::{Cell, Operator, Test};
use offerloom_domain::rules::value::FactKind;
use offerloom_domain::rules::vocabulary::Fact;
use offerloom_domain::{Problem, Result, text};
use offerloom_formats::{Reading, Row, date, number};
use serde_json::{Value, json};

use super::Paste;
use crate::Language;
use crate::import::cells::{self, CellReader};
use crate::import::vocabulary::{Vocabulary as Words, spellings};

/// Each longer sign stands before those that it starts with.
const SIGNS: [(&str, Operator); 14] = [
    ("<=", Operator::AtMost),
    (">=", Operator::AtLeast),
    ("!=", Operator::IsNot),
    ("<>", Operator::IsNot),
    ("≤", Operator::AtMost),
    ("≥", Operator::AtLeast),
    ("≦", Operator::AtMost),
    ("≧", Operator::AtLeast),
    ("＜", Operator::Less),
    ("＞", Operator::Greater),
    ("≠", Operator::IsNot),
    ("<", Operator::Less),
    (">", Operator::Greater),
    ("=", Operator::Is),
];

/// The words that a message lists, in all of our languages.
pub fn listed(id: &str) -> Vec<String> {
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
        // The longest phrase wins, as in "antes del" over "antes de".
        let phrases = if is_ordered || operator == Operator::IsNot { listed(id) } else { Vec::new() };
        if let Some((end, _)) = cell.rmatch_indices(' ').find(|(end, _)| phrases.contains(&text::fold(&cell[..*end]))) {
            return (operator, vec![cell[end..].trim()]);
        }
        // Japanese has the word after the value, with no space between.
        let after = phrases.iter().filter(|phrase| phrase.chars().all(text::is_unspaced_script));
        if let Some(value) = after.filter_map(|phrase| cell.strip_suffix(phrase.as_str())).find(|rest| !rest.is_empty())
        {
            return (operator, vec![value.trim()]);
        }
    }
    let to = listed("paste-to");
    let words = cell.split(' ').filter(|word| to.contains(&text::fold(word))).map(|word| format!(" {word} "));
    let mut joints = ["..", "…", "–", " - ", "～", "〜"].map(String::from).into_iter().chain(words);
    // A hyphen joins two numbers, but is also a sign and a part of a date.
    let hyphen = || cell.split_once('-').filter(|(low, high)| number::read(low).and(number::read(high)).is_some());
    match (joints.find_map(|joint| cell.split_once(&joint)).or_else(hyphen), cell.strip_suffix('+')) {
        (Some((low, high)), _) if is_ordered => (Operator::Between, vec![low.trim(), high.trim()]),
        (_, Some(low)) if is_ordered => (Operator::AtLeast, vec![low.trim()]),
        _ => (Operator::Is, vec![cell]),
    }
}

impl Paste<'_> {
    /// The cells of a column tell how its numbers and dates are written.
    pub(super) fn cell_reader(&self, rows: &[Row], column: usize) -> CellReader {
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

    pub(super) fn test(
        &self,
        name: &str,
        fact: &Fact,
        cells: &CellReader,
        cell: &str,
    ) -> Result<Result<Cell, Problem>> {
        let (mut op, operands) = split_test(cell, matches!(fact.kind, FactKind::Number | FactKind::Date));
        if op.is_ordering() && !Operator::for_fact(fact).contains(&op) {
            return Ok(Err(Problem::new("expression-not-comparable").label("found", fact.kind.label())));
        }
        let kind = op.value_kind(fact);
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
            FactKind::Text if choices.find(operands[0]).is_none() => self.codes(&fact.refers_to, operands[0])?,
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

    pub(super) fn outcome(
        &self,
        key: Key,
        cells: &CellReader,
        cell: &str,
        then: &mut Data,
    ) -> Result<Result<(), Problem>> {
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
            Key::AmountOff | Key::SetPrice if !sign.is_empty() && cells.amount(cell).is_ok() => Some((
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_japanese_word_follows_its_value() {
        for (cell, operator, value) in [
            ("26未満", Operator::Less, "26"),
            ("１０以上", Operator::AtLeast, "１０"),
            ("65超過", Operator::Greater, "65"),
            ("＜26", Operator::Less, "26"),
            ("Web以外", Operator::IsNot, "Web"),
            ("以外", Operator::Is, "以外"),
            ("دون ٢٦", Operator::Less, "٢٦"),
        ] {
            assert_eq!(split_test(cell, true), (operator, vec![value]), "{cell}");
        }
    }
}
