//! The query language. `syntax` reads the text, and `resolve` turns it into a [`Filter`] that names only what
//! the caller may see and that a storage engine can run without knowing the model.

mod rename;
mod resolve;
mod syntax;

use crate::lifecycle::State;
pub use rename::rename_paths;
pub(crate) use resolve::BUILT_IN;
pub use resolve::Resolver;

/// Starts a path that reads links backwards, as in `used_by.product.name`.
pub const USED_BY: &str = "used_by";

/// What the system keeps for every object, and the index columns of the model's fields.
#[derive(Clone, Debug, PartialEq)]
pub enum Column {
    Id,
    State,
    Version,
    CreatedAt,
    CreatedBy,
    UpdatedAt,
    UpdatedBy,
    /// When a timed launch or the expiry is due.
    DueAt,
    /// 1 where the object travels with a release or with something that contains it, else 0.
    Carried,
    /// 1 on the newest version of its object, else 0.
    Newest,
    Field(String),
    /// For sorting: the first index column where it has a key, and else the second.
    Translated(String, String),
    /// For sorting: a field by the place of its key in this list.
    Ranked(String, Vec<String>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Comparison {
    Equal,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Contains,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Key {
    Text(String),
    /// Times are milliseconds since 1970, and versions their ordinal.
    Number(i64),
}

/// How a value that has no index column is turned into a key.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading {
    Folded,
    Decimal,
}

/// A test of a value inside the stored content.
#[derive(Clone, Debug, PartialEq)]
pub struct ContentTest {
    /// The key within a list item; none for the value itself.
    pub child: Option<String>,
    pub reading: Reading,
    pub comparison: Comparison,
    pub key: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Filter {
    All(Vec<Filter>),
    Any(Vec<Filter>),
    Not(Box<Filter>),
    States(Vec<State>),
    Compare(Column, Comparison, Key),
    OneOf(Column, Vec<String>),
    Present(Column),
    /// The field's value, or one item of its list, passes all the tests.
    Content {
        field: String,
        tests: Vec<ContentTest>,
    },
    /// A part, or some version of a referenced object, passes the filter.
    Linked {
        link: String,
        target_type: String,
        filter: Box<Filter>,
    },
    /// Some version that has one of these links to it passes the filter.
    LinkedFrom {
        links: Vec<String>,
        source_type: String,
        filter: Box<Filter>,
    },
    /// Each word starts some word of the object.
    Words {
        words: Vec<String>,
        include_guarded: bool,
    },
}

impl Filter {
    pub fn is(column: Column, text: impl Into<String>) -> Self {
        Self::Compare(column, Comparison::Equal, Key::Text(text.into()))
    }

    pub fn newest() -> Self {
        Self::Compare(Column::Newest, Comparison::Equal, Key::Number(1))
    }

    /// Leaves out the parts that are listed through what contains them.
    pub fn not_carried() -> Self {
        Self::Compare(Column::Carried, Comparison::Equal, Key::Number(0))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sort {
    /// Objects with no value come last in both directions.
    pub column: Column,
    pub descending: bool,
}

impl Sort {
    pub const RECENT_FIRST: Self = Self { column: Column::UpdatedAt, descending: true };
}

#[derive(Clone, Debug, PartialEq)]
pub struct Selection {
    pub type_name: String,
    pub filter: Filter,
    /// Otherwise each object gives its newest matching version only.
    pub all_versions: bool,
}

impl Selection {
    pub fn all_versions(type_name: &str, filter: Filter) -> Self {
        Self { type_name: type_name.into(), filter, all_versions: true }
    }
}

#[cfg(test)]
mod tests;
