//! Monsters: their kinds, making, minds and deaths.

mod species;

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Monsters {}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Monster {}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct LevelMonsters {}

pub(crate) mod prelude {
    pub(crate) use super::species::*;
    pub(crate) use super::{LevelMonsters, Monster, Monsters};
}
