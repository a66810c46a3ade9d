//! Rays, missiles and sparkles that show for a moment. Effects nest, the latest being current.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Effect {
    /// Stays on each square in sight that it passes.
    #[doc(alias = "DISP_BEAM")]
    Beam,
    /// Stays on each square, in sight or not.
    #[doc(alias = "DISP_ALL")]
    BeamEverywhere,
    /// Trails a cord back to the hero.
    #[doc(alias = "DISP_TETHER")]
    Tether,
    /// Shows on one square in sight at a time.
    #[doc(alias = "DISP_FLASH")]
    Flash,
    /// Shows on one square at a time, in sight or not.
    #[doc(alias = "DISP_ALWAYS")]
    FlashEverywhere,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct RunningEffect {
    effect: Effect,
    glyph: Glyph,
    squares: Vec<Pos>,
}

const MOST_SQUARES: usize = 160;

impl Game<'_> {
    #[doc(alias = "tmp_at")]
    pub(crate) fn begin_effect(&mut self, effect: Effect, glyph: impl Into<Glyph>) {
        self.sight.effects.push(RunningEffect { effect, glyph: glyph.into(), squares: Vec::new() });
        self.flush_map();
    }

    #[doc(alias = "tmp_at", alias = "DISP_CHANGE")]
    pub(crate) fn change_effect(&mut self, glyph: impl Into<Glyph>) {
        if let Some(running) = self.sight.effects.last_mut() {
            running.glyph = glyph.into();
        }
    }

    #[doc(alias = "tmp_at")]
    pub(crate) fn show_effect_at(&mut self, pos: Pos) {
        let Some(mut running) = self.sight.effects.pop() else { return };
        if pos.on_map() && running.squares.len() < MOST_SQUARES {
            match (running.effect, running.squares.last().copied()) {
                (Effect::Tether, Some(last)) => {
                    self.show_glyph(
                        last,
                        Glyph::ray((self.hero.pos - last).signum(), Color::White),
                    );
                }
                (Effect::Flash | Effect::FlashEverywhere, Some(last)) => {
                    running.squares.clear();
                    self.redraw(last);
                }
                _ => {}
            }
            if self.can_see(pos) || !matches!(running.effect, Effect::Beam | Effect::Flash) {
                running.squares.push(pos);
                self.show_glyph(pos, running.glyph);
                self.flush_map();
            }
        }
        self.sight.effects.push(running);
    }

    #[doc(alias = "tmp_at", alias = "DISP_END")]
    pub(crate) fn end_effect(&mut self) {
        for pos in self.sight.effects.pop().into_iter().flat_map(|running| running.squares) {
            self.redraw(pos);
        }
    }

    /// Ends a tether by pulling it back to the hero.
    #[doc(alias = "tmp_at", alias = "BACKTRACK")]
    pub(crate) fn reel_in_effect(&mut self) {
        let Some(mut running) = self.sight.effects.pop() else { return };
        while let Some(tip) = running.squares.pop() {
            self.redraw(tip);
            if let Some(&next) = running.squares.last() {
                self.show_glyph(next, running.glyph);
                self.flush_map();
            }
        }
    }

    /// Only the last frame of the sparkle can still be on the screen when the game next waits.
    #[doc(alias = "shieldeff")]
    pub(crate) fn show_shield(&mut self, pos: Pos) {
        if self.options.sparkle && self.can_see(pos) {
            self.show_glyph(pos, MapSymbol::Shield4);
            self.flush_screen();
            self.redraw(pos);
        }
    }

    /// Blinks a glyph, which leaves what the hero remembers of the square on the screen.
    pub(crate) fn flash_glyph_at(&mut self, pos: Pos, glyph: Glyph) {
        self.show_glyph(pos, glyph);
        let remembers = self.level.flags.hero_memory;
        self.show_glyph(
            pos,
            if remembers { self.remembered(pos) } else { self.terrain_glyph(pos) },
        );
        self.flush_screen();
    }
}
