//! What a new definition means for the tenant's users.

use offerloom_domain::approval::ApprovalStep;
use offerloom_domain::configuration::Configuration;
use offerloom_domain::history::User;
use offerloom_domain::rules::governance::approving_roles;
use offerloom_domain::{Problem, Result};

use super::Report;
use crate::accounts::oidc::OidcProvider;
use crate::context::Context;
use crate::methods::users;

/// Single sign-on is the system administrator's, and would fail for everyone in a group whose role is gone.
pub fn objections(context: &Context, next: &Configuration) -> Result<Vec<Problem>> {
    let groups = context.store.every::<OidcProvider>()?.into_iter().flat_map(|provider| provider.groups);
    let orphaned = groups.filter(|(_, role)| next.role(role).is_none());
    Ok(orphaned.map(|(_, role)| Problem::new("role-in-sign-on").value(&role).at("roles")).collect())
}

pub fn survey(context: &Context, next: &Configuration, report: &mut Report) -> Result<()> {
    let users: Vec<User> = context.store.every()?;
    for role in context.configuration.roles.iter().filter(|role| next.role(&role.name).is_none()) {
        let holders =
            Vec::from_iter(users.iter().filter(|user| user.roles.contains(&role.name)).map(|user| &user.display_name));
        if !holders.is_empty() {
            report
                .lose(Problem::new("role-in-use").label("role", format!("role-{}", role.name)).list("users", holders));
        }
    }
    if (&next.workflow, &next.lifecycle) == (&context.configuration.workflow, &context.configuration.lifecycle) {
        return Ok(());
    }
    let approving = approving_roles(next);
    let approvers =
        Vec::from_iter(users.iter().filter(|user| user.roles.iter().any(|role| approving.contains(&role.as_str()))));
    let can_sign =
        |step: &ApprovalStep| approvers.iter().filter(|user| step.is_open_to(&user.name, &user.roles)).count();
    for step in next.workflow.policies.iter().flat_map(|policy| &policy.steps) {
        if can_sign(step) < step.needed {
            report.warnings.push(
                Problem::new("step-short")
                    .label("step", &step.label)
                    .number("count", can_sign(step))
                    .number("needed", step.needed),
            );
        }
        let unfit = step.users.iter().filter(|name| approvers.iter().all(|user| user.name != **name));
        report
            .warnings
            .extend(unfit.map(|name| Problem::new("step-user-unfit").label("step", &step.label).value(name)));
    }
    Ok(())
}

/// Or a later role of the same name would go to them unasked.
pub fn take_away_roles(after: &Context) -> Result<()> {
    for mut user in after.store.every::<User>()? {
        user.roles.retain(|role| after.configuration.role(role).is_some());
        if after.store.find::<User>(&user.name)?.is_some_and(|stored| stored != user) {
            users::put(after, user)?;
        }
    }
    Ok(())
}
