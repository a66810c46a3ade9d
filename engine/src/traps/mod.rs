//! Traps, and the hazards of water, lava and teleportation.

mod chests;
mod disarming;
mod drowning;
mod erosion;
mod falls;
mod footing;
mod magical;
mod making;
mod mines;
mod on_hero;
mod on_monsters;
mod relocation;
mod rescuing;
mod rolling;
mod soaking;
mod springing;
mod statues;
mod teleport;
mod teleporting_objects;
mod trap;
mod webs;

pub(crate) mod prelude {
    pub(crate) use super::making::{TrapPlan, TrapSite};
    pub(crate) use super::relocation::Announce;
    pub(crate) use super::statues::Animation;
    pub(crate) use super::teleport::Transfer;
    pub(crate) use super::trap::Trigger;
    pub(crate) use super::trap::{Trap, TrapKind};
    pub(crate) use super::{
        erosion::{Eroding, Erosion, Harm},
        rolling::Release,
        springing::TrapOutcome,
    };
}
