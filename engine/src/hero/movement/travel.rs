//! Finding a way to a chosen square.

use super::Probe;
use crate::prelude::*;

/// A search that spreads from one square until it comes to another.
struct Flood {
    /// The wave in which each square was reached, or 0.
    waves: Grid<i32>,
    /// The square from which the goal was reached.
    last_step: Option<Pos>,
}

impl Game<'_> {
    #[doc(alias = "dotravel")]
    pub(crate) fn travel_command(&mut self) -> CommandResult {
        let start = self.command.last_destination.unwrap_or(self.hero.pos);
        self.command.picking_destination = true;
        let Some(destination) = self.choose_destination(start) else {
            self.command.picking_destination = false;
            return if self.command.menu_requested {
                CommandResult::Free
            } else {
                CommandResult::Cancelled
            };
        };
        self.set_destination(destination);
        self.resume_travel()
    }

    pub(crate) fn set_destination(&mut self, destination: Pos) {
        (self.command.destination, self.command.last_destination) =
            (destination, Some(destination));
    }

    #[doc(alias = "dotravel_target")]
    pub(crate) fn resume_travel(&mut self) -> CommandResult {
        match self.command.last_destination {
            None => self.say("No travel destination set."),
            Some(destination) if self.hero_at(destination) => {
                self.say("You are already here.");
                self.command.last_destination = None;
            }
            Some(_) => {
                let command = &mut *self.command;
                (command.travelling, command.setting_out, command.no_pickup) = (true, true, true);
                (command.pace, command.turning, command.moving_on) = (Pace::Travel, 0, true);
                command.picking_destination = false;
                command.attempt |= Attempt::RUSH;
                if self.turn.multi == 0 {
                    self.turn.multi = Pos::COLUMNS;
                }
                self.move_hero();
                return CommandResult::TookTime;
            }
        }
        CommandResult::Free
    }

    /// Points the hero along the best known way to the destination, or else towards it.
    #[doc(alias = "findtravelpath")]
    pub(super) fn steer_towards_destination(&mut self) {
        let (here, destination) = (self.hero.pos, self.command.destination);
        if self.command.setting_out
            && self.next_to_hero(destination)
            && self.can_crawl_to(destination)
        {
            self.stop_running();
            if self.test_step(here, destination - here, Probe::Test) {
                self.hero.direction = destination - here;
                self.command.last_destination = None;
                return self.interrupt();
            }
            self.command.pace = Pace::Travel;
        }
        if here == destination {
            self.give_up_journey();
        } else if !self.head_for(destination) {
            self.head_for_nearest_visible_square();
        }
        self.command.setting_out = false;
    }

    fn give_up_journey(&mut self) {
        self.hero.direction = Direction::NONE;
        self.interrupt();
    }

    fn mark_travelled(&mut self) {
        let here = self.hero.pos;
        self.command.travelled.get_or_insert_default().insert(here);
    }

    fn head_for(&mut self, target: Pos) -> bool {
        let here = self.hero.pos;
        let Some(next) = self.flood(target, here, false).last_step else { return false };
        self.hero.direction = next - here;
        let doubling_back =
            self.command.travelled.as_ref().is_some_and(|squares| squares.contains(next));
        if doubling_back || next == self.command.destination {
            self.interrupt();
            self.command.pace = Pace::Travel;
            if doubling_back {
                self.say("You stop, unsure which way to go.");
            } else {
                self.command.last_destination = None;
            }
        } else {
            self.mark_travelled();
        }
        true
    }

    fn head_for_nearest_visible_square(&mut self) {
        let (here, destination) = (self.hero.pos, self.command.destination);
        let waves = self.flood(here, destination, true).waves;
        let (mut best, mut best_wave) = (here, i32::MAX);
        for pos in Pos::all().filter(|&pos| waves[pos] > 0 && self.could_see(pos)) {
            let (steps, least) = (pos.steps_to(destination), best.steps_to(destination));
            let nearer = pos.distance_squared(destination) < best.distance_squared(destination);
            if steps < least || steps == least && waves[pos] < best_wave && nearer {
                (best, best_wave) = (pos, waves[pos]);
            }
        }
        if best != here {
            self.head_for(best);
            return;
        }
        self.hero.direction = (destination - here).signum();
        if self.test_step(here, self.hero.direction, Probe::Test) {
            self.mark_travelled()
        } else {
            self.give_up_journey()
        }
    }

    /// A survey keeps to what is in line of sight, and goes on after it has found the goal.
    fn flood(&mut self, start: Pos, goal: Pos, survey: bool) -> Flood {
        let mut waves = Grid::filled(0);
        let (mut front, mut wave) = (vec![start], 1);
        while !front.is_empty() {
            for pos in std::mem::take(&mut front) {
                let mut waits = false;
                for &step in self.possible_steps() {
                    let next = pos + step;
                    if !next.on_map() || survey && !self.could_see(next) {
                        continue;
                    }
                    // Doors, boulders and traps hold the search up for three waves.
                    let slow = self.closed_door(pos) && !self.phasing() && !self.hero_oozes()
                        || self.boulder_at(pos) && !self.could_share_with_boulder(pos)
                        || self.test_step(pos, step, Probe::Hazard);
                    if slow && waves[pos] > wave - 3 {
                        if !std::mem::replace(&mut waits, true) {
                            front.push(pos);
                        }
                        continue;
                    }
                    let known = self.level.memory[next].seen_from != 0
                        || !self.blind() && self.could_see(next);
                    if !self.test_step(pos, step, Probe::Travel) || !known {
                        continue;
                    } else if next == goal && !survey {
                        return Flood { waves, last_step: Some(pos) };
                    } else if next != goal && waves[next] == 0 {
                        front.push(next);
                        waves[next] = wave;
                    }
                }
            }
            wave += 1;
        }
        Flood { waves, last_step: None }
    }

    #[doc(alias = "is_valid_travelpt")]
    pub(crate) fn can_travel_to(&mut self, pos: Pos) -> bool {
        let unseen_rock =
            self.glyph_at(pos).is(MapSymbol::Stone) && self.level.memory[pos].seen_from == 0;
        if self.hero_at(pos) || unseen_rock {
            return self.hero_at(pos);
        }
        if self.flood(self.hero.pos, pos, false).last_step.is_none() {
            return false;
        }
        self.mark_travelled();
        true
    }
}
