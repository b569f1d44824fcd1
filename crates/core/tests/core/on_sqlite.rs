#[path = "suite/mod.rs"]
mod suite;

use crate::support::World;

fn world() -> World {
    World::new()
}
