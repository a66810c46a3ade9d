//! Cancellation of monsters and of the hero.

use crate::prelude::*;

impl Game<'_> {
    /// Returns whether it worked. `thoroughly` cancels the belongings as well.
    #[doc(alias = "cancel_monst")]
    pub(crate) fn cancel_creature(
        &mut self,
        target: Actor,
        source: ObjectId,
        by_hero: bool,
        allow_kill: bool,
        thoroughly: bool,
    ) -> bool {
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
            if allow_kill && by_hero {
                self.hero_kills(monster);
            } else if allow_kill {
                self.monster_killed(monster, Some(""), DamageKind::WizardSpell);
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
