//! The attacks on the hero that slime, drain, stone or kill outright.

use super::Strike;
use crate::prelude::*;

impl Game<'_> {
    pub(super) fn slime_hero(&mut self, slime: MonsterId, strike: &mut Strike) {
        let form = self.hero.form;
        if form.is_flaming()
            || self.unchanging()
            || form.is_noncorporeal()
            || form == Species::GreenSlime
        {
            self.say(if form.is_flaming() {
                "The slime burns away!"
            } else {
                "You are unaffected."
            });
            strike.damage = 0;
        } else if self.turning_to_slime() {
            self.say("Yuck!");
        } else {
            self.say("You don't feel very well.");
            self.set_sliming(10, None);
            self.set_delayed_killer(Property::Slimed, Killer::an(self[slime].species_name()));
        }
    }

    /// A gremlin's theft of an intrinsic.
    pub(super) fn sap_hero(&mut self, attacker: MonsterId) {
        if self.blind() && !self.deaf() {
            self.hear("laughter.");
        } else {
            self.report_if(!self.deaf(), attacker, "chuckles.");
        }
        if self.hero.form == Species::ClayGolem {
            self.say("Some writing vanishes from your head!");
            self.rehumanize();
        } else if let Some(stolen) = self.strip_intrinsic() {
            self.give_monster_resistance(attacker, stolen);
        }
    }

    pub(super) fn suck_heros_brain(&mut self, flayer: MonsterId, strike: &mut Strike) {
        if self.weapon_defends(DamageKind::EatBrain) || !self.hero.form.has_head() {
            self.fray.sated = true;
            return self.say("You don't seem harmed.");
        }
        if self.slips_free(flayer.into(), Actor::Hero, strike.attack) {
            return;
        }
        if let Some(helmet) = self.objects.worn.helmet
            && !self.one_in(8)
        {
            return say!(self, "Your {} blocks the attack to your head.", self.armor_noun(helmet));
        }
        self.damage_hero(flayer, self.soften(std::mem::take(&mut strike.damage)));
        if !self.is_kind(self.objects.worn.helmet, ObjectKind::DunceCap) {
            // The damage that a monster would have taken.
            self.rnd(10);
            if self.hero.form.is_noncorporeal() {
                return self.say("Your brain is unharmed.");
            }
            self.say("Your brain is eaten!");
            if self.hero.form.flesh_petrifies() {
                self.say_of_if(self.can_see_monster(flayer), flayer, "turns to stone!");
                self.turn_to_statue(flayer);
                if !self[flayer].is_dead() {
                    return;
                }
            } else {
                let deaths = self.hero.deaths;
                self.lose_brain();
                self.nourish_flayer(flayer);
                self.fray.sated |= self.hero.deaths > deaths;
            }
        }
        let loss = self.rnd(2);
        self.adjust_attribute(Attribute::Intelligence, -loss, Notice::Always);
        if self.one_in(5) {
            self.forget_spells();
            self.fray.sated = true;
        }
        if self.one_in(5) {
            let skills = self.rnd(2);
            self.drain_skills(skills);
            self.fray.sated = true;
        }
    }

    pub(super) fn hiss_at_hero(&mut self, attacker: MonsterId, strike: &mut Strike) {
        if self[attacker].cancelled {
            if !self.deaf() {
                let cough = format!("a cough from {}!", self.name(attacker));
                self.hear(&cough);
            }
            return;
        }
        if self.hallucinating() && !self.blind() {
            self.hear("hissing.");
            say!(self, "{} appears to be blowing you a kiss...", self.name_cap(attacker));
        } else if self.deaf() {
            self.say_of_if(!self.blind(), attacker, "seems to grimace.");
        } else {
            let hissing = format!("{} hissing!", self.whose(attacker));
            self.hear(&hissing);
        }
        if (self.one_in(10) || self.turn.moon == Moon::New) && self.starts_stoning_hero(attacker) {
            strike.settle(Blow::HIT);
        }
    }

    #[doc(alias = "do_stone_u")]
    pub(super) fn starts_stoning_hero(&mut self, culprit: MonsterId) -> bool {
        if self.turning_to_stone() || self.stone_resistant() || self.escapes_as_stone_golem() {
            return false;
        }
        let (species, name) = (self[culprit].species, self[culprit].species_name());
        let killer = match (species.is_unique(), species.has_proper_name()) {
            (false, _) => Killer::an(name),
            (true, true) => Killer::by(name),
            (true, false) => Killer::by(the(name)),
        };
        self.start_stoning(5, None, killer);
        true
    }

    pub(super) fn touch_with_death(&mut self, death: MonsterId, strike: &mut Strike) {
        say_at!(self, death, "{} reaches out with its deadly touch.", self.name_cap(death));
        if self.hero.form.is_undead() {
            strike.damage = (strike.damage + 1) / 2;
            return self.say("Was that the touch of death?");
        }
        match self.rn2(20) {
            17.. if !self.magic_resistant() => self.touch_of_death(death),
            5.. => {
                strike.withers = true;
                return self.feel("your life force draining away...");
            }
            _ => {
                if self.magic_resistant() {
                    self.show_shield(self.hero.pos);
                }
                self.say("Lucky for you, it didn't work!");
            }
        }
        strike.damage = 0;
    }
}
