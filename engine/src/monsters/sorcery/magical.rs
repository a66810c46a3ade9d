//! The spells of mages.

use super::{Hex, Mark};

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "choose_magic_spell")]
    pub(super) fn magical_hex(&mut self, roll: i32) -> Hex {
        match self.reroll_above(24, roll) {
            23 | 24 if self.magic_resistant() || self.hallucinating() => Hex::PsiBolt,
            20..=24 => Hex::TouchOfDeath,
            18 | 19 => Hex::DoubleTrouble,
            15..=17 => Hex::SummonNasties,
            13 | 14 => Hex::Aggravate,
            10..=12 => Hex::CurseItems,
            8 | 9 => Hex::DestroyArmor,
            6 | 7 => Hex::Weaken,
            4 | 5 => Hex::Disappear,
            3 => Hex::Stun,
            2 => Hex::HasteSelf,
            1 => Hex::CureSelf,
            _ => Hex::PsiBolt,
        }
    }

    pub(super) fn take_deadly_hex(&mut self, caster: MonsterId) {
        say!(self, "Oh no, {}'s using the touch of death!", self.he(caster));
        if self.hero.form.is_nonliving() || self.hero.form.is_demon() {
            return self.say("You seem no deader than before.");
        }
        if self.magic_resistant() && self.shrugs_off_magic() || self.rn2(self[caster].level) <= 12 {
            return self.say("Lucky for you, it didn't work!");
        }
        if self.hallucinating() {
            self.say("You have an out of body experience.");
        } else {
            self.touch_of_death(caster);
        }
        self.show_resistance(Witnessed::MAGIC, false);
    }

    pub(crate) fn touch_of_death(&mut self, toucher: MonsterId) {
        let damage = 50 + self.d(8, 6);
        self.feel("drained...");
        let killer = Killer::by(self.inflicted_by("the touch of death", toucher));
        if self.polymorphed() {
            self.hero.form_hp = 0;
            self.rehumanize();
        } else if damage / 2 >= self.hero.max_hp {
            self.die_by(killer, Death::Died);
        } else {
            let hp = self.hero.hp;
            self.set_max_hp((self.hero.max_hp - damage / 2).max(self.least_max_hp(3)));
            self.lose_hp(self.remaining_loss(damage, hp), killer);
        }
    }

    pub(super) fn cast_summons(&mut self, caster: MonsterId) {
        let count = self.summon_nasties(Some(caster));
        if count == 0 {
            return;
        }
        if self[caster].is_wizard {
            return self.verbalize(&format!("Destroy the thief, my pet{}!", plural_s(count)));
        }
        let place = match (self.mark_of(caster), count) {
            (Mark::Hero, _) => "from nowhere",
            (Mark::Guess, 1) => "at a spot near you",
            (Mark::Guess, _) => "around a spot near you",
            (Mark::Image, 1) => "by your displaced image",
            (Mark::Image, _) => "around your displaced image",
        };
        say!(self, "{} {place}!", if count == 1 { "A monster appears" } else { "Monsters appear" });
    }

    pub(super) fn take_armor_hex(&mut self) {
        if self.magic_resistant() {
            self.shrugs_off_magic();
            return self.say("A field of force surrounds you!");
        }
        let armor = self.random_armor(Actor::Hero);
        if self.destroy_armor(armor) {
            self.show_resistance(Witnessed::MAGIC, false);
        } else {
            self.say("Your skin itches.");
        }
    }

    pub(super) fn take_weakening_hex(&mut self, caster: MonsterId) {
        if self.shrugs_off_magic() {
            return self.feel("momentarily weakened.");
        }
        self.say("You suddenly feel weaker!");
        let loss = self.rnd(self.soften_spell((self[caster].level - 6).max(1)));
        self.lose_strength(loss, Some(Killer::by(self.inflicted_by("strength loss", caster))));
    }

    pub(super) fn vanish_by_spell(&mut self, caster: MonsterId) {
        if self.can_see_monster(caster) {
            say_at!(
                self,
                caster,
                "{} suddenly {}!",
                self.name_cap(caster),
                if self.sees_invisible() { "becomes transparent" } else { "disappears" }
            );
        }
        self.make_monster_invisible(caster);
        if self.can_see(self[caster].pos) && !self.can_spot(caster) {
            self.map_invisible(self[caster].pos);
        }
    }

    pub(super) fn take_stunning_hex(&mut self) {
        if self.shows_resisting(self.magic_resistant() || self.free_action(), Witnessed::MAGIC) {
            if !self.stunned() {
                self.feel("momentarily disoriented.");
            }
            return self.set_stun(1, Feedback::Quiet);
        }
        self.say(if self.stunned() { "You struggle to keep your balance." } else { "You reel..." });
        let turns = self.d(if self.attribute(Attribute::Dexterity) < 12 { 6 } else { 4 }, 4);
        self.add_stun(self.soften_spell(turns), Feedback::Quiet);
    }
}
