//! What the hero can do to the dungeon itself, and what it does by itself.

mod burying;
mod drawbridge;
mod engraving;
mod escort;
mod explosion;
mod falling;
mod fetters;
mod fountains;
mod holes;
mod kicking;
mod kicking_monsters;
mod kicking_objects;
mod quest;
mod rivals;
mod shops;
mod sinks;
mod sitting;
mod styluses;
mod temple;
mod tunnelling;
mod upheaval;
mod vault;

mod bubbles;
mod clouds;
mod digging;

pub(crate) mod prelude {
    pub(crate) use super::bubbles::Bubble;
    pub(crate) use super::{
        digging::Digging,
        engraving::Writing,
        explosion::{Charge, Explosion, Scattering},
        holes::{Ground, Hindrance},
        shops::{Damage, Trade},
    };
}
