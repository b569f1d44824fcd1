//! A delegate approves and rejects with the rights of the approver whose place they take. They see no more than
//! before, and cannot pass it on.

use offerloom_domain::access::{Access, Operation};
use offerloom_domain::history::{Delegation, User};
use offerloom_domain::rules::governance::approving_roles;
use offerloom_domain::{ErrorCode, Problem, Result};

use crate::context::Context;

/// Those whose place the caller may take today.
pub fn principals(context: &Context) -> Result<Vec<User>> {
    let mut users: Vec<User> = context.store.every()?;
    users.retain(|user| user.delegates_to(&context.user.name, context.today()) && approves(context, user));
    Ok(users)
}

fn approves(context: &Context, user: &User) -> bool {
    approving_roles(context.configuration).iter().any(|role| user.roles.iter().any(|own| own == role))
}

/// If the caller is forbidden `attempt`, tries it for each of their principals. The refusal stays their own.
pub fn or_in_place_of_others<T>(context: &Context, attempt: impl Fn(&Context) -> Result<T>) -> Result<T> {
    let own = attempt(context);
    if own.as_ref().is_err_and(|error| error.code == ErrorCode::Forbidden) {
        for User { name, roles, lines, .. } in principals(context)? {
            let mut standing_in = context.acting_as(User { roles, lines, ..context.user.clone() }, context.now)?;
            standing_in.principal = Some(name);
            match attempt(&standing_in) {
                Err(error) if error.code == ErrorCode::Forbidden => {}
                outcome => return outcome,
            }
        }
    }
    own
}

pub fn check(
    context: &Context,
    user: &User,
    Delegation { to, first_day, last_day }: &Delegation,
) -> Result<(), Problem> {
    let delegate = context.store.find::<User>(to).ok().flatten().filter(|delegate| delegate.name != user.name);
    let access = Access::new(context.configuration, &delegate.map(|delegate| delegate.roles).unwrap_or_default());
    let can = |operation| context.configuration.types.iter().any(|of| access.can_ever(operation, &of.name));
    let earliest = first_day.unwrap_or(context.today()).max(context.today());
    if !approves(context, user) {
        Err(Problem::new("nothing-to-delegate"))
    } else if !(can(Operation::History) && can(Operation::Transition)) {
        Err(Problem::new("delegate-unfit").value(to).at("to"))
    } else if last_day.is_some_and(|last| last < earliest) {
        Err(Problem::new("date-before").text("start", earliest).at("last_day"))
    } else {
        Ok(())
    }
}
