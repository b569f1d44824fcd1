//! A condition as groups of tests. It is stored as an expression, and the visual builder reads and writes it as blocks.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::expression::{self, Formula, kleene};
use super::test::{Cell, Operator, Test};
use super::value::{Known, Value, look_up};
use super::vocabulary::Vocabulary;
use crate::Problem;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Junction {
    All,
    Any,
    None,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Leaf {
    pub formula: Formula,
    /// Set where the builder has a line that says the same.
    pub test: Option<Test>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Condition {
    Group(Junction, Vec<Condition>),
    Leaf(Box<Leaf>),
}

/// A test that settled a condition.
#[derive(Clone, Debug)]
pub struct Evidence<'a> {
    pub leaf: &'a Leaf,
    pub holds: bool,
    /// The value of the test's fact.
    pub found: Option<Value>,
}

impl From<Test> for Condition {
    fn from(test: Test) -> Self {
        Self::Leaf(Box::new(Leaf { formula: test.formula(), test: Some(test) }))
    }
}

impl Condition {
    pub(super) fn leaf(formula: Formula, vocabulary: &Vocabulary) -> Self {
        Self::Leaf(Box::new(Leaf { test: Test::of(&formula.term, vocabulary), formula }))
    }

    pub fn holds(&self, known: Known) -> Result<bool, Problem> {
        match self {
            Self::Leaf(leaf) => leaf.formula.term.holds(known),
            Self::Group(junction, members) => {
                let result = kleene(members.iter().map(|member| member.holds(known)), *junction != Junction::All)?;
                Ok(result != (*junction == Junction::None))
            }
        }
    }

    /// Why it comes to `result`.
    pub fn evidence(&self, known: Known, result: bool) -> Vec<Evidence<'_>> {
        match self {
            Self::Leaf(leaf) => {
                let found = leaf.test.as_ref().and_then(|test| look_up(known, &test.fact)).cloned();
                vec![Evidence { leaf, holds: result, found }]
            }
            Self::Group(junction, members) => {
                let telling = result != (*junction == Junction::None);
                let members = members.iter().filter(|member| member.holds(known).is_ok_and(|holds| holds == telling));
                members.flat_map(|member| member.evidence(known, telling)).collect()
            }
        }
    }

    pub fn leaves(&self) -> Vec<&Leaf> {
        match self {
            Self::Leaf(leaf) => vec![leaf],
            Self::Group(_, members) => members.iter().flat_map(Self::leaves).collect(),
        }
    }

    pub fn block(&self) -> Block {
        match self {
            Self::Leaf(leaf) => match &leaf.test {
                Some(test) => Block::Test { fact: test.fact.clone(), op: test.operator, values: test.cell().values },
                None => Block::Expression { expression: leaf.formula.source.clone() },
            },
            Self::Group(junction, members) => {
                let blocks = members.iter().map(Self::block).collect();
                match junction {
                    Junction::All => Block::All { all: blocks },
                    Junction::Any => Block::Any { any: blocks },
                    Junction::None => Block::None { none: blocks },
                }
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged, deny_unknown_fields)]
pub enum Block {
    All {
        all: Vec<Block>,
    },
    Any {
        any: Vec<Block>,
    },
    None {
        none: Vec<Block>,
    },
    Test {
        fact: String,
        op: Operator,
        #[serde(default)]
        values: Vec<String>,
    },
    /// What no line of the builder can say.
    Expression {
        expression: String,
    },
}

impl Block {
    /// Its expression, which is blank where it has no test. Problems are placed as in `all[0].any[1]`.
    pub fn write(&self, vocabulary: &Vocabulary) -> Result<String, Vec<Problem>> {
        self.write_inside(vocabulary, false)
    }

    fn write_inside(&self, vocabulary: &Vocabulary, is_operand: bool) -> Result<String, Vec<Problem>> {
        let enclose = |text: String| if is_operand { format!("({text})") } else { text };
        let (name, members) = match self {
            Self::Test { fact, .. } if fact.is_empty() => return Err(vec![Problem::new("required")]),
            Self::Test { fact, op, values } => {
                let test = Test::read(fact, &Cell { op: *op, values: values.clone() }, vocabulary);
                return test.map(|test| test.formula().source).map_err(|problem| vec![problem]);
            }
            Self::Expression { expression } => {
                expression::read_condition(expression, vocabulary).map_err(|problem| vec![problem])?;
                return Ok(enclose(expression.trim().into()));
            }
            Self::All { all } => ("all", all),
            Self::Any { any } => ("any", any),
            Self::None { none } => ("none", none),
        };
        let (mut operands, mut problems) = (Vec::new(), Vec::new());
        for (index, member) in members.iter().enumerate() {
            match member.write_inside(vocabulary, is_operand || members.len() > 1) {
                Ok(text) => operands.extend((!text.is_empty()).then_some(text)),
                Err(found) => {
                    problems.extend(found.into_iter().map(|problem| problem.within(format!("{name}[{index}]"))))
                }
            }
        }
        let joined = operands.join(if name == "all" { " and " } else { " or " });
        match operands.len() {
            _ if !problems.is_empty() => Err(problems),
            1.. if name == "none" => Ok(format!("not ({joined})")),
            2.. => Ok(enclose(joined)),
            _ => Ok(joined),
        }
    }
}
