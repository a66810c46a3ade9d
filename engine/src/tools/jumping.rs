//! Jumping, by nature, by boots or by spell.

use CommandResult::{Cancelled, Failed, Free, TookTime};

use crate::prelude::*;

impl State {
    /// Whether a leap in roughly that direction would hit the frame of an open door.
    fn door_frame_blocks(&self, pos: Pos, leap: Direction) -> bool {
        let cell = self.level.cells[pos];
        let (across, down) = (leap.dx.abs(), leap.dy.abs());
        let squarely = if cell.horizontal { down >= 2 * across } else { across >= 2 * down };
        cell.terrain == Terrain::Door && cell.door().contains(DoorState::OPEN) && !squarely
    }

    /// `magic` is the skill that a spell is cast with, or 0.
    #[doc(alias = "is_valid_jump_pos")]
    fn objection_to_jump(&self, goal: Pos, magic: i32) -> Option<&'static str> {
        let (here, power, distance) =
            (self.hero.pos, self[Property::Jumping], self.hero_distance(goal));
        let as_knight = magic == 0 && power.timeout == 0 && !power.is_extrinsic();
        if as_knight && distance != 5 {
            return Some("Illegal move!");
        }
        if distance > if magic == 0 { 9 } else { 6 + magic * 3 } {
            return Some("Too far!");
        }
        if !self.can_see(goal) {
            return Some("You cannot see where to land!");
        }
        if self.phasing() {
            return None;
        }
        let leap = goal - here;
        let hits_frame = |pos| magic == 0 && self.door_frame_blocks(pos, leap);
        if leap.is_diagonal() && hits_frame(here) {
            return Some("You can't jump diagonally out of a doorway.");
        }
        let blocks = |pos| {
            self.terrain(pos).is_stone_or_wall()
                || self.closed_door(pos)
                || hits_frame(pos)
                || self.kind_at(ObjectKind::Boulder, pos).is_some()
                    && !self.hero.form.throws_rocks()
        };
        path_between(here, goal).any(blocks).then_some("There is an obstacle preventing that jump.")
    }
}

impl Game<'_> {
    #[doc(alias = "dojump")]
    pub(crate) fn jump_command(&mut self) -> CommandResult {
        if !self.can_jump() && self.remembers_spell(ObjectKind::SpellbookOfJumping) {
            return self.cast_spell(ObjectKind::SpellbookOfJumping, Casting::Ordinary);
        }
        if self.hero.form.is_limbless() || self.hero.form.is_slithy() {
            return self.refuse_use("You can't jump; you have no legs!");
        }
        if !self.can_jump() {
            return self.refuse_use("You can't jump very far.");
        }
        if self.steed_is_stuck(false) { Free } else { self.jump(0) }
    }

    pub(crate) fn jump(&mut self, magic: i32) -> CommandResult {
        if let Some(failure) = self.fail_to_take_off(magic != 0) {
            return failure;
        }
        self.say("Where do you want to jump?");
        let suits = |state: &State, pos: Pos| {
            (state.terrain(pos).is_accessible() || state.phasing())
                && state.objection_to_jump(pos, magic).is_none()
        };
        let Some(goal) = self.choose_valid_position(self.hero.pos, "the desired position", suits)
        else {
            return Cancelled;
        };
        if let Some(objection) = self.objection_to_jump(goal, magic) {
            self.say(objection);
            return Failed;
        }
        if let Some(steed) = self.hero.steed.filter(|_| self.hero_at(goal)) {
            say!(
                self,
                "{} isn't capable of jumping in place.",
                capitalize(self.your_monster(steed))
            );
            return Failed;
        }
        if self.hero_trapped() {
            let in_lava = self.trapped_in(Trapped::Lava);
            if !self.jump_out_of_trap() {
                return TookTime;
            }
            if in_lava || self.hero_at(goal) {
                let effort = self.rnd(10);
                self.use_nutrition(effort);
                return TookTime;
            }
        }
        if self.hero_at(goal) {
            return self.jump_in_place();
        }
        self.leap_to(goal);
        TookTime
    }

    fn fail_to_take_off(&mut self, magic: bool) -> Option<CommandResult> {
        let (by_magic, by_legs) = if self.hero.swallowed {
            ("You bounce around a little.", "You've got to be kidding!")
        } else if self.underwater() {
            ("You swish around a little.", "This calls for swimming, not jumping!")
        } else if let Some(holder) = self.hero.stuck_to {
            return Some(self.jump_against_grip(holder, magic));
        } else if self.levitating()
            || self.on_level(Landmark::Air)
            || self.on_level(Landmark::Water)
        {
            ("You flail around a little.", "You don't have enough traction to jump.")
        } else {
            return self.is_unfit_to_jump(magic).then_some(Free);
        };
        self.say(if magic { by_magic } else { by_legs });
        Some(CommandResult::time_if(magic))
    }

    fn jump_against_grip(&mut self, holder: MonsterId, magic: bool) -> CommandResult {
        if self[holder].is_tame() && !self.causing_conflict() && !self[holder].confused {
            self.set_stuck(None);
            say!(self, "You pull free from {}.", self.name(holder));
            return TookTime;
        }
        say!(
            self,
            "You {} {}!",
            if magic { "writhe a little in the grasp of" } else { "cannot escape from" },
            self.name(holder)
        );
        CommandResult::time_if(magic)
    }

    fn is_unfit_to_jump(&mut self, magic: bool) -> bool {
        if !magic && self.encumbrance() > Encumbrance::Unencumbered {
            self.say("You are carrying too much to jump!");
        } else if !magic && (self.hero.nutrition <= 100 || self.attribute(Attribute::Strength) < 6)
        {
            self.say("You lack the strength to jump!");
        } else if !magic && self.wounded_legs() {
            self.legs_in_no_shape("jumping", self.hero.steed.is_some());
        } else if let Some(steed) = self.hero.steed.filter(|_| self.hero_trapped()) {
            say!(self, "{} is stuck in a trap.", self.name_cap(steed));
        } else {
            return false;
        }
        true
    }

    fn jump_out_of_trap(&mut self) -> bool {
        match self.hero.trap_kind {
            Some(Trapped::BearTrap) => {
                let leg = if self.one_in(3) { WornMask::RIGHT_RING } else { WornMask::LEFT_RING };
                self.say("You rip yourself free of the bear trap!  Ouch!");
                let damage = self.rnd(10);
                self.lose_hp(self.soften(damage), Killer::by("jumping out of a bear trap"));
                let turns = self.rn1(1000, 500);
                self.wound_legs(leg, turns);
            }
            Some(Trapped::Pit) => self.say("You leap from the pit!"),
            Some(Trapped::Web) => {
                self.say("You tear the web apart as you pull yourself free!");
                self.delete_trap(self.hero.pos);
            }
            Some(Trapped::Lava) => {
                say!(self, "You pull yourself above the {}!", self.perceived_liquid("lava"))
            }
            kind => {
                let plight = if kind == Some(Trapped::InFloor) {
                    "stuck in the floor"
                } else {
                    "attached to the buried ball"
                };
                say!(
                    self,
                    "You strain your {}, but you're still {plight}.",
                    plural(self.body_part(BodyPart::Leg))
                );
                for leg in [WornMask::LEFT_RING, WornMask::RIGHT_RING] {
                    let turns = self.rn1(10, 11);
                    self.wound_legs(leg, turns);
                }
                return false;
            }
        }
        self.release_from_trap(true);
        true
    }

    fn jump_in_place(&mut self) -> CommandResult {
        if self.trap_at(self.hero.pos).is_none() {
            return self.refuse_use(self.if_hallucinating(
                "You hop up and down a bit.",
                "You decide not to jump after all.",
            ));
        }
        say!(self, "You jump up and {} back down.", if self.flying() { "fly" } else { "come" });
        self.spring_trap(self.hero.pos, Trigger::FORCED | Trigger::PLUNGE);
        TookTime
    }

    fn leap_to(&mut self, goal: Pos) {
        let landing = self.fly_hero_to(goal, self.hero.pos.steps_to(goal), true);
        self.transfer_hero(landing, Transfer::empty());
        self.immobilize(1, "jumping around", Some(""));
        let effort = self.rnd(25);
        self.use_nutrition(effort);
    }
}
