//! Potions, scrolls, wands and spells.

mod delusions;
mod destruction;
mod potions;
mod revival;
mod scrolls;
mod spells;
mod transmuting;
mod zapping;

pub(crate) mod prelude {
    pub(crate) use super::potions::Cures;
    pub(crate) use super::spells::{Casting, Spellcraft};
    pub(crate) use super::zapping::{Cancellation, Ray, RayForm, Zapping};
}
