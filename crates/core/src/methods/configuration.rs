//! Reading, changing and exporting a tenant's definition.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use offerloom_domain::configuration::{Amendment, Configuration, Definition, FIXED_TYPES, inherit, is_fixed};
use offerloom_domain::content::Data;
use offerloom_domain::lifecycle::{PERMITTED, Permitted};
use offerloom_domain::model::{Field, ObjectType};
use offerloom_domain::theme::COLOURS;
use offerloom_domain::{Error, ErrorCode, Problem, Result};
use offerloom_formats::configuration::{self as files, Files, archive};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use super::{comment, read};
use crate::configure::base::{self, Offer};
use crate::configure::{self, Report, Terms};
use crate::context::Context;

const LISTED_VERSIONS: usize = 20;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct VersionInput {
    /// By default the one in force.
    version: Option<u32>,
}

#[derive(Serialize, JsonSchema)]
pub struct BaseView {
    tenant: String,
    version: u32,
    /// A newer version that would lose data or does not fit, for `configuration.follow_base`.
    waiting: Option<u32>,
    /// Its types, each with its fields and links. They can be reworded and given more choices, and no more.
    members: BTreeMap<String, Vec<String>>,
}

#[derive(Serialize, JsonSchema)]
pub struct ConfigurationView {
    version: u32,
    definition: Definition,
    base: Option<BaseView>,
    /// The types that cannot be removed.
    fixed_types: Vec<&'static str>,
    /// For each type, the fields and links that can only be reworded.
    fixed_members: BTreeMap<String, Vec<String>>,
    /// What a lifecycle may be.
    permitted: Vec<Permitted>,
    /// The design tokens that a theme can colour.
    colours: Vec<&'static str>,
}

fn at_version(context: &Context, version: Option<u32>, path: &str) -> Result<Configuration> {
    let newest = context.configuration.version;
    let found = context.store.configuration_at(version.unwrap_or(newest))?;
    found.ok_or_else(|| Problem::new("unknown-model-version").text("newest", newest).at(path).fail(ErrorCode::NotFound))
}

fn members(definition: &Definition, is_listed: fn(&str, &str) -> bool) -> BTreeMap<String, Vec<String>> {
    let of_type =
        |of: &ObjectType| (of.name.clone(), of.members().filter(|name| is_listed(&of.name, name)).cloned().collect());
    definition.types.iter().map(of_type).collect()
}

pub fn get(context: &Context, input: VersionInput) -> Result<ConfigurationView> {
    let (configuration, offer) =
        (at_version(context, input.version, "version")?, context.store.find::<Offer>(Offer::KEY)?);
    Ok(ConfigurationView {
        version: configuration.version,
        definition: configuration.without_hints(),
        fixed_types: FIXED_TYPES.into(),
        fixed_members: members(&configuration, is_fixed),
        permitted: PERMITTED.into(),
        colours: COLOURS.into(),
        base: configuration.base.map(|base| BaseView {
            members: members(&base.definition, |_, _| true),
            waiting: offer.map(|offer| offer.version),
            tenant: base.tenant,
            version: base.version,
        }),
    })
}

#[derive(Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ConfigurationFile {
    /// Such as `types/product.json`.
    name: String,
    /// In Base64.
    content: String,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ApplyInput {
    /// Parts of the definition from `configuration.get`. A part that is given replaces the old one.
    definition: Option<Data>,
    /// The same as the files of `configuration.export`, or as their zip archive.
    files: Option<Vec<ConfigurationFile>>,
    /// The version that the change was made on. What others have changed since is kept, unless the two clash.
    based_on: Option<u32>,
    comment: Option<String>,
    /// Drops the values that have no place, and suspends the rules that break.
    confirm_loss: Option<bool>,
    dry_run: Option<bool>,
}

fn terms(given: Option<String>, confirm_loss: Option<bool>, dry_run: Option<bool>) -> Result<Terms> {
    Ok(Terms { comment: comment(given)?, confirm_loss: confirm_loss == Some(true), dry_run: dry_run == Some(true) })
}

fn unpacked(given: Vec<ConfigurationFile>) -> Result<Files, Problem> {
    let decode = |ConfigurationFile { name, content }| match STANDARD.decode(content) {
        Ok(bytes) => Ok((name, bytes)),
        Err(cause) => Err(Problem::new("file-unreadable").text("file", name).text("cause", cause)),
    };
    archive::unpack(given.into_iter().map(decode).collect::<Result<_, _>>()?)
}

fn with_parts(definition: Definition, parts: Data) -> Result<Definition> {
    let mut whole = json!(definition);
    for (name, part) in parts {
        if whole.get(&name).is_none() {
            let known = whole.as_object().into_iter().flat_map(Data::keys);
            return Err(Problem::new("unknown-field").value(&name).list("known", known).at("definition").invalid());
        }
        whole[name] = part;
    }
    read(whole)
}

pub fn apply(context: &Context, input: ApplyInput) -> Result<Report> {
    let (current, start) = (context.configuration, at_version(context, input.based_on, "based_on")?);
    let (mut definition, files) =
        (start.without_hints(), input.files.map(unpacked).transpose().map_err(Problem::invalid)?);
    if let Some(files) = &files {
        definition =
            files::read(files, definition).map_err(|problems| Error::new(ErrorCode::ValidationFailed, problems))?;
    }
    definition = with_parts(definition, input.definition.unwrap_or_default())?;
    if start.version != current.version {
        let (merged, clashes) = inherit::merge(&start.without_hints(), &current.without_hints(), &definition)?;
        let clash = |path| Problem::new("configuration-clash").at(path);
        Error::unless_empty(ErrorCode::Conflict, clashes.into_iter().map(clash).collect())?;
        definition = merged;
    }
    let terms = terms(input.comment, input.confirm_loss, input.dry_run)?;
    configure::apply(context, definition, current.base.clone(), terms).map_err(|mut error| {
        if let Some(files) = &files {
            error.problems = error.problems.into_iter().map(|problem| files::locate(problem, files)).collect();
        }
        error
    })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AddFieldInput {
    #[serde(rename = "type")]
    type_name: String,
    /// As in the definition: `name` and `kind`, and any of `label`, `required`, `default`, `choices` and the rest.
    #[schemars(with = "Data")]
    field: Field,
    dry_run: Option<bool>,
}

pub fn add_field(context: &Context, AddFieldInput { type_name, field, dry_run }: AddFieldInput) -> Result<Report> {
    if context.configuration.object_type(&type_name)?.has(&field.name) {
        return Err(Problem::new("member-exists").value(&field.name).at("field.name").fail(ErrorCode::Conflict));
    }
    let mut definition = context.configuration.without_hints();
    definition.types.iter_mut().filter(|of| of.name == type_name).for_each(|of| of.fields.push(field.clone()));
    configure::apply(context, definition, context.configuration.base.clone(), terms(None, None, dry_run)?)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FollowBaseInput {
    /// Keeps the tenant as it is. What the update would have removed becomes the tenant's own.
    decline: Option<bool>,
    confirm_loss: Option<bool>,
    dry_run: Option<bool>,
}

pub fn follow_base(context: &Context, input: FollowBaseInput) -> Result<Report> {
    let offer =
        context.store.find(Offer::KEY)?.ok_or_else(|| Problem::new("no-base-update").fail(ErrorCode::InvalidState))?;
    base::take(context, &offer, input.decline == Some(true), terms(None, input.confirm_loss, input.dry_run)?)
}

#[derive(Serialize, JsonSchema)]
pub struct ConfigurationExport {
    version: u32,
    files: Vec<ConfigurationFile>,
    /// The same files as a zip archive, in Base64.
    archive: String,
}

pub fn export(context: &Context, input: VersionInput) -> Result<ConfigurationExport> {
    let configuration = at_version(context, input.version, "version")?;
    let written = files::write(configuration.without_hints());
    Ok(ConfigurationExport {
        version: configuration.version,
        archive: STANDARD.encode(archive::pack(&written).map_err(Error::storage)?),
        files: written
            .into_iter()
            .map(|(name, bytes)| ConfigurationFile { name, content: STANDARD.encode(bytes) })
            .collect(),
    })
}

#[derive(Serialize, JsonSchema)]
pub struct ConfigurationVersion {
    version: u32,
    /// Null for the first, and for those from format 1.
    amendment: Option<Amendment>,
}

#[derive(Serialize, JsonSchema)]
pub struct ConfigurationHistory {
    /// Twenty, from `version` down.
    items: Vec<ConfigurationVersion>,
}

pub fn history(context: &Context, input: VersionInput) -> Result<ConfigurationHistory> {
    let describe = |Configuration { version, amendment, .. }| ConfigurationVersion {
        version,
        amendment: amendment.map(|Amendment { note, changes }| Amendment { note, changes: context.explain(changes) }),
    };
    let versions = context.store.configurations(input.version.unwrap_or(u32::MAX), LISTED_VERSIONS)?;
    Ok(ConfigurationHistory { items: versions.into_iter().map(describe).collect() })
}
