//! The commands that go up and down.

use super::Passage;
use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "dodown")]
    pub(crate) fn go_down_command(&mut self) -> CommandResult {
        self.aim_vertically(Vertical::Down);
        if self.is_rooted() {
            return CommandResult::TookTime;
        } else if self.steed_is_stuck(true) {
            return CommandResult::Free;
        }
        let pos = self.hero.pos;
        let stairs = self.stairway_at(pos).filter(|stairs| !stairs.way.is_up());
        if self[Property::Levitation].has_source() {
            return self.try_to_float_down(stairs);
        } else if self.polymorphed() && self.hero.form.hides_on_ceiling() && self.hero.hidden {
            self.drop_from_ceiling();
            return CommandResult::TookTime;
        } else if self.is_held_from_going(Vertical::Down) {
            return CommandResult::TookTime;
        }
        let shaft = self
            .seen_trap_at(pos)
            .filter(|trap| stairs.is_none() && trap.kind.is_hole() && self.can_fall_through());
        if stairs.is_none() && self.at_edge_of_drop() {
            self.spring_trap(pos, Trigger::PLUNGE);
            return CommandResult::TookTime;
        } else if stairs.is_none() && shaft.is_none() {
            return self.go_down_without_a_way();
        }
        if !self.dares_enter_gehennom() || !self.pets_let_hero_go() {
            return CommandResult::Free;
        }
        match shaft {
            Some(shaft) => CommandResult::time_if(self.jump_down(shaft)),
            None => {
                self.take_stairs(Vertical::Down);
                CommandResult::TookTime
            }
        }
    }

    fn try_to_float_down(&mut self, stairs: Option<Stairway>) -> CommandResult {
        let by_artifact = self[Property::Levitation].extrinsic.contains(WornMask::INVOKED_ARTIFACT);
        if by_artifact || self[Property::Levitation].intrinsic.contains(Intrinsic::SPECIAL) {
            for object in self.objects.inventory.clone() {
                if by_artifact
                    && self[object].invocation() == Some(Invocation::Toggle(Property::Levitation))
                {
                    self[object].age = self[object].age.max(self.moves()) + self.rnz(100);
                }
            }
            if self.float_down(true, WornMask::INVOKED_ARTIFACT) {
                return CommandResult::TookTime;
            } else if !self[Property::Levitation].has_source() {
                self.say("Your latent levitation ceases.");
                return CommandResult::TookTime;
            }
        }
        let pos = self.hero.pos;
        let remembered = [MapSymbol::DownStairs, MapSymbol::DownLadder]
            .map(Glyph::from)
            .contains(&self.remembered(pos));
        let known = stairs
            .filter(|_| remembered || !self.blind() || self[Property::Levitation].is_blocked());
        if self.on_level(Landmark::Air) {
            say!(self, "You are floating in the {}.", self.surface(pos));
        } else if self.on_level(Landmark::Water) {
            say!(
                self,
                "You are floating in {}.",
                if self.is_pool(pos) { "the water" } else { "a bubble of air" }
            );
        } else {
            let below = known.map_or_else(
                || self.surface(pos),
                |stairs| if stairs.is_ladder { "ladder" } else { "stairs" },
            );
            self.float_above(below);
        }
        CommandResult::Free
    }

    fn drop_from_ceiling(&mut self) {
        let pos = self.hero.pos;
        self.hero.hidden = false;
        if self.flying() {
            return self.say("You fly out of hiding.");
        }
        say!(self, "You drop to the {}.", self.surface(pos));
        if self.is_pool_or_lava(pos) {
            self.react_to_liquid(false);
        } else {
            self.autopickup();
            self.spring_trap(pos, Trigger::PLUNGE);
        }
    }

    fn go_down_without_a_way(&mut self) -> CommandResult {
        let digs = self.options.autodig && !self.command.no_pickup;
        if let Some(pick) =
            self.objects.worn.weapon.filter(|&weapon| digs && self[weapon].kind.is_pick())
        {
            return self.dig_ahead(pick);
        }
        let not_yet = self.trap_kind_at(self.hero.pos) == Some(TrapKind::VibratingSquare);
        say!(self, "You can't go down here{}.", if not_yet { " yet" } else { "" });
        CommandResult::Free
    }

    fn dares_enter_gehennom(&mut self) -> bool {
        if self.on_level(Landmark::Valley) && !self.hero.milestones.entered_gehennom {
            self.say("You are standing at the gate to Gehennom.");
            self.say("Unspeakable cruelty and harm lurk down there.");
            if !self.ask_yes_no("Are you sure you want to enter?") {
                return false;
            }
            self.say("So be it.");
            self.hero.milestones.entered_gehennom = true;
        }
        true
    }

    fn pets_let_hero_go(&mut self) -> bool {
        let free = self.leashes_follow();
        if !free {
            self.say("You are held back by your pet!");
        }
        free
    }

    fn jump_down(&mut self, shaft: Trap) -> bool {
        let way = if shaft.kind == TrapKind::Hole { "down" } else { "through" };
        let mut verb = self.hero_locomotion("jump");
        if self.hero.form.size >= BodySize::Huge {
            say!(self, "You don't fit {way} easily.");
            if !self.ask_yes_no(&format!("Try to squeeze {way}?")) {
                return false;
            } else if !self.one_in(3) {
                say!(self, "You were unable to fit {way}.");
                return false;
            }
            verb = "manage to squeeze";
            let damage = self.rnd(4);
            self.lose_hp(self.soften(damage), Killer::by("contusion from a small passage"));
        }
        say!(self, "You {verb} {way} the {}.", shaft.kind.name());
        match shaft.destination {
            _ if self.on_level(Landmark::Castle) => {
                self.go_to_level(self.landmark(Landmark::Valley), Passage::Fall)
            }
            Some(level) => self.go_to_level(self.within_reach_of_falls(level), Passage::Anywhere),
            None => self.go_to_level(self.here().below(1), Passage::Fall),
        }
        true
    }

    #[doc(alias = "clamp_hole_destination")]
    pub(crate) fn within_reach_of_falls(&self, level: LevelId) -> LevelId {
        level.branch.level(level.number.min(self.lowest_open_level(level.branch)))
    }

    #[doc(alias = "u_stuck_cannot_go")]
    fn is_held_from_going(&mut self, way: Vertical) -> bool {
        let Some(monster) = self.hero.stuck_to else { return false };
        let plight = match self.hero.swallowed {
            true if self[monster].species.digests() => "swallowed",
            true => "engulfed",
            false if !self.hero.form.sticks() => "being held",
            false => {
                self.set_stuck(None);
                say!(self, "You release {}.", self.name(monster));
                return false;
            }
        };
        say!(self, "You are {plight}, and cannot go {}.", way.name());
        true
    }

    #[doc(alias = "doup")]
    pub(crate) fn go_up_command(&mut self) -> CommandResult {
        self.aim_vertically(Vertical::Up);
        if self.is_rooted() {
            return CommandResult::TookTime;
        } else if self.trapped_in(Trapped::Pit) {
            self.climb_out_of_pit();
            return CommandResult::TookTime;
        } else if !self.on_stairs_leading(self.hero.pos, Vertical::Up) {
            self.say("You can't go up here.");
            return CommandResult::Free;
        } else if self.steed_is_stuck(true) {
            return CommandResult::Free;
        } else if self.is_held_from_going(Vertical::Up) {
            return CommandResult::TookTime;
        } else if self.encumbrance() > Encumbrance::Burdened {
            say!(
                self,
                "Your load is too heavy to climb the {}.",
                if self.on_ladder(self.hero.pos) { "ladder" } else { "stairs" }
            );
            return CommandResult::TookTime;
        }
        let goes = (self.here() != LevelId::FIRST
            || self.ask_yes_no("Beware, there will be no return!  Still climb?"))
            && self.pets_let_hero_go();
        if goes {
            self.take_stairs(Vertical::Up);
        }
        CommandResult::time_if(goes)
    }

    #[doc(alias = "next_level", alias = "prev_level")]
    fn take_stairs(&mut self, way: Vertical) {
        let Some(stairs) = self.stairway_at(self.hero.pos) else { return };
        self.mark_traversed(stairs.pos);
        if way.is_up() && self.here() == LevelId::FIRST && !self.hero.has.amulet {
            return self.die(Death::Escaped);
        }
        self.go_to_level(
            stairs.to,
            if stairs.is_ladder { Passage::Ladder } else { Passage::Stairs },
        );
    }
}
