//! One customer on one day, and the baskets that they might buy.

use std::rc::Rc;

use jiff::civil::Date;
use jiff::tz::TimeZone;
use offerloom_domain::content::Data;
use offerloom_domain::object::{self, Summary};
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

pub fn today(shelf: &Shelf) -> Date {
    shelf.context.now.to_zoned_datetime(TimeZone::UTC).date()
}

/// Turns each code among `facts` into its object's, so that any code which the object has had will match.
pub fn recognise(shelf: &Shelf, vocabulary: &Vocabulary, facts: &mut Facts) -> Result<()> {
    for fact in vocabulary.facts.iter().filter(|fact| !fact.refers_to.is_empty()) {
        let known = |given: &Value| {
            let record = shelf.by_code(&fact.refers_to, &given.to_string())?;
            record.map_or(Ok(given.clone()), |record| shelf.code(&record))
        };
        let value = match facts.get(&fact.name) {
            None => continue,
            Some(Value::List(items)) => Value::List(items.iter().map(known).collect::<Result<_>>()?),
            Some(single) => known(single)?,
        };
        facts.set(&fact.name, value);
    }
    Ok(())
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
        let (mut held, mut subscriptions) =
            (Vec::new(), facts.get(SUBSCRIPTIONS).map_or(&[][..], Value::items).to_vec());
        recognise(shelf, &vocabulary, facts)?;
        for given in &mut subscriptions {
            if let Some(offer) = subscription(shelf, &given.to_string())? {
                *given = offer.members[0].code.clone();
                held.push(offer);
            }
        }
        facts.set(SUBSCRIPTIONS, Value::List(subscriptions));
        facts.set("customer.products", parts_of(held.iter()));
        if let Some(place) = facts.get(PLACE).cloned() {
            let regions = shelf.with_ancestors(shelf.ids_of(&[PLACE], &place.to_string())?)?;
            let above: Vec<Value> = regions.iter().skip(1).map(|region| shelf.code(region)).collect::<Result<_>>()?;
            facts.set("regions", Value::List([vec![place], above].concat()));
        }
        let date = if let Some(Value::Date(date)) = facts.get("date") { *date } else { today(shelf) };
        facts.set("date", Value::Date(date));
        Ok(Self { shelf, situation, date, held })
    }

    /// The names in the context that no rule can read.
    pub fn warnings(&self) -> Vec<Problem> {
        self.shelf
            .context
            .explain(self.situation.unknown.iter().map(|problem| problem.clone().within("context")).collect())
    }

    pub fn item(&self, given: &BasketItem) -> Result<Item> {
        let (found, named, problem) = match (&given.id, &given.code) {
            (Some(id), None) => (self.shelf.visible(id)?, id, Problem::new("object-not-found").at("id")),
            (None, Some(code)) => {
                (self.shelf.by_code(&[OFFERING], code)?, code, Problem::new("no-such-offering").at("code"))
            }
            _ => return Err(Problem::new("id-or-code").invalid()),
        };
        let record = found.ok_or_else(|| problem.value(named).fail(ErrorCode::NotFound))?;
        if record.type_name != OFFERING {
            return Err(Problem::new("not-an-offering").about(record.summary()).at("id").invalid());
        }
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
            violations: self.shelf.context.explain(findings.violations()),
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
