//! One monster's blow at another: how it is told, and the damage that it does.

use super::Duel;
use crate::combat::harm::Strike;
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "noises")]
    pub(super) fn overhear_fight(&mut self, attacker: MonsterId, attack: Attack) {
        let far = self.hero_distance(self[attacker].pos) > 15;
        let (heard_on, was_far) = self.fray.last_noise;
        if !self.deaf() && (far != was_far || self.moves() - heard_on > 10) {
            self.fray.last_noise = (self.moves(), far);
            let noise =
                if attack.kind == AttackKind::Explode { "an explosion" } else { "some noises" };
            self.hear(&format!("{noise}{}.", if far { " in the distance" } else { "" }));
        }
    }

    #[doc(alias = "pre_mm_attack")]
    fn expose_fighters(&mut self, attacker: MonsterId, defender: MonsterId) {
        let mut exposed = false;
        for fighter in [defender, attacker] {
            exposed |= self[fighter].disguise.is_some() || self[fighter].hidden;
            if self[fighter].disguise.is_some() {
                self.reveal_mimic(fighter);
            } else {
                self[fighter].hidden = false;
            }
        }
        if self.fray.watched {
            for fighter in [attacker, defender] {
                self.mark_if_unspotted(fighter);
                if exposed && self.can_spot(fighter) {
                    self.redraw(self[fighter].pos);
                }
            }
        }
    }

    fn charm_between(
        &self,
        attacker: MonsterId,
        defender: MonsterId,
        attack: Attack,
    ) -> Option<Charm> {
        self.charm_of(attacker.into(), defender.into(), attack.damage)
            .filter(|_| !self[attacker].cancelled)
    }

    #[doc(alias = "missmm")]
    pub(super) fn miss_other_monster(
        &mut self,
        attacker: MonsterId,
        defender: MonsterId,
        attack: Attack,
    ) {
        self.expose_fighters(attacker, defender);
        if !self.fray.watched {
            return self.overhear_fight(attacker, attack);
        }
        let misses = self
            .charm_between(attacker, defender, attack)
            .map_or("misses", |_| "pretends to be friendly to");
        say!(
            self,
            "{} {misses} {}.",
            self.name_cap(attacker),
            self.name_or_itself(defender, attacker)
        );
    }

    #[doc(alias = "hitmm")]
    pub(super) fn hit_monster(&mut self, duel: &Duel, attack: Attack, roll: i32) -> Blow {
        let Duel { attacker, defender, weapon, .. } = *duel;
        self.expose_fighters(attacker, defender);
        let charm = self.charm_between(attacker, defender, attack);
        if charm.is_none()
            && self.passes_through_shade(
                attacker.into(),
                defender,
                weapon,
                false,
                self.fray.watched,
            )
        {
            return Blow::MISS;
        }
        if !self.fray.watched {
            self.overhear_fight(attacker, attack);
        } else if let Some(charm) = charm {
            let verb = if self[defender].blind { "talks to" } else { "smiles at" };
            say!(
                self,
                "{} {verb} {} {}.",
                self.name_cap(attacker),
                self.name(defender),
                charm.adverb()
            );
        } else {
            self.narrate_hit(duel, attack);
        }
        self.damage_monster(duel, attack, roll)
    }

    fn narrate_hit(&mut self, &Duel { attacker, defender, weapon, .. }: &Duel, attack: Attack) {
        let who = self.name_cap(attacker);
        let deed = match attack.kind {
            AttackKind::Bite => format!("{who} bites"),
            AttackKind::Sting => format!("{who} stings"),
            AttackKind::Butt => format!("{who} butts"),
            AttackKind::Touch => format!("{who} touches"),
            AttackKind::Tentacle => format!("{} tentacles suck", possessive(&who)),
            AttackKind::Hug if self.hero.stuck_to != Some(attacker) => format!("{who} squeezes"),
            _ => format!("{who} hits"),
        };
        if weapon.is_none_or(|it| self[it].artifact.is_none()) {
            say!(self, "{deed} {}.", self.name_or_itself(defender, attacker));
        }
        if let Some(weapon) = weapon.filter(|&it| self.silver_hurts(it, defender)) {
            let whom = self.name_or_itself(defender, attacker);
            say!(
                self,
                "{} {} sears {}!",
                possessive(who),
                self.simple_name(weapon),
                self.flesh_of(defender, whom)
            );
        }
    }

    /// What silver sears: a monster's flesh, if it has any.
    pub(in crate::combat) fn flesh_of(&self, monster: MonsterId, name: String) -> String {
        let species = self[monster].species;
        if species.is_noncorporeal() || species.is_amorphous() {
            name
        } else {
            possessive(name) + " flesh"
        }
    }

    #[doc(alias = "mdamagem")]
    pub(super) fn damage_monster(&mut self, duel: &Duel, attack: Attack, roll: i32) -> Blow {
        use AttackKind::{Bite, Claw, Touch, Weapon};
        let Duel { attacker, defender, weapon, .. } = *duel;
        let prey = self[defender].species;
        let mut strike = Strike { roll, ..Strike::new(attack, self.roll_attack(attack)) };
        let digests = attack.damage == DamageKind::Digest;
        if (prey.touch_petrifies() || digests && prey == Species::Medusa)
            && !self.resists_stoning(attacker)
            && self.touches_bare(attacker, attack.kind, weapon.is_some())
        {
            return self.stone_attacker(attacker, self.watches(attacker));
        }
        self.afflict_monster(attacker, defender, &mut strike);
        let armed = self[attacker].weapon.is_some();
        if self.knock_back(attacker.into(), defender.into(), attack, &mut strike.outcome, armed)
            || strike.settled
            || strike.damage == 0
        {
            return strike.outcome;
        }
        let died_eating = strike.outcome == Blow::ATTACKER_DIED;
        if !self.wound(defender, strike.damage) {
            return if died_eating { Blow::ATTACKER_DIED } else { Blow::HIT };
        }
        let pos = self[defender].pos;
        if self.monster_at(pos) == Some(attacker) {
            self.remove_monster(pos);
            self.place_monster(defender, pos);
        }
        self.objects.corpses_stay_dead =
            matches!(attack.kind, Weapon | Claw) && self.is_troll_baned(defender, weapon);
        self.objects.zombify = weapon.is_none()
            && !self[attacker].cancelled
            && self[attacker].species.makes_zombies()
            && matches!(attack.kind, Touch | Claw | Bite)
            && self[defender].species.zombie_form().is_some();
        self.monster_killed(defender, Some(""), attack.damage);
        (self.objects.zombify, self.objects.corpses_stay_dead) = (false, false);
        if !self[defender].is_dead() {
            return strike.outcome;
        }
        if died_eating {
            return Blow::DEFENDER_DIED | Blow::ATTACKER_DIED;
        }
        if digests {
            match prey {
                _ if self[defender].shapeshifter.is_some() => {
                    _ = self.change_shape(attacker, None, Reshaping::TOLD)
                }
                Species::GreenSlime if !self[attacker].species.is_slimeproof() => {
                    _ = self.change_shape(attacker, Some(prey), Reshaping::TOLD)
                }
                Species::Wraith if self.grow_up(attacker, None) => return Blow::DEFENDER_DIED,
                Species::Wraith => return Blow::DEFENDER_DIED | Blow::ATTACKER_DIED,
                Species::Nurse => self[attacker].hp = self[attacker].max_hp,
                _ => {}
            }
            self.absorb_intrinsic(attacker, prey);
        }
        self.credit_kill(attacker, defender)
    }
}
