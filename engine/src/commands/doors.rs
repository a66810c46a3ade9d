//! Opening and closing doors, by hand and by magic.

use crate::prelude::*;

const SHOP_DOOR_COST: i32 = 400;

/// What a wand or spell does to a door or a box.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LockMagic {
    Lock,
    Open,
    Strike,
    Polymorph,
}

impl LockMagic {
    pub(super) fn of(kind: ObjectKind) -> Option<Self> {
        use ObjectKind::*;
        match kind {
            WandOfLocking | SpellbookOfWizardLock => Some(Self::Lock),
            WandOfOpening | SpellbookOfKnock => Some(Self::Open),
            WandOfStriking | SpellbookOfForceBolt => Some(Self::Strike),
            WandOfPolymorph | SpellbookOfPolymorph => Some(Self::Polymorph),
            _ => None,
        }
    }
}

impl State {
    pub(crate) fn see_or_feel(&self) -> &'static str {
        if self.blind() { "feel" } else { "see" }
    }

    fn door_handling(&self) -> i32 {
        (self.plain_strength()
            + self.attribute(Attribute::Dexterity)
            + self.attribute(Attribute::Constitution))
            / 3
    }

    fn container_at(&self, pos: Pos) -> bool {
        self.pile(pos).iter().any(|&object| self[object].kind.is_container())
    }
}

impl Game<'_> {
    #[doc(alias = "stumble_on_door_mimic")]
    pub(crate) fn stumbles_on_door_mimic(&mut self, pos: Pos) -> bool {
        let fooled =
            |it: &MonsterId| self[*it].poses_as_door() && !self.protected_from_shape_changers();
        self.monster_at(pos).filter(fooled).map(|mimic| self.stumble_onto_mimic(mimic)).is_some()
    }

    /// Looks at or feels a square, and says whether that taught the hero anything.
    pub(super) fn learns_from(&mut self, pos: Pos, examine: fn(&mut Self, Pos)) -> bool {
        let before = self.level.memory[pos];
        self.update_overview();
        examine(self, pos);
        let after = self.level.memory[pos];
        (before.glyph, before.terrain) != (after.glyph, after.terrain)
    }

    /// Opens the door on a square, or in a direction that the player gives.
    #[doc(alias = "doopen", alias = "doopen_indir")]
    pub(crate) fn open_command(&mut self, door: Option<Pos>) -> CommandResult {
        if self.hero.form.is_handless() {
            self.say("You can't open anything -- you have no hands!");
            return CommandResult::Free;
        }
        let in_pit = self.trapped_in(Trapped::Pit);
        let question = if in_pit && self.container_at(self.hero.pos) {
            "Open where? [.>]"
        } else {
            "In what direction?"
        };
        let Some(pos) =
            door.or_else(|| self.ask_adjacent_square(question)).filter(|pos| pos.on_map())
        else {
            return CommandResult::Free;
        };
        if self.hero_at(pos) && (self.hero.vertical > 0 || !self.closed_door(pos)) {
            return self.loot_command();
        } else if in_pit {
            self.say("You can't reach over the edge of the pit.");
            return CommandResult::Free;
        } else if self.stumbles_on_door_mimic(pos) {
            return CommandResult::TookTime;
        }
        let result = CommandResult::time_if(
            self.learns_from(pos, Self::redraw) || self.confused() || self.stunned(),
        );
        let (terrain, state) = (self[pos].terrain, self[pos].door());
        let refusal = match terrain {
            Terrain::DrawbridgeWall | Terrain::DrawbridgeUp => {
                "There is no obvious way to open the drawbridge."
            }
            _ if self.find_drawbridge(pos).is_some() => "The drawbridge is already open.",
            Terrain::Door => match state {
                _ if state.contains(DoorState::CLOSED) && self.hero.form.is_tiny() => {
                    "You're too small to pull the door open."
                }
                _ if state.contains(DoorState::CLOSED) => return self.pull_door_open(pos),
                DoorState::BROKEN | DoorState::NONE | DoorState::OPEN => {
                    self.locate(pos);
                    match state {
                        DoorState::BROKEN => "This door is broken.",
                        DoorState::NONE => "This doorway has no door.",
                        _ => "This door is already open.",
                    }
                }
                _ => return self.meet_locked_door(pos).unwrap_or(result),
            },
            _ if self.container_at(pos) && self.blind() => {
                "Feels like something lootable over there."
            }
            _ if self.container_at(pos) => "Seems like something lootable over there.",
            _ => &format!("You {} no door there.", self.see_or_feel()),
        };
        self.say(refusal);
        result
    }

    fn meet_locked_door(&mut self, pos: Pos) -> Option<CommandResult> {
        say_at!(self, pos, "This door is locked.");
        let wanted = self.options.autounlock;
        if !wanted.is_empty() {
            self.hero.vertical = 0;
        }
        if let Some(key) = self.best_key(true).filter(|_| wanted.contains(AutoUnlock::APPLY_KEY)) {
            return Some(CommandResult::time_if(self.pick_lock(Some(key), Some(Lock::Door(pos)))));
        }
        if !wanted.contains(AutoUnlock::KICK)
            || self.hero.steed.is_some()
            || self.ask_yes_no_quit("Kick it?") != 'y'
        {
            return None;
        }
        self.queue(Queued::Command(Command::Kick));
        self.queue(Queued::Direction((pos - self.hero.pos).signum(), 0));
        Some(CommandResult::Free)
    }

    fn pull_door_open(&mut self, pos: Pos) -> CommandResult {
        if self.rnl(20) >= self.door_handling() {
            self.exercise(Attribute::Strength);
            say_at!(self, pos, "The door resists!");
            return CommandResult::TookTime;
        }
        say_at!(self, pos, "The door opens.");
        if self[pos].door().contains(DoorState::TRAPPED) {
            self.set_off_door_trap(pos);
        } else {
            self[pos].set_door(DoorState::OPEN);
        }
        self.feel_or_redraw(pos);
        self.update_light_block(pos);
        CommandResult::TookTime
    }

    pub(super) fn set_off_door_trap(&mut self, pos: Pos) {
        self.spring_booby_trap("door", Some(BodyPart::Finger));
        self[pos].set_door(DoorState::NONE);
        if self.shop_at(pos).is_some() {
            self.add_shop_damage(pos, SHOP_DOOR_COST);
        }
    }

    #[doc(alias = "obstructed")]
    fn doorway_is_obstructed(&mut self, pos: Pos, feedback: Feedback) -> bool {
        let monster = self
            .monster_at(pos)
            .filter(|&it| !matches!(self[it].disguise, Some(Disguise::Furniture(_))));
        match monster {
            Some(monster) if !self[monster].poses_as_thing() => {
                if feedback == Feedback::Spoken {
                    let name = capitalize(self.name_or_someone(monster));
                    let tail = self[monster].pos != pos && self.can_spot(monster);
                    say!(
                        self,
                        "{} blocks the way!",
                        if tail { possessive(name) + " tail" } else { name }
                    );
                }
                if !self.can_spot(monster) {
                    self.map_invisible(pos);
                }
            }
            None if !self.has_objects_at(pos) => return false,
            _ if feedback == Feedback::Spoken => self.say("Something's in the way."),
            _ => {}
        }
        true
    }

    #[doc(alias = "doclose")]
    pub(super) fn close_command(&mut self) -> CommandResult {
        if self.hero.form.is_handless() {
            self.say("You can't close anything -- you have no hands!");
            return CommandResult::Free;
        } else if self.trapped_in(Trapped::Pit) {
            self.say("You can't reach over the edge of the pit.");
            return CommandResult::Free;
        } else if !self.ask_direction() {
            return CommandResult::Cancelled;
        }
        let pos = self.square_ahead();
        let no_door = format!("You {} no door there.", self.see_or_feel());
        if self.hero_at(pos) && !self.phasing() {
            self.say("You are in the way!");
            return CommandResult::TookTime;
        } else if !pos.on_map() {
            self.say(&no_door);
            return CommandResult::Free;
        } else if self.stumbles_on_door_mimic(pos) {
            return CommandResult::TookTime;
        }
        let took_time = self.blind() && self.learns_from(pos, Self::feel_square)
            || self.confused()
            || self.stunned();
        let refusal = match (self[pos].terrain, self[pos].door()) {
            (Terrain::DrawbridgeWall | Terrain::DrawbridgeUp, _) => {
                "The drawbridge is already closed."
            }
            _ if self.find_drawbridge(pos).is_some() => {
                "There is no obvious way to close the drawbridge."
            }
            (terrain, _) if !terrain.is_door() => &no_door,
            (_, DoorState::NONE) => "This doorway has no door.",
            _ if self.doorway_is_obstructed(pos, Feedback::Spoken) => "",
            (_, DoorState::BROKEN) => "This door is broken.",
            (_, state) if state.is_shut() => "This door is already closed.",
            (_, DoorState::OPEN) if self.hero.form.is_tiny() && self.hero.steed.is_none() => {
                "You're too small to push the door closed."
            }
            (_, DoorState::OPEN) => return self.push_door_shut(pos),
            _ => return CommandResult::TookTime,
        };
        self.say(refusal);
        CommandResult::time_if(took_time)
    }

    fn push_door_shut(&mut self, pos: Pos) -> CommandResult {
        if self.hero.steed.is_some() || self.rn2(25) < self.door_handling() {
            self.say("The door closes.");
            self[pos].set_door(DoorState::CLOSED);
            self.feel_or_redraw(pos);
            self.block_light(pos);
        } else {
            self.exercise(Attribute::Strength);
            self.say("The door resists!");
        }
        CommandResult::TookTime
    }

    /// Works a wand or spell on a door, and says whether anything came of it.
    #[doc(alias = "doorlock")]
    pub(crate) fn zap_door(&mut self, source: ObjectId, pos: Pos) -> bool {
        let magic = LockMagic::of(self[source].kind);
        let trap = self[pos].door() & DoorState::TRAPPED;
        if self[pos].terrain == Terrain::SecretDoor {
            if !matches!(magic, Some(LockMagic::Open | LockMagic::Strike)) {
                return false;
            }
            self[pos].terrain = Terrain::Door;
            self[pos].set_door(DoorState::CLOSED | trap);
            self.redraw(pos);
            self.say_if_seen(pos, "A door appears in the wall!");
            if magic == Some(LockMagic::Open) {
                return true;
            }
        }
        let state = self[pos].door();
        let mystery = self[source].class() == ObjectClass::Wand && !self[source].seen;
        let feedback = if mystery { Feedback::Quiet } else { Feedback::Spoken };
        match magic {
            Some(LockMagic::Lock) if self.on_level(Landmark::Rogue) => {
                return self.wall_up_doorway(pos, feedback);
            }
            Some(LockMagic::Lock) if self.lock_door_by_magic(pos, feedback) => {}
            Some(LockMagic::Open) if state.contains(DoorState::LOCKED) => {
                self[pos].set_door(DoorState::CLOSED | trap);
                self.say_if_seen(pos, "The door unlocks!");
            }
            Some(LockMagic::Strike) if state.is_shut() => self.smash_door(pos),
            _ => return false,
        }
        if self.is_picking_lock_at(pos) {
            self.stop_occupation();
            self.reset_lock_picking();
        }
        true
    }

    fn say_if_seen(&mut self, pos: Pos, message: &str) {
        if self.can_see(pos) {
            self.say(message);
        }
    }

    fn wall_up_doorway(&mut self, pos: Pos, feedback: Feedback) -> bool {
        if self.can_see(pos) {
            self.say("A cloud of dust springs up in the older, more primitive doorway.");
        } else {
            self.hear("a swoosh.");
        }
        if self.doorway_is_obstructed(pos, feedback) {
            self.say_if_seen(pos, "The cloud quickly dissipates.");
            return false;
        }
        self.block_light(pos);
        self[pos].terrain = Terrain::SecretDoor;
        self[pos].set_door(DoorState::NONE);
        self.say_if_seen(pos, "The doorway vanishes!");
        self.redraw(pos);
        true
    }

    fn lock_door_by_magic(&mut self, pos: Pos, feedback: Feedback) -> bool {
        if self.doorway_is_obstructed(pos, feedback) {
            return false;
        } else if self.trap_at(pos).is_some() {
            self.say("A cloud of dust springs up in the doorway, but quickly dissipates.");
            return false;
        }
        let state = self[pos].door();
        let message = match state - DoorState::TRAPPED {
            DoorState::CLOSED => "The door locks!",
            DoorState::OPEN => "The door swings shut, and locks!",
            DoorState::BROKEN => "The broken door reassembles and locks!",
            DoorState::NONE => "A cloud of dust springs up and assembles itself into a door!",
            _ => "",
        };
        self.block_light(pos);
        self[pos].set_door(DoorState::LOCKED | state & DoorState::TRAPPED);
        self.redraw(pos);
        self.say_if_seen(pos, message);
        !message.is_empty()
    }

    fn smash_door(&mut self, pos: Pos) {
        let trapped = self[pos].door().contains(DoorState::TRAPPED);
        let victim = self.monster_at(pos).filter(|_| trapped);
        let seen = victim.map_or(self.can_see(pos), |victim| self.can_see_monster(victim));
        self[pos].set_door(if trapped { DoorState::NONE } else { DoorState::BROKEN });
        if trapped {
            self.unblock_light(pos)
        } else {
            self.update_light_block(pos)
        }
        self.redraw(pos);
        if let Some(victim) = victim {
            self.door_trap_hits_monster(victim, seen);
            return;
        }
        if !self.options.verbose {
        } else if seen && !self.unaware() {
            self.say(if trapped {
                "KABOOM!!  You see a door explode."
            } else {
                "The door crashes open!"
            });
        } else if !self.deaf() {
            self.hear(match trapped {
                true if self.hero_distance(pos) > 7 * 7 => "a distant explosion.",
                true => "a nearby explosion.",
                false => "a crashing sound.",
            });
        }
        if !trapped {
            self.update_vision_if_stale();
        }
        self.wake_near(pos, if trapped { 40 } else { 20 });
        if self.shop_at(pos).is_some() {
            self.add_shop_damage(pos, 0);
        }
    }
}
