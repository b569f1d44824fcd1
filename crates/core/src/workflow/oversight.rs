//! What rules add to a transition: refusals, approvals by particular people, and decisions that need nobody.

use offerloom_domain::history::{Details, User};
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::{Record, Summary};
use offerloom_domain::problem::Arg;
use offerloom_domain::rules::Rule;
use offerloom_domain::rules::governance::{SUBMIT, SignOff};
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::Serialize;

use super::{Plan, Why, apply, graph, review, steps};
use crate::context::Context;
use crate::rules::{composition, govern};

/// What a rule decides as soon as the object is submitted.
#[derive(Clone, Serialize, JsonSchema)]
pub struct Decision {
    action: Action,
    rule: Summary,
    /// The rule's name and message, which go into the audit trail.
    comment: String,
}

impl Decision {
    fn new(action: Action, rule: &Rule) -> Self {
        let comment =
            [Some(&rule.object.name), rule.message.as_ref()].into_iter().flatten().cloned().collect::<Vec<_>>();
        Self { action, rule: rule.object.clone(), comment: comment.join(": ") }
    }
}

pub(super) fn plan(context: &Context, plan: &mut Plan) -> Result<()> {
    let (mut approval, mut rejection) = (None, None);
    let action = plan.steps[0].action;
    for step in plan.steps.iter_mut().filter(|step| matches!(step.why, Why::Chosen | Why::Part)) {
        if matches!(step.action, Action::Launch | Action::Validate) {
            // A rule may have come into force since the approval.
            Error::unless_empty(ErrorCode::InvalidState, composition::objections(context, &step.record)?)?;
            Error::unless_empty(ErrorCode::InvalidState, newly_needed(context, &step.record)?)?;
        }
        let is_submission = matches!(step.action, Action::Submit | Action::Resubmit);
        let ruling =
            govern::act(context, &if is_submission { SUBMIT.into() } else { step.action.to_string() }, &step.record)?;
        if is_submission {
            // Or one rule could wave through another that waves through everything.
            let may_approve = step.why == Why::Chosen && !govern::is_governance_rule(context, &step.record)?;
            approval =
                approval.or(ruling.approves.filter(|_| may_approve).map(|rule| Decision::new(Action::Approve, rule)));
            rejection = rejection.or(ruling.rejects.map(|rule| Decision::new(Action::Reject, rule)));
            step.record.progress.sign_offs = ruling.sign_offs;
            step.record.progress.compared_with =
                review::last_on_sale(context, &step.record)?.map(|(version, _)| version);
        }
    }
    if action == Action::Approve {
        sign(context, plan)?;
    }
    // What someone sends back for approval is to be looked at by a person.
    if action != Action::Submit {
        return Ok(());
    }
    let root = &plan.steps[0].record;
    let mut records = graph::unlaunched_parts(context, &root.content)?;
    records.retain(|part| matches!(part.state, State::InProgress | State::PendingApproval));
    records.push(root.clone());
    let mut policies = records.iter().map(|record| context.configuration.workflow.policy(&record.type_name));
    let needs_nobody =
        plan.awaited().is_empty() && policies.clone().flat_map(|policy| &policy.steps).all(|step| step.skippable);
    plan.is_approved_by_policy = needs_nobody
        && policies.all(|policy| policy.approve_automatically)
        && !govern::is_governance_rule(context, root)?;
    plan.decision = rejection.or(approval.filter(|_| needs_nobody));
    Ok(())
}

/// Where another version has gone on sale since the submission, the change is another than the one approved, and may
/// need approvals that nobody gave.
fn newly_needed(context: &Context, record: &Record) -> Result<Vec<Problem>> {
    let progress = &record.progress;
    if review::last_on_sale(context, record)?.map(|(version, _)| version) == progress.compared_with {
        return Ok(Vec::new());
    }
    let submitter = progress.submitted.as_ref().map(|note| context.store.find::<User>(&note.by)).transpose()?.flatten();
    let submitter = context.acting_as(submitter.unwrap_or_else(|| context.user.clone()), context.now)?;
    let is_new =
        |asked: &SignOff| progress.sign_offs.iter().all(|old| (&old.role, &old.user) != (&asked.role, &asked.user));
    let asked = govern::act(&submitter, SUBMIT, &Record { state: State::InProgress, ..record.clone() })?.sign_offs;
    let outdated = |asked| Problem::new("baseline-changed").about(record.summary()).cause(awaits(context, asked));
    Ok(asked.into_iter().filter(is_new).map(outdated).collect())
}

/// An approval that was given for other revisions no longer counts.
pub fn standing(context: &Context, record: &Record) -> Result<Vec<SignOff>> {
    let mut sign_offs = record.progress.sign_offs.clone();
    for sign_off in sign_offs.iter_mut().filter(|sign_off| sign_off.given.is_some()) {
        if !review::still_covers(context, record, sign_off.reviewed.as_deref().unwrap_or_default())? {
            (sign_off.given, sign_off.reviewed) = (None, None);
        }
    }
    Ok(sign_offs)
}

/// While approvals by particular people are open, only they can approve.
fn sign(context: &Context, plan: &mut Plan) -> Result<()> {
    let mut has_signed = false;
    for record in plan.steps.iter_mut().map(|step| &mut step.record) {
        let (signer, mut sign_offs) = (steps::signer(context, record)?, standing(context, record)?);
        if !context.is_system() {
            has_signed |= steps::sign(context, &signer, record)?;
            steps::gather(
                &mut plan.open_steps,
                steps::progress(context, record)?.into_iter().filter(|step| step.is_open),
            );
        }
        for sign_off in sign_offs.iter_mut().filter(|sign_off| sign_off.is_open_to(&signer)) {
            (sign_off.given, sign_off.reviewed) =
                (Some(context.note(None)), Some(review::fingerprint(context, record)?));
            has_signed = true;
        }
        record.progress.sign_offs = sign_offs;
    }
    let open_steps = plan.open_steps.iter().map(|step| step.refusal(context));
    let open = open_steps.chain(plan.awaited().into_iter().map(|sign_off| awaits(context, sign_off)));
    Error::unless_empty(ErrorCode::Forbidden, open.filter(|_| !has_signed).collect())
}

pub fn awaits(context: &Context, SignOff { rule, role, user, .. }: SignOff) -> Problem {
    let who = role.map(|role| Arg::Label { label: format!("role-{role}") });
    let who = who.unwrap_or_else(|| Arg::Text(context.display_name(&user.unwrap_or_default())));
    Problem { objects: vec![rule.clone()], ..Problem::new("needs-approver").arg("who", who).text("rule", rule.name) }
}

/// Notes the caller's approval, and leaves everything waiting for the others.
pub(super) fn keep_signatures(context: &Context, plan: Plan, comment: Option<String>) -> Result<Record> {
    let root = plan.steps[0].record.summary();
    let is_signed = |record: &Record| !(record.progress.sign_offs.is_empty() && record.progress.signatures.is_empty());
    for step in plan.steps.into_iter().filter(|step| step.why == Why::Chosen || is_signed(&step.record)) {
        let (reviewed, cause) =
            (review::revisions(context, &step.record)?, (step.why != Why::Chosen).then(|| root.clone()));
        apply::save(
            context,
            step.record,
            "sign_off",
            Details {
                comment: comment.clone(),
                reviewed,
                cause,
                on_behalf_of: plan.on_behalf_of.clone(),
                ..Details::default()
            },
        )?;
    }
    graph::fetch(context, &root.key())
}

/// Where a part that someone else submitted stands in the way, the object is left for an approver.
pub(super) fn decide(
    context: &Context,
    submitted: Record,
    action: Action,
    decision: Option<Decision>,
) -> Result<Record> {
    let system = context.acting_as(User::system(), context.now)?;
    match super::plan(&system, submitted.clone(), action, false) {
        Ok(plan) => apply::apply(&system, plan, decision.map(|decision| decision.comment)),
        Err(error) if error.is_fault() => Err(error),
        Err(_) => Ok(submitted),
    }
}

impl Plan {
    /// What follows a submission with nobody's doing.
    pub fn verdict(&self) -> Option<Action> {
        self.decision.as_ref().map(|decision| decision.action).or(self.is_approved_by_policy.then_some(Action::Approve))
    }

    /// What a rule says that would reject the submission at once.
    pub fn rejection(&self) -> Option<&String> {
        self.decision.as_ref().filter(|decision| decision.action == Action::Reject).map(|decision| &decision.comment)
    }

    /// Whether an approval would only be noted, since others are still needed.
    pub fn is_held(&self) -> bool {
        !(self.open_steps.is_empty() && self.awaited().is_empty())
    }

    /// The approvals that are still open after it.
    pub fn awaited(&self) -> Vec<SignOff> {
        let steps =
            self.steps.iter().filter(|step| matches!(step.action, Action::Submit | Action::Resubmit | Action::Approve));
        let mut open = Vec::new();
        for sign_off in
            steps.flat_map(|step| &step.record.progress.sign_offs).filter(|sign_off| sign_off.given.is_none())
        {
            open.extend((!open.contains(sign_off)).then(|| sign_off.clone()));
        }
        open
    }
}
