//! All that is wrong with a definition. A path names each item of a list, as in `types.product.fields.rank.max`.

mod appearance;
mod model;
mod screens;
mod workflow;

use super::{Configuration, MIN_IDLE_MINUTES};
use crate::Problem;
use crate::money::Currency;
use crate::validate::check_text;

const NAME_BYTES: usize = 40;
/// Every object in JavaScript has it already.
const RESERVED_NAME: &str = "constructor";
const LABEL_CHARS: usize = 200;
const TEXT_CHARS: usize = 2_000;

/// `next` has been tidied.
pub fn problems(before: &Configuration, next: &Configuration) -> Vec<Problem> {
    let mut checker = Checker { before, next, problems: Vec::new() };
    checker.types();
    checker.screens();
    checker.roles();
    checker.lifecycle();
    checker.policies();
    checker.languages();
    checker.theme();
    checker.settings();
    let declared = next.declarations.problems(next).into_iter().map(|problem| problem.within("declarations"));
    checker.problems.into_iter().chain(declared).collect()
}

struct Checker<'a> {
    before: &'a Configuration,
    next: &'a Configuration,
    problems: Vec<Problem>,
}

impl Checker<'_> {
    fn refuse(&mut self, path: &str, problem: Problem) {
        self.problems.push(problem.at(path));
    }

    fn demand(&mut self, holds: bool, path: &str, code: &'static str) {
        self.problems.extend((!holds).then(|| Problem::new(code).at(path)));
    }

    fn at_most(&mut self, path: &str, count: usize, max: usize) {
        self.problems.extend((count > max).then(|| Problem::new("not-a-list").number("max", max).at(path)));
    }

    fn distinct<'n>(&mut self, path: &str, names: impl IntoIterator<Item = &'n String>) {
        let mut seen = std::collections::HashSet::new();
        for name in names.into_iter().filter(|name| !seen.insert(name.to_lowercase())) {
            self.refuse(&format!("{path}.{name}"), Problem::new("repeated").value(name));
        }
    }

    /// They become keys in JSON, words in queries and rules, and parts of column names.
    fn names<'n>(&mut self, path: &str, names: impl IntoIterator<Item = &'n String> + Clone) {
        for name in names.clone() {
            let is_well_formed = name.len() <= NAME_BYTES
                && name.starts_with(|c: char| c.is_ascii_lowercase())
                && name.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_');
            if !is_well_formed {
                self.refuse(
                    &format!("{path}.{name}.name"),
                    Problem::new("bad-name").value(name).number("max", NAME_BYTES),
                );
            } else if name == RESERVED_NAME {
                self.refuse(&format!("{path}.{name}.name"), Problem::new("name-reserved").value(name));
            }
        }
        self.distinct(path, names);
    }

    fn text<'t>(&mut self, path: &str, texts: impl IntoIterator<Item = &'t String>, max_chars: usize) {
        for text in texts {
            self.problems.extend(check_text(&text.as_str().into(), max_chars).err().map(|problem| problem.at(path)));
        }
    }

    fn label<'t>(&mut self, path: &str, labels: impl IntoIterator<Item = &'t String>) {
        for label in labels {
            self.demand(!label.trim().is_empty(), path, "required");
            self.text(path, [label], LABEL_CHARS);
        }
    }

    fn among<'v>(&mut self, path: &str, values: impl IntoIterator<Item = &'v String>, known: &[&str]) {
        for value in values.into_iter().filter(|value| !known.contains(&value.as_str())) {
            self.refuse(&format!("{path}.{value}"), Problem::new("unknown-choice").value(value).list("choices", known));
        }
    }

    fn settings(&mut self) {
        let settings = &self.next.settings;
        if let Err(problem) = Currency::parse(&settings.default_currency) {
            self.refuse("settings.default_currency", problem);
        }
        if settings.idle_minutes < MIN_IDLE_MINUTES {
            self.refuse("settings.idle_minutes", Problem::new("below-minimum").text("min", MIN_IDLE_MINUTES));
        }
    }
}

fn type_names(configuration: &Configuration) -> Vec<&str> {
    configuration.types.iter().map(|object_type| object_type.name.as_str()).collect()
}

fn role_names(configuration: &Configuration) -> Vec<&str> {
    configuration.roles.iter().map(|role| role.name.as_str()).collect()
}
