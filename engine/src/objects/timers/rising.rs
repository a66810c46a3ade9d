//! Corpses that get up by themselves.

use crate::prelude::*;

impl Game<'_> {
    /// Returns whether it rose.
    pub(crate) fn revive_corpse(&mut self, corpse: ObjectId) -> bool {
        let (place, chewed, wielded) = (
            self[corpse].place,
            self[corpse].uneaten != 0,
            self.objects.worn.weapon == Some(corpse),
        );
        let name = self.corpse_name(
            corpse,
            if chewed { "bite-covered" } else { "" },
            CorpseStyle::SINGULAR,
        );
        let (outer, pos) = (self[self.outermost(corpse)].place, self.outer_location(corpse));
        let Some(risen) = self.revive(corpse, false) else { return false };
        let spot_seen = pos.is_some_and(|pos| self.can_see(pos));
        let carrier = match outer {
            Place::Monster(carrier) => Some(carrier).filter(|&it| self.can_see_monster(it)),
            _ => None,
        };
        let subject = |game: &mut Self| {
            if chewed { game.name_cap_with(risen, "bite-covered") } else { game.name_cap(risen) }
        };
        let omen = match self[risen].species {
            Species::Death => " in a whirl of spectral skulls",
            Species::Pestilence => " in a churning pillar of flies",
            Species::Famine => " in a ring of withered crops",
            _ => "",
        };
        match (place, carrier) {
            (Place::Inventory, _) if wielded => say!(self, "The {name} writhes out of your grasp!"),
            (Place::Inventory, _) => self.feel("squirming in your backpack!"),
            (Place::Floor, _) if self.can_see_monster(risen) => {
                say!(self, "{} rises from the dead{omen}!", subject(self))
            }
            (Place::Floor, _) if spot_seen => say!(self, "{} disappears{omen}!", the_cap(name)),
            (Place::Monster(_), _) if !self.can_see(self[risen].pos) => {}
            (Place::Monster(_), Some(carrier)) => say!(
                self,
                "Startled, {} drops {} as it {}!",
                self.name(carrier),
                an(name),
                if self.can_spot(risen) { "revives" } else { "disappears" }
            ),
            (Place::Monster(_), None) if self.can_spot(risen) => {
                say!(self, "{} suddenly appears!", subject(self))
            }
            (Place::Container(bag), _) => {
                let who = self.stranger_name(risen);
                if carrier.is_some() {
                    say!(self, "{who} writhes out of {}!", self.your_object(bag));
                } else if outer == Place::Inventory {
                    say!(
                        self,
                        "{who} {} out of {} in your pack!",
                        self[risen].species.locomotion("writhes"),
                        an(self.object_name(bag))
                    );
                } else if outer == Place::Floor && spot_seen {
                    say!(self, "{who} escapes from {}!", an(self.object_name(bag)));
                }
            }
            (Place::Buried, _) => self.claw_out_of_ground(risen),
            _ => {}
        }
        true
    }

    fn stranger_name(&mut self, monster: MonsterId) -> String {
        if self.can_spot(monster) { self.a_monster_cap(monster) } else { "Something".into() }
    }

    fn claw_out_of_ground(&mut self, monster: MonsterId) {
        let pos = self[monster].pos;
        self.make_trap(pos, TrapKind::Pit);
        if self.can_see(pos) {
            self.update_trap(pos, |trap| trap.seen = true);
            say!(self, "{} claws itself out of the ground!", self.stranger_name(monster));
            self.redraw(pos);
        } else if self.hero_distance(pos) < 25 {
            self.hear("scratching noises.");
        }
        self.fill_pit(pos);
    }

    #[doc(alias = "revive_mon")]
    pub(crate) fn revive_on_time(&mut self, corpse: ObjectId) {
        let Some(species) = self[corpse].species else { return };
        if species.displaces()
            && self[corpse].place == Place::Floor
            && let Some(bystander) = self.monster_at(self[corpse].pos)
        {
            self.displace_for_rising(bystander);
        }
        if self.revive_corpse(corpse) {
            return;
        }
        let (turns, next) = if species.is_rider() && !self.one_in(99) {
            (self.rider_revival_time(corpse, true), TimerKind::CorpseRevives)
        } else {
            if self.timer_due(TimerKind::CorpseRots, corpse).is_none() {
                self.feel(if species.is_rider() { "much less hassled." } else { "less hassled." });
            }
            ((self.d(5, 50) - (self.turn.moves - self[corpse].age)).max(1), TimerKind::CorpseRots)
        };
        if self.timer_due(next, corpse).is_none() {
            self.start_timer(turns, next, corpse);
        }
    }

    fn displace_for_rising(&mut self, bystander: MonsterId) {
        let (from, was_seen, name) =
            (self[bystander].pos, self.can_see_monster(bystander), self.name_cap(bystander));
        match (self.relocate(bystander, Announce::Never), was_seen, self.can_see_monster(bystander))
        {
            (true, true, false) => say!(self, "{name} vanishes."),
            (true, false, true) => say!(self, "{} appears.", self.name_cap(bystander)),
            (true, true, true) if self[bystander].pos.distance_squared(from) > 2 => {
                say!(self, "{name} teleports.")
            }
            _ => {}
        }
    }

    #[doc(alias = "zombify_mon")]
    pub(crate) fn zombify_on_time(&mut self, corpse: ObjectId) {
        let Some(zombie) = self[corpse]
            .species
            .and_then(Species::zombie_form)
            .filter(|&it| !self.is_genocided(it))
        else {
            return self.rot_corpse(corpse);
        };
        (self[corpse].ghost, self[corpse].traits) = (None, None);
        self.set_species(corpse, Some(zombie));
        self.revive_on_time(corpse);
    }
}
