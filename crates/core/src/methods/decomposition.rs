//! An offering taken apart for order management: what has to be delivered, and the rules that go with it.

use std::collections::BTreeMap;

use offerloom_domain::Result;
use offerloom_domain::object::{Summary, Version};
use offerloom_domain::rules::{RuleKind, relationship};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::context::Context;
use crate::rules::sale;
use crate::rules::shelf::Shelf;
use crate::rules::wording::Wording;
use crate::time::{Moment, timed};
use crate::view::{self, CatalogueObject};
use crate::workflow::graph;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DecomposeInput {
    /// An offering's id, or else its `code`.
    id: Option<String>,
    code: Option<String>,
    /// By default the newest active one.
    version: Option<Version>,
    /// Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
    as_of: Option<Moment>,
}

timed!(DecomposeInput);

#[derive(Serialize, JsonSchema)]
pub struct AttachedRule {
    rule: CatalogueObject,
    summary: Option<String>,
    /// The offering or those of its parts that the rule is for.
    attached_to: Vec<Summary>,
}

#[derive(Serialize, JsonSchema)]
pub struct Decomposition {
    /// With its parts nested in `linked`.
    offering: CatalogueObject,
    /// These three have each part once, however often it is in the tree.
    bundles: Vec<CatalogueObject>,
    products: Vec<CatalogueObject>,
    resources: Vec<CatalogueObject>,
    /// The active relationship, eligibility, pricing and recommendation rules that concern it.
    rules: Vec<AttachedRule>,
}

pub fn decompose(context: &Context, input: DecomposeInput) -> Result<Decomposition> {
    let shelf = Shelf::live(context);
    let current = sale::offering(&shelf, input.id.as_deref(), input.code.as_deref())?;
    let record = if input.version.is_some() { context.load(&current.id, input.version)? } else { current };
    let mut parts: BTreeMap<String, Vec<CatalogueObject>> = BTreeMap::new();
    let traceable = graph::traceable_parts(context, &record)?;
    let shown = Vec::from_iter(traceable.iter().chain([&record]).map(|part| part.id.clone()));
    for part in traceable.into_iter().filter(|part| context.sees(part)) {
        parts.entry(part.type_name.clone()).or_default().push(view::object(context, part, 0)?);
    }
    let (offer, mut rules) = (shelf.offer(record.clone())?, Vec::new());
    let ids: Vec<String> = offer.members.iter().flat_map(|member| member.ids.clone()).collect();
    for rule in shelf.rules(&RuleKind::FOR_SALES, &ids)?.iter().filter(|rule| context.sees(&rule.record)) {
        let members = offer
            .members
            .iter()
            .filter(|member| shown.contains(&member.object.id) && relationship::applies(rule, member));
        if rule.kind == RuleKind::Relationship || rule.concerns(&offer.ids) {
            rules.push(AttachedRule {
                rule: view::object(context, rule.record.clone(), 0)?,
                summary: Wording::of(&shelf, rule).summary(rule),
                attached_to: members.map(|member| member.object.clone()).collect(),
            });
        }
    }
    let [bundles, products, resources] =
        ["bundle", "product", "resource"].map(|name| parts.remove(name).unwrap_or_default());
    Ok(Decomposition { offering: view::object(context, record, view::MAX_DEPTH)?, bundles, products, resources, rules })
}
