//! How many objects each value of a filter would find.

use std::collections::BTreeMap;

use offerloom_domain::content::LinkTarget;
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::{CURRENCY, FieldKind, ObjectType};
use offerloom_domain::query::{Column, Filter, Selection};
use offerloom_domain::{Problem, Result, text};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::queries::MAX_LIMIT;
use crate::context::Context;
use crate::time::{Moment, timed};

const STATE: &str = "state";
const MAX_FIELDS: usize = 20;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FacetsInput {
    #[serde(rename = "type")]
    type_name: String,
    /// `state`, `currency`, links, and fields with choices or yes and no.
    fields: Vec<String>,
    /// These three as in `object.query`.
    #[serde(rename = "where")]
    query: Option<String>,
    text: Option<String>,
    all_versions: Option<bool>,
    /// Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
    as_of: Option<Moment>,
}

timed!(FacetsInput);

#[derive(Serialize, JsonSchema)]
pub struct FacetCount {
    /// As a query takes it. For a link it is the target's id.
    value: String,
    /// A linked object's name.
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    /// The total of the same query with this value added.
    count: usize,
}

#[derive(Serialize, JsonSchema)]
pub struct Facets {
    /// By field: up to 1,000 values that have matches, the most frequent first.
    facets: BTreeMap<String, Vec<FacetCount>>,
}

pub fn count(context: &Context, input: FacetsInput) -> Result<Facets> {
    if input.fields.len() > MAX_FIELDS {
        return Err(Problem::new("not-a-list").number("max", MAX_FIELDS).at("fields").invalid());
    }
    let object_type = context.readable_type(&input.type_name)?;
    let (query, search) = (input.query.unwrap_or_default(), input.text.unwrap_or_default());
    let selection = Selection {
        filter: context.resolver().filter(object_type, &query, &search).map_err(Problem::invalid)?,
        type_name: input.type_name,
        all_versions: input.all_versions.unwrap_or(false),
    };
    let (view, mut facets) = (context.access.view_of(object_type), BTreeMap::new());
    for (index, name) in input.fields.into_iter().enumerate() {
        let refusal = || Problem::new("not-countable").value(&name).at(format!("fields[{index}]")).invalid();
        let counts = of_field(context, &view, &selection, &name)?.ok_or_else(refusal)?;
        facets.insert(name, counts);
    }
    Ok(Facets { facets })
}

fn of_field(
    context: &Context,
    view: &ObjectType,
    selection: &Selection,
    name: &str,
) -> Result<Option<Vec<FacetCount>>> {
    let by_column = |column: Column, value_of: &dyn Fn(String) -> Option<String>| -> Result<Vec<FacetCount>> {
        let counts = context.store.count_by_column(selection, &column, MAX_LIMIT)?.into_iter();
        Ok(counts.filter_map(|(key, count)| Some(FacetCount { value: value_of(key)?, name: None, count })).collect())
    };
    let indexed = || Column::Field(name.into());
    let counts = match view.field(name).map(|field| (field, field.kind)) {
        Some((_, FieldKind::Boolean)) => by_column(indexed(), &Some)?,
        Some((field, FieldKind::Choice)) => by_column(indexed(), &|key| {
            field.choices.iter().map(|choice| choice.value.clone()).find(|value| text::key(value) == key)
        })?,
        Some((field, FieldKind::MultiChoice)) => {
            let mut counts = Vec::new();
            for value in field.choices.iter().map(|choice| choice.value.clone()) {
                let chosen = context.resolver().filter(view, &format!("\"{name}\":\"{value}\""), "");
                let filter = Filter::All(vec![selection.filter.clone(), chosen.map_err(Problem::invalid)?]);
                let count = context.store.count(&Selection { filter, ..selection.clone() })?;
                counts.extend((count > 0).then_some(FacetCount { value, name: None, count }));
            }
            counts.sort_by_key(|counted| std::cmp::Reverse(counted.count));
            counts
        }
        None if name == STATE => {
            by_column(Column::State, &|key| State::ALL.get(key.parse::<usize>().ok()?).map(State::to_string))?
        }
        None if name == CURRENCY && view.prices_field().is_some() => {
            by_column(indexed(), &|key| Some(key.to_uppercase()))?
        }
        None if view.link(name).is_some() => {
            let mut counts = Vec::new();
            for (id, count) in context.store.count_by_target(selection, name, MAX_LIMIT)? {
                let target = context.follow(&LinkTarget { id: id.clone(), version: None })?;
                counts.extend(target.map(|target| FacetCount {
                    value: id,
                    name: Some(context.named(&target).name),
                    count,
                }));
            }
            counts
        }
        _ => return Ok(None),
    };
    Ok(Some(counts))
}
