//! Cancellation of monsters and of the hero.

use crate::prelude::*;

/// What a creature is cancelled by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cancellation {
    /// The hero's beam.
    Beam,
    /// The hero's zap at themself, which reaches all that they carry.
    SelfZap,
    /// A blow of Magicbane, which leaves any killing to the wound.
    Magicbane { by_hero: bool },
}

impl Game<'_> {
    /// Returns whether it worked. `thoroughly` cancels the belongings as well.
    #[doc(alias = "cancel_monst")]
    pub(crate) fn cancel_creature(
        &mut self,
        target: Actor,
        source: ObjectId,
        cause: Cancellation,
    ) -> bool {
        let by_hero = cause != Cancellation::Magicbane { by_hero: false };
        let thoroughly = cause == Cancellation::SelfZap;
        let resisted = match target {
            Actor::Hero => !by_hero && self.magic_resistant(),
            Actor::Monster(monster) => self.resist(monster, self[source].class(), 0, false),
        };
        if resisted {
            return false;
        }
        if thoroughly {
            self.belongings(target).into_iter().for_each(|object| self.cancel_item(object));
        }
        let Actor::Monster(monster) = target else {
            if thoroughly {
                self.status_changed();
                self.update_armor_class();
            }
            self.cancel_hero_form();
            return true;
        };
        self[monster].cancelled = true;
        self.restore_shape(monster);
        if self[monster].species == Species::ClayGolem {
            if self.can_see_monster(monster) {
                say!(self, "Some writing vanishes from {} head!", possessive(self.name(monster)));
            }
            if cause == Cancellation::Beam {
                self.hero_kills(monster);
            }
        }
        true
    }

    fn cancel_hero_form(&mut self) {
        if !self.polymorphed() {
            return;
        }
        if self.hero.form == Species::ClayGolem {
            if self.blind() {
                self.feel(if self.hallucinating() { "dark headed." } else { "light headed." });
            } else {
                self.say("Some writing vanishes from your head!");
            }
            self.hero.form_hp = 0;
        }
        if self.unchanging() && self.hero.form_hp > 0 {
            self.say("Your amulet grows hot for a moment, then cools.");
        } else {
            self.rehumanize();
        }
    }
}
