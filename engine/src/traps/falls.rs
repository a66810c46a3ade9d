//! The hero's falls into pits and through the floor.

use crate::prelude::*;

/// How the hero comes to be in a pit.
#[derive(Clone, Copy)]
struct PitEntry {
    plunged: bool,
    /// From a pit that opens into it.
    joined: bool,
    /// From any pit beside it.
    adjacent: bool,
    careful: bool,
}

impl Game<'_> {
    pub(super) fn hero_meets_pit(&mut self, trap: Trap, trigger: Trigger) {
        let (plunged, spiked) =
            (trigger.contains(Trigger::PLUNGE), trap.kind == TrapKind::SpikedPit);
        let sokoban = self.level.flags.sokoban_rules;
        if !sokoban
            && (self.levitating()
                || self.flying() && !plunged && !trigger.contains(Trigger::SITTING))
        {
            return;
        }
        self.feel_trap(trap.pos);
        if sokoban || plunged || !self.hero.form.clings() {
            self.hero_lands_in_pit(trap, trigger);
        } else if trap.seen {
            self.see(&format!("{} {} below you.", trap.a_or_your(), trap.kind.name()));
        } else {
            say!(
                self,
                "{} pit {}opens up under you!",
                capitalize(trap.a_or_your()),
                if spiked { "full of spikes " } else { "" }
            );
            self.say("You don't fall in!");
        }
    }

    #[doc(alias = "trapeffect_pit")]
    fn hero_lands_in_pit(&mut self, trap: Trap, trigger: Trigger) {
        let sokoban = self.level.flags.sokoban_rules;
        let entry = PitEntry {
            plunged: trigger.contains(Trigger::PLUNGE),
            joined: self.came_through_joined_pit(trap.pos),
            adjacent: self.came_from_next_pit(trap.pos),
            careful: !sokoban
                && self.hero.steed.is_none()
                && self.command.menu_requested
                && trap.seen,
        };
        if !sokoban {
            self.tell_of_entering_pit(trap, trigger, entry);
        }
        if self.hero.role == Role::Ranger
            && !trap.made_by_hero
            && !trap.once
            && self.on_level(Landmark::QuestLocate)
        {
            self.say("Fortunately it has a bottom after all...");
            self.update_trap(trap.pos, |trap| trap.once = true);
        } else if matches!(self.hero.form, Species::PitViper | Species::PitFiend) {
            self.say("How pitiful.  Isn't that the pits?");
        }
        let spiked = trap.kind == TrapKind::SpikedPit;
        if spiked {
            let verb = if entry.joined { "step" } else { "land" };
            let start = self.hero.steed.map_or(format!("You {verb}"), |steed| {
                format!("{} {verb}s", capitalize(self.led_steed(steed, Some("poor"))))
            });
            say!(self, "{start} on a set of sharp iron spikes!");
        }
        let turns = self.rn1(6, 2);
        self.hold_hero(Trapped::Pit, turns);
        if let Some(steed) = self.steed_in_trap() {
            return self.hurt_steed_in_trap(steed, if spiked { 10 } else { 6 });
        }
        if spiked {
            self.land_on_spikes(entry);
        } else if !(entry.joined
            || entry.careful
            || entry.plunged && (self.flying() || self.hero.form.clings()))
        {
            let verb = if entry.plunged { "deliberately plunged" } else { "fell" };
            self.roll_knock(
                if entry.adjacent { 3 } else { 6 },
                Killer::plain(format!("{verb} into a pit")),
            );
        }
        if self.dragged_ball().is_some() {
            self.lift_ball_and_chain();
            self.ball_falls_after_hero();
            self.place_ball_and_chain();
        }
        if !entry.joined {
            self.touch_wielded_corpse("Falling, you");
        }
        self.sight.vision_stale = true;
        self.abuse(Attribute::Strength);
        self.abuse(Attribute::Dexterity);
    }

    fn tell_of_entering_pit(&mut self, trap: Trap, trigger: Trigger, entry: PitEntry) {
        let verb = match self.hero.steed {
            Some(steed) if trigger.contains(Trigger::CHAINED) => {
                format!("and {} fall", self.led_steed(steed, None))
            }
            Some(steed) => format!("lead {}", self.led_steed(steed, Some("poor"))),
            None if entry.careful => {
                return say!(
                    self,
                    "You carefully {} into the pit.",
                    self.hero_locomotion("lower yourself")
                );
            }
            None if entry.joined => return self.say("You move into an adjacent pit."),
            None if entry.adjacent => {
                return say!(
                    self,
                    "You stumble over debris{}.",
                    if self.one_in(5) { " between the pits" } else { "" }
                );
            }
            None if !entry.plunged => "fall".into(),
            None => if self.flying() { "dive" } else { "plunge" }.into(),
        };
        say!(self, "You {verb} into {} pit!", trap.a_or_your());
    }

    fn land_on_spikes(&mut self, entry: PitEntry) {
        let deaths = self.hero.deaths;
        let verb = match entry {
            PitEntry { plunged: true, .. } => "deliberately plunged",
            PitEntry { joined: true, .. } | PitEntry { careful: true, .. } => "stepped",
            PitEntry { adjacent: true, .. } => "stumbled",
            _ => "fell",
        };
        let sides = if entry.joined {
            4
        } else if entry.adjacent {
            6
        } else {
            10
        };
        self.roll_knock(sides, Killer::plain(format!("{verb} into a pit of iron spikes")));
        if self.one_in(6) {
            let culprit = if entry.joined || entry.adjacent || entry.careful {
                "stepping on poison spikes"
            } else {
                "fall onto poison spikes"
            };
            let fatal_odds = if self.hero.deaths > deaths { 0 } else { 8 };
            self.poison_hero("spikes", Attribute::Strength, culprit, fatal_odds, false);
        }
    }

    /// Drops the hero to a lower level, through a trap or through a floor that gives way.
    pub(crate) fn fall_through(&mut self, trap: Option<Trap>, trigger: Trigger) {
        let (sokoban, plunged) =
            (self.level.flags.sokoban_rules, trigger.contains(Trigger::PLUNGE));
        if self.blind() && self.levitating() && !sokoban {
            return;
        }
        let is_door = trap.is_some_and(|trap| trap.kind == TrapKind::TrapDoor);
        if trap.is_none() {
            say!(self, "The {} opens up under you!", self.surface_here());
        } else {
            self.feel_trap(self.hero.pos);
            if !sokoban && !plunged {
                self.say(if is_door {
                    "A trap door opens up under you!"
                } else {
                    "There's a gaping hole under you!"
                });
            }
        }
        if let Some(reason) = self.reason_not_to_fall(plunged) {
            self.say(reason);
            self.knock_objects_down(None, self.hero.pos, None);
            if trap.is_none() {
                self.flush_messages();
                self.say("The opening under you closes up.");
            }
            return;
        }
        let on_purpose = plunged && trap.is_some();
        if on_purpose && (self.flying() || self.hero.form.clings()) {
            say!(
                self,
                "You {} down {}!",
                if self.flying() { "swoop" } else { "deliberately drop" },
                if is_door { "through the trap door" } else { "into the gaping hole" }
            );
        }
        if !self.hero.rooms.shops.is_empty() {
            self.dig_in_shop(true);
        }
        let to = if self.on_level(Landmark::Castle) {
            self.landmark(Landmark::Valley)
        } else {
            self.fall_down_shaft(trap, on_purpose && self.flying())
        };
        let closing = trap.is_none().then(|| {
            format!("The hole in the {} above you closes up.", self.ceiling(self.hero.pos))
        });
        self.schedule_departure(
            to,
            if self.flying() { Passage::Anywhere } else { Passage::Fall },
            None,
            closing.as_deref(),
        );
    }

    fn reason_not_to_fall(&mut self, plunged: bool) -> Option<&'static str> {
        let form = self.hero.form;
        let stays_up =
            self.flying() || form.clings() || form.hides_on_ceiling() && self.hero.hidden;
        if self.level.flags.sokoban_rules && self.can_fall_through() {
            None
        } else if self.levitating()
            || self.hero.stuck_to.is_some()
            || !self.can_fall_through() && !self[self.hero.pos].can_dig
            || stays_up && !plunged
        {
            Some("You don't fall in.")
        } else if form.size >= BodySize::Huge {
            Some("You don't fit through.")
        } else {
            (!self.leashes_follow()).then_some("You are jerked back by your pet!")
        }
    }

    fn fall_down_shaft(&mut self, trap: Option<Trap>, in_flight: bool) -> LevelId {
        let to = trap
            .and_then(|trap| trap.destination)
            .map_or(self.here().below(1), |to| self.within_reach_of_falls(to));
        let shaft = match self.depth_of(to) - self.depth() {
            ..=1 => return to,
            2 => "shaft",
            3 => "deep shaft",
            _ => "very deep shaft",
        };
        say!(self, "You {} down a {shaft}!", if in_flight { "fly" } else { "fall" });
        to
    }
}
