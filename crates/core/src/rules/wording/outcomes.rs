//! What a rule does, in words.

use offerloom_domain::model::{Field, FieldKind};
use offerloom_domain::problem::Arg;
use offerloom_domain::rules::expression::{Formula, Term};
use offerloom_domain::rules::outcome::{Key, Outcome};
use offerloom_domain::rules::value::{FactKind, Value};
use offerloom_domain::rules::vocabulary::{Fact, kind_of};
use offerloom_domain::rules::{RuleKind, governance};
use rust_decimal::Decimal;
use serde_json::Value as Json;

use super::Wording;

impl Wording<'_> {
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
                if outcome.is_set(Key::PerUnit) && key != Key::PercentOff {
                    value = self.say("say-per-unit", [("amount", &value)]);
                }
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
                    raised.title(name)
                        + &self.language.text("say-colon")
                        + &self.formula(formula, raised.vocabulary.find(name).ok())
                };
                (value, detail) = (
                    self.choice(outcome, key),
                    outcome.facts.iter().map(set).collect::<Vec<_>>().join(&self.language.text("say-comma")),
                );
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
        if effects.is_empty() {
            self.language.text("say-no-effect")
        } else {
            effects.join(&self.language.text("say-semicolon"))
        }
    }
}
