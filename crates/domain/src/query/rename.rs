//! Rewrites a query that was written for an older model.

use super::syntax::{self, Condition, Expression};

/// `rename` changes a condition's path and value in place. A query that cannot be read comes back as it is.
pub fn rename_paths(query: &str, rename: &dyn Fn(&mut Vec<String>, &mut Option<String>)) -> String {
    let mut conditions = Vec::new();
    syntax::parse(query).into_iter().for_each(|expression| collect(expression, &mut conditions));
    let mut rewritten = query.to_owned();
    for Condition { path, value, spans: [path_span, value_span], .. } in conditions.into_iter().rev() {
        let (mut new_path, mut new_value) = (path.clone(), value.clone());
        rename(&mut new_path, &mut new_value);
        if let Some(text) = new_value.as_ref().filter(|_| new_value != value) {
            rewritten.replace_range(value_span, &quoted(text));
        }
        if new_path != path {
            rewritten.replace_range(path_span, &Vec::from_iter(new_path.iter().map(|name| quoted(name))).join("."));
        }
    }
    rewritten
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

fn collect(expression: Expression, conditions: &mut Vec<Condition>) {
    match expression {
        Expression::All(items) | Expression::Any(items) => items.into_iter().for_each(|item| collect(item, conditions)),
        Expression::Not(inner) => collect(*inner, conditions),
        Expression::Condition(condition) => conditions.push(condition),
        Expression::Text(_) => {}
    }
}
