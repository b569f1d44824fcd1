//! One tenant's storage. A [`Transaction`] speaks of records and filters. Its SQL is shared, and each engine
//! supplies a connection, its schema and the few phrases in which it differs.

mod chain;
mod configurations;
mod directory;
mod documents;
mod engine;
mod facets;
mod filter;
mod history;
mod objects;
mod postgres;
mod releases;
mod rows;
mod select;
mod sqlite;
mod transaction;
mod writes;

pub use chain::{Fault, Seal};
pub use directory::{Directory, create_private_folder};
pub use documents::Document;
pub use engine::Store;
pub use history::Trail;
pub use objects::{Encoded, Holder, Incoming};
pub use releases::Tally;
pub use sqlite::SqliteStore;
pub use transaction::{Head, Transaction};

/// Each engine has one migration for each format up to this.
pub const FORMAT_VERSION: u32 = 3;
