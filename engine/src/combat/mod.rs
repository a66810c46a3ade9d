//! Attacks and damage, by and against the hero and between monsters.

use crate::prelude::*;

/// The square of the furthest that an aklys is thrown on its tether.
pub(crate) const AKLYS_RANGE: i32 = 16;

flags! {
    /// What came of an attack. Empty is a miss.
    #[doc(alias = "M_ATTK_HIT")]
    pub(crate) struct Blow: u8 {
        const HIT = 1;
        const DEFENDER_DIED = 2;
        const ATTACKER_DIED = 4;
        /// The attacker makes no more attacks in this move.
        const ATTACKER_DONE = 8;
    }
}

impl Blow {
    pub(crate) const MISS: Self = Self::empty();

    pub(crate) fn hit(self) -> bool {
        self.contains(Self::HIT)
    }

    pub(crate) fn defender_died(self) -> bool {
        self.contains(Self::DEFENDER_DIED)
    }

    pub(crate) fn attacker_died(self) -> bool {
        self.contains(Self::ATTACKER_DIED)
    }
}

/// What a spellcaster knows of where the hero is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Aiming {
    /// It is not attacking, and casts only what needs no target.
    Unaimed,
    /// It aims at a square that the hero is not on.
    Mistaken,
    True,
}

pub(crate) mod prelude {
    pub(crate) use super::{AKLYS_RANGE, Aiming, Blow};
}
