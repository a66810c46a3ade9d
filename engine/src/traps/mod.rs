//! Traps and teleportation.

pub(crate) mod prelude {}
