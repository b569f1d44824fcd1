//! The definition that a new tenant starts with, and the parts of it that the code relies on.

use std::sync::LazyLock;

use serde::Deserialize;

use super::{Definition, Settings};
use crate::model::{
    CHARACTERISTICS, CODE, COMMITMENT_TERM, Field, LINE_OF_BUSINESS, NAME, ObjectType, TRIAL, VALID_FROM, VALID_TO,
};
use crate::rules::{BUNDLE, CATEGORY, CHANNEL, OFFERING, PLACE, PRODUCT, RULE, SCENARIO, SEGMENT};

/// The role that can do everything, so that a tenant cannot lock itself out.
pub const ADMIN: &str = "admin";
pub const FIXED_TYPES: [&str; 11] =
    [OFFERING, BUNDLE, PRODUCT, CATEGORY, CHANNEL, SEGMENT, PLACE, LINE_OF_BUSINESS, RULE, SCENARIO, "sample_customer"];
const FIXED_MEMBERS: [&str; 14] = [
    NAME,
    CODE,
    CHARACTERISTICS,
    VALID_FROM,
    VALID_TO,
    COMMITMENT_TERM,
    TRIAL,
    "prices",
    "bundles",
    "products",
    "channels",
    "market_segments",
    "places",
    "parent",
];

/// Whether quotes, rules or the lifecycle need this field or link as it is, but for its words.
pub fn is_fixed(type_name: &str, member: &str) -> bool {
    let standard = Definition::standard().find_type(type_name).filter(|of| of.has(member));
    [NAME, CODE].contains(&member)
        || standard.is_some_and(|of| of.workbench || of.name == RULE || FIXED_MEMBERS.contains(&member))
}

/// The short form that the standard model is written in: shared fields once, and labels by convention.
#[derive(Deserialize)]
struct ModelFile {
    common_fields: Vec<Field>,
    types: Vec<ObjectType>,
}

impl Definition {
    pub fn standard() -> &'static Self {
        static STANDARD: LazyLock<Definition> = LazyLock::new(|| Definition {
            types: types(),
            lifecycle: built_in(include_str!("../../standard/lifecycle.json")),
            roles: built_in(include_str!("../../standard/roles.json")),
            settings: Settings {
                allow_self_approval: false,
                strict_links: false,
                default_currency: "EUR".into(),
                idle_minutes: 60,
            },
            content_languages: vec!["en".into(), "de".into()],
            declarations: built_in(include_str!("../../standard/declarations.json")),
            workflow: Default::default(),
            navigation: None,
            role_screens: Default::default(),
            languages: Default::default(),
            messages: Default::default(),
            theme: Default::default(),
        });
        &STANDARD
    }
}

/// One of the fields that all standard types have.
pub(super) fn common_field(name: &str) -> Option<&'static Field> {
    Definition::standard().find_type(CHANNEL)?.field(name)
}

fn types() -> Vec<ObjectType> {
    let ModelFile { common_fields, mut types } = built_in(include_str!("../../standard/model.json"));
    for object_type in &mut types {
        let common = common_fields.iter();
        let common =
            common.filter(|field| !object_type.workbench || [NAME, CODE, "description"].contains(&&*field.name));
        object_type.fields.splice(0..0, common.cloned().collect::<Vec<_>>());
        object_type.label = format!("type-{}", object_type.name);
        object_type.plural = format!("type-{}-plural", object_type.name);
        object_type.fields.iter_mut().for_each(label_field);
        object_type.links.iter_mut().for_each(|link| link.label = format!("link-{}", link.name));
    }
    types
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
        let configuration = Definition::standard();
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
