//! What a new model version does to content. The same moves rewrite the stored objects, bring old revisions and
//! offline edits up to date, and, run backwards, answer clients that name an older version.

mod backward;
mod convert;
mod forward;
mod hints;
mod plan;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::content::{Content, LinkTarget};
use crate::model::{Field, Link};
use crate::{Problem, Result};
pub use hints::{idle_hints, restore_names};
pub use plan::plan;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Move {
    Add(Field),
    AddLink(Link),
    /// Another name, kind or constraint.
    Carry {
        from: Field,
        to: Box<Field>,
    },
    CarryLink {
        from: Link,
        to: Link,
    },
    Drop(Field),
    DropLink(Link),
    /// Each value becomes the name of a linked object.
    Extract {
        from: Field,
        to: Link,
    },
    /// `to` takes the values of `source` from the linked objects.
    Fold {
        from: Link,
        source: Field,
        to: Box<Field>,
        keeps_link: bool,
    },
}

impl Move {
    /// The field or link that is no more, or is no longer as it was.
    pub fn consumes(&self) -> Option<&String> {
        match self {
            Self::Carry { from, .. } | Self::Extract { from, .. } | Self::Drop(from) => Some(&from.name),
            Self::CarryLink { from, .. } | Self::DropLink(from) => Some(&from.name),
            Self::Fold { from, keeps_link, .. } => (!keeps_link).then_some(&from.name),
            Self::Add(_) | Self::AddLink(_) => None,
        }
    }

    pub fn produces(&self) -> Option<&String> {
        match self {
            Self::Carry { to, .. } | Self::Fold { to, .. } => Some(&to.name),
            Self::CarryLink { to, .. } | Self::Extract { to, .. } | Self::AddLink(to) => Some(&to.name),
            Self::Add(field) => Some(&field.name),
            Self::Drop(_) | Self::DropLink(_) => None,
        }
    }
}

/// One type's part of one version.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Migration {
    pub version: u32,
    #[serde(rename = "type")]
    pub type_name: String,
    /// What a number is in when it becomes money, and has to be in to become a number.
    pub currency: String,
    /// For each field or link that it consumes, the roles that could see it. Old revisions keep to that.
    pub seen_by: BTreeMap<String, Vec<String>>,
    pub moves: Vec<Move>,
}

impl Migration {
    /// What a field or link is called afterwards, if it lives on in any form.
    pub fn successor(&self, name: &str) -> Option<String> {
        let consuming = self.moves.iter().find(|one| one.consumes().is_some_and(|consumed| consumed == name));
        consuming.map_or(Some(name.into()), |one| one.produces().cloned())
    }
}

/// A value that has no place in the new model.
#[derive(Clone, Debug)]
pub struct Loss {
    /// The field or link that held it, and its label.
    pub member: String,
    pub label: String,
    pub value: Value,
    pub text: String,
    /// None where its field or link is removed.
    pub cause: Option<Problem>,
}

/// What moves need beyond the content at hand.
pub trait Surroundings {
    /// A label in the language that content is typed in.
    fn words(&self, label: &str) -> String;

    fn content(&mut self, target: &LinkTarget) -> Result<Option<Content>>;

    /// The object with this name or code. With `translations` of the name, it may be created.
    fn named(
        &mut self,
        type_name: &str,
        name: &str,
        translations: Option<BTreeMap<String, String>>,
    ) -> Result<Option<LinkTarget>>;
}
