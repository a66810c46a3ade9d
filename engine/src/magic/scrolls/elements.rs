//! Light, fire, falling rock and gas.

use super::Reading;

use crate::prelude::*;

impl State {
    #[doc(alias = "can_center_cloud")]
    fn is_within_scroll_range(&self, pos: Pos) -> bool {
        self.can_hold_cloud(pos) && self.can_see(pos) && self.hero_distance(pos) < 32
    }
}

fn lets_rocks_through(species: Species) -> bool {
    species.is_amorphous() || species.is_noncorporeal() || species.is_unsolid()
}

impl Game<'_> {
    pub(super) fn read_light(&mut self, scroll: ObjectId) -> Reading {
        let Object { blessed, cursed, .. } = self[scroll];
        if !self.confused() {
            let sighted = !self.blind();
            self.light_area(!cursed, scroll);
            return Reading::plain_if(
                (!cursed && self.suffer_light(scroll, true, 5) != 0) || sighted,
            );
        }
        let species = if cursed { Species::BlackLight } else { Species::YellowLight };
        if self.is_gone(species) {
            self.say("Tiny lights sparkle in the air momentarily.");
            return Reading::Unclear;
        }
        let mut seen = false;
        for _ in 0..self.rn1(2, 3) + 2 * i32::from(blessed) {
            if let Some(light) =
                self.make_monster(species, self.hero.pos, Making::EMPTY_HANDED | Making::SILENT)
            {
                self.adopt(light);
                (self[light].asleep, self[light].cancelled) = (false, true);
                seen |= self.can_spot(light);
                self.redraw(self[light].pos);
            }
        }
        if seen {
            self.say("Lights appear all around you!");
        }
        Reading::plain_if(seen)
    }

    #[doc(alias = "litroom")]
    pub(crate) fn light_area(&mut self, on: bool, source: ObjectId) {
        let strong = self[source].class() == ObjectClass::Scroll && self[source].blessed;
        let (here, smothered) = (
            self.hero.pos,
            self.hero.swallowed || self.underwater() || self.on_level(Landmark::Water),
        );
        for lamp in self.inventory() {
            if self[lamp].lit && self[lamp].glows() && (strong || !on) {
                self.sway_glowing_artifact(lamp, !on, !self.blind());
            } else if self[lamp].lit && !on {
                self.snuff(lamp);
            }
        }
        if !self.blind() {
            self.tell_of_light(on, smothered);
        }
        if smothered {
            return;
        }
        // The ball and chain must not be remembered where the darkness hides them.
        let fetters =
            self.objects.worn.ball.zip(self.objects.worn.chain).filter(|_| !on && !self.blind());
        if fetters.is_some() {
            self.take_up_fetters(false);
        }
        let squares = if self.on_level(Landmark::Rogue) {
            self.rooms_at(here).first().map_or(Vec::new(), |&room| {
                self[room].lit = on;
                self[room].area.grown(1).by_column().collect()
            })
        } else if self[source].is(Artifact::Sunsword) {
            vec![here]
        } else {
            self.update_vision_if_stale();
            self.clear_area(here, if strong { 9 } else { 5 })
        };
        for &pos in &squares {
            self.level.cells[pos].lit = on;
            if !on {
                self.snuff_light_at(pos);
            }
        }
        if !self.blind() {
            self.shut_vision();
        }
        if let Some((ball, chain)) = fetters {
            self.set_down_fetters(Dragged {
                ball: self[ball].pos,
                chain: self[chain].pos,
                ball_moves: false,
                chain_moves: false,
                slows_hero: false,
            });
        }
        self.sight.vision_stale = true;
        let gremlins: Vec<MonsterId> = squares
            .iter()
            .rev()
            .filter_map(|&pos| self.monster_at(pos))
            .filter(|&it| on && self[it].species == Species::Gremlin)
            .collect();
        if !gremlins.is_empty() {
            self.update_vision();
        }
        for gremlin in gremlins {
            let damage = self.rnd(5);
            self.light_hits_gremlin(gremlin, damage);
        }
    }

    fn tell_of_light(&mut self, on: bool, smothered: bool) {
        match self.engulfer() {
            _ if !on && self.inventory().into_iter().any(|it| self[it].lit) => {
                self.say("The ambient light seems dimmer.")
            }
            Some(_) if !on => self.say("It seems even darker in here than before."),
            None if !on => self.say("You are surrounded by darkness!"),
            Some(engulfer) if self[engulfer].species.digests() => say!(
                self,
                "{} {} is lit.",
                possessive(self.name_cap(engulfer)),
                self.body_part_of(engulfer.into(), BodyPart::Stomach)
            ),
            Some(engulfer) => say!(
                self,
                "{} {}.",
                self.name_cap(engulfer),
                if self[engulfer].species.is_whirly() { "shines briefly" } else { "glistens" }
            ),
            None if self.on_level(Landmark::Rogue)
                && self.level.cells[self.hero.pos].terrain == Terrain::Corridor => {}
            None => {
                say!(self, "A lit field {}surrounds you!", if smothered { "briefly " } else { "" })
            }
        }
    }

    fn choose_centre(&mut self) -> Option<Pos> {
        self.choose_valid_position(
            self.hero.pos,
            "the desired position",
            State::is_within_scroll_range,
        )
    }

    pub(super) fn read_fire(&mut self, scroll: ObjectId) -> Reading {
        let (blessing, known, mut centre) =
            (self[scroll].blessing(), self.kind_known(ObjectKind::ScrollOfFire), self.hero.pos);
        let mut damage = (2 * (self.rn1(3, 3) + 2 * blessing) + 1) / 3;
        self.use_up(scroll);
        self.learn_scroll(scroll);
        if self.confused() {
            self.singe_hands();
            return Reading::UsedUp;
        } else if self.underwater() {
            say!(self, "The {} around you vaporizes violently!", self.perceived_liquid("water"));
        } else {
            if blessing > 0 {
                if !known {
                    self.say("This is a scroll of fire!");
                }
                self.say("Where do you want to center the explosion?");
                centre = self
                    .choose_centre()
                    .filter(|&pos| self.is_within_scroll_range(pos))
                    .unwrap_or(centre);
                damage *= 5;
            }
            if self.hero_at(centre) {
                self.say("The scroll erupts in a tower of flame!");
                self.terminal.last_message = Some(Topic::TowerOfFlame);
                self.burn_away_slime();
            }
        }
        self.explode(
            centre,
            Explosion { element: DamageKind::Fire, damage, charge: Charge::Scroll, by_hero: true },
        );
        Reading::UsedUp
    }

    fn singe_hands(&mut self) {
        if self.underwater() {
            return say!(self, "A little {} around you vaporizes.", self.perceived_liquid("water"));
        }
        let (hands, resists) = (plural(self.body_part(BodyPart::Hand)), self.fire_resistant());
        self.show_resistance(Witnessed::FIRE, resists);
        if resists {
            self.show_shield(self.hero.pos);
            say!(
                self,
                "{} in your {hands}.",
                if self.blind() {
                    "You feel a pleasant warmth"
                } else {
                    "Oh, look, what a pretty fire"
                }
            );
        } else {
            say!(self, "The scroll catches fire and you burn your {hands}.");
            self.lose_hp(1, Killer::an("scroll of fire"));
        }
    }

    #[doc(alias = "do_stinking_cloud")]
    pub(crate) fn place_stinking_cloud(&mut self, source: ObjectId, known: bool) {
        say!(
            self,
            "Where do you want to center the {}cloud?",
            if known { "stinking " } else { "" }
        );
        let blessing = self[source].blessing();
        match self.choose_centre() {
            None => self.say("Never mind."),
            Some(pos) if self.is_within_scroll_range(pos) => {
                _ = self.make_gas_cloud(pos, 15 + 10 * blessing, 8 + 4 * blessing)
            }
            Some(_) if self.hallucinating() => self.say("Ugh... someone cut the cheese."),
            Some(_) => say!(
                self,
                "{} a whiff of rotten eggs.",
                if self[source].class() == ObjectClass::Scroll {
                    "The scroll crumbles with"
                } else {
                    "You smell"
                }
            ),
        }
    }

    pub(super) fn read_earth(&mut self, scroll: ObjectId) -> Reading {
        if self.on_level(Landmark::Rogue)
            || !self.has_ceiling()
            || (self.in_endgame() && !self.on_level(Landmark::Earth))
        {
            return Reading::Unclear;
        }
        let Object { blessed, cursed, .. } = self[scroll];
        let (here, confused) = (self.hero.pos, self.confused());
        match (self.avoids_ceiling(), blessed) {
            _ if self.hero.swallowed => self.hear("rumbling."),
            (true, true) => self.say("Avalanches of boulders materialize around you!"),
            (true, false) => self.say("An avalanche of boulders materializes above you!"),
            (false, _) => say!(
                self,
                "The {} rumbles {} you!",
                self.ceiling(here),
                if blessed { "around" } else { "above" }
            ),
        }
        self.sokoban_guilt();
        let mut fell = false;
        for pos in here.around(1).filter(|&pos| !cursed && pos != here) {
            if self.has_room_for_boulder(pos) {
                self.drop_boulder_on_monster(pos, confused, true);
                fell = true;
            }
        }
        if !blessed {
            if self.hero.swallowed {
                self.drop_boulder_on_monster(here, confused, true)
            } else {
                self.rockfall_hits_hero(confused, !cursed)
            }
        } else if !fell {
            self.say("But nothing else happens.");
        }
        Reading::Plain
    }

    pub(crate) fn has_room_for_boulder(&self, pos: Pos) -> bool {
        pos.on_map()
            && !self.closed_door(pos)
            && !self.level.cells[pos].terrain.is_obstructed()
            && !self.level.cells[pos].terrain.is_air()
    }

    fn make_rockfall(&mut self, pebbles: bool) -> ObjectId {
        let rock = self
            .make_object(if pebbles { ObjectKind::Rock } else { ObjectKind::Boulder }, Roll::Plain);
        self[rock].quantity = if pebbles { self.rn1(5, 2) } else { 1 };
        self.reweigh(rock);
        rock
    }

    fn settle_rockfall(&mut self, rock: ObjectId, pos: Pos) {
        if !self.floor_consumes(rock, pos, "fall") {
            self.place_object(rock, pos);
            self.stack_object(rock);
            self.redraw(pos);
        }
    }

    #[doc(alias = "drop_boulder_on_player")]
    pub(crate) fn rockfall_hits_hero(&mut self, pebbles: bool, helmet_protects: bool) {
        let (rock, mut damage) = (self.make_rockfall(pebbles), 0);
        if !lets_rocks_through(self.hero.form) && !self.phasing() {
            say!(self, "You are hit by {}!", self.full_name(rock));
            damage = self.weapon_damage(rock, Actor::Hero) * self[rock].quantity;
            match self.objects.worn.helmet.filter(|_| helmet_protects) {
                Some(helmet) if self.is_hard_helmet(helmet) => {
                    self.say("Fortunately, you are wearing a hard helmet.");
                    damage = damage.min(2);
                }
                Some(helmet) if self.options.verbose => {
                    say!(self, "{} does not protect you.", self.your_object_cap(helmet))
                }
                _ => {}
            }
        }
        self.wake_near(self.hero.pos, 16);
        self.settle_rockfall(rock, self.hero.pos);
        if damage > 0 {
            self.lose_hp(self.soften(damage), Killer::an("scroll of earth"));
        }
    }

    pub(crate) fn drop_boulder_on_monster(&mut self, pos: Pos, pebbles: bool, by_hero: bool) {
        let rock = self.make_rockfall(pebbles);
        match self.monster_at(pos) {
            Some(monster)
                if !lets_rocks_through(self[monster].species)
                    && !self[monster].species.passes_walls() =>
            {
                self.rockfall_hits_monster(monster, rock, by_hero);
                self.wake_near(pos, 16);
            }
            Some(monster) if self.engulfer() == Some(monster) => {
                self.free_object(rock);
                return self.rockfall_hits_hero(pebbles, true);
            }
            _ => {}
        }
        self.settle_rockfall(rock, pos);
    }

    fn rockfall_hits_monster(&mut self, monster: MonsterId, rock: ObjectId, by_hero: bool) {
        if self.can_see(self[monster].pos) {
            say!(self, "{} is hit by {}!", self.name_cap(monster), self.full_name(rock));
            if self[monster].invisible && !self.can_spot(monster) {
                self.map_invisible(self[monster].pos);
            }
        } else if self.engulfer() == Some(monster) {
            let sound = format!(
                "something hit {} {} over your {}!",
                possessive(self.name(monster)),
                self.body_part_of(monster.into(), BodyPart::Stomach),
                self.body_part(BodyPart::Head)
            );
            self.hear(&sound);
        }
        let mut damage = self.weapon_damage(rock, monster.into()) * self[rock].quantity;
        match self.worn_by(monster, WornMask::HELMET) {
            Some(helmet) if self.is_hard_helmet(helmet) => {
                if self.can_spot(monster) {
                    say!(self, "Fortunately, {} is wearing a hard helmet.", self.name(monster))
                } else {
                    self.hear("a clanging sound.")
                }
                damage = damage.min(2);
            }
            Some(helmet) if self.can_spot(monster) => say!(
                self,
                "{}'s {} does not protect {}.",
                self.name_cap(monster),
                self.object_name(helmet),
                self.him(monster)
            ),
            _ => {}
        }
        self[monster].hp -= damage;
        if !self[monster].is_dead() {
            self.wake_up(monster, by_hero);
        } else if by_hero {
            self.hero_kills(monster);
        } else {
            say!(self, "{} is killed.", self.name_cap(monster));
            self.monster_dies(monster);
        }
    }
}
