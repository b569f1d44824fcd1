//! Whether conditions can hold together. Each fact is tried at the values that the tests name, and once between and
//! beyond them, which covers every case. What no test can say counts as free to be true or false.

use std::collections::HashMap;

use rust_decimal::Decimal;

use super::condition::{Condition, Junction, Leaf};
use super::test::{Operator, Test};
use super::value::{FactKind, Facts, Value};
use super::vocabulary::{Fact, Vocabulary};
use crate::text;

/// The search can take exponential time, so it gives up after visiting this many nodes.
const STEPS: usize = 5_000_000;
const MAX_BRANCHES: usize = 400;

/// One bit for each value of a variable.
type Mask = Vec<u64>;

#[derive(Clone, Debug)]
pub enum Claim {
    Fixed(bool),
    /// An index into the atoms, and whether it is to hold.
    Atom(usize, bool),
    All(Vec<Claim>),
    Any(Vec<Claim>),
}

impl Claim {
    pub fn negated(&self) -> Self {
        match self {
            Self::Fixed(holds) => Self::Fixed(!holds),
            Self::Atom(index, holds) => Self::Atom(*index, !holds),
            Self::All(claims) => Self::Any(claims.iter().map(Self::negated).collect()),
            Self::Any(claims) => Self::All(claims.iter().map(Self::negated).collect()),
        }
    }

    fn first_atom(&self) -> Option<(usize, bool)> {
        match self {
            Self::Fixed(_) => None,
            Self::Atom(index, holds) => Some((*index, *holds)),
            Self::All(claims) | Self::Any(claims) => {
                claims.iter().find(|claim| matches!(claim, Self::Atom(..))).or(claims.first())?.first_atom()
            }
        }
    }
}

pub struct Solver<'a> {
    vocabulary: &'a Vocabulary,
    /// The values to try, for each fact that is no list.
    samples: HashMap<String, Vec<Value>>,
    variables: HashMap<String, usize>,
    /// The values that each variable can still take.
    domains: Vec<Mask>,
    /// A variable, and the values at which the atom holds.
    atoms: Vec<(usize, Mask)>,
    steps_left: usize,
    /// Some search was given up.
    pub gave_up: bool,
}

fn mask(bits: impl Iterator<Item = bool>) -> Mask {
    let bits: Vec<bool> = bits.collect();
    bits.chunks(64).map(|word| word.iter().rev().fold(0, |mask, bit| mask << 1 | u64::from(*bit))).collect()
}

/// The leaf's test, if trying values settles it.
pub fn plain_test(leaf: &Leaf) -> Option<&Test> {
    leaf.test.as_ref().filter(|test| {
        let is_text_as_number = test.operator.is_ordering() && test.fact.contains(super::value::CHARACTERISTIC);
        !is_text_as_number && !matches!(test.operator, Operator::Contains | Operator::StartsWith)
    })
}

fn samples(fact: &Fact, tests: &[&Test]) -> Vec<Value> {
    let named = tests.iter().flat_map(|test| &test.values);
    let mut values: Vec<Value> = match fact.kind {
        FactKind::Boolean => vec![Value::Boolean(true), Value::Boolean(false)],
        FactKind::Number => {
            let named = named.filter_map(|value| if let Value::Number(number) = value { Some(*number) } else { None });
            let mut points: Vec<Decimal> = named.chain([Decimal::ZERO]).collect();
            points.sort();
            let between = points.windows(2).map(|pair| pair[0] / Decimal::TWO + pair[1] / Decimal::TWO);
            let around = |point: &Decimal| {
                [point.ceil().saturating_sub(1.into()), *point, point.floor().saturating_add(1.into())]
            };
            let mut numbers: Vec<Decimal> = points.iter().flat_map(around).chain(between).collect();
            numbers.retain(|number| !fact.is_count || number.is_integer() && *number >= Decimal::ZERO);
            numbers.sort();
            numbers.dedup();
            numbers.into_iter().map(Value::Number).collect()
        }
        FactKind::Date => {
            let named = named.filter_map(|value| if let Value::Date(date) = value { Some(*date) } else { None });
            let around =
                named.chain([Default::default()]).flat_map(|date| [date.yesterday(), Ok(date), date.tomorrow()]);
            around.flatten().map(Value::Date).collect()
        }
        _ if !fact.choices.is_empty() => fact.choices.iter().map(|choice| Value::text(&choice.value)).collect(),
        // No test can name a text with this character.
        _ => named.cloned().chain([Value::text("\0")]).collect(),
    };
    if fact.can_be_empty || tests.iter().any(|test| test.operator.value_count() == Some(0)) {
        values.push(Value::Empty);
    }
    values
}

impl<'a> Solver<'a> {
    /// `leaves` are those of every condition that it will be asked about.
    pub fn new(vocabulary: &'a Vocabulary, leaves: &[&Leaf]) -> Self {
        let mut tests: HashMap<String, Vec<&Test>> = HashMap::new();
        for test in leaves.iter().copied().filter_map(plain_test) {
            tests.entry(text::fold(&test.fact)).or_default().push(test);
        }
        let sample =
            |(name, tests): (String, Vec<&Test>)| Some((name, samples(vocabulary.find(&tests[0].fact).ok()?, &tests)));
        let (samples, variables) = (tests.into_iter().filter_map(sample).collect(), HashMap::new());
        Self { vocabulary, samples, variables, domains: vec![], atoms: vec![], steps_left: STEPS, gave_up: false }
    }

    pub fn claim(&mut self, condition: &Condition) -> Claim {
        match condition {
            Condition::Leaf(leaf) => self.leaf(leaf),
            Condition::Group(junction, members) => {
                let claims = members.iter().map(|member| self.claim(member)).collect();
                match junction {
                    Junction::All => Claim::All(claims),
                    Junction::Any => Claim::Any(claims),
                    Junction::None => Claim::Any(claims).negated(),
                }
            }
        }
    }

    fn atom(&mut self, name: String, holds: Vec<bool>) -> Claim {
        let variable = *self.variables.entry(name).or_insert_with(|| {
            self.domains.push(mask(holds.iter().map(|_| true)));
            self.domains.len() - 1
        });
        self.atoms.push((variable, mask(holds.into_iter())));
        Claim::Atom(self.atoms.len() - 1, true)
    }

    fn leaf(&mut self, leaf: &Leaf) -> Claim {
        let term = &leaf.formula.term;
        let Some(test) = plain_test(leaf) else {
            let fixed = term.facts().next().is_none().then(|| term.holds(&[]).ok()).flatten();
            return fixed.map_or_else(|| self.atom(format!("{term:?}"), vec![true, false]), Claim::Fixed);
        };
        let name = text::fold(&test.fact);
        if self.vocabulary.find(&test.fact).is_ok_and(|fact| fact.kind == FactKind::List) {
            let has = |item: &Value| self.atom(format!("{name} {}", text::fold(&item.to_string())), vec![true, false]);
            let items = test.values.iter().map(has).collect();
            return match test.operator {
                Operator::IncludesAll => Claim::All(items),
                Operator::IncludesNone => Claim::Any(items).negated(),
                _ => Claim::Any(items),
            };
        }
        let mut facts = Facts::default();
        let holds = self.samples.get(&name).into_iter().flatten().map(|value| {
            facts.set(&test.fact, value.clone());
            term.holds(&[&facts]).unwrap_or(false)
        });
        let holds = holds.collect();
        self.atom(name, holds)
    }

    /// A quick test that settles most pairs of a table's rows: two of their own atoms leave a variable no value.
    pub fn are_plainly_apart(&self, one: &Claim, other: &Claim) -> bool {
        let (Claim::All(own), Claim::All(others)) = (one, other) else { return false };
        own.iter().any(|claim| {
            others.iter().any(|rival| match (claim, rival) {
                (Claim::Atom(a, true), Claim::Atom(b, true)) if self.atoms[*a].0 == self.atoms[*b].0 => {
                    self.atoms[*a].1.iter().zip(&self.atoms[*b].1).all(|(a, b)| a & b == 0)
                }
                _ => false,
            })
        })
    }

    /// None where the search was given up.
    pub fn can_hold(&mut self, claims: &[&Claim]) -> Option<bool> {
        let rest = self.join(claims.iter().copied(), false);
        let answer = self.search(&rest, 0);
        self.gave_up |= answer.is_none();
        answer
    }

    fn narrowed(&self, atom: usize, holds: bool) -> impl Iterator<Item = u64> {
        let (variable, mask) = &self.atoms[atom];
        self.domains[*variable].iter().zip(mask).map(move |(domain, mask)| domain & if holds { *mask } else { !mask })
    }

    fn search(&mut self, claim: &Claim, depth: usize) -> Option<bool> {
        let Some((atom, wanted)) = claim.first_atom() else { return Some(matches!(claim, Claim::Fixed(true))) };
        if self.steps_left == 0 || depth > MAX_BRANCHES {
            return None;
        }
        let variable = self.atoms[atom].0;
        for holds in [wanted, !wanted] {
            let narrowed = self.narrowed(atom, holds).collect();
            let before = std::mem::replace(&mut self.domains[variable], narrowed);
            let rest = self.simplify(claim);
            let answer = self.search(&rest, depth + 1);
            self.domains[variable] = before;
            if answer != Some(false) {
                return answer;
            }
        }
        Some(false)
    }

    /// What is left of a claim within the present domains.
    fn simplify(&mut self, claim: &Claim) -> Claim {
        self.steps_left = self.steps_left.saturating_sub(1);
        match claim {
            Claim::Atom(atom, holds) if self.narrowed(*atom, *holds).all(|word| word == 0) => Claim::Fixed(false),
            Claim::Atom(atom, holds) if self.narrowed(*atom, !holds).all(|word| word == 0) => Claim::Fixed(true),
            Claim::All(claims) => self.join(claims.iter(), false),
            Claim::Any(claims) => self.join(claims.iter(), true),
            open => open.clone(),
        }
    }

    fn join<'c>(&mut self, claims: impl Iterator<Item = &'c Claim>, decisive: bool) -> Claim {
        let mut open = Vec::new();
        for claim in claims {
            match (self.simplify(claim), decisive) {
                (Claim::Fixed(holds), _) if holds == decisive => return Claim::Fixed(decisive),
                (Claim::Fixed(_), _) => {}
                (Claim::All(inner), false) | (Claim::Any(inner), true) => open.extend(inner),
                (rest, _) => open.push(rest),
            }
        }
        match open.len() {
            0 => Claim::Fixed(!decisive),
            1 => open.remove(0),
            _ if decisive => Claim::Any(open),
            _ => Claim::All(open),
        }
    }
}
