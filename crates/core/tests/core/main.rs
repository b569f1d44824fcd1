//! The method table on a real SQLite workspace, with a clock that the tests move.

mod catalogue;
mod import;
mod invariants;
mod lifecycle;
mod messages;
mod queries;
mod review;
mod rights;
mod support;
mod suspension;
mod timers;
mod versions;
mod workspace;
