//! What a monster suffers for attacking another.

use super::Duel;
use crate::combat::harm::by_element;
use crate::prelude::*;

impl Game<'_> {
    /// Applies the defender's passive attack. Returns what that adds to the outcome.
    #[doc(alias = "passivemm")]
    pub(super) fn retaliate_on_monster(&mut self, duel: &Duel, defender_died: bool) -> Blow {
        let Duel { attacker, defender, weapon, struck, .. } = *duel;
        let Monster { species, cancelled, .. } = self[defender];
        let Some(passive) = species.passive_attack() else { return Blow::MISS };
        let mut damage = self.roll_passive(passive, self.species_data(species).level);
        let seen = self.can_see_monster(attacker);
        if let Some(weapon) = weapon
            && passive.damage == DamageKind::Disenchant
            && struck
            && !cancelled
        {
            self.drain_item(weapon, false);
        }
        match passive.damage {
            DamageKind::Acid => {
                let splashed = struck && self.one_in(2);
                if splashed {
                    let who = self.name_cap(attacker);
                    if seen {
                        say!(
                            self,
                            "{who} is splashed by {} {}!",
                            self.whose(defender),
                            self.perceived_liquid("acid")
                        );
                    }
                    self.say_of_if(
                        seen && self.resists_acid(attacker),
                        attacker,
                        "is not affected.",
                    );
                }
                damage *= i32::from(splashed && !self.resists_acid(attacker));
                self.corrode_gear(attacker);
            }
            _ if defender_died || cancelled => return Blow::MISS,
            _ if self.one_in(3) => damage = 0,
            DamageKind::Paralyze => {
                return Blow::hit_if(!self.freeze_attacker(attacker, defender, damage));
            }
            element @ (DamageKind::Fire | DamageKind::Cold | DamageKind::Shock)
                if self.is_proof_against(attacker, element) =>
            {
                if seen {
                    say_at!(
                        self,
                        attacker,
                        "{} is mildly {}.",
                        self.name_cap(attacker),
                        by_element(element, ["warmed", "chilly", "tingled"])
                    );
                    self.affect_golem(attacker, element, damage);
                }
                damage = 0;
            }
            element @ (DamageKind::Fire | DamageKind::Cold | DamageKind::Shock) => {
                let harm = [
                    "is suddenly very hot!",
                    "is suddenly very cold!",
                    "is jolted with electricity!",
                ];
                self.report_if(seen, attacker, by_element(element, harm));
                if element == DamageKind::Cold {
                    self.thrive_on_heat(defender, attacker.into(), damage / 2, damage / 2);
                }
            }
            other => {
                if other == DamageKind::Stun
                    && !std::mem::replace(&mut self[attacker].stunned, true)
                {
                    self.report_if(seen, attacker, &format!("{}...", self.staggers(attacker)));
                }
                damage = 0;
            }
        }
        if !self.wound(attacker, damage) {
            return Blow::MISS;
        }
        self.monster_killed(attacker, Some(""), passive.damage);
        Blow::ATTACKER_DIED
    }

    pub(in crate::combat) fn thrive_on_heat(
        &mut self,
        mold: MonsterId,
        source: Actor,
        healing: i32,
        growth: i32,
    ) {
        self.heal_monster(mold, healing, growth);
        if self[mold].max_hp > (self[mold].level + 1) * 8 {
            self.split_creature(mold.into(), Some(source));
        }
    }

    /// Returns whether the paralysis had any hold on the attacker, if only to be reflected.
    fn freeze_attacker(
        &mut self,
        attacker: MonsterId,
        defender: MonsterId,
        mut turns: i32,
    ) -> bool {
        let (seen, by_gaze) =
            (self.can_see_monster(attacker), self[defender].species == Species::FloatingEye);
        if by_gaze {
            if self.one_in(4) {
                turns = 127;
            }
            let (it, eye) = (&self[attacker], &self[defender]);
            if it.blind
                || !it.species.has_eyes()
                || eye.blind
                || eye.invisible && !self.species_data(it.species).sees_invisible()
            {
                return false;
            }
            let opening = format!("{} gaze is reflected by", self.whose_cap(defender));
            if self.monster_reflects(attacker, seen.then_some(&opening), '.') {
                return true;
            }
        }
        let who = self.name_cap(attacker);
        if seen && by_gaze {
            say!(self, "{who} is frozen by {} gaze!", self.whose(defender));
        } else if seen {
            say!(self, "{who} is frozen by {}.", self.name(defender));
        }
        self.paralyze(attacker, turns);
        true
    }
}
