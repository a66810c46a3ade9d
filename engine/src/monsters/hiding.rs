//! Monsters that hide, and their coming to light.

use crate::prelude::*;

impl State {
    fn in_exposing_trap(&self, pos: Pos) -> bool {
        self.trap_kind_at(pos).is_some_and(|kind| !kind.is_pit())
    }

    /// Whether the objects on a square are enough to hide under.
    #[doc(alias = "can_hide_under_obj")]
    pub(crate) fn offers_cover(&self, pos: Pos) -> bool {
        let pile = self.pile(pos);
        (pile.iter().any(|&object| !self[object].is_gold()) || self.gold_in(pile) >= 10)
            && !self.in_exposing_trap(pos)
    }

    #[doc(alias = "cursed_object_at")]
    pub(crate) fn has_cursed_object_at(&self, pos: Pos) -> bool {
        self.pile(pos).iter().any(|&object| self[object].cursed)
    }

    fn is_held_by_trap(&self, actor: Actor) -> bool {
        actor.monster().map_or(self.hero_trapped(), |monster| self[monster].trapped)
    }
}

impl Game<'_> {
    #[doc(alias = "seemimic")]
    pub(crate) fn reveal_mimic(&mut self, monster: MonsterId) {
        let it = &mut self[monster];
        let (pos, blocked_light) = (it.pos, it.disguise_blocks_light());
        (it.disguise, it.disguise_detail, it.disguise_seen) = (None, None, false);
        if blocked_light && !self.blocks_light(pos) {
            self.unblock_light(pos);
        }
        self.redraw(pos);
    }

    /// Lets a mimic or a lurker that is out of sight take cover. Says whether it did.
    #[doc(alias = "restrap")]
    pub(crate) fn lie_in_wait(&mut self, monster: MonsterId) -> bool {
        let Monster { species, pos, trapped, .. } = self[monster];
        if self[monster].cancelled
            || self[monster].disguise.is_some()
            || !self.one_in(3)
            || self.hero.stuck_to == Some(monster)
            || trapped && self.in_exposing_trap(pos)
            || species.hides_on_ceiling() && !self.has_ceiling()
            || self.senses(monster) && self.next_to_hero(pos)
        {
            return false;
        }
        if species.class == MonsterClass::Mimic {
            let able = !self[monster].asleep && self[monster].paralyzed_turns == 0;
            if able {
                self.choose_disguise(monster);
            }
            return able;
        }
        let on_floor = self.terrain(pos) == Terrain::Floor;
        self[monster].hidden |= on_floor;
        on_floor
    }

    /// Exposes whoever hides on a square that no longer gives cover.
    pub(crate) fn maybe_unhide_at(&mut self, at: Pos) {
        let (actor, hidden) = match self.monster_at(at) {
            Some(monster) => (monster.into(), self[monster].hidden),
            None => (Actor::Hero, self.hero_at(at) && self.hero.hidden),
        };
        let species = self.species_of(actor);
        if hidden
            && (species.hides_under() && (self.is_held_by_trap(actor) || !self.offers_cover(at))
                || species.class == MonsterClass::Eel && !self.is_pool(at))
        {
            self.hide_under(actor);
        }
    }

    /// Hides under water or an object if there is cover, and otherwise comes out.
    #[doc(alias = "hideunder")]
    pub(crate) fn hide_under(&mut self, actor: Actor) -> bool {
        let (species, pos, monster) =
            (self.species_of(actor), self.position_of(actor), actor.monster());
        let eel = species.class == MonsterClass::Eel;
        let hidden = if monster.is_some() && self.hero.stuck_to == monster
            || self.is_held_by_trap(actor)
            || self.in_exposing_trap(pos)
        {
            false
        } else if eel {
            self.is_pool(pos)
                && !self.on_level(Landmark::Water)
                && !(self.underwater() && self.could_see(pos))
        } else {
            let safe = |&object: &ObjectId| {
                !self[object].corpse_of().is_some_and(Species::touch_petrifies)
                    || self.resists_stoning(actor)
            };
            species.hides_under()
                && self.offers_cover(pos)
                && !(monster.is_some_and(|monster| self[monster].is_tame())
                    && self.has_cursed_object_at(pos))
                && !self.is_pool_or_lava(pos)
                && self.pile(pos).iter().any(safe)
        };
        let was_hidden = match monster {
            None => std::mem::replace(&mut self.hero.hidden, hidden),
            Some(monster) => {
                let name = (!self.dungeon.making_level && self.can_see_monster(monster))
                    .then(|| self.your_monster(monster));
                let was_hidden = std::mem::replace(&mut self[monster].hidden, hidden);
                if let Some(name) = name.filter(|_| hidden) {
                    let deed = match self.top_object(pos).filter(|_| !eel) {
                        Some(cover) => format!(
                            "{} under {}",
                            species.locomotion("hide"),
                            self.a_simple_name(cover)
                        ),
                        None => "dive under the water".into(),
                    };
                    self.locate(monster);
                    self.see(&format!("{name} {deed}."));
                    self.terminal.last_message = Some(Topic::HideUnder);
                    self.monsters.last_hider = Some(monster);
                }
                was_hidden
            }
        };
        if hidden != was_hidden {
            self.redraw(pos);
        }
        hidden
    }

    /// Gives a monster the chance to have hidden while the hero was away.
    #[doc(alias = "hide_monst")]
    pub(crate) fn hide_while_away(&mut self, monster: MonsterId) {
        let species = self[monster].species;
        if self[monster].hidden || self[monster].disguise.is_some() {
            return;
        }
        if species.is_hider() {
            self.lie_in_wait(monster);
        }
        if species.class == MonsterClass::Mimic {
            self.lie_in_wait(monster);
        }
        if species.hides_under() || species.class == MonsterClass::Eel {
            self.hide_under(monster.into());
        }
    }

    /// Notes a species for the hero's life list, and rewards a tourist's first photograph of it.
    #[doc(alias = "see_monster_closeup")]
    pub(crate) fn see_up_close(&mut self, monster: MonsterId, at: Pos, photo: bool) {
        if self.hallucinating() || self.blind() && !self.telepathic() {
            return;
        }
        let it = &self[monster];
        let (species, ident) = (it.species, it.ident);
        let posing =
            if let Some(Disguise::Monster(form)) = it.disguise { Some(form) } else { None };
        let photographed = photo && !it.invisible && !it.hidden && !it.poses_as_thing();
        let seen = match posing.filter(|_| !self.senses(monster)).unwrap_or(species) {
            Species::LongWorm if at != it.pos => Species::LongWormTail,
            seen => seen,
        };
        self.monsters.vitals[seen].seen_close = true;
        let pictured = posing.unwrap_or(seen);
        if photographed
            && !std::mem::replace(&mut self.monsters.vitals[pictured].photographed, true)
        {
            let own_pet = self.monsters.starting_pet == Some(ident)
                && self.monsters.starting_pet_species == Some(pictured);
            if self.role() == Role::Tourist && !own_pet && pictured == species {
                self.gain_experience(self.experience_for(monster, 0), 0);
                self.check_new_level();
            }
        }
    }

    #[doc(alias = "see_nearby_monsters")]
    pub(crate) fn see_neighbours_up_close(&mut self) {
        for pos in self.hero.pos.around(1) {
            let Some(monster) = self.monster_at(pos) else { continue };
            let it = &self[monster];
            let shown =
                if let Some(Disguise::Monster(form)) = it.disguise { form } else { it.species };
            if !self.vitals(shown).seen_close
                && (self.can_see_monster(monster) || it.hidden && self.senses(monster))
            {
                self.see_up_close(monster, pos, false);
            }
        }
    }
}
