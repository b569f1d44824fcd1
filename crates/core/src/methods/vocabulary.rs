//! What the builder offers: the facts and outcomes of a kind of rule, and the tenant's own declarations.

use std::collections::{BTreeMap, BTreeSet};

use offerloom_domain::configuration::Definition;
use offerloom_domain::history::Details;
use offerloom_domain::model::{CHARACTERISTICS, Choice, Field};
use offerloom_domain::object::Record;
use offerloom_domain::problem::Arg;
use offerloom_domain::query::{Filter, Selection, Sort};
use offerloom_domain::rules::declarations::{Declarations, DeclaredFact, Trigger};
use offerloom_domain::rules::expression::FUNCTIONS;
use offerloom_domain::rules::outcome::{Key, Shape};
use offerloom_domain::rules::test::Operator;
use offerloom_domain::rules::value::FactKind;
use offerloom_domain::rules::vocabulary::{Fact, Vocabulary};
use offerloom_domain::rules::{OFFERING, RULE, RuleKind, SOLD_TYPES, governance};
use offerloom_domain::{Error, ErrorCode, Problem, Result, validate};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::queries;
use crate::context::Context;
use crate::rules::wording;
use crate::{Voice, configure};

/// How many objects of each type are looked at for characteristics, and how many values of each are offered.
const SAMPLED_OBJECTS: usize = 300;
const SUGGESTED_VALUES: usize = 50;

#[derive(Serialize, JsonSchema)]
pub struct OperatorView {
    op: Operator,
    label: String,
    /// How many values it takes. Null for one or more.
    count: Option<usize>,
    value_kind: FactKind,
}

/// All its words are in the caller's language.
#[derive(Serialize, JsonSchema)]
pub struct FactView {
    /// Where it ends in a dot, the name of a characteristic has to follow.
    name: String,
    /// For a list that is headed by `group`.
    label: String,
    group: String,
    /// To stand by itself.
    title: String,
    kind: FactKind,
    choices: Vec<Choice>,
    /// Its values are the codes of objects of these types.
    refers_to: Vec<String>,
    unit: Option<String>,
    operators: Vec<OperatorView>,
}

impl FactView {
    /// For one characteristic.
    pub fn called(self, name: &str, title: String) -> Self {
        Self { name: name.into(), title, ..self }
    }
}

#[derive(Serialize, JsonSchema)]
pub struct OutcomeView {
    key: Key,
    label: String,
    shape: Shape,
    choices: Vec<Choice>,
    refers_to: Vec<&'static str>,
    /// The keys that it is a detail of. Empty where it does something by itself.
    qualifies: Vec<Key>,
}

#[derive(Serialize, JsonSchema)]
pub struct TriggerView {
    name: String,
    label: String,
    facts: Vec<FactView>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct VocabularyInput {
    /// Without one, `facts` and `outcomes` are empty.
    kind: Option<RuleKind>,
    trigger: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct RuleVocabulary {
    facts: Vec<FactView>,
    outcomes: Vec<OutcomeView>,
    /// The facts that a caller gives in a context.
    context: Vec<FactView>,
    triggers: Vec<TriggerView>,
    /// The fields that a governance rule can fill.
    fillable: Vec<Field>,
    /// Those in recent use, with some of their values.
    characteristics: BTreeMap<String, BTreeSet<String>>,
    /// Each as an example of its use.
    functions: Vec<&'static str>,
    /// As `rule.declare` takes them.
    declarations: Declarations,
}

fn worded(language: Voice, choices: impl Iterator<Item = (String, String)>) -> Vec<Choice> {
    let word = |label: &str, value: &str| match label == value || label.is_empty() {
        true => value.into(),
        false => language.format(label, [("count", Arg::Number(2))]),
    };
    choices.map(|(value, label)| Choice { label: word(&label, &value), value }).collect()
}

pub fn fact_view(language: Voice, fact: &Fact) -> FactView {
    let label = language.text(&fact.label);
    let kind = Arg::Text(wording::grammar(fact).into());
    let operator = |op: &Operator| OperatorView {
        op: *op,
        label: language.format(&format!("operator-{}", op.name()), [("kind", kind.clone())]),
        count: op.value_count(),
        value_kind: op.value_kind(fact),
    };
    FactView {
        name: fact.name.clone(),
        title: wording::title(language, fact, &label),
        label,
        group: language.text(&format!("fact-group-{}", fact.group())),
        kind: fact.kind,
        choices: worded(language, fact.choices.iter().map(|choice| (choice.value.clone(), choice.label.clone()))),
        refers_to: fact.refers_to.clone(),
        unit: fact.unit.as_ref().map(|label| language.format(label, [("count", Arg::Number(2))])),
        operators: Operator::for_fact(fact).iter().map(operator).collect(),
    }
}

pub fn get(context: &Context, VocabularyInput { kind, trigger }: VocabularyInput) -> Result<RuleVocabulary> {
    context.readable_type(RULE)?;
    let (configuration, language) = (context.configuration, context.language);
    let views = |vocabulary: Vocabulary, is_wanted: &dyn Fn(&Fact) -> bool| {
        vocabulary.facts.iter().filter(|fact| is_wanted(fact)).map(|fact| fact_view(language, fact)).collect()
    };
    let outcome = |key: &Key| OutcomeView {
        key: *key,
        label: language.text(&key.label()),
        shape: key.shape(),
        choices: worded(language, key.choices(configuration).into_iter()),
        refers_to: key.refers_to().into(),
        qualifies: key.qualifies().into(),
    };
    let mut declarations = configuration.declarations.clone();
    labels(&mut declarations).into_iter().for_each(|label| *label = language.text(label));
    let trigger_view = |Trigger { name, label, .. }: &Trigger| TriggerView {
        name: name.clone(),
        label: label.clone(),
        facts: views(Vocabulary::of_kind(configuration, RuleKind::Event, Some(name)), &|fact| fact.group() == "event"),
    };
    Ok(RuleVocabulary {
        facts: kind
            .map_or(Vec::new(), |kind| views(Vocabulary::of_kind(configuration, kind, trigger.as_deref()), &|_| true)),
        outcomes: kind.map_or(&[][..], Key::of_kind).iter().map(outcome).collect(),
        context: views(Vocabulary::of_context(configuration), &|fact| !fact.is_derived),
        triggers: declarations.triggers.iter().map(trigger_view).collect(),
        fillable: governance::fillable(configuration).filter(|_| kind == Some(RuleKind::Governance)).cloned().collect(),
        characteristics: characteristics(context, kind)?,
        functions: FUNCTIONS.into(),
        declarations,
    })
}

fn characteristics(context: &Context, kind: Option<RuleKind>) -> Result<BTreeMap<String, BTreeSet<String>>> {
    let types = match kind {
        Some(RuleKind::Eligibility | RuleKind::Pricing) => &[OFFERING][..],
        Some(RuleKind::Relationship | RuleKind::Governance) => &SOLD_TYPES,
        _ => &[],
    };
    let mut found: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for object_type in context
        .readable_types()
        .filter(|of| types.contains(&&*of.name) && context.access.sees_field(&of.name, CHARACTERISTICS))
    {
        let filter = queries::visible(context, object_type, Filter::All(Vec::new()));
        let selection = Selection { type_name: object_type.name.clone(), filter, all_versions: false };
        let records = context.store.select(&selection, &Sort::RECENT_FIRST, SAMPLED_OBJECTS, 0)?;
        for pair in records.iter().filter_map(|record| record.content.data.get(CHARACTERISTICS)?.as_array()).flatten() {
            let values = found.entry(pair["name"].as_str().unwrap_or_default().into()).or_default();
            values.extend(pair["value"].as_str().filter(|_| values.len() < SUGGESTED_VALUES).map(str::to_owned));
        }
    }
    Ok(found)
}

fn labels(declarations: &mut Declarations) -> Vec<&mut String> {
    let mut labels: Vec<&mut String> = declarations.attributes.iter_mut().map(|fact| &mut fact.label).collect();
    for Trigger { label, facts, .. } in &mut declarations.triggers {
        labels.extend([label].into_iter().chain(facts.iter_mut().map(|fact| &mut fact.label)));
    }
    labels
}

/// A list that is given replaces the old one.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DeclareInput {
    attributes: Option<Vec<DeclaredFact>>,
    triggers: Option<Vec<Trigger>>,
}

pub fn declare(context: &Context, input: DeclareInput) -> Result<Declarations> {
    let mut before = context.configuration.declarations.clone();
    let mut declarations = Declarations {
        attributes: input.attributes.unwrap_or_else(|| before.attributes.clone()),
        triggers: input.triggers.unwrap_or_else(|| before.triggers.clone()),
    };
    for trigger in declarations.triggers.iter_mut().filter(|trigger| trigger.label.trim().is_empty()) {
        trigger.label.clone_from(&trigger.name);
    }
    // A label comes back in the caller's language, and is to stay as it is for everyone else.
    let standard = labels(&mut before);
    for label in labels(&mut declarations) {
        let message = standard.iter().find(|id| context.language.text(id) == *label);
        *label = message.map_or(label.clone(), |id| id.to_string());
    }
    replace(context, declarations)
}

/// Refused where it would break a rule that may still run, or a saved customer.
pub fn replace(context: &Context, declarations: Declarations) -> Result<Declarations> {
    let current = context.configuration;
    if declarations == current.declarations {
        return Ok(declarations);
    }
    Error::unless_empty(ErrorCode::ValidationFailed, declarations.problems(current))?;
    let next = configure::successor(
        context,
        Definition { declarations: declarations.clone(), ..current.without_hints() },
        None,
    );
    let mut problems = Vec::new();
    for object_type in current.types.iter().filter(|of| of.fields.iter().any(|field| field.kind.is_for_rules())) {
        let faults = |configuration, record: &Record| {
            validate::complete(configuration, object_type, &mut record.content.clone())
        };
        context.store.scan(&Selection::all_versions(&object_type.name, Filter::All(Vec::new())), &mut |record| {
            let cause = faults(&next, &record)
                .into_iter()
                .next()
                .filter(|_| !record.state.has_ended() && faults(current, &record).is_empty());
            problems.extend(cause.map(|cause| Problem::new("declaration-in-use").about(record.summary()).cause(cause)));
        })?;
    }
    Error::unless_empty(ErrorCode::Conflict, problems)?;
    context.store.put_configuration(&next)?;
    context.store.log(&context.event("declarations_update", Details::default()))?;
    Ok(declarations)
}
