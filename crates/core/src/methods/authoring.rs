//! What the rule editor asks while a rule is written: its meaning, its faults, and its effect on a change.

use offerloom_domain::access::Operation;
use offerloom_domain::content::Data;
use offerloom_domain::object::{Summary, Version};
use offerloom_domain::rules::condition::{Block, Condition};
use offerloom_domain::rules::governance::{self, SignOff};
use offerloom_domain::rules::logic::WHEN;
use offerloom_domain::rules::outcome::Reader;
use offerloom_domain::rules::situation::{Situation, read_facts};
use offerloom_domain::rules::table::DecisionTable;
use offerloom_domain::rules::value::{Value, look_up};
use offerloom_domain::rules::{OFFERING, RULE, RuleKind, expression};
use offerloom_domain::{Problem, Result};
use offerloom_formats::date::DateOrder;
use offerloom_formats::number::DecimalMark;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::editor::Unsaved;
use super::sales;
use super::vocabulary::{FactView, fact_view};
use crate::context::Context;
use crate::rules::govern::{self, Governance};
use crate::rules::paste::{Paste, Pasted};
use crate::rules::sale::placed_in;
use crate::rules::shelf::{Edition, Shelf};
use crate::rules::trace::{self, TraceEntry};
use crate::rules::wording::Wording;
use crate::rules::{composition, inspection};
use crate::workflow::review;

#[derive(Default, Serialize, JsonSchema)]
pub struct Inspection {
    /// What keeps it from being saved. In an expression, `from` and `to` among the arguments give the place.
    problems: Vec<Problem>,
    /// `when` as an expression and as blocks. Null where there is none, or it has problems.
    expression: Option<String>,
    condition: Option<Block>,
    /// The whole rule in plain language. Null where it has problems or no kind.
    summary: Option<String>,
    /// The checker's, with the other rules' drafts included.
    warnings: Vec<Problem>,
    /// What its codes stand for.
    objects: Vec<Summary>,
}

pub fn inspect(context: &Context, input: Unsaved) -> Result<Inspection> {
    context.readable_type(RULE)?;
    let (record, problems) = input.record(context)?;
    let is_staff = context.access.can_ever(Operation::History, RULE);
    let shelf = Shelf::new(context, if is_staff { Edition::Drafts } else { Edition::Live }, vec![record.clone()])
        .looking_ahead();
    let mut inspection = Inspection { problems: context.explain(problems), ..Inspection::default() };
    let Some(rule) = (record.type_name == RULE).then(|| shelf.compile(record.clone())).flatten() else {
        return Ok(inspection);
    };
    let vocabulary = shelf.vocabulary(rule.kind, rule.trigger());
    let read = |source: &str| expression::read_condition(source, &vocabulary).ok();
    if let Some((source, condition)) = record.content.text(WHEN).and_then(|source| Some((source, read(source)?))) {
        // Blocks are offered only where writing them out again keeps the meaning.
        let terms = |condition: &Condition| {
            Vec::from_iter(
                condition.leaves().into_iter().map(|leaf| leaf.test.clone().ok_or(leaf.formula.term.clone())),
            )
        };
        let is_faithful = |block: &Block| {
            block
                .write(&vocabulary)
                .ok()
                .and_then(|text| read(&text))
                .is_some_and(|again| terms(&again) == terms(&condition))
        };
        inspection.condition =
            Some(condition.block()).filter(is_faithful).or(Some(Block::Expression { expression: source.into() }));
        inspection.expression = Some(source.into());
    }
    Ok(Inspection {
        summary: Wording::of(&shelf, &rule).summary(&rule),
        warnings: if is_staff { context.explain(inspection::warnings(&shelf, &record)?) } else { Vec::new() },
        objects: inspection::named_objects(&shelf, &rule)?,
        ..inspection
    })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CheckRulesInput {
    drafts: Option<bool>,
}

#[derive(Serialize, JsonSchema)]
pub struct RuleCheck {
    /// How many rules were checked.
    rules: usize,
    /// Each has the rules involved among its `objects`.
    warnings: Vec<Problem>,
}

pub fn check(context: &Context, input: CheckRulesInput) -> Result<RuleCheck> {
    use RuleKind::{Event, Governance};
    context.readable_type(RULE)?;
    let shelf = sales::shelf(context, input.drafts, None)?.looking_ahead();
    let (rules, mut warnings) =
        (shelf.every_rule(&[&RuleKind::FOR_SALES[..], &[Governance, Event]].concat())?, Vec::new());
    for rule in &rules {
        let unfinished = composition::unfinished(&shelf, rule)?.into_iter();
        warnings.extend(unfinished.map(|cause| rule.cite(Problem::new("rule-unfinished").cause(cause))));
        warnings.extend(inspection::own_warnings(&shelf, rule)?);
    }
    warnings.extend(inspection::all_unsellable(&shelf)?);
    Ok(RuleCheck { rules: rules.len(), warnings: context.explain(warnings) })
}

#[derive(Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Mark {
    Point,
    Comma,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PasteInput {
    kind: RuleKind,
    trigger: Option<String>,
    /// Cells parted by tabs, as a spreadsheet copies them, or CSV.
    text: String,
    /// The rows are added to this. Its columns also stand in for a missing heading.
    table: Option<DecisionTable>,
    /// For each column its `target`, in place of what its heading says.
    columns: Option<Vec<String>>,
    has_heading: Option<bool>,
    /// These two settle numbers and dates that could be read in two ways.
    decimal_mark: Option<Mark>,
    day_first: Option<bool>,
}

pub fn read_table(context: &Context, input: PasteInput) -> Result<Pasted> {
    context.readable_type(RULE)?;
    let shelf = Shelf::new(context, Edition::Drafts, Vec::new());
    let vocabulary = shelf.vocabulary(input.kind, input.trigger.as_deref());
    let paste = Paste {
        shelf: &shelf,
        reader: Reader { configuration: context.configuration, vocabulary: &vocabulary, kind: input.kind },
        table: input.table.unwrap_or_default(),
        targets: input.columns,
        has_heading: input.has_heading,
        mark: input
            .decimal_mark
            .map(|mark| if matches!(mark, Mark::Point) { DecimalMark::Point } else { DecimalMark::Comma }),
        order: input.day_first.map(|yes| if yes { DateOrder::DayFirst } else { DateOrder::MonthFirst }),
    };
    let mut pasted = paste.read(&input.text)?;
    pasted.problems = context.explain(pasted.problems);
    Ok(pasted)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ChangeInput {
    operation: String,
    /// The object, which is compared with what is on sale. Without one, a new and empty offering.
    id: Option<String>,
    version: Option<Version>,
    /// In place of the real ones, such as `{"change.price_cut": "25", "roles": ["approver"]}`.
    facts: Option<Data>,
    drafts: Option<bool>,
    unsaved: Option<Unsaved>,
}

#[derive(Serialize, JsonSchema)]
pub struct UsedFact {
    fact: FactView,
    value: serde_json::Value,
}

#[derive(Serialize, JsonSchema)]
pub struct ChangeResult {
    /// With failed rules, which stop a change too.
    refusals: Vec<Problem>,
    fills: Data,
    sign_offs: Vec<SignOff>,
    /// The rule that would approve or reject it by itself.
    approved_by: Option<Summary>,
    rejected_by: Option<Summary>,
    /// What the rules read, to be changed in `facts`.
    facts: Vec<UsedFact>,
    trace: Vec<TraceEntry>,
}

pub fn simulate_change(context: &Context, input: ChangeInput) -> Result<ChangeResult> {
    if !context.access.sees_governance() {
        return Err(Problem::new("governance-needs-all-fields").fail(offerloom_domain::ErrorCode::Forbidden));
    }
    let shelf = sales::shelf(context, input.drafts, input.unsaved)?;
    let (governance, vocabulary) = (Governance::load(&shelf)?, shelf.vocabulary(RuleKind::Governance, None));
    let (mut given, mut supposed) = (input.facts.unwrap_or_default(), Situation::default());
    given.insert("operation".into(), input.operation.as_str().into());
    let problems = read_facts(&vocabulary, "", &given, &mut supposed);
    if !(problems.is_empty() && supposed.unknown.is_empty()) {
        return Err(placed_in("facts", [problems, supposed.unknown].concat()));
    }
    let mut record = input.id.map_or_else(|| Ok(context.blank(OFFERING)), |id| context.load(&id, input.version))?;
    let before = review::last_on_sale(context, &record)?.map(|(_, mut content)| {
        content.keep_to(&context.access.view_of(context.type_of(&record)?));
        Ok(content)
    });
    record.content.keep_to(&context.access.view_of(context.type_of(&record)?));
    let real = governance.facts(&shelf, &input.operation, &record, before.transpose()?.as_ref())?;
    let (known, rules) = ([&supposed.facts, &real], governance.concerning(&shelf, &record)?);
    let ruling = governance::rule(&rules, &input.operation, &known);
    let mut names: Vec<&str> = rules.iter().flat_map(|rule| &rule.logic).flat_map(|logic| logic.facts()).collect();
    names.sort_by_key(|name| (vocabulary.facts.iter().position(|fact| fact.is_named(name)), *name));
    names.dedup();
    let wording = Wording::new(&shelf, RuleKind::Governance, None);
    let used = |name: &str| {
        let fact = fact_view(context.language, vocabulary.find(name).ok()?).called(name, wording.title(name));
        Some(UsedFact { fact, value: look_up(&known, name).map(Value::to_json).unwrap_or_default() })
    };
    let refusals = [context.explain(ruling.refusals()), trace::errors(&shelf, &ruling.runs)].concat();
    let may_approve =
        ruling.rejects.is_none() && ruling.sign_offs.is_empty() && !govern::is_governance_rule(context, &record)?;
    Ok(ChangeResult {
        fills: govern::fills(context, &record, &ruling)?,
        approved_by: ruling.approves.filter(|_| may_approve && refusals.is_empty()).map(|rule| rule.object.clone()),
        rejected_by: ruling.rejects.filter(|_| refusals.is_empty()).map(|rule| rule.object.clone()),
        facts: names.into_iter().filter(|name| *name != "operation").filter_map(used).collect(),
        trace: trace::entries(&shelf, &ruling.runs),
        sign_offs: ruling.sign_offs,
        refusals,
    })
}
