//! The run of a boulder that a trap has released.

use crate::prelude::*;

/// What the hero knows of a boulder's release.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Release {
    Plain,
    #[doc(alias = "LAUNCH_KNOWN")]
    Expected,
    #[doc(alias = "LAUNCH_UNSEEN")]
    Unseen,
}

struct Run {
    boulder: ObjectId,
    pos: Pos,
    way: Direction,
    squares_left: i32,
}

/// Why a boulder goes no farther.
enum Halt {
    Stopped,
    Gone,
}

impl Game<'_> {
    /// Rolls a trap's boulder from the end of its run where it lies, if it lies at either.
    #[doc(alias = "launch_obj")]
    pub(super) fn release_boulder(&mut self, trap: Trap, release: Release) -> bool {
        let Some((near, far)) = trap.launch.zip(trap.far_launch) else { return false };
        let found = [(near, far), (far, near)]
            .into_iter()
            .find_map(|(from, to)| Some((self.kind_at(ObjectKind::Boulder, from)?, from, to)));
        let Some((stack, from, to)) = found else { return false };
        let boulder = if self[stack].quantity > 1 { self.split_off(stack, 1) } else { stack };
        self.extract(boulder);
        self.maybe_unhide_at(from);
        self.redraw(from);
        if self.dungeon.digging.pos == from {
            self.dungeon.digging = Digging::default();
        }
        match release {
            Release::Plain => {}
            // The mark makes the hero answer for whatever the boulder does.
            Release::Expected => self[boulder].trapped = true,
            Release::Unseen if self.can_see(from) => {
                let name = an(self.object_name(boulder));
                self.see(&format!("{name} start to roll."));
            }
            Release::Unseen if self.hallucinating() => self.hear("someone bowling."),
            Release::Unseen => self.hear(&format!("rumbling {}.", self.nearness(from, 4))),
        }
        if !self.can_see(from) {
            self.flush_screen();
        }
        let glyph = self.object_glyph(boulder);
        self.begin_effect(Effect::Flash, glyph);
        self.show_effect_at(from);
        let mut run =
            Run { boulder, pos: from, way: (to - from).signum(), squares_left: from.steps_to(to) };
        let halt = (0..from.steps_to(to)).find_map(|_| self.roll_one_square(&mut run));
        self.end_effect();
        if !matches!(halt, Some(Halt::Gone)) {
            self[run.boulder].trapped = false;
            self.place_object(run.boulder, run.pos);
            self.redraw(run.pos);
        }
        true
    }

    fn roll_one_square(&mut self, run: &mut Run) -> Option<Halt> {
        self.show_effect_at(run.pos);

        run.squares_left -= 1;
        run.pos = run.pos + run.way;
        let (boulder, pos) = (run.boulder, run.pos);
        if self.boulder_meets_creature(boulder, pos)
            || self.way_down_at(pos).is_some() && self.falls_to_next_level(boulder, pos, false)
        {
            return Some(Halt::Gone);
        } else if let Some(halt) =
            self.trap_kind_at(pos).and_then(|kind| self.boulder_rolls_over_trap(boulder, pos, kind))
        {
            return Some(halt);
        } else if self.floor_consumes(boulder, pos, "fall") {
            return Some(Halt::Gone);
        }
        if let Some(other) = self.kind_at(ObjectKind::Boulder, pos) {
            self.pass_on_momentum(run, other);
        }
        if self.closed_door(pos) {
            if self.can_see(pos) {
                say_at!(self, pos, "The boulder crashes through a door.");
            }
            self[pos].set_door(DoorState::BROKEN);
            if run.squares_left > 0 {
                self.update_light_block(pos);
            }
        }
        let next = Some(pos + run.way).filter(|next| run.squares_left > 0 && next.on_map())?;
        if self[next].terrain == Terrain::IronBars {
            let surely = self.one_in(20);
            let stopped = self.is_stopped_by_bars(run.boulder, pos, next, surely, false);
            stopped.then(|| {
                if self[run.boulder].place == Place::Free { Halt::Stopped } else { Halt::Gone }
            })
        } else if self[next].terrain.is_stone_or_wall() || self.is_tree(next) {
            if !self.deaf() {
                self.say("Thump!");
            }
            self.wake_near(pos, 16);
            Some(Halt::Stopped)
        } else {
            None
        }
    }

    /// Tells whether the boulder is caught or used up.
    fn boulder_meets_creature(&mut self, boulder: ObjectId, pos: Pos) -> bool {
        if let Some(monster) = self.monster_at(pos) {
            if !self[monster].species.throws_rocks() || self.one_in(3) {
                return self.missile_hits_monster(monster, boulder, pos, -1, false);
            }
            self.report_if(self.can_see(pos), monster, "snatches the boulder.");
            self[boulder].trapped = false;
            self.give_to_monster(monster, boulder);
            return true;
        } else if self.hero_at(pos) {
            if self.turn.multi != 0 {
                self.interrupt();
            }
            let damage = self.weapon_damage(boulder, Actor::Hero);
            if self.missile_hits_hero(9 + self[boulder].enchantment, damage, Some(boulder), None) {
                self.stop_occupation();
            }
        }
        false
    }

    fn boulder_rolls_over_trap(
        &mut self,
        boulder: ObjectId,
        pos: Pos,
        kind: TrapKind,
    ) -> Option<Halt> {
        match kind {
            TrapKind::LandMine if self.rn2(10) > 2 => {
                say_at!(
                    self,
                    pos,
                    "KAABLAMM!!!{}",
                    if self.can_see(pos) {
                        "  The rolling boulder triggers a land mine."
                    } else {
                        ""
                    }
                );
                self.delete_trap(pos);
                self.erase_engraving(pos);
                self.place_object(boulder, pos);
                self[boulder].trapped = false;
                self.fracture_rock(boulder);
                self.scatter(pos, 4, Scattering::BLAST, None);
                if self.can_see(pos) {
                    self.redraw(pos);
                }
            }
            TrapKind::Teleport | TrapKind::LevelTeleport => {
                let depth = (kind == TrapKind::LevelTeleport).then(|| self.random_teleport_depth());
                if depth == Some(self.depth()) {
                    return None;
                } else if self.can_see(pos) {
                    say_at!(self, pos, "Suddenly the rolling boulder disappears!");
                } else if !self.deaf() {
                    self.hear("a rumbling stop abruptly.");
                }
                self[boulder].trapped = false;
                match depth {
                    Some(depth) => {
                        self.send_object(boulder, self.level_at_depth(depth), Arrival::Random)
                    }
                    None => _ = self.teleport_object(boulder),
                }
                self.see_trap(pos);
            }
            _ if !kind.is_pit_or_hole() => return None,
            _ if !self.floor_consumes(boulder, pos, "fall") => return Some(Halt::Stopped),
            _ => {}
        }
        Some(Halt::Gone)
    }

    fn pass_on_momentum(&mut self, run: &mut Run, other: ObjectId) {
        let next = run.pos + run.way;
        let is_blocked =
            !next.on_map() || run.squares_left == 0 || self[next].terrain.is_obstructed();
        self.hear(match (self.can_see(run.pos), is_blocked) {
            (false, _) => "a loud crash!",
            (_, true) => "a loud crash as one boulder hits another!",
            _ => "a loud crash as one boulder sets another in motion!",
        });
        self.extract(other);
        self[other].trapped = std::mem::take(&mut self[run.boulder].trapped);
        self.place_object(run.boulder, run.pos);
        run.boulder = other;
        self.wake_near(run.pos, 10 * 10);
    }
}
