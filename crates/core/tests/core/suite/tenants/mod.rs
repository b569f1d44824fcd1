//! What a tenant shapes for itself.

mod approvals;
mod bases;
mod files;
mod languages;
mod migrations;
mod model;
mod older;
mod roles;

use super::world;
