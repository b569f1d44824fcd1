//! One customer on one day, and the baskets that they might buy.

use std::cell::RefCell;
use std::rc::Rc;

use jiff::civil::Date;
use offerloom_domain::content::Data;
use offerloom_domain::object::{self, Record, Summary};
use offerloom_domain::rules::relationship::{self, Placed, Setting};
use offerloom_domain::rules::situation::{Situation, read_quantity};
use offerloom_domain::rules::value::{Facts, Value};
use offerloom_domain::rules::vocabulary::Vocabulary;
use offerloom_domain::rules::{OFFERING, PLACE, RuleKind, SOLD_TYPES};
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use rust_decimal::Decimal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::shelf::{Offer, Shelf, borrowed};
use super::trace::{self, TraceEntry};

const MAX_ITEMS: usize = 100;
const SUBSCRIPTIONS: &str = "customer.subscriptions";

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct BasketItem {
    /// An offering's id, or else its `code`.
    pub id: Option<String>,
    pub code: Option<String>,
    /// The units, such as seats, that its prices count. 1 by default.
    #[schemars(with = "Option<String>")]
    pub quantity: Option<serde_json::Value>,
}

#[derive(Clone)]
pub struct Item {
    pub offer: Rc<Offer>,
    pub quantity: Decimal,
}

impl From<Rc<Offer>> for Item {
    fn from(offer: Rc<Offer>) -> Self {
        Self { offer, quantity: Decimal::ONE }
    }
}

pub struct Sale<'a> {
    pub shelf: &'a Shelf<'a>,
    /// Its facts are complete: with the date, and with what follows from the catalogue.
    pub situation: Situation,
    pub date: Date,
    /// The subscriptions that the catalogue knows.
    pub held: Vec<Rc<Offer>>,
    /// The names under `usage` that no price has answered to so far.
    pub unpriced: RefCell<Vec<String>>,
}

#[derive(Serialize, JsonSchema)]
pub struct Replacement {
    held: Summary,
    by: Summary,
}

/// What the relationship rules say of a basket.
#[derive(Default)]
pub struct Fit {
    pub violations: Vec<Problem>,
    pub errors: Vec<Problem>,
    pub replaced: Vec<Replacement>,
    pub trace: Vec<TraceEntry>,
}

pub fn placed_in(path: &str, problems: Vec<Problem>) -> Error {
    Error::new(ErrorCode::ValidationFailed, problems.into_iter().map(|problem| problem.within(path)).collect())
}

/// Turns each code or id among `facts` into its object's code, so that any code which the object has had will match.
/// Gives a warning for each that leads nowhere, unless the catalogue keeps no objects of that type at all.
pub fn recognise(shelf: &Shelf, vocabulary: &Vocabulary, facts: &mut Facts) -> Result<Vec<Problem>> {
    let mut warnings = Vec::new();
    for fact in vocabulary.facts.iter().filter(|fact| !fact.refers_to.is_empty() && fact.name != SUBSCRIPTIONS) {
        let mut known = |given: &Value| {
            let named = given.to_string();
            let by_id = || Ok(shelf.visible(&named)?.filter(|record| fact.refers_to.contains(&record.type_name)));
            let record =
                shelf.by_code(&fact.refers_to, &named)?.map_or_else(by_id, |record| Ok::<_, Error>(Some(record)))?;
            if record.is_none() && shelf.context.store.has_any(&fact.refers_to[0])? {
                warnings.push(Problem::new("unknown-in-catalogue").value(&named).at(&fact.name));
            }
            record.map_or(Ok(given.clone()), |record| shelf.code(&record))
        };
        let value = match facts.get(&fact.name) {
            None => continue,
            Some(Value::List(items)) => Value::List(items.iter().map(known).collect::<Result<_>>()?),
            Some(single) => known(single)?,
        };
        facts.set(&fact.name, value);
    }
    Ok(warnings)
}

fn parts_of<'o>(offers: impl Iterator<Item = &'o Rc<Offer>>) -> Value {
    let parts = offers.flat_map(|offer| &offer.members).filter(|member| member.object.type_name != OFFERING);
    Value::List(parts.map(|part| part.code.clone()).collect())
}

pub fn basket_facts(items: &[Item]) -> Facts {
    let mut facts = Facts::default();
    facts.set("basket.offerings", Value::List(items.iter().map(|item| item.offer.members[0].code.clone()).collect()));
    facts.set("basket.products", parts_of(items.iter().map(|item| &item.offer)));
    facts.set("basket.count", Value::Number(items.len().into()));
    facts
}

impl<'a> Sale<'a> {
    pub fn new(shelf: &'a Shelf<'a>, given: &Data) -> Result<Self> {
        let vocabulary = Vocabulary::of_context(shelf.context.configuration);
        let mut situation = Situation::read(&vocabulary, given).map_err(|problems| placed_in("context", problems))?;
        let facts = &mut situation.facts;
        let date = if let Some(Value::Date(date)) = facts.get("date") { *date } else { shelf.context.today() };
        facts.set("date", Value::Date(date));
        shelf.turn_to(date);
        let (mut held, mut subscriptions) =
            (Vec::new(), facts.get(SUBSCRIPTIONS).map_or(&[][..], Value::items).to_vec());
        situation.unknown.extend(recognise(shelf, &vocabulary, facts)?);
        for given in &mut subscriptions {
            if let Some(offer) = subscription(shelf, &given.to_string())? {
                *given = offer.members[0].code.clone();
                held.push(offer);
            } else {
                situation
                    .unknown
                    .push(Problem::new("unknown-in-catalogue").value(&given.to_string()).at(SUBSCRIPTIONS));
            }
        }
        facts.set(SUBSCRIPTIONS, Value::List(subscriptions));
        facts.set("customer.products", parts_of(held.iter()));
        if let Some(place) = facts.get(PLACE).cloned() {
            let regions = shelf.with_ancestors(shelf.ids_of(&[PLACE], &place.to_string())?)?;
            let above: Vec<Value> = regions.iter().skip(1).map(|region| shelf.code(region)).collect::<Result<_>>()?;
            facts.set("regions", Value::List([vec![place], above].concat()));
        }
        let unpriced = RefCell::new(situation.usage.iter().map(|(name, _)| name.clone()).collect());
        Ok(Self { shelf, situation, date, held, unpriced })
    }

    /// The names and codes in the context that nothing answers to.
    pub fn warnings(&self) -> Vec<Problem> {
        let unpriced =
            self.unpriced.take().into_iter().map(|name| Problem::new("usage-unpriced").value(&name).at("usage"));
        let warnings = self.situation.unknown.iter().cloned().chain(unpriced);
        self.shelf.context.explain(warnings.map(|problem| problem.within("context")).collect())
    }

    /// The facts for one item. What the other items replace no longer counts as held, or it would earn discounts.
    pub fn facts_beside(&self, item: &Item, items: &[Item], replaced: &[Replacement]) -> Facts {
        let is_own = |object: &Summary| item.offer.members.iter().any(|member| member.object.id == object.id);
        let is_gone = |object: &Summary| replaced.iter().any(|swap| swap.held.id == object.id && !is_own(&swap.by));
        let (gone, kept): (Vec<_>, Vec<_>) = self.held.iter().partition(|offer| is_gone(offer.object()));
        let mut subscriptions = self.situation.facts.get(SUBSCRIPTIONS).map_or(&[][..], Value::items).to_vec();
        subscriptions.retain(|code| gone.iter().all(|offer| offer.members[0].code != *code));
        let parts = kept
            .iter()
            .flat_map(|offer| &offer.members)
            .filter(|part| part.object.type_name != OFFERING && !is_gone(&part.object));
        let mut facts = basket_facts(items);
        facts.set(SUBSCRIPTIONS, Value::List(subscriptions));
        facts.set("customer.products", Value::List(parts.map(|part| part.code.clone()).collect()));
        facts
    }

    pub fn item(&self, given: &BasketItem) -> Result<Item> {
        let record = offering(self.shelf, given.id.as_deref(), given.code.as_deref())?;
        let quantity = given.quantity.as_ref().map_or(Ok(Decimal::ONE), read_quantity);
        Ok(Item {
            quantity: quantity.map_err(|problem| problem.at("quantity").invalid())?,
            offer: self.shelf.offer(record)?,
        })
    }

    pub fn items(&self, given: &[BasketItem]) -> Result<Vec<Item>> {
        if given.len() > MAX_ITEMS {
            return Err(Problem::new("not-a-list").number("max", MAX_ITEMS).at("items").invalid());
        }
        let place =
            |index, error: Error| Error { code: error.code, ..placed_in(&format!("items[{index}]"), error.problems) };
        given.iter().enumerate().map(|(index, item)| self.item(item).map_err(|error| place(index, error))).collect()
    }

    /// `held` is what the customer keeps beside `items`.
    pub fn fit(&self, items: &[Item], held: &[Rc<Offer>]) -> Result<Fit> {
        let offers = items.iter().map(|item| (&item.offer, false)).chain(held.iter().map(|offer| (offer, true)));
        let placed: Vec<Placed> = (offers.enumerate())
            .flat_map(|(item, (offer, is_held))| {
                offer.members.iter().map(move |member| Placed { member, item, is_held })
            })
            .collect();
        let ids: Vec<String> = placed.iter().flat_map(|placed| placed.member.ids.clone()).collect();
        let (rules, basket) = (self.shelf.rules(&[RuleKind::Relationship], &ids)?, basket_facts(items));
        let name = |code: &str| self.shelf.name(&SOLD_TYPES, code);
        let setting = Setting { known: &[&basket, &self.situation.facts], name: &name, could_be_part: None };
        let findings = relationship::check(&borrowed(&rules), &placed, &setting);
        Ok(Fit {
            violations: self.shelf.context.explain([findings.violations(), findings.over_limit.clone()].concat()),
            errors: trace::errors(self.shelf, &findings.runs),
            trace: trace::entries(self.shelf, &findings.runs),
            replaced: findings.replaced.into_iter().map(|(held, by)| Replacement { held, by }).collect(),
        })
    }
}

/// What a code or id names. It may have gone off sale since it was bought.
fn subscription(shelf: &Shelf, named: &str) -> Result<Option<Rc<Offer>>> {
    for id in shelf.ids_of(&SOLD_TYPES, named)?.into_iter().chain([named.into()]) {
        let sold = shelf
            .versions(&id)?
            .iter()
            .filter(|old| old.progress.launched_revision.is_some())
            .cloned()
            .collect::<Vec<_>>();
        let record = shelf.pick(&id)?.or(object::current(sold)).or(shelf.visible(&id)?);
        if let Some(record) = record.filter(|record| SOLD_TYPES.contains(&&*record.type_name)) {
            return shelf.offer(record).map(Some);
        }
    }
    Ok(None)
}

pub fn offering(shelf: &Shelf, id: Option<&str>, code: Option<&str>) -> Result<Record> {
    let (found, named, problem) = match (id, code) {
        (Some(id), None) => (shelf.visible(id)?, id, Problem::new("object-not-found").at("id")),
        (None, Some(code)) => (shelf.by_code(&[OFFERING], code)?, code, Problem::new("no-such-offering").at("code")),
        _ => return Err(Problem::new("id-or-code").invalid()),
    };
    let record = found.ok_or_else(|| problem.value(named).fail(ErrorCode::NotFound))?;
    if record.type_name != OFFERING {
        return Err(Problem::new("not-an-offering").about(record.summary()).at("id").invalid());
    }
    Ok(record)
}
