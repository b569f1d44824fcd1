//! A tenant's versioned configuration, and the standard one that a new workspace starts with.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::access::Role;
use crate::lifecycle::Lifecycle;
use crate::model::{CODE, Field, NAME, ObjectType};
use crate::rules::declarations::Declarations;
use crate::{ErrorCode, Problem, Result};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Settings {
    pub allow_self_approval: bool,
    /// Parts must be active, or be validated for launch together with what contains them.
    pub strict_links: bool,
    /// What the price editor starts with. An import never assumes it.
    pub default_currency: String,
    /// Until an idle browser is signed out.
    pub idle_minutes: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Configuration {
    pub version: u32,
    pub types: Vec<ObjectType>,
    pub lifecycle: Lifecycle,
    pub roles: Vec<Role>,
    pub settings: Settings,
    /// The languages that the editor offers to translate content into.
    pub content_languages: Vec<String>,
    pub declarations: Declarations,
}

/// The short form that the standard model is written in: shared fields once, and labels by convention.
#[derive(Deserialize)]
struct ModelFile {
    common_fields: Vec<Field>,
    types: Vec<ObjectType>,
}

impl Configuration {
    pub fn standard() -> Self {
        let model: ModelFile = built_in(include_str!("../standard/model.json"));
        let mut types = model.types;
        for object_type in &mut types {
            let common = model.common_fields.iter();
            let common =
                common.filter(|field| !object_type.workbench || [NAME, CODE, "description"].contains(&&*field.name));
            object_type.fields.splice(0..0, common.cloned().collect::<Vec<_>>());
            object_type.label = format!("type-{}", object_type.name);
            object_type.plural = format!("type-{}-plural", object_type.name);
            object_type.fields.iter_mut().for_each(label_field);
            object_type.links.iter_mut().for_each(|link| link.label = format!("link-{}", link.name));
        }
        Self {
            version: 1,
            types,
            lifecycle: built_in(include_str!("../standard/lifecycle.json")),
            roles: built_in(include_str!("../standard/roles.json")),
            settings: Settings {
                allow_self_approval: false,
                strict_links: false,
                default_currency: "EUR".into(),
                idle_minutes: 60,
            },
            content_languages: vec!["en".into(), "de".into()],
            declarations: built_in(include_str!("../standard/declarations.json")),
        }
    }

    pub fn object_type(&self, name: &str) -> Result<&ObjectType> {
        self.types.iter().find(|object_type| object_type.name == name).ok_or_else(|| {
            let known = self.types.iter().map(|object_type| &object_type.name);
            Problem::new("unknown-type").value(name).list("known", known).at("type").fail(ErrorCode::NotFound)
        })
    }

    /// Whether some role may not see this field.
    pub fn is_guarded(&self, field: &str) -> bool {
        self.roles.iter().any(|role| role.hidden_fields.iter().any(|hidden| hidden == field))
    }
}

fn built_in<T: serde::de::DeserializeOwned>(json: &str) -> T {
    serde_json::from_str(json).expect("the standard configuration is well-formed")
}

fn label_field(field: &mut Field) {
    if field.label.is_empty() {
        field.label = format!("field-{}", field.name);
    }
    for choice in &mut field.choices {
        choice.label = format!("choice-{}-{}", field.name, choice.value);
    }
    field.units.iter_mut().for_each(|unit| unit.label = format!("unit-{}", unit.name));
    field.fields.iter_mut().for_each(label_field);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_standard_model_names_only_what_it_has_and_shows_all_of_it() {
        let configuration = Configuration::standard();
        for object_type in &configuration.types {
            let mut members: Vec<&String> = object_type.fields.iter().map(|field| &field.name).collect();
            members.extend(object_type.links.iter().map(|link| &link.name));
            let mut shown: Vec<&String> = object_type.screen.sections.iter().flat_map(|s| &s.items).collect();
            members.sort();
            shown.sort();
            assert_eq!(shown, members);
            assert!(object_type.checklist.iter().flat_map(|item| &item.any_of).all(|name| members.contains(&name)));
            assert!(object_type.links.iter().all(|link| configuration.object_type(&link.target).is_ok()));
        }
    }
}
