//! Wearing and wielding.

mod accessories;
mod armor;
mod mishaps;
mod putting_on;
mod readying;
mod shedding;
mod slots;
mod taking_off;
mod two_weapons;
mod undressing;
mod wielding;

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Undressing {
    /// Only weapons are being put away.
    Disarming,
    Disrobing,
}

/// What the hero is in the middle of putting on or taking off.
#[doc(alias = "takeoff_info")]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Dressing {
    /// The slots that are still to be emptied.
    remaining: WornMask,
    current: WornMask,
    delay: i32,
    purpose: Option<Undressing>,
    /// The armor being put on was lost before it could take effect: C's `cancelled_don`.
    cancelled: bool,
    /// The starting outfit is taking effect: C's `initial_don`.
    initial: bool,
    #[doc(alias = "wasinwater")]
    began_underwater: bool,
}
