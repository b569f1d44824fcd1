//! Create, read, update and delete, for any type.

use offerloom_domain::content::{Data, Links, Patch};
use offerloom_domain::object::{Summary, Version, VersionStep};
use offerloom_domain::{ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::Deserialize;

use super::comment;
use crate::configure::older::Lens;
use crate::context::Context;
use crate::edit::{self, Edit, removal};
use crate::time::{Moment, timed};
use crate::view::CatalogueObject;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CreateInput {
    #[serde(rename = "type")]
    type_name: String,
    data: Data,
    links: Option<Links>,
    /// Such as `{"de": {"name": "Glasfaser 500"}}`.
    translations: Option<Data>,
    comment: Option<String>,
    /// The model version that the client was written for.
    model_version: Option<u32>,
}

pub fn patch(data: Option<Data>, links: Option<Links>, translations: Option<Data>) -> Patch {
    Patch {
        data: data.unwrap_or_default(),
        links: links.unwrap_or_default(),
        translations: translations.unwrap_or_default(),
        excused: Vec::new(),
    }
}

pub fn create(context: &Context, input: CreateInput) -> Result<CatalogueObject> {
    let object_type = context.configuration.object_type(&input.type_name)?;
    let lens = Lens::new(context, input.model_version)?;
    let patch = lens.patch(object_type, None, patch(Some(input.data), input.links, input.translations))?;
    lens.object(Edit::create(context, object_type, patch)?.save(context, comment(input.comment)?)?, 0)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct GetInput {
    id: String,
    /// By default the newest that the caller may see.
    version: Option<Version>,
    /// How many levels of linked objects come in `linked`, up to 10.
    depth: Option<usize>,
    /// The model version that the client was written for.
    model_version: Option<u32>,
    /// Answers from the catalogue as it was then, or as it will be once what is scheduled has happened.
    as_of: Option<Moment>,
}

timed!(GetInput);

pub fn get(context: &Context, input: GetInput) -> Result<CatalogueObject> {
    Lens::new(context, input.model_version)?.object(context.load(&input.id, input.version)?, input.depth.unwrap_or(0))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct UpdateInput {
    id: String,
    version: Version,
    /// The revision that the change is based on.
    revision: u32,
    /// Its id. On a replica a number can come to mean another revision, and only this catches that.
    revision_id: Option<String>,
    /// The version's origin, which catches a version number that has changed hands.
    origin: Option<String>,
    /// Fields that are left out stay, and null clears one.
    data: Option<Data>,
    /// A list that is given replaces the old one.
    links: Option<Links>,
    /// Merged like `data`, for each language.
    translations: Option<Data>,
    /// Saves as a new version, and leaves this one as it is.
    new_version: Option<VersionStep>,
    comment: Option<String>,
    /// The model version that the client was written for.
    model_version: Option<u32>,
}

pub fn update(context: &Context, input: UpdateInput) -> Result<CatalogueObject> {
    let record = context.load(&input.id, Some(input.version))?;
    edit::check_editable(context, &record, input.new_version)?;
    let differs = |given: Option<String>, stored: &String| given.is_some_and(|given| given != *stored);
    if record.revision != input.revision
        || differs(input.revision_id, &record.revision_id)
        || differs(input.origin, &record.origin)
    {
        let problem = Problem::new("stale-revision").text("user", &record.updated_by).text("revision", record.revision);
        return Err(problem.about(record.summary()).fail(ErrorCode::Conflict));
    }
    let (lens, given) = (Lens::new(context, input.model_version)?, patch(input.data, input.links, input.translations));
    let patch = lens.patch(context.type_of(&record)?, Some(&record.content), given)?;
    lens.object(Edit::update(context, record, patch, input.new_version)?.save(context, comment(input.comment)?)?, 0)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DeleteInput {
    id: String,
    /// By default the newest.
    version: Option<Version>,
    comment: Option<String>,
    /// The model version that the client was written for.
    model_version: Option<u32>,
}

pub fn delete(context: &Context, input: DeleteInput) -> Result<Summary> {
    Lens::new(context, input.model_version)?;
    let record = context.load(&input.id, input.version)?;
    removal::delete(context, &record, comment(input.comment)?)?;
    Ok(record.summary())
}
