//! What a shop, customer care or order management asks: quotes, qualification, baskets and recommendations.

use offerloom_domain::access::Operation;
use offerloom_domain::content::Data;
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::NAME;
use offerloom_domain::query::{Column, Filter, Selection, Sort};
use offerloom_domain::rules::{OFFERING, RULE};
use offerloom_domain::{ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::editor::Unsaved;
use super::queries::{MAX_LIMIT, page_size};
use crate::context::Context;
use crate::rules::quote::{Basket, Qualification, Quote};
use crate::rules::recommend::Recommendations;
use crate::rules::sale::{BasketItem, Item, Sale, basket_facts};
use crate::rules::scenarios::{self, ScenarioResult};
use crate::rules::shelf::{Edition, Shelf};
use crate::time::{Moment, timed};

/// Drafts are for those who work on them.
pub fn shelf<'a>(context: &'a Context<'a>, drafts: Option<bool>, unsaved: Option<Unsaved>) -> Result<Shelf<'a>> {
    let edition = if drafts == Some(true) { Edition::Drafts } else { Edition::Live };
    if edition == Edition::Drafts && !context.access.can(Operation::History, RULE, State::InProgress) {
        return Err(Problem::new("may-not-use-drafts").at("drafts").fail(ErrorCode::Forbidden));
    }
    let pinned = unsaved.map(|unsaved| unsaved.valid(context)).transpose()?;
    Ok(Shelf::new(context, edition, Vec::from_iter(pinned)))
}

/// An answer, with the names and codes in its context that nothing answers to.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "{T}Answer")]
pub struct Answer<T> {
    #[serde(flatten)]
    result: T,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    warnings: Vec<Problem>,
}

fn answer<T>(shelf: &Shelf, given: Option<Data>, work: impl FnOnce(&Sale) -> Result<T>) -> Result<Answer<T>> {
    let offering = shelf.context.readable_type(OFFERING)?;
    // Every answer about a sale is made from them.
    if shelf.context.access.view_of(offering).prices_field().is_none() {
        return Err(Problem::new("prices-hidden").fail(ErrorCode::Forbidden));
    }
    let sale = Sale::new(shelf, &given.unwrap_or_default())?;
    Ok(Answer { result: work(&sale)?, warnings: sale.warnings() })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct QuoteInput {
    /// An offering's id, or else its `code`.
    id: Option<String>,
    code: Option<String>,
    /// The units, such as seats, that its prices count. 1 by default.
    #[schemars(with = "Option<String>")]
    quantity: Option<Value>,
    /// `customer`, `channel`, `place`, `date`, `currency` and `usage`.
    context: Option<Data>,
    /// Uses the newest draft of each offering and rule.
    drafts: Option<bool>,
    /// Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
    as_of: Option<Moment>,
}

timed!(QuoteInput);

pub fn quote(context: &Context, input: QuoteInput) -> Result<Answer<Quote>> {
    answer(&shelf(context, input.drafts, None)?, input.context, |sale| {
        let item = sale.item(&BasketItem { id: input.id, code: input.code, quantity: input.quantity })?;
        sale.quote(&item, &basket_facts(std::slice::from_ref(&item)))
    })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct QualifyInput {
    context: Option<Data>,
    /// Each offering is judged as an addition to these.
    items: Option<Vec<BasketItem>>,
    /// As in `object.query`.
    #[serde(rename = "where")]
    query: Option<String>,
    text: Option<String>,
    /// 1,000 by default and at most.
    limit: Option<usize>,
    offset: Option<usize>,
    drafts: Option<bool>,
    /// Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
    as_of: Option<Moment>,
}

timed!(QualifyInput);

#[derive(Serialize, JsonSchema)]
pub struct Qualifications {
    /// Of the offerings that match, eligible or not.
    total: usize,
    /// By name.
    items: Vec<Qualification>,
}

pub fn qualify(context: &Context, input: QualifyInput) -> Result<Answer<Qualifications>> {
    answer(&shelf(context, input.drafts, None)?, input.context, |sale| {
        let search = [input.query, input.text].map(Option::unwrap_or_default);
        let page = (page_size(input.limit.or(Some(MAX_LIMIT))), input.offset.unwrap_or(0));
        qualify_page(sale, &sale.items(&input.items.unwrap_or_default())?, search, page)
    })
}

fn qualify_page(
    sale: &Sale,
    basket: &[Item],
    [query, text]: [String; 2],
    page: (usize, usize),
) -> Result<Qualifications> {
    let (shelf, context) = (sale.shelf, sale.shelf.context);
    let wanted =
        context.resolver().filter(context.readable_type(OFFERING)?, &query, &text).map_err(Problem::invalid)?;
    let filter = Filter::All(vec![Filter::States(shelf.edition.states().into()), wanted]);
    let selection = Selection { type_name: OFFERING.into(), filter, all_versions: false };
    let by_name = Sort { column: Column::Field(NAME.into()), descending: false };
    let mut items = Vec::new();
    for listed in context.store.select(&selection, &by_name, page.0, page.1)? {
        let own = basket.iter().find(|item| item.offer.record.id == listed.id).cloned();
        let item =
            own.clone().map_or_else(|| shelf.offer(shelf.pick(&listed.id)?.unwrap_or(listed)).map(Item::from), Ok)?;
        let with_it: Vec<Item> = basket.iter().chain(own.is_none().then_some(&item)).cloned().collect();
        items.push(sale.qualify(&item, &basket_facts(&with_it))?);
    }
    Ok(Qualifications { total: context.store.count(&selection)?, items })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BasketInput {
    context: Option<Data>,
    #[serde(default)]
    items: Vec<BasketItem>,
    drafts: Option<bool>,
    /// Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
    as_of: Option<Moment>,
}

timed!(BasketInput);

pub fn validate(context: &Context, input: BasketInput) -> Result<Answer<Basket>> {
    answer(&shelf(context, input.drafts, None)?, input.context, |sale| sale.basket(&sale.items(&input.items)?))
}

pub fn recommend(context: &Context, input: BasketInput) -> Result<Answer<Recommendations>> {
    answer(&shelf(context, input.drafts, None)?, input.context, |sale| sale.recommend(&sale.items(&input.items)?))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SimulationInput {
    context: Option<Data>,
    #[serde(default)]
    items: Vec<BasketItem>,
    drafts: Option<bool>,
    /// Stands in for its object, as it is being typed.
    unsaved: Option<Unsaved>,
    /// These three page through `offerings`, 50 at a time by default.
    text: Option<String>,
    limit: Option<usize>,
    offset: Option<usize>,
    /// Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
    as_of: Option<Moment>,
}

timed!(SimulationInput);

#[derive(Serialize, JsonSchema)]
pub struct Simulation {
    basket: Basket,
    offerings: Qualifications,
    recommendations: Recommendations,
}

pub fn simulate(context: &Context, input: SimulationInput) -> Result<Answer<Simulation>> {
    answer(&shelf(context, input.drafts, input.unsaved)?, input.context, |sale| {
        let (items, page) = (sale.items(&input.items)?, (page_size(input.limit), input.offset.unwrap_or(0)));
        Ok(Simulation {
            basket: sale.basket(&items)?,
            offerings: qualify_page(sale, &items, [String::new(), input.text.unwrap_or_default()], page)?,
            recommendations: sale.recommend(&items)?,
        })
    })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ScenariosInput {
    /// By default all.
    id: Option<String>,
    drafts: Option<bool>,
}

#[derive(Serialize, JsonSchema)]
pub struct ScenarioResults {
    items: Vec<ScenarioResult>,
}

pub fn run_scenarios(context: &Context, input: ScenariosInput) -> Result<ScenarioResults> {
    let (shelf, mut chosen) = (shelf(context, input.drafts, None)?, scenarios::all(context)?);
    if let Some(id) = input.id {
        let id = context.load(&id, None)?.id;
        chosen.retain(|scenario| scenario.id == id);
    }
    Ok(ScenarioResults {
        items: chosen.iter().map(|scenario| scenarios::run(&shelf, scenario)).collect::<Result<_>>()?,
    })
}
