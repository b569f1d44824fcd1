//! Runs the parser within limits, and keeps track of where in the text each node stands.

use std::collections::HashMap;

use bumpalo::Bump;
use zen_expression::lexer::{Bracket, ComparisonOperator, Lexer, LexerError, Operator, Token, TokenKind};
use zen_expression::parser::{AstNodeError, Node, Parser, ParserResult};

use crate::Problem;

const MAX_CHARS: usize = 50_000;
const MAX_OPERATORS: usize = 500;
const MAX_NESTING: usize = 12;

/// Byte offsets into the text.
pub type Span = (u32, u32);

pub struct Tree<'a> {
    source: &'a str,
    parsed: &'a ParserResult<'a>,
    /// Whether each bound counts, by where the range starts.
    ranges: HashMap<u32, [bool; 2]>,
}

impl Tree<'_> {
    fn span(&self, node: &Node) -> Span {
        let address = std::ptr::from_ref(node) as usize;
        let found = self.parsed.metadata.as_ref().and_then(|spans| spans.get(&address));
        found.map_or((0, self.source.len() as u32), |metadata| metadata.span)
    }

    pub fn text(&self, node: &Node) -> &str {
        let (start, end) = self.span(node);
        self.source.get(start as usize..end as usize).unwrap_or(self.source)
    }

    /// Set where this list was written as a range, such as `[18..25]`.
    pub fn range(&self, list: &Node) -> Option<[bool; 2]> {
        self.ranges.get(&self.span(list).0).copied()
    }

    pub fn place(&self, problem: Problem, node: &Node) -> Problem {
        placed(problem, self.source, self.span(node))
    }

    pub fn fault(&self, error: &AstNodeError) -> Problem {
        let end = self.source.len() as u32;
        match *error {
            AstNodeError::UnknownBuiltIn { name, span } | AstNodeError::UnknownMethod { name, span } => {
                placed(super::lower::unknown_function(name), self.source, span)
            }
            AstNodeError::InvalidNumber { number, span } => {
                placed(Problem::new("not-a-number").value(number), self.source, span)
            }
            AstNodeError::UnexpectedIdentifier { span, .. }
            | AstNodeError::UnexpectedToken { span, .. }
            | AstNodeError::InvalidBoolean { span, .. }
            | AstNodeError::InvalidProperty { span, .. }
            | AstNodeError::ExpectedProperty { span }
            | AstNodeError::ExpectedLiteral { span }
            | AstNodeError::UnexpectedEnd { span }
            | AstNodeError::Custom { span, .. } => unexpected(self.source, span),
            AstNodeError::MissingToken { .. } => unexpected(self.source, (end, end)),
        }
    }
}

/// `$position` counts characters from 1 for people; `$from` and `$to` count UTF-16 units from 0 for an editor.
fn placed(problem: Problem, source: &str, (start, end): Span) -> Problem {
    let before = |offset: u32| &source[..source.floor_char_boundary(offset as usize)];
    let units = |offset: u32| before(offset).encode_utf16().count();
    let problem = problem.number("position", before(start).chars().count() + 1);
    problem.number("from", units(start)).number("to", units(end.max(start)))
}

fn unexpected(source: &str, (start, end): Span) -> Problem {
    let rest = source.get(start as usize..).unwrap_or_default().trim_start();
    let start = source.len() - rest.len();
    let end = source.ceil_char_boundary((end as usize).max(start + 1));
    let problem = match &source[start..end] {
        "" => Problem::new("expression-ends-early"),
        "AND" | "OR" | "NOT" | "&" | "|" => Problem::new("expression-joiners"),
        found => Problem::new("expression-unexpected").value(found),
    };
    placed(problem, source, (start as u32, end as u32))
}

pub fn parse<T>(source: &str, read: impl FnOnce(&Tree, &Node) -> Result<T, Problem>) -> Result<T, Problem> {
    if source.chars().count() > MAX_CHARS {
        return Err(Problem::new("too-long").number("max", MAX_CHARS));
    }
    let (arena, end) = (Bump::new(), source.len() as u32);
    let mut tokens = Lexer::new().tokenize(&arena, arena.alloc_str(&source.replace('\r', " "))).map_err(|error| {
        let span = match error {
            LexerError::UnexpectedSymbol { span, .. } => span,
            LexerError::UnmatchedSymbol { position, .. } => (position, position),
            LexerError::UnexpectedEof { .. } => (end, end),
        };
        unexpected(source, span)
    })?;
    let ranges = prepare(source, &mut tokens)?;
    let parser = Parser::try_new(&tokens, &arena).map_err(|_| unexpected(source, (0, 0)))?.standard().with_metadata();
    let parsed = parser.parse();
    let tree = Tree { source, parsed: &parsed, ranges };
    if let Some(error) = parsed.root.first_error() {
        return Err(tree.fault(&error));
    }
    if !parsed.is_complete {
        let read_up_to = tree.span(parsed.root).1;
        let next = tokens.iter().find(|token| token.span.0 >= read_up_to);
        return Err(unexpected(source, next.map_or((end, end), |token| token.span)));
    }
    read(&tree, parsed.root)
}

/// Enforces the limits, and turns each range into a list of its two bounds: with a range anywhere in the text, the
/// parser would read every bracket twice, and nested brackets exponentially often.
fn prepare(source: &str, tokens: &mut [Token]) -> Result<HashMap<u32, [bool; 2]>, Problem> {
    use Bracket::{LeftParenthesis, LeftSquareBracket, RightParenthesis, RightSquareBracket};
    use ComparisonOperator::{In, NotIn};
    let (mut ranges, mut open, mut operators) = (HashMap::new(), Vec::<(usize, bool)>::new(), 0);
    for index in 0..tokens.len() {
        let Token { kind, span, value } = tokens[index];
        match kind {
            TokenKind::Bracket(LeftParenthesis | LeftSquareBracket) => open.push((index, false)),
            TokenKind::Bracket(RightParenthesis | RightSquareBracket) => {
                if let Some((start, true)) = open.pop() {
                    ranges.insert(tokens[start].span.0, [tokens[start].value == "[", value == "]"]);
                    tokens[start].kind = TokenKind::Bracket(LeftSquareBracket);
                    tokens[index].kind = TokenKind::Bracket(RightSquareBracket);
                }
                continue;
            }
            TokenKind::Operator(Operator::Range) => {
                let follows_in = |start: usize| {
                    start > 0 && matches!(tokens[start - 1].kind, TokenKind::Operator(Operator::Comparison(In | NotIn)))
                };
                let Some((_, is_range)) = open.last_mut().filter(|(start, taken)| follows_in(*start) && !taken) else {
                    return Err(unexpected(source, span));
                };
                (*is_range, tokens[index].kind) = (true, TokenKind::Operator(Operator::Comma));
            }
            TokenKind::Operator(Operator::Assign) => {
                return Err(placed(Problem::new("expression-one-equals"), source, span));
            }
            TokenKind::Operator(Operator::Semi) | TokenKind::Bracket(_) | TokenKind::TemplateString(_) => {
                return Err(unexpected(source, span));
            }
            TokenKind::Operator(operator) if operator != Operator::Comma => {}
            _ => continue,
        }
        operators += 1;
        if operators > MAX_OPERATORS || open.len() > MAX_NESTING {
            return Err(placed(too_complex(), source, span));
        }
    }
    Ok(ranges)
}

pub fn too_complex() -> Problem {
    Problem::new("expression-too-complex").number("operators", MAX_OPERATORS).number("depth", MAX_NESTING)
}
