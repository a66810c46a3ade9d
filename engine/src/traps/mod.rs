//! Traps, and the hazards of water, lava and teleportation.

mod making;
mod relocation;
mod teleport;
mod trap;

pub(crate) mod prelude {
    pub(crate) use super::making::{TrapPlan, TrapSite};
    pub(crate) use super::relocation::Announce;
    pub(crate) use super::teleport::Transfer;
    pub(crate) use super::trap::Trigger;
    pub(crate) use super::trap::{Trap, TrapKind};
}
