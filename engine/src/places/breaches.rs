//! Closing the corridor and mending the walls that were opened for a vault's guard.

use crate::prelude::*;

impl Game<'_> {
    /// Closes as much of the corridor as can be, and tells whether that is all of it.
    #[doc(alias = "clear_fcorr")]
    pub(super) fn close_corridor(&mut self, guard: MonsterId, even_in_view: bool) -> bool {
        if self[guard].patrol().level != self.here() {
            return true;
        }
        let (mut in_view, mut saw_corridor) = (even_in_view, false);
        while let Some(&FakeCorridor { pos, was }) =
            self[guard].patrol().corridor.get(self[guard].patrol().restored)
        {
            let is_dead = self[guard].is_dead();
            in_view |= self[guard].patrol().done
                && (is_dead || !self.in_guards_corridor(guard, self.hero.pos));
            let is_held_open = self.hero_at(pos) && !is_dead
                || !in_view && self.could_see(pos)
                || self.dragged_ball().is_some_and(|ball| self[ball].pos == pos);
            match self.monster_at(pos) {
                _ if is_held_open => return false,
                Some(monster) if self[monster].is_guard => return false,
                Some(monster) => self.evict(monster),
                None => {}
            }
            saw_corridor |= self[pos].terrain == Terrain::Corridor && self.can_see(pos);
            self.restore_square(pos, was);
            self[guard].patrol_mut().restored += 1;
        }
        if saw_corridor {
            self.say("The corridor disappears.");
        }
        if self[self.hero.pos].terrain.is_obstructed()
            && if self.polymorphed() { self.hero.form_hp } else { self.hero.hp } > 0
        {
            self.say("You are encased in rock.");
        }
        true
    }

    fn restore_square(&mut self, pos: Pos, was: Cell) {
        (self[pos].terrain, self[pos].flags) = (was.terrain, was.flags);
        if was.terrain.is_stone_or_wall() && self.trap_at(pos).is_some() {
            self.delete_trap(pos);
        }
        for near in pos.around(1).filter(|near| near.on_map() && was.terrain == Terrain::Stone) {
            if self[near].terrain == Terrain::Stone {
                (self[near].lit, self.level.memory[near].was_lit) = (false, false);
            }
            self.forget_side(near, pos);
        }
        self.erase_engraving(pos);
        self.map_location(pos, Note::Show);
        self.update_light_block(pos);
        self.sight.vision_stale = true;
    }

    #[doc(alias = "restfakecorr")]
    pub(super) fn tidy_behind(&mut self, guard: MonsterId) {
        if self.close_corridor(guard, false) {
            self[guard].is_guard = false;
            self.dismiss_monster(guard);
        }
    }

    pub(super) fn rebuild_vault_wall(&mut self, vault: RoomId, pos: Pos) {
        use Terrain::*;
        let Area { low, high } = self[vault].area;
        let side = |at: i32, low: i32, high: i32| usize::from(at >= low) + usize::from(at > high);
        let walls = [
            [TopLeftCorner, HorizontalWall, TopRightCorner],
            [VerticalWall, self[pos].terrain, VerticalWall],
            [BottomLeftCorner, HorizontalWall, BottomRightCorner],
        ];
        self.lay_bare(pos, walls[side(pos.y, low.y, high.y)][side(pos.x, low.x, high.x)]);
        self.set_wall_state_at(pos);
    }

    #[doc(alias = "wallify_vault")]
    pub(super) fn mend_vault(&mut self, guard: MonsterId) {
        let vault = self[guard].patrol().vault;
        let area = self[vault].area;
        let (mut mended, mut moved_gold) = (false, false);
        for pos in Pos::by_column(area.low.offset(-1, -1), area.high.offset(1, 1))
            .filter(|&pos| !area.contains(pos))
        {
            let is_cluttered = [ObjectKind::GoldPiece, ObjectKind::Rock, ObjectKind::Boulder]
                .into_iter()
                .any(|kind| self.kind_at(kind, pos).is_some());
            if (is_cluttered || !self[pos].terrain.is_wall())
                && !self.in_guards_corridor(guard, pos)
            {
                moved_gold |= self.clear_breach(guard, pos);
                self.rebuild_vault_wall(vault, pos);
                self.erase_engraving(pos);
                self.redraw_as_if_seen(pos);
                self.block_light(pos);
                mended = true;
            }
        }
        if !mended {
            return;
        } else if self.is_in_own_corridor(guard) || self.can_see(self[guard].pos) {
            say!(self, "{} whispers an incantation.", capitalize(self.known_name(guard)));
        } else {
            self.hear("a distant chant.");
        }
        if moved_gold {
            self.say("A mysterious force moves the gold into the vault.");
        }
        self.say("The damaged vault's walls are magically restored!");
    }

    /// Tells whether there was gold in the breach.
    fn clear_breach(&mut self, guard: MonsterId, pos: Pos) -> bool {
        if let Some(monster) = self.monster_at(pos).filter(|&it| it != guard) {
            self.evict(monster);
        }
        let gold = self.gold_at(pos);
        if let Some(gold) = gold {
            self.remove_object(gold);
            self.redraw(pos);
            let inside = self.spot_in_guards_vault(guard);
            self.place_object(gold, inside);
            self.stack_object(gold);
            self.redraw(inside);
        }
        while let Some(rubble) =
            self.kind_at(ObjectKind::Rock, pos).or(self.kind_at(ObjectKind::Boulder, pos))
        {
            self.extract(rubble);
            self.free_object(rubble);
        }
        if self.trap_at(pos).is_some() {
            self.delete_trap(pos);
        }
        gold.is_some()
    }

    fn evict(&mut self, monster: MonsterId) {
        if self[monster].tameness > 0 {
            self.yelp(monster);
        }
        if !self.relocate(monster, Announce::Always) {
            self.send_to_limbo(monster);
        }
    }
}
