//! What the hero can do to the dungeon itself, and what it does by itself.

mod drawbridge;
mod engraving;
mod explosion;
mod falling;
mod fetters;
mod fountains;
mod holes;
mod kicking;
mod kicking_monsters;
mod kicking_objects;
mod sitting;
mod tunnelling;
mod upheaval;

mod bubbles;
mod clouds;
mod digging;

pub(crate) mod prelude {
    pub(crate) use super::bubbles::Bubble;
    pub(crate) use super::{
        digging::Digging, engraving::Writing, explosion::Scattering, holes::Ground,
    };
}
