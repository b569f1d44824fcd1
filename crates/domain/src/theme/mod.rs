//! A tenant's look: one of the themes in `themes/`, with its own changes. Every value is a keyword, a number, a
//! colour or a checked image, so none can carry script or name an address.

pub mod image;

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::is_default;

pub const SHIPPED: [&str; 4] = ["offerloom", "signal", "dune", "contrast"];
pub const COLOURS: [&str; 26] = [
    "canvas",
    "surface",
    "surface-sunken",
    "surface-raised",
    "hover",
    "selected",
    "line",
    "line-strong",
    "line-input",
    "ink",
    "ink-soft",
    "ink-muted",
    "accent",
    "accent-hover",
    "accent-ink",
    "accent-wash",
    "on-accent",
    "frame",
    "on-frame",
    "good-ink",
    "good-wash",
    "warn-ink",
    "warn-wash",
    "bad-ink",
    "bad-wash",
    "bad-solid",
];

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Font {
    Sans,
    Rounded,
    Serif,
    Legible,
    System,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Density {
    Compact,
    Regular,
    Roomy,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Corners {
    Square,
    Soft,
    Round,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Layout {
    Sidebar,
    Tabs,
}

/// What differs between light and dark.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Mode {
    /// `#rrggbb`, by design token.
    pub colours: BTreeMap<String, String>,
    /// Images are `data:` addresses of PNG, JPEG, WebP or SVG. Dark falls back to those of light.
    #[serde(skip_serializing_if = "is_default")]
    pub logo: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub sign_in_image: Option<String>,
}

/// What is left out comes from `base`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Theme {
    /// `offerloom`, `signal`, `dune` or `contrast`.
    pub base: String,
    /// Stands beside the logo.
    #[serde(skip_serializing_if = "is_default")]
    pub title: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub sign_in_heading: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub sign_in_text: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub font: Option<Font>,
    /// In percent, from 85 to 150.
    #[serde(skip_serializing_if = "is_default")]
    pub text_size: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub density: Option<Density>,
    #[serde(skip_serializing_if = "is_default")]
    pub corners: Option<Corners>,
    #[serde(skip_serializing_if = "is_default")]
    pub layout: Option<Layout>,
    pub light: Mode,
    pub dark: Mode,
}

impl Default for Theme {
    fn default() -> Self {
        let (title, sign_in_heading, sign_in_text, font, text_size, density, corners, layout, light, dark) =
            Default::default();
        Self {
            base: SHIPPED[0].into(),
            title,
            sign_in_heading,
            sign_in_text,
            font,
            text_size,
            density,
            corners,
            layout,
            light,
            dark,
        }
    }
}

impl Theme {
    /// They are labels, so they can be translated.
    pub fn texts(&self) -> impl Iterator<Item = &String> {
        [&self.title, &self.sign_in_heading, &self.sign_in_text].into_iter().flatten()
    }

    /// Each with its mode and key.
    pub fn images(&mut self) -> impl Iterator<Item = (&'static str, &'static str, &mut String)> {
        [("light", &mut self.light), ("dark", &mut self.dark)].into_iter().flat_map(|(name, mode)| {
            let images = [("logo", &mut mode.logo), ("sign_in_image", &mut mode.sign_in_image)];
            images.into_iter().filter_map(move |(key, image)| Some((name, key, image.as_mut()?)))
        })
    }
}
