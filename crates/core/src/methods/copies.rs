//! Drafts that start from what exists: a duplicate of an object, and an old revision brought back.

use offerloom_domain::access::Operation;
use offerloom_domain::content::{Content, LinkTarget};
use offerloom_domain::lifecycle::State;
use offerloom_domain::migration::Move;
use offerloom_domain::model::{CODE, FieldKind, NAME, ObjectType};
use offerloom_domain::object::{Version, VersionStep};
use offerloom_domain::problem::Arg;
use offerloom_domain::rules::{OFFERING, RULE};
use offerloom_domain::{Problem, Result};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{comment, history};
use crate::context::Context;
use crate::edit::{Edit, Outcome};
use crate::lines;
use crate::rules::quote::MARKETS;
use crate::view::{self, CatalogueObject};

#[derive(Serialize, JsonSchema)]
pub struct Copied {
    object: CatalogueObject,
    /// The labels of the fields and links of which something could not be taken over.
    left_out: Vec<String>,
}

/// Gives `name` in `content` what it has in `other`.
fn take_from(other: &Content, content: &mut Content, name: &String) {
    content.data.remove(name);
    content.data.extend(other.data.get(name).map(|value| (name.clone(), value.clone())));
    content.links.remove(name);
    content.links.extend(other.links.get(name).map(|targets| (name.clone(), targets.clone())));
    content.translations.values_mut().for_each(|texts| drop(texts.remove(name)));
    for (language, texts) in &other.translations {
        let own = content.translations.entry(language.clone()).or_default();
        own.extend(texts.get(name).map(|text| (name.clone(), text.clone())));
    }
}

/// Keeps `wanted` to what the caller can save on top of `present`, and gives the labels of what that costs.
fn make_feasible(context: &Context, view: &ObjectType, present: &Content, wanted: &mut Content) -> Result<Vec<String>> {
    let before = wanted.clone();
    for name in view.members().filter(|name| !context.access.writes_field(&view.name, name)) {
        take_from(present, wanted, name);
    }
    for (name, targets) in &mut wanted.links {
        let mut living: Vec<LinkTarget> = Vec::new();
        for target in targets.drain(..) {
            let is_living = context.follow(&target)?.is_some_and(|record| !record.state.has_ended());
            living.extend((is_living || present.targets(name).contains(&target)).then_some(target));
        }
        *targets = living;
    }
    wanted.links.retain(|_, targets| !targets.is_empty());
    Ok(wanted.changed_from(&before).iter().map(|name| view.label_of(name)).collect())
}

/// The members that keep an object from applying everywhere while any of them has a value, group by group.
fn limits(object_type: &ObjectType) -> Vec<Vec<&String>> {
    let links = object_type.links.iter().map(|link| &link.name);
    match object_type.name.as_str() {
        RULE => {
            let logic = object_type.fields.iter().filter(|field| field.kind.is_for_rules());
            logic.map(|field| vec![&field.name]).chain([links.collect()]).collect()
        }
        OFFERING => links.filter(|name| MARKETS.iter().any(|(link, ..)| link == name)).map(|name| vec![name]).collect(),
        _ => Vec::new(),
    }
}

/// A rule that has lost its last link is for all offerings, and an offering without channels is sold in all. So a
/// limit that `wanted` loses as a whole comes from `present`, or else the copy is refused.
fn keep_limits(object_type: &ObjectType, [original, present]: [&Content; 2], wanted: &mut Content) -> Result<()> {
    for group in limits(object_type) {
        let is_limited = |content: &Content| {
            group.iter().any(|name| content.data.contains_key(*name) || content.links.contains_key(*name))
        };
        if is_limited(original) && !is_limited(wanted) {
            group.iter().for_each(|name| take_from(present, wanted, name));
            if !is_limited(wanted) {
                return Err(Problem::new("copy-unlimited").invalid());
            }
        }
    }
    Ok(())
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DuplicateInput {
    id: String,
    /// By default the newest that the caller may see.
    version: Option<Version>,
    /// By default the original's, marked as a copy.
    name: Option<String>,
    /// By default a new one.
    code: Option<String>,
}

/// It shares its parts with the original.
pub fn duplicate(context: &Context, input: DuplicateInput) -> Result<Copied> {
    let source = context.load(&input.id, input.version)?;
    let object_type = context.type_of(&source)?;
    let (view, nothing, mut content) =
        (context.access.view_of(object_type), Content::default(), source.content.clone());
    content.keep_to(&view);
    let copy_of = |name: &str| context.language.format("copy-of", [("name", Arg::Text(name.into()))]);
    let name = input.name.unwrap_or_else(|| copy_of(content.text(NAME).unwrap_or_default()));
    [NAME, CODE].iter().for_each(|own| take_from(&nothing, &mut content, &own.to_string()));
    let unique = view.fields.iter().filter(|field| field.unique).map(|field| &field.name);
    let claimed = unique.chain(view.links.iter().filter(|link| link.exclusive).map(|link| &link.name));
    let claimed =
        Vec::from_iter(claimed.filter(|name| content.data.contains_key(*name) || content.links.contains_key(*name)));
    claimed.iter().for_each(|name| take_from(&nothing, &mut content, name));
    let mut left_out = make_feasible(context, &view, &nothing, &mut content)?;
    keep_limits(object_type, [&source.content, &nothing], &mut content)?;
    left_out.extend(claimed.iter().map(|name| view.label_of(name)));
    // Rules and other systems know a price by its id, so the copy's prices get their own.
    for field in view.fields.iter().filter(|field| field.kind == FieldKind::Prices) {
        let prices = content.data.get_mut(&field.name).and_then(Value::as_array_mut).into_iter().flatten();
        prices.filter_map(Value::as_object_mut).for_each(|price| drop(price.remove("id")));
    }
    content.data.insert(NAME.into(), name.into());
    content.data.extend(input.code.map(|code| (CODE.into(), code.into())));
    let mut patch = content.patch_from(&nothing);
    // What the original left empty stays so, whatever the default.
    for field in view.fields.iter().filter(|field| context.access.writes_field(&view.name, &field.name)) {
        patch.excused.push(field.name.clone());
        patch.data.entry(&field.name).or_insert(Value::Null);
    }
    let record = Edit::create(context, object_type, patch)?.save(context, None)?;
    Ok(Copied { object: view::object(context, record, 0)?, left_out })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct RestoreInput {
    id: String,
    /// Of any version, a deleted one too.
    revision_id: String,
    /// Major by default.
    new_version: Option<VersionStep>,
    comment: Option<String>,
}

/// By their present names.
fn added_since(context: &Context, type_name: &str, version: u32) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for migration in context.configuration.migrations_since(version, type_name) {
        names = names.iter().filter_map(|name| migration.successor(name)).collect();
        let is_extracted =
            |name: &&String| migration.moves.iter().filter(|one| one.produces() == Some(name)).count() > 1;
        let added = migration.moves.iter().filter(|one| matches!(one, Move::Add(_) | Move::AddLink(_)));
        names.extend(added.filter_map(Move::produces).filter(|name| !is_extracted(name)).cloned());
    }
    names
}

/// Always as a new version, so that no draft is overwritten. An aid to the work has none, and changes in place.
pub fn restore(context: &Context, input: RestoreInput) -> Result<Copied> {
    let newest = context.load(&input.id, None)?;
    lines::authorise(context, Operation::Update, &newest, State::InProgress)?;
    // As for editing or cloning it.
    lines::authorise(context, Operation::Update, &newest, newest.state)
        .or_else(|_| lines::authorise(context, Operation::Transition, &newest, newest.state))?;
    let entry = context.store.revision(&input.id, &input.revision_id)?;
    let model_version = entry.as_ref().map_or(0, |entry| entry.details.model_version);
    let (_, mut wanted, former) = history::saved(context, entry, &input.revision_id)?;
    let (view, mut present) = (context.access.view_of(context.type_of(&newest)?), newest.content.clone());
    present.keep_to(&view);
    // The revision says nothing of what the model has gained or come to require since.
    let required = view.fields.iter().filter(|field| field.required).map(|field| field.name.clone());
    for name in added_since(context, &view.name, model_version).into_iter().chain(required) {
        if !wanted.data.contains_key(&name) && !wanted.links.contains_key(&name) {
            take_from(&present, &mut wanted, &name);
        }
    }
    let original = wanted.clone();
    let mut left_out = make_feasible(context, &view, &present, &mut wanted)?;
    keep_limits(&view, [&original, &present], &mut wanted)?;
    left_out.extend(former.into_iter().map(|value| value.label));
    left_out.dedup();
    let (patch, step) = (wanted.patch_from(&present), input.new_version.unwrap_or(VersionStep::Major));
    let edit = match view.workbench {
        true => Edit::update(context, newest, patch, None)?,
        false => Edit::open_version(context, newest, patch, step, Outcome::NewVersion)?,
    };
    let record = edit.save(context, comment(input.comment)?)?;
    Ok(Copied { object: view::object(context, record, 0)?, left_out })
}
