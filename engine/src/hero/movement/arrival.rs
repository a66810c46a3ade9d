//! What happens on coming to a square: liquids, rooms, sinks, traps and lurkers.

use crate::prelude::*;

/// The arrivals that are being dealt with, so that one which causes another does not loop.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Settling {
    depth: i32,
    on: Option<(Pos, Terrain)>,
    trap: Option<TrapKind>,
    /// The hero is being moved by a failed attempt to disarm a trap.
    pub failing_untrap: bool,
    pub in_lava_effects: bool,
    #[doc(alias = "in_steed_dismounting")]
    pub dismounting: bool,
}

impl State {
    #[doc(alias = "monstinroom")]
    fn monster_in_room(&self, room: RoomId, species: &[Species]) -> Option<MonsterId> {
        self.living_monsters().find(|&it| {
            species.contains(&self[it].species) && self.rooms_at(self[it].pos).contains(&room)
        })
    }
}

impl Game<'_> {
    #[doc(alias = "spoteffects")]
    pub(crate) fn arrive_on_square(&mut self, pick_up: bool) {
        let (here, settling) = (self.hero.pos, self.hero.settling);
        let (terrain, trap) = (self[here].terrain, self.trap_kind_at(here));
        let same_trap = settling.trap.is_none() || trap.is_none() || trap == settling.trap;
        if settling.on == Some((here, terrain)) && same_trap || settling.in_lava_effects {
            return;
        }
        self.hero.settling =
            Settling { depth: settling.depth + 1, on: Some((here, terrain)), ..settling };
        if terrain != self[self.hero.previous_pos].terrain || self.here() != self.dungeon.previous {
            self.switch_terrain();
        }
        if !self.react_to_liquid(true) {
            self.check_special_room(false);
            if self[self.hero.pos].terrain == Terrain::Sink && self.levitating() {
                self.fall_onto_sink();
            }
            if !self.hero.settling.dismounting {
                self.meet_objects_and_trap(here, pick_up);
            }
            self.warn_of_thin_ice();
            if let Some(lurker) = self.monster_at(self.hero.pos).filter(|_| !self.hero.swallowed) {
                self.disturb_lurker(lurker);
            }
        }
        self.hero.settling.depth -= 1;
        if self.hero.settling.depth == 0 {
            self.hero.settling.on = None;
        }
    }

    fn meet_objects_and_trap(&mut self, pos: Pos, pick_up: bool) {
        let (trap, lift) = (self.trap_kind_at(pos), self[Property::Levitation]);
        // Levitation that is about to end must not let the trap go off twice.
        if trap.is_some()
            && lift.timeout == 1
            && !lift.is_extrinsic()
            && Intrinsic::SPECIAL.contains(lift.intrinsic)
        {
            if !self.one_in(2) {
                self[Property::Levitation].extend(1);
            } else if self.float_down(true, WornMask::empty()) {
                return;
            }
        }
        let pit = trap.is_some_and(TrapKind::is_pit);
        if pick_up && !pit {
            self.autopickup();
        }
        if trap.is_some() && self.hero.settling.trap != trap {
            self.hero.settling.trap = trap;
            let trigger = if self.hero.settling.failing_untrap {
                Trigger::FAILED_UNTRAP
            } else {
                Trigger::empty()
            };
            self.spring_trap(pos, trigger);
            self.hero.settling.trap = None;
        }
        if pick_up && pit {
            self.autopickup();
        }
    }

    fn warn_of_thin_ice(&mut self) {
        if self.warned() && self.is_ice(self.hero.pos) {
            match self.timer_left(TimerKind::IceMelts, self.hero.pos) {
                1..5 => self.say("The ice, is gonna BREAK!"),
                5..10 => self.say("You feel the ice shift beneath you!"),
                10..15 => self.say("The ice seems very soft and slushy."),
                _ => {}
            }
        }
    }

    fn disturb_lurker(&mut self, lurker: MonsterId) {
        (self[lurker].hidden, self[lurker].asleep) = (false, false);
        let ceiling = self.ceiling(self.hero.pos);
        if self[lurker].species.class == MonsterClass::Piercer {
            say!(self, "{} suddenly drops from the {ceiling}!", self.a_monster_cap(lurker));
            if !self[lurker].is_tame() {
                self.be_pierced_by(lurker);
            }
        } else if self[lurker].is_tame() {
            say!(self, "{} jumps near you from the {ceiling}.", self.a_monster_cap(lurker));
        } else if self[lurker].peaceful {
            let unknown = self.blind() && !self.senses(lurker);
            say!(
                self,
                "You surprise {}!",
                if unknown { "something".to_owned() } else { self.a_monster(lurker) }
            );
            self[lurker].peaceful = false;
        } else {
            say!(self, "{} attacks you by surprise!", self.a_monster_cap(lurker));
        }
        self.bring_next_to_hero(lurker, Announce::Never);
    }

    fn be_pierced_by(&mut self, piercer: MonsterId) {
        if let Some(helmet) = self.objects.worn.helmet.filter(|&it| self.is_hard_helmet(it)) {
            return say!(self, "Its blow glances off your {}.", self.armor_noun(helmet));
        }
        let missed = self.hero.armor_class + 3 <= self.rnd(20);
        let name = self.describe_monster(piercer, Article::A, Some("falling"), Naming::CALLED);
        say!(self, "You are {}hit by {name}!", if missed { "almost " } else { "" });
        if !missed {
            let damage = self.d(4, 6);
            self.damage_hero(piercer, self.soften(damage));
        }
    }

    /// Grounds a hero who is inside something solid, and lifts one who has come out of it.
    pub(crate) fn switch_terrain(&mut self) {
        let (here, was) = (self.hero.pos, (self.levitating(), self.flying()));
        let terrain = self[here].terrain;
        if terrain.is_obstructed()
            || self.closed_door(here)
            || matches!(terrain, Terrain::Water | Terrain::LavaWall)
        {
            if self.levitating() {
                self.say("You can't levitate in here.");
            }
            self[Property::Levitation].blocked |= WornMask::OUTSIDE;
            if self.flying() {
                self.say("You can't fly in here.");
            }
            self[Property::Flying].blocked |= WornMask::OUTSIDE;
        } else {
            if self[Property::Levitation].is_blocked() {
                self[Property::Levitation].blocked -= WornMask::OUTSIDE;
                if self.levitating() || self[Property::Levitation].is_blocked() {
                    self.float_up();
                }
            }
            if self[Property::Flying].is_blocked() {
                self[Property::Flying].blocked -= WornMask::OUTSIDE;
                self.settle_levitation_and_flight();
                if self.flying() {
                    self.say("You start flying.");
                }
            }
        }
        if was != (self.levitating(), self.flying()) {
            self.status_changed();
        }
    }

    /// Gets the hero into or out of water or lava, and says whether that moved them.
    #[doc(alias = "pooleffects")]
    pub(crate) fn react_to_liquid(&mut self, just_arrived: bool) -> bool {
        if self.underwater() {
            self.maybe_leave_water();
        }
        let here = self.hero.pos;
        if !self.is_pool_or_lava(here) || self.hero.stuck_to.is_some() || self.hero_airborne() {
            return false;
        }
        if let Some(steed) = self.hero.steed {
            if !self.is_grounded(self[steed].species) {
                return false;
            }
            self.dismount(if self.underwater() { Dismount::Fell } else { Dismount::Generic });
            if just_arrived && !self.on_floorless_level() {
                self.check_special_room(false);
            }
            return !self.on_floorless_level();
        }
        if self.hero.form.hides_on_ceiling() && self.hero.hidden {
            return false;
        }
        if self.is_lava(here) {
            return self.suffer_lava();
        }
        let at_home =
            self.underwater() && (self.can_swim() || self.amphibious() || self.breathless());
        (!self.water_walking() || self.is_water_wall(here))
            && (just_arrived || !at_home)
            && self.drown()
    }

    fn maybe_leave_water(&mut self) {
        let (here, plane) = (self.hero.pos, self.on_level(Landmark::Water));
        if !self.is_pool(here) {
            if plane {
                self.say("You pop into an air bubble.");
                self.terminal.last_message = Some(Topic::BackOnGround);
            } else if self.is_lava(here) {
                say!(self, "You leave the {}...", self.perceived_liquid("water"));
            } else {
                self.back_on_ground(false);
            }
        } else if plane {
            return;
        } else if self.levitating() {
            say!(self, "You pop out of the {} like a cork!", self.perceived_liquid("water"));
        } else if self.flying() {
            say!(self, "You fly out of the {}.", self.perceived_liquid("water"));
        } else if self.water_walking() {
            self.say("You slowly rise above the surface.");
        } else {
            return;
        }
        self.hero.underwater = false;
        if !plane {
            self.redraw_everything();
            self.sight.vision_stale = true;
        }
    }

    #[doc(alias = "dosinkfall")]
    fn fall_onto_sink(&mut self) {
        let lift = self[Property::Levitation];
        let innate = lift.intrinsic.intersects(Intrinsic::OUTSIDE | Intrinsic::FORM);
        let falls = !innate && !self[Property::Flying].has_source();
        if falls {
            self[Property::Levitation] = Default::default();
            self.crash_onto_sink();
            self[Property::Levitation] = lift;
        } else {
            self.say(if innate {
                "You wobble unsteadily for a moment."
            } else {
                "You gain control of your flight."
            });
        }
        let boots = |game: &Self| {
            game.objects.worn.boots.filter(|&it| game[it].kind == ObjectKind::LevitationBoots)
        };
        if falls || boots(self).is_some() {
            self.stop_dressing(boots(self));
        }
        // One turn is left meanwhile, so that taking things off does not float the hero down.
        let lift = &mut self[Property::Levitation];
        lift.extrinsic -= WornMask::INVOKED_ARTIFACT;
        lift.intrinsic -= Intrinsic::SPECIAL;
        lift.timeout = 1;
        for ring in
            [self.objects.worn.left_ring, self.objects.worn.right_ring].into_iter().flatten()
        {
            if self[ring].kind == ObjectKind::RingOfLevitation {
                self.take_off_ring(ring);
                self.tell_of_removal(ring);
            }
        }
        if let Some(boots) = boots(self) {
            self.finish_doffing(ArmorSlot::Boots);
            self.tell_of_removal(boots);
        }
        self[Property::Levitation].timeout = 0;
        self.settle_levitation_and_flight();
    }

    fn crash_onto_sink(&mut self) {
        self.say("You crash to the floor!");
        let damage = self.rn1(8, 25 - self.attribute(Attribute::Constitution));
        self.lose_hp(self.soften(damage), Killer::plain("fell onto a sink"));
        self.abuse(Attribute::Dexterity);
        self.touch_wielded_corpse("Falling, you");
        for object in self.objects_at(self.hero.pos) {
            if self[object].kind.is_weapon_or_weapon_tool() {
                say!(self, "You fell on {}.", self.full_name(object));
                let damage = self.rnd(3);
                self.lose_hp(self.soften(damage), Killer::plain("fell onto a sink"));
                self.abuse(Attribute::Constitution);
            }
        }
    }

    #[doc(alias = "invocation_message")]
    pub(crate) fn feel_vibrating_square(&mut self) {
        if !self.is_invocation_square(self.hero.pos) || self.on_stairs(self.hero.pos) {
            return;
        }
        self.interrupt();
        let place = match self.hero.steed {
            Some(steed) => format!("beneath {}", self.your_monster(steed)),
            None if self.hero_airborne() => "beneath you".to_owned(),
            None => format!("under your {}", plural(self.body_part(BodyPart::Foot))),
        };
        self.feel(&format!("a strange vibration {place}."));
        let candelabrum = self.carrying(ObjectKind::CandelabrumOfInvocation);
        if let Some(candelabrum) =
            candelabrum.filter(|&it| self[it].enchantment == 7 && self[it].lit)
        {
            let sign = if self.blind() { "throbs palpably" } else { "glows with a strange light" };
            say!(self, "{} {sign}!", self.the_object_cap(candelabrum));
        }
    }

    #[doc(alias = "move_update")]
    pub(crate) fn update_occupied_rooms(&mut self, leaving_level: bool) {
        let now = if leaving_level { Vec::new() } else { self.rooms_at(self.hero.pos) };
        let shops: Vec<_> = now.iter().copied().filter(|&room| self[room].kind.is_shop()).collect();
        let except = |rooms: &[RoomId], others: &[RoomId]| -> Vec<RoomId> {
            rooms.iter().copied().filter(|room| !others.contains(room)).collect()
        };
        let rooms = &mut *self.hero.rooms;
        rooms.entered = except(&now, &rooms.now);
        rooms.shops_entered = except(&shops, &rooms.shops);
        rooms.shops_left = except(&rooms.shops, &shops);
        rooms.before = std::mem::replace(&mut rooms.now, now);
        rooms.shops_before = std::mem::replace(&mut rooms.shops, shops);
    }

    pub(crate) fn check_special_room(&mut self, leaving_level: bool) {
        self.update_occupied_rooms(leaving_level);
        let rooms = self.hero.rooms.clone();
        if !rooms.shops_before.is_empty() {
            self.leave_shop(&rooms.shops_left, leaving_level);
        }
        if self.in_mines() && self.in_town(self.hero.pos) {
            self.achieve(Achievement::MineTown);
        }
        if !rooms.shops_entered.is_empty() {
            self.enter_shop(&rooms.shops_entered);
        }
        for &room in &rooms.entered {
            let kind = self[room].kind;
            if kind == RoomKind::Temple {
                self.enter_temple(room);
            }
            if kind == RoomKind::Temple || kind.is_shop() {
                self.note_room_entered(room);
            } else if let Some(greeting) = self.room_greeting(room) {
                self.say(&greeting);
                if !greeting.is_empty() {
                    self.note_room_entered(room);
                }
                self.make_room_ordinary(room);
            }
        }
    }

    /// What is said on first entering a room, if it is special only until then.
    fn room_greeting(&self, room: RoomId) -> Option<String> {
        use Species::{Captain, Lieutenant, Sergeant, Soldier};
        let has_throne = || {
            self[room]
                .area
                .by_row()
                .any(|it| self[it].terrain == Terrain::Throne && self.inside_room(room, it))
        };
        let greeting = match self[room].kind {
            RoomKind::Zoo => "Welcome to David's treasure zoo!",
            RoomKind::Swamp if self.blind() => "It feels rather humid down here.",
            RoomKind::Swamp => "It looks rather muddy down here.",
            RoomKind::Court if has_throne() => "You enter an opulent throne room!",
            RoomKind::Court => "You enter an opulent room!",
            RoomKind::LeprechaunHall => "You enter a leprechaun hall!",
            RoomKind::Morgue if self.is_midnight() => {
                &format!("{0} away!  {0} away!", self.hero_locomotion("Run"))
            }
            RoomKind::Morgue => "You have an uncanny feeling...",
            RoomKind::Beehive => "You enter a giant beehive!",
            RoomKind::CockatriceNest => "You enter a disgusting nest!",
            RoomKind::Anthole => "You enter an anthole!",
            RoomKind::Barracks => {
                match self.monster_in_room(room, &[Soldier, Sergeant, Lieutenant, Captain]) {
                    Some(_) => "You enter a military barracks!",
                    None => "You enter an abandoned barracks.",
                }
            }
            RoomKind::Delphi => match self.monster_in_room(room, &[Species::Oracle]) {
                Some(oracle) if self[oracle].peaceful => &format!(
                    "\"{}, {}, welcome to Delphi!\"",
                    self.role().hello(None),
                    *self.hero.name
                ),
                Some(_) => &format!("\"You're in Delphi, {}.\"", *self.hero.name),
                None => "",
            },
            _ => return None,
        };
        Some(greeting.to_owned())
    }

    fn make_room_ordinary(&mut self, room: RoomId) {
        let kind = std::mem::take(&mut self[room].kind);
        let more = self.all_rooms().any(|other| self[other].kind == kind);
        let flags = &mut self.level.flags;
        match kind {
            RoomKind::Court => flags.has_court &= more,
            RoomKind::Swamp => flags.has_swamp &= more,
            RoomKind::Morgue => flags.has_morgue &= more,
            RoomKind::Zoo => flags.has_zoo &= more,
            RoomKind::Barracks => flags.has_barracks &= more,
            RoomKind::Beehive => flags.has_beehive &= more,
            _ => {}
        }
        if matches!(kind, RoomKind::Court | RoomKind::Swamp | RoomKind::Morgue | RoomKind::Zoo) {
            self.for_each_monster(|game, monster| {
                // The original compares an index with a mark, so it is another room that wakes.
                if game[game[monster].pos].room.number() == room.index()
                    && !game.stealthy()
                    && game.one_in(3)
                {
                    game.announce_waking(monster, false);
                    game[monster].asleep = false;
                }
            });
        }
    }

    /// Drops what depended on a square being ice, after it has changed from `old`.
    #[doc(alias = "spot_checks")]
    pub(crate) fn check_changed_square(&mut self, pos: Pos, old: Terrain) {
        let thawed = self[pos].terrain != old || !self.is_ice(pos);
        if matches!(old, Terrain::Ice | Terrain::DrawbridgeUp) && thawed {
            self.stop_timer(TimerKind::IceMelts, pos);
            self.update_chill_at(pos, false);
        }
    }
}
