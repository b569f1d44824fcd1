//! Lists and search.

use offerloom_domain::model::ObjectType;
use offerloom_domain::object::{Record, Summary};
use offerloom_domain::query::{Filter, Selection, Sort};
use offerloom_domain::{Problem, Result, text};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::configure::older::Lens;
use crate::context::Context;
use crate::sorting;
use crate::time::{Moment, timed};
use crate::view::{self, Page};

const DEFAULT_LIMIT: usize = 50;
pub const MAX_LIMIT: usize = 1_000;

/// A larger limit gives the largest page there is; the total tells that more follows.
pub fn page_size(limit: Option<usize>) -> usize {
    limit.unwrap_or(DEFAULT_LIMIT).min(MAX_LIMIT)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct QueryInput {
    #[serde(rename = "type")]
    type_name: String,
    /// Such as `price <= 10 AND name:fibre`.
    #[serde(rename = "where")]
    query: Option<String>,
    /// Words to find in any text, by their start.
    text: Option<String>,
    /// `name` or `-price`. By default the last changed come first.
    sort: Option<String>,
    /// 50 by default, and at most 1,000.
    limit: Option<usize>,
    offset: Option<usize>,
    /// Otherwise each object gives its newest matching version only.
    all_versions: Option<bool>,
    /// The only fields and links to give. By default all.
    fields: Option<Vec<String>>,
    /// False skips the count.
    total: Option<bool>,
    /// The model version that the client was written for.
    model_version: Option<u32>,
    /// Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
    as_of: Option<Moment>,
}

timed!(QueryInput);

pub fn query(context: &Context, input: QueryInput) -> Result<Page> {
    let object_type = context.readable_type(&input.type_name)?;
    let lens = Lens::new(context, input.model_version)?;
    let (query, search) = (lens.query(object_type, input.query.unwrap_or_default()), input.text.unwrap_or_default());
    let selection = Selection {
        filter: context.resolver().filter(object_type, &query, &search).map_err(Problem::invalid)?,
        type_name: input.type_name,
        all_versions: input.all_versions.unwrap_or(false),
    };
    let sort = match input.sort.filter(|sort| !sort.is_empty()).and_then(|sort| lens.sort(object_type, sort)) {
        Some(sort) => context.resolver().sort(object_type, &sort).map_err(Problem::invalid)?,
        None => Sort::RECENT_FIRST,
    };
    let (limit, offset) = (page_size(input.limit), input.offset.unwrap_or(0));
    let records = sorting::select(context, &selection, sort, limit, offset)?;
    let total = match input.total {
        Some(false) => None,
        _ if offset == 0 && records.len() < limit => Some(records.len()),
        _ => Some(context.store.count(&selection)?),
    };
    let mut page = view::page(context, records, total)?;
    page.items.iter_mut().try_for_each(|object| lens.show(object))?;
    if let Some(fields) = &input.fields {
        let view = context.access.view_of(object_type);
        if let Some(index) = fields.iter().position(|name| !view.has(name) && !lens.knew(object_type, name)) {
            let unknown = Problem::new("unknown-field").value(&fields[index]).list("known", view.members());
            return Err(unknown.at(format!("fields[{index}]")).invalid());
        }
        page.items.iter_mut().for_each(|object| object.keep_to(fields));
    }
    Ok(page)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SearchInput {
    text: String,
    limit: Option<usize>,
}

#[derive(Serialize, JsonSchema)]
pub struct SearchResult {
    /// Matches in the name come first.
    items: Vec<Summary>,
}

pub fn search(context: &Context, input: SearchInput) -> Result<SearchResult> {
    let (limit, mut found) = (page_size(input.limit), Vec::new());
    for object_type in context.readable_types() {
        let filter = context.resolver().filter(object_type, "", &input.text).map_err(Problem::invalid)?;
        let selection = Selection { type_name: object_type.name.clone(), filter, all_versions: false };
        found.extend(context.store.select(&selection, &Sort::RECENT_FIRST, limit, 0)?);
    }
    let wanted = text::fold(&input.text);
    found.sort_by_cached_key(|record| {
        let name = text::fold(&context.named(record).name);
        (name != wanted, !name.starts_with(&wanted), !name.contains(&wanted))
    });
    Ok(SearchResult { items: found.iter().take(limit).map(|record| context.named(record)).collect() })
}

/// One page over the versions, of all types with a lifecycle, that match `filter` and that the caller may see. The
/// function in `order` must order records as its sort does.
pub fn across_types<K: Ord>(
    context: &Context,
    filter: &Filter,
    order: (Sort, impl Fn(&Record) -> K),
    limit: usize,
    offset: usize,
) -> Result<Page> {
    let (records, total) = first_across_types(context, filter, order, offset.saturating_add(limit))?;
    view::page(context, records.into_iter().skip(offset).take(limit).collect(), Some(total))
}

/// At least the first `count` of them, and how many there are.
pub fn first_across_types<K: Ord>(
    context: &Context,
    filter: &Filter,
    (sort, position): (Sort, impl Fn(&Record) -> K),
    count: usize,
) -> Result<(Vec<Record>, usize)> {
    let (mut records, mut total) = (Vec::new(), 0);
    for object_type in context.readable_types().filter(|object_type| !object_type.workbench) {
        let selection = Selection::all_versions(&object_type.name, visible(context, object_type, filter.clone()));
        let first = context.store.select(&selection, &sort, count, 0)?;
        total += if first.len() < count { first.len() } else { context.store.count(&selection)? };
        records.extend(first);
    }
    records.sort_by_key(position);
    Ok((records, total))
}

pub fn visible(context: &Context, object_type: &ObjectType, filter: Filter) -> Filter {
    Filter::All(vec![context.resolver().visible(object_type), filter])
}
