//! The checker on the stored catalogue: what is doubtful about a rule, and what relationship rules leave unsellable.

use std::collections::HashSet;
use std::rc::Rc;

use offerloom_domain::object::{Record, Summary};
use offerloom_domain::price::Price;
use offerloom_domain::query::Filter;
use offerloom_domain::rules::outcome::Shape;
use offerloom_domain::rules::relationship::Setting;
use offerloom_domain::rules::value::Facts;
use offerloom_domain::rules::{
    BUNDLE, CATEGORY, OFFERING, PRODUCT, RULE, Rule, RuleKind, SOLD_TYPES, checker, sellability,
};
use offerloom_domain::{Problem, Result};
use offerloom_store::Incoming;

use super::shelf::{Shelf, borrowed};

/// How many bundles and offerings one check tries.
const MAX_TRIED: usize = 2_000;

/// Each code that a rule names, with the types that it could belong to and whether it stands in a condition.
fn codes(shelf: &Shelf, rule: &Rule) -> Vec<(String, Vec<String>, bool)> {
    let (Ok(logic), vocabulary) = (&rule.logic, shelf.vocabulary(rule.kind, rule.trigger())) else { return Vec::new() };
    let mut codes = Vec::new();
    for test in logic.leaves().into_iter().filter_map(|leaf| leaf.test.as_ref()) {
        if let Some(fact) = vocabulary.find(&test.fact).ok().filter(|fact| !fact.refers_to.is_empty()) {
            codes.extend(test.values.iter().map(|value| (value.to_string(), fact.refers_to.clone(), true)));
        }
    }
    for (_, outcome) in logic.outcomes() {
        for key in outcome.effects().filter(|key| key.shape() == Shape::Codes) {
            let types: Vec<String> = key.refers_to().iter().map(|name| name.to_string()).collect();
            codes.extend(outcome.codes(key).into_iter().map(|code| (code.into(), types.clone(), false)));
        }
    }
    codes.sort();
    codes.dedup();
    codes
}

/// The objects that its codes stand for, each under the code that the rule uses.
pub fn named_objects(shelf: &Shelf, rule: &Rule) -> Result<Vec<Summary>> {
    let mut objects = Vec::new();
    for (code, types, _) in codes(shelf, rule) {
        let object = shelf.by_code(&types, &code)?.map(|record| Summary { code, ..shelf.summary(&record) });
        objects.extend(object.filter(|object| !objects.contains(object)));
    }
    Ok(objects)
}

/// Those that need no other relationship rule.
pub fn own_warnings(shelf: &Shelf, rule: &Rule) -> Result<Vec<Problem>> {
    let mut warnings = checker::check(rule, &shelf.vocabulary(rule.kind, rule.trigger()));
    for (code, types, _) in codes(shelf, rule).into_iter().filter(|(.., is_tested)| *is_tested) {
        // Callers may use channels or segments that the catalogue does not list.
        if shelf.ids_of(&types, &code)?.is_empty() {
            warnings.push(rule.cite(Problem::new("code-not-in-catalogue").value(&code)));
        }
    }
    if rule.kind == RuleKind::Pricing {
        let mut prices = Vec::new();
        // Only offerings that it names: through a part or category it may reach any number of them.
        let links = &rule.record.content.links;
        for target in rule.record.content.targets("offerings").iter().filter(|_| links.len() == 1) {
            prices.extend(
                shelf
                    .visible(&target.id)?
                    .iter()
                    .flat_map(|offering| Price::stored(offering.content.data.get("prices"))),
            );
        }
        warnings.extend(checker::against_prices(rule, &prices));
    }
    if rule.kind == RuleKind::Event {
        warnings.extend(checker::circle(rule, &borrowed(&shelf.every_rule(&[RuleKind::Event])?)));
    }
    Ok(warnings)
}

/// About one rule, bundle or offering, which `shelf` has pinned.
pub fn warnings(shelf: &Shelf, record: &Record) -> Result<Vec<Problem>> {
    if [OFFERING, BUNDLE].contains(&&*record.type_name) {
        return Ok(Vec::from_iter(unsellable(shelf, &relationships(shelf)?, record.clone())?));
    }
    let Some(rule) = (record.type_name == RULE).then(|| shelf.compile(record.clone())).flatten() else {
        return Ok(Vec::new());
    };
    let mut warnings = own_warnings(shelf, &rule)?;
    if rule.kind == RuleKind::Relationship {
        let is_involved = |problem: &Problem| {
            problem.objects.is_empty() || problem.objects.iter().any(|object| object.id == record.id)
        };
        warnings.extend(all_unsellable(shelf)?.into_iter().filter(is_involved));
    }
    Ok(warnings)
}

/// Those that have not ended. One that has yet to start is worth a warning now.
fn relationships(shelf: &Shelf) -> Result<Vec<Rc<Rule>>> {
    let mut rules = shelf.every_rule(&[RuleKind::Relationship])?;
    rules.retain(|rule| rule.validity()[1].is_none_or(|last_day| last_day >= shelf.context.today()));
    Ok(rules)
}

fn unsellable(shelf: &Shelf, rules: &[Rc<Rule>], record: Record) -> Result<Option<Problem>> {
    let supply = |code: &str| {
        let record = shelf.ids_of(&SOLD_TYPES, code)?.iter().find_map(|id| shelf.pick(id).transpose()).transpose()?;
        record.map_or(Ok(Vec::new()), |record| Ok(shelf.offer(record)?.members.clone()))
    };
    let name = |code: &str| shelf.name(&SOLD_TYPES, code);
    let setting = Setting { known: &[&Facts::still_to_come()], name: &name, could_be_part: None };
    sellability::obstacle(&borrowed(rules), shelf.offer(record)?.members.clone(), &setting, &supply)
}

/// Tries each bundle and offering that a relationship rule reaches, by walking up from what the rules link to.
pub fn all_unsellable(shelf: &Shelf) -> Result<Vec<Problem>> {
    let rules = relationships(shelf)?;
    let targets = rules.iter().flat_map(|rule| rule.record.content.links.values().flatten());
    let mut waiting: Vec<String> = targets.map(|target| target.id.clone()).collect();
    if rules.iter().any(|rule| rule.record.content.links.is_empty()) {
        waiting.extend(shelf.ids(OFFERING, Filter::All(Vec::new()))?);
    }
    let (mut seen, mut warnings, mut tried) = (HashSet::new(), Vec::new(), 0);
    let (states, types) = (shelf.edition.states(), Some(&[OFFERING, BUNDLE, PRODUCT, CATEGORY][..]));
    while let Some(id) = waiting.pop() {
        if !seen.insert(id.clone()) {
            continue;
        }
        if tried == MAX_TRIED {
            warnings.push(Problem::new("check-incomplete"));
            break;
        }
        let incoming = Incoming { id: &id, version: None, with_references: true, states, types };
        waiting
            .extend(shelf.context.store.holders(&incoming, MAX_TRIED + 1)?.into_iter().map(|holder| holder.record.id));
        if let Some(record) = shelf.pick(&id)?.filter(|record| [OFFERING, BUNDLE].contains(&&*record.type_name)) {
            warnings.extend(unsellable(shelf, &rules, record)?);
            tried += 1;
        }
    }
    Ok(warnings)
}
