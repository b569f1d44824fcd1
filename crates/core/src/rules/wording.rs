//! Rules in plain language. Every surface shows these sentences, so the builder, the trace and a review agree.

use std::rc::Rc;

use offerloom_domain::Problem;
use offerloom_domain::content::Content;
use offerloom_domain::model::{Field, FieldKind};
use offerloom_domain::object::Record;
use offerloom_domain::problem::Arg;
use offerloom_domain::rules::condition::{Condition, Evidence, Junction, Leaf};
use offerloom_domain::rules::expression::{Formula, Term};
use offerloom_domain::rules::logic::{OTHERWISE, TABLE, THEN, TRIGGER, WHEN};
use offerloom_domain::rules::outcome::{Key, Outcome};
use offerloom_domain::rules::table::{Policy, Table};
use offerloom_domain::rules::value::{CHARACTERISTIC, FactKind, Value};
use offerloom_domain::rules::vocabulary::{Fact, Vocabulary, kind_of};
use offerloom_domain::rules::{RULE, Rule, RuleKind, governance};
use rust_decimal::Decimal;
use serde_json::Value as Json;

use super::shelf::Shelf;
use crate::Language;

pub struct Wording<'a> {
    shelf: &'a Shelf<'a>,
    language: Language,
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
        if items.is_empty() { last } else { self.say(id, [("a", &items.join(", ")), ("b", &last)]) }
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

    fn formula(&self, formula: &Formula, fact: Option<&Fact>) -> String {
        match &formula.term {
            Term::Value(value) => self.value(fact, value),
            Term::Fact(name) => format!("({})", self.fact(name)),
            Term::Call(..) => format!("({})", formula.source),
        }
    }

    fn choice(&self, outcome: &Outcome, key: Key) -> String {
        let mut choices = key.choices(self.shelf.context.configuration).into_iter();
        let label = choices.find(|(value, _)| outcome.text(key) == Some(value)).map(|(_, label)| label);
        self.language.format(&label.unwrap_or_default(), [("count", Arg::Number(2))])
    }

    /// One thing that an outcome does. `amount` is what its formula came to, once that is known.
    pub fn effect(&self, outcome: &Outcome, key: Key, amount: Option<Decimal>) -> String {
        let written = || outcome.formula(key).map(|formula| self.formula(formula, None));
        let mut value = amount.map(|amount| self.number(amount)).or_else(written).unwrap_or_default();
        let names = |joint| {
            let name = |code: &&str| self.say("say-quoted", [("text", &self.shelf.name(key.refers_to(), code))]);
            self.list(joint, outcome.codes(key).iter().map(name).collect())
        };
        let count = |key| outcome.count(key).map(|count| count.to_string());
        let (mut variant, mut detail) = (String::from("other"), String::new());
        match key {
            Key::PercentOff | Key::AmountOff | Key::SetPrice => {
                let currency = outcome.text(Key::Currency).filter(|_| key != Key::PercentOff);
                value.extend(currency.map(|code| format!(" {code}")));
                let (target, price) = (outcome.text(Key::AppliesTo), outcome.text(Key::Price));
                let target = price.and(Some("named")).or(target).unwrap_or("other");
                detail = self.say("say-price", [("target", target), ("name", price.unwrap_or_default())]);
            }
            Key::Allowance => {
                (variant, detail) =
                    (outcome.text(Key::Period).unwrap_or("other").into(), self.choice(outcome, Key::Unit))
            }
            Key::Requires => value = names("say-and"),
            Key::Choose => {
                let [min, max] = [Key::Min, Key::Max].map(count);
                let bounds = [(min.is_some() && min == max, "exactly"), (min.is_none(), "max"), (max.is_none(), "min")];
                let bounds = bounds.into_iter().find(|(applies, _)| *applies).map_or("other", |(_, name)| name);
                let [min, max] = [min, max].map(|count| count.unwrap_or("…".into()));
                (value, detail) =
                    (names("say-and"), self.say("say-how-many", [("bounds", bounds), ("min", &min), ("max", &max)]));
            }
            Key::Excludes | Key::OnlyWith | Key::Substitutes | Key::UpSell | Key::CrossSell => value = names("say-or"),
            Key::Eligible => variant = if outcome.is_set(key) { "yes" } else { "other" }.into(),
            Key::Decide => variant = outcome.text(key).unwrap_or_default().into(),
            Key::Fill => {
                let field =
                    governance::fillable(self.shelf.context.configuration).find(|f| outcome.text(key) == Some(&f.name));
                detail = field
                    .zip(outcome.json(Key::Value))
                    .map_or("…".into(), |(field, given)| self.stored(field, given));
                (value, variant) =
                    (self.choice(outcome, key), if outcome.is_set(Key::Overwrite) { "yes" } else { "other" }.into());
            }
            Key::ApproverRole => value = self.choice(outcome, key),
            Key::ApproverUser => value = self.shelf.context.display_name(outcome.text(key).unwrap_or_default()),
            Key::Raise => {
                let raised = Self::new(self.shelf, RuleKind::Event, outcome.text(key));
                let set = |(name, formula): &(String, Formula)| {
                    format!("{}: {}", raised.title(name), self.formula(formula, raised.vocabulary.find(name).ok()))
                };
                (value, detail) =
                    (self.choice(outcome, key), outcome.facts.iter().map(set).collect::<Vec<_>>().join(", "));
                variant = if detail.is_empty() { "other" } else { "yes" }.into();
            }
            _ => value = outcome.text(key).unwrap_or_default().into(),
        }
        let mut text =
            self.say(&format!("does-{}", key.name()), [("value", &value), ("variant", &variant), ("detail", &detail)]);
        if let Some(code) = outcome.text(Key::Currency).filter(|_| key == Key::PercentOff) {
            text = self.say("say-in-currency", [("effect", &text), ("currency", code)]);
        }
        if let Some(score) = outcome.formula(Key::Score) {
            text = self.say("say-with-score", [("effect", &text), ("score", &self.formula(score, None))]);
        }
        match outcome.count(Key::Periods).filter(|_| Key::Periods.qualifies().contains(&key)) {
            Some(count) => self
                .language
                .format("say-for-periods", [("effect", Arg::Text(text)), ("count", Arg::Number(count.into()))]),
            None => text,
        }
    }

    fn stored(&self, field: &Field, given: &Json) -> String {
        let fact = Fact { choices: field.choices.clone(), ..Fact::new(&field.name, FactKind::Text) };
        let amount = |unit: &str| Some(format!("{} {unit}", self.number(given["amount"].as_str()?.parse().ok()?)));
        let text = match field.kind {
            FieldKind::Money => given["currency"].as_str().and_then(amount),
            FieldKind::Quantity => {
                let unit = given["unit"].as_str().and_then(|unit| field.unit(unit));
                unit.and_then(|unit| amount(&self.language.format(&unit.label, [("count", Arg::Number(2))])))
            }
            _ => None,
        };
        let read = || kind_of(field)?.read(given).ok();
        text.unwrap_or_else(|| {
            self.value(Some(&fact), &read().unwrap_or(Value::text(given.as_str().unwrap_or_default())))
        })
    }

    pub fn outcome(&self, outcome: &Outcome) -> String {
        let effects: Vec<String> = outcome.effects().map(|key| self.effect(outcome, key, None)).collect();
        if effects.is_empty() { self.language.text("say-no-effect") } else { effects.join("; ") }
    }

    fn policy(&self, table: &Table) -> String {
        let id = if table.policy == Policy::First { "say-table-first" } else { "say-table-collect" };
        self.language.format(id, [("count", Arg::Number(table.rows.len() as i64))])
    }

    /// A line for its policy, and one for each row.
    fn table(&self, table: &Table) -> String {
        let rows = table.rows.iter().map(|row| match self.condition(&row.when) {
            when if when.is_empty() => self.say("say-always", [("then", &self.outcome(&row.then))]),
            when => self.say("say-if", [("when", &when), ("then", &self.outcome(&row.then))]),
        });
        [capitalised(&self.policy(table)) + ":"].into_iter().chain(rows).collect::<Vec<_>>().join("\n")
    }

    /// The whole rule. None where it has problems.
    pub fn summary(&self, rule: &Rule) -> Option<String> {
        let logic = rule.logic.as_ref().ok()?;
        let targets =
            rule.record.content.links.values().flatten().filter_map(|target| self.shelf.visible(&target.id).ok()?);
        let names: Vec<String> =
            targets.map(|record| self.say("say-quoted", [("text", &self.shelf.summary(&record).name)])).collect();
        let trigger = rule.trigger().and_then(|name| self.shelf.context.configuration.declarations.trigger(name).ok());
        let mut sentences = vec![match (rule.kind, trigger) {
            (_, Some(trigger)) => self.say("say-on-event", [("trigger", &self.language.text(&trigger.label))]),
            (RuleKind::Event, None) => self.say("say-on-event", [("trigger", "…")]),
            _ if !rule.record.content.links.is_empty() => {
                self.say("say-for", [("names", &self.list("say-and", names))])
            }
            (kind, _) => self.say("say-for-all", [("kind", &kind.name())]),
        }];
        let when = logic.when.as_ref().map(|when| self.condition(when));
        let then = logic.table.as_ref().map_or_else(|| self.outcome(&logic.then), |table| self.policy(table));
        match when {
            when if rule.kind == RuleKind::Eligibility => {
                sentences.extend(when.map(|when| self.say("say-only-if", [("when", &when)])));
                sentences.extend(logic.table.as_ref().map(|_| capitalised(&then) + "."));
            }
            Some(when) => sentences.push(self.say("say-if", [("when", &when), ("then", &then)])),
            None => sentences.push(capitalised(&then) + "."),
        }
        sentences.extend(
            logic.otherwise.iter().map(|outcome| self.say("say-otherwise", [("then", &self.outcome(outcome))])),
        );
        Some(sentences.join(" "))
    }

    fn situation(&self, given: &Json) -> String {
        let nested = |group: &'static str| {
            given[group].as_object().into_iter().flatten().map(move |(name, value)| (format!("{group}.{name}"), value))
        };
        let plain = given.as_object().into_iter().flatten().filter(|(_, value)| !value.is_object());
        let entries = nested("customer").chain(plain.map(|(name, value)| (name.clone(), value))).chain(nested("usage"));
        let line = |(name, value): (String, &Json)| {
            let fact = self.vocabulary.find(&name).ok();
            let value =
                fact.map_or(FactKind::Text, |fact| fact.kind).read(value).unwrap_or(Value::text(value.to_string()));
            format!("{}: {}", self.title(&name), self.value(fact, &value))
        };
        entries.map(line).collect::<Vec<_>>().join("\n")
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
pub fn title(language: Language, fact: &Fact, label: &str) -> String {
    language.format("say-fact", [("group", Arg::Text(fact.group().into())), ("label", Arg::Text(label.into()))])
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// For a diff or a conflict: `content` with words in place of each value that only rules can read.
pub fn in_words(shelf: &Shelf, type_name: &str, content: &Content) -> Content {
    let mut worded = content.clone();
    let Ok(object_type) = shelf.context.configuration.object_type(type_name) else { return worded };
    let record = || Record { content: content.clone(), ..shelf.context.blank(type_name) };
    let rule = (type_name == RULE).then(|| shelf.compile(record())).flatten();
    let wording =
        rule.as_ref().map_or_else(|| Wording::new(shelf, RuleKind::Pricing, None), |rule| Wording::of(shelf, rule));
    let logic = rule.as_ref().and_then(|rule| rule.logic.as_ref().ok());
    for field in object_type.fields.iter().filter(|field| field.kind.is_for_rules()) {
        let Some(value) = worded.data.get_mut(&field.name) else { continue };
        let words = match (&*field.name, logic) {
            _ if field.kind == FieldKind::Situation => Some(wording.situation(value)),
            (WHEN, Some(logic)) => logic.when.as_ref().map(|when| wording.condition(when)),
            (THEN, Some(logic)) if logic.then.effects().next().is_some() => Some(wording.outcome(&logic.then)),
            // Details alone are for the rows of a table, and show there.
            (THEN, Some(logic)) if logic.table.is_some() => Some(wording.language.text("say-see-table")),
            (OTHERWISE, Some(logic)) => logic.otherwise.as_ref().map(|outcome| wording.outcome(outcome)),
            (TABLE, Some(logic)) => logic.table.as_ref().map(|table| wording.table(table)),
            _ => None,
        };
        *value = words
            .map(|words| capitalised(&words))
            .or(value.as_str().map(str::to_owned))
            .unwrap_or(value.to_string())
            .into();
    }
    if let Some(trigger) =
        rule.as_ref().and_then(|rule| shelf.context.configuration.declarations.trigger(rule.trigger()?).ok())
    {
        worded.data.insert(TRIGGER.into(), wording.language.text(&trigger.label).into());
    }
    worded
}
