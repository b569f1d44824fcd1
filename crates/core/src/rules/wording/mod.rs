//! Rules in plain language. Every surface shows these sentences, so the builder, the trace and a review agree.

mod outcomes;
mod whole;

use std::rc::Rc;

use offerloom_domain::Problem;
use offerloom_domain::problem::Arg;
use offerloom_domain::rules::condition::{Condition, Evidence, Junction, Leaf};
use offerloom_domain::rules::value::{CHARACTERISTIC, FactKind, Value};
use offerloom_domain::rules::vocabulary::{Fact, Vocabulary};
use offerloom_domain::rules::{Rule, RuleKind};
use rust_decimal::Decimal;

use super::shelf::Shelf;
use crate::Voice;
pub use whole::in_words;

pub struct Wording<'a> {
    shelf: &'a Shelf<'a>,
    language: Voice<'a>,
    vocabulary: Rc<Vocabulary>,
}

impl<'a> Wording<'a> {
    pub fn new(shelf: &'a Shelf<'a>, kind: RuleKind, trigger: Option<&str>) -> Self {
        Self { shelf, language: shelf.context.language, vocabulary: shelf.vocabulary(kind, trigger) }
    }

    pub fn of(shelf: &'a Shelf<'a>, rule: &Rule) -> Self {
        Self::new(shelf, rule.kind, rule.trigger())
    }

    fn say<const N: usize>(&self, id: &str, args: [(&'static str, &str); N]) -> String {
        self.language.format(id, args.map(|(name, text)| (name, Arg::Text(text.into()))))
    }

    /// `a, b and c`, with the last joint from the message `id`.
    fn list(&self, id: &str, mut items: Vec<String>) -> String {
        let last = items.pop().unwrap_or_default();
        if items.is_empty() {
            last
        } else {
            self.say(id, [("a", &items.join(&self.language.text("say-comma"))), ("b", &last)])
        }
    }

    fn chain(&self, id: &str, items: impl Iterator<Item = String>) -> String {
        items.reduce(|a, b| self.say(id, [("a", &a), ("b", &b)])).unwrap_or_default()
    }

    fn number(&self, number: Decimal) -> String {
        number.to_string().replace('.', &self.language.text("say-decimal-mark"))
    }

    /// A fact's name, to stand by itself.
    pub fn title(&self, name: &str) -> String {
        let Ok(fact) = self.vocabulary.find(name) else { return name.into() };
        let label = match name.split_once(CHARACTERISTIC) {
            Some((_, own)) => self.say("say-quoted", [("text", own)]),
            None => self.language.text(&fact.label),
        };
        title(self.language, fact, &label)
    }

    /// The same inside a sentence, where English starts it with a small letter unless it is an abbreviation.
    fn fact(&self, name: &str) -> String {
        let title = self.title(name);
        let mut letters = title.chars();
        match (letters.next(), self.language.text("say-names-inside") == "small") {
            (Some(first), true) if !letters.as_str().starts_with(char::is_uppercase) => {
                first.to_lowercase().chain(letters).collect()
            }
            _ => title,
        }
    }

    fn value(&self, fact: Option<&Fact>, value: &Value) -> String {
        match value {
            Value::List(items) if !items.is_empty() => {
                self.list("say-and", items.iter().map(|v| self.value(fact, v)).collect())
            }
            Value::Empty | Value::List(_) => self.language.text("say-nothing"),
            Value::Boolean(yes) => self.language.text(if *yes { "say-yes" } else { "say-no" }),
            Value::Number(number) => self.measure(*number, fact.and_then(|fact| fact.unit.as_deref())),
            Value::Date(date) => self.language.date(*date),
            Value::Text(_) | Value::Code(_) => {
                let choice = fact.and_then(|fact| fact.choices.iter().find(|choice| value.is_called(&choice.value)));
                let text = match choice {
                    Some(choice) if choice.label != choice.value => self.language.text(&choice.label),
                    _ => self.shelf.name(fact.map_or(&[][..], |fact| &fact.refers_to), &value.to_string()),
                };
                self.say("say-quoted", [("text", &text)])
            }
        }
    }

    fn measure(&self, number: Decimal, unit: Option<&str>) -> String {
        let count = Arg::Number(if number == Decimal::ONE { 1 } else { 2 });
        let unit = unit.map(|label| format!(" {}", self.language.format(label, [("count", count)])));
        self.number(number) + &unit.unwrap_or_default()
    }

    fn leaf(&self, leaf: &Leaf) -> String {
        let Some(test) = &leaf.test else { return self.say("say-expression", [("source", &leaf.formula.source)]) };
        let fact = self.vocabulary.find(&test.fact).ok();
        let values: Vec<String> = test.values.iter().map(|value| self.value(fact, value)).collect();
        let operator = test.operator.name();
        let joint = if ["between", "includes_all"].contains(&&*operator) { "say-and" } else { "say-or" };
        let kind = fact.map_or("other", grammar);
        let args = [("fact", &*self.fact(&test.fact)), ("values", &self.list(joint, values)), ("kind", kind)];
        self.say(&format!("test-{operator}"), args)
    }

    pub fn condition(&self, condition: &Condition) -> String {
        let Condition::Group(junction, members) = condition else { return self.leaf(condition.leaves()[0]) };
        let texts = members.iter().map(|member| match member {
            Condition::Group(..) if members.len() > 1 => format!("({})", self.condition(member)),
            _ => self.condition(member),
        });
        match junction {
            Junction::All => self.chain("say-and", texts),
            Junction::Any => self.chain("say-or", texts),
            Junction::None => self.say("say-none", [("tests", &self.chain("say-or", texts))]),
        }
    }

    pub fn evidence(&self, evidence: &Evidence) -> String {
        let mut test = self.leaf(evidence.leaf);
        if let Some((found, own)) = evidence.found.as_ref().zip(evidence.leaf.test.as_ref())
            && !(own.values.len() == 1 && own.values[0].equals(found) && evidence.holds)
        {
            let found = self.value(self.vocabulary.find(&own.fact).ok(), found);
            test = self.say("say-found", [("test", &test), ("found", &found)]);
        }
        self.say(if evidence.holds { "say-met" } else { "say-unmet" }, [("test", &test)])
    }

    /// Names a fact in it as the builder does.
    pub fn explain(&self, mut problem: Problem) -> Problem {
        if let Some(Arg::Text(name)) = problem.args.get("fact").cloned() {
            problem = problem.text("title", self.title(&name));
        }
        self.language.explain(&mut problem);
        problem
    }
}

/// Which wording its operators take. The regions are a list, but people think of one place.
pub fn grammar(fact: &Fact) -> &'static str {
    match fact.kind {
        FactKind::Date => "date",
        _ if fact.name == "regions" => "place",
        _ => "other",
    }
}

/// `label` with what it belongs to.
pub fn title(language: Voice, fact: &Fact, label: &str) -> String {
    language.format("say-fact", [("group", Arg::Text(fact.group().into())), ("label", Arg::Text(label.into()))])
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
