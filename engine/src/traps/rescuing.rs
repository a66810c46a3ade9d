//! Helping a monster out of a trap.

use crate::prelude::*;

impl Game<'_> {
    fn could_be_won_over(&self, monster: MonsterId) -> bool {
        let it = &self[monster];
        !it.peaceful
            && !it.paralyzed
            && !it.species.is_mindless()
            && it.species.class != MonsterClass::Human
    }

    fn win_over(&mut self, monster: MonsterId, predicate: &str) {
        self[monster].peaceful = true;
        self.set_kill_merit(monster);
        self.say_of_if(true, monster, predicate);
    }

    #[doc(alias = "reward_untrap")]
    pub(super) fn reward_rescue(&mut self, trap: Trap, monster: MonsterId) {
        if trap.made_by_hero {
            return;
        }
        if self.rnl(10) < 8
            && self.could_be_won_over(monster)
            && !self[monster].asleep
            && self[monster].paralyzed_turns == 0
            && !self[monster].species.is_unique()
        {
            self.win_over(monster, "is grateful.");
        }
        if self.one_in(3) && self.rnl(8) == 0 && self.hero.alignment == Alignment::Lawful {
            self.adjust_alignment(1);
            self.feel("that you did the right thing.");
        }
    }

    #[doc(alias = "help_monster_out")]
    pub(super) fn help_out_of_pit(&mut self, monster: MonsterId, trap: Trap) {
        if self.too_burdened() {
            return;
        }
        let (fails, arms) = (self.fails_to_untrap(trap), plural(self.body_part(BodyPart::Arm)));
        if fails && !self[monster].is_helpless() {
            return say!(
                self,
                "You try to reach out your {arms}, but {} backs away skeptically.",
                self.name(monster)
            );
        }
        if self[monster].species.touch_petrifies()
            && self.objects.worn.gloves.is_none()
            && !self.stone_resistant()
        {
            let name = self[monster].species_name();
            say!(
                self,
                "You grab the trapped {name} using your bare {}.",
                plural(self.body_part(BodyPart::Hand))
            );
            if !(self.becomes_stone_golem(self.hero.form) && self.turn_into(Species::StoneGolem)) {
                return self.petrify_hero(&format!("trying to help {} out of a pit", an(name)));
            }
            self.flush_messages();
        }
        if fails {
            say!(self, "You try to grab {}, but cannot get a firm grasp.", self.name(monster));
        } else {
            say!(
                self,
                "You reach out your {} and grab {}.",
                plural(self.body_part(BodyPart::Arm)),
                self.name(monster)
            );
        }
        let frozen_for = self[monster].paralyzed_turns;
        if std::mem::take(&mut self[monster].asleep) {
            self.say_of_if(true, monster, "awakens.");
        } else if !fails && frozen_for > 0 && self.one_in(frozen_for) {
            (self[monster].paralyzed, self[monster].paralyzed_turns) = (false, 0);
            self.say_of_if(true, monster, "stirs.");
        }
        if !fails && self.manages_to_lift(monster, trap) {
            say!(self, "You pull {} out of the pit.", self.name(monster));
            self[monster].trapped = false;
            self.reward_rescue(trap, monster);
            self.fill_pit(trap.pos);
        }
    }

    #[doc(alias = "try_lift")]
    fn manages_to_lift(&mut self, monster: MonsterId, trap: Trap) -> bool {
        let body = self[monster].species.weight;
        let gear: i32 = self[monster].inventory.iter().map(|&object| self[object].weight).sum();
        let loads = [(body, "too heavy"), (body + gear, "carrying too much")];
        let Some((_, trouble)) = loads
            .into_iter()
            .find(|&(weight, _)| self.encumbrance_with(weight) >= Encumbrance::Strained)
        else {
            return true;
        };
        say!(self, "{} is {trouble} for you to lift.", self.name_cap(monster));
        if !trap.made_by_hero && self.could_be_won_over(monster) && self.rnl(10) < 3 {
            self.win_over(monster, "thinks it was nice of you to try.");
        }
        false
    }
}
