//! A clone is a new draft version, with the same parts or with new versions of them.

use std::collections::HashMap;

use offerloom_domain::access::Operation;
use offerloom_domain::content::Patch;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::{Record, Version, VersionId, VersionStep};
use offerloom_domain::{Problem, Result};

use super::{Plan, Step, Why, graph};
use crate::context::Context;
use crate::edit::{Edit, Outcome};

pub(super) fn plan(context: &Context, root: Record, with_parts: bool) -> Result<Plan> {
    crate::lines::authorise(context, Operation::Create, &root, State::InProgress)?;
    if !root.state.can_be_cloned() {
        return Err(super::impossible(context, &root, Action::Clone));
    }
    let parts = if with_parts { graph::parts(context, &root)? } else { Vec::new() };
    if context.configuration.settings.strict_links && !parts.is_empty() {
        return Err(Problem::new("strict-clone").at("with_parts").invalid());
    }
    let step = |record, why| Step { record, action: Action::Clone, to: State::InProgress, why };
    let parts = parts.into_iter().map(|part| step(part, Why::Part));
    Ok(Plan { steps: [step(root, Why::Chosen)].into_iter().chain(parts).collect(), ..Plan::default() })
}

pub(super) fn apply(context: &Context, plan: Plan, comment: Option<String>) -> Result<Record> {
    let root = plan.steps[0].record.key();
    let mut waiting: Vec<Record> = plan.steps.into_iter().map(|step| step.record).collect();
    let mut cloned: HashMap<VersionId, Version> = HashMap::new();
    // Parts first, so that each new version exists before something links to it.
    let is_ready = |record: &Record, waiting: &[Record]| {
        record.content.parts().all(|part| waiting.iter().all(|other| other.key() != part))
    };
    while let Some(next) = waiting.iter().rposition(|record| is_ready(record, &waiting)) {
        let source = waiting.remove(next);
        let mut links = source.content.links.clone();
        for target in links.values_mut().flatten() {
            let held = target.version.map(|version| VersionId { id: target.id.clone(), version });
            target.version = held.and_then(|held| cloned.get(&held).copied()).or(target.version);
        }
        let key = source.key();
        let edit = Edit::open_version(
            context,
            source,
            Patch { links, ..Patch::default() },
            VersionStep::Major,
            Outcome::Cloned,
        )?;
        cloned.insert(key, edit.save(context, comment.clone())?.version);
    }
    let version = cloned.get(&root).copied().unwrap_or(root.version);
    graph::fetch(context, &VersionId { version, ..root })
}
