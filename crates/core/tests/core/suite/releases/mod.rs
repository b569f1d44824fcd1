mod launching;
mod moving;
mod overlaps;
mod reviewing;

use super::world;
