//! Attacks and damage, by and against the hero and between monsters.

pub(crate) mod prelude {}
