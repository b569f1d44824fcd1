//! The catalogue's texts in one language, for translating them side by side.

use offerloom_domain::access::Operation;
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::{FieldKind, NAME};
use offerloom_domain::object::VersionId;
use offerloom_domain::query::{Filter, Selection};
use offerloom_domain::{Problem, Result, text};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::editor::Editing;
use super::queries::page_size;
use crate::context::Context;
use crate::edit;
use crate::view::{self, CatalogueObject};
use crate::workflow::graph;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TranslationsInput {
    language: String,
    /// By default all.
    #[serde(rename = "type")]
    type_name: Option<String>,
    /// As in `object.query`.
    text: Option<String>,
    missing_only: Option<bool>,
    limit: Option<usize>,
    offset: Option<usize>,
}

#[derive(Serialize, JsonSchema)]
pub struct Coverage {
    #[serde(rename = "type")]
    type_name: String,
    texts: usize,
    translated: usize,
}

#[derive(Serialize, JsonSchema)]
pub struct Translatable {
    object: CatalogueObject,
    /// Those that have a text to translate.
    fields: Vec<String>,
    /// A translation is content, and is saved with `object.update`.
    editing: Editing,
    edit_refusal: Option<Problem>,
}

#[derive(Serialize, JsonSchema)]
pub struct TranslationList {
    /// For each type with texts that match `text`.
    coverage: Vec<Coverage>,
    total: usize,
    /// The newest version of each object that has not ended, by type and name.
    items: Vec<Translatable>,
}

pub fn list(context: &Context, input: TranslationsInput) -> Result<TranslationList> {
    input.type_name.as_ref().map(|name| context.readable_type(name)).transpose()?;
    let (mut coverage, mut found) = (Vec::new(), Vec::<(String, VersionId, Vec<String>)>::new());
    for of in
        context.readable_types().filter(|of| !of.workbench && context.access.can_ever(Operation::History, &of.name))
    {
        let view = context.access.view_of(of);
        let translatable = view.fields.iter().filter(|field| field.kind == FieldKind::TranslatableText);
        let matching =
            context.resolver().filter(of, "", input.text.as_deref().unwrap_or_default()).map_err(Problem::invalid)?;
        let filter = Filter::All(vec![matching, Filter::States(State::in_use())]);
        let (mut own, first) = (Coverage { type_name: of.name.clone(), texts: 0, translated: 0 }, found.len());
        context.store.scan(&Selection { type_name: of.name.clone(), filter, all_versions: false }, &mut |record| {
            let fields = Vec::from_iter(
                translatable.clone().map(|field| field.name.clone()).filter(|name| record.content.text(name).is_some()),
            );
            let translated =
                fields.iter().filter(|name| record.content.translation(&input.language, name).is_some()).count();
            (own.texts, own.translated) = (own.texts + fields.len(), own.translated + translated);
            if input.type_name.as_ref().is_none_or(|name| *name == of.name)
                && (translated < fields.len() || input.missing_only != Some(true))
            {
                found.push((text::key(record.content.text(NAME).unwrap_or_default()), record.key(), fields));
            }
        })?;
        found[first..].sort();
        coverage.extend((own.texts > 0).then_some(own));
    }
    let (total, mut items) = (found.len(), Vec::new());
    for (_, key, fields) in found.into_iter().skip(input.offset.unwrap_or(0)).take(page_size(input.limit)) {
        let record = graph::fetch(context, &key)?;
        let editable = edit::check_editable(context, &record, None);
        let (editing, edit_refusal) = (Editing::of(&editable), context.objections(editable)?.pop());
        items.push(Translatable { object: view::object(context, record, 0)?, fields, editing, edit_refusal });
    }
    Ok(TranslationList { coverage, total, items })
}
