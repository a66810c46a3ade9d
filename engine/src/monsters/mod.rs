//! Monsters: their kinds, making, minds and deaths.

mod body;
mod lookup;
mod making;
mod monster;
mod names;
mod nicknames;
mod offices;
mod species;
mod store;
mod worms;

pub(crate) mod prelude {
    pub(crate) use super::making::Making;
    pub(crate) use super::monster::*;
    pub(crate) use super::names::{Article, Naming, Pronoun};
    pub(crate) use super::offices::*;
    pub(crate) use super::species::*;
    pub(crate) use super::store::*;
}
