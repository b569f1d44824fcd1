//! Reads `price <= 10 AND (name:fibre OR NOT state:active)` into a tree.

use std::ops::Range;

use super::{Comparison, USED_BY};
use crate::Problem;

const MAX_DEPTH: usize = 16;
const MAX_TERMS: usize = 200;
const MAX_PATH: usize = 6;

/// The two-character operators come first.
const OPERATORS: [(&str, Operator); 7] = [
    ("<=", Operator::Is(Comparison::LessOrEqual)),
    (">=", Operator::Is(Comparison::GreaterOrEqual)),
    ("!=", Operator::IsNot),
    ("<", Operator::Is(Comparison::Less)),
    (">", Operator::Is(Comparison::Greater)),
    ("=", Operator::Is(Comparison::Equal)),
    (":", Operator::Is(Comparison::Contains)),
];

#[derive(Clone, Copy)]
enum Operator {
    Is(Comparison),
    IsNot,
}

#[derive(Debug)]
pub struct Condition {
    pub path: Vec<String>,
    pub comparison: Comparison,
    /// None for `field:*`, which asks whether there is a value.
    pub value: Option<String>,
    /// The character that it starts at, counted from 1.
    pub position: usize,
    /// The bytes of the source that hold the path, and those that hold the value.
    pub spans: [Range<usize>; 2],
}

#[derive(Debug)]
pub enum Expression {
    All(Vec<Expression>),
    Any(Vec<Expression>),
    Not(Box<Expression>),
    Condition(Condition),
    Text(String),
}

pub fn parse(source: &str) -> Result<Expression, Problem> {
    let mut parser = Parser { source, rest: source.trim_start(), terms: 0 };
    if parser.rest.is_empty() {
        return Ok(Expression::All(Vec::new()));
    }
    let expression = parser.alternatives(0)?;
    if parser.rest.is_empty() { Ok(expression) } else { Err(parser.unexpected()) }
}

struct Parser<'a> {
    source: &'a str,
    rest: &'a str,
    terms: usize,
}

impl Parser<'_> {
    fn offset(&self) -> usize {
        self.source.len() - self.rest.len()
    }

    fn position(&self) -> usize {
        self.source[..self.offset()].chars().count() + 1
    }

    fn unexpected(&self) -> Problem {
        let problem = if self.rest.is_empty() {
            Problem::new("query-ends-early")
        } else {
            Problem::new("query-unexpected").value(self.rest)
        };
        problem.number("position", self.position())
    }

    fn symbol(&mut self, symbol: &str) -> bool {
        self.rest.strip_prefix(symbol).map(|rest| self.rest = rest.trim_start()).is_some()
    }

    fn at_keyword(&self, keyword: &str) -> bool {
        self.rest.split_at_checked(keyword.len()).is_some_and(|(word, after)| {
            word.eq_ignore_ascii_case(keyword) && after.chars().next().is_none_or(|c| c.is_whitespace() || c == '(')
        })
    }

    fn keyword(&mut self, keyword: &str) -> bool {
        let found = self.at_keyword(keyword);
        if found {
            self.rest = self.rest[keyword.len()..].trim_start();
        }
        found
    }

    fn alternatives(&mut self, depth: usize) -> Result<Expression, Problem> {
        let mut alternatives = vec![self.conjunction(depth)?];
        while self.keyword("OR") {
            alternatives.push(self.conjunction(depth)?);
        }
        Ok(if alternatives.len() == 1 { alternatives.remove(0) } else { Expression::Any(alternatives) })
    }

    /// `AND` may be left out.
    fn conjunction(&mut self, depth: usize) -> Result<Expression, Problem> {
        let mut terms = vec![self.term(depth)?];
        while self.keyword("AND") || !(self.rest.is_empty() || self.rest.starts_with(')') || self.at_keyword("OR")) {
            terms.push(self.term(depth)?);
        }
        Ok(if terms.len() == 1 { terms.remove(0) } else { Expression::All(terms) })
    }

    fn term(&mut self, depth: usize) -> Result<Expression, Problem> {
        self.terms += 1;
        if depth > MAX_DEPTH || self.terms > MAX_TERMS {
            return Err(self.too_complex());
        }
        if self.at_keyword("AND") || self.at_keyword("OR") {
            return Err(self.unexpected());
        }
        if self.keyword("NOT") {
            return Ok(Expression::Not(Box::new(self.term(depth + 1)?)));
        }
        if self.symbol("(") {
            let inner = self.alternatives(depth + 1)?;
            return if self.symbol(")") { Ok(inner) } else { Err(self.unexpected()) };
        }
        self.condition()
    }

    fn too_complex(&self) -> Problem {
        Problem::new("query-too-complex").number("position", self.position())
    }

    fn condition(&mut self) -> Result<Expression, Problem> {
        const PATH_END: &str = ".:<>=!()\"";
        let (position, start) = (self.position(), self.offset());
        let mut path = vec![self.word(PATH_END)?];
        while self.symbol(".") {
            path.push(self.word(PATH_END)?);
        }
        let path_span = start..self.offset();
        self.rest = self.rest.trim_start();
        let Some((_, operator)) = OPERATORS.into_iter().find(|(symbol, _)| self.symbol(symbol)) else {
            return Ok(Expression::Text(path.join(".")));
        };
        if path.len() > 2 * MAX_PATH || path.iter().filter(|name| *name != USED_BY).count() > MAX_PATH {
            return Err(self.too_complex());
        }
        if self.rest.starts_with(['<', '>', '=', ':']) {
            return Err(self.unexpected());
        }
        let (is_quoted, value_start) = (self.rest.starts_with('"'), self.offset());
        let value = Some(self.word("()\"")?).filter(|value| is_quoted || value != "*");
        let spans = [path_span, value_start..self.offset()];
        self.rest = self.rest.trim_start();
        let condition = |comparison| Expression::Condition(Condition { path, comparison, value, position, spans });
        Ok(match operator {
            Operator::Is(comparison) => condition(comparison),
            Operator::IsNot => Expression::Not(Box::new(condition(Comparison::Equal))),
        })
    }

    /// A string in double quotes, with backslash escapes, or a bare word up to a space or one of `ends`.
    fn word(&mut self, ends: &str) -> Result<String, Problem> {
        let Some(quoted) = self.rest.strip_prefix('"') else {
            let length = self.rest.find(|c: char| c.is_whitespace() || ends.contains(c)).unwrap_or(self.rest.len());
            if length == 0 {
                return Err(self.unexpected());
            }
            let (word, rest) = self.rest.split_at(length);
            self.rest = rest;
            return Ok(word.into());
        };
        let (mut word, mut chars) = (String::new(), quoted.chars());
        while let Some(c) = chars.next() {
            match c {
                '"' => {
                    self.rest = chars.as_str();
                    return Ok(word);
                }
                '\\' => word.extend(chars.next()),
                _ => word.push(c),
            }
        }
        Err(Problem::new("query-open-quote").number("position", self.position()))
    }
}
