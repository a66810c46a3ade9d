//! Teleporting the hero within a level.

use crate::map::{outermost_ring, ring};
use crate::prelude::*;

flags! {
    /// How the hero is put on another square.
    #[doc(alias = "teleds_flags")]
    pub(crate) struct Transfer: u8 {
        /// A ball and chain may be dragged along instead of lifted.
        #[doc(alias = "TELEDS_ALLOW_DRAG")]
        const DRAG = 1;
        #[doc(alias = "TELEDS_TELEPORT")]
        const TELEPORT = 2;
    }
}

pub(super) const SHUDDER: &str = "You shudder for a moment.";

impl State {
    /// Demon lords keep everyone but their peers from teleporting.
    #[doc(alias = "noteleport_level")]
    pub(crate) fn is_barred_from_teleport(&self, actor: impl Into<Actor>) -> bool {
        let is_lord = |species: Species| species.is_demon_lord() || species.is_demon_prince();
        self.level.flags.no_teleport
            || self.in_hell()
                && !is_lord(self.species_of(actor))
                && self
                    .living_monsters()
                    .any(|monster| !self[monster].is_off_map() && is_lord(self[monster].species))
    }

    /// Nothing teleports into or out of the part of a level that arrivals are kept from.
    #[doc(alias = "tele_jump_ok")]
    pub(super) fn can_jump_between(&self, from: Pos, to: Pos) -> bool {
        let walled_off = [self.level.arrivals.falling.1, self.level.arrivals.rising.1];
        walled_off.into_iter().flatten().all(|area| area.contains(from) == area.contains(to))
    }
}

impl Game<'_> {
    #[doc(alias = "teleok")]
    pub(crate) fn can_teleport_to(&mut self, pos: Pos, onto_traps: bool) -> bool {
        let is_harmless = |kind: TrapKind| {
            kind == TrapKind::VibratingSquare
                || kind.is_pit_or_hole() && (self.levitating() || self.flying())
        };
        let possible = (onto_traps || self.trap_kind_at(pos).is_none_or(is_harmless))
            && self.suits(pos, Occupant::Hero, Siting::empty())
            && self.can_jump_between(self.hero.pos, pos);
        if possible {
            self.note_clouds_around_hero(pos);
        }
        possible
    }

    #[doc(alias = "teleds")]
    pub(crate) fn transfer_hero(&mut self, to: Pos, how: Transfer) {
        let in_vault = self.hero.rooms.now.iter().any(|&room| self[room].kind == RoomKind::Vault);
        let guard = if in_vault { self.find_guard() } else { None };
        if self.hero.trap_kind == Some(Trapped::BuriedBall) {
            self.unearth_ball_as_punishment();
        }
        let from = self.hero.pos;
        let fettered = self.loosen_hero_for_transfer(to, how);
        self.put_hero_at(to);
        self.fill_pit(from);
        if fettered && self.objects.worn.chain.is_some_and(|chain| self[chain].place == Place::Free)
        {
            self.place_ball_and_chain();
        }
        self.note_clouds_around_hero(to);
        self.redraw(from);
        self.redraw_monsters();
        self.sight.vision_stale = true;
        self.interrupt();
        self.without_notices(|game| game.arrive_by_transfer(from, how, guard));
        self.notice_monsters();
    }

    fn arrive_by_transfer(&mut self, from: Pos, how: Transfer, guard: Option<MonsterId>) {
        let to = self.hero.pos;
        self.update_vision();
        if how.contains(Transfer::TELEPORT) && self.options.verbose {
            say!(
                self,
                "You materialize in {} location!",
                if to == from { "the same" } else { "a different" }
            );
        }
        if self[to].terrain != self[from].terrain {
            self.switch_terrain();
        }
        if let Some(guard) = guard.filter(|_| self.room_of_kind_at(to, RoomKind::Vault).is_none()) {
            let rooms = std::mem::take(&mut self.hero.rooms.now);
            self.hero_left_vault(guard);
            self.hero.rooms.now = rooms;
        }
        self.arrive_on_square(true);
        self.feel_vibrating_square();
    }

    /// Frees the hero from traps and monsters, and drags or lifts the ball. Says whether there is a
    /// ball and chain to see to afterwards.
    fn loosen_hero_for_transfer(&mut self, to: Pos, how: Transfer) -> bool {
        let ball = self.objects.worn.ball.filter(|&ball| self[ball].place != Place::Free);
        let drags = ball.is_some()
            && how.contains(Transfer::DRAG)
            && self.encumbrance() <= Encumbrance::Burdened
            && self.next_to_hero(to);
        let in_reach =
            ball.is_some_and(|ball| !self[ball].is_carried() && to.steps_to(self[ball].pos) <= 2);
        if ball.is_some() && !in_reach && !drags {
            self.lift_ball_and_chain();
        }
        self.release_from_trap(false);
        let was_swallowed = self.hero.swallowed;
        self.set_stuck(None);
        self.hero.previous_pos = self.hero.pos;
        if !self.hide_under(Actor::Hero) && self.hero.form.class == MonsterClass::Mimic {
            self.hero.disguise = None;
        }
        if was_swallowed {
            self.redraw_everything();
            return self.punished();
        } else if in_reach || drags {
            match self.drag_ball(to, drags) {
                Some(drag) => self.set_down_fetters(drag),
                None if self
                    .objects
                    .worn
                    .ball
                    .is_some_and(|ball| self[ball].place != Place::Free) =>
                {
                    self.lift_ball_and_chain()
                }
                None => return false,
            }
        }
        ball.is_some()
    }

    /// Tries random squares, then the nearest ones, and a square with a trap last of all.
    #[doc(alias = "safe_teleds")]
    pub(crate) fn teleport_hero_safely(&mut self, how: Transfer) -> bool {
        let random = (0..40).find_map(|_| {
            Some(self.random_map_square()).filter(|&pos| self.can_teleport_to(pos, false))
        });
        random
            .or_else(|| self.nearest_teleport_spot())
            .map(|pos| self.transfer_hero(pos, how))
            .is_some()
    }

    pub(super) fn random_map_square(&mut self) -> Pos {
        Pos::new(self.rnd(Pos::COLUMNS - 1), self.rn2(Pos::ROWS))
    }

    fn nearest_teleport_spot(&mut self) -> Option<Pos> {
        let (centre, mut squares) = (self.hero.pos, Vec::new());
        for radius in (1..=outermost_ring(centre)).step_by(2) {
            let start = squares.len();
            let pair = ring(centre, radius).chain(ring(centre, radius + 1));
            squares.extend(pair.filter(|&pos| {
                self.monster_at(pos).is_none()
                    && (self.phasing() || self[pos].terrain.passes_rays())
            }));
            self.scramble(&mut squares[start..]);
        }
        let mut trapped = None;
        for pos in squares {
            if self.can_teleport_to(pos, false) {
                return Some(pos);
            } else if trapped.is_none()
                && self.trap_at(pos).is_some()
                && self.can_teleport_to(pos, true)
            {
                trapped = Some(pos);
            }
        }
        trapped
    }

    pub(super) fn spot_in_vault(&mut self) -> Option<Pos> {
        self.find_room(|kind| kind == RoomKind::Vault)
            .and_then(|vault| self.random_clear_spot(vault).ok())
    }

    #[doc(alias = "vault_tele")]
    fn teleport_hero_to_vault(&mut self) {
        match self.spot_in_vault().filter(|&pos| self.can_teleport_to(pos, false)) {
            Some(pos) => self.transfer_hero(pos, Transfer::TELEPORT),
            None => self.teleport_hero(),
        }
    }

    #[doc(alias = "tele_to_rnd_pet")]
    pub(crate) fn teleport_hero_to_pet(&mut self) {
        let pets: Vec<MonsterId> = self
            .living_monsters()
            .filter(|&it| self[it].is_tame() && !self[it].is_off_map())
            .collect();
        let chosen = (1..).zip(pets).filter(|&(count, _)| self.one_in(count)).last();
        if let Some(pet) =
            chosen.map(|(_, pet)| self[pet].pos).filter(|&pet| !self.next_to_hero(pet))
        {
            let pos = pet.offset(self.rn2(3) - 1, self.rn2(3) - 1);
            if self.can_teleport_to(pos, false) {
                self.transfer_hero(pos, Transfer::TELEPORT);
            }
        }
    }

    #[doc(alias = "tele")]
    pub(crate) fn teleport_hero(&mut self) {
        self.teleport_hero_by(None);
    }

    #[doc(alias = "scrolltele")]
    pub(crate) fn teleport_hero_by(&mut self, scroll: Option<ObjectId>) {
        let learn =
            |game: &mut Self| scroll.into_iter().for_each(|scroll| game.learn_scroll(scroll));
        if self.is_barred_from_teleport(Actor::Hero) && !self.debug_mode() {
            self.say("A mysterious force prevents you from teleporting!");
            return learn(self);
        }
        if !self.blinded() {
            self.set_blindness(0, Feedback::Quiet);
        }
        if (self.hero.has.amulet || self.on_wizard_tower_level()) && self.one_in(3) {
            self.feel("disoriented for a moment.");
            if !self.debug_mode() || !self.ask_yes_no("Override?") {
                return;
            }
        }
        let controlled = (self.teleport_control()
            || scroll.is_some_and(|scroll| self[scroll].blessed))
            && !self.stunned()
            || self.debug_mode();
        if controlled && self.unconscious() {
            self.say("Being unconscious, you cannot control your teleport.");
        } else if controlled {
            let steed = self
                .hero
                .steed
                .map(|steed| format!(" and {}", self.name(steed)))
                .unwrap_or_default();
            say!(self, "Where do you{steed} want to be teleported?");
            learn(self);
            let start = self.command.last_destination.unwrap_or(self.hero.pos);
            let Some(pos) = self.choose_position(start, "the desired position") else { return };
            if self.can_teleport_to(pos, false) {
                self.transfer_hero(pos, Transfer::TELEPORT);
                let arrived = self.hero.pos;
                self.command.last_destination.take_if(|destination| *destination == arrived);
                return;
            }
            self.say("Sorry...");
        }
        learn(self);
        self.teleport_hero_safely(Transfer::TELEPORT);
    }

    /// In debug mode the menu prefix offers to try each way of teleporting.
    #[doc(alias = "dotelecmd")]
    pub(crate) fn teleport_command(&mut self) -> CommandResult {
        if !self.debug_mode() || !self.command.menu_requested {
            return CommandResult::time_if(self.teleport_at_will(self.debug_mode()));
        }
        let mut menu = Menu::titled("Which way do you want to teleport?");
        for (letter, way) in [
            ('n', "normal ^T on demand; no spell, obey restrictions"),
            ('s', "via spellcast; no intrinsic teleport"),
            ('t', "try ^T without having it; no spell"),
            ('w', "debug mode; ignore restrictions"),
        ] {
            menu.entry(letter, way).letter(letter).selected(letter == 'w');
        }
        let Some(picked) = self.select(menu, Pick::One) else { return CommandResult::Free };
        let way = picked.iter().map(|picked| picked.value).find(|&way| way != 'w').unwrap_or('w');
        let ability = self[Property::Teleport];
        match way {
            'n' => self[Property::Teleport].intrinsic |= Intrinsic::SPECIAL,
            's' | 't' => self[Property::Teleport] = Default::default(),
            _ => return CommandResult::time_if(self.teleport_at_will(true)),
        }
        let took_time = self.with_teleport_spell(way == 's', |game| game.teleport_at_will(false));
        self[Property::Teleport] = ability;
        CommandResult::time_if(took_time)
    }

    #[doc(alias = "dotele")]
    pub(crate) fn teleport_at_will(&mut self, for_free: bool) -> bool {
        let pos = self.hero.pos;
        let trap = self.seen_trap_at(pos);
        if trap.is_some_and(|trap| trap.kind == TrapKind::LevelTeleport)
            && self.ask_yes_no("There is a level teleporter here. Trigger it?")
        {
            self.spring_level_teleporter(pos, Trigger::FORCED);
            return true;
        }
        let teleporter = trap
            .filter(|&trap| trap.kind == TrapKind::Teleport && self.steps_onto_teleporter(trap));
        if teleporter.is_none()
            && !for_free
            && let Some(took_time) = self.spend_effort_on_teleport()
        {
            return took_time;
        }
        if !self.leashes_follow() {
            self.say(SHUDDER);
            return false;
        }
        match teleporter {
            Some(Trap { once: true, .. }) => self.teleport_hero_to_vault(),
            Some(Trap { launch: Some(to), .. }) => self.transfer_hero(to, Transfer::TELEPORT),
            _ => {
                self.command.last_destination = None;
                self.teleport_hero();
            }
        }
        self.leashes_follow();
        if teleporter.is_none() {
            self.use_nutrition(100);
        }
        true
    }

    fn steps_onto_teleporter(&mut self, trap: Trap) -> bool {
        if trap.once {
            self.say("This is a vault teleport, usable once only.");
            if !self.ask_yes_no("Jump in?") {
                return false;
            }
            self.delete_trap(trap.pos);
            self.redraw(trap.pos);
        }
        say!(self, "You {} onto the teleportation trap.", self.hero_locomotion("jump"));
        true
    }

    /// Gives `None` if the teleport is to go ahead, and otherwise whether the attempt took time.
    fn spend_effort_on_teleport(&mut self) -> Option<bool> {
        const SPELL: ObjectKind = ObjectKind::SpellbookOfTeleportAway;
        let mastered_at = if self.role() == Role::Wizard { 8 } else { 12 };
        let by_spell =
            !self.teleportitis() || self.hero.level < mastered_at && !self.hero.form.teleports();
        let (purpose, energy) = (
            if by_spell { "for a teleport spell" } else { "to teleport" },
            5 * SPELL.data().spell_level,
        );
        let refusal = if by_spell && (self.confused() || !self.remembers_spell(SPELL)) {
            match self.teleportitis() {
                true => "are not able to teleport at will".to_owned(),
                false if self.has_learned_spell(SPELL) => "can't cast that spell".to_owned(),
                false => "don't know that spell".to_owned(),
            }
        } else if self.hero.nutrition <= 10 {
            format!("are too weak from hunger {purpose}")
        } else if self.attribute(Attribute::Strength) < 4 {
            format!("lack the strength {purpose}")
        } else if energy > self.hero.energy {
            format!("lack the energy {purpose}")
        } else if self.too_burdened_for("Your concentration falters from carrying so much.") {
            return Some(true);
        } else if by_spell {
            self.exercise(Attribute::Wisdom);
            return Some(self.cast_spell(SPELL, Casting::AtSelf).took_time());
        } else {
            self.hero.energy -= energy;
            self.status_changed();
            return None;
        };
        say!(self, "You {refusal}.");
        Some(false)
    }

    #[doc(alias = "domagicportal")]
    pub(super) fn enter_portal(&mut self, portal: Trap) {
        if self.trapped_in(Trapped::BuriedBall) {
            self.unearth_ball_as_punishment();
        }
        if !self.leashes_follow() {
            return self.say(SHUDDER);
        } else if self.is_between_levels() {
            return;
        }
        self.say("You activated a magic portal!");
        if self.in_endgame() && !self.hero.has.amulet {
            return self.feel("dizzy for a moment, but nothing happens...");
        }
        let to = portal.destination.unwrap_or(LevelId::OUTSIDE);
        if self.in_branch(Branch::Tutorial) && to.branch != Branch::Tutorial {
            return self.schedule_departure(
                to,
                Passage::Stairs,
                Some("Resuming regular play."),
                None,
            );
        }
        let message = if self.stunned() { "You feel dizzier." } else { "You feel slightly dizzy." };
        self.set_stun(self[Property::Stunned].timeout + 3, Feedback::Quiet);
        self.schedule_departure(to, Passage::Portal, Some(message), None);
    }

    /// A teleporter that the hero is sent to by another does not go off.
    #[doc(alias = "tele_trap")]
    pub(super) fn spring_teleporter(&mut self, trap: Trap) {
        if std::mem::replace(&mut self.dungeon.in_teleporter, true) {
            return;
        }
        if self.in_endgame() || self.magic_resistant() {
            if self.magic_resistant() {
                self.show_shield(self.hero.pos);
            }
            self.feel("a wrenching sensation.");
        } else if !self.leashes_follow() {
            self.say(SHUDDER);
        } else if trap.once {
            self.delete_trap(trap.pos);
            self.redraw(self.hero.pos);
            self.teleport_hero_to_vault();
        } else if let Some(to) = trap.fixed_destination() {
            self.teleport_hero_displacing(to);
        } else {
            self.teleport_hero();
        }
        self.dungeon.in_teleporter = false;
    }

    fn teleport_hero_displacing(&mut self, to: Pos) {
        self.leave_track();
        if let Some(monster) = self.monster_at(to) {
            let Some(aside) = self.spot_near(self[monster].pos, self[monster].species) else {
                return self.say(SHUDDER);
            };
            self.relocate_to(monster, aside);
        }
        self.transfer_hero(to, Transfer::TELEPORT);
    }

    #[doc(alias = "level_tele_trap")]
    pub(super) fn spring_level_teleporter(&mut self, pos: Pos, trigger: Trigger) {
        let intended = trigger.intersects(Trigger::SITTING | Trigger::FORCED);
        let verb = if intended {
            "trigger".to_owned()
        } else {
            format!("{} onto", self.hero_locomotion("step"))
        };
        say!(self, "You {verb} a level teleport trap!");
        let resists = self.magic_resistant() && !intended;
        if resists {
            self.show_shield(self.hero.pos);
        }
        if resists || self.in_endgame() {
            return self.feel("a wrenching sensation.");
        }
        self.delete_trap(pos);
        self.redraw(self.hero.pos);
        self.level_teleport();
        if self.hallucinating() || self.teleport_control() {
            say!(
                self,
                "You briefly feel {}.",
                if self.hallucinating() { "oriented" } else { "centered" }
            );
        } else {
            self.feel(if self.confused() { "even more disoriented." } else { "disoriented." });
        }
        if !self.teleport_control() {
            self.set_confusion(self[Property::Confusion].timeout + 3, Feedback::Quiet);
        }
    }
}
