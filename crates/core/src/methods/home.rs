//! What needs the caller.

use std::cmp::Reverse;

use offerloom_domain::Result;
use offerloom_domain::lifecycle::State;
use offerloom_domain::object::Record;
use offerloom_domain::query::{Column, Filter, Selection, Sort};
use schemars::JsonSchema;
use serde::Serialize;

use super::approvals::{self, QueueInput};
use super::{NoInput, queries};
use crate::context::Context;
use crate::view::Page;

const SHOWN: usize = 6;

#[derive(Serialize, JsonSchema)]
pub struct TypeCount {
    #[serde(rename = "type")]
    type_name: String,
    total: usize,
    active: usize,
}

#[derive(Serialize, JsonSchema)]
pub struct Home {
    empty: bool,
    approvals: Page,
    /// Those that the caller changed last.
    drafts: Page,
    rejected: Page,
    /// Approved, with no launch scheduled.
    ready: Page,
    launches: Page,
    counts: Vec<TypeCount>,
}

pub fn get(context: &Context, _: NoInput) -> Result<Home> {
    let recent = |states: &[State], also: Filter| {
        let filter = Filter::All(vec![Filter::States(states.into()), Filter::not_carried(), also]);
        queries::across_types(
            context,
            &filter,
            (Sort::RECENT_FIRST, |record: &Record| Reverse(record.updated_at)),
            SHOWN,
            0,
        )
    };
    let scheduled = Filter::All(vec![Filter::States(State::LAUNCHABLE.into()), Filter::Present(Column::DueAt)]);
    let soonest_first = (Sort { column: Column::DueAt, descending: false }, Record::due_at);
    let mut counts = Vec::new();
    for object_type in context.readable_types() {
        let count = |filter| {
            let filter = queries::visible(context, object_type, filter);
            context.store.count(&Selection { type_name: object_type.name.clone(), filter, all_versions: false })
        };
        let (total, active) = (count(Filter::All(Vec::new()))?, count(Filter::States(vec![State::Active]))?);
        counts.push(TypeCount { type_name: object_type.name.clone(), total, active });
    }
    Ok(Home {
        empty: counts.iter().all(|count| count.total == 0),
        approvals: approvals::list(context, QueueInput { limit: Some(SHOWN), offset: None })?,
        drafts: recent(&[State::InProgress], Filter::is(Column::UpdatedBy, &context.user.name))?,
        rejected: recent(&[State::Rejected], Filter::All(Vec::new()))?,
        ready: recent(&State::LAUNCHABLE, Filter::Not(Box::new(Filter::Present(Column::DueAt))))?,
        launches: queries::across_types(context, &scheduled, soonest_first, SHOWN, 0)?,
        counts,
    })
}
