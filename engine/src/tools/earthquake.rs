//! What a drum of earthquake does to the level.

use crate::prelude::*;

impl Game<'_> {
    pub(super) fn drum_up_earthquake(&mut self) {
        let place = if self.on_level(Landmark::Astral) {
            "astral plane"
        } else if self.in_endgame() {
            "plane"
        } else if self.on_level(Landmark::Sanctum) {
            "sanctum"
        } else if self.in_sokoban() {
            "puzzle"
        } else if self.in_branch(Branch::VladsTower) {
            "tower"
        } else {
            "dungeon"
        };
        self.say("You produce a heavy, thunderous rolling!");
        say!(self, "The entire {place} is shaking around you!");
        self.quake((self.hero.level - 1) / 3 + 1);
        self.startle_monsters(21 * 80);
        self.learn_kind(ObjectKind::DrumOfEarthquake);
    }

    #[doc(alias = "do_earthquake")]
    fn quake(&mut self, force: i32) {
        let (centre, reach) = (self.hero.pos, force * 2);
        let over_pit = self.trap_at(centre).is_some_and(|trap| trap.kind.is_pit());
        let squares = (-reach..=reach)
            .flat_map(|dx| (-reach..=reach).map(move |dy| Pos::new(centre.x + dx, centre.y + dy)));
        for pos in squares.filter(|pos| pos.on_map()) {
            if let Some(monster) = self.monster_at(pos) {
                self.shake_loose(monster, pos);
            }
            if self.rn2(14 - force) == 0 && self.crack_terrain(pos) {
                self.open_chasm(pos, over_pit);
            }
        }
    }

    fn shake_loose(&mut self, monster: MonsterId, pos: Pos) {
        self.wake_up(monster, true);
        if std::mem::take(&mut self[monster].hidden) {
            self.redraw(pos);
            let species = self[monster].species;
            if species.hides_on_ceiling() && self.can_see(pos) {
                say!(
                    self,
                    "{} is shaken loose from the ceiling!",
                    capitalize(self.a_monster(monster))
                );
            } else if species.hides_on_ceiling() && !self.species_data(species).flies() {
                self.hear("a thump.");
            }
        }
        if !matches!(self[monster].disguise, None | Some(Disguise::Monster(_))) {
            self.reveal_mimic(monster);
        }
    }

    fn say_if_in_sight(&mut self, pos: Pos, message: &str) {
        if self.can_see(pos) {
            self.say(message);
        }
    }

    /// Returns whether the ground gives way.
    fn crack_terrain(&mut self, pos: Pos) -> bool {
        match self.level.cells[pos].terrain {
            Terrain::Fountain => self.say_if_in_sight(pos, "The fountain falls into a chasm."),
            Terrain::Sink => self.say_if_in_sight(pos, "The kitchen sink falls into a chasm."),
            Terrain::Grave => self.say_if_in_sight(pos, "The headstone topples into a chasm."),
            Terrain::Throne => self.say_if_in_sight(pos, "The throne falls into a chasm."),
            Terrain::Altar => {
                let altar = self.apparent_altar(pos);
                if altar.sanctum {
                    return false;
                }
                self.say_if_in_sight(
                    pos,
                    &format!("The {} altar falls into a chasm.", altar.alignment.name()),
                );
                self.desecrate_altar(false, altar.alignment);
            }
            Terrain::SecretCorridor => {
                self.level.cells[pos].terrain = Terrain::Corridor;
                self.unblock_light(pos);
                self.say_if_in_sight(pos, "A secret corridor is revealed.");
            }
            Terrain::SecretDoor => {
                self.reveal_secret_door(pos);
                self.say_if_in_sight(pos, "A secret door is revealed.");
                return self.crack_terrain(pos);
            }
            Terrain::Door if !self.level.cells[pos].door().is_empty() => {
                self.level.cells[pos].set_door(DoorState::empty());
                self.update_light_block(pos);
                self.redraw(pos);
                self.say_if_in_sight(pos, "The door collapses.");
                if self.shop_at(pos).is_some() {
                    self.add_shop_damage(pos, 0);
                }
                return false;
            }
            terrain => {
                return matches!(terrain, Terrain::Door | Terrain::Corridor | Terrain::Floor);
            }
        }
        true
    }

    #[doc(alias = "do_pit")]
    fn open_chasm(&mut self, pos: Pos, over_pit: bool) {
        if self.make_trap(pos, TrapKind::Pit).is_none() {
            return;
        }
        self.update_trap(pos, |trap| trap.seen = true);
        let monster = self.monster_at(pos);
        if let Some(boulder) = self.kind_at(ObjectKind::Boulder, pos) {
            self.say_if_in_sight(
                pos,
                &format!(
                    "KADOOM!  The boulder falls into a chasm{}!",
                    if self.hero_at(pos) { " below you" } else { "" }
                ),
            );
            if let Some(monster) = monster {
                self[monster].trapped = false;
            }
            self.extract(boulder);
            self.floor_consumes(boulder, pos, "");
            return;
        }
        if let Some(liquid) = self.liquid_to_fill(pos, false) {
            self.set_terrain(pos, liquid);
            self.flood_hole(pos, liquid, None);
            if self.trap_at(pos).is_none() {
                return;
            }
        }
        match monster {
            Some(monster) => self.chasm_takes_monster(monster, pos),
            None if self.hero_at(pos) => self.chasm_takes_hero(over_pit),
            None => self.redraw(pos),
        }
    }

    fn chasm_takes_monster(&mut self, monster: MonsterId, pos: Pos) {
        let species = self[monster].species;
        if self.species_data(species).flies() || species.clings() {
            return;
        }
        let was_trapped = std::mem::replace(&mut self[monster].trapped, true);
        if !was_trapped && self.can_see(pos) {
            say!(self, "{} falls into a chasm!", capitalize(self.name(monster)));
        } else if !was_trapped && species.is_humanoid() {
            self.hear("a scream!");
        }
        self.monster_touches_wielded_corpse(monster, Some("Falling, "), true);
        if self[monster].is_dead() {
            return;
        }
        self[monster].hp -= self.rnd(if was_trapped { 4 } else { 6 });
        if !self[monster].is_dead() {
            return;
        }
        if !self.can_see(pos) {
            self.say("It is destroyed!");
        } else if self[monster].tameness > 0 {
            let naming =
                if self[monster].name.is_some() { Naming::NO_SADDLE } else { Naming::empty() };
            say!(
                self,
                "You destroy {}!",
                self.describe_monster(monster, Article::The, Some("poor"), naming)
            );
        } else {
            say!(self, "You destroy {}!", self.name(monster));
        }
        self.kill_by_hero(monster, Kill::NO_MESSAGE);
    }

    fn chasm_takes_hero(&mut self, over_pit: bool) {
        if self.trapped_in(Trapped::BuriedBall) {
            self.say("Your chain breaks!");
            self.release_from_trap(true);
        }
        if self.levitating() || self.flying() || self.hero.form.clings() {
            if !over_pit {
                self.say("A chasm opens up under you!");
                self.say("You don't fall in!");
            }
        } else if !over_pit || !self.trapped_in(Trapped::Pit) {
            self.say("You fall into a chasm!");
            self.tumble_in_chasm(6, "fell into a chasm");
            self.touch_wielded_corpse("Falling, you");
        } else {
            let stays_up = !(self.fumbling() && self.rn2(5) != 0)
                && (self.rnl(if self.hero.role == Role::Archeologist { 3 } else { 9 }) == 0
                    || self.attribute(Attribute::Dexterity) > 7 && self.rn2(5) != 0);
            self.say("You are jostled around violently!");
            self.tumble_in_chasm(if stays_up { 2 } else { 4 }, "hurt in a chasm");
            if stays_up {
                return self.exercise(Attribute::Dexterity);
            }
            let lies_flat = self.hero.form.is_slithy() || self.hero.form.is_limbless();
            self.touch_wielded_corpse(if lies_flat { "Shaken, you" } else { "Falling down, you" });
        }
    }

    fn tumble_in_chasm(&mut self, most: i32, cause: &str) {
        let turns = self.rn1(6, 2);
        self.hold_hero(Trapped::Pit, turns);
        let damage = self.rnd(most);
        self.lose_hp(self.soften(damage), Killer::plain(cause));
    }
}
