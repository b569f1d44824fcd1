//! The method table on real databases, with a clock that the tests move.

mod campaign;
mod fixtures;
mod invariants;
mod messages;
mod on_postgres;
mod on_sqlite;
mod random_releases;
mod shaping;
mod shop;
mod support;
mod sync;
mod workspace;
