//! Expressions. `zen-expression` reads the text; the tree that it gives is checked against the tenant's facts and
//! evaluated here, because its own evaluator reads the clock and turns a missing name or a division by zero into a
//! quiet `false`. A term has no loops and calls nothing outside this module.

mod evaluate;
mod lower;
mod syntax;

use super::condition::Condition;
use super::value::{FactKind, Value};
use super::vocabulary::Vocabulary;
use crate::Problem;

pub use evaluate::{FACT_MISSING, kleene};
pub use lower::FUNCTIONS;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    All,
    Any,
    Not,
    Equal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    In,
    /// A value and two bounds, with whether each bound counts.
    Within([bool; 2]),
    Given,
    OrElse,
    If,
    List,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Length,
    Contains,
    StartsWith,
    EndsWith,
    Abs,
    Floor,
    Ceil,
    Round,
    Min,
    Max,
    Number,
    Year,
    Month,
    Day,
    Weekday,
    /// These three ask how many items of one list are in another.
    Some,
    Every,
    Count,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Value(Value),
    Fact(String),
    Call(Function, Vec<Term>),
}

impl Term {
    pub fn negated(self) -> Self {
        Self::Call(Function::Not, vec![self])
    }

    /// The facts and values in it, from left to right.
    pub fn leaves(&self) -> Vec<&Self> {
        match self {
            Self::Call(_, arguments) => arguments.iter().flat_map(Self::leaves).collect(),
            leaf => vec![leaf],
        }
    }

    pub fn facts(&self) -> impl Iterator<Item = &str> {
        self.leaves().into_iter().filter_map(|leaf| if let Self::Fact(name) = leaf { Some(&**name) } else { None })
    }
}

/// A term with the text that it was read from.
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    pub source: String,
    pub term: Term,
}

impl Formula {
    pub fn read(source: &str, kind: FactKind, vocabulary: &Vocabulary) -> Result<Self, Problem> {
        let term = syntax::parse(source, |tree, root| lower::Lowering { tree, vocabulary }.of_kind(root, kind))?;
        Ok(Self { source: source.into(), term })
    }

    pub fn constant(value: Value) -> Self {
        Self { source: value.to_string(), term: Term::Value(value) }
    }
}

pub fn read_condition(source: &str, vocabulary: &Vocabulary) -> Result<Condition, Problem> {
    syntax::parse(source, |tree, root| lower::Lowering { tree, vocabulary }.condition(root))
}

/// The syntax has no escapes, so a text with both kinds of quotation mark is written as a sum.
pub fn write_text(text: &str) -> String {
    match (text.contains('"'), text.contains('\'')) {
        (false, _) => format!("\"{text}\""),
        (true, false) => format!("'{text}'"),
        (true, true) => format!("(\"{}\")", text.replace('"', "\" + '\"' + \"")),
    }
}

#[cfg(test)]
mod tests;
