//! Attacks and damage, by and against the hero and between monsters.

mod arming;
mod assault;
mod defenses;
mod duel;
mod harm;
mod items;
mod knockback;
mod melee;
mod missiles;
mod repertoire;
mod theft;
mod weapons;

use crate::prelude::*;

/// What is remembered of the fighting from one blow to the next.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Fray {
    /// The square that the latest blow was aimed at.
    #[doc(alias = "bhitpos")]
    pub struck: Pos,
    /// The latest blow was aimed at a long worm's tail.
    #[doc(alias = "notonhead")]
    pub on_tail: bool,
    /// The hero is watching the latest fight between monsters.
    watched: bool,
    /// A mind flayer has found no brain, or has had enough of one.
    sated: bool,
    /// Who last hit the hero, in what shape, and with which of its attacks.
    last_hit: Option<(MonsterId, Species, usize)>,
    /// When an unseen fight was last heard, and whether it was far off.
    last_noise: (i32, bool),
    cleaving_clockwise: bool,
    /// Stormbringer is attacking a peaceful monster unbidden.
    #[doc(alias = "override_confirmation")]
    pub bloodthirsty: bool,
    /// When a monster was last seen to catch its returning weapon.
    last_catch: i32,
    /// The thief who waits for the hero to undress, and the armor that it waits for.
    theft: Option<(MonsterId, ObjectId)>,
}

impl Game<'_> {
    /// Notes where on a monster a blow is aimed.
    pub(crate) fn aim_at(&mut self, monster: MonsterId, at: Pos) {
        self.fray.on_tail = self[monster].pos != at;
        self.fray.struck = at;
    }

    fn face_hero(&mut self) {
        self.fray.struck = self.hero.pos;
        self.fray.on_tail = false;
    }
}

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
    fn hit_if(hit: bool) -> Self {
        if hit { Self::HIT } else { Self::MISS }
    }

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

/// How a potion comes to break over someone.
#[doc(alias = "POTHIT_HERO_BASH")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Splash {
    Bashed,
    ThrownByHero,
    ThrownByMonster,
    /// By an explosion, or by a monster that aimed at someone else.
    Flung,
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
    pub(crate) use super::melee::{Contact, Delivery, force_mark};
    pub(crate) use super::repertoire::Charm;
    pub(crate) use super::{AKLYS_RANGE, Aiming, Blow, Fray, Splash};
}
