//! Objects as a caller may see them. Every read leaves the core through here.

use std::collections::{BTreeMap, HashMap};

use jiff::Timestamp;
use offerloom_domain::access::Operation;
use offerloom_domain::content::{Data, LinkTarget, Links, Translations};
use offerloom_domain::lifecycle::State;
use offerloom_domain::model::{Link, LinkKind};
use offerloom_domain::object::{Note, Record, Version};
use offerloom_domain::{ErrorCode, Problem, Result};
use schemars::JsonSchema;
use serde::Serialize;

use crate::context::Context;

pub const MAX_DEPTH: usize = 10;
/// Shared parts are repeated in a tree, which could otherwise grow without bound.
const MAX_LINKED_OBJECTS: usize = 20_000;

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub struct CatalogueObject {
    pub id: String,
    #[serde(rename = "type")]
    pub type_name: String,
    pub version: Version,
    pub revision: u32,
    pub revision_id: String,
    /// Names this version for good, where a number that was given offline can change.
    pub origin: String,
    pub state: State,
    pub data: Data,
    /// A reference shows the version that it leads to now.
    pub links: Links,
    pub translations: Translations,
    #[schemars(with = "String")]
    pub created_at: Timestamp,
    pub created_by: String,
    #[schemars(with = "String")]
    pub updated_at: Timestamp,
    pub updated_by: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub submitted: Option<Note>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub approved: Option<Note>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rejected: Option<Note>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    pub launch_at: Option<Timestamp>,
    /// The label of the step of approval that it waits for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<String>,
    /// With a depth of 1 or more: the linked objects, parts nested to that depth.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub linked: Option<BTreeMap<String, Vec<CatalogueObject>>>,
}

impl CatalogueObject {
    pub fn keep_to(&mut self, members: &[String]) {
        self.data.retain(|name, _| members.contains(name));
        self.links.retain(|name, _| members.contains(name));
        self.translations.values_mut().for_each(|texts| texts.retain(|name, _| members.contains(name)));
        self.translations.retain(|_, texts| !texts.is_empty());
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct Page {
    /// Null where it was not asked for.
    pub total: Option<usize>,
    pub items: Vec<CatalogueObject>,
}

pub fn object(context: &Context, record: Record, depth: usize) -> Result<CatalogueObject> {
    Viewer::new(context).object(record, depth.min(MAX_DEPTH))
}

pub fn page(context: &Context, records: Vec<Record>, total: Option<usize>) -> Result<Page> {
    let mut viewer = Viewer::new(context);
    Ok(Page { total, items: records.into_iter().map(|record| viewer.object(record, 0)).collect::<Result<_>>()? })
}

struct Viewer<'a> {
    context: &'a Context<'a>,
    /// The rows of a page mostly refer to the same few objects.
    followed: HashMap<(String, Option<Version>), Option<Record>>,
    linked_objects: usize,
}

impl<'a> Viewer<'a> {
    fn new(context: &'a Context<'a>) -> Self {
        Self { context, followed: HashMap::new(), linked_objects: 0 }
    }

    fn follow(&mut self, target: &LinkTarget) -> Result<Option<&Record>> {
        let key = (target.id.clone(), target.version);
        if !self.followed.contains_key(&key) {
            self.followed.insert(key.clone(), self.context.follow(target)?);
        }
        Ok(self.followed[&key].as_ref())
    }

    fn object(&mut self, record: Record, depth: usize) -> Result<CatalogueObject> {
        let (access, object_type) = (&self.context.access, self.context.type_of(&record)?);
        let Record { mut content, mut progress, type_name, .. } = record;
        content.data.retain(|field, _| access.sees_field(&type_name, field));
        content
            .translations
            .values_mut()
            .for_each(|texts| texts.retain(|field, _| access.sees_field(&type_name, field)));
        let step = self.context.configuration.workflow.policy(&type_name).open_step(&progress.signatures);
        let mut step = step.filter(|_| record.state == State::PendingApproval).map(|step| step.label.clone());
        if !access.can(Operation::History, &type_name, record.state) {
            (progress, step) = Default::default();
        }
        let (mut links, mut linked) = (Links::new(), BTreeMap::new());
        for link in object_type.links.iter().filter(|link| access.sees_link(&type_name, link)) {
            let stored = content.links.remove(&link.name).unwrap_or_default();
            if depth > 0 {
                linked.insert(link.name.clone(), self.linked(link, &stored, depth)?);
            }
            let targets = self.visible_targets(link, stored)?;
            if !targets.is_empty() {
                links.insert(link.name.clone(), targets);
            }
        }
        Ok(CatalogueObject {
            id: record.id,
            type_name,
            version: record.version,
            revision: record.revision,
            revision_id: record.revision_id,
            origin: record.origin,
            state: record.state,
            data: content.data,
            links,
            translations: content.translations,
            created_at: record.created_at,
            created_by: record.created_by,
            updated_at: record.updated_at,
            updated_by: record.updated_by,
            submitted: progress.submitted,
            approved: progress.approved,
            rejected: progress.rejected,
            launch_at: progress.launch.map(|launch| launch.at),
            step,
            linked: (depth > 0).then_some(linked),
        })
    }

    fn visible_targets(&mut self, link: &Link, stored: Vec<LinkTarget>) -> Result<Vec<LinkTarget>> {
        let sees_all = || self.context.access.visible_states(&link.target).len() == State::ALL.len();
        if stored.is_empty() || link.kind == LinkKind::Part && sees_all() {
            return Ok(stored);
        }
        let mut targets = Vec::new();
        for target in stored {
            let version = self.follow(&target)?.map(|record| record.version);
            targets.extend(version.is_some().then_some(LinkTarget { id: target.id, version }));
        }
        Ok(targets)
    }

    fn linked(&mut self, link: &Link, stored: &[LinkTarget], depth: usize) -> Result<Vec<CatalogueObject>> {
        self.linked_objects += stored.len();
        if self.linked_objects > MAX_LINKED_OBJECTS {
            return Err(Problem::new("tree-too-large").number("max", MAX_LINKED_OBJECTS).fail(ErrorCode::TooLarge));
        }
        let mut objects = Vec::new();
        for target in stored {
            if let Some(record) = self.follow(target)?.cloned() {
                objects.push(self.object(record, if link.kind == LinkKind::Part { depth - 1 } else { 0 })?);
            }
        }
        Ok(objects)
    }
}
