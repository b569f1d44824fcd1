//! How a type is shown, for the tenant or for one role. None of it is a right: `access` decides those.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::configuration::Definition;
use crate::is_default;
use crate::model::{Field, FieldKind, ObjectType};

/// What navigation can list beside types. Home, approvals, releases and settings are always there.
pub const PAGES: [&str; 4] = ["@simulator", "@rule_check", "@import", "@translations"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Section {
    pub label: String,
    /// Names of fields and links.
    pub items: Vec<String>,
}

/// In place of the usual control of a field's kind.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Widget {
    /// For a choice.
    Radio,
    /// For yes or no.
    Checkbox,
    /// For a number with a minimum and a maximum.
    Slider,
    /// These two are for text.
    Area,
    Monospace,
}

impl Widget {
    pub fn suits(self, field: &Field) -> bool {
        use FieldKind::*;
        match self {
            Self::Radio => field.kind == Choice,
            Self::Checkbox => field.kind == Boolean,
            Self::Slider => matches!(field.kind, Integer | Decimal) && field.min.is_some() && field.max.is_some(),
            Self::Area | Self::Monospace => matches!(field.kind, Text | TranslatableText),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ShownIf {
    /// Another field or link.
    pub field: String,
    /// It has to hold one of these; yes and no are `true` and `false`. With none, any value will do.
    #[serde(default)]
    pub values: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct ItemStyle {
    #[serde(skip_serializing_if = "is_default")]
    pub label: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub help: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub widget: Option<Widget>,
    #[serde(skip_serializing_if = "is_default")]
    pub read_only: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub shown_if: Option<ShownIf>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Screen {
    pub icon: String,
    /// The sidebar group.
    pub group: String,
    /// Fields, or `state`, `version`, `price`, `updated_at` and `updated_by`.
    pub columns: Vec<String>,
    /// Fields, links, `state` or `price`.
    pub filters: Vec<String>,
    pub sections: Vec<Section>,
    /// The fields and parts that the customer preview shows.
    pub preview: Vec<String>,
    /// Kept off the form. Whatever is neither here nor in a section is added to one.
    #[serde(skip_serializing_if = "is_default")]
    pub hidden: Vec<String>,
    /// By field or link.
    #[serde(skip_serializing_if = "is_default")]
    pub styles: BTreeMap<String, ItemStyle>,
}

impl Screen {
    /// Gives each field and link that it names its new name, or drops it where that is none.
    pub fn follow(&mut self, rename: &dyn Fn(&str) -> Option<String>) {
        let sections = self.sections.iter_mut().map(|section| &mut section.items);
        for names in sections.chain([&mut self.columns, &mut self.filters, &mut self.preview, &mut self.hidden]) {
            *names = names.iter().filter_map(|name| rename(name)).collect();
        }
        let follow = |(name, mut style): (String, ItemStyle)| {
            style.shown_if = style.shown_if.and_then(|test| Some(ShownIf { field: rename(&test.field)?, ..test }));
            Some((rename(&name)?, style))
        };
        self.styles = std::mem::take(&mut self.styles).into_iter().filter_map(follow).collect();
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct NavigationGroup {
    pub label: String,
    /// Types, or `@simulator`, `@rule_check`, `@import` and `@translations`.
    pub items: Vec<String>,
}

/// What a role has in place of the tenant's own.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct RoleScreens {
    #[serde(skip_serializing_if = "is_default")]
    pub navigation: Option<Vec<NavigationGroup>>,
    /// By type.
    pub screens: BTreeMap<String, Screen>,
}

impl Definition {
    /// Of a user's roles, the first that has its own counts.
    fn screens_of<'a>(&'a self, user_roles: &'a [String]) -> impl Iterator<Item = &'a RoleScreens> {
        self.roles
            .iter()
            .filter(|role| user_roles.contains(&role.name))
            .filter_map(|role| self.role_screens.get(&role.name))
    }

    pub fn navigation_for(&self, user_roles: &[String]) -> Option<Vec<NavigationGroup>> {
        self.screens_of(user_roles).find_map(|own| own.navigation.clone()).or_else(|| self.navigation.clone())
    }

    /// The type with the screen of these roles, and with that screen's words on its fields and links.
    pub fn presented(&self, object_type: &ObjectType, user_roles: &[String]) -> ObjectType {
        let mut shown = object_type.clone();
        shown.forget_hints();
        if let Some(own) = self.screens_of(user_roles).find_map(|own| own.screens.get(&object_type.name)) {
            shown.screen = own.clone();
        }
        for (name, style) in &shown.screen.styles {
            for field in shown.fields.iter_mut().filter(|field| field.name == *name) {
                field.label = style.label.clone().unwrap_or(field.label.clone());
                field.help = style.help.clone().or(field.help.take());
            }
            for link in shown.links.iter_mut().filter(|link| link.name == *name) {
                link.label = style.label.clone().unwrap_or(link.label.clone());
            }
        }
        shown
    }
}
