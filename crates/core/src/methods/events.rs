//! Event rules for other systems, which either ask here or take the rules away as a package.

use std::rc::Rc;

use offerloom_domain::content::Data;
use offerloom_domain::object::{Summary, Version};
use offerloom_domain::rules::condition::{Block, Condition};
use offerloom_domain::rules::declarations::{DeclaredFact, Trigger};
use offerloom_domain::rules::events::{self, Action, Event};
use offerloom_domain::rules::outcome::Key;
use offerloom_domain::rules::situation::{Situation, read_facts};
use offerloom_domain::rules::value::Facts;
use offerloom_domain::rules::{RULE, Rule, RuleKind};
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::editor::Unsaved;
use super::sales;
use crate::accounts::secrets;
use crate::context::Context;
use crate::rules::sale::{Sale, placed_in, recognise};
use crate::rules::shelf::{Shelf, borrowed};
use crate::rules::trace::{self, TraceEntry};
use crate::rules::wording::{Wording, capitalised};

/// Rises only if a package changes in a way that an older reader would get wrong.
const PACKAGE_FORMAT: u32 = 1;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EventInput {
    trigger: String,
    /// Those that the trigger declares.
    facts: Option<Data>,
    /// As for a quote.
    context: Option<Data>,
    drafts: Option<bool>,
    unsaved: Option<Unsaved>,
}

#[derive(Serialize, JsonSchema)]
pub struct EventAction {
    /// `allowance`, `percent_off`, `amount_off`, `notify` or `raise`.
    action: Key,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    amount: Option<Decimal>,
    /// The name of the notification, or of the trigger that was raised.
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    /// Those of `unit`, `period`, `periods` and `currency` that apply.
    details: Data,
    rule: Summary,
    /// The index of the event that it answers.
    event: usize,
    description: String,
}

#[derive(Serialize, JsonSchema)]
pub struct HandledEvent {
    trigger: String,
    facts: Data,
    /// The index of the event that raised it.
    cause: Option<usize>,
    depth: usize,
    trace: Vec<TraceEntry>,
}

#[derive(Serialize, JsonSchema)]
pub struct EventResult {
    actions: Vec<EventAction>,
    /// The given one first.
    events: Vec<HandledEvent>,
    /// A rule that failed, went round in a circle or went too deep. None of its actions count.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    errors: Vec<Problem>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    warnings: Vec<Problem>,
}

fn find_trigger<'a>(context: &'a Context, name: &str) -> Result<&'a Trigger> {
    context.configuration.declarations.trigger(name).map_err(|problem| problem.at("trigger").fail(ErrorCode::NotFound))
}

/// The rules on `trigger`, and on every trigger that those can lead to.
fn reachable(shelf: &Shelf, trigger: &str) -> Result<Vec<Rc<Rule>>> {
    let (mut triggers, mut rules, mut next) = (vec![trigger.to_owned()], Vec::new(), 0);
    while let Some(trigger) = triggers.get(next) {
        let found = shelf.rules_on(RuleKind::Event, &[Some(trigger)])?;
        for (_, outcome) in found.iter().flat_map(|rule| &rule.logic).flat_map(|logic| logic.outcomes()) {
            triggers.extend(outcome.text(Key::Raise).map(str::to_owned).filter(|raised| !triggers.contains(raised)));
        }
        rules.extend(found);
        next += 1;
    }
    Ok(rules)
}

pub fn evaluate(context: &Context, input: EventInput) -> Result<EventResult> {
    context.readable_type(RULE)?;
    let trigger = &find_trigger(context, &input.trigger)?.name;
    let shelf = sales::shelf(context, input.drafts, input.unsaved)?;
    let (sale, vocabulary) =
        (Sale::new(&shelf, &input.context.unwrap_or_default())?, shelf.vocabulary(RuleKind::Event, Some(trigger)));
    let mut given = Situation::default();
    let problems = read_facts(&vocabulary, "event.", &input.facts.unwrap_or_default(), &mut given);
    if !problems.is_empty() {
        return Err(placed_in("facts", problems));
    }
    given.unknown.extend(recognise(&shelf, &vocabulary, &mut given.facts)?);
    let rules = reachable(&shelf, trigger)?;
    let handled = events::evaluate(
        context.configuration,
        &borrowed(&rules),
        Event::new(trigger, given.facts),
        &[&sale.situation.facts],
    );
    let warnings = [sale.warnings(), context.explain(given.unknown)].concat();
    let mut result = EventResult { actions: Vec::new(), events: Vec::new(), errors: Vec::new(), warnings };
    for (index, Event { trigger, facts, cause, depth, runs, actions }) in handled.into_iter().enumerate() {
        result.actions.extend(actions.iter().map(|action| describe(&shelf, action, index)));
        result.errors.extend(trace::errors(&shelf, &runs));
        result.events.push(HandledEvent {
            trigger,
            facts: event_facts(&facts),
            cause,
            depth,
            trace: trace::entries(&shelf, &runs),
        });
    }
    Ok(result)
}

fn event_facts(facts: &Facts) -> Data {
    facts.iter().map(|(name, value)| (name.trim_start_matches("event.").into(), value.to_json())).collect()
}

fn describe(shelf: &Shelf, &Action { rule, outcome, effect, amount }: &Action, event: usize) -> EventAction {
    let details = [Key::Unit, Key::Period, Key::Periods, Key::Currency]
        .into_iter()
        .filter(|key| key.qualifies().contains(&effect));
    EventAction {
        action: effect,
        amount,
        name: outcome.text(effect).filter(|_| amount.is_none()).map(str::to_owned),
        details: details.filter_map(|key| Some((key.name(), outcome.json(key)?.clone()))).collect(),
        rule: rule.object.clone(),
        event,
        description: capitalised(&Wording::of(shelf, rule).effect(outcome, effect, amount)),
    }
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PackageInput {
    /// Only this trigger, and those that it can lead to.
    trigger: Option<String>,
    /// The `version` that the caller has. If it is still current, the package comes back empty and `unchanged`.
    known_version: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct PackagedRule {
    id: String,
    version: Version,
    revision_id: String,
    /// As the rule stores them: `name`, `code`, `trigger`, `priority`, `when`, `then`, `otherwise`, `table` and dates.
    data: Data,
    /// `when` as a tree, for a reader that parses no expressions.
    condition: Option<Block>,
}

#[derive(Serialize, JsonSchema)]
pub struct RulePackage {
    format: u32,
    /// Changes exactly when the package does.
    version: String,
    unchanged: bool,
    max_depth: usize,
    max_events: usize,
    triggers: Vec<Trigger>,
    attributes: Vec<DeclaredFact>,
    /// The active ones, in the order in which they run on each trigger.
    rules: Vec<PackagedRule>,
}

pub fn package(context: &Context, input: PackageInput) -> Result<RulePackage> {
    let view = context.access.view_of(context.readable_type(RULE)?);
    let (shelf, declarations) = (Shelf::live(context), &context.configuration.declarations);
    let found = match &input.trigger {
        Some(name) => reachable(&shelf, &find_trigger(context, name)?.name)?,
        None => shelf.every_rule(&[RuleKind::Event])?,
    };
    let mut rules = Vec::new();
    for rule in found {
        let broken = |problems: &Vec<Problem>| {
            rule.cite(Problem::new("rule-failed").cause(problems[0].clone())).fail(ErrorCode::Conflict)
        };
        let condition = rule.logic.as_ref().map_err(broken)?.when.as_ref().map(Condition::block);
        let mut record = rule.record.clone();
        record.content.data.retain(|name, _| view.field(name).is_some() && !context.configuration.is_guarded(name));
        let (id, version, revision_id, data) = (record.id, record.version, record.revision_id, record.content.data);
        rules.push(PackagedRule { id, version, revision_id, data, condition });
    }
    let (mut triggers, mut attributes) = (declarations.triggers.clone(), declarations.attributes.clone());
    let content =
        serde_json::to_string(&json!([PACKAGE_FORMAT, triggers, attributes, rules])).map_err(Error::storage)?;
    let version = secrets::hash(&content)[..16].to_owned();
    let unchanged = input.known_version.as_ref() == Some(&version);
    if unchanged {
        (triggers, attributes, rules) = Default::default();
    }
    let (format, max_depth, max_events) = (PACKAGE_FORMAT, events::MAX_DEPTH, events::MAX_EVENTS);
    Ok(RulePackage { format, version, unchanged, max_depth, max_events, triggers, attributes, rules })
}
