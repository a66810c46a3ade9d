//! Getting glyphs onto the screen, and redrawing the map as a whole.

use crate::prelude::*;

/// How much of the hero's confined view is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Repaint {
    /// What the hero has just left, and what is around now: C's mode 0.
    Nearby,
    /// The whole screen: 1.
    Whole,
    /// The whole screen, the next time: 2.
    Later,
}

impl State {
    #[doc(alias = "suppress_map_output")]
    pub(crate) fn map_output_suppressed(&self) -> bool {
        self.dungeon.making_level
    }
}

impl Game<'_> {
    pub(crate) fn show_glyph(&mut self, pos: Pos, glyph: impl Into<Glyph>) {
        let glyph = glyph.into();
        if !pos.on_map() || self.map_output_suppressed() {
            return;
        }
        let is_news = self.is_news(pos, glyph);
        if self.sight.shown[pos] != glyph {
            self.sight.shown[pos] = glyph;
            self.sight.unflushed.insert(pos);
        }
        if is_news {
            self.announce_square(pos);
        }
    }

    #[doc(alias = "newsym_force")]
    pub(crate) fn redraw_and_repaint(&mut self, pos: Pos) {
        self.redraw(pos);
        self.sight.unflushed.insert(pos);
    }

    pub(crate) fn highlights_squares(&self) -> bool {
        !self.sight.highlighted.is_empty()
    }

    pub(crate) fn highlight_squares(&mut self, squares: &Squares, on: bool) {
        *self.sight.highlighted = if on { squares.clone() } else { Squares::default() };
        Pos::all()
            .filter(|&pos| squares.contains(pos))
            .for_each(|pos| self.redraw_and_repaint(pos));
    }

    fn paint_glyph(&mut self, pos: Pos) {
        let glyph = self.glyph_at(pos);
        let character = self.glyph_face(glyph);
        if character.is_control() {
            unported!("symbols that are control characters")
        }
        let numbered = match self.tint_of(glyph) {
            Some(Tint::Numbered(number)) => Some(number),
            _ => None,
        };
        self.paint_square(pos, character, self.square_style(pos), numbered);
    }

    /// Updates the screen and leaves the cursor on the hero.
    #[doc(alias = "curs_on_u")]
    pub(crate) fn flush_screen(&mut self) {
        if self.flush_squares() {
            self.put_cursor_on(self.hero.pos);
        }
    }

    /// Updates the screen and leaves the cursor where that ends: C's `flush_screen(0)`.
    #[doc(alias = "flush_screen")]
    pub(crate) fn flush_map(&mut self) {
        self.flush_squares();
    }

    fn flush_squares(&mut self) -> bool {
        if self.map_output_suppressed() || self.sight.flush_delayed {
            return false;
        }
        self.update_status_if_stale();
        if !self.sight.unflushed.is_empty() {
            let squares = std::mem::take(&mut *self.sight.unflushed);
            squares.into_squares().for_each(|pos| self.paint_glyph(pos));
        }
        true
    }

    /// Paints a row again, from a square to its end, onto a blank screen.
    #[doc(alias = "row_refresh")]
    pub(crate) fn repaint_map_row(&mut self, from: Pos) {
        for pos in Pos::by_row(from, Pos::new(Pos::COLUMNS - 1, from.y)) {
            if self.glyph_at(pos) != Glyph::Unexplored {
                self.paint_glyph(pos);
            }
        }
    }

    /// Paints the whole map again as it stands.
    #[doc(alias = "redraw_map")]
    pub(crate) fn repaint_map(&mut self) {
        Pos::all().for_each(|pos| self.paint_glyph(pos));
        self.flush_map();
        self.status_needs_redraw();
    }

    /// Scrolls a map that does not fit, if a square is near the edge of what shows.
    #[doc(alias = "cliparound")]
    pub(crate) fn scroll_map_to(&mut self, pos: Pos) {
        if self.terminal.scroll_towards(pos.y)
            && !self.map_output_suppressed()
            && !self.is_between_levels()
        {
            Pos::all().for_each(|pos| self.paint_glyph(pos));
            self.flush_screen();
        }
    }

    #[doc(alias = "cls")]
    pub(crate) fn clear_screen(&mut self) {
        self.flush_messages();
        self.wipe_screen();
        self.clear_glyph_buffer();
    }

    pub(crate) fn clear_glyph_buffer(&mut self) {
        self.sight.shown = Grid::default();
        self.sight.unflushed = Shared::default();
    }

    #[doc(alias = "docrt", alias = "doredraw")]
    pub(crate) fn redraw_everything(&mut self) {
        if self.hero.pos.x == 0 || self.sight.redrawing {
            return;
        }
        self.sight.redrawing = true;
        if self.hero.swallowed {
            self.draw_stomach(Repaint::Whole);
        } else if self.underwater() && !self.on_level(Landmark::Water) {
            self.draw_underwater(Repaint::Whole);
        } else if self.hero.buried {
            self.draw_underground(Repaint::Whole);
        } else {
            self.shut_vision();
            self.clear_screen();
            Pos::all().for_each(|pos| self.show_glyph(pos, self.remembered(pos)));
            self.update_vision();
            self.redraw_monsters();
        }
        self.status_needs_redraw();
        self.sight.redrawing = false;
    }

    #[doc(alias = "see_monsters")]
    pub(crate) fn redraw_monsters(&mut self) {
        for companion in [self.hero.steed, self.hero.stuck_to].into_iter().flatten() {
            self[companion].ever_seen = true;
        }
        let mut foes = 0;
        for monster in self.all_monsters() {
            if self[monster].is_dead() {
                continue;
            }
            self.redraw(self[monster].pos);
            if self[monster].worm.is_some() {
                self.redraw_tail(monster);
            }
            let hated = self[monster].species.traits.intersects(self.sight.warned_by_objects);
            foes += i32::from(hated && self.warned_of_monsters());
        }
        if foes != self.sight.glow_count {
            self.update_weapon_glow(Some(foes));
            self.sight.glow_count = foes;
        }
        if self.hero.steed.is_none() {
            self.redraw(self.hero.pos);
        }
    }

    #[doc(alias = "see_objects")]
    pub(crate) fn redraw_objects(&mut self) {
        for object in self.level.objects.floor.clone() {
            if self.top_object(self[object].pos) == Some(object) {
                self.redraw(self[object].pos);
            }
        }
    }

    #[doc(alias = "see_traps")]
    pub(crate) fn redraw_traps(&mut self) {
        for trap in self.level.traps.clone() {
            if self.glyph_at(trap.pos).trap().is_some() {
                self.redraw(trap.pos);
            }
        }
    }

    fn erase_confined_view(&mut self) {
        self.sight.confined_at.around(1).for_each(|pos| self.show_glyph(pos, Glyph::Unexplored));
    }

    #[doc(alias = "swallowed")]
    pub(crate) fn draw_stomach(&mut self, repaint: Repaint) {
        let Some(engulfer) = self.hero.stuck_to else { return };
        if repaint == Repaint::Nearby {
            self.erase_confined_view();
        } else {
            self.clear_screen();
            self.update_status();
        }
        let here = self.hero.pos;
        let mut parts = MapSymbol::ALL[MapSymbol::SwallowTopLeft.index()..].iter();
        for pos in Area::square(here).grown(1).by_row() {
            if pos == here {
                self.display_self();
            } else if let Some(&part) = parts.next().filter(|_| pos.on_map()) {
                let species = self.perceived_species(self[engulfer].species);
                self.show_glyph(pos, Glyph::Tinted(part, species.color));
            }
        }
        self.sight.confined_at = here;
    }

    /// Clears the screen if that is due, and says whether to go on and draw.
    fn prepare_confined_view(&mut self, repaint: Repaint) -> bool {
        if repaint == Repaint::Whole || self.sight.clearing_due {
            self.clear_screen();
            self.sight.clearing_due = false;
        } else if repaint == Repaint::Later {
            self.sight.clearing_due = true;
        }
        !self.sight.clearing_due
    }

    #[doc(alias = "under_water")]
    pub(crate) fn draw_underwater(&mut self, repaint: Repaint) {
        if self.on_level(Landmark::Water)
            || self.hero.swallowed
            || !self.prepare_confined_view(repaint)
        {
            return;
        }
        self.erase_confined_view();
        for pos in self.hero.pos.around(1) {
            if self.blind() && !self.hero_at(pos) {
                self.show_glyph(pos, Glyph::Unexplored);
            } else {
                self.redraw(pos);
            }
        }
        self.sight.confined_at = self.hero.pos;
    }

    #[doc(alias = "under_ground")]
    pub(crate) fn draw_underground(&mut self, repaint: Repaint) {
        let clears = repaint == Repaint::Whole || self.sight.clearing_due;
        if !self.hero.swallowed && self.prepare_confined_view(repaint) && !clears {
            self.redraw(self.hero.pos);
        }
    }
}
