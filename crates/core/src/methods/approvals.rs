//! The approvals queue, and what an approver is shown.

use offerloom_domain::access::Operation;
use offerloom_domain::lifecycle::{Action, State};
use offerloom_domain::object::{Record, Version};
use offerloom_domain::query::{Column, Filter, Sort};
use offerloom_domain::rules::RULE;
use offerloom_domain::rules::governance::SignOff;
use offerloom_domain::{Error, Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::history::{ObjectDiff, object_diff};
use super::resubmission::{self, Resubmission};
use super::transitions::{self, ActionOption};
use super::{ObjectInput, comment, queries};
use crate::context::Context;
use crate::lines;
use crate::rules::impact::{self, Impact};
use crate::rules::inspection;
use crate::rules::scenarios::{self, ScenarioResult};
use crate::rules::shelf::{Edition, Shelf};
use crate::rules::wording::Wording;
use crate::sync::conflicts;
use crate::view::{self, CatalogueObject, Page};
use crate::workflow::steps::{self, StepProgress};
use crate::workflow::{self, Order, delegation, graph, oversight, review};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct QueueInput {
    pub limit: Option<usize>,
    pub offset: Option<usize>,
}

/// What was submitted as a part, or with a release, is reviewed there.
pub fn list(context: &Context, input: QueueInput) -> Result<Page> {
    let pending = Filter::All(vec![Filter::States(vec![State::PendingApproval]), Filter::not_carried()]);
    let oldest_first = (Sort { column: Column::UpdatedAt, descending: false }, |record: &Record| record.updated_at);
    let (limit, offset) = (queries::page_size(input.limit), input.offset.unwrap_or(0));
    if !lines::bind(context) {
        return queries::across_types(context, &pending, oldest_first, limit, offset);
    }
    // Whoever is limited to some lines of business is not bothered with the others.
    let mut own = Vec::new();
    for record in queries::first_across_types(context, &pending, oldest_first, usize::MAX)?.0 {
        let may_act = |context: &Context| lines::authorise(context, Operation::Transition, &record, record.state);
        own.extend(
            context.objections(delegation::or_in_place_of_others(context, may_act))?.is_empty().then_some(record),
        );
    }
    let total = own.len();
    view::page(context, own.into_iter().skip(offset).take(limit).collect(), Some(total))
}

#[derive(Serialize, JsonSchema)]
pub struct Review {
    object: CatalogueObject,
    /// The object first, then each of its unlaunched parts, against what is or last was on sale.
    diffs: Vec<ObjectDiff>,
    /// Where it was rejected or approved before: what has changed since then.
    resubmission: Option<Resubmission>,
    actions: Vec<ActionOption>,
    /// For `reviewed` in `object.transition`.
    fingerprint: String,
    /// Why the caller's earlier offline decision did not count.
    notices: Vec<Problem>,
    /// The approvals that rules ask for, of it and of its parts.
    sign_offs: Vec<SignOff>,
    /// The steps of the tenant's policy, for it and for its parts.
    steps: Vec<StepProgress>,
    /// The saved scenarios that it has a say in, run now.
    scenarios: Vec<ScenarioResult>,
    /// The rule checker's.
    warnings: Vec<Problem>,
    /// For a rule: all of it in plain language.
    summary: Option<String>,
}

/// The approvals that those of `records` which are pending need, each once.
pub fn awaited<'r>(
    context: &Context,
    records: impl Iterator<Item = &'r Record>,
) -> Result<(Vec<SignOff>, Vec<StepProgress>)> {
    let (mut sign_offs, mut steps) = (Vec::new(), Vec::new());
    for pending in records.filter(|one| one.state == State::PendingApproval) {
        steps::gather(&mut steps, steps::progress(context, pending)?);
        for sign_off in oversight::standing(context, pending)? {
            let sign_off = SignOff { reviewed: None, ..sign_off };
            sign_offs.extend((!sign_offs.contains(&sign_off)).then_some(sign_off));
        }
    }
    Ok((sign_offs, steps))
}

pub fn review(context: &Context, input: ObjectInput) -> Result<Review> {
    let record = context.load(&input.id, input.version)?;
    context.authorise(Operation::History, context.type_of(&record)?, record.state)?;
    let mut parts = graph::unlaunched_parts(context, &record.content)?;
    parts.retain(|part| context.sees(part) && part.state != State::Suspended);
    let diff = |record: &Record| {
        object_diff(context, record.summary(), &record.content, review::last_on_sale(context, record)?)
    };
    let (sign_offs, steps) = awaited(context, [&record].into_iter().chain(&parts))?;
    let shelf = Shelf::new(context, Edition::Coming, vec![record.clone()]).looking_ahead();
    let rule = (record.type_name == RULE).then(|| shelf.compile(record.clone())).flatten();
    Ok(Review {
        sign_offs,
        steps,
        scenarios: scenarios::for_submission(context, &record)?,
        warnings: context.explain(inspection::warnings(&shelf, &record)?),
        summary: rule.and_then(|rule| Wording::of(&shelf, &rule).summary(&rule)),
        diffs: [&record].into_iter().chain(&parts).map(diff).collect::<Result<_>>()?,
        resubmission: resubmission::of(context, &record, &parts)?,
        actions: transitions::options(context, &record)?,
        notices: context.explain(conflicts::outdated_decisions(context, &record)?),
        fingerprint: review::seen_fingerprint(context, &record)?,
        object: view::object(context, record, view::MAX_DEPTH)?,
    })
}

/// For any version, a draft too, as if it were launched with its parts.
pub fn impact(context: &Context, input: ObjectInput) -> Result<Impact> {
    let record = context.load(&input.id, input.version)?;
    context.authorise(Operation::History, context.type_of(&record)?, record.state)?;
    let parts = graph::unlaunched_parts(context, &record.content)?;
    impact::of(context, [vec![record], parts].concat(), Vec::new(), None)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Reviewed {
    id: String,
    version: Version,
    /// The fingerprint from `approval.review`.
    reviewed: Option<String>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ApproveInput {
    /// Up to 1,000.
    items: Vec<Reviewed>,
    comment: Option<String>,
}

/// All or none. One that needs further approvals is signed, and stays pending.
pub fn approve(context: &Context, input: ApproveInput) -> Result<Page> {
    if input.items.len() > queries::MAX_LIMIT {
        return Err(Problem::new("not-a-list").number("max", queries::MAX_LIMIT).at("items").invalid());
    }
    let (comment, load) = (comment(input.comment)?, |item: &Reviewed| context.load(&item.id, Some(item.version)));
    let at_first: Vec<Record> = input.items.iter().map(load).collect::<Result<_>>()?;
    for (item, first) in input.items.iter().zip(&at_first) {
        let record = load(item)?;
        // It is a part of an earlier item, and was approved or signed with that.
        let has_gone_along = (record.state, &record.progress) != (first.state, &first.progress);
        let outcome = if has_gone_along {
            review::check_unchanged(context, &record, item.reviewed.as_ref())
        } else {
            let order = Order { comment: comment.clone(), reviewed: item.reviewed.clone(), ..Order::default() };
            workflow::perform(context, record, Action::Approve, order).map(drop)
        };
        outcome.map_err(|error| {
            let name = |cause| Problem::new("not-all-approved").about(context.named(first)).cause(cause);
            if error.is_fault() {
                error
            } else {
                Error::new(error.code, error.problems.into_iter().map(name).collect())
            }
        })?;
    }
    view::page(context, input.items.iter().map(load).collect::<Result<_>>()?, Some(input.items.len()))
}
