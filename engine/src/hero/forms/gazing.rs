//! The gaze of a form that has one.

use CommandResult::{Free, TookTime};

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "dogaze")]
    pub(super) fn gaze_about(&mut self, effect: DamageKind) -> CommandResult {
        if !matches!(effect, DamageKind::Confuse | DamageKind::Fire) {
            return Free;
        }
        if self.blind() {
            return self.decline_power("You can't see anything to gaze at.");
        }
        if self.hallucinating() {
            return self.decline_power("You can't gaze at anything you can see.");
        }
        if !self.pay_for_power(15, "You lack the energy to use your special gaze!") {
            return Free;
        }
        let mut looked = false;
        for monster in self.all_monsters() {
            if self[monster].is_dead()
                || !self.can_see_monster(monster)
                || !self.could_see(self[monster].pos)
            {
                continue;
            }
            if self.invisible() && !self.data_of(monster).sees_invisible() {
                say!(self, "{} seems not to notice your gaze.", self.name_cap(monster));
            } else if self[monster].invisible && !self.sees_invisible() {
                say!(self, "You can't see where to gaze at {}.", self.name_cap(monster));
            } else if self[monster].poses_as_thing() {
                continue;
            } else if self.options.safe_pet && self[monster].is_tame() && !self.confused() {
                say!(self, "You avoid gazing at {}.", self.your_monster(monster));
            } else if self.means_to_gaze_at(monster, effect) {
                self.anger(monster, true);
                let it = &self[monster];
                if it.is_helpless() || it.stunned || it.blind || !it.species.has_eyes() {
                    continue;
                }
                self.afflict_by_gaze(monster, effect);
                if !self[monster].is_dead() && self.meet_returned_gaze(monster) {
                    return TookTime;
                }
            }
            looked = true;
        }
        if !looked {
            self.say("You gaze at no place in particular.");
        }
        TookTime
    }

    fn means_to_gaze_at(&mut self, monster: MonsterId, effect: DamageKind) -> bool {
        if !self.options.confirm || !self[monster].peaceful || self.confused() {
            return true;
        }
        let question = format!(
            "Really {} {}?",
            if effect == DamageKind::Confuse { "confuse" } else { "attack" },
            self.name(monster)
        );
        self.ask_yes_no(&question)
    }

    fn afflict_by_gaze(&mut self, monster: MonsterId, effect: DamageKind) {
        if effect == DamageKind::Confuse {
            if self[monster].confused {
                say!(self, "{} is getting more and more confused.", self.name_cap(monster));
            } else {
                say!(self, "Your gaze confuses {}!", self.name(monster));
            }
            self[monster].confused = true;
            return;
        }
        let heat = self.d(2, 6);
        let mut damage = heat;
        say!(self, "You attack {} with a fiery gaze!", self.name(monster));
        if self.resists_fire(monster) {
            say!(self, "The fire doesn't burn {}!", self.name(monster));
            damage = 0;
        }
        if self.hero.level > self.rn2(20) {
            damage += self.destroy_items(monster.into(), DamageKind::Fire, heat);
            self.ignite_items(self[monster].inventory.to_vec());
        }
        self[monster].hp -= damage;
        if self[monster].is_dead() {
            self.hero_kills(monster);
        }
    }

    /// Returns whether the hero is frozen by it.
    fn meet_returned_gaze(&mut self, monster: MonsterId) -> bool {
        let Monster { species, level, cancelled, .. } = self[monster];
        match species {
            _ if cancelled => {}
            Species::FloatingEye if self.free_action() => {
                say!(self, "You stiffen momentarily under {} gaze.", possessive(self.name(monster)))
            }
            Species::FloatingEye => {
                say!(self, "You are frozen by {} gaze!", possessive(self.name(monster)));
                let turns = if self.hero.level > 6 || !self.one_in(4) {
                    self.d(level + 1, species.attacks[0].sides)
                } else {
                    200
                };
                self.immobilize(turns, "frozen by a monster's gaze", None);
                return true;
            }
            Species::Medusa => {
                say!(
                    self,
                    "Gazing at the awake {} is not a very good idea.",
                    self.bare_name(monster)
                );
                self.say_urgently("You turn to stone...");
                self.die_by(Killer::by("deliberately meeting Medusa's gaze"), Death::Stoning);
            }
            _ => {}
        }
        false
    }
}
