//! Turns the parser's tree into terms, checking every name and type on the way.

use zen_expression::lexer::{ArithmeticOperator as Arithmetic, ComparisonOperator as Comparison};
use zen_expression::lexer::{LogicalOperator as Logical, Operator};
use zen_expression::parser::Node;

use super::syntax::{self, Tree};
use super::{Formula, Function, Term};
use crate::Problem;
use crate::rules::condition::{Condition, Junction};
use crate::rules::value::FactKind::{self, Boolean, Date, List, Number, Text};
use crate::rules::value::{CHARACTERISTIC, Value};
use crate::rules::vocabulary::Vocabulary;

/// Bounds the stack, which a long chain such as `1 + 1 + …` would otherwise exhaust.
const MAX_DEPTH: usize = 48;
/// These would read the clock, or depend on chance.
const UNREPEATABLE: [&str; 6] = ["rand", "now", "today", "isToday", "isYesterday", "isTomorrow"];

/// Each name with what it takes and gives. `contains` also takes a list, and `len` a text.
const SIGNATURES: [(&str, Function, &[FactKind], FactKind); 15] = [
    ("len", Function::Length, &[List], Number),
    ("contains", Function::Contains, &[Text, Text], Boolean),
    ("startsWith", Function::StartsWith, &[Text, Text], Boolean),
    ("endsWith", Function::EndsWith, &[Text, Text], Boolean),
    ("abs", Function::Abs, &[Number], Number),
    ("floor", Function::Floor, &[Number], Number),
    ("ceil", Function::Ceil, &[Number], Number),
    ("round", Function::Round, &[Number], Number),
    ("min", Function::Min, &[Number, Number], Number),
    ("max", Function::Max, &[Number, Number], Number),
    ("number", Function::Number, &[Text], Number),
    ("year", Function::Year, &[Date], Number),
    ("month", Function::Month, &[Date], Number),
    ("day", Function::Day, &[Date], Number),
    ("weekday", Function::Weekday, &[Date], Number),
];

/// What an editor offers, each as an example.
pub const FUNCTIONS: [&str; 19] = [
    "len(list)",
    "contains(text, part)",
    "startsWith(text, start)",
    "endsWith(text, end)",
    "some(list, # in [])",
    "all([], # in list)",
    "none(list, # in [])",
    "count(list, # in [])",
    "abs(number)",
    "floor(number)",
    "ceil(number)",
    "round(number)",
    "min(number, number)",
    "max(number, number)",
    "number(text)",
    "date.year()",
    "date.month()",
    "date.day()",
    "date.weekday()",
];

pub fn unknown_function(name: &str) -> Problem {
    if UNREPEATABLE.contains(&name) {
        return Problem::new("expression-unrepeatable");
    }
    let names = FUNCTIONS.iter().filter_map(|example| example.split('(').next());
    Problem::new("expression-unknown-function").value(name).list("known", names)
}

type Typed = (Term, FactKind);

pub struct Lowering<'a> {
    pub tree: &'a Tree<'a>,
    pub vocabulary: &'a Vocabulary,
}

fn bare<'n>(mut node: &'n Node<'n>) -> &'n Node<'n> {
    while let Node::Parenthesized(inner) = node {
        node = inner;
    }
    node
}

/// The operands of `a and b and c`, which the parser nests to the left.
fn chain<'n>(mut node: &'n Node<'n>, joiner: Operator) -> Vec<&'n Node<'n>> {
    let mut operands = Vec::new();
    while let Node::Binary { left, operator, right } = node
        && *operator == joiner
    {
        operands.push(*right);
        node = left;
    }
    operands.push(node);
    operands.reverse();
    operands
}

fn call<const N: usize>(function: Function, arguments: [Term; N]) -> Term {
    Term::Call(function, arguments.into())
}

impl Lowering<'_> {
    pub fn condition(&self, node: &Node) -> Result<Condition, Problem> {
        let group = |junction, nodes: Vec<&Node>| {
            Ok(Condition::Group(
                junction,
                nodes.into_iter().map(|node| self.condition(node)).collect::<Result<_, _>>()?,
            ))
        };
        match bare(node) {
            node @ Node::Binary { operator: joiner @ Operator::Logical(Logical::And), .. } => {
                group(Junction::All, chain(node, *joiner))
            }
            node @ Node::Binary { operator: joiner @ Operator::Logical(Logical::Or), .. } => {
                group(Junction::Any, chain(node, *joiner))
            }
            Node::Unary { operator: Operator::Logical(Logical::Not), node } if !matches!(node, Node::Unary { .. }) => {
                group(Junction::None, chain(bare(node), Operator::Logical(Logical::Or)))
            }
            node => {
                let formula = Formula { source: self.tree.text(node).into(), term: self.of_kind(node, Boolean)? };
                Ok(Condition::leaf(formula, self.vocabulary))
            }
        }
    }

    pub fn of_kind(&self, node: &Node, wanted: FactKind) -> Result<Term, Problem> {
        self.expect(node, wanted, 0)
    }

    fn expect(&self, node: &Node, wanted: FactKind, depth: usize) -> Result<Term, Problem> {
        self.convert(self.lower(node, depth)?, wanted, node)
    }

    /// A date is written as text, and a characteristic is text that may be a number.
    fn convert(&self, (term, found): Typed, wanted: FactKind, node: &Node) -> Result<Term, Problem> {
        let converted = match (term, wanted) {
            (term, _) if found == wanted => Ok(term),
            (Term::Value(Value::Text(text)), Date) => Date.read(&text.into()).map(Term::Value),
            (Term::Fact(name), Number) if name.contains(CHARACTERISTIC) => {
                Ok(call(Function::Number, [Term::Fact(name)]))
            }
            _ => Err(Problem::new("expression-wrong-type")
                .value(self.tree.text(node))
                .label("found", found.label())
                .label("wanted", wanted.label())),
        };
        converted.map_err(|problem| self.tree.place(problem, node))
    }

    /// Two operands of one kind. Text gives way, since it alone converts.
    fn pair(&self, left: &Node, right: &Node, depth: usize) -> Result<([Term; 2], FactKind), Problem> {
        let (one, other) = (self.lower(left, depth)?, self.lower(right, depth)?);
        let converts =
            |(term, kind): &Typed| *kind == Text && !matches!(term, Term::Fact(name) if !name.contains(CHARACTERISTIC));
        let kind = if converts(&one) { other.1 } else { one.1 };
        Ok(([self.convert(one, kind, left)?, self.convert(other, kind, right)?], kind))
    }

    /// Where one side is a fact with choices, the other has to name them.
    fn check_choices(&self, terms: &[Term], node: &Node) -> Result<(), Problem> {
        let named = terms.iter().filter_map(|term| if let Term::Fact(name) = term { Some(name) } else { None });
        for fact in named.filter_map(|name| self.vocabulary.find(name).ok()) {
            let listed = terms.iter().flat_map(|term| match term {
                Term::Call(Function::List, items) => items.as_slice(),
                term => std::slice::from_ref(term),
            });
            for value in listed.filter_map(|term| if let Term::Value(value) = term { Some(value) } else { None }) {
                fact.check_choice(value).map_err(|problem| self.tree.place(problem, node))?;
            }
        }
        Ok(())
    }

    fn refuse<T>(&self, problem: Problem, node: &Node) -> Result<T, Problem> {
        Err(self.tree.place(problem, node))
    }

    fn unsupported<T>(&self, node: &Node) -> Result<T, Problem> {
        self.refuse(Problem::new("expression-unsupported").value(self.tree.text(node)), node)
    }

    fn lower(&self, node: &Node, depth: usize) -> Result<Typed, Problem> {
        let (node, depth) = (bare(node), depth + 1);
        if depth > MAX_DEPTH {
            return self.refuse(syntax::too_complex(), node);
        }
        Ok(match *node {
            Node::Bool(yes) => (Term::Value(Value::Boolean(yes)), Boolean),
            Node::Number(number) => (Term::Value(Value::Number(number)), Number),
            Node::String(text) => (Term::Value(Value::text(text)), Text),
            Node::Identifier(_) | Node::Member { .. } => {
                let name = self.name(node, depth)?;
                let fact = self.vocabulary.find(&name).map_err(|problem| self.tree.place(problem, node))?;
                (Term::Fact(name), fact.kind)
            }
            Node::Array(items) if self.tree.range(node).is_none() => (self.list(items, Text, depth)?, List),
            Node::Unary { operator: Operator::Logical(_), node } => {
                (self.expect(node, Boolean, depth)?.negated(), Boolean)
            }
            Node::Unary { operator, node } => match (self.expect(node, Number, depth)?, operator) {
                (term, Operator::Arithmetic(Arithmetic::Add)) => (term, Number),
                (Term::Value(Value::Number(number)), _) => (Term::Value(Value::Number(-number)), Number),
                (term, _) => (call(Function::Subtract, [Term::Value(Value::Number(0.into())), term]), Number),
            },
            Node::Conditional { condition, on_true, on_false } => {
                let ([yes, no], kind) = self.pair(on_true, on_false, depth)?;
                (call(Function::If, [self.expect(condition, Boolean, depth)?, yes, no]), kind)
            }
            Node::Binary { left, operator: Operator::Logical(Logical::NullishCoalescing), right } => {
                let (terms, kind) = self.pair(left, right, depth)?;
                (call(Function::OrElse, terms), kind)
            }
            Node::Binary { operator: joiner @ Operator::Logical(logical), .. } => {
                let terms = chain(node, joiner).into_iter().map(|operand| self.expect(operand, Boolean, depth));
                let function = if logical == Logical::And { Function::All } else { Function::Any };
                (Term::Call(function, terms.collect::<Result<_, _>>()?), Boolean)
            }
            Node::Binary { left, operator: Operator::Comparison(comparison), right } => {
                (self.comparison(left, comparison, right, depth)?, Boolean)
            }
            Node::Binary { left, operator: Operator::Arithmetic(sign), right } => {
                self.arithmetic(node, left, sign, right, depth)?
            }
            Node::FunctionCall { ref kind, arguments } => self.function(node, &kind.to_string(), arguments, depth)?,
            Node::MethodCall { ref kind, this, arguments } => {
                self.function(node, &kind.to_string(), &[&[this], arguments].concat(), depth)?
            }
            _ => return self.unsupported(node),
        })
    }

    fn name(&self, node: &Node, depth: usize) -> Result<String, Problem> {
        match node {
            Node::Identifier(name) => Ok((*name).into()),
            Node::Member { node: owner, property } if depth < MAX_DEPTH => match self.lower(property, depth)?.0 {
                Term::Value(Value::Text(own)) => Ok(format!("{}.{own}", self.name(owner, depth + 1)?)),
                _ => self.unsupported(node),
            },
            _ => self.unsupported(node),
        }
    }

    fn list(&self, items: &[&Node], kind: FactKind, depth: usize) -> Result<Term, Problem> {
        Ok(Term::Call(
            Function::List,
            items.iter().map(|item| self.expect(item, kind, depth)).collect::<Result<_, _>>()?,
        ))
    }

    fn comparison(&self, left: &Node, comparison: Comparison, right: &Node, depth: usize) -> Result<Term, Problem> {
        let function = match comparison {
            Comparison::In => return self.membership(left, bare(right), depth),
            Comparison::NotIn => return Ok(self.membership(left, bare(right), depth)?.negated()),
            Comparison::Equal | Comparison::NotEqual => Function::Equal,
            Comparison::LessThan => Function::Less,
            Comparison::LessThanOrEqual => Function::AtMost,
            Comparison::GreaterThan => Function::Greater,
            Comparison::GreaterThanOrEqual => Function::AtLeast,
        };
        if matches!(
            left,
            Node::Unary { operator: Operator::Logical(_), .. } | Node::Binary { operator: Operator::Comparison(_), .. }
        ) {
            return self.refuse(Problem::new("expression-needs-brackets"), left);
        }
        let is_negated = comparison == Comparison::NotEqual;
        if let ((Node::Null, other) | (other, Node::Null), Function::Equal) = ((left, right), function) {
            let given = call(Function::Given, [self.lower(other, depth)?.0]);
            return Ok(if is_negated { given } else { given.negated() });
        }
        let (terms, kind) = self.pair(left, right, depth)?;
        if kind == List || function != Function::Equal && !matches!(kind, Number | Date) {
            return self.refuse(Problem::new("expression-not-comparable").label("found", kind.label()), left);
        }
        self.check_choices(&terms, right)?;
        Ok(if is_negated { call(function, terms).negated() } else { call(function, terms) })
    }

    fn membership(&self, item: &Node, list: &Node, depth: usize) -> Result<Term, Problem> {
        let terms = match (list, self.tree.range(list)) {
            (Node::Array([low, high]), Some(bounds)) => {
                let ([value, start], kind) = self.pair(item, low, depth)?;
                if !matches!(kind, Number | Date) {
                    return self.refuse(Problem::new("expression-not-comparable").label("found", kind.label()), item);
                }
                return Ok(call(Function::Within(bounds), [value, start, self.expect(high, kind, depth)?]));
            }
            (Node::Array(items), None) => {
                let (term, kind) = self.lower(item, depth)?;
                let is_numeric = kind == Text && matches!(items.first(), Some(Node::Number(_)));
                let is_characteristic = matches!(&term, Term::Fact(name) if name.contains(CHARACTERISTIC));
                let wanted = if is_numeric && is_characteristic {
                    Number
                } else if kind == List {
                    Text
                } else {
                    kind
                };
                [self.convert((term, kind), wanted, item)?, self.list(items, wanted, depth)?]
            }
            _ => [self.expect(item, Text, depth)?, self.expect(list, List, depth)?],
        };
        self.check_choices(&terms, if matches!(list, Node::Array(_)) { list } else { item })?;
        Ok(call(Function::In, terms))
    }

    fn arithmetic(
        &self,
        node: &Node,
        left: &Node,
        sign: Arithmetic,
        right: &Node,
        depth: usize,
    ) -> Result<Typed, Problem> {
        let function = match sign {
            Arithmetic::Add => Function::Add,
            Arithmetic::Subtract => Function::Subtract,
            Arithmetic::Multiply => Function::Multiply,
            Arithmetic::Divide => Function::Divide,
            Arithmetic::Modulus => Function::Remainder,
            Arithmetic::Power => return self.unsupported(node),
        };
        if let Some(pieces) = (function == Function::Add).then(|| text_pieces(node)).flatten() {
            return Ok((Term::Value(Value::Text(pieces)), Text));
        }
        let (one, other) = (self.lower(left, depth)?, self.lower(right, depth)?);
        // Days are added to a date, and lie between two.
        let (first, second, result) = match (function, one.1, other.1) {
            (Function::Subtract, Date, Date | Text) | (Function::Subtract, Text, Date) => (Date, Date, Number),
            (Function::Add | Function::Subtract, Date, _) => (Date, Number, Date),
            _ => (Number, Number, Number),
        };
        Ok((call(function, [self.convert(one, first, left)?, self.convert(other, second, right)?]), result))
    }

    fn function(&self, node: &Node, name: &str, arguments: &[&Node], depth: usize) -> Result<Typed, Problem> {
        let (name, arguments) = match (name, arguments) {
            ("d" | "date", []) => return self.refuse(Problem::new("expression-unrepeatable"), node),
            ("d" | "date", [day]) => return Ok((self.expect(day, Date, depth)?, Date)),
            ("some" | "all" | "none" | "count", [list, Node::Closure { body, alias: None }]) => {
                return self.among(name, list, bare(body), depth);
            }
            ("min" | "max", [Node::Array(items)]) => (name, *items),
            other => other,
        };
        let Some(&(_, function, wanted, result)) = SIGNATURES.iter().find(|signature| signature.0 == name) else {
            return self.refuse(unknown_function(name), node);
        };
        if arguments.len() != wanted.len() {
            return self.refuse(Problem::new("expression-arguments").value(name).number("count", wanted.len()), node);
        }
        let mut typed = arguments.iter().map(|argument| self.lower(argument, depth)).collect::<Result<Vec<_>, _>>()?;
        match (function, typed[0].1) {
            (Function::Length, Text) => return Ok((call(function, [typed.remove(0).0]), result)),
            (Function::Contains, List) => {
                let terms = [self.convert(typed.remove(1), Text, arguments[1])?, typed.remove(0).0];
                self.check_choices(&terms, arguments[1])?;
                return Ok((call(Function::In, terms), result));
            }
            _ => {}
        }
        let terms =
            typed.into_iter().zip(wanted).zip(arguments).map(|((term, kind), at)| self.convert(term, *kind, at));
        Ok((Term::Call(function, terms.collect::<Result<_, _>>()?), result))
    }

    /// The only closures are `# in list` and `# == text`, so nothing can nest one loop in another.
    fn among(&self, name: &str, list: &Node, body: &Node, depth: usize) -> Result<Typed, Problem> {
        let pool = match body {
            Node::Binary { left: Node::Pointer, operator: Operator::Comparison(Comparison::In), right } => {
                self.expect(right, List, depth)?
            }
            Node::Binary { left: Node::Pointer, operator: Operator::Comparison(Comparison::Equal), right } => {
                self.list(&[right], Text, depth)?
            }
            _ => return self.unsupported(body),
        };
        let terms = [self.expect(list, List, depth)?, pool];
        self.check_choices(&terms, body)?;
        Ok(match name {
            "some" => (call(Function::Some, terms), Boolean),
            "none" => (call(Function::Some, terms).negated(), Boolean),
            "all" => (call(Function::Every, terms), Boolean),
            _ => (call(Function::Count, terms), Number),
        })
    }
}

fn text_pieces(sum: &Node) -> Option<String> {
    let pieces = chain(sum, Operator::Arithmetic(Arithmetic::Add)).into_iter();
    pieces.map(|piece| if let Node::String(text) = piece { Some(*text) } else { None }).collect()
}
