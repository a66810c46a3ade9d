//! The way a vault guard leads the hero out, by a corridor that closes behind them.

use super::vault::main_heading;
use crate::prelude::*;

impl State {
    fn open_corridor_of(&self, guard: MonsterId) -> impl Iterator<Item = Pos> {
        let patrol = self[guard].patrol();
        patrol.corridor[patrol.restored..].iter().map(|square| square.pos)
    }

    #[doc(alias = "in_fcorridor")]
    pub(super) fn in_guards_corridor(&self, guard: MonsterId, pos: Pos) -> bool {
        self.open_corridor_of(guard).any(|square| square == pos)
    }

    pub(super) fn is_in_own_corridor(&self, guard: MonsterId) -> bool {
        self.in_guards_corridor(guard, self[guard].pos)
    }

    fn is_vault(&self, pos: Pos) -> bool {
        self.room_of_kind_at(pos, RoomKind::Vault).is_some()
    }

    /// The square that the guard tunnels into next, and whether it becomes a doorway.
    fn next_tunnel_square(&self, from: Pos, exit: Pos) -> (Pos, bool) {
        let (way, first) = ((exit - from).signum(), main_heading(from, exit));
        let (across, along) = (Direction::new(0, way.dy), Direction::new(way.dx, 0));
        let tries = if first.dx != 0 && way.dy != 0 {
            vec![along, across, along]
        } else if first.dy != 0 && way.dx != 0 {
            vec![across, along]
        } else {
            vec![first]
        };
        for &step in &tries {
            let (pos, beyond) = (from + step, from + step + step);
            if self[pos].terrain == Terrain::Stone {
                return (pos, false);
            } else if beyond.on_map() && self[beyond].terrain.is_room() {
                return (pos, true);
            }
        }
        let pos = from + tries[tries.len() - 1];
        (pos, self[pos].terrain.is_room())
    }
}

impl Game<'_> {
    /// Keeps a guard off the map while there is corridor left to close.
    #[doc(alias = "parkguard")]
    pub(super) fn park_guard(&mut self, guard: MonsterId) {
        let pos = self[guard].pos;
        if pos.x != 0 {
            self.remove_monster(pos);
            self.redraw(pos);
        }
        self.place_monster(guard, Pos::default());
        self[guard].patrol_mut().last_pos = Pos::default();
    }

    /// Tells whether the guard can be done with, having no corridor left.
    #[doc(alias = "grddead")]
    pub(crate) fn guard_dies(&mut self, guard: MonsterId) -> bool {
        let is_done = self.close_corridor(guard, true) || {
            self.drop_belongings(guard, false);
            self[guard].hp = 0;
            self.park_guard(guard);
            self.close_corridor(guard, true)
        };
        self[guard].is_guard &= !is_done;
        is_done
    }

    #[doc(alias = "gd_mv_monaway")]
    fn clear_guards_way(&mut self, guard: MonsterId, pos: Pos) {
        if let Some(monster) = self.monster_at(pos).filter(|&it| it != guard) {
            self.verbalize_if_heard("Out of my way, scum!");
            if !self.relocate(monster, Announce::Always) || self.monster_at(pos).is_some() {
                self.send_to_limbo(monster);
            }
            self.update_light_block(pos);
        }
    }

    fn whisk_guard(&mut self, guard: MonsterId, to: Pos) {
        let from = self[guard].pos;
        if from != to {
            self.shift_monster(guard, to);
            self.redraw(from);
            self.redraw(to);
        }
    }

    #[doc(alias = "gd_pick_corridor_gold")]
    fn collect_dropped_gold(&mut self, guard: MonsterId, pos: Pos) {
        let (post, under_hero, is_seen) = (self[guard].pos, self.hero_at(pos), self.can_see(pos));
        if let Some(gold) = self.gold_at(pos).filter(|_| under_hero) {
            if is_seen && !self.next_to_hero(post) {
                let spots: Vec<Pos> =
                    (0..10).filter_map(|_| self.spot_near(pos, self[guard].species)).collect();
                let nearest = std::iter::once(post)
                    .chain(spots)
                    .min_by_key(|spot| (spot.distance_squared(pos), spot.distance_squared(post)));
                self.whisk_guard(guard, nearest.unwrap_or(post));
            }
            self.extract(gold);
            self.add_to_monster(guard, gold);
            self.redraw(pos);
        } else {
            self.clear_guards_way(guard, pos);
            if is_seen {
                self.whisk_guard(guard, pos);
            }
            self.monster_takes_gold(guard);
        }
        if is_seen {
            let calms = self[guard].peaceful && self[guard].patrol().warnings > 5;
            say!(
                self,
                "{}{} picks up the gold{}.",
                capitalize(self.name_or_someone(guard)),
                if calms { " calms down and" } else { "" },
                if under_hero { " from beneath you" } else { "" }
            );
        }
        self.whisk_guard(guard, post);
    }

    #[doc(alias = "gd_move_cleanup")]
    fn go_off_duty(&mut self, guard: MonsterId, already_told: bool) -> Option<Step> {
        let (pos, was_seen, was_dead) =
            (self[guard].pos, self.can_spot(guard), self[guard].is_dead());
        self.park_guard(guard);
        self.mend_vault(guard);
        self.tidy_behind(guard);
        if was_dead || !self.in_guards_corridor(guard, self.hero.pos) && !self.can_see(pos) {
            return Some(Step::Died);
        } else if was_seen && !already_told {
            say!(self, "Suddenly, {} disappears.", self.known_name(guard));
        }
        Some(Step::Moved)
    }

    #[doc(alias = "gd_letknow")]
    fn raise_alarm(&mut self, guard: MonsterId) {
        let pos = self[guard].pos;
        if !self.can_see(pos) || !self.is_visible(guard) {
            return self.hear(if self.carried_by(guard, ObjectKind::TinWhistle).is_some() {
                "the shrill sound of a guard's whistle."
            } else {
                "angry shouting."
            });
        }
        let name = self.describe_monster(guard, Article::A, Some("angry"), Naming::empty());
        if pos.steps_to(self.hero.pos) > 2 {
            say!(self, "You see {name} approaching.")
        } else {
            say!(self, "You are confronted by {name}.")
        }
    }

    /// Gives nothing for a guard who is to move like any other monster.
    #[doc(alias = "gd_move")]
    pub(crate) fn move_guard(&mut self, guard: MonsterId) -> Option<Step> {
        let (pos, patrol) = (self[guard].pos, self[guard].patrol().clone());
        if patrol.level != self.here() {
            return None;
        } else if self[guard].is_dead() || pos.x == 0 || patrol.done {
            self[guard].patrol_mut().done = true;
            return self.go_off_duty(guard, false);
        } else if !self.hero_in_vault() && !self.is_vault(pos) {
            self.mend_vault(guard);
        }
        if !self[guard].peaceful {
            self.abandon_escort(guard);
            return None;
        } else if patrol.last_pos.steps_to(pos) > 1 {
            return None;
        } else if patrol.saw_gold_eaten || patrol.saw_gold_destroyed {
            self.verbalize_if_heard(&format!(
                "How dare you {} that gold, scoundrel!",
                if patrol.saw_gold_eaten { "consume" } else { "destroy" }
            ));
            let patrol = self[guard].patrol_mut();
            (patrol.saw_gold_eaten, patrol.saw_gold_destroyed) = (false, false);
            self[guard].peaceful = false;
            return None;
        }
        let (has_gold, is_followed) =
            (self.has_any_gold(), self.in_guards_corridor(guard, self.hero.pos));
        match patrol.corridor[..] {
            [door] if !self.hero_in_vault() || has_gold || !self.next_to_hero(pos) => {
                self.wait_at_vault_door(guard, door)
            }
            [door, _, _, ..]
                if self.is_in_own_corridor(guard)
                    && !is_followed
                    && self[door.pos].terrain == door.was.terrain =>
            {
                self.vanish_in_confusion(guard)
            }
            [_, _, ..] if has_gold && (is_followed || self.hero_in_vault()) => {
                self.demand_gold_in_corridor(guard)
            }
            _ => self.lead_on(guard),
        }
    }

    fn abandon_escort(&mut self, guard: MonsterId) {
        let has_lost_hero = !self.hero_in_vault()
            && (self.is_vault(self[guard].pos)
                || self.is_in_own_corridor(guard)
                    && !self.in_guards_corridor(guard, self.hero.pos));
        if has_lost_hero {
            self.relocate(guard, Announce::Always);
            self.mend_vault(guard);
        }
        if !self.is_in_own_corridor(guard) {
            self.close_corridor(guard, true);
        }
        if has_lost_hero {
            self.raise_alarm(guard);
        }
    }

    fn vanish_in_confusion(&mut self, guard: MonsterId) -> Option<Step> {
        say!(self, "{}, confused, disappears.", capitalize(self.known_name(guard)));
        self.go_off_duty(guard, true)
    }

    fn wait_at_vault_door(&mut self, guard: MonsterId, door: FakeCorridor) -> Option<Step> {
        let (pos, in_vault, warnings) =
            (self[guard].pos, self.hero_in_vault(), self[guard].patrol().warnings);
        if !in_vault && !self.has_any_gold() {
            self.verbalize_if_heard("Well, begone.");
            self[guard].patrol_mut().done = true;
            return self.go_off_duty(guard, false);
        } else if in_vault && warnings != 7 {
            if warnings == 3 && !self.deaf() {
                self.repeat_order(guard);
            }
            self[guard].patrol_mut().warnings +=
                i32::from(self.hero.hunger != HungerState::Fainted && self.turn.multi >= 0);
            return Some(Step::Stayed);
        } else if in_vault {
            self.verbalize_if_heard("You've been warned, knave!");
            self[guard].peaceful = false;
            self.bring_next_to_hero(guard, Announce::Never);
        } else {
            self.relocate(guard, Announce::Always);
        }
        (self[pos].terrain, self[pos].flags) = (door.was.terrain, door.was.flags);
        self.update_light_block(pos);
        self.erase_engraving(pos);
        self.redraw(pos);
        self[guard].peaceful = false;
        if !in_vault {
            self.raise_alarm(guard);
        }
        None
    }

    fn repeat_order(&mut self, guard: MonsterId) {
        let has_gold = self.has_any_gold();
        let order = if !has_gold {
            "follow me!"
        } else if self.gold_carried() > 0 {
            "drop that gold and follow me!"
        } else {
            "drop that hidden gold and follow me!"
        };
        self.verbalize(&if self[guard].patrol().gold_demands > 0 || !has_gold {
            format!("I repeat, {order}")
        } else {
            capitalize(order)
        });
        self[guard].patrol_mut().gold_demands += i32::from(has_gold);
    }

    fn demand_gold_in_corridor(&mut self, guard: MonsterId) -> Option<Step> {
        if self[guard].patrol().warnings < 6 {
            self[guard].patrol_mut().warnings = 6;
            self.guard_says(
                guard,
                "Drop all your gold, scoundrel!",
                "holds out {} palm demandingly!",
            );
            return Some(Step::Stayed);
        }
        self.guard_says(guard, "So be it, rogue!", "rubs {} hands with enraged delight!");
        self[guard].peaceful = false;
        None
    }

    fn lead_on(&mut self, guard: MonsterId) -> Option<Step> {
        let from = self[guard].pos;
        let dropped_gold = self.open_corridor_of(guard).find(|&pos| self.gold_at(pos).is_some());
        if let Some(pos) = dropped_gold {
            self.collect_dropped_gold(guard, pos);
            self[guard].patrol_mut().warnings = 5;
            return Some(Step::Stayed);
        } else if !self.next_to_hero(from) {
            if self.one_in(10)
                && !self.hero.swallowed
                && (self.hero.stuck_to.is_none() || self.hero.form.sticks())
            {
                self.verbalize_if_heard("Move along!");
            }
            self.tidy_behind(guard);
            return Some(Step::Stayed);
        }
        let is_way_out = |&pos: &Pos| {
            pos != from
                && !pos.is_diagonal_to(from)
                && pos.on_map()
                && !self[pos].terrain.is_stone_or_wall()
                && !self[pos].terrain.is_pool()
                && !self.in_guards_corridor(guard, pos)
                && !self.is_vault(pos)
        };
        if let Some(way_out) = from.around(1).find(is_way_out).filter(|_| !self.hero_in_vault()) {
            self[guard].patrol_mut().done = true;
            if !self[way_out].terrain.is_accessible() {
                self.erase_engraving(way_out);
                self.extend_corridor(
                    guard,
                    way_out,
                    self[way_out].terrain != Terrain::SecretCorridor,
                );
            }
            self.clear_guards_way(guard, way_out);
            return self.go_off_duty(guard, false);
        }
        if self[guard].patrol().exit == from {
            match self.exit_for_guard(Some(guard)) {
                Some(exit) => self[guard].patrol_mut().exit = exit,
                None => return self.vanish_in_confusion(guard),
            }
        }
        let (to, is_doorway) = self.next_tunnel_square(from, self[guard].patrol().exit);
        if is_doorway {
            self.erase_engraving(to + (to - from));
        }
        self.extend_corridor(guard, to, is_doorway);
        self.clear_guards_way(guard, to);
        self[guard].patrol_mut().last_pos = from;
        self.shift_monster(guard, to);
        if self.gold_at(to).is_some() {
            self.monster_takes_gold(guard);
            self.say_of_if(self.can_spot(guard), guard, "picks up some gold.");
        } else {
            self.redraw(to);
        }
        self.tidy_behind(guard);
        Some(Step::Moved)
    }

    fn extend_corridor(&mut self, guard: MonsterId, pos: Pos, as_doorway: bool) {
        let was = Cell { flags: 0, ..self[pos] };
        self.lay_bare(pos, if as_doorway { Terrain::Door } else { Terrain::Corridor });
        self.unblock_light(pos);
        if self.can_see(pos) {
            self.redraw(pos);
        }
        self[guard].patrol_mut().corridor.push(FakeCorridor { pos, was });
    }
}
