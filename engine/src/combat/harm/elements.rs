//! Touches of fire, frost and lightning.

use super::Strike;
use crate::prelude::*;

impl State {
    pub(crate) fn is_proof_against(&self, monster: MonsterId, element: DamageKind) -> bool {
        match element {
            DamageKind::Fire => self.resists_fire(monster),
            DamageKind::Cold => self.resists_cold(monster),
            DamageKind::Shock => self.resists_shock(monster),
            _ => self.resists_acid(monster),
        }
    }
}

/// Of three things for fire, cold and shock, the one for this element.
pub(in crate::combat) fn by_element<T>(element: DamageKind, [fire, cold, shock]: [T; 3]) -> T {
    match element {
        DamageKind::Fire => fire,
        DamageKind::Cold => cold,
        _ => shock,
    }
}

impl Game<'_> {
    pub(in crate::combat) fn hero_resists_element(&self, element: DamageKind) -> bool {
        match element {
            DamageKind::Fire => self.fire_resistant(),
            DamageKind::Cold => self.cold_resistant(),
            DamageKind::Shock => self.shock_resistant(),
            _ => self.acid_resistant(),
        }
    }

    /// Whether the hero resists an element, which the monsters in sight take note of.
    pub(in crate::combat) fn hero_withstands(&mut self, element: DamageKind) -> bool {
        let resists = self.hero_resists_element(element);
        self.show_resistance(Witnessed::of_damage(element), resists);
        resists
    }

    #[doc(alias = "mhitm_ad_fire", alias = "mhitm_ad_cold", alias = "mhitm_ad_elec")]
    pub(super) fn element_hits_monster(
        &mut self,
        attacker: Actor,
        victim: MonsterId,
        strike: &mut Strike,
    ) {
        let (element, full_damage) = (strike.attack.damage, strike.damage);
        if self.is_negated(attacker, victim.into(), Feedback::Spoken) {
            strike.damage = 0;
            return;
        }
        let Monster { species, pos, .. } = self[victim];
        let seen = if attacker.is_hero() { !self.blind() } else { self.watches_closely(victim) };
        let burning = format!("is {}!", species.burning_phrase(strike.attack.kind));
        let zapped = if attacker.is_hero() { "is zapped!" } else { "gets zapped!" };
        if seen && !attacker.is_hero() {
            self.locate(victim);
        }
        self.say_of_if(
            seen,
            victim,
            by_element(element, [&burning, "is covered in frost!", zapped]),
        );
        if element == DamageKind::Fire && species.burns_away() {
            return self.burn_up(attacker, victim, seen, strike);
        }
        if self.is_proof_against(victim, element) || self.is_defended(victim, element) {
            let shield_first = attacker.is_hero() && element == DamageKind::Cold;
            if shield_first {
                self.show_shield(pos);
            }
            if seen {
                let fails = if attacker.is_hero() {
                    ["fire doesn't heat", "frost doesn't chill", "zap doesn't shock"]
                } else {
                    [
                        "fire doesn't seem to burn",
                        "frost doesn't seem to chill",
                        "zap doesn't shock",
                    ]
                };
                say!(self, "The {} {}!", by_element(element, fails), self.name(victim));
            }
            if !attacker.is_hero() {
                self.show_shield(pos);
            }
            self.affect_golem(victim, element, full_damage);
            if attacker.is_hero() && !shield_first {
                self.show_shield(pos);
            }
            strike.damage = 0;
        }
        strike.damage += self.destroy_items(victim.into(), element, full_damage);
        if element == DamageKind::Fire {
            self.ignite_inventory(victim.into());
        }
    }

    fn burn_up(&mut self, attacker: Actor, victim: MonsterId, seen: bool, strike: &mut Strike) {
        let saved = self.life_saver_of(victim).is_some();
        if seen && !attacker.is_hero() {
            self.locate(victim);
        }
        self.say_of_if(
            seen,
            victim,
            if saved { "is totally engulfed in flames!" } else { "burns completely!" },
        );
        if let Actor::Monster(attacker) = attacker {
            self.monster_killed(victim, None, DamageKind::Fire);
            return strike.settle(self.credit_kill(attacker, victim));
        }
        if !seen {
            let fuel = if self[victim].species == Species::PaperGolem { "paper" } else { "straw" };
            say!(self, "You smell burning {fuel}.");
        }
        self.kill_by_hero(victim, Kill::NO_MESSAGE | Kill::NO_CORPSE);
        strike.damage = 0;
    }

    pub(super) fn element_hits_hero(&mut self, attacker: MonsterId, strike: &mut Strike) {
        let (element, full_damage, form) = (strike.attack.damage, strike.damage, self.hero.form);
        if self.is_negated(attacker.into(), Actor::Hero, Feedback::Spoken) {
            strike.damage = 0;
            return;
        }
        let burning = format!("You're {}!", form.burning_phrase(strike.attack.kind));
        self.say(by_element(element, [&burning, "You're covered in frost!", "You get zapped!"]));
        let fire = element == DamageKind::Fire;
        if fire && form.burns_away() {
            self.say("You go up in flames!");
            self.show_resistance(Witnessed::FIRE, false);
            return self.rehumanize();
        }
        if self.hero_withstands(element) {
            let fails = [
                "The fire doesn't feel hot!",
                "The frost doesn't seem cold!",
                "The zap doesn't shock you!",
            ];
            self.say(by_element(element, fails));
            strike.damage = 0;
        }
        if self[attacker].level > self.rn2(20) {
            self.destroy_items(Actor::Hero, element, full_damage);
            if fire {
                self.ignite_inventory(Actor::Hero);
            }
        }
        if fire {
            self.burn_away_slime();
        }
    }
}
