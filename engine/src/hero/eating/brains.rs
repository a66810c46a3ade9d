//! The hero eating a monster's brain, and having their own eaten.

use crate::prelude::*;

impl Game<'_> {
    /// Returns the extra damage, or nothing if the victim has no brain to speak of.
    #[doc(alias = "eat_brains")]
    pub(crate) fn eat_brain_of(&mut self, victim: MonsterId) -> Option<i32> {
        let (species, damage) = (self[victim].species, self.rnd(10));
        if species.is_noncorporeal() {
            say!(self, "{} brain is unharmed.", self.whose_cap(victim));
            return None;
        }
        say!(self, "You eat {} brain!", self.whose(victim));
        if species.flesh_petrifies() && !self.stone_resistant() && !self.turning_to_stone() {
            self.start_stoning(5, None, Killer::an(self[victim].species_name()));
        }
        self.count_eaten_species(species);
        if species.is_mindless() {
            say!(self, "{} doesn't notice.", self.name_cap(victim));
            return None;
        } else if species.is_rider() {
            self.say("Ingesting that is fatal.");
            self.die_by(
                Killer::plain(format!("unwisely ate the brain of {}", self[victim].species_name())),
                Death::Died,
            );
            self.abuse(Attribute::Wisdom);
        } else {
            let nutrition = self.rnd(30);
            self.use_nutrition(-nutrition);
            let mind = self.hero.attributes[Attribute::Intelligence];
            if mind.base < mind.peak {
                self.hero.attributes[Attribute::Intelligence].base =
                    mind.peak.min(mind.base + self.rnd(4));
                self.status_changed();
            }
            self.exercise(Attribute::Wisdom);
        }
        self.commits_cannibalism(species, Feedback::Spoken);
        Some(damage)
    }

    /// What having it eaten does, short of the loss of intelligence.
    #[doc(alias = "eat_brains")]
    pub(crate) fn lose_brain(&mut self) {
        if self.hero.attributes[Attribute::Intelligence].base <= 3 {
            if self.life_saved() {
                self.die_by(Killer::by("brainlessness"), Death::Died);
                self.say("Unfortunately your brain is still gone.");
                self[Property::Lifesaved] = Default::default();
            } else {
                self.say("Your last thought fades away.");
            }
            self.die_by(Killer::by("brainlessness"), Death::Died);
            self.hero.attributes[Attribute::Intelligence].base = 5;
            self.feel("like a scarecrow.");
        }
        self.abuse(Attribute::Wisdom);
    }
}
