//! What each type of damage does once a blow has landed.

mod between;
mod by_hero;
mod deadly;
mod devouring;
mod elements;
mod on_hero;
mod polymorphing;
mod wounds;

pub(super) use elements::by_element;

use crate::prelude::*;

/// A blow that has landed and is being worked out.
#[doc(alias = "mhitm_data")]
pub(super) struct Strike {
    pub attack: Attack,
    pub damage: i32,
    pub outcome: Blow,
    /// The blow has run its course, and its damage is not to be dealt.
    pub settled: bool,
    /// It also lowers the hero's maximum hit points.
    pub withers: bool,
    /// The roll to hit.
    pub roll: i32,
    /// Its place among the attacks of the species, if it is made unchanged.
    pub slot: Option<usize>,
}

impl Strike {
    pub(super) fn new(attack: Attack, damage: i32) -> Self {
        Self {
            attack,
            damage,
            outcome: Blow::MISS,
            settled: false,
            withers: false,
            roll: 0,
            slot: None,
        }
    }

    fn settle(&mut self, outcome: Blow) {
        self.outcome = outcome;
        self.settled = true;
    }
}

impl Monster {
    fn lose_vigor(&mut self, amount: i32) {
        if self.max_hp > self.level {
            self.max_hp = (self.max_hp - amount).max(self.level + 1);
        }
    }

    /// Stops waiting for the hero to come into view.
    pub(super) fn rouse(&mut self) {
        self.strategy.remove(Strategy::WAIT_FOR_HERO);
    }
}

impl DamageKind {
    /// How it wears armor away, and whether it destroys such a body outright.
    fn erosion_of(self, body: Species) -> (Erosion, bool) {
        match self {
            Self::Rust => (Erosion::Rust, body.rusts_away()),
            Self::Decay => (Erosion::Rot, body.rots_away()),
            _ => (Erosion::Corrode, false),
        }
    }
}

impl Game<'_> {
    fn falls_to_pieces(&self, monster: MonsterId) -> &'static str {
        if self.life_saver_of(monster).is_some() {
            "starts to fall to pieces!"
        } else {
            "falls to pieces!"
        }
    }

    fn is_drained_by(&mut self, attacker: Actor, victim: MonsterId) -> bool {
        self.one_in(3)
            && !self.resists_drain(victim)
            && !self.is_defended(victim, DamageKind::DrainLife)
            && !self.is_negated(attacker, victim.into(), Feedback::Spoken)
    }

    fn resists_disease(&self, monster: MonsterId) -> bool {
        let species = self[monster].species;
        species.class == MonsterClass::Fungus
            || species == Species::Ghoul
            || self.is_defended(monster, DamageKind::Disease)
    }

    /// Returns whether the touch got through and the monster is slower for it.
    fn slow_by_touch(&mut self, attacker: Actor, victim: MonsterId) -> bool {
        let before = self[victim].tempo;
        if self.is_negated(attacker, victim.into(), Feedback::Quiet)
            || self.is_defended(victim, DamageKind::Slow)
            || before == Tempo::Slow
        {
            return false;
        }
        self.adjust_speed(victim, SpeedChange::Slow, None);
        self[victim].rouse();
        self[victim].tempo != before
    }

    /// A teleporting touch never kills.
    fn spare_teleported(&mut self, victim: MonsterId, strike: &mut Strike) {
        if strike.damage >= self[victim].hp {
            self[victim].hp += i32::from(self[victim].hp == 1);
            strike.damage = self[victim].hp - 1;
        }
    }

    /// Eats a brain, and stops at one if that cost the victim its amulet of life saving.
    fn minding_life_saver(&mut self, victim: MonsterId, meal: impl FnOnce(&mut Self)) {
        let amulet = self.worn_by(victim, WornMask::AMULET);
        let insured = self.is_kind(amulet, ObjectKind::AmuletOfLifeSaving);
        meal(self);
        self.fray.sated |= insured && self.worn_by(victim, WornMask::AMULET).is_none();
    }

    fn roll_monster_weapon(
        &mut self,
        wielder: MonsterId,
        weapon: ObjectId,
        victim: Actor,
        strike: &mut Strike,
    ) {
        strike.damage += self.weapon_damage(weapon, victim);
        if self.is_kind(self.worn_by(wielder, WornMask::GLOVES), ObjectKind::GauntletsOfPower) {
            strike.damage += self.rn1(4, 3);
        }
        strike.damage = strike.damage.max(1);
    }

    /// Lets an artifact do its work. Returns whether it had anything to say.
    pub(super) fn artifact_strikes(
        &mut self,
        attacker: Actor,
        defender: Actor,
        weapon: ObjectId,
        roll: i32,
        damage: &mut i32,
    ) -> bool {
        let blow = ArtifactBlow {
            attacker: Some(attacker),
            defender,
            weapon,
            roll,
            on_tail: self.fray.on_tail,
        };
        self[weapon].artifact.is_some() && self.artifact_hit(blow, damage)
    }

    pub(super) fn staggers(&self, monster: MonsterId) -> String {
        plural(self[monster].species.stagger("stagger"))
    }

    /// Petrifies a monster unless it has a cure at hand.
    pub(super) fn petrify_unless_cured(&mut self, monster: MonsterId, by_hero: bool) {
        if !self.staves_off_stoning(monster, by_hero) {
            self.petrify_monster(monster, by_hero);
        }
    }
}
