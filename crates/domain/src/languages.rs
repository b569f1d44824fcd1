//! A tenant's languages, and its own texts in them.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::configuration::Definition;
use crate::is_default;
use crate::model::Field;
use crate::screen::{NavigationGroup, Screen};

/// The first is the fallback.
pub const BUILT_IN: [&str; 6] = ["en", "de", "fr", "es", "ja", "ar"];

/// By language, and then by what is replaced: a message id, with a Fluent pattern, or one of the tenant's own
/// labels, with plain text.
pub type Messages = BTreeMap<String, BTreeMap<String, String>>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AddedLanguage {
    /// Such as `nl` or `pt-BR`.
    pub tag: String,
    /// In the language itself.
    pub name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub right_to_left: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Languages {
    /// The language that content and labels are typed in.
    pub source: String,
    /// For users who have chosen none. Null follows their system.
    pub interface: Option<String>,
    pub added: Vec<AddedLanguage>,
}

impl Default for Languages {
    fn default() -> Self {
        Self { source: BUILT_IN[0].into(), interface: None, added: Vec::new() }
    }
}

impl Languages {
    pub fn tags(&self) -> impl Iterator<Item = &str> + Clone {
        BUILT_IN.into_iter().chain(self.added.iter().map(|language| language.tag.as_str()))
    }
}

impl Definition {
    /// Every label and help text, be it a message id or the tenant's own words.
    pub fn labels(&self) -> BTreeSet<&String> {
        fn of_field<'a>(field: &'a Field, labels: &mut BTreeSet<&'a String>) {
            labels.extend([&field.label].into_iter().chain(&field.help));
            labels.extend(field.choices.iter().map(|choice| &choice.label));
            labels.extend(field.units.iter().map(|unit| &unit.label));
            field.fields.iter().for_each(|child| of_field(child, labels));
        }
        let mut labels = BTreeSet::new();
        for object_type in &self.types {
            labels.extend([&object_type.label, &object_type.plural]);
            object_type.fields.iter().for_each(|field| of_field(field, &mut labels));
            labels.extend(object_type.links.iter().map(|link| &link.label));
            labels.extend(object_type.checklist.iter().map(|item| &item.label));
        }
        let of_roles = self.role_screens.values().flat_map(|own| own.screens.values());
        for Screen { group, sections, styles, .. } in self.types.iter().map(|of| &of.screen).chain(of_roles) {
            labels.extend(sections.iter().map(|section| &section.label).chain([group]));
            labels.extend(styles.values().flat_map(|style| style.label.iter().chain(&style.help)));
        }
        let navigations = self.role_screens.values().flat_map(|own| &own.navigation).chain(&self.navigation);
        labels.extend(navigations.flatten().map(|NavigationGroup { label, .. }| label));
        labels.extend(self.roles.iter().flat_map(|role| &role.label));
        labels.extend(self.workflow.policies.iter().flat_map(|policy| &policy.steps).map(|step| &step.label));
        let triggers = self.declarations.triggers.iter();
        let facts = self.declarations.attributes.iter().chain(triggers.clone().flat_map(|trigger| &trigger.facts));
        labels.extend(facts.map(|fact| &fact.label).chain(triggers.map(|trigger| &trigger.label)));
        labels.extend(self.theme.texts());
        labels.retain(|label| !label.is_empty());
        labels
    }
}
