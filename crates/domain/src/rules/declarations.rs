//! What a tenant adds to the standard facts: attributes of its customers, and the triggers of event rules.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::value::FactKind;
use crate::configuration::Configuration;
use crate::validate::check_text;
use crate::{Problem, is_default};

const MAX_DECLARED: usize = 200;
const LABEL_CHARS: usize = 200;
/// An expression would read these as something else.
pub(crate) const RESERVED: [&str; 8] = ["and", "or", "not", "in", "true", "false", "null", "characteristics"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DeclaredFact {
    pub name: String,
    #[serde(default)]
    pub label: String,
    pub kind: FactKind,
    /// The only values of a text or list.
    #[serde(default, skip_serializing_if = "is_default")]
    pub choices: Vec<String>,
    /// The type whose codes a text or list holds.
    #[serde(default, skip_serializing_if = "is_default")]
    pub refers_to: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Trigger {
    pub name: String,
    #[serde(default)]
    pub label: String,
    /// A rule reads them as `event.<name>`.
    #[serde(default)]
    pub facts: Vec<DeclaredFact>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Declarations {
    /// A rule reads them as `customer.<name>`.
    pub attributes: Vec<DeclaredFact>,
    pub triggers: Vec<Trigger>,
}

impl Declarations {
    pub fn trigger(&self, name: &str) -> Result<&Trigger, Problem> {
        let known = self.triggers.iter().map(|trigger| &trigger.name);
        let found = self.triggers.iter().find(|trigger| trigger.name == name);
        found.ok_or_else(|| Problem::new("unknown-trigger").value(name).list("known", known))
    }

    /// These, and those of `others` that have other names.
    pub fn over(mut self, others: &Self) -> Self {
        for fact in &others.attributes {
            self.attributes.extend(self.attributes.iter().all(|own| own.name != fact.name).then(|| fact.clone()));
        }
        for trigger in &others.triggers {
            self.triggers.extend(self.trigger(&trigger.name).is_err().then(|| trigger.clone()));
        }
        self
    }

    pub fn problems(&self, configuration: &Configuration) -> Vec<Problem> {
        let standard = super::vocabulary::STANDARD_ATTRIBUTES;
        let mut problems = check_facts(&self.attributes, &standard, configuration, "attributes");
        let triggers = self.triggers.iter().map(|trigger| (&trigger.name, &trigger.label));
        problems.extend(check_names(triggers.collect(), &[], "triggers"));
        for (index, trigger) in self.triggers.iter().enumerate() {
            problems.extend(check_facts(&trigger.facts, &[], configuration, &format!("triggers[{index}].facts")));
        }
        problems
    }
}

fn check_names(entries: Vec<(&String, &String)>, taken: &[&str], path: &str) -> Vec<Problem> {
    if entries.len() > MAX_DECLARED {
        return vec![Problem::new("not-a-list").number("max", MAX_DECLARED).at(path)];
    }
    let mut problems = Vec::new();
    for (index, (name, label)) in entries.iter().enumerate() {
        let is_well_formed = name.len() <= 60
            && name.starts_with(|c: char| c.is_ascii_lowercase())
            && name.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_');
        let place = |key| format!("{path}[{index}].{key}");
        if !is_well_formed || RESERVED.contains(&name.as_str()) {
            problems.push(Problem::new("bad-declared-name").value(name).at(place("name")));
        } else if taken.contains(&name.as_str()) || entries[..index].iter().any(|(other, _)| other == name) {
            problems.push(Problem::new("repeated").value(name).at(place("name")));
        }
        problems
            .extend(check_text(&label.as_str().into(), LABEL_CHARS).err().map(|problem| problem.at(place("label"))));
    }
    problems
}

fn check_facts(facts: &[DeclaredFact], taken: &[&str], configuration: &Configuration, path: &str) -> Vec<Problem> {
    let mut problems = check_names(facts.iter().map(|fact| (&fact.name, &fact.label)).collect(), taken, path);
    for (index, fact) in facts.iter().enumerate() {
        let lists = usize::from(!fact.choices.is_empty()) + usize::from(fact.refers_to.is_some());
        let mut found = Vec::new();
        if lists > usize::from(matches!(fact.kind, FactKind::Text | FactKind::List)) {
            found.push(Problem::new("choices-unused").at("choices"));
        }
        found.extend(FactKind::List.read(&fact.choices.as_slice().into()).err().map(|problem| problem.at("choices")));
        if let Some(Err(error)) = fact.refers_to.as_ref().map(|name| configuration.object_type(name)) {
            found.extend(error.problems.into_iter().map(|problem| problem.at("refers_to")));
        }
        problems.extend(found.into_iter().map(|problem| problem.within(format!("{path}[{index}]"))));
    }
    problems
}
