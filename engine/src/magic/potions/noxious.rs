//! The potions that mostly harm whoever drinks them.

use super::effects::Impression::{self, Nothing, Plain, Unclear};
use super::effects::plain_unless;
use crate::prelude::*;

impl Game<'_> {
    pub(super) fn drink_hallucinogen(&mut self, blessing: i32) -> Impression {
        if self.hallucination_resistant() {
            return Nothing;
        }
        let impression = plain_unless(self.hallucinating());
        let turns = self[Property::Hallucination].timeout + self.rn1(200, 600 - 300 * blessing);
        self.set_hallucination(turns, Feedback::Spoken);
        if (blessing > 0 && self.one_in(3)) || (blessing >= 0 && self.one_in(6)) {
            self.say("You perceive yourself...");
            self.flush_messages();
            self.enlighten_by_magic();
            self.say("Your awareness re-normalizes.");
            self.exercise(Attribute::Wisdom);
        }
        impression
    }

    pub(super) fn drink_booze(&mut self, potion: ObjectId) -> Impression {
        let (weak, blessing) = (self[potion].is_diluted(), self[potion].blessing());
        say!(
            self,
            "Ooph!  This tastes like {}{}!",
            if weak { "watered down " } else { "" },
            if self.hallucinating() { "dandelion wine" } else { "liquid fire" }
        );
        if blessing <= 0 {
            let turns = self.d(2 + self.hero.hunger as i32, 8);
            self.add_confusion(turns, Feedback::Quiet);
        }
        if !weak {
            self.heal_hero(1, 0, Cures::empty());
        }
        self.hero.nutrition += 10 * (2 + blessing);
        self.update_hunger(false);
        self.abuse(Attribute::Wisdom);
        if blessing < 0 {
            self.say("You pass out.");
            self.turn.multi = -self.rnd(15);
            self.set_wake_message(Some("You awake with a headache."));
        }
        Unclear
    }

    pub(super) fn drink_paralysis(&mut self, blessing: i32) -> Impression {
        if self.free_action() {
            self.say("You stiffen momentarily.");
            return Plain;
        } else if self.levitating()
            || self.on_level(Landmark::Air)
            || self.on_level(Landmark::Water)
        {
            self.say("You are motionlessly suspended.");
        } else if self.hero.steed.is_some() {
            self.say("You are frozen in place!");
        } else {
            say!(
                self,
                "Your {} are frozen to the {}!",
                plural(self.body_part(BodyPart::Foot)),
                self.surface_here()
            );
        }
        let turns = self.rn1(10, 25 - 12 * blessing);
        self.immobilize(turns, "frozen by a potion", Some("You can move again."));
        self.abuse(Attribute::Dexterity);
        Plain
    }

    pub(super) fn drink_sleep(&mut self, blessing: i32) -> Impression {
        let resists = self.sleep_resistant() || self.free_action();
        self.say(if resists { "You yawn." } else { "You suddenly fall asleep!" });
        self.show_resistance(Witnessed::SLEEP, resists);
        if !resists {
            let turns = self.rn1(10, 25 - 12 * blessing);
            self.fall_asleep(turns, true);
        }
        Plain
    }

    pub(super) fn drink_poison(&mut self, potion: ObjectId) -> Impression {
        let (resists, healer) = (self.poison_resistant(), self.role() == Role::Healer);
        self.say("Yecch!  This stuff tastes like poison.");
        if self[potion].blessed {
            say!(self, "(But in fact it was mildly stale {}.)", self.fruit_juice());
            if !healer {
                self.lose_hp(1, Killer::an("mildly contaminated potion"));
            }
        } else {
            if resists {
                say!(
                    self,
                    "(But in fact it was biologically contaminated {}.)",
                    self.fruit_juice()
                );
            }
            if healer {
                self.say("Fortunately, you have been immunized.")
            } else {
                self.sicken_by(potion, resists)
            }
        }
        if self.hallucinating() {
            self.say("You are shocked back to your senses!");
            self.set_hallucination(0, Feedback::Quiet);
        }
        Plain
    }

    fn sicken_by(&mut self, potion: ObjectId, resists: bool) {
        let attribute = self.pick(Attribute::ALL);
        if !self.fixed_abilities() {
            self.tell_of_poison(attribute, '.');
            let loss = if resists { 1 } else { self.rn1(4, 3) };
            self.adjust_attribute(attribute, -loss, Notice::Silent);
        }
        let damage = if resists {
            1 + self.rn2(2)
        } else {
            self.rnd(10) + 5 * i32::from(self[potion].cursed)
        };
        let degree = if resists { "mildly " } else { "" };
        self.lose_hp(
            damage,
            if self[potion].from_sink {
                Killer::by(format!("{degree}contaminated tap water"))
            } else {
                Killer::an(format!("{degree}contaminated potion"))
            },
        );
        self.abuse(Attribute::Constitution);
    }

    pub(super) fn drink_confusion(&mut self, blessing: i32) -> Impression {
        let impression = if self.confused() {
            Nothing
        } else if self.hallucinating() {
            Unclear
        } else {
            Plain
        };
        if impression != Nothing {
            self.say(if impression == Unclear {
                "What a trippy feeling!"
            } else {
                "Huh, What?  Where am I?"
            });
        }
        let turns = self.rn1(7, 16 - 8 * blessing);
        self.add_confusion(turns, Feedback::Quiet);
        impression
    }

    pub(super) fn drink_oil(&mut self, oil: ObjectId) -> Impression {
        let (lit, refreshing) = (self[oil].lit, self[oil].lit && self.hero.form.likes_fire());
        if refreshing {
            self.say("Ahh, a refreshing drink.");
        } else if lit {
            say!(self, "You burn your {}.", self.body_part(BodyPart::Face));
            let damage =
                self.d(if !self.fire_resistant() || self.cold_resistant() { 4 } else { 2 }, 4);
            self.lose_hp(damage, Killer::by("quaffing a burning potion of oil"));
        } else {
            self.say(if self[oil].cursed {
                "This tastes like castor oil."
            } else {
                "That was smooth!"
            });
        }
        if lit {
            self.burn_away_slime();
        }
        self.train_attribute(Attribute::Wisdom, refreshing);
        Plain
    }

    pub(super) fn roll_acid_damage(&mut self, acid: ObjectId) -> i32 {
        self.d(if self[acid].cursed { 2 } else { 1 }, if self[acid].blessed { 4 } else { 8 })
    }

    pub(super) fn burn_by_acid(&mut self, acid: ObjectId, ordinarily: &str) {
        say!(
            self,
            "This burns{}!",
            [" a lot", ordinarily, " a little"][(self[acid].blessing() + 1) as usize]
        );
        let damage = self.roll_acid_damage(acid);
        self.lose_hp(self.soften(damage), Killer::an("potion of acid"));
    }

    pub(super) fn drink_acid(&mut self, acid: ObjectId) -> Impression {
        if self.acid_resistant() {
            say!(self, "This tastes {}.", if self.hallucinating() { "tangy" } else { "sour" });
        } else {
            self.burn_by_acid(acid, " like acid");
            self.abuse(Attribute::Constitution);
        }
        if self.turning_to_stone() {
            self.fix_petrification();
        }
        Unclear
    }
}
