//! What the hero can do to the dungeon itself, and what it does by itself.

mod breaches;
mod bubbles;
mod burying;
mod clouds;
mod digging;
mod dragging;
mod drawbridge;
mod engraving;
mod escort;
mod explosion;
mod falling;
mod fetters;
mod fountains;
mod graves;
mod holes;
mod kicking;
mod kicking_features;
mod kicking_monsters;
mod kicking_objects;
mod priests;
mod quest;
mod rivals;
mod scattering;
mod shops;
mod sinks;
mod sitting;
mod styluses;
mod swinging;
mod temple;
mod thrones;
mod tunnelling;
mod upheaval;
mod vault;

pub(crate) mod prelude {
    pub(crate) use super::bubbles::Bubble;
    pub(crate) use super::{
        digging::Digging,
        engraving::Writing,
        explosion::{Charge, Explosion},
        holes::{Ground, Hindrance},
        scattering::Scattering,
        shops::{Billing, Damage, Redress, Trade},
    };
}
