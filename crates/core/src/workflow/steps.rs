//! Approval in steps. The policy is read as it stands, so changing it also reaches what already waits.

use offerloom_domain::approval::{ApprovalStep, Signature};
use offerloom_domain::history::User;
use offerloom_domain::object::Record;
use offerloom_domain::problem::Arg;
use offerloom_domain::{Problem, Result};
use schemars::JsonSchema;
use serde::Serialize;

use super::review;
use crate::context::Context;
use crate::lines;

#[derive(Clone, PartialEq, Serialize, JsonSchema)]
pub struct StepProgress {
    step: ApprovalStep,
    signatures: Vec<Signature>,
    /// It is the one that is waited for.
    pub is_open: bool,
    #[serde(skip)]
    has_caller_signed: bool,
}

impl StepProgress {
    pub fn awaits(&self, context: &Context) -> Problem {
        let ApprovalStep { label, roles, users, needed, .. } = &self.step;
        let roles = roles.iter().map(|role| Arg::Label { label: format!("role-{role}") });
        let mut who: Vec<Arg> = roles.chain(users.iter().map(|user| Arg::Text(context.display_name(user)))).collect();
        who.extend(who.is_empty().then(|| Arg::Label { label: "any-approver".into() }));
        Problem::new("step-open")
            .label("step", label)
            .number("count", needed - self.signatures.len())
            .arg("who", Arg::List(who))
    }

    /// Why the caller cannot sign it.
    pub(super) fn refusal(&self, context: &Context) -> Problem {
        let awaits = self.awaits(context);
        if self.has_caller_signed { Problem::new("signed-already").cause(awaits) } else { awaits }
    }
}

/// A signature that was given for other revisions, or for a step that is gone, no longer counts.
fn standing(context: &Context, record: &Record) -> Result<Vec<Signature>> {
    let (mut signatures, policy) = (Vec::new(), context.configuration.workflow.policy(&record.type_name));
    for given in
        record.progress.signatures.iter().filter(|given| policy.steps.iter().any(|step| step.name == given.step))
    {
        signatures.extend(review::still_covers(context, record, &given.reviewed)?.then(|| given.clone()));
    }
    Ok(signatures)
}

/// One person counts once for an object, in whichever step and in whoever's place.
fn has_signed(context: &Context, signatures: &[Signature]) -> bool {
    let names = [&context.user.name].into_iter().chain(&context.principal);
    names.into_iter().any(|name| signatures.iter().any(|given| given.involves(name)))
}

pub fn progress(context: &Context, record: &Record) -> Result<Vec<StepProgress>> {
    let (policy, signatures) = (context.configuration.workflow.policy(&record.type_name), standing(context, record)?);
    let of_step = |step: &ApprovalStep| {
        let own = signatures.iter().filter(|given| given.step == step.name);
        StepProgress {
            step: step.clone(),
            signatures: own.map(|given| Signature { reviewed: String::new(), ..given.clone() }).collect(),
            is_open: policy.open_step(&signatures) == Some(step),
            has_caller_signed: has_signed(context, &signatures),
        }
    };
    Ok(policy.steps.iter().map(of_step).collect())
}

/// An object and its parts mostly have the same steps, which are shown once.
pub fn gather(steps: &mut Vec<StepProgress>, more: impl IntoIterator<Item = StepProgress>) {
    for step in more {
        steps.extend((!steps.contains(&step)).then_some(step));
    }
}

/// Whose approval the caller gives, with the roles that they have for this object.
pub(super) fn signer(context: &Context, record: &Record) -> Result<User> {
    let roles = lines::access(context, record)?.role_names().cloned().collect();
    Ok(User { name: context.principal.clone().unwrap_or_else(|| context.user.name.clone()), roles, ..User::default() })
}

/// False where the open step, if there is one, is not for `signer`.
pub(super) fn sign(context: &Context, signer: &User, record: &mut Record) -> Result<bool> {
    let mut signatures = standing(context, record)?;
    let step = context.configuration.workflow.policy(&record.type_name).open_step(&signatures);
    let step = step.filter(|step| step.is_open_to(&signer.name, &signer.roles) && !has_signed(context, &signatures));
    if let Some(step) = step {
        let (on_behalf_of, reviewed) = (context.principal.clone(), review::fingerprint(context, record)?);
        signatures.push(Signature { step: step.name.clone(), note: context.note(None), on_behalf_of, reviewed });
    }
    record.progress.signatures = signatures;
    Ok(step.is_some())
}
