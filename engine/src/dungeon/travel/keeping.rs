//! Putting a level away when the hero leaves it, and bringing it up to date on return.

use super::{Passage, Trip};
use crate::dungeon::making::Placed;
use crate::prelude::*;

impl Game<'_> {
    pub(super) fn leave_level(&mut self, trip: &Trip) {
        if self.trapped_in(Trapped::BuriedBall) {
            self.unearth_ball_as_punishment();
        }
        self.forget_plans_for_level();
        self.reset_trap_setting();
        if trip.passage == Passage::Fall {
            self.knock_objects_down(None, self.hero.pos, Some(trip.to));
        }
        self.check_special_room(true);
        if self.punished() {
            self.lift_ball_and_chain();
        }
        self.release_from_trap(false);
        self.fill_pit(self.hero.pos);
        self.set_stuck(None);
        self.hero.underwater = false;
        self.hero.hidden = false;
        if !self.dungeon.leave_followers {
            self.gather_followers(false);
        }
        self.update_overview();
        self.shut_vision();
        let leaves_tutorial = trip.changes_branch() && trip.from.branch == Branch::Tutorial;
        if leaves_tutorial || trip.changes_branch() && trip.to.branch == Branch::Planes {
            // Only a level that has been written to disk counts as visited.
            if self.options.checkpoint {
                let ledger = self.ledger_number(self.here());
                self.dungeon.discarded.push(ledger);
            }
            self.discard_level();
            self.close_off(|branch| !leaves_tutorial || branch == Branch::Tutorial);
        } else {
            self.keep_level();
        }
        if trip.passage != Passage::Anywhere && trip.changes_branch() {
            self.note_branch_taken(trip.from, trip.to);
        }
    }

    fn forget_plans_for_level(&mut self) {
        self.forget_lock_of(None);
        self.command.last_destination = None;
        self.hero.tools.forget_polearm_target();
    }

    /// Takes the level, with its timers and lights, out of play.
    #[doc(alias = "savelev")]
    fn take_level(&mut self) -> Shared<Level> {
        self.sweep_dead_monsters();
        self.stash_level_timers();
        self.stash_level_lights();
        self.level.used_up_wares = std::mem::take(&mut self.objects.billed);
        self.level.left_on = self.moves();
        std::mem::take(&mut self.level)
    }

    fn keep_level(&mut self) {
        for monster in self.all_monsters() {
            self[monster].last_moved = self.moves();
            if self[monster].is_priest {
                self.forget_temple_entry(monster);
            }
        }
        let (level, ledger) = (self.take_level(), self.ledger_number(self.here()));
        self.dungeon.kept.insert(ledger, level);
    }

    fn discard_level(&mut self) {
        self.take_level();
    }

    /// Forgets the branches that there is no way back to.
    fn close_off(&mut self, is_closed: impl Fn(Branch) -> bool) {
        for &branch in Branch::ALL.iter().filter(|&&branch| is_closed(branch)) {
            for number in 1..=self.levels_in(branch) {
                let ledger = self.ledger_number(branch.level(number));
                if self.dungeon.kept.remove(&ledger).is_some() {
                    self.dungeon.discarded.push(ledger);
                }
            }
            self.mark_branch_unreachable(branch);
        }
        self.discard_migrations();
    }

    /// Says whether the level had to be made.
    pub(super) fn enter_level(&mut self, trip: &Trip) -> bool {
        let (to, climbs) = (trip.to, self.builds_up(trip.to.branch));
        let dungeon = &mut *self.dungeon;
        (dungeon.previous, dungeon.here, dungeon.departure) = (trip.from, to, None);
        let reached = &mut dungeon.branches[to.branch].reached;
        *reached =
            if climbs && *reached > 0 { to.number.min(*reached) } else { to.number.max(*reached) };
        self.check_gold_symbol();
        let ledger = self.ledger_number(to);
        let kept = self.dungeon.kept.remove(&ledger);
        let is_new = kept.is_none();
        if self.dungeon.discarded.contains(&ledger) {
            self.dungeon.discarded.retain(|&it| it != ledger);
            self.report_disorder("goto_level: returning to discarded level?");
        }
        match kept {
            Some(level) => self.without_notices(|game| game.restore_level(level)),
            None => self.make_level(),
        }
        self.reshade_remembered_floor();
        self.hero.underwater = false;
        self.reset_vision();
        self.sight.vision_stale = false;
        self.sight.flush_delayed = true;
        is_new
    }

    /// Reading a level back reverses some of its lists, and lays every object down afresh.
    #[doc(alias = "getlev")]
    fn restore_level(&mut self, level: Shared<Level>) {
        self.level = level;
        let now = self.moves();
        let elapsed = now - self.level.left_on;
        self.objects.billed = std::mem::take(&mut self.level.used_up_wares);
        self.resume_level_timers();
        self.resume_level_lights();
        self.level.stairs.reverse();
        self.level.traps.reverse();
        self.level.engravings.reverse();
        for engraving in self.level.engravings.iter_mut() {
            let blanks = engraving.text.len() - engraving.text.trim_start_matches(' ').len();
            engraving.text.drain(..blanks);
            engraving.worn_from_start += blanks;
            engraving.time = now;
        }
        self.level.objects.piles = Grid::default();
        for &object in std::mem::take(&mut self.level.objects.floor).iter().rev() {
            // The shops have no keepers yet, so nothing is in a place where it could be free of charge.
            (self[object].place, self[object].no_charge) = (Place::Free, false);
            self.place_object(object, self[object].pos);
        }
        for monster in self.all_monsters() {
            if self[monster].hidden && self[monster].species.hides_under() {
                self.hide_under(monster.into());
            }
            if elapsed > 0 {
                self.catch_up(monster, elapsed);
            }
            self.review_shape(monster);
            if elapsed > 0 && elapsed > self.rnd(10) {
                self.hide_while_away(monster);
            }
        }
        self.age_clouds(elapsed);
        self.restore_bubbles();
        self.set_gem_frequencies(self.ledger_number(self.here()));
    }

    /// Replaces the level around the hero with whatever `build` makes.
    #[doc(alias = "makemap_prepost")]
    fn rebuild_level(&mut self, build: impl FnOnce(&mut Self)) {
        let was_in_tower = self.in_wizard_tower(self.hero.pos);
        self.unmake_monsters();
        self.forget_overview_of(self.here());
        self.revoke_prize();
        if self.punished() {
            self.release_ball(false);
            self.lift_ball_and_chain();
        }
        self.forget_plans_for_level();
        self.dungeon.digging = Digging::default();
        self.release_from_trap(false);
        self.check_special_room(true);
        (self.hero.stuck_to, self.hero.swallowed, self.hero.swallow_time) = (None, false, 0);
        self.hero.underwater = false;
        self.hero.hidden = false;
        self.discard_level();
        build(self);
        self.reset_vision();
        self.sight.vision_stale = true;
        self.clear_screen();
        self.put_hero_anywhere(Vertical::up_if(self.hero.has.amulet), was_in_tower);
        self.bring_in_monsters();
        self.kill_genocided_monsters();
        self.make_room_for_hero();
        self.clear_tracks();
        if self.punished() {
            self.lift_ball_and_chain();
            self.place_ball_and_chain();
        }
        self.redraw_everything();
        self.flush_screen();
        self.deliver_greeting();
        self.check_special_room(false);
        self.checkpoint_level();
    }

    /// The original writes the level to disk in case of a crash. That sweeps away the dead, makes
    /// priests forget a visit, and gives engravings back, as blanks, the letters worn off their fronts.
    #[doc(alias = "save_currentstate")]
    pub(crate) fn checkpoint_level(&mut self) {
        if !self.options.checkpoint {
            return;
        }
        self.sweep_dead_monsters();
        for monster in self.all_monsters() {
            if self[monster].is_priest {
                self.forget_temple_entry(monster);
            }
        }
        if self.level.engravings.iter().any(|it| it.worn_from_start > 0) {
            for engraving in self.level.engravings.iter_mut() {
                let blanks = " ".repeat(std::mem::take(&mut engraving.worn_from_start));
                engraving.text.insert_str(0, &blanks);
            }
        }
    }

    #[doc(alias = "makemap_remove_mons", alias = "makemap_unmakemon")]
    fn unmake_monsters(&mut self) {
        self.gather_followers(true);
        let here = self.here();
        let is_posted_here = |it: &Monster| {
            it.is_shopkeeper && it.shop().level == here
                || it.is_priest && it.temple().level == here
                || it.is_guard && it.patrol().level == here
        };
        let present: Vec<MonsterId> = self.living_monsters().collect();
        let away: Vec<MonsterId> = self
            .monsters
            .migrating
            .iter()
            .copied()
            .filter(|&monster| is_posted_here(&self[monster]))
            .collect();
        for monster in present.into_iter().chain(away) {
            if self.monsters.migrating.remove_item(&monster) {
                self[monster].absence = Absence::OFF_MAP;
                self.level.monsters.all.push_front(monster);
            }
            let species = self[monster].species;
            let vitals = &mut self.monsters.vitals[species];
            vitals.extinct &= !species.is_unique();
            vitals.born = (vitals.born - 1).max(0);
            self[monster].is_guard = false;
            if self[monster].is_shopkeeper && self[monster].shop().level == here {
                self.clear_bill(monster);
            }
            self.dismiss_monster(monster);
        }
        self.sweep_dead_monsters();
    }

    fn revoke_prize(&mut self) {
        let (achievement, name) = match self.landmark_at(self.here()) {
            Some(Landmark::MinesEnd) => {
                self.objects.mines_prize = None;
                (Achievement::MinesPrize, "Mine's-end")
            }
            Some(Landmark::Sokoban1) => {
                self.objects.sokoban_prize = None;
                (Achievement::SokobanPrize, "Soko-prize")
            }
            _ => return,
        };
        if self.hero.achievements.remove_item(&achievement) {
            say!(self, "{name} achievement revoked.");
        }
    }

    #[doc(alias = "wiz_makemap")]
    pub(crate) fn remake_level_command(&mut self) -> CommandResult {
        self.rebuild_level(Self::make_level);
        CommandResult::Free
    }

    #[doc(alias = "wiz_load_splua")]
    pub(crate) fn load_design_command(&mut self) -> CommandResult {
        let Some(name) = self.ask_line("Load which des lua file?").filter(|name| !name.is_empty())
        else {
            return CommandResult::Cancelled;
        };
        let file = if name.contains('.') { name } else { name + ".lua" };
        self.rebuild_level(|game| game.build_design_on_request(&file));
        self.emit_phase("after_finalize");
        CommandResult::Free
    }

    /// Puts the hero where the level lets those land who are `heading` that way.
    #[doc(alias = "u_on_rndspot")]
    pub(crate) fn put_hero_anywhere(&mut self, heading: Vertical, from_wizard_tower: bool) {
        let arrivals = &self.level.arrivals;
        let (area, barred) = match heading {
            _ if from_wizard_tower && self.on_wizard_tower_level() => (arrivals.falling.1, None),
            Vertical::Up => arrivals.rising,
            Vertical::Down => arrivals.falling,
        };
        self.place_in_region(Placed::Hero(Some(heading)), area, barred);
        self.switch_terrain();
    }
}
