//! What a rule does: a flat record, so that each key can also be a column of a decision table.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};

use super::expression::{Formula, Term};
use super::value::{FactKind, Known, Value};
use super::vocabulary::Vocabulary;
use super::{OFFERING, RuleKind, SOLD_TYPES, governance};
use crate::configuration::Configuration;
use crate::content::Data;
use crate::money::Currency;
use crate::validate::{self, is_blank};
use crate::{Problem, decimal};

const MAX_COUNT: u32 = 10_000;
pub const UNITS: &[&str] = &["minute", "message", "GB", "MB", "TB", "item"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "OutcomeKey")]
pub enum Key {
    Eligible,
    PercentOff,
    AmountOff,
    SetPrice,
    Allowance,
    Unit,
    Currency,
    PerUnit,
    AppliesTo,
    Price,
    Period,
    Periods,
    Requires,
    Excludes,
    OnlyWith,
    Substitutes,
    Choose,
    Min,
    Max,
    UpSell,
    CrossSell,
    Score,
    Refuse,
    Fill,
    Value,
    Overwrite,
    Decide,
    ApproverRole,
    ApproverUser,
    Notify,
    Raise,
    Facts,
}

/// How a key's value is written.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "OutcomeShape")]
pub enum Shape {
    /// A number as text, or an expression that gives one.
    Amount,
    Count,
    Flag,
    Text,
    Choice,
    Currency,
    /// A list of codes.
    Codes,
    User,
    /// A value of the field that `fill` names.
    FieldValue,
    /// For each fact of the trigger that `raise` names, a `value` or an `expression`.
    Facts,
}

impl Key {
    pub fn of_kind(kind: RuleKind) -> &'static [Self] {
        use Key::*;
        match kind {
            RuleKind::Eligibility => &[Eligible],
            RuleKind::Pricing => {
                &[PercentOff, AmountOff, SetPrice, Allowance, Unit, Currency, PerUnit, AppliesTo, Price, Periods]
            }
            RuleKind::Relationship => &[Requires, Excludes, OnlyWith, Substitutes, Choose, Min, Max],
            RuleKind::Recommendation => &[UpSell, CrossSell, Score],
            RuleKind::Governance => &[Refuse, Fill, Value, Overwrite, Decide, ApproverRole, ApproverUser],
            RuleKind::Event => {
                &[Allowance, Unit, PercentOff, AmountOff, Currency, Period, Periods, Notify, Raise, Facts]
            }
        }
    }

    pub fn name(self) -> String {
        json!(self).as_str().unwrap_or_default().into()
    }

    pub fn label(self) -> String {
        format!("outcome-{}", self.name())
    }

    pub fn shape(self) -> Shape {
        use Key::*;
        match self {
            PercentOff | AmountOff | SetPrice | Allowance | Score => Shape::Amount,
            Periods | Min | Max => Shape::Count,
            Eligible | PerUnit | Refuse | Overwrite => Shape::Flag,
            Price | Notify => Shape::Text,
            Unit | AppliesTo | Period | Fill | Decide | ApproverRole | Raise => Shape::Choice,
            Currency => Shape::Currency,
            Requires | Excludes | OnlyWith | Substitutes | Choose | UpSell | CrossSell => Shape::Codes,
            ApproverUser => Shape::User,
            Value => Shape::FieldValue,
            Facts => Shape::Facts,
        }
    }

    /// The keys that this one is a detail of. Empty where it does something by itself.
    pub fn qualifies(self) -> &'static [Self] {
        use Key::*;
        match self {
            Unit | Period => &[Allowance],
            Currency => &[AmountOff, SetPrice, PercentOff],
            PerUnit => &[AmountOff, SetPrice],
            AppliesTo | Price => &[PercentOff, AmountOff, SetPrice],
            Periods => &[PercentOff, AmountOff, SetPrice, Allowance],
            Min | Max => &[Choose],
            Score => &[UpSell, CrossSell],
            Value | Overwrite => &[Fill],
            Facts => &[Raise],
            _ => &[],
        }
    }

    pub fn refers_to(self) -> &'static [&'static str] {
        match self {
            Self::UpSell | Self::CrossSell => &[OFFERING],
            _ if self.shape() == Shape::Codes => &SOLD_TYPES,
            _ => &[],
        }
    }

    /// Each value with its label.
    pub fn choices(self, configuration: &Configuration) -> Vec<(String, String)> {
        let labelled = |values: &[&str], prefix: &str| {
            values.iter().map(|value| (value.to_string(), format!("{prefix}-{value}"))).collect()
        };
        match self {
            Self::Unit => labelled(UNITS, "unit"),
            Self::AppliesTo => labelled(&["recurring", "one_time", "usage", "all"], "outcome-applies_to"),
            Self::Period => labelled(&["month", "day", "week", "quarter", "year"], "outcome-period"),
            Self::Decide => labelled(&["approve", "reject"], "action"),
            Self::ApproverRole => labelled(&governance::approving_roles(configuration), "role"),
            Self::Fill => governance::fillable(configuration).map(|f| (f.name.clone(), f.label.clone())).collect(),
            Self::Raise => {
                configuration.declarations.triggers.iter().map(|t| (t.name.clone(), t.label.clone())).collect()
            }
            _ => Vec::new(),
        }
    }

    fn check_amount(self, amount: Decimal) -> Result<Decimal, Problem> {
        match self {
            Self::Score => Ok(amount),
            _ if amount < Decimal::ZERO => Err(Problem::new("negative")),
            Self::PercentOff if amount > Decimal::ONE_HUNDRED => Err(Problem::new("above-maximum").text("max", 100)),
            _ => Ok(amount),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outcome {
    stored: BTreeMap<Key, Json>,
    amounts: BTreeMap<Key, Formula>,
    /// Those of the event that it raises.
    pub facts: Vec<(String, Formula)>,
}

pub struct Reader<'a> {
    pub configuration: &'a Configuration,
    pub vocabulary: &'a Vocabulary,
    pub kind: RuleKind,
}

impl Reader<'_> {
    pub fn key(&self, name: &str) -> Result<Key, Problem> {
        let keys = Key::of_kind(self.kind);
        let found = serde_json::from_value(name.into()).ok().filter(|key| keys.contains(key));
        found.ok_or_else(|| Problem::new("unknown-field").value(name).list("known", keys.iter().map(|key| key.name())))
    }

    /// Puts `given` into its stored form. It starts from `shared`, which is what all rows of a table have in common.
    pub fn read(&self, given: &mut Data, shared: &Outcome) -> Result<Outcome, Vec<Problem>> {
        given.retain(|_, value| !is_blank(value));
        let (mut outcome, mut problems, mut keys) = (shared.clone(), Vec::new(), Vec::new());
        for name in given.keys() {
            self.key(name).map_or_else(|problem| problems.push(problem.at(name)), |key| keys.push(key));
        }
        // A detail is declared after the key that it depends on.
        keys.sort();
        for key in keys {
            let name = key.name();
            match self.read_value(key, &given[&name], &mut outcome) {
                Ok(value) => (given[&name], _) = (value.clone(), outcome.stored.insert(key, value)),
                Err(problem) => problems.push(problem.within(name).label("field", key.label())),
            }
        }
        problems.extend(self.contradiction(&outcome));
        if problems.is_empty() { Ok(outcome) } else { Err(problems) }
    }

    fn read_value(&self, key: Key, given: &Json, outcome: &mut Outcome) -> Result<Json, Problem> {
        Ok(match key.shape() {
            Shape::Amount => {
                let bare =
                    given.as_str().and_then(|text| text.trim().strip_suffix('%')).filter(|_| key == Key::PercentOff);
                let given = &bare.map_or_else(|| given.clone(), Json::from);
                let formula = match (decimal::from_json(given), given.as_str()) {
                    (Err(_), Some(source)) => Formula::read(source.trim(), FactKind::Number, self.vocabulary)?,
                    (number, _) => Formula::constant(Value::Number(number?)),
                };
                let source = formula.source.clone();
                let is_constant = formula.term.facts().next().is_none();
                outcome.amounts.insert(key, formula);
                if is_constant {
                    outcome.amount(key, &[])?;
                }
                source.into()
            }
            Shape::Count => match decimal::from_json(given)? {
                count if !count.is_integer() => return Err(Problem::new("not-an-integer").json_value(given)),
                count if count < u32::from(key == Key::Periods).into() => {
                    return Err(Problem::new("below-minimum").text("min", u32::from(key == Key::Periods)));
                }
                count => u32::try_from(count)
                    .ok()
                    .filter(|count| *count <= MAX_COUNT)
                    .map(Json::from)
                    .ok_or_else(|| Problem::new("above-maximum").text("max", MAX_COUNT))?,
            },
            Shape::Flag => FactKind::Boolean.read(given)?.to_json(),
            Shape::Text | Shape::User => FactKind::Text.read(given)?.to_string().trim().into(),
            Shape::Currency => Currency::from_json(given)?.code.into(),
            Shape::Codes if given.is_string() => self.read_value(key, &json!([given]), outcome)?,
            Shape::Codes => {
                let mut codes: Vec<Value> = Vec::new();
                for code in FactKind::List.read(given)?.items() {
                    codes.extend(codes.iter().all(|other| !other.equals(code)).then(|| code.clone()));
                }
                Value::List(codes).to_json()
            }
            Shape::Choice => {
                let choices = key.choices(self.configuration).into_iter().map(|(value, _)| value).collect::<Vec<_>>();
                if !choices.iter().any(|choice| given == choice) {
                    return Err(Problem::new("unknown-choice").json_value(given).list("choices", choices));
                }
                given.clone()
            }
            Shape::FieldValue => {
                let field = governance::fillable(self.configuration).find(|f| outcome.text(Key::Fill) == Some(&f.name));
                validate::single(field.ok_or_else(|| needs(Key::Fill))?, given.clone())?
            }
            Shape::Facts => {
                outcome.facts = self.event_facts(outcome.text(Key::Raise).ok_or_else(|| needs(Key::Raise))?, given)?;
                given.clone()
            }
        })
    }

    fn event_facts(&self, trigger: &str, given: &Json) -> Result<Vec<(String, Formula)>, Problem> {
        let raised = Vocabulary::of_kind(self.configuration, RuleKind::Event, Some(trigger));
        let read = |name: &String, source: &Json| {
            let fact = raised.find(&format!("event.{name}"))?;
            let formula = match (source.get("value"), source["expression"].as_str()) {
                (Some(value), None) => Formula::constant(fact.read(value)?),
                (None, Some(expression)) => Formula::read(expression, fact.kind, self.vocabulary)?,
                _ => return Err(Problem::new("value-or-expression")),
            };
            Ok((fact.name.clone(), formula))
        };
        let entries = given.as_object().ok_or_else(|| Problem::new("not-a-record").json_value(given))?;
        entries.iter().map(|(name, source)| read(name, source).map_err(|problem| problem.at(name))).collect()
    }

    fn contradiction(&self, outcome: &Outcome) -> Option<Problem> {
        let effects: Vec<Key> = outcome.effects().collect();
        if self.kind == RuleKind::Pricing && effects.len() > 1 {
            return Some(Problem::new("one-effect").labels("keys", effects.iter().map(|key| key.label())));
        }
        if outcome.text(Key::AppliesTo) == Some("all") && (outcome.has(Key::AmountOff) || outcome.has(Key::SetPrice)) {
            return Some(Problem::new("all-needs-percent").at(Key::AppliesTo.name()));
        }
        let options = outcome.codes(Key::Choose).len();
        if options > 0 && outcome.count(Key::Min).is_some_and(|min| min as usize > options) {
            let problem = Problem::new("above-maximum").text("max", options);
            return Some(problem.at(Key::Min.name()).label("field", Key::Min.label()));
        }
        let min = outcome.count(Key::Min).filter(|min| outcome.count(Key::Max).is_some_and(|max| max < *min))?;
        Some(Problem::new("below-minimum").text("min", min).at(Key::Max.name()).label("field", Key::Max.label()))
    }
}

fn needs(key: Key) -> Problem {
    Problem::new("outcome-needs").label("key", key.label())
}

impl Outcome {
    pub fn has(&self, key: Key) -> bool {
        self.stored.contains_key(&key)
    }

    pub fn json(&self, key: Key) -> Option<&Json> {
        self.stored.get(&key)
    }

    pub fn text(&self, key: Key) -> Option<&str> {
        self.json(key)?.as_str()
    }

    pub fn count(&self, key: Key) -> Option<u32> {
        self.json(key)?.as_u64()?.try_into().ok()
    }

    pub fn is_set(&self, key: Key) -> bool {
        self.json(key) == Some(&Json::Bool(true))
    }

    pub fn codes(&self, key: Key) -> Vec<&str> {
        self.json(key).and_then(Json::as_array).into_iter().flatten().filter_map(Json::as_str).collect()
    }

    pub fn formula(&self, key: Key) -> Option<&Formula> {
        self.amounts.get(&key)
    }

    pub fn amount(&self, key: Key, known: Known) -> Result<Option<Decimal>, Problem> {
        let Some(formula) = self.formula(key) else { return Ok(None) };
        let Value::Number(amount) = *formula.term.value(known)? else {
            return Err(Problem::new("amount-empty").value(&formula.source));
        };
        let out_of_range = |_| Problem::new("amount-out-of-range").label("key", key.label()).text("amount", amount);
        key.check_amount(amount)
            .map_err(|problem| if known.is_empty() { problem } else { out_of_range(problem) })
            .map(Some)
    }

    /// The keys that do something by themselves.
    pub fn effects(&self) -> impl Iterator<Item = Key> {
        let is_effect = |key: &Key| key.qualifies().is_empty() && (*key != Key::Refuse || self.is_set(*key));
        self.stored.keys().copied().filter(is_effect)
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.amounts.values().chain(self.facts.iter().map(|(_, formula)| formula)).map(|formula| &formula.term)
    }

    /// The details that its effects cannot do without.
    pub fn lacks(&self) -> Vec<Problem> {
        let needed: [(Key, &[Key]); 3] =
            [(Key::Allowance, &[Key::Unit]), (Key::Choose, &[Key::Min, Key::Max]), (Key::Fill, &[Key::Value])];
        let unmet =
            needed.into_iter().filter(|(effect, details)| self.has(*effect) && !details.iter().any(|d| self.has(*d)));
        unmet.map(|(_, details)| needs(details[0]).at(details[0].name())).collect()
    }
}
