//! The objects around the content that is being migrated: what links lead to, and what a field's values name.

use std::collections::{BTreeMap, HashMap};

use offerloom_domain::content::{Content, LinkTarget, Patch};
use offerloom_domain::lifecycle::State;
use offerloom_domain::migration::Surroundings;
use offerloom_domain::model::{CODE, NAME};
use offerloom_domain::object::{self, Record, Version};
use offerloom_domain::query::{Column, Filter, Selection};
use offerloom_domain::{Result, text, validate};
use serde_json::json;

use crate::context::Context;
use crate::edit::Edit;
use crate::{Language, Voice};

/// An id, and the place in `created` of an object that the migration makes.
type Named = (String, Option<usize>);
type NameIn = BTreeMap<String, String>;

fn words(context: &Context, label: &str) -> String {
    Voice::new(Language::negotiate(&context.configuration.languages.source), context.configuration).text(label)
}

/// Case does not tell names apart, and accents do.
fn spelling(name: &str) -> String {
    name.trim().to_lowercase()
}

/// The objects in use with this name, or else with this code.
fn find(context: &Context, type_name: &str, name: &str) -> Result<Vec<String>> {
    let mut ids = Vec::new();
    for column in [NAME, CODE] {
        let named = Filter::OneOf(Column::Field(column.into()), vec![text::key(name)]);
        let filter = Filter::All(vec![named, Filter::States(State::in_use())]);
        context.store.scan(&Selection { type_name: type_name.into(), filter, all_versions: false }, &mut |record| {
            ids.extend((record.content.text(column).map(spelling) == Some(spelling(name))).then_some(record.id));
        })?;
        if !ids.is_empty() {
            break;
        }
    }
    Ok(ids)
}

fn named_patch(name: &str, translations: NameIn) -> Patch {
    let translations = translations.into_iter().map(|(language, text)| (language, json!({NAME: text}))).collect();
    Patch { data: [(NAME.into(), name.into())].into_iter().collect(), translations, ..Patch::default() }
}

/// For one caller's call, under their rights.
pub struct AsCaller<'a> {
    pub context: &'a Context<'a>,
    pub may_create: bool,
}

impl Surroundings for AsCaller<'_> {
    fn words(&self, label: &str) -> String {
        words(self.context, label)
    }

    fn content(&mut self, target: &LinkTarget) -> Result<Option<Content>> {
        let Some(mut record) = self.context.follow(target)? else { return Ok(None) };
        let view = self.context.access.view_of(self.context.type_of(&record)?);
        record.content.keep_to(&view);
        Ok(Some(record.content))
    }

    fn named(&mut self, type_name: &str, name: &str, translations: Option<NameIn>) -> Result<Option<LinkTarget>> {
        let context = self.context;
        let mut found = find(context, type_name, name)?;
        if let ([], Some(translations), Some(of)) =
            (&found[..], translations.filter(|_| self.may_create), context.configuration.find_type(type_name))
        {
            let patch = Patch { excused: of.members().cloned().collect(), ..named_patch(name, translations) };
            found.push(Edit::create(context, of, patch)?.save(context, None)?.id);
        }
        Ok(found.pop().filter(|_| found.is_empty()).map(|id| LinkTarget { id, version: None }))
    }
}

/// For a whole migration. It remembers what the survey read, so that the writing reads no half-migrated object.
pub struct ForMigration<'a> {
    /// Under the new configuration.
    context: &'a Context<'a>,
    contents: HashMap<(String, Option<Version>), Option<Content>>,
    /// By type and spelling. None for a name that several objects have.
    names: HashMap<(String, String), Option<Named>>,
    pub created: Vec<Record>,
    /// Whether the object at hand is past approval. What it comes to link to is then active, so that all who
    /// could see the value can see the link.
    pub is_for_approved: bool,
}

impl<'a> ForMigration<'a> {
    pub fn new(context: &'a Context<'a>) -> Self {
        Self { context, contents: HashMap::new(), names: HashMap::new(), created: Vec::new(), is_for_approved: false }
    }

    fn create(&mut self, type_name: &str, name: &str) -> Result<Named> {
        let (context, of) = (self.context, self.context.configuration.object_type(type_name)?);
        let (id, origin) = (context.ids.next(), context.ids.next());
        let mut record =
            Record::opened(id.clone(), type_name.into(), Version::FIRST, origin, &context.user.name, context.now);
        let data = [(NAME.into(), name.into()), (CODE.into(), context.ids.code(&of.code_prefix).into())];
        // It gets the type's defaults. Its other required fields wait for its next version.
        validate::apply(of, &mut record.content, data.into_iter().collect(), Default::default(), &mut String::new);
        self.contents.insert((id.clone(), None), Some(record.content.clone()));
        self.created.push(record);
        Ok((id, Some(self.created.len() - 1)))
    }
}

impl Surroundings for ForMigration<'_> {
    fn words(&self, label: &str) -> String {
        words(self.context, label)
    }

    fn content(&mut self, target: &LinkTarget) -> Result<Option<Content>> {
        let key = (target.id.clone(), target.version);
        if !self.contents.contains_key(&key) {
            let versions = self.context.store.versions(&target.id)?.into_iter();
            let found =
                object::current(versions.filter(|record| target.version.is_none_or(|held| held == record.version)));
            self.contents.insert(key.clone(), found.map(|record| record.content));
        }
        Ok(self.contents[&key].clone())
    }

    fn named(&mut self, type_name: &str, name: &str, translations: Option<NameIn>) -> Result<Option<LinkTarget>> {
        if validate::check_text(&name.into(), validate::LINE_CHARS).is_err() {
            return Ok(None);
        }
        let key = (type_name.to_owned(), spelling(name));
        if !self.names.contains_key(&key) {
            let entry = match &find(self.context, type_name, name)?[..] {
                [] => Some(self.create(type_name, name)?),
                [id] => Some((id.clone(), None)),
                _ => None,
            };
            self.names.insert(key.clone(), entry);
        }
        let Some((id, place)) = self.names[&key].clone() else { return Ok(None) };
        if let Some(record) = place.map(|place| &mut self.created[place]) {
            for (language, text) in translations.into_iter().flatten() {
                record.content.translations.entry(language).or_default().entry(NAME.into()).or_insert(text);
            }
            if self.is_for_approved && record.state != State::Active {
                // The spelling that was approved is the one that customers have seen.
                record.content.data.insert(NAME.into(), name.into());
                (record.state, record.progress.ever_approved) = (State::Active, true);
                record.progress.launched_revision = Some(record.revision_id.clone());
            }
        }
        Ok(Some(LinkTarget { id, version: None }))
    }
}
