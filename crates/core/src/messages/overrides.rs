//! Checks a tenant's own texts against the messages that they replace.

use std::collections::BTreeSet;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use offerloom_domain::Problem;
use offerloom_domain::configuration::Definition;

use super::catalogue::{self, ENGLISH};

/// The parser recurses into braces and brackets.
const MAX_OPENINGS: usize = 100;

/// Only texts that differ from `before` are checked, so that a message which a release has changed blocks nothing.
pub fn problems(before: &Definition, next: &Definition) -> Vec<Problem> {
    let mut problems = Vec::new();
    for (tag, texts) in &next.messages {
        let is_new =
            |(id, text): &(&String, &String)| before.messages.get(tag).and_then(|old| old.get(*id)) != Some(text);
        for (id, text) in texts.iter().filter(is_new) {
            let problem = ENGLISH.get(id.as_str()).and_then(|original| check(id, text, original).err());
            problems.extend(problem.map(|problem| problem.at(format!("messages.{tag}.{id}"))));
        }
    }
    problems
}

/// A text for neither a message nor a label is harmless, and may be a slip of the pen.
pub fn unused(before: &Definition, next: &Definition) -> Vec<Problem> {
    let of = |definition: &Definition| -> BTreeSet<String> {
        let (labels, ids) = (definition.labels(), definition.messages.values().flat_map(|texts| texts.keys()));
        ids.filter(|id| !labels.contains(id) && !ENGLISH.contains_key(id.as_str())).cloned().collect()
    };
    of(next).difference(&of(before)).map(|id| Problem::new("text-unused").value(id)).collect()
}

fn check(id: &str, text: &str, original: &str) -> Result<(), Problem> {
    let known = references(id, original).unwrap_or_default();
    let own = references(id, text).ok_or_else(|| Problem::new("message-malformed"))?;
    let refuse = |name: &String| {
        Err(Problem::new("message-names-unknown")
            .value(&format!("{{ {name} }}"))
            .number("count", known.len())
            .list("known", &known))
    };
    own.difference(&known).next().map_or(Ok(()), refuse)
}

/// The variables, functions and other messages that a pattern names. None where it is no pattern.
fn references(id: &str, text: &str) -> Option<BTreeSet<String>> {
    let source = Some(catalogue::source(id, text)).filter(|_| text.matches(['{', '(']).count() <= MAX_OPENINGS)?;
    let resource = fluent_syntax::parser::parse(source.as_str()).ok()?;
    let ([Entry::Message(message)], mut names) = (resource.body.as_slice(), BTreeSet::new()) else { return None };
    in_pattern(message.value.as_ref().filter(|_| message.attributes.is_empty())?, &mut names);
    Some(names)
}

fn in_pattern(pattern: &Pattern<&str>, names: &mut BTreeSet<String>) {
    for element in &pattern.elements {
        if let PatternElement::Placeable { expression } = element {
            in_expression(expression, names);
        }
    }
}

fn in_expression(expression: &Expression<&str>, names: &mut BTreeSet<String>) {
    match expression {
        Expression::Inline(inline) => in_inline(inline, names),
        Expression::Select { selector, variants } => {
            in_inline(selector, names);
            variants.iter().for_each(|variant| in_pattern(&variant.value, names));
        }
    }
}

fn in_inline(inline: &InlineExpression<&str>, names: &mut BTreeSet<String>) {
    use InlineExpression::*;
    match inline {
        VariableReference { id } => drop(names.insert(format!("${}", id.name))),
        MessageReference { id, .. } | TermReference { id, .. } => drop(names.insert(id.name.into())),
        FunctionReference { id, arguments } => {
            names.insert(format!("{}()", id.name));
            arguments.positional.iter().for_each(|argument| in_inline(argument, names));
        }
        Placeable { expression } => in_expression(expression, names),
        StringLiteral { .. } | NumberLiteral { .. } => {}
    }
}
