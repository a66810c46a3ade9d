//! The colours and the emphasis in which glyphs are drawn.

use crate::prelude::*;

/// The colours of Rogue as it was on the IBM PC.
#[doc(alias = "cmap_to_roguecolor")]
fn rogue_color(glyph: Glyph) -> Option<Color> {
    use MapSymbol::*;
    Some(match glyph {
        Glyph::Statue { .. } | Glyph::Corpse { .. } => Color::Red,
        Glyph::Object { kind, .. } => match kind.class() {
            ObjectClass::Coin => Color::Yellow,
            ObjectClass::Food => Color::Red,
            _ => Color::BrightBlue,
        },
        Glyph::Monster { presence: Presence::Plain, female: false, .. } => Color::Yellow,
        _ => match glyph.symbol().unwrap_or(DigBeam) {
            Stone => return None,
            symbol if symbol >= BlastTopLeft => return None,
            Corridor | LitCorridor | DarkFloor => Color::NoColor,
            symbol if symbol <= HorizontalClosedDoor => Color::Brown,
            symbol if (ArrowTrap..=PolymorphTrap).contains(&symbol) => Color::Magenta,
            symbol if (Floor..=Water).contains(&symbol) => Color::Green,
            _ => Color::NoColor,
        },
    })
}

impl State {
    fn look_alike(&self, symbol: MapSymbol, others: &[MapSymbol]) -> bool {
        others.iter().any(|&other| self.symbol_character(other) == self.symbol_character(symbol))
    }

    /// The colour that a glyph has by nature.
    fn own_color(&self, glyph: Glyph) -> Color {
        use Color::{BrightMagenta, Magenta, Red, White};
        match glyph {
            Glyph::Unexplored | Glyph::Nothing | Glyph::Invisible => Color::NoColor,
            Glyph::Symbol(symbol @ MapSymbol::LitCorridor)
                if self.look_alike(symbol, &[MapSymbol::Corridor]) =>
            {
                White
            }
            Glyph::Symbol(symbol) => symbol.color(),
            Glyph::Tinted(_, color) => color,
            Glyph::Monster { species, .. } | Glyph::Corpse { species, .. } => species.color,
            Glyph::Warning(level) => {
                [White, Red, Red, Red, Magenta, BrightMagenta][usize::from(level)]
            }
            Glyph::Object { kind, .. } => self.kind_color(kind),
            Glyph::Statue { .. } => self.kind_color(ObjectKind::Statue),
        }
    }

    fn has_rogue_colors(&self) -> bool {
        let set = &self.graphics().set;
        self.on_level(Landmark::Rogue) && set.handling == Handling::Ibm && set.colored
    }

    #[doc(alias = "map_glyphinfo", alias = "reset_glyphmap")]
    pub(crate) fn glyph_color(&self, glyph: Glyph) -> Color {
        if !self.options.color {
            Color::NoColor
        } else if !self.on_level(Landmark::Rogue) {
            self.own_color(glyph)
        } else if self.has_rogue_colors() {
            rogue_color(glyph).unwrap_or_else(|| self.own_color(glyph))
        } else {
            Color::NoColor
        }
    }

    /// Whether a glyph is in inverse video, by request or to tell it from its like.
    fn stands_out(&self, glyph: Glyph) -> bool {
        use MapSymbol::*;
        let options = &self.options;
        let by_sex = options.debug_mode && options.wizmgender;
        let wanted = match glyph {
            Glyph::Monster { presence, female, .. } => {
                presence == Presence::Detected || female && by_sex
            }
            Glyph::Statue { female: true, .. } if by_sex => true,
            Glyph::Object { pile, .. }
            | Glyph::Corpse { pile, .. }
            | Glyph::Statue { pile, .. } => pile && options.hilite_pile,
            Glyph::Symbol(it @ CorridorEngraving) => self.look_alike(it, &[Corridor, LitCorridor]),
            _ if options.color => false,
            Glyph::Symbol(it @ (Lava | LavaWall)) => self.look_alike(it, &[Pool, Water]),
            Glyph::Symbol(Ice) => self.look_alike(Ice, &[Floor, DarkFloor]),
            Glyph::Symbol(Sink) => self.look_alike(Sink, &[Fountain]),
            _ => false,
        };
        wanted && options.use_inverse
    }

    /// How the glyph on a square is painted.
    #[doc(alias = "tty_print_glyph")]
    pub(super) fn square_style(&self, pos: Pos) -> Style {
        let (glyph, options) = (self.glyph_at(pos), &self.options);
        let is_own_self =
            options.color && self.hero_at(pos) && !self.polymorphed() && glyph == self.hero_glyph();
        let color = match self.tint_of(glyph) {
            Some(Tint::Basic(color)) => color,
            _ if is_own_self && self.has_rogue_colors() => Color::Yellow,
            _ if is_own_self && options.showrace => Color::White,
            _ => self.glyph_color(glyph),
        };
        if options.color && self.sight.highlighted.contains(pos) {
            Style { background: Color::Blue, ..Style::colored(color) }
        } else if options.hilite_pet
            && matches!(glyph, Glyph::Monster { presence: Presence::Pet, .. })
        {
            options.pet_emphasis.in_color(color)
        } else {
            Style { inverse: self.stands_out(glyph), ..Style::colored(color) }
        }
    }
}
