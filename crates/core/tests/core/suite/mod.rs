//! One suite, which each engine runs with its own `world`.

mod administration;
mod audit;
mod bulk;
mod catalogue;
mod copies;
mod impact;
mod import;
mod import_formats;
mod isolation;
mod lifecycle;
mod queries;
mod releases;
mod review;
mod rights;
mod rules;
mod sign_in;
mod suspension;
mod tenants;
mod time;
mod timers;
mod versions;

use super::world;
