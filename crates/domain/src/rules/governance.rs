//! Rules on the catalogue's own changes: what they can ask about, and what they rule.

use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;

use super::outcome::{Key, Outcome};
use super::value::{FactKind, Facts, Known, Value};
use super::vocabulary::Fact;
use super::{RULE, Rule, Run, Status};
use crate::configuration::{Configuration, Definition};
use crate::content::Content;
use crate::history::User;
use crate::lifecycle::{Action, State};
use crate::model::{Choice, Field, FieldKind, ObjectType};
use crate::object::{Note, Summary};
use crate::price::Price;
use crate::{Problem, is_default};

pub const CREATE: &str = "create";
pub const UPDATE: &str = "update";
pub const SUBMIT: &str = "submit";
/// Withdrawing and rejecting are left out: the way back is always open.
pub const OPERATIONS: [&str; 14] = [
    CREATE,
    UPDATE,
    "delete",
    SUBMIT,
    "approve",
    "launch",
    "validate",
    "deactivate",
    "suspend",
    "retire",
    "archive",
    "rework",
    "cancel",
    "clone",
];

/// The way by which a change came in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Source {
    #[default]
    App,
    Api,
    Import,
}

const SOURCES: [&str; 3] = ["app", "api", "import"];

/// Someone whose approval a rule asks for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SignOff {
    pub rule: Summary,
    #[serde(default, skip_serializing_if = "is_default")]
    pub role: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub user: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub given: Option<Note>,
    /// The fingerprint of the revisions that it was given for.
    #[serde(default, skip_serializing_if = "is_default")]
    pub reviewed: Option<String>,
}

impl SignOff {
    pub fn is_open_to(&self, user: &User) -> bool {
        self.given.is_none()
            && self.role.as_ref().is_none_or(|role| user.roles.contains(role))
            && self.user.as_ref().is_none_or(|name| *name == user.name)
    }
}

pub fn governed(configuration: &Configuration) -> impl Iterator<Item = &ObjectType> {
    configuration.types.iter().filter(|object_type| !object_type.workbench)
}

/// The fields that a rule can fill, each name once. A rule's own fields are not among them.
pub fn fillable(configuration: &Configuration) -> impl Iterator<Item = &Field> {
    let mut fields: Vec<&Field> = Vec::new();
    for field in governed(configuration).filter(|of| of.name != RULE).flat_map(|object_type| &object_type.fields) {
        let is_plain =
            !(field.unique || field.required || matches!(field.kind, FieldKind::Records | FieldKind::Prices));
        fields.extend((is_plain && fields.iter().all(|other| other.name != field.name)).then_some(field));
    }
    fields.into_iter()
}

pub fn approving_roles(configuration: &Definition) -> Vec<&str> {
    let approval = configuration.lifecycle.find(State::PendingApproval, Action::Approve);
    approval.into_iter().flat_map(|transition| &transition.roles).map(String::as_str).collect()
}

/// Those beside the object's own.
pub(super) fn own_facts(configuration: &Configuration) -> Vec<Fact> {
    use FactKind::{Boolean, Date, List, Number, Text};
    let among = |name, kind, choices: Vec<(String, String)>| {
        let choices = choices.into_iter().map(|(value, label)| Choice { value, label }).collect();
        Fact { choices, ..Fact::new(name, kind) }
    };
    let labelled = |values: &[&str], prefix| values.iter().map(|v| (v.to_string(), format!("{prefix}-{v}"))).collect();
    let mut members: Vec<(String, String)> = Vec::new();
    for object_type in governed(configuration) {
        let fields = object_type.fields.iter().map(|field| (&field.name, &field.label));
        for (name, label) in fields.chain(object_type.links.iter().map(|link| (&link.name, &link.label))) {
            members.extend(members.iter().all(|(known, _)| known != name).then(|| (name.clone(), label.clone())));
        }
    }
    let roles: Vec<&str> = configuration.roles.iter().map(|role| role.name.as_str()).collect();
    vec![
        among("operation", Text, labelled(&OPERATIONS, "operation")),
        among("type", Text, governed(configuration).map(|of| (of.name.clone(), of.label.clone())).collect()),
        among("state", Text, State::ALL.map(|state| (state.to_string(), state.label())).into()),
        among("roles", List, labelled(&roles, "role")),
        Fact::new("user", Text),
        among("source", Text, labelled(&SOURCES, "source")),
        Fact::new("date", Date),
        Fact { can_be_empty: true, ..Fact::new("change.price_cut", Number) },
        Fact { can_be_empty: true, ..Fact::new("change.price_rise", Number) },
        among("change.fields", List, members),
        Fact { is_count: true, ..Fact::new("change.count", Number) },
        Fact::new("change.is_new", Boolean),
    ]
}

pub struct Change<'a> {
    pub operation: &'a str,
    pub object_type: &'a ObjectType,
    pub state: State,
    pub source: Source,
    pub user: &'a User,
    /// For a save the revision before it, and for a transition what is or last was on sale.
    pub before: Option<&'a Content>,
    pub after: &'a Content,
}

impl Change<'_> {
    pub fn facts(&self) -> Facts {
        let nothing = Content::default();
        let before = self.before.unwrap_or(&nothing);
        let prices = |content: &Content| {
            Price::stored(self.object_type.prices_field().and_then(|field| content.data.get(&field.name)))
        };
        // With no earlier price there is no move, and "a cut under 5%" must not pass for a new offering.
        let [cut, rise] = match prices(before) {
            old if old.is_empty() => [Value::Empty, Value::Empty],
            old => price_moves(&old, &prices(self.after)).map(Value::Number),
        };
        let changed = self.after.changed_from(before);
        let mut facts = Facts::default();
        for (name, value) in [
            ("operation", Value::text(self.operation)),
            ("type", Value::text(&self.object_type.name)),
            ("state", Value::text(self.state.to_string())),
            ("roles", Value::texts(&self.user.roles)),
            ("user", Value::text(&self.user.name)),
            ("source", Value::text(SOURCES[self.source as usize])),
            ("change.price_cut", cut),
            ("change.price_rise", rise),
            ("change.count", Value::Number(changed.len().into())),
            ("change.fields", Value::texts(changed)),
            ("change.is_new", Value::Boolean(self.before.is_none())),
        ] {
            facts.set(name, value);
        }
        facts
    }
}

/// The largest fall and rise, in percent, of what a customer pays for any quantity. Prices that charge for the same
/// thing are added up, so replacing or splitting one hides nothing. A currency that only one side has is no move,
/// unless none is left to compare.
fn price_moves(before: &[Price], after: &[Price]) -> [Decimal; 2] {
    let is_in = |prices: &[Price], price: &Price| prices.iter().any(|other| other.currency == price.currency);
    if !before.iter().any(|price| is_in(after, price)) {
        return [Decimal::ONE_HUNDRED; 2];
    }
    let (mut cut, mut rise) = (Decimal::ZERO, Decimal::ZERO);
    let mut compared = Vec::new();
    for price in before.iter().chain(after).filter(|price| is_in(before, price) && is_in(after, price)) {
        let is_alike = |other: &&Price| (other.slot(), &other.unit) == (price.slot(), &price.unit);
        if compared.iter().any(is_alike) {
            continue;
        }
        compared.push(price);
        let quantities = before.iter().chain(after).filter(is_alike).flat_map(Price::curve_quantities);
        for quantity in quantities.chain([Decimal::ONE]).filter(|quantity| !quantity.is_zero()) {
            let cost = |prices: &[Price]| {
                let costs =
                    prices.iter().filter(is_alike).map(|price| price.exact_cost(quantity).unwrap_or(Decimal::MAX));
                costs.fold(Decimal::ZERO, Decimal::saturating_add)
            };
            let (old, new) = (cost(before), cost(after));
            let share = (new - old).checked_div(old).unwrap_or(Decimal::from(u8::from(new > old)));
            let percent = share.saturating_mul(Decimal::ONE_HUNDRED).round_dp(4).normalize();
            (cut, rise) = (cut.max(-percent), rise.max(percent));
        }
    }
    [cut.abs(), rise]
}

#[derive(Default)]
pub struct Ruling<'r> {
    pub runs: Vec<Run<'r>>,
    /// Each field with its value and whether that replaces one which is there, the highest priority first.
    pub fills: Vec<(&'r str, &'r Json, bool)>,
    pub approves: Option<&'r Rule>,
    pub rejects: Option<&'r Rule>,
    pub sign_offs: Vec<SignOff>,
}

impl Ruling<'_> {
    pub fn refusals(&self) -> Vec<Problem> {
        let refusing = self.runs.iter().filter(|run| run.status == Status::Refused).map(|run| run.rule);
        let refusal = |rule: &Rule| match &rule.message {
            Some(message) => rule.cite(Problem::new("rule-says").text("message", message)),
            None => rule.cite(Problem::new("rule-refuses")),
        };
        refusing.map(refusal).collect()
    }
}

/// A refusal that does not ask about the operation keeps things from going on sale, and lets them be taken away.
fn acts_on(rule: &Rule, outcome: &Outcome, operation: &str) -> bool {
    let leads_to_sale = [CREATE, UPDATE, "clone", SUBMIT, "approve", "validate", "launch"].contains(&operation);
    outcome.effects().any(|effect| match effect {
        Key::Refuse => leads_to_sale || rule.logic.iter().any(|logic| logic.facts().contains(&"operation")),
        Key::Fill => [CREATE, UPDATE].contains(&operation),
        _ => operation == SUBMIT,
    })
}

/// Whether the rule could do anything about this operation.
pub fn watches(rule: &Rule, operation: &str) -> bool {
    rule.logic
        .as_ref()
        .map_or(true, |logic| logic.outcomes().iter().any(|(_, outcome)| acts_on(rule, outcome, operation)))
}

/// `rules` come by rank.
pub fn rule<'r>(rules: &[&'r Rule], operation: &str, known: Known) -> Ruling<'r> {
    let mut ruling = Ruling::default();
    for &rule in rules {
        let mut run = rule.run(known);
        run.outcomes.retain(|outcome| acts_on(rule, outcome, operation));
        if !watches(rule, operation) || run.status == Status::Fired && run.outcomes.is_empty() {
            (run.status, run.notes) = (Status::NotFired, vec![Problem::new("other-operation")]);
        }
        for outcome in &run.outcomes {
            if outcome.is_set(Key::Refuse) {
                run.status = Status::Refused;
            }
            if [CREATE, UPDATE].contains(&operation) {
                let fill = outcome.text(Key::Fill).zip(outcome.json(Key::Value));
                ruling.fills.extend(fill.map(|(field, value)| (field, value, outcome.is_set(Key::Overwrite))));
            } else if operation == SUBMIT {
                ruling.approves = ruling.approves.or((outcome.text(Key::Decide) == Some("approve")).then_some(rule));
                ruling.rejects = ruling.rejects.or((outcome.text(Key::Decide) == Some("reject")).then_some(rule));
                let [role, user] =
                    [Key::ApproverRole, Key::ApproverUser].map(|key| outcome.text(key).map(str::to_owned));
                let asked = [(role, None), (None, user)].into_iter().filter(|who| *who != (None, None));
                let sign_off =
                    |(role, user)| SignOff { rule: rule.object.clone(), role, user, given: None, reviewed: None };
                ruling.sign_offs.extend(asked.map(sign_off));
            }
        }
        ruling.runs.push(run);
    }
    ruling
}
