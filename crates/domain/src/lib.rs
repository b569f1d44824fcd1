//! The catalogue's rules as pure functions. Nothing here does IO or reads a clock: time and ids are passed in.

pub mod access;
pub mod approval;
pub mod collation;
pub mod configuration;
pub mod content;
pub mod decimal;
pub mod diff;
pub mod history;
pub mod index;
pub mod languages;
pub mod lifecycle;
pub mod merge;
pub mod migration;
pub mod model;
pub mod money;
pub mod object;
pub mod price;
pub mod problem;
pub mod query;
pub mod release;
pub mod rules;
pub mod screen;
pub mod text;
pub mod theme;
pub mod validate;

pub use problem::{Error, ErrorCode, Problem, Result};

/// For `skip_serializing_if`: stored and sent JSON leaves defaults out.
pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
