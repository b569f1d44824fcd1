//! The objects around the content that is being migrated: what links lead to, and what a field's values name.

use std::collections::{BTreeMap, HashMap};

use offerloom_domain::content::{Content, LinkTarget, Patch};
use offerloom_domain::lifecycle::State;
use offerloom_domain::migration::Surroundings;
use offerloom_domain::model::{CODE, NAME};
use offerloom_domain::object::{self, Record, Version};
use offerloom_domain::{Result, text, validate};
use serde_json::json;

use crate::context::Context;
use crate::edit::Edit;
use crate::{Language, Voice};

type NameIn = BTreeMap<String, String>;

fn words(context: &Context, label: &str) -> String {
    Voice::new(Language::negotiate(&context.configuration.languages.source), context.configuration).text(label)
}

fn find(context: &Context, type_name: &str, name: &str) -> Result<Option<Record>> {
    for column in [NAME, CODE] {
        let Some(owner) = context.store.key_owner(type_name, column, &text::key(name), "")? else { continue };
        if let Some(found) =
            object::current(context.store.versions(&owner.id)?).filter(|found| !found.state.has_ended())
        {
            return Ok(Some(found));
        }
    }
    Ok(None)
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
        if let (None, Some(translations), Some(of)) =
            (&found, translations.filter(|_| self.may_create), context.configuration.find_type(type_name))
        {
            let excused = of.members().cloned().collect();
            found = Some(
                Edit::create(context, of, Patch { excused, ..named_patch(name, translations) })?.save(context, None)?,
            );
        }
        Ok(found.map(|record| LinkTarget { id: record.id, version: None }))
    }
}

/// For a whole migration. It remembers what the survey read, so that the writing reads no half-migrated object.
pub struct ForMigration<'a> {
    /// Under the new configuration.
    context: &'a Context<'a>,
    contents: HashMap<(String, Option<Version>), Option<Content>>,
    /// By type and folded name: the id, and the place in `created`.
    names: HashMap<(String, String), (String, Option<usize>)>,
    pub created: Vec<Record>,
    /// Whether the object at hand is past approval. What it comes to link to is then active, so that all who
    /// could see the value can see the link.
    pub is_for_approved: bool,
}

impl<'a> ForMigration<'a> {
    pub fn new(context: &'a Context<'a>) -> Self {
        Self { context, contents: HashMap::new(), names: HashMap::new(), created: Vec::new(), is_for_approved: false }
    }

    fn create(&mut self, type_name: &str, name: &str) -> Result<(String, Option<usize>)> {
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
        let key = (type_name.to_owned(), text::fold(name));
        if !self.names.contains_key(&key) {
            let entry = match find(self.context, type_name, name)? {
                Some(found) => (found.id, None),
                None => self.create(type_name, name)?,
            };
            self.names.insert(key.clone(), entry);
        }
        let (id, place) = self.names[&key].clone();
        if let Some(record) = place.map(|place| &mut self.created[place]) {
            for (language, text) in translations.into_iter().flatten() {
                record.content.translations.entry(language).or_default().entry(NAME.into()).or_insert(text);
            }
            if self.is_for_approved {
                (record.state, record.progress.ever_approved) = (State::Active, true);
                record.progress.launched_revision = Some(record.revision_id.clone());
            }
        }
        Ok(Some(LinkTarget { id, version: None }))
    }
}
