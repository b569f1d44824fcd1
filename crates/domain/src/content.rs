//! What a revision holds: field values, links and translations.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::model::{ObjectType, Requirement};
use crate::object::{Version, VersionId};

pub type Data = Map<String, Value>;
pub type Links = BTreeMap<String, Vec<LinkTarget>>;
/// Language, then field.
pub type Translations = BTreeMap<String, BTreeMap<String, String>>;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct LinkTarget {
    pub id: String,
    /// Stored for parts only. Left out on input, it means the newest active version, or else the newest.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub version: Option<Version>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Content {
    pub data: Data,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub links: Links,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub translations: Translations,
}

/// A change to content. What is left out stays, null clears, and a link list replaces the old one.
#[derive(Clone, Debug, Default)]
pub struct Patch {
    pub data: Data,
    pub links: Links,
    pub translations: Data,
    /// Required fields that it may go without, because its author's model version did not ask for them.
    pub excused: Vec<String>,
}

impl Content {
    pub fn text(&self, field: &str) -> Option<&str> {
        self.data.get(field)?.as_str()
    }

    pub fn targets(&self, link: &str) -> &[LinkTarget] {
        self.links.get(link).map_or(&[], Vec::as_slice)
    }

    /// The versions that this content holds directly.
    pub fn parts(&self) -> impl Iterator<Item = VersionId> {
        let targets = self.links.values().flatten();
        targets.filter_map(|target| Some(VersionId { id: target.id.clone(), version: target.version? }))
    }

    pub fn meets(&self, requirement: &Requirement) -> bool {
        requirement.any_of.iter().any(|name| self.data.contains_key(name) || self.links.contains_key(name))
    }

    /// The names of the fields and links that differ, translations included.
    pub fn changed_from(&self, before: &Self) -> Vec<String> {
        let mut names = Vec::new();
        for (one, other) in [(self, before), (before, self)] {
            names.extend(one.data.iter().filter(|(name, value)| other.data.get(*name) != Some(value)).map(|e| e.0));
            names.extend(one.links.iter().filter(|(name, list)| other.links.get(*name) != Some(list)).map(|e| e.0));
            for (language, texts) in &one.translations {
                let differs = |(name, text): &(&String, &String)| other.translation(language, name) != Some(text);
                names.extend(texts.iter().filter(differs).map(|entry| entry.0));
            }
        }
        names.sort();
        names.dedup();
        names.into_iter().cloned().collect()
    }

    /// What turns `before` into this.
    pub fn patch_from(&self, before: &Self) -> Patch {
        let mut patch = Patch::default();
        for name in self.changed_from(before) {
            if self.data.get(&name) != before.data.get(&name) {
                patch.data.insert(name.clone(), self.data.get(&name).cloned().unwrap_or_default());
            }
            if self.links.get(&name) != before.links.get(&name) {
                patch.links.insert(name.clone(), self.targets(&name).into());
            }
            for language in self.translations.keys().chain(before.translations.keys()) {
                let text = self.translation(language, &name);
                if text != before.translation(language, &name) {
                    patch.translations.entry(language).or_insert(Value::Null)[&name] = text.cloned().into();
                }
            }
        }
        patch
    }

    /// With the patch's values as they are given, unchecked.
    pub fn overlaid(&self, patch: Patch) -> Self {
        let mut content = self.clone();
        content.data.extend(patch.data);
        content.data.retain(|_, value| !crate::validate::is_blank(value));
        content.links.extend(patch.links);
        content.links.retain(|_, targets| !targets.is_empty());
        for (language, texts) in patch.translations {
            let own = content.translations.entry(language).or_default();
            own.retain(|name, _| !texts.is_null() && texts.get(name).is_none());
            let given = texts.as_object().into_iter().flatten();
            own.extend(given.filter_map(|(name, text)| Some((name.clone(), text.as_str()?.into()))));
        }
        content.translations.retain(|_, texts| !texts.is_empty());
        content
    }

    /// Drops whatever `view` has no field or link for.
    pub fn keep_to(&mut self, view: &ObjectType) {
        self.data.retain(|name, _| view.field(name).is_some());
        self.links.retain(|name, _| view.link(name).is_some());
        self.translations.values_mut().for_each(|texts| texts.retain(|name, _| view.field(name).is_some()));
    }

    pub fn translation(&self, language: &str, field: &str) -> Option<&String> {
        self.translations.get(language)?.get(field)
    }
}
