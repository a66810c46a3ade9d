//! Monsters: their kinds, making, minds and deaths.

mod armor;
mod belongings;
mod body;
mod christening;
mod crowding;
mod death;
mod guises;
mod hiding;
mod lookup;
mod making;
mod meals;
mod migration;
mod mind;
mod monster;
mod moods;
mod names;
mod nicknames;
mod offices;
mod pets;
mod shapes;
mod sorcery;
mod species;
mod store;
mod voices;
mod were;
mod worms;

pub(crate) mod prelude {
    pub(crate) use super::armor::SpeedChange;
    pub(crate) use super::belongings::Removal;
    pub(crate) use super::death::Kill;
    pub(crate) use super::making::Making;
    pub(crate) use super::mind::{Leave, Opening, Step};
    pub(crate) use super::monster::*;
    pub(crate) use super::moods::Fright;
    pub(crate) use super::names::{Article, Naming, Pronoun};
    pub(crate) use super::offices::*;
    pub(crate) use super::pets::Taste;
    pub(crate) use super::shapes::Reshaping;
    pub(crate) use super::species::*;
    pub(crate) use super::store::*;
}
