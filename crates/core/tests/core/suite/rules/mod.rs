mod authoring;
mod events;
mod governance;
mod quotes;
mod relationships;
mod scenarios;

use super::world;
