//! Potions, scrolls, wands and spells.

pub(crate) mod prelude {}
