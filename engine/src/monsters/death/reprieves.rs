//! The ways in which a monster escapes death.

use crate::prelude::*;

impl State {
    #[doc(alias = "mlifesaver")]
    pub(crate) fn life_saver_of(&self, monster: MonsterId) -> Option<ObjectId> {
        let mortal = !self[monster].species.is_nonliving() || self[monster].is_vampshifter();
        self.worn_by(monster, WornMask::AMULET)
            .filter(|&amulet| mortal && self[amulet].kind == ObjectKind::AmuletOfLifeSaving)
    }

    /// The vampire that a shifted monster would turn back into.
    pub(super) fn hidden_vampire(&self, monster: MonsterId) -> Option<Species> {
        self[monster].shapeshifter.filter(|&own| {
            own.is_vampire() && own != self[monster].species && !self.is_genocided(own)
        })
    }
}

impl Game<'_> {
    /// Sets its hit points to nothing, and says whether an amulet then saves it.
    #[doc(alias = "lifesaved_monster")]
    pub(super) fn is_saved_by_amulet(&mut self, monster: MonsterId) -> bool {
        self[monster].hp = 0;
        let Some(amulet) = self.life_saver_of(monster) else { return false };
        let Monster { species, pos, .. } = self[monster];
        if self.can_see(pos) {
            self.say("But wait...");
            say!(self, "{} medallion begins to glow!", self.whose_cap(monster));
            self.learn_kind(ObjectKind::AmuletOfLifeSaving);
            if self.can_see_monster(monster) {
                let burst = species.has_attack(AttackKind::Explode)
                    || species.has_attack(AttackKind::DeathBlast);
                say!(
                    self,
                    "{} {}!",
                    self.name_cap(monster),
                    if burst { "reconstitutes" } else { "looks much better" }
                );
            }
            self.say("The medallion crumbles to dust!");
        }
        self.monster_uses_up(monster, amulet);
        let doomed = self.is_genocided(species);
        if self[monster].is_tame() && !self[monster].is_minion {
            self.reconsider_loyalty(monster, doomed);
        }
        self[monster].restore_to_life();
        if doomed {
            if self.can_see(pos) {
                say!(self, "Unfortunately, {} is still genocided...", self.name(monster));
            }
            self[monster].hp = 0;
        }
        !doomed
    }

    #[doc(alias = "vamprises")]
    pub(super) fn rise_as_vampire(&mut self, monster: MonsterId, vampire: Species) {
        let Monster { species, pos, .. } = self[monster];
        let formless = species.is_noncorporeal() || species.is_amorphous();
        let adjective = (!formless && !species.is_nonliving()).then_some("seemingly dead");
        let name = self.describe_monster(
            monster,
            Article::The,
            adjective,
            Naming::NO_INVISIBLE | Naming::SOMEONE,
        );
        let verb =
            if formless || self.monsters.dying.bodiless { "reconstitutes" } else { "transforms" };
        let event = if self.unaware() {
            format!("You dream that {name} {verb}")
        } else {
            format!("{} suddenly {verb}", capitalize(name))
        };
        self[monster].restore_to_life();
        if self.engulfer() == Some(monster) {
            self.expel_hero(monster, false);
        } else if self.hero.stuck_to == Some(monster) {
            self.release_held_monster();
        }
        if !self.change_shape(monster, Some(vampire), Reshaping::empty()) {
            return;
        }
        self[monster].shapeshifter = None;
        if self.can_spot(monster) {
            let risen = self.describe_monster(
                monster,
                Article::A,
                None,
                Naming::NO_NAME | Naming::NO_IT | Naming::NO_INVISIBLE,
            );
            say_at!(self, monster, "{event} and rises as {risen}!");
            self.monsters.dying.seen_rising = true;
        }
        if self.closed_door(pos) {
            self.burst_out_of_door(monster, pos);
        }
        self.redraw(pos);
    }

    fn burst_out_of_door(&mut self, monster: MonsterId, pos: Pos) {
        let trapped = self[pos].door().contains(DoorState::TRAPPED);
        self.locate(pos);
        if !self.can_see(pos) {
            self.hear(if trapped { "an explosion." } else { "a door being smashed." });
        } else if !self.can_spot(monster) {
            self.see(if trapped { "a door exploding." } else { "a door being smashed." });
        } else if !self.unaware() {
            self.say(if trapped {
                "The door is smashed and it explodes!"
            } else {
                "The door is smashed."
            });
        }
        self.locate(Actor::Hero);
        self[pos].set_door(DoorState::NONE);
        self.update_light_block(pos);
        if trapped && self.suffer_door_blast(monster) && self.can_spot(monster) && !self.unaware() {
            say_at!(self, monster, "{} is destroyed!", self.name_cap(monster));
        }
    }

    #[doc(alias = "mon_to_stone")]
    pub(crate) fn harden_golem(&mut self, golem: MonsterId) {
        if self.can_see_monster(golem) {
            say_at!(self, golem, "{} solidifies...", self.name_cap(golem));
        }
        let changed = self.change_shape(golem, Some(Species::StoneGolem), Reshaping::empty());
        if self.can_see_monster(golem) {
            self.say(if changed {
                "Now it's a stone golem."
            } else {
                "... and returns to normal."
            });
        }
    }

    /// A shape changer may escape petrification by taking its own form. Says whether it did.
    #[doc(alias = "vamp_stone")]
    pub(crate) fn shifts_out_of_stoning(&mut self, monster: MonsterId) -> bool {
        let Monster { species, pos, shapeshifter, .. } = self[monster];
        if let Some(vampire) = self.hidden_vampire(monster) {
            let name = self.describe_monster(
                monster,
                Article::None,
                None,
                Naming::EXACT - Naming::NO_DISGUISE,
            );
            let verb = if species.is_amorphous() {
                "coalesces on"
            } else if self.species_data(species).flies() {
                "drops to"
            } else {
                "writhes on"
            };
            let surface = self.surface(pos);
            self[monster].restore_to_life();
            if self.engulfer() == Some(monster) {
                self.expel_hero(monster, false);
            }
            self.ooze_out_of_door(monster, vampire);
            if self.can_spot(monster) {
                say_at!(self, monster, "The lapidifying {name} {verb} the {surface}!");
                self.flush_messages();
            }
            self.change_shape(monster, Some(vampire), Reshaping::empty());
            self[monster].shapeshifter = Some(vampire).filter(|_| self[monster].species != vampire);
            if self.can_spot(monster) {
                say_at!(
                    self,
                    monster,
                    "{} rises from the {} with renewed agility!",
                    self.a_monster_cap(monster),
                    self.surface(self[monster].pos)
                );
            }
        } else if shapeshifter
            .is_some_and(|own| !own.is_vampire() && own.resists.contains(Resistances::STONE))
        {
            self[monster].restore_to_life();
            self.change_shape(monster, shapeshifter, Reshaping::TOLD);
        } else {
            return false;
        }
        self.redraw(self[monster].pos);
        true
    }
}
