//! Transitions. One is first planned, which finds everything that moves with the object and all that stands in
//! the way without writing, and then applied. So a preview and the action itself cannot disagree.

mod apply;
mod cloning;
pub mod delegation;
pub mod graph;
mod launch;
pub mod oversight;
pub mod replacement;
pub mod review;
pub mod steps;
mod suspension;
pub mod timers;

use jiff::Timestamp;
use offerloom_domain::access::Operation;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::Record;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::Serialize;

use crate::context::Context;
use crate::rules::scenarios;
pub use launch::{is_now, unschedule};
use oversight::Decision;
use steps::StepProgress;

/// How many objects a refusal names at most.
pub const NAMED_OBJECTS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Why {
    Chosen,
    /// It is a part of the chosen object.
    Part,
    /// It contains the chosen object.
    Container,
    /// It was suspended only together with what is now launched.
    Returns,
    /// A newer version of it is launched.
    Replaced,
}

pub struct Step {
    pub record: Record,
    pub action: Action,
    pub to: State,
    pub why: Why,
}

#[derive(Default)]
pub struct Plan {
    /// The chosen object comes first.
    pub steps: Vec<Step>,
    /// Their suspension ends, but one of their parts is not active.
    held_back: Vec<Record>,
    pub decision: Option<Decision>,
    is_approved_by_policy: bool,
    /// The steps of approval that are still open after it.
    pub open_steps: Vec<StepProgress>,
    /// The approver whose place the caller takes.
    pub on_behalf_of: Option<String>,
}

#[derive(Default)]
pub struct Order {
    pub comment: Option<String>,
    /// When to launch.
    pub at: Option<Timestamp>,
    /// Suspend the parts that nothing else uses, or clone with new versions of the parts.
    pub with_parts: bool,
    /// With a launch: retire the versions that it replaces.
    pub retire_replaced: bool,
    /// The fingerprint of what the approver saw.
    pub reviewed: Option<String>,
}

/// Gives the object afterwards; for a clone, the new version.
pub fn perform(context: &Context, record: Record, action: Action, order: Order) -> Result<Record> {
    let needs_comment = context.configuration.lifecycle.find(record.state, action).is_some_and(|row| row.needs_comment);
    let mut plan = plan(context, record, action, order.with_parts)?;
    if order.retire_replaced && action == Action::Launch {
        replacement::add(context, &mut plan)?;
    }
    let root = &plan.steps[0].record;
    if needs_comment && order.comment.is_none() {
        return Err(Problem::new("reason-required").at("comment").invalid());
    }
    review::check_unchanged(context, root, order.reviewed.as_ref())?;
    if context.fills_outbox && action != Action::Clone {
        crate::sync::record_act(context, root, action, order.comment.clone())?;
    }
    match (action, order.at) {
        (Action::Clone, None) => cloning::apply(context, plan, order.comment),
        (Action::Launch, Some(at)) if !launch::is_now(context, at) => {
            launch::schedule(context, root.clone(), at, order)
        }
        (Action::Approve, None) if plan.is_held() => oversight::keep_signatures(context, plan, order.comment),
        (Action::Approve, None) => launch::automatically(context, apply::apply(context, plan, order.comment)?),
        (Action::Submit | Action::Resubmit, None) => {
            // A release's scenarios are run on all of it together.
            let results = context
                .release
                .map_or_else(|| scenarios::for_submission(context, root), |_| Ok(Vec::new()))?
                .into_iter();
            plan.steps[0].record.progress.scenarios_passed =
                results.map(|result| (result.scenario.id, result.passed)).collect();
            let (verdict, decision) = (plan.verdict(), plan.decision.take());
            let submitted = apply::apply(context, plan, order.comment)?;
            let decided =
                verdict.map_or(Ok(submitted.clone()), |action| oversight::decide(context, submitted, action, decision));
            launch::automatically(context, decided?)
        }
        (Action::Launch, _) | (_, None) => apply::apply(context, plan, order.comment),
        (_, Some(_)) => Err(Problem::new("only-launch-is-timed").at("at").invalid()),
    }
}

/// A step that a release has checked as a whole, so that it takes no right and nothing along.
pub fn impose(context: &Context, record: Record, action: Action, comment: Option<String>) -> Result<Record> {
    let row = context.configuration.lifecycle.find(record.state, action);
    let to = row.ok_or_else(|| impossible(context, &record, action))?.to;
    apply::apply(
        context,
        Plan { steps: vec![Step { record, action, to, why: Why::Chosen }], ..Plan::default() },
        comment,
    )
}

pub fn plan(context: &Context, record: Record, action: Action, with_parts: bool) -> Result<Plan> {
    if !action.is_decision() {
        return plan_as_user(context, record, action, with_parts);
    }
    delegation::or_in_place_of_others(context, |context| plan_as_user(context, record.clone(), action, with_parts))
}

fn plan_as_user(context: &Context, record: Record, action: Action, with_parts: bool) -> Result<Plan> {
    if action == Action::Clone {
        return cloning::plan(context, record, with_parts);
    }
    if context.type_of(&record)?.workbench {
        return Err(impossible(context, &record, action));
    }
    if !context.is_system() {
        context.authorise(Operation::Transition, context.type_of(&record)?, record.state)?;
    }
    let mut plan = Plan { on_behalf_of: context.principal.clone(), ..Plan::default() };
    plan.add(context, record.clone(), action, Why::Chosen)?;
    match action {
        Action::Submit | Action::Resubmit => review::plan_submission(context, &mut plan, &record)?,
        Action::Approve => review::plan_approval(context, &mut plan, &record)?,
        Action::Withdraw | Action::Reject | Action::Rework => review::plan_return(context, &mut plan, &record)?,
        Action::Validate => launch::plan_validation(context, &mut plan, &record)?,
        Action::Launch => launch::plan(context, &mut plan, &record)?,
        Action::Suspend => suspension::plan(context, &mut plan, &record, with_parts)?,
        Action::Retire | Action::Expire => refuse_while_contained(context, &record)?,
        Action::Cancel | Action::Deactivate | Action::Archive | Action::Reinstate | Action::Clone => {}
    }
    oversight::plan(context, &mut plan)?;
    Ok(plan)
}

impl Plan {
    /// Every step is a row of the lifecycle. The caller needs the right for the object and its parts; what
    /// happens to containers follows from the invariants, whoever caused it.
    fn add(&mut self, context: &Context, record: Record, action: Action, why: Why) -> Result<()> {
        let needs_right = matches!(why, Why::Chosen | Why::Part | Why::Replaced) && !context.is_system();
        let row = context.configuration.lifecycle.find(record.state, action);
        let Some(transition) = row.filter(|row| !(needs_right && row.roles.is_empty())) else {
            return Err(impossible(context, &record, action));
        };
        if needs_right && !context.access.can_make(transition, &record.type_name, record.state) {
            let roles = transition.roles.iter().map(|role| format!("role-{role}"));
            let problem = Problem::new("may-not-act").label("action", action.label()).labels("roles", roles);
            return Err(problem.fail(ErrorCode::Forbidden));
        }
        if needs_right {
            crate::lines::check(context, &record, |access| {
                access.can_make(transition, &record.type_name, record.state)
            })?;
        }
        if action == Action::Launch {
            launch::check_unpledged(context, &record)?;
        }
        self.steps.push(Step { record, action, to: transition.to, why });
        Ok(())
    }
}

/// The actions that someone could take from its state.
pub fn possible(context: &Context, record: &Record) -> Vec<Action> {
    if context.type_of(record).is_ok_and(|object_type| object_type.workbench) {
        return Vec::new();
    }
    let state = record.state;
    let transitions = context.configuration.lifecycle.offered(state).map(|transition| transition.action);
    transitions.chain(state.can_be_cloned().then_some(Action::Clone)).collect()
}

fn impossible(context: &Context, record: &Record, action: Action) -> Error {
    invalid_state(context, record, Problem::new("impossible-action").label("action", action.label()))
}

/// Adds the object, its state and what is possible instead to `problem`.
pub fn invalid_state(context: &Context, record: &Record, problem: Problem) -> Error {
    let possible = possible(context, record);
    let problem = problem.about(record.summary()).number("count", possible.len());
    let error = problem.labels("possible", possible.iter().map(|action| action.label())).fail(ErrorCode::InvalidState);
    Error { possible: Some(possible.iter().map(Action::to_string).collect()), ..error }
}

fn refuse_while_contained(context: &Context, record: &Record) -> Result<()> {
    let containers = graph::containers(context, record, &[State::Active], NAMED_OBJECTS)?;
    if containers.is_empty() {
        return Ok(());
    }
    // What is on sale is what people know, so the error goes on up to it.
    let above = graph::active_ancestors(context, containers.clone(), NAMED_OBJECTS)?;
    let named = context.summaries(containers.iter().chain(&above));
    let problem = if named.is_empty() { Problem::new("used-unseen") } else { Problem::new("still-contained") };
    Err(problem.about(record.summary()).involving(named).fail(ErrorCode::InvalidState))
}
