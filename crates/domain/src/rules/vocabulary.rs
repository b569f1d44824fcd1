//! The facts that each kind of rule may name. They follow from the tenant's model and declarations.

use rust_decimal::Decimal;
use serde_json::Value as Json;

use super::declarations::DeclaredFact;
use super::value::{CHARACTERISTIC, FactKind, Facts, Value};
use super::{BUNDLE, CHANNEL, OFFERING, PLACE, PRODUCT, RuleKind, SEGMENT, SOLD_TYPES, governance};
use crate::access::{Operation, Role};
use crate::configuration::Configuration;
use crate::content::Content;
use crate::model::{CHARACTERISTICS, CURRENCY, Choice, Field, FieldKind, Link, LinkKind, ObjectType, PRICE};
use crate::price::Price;
use crate::{Problem, decimal, text};

pub(super) const STANDARD_ATTRIBUTES: [&str; 5] = ["age", "segment", "country", "subscriptions", "products"];

#[derive(Clone, Debug, PartialEq)]
pub struct Fact {
    /// Ends in a dot where a characteristic's name follows.
    pub name: String,
    /// A message id, or a tenant's own words.
    pub label: String,
    pub kind: FactKind,
    pub choices: Vec<Choice>,
    /// The types whose codes it holds.
    pub refers_to: Vec<String>,
    /// The label of what a number counts.
    pub unit: Option<String>,
    /// A whole number from zero up.
    pub is_count: bool,
    pub can_be_empty: bool,
    /// It is worked out from other facts, so no caller gives it.
    pub is_derived: bool,
}

impl Fact {
    pub fn new(name: &str, kind: FactKind) -> Self {
        Self {
            name: name.into(),
            label: format!("fact-{}", name.replace('.', "-")),
            kind,
            choices: Vec::new(),
            refers_to: Vec::new(),
            unit: None,
            is_count: false,
            can_be_empty: false,
            is_derived: false,
        }
    }

    fn referring(name: &str, kind: FactKind, types: &[&str]) -> Self {
        Self { refers_to: types.iter().map(|name| name.to_string()).collect(), ..Self::new(name, kind) }
    }

    fn derived(self) -> Self {
        Self { is_derived: true, ..self }
    }

    fn declared(group: &str, fact: &DeclaredFact) -> Self {
        Self {
            label: if fact.label.trim().is_empty() { &fact.name } else { &fact.label }.clone(),
            choices: fact.choices.iter().map(|value| Choice { value: value.clone(), label: value.clone() }).collect(),
            refers_to: fact.refers_to.iter().cloned().collect(),
            ..Self::new(&format!("{group}.{}", fact.name), fact.kind)
        }
    }

    /// What stands before its first dot, or `context`.
    pub fn group(&self) -> &str {
        self.name.split_once('.').map_or("context", |(group, _)| group)
    }

    pub fn is_open(&self) -> bool {
        self.name.ends_with('.')
    }

    pub fn is_named(&self, name: &str) -> bool {
        match self.is_open() {
            true => name.strip_prefix(&self.name).is_some_and(|own| !own.trim().is_empty()),
            false => self.name == name,
        }
    }

    pub fn check_choice(&self, value: &Value) -> Result<(), Problem> {
        if self.choices.is_empty() || self.choices.iter().any(|choice| value.is_called(&choice.value)) {
            return Ok(());
        }
        let choices = self.choices.iter().map(|choice| &choice.value);
        Err(Problem::new("unknown-choice").value(&value.to_string()).list("choices", choices))
    }

    /// A value that a caller gives for it.
    pub fn read(&self, given: &Json) -> Result<Value, Problem> {
        let value = self.kind.read(given)?;
        match &value {
            Value::List(items) => items.iter().try_for_each(|item| self.check_choice(item))?,
            Value::Number(number) if self.is_count && *number < Decimal::ZERO => return Err(Problem::new("negative")),
            Value::Number(number) if self.is_count && !number.is_integer() => {
                return Err(Problem::new("not-an-integer").json_value(given));
            }
            single => self.check_choice(single)?,
        }
        Ok(value)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Vocabulary {
    pub facts: Vec<Fact>,
}

impl Vocabulary {
    /// What a caller says about a customer and a sale.
    pub fn of_context(configuration: &Configuration) -> Self {
        use FactKind::{Date, List, Number, Text};
        let mut facts = vec![
            Fact { is_count: true, ..Fact::new("customer.age", Number) },
            Fact::referring("customer.segment", Text, &[SEGMENT]),
            Fact::new("customer.country", Text),
            Fact::referring("customer.subscriptions", List, &[OFFERING]),
            Fact::referring("customer.products", List, &[PRODUCT, BUNDLE]).derived(),
        ];
        facts.extend(configuration.declarations.attributes.iter().map(|fact| Fact::declared("customer", fact)));
        facts.extend([
            Fact::referring("channel", Text, &[CHANNEL]),
            Fact::referring("place", Text, &[PLACE]),
            Fact::referring("regions", List, &[PLACE]).derived(),
            Fact::new("date", Date),
        ]);
        Self { facts }
    }

    /// An event rule whose trigger is not known yet has no facts of an event.
    pub fn of_kind(configuration: &Configuration, kind: RuleKind, trigger: Option<&str>) -> Self {
        let Self { mut facts } = Self::of_context(configuration);
        let types = |names: &[&str]| configuration.types.iter().filter(|of| names.contains(&&*of.name)).collect();
        // What a rule does can be watched by every role, so it may not depend on a field that one may not see.
        let open = |group, names: &[&str]| {
            let is_shown = |field: &str| {
                let target = |name: &&str| configuration.find_type(name)?.link(field);
                names.iter().all(|name| !configuration.guards(name, field))
                    && names.iter().filter_map(target).all(|link| is_open_to_all(configuration, link))
            };
            object_vocabulary(group, types(names), &is_shown)
        };
        let basket = [
            Fact::referring("basket.offerings", FactKind::List, &[OFFERING]).derived(),
            Fact::referring("basket.products", FactKind::List, &[PRODUCT, BUNDLE]).derived(),
            Fact { is_count: true, ..Fact::new("basket.count", FactKind::Number).derived() },
        ];
        match kind {
            RuleKind::Eligibility | RuleKind::Pricing => {
                facts.push(Fact::new("quantity", FactKind::Number).derived());
                facts.extend(basket.into_iter().chain(open("offering", &[OFFERING])));
            }
            RuleKind::Relationship => facts.extend(basket.into_iter().chain(open("item", &SOLD_TYPES))),
            RuleKind::Recommendation => facts.extend(basket),
            RuleKind::Event => {
                let declared = trigger.and_then(|name| configuration.declarations.trigger(name).ok());
                let own = declared.into_iter().flat_map(|trigger| &trigger.facts);
                facts.splice(0..0, own.map(|fact| Fact::declared("event", fact)));
            }
            RuleKind::Governance => {
                facts = governance::own_facts(configuration);
                for group in ["object", "before"] {
                    facts.extend(object_vocabulary(group, governance::governed(configuration).collect(), &|_| true));
                }
            }
        }
        Self { facts }
    }

    pub fn find(&self, name: &str) -> Result<&Fact, Problem> {
        self.facts.iter().find(|fact| fact.is_named(name)).ok_or_else(|| {
            let group = name.split_once('.').map_or(name, |(group, _)| group);
            let has_group = self.facts.iter().any(|fact| fact.group() == group);
            let mut known: Vec<String> = Vec::new();
            for fact in self.facts.iter().filter(|fact| !has_group || fact.group() == group) {
                let shown =
                    if has_group || !fact.name.contains('.') { &fact.name } else { &format!("{}.*", fact.group()) };
                let shown = if shown.ends_with('.') {
                    format!("{}[\"…\"]", shown.trim_end_matches('.'))
                } else {
                    shown.clone()
                };
                known.extend((!known.contains(&shown)).then_some(shown));
            }
            Problem::new("unknown-fact").value(name).list("known", known)
        })
    }
}

/// The kind of fact that a field is, if it is one. A quantity counts in its first unit.
pub fn kind_of(field: &Field) -> Option<FactKind> {
    let has_one_scale = || !field.allow_unlimited && field.units.windows(2).all(|u| u[0].dimension == u[1].dimension);
    Some(match field.kind {
        FieldKind::Text | FieldKind::TranslatableText | FieldKind::Choice => FactKind::Text,
        FieldKind::Integer | FieldKind::Decimal | FieldKind::Money => FactKind::Number,
        FieldKind::Quantity if has_one_scale() => FactKind::Number,
        FieldKind::Boolean => FactKind::Boolean,
        FieldKind::Date => FactKind::Date,
        FieldKind::MultiChoice => FactKind::List,
        _ => return None,
    })
}

/// Some roles may not see parts such as resources, and only governance is hidden from them.
fn is_open_to_all(configuration: &Configuration, link: &Link) -> bool {
    let reads = |role: &Role, type_name| role.allows(Operation::Read, type_name, None);
    link.kind == LinkKind::Reference
        || SOLD_TYPES.contains(&&*link.target)
        || configuration.roles.iter().all(|role| reads(role, &link.target) || !reads(role, OFFERING))
}

/// The fields and links of any of `types`, under the prefix `group`.
fn object_vocabulary(group: &str, types: Vec<&ObjectType>, is_shown: &dyn Fn(&str) -> bool) -> Vec<Fact> {
    let mut facts: Vec<Fact> = Vec::new();
    let mut add = |name: &str, label: &str, kind, complete: &dyn Fn(&mut Fact)| {
        let full_name = format!("{group}.{name}");
        if is_shown(name.trim_end_matches('.')) && facts.iter().all(|fact| fact.name != full_name) {
            let mut fact = Fact { label: label.into(), can_be_empty: true, ..Fact::new(&full_name, kind).derived() };
            complete(&mut fact);
            facts.push(fact);
        }
    };
    for object_type in &types {
        for field in &object_type.fields {
            if let Some(kind) = kind_of(field) {
                add(&field.name, &field.label, kind, &|fact| {
                    fact.choices.clone_from(&field.choices);
                    fact.unit = field.units.first().map(|unit| unit.label.clone());
                    if field.name == crate::model::CODE {
                        fact.refers_to = types.iter().map(|of| of.name.clone()).collect();
                    }
                });
            } else if field.name == CHARACTERISTICS {
                add(&CHARACTERISTIC[1..], "fact-characteristic", FactKind::Text, &|_| {});
            } else if field.kind == FieldKind::Prices && is_shown(&field.name) {
                add(PRICE, "field-price", FactKind::Number, &|_| {});
                add(CURRENCY, "field-currency", FactKind::Text, &|_| {});
            }
        }
        for link in &object_type.links {
            add(&link.name, &link.label, FactKind::List, &|fact| fact.refers_to = vec![link.target.clone()]);
        }
    }
    facts
}

/// Sets the facts of `vocabulary` that start with `group` from an object. `linked` gives the codes behind a link.
pub fn describe_object(
    facts: &mut Facts,
    (vocabulary, group): (&Vocabulary, &str),
    (object_type, content): (&ObjectType, &Content),
    linked: &mut dyn FnMut(&str) -> crate::Result<Vec<Value>>,
) -> crate::Result<()> {
    let first_price = object_type.prices_field().and_then(|field| content.data.get(&field.name)?.get(0));
    for fact in vocabulary.facts.iter().filter(|fact| fact.group() == group) {
        let name = &fact.name[group.len() + 1..];
        let value = match object_type.field(name) {
            _ if fact.is_open() => {
                for record in content.data.get(CHARACTERISTICS).and_then(Json::as_array).into_iter().flatten() {
                    let (name, value) = (record["name"].as_str().unwrap_or_default(), record["value"].as_str());
                    facts.set(format!("{}{}", fact.name, text::fold(name)), value.map_or(Value::Empty, Value::text));
                }
                continue;
            }
            Some(field) => content.data.get(name).and_then(|stored| field_value(field, fact.kind, stored)),
            None if object_type.link(name).is_some() => Some(Value::List(linked(name)?)),
            None if name == PRICE => first_price.and_then(Price::headline).map(Value::Number),
            None if name == CURRENCY => first_price.and_then(|price| price[CURRENCY].as_str()).map(Value::text),
            None => None,
        };
        let absent = match fact.kind {
            FactKind::List => Value::List(Vec::new()),
            FactKind::Boolean => Value::Boolean(false),
            _ => Value::Empty,
        };
        facts.set(&fact.name, value.unwrap_or(absent));
    }
    Ok(())
}

fn field_value(field: &Field, kind: FactKind, stored: &Json) -> Option<Value> {
    match field.kind {
        FieldKind::Money => kind.read(&stored["amount"]).ok(),
        FieldKind::Quantity => {
            let factor = field.unit(stored["unit"].as_str()?)?.factor;
            let amount = decimal::from_json(&stored["amount"]).ok()?.checked_mul(factor)?;
            Some(Value::Number(amount.checked_div(field.units.first()?.factor)?.normalize()))
        }
        _ => stored.as_str().filter(|_| kind == FactKind::Text).map(Value::text).or_else(|| kind.read(stored).ok()),
    }
}
