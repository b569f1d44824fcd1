//! A test of one fact against fixed values: a line of the visual builder, or a cell of a decision table.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::expression::{Formula, Function, Term, write_text};
use super::value::{CHARACTERISTIC, FactKind, Value};
use super::vocabulary::{Fact, Vocabulary};
use crate::Problem;

const MAX_VALUES: usize = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Operator {
    Is,
    IsNot,
    Less,
    AtMost,
    Greater,
    AtLeast,
    /// Both bounds count.
    Between,
    OneOf,
    NoneOf,
    Contains,
    StartsWith,
    IncludesAny,
    IncludesAll,
    IncludesNone,
    Given,
    Missing,
}

impl Operator {
    /// The most usual first.
    pub fn for_fact(fact: &Fact) -> &'static [Self] {
        use Operator::*;
        match fact.kind {
            FactKind::Number => &[Less, AtMost, Greater, AtLeast, Between, Is, IsNot, OneOf, NoneOf, Given, Missing],
            FactKind::Date => &[Between, AtLeast, Greater, AtMost, Less, Is, IsNot, Given, Missing],
            FactKind::Boolean => &[Is, Given, Missing],
            FactKind::List => &[IncludesAny, IncludesAll, IncludesNone],
            FactKind::Text if fact.is_open() => &[
                Is, IsNot, OneOf, NoneOf, Contains, StartsWith, Less, AtMost, Greater, AtLeast, Between, Given, Missing,
            ],
            FactKind::Text if fact.choices.is_empty() && fact.refers_to.is_empty() => {
                &[Is, IsNot, OneOf, NoneOf, Contains, StartsWith, Given, Missing]
            }
            FactKind::Text => &[Is, IsNot, OneOf, NoneOf, Given, Missing],
        }
    }

    /// None for one or more.
    pub fn value_count(self) -> Option<usize> {
        match self {
            Self::Given | Self::Missing => Some(0),
            Self::Between => Some(2),
            Self::OneOf | Self::NoneOf | Self::IncludesAny | Self::IncludesAll | Self::IncludesNone => None,
            _ => Some(1),
        }
    }

    pub fn is_ordering(self) -> bool {
        matches!(self, Self::Less | Self::AtMost | Self::Greater | Self::AtLeast | Self::Between)
    }

    pub fn name(self) -> String {
        serde_json::json!(self).as_str().unwrap_or_default().into()
    }

    /// The kind of the values that it compares `fact` with.
    pub fn value_kind(self, fact: &Fact) -> FactKind {
        match fact.kind {
            FactKind::Text if self.is_ordering() => FactKind::Number,
            FactKind::List => FactKind::Text,
            kind => kind,
        }
    }
}

/// A test as it is sent and stored. Numbers, dates and booleans are text too.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Cell {
    pub op: Operator,
    #[serde(default)]
    pub values: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Test {
    pub fact: String,
    pub operator: Operator,
    pub values: Vec<Value>,
}

impl Test {
    pub fn read(name: &str, cell: &Cell, vocabulary: &Vocabulary) -> Result<Self, Problem> {
        let (fact, operator) = (vocabulary.find(name)?, cell.op);
        let operators = Operator::for_fact(fact);
        if !operators.contains(&operator) {
            let names = operators.iter().map(|operator| operator.name());
            return Err(Problem::new("unknown-choice").value(&operator.name()).list("choices", names));
        }
        let (count, wanted) = (cell.values.len(), operator.value_count());
        if count < wanted.unwrap_or(1) || cell.values.iter().any(|value| value.trim().is_empty()) {
            return Err(Problem::new("required"));
        }
        if count > wanted.unwrap_or(MAX_VALUES) {
            return Err(Problem::new("too-many-values").number("max", wanted.unwrap_or(MAX_VALUES)));
        }
        let read = |text: &String| operator.value_kind(fact).read(&text.as_str().into());
        let values: Vec<Value> = cell.values.iter().map(read).collect::<Result<_, _>>()?;
        values.iter().try_for_each(|value| fact.check_choice(value))?;
        Ok(Self { fact: name.into(), operator, values })
    }

    /// The test that says exactly what `term` does, if there is one.
    pub fn of(term: &Term, vocabulary: &Vocabulary) -> Option<Self> {
        let fact = term.facts().next()?.to_owned();
        let operators = Operator::for_fact(vocabulary.find(&fact).ok()?);
        if matches!(term, Term::Fact(_)) {
            return Some(Self { fact, operator: Operator::Is, values: vec![Value::Boolean(true)] });
        }
        let leaves = term.leaves().into_iter();
        let values = leaves.filter_map(|leaf| if let Term::Value(value) = leaf { Some(value.clone()) } else { None });
        let mut test = Self { fact, operator: Operator::Is, values: values.collect() };
        let operator = operators.iter().copied().find(|operator| {
            test.operator = *operator;
            Self::read(&test.fact, &test.cell(), vocabulary).is_ok_and(|read| read.term() == *term)
        })?;
        Some(Self { operator, ..test })
    }

    pub fn cell(&self) -> Cell {
        Cell { op: self.operator, values: self.values.iter().map(Value::to_string).collect() }
    }

    pub fn formula(&self) -> Formula {
        Formula { source: self.source(), term: self.term() }
    }

    fn term(&self) -> Term {
        let mut fact = Term::Fact(self.fact.clone());
        if self.operator.is_ordering() && self.fact.contains(CHARACTERISTIC) {
            fact = Term::Call(Function::Number, vec![fact]);
        }
        let mut values: Vec<Term> = self.values.iter().cloned().map(Term::Value).collect();
        let function = match self.operator {
            Operator::Is | Operator::IsNot => Function::Equal,
            Operator::Less => Function::Less,
            Operator::AtMost => Function::AtMost,
            Operator::Greater => Function::Greater,
            Operator::AtLeast => Function::AtLeast,
            Operator::Between => Function::Within([true, true]),
            Operator::Contains => Function::Contains,
            Operator::StartsWith => Function::StartsWith,
            Operator::Given | Operator::Missing => Function::Given,
            Operator::OneOf | Operator::NoneOf => Function::In,
            Operator::IncludesAny | Operator::IncludesNone if values.len() == 1 => Function::In,
            Operator::IncludesAny | Operator::IncludesNone => Function::Some,
            Operator::IncludesAll => Function::Every,
        };
        let is_lone_item = matches!(self.operator, Operator::IncludesAny | Operator::IncludesNone) && values.len() == 1;
        if self.operator.value_count().is_none() && !is_lone_item {
            values = vec![Term::Call(Function::List, values)];
        }
        values.insert(if is_lone_item || function == Function::Every { 1 } else { 0 }, fact);
        match self.operator {
            Operator::IsNot | Operator::NoneOf | Operator::IncludesNone | Operator::Missing => {
                Term::Call(function, values).negated()
            }
            _ => Term::Call(function, values),
        }
    }

    fn source(&self) -> String {
        let fact = match self.fact.split_once(CHARACTERISTIC) {
            Some((object, name)) => format!("{object}.characteristics[{}]", write_text(name)),
            None => self.fact.clone(),
        };
        let write = |value: &Value| match value {
            Value::Number(_) | Value::Boolean(_) => value.to_string(),
            _ => write_text(&value.to_string()),
        };
        let separator = if self.operator == Operator::Between { ".." } else { ", " };
        let values = self.values.iter().map(write).collect::<Vec<_>>().join(separator);
        match (self.operator, self.values.len()) {
            (Operator::Is, _) => format!("{fact} == {values}"),
            (Operator::IsNot, _) => format!("{fact} != {values}"),
            (Operator::Less, _) => format!("{fact} < {values}"),
            (Operator::AtMost, _) => format!("{fact} <= {values}"),
            (Operator::Greater, _) => format!("{fact} > {values}"),
            (Operator::AtLeast, _) => format!("{fact} >= {values}"),
            (Operator::Between | Operator::OneOf, _) => format!("{fact} in [{values}]"),
            (Operator::NoneOf, _) => format!("{fact} not in [{values}]"),
            (Operator::Contains, _) => format!("contains({fact}, {values})"),
            (Operator::StartsWith, _) => format!("startsWith({fact}, {values})"),
            (Operator::IncludesAny, 1) => format!("{values} in {fact}"),
            (Operator::IncludesNone, 1) => format!("{values} not in {fact}"),
            (Operator::IncludesAny, _) => format!("some({fact}, # in [{values}])"),
            (Operator::IncludesNone, _) => format!("none({fact}, # in [{values}])"),
            (Operator::IncludesAll, _) => format!("all([{values}], # in {fact})"),
            (Operator::Given, _) => format!("{fact} != null"),
            (Operator::Missing, _) => format!("{fact} == null"),
        }
    }
}
