//! Running: following corridors, and stopping for anything of interest.

use crate::prelude::*;

/// What a neighbouring square means to a runner.
enum Sign {
    Nothing,
    Passage,
    Stop,
}

/// The passages that lead on from the hero's square.
#[derive(Default)]
struct Passages {
    count: i32,
    forked: bool,
    /// The one that is nearest to straight ahead, with the square of its distance from there.
    best: Option<(Pos, i32)>,
}

impl Game<'_> {
    #[doc(alias = "lookaround")]
    pub(crate) fn look_around_while_running(&mut self) {
        let (here, ahead, pace) = (self.hero.pos, self.square_ahead(), self.command.pace);
        if self.hero_moves_straight_only() && self.hero.direction.is_diagonal() {
            self.say("You cannot move diagonally.");
            return self.interrupt();
        }
        if self.blind() || !self.running() {
            return;
        }
        let mut passages = Passages::default();
        for pos in here.around(1) {
            if pos == here || self.hero_moves_straight_only() && pos.is_diagonal_to(here) {
                continue;
            }
            let offset = pos.distance_squared(ahead);
            match self.read_sign(pos) {
                Sign::Stop => return self.interrupt(),
                Sign::Passage
                    if self[here].terrain != Terrain::Floor
                        && (offset <= 2 || pace == Pace::Rush) =>
                {
                    passages.forked |= passages.count == 1
                        && passages.best.is_some_and(|(best, _)| best.distance_squared(pos) != 1);
                    if passages.best.is_none_or(|(_, least)| offset < least) {
                        passages.best = Some((pos, offset));
                    }
                    passages.count += 1;
                }
                _ => {}
            }
        }
        if pace != Pace::Rush {
            self.follow_passage(&passages);
        } else if passages.count > 1 {
            if self.options.mention_walls {
                self.say("The corridor widens here.");
            }
            self.interrupt();
        }
    }

    fn read_sign(&mut self, pos: Pos) -> Sign {
        let (here, ahead, pace) = (self.hero.pos, self.square_ahead(), self.command.pace);
        let (behind, travelling) = (here - self.hero.direction, self.command.travelling);
        let monster = self.monster_at(pos);
        if let Some(monster) =
            monster.filter(|&it| !self[it].poses_as_thing() && self.is_visible(it))
            && (pace != Pace::Run && !self.is_safe_to_displace(monster)
                || pos == ahead && !travelling)
        {
            if self.options.mention_walls {
                say_at!(self, pos, "{} blocks your path.", self.a_monster_cap(monster));
            }
            return Sign::Stop;
        }
        let terrain = self[pos].terrain;
        if terrain == Terrain::Stone || pos == behind {
            return Sign::Nothing;
        }
        if self.avoids_trap(pos, pos == ahead && pace > Pace::Run) {
            if pace == Pace::Run {
                return Sign::Passage;
            } else if pos == ahead {
                return Sign::Stop;
            }
        }
        if terrain.is_obstructed()
            || terrain.is_air()
            || matches!(terrain, Terrain::Floor | Terrain::Ice)
        {
            Sign::Nothing
        } else if self.closed_door(pos) || monster.is_some_and(|it| self[it].poses_as_door()) {
            if pos.is_diagonal_to(here) {
                return Sign::Nothing;
            } else if pace == Pace::Run || travelling {
                return Sign::Passage;
            } else if self.options.mention_walls {
                say_at!(self, pos, "You stop in front of the door.");
            }
            Sign::Stop
        } else if terrain == Terrain::Corridor {
            Sign::Passage
        } else if self.is_pool_or_lava(pos) {
            if pos == ahead && self.avoids_liquid(pos, true) { Sign::Stop } else { Sign::Nothing }
        } else if pace == Pace::Run {
            Sign::Passage
        } else {
            let passed =
                pos.x == behind.x && pos.y != ahead.y || pos.y == behind.y && pos.x != ahead.x;
            if pace == Pace::Travel || monster.is_some() || passed {
                Sign::Nothing
            } else {
                Sign::Stop
            }
        }
    }

    /// Turns into the only way on, unless that would add up to more than a right angle.
    fn follow_passage(&mut self, passages: &Passages) {
        let Some((pos, offset)) = passages.best else { return };
        let only_way = passages.count == 1 || passages.count == 2 && offset == 1;
        if passages.forked || offset == 0 || !only_way || self.monster_at(pos).is_some() {
            return;
        }
        let (old, new) = (self.hero.direction, pos - self.hero.pos);
        let clockwise = (old.dx * new.dy - old.dy * new.dx).signum();
        let turning = self.command.turning + offset * clockwise;
        if turning.abs() <= 2 {
            self.command.turning = turning;
            self.hero.direction = new;
        }
    }

    #[doc(alias = "monster_nearby")]
    pub(crate) fn threat_is_adjacent(&self) -> bool {
        let here = self.hero.pos;
        here.around(1).filter(|&pos| pos != here).filter_map(|pos| self.monster_at(pos)).any(
            |monster| {
                let it = &self[monster];
                (self.hallucinating() || !it.peaceful && !it.species.is_harmless())
                    && !(it.poses_as_thing()
                        || it.species.is_hider() && it.hidden
                        || it.is_helpless())
                    && self.can_spot(monster)
                    && !self.is_scary(here, monster)
            },
        )
    }

    /// Ends a run but not the journey that it is part of: C's `end_running(FALSE)`.
    #[doc(alias = "end_running")]
    pub(crate) fn stop_running(&mut self) {
        if self.options.time && self.running() {
            self.status_clock_moved();
        }
        self.command.pace = Pace::Walk;
        self.command.travelled = None;
        self.turn.multi = self.turn.multi.min(0);
    }

    #[doc(alias = "end_running")]
    pub(crate) fn stop_travelling(&mut self) {
        self.stop_running();
        let command = &mut *self.command;
        (command.travelling, command.setting_out, command.moving_on) = (false, false, false);
    }

    #[doc(alias = "runmode_delay_output")]
    pub(crate) fn show_progress_of_run(&mut self) {
        let due = match self.options.runmode {
            RunMode::Teleport => false,
            RunMode::Run => self.moves() % 7 == 0,
            RunMode::Walk | RunMode::Crawl => true,
        };
        if due && (self.running() || self.turn.multi != 0) {
            if self.options.time {
                self.status_clock_moved();
            }
            self.flush_screen();
        }
    }
}
