//! Potions, scrolls, wands and spells.

mod delusions;
mod spells;

pub(crate) mod prelude {
    pub(crate) use super::spells::Spellcraft;
}
