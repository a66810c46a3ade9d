//! What happens when the hero comes to a level.

use super::{Passage, Trip};
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "u_on_newpos")]
    pub(crate) fn put_hero_at(&mut self, pos: Pos) {
        (self.hero.pos, self.hero.hidden) = (pos, false);
        self.scroll_map_to(pos);
        if let Some(steed) = self.hero.steed {
            self[steed].pos = pos;
        }
        if self.is_between_levels() {
            self.hero.previous_pos = pos;
        } else if !self.blind() && !self.hallucinating() && !self.hero.swallowed {
            self.see_nearby_objects();
        }
        self.sense_buried_objects();
    }

    #[doc(alias = "earth_sense")]
    fn sense_buried_objects(&mut self) {
        let pos = self.hero.pos;
        if self.race() == Race::Dwarf
            && !(self.hero.steed.is_some()
                || self.flying()
                || self.levitating()
                || self.polymorphed())
            && matches!(self[pos].terrain, Terrain::Corridor | Terrain::Floor)
            && self.level.objects.buried.iter().any(|&object| self[object].pos == pos)
        {
            say!(
                self,
                "You sense something below your {}.",
                plural(self.body_part(BodyPart::Foot))
            );
        }
    }

    /// Puts the hero on the stairs by which someone `heading` that way arrives.
    #[doc(alias = "u_on_upstairs", alias = "u_on_dnstairs", alias = "u_on_sstairs")]
    pub(crate) fn put_hero_on_stairs(&mut self, heading: Vertical, from_other_branch: bool) {
        let usual = self.stairway_leading(heading.opposite()).filter(|_| !from_other_branch);
        match usual.or_else(|| self.branch_stairway_for(heading)) {
            Some(stairs) => self.put_hero_at(stairs.pos),
            None => self.put_hero_anywhere(heading, false),
        }
    }

    pub(super) fn place_arriving_hero(&mut self, trip: &Trip) {
        match trip.passage {
            Passage::Portal | Passage::LastPortal if !self.in_endgame() => {
                match self
                    .level
                    .traps
                    .iter()
                    .find(|trap| trap.kind == TrapKind::MagicPortal)
                    .map(|portal| portal.pos)
                {
                    Some(portal) => {
                        self.see_trap(portal);
                        self.put_hero_at(portal);
                    }
                    None => self.put_hero_anywhere(Vertical::Down, false),
                }
            }
            Passage::Stairs | Passage::Ladder if !self.in_endgame() => self.come_by_stairs(trip),
            passage => {
                self.put_hero_anywhere(trip.heading, trip.from_wizard_tower);
                if passage == Passage::Fall {
                    if self.objects.worn.ball.is_some_and(|ball| !self.is_welded(ball)) {
                        self.ball_falls_after_hero();
                    }
                    self.touch_wielded_corpse("Falling, you");
                }
            }
        }
    }

    pub(super) fn mark_traversed(&mut self, pos: Pos) {
        self.level
            .stairs
            .iter_mut()
            .filter(|stairs| stairs.pos == pos)
            .take(1)
            .for_each(|stairs| stairs.traversed = true);
    }

    fn come_by_stairs(&mut self, trip: &Trip) {
        let is_ladder = trip.passage == Passage::Ladder;
        match self.find_stairway(|stairs| stairs.to == trip.from && stairs.is_ladder == is_ladder) {
            Some(stairs) => {
                self.put_hero_at(stairs.pos);
                self.mark_traversed(stairs.pos);
            }
            None => self.put_hero_on_stairs(trip.heading, trip.changes_branch()),
        }
        let along = if self.flying() && is_ladder { " along" } else { "" };
        let way = if is_ladder { "ladder" } else { "stairs" };
        if trip.heading.is_up() {
            let strains = self.punished() && !self.levitating();
            if self.options.verbose || strains {
                let you = if strains { "With great effort, you" } else { "You" };
                say!(self, "{you} {} up{along} the {way}.", self.hero_locomotion("climb"));
            }
        } else if self.hero.vertical == 0 {
            // The hero did not take the stairs, but was only put on them.
        } else if !self.flying()
            && (self.encumbrance() > Encumbrance::Unencumbered
                || self.punished()
                || self.fumbling())
        {
            say!(self, "You fall down the {way}.");
            self.tumble_down(if is_ladder {
                "falling off a ladder"
            } else {
                "tumbling down a flight of stairs"
            });
        } else if self.options.verbose {
            let verb = if self.flying() {
                "fly down"
            } else if is_ladder {
                "climb down"
            } else {
                "descend"
            };
            say!(self, "You {verb}{along} the {way}.");
        }
    }

    fn tumble_down(&mut self, cause: &str) {
        if let Some(ball) = self.objects.worn.ball {
            self.ball_drags_hero_down();
            if !self.is_welded(ball) {
                self.release_ball(false);
            }
        }
        if self.hero.steed.is_some() {
            self.dismount(Dismount::Fell);
        } else {
            let damage = self.rnd(3);
            self.lose_hp(self.soften(damage), Killer::by(cause));
        }
        self.touch_wielded_corpse("Falling, you");
    }

    /// Moves either the hero or a monster that is on the same square.
    #[doc(alias = "u_collide_m")]
    pub(crate) fn make_room_for_hero(&mut self) {
        let Some(monster) = self.monster_at(self.hero.pos) else { return };
        let aside =
            if self.one_in(2) { self.spot_near(self.hero.pos, self.hero.form) } else { None };
        match aside.filter(|&pos| self.next_to_hero(pos)) {
            Some(pos) => self.put_hero_at(pos),
            None => self.bring_next_to_hero(monster, Announce::Never),
        }
        if let Some(monster) = self.monster_at(self.hero.pos) {
            if self.debug_mode() {
                self.say("(monster in hero's way)");
            }
            if !self.relocate(monster, Announce::Never) || self.monster_at(self.hero.pos).is_some()
            {
                self.send_to_limbo(monster);
            }
        }
    }

    pub(super) fn settle_in(&mut self, trip: &Trip, is_new: bool) {
        if self.punished() {
            self.place_ball_and_chain();
        }
        self.deliver_objects(true);
        self.bring_in_monsters();
        self.kill_genocided_monsters();
        self.run_timers();
        self.make_room_for_hero();
        self.stir_level();
        self.reset_vision();
        let notices_held = std::mem::replace(&mut self.sight.notices_held, true);
        self.redraw_everything();
        self.sight.flush_delayed = false;
        self.flush_screen();
        self.announce_arrival_early();
        self.deliver_greeting();
        self.note_arrival_in_hell(trip);
        self.note_arrival_in_branch(trip, is_new);
        self.note_change_of_climate(trip);
        if is_new {
            let deed = format!("entered {}", self.level_and_branch_name(self.here()));
            let is_plane = self.in_endgame() && !self.on_level(Landmark::Astral);
            self.chronicle(if is_plane { Deed::ACHIEVEMENT } else { Deed::DEBUG }, &deed);
            if self.role() == Role::Tourist {
                self.gain_experience(self.level_difficulty(), 0);
                self.check_new_level();
            }
        }
        self.dungeon.previous = self.here();
        self.checkpoint_level();
        self.sight.notices_held = notices_held;
        self.notice_monsters();
        self.recall_annotation();
        self.check_special_room(false);
        self.deliver_objects(false);
        let pos = self.hero.pos;
        self.note_clouds_around_hero(pos);
        if !is_new {
            self.repair_shops();
        }
    }

    /// Says that the hero has materialized before anything else can be said of the new level.
    #[doc(alias = "maybe_lvltport_feedback")]
    pub(crate) fn announce_arrival_early(&mut self) {
        if let Some(message) =
            self.dungeon.arrival_message.take_if(|message| message.starts_with("You materialize"))
        {
            self.say(&message);
        }
    }

    #[doc(alias = "deliver_splev_message")]
    pub(crate) fn deliver_greeting(&mut self) {
        for line in std::mem::take(&mut self.dungeon.workshop.greeting) {
            say!(self, "{}", self.fill_in_quest_line(&line));
        }
    }

    fn note_arrival_in_hell(&mut self, trip: &Trip) {
        if !self.in_hell() {
            return;
        }
        let in_valley = self.on_level(Landmark::Valley);
        if trip.changes_branch() {
            if in_valley {
                self.say("You arrive at the Valley of the Dead...");
                self.say("The odor of burnt flesh and decay pervades the air.");
                self.hear("groans and moans everywhere.");
            }
            self.achieve(Achievement::Gehennom);
        }
        self.hero.milestones.entered_gehennom |= !in_valley;
    }

    fn note_arrival_in_branch(&mut self, trip: &Trip, is_new: bool) {
        match trip.to.branch {
            Branch::Planes => self.arrive_on_plane(trip, is_new),
            Branch::Quest => self.arrive_on_quest_level(),
            Branch::Ludios if is_new || self.vitals(Species::Croesus).died == 0 => {
                self.say("You have penetrated a high security area!");
                self.say("An alarm sounds!");
                self.all_monsters().into_iter().for_each(|monster| self[monster].asleep = false);
            }
            Branch::Mines if trip.changes_branch() => self.achieve(Achievement::Mines),
            Branch::Sokoban if trip.changes_branch() => self.achieve(Achievement::Sokoban),
            Branch::Doom => {
                if is_new && self.on_level(Landmark::Rogue) {
                    self.say("You enter what seems to be an older, more primitive world.");
                } else if is_new && self.on_level(Landmark::BigRoom) {
                    self.achieve(Achievement::BigRoom);
                }
                if trip.from.branch != Branch::Quest && self.at_entrance_to(Branch::Quest) {
                    self.hear_call_to_quest();
                }
            }
            _ => {}
        }
    }

    #[doc(alias = "final_level")]
    fn arrive_on_plane(&mut self, trip: &Trip, is_new: bool) {
        if trip.changes_branch() {
            self.achieve(Achievement::Endgame);
        }
        if is_new && self.on_level(Landmark::Astral) {
            self.for_each_monster(|game, monster| game.reset_hostility(monster));
            let count = self.rn1(4, 3);
            self.make_rival_adventurers(count);
            self.gain_guardian_angel();
            self.achieve(Achievement::Astral);
        } else if trip.changes_branch() && self.hero.has.amulet {
            self.resurrect_wizard();
        }
    }

    fn hear_call_to_quest(&mut self) {
        let milestones = &self.hero.milestones;
        if milestones.quest_completed || self.monsters.quest.leader_is_dead {
            return;
        }
        let was_called = std::mem::replace(&mut self.hero.milestones.quest_called, true);
        self.common_page(match self.role() {
            _ if !was_called => "quest_portal",
            Role::Rogue => "quest_portal_demand",
            _ => "quest_portal_again",
        });
    }

    #[doc(alias = "temperature_change_msg", alias = "hellish_smoke_mesg")]
    fn note_change_of_climate(&mut self, trip: &Trip) {
        match (trip.climate_left, self.level.flags.climate) {
            (left, found) if left == found => {}
            (_, Climate::Cold) => self.say("It is cold here."),
            (_, Climate::Hot) => {
                self.say("It is hot here.");
                if self.in_hell() {
                    say!(
                        self,
                        "You {} smoke...",
                        if self.hero.form.can_smell() { "smell" } else { "sense" }
                    );
                }
            }
            (Climate::Hot, _) if trip.from.branch == Branch::Gehennom => {
                self.say("The heat and smoke are gone.")
            }
            (Climate::Hot, _) => self.say("The heat is gone."),
            _ => self.say("You are out of the cold."),
        }
    }
}

impl State {
    #[doc(alias = "describe_level")]
    pub(crate) fn level_and_branch_name(&self, level: LevelId) -> String {
        let branch = level.branch.name().replacen("The ", "the ", 1);
        match level.branch {
            Branch::Ludios => branch,
            Branch::Planes => Self::plane_name(self.depth_of(level)).to_owned(),
            Branch::Quest => format!("Home {}, {branch}", level.number),
            _ => format!("level {}, {branch}", self.depth_of(level)),
        }
    }
}
