//! The one way in which a tenant's definition changes: tidy and check it, survey what it does to the data, and then
//! store it with the migrated data in the caller's transaction.

pub mod base;
mod data;
mod linked;
pub mod older;
mod people;
mod report;
mod rules;
mod saving;

use offerloom_domain::configuration::{
    Amendment, Base, Configuration, Definition, check, follow, inherit, notes, tidy,
};
use offerloom_domain::history::Details;
use offerloom_domain::migration;
use offerloom_domain::{Error, ErrorCode, Problem, Result};

use crate::context::Context;
use crate::messages::overrides;
use data::Survey;
pub use report::Report;

#[derive(Default)]
pub struct Terms {
    pub comment: Option<String>,
    /// Values that have no place are dropped, and rules that break are suspended.
    pub confirm_loss: bool,
    pub dry_run: bool,
}

/// The next version, for a definition that leaves the data alone.
pub fn successor(context: &Context, definition: Definition, comment: Option<String>) -> Configuration {
    let current = context.configuration;
    let amendment = Some(Amendment { note: context.note(comment), changes: notes::changes(current, &definition, &[]) });
    let (migrations, base) = (current.migrations.clone(), current.base.clone());
    Configuration { version: current.version + 1, definition, migrations, base, amendment }
}

pub fn problems(current: &Configuration, next: &Configuration) -> Vec<Problem> {
    [check::problems(current, next), overrides::problems(current, next)].concat()
}

/// `base` is the one that it has afterwards.
pub fn apply(context: &Context, mut definition: Definition, base: Option<Base>, terms: Terms) -> Result<Report> {
    let current = context.configuration;
    tidy::complete(current, &mut definition);
    migration::restore_names(current, &mut definition);
    let migrations = migration::plan(current, &definition, current.version + 1);
    follow::follow(current, &mut definition, &migrations);
    let mut changes = notes::changes(current, &definition, &migrations);
    if let Some(base) = base.as_ref().filter(|base| Some(*base) != current.base.as_ref()) {
        changes.push(Problem::new("change-base").text("base", &base.tenant).text("version", base.version));
    } else if base.is_none() && current.base.is_some() {
        changes.push(Problem::new("change-base-left"));
    }
    let amendment = Some(Amendment { note: context.note(terms.comment.clone()), changes: changes.clone() });
    let mut next = Configuration { base, amendment, ..successor(context, definition, None) };
    next.migrations.extend(migrations);

    let mut faults = problems(current, &next);
    faults.extend(people::objections(context, &next)?);
    faults.extend(
        next.base
            .iter()
            .filter(|_| next.base == current.base)
            .flat_map(|base| inherit::departures(&base.definition, current, &next)),
    );
    Error::unless_empty(ErrorCode::ValidationFailed, faults)?;
    let warnings = migration::idle_hints(current, &next);
    let mut report = Report { version: current.version, changes, warnings, ..Report::default() };
    if next.without_hints() == current.without_hints() && next.base == current.base {
        return Ok(report.explained(context, context));
    }

    let after = context.under(&next)?;
    people::survey(context, &next, &mut report)?;
    report.warnings.extend(overrides::unused(current, &next));
    let survey = Survey::take(context, &after, &mut report)?;
    if !terms.dry_run {
        if !terms.confirm_loss && report.loss_count > 0 {
            let summary = Problem::new("loss-unconfirmed").number("count", report.loss_count);
            return Err(Error::new(ErrorCode::Conflict, [vec![summary], report.losses].concat()));
        }
        context.store.put_configuration(&next)?;
        // First, so that a replica has the model before the content that follows it.
        let details = Details { comment: terms.comment, model_version: next.version, ..Details::default() };
        context.store.log(&after.event("configuration_update", details))?;
        survey.carry_out()?;
        people::take_away_roles(&after)?;
        (report.version, report.applied) = (next.version, true);
    }
    Ok(report.explained(&after, context))
}
