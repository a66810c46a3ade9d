//! What the hero sees and remembers, and the glyphs that show it.

mod appearance;
mod canvas;
mod colors;
mod detection;
mod east_edge;
mod effects;
mod glyph;
mod lights;
mod line_of_sight;
mod memory;
mod notices;
mod senses;
mod squares;
mod symbol_set;
mod symbols;
mod touch;
mod vision;
mod walls;

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sight {
    view: Shared<View>,
    /// The squares that do not block light: C's `viz_clear`.
    clear: Shared<Squares>,
    east_edge: east_edge::EastEdge,
    /// The view must be worked out again: C's `vision_full_recalc`.
    pub vision_stale: bool,
    /// What the map should show: C's `gbuf`.
    shown: Grid<Glyph>,
    /// The squares of `shown` that have yet to reach the screen.
    unflushed: Shared<Squares>,
    /// Nothing reaches the screen while the level changes: C's `flush_screen(-1)`.
    pub flush_delayed: bool,
    redrawing: bool,
    /// What appears on the map is not announced: C's `mon_notices_blocked`.
    pub notices_held: bool,
    /// A level exists to be seen: C's `vision_inited`.
    pub ready: bool,
    /// Where the inside of a monster or of a pool was last drawn.
    confined_at: Pos,
    /// The screen is to be cleared before the next such drawing.
    clearing_due: bool,
    effects: List<effects::RunningEffect>,
    /// The latest first.
    pub lights: List<Light>,
    /// The kinds of monster that the hero is warned of by objects: C's `warntype.obj`.
    pub warned_by_objects: Traits,
    /// And by the present form: C's `warntype.polyd` and `warntype.species`.
    pub warned_by_form: Traits,
    pub warned_of_species: Option<Species>,
    /// How many monsters a warning weapon glows for: C's `warn_obj_cnt`.
    pub glow_count: i32,
    /// What a special view is showing while the player looks it over.
    pub survey: Layers,
    pub confinement: detection::Confinement,
    /// The squares that have a coloured background, and so are painted at every flush.
    highlighted: Shared<Squares>,
}

#[doc(alias = "viz_array")]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct View {
    /// In a clear line from the hero, lit or not.
    in_line: Squares,
    in_sight: Squares,
    /// Lit by a lamp or a glowing monster.
    lamp_lit: Squares,
}

/// What the hero remembers of a level, by square.
pub(crate) type LevelMemory = Grid<Remembered>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Remembered {
    pub glyph: Glyph,
    /// One bit for each of the eight sides from which the square has been seen: C's `seenv`.
    pub seen_from: u8,
    #[doc(alias = "waslit")]
    pub was_lit: bool,
    #[doc(alias = "lastseentyp")]
    pub terrain: Terrain,
}

pub(crate) mod prelude {
    pub(crate) use super::canvas::Repaint;
    pub(crate) use super::detection::{Detection, Layers};
    pub(crate) use super::effects::Effect;
    pub(crate) use super::glyph::{Disguise, Glyph, Presence};
    pub(crate) use super::lights::Light;
    pub(crate) use super::line_of_sight::circle;
    pub(crate) use super::memory::Note;
    pub(crate) use super::squares::Squares;
    pub(crate) use super::symbol_set::{Figure, Graphics, Handling, Overlay, SymbolSet, Tint};
    pub(crate) use super::symbols::MapSymbol;
    pub(crate) use super::{LevelMemory, Sight};
}

impl Game<'_> {
    pub(crate) fn redraw_as_if_seen(&mut self, pos: Pos) {
        let view = self.sight.view.clone();
        self.bring_into_view(pos, true);
        self.redraw(pos);
        self.sight.view = view;
    }
}

impl State {
    #[doc(alias = "cansee")]
    pub(crate) fn can_see(&self, pos: Pos) -> bool {
        self.sight.view.in_sight.contains(pos)
    }

    /// Whether nothing is in the way of seeing a square, given light and eyes.
    #[doc(alias = "couldsee")]
    pub(crate) fn could_see(&self, pos: Pos) -> bool {
        self.sight.view.in_line.contains(pos)
    }

    #[doc(alias = "templit")]
    pub(crate) fn is_lamp_lit(&self, pos: Pos) -> bool {
        self.sight.view.lamp_lit.contains(pos)
    }

    /// Counts a square as in line of sight until vision is next worked out.
    pub(crate) fn bring_into_view(&mut self, pos: Pos, seen: bool) {
        let view = &mut *self.sight.view;
        view.in_line.insert(pos);
        if seen { view.in_sight.insert(pos) } else { view.in_sight.remove(pos) }
    }

    #[doc(alias = "m_cansee")]
    pub(crate) fn clear_path(&self, from: Pos, to: Pos) -> bool {
        line_of_sight::line_is_clear(&self.sight.clear, from, to)
    }

    /// What the map shows on a square.
    pub(crate) fn glyph_at(&self, pos: Pos) -> Glyph {
        let inside = (0..Pos::COLUMNS).contains(&pos.x) && (0..Pos::ROWS).contains(&pos.y);
        if inside { self.sight.shown[pos] } else { MapSymbol::Floor.into() }
    }
}
