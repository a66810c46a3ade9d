//! Working out which squares the hero sees.

use super::View;
use super::east_edge::EastEdge;
use super::line_of_sight::scan;
use super::walls::{ALL_SIDES, side_facing};
use crate::prelude::*;

impl State {
    #[doc(alias = "does_block")]
    pub(crate) fn blocks_light(&self, pos: Pos) -> bool {
        let cell = self[pos];
        let shut = DoorState::CLOSED | DoorState::LOCKED | DoorState::TRAPPED;
        let blocks = |monster: MonsterId| {
            self[monster].disguise_blocks_light()
                && (!self[monster].invisible || self.sees_invisible())
        };
        cell.terrain.is_obstructed()
            || cell.terrain.is_door() && cell.door().intersects(shut)
            || matches!(cell.terrain, Terrain::Cloud | Terrain::Water | Terrain::LavaWall)
            || self.underwater() && self.is_moat(pos)
            || self.boulder_at(pos)
            || self.monster_at(pos).is_some_and(blocks)
            || self.cloud_at(pos).is_some()
    }

    /// Whether the view is worked out as if light passed through a square.
    #[doc(alias = "viz_clear", alias = "get_viz_clear")]
    pub(crate) fn lets_light_through(&self, pos: Pos) -> bool {
        self.sight.clear.contains(pos)
    }

    /// The squares within a radius that show from a centre, in C's order and with its repeats.
    #[doc(alias = "do_clear_area")]
    pub(crate) fn clear_area(&self, center: Pos, radius: i32) -> Vec<Pos> {
        if self.hero_at(center) {
            return circle(center, radius).filter(|&pos| self.could_see(pos)).collect();
        }
        let mut squares = Vec::new();
        let (clear, edge) = (&self.sight.clear, &self.sight.east_edge);
        scan(clear, edge, center, Some(radius), &mut |pos| squares.push(pos));
        squares
    }

    fn squares_in_line(&self) -> Squares {
        let mut squares = Squares::default();
        let (clear, edge) = (&self.sight.clear, &self.sight.east_edge);
        scan(clear, edge, self.hero.pos, None, &mut |pos| squares.insert(pos));
        squares
    }

    /// Whether there is light on the face of a square that is turned to the hero.
    fn is_lit_for_hero(&self, pos: Pos) -> bool {
        let lit = |pos: Pos| self[pos].lit || self.is_lamp_lit(pos);
        let terrain = self[pos].terrain;
        let opaque = (terrain.is_any_door() || terrain.is_wall()) && !self.lets_light_through(pos);
        !opaque || lit(pos + (self.hero.pos - pos).signum())
    }
}

impl Game<'_> {
    #[doc(alias = "vision_reset")]
    pub(crate) fn reset_vision(&mut self) {
        let clear = Pos::all().filter(|&pos| !self.blocks_light(pos)).collect();
        let sight = &mut *self.sight;
        sight.clear = Shared::new(clear);
        sight.east_edge = EastEdge::default();
        sight.view = Shared::default();
        (sight.ready, sight.vision_stale) = (true, true);
    }

    #[doc(alias = "block_point")]
    pub(crate) fn block_light(&mut self, pos: Pos) {
        if self.lets_light_through(pos) {
            let sight = &mut *self.sight;
            sight.clear.remove(pos);
            sight.east_edge.note_change(&sight.clear, pos);
        }
        self.note_change_in_view(pos);
    }

    #[doc(alias = "unblock_point")]
    pub(crate) fn unblock_light(&mut self, pos: Pos) {
        if !self.lets_light_through(pos) {
            let sight = &mut *self.sight;
            sight.clear.insert(pos);
            sight.east_edge.note_change(&sight.clear, pos);
        }
        self.note_change_in_view(pos);
    }

    #[doc(alias = "recalc_block_point")]
    pub(crate) fn update_light_block(&mut self, pos: Pos) {
        if self.blocks_light(pos) { self.block_light(pos) } else { self.unblock_light(pos) }
    }

    fn note_change_in_view(&mut self, pos: Pos) {
        if self.could_see(pos) || self.can_see(pos) || self.is_lamp_lit(pos) {
            self.sight.vision_stale = true;
        }
    }

    /// Puts a square in sight until the view is next worked out.
    pub(crate) fn glimpse(&mut self, pos: Pos) {
        self.sight.view.in_sight.insert(pos);
    }

    /// Makes invisible mimics block light or not, after a change in seeing the invisible.
    pub(crate) fn set_mimic_blocking(&mut self) {
        self.for_each_monster(|game, mimic| {
            let pos = game[mimic].pos;
            if game[mimic].invisible && game[mimic].disguise_blocks_light() {
                if game.sees_invisible() { game.block_light(pos) } else { game.unblock_light(pos) }
            }
        });
    }

    #[doc(alias = "vision_full_recalc")]
    pub(crate) fn update_vision_if_stale(&mut self) {
        if self.sight.vision_stale {
            self.update_vision();
        }
    }

    /// Takes everything out of sight: C's `vision_recalc(2)`.
    #[doc(alias = "vision_recalc")]
    pub(crate) fn shut_vision(&mut self) {
        if self.begin_vision_update() {
            self.adopt_view(View::default());
            self.notice_monsters();
        }
    }

    #[doc(alias = "vision_recalc")]
    pub(crate) fn update_vision(&mut self) {
        if !self.begin_vision_update() {
            return;
        }
        if self.hero.swallowed {
            self.adopt_view(View::default());
        } else if self.blind() {
            let view = View { in_line: self.squares_in_line(), ..View::default() };
            let old = std::mem::replace(&mut self.sight.view, Shared::new(view));
            old.in_sight.clone().into_squares().for_each(|pos| self.redraw(pos));
            self.redraw(self.hero.pos);
        } else {
            let view =
                if self.on_level(Landmark::Rogue) { self.rogue_view() } else { self.usual_view() };
            self.adopt_view(view);
        }
        self.notice_monsters();
    }

    fn begin_vision_update(&mut self) -> bool {
        self.sight.vision_stale = false;
        self.sight.ready && !self.map_output_suppressed()
    }

    #[doc(alias = "rogue_vision")]
    fn rogue_view(&mut self) -> View {
        let (here, mut view) = (self.hero.pos, View::default());
        if let Some(room) = self[here].room.id() {
            for pos in self[room].area.grown(1).by_row() {
                view.in_line.insert(pos);
                if self[room].lit {
                    view.in_sight.insert(pos);
                    self.level.memory[pos].seen_from = ALL_SIDES;
                }
            }
        }
        for pos in circle(here, 1) {
            view.in_line.insert(pos);
            view.in_sight.insert(pos);
            if self[here].terrain.is_door() && !pos.is_diagonal_to(here) {
                self.redraw(pos);
            }
        }
        view
    }

    fn usual_view(&mut self) -> View {
        let here = self.hero.pos;
        let in_line = if self.underwater() && !self.on_level(Landmark::Water) {
            here.around(1).filter(|&pos| self.is_pool(pos)).collect()
        } else if self.trapped_in(Trapped::Pit) {
            here.around(1).collect()
        } else {
            self.squares_in_line()
        };
        let mut in_sight: Squares = here.around(1).filter(|&pos| in_line.contains(pos)).collect();
        for pos in self.hero.xray_range.into_iter().flat_map(|range| circle(here, range)) {
            in_sight.insert(pos);
            self.level.memory[pos].seen_from = ALL_SIDES;
            self.redraw(pos);
        }
        View { in_line, in_sight, lamp_lit: Squares::default() }
    }

    /// Adds what is lit to a view, and redraws each square that has come into or gone out of it.
    fn adopt_view(&mut self, mut view: View) {
        view.lamp_lit = self.shine_lights(&view.in_line);
        let affected = view.in_line.union(&view.in_sight);
        let old = std::mem::replace(&mut self.sight.view, Shared::new(view));
        for pos in affected.union(&old.in_line).union(&old.in_sight).into_squares() {
            let in_line = self.could_see(pos);
            let has_light = in_line && (self[pos].lit || self.is_lamp_lit(pos));
            let memory = self.level.memory[pos];
            let changed = if self.can_see(pos) || has_light && self.is_lit_for_hero(pos) {
                self.sight.view.in_sight.insert(pos);
                let seen_from = memory.seen_from | side_facing(pos, self.hero.pos);
                self.level.memory.set(pos, super::Remembered { seen_from, ..memory });
                !old.in_sight.contains(pos) || seen_from != memory.seen_from
            } else if in_line && !has_light && memory.was_lit {
                self.level.memory[pos].was_lit = false;
                true
            } else {
                old.in_sight.contains(pos) || in_line != old.in_line.contains(pos)
            };
            if changed {
                self.redraw(pos);
            }
        }
        self.redraw(self.hero.pos);
    }
}
