//! Being held by a trap, climbing out of a pit, and leaving or regaining the ground.

use crate::prelude::*;

impl Game<'_> {
    /// Holds the hero for some turns of struggling; for none, lets go.
    #[doc(alias = "set_utrap")]
    pub(crate) fn hold_hero(&mut self, kind: Trapped, turns: i32) {
        if self.hero_trapped() != (turns != 0) {
            self.status_changed();
        }
        self.hero.trap_time = turns;
        self.hero.trap_kind = (turns != 0).then_some(kind);
        self.settle_levitation_and_flight();
    }

    #[doc(alias = "reset_utrap")]
    pub(crate) fn release_from_trap(&mut self, announce: bool) {
        let (levitated, flew) = (self.levitating(), self.flying());
        self.hold_hero(Trapped::Pit, 0);
        if announce && !levitated && self.levitating() {
            self.float_up();
        }
        if announce && !flew && self.flying() {
            self.say("You can fly.");
        }
    }

    /// Lets a boulder that lies on a pit or a hole settle into it.
    pub(crate) fn fill_pit(&mut self, pos: Pos) {
        if self.trap_kind_at(pos).is_some_and(TrapKind::is_pit_or_hole)
            && let Some(boulder) = self.kind_at(ObjectKind::Boulder, pos)
        {
            self.extract(boulder);
            self.floor_consumes(boulder, pos, "settle");
        }
    }

    fn leave_pit(&mut self) {
        self.fill_pit(self.hero.pos);
        self.sight.vision_stale = true;
    }

    #[doc(alias = "climb_pit")]
    pub(crate) fn climb_out_of_pit(&mut self) {
        if !self.trapped_in(Trapped::Pit) {
            return;
        }
        let (pit, sokoban) = (self.trap_name(TrapKind::Pit), self.level.flags.sokoban_rules);
        if self.phasing() {
            say!(self, "You ascend from the {pit}.");
            self.release_from_trap(false);
        } else if self.one_in(2) && self.kind_at(ObjectKind::Boulder, self.hero.pos).is_some() {
            let leg = self.body_part(BodyPart::Leg);
            say!(self, "Your {leg} gets stuck in a crevice.");
            self.flush_messages();
            self.clear_message_line();
            return say!(self, "You free your {leg}.");
        } else if (self.flying() || self.hero.form.clings()) && !sokoban {
            say!(self, "You {} from the {pit}.", self.hero_locomotion("climb"));
            self.release_from_trap(false);
        } else {
            self.hero.trap_time -= 1;
            if self.hero.trap_time != 0 && !self.hero.form.leaves_pits_easily() {
                return self.say_still_in_pit();
            }
            self.release_from_trap(false);
            let verb = if sokoban && self.levitating() {
                "struggle against the air currents and float"
            } else if self.hero.steed.is_some() {
                "ride"
            } else {
                "crawl"
            };
            say!(self, "You {verb} to the edge of the {pit}.");
        }
        self.leave_pit();
    }

    fn say_still_in_pit(&mut self) {
        if self.hero.vertical != 0 || self.options.verbose {
            let message = match self.hero.steed {
                Some(steed) => {
                    format!("{} is still in a pit.", capitalize(self.your_monster(steed)))
                }
                None => if self.hallucinating() && self.one_in(5) {
                    "You've fallen, and you can't get up."
                } else {
                    "You are still in a pit."
                }
                .into(),
            };
            self.say_once(&message);
        }
    }

    /// What happens as levitation begins.
    pub(crate) fn float_up(&mut self) {
        self.status_changed();
        if self.hero_trapped() {
            self.strain_upward();
        } else if self.hero.underwater {
            self.arrive_on_square(true);
        } else if let Some(engulfer) = self.engulfer() {
            if self[engulfer].species.is_animal() {
                say!(self, "You float away from the {}.", self.surface_here());
            } else {
                say!(self, "You spiral up into {}.", self.name(engulfer));
            }
        } else if self.hallucinating() {
            self.say("Up, up, and awaaaay!  You're walking on air!");
        } else if self.on_level(Landmark::Air) {
            self.say("You gain control over your movements.");
        } else {
            self.say("You start to float in the air!");
        }
        if let Some(steed) = self.hero.steed
            && !self.steed_is_airborne()
        {
            if self.levitating_at_will() {
                self.say_of_if(true, steed, "magically floats up!");
            } else {
                say!(self, "You cannot stay on {}.", self.name(steed));
                self.dismount(Dismount::Generic);
            }
        }
        if self.flying() {
            self.say("You are no longer able to control your flight.");
        }
        self.settle_levitation_and_flight();
        self.announce_burden();
    }

    fn steed_is_airborne(&self) -> bool {
        self.hero
            .steed
            .is_some_and(|steed| self[steed].species.floats() || self.data_of(steed).flies())
    }

    fn strain_upward(&mut self) {
        let leg = self.body_part(BodyPart::Leg);
        match self.hero.trap_kind {
            Some(Trapped::Pit) => {
                self.release_from_trap(false);
                say!(self, "You float up, out of the {}!", self.trap_name(TrapKind::Pit));
                self.leave_pit();
            }
            Some(Trapped::Lava | Trapped::InFloor) => {
                say!(self, "Your body pulls upward, but your {} are still stuck.", plural(leg))
            }
            Some(Trapped::BuriedBall) => {
                let anchor = self
                    .buried_ball_near(self.hero.pos)
                    .map_or(self.hero.pos, |ball| self[ball].pos);
                say!(
                    self,
                    "You feel lighter, but your {leg} is still chained to the {}.",
                    if self[anchor].terrain.is_room() { "floor" } else { "ground" }
                );
            }
            _ => say!(self, "You float up slightly, but your {leg} is still stuck."),
        }
    }

    /// Ends some sources of levitation, and tells whether that brings the hero down.
    pub(crate) fn float_down(&mut self, end_timed: bool, ended: WornMask) -> bool {
        if end_timed {
            self[Property::Levitation].timeout = 0;
            self[Property::Levitation].intrinsic.remove(Intrinsic::SPECIAL);
        }
        self[Property::Levitation].extrinsic.remove(ended);
        if self.levitating() {
            return false;
        } else if !self[Property::Levitation].blocked.is_empty() {
            self.stop_straining_upward();
            return false;
        }
        self.status_changed();
        self.interrupt();
        let flight_was_blocked = !self[Property::Flying].blocked.is_empty();
        if flight_was_blocked {
            self.settle_levitation_and_flight();
        }
        if flight_was_blocked && self.flying() {
            self.say("You have stopped levitating and are now flying.");
            self.announce_burden();
        } else if let Some(engulfer) = self.engulfer() {
            say!(
                self,
                "You float down, but you are still {}.",
                if self[engulfer].species.digests() { "swallowed" } else { "engulfed" }
            );
            self.announce_burden();
        } else {
            self.come_down(ended.contains(WornMask::SADDLE));
        }
        true
    }

    fn stop_straining_upward(&mut self) {
        let held_by_trap = self[Property::Levitation].blocked == WornMask::SPECIAL;
        self.settle_levitation_and_flight();
        if held_by_trap && self.hero_trapped() {
            let hold = match self.hero.trap_kind {
                Some(Trapped::BearTrap) => "trap's jaws",
                Some(Trapped::Web) => "web",
                Some(Trapped::BuriedBall) => "chain",
                Some(Trapped::Lava) => "lava",
                _ => "ground",
            };
            say!(self, "You are no longer trying to float up from the {hold}.");
        }
        self.announce_burden();
    }

    /// Pulls a sinking hero after a ball that lies in water or a pit. Gives the trap under the ball.
    fn sink_toward_ball(&mut self) -> Option<Trap> {
        let (pos, chain) = (self[self.dragged_ball()?].pos, self.objects.worn.chain?);
        if self.monster_at(pos).is_some() {
            return None;
        }
        let trap = self.trap_at(pos).filter(|_| !self.is_pool(pos));
        if self.is_pool(pos) || trap.is_some_and(|trap| trap.kind.is_pit_or_hole()) {
            self.hero.previous_pos = std::mem::replace(&mut self.hero.pos, pos);
            self.move_object(chain, pos);
            self.redraw(self.hero.previous_pos);
            self.sight.vision_stale = true;
        }
        trap
    }

    fn come_down(&mut self, dismounting: bool) {
        let mut trap = self.sink_toward_ball();
        let splashed = !self.flying() && self.drop_from_air();
        if trap.is_none() {
            trap = self.trap_at(self.hero.pos);
            if self.on_level(Landmark::Air) {
                self.say("You begin to tumble in place.");
            } else if self.on_level(Landmark::Water) && !splashed {
                self.feel("heavier.");
            } else if !self.hero.underwater && !splashed && !dismounting {
                self.touch_down(trap.is_some());
            }
        }
        self.announce_burden();
        let level = self.here();
        if let Some(Trap { kind, pos, .. }) = trap {
            let stays_shut =
                kind.is_hole() && (!self.can_fall_through() || self.hero.stuck_to.is_some());
            if kind != TrapKind::Statue && !stays_shut && !self.hero_trapped() {
                self.spring_trap(pos, Trigger::empty());
            }
        }
        if !self.on_level(Landmark::Air)
            && !self.on_level(Landmark::Water)
            && !self.hero.swallowed
            && self.here() == level
        {
            self.autopickup();
        }
    }

    /// Tells whether water or lava has said all that there is to say.
    fn drop_from_air(&mut self) -> bool {
        if let Some(holder) = self.hero.stuck_to {
            if self.hero.form.sticks() {
                say!(self, "You aren't able to maintain your hold on {}.", self.name(holder));
            } else {
                say!(self, "Startled, {} can no longer hold you!", self.name(holder));
            }
            self.set_stuck(None);
        }
        let sinks = self.is_pool(self.hero.pos)
            && !self.water_walking()
            && !self.can_swim()
            && !self.hero.underwater;
        let got_out = sinks && self.drown();
        let burns = self.is_lava(self.hero.pos) && !self.hero.settling.in_lava_effects;
        if burns {
            self.suffer_lava();
        }
        got_out || burns
    }

    fn touch_down(&mut self, over_trap: bool) {
        if self.level.flags.sokoban_rules && over_trap {
            self.say(if self.hallucinating() {
                "Bummer!  You've crashed."
            } else {
                "You fall over."
            });
            self.roll_harm(2, Killer::by("dangerous winds"));
            if self.hero.steed.is_some() {
                self.dismount(Dismount::Fell);
            }
            self.touch_wielded_corpse("As you fall, you");
        } else if self.steed_is_airborne() {
            self.say("You settle more firmly in the saddle.");
        } else if self.hallucinating() {
            say!(
                self,
                "Bummer!  You've {}.",
                if self.is_pool(self.hero.pos) { "splashed down" } else { "hit the ground" }
            );
        } else {
            say!(self, "You float gently to the {}.", self.surface_here());
        }
    }

    pub(crate) fn back_on_ground(&mut self, rescued: bool) {
        let on = if self.is_aloft() { "over" } else { "on" };
        let surface = self.surface_here();
        let place = match surface {
            _ if self.is_ice(self.hero.pos) => {
                format!("{on} {}", self.describe_ice(self.hero.pos))
            }
            "floor" | "ground" => format!("{on} solid ground"),
            "bridge" | "altar" | "headstone" => format!("{on} {}", an(surface)),
            "stairs" | "lava" | "bottom" => format!("{on} the {surface}"),
            "air" => "in the air".into(),
            _ => format!("in {}", an(surface)),
        };
        let opening = if rescued {
            "You find yourself"
        } else if self.options.verbose {
            "You are back"
        } else {
            "Back"
        };
        say!(self, "{opening} {place}.");
        self.terminal.last_message = Some(Topic::BackOnGround);
    }

    /// Frees one who is held by a bear trap or a web; the hero, from anything.
    /// Tells whether the hero noticed, if there was anything to open.
    #[doc(alias = "openholdingtrap")]
    pub(crate) fn open_holding_trap(&mut self, actor: Actor) -> Option<bool> {
        let Some(monster) = self.unridden(actor) else {
            return self.release_hero_by_magic().then_some(true);
        };
        let trap = self.holding_trap_at(self[monster].pos)?;
        let name = self.trap_name(trap.kind);
        let name = if trap.seen { format!("{} {name}", trap.the_or_your()) } else { an(name) };
        std::mem::take(&mut self[monster].trapped).then_some(())?;
        let noticed = self.can_spot(monster) || self.can_see(trap.pos) && trap.seen;
        if self.can_spot(monster) {
            say!(self, "{} is released from {name}.", self.name_cap(monster));
        } else if noticed && trap.kind == TrapKind::Web {
            say!(self, "Something is released from {name}.");
        } else if noticed {
            say!(self, "{} opens.", capitalize(name));
        }
        if !self.one_in(2) && self.next_to_hero(trap.pos) {
            self.reward_rescue(trap, monster);
        }
        Some(noticed)
    }

    /// The monster that an actor is, unless it carries the hero and so shares the hero's fate.
    fn unridden(&self, actor: Actor) -> Option<MonsterId> {
        match actor {
            Actor::Monster(monster) if self.hero.steed != Some(monster) => Some(monster),
            _ => None,
        }
    }

    fn holding_trap_at(&self, pos: Pos) -> Option<Trap> {
        self.trap_at(pos).filter(|trap| matches!(trap.kind, TrapKind::BearTrap | TrapKind::Web))
    }

    fn release_hero_by_magic(&mut self) -> bool {
        let Some(kind) = self.hero.trap_kind.filter(|_| self.hero_trapped()) else { return false };
        let the = self.seen_trap_at(self.hero.pos).map_or("the", Trap::the_or_your);
        let hold = match kind {
            Trapped::Lava => format!("{the} molten lava"),
            Trapped::InFloor => format!("{the} ground"),
            Trapped::BuriedBall => "your anchor".into(),
            Trapped::BearTrap => format!("{the} bear trap"),
            Trapped::Pit => format!("{the} pit"),
            Trapped::Web => format!("{the} web"),
        };
        let subject = match self.hero.steed {
            None => "You are".into(),
            Some(steed) if kind == Trapped::BuriedBall => {
                format!("You and {} are", self.your_monster(steed))
            }
            Some(steed) => format!("{} is", capitalize(self.known_name(steed))),
        };
        say!(self, "{subject} released from {hold}.");
        self.sight.vision_stale = true;
        self.release_from_trap(true);
        self.update_vision_if_stale();
        true
    }

    /// Springs the bear trap or web under someone who is not yet in it.
    #[doc(alias = "closeholdingtrap")]
    pub(crate) fn close_holding_trap(&mut self, actor: Actor) -> Forcing {
        let quietly =
            if self.hero.steed.is_some() { Trigger::NO_WEB_MESSAGE } else { Trigger::empty() };
        self.force_trap(actor, quietly, false, |kind| {
            matches!(kind, TrapKind::BearTrap | TrapKind::Web)
        })
    }

    /// Springs a trap door, and unless `doors_only` a pit or hole, under someone.
    #[doc(alias = "openfallingtrap")]
    pub(crate) fn open_falling_trap(&mut self, actor: Actor, doors_only: bool) -> Forcing {
        self.force_trap(actor, Trigger::empty(), true, |kind| {
            matches!(kind, TrapKind::TrapDoor | TrapKind::FallingRock)
                || !doors_only && kind.is_pit_or_hole()
        })
    }

    fn force_trap(
        &mut self,
        actor: Actor,
        for_hero: Trigger,
        angers: bool,
        answers: impl Fn(TrapKind) -> bool,
    ) -> Forcing {
        let monster = self.unridden(actor);
        let (pos, is_held) = monster
            .map_or((self.hero.pos, self.hero_trapped()), |it| (self[it].pos, self[it].trapped));
        if is_held || !self.trap_kind_at(pos).is_some_and(answers) {
            return Forcing::default();
        }
        let Some(monster) = monster else {
            self.spring_trap(pos, Trigger::FORCED | for_hero);
            return Forcing { noticed: true, caught: self.hero_trapped() };
        };
        let noticed = self.can_see(pos) || self.can_spot(monster);
        if angers {
            self.wake_up(monster, true);
        }
        Forcing {
            noticed,
            caught: self.monster_springs_trap(monster, Trigger::FORCED) != TrapOutcome::Free,
        }
    }
}

/// What came of springing a trap by magic.
#[derive(Clone, Copy, Default)]
pub(crate) struct Forcing {
    pub noticed: bool,
    pub caught: bool,
}
