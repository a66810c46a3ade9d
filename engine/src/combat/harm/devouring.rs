//! One monster eating another, or another's brain.

use super::Strike;
use crate::prelude::*;

impl Game<'_> {
    pub(super) fn suck_brain(&mut self, flayer: MonsterId, victim: MonsterId, strike: &mut Strike) {
        if self.fray.on_tail || !self[victim].species.has_head() {
            self.report_if(self.watches(victim), victim, "doesn't seem harmed.");
            strike.damage = 0;
            self.fray.sated = true;
        } else if !self[victim].worn.contains(WornMask::HELMET) || self.one_in(8) {
            self.minding_life_saver(victim, |game| {
                strike.outcome = game.devour_brain(flayer, victim, &mut strike.damage)
            });
        } else if self.watches(flayer) && self.can_see_monster(victim) {
            let (victims, flayers) = (self.whose_cap(victim), self.whose(flayer));
            say!(self, "{victims} helmet blocks {flayers} attack to {} head.", self.his(victim));
        }
    }

    #[doc(alias = "eat_brains")]
    fn devour_brain(&mut self, flayer: MonsterId, victim: MonsterId, damage: &mut i32) -> Blow {
        let (species, extra) = (self[victim].species, self.rnd(10));
        if species.is_noncorporeal() {
            if self.fray.watched {
                say!(self, "{} brain is unharmed.", self.whose_cap(victim));
            }
            return Blow::MISS;
        }
        if self.watches(victim) {
            say!(self, "{} brain is eaten!", self.whose_cap(victim));
        }
        if species.flesh_petrifies() {
            self.say_of_if(self.watches_closely(flayer), flayer, "turns to stone!");
            self.turn_to_statue(flayer);
            if !self[flayer].is_dead() {
                return Blow::MISS;
            }
            if self[flayer].is_tame() && !self.fray.watched {
                self.say("You have a sad thought for a moment, then it passes.");
            }
            return Blow::ATTACKER_DIED;
        }
        if species.is_mindless() {
            self.say_of_if(self.watches(victim), victim, "doesn't notice.");
            return Blow::MISS;
        }
        *damage += extra;
        if species.is_rider() {
            self.monster_dies(flayer);
            return if self[flayer].is_dead() { Blow::ATTACKER_DIED } else { Blow::HIT };
        }
        if *damage >= self[victim].hp && self.watches(victim) {
            say!(self, "{} last thought fades away...", self.whose_cap(victim));
        }
        self.nourish_flayer(flayer);
        Blow::HIT
    }

    pub(super) fn nourish_flayer(&mut self, flayer: MonsterId) {
        if self[flayer].is_tame() && !self[flayer].is_minion {
            let nutrition = self.rnd(60);
            self[flayer].pet_mut().hungry_on += nutrition;
            self[flayer].confused = false;
        }
    }

    #[doc(alias = "mhitm_ad_dgst")]
    pub(super) fn digest_monster(
        &mut self,
        eater: MonsterId,
        prey: MonsterId,
        strike: &mut Strike,
    ) {
        let species = self[prey].species;
        if species.is_rider() {
            let end = match species {
                Species::Famine => "belches feebly, shrivels up and dies!",
                Species::Pestilence => "coughs spasmodically and collapses!",
                _ => "vomits violently and drops dead!",
            };
            self.report_if(self.watches_closely(eater), eater, end);
            self.monster_dies(eater);
            self.sense_loss(eater, "queasy");
            return strike.settle(if self[eater].is_dead() {
                Blow::ATTACKER_DIED
            } else {
                Blow::MISS
            });
        }
        if self.options.verbose && !self.deaf() {
            self.verbalize("Burrrrp!");
        }
        self.wake_near(self[eater].pos, 4);
        strike.damage = self[prey].hp;
        if let Some(amulet) = self.life_saver_of(prey) {
            self.monster_uses_up(prey, amulet);
        }
        let filling =
            self.leaves_remains(prey, Some(eater.into())) && !self.never_leaves_corpse(species);
        if filling && !self[eater].is_dead() && self[eater].is_tame() && !self[eater].is_minion {
            let meat = self.make_object(ObjectKind::Corpse, Roll::Plain);
            self.set_species(meat, Some(species));
            let (turns, nutrition) = self.meal_for(self[eater].species, meat);
            self.deallocate(meat);
            self[eater].eating_turns = if turns > 1 { (turns + 3) / 4 } else { turns };
            self[eater].pet_mut().hungry_on +=
                if nutrition > 1 { nutrition / 2 } else { nutrition };
        }
    }
}
