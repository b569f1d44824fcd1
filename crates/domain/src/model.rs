//! The model is data: object types with their fields, links and screens. A label is a Fluent message id, or a
//! tenant's own words.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::is_default;
pub use crate::screen::{Screen, Section};

/// Every type has these two fields.
pub const NAME: &str = "name";
pub const CODE: &str = "code";
/// An active object expires after the date in this field, where its type has it.
pub const VALID_TO: &str = "valid_to";
/// With `VALID_TO`, the days on which an offering is sold or a rule applies.
pub const VALID_FROM: &str = "valid_from";
/// These two shape what is paid month by month.
pub const COMMITMENT_TERM: &str = "commitment_term";
pub const TRIAL: &str = "trial";
/// Where an import keeps the columns that match no field.
pub const CHARACTERISTICS: &str = "characteristics";
/// These two stand for the amount and currency of the first price.
pub const PRICE: &str = "price";
pub const CURRENCY: &str = "currency";
/// The type that an owner's rights can be limited by.
pub const LINE_OF_BUSINESS: &str = "line_of_business";
/// The quantity that has no amount.
pub const UNLIMITED: &str = "unlimited";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum FieldKind {
    Text,
    TranslatableText,
    Integer,
    Decimal,
    Money,
    Quantity,
    Boolean,
    Date,
    Choice,
    MultiChoice,
    Records,
    Prices,
    /// The parts of a rule, which are checked together.
    Condition,
    Outcome,
    DecisionTable,
    /// A customer and a sale, as the context of a quote.
    Situation,
}

impl FieldKind {
    /// Rules give its value its shape and meaning.
    pub fn is_for_rules(self) -> bool {
        matches!(self, Self::Condition | Self::Outcome | Self::DecisionTable | Self::Situation)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Choice {
    pub value: String,
    #[serde(default)]
    pub label: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Unit {
    pub name: String,
    #[serde(default)]
    pub label: String,
    /// Its size in the smallest unit of its dimension, for sorting and filtering.
    #[schemars(with = "String")]
    pub factor: Decimal,
    /// Only units of one dimension can be compared.
    #[serde(default, skip_serializing_if = "is_default")]
    pub dimension: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Field {
    pub name: String,
    #[serde(default)]
    pub label: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub help: Option<String>,
    pub kind: FieldKind,
    #[serde(default, skip_serializing_if = "is_default")]
    pub required: bool,
    /// Among the objects of the type, or among the records of a list.
    #[serde(default, skip_serializing_if = "is_default")]
    pub unique: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub multiline: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    #[schemars(with = "Option<String>")]
    pub min: Option<Decimal>,
    #[serde(default, skip_serializing_if = "is_default")]
    #[schemars(with = "Option<String>")]
    pub max: Option<Decimal>,
    /// A regular expression that the whole text has to match.
    #[serde(default, skip_serializing_if = "is_default")]
    pub pattern: Option<String>,
    /// For new objects, and for all that exist when the field is added or becomes required.
    #[serde(default, skip_serializing_if = "is_default")]
    pub default: Option<Value>,
    /// Another date field that this one may not precede.
    #[serde(default, skip_serializing_if = "is_default")]
    pub not_before: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub choices: Vec<Choice>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub units: Vec<Unit>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub allow_unlimited: bool,
    /// The child fields of `records`. The first identifies a record.
    #[serde(default, skip_serializing_if = "is_default")]
    pub fields: Vec<Field>,
    /// Where a new field gets its values: the field that it was, or `link.field` to fold a link into it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub was: Option<String>,
    /// Stored values, each with the choice that takes its place.
    #[serde(default, skip_serializing_if = "is_default")]
    pub replaces: BTreeMap<String, String>,
}

impl Field {
    /// Without its words, default and hints: what decides which values it can hold.
    pub fn shape(&self) -> Self {
        let mut shape = Self { label: String::new(), help: None, default: None, ..self.clone() };
        shape.forget_hints();
        shape.choices.iter_mut().for_each(|choice| choice.label.clear());
        shape.units.iter_mut().for_each(|unit| unit.label.clear());
        shape.fields = self.fields.iter().map(Self::shape).collect();
        shape
    }

    fn forget_hints(&mut self) {
        (self.was, self.replaces) = Default::default();
        self.fields.iter_mut().for_each(Self::forget_hints);
    }

    pub fn unit(&self, name: &str) -> Option<&Unit> {
        self.units.iter().find(|unit| unit.name == name)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum LinkKind {
    /// Holds one version of its target, and is bound by the lifecycle's rules.
    Part,
    /// Follows its target across versions.
    Reference,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Link {
    pub name: String,
    #[serde(default)]
    pub label: String,
    pub kind: LinkKind,
    pub target: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub single: bool,
    /// No two objects link to the same target.
    #[serde(default, skip_serializing_if = "is_default")]
    pub exclusive: bool,
    /// Needed for submission.
    #[serde(default, skip_serializing_if = "is_default")]
    pub required: bool,
    /// The link that it was, or the field whose values become linked objects.
    #[serde(default, skip_serializing_if = "is_default")]
    pub was: Option<String>,
    /// What stands between several names in that field.
    #[serde(default, skip_serializing_if = "is_default")]
    pub split_on: Option<String>,
}

impl Link {
    /// Without its words and hints.
    pub fn shape(&self) -> Self {
        Self { label: String::new(), was: None, split_on: None, ..self.clone() }
    }
}

/// One line of a type's completeness list: done when any of the named fields or links has a value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Requirement {
    pub label: String,
    pub any_of: Vec<String>,
    /// Blocks submission; otherwise it is a hint.
    #[serde(default)]
    pub needed: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ObjectType {
    pub name: String,
    #[serde(default)]
    pub label: String,
    #[serde(default)]
    pub plural: String,
    /// Starts the codes that are generated.
    #[serde(default)]
    pub code_prefix: String,
    /// Its objects are aids to the work, such as saved scenarios. They stay drafts, and no rule governs them.
    #[serde(default, skip_serializing_if = "is_default")]
    pub workbench: bool,
    #[serde(default)]
    pub fields: Vec<Field>,
    #[serde(default)]
    pub links: Vec<Link>,
    #[serde(default)]
    pub checklist: Vec<Requirement>,
    #[serde(default)]
    pub screen: Screen,
}

impl ObjectType {
    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.name == name)
    }

    pub fn link(&self, name: &str) -> Option<&Link> {
        self.links.iter().find(|link| link.name == name)
    }

    /// The names of its fields and links.
    pub fn members(&self) -> impl Iterator<Item = &String> + Clone {
        self.fields.iter().map(|field| &field.name).chain(self.links.iter().map(|link| &link.name))
    }

    pub fn has(&self, member: &str) -> bool {
        self.members().any(|name| name == member)
    }

    /// Its checklist, after its required fields and links.
    pub fn requirements(&self) -> Vec<Requirement> {
        let fields = self.fields.iter().filter(|field| field.required).map(|field| (&field.name, &field.label));
        let links = self.links.iter().filter(|link| link.required).map(|link| (&link.name, &link.label));
        let needed = |(name, label): (&String, &String)| Requirement {
            label: label.clone(),
            any_of: vec![name.clone()],
            needed: true,
        };
        fields.chain(links).map(needed).chain(self.checklist.iter().cloned()).collect()
    }

    pub(crate) fn forget_hints(&mut self) {
        self.fields.iter_mut().for_each(Field::forget_hints);
        self.links.iter_mut().for_each(|link| (link.was, link.split_on) = (None, None));
    }

    /// Of a field or a link.
    pub fn label_of(&self, name: &str) -> String {
        let label = self.field(name).map(|field| &field.label).or(self.link(name).map(|link| &link.label));
        label.map_or(name, String::as_str).into()
    }

    /// The field that `price` and `currency` are taken from.
    pub fn prices_field(&self) -> Option<&Field> {
        self.fields.iter().find(|field| field.kind == FieldKind::Prices)
    }
}
