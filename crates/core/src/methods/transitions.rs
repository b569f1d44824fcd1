//! Lifecycle actions, their preview, and which of them the caller can take.

use jiff::Timestamp;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::{Record, Summary, Version};
use offerloom_domain::rules::governance::SignOff;
use offerloom_domain::{Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::comment;
use crate::configure::older::Lens;
use crate::context::Context;
use crate::rules::scenarios::{self, ScenarioResult};
use crate::sync::Replica;
use crate::view::{self, CatalogueObject};
use crate::workflow::oversight::Decision;
use crate::workflow::steps::StepProgress;
use crate::workflow::{self, Order, Why};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TransitionInput {
    id: String,
    version: Version,
    /// submit, withdraw, approve, reject, rework, cancel, resubmit, deactivate, validate, launch, suspend, retire,
    /// archive or clone.
    action: String,
    /// Required for a rejection.
    comment: Option<String>,
    /// Schedules a launch, in RFC 3339.
    #[schemars(with = "Option<String>")]
    at: Option<Timestamp>,
    /// Suspends the parts that nothing else uses too, or clones with new versions of the parts.
    with_parts: Option<bool>,
    /// A launch retires the older versions of what it launches, where nothing else needs them.
    retire_replaced: Option<bool>,
    /// The fingerprint from `approval.review`. The action fails if anything has changed since.
    reviewed: Option<String>,
    /// The model version that the client was written for.
    model_version: Option<u32>,
}

fn action(context: &Context, record: &Record, name: &str) -> Result<Action> {
    Action::parse(name).ok_or_else(|| {
        workflow::invalid_state(context, record, Problem::new("impossible-action").text("action", name).at("action"))
    })
}

pub fn needs_server(input: &Value) -> bool {
    input["action"].as_str().and_then(Action::parse).is_some_and(is_for_server)
}

fn is_for_server(action: Action) -> bool {
    // A clone is an edit, which a replica can make.
    !action.works_offline() && action != Action::Clone
}

pub fn perform(context: &Context, input: TransitionInput) -> Result<CatalogueObject> {
    let record = context.load(&input.id, Some(input.version))?;
    let action = action(context, &record, &input.action)?;
    let with_parts = input.with_parts.unwrap_or(false);
    let retire_replaced = input.retire_replaced.unwrap_or(false);
    let order =
        Order { comment: comment(input.comment)?, at: input.at, with_parts, retire_replaced, reviewed: input.reviewed };
    Lens::new(context, input.model_version)?.object(workflow::perform(context, record, action, order)?, 0)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct PreviewInput {
    id: String,
    version: Version,
    action: String,
    with_parts: Option<bool>,
    retire_replaced: Option<bool>,
}

#[derive(Serialize, JsonSchema)]
pub struct Move {
    pub object: Summary,
    pub to: State,
    pub why: Why,
}

#[derive(Serialize, JsonSchema)]
pub struct TransitionPreview {
    moves: Vec<Move>,
    /// The approvals that would still be open. While there are any, an approval is noted and moves nothing.
    awaited: Vec<SignOff>,
    /// The same for the steps of the tenant's policy.
    open_steps: Vec<StepProgress>,
    /// The approver whose place the caller would take.
    on_behalf_of: Option<String>,
    /// What a rule would decide at once.
    decision: Option<Decision>,
    /// For a submission: the saved scenarios that it has a say in.
    scenarios: Vec<ScenarioResult>,
}

pub fn preview(context: &Context, input: PreviewInput) -> Result<TransitionPreview> {
    let record = context.load(&input.id, Some(input.version))?;
    let action = action(context, &record, &input.action)?;
    let mut plan = workflow::plan(context, record, action, input.with_parts.unwrap_or(false))?;
    if input.retire_replaced == Some(true) && action == Action::Launch {
        workflow::replacement::add(context, &mut plan)?;
    }
    let is_submission = matches!(action, Action::Submit | Action::Resubmit);
    let scenarios = if is_submission { scenarios::for_submission(context, &plan.steps[0].record)? } else { Vec::new() };
    let (awaited, verdict, is_held) = (plan.awaited(), plan.verdict(), plan.is_held());
    let is_approved = verdict == Some(Action::Approve) || action == Action::Approve && !is_held;
    let is_in_release = plan.steps[0].record.progress.awaited_releases().next().is_some();
    let launches = is_approved
        && !is_in_release
        && context.configuration.workflow.policy(&plan.steps[0].record.type_name).launch_automatically;
    let decided = match verdict {
        _ if launches => Some(State::Active),
        Some(Action::Approve) => Some(State::Approved),
        other => other.map(|_| State::Rejected),
    };
    let visible = plan.steps.into_iter().filter(|step| context.sees(&step.record));
    Ok(TransitionPreview {
        moves: visible
            .map(|step| Move { object: step.record.summary(), to: decided.unwrap_or(step.to), why: step.why })
            .collect(),
        awaited,
        decision: plan.decision,
        open_steps: plan.open_steps,
        on_behalf_of: plan.on_behalf_of,
        scenarios,
    })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UnscheduleInput {
    id: String,
    version: Version,
    comment: Option<String>,
}

pub fn unschedule(context: &Context, input: UnscheduleInput) -> Result<CatalogueObject> {
    let record = context.load(&input.id, Some(input.version))?;
    view::object(context, workflow::unschedule(context, record, comment(input.comment)?)?, 0)
}

#[derive(Serialize, JsonSchema)]
pub struct ActionOption {
    pub action: String,
    pub allowed: bool,
    /// Why not.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<Problem>,
    /// The one obvious next action.
    pub primary: bool,
    pub needs_comment: bool,
    pub can_schedule: bool,
}

/// Each action is planned for real, so its reason is the error that taking it would give.
pub fn options(context: &Context, record: &Record) -> Result<Vec<ActionOption>> {
    let actions = workflow::possible(context, record);
    let next = match record.state {
        // Nobody is nudged to take something off sale.
        State::Active => None,
        State::Retired | State::Expired => Some(Action::Clone),
        _ => actions.first().copied(),
    };
    let option = |action: Action| {
        let mut reasons = context.objections(workflow::plan(context, record.clone(), action, false))?;
        if is_for_server(action) && context.tenant.replica.as_ref().is_some_and(Replica::is_cut_off) {
            reasons.extend(context.explain(vec![Problem::new("needs-server").label("action", action.label())]));
        }
        let reason = reasons.into_iter().next();
        Ok(ActionOption {
            action: action.to_string(),
            allowed: reason.is_none(),
            reason,
            primary: next == Some(action),
            needs_comment: context
                .configuration
                .lifecycle
                .find(record.state, action)
                .is_some_and(|row| row.needs_comment),
            can_schedule: action == Action::Launch,
        })
    };
    actions.iter().copied().map(option).collect()
}
