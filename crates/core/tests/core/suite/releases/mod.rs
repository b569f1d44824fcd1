mod launching;
mod moving;
mod reviewing;

use super::world;
