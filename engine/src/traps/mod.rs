//! Traps, and the hazards of water, lava and teleportation.

mod trap;

pub(crate) mod prelude {
    pub(crate) use super::trap::{Trap, TrapKind};
}
