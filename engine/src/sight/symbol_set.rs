//! The characters with which the map is drawn, and the player's changes to them.

use crate::prelude::*;

/// Something that has a character of its own on the map.
#[doc(alias = "symidx")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Figure {
    Map(MapSymbol),
    Object(ObjectClass),
    Monster(MonsterClass),
    Nothing,
    Unexplored,
    Boulder,
    Invisible,
}

impl Figure {
    pub(crate) fn ascii(self) -> char {
        match self {
            Self::Map(symbol) => symbol.ascii(),
            Self::Object(class) => class.symbol(),
            Self::Monster(class) => class.symbol(),
            Self::Nothing | Self::Unexplored => ' ',
            Self::Boulder => ObjectClass::Rock.symbol(),
            Self::Invisible => 'I',
        }
    }

    fn as_in_rogue(self) -> char {
        use MapSymbol::*;
        match self {
            Self::Map(Doorway | VerticalOpenDoor | HorizontalOpenDoor) => '+',
            Self::Map(UpStairs | DownStairs) => '%',
            Self::Object(ObjectClass::Armor) => ']',
            Self::Object(ObjectClass::Amulet) => ',',
            Self::Object(ObjectClass::Food) => ':',
            Self::Object(ObjectClass::Coin) => '*',
            _ => self.ascii(),
        }
    }
}

/// What a terminal makes of the codes above ASCII.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Handling {
    #[default]
    Unstated,
    Ibm,
    Dec,
    Utf8,
}

const DEC_GRAPHICS: &str = "\u{a0}◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";
const CODE_PAGE_437: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

impl Handling {
    #[doc(alias = "g_putch")]
    fn character(self, code: u8) -> char {
        let low = code & 0x7f;
        let graphic = match self {
            _ if code == low => None,
            Self::Ibm => CODE_PAGE_437.chars().nth(low.into()),
            Self::Utf8 => Some(char::REPLACEMENT_CHARACTER),
            _ => low.checked_sub(b'_').and_then(|place| DEC_GRAPHICS.chars().nth(place.into())),
        };
        graphic.unwrap_or(low.into())
    }

    /// What shows if a character's code is sent without a switch to DEC's set. The recorder's
    /// terminal reads such a code as IBM's.
    pub(crate) fn unswitched(self, character: char) -> char {
        let code = (0xe0..=0xfe).find(|&it| self == Self::Dec && self.character(it) == character);
        code.map_or(character, |code| Self::Ibm.character(code))
    }
}

/// A colour that a symbol set gives to a part of the map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Tint {
    Basic(Color),
    /// One of a terminal's 256 colours.
    Numbered(u8),
}

/// A Unicode character or a colour that is put on a symbol, in all branches or in one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Overlay {
    pub symbol: MapSymbol,
    pub branch: Option<Branch>,
    pub character: Option<char>,
    pub tint: Option<Tint>,
}

#[doc(alias = "symset")]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct SymbolSet {
    /// The default set has none.
    pub name: Option<String>,
    pub handling: Handling,
    /// Whether it gives the rogue level colours.
    pub colored: bool,
    pub codes: Vec<(Figure, u8)>,
    pub overlays: Vec<Overlay>,
}

/// The set for the rogue level or for all others, and the player's own symbols on top of it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Graphics {
    pub set: SymbolSet,
    #[doc(alias = "ov_primary_syms", alias = "ov_rogue_syms")]
    pub overrides: Vec<(Figure, u8)>,
}

impl Graphics {
    /// The player's own character for a figure.
    pub(crate) fn overriding(&self, figure: Figure) -> Option<char> {
        self.find(&self.overrides, figure)
    }

    fn find(&self, codes: &[(Figure, u8)], figure: Figure) -> Option<char> {
        let &(_, code) = codes.iter().rfind(|it| it.0 == figure)?;
        (code != 0).then(|| self.set.handling.character(code))
    }
}

impl SymbolSet {
    pub(crate) const DEC_NAME: &str = "DECgraphics";

    /// The one set that is known without the `symbols` file.
    pub(crate) fn dec_graphics() -> Self {
        let code = |&symbol: &MapSymbol| {
            let place = DEC_GRAPHICS.chars().skip(1).position(|it| it == symbol.dec())?;
            Some((Figure::Map(symbol), 0xe0 + place as u8))
        };
        let walls = &MapSymbol::ALL[MapSymbol::VerticalWall.index()..=MapSymbol::TeeRight.index()];
        let overlays = [
            (Branch::Mines, Color::Brown),
            (Branch::Gehennom, Color::Red),
            (Branch::Ludios, Color::Yellow),
            (Branch::Sokoban, Color::Blue),
        ]
        .into_iter()
        .flat_map(|(branch, color)| {
            let (branch, tint) = (Some(branch), Some(Tint::Basic(color)));
            walls.iter().map(move |&symbol| Overlay { symbol, branch, character: None, tint })
        });
        Self {
            name: Some(Self::DEC_NAME.to_owned()),
            handling: Handling::Dec,
            colored: false,
            codes: MapSymbol::ALL.iter().filter_map(code).collect(),
            overlays: overlays.collect(),
        }
    }
}

impl State {
    /// The symbols of this level.
    #[doc(alias = "currentgraphics")]
    pub(crate) fn graphics(&self) -> &Graphics {
        let options = &self.options;
        if self.on_level(Landmark::Rogue) { &options.rogue_graphics } else { &options.graphics }
    }

    #[doc(alias = "showsyms")]
    pub(crate) fn character_of(&self, figure: Figure) -> char {
        let figure = match figure {
            Figure::Map(MapSymbol::DarkFloor) if self.shades_floor() => {
                Figure::Map(MapSymbol::Floor)
            }
            Figure::Map(MapSymbol::DarkFloor) => Figure::Nothing,
            _ => figure,
        };
        let graphics = self.graphics();
        let chosen = graphics.overriding(figure).or(graphics.find(&graphics.set.codes, figure));
        chosen.unwrap_or_else(|| {
            if self.on_level(Landmark::Rogue) { figure.as_in_rogue() } else { figure.ascii() }
        })
    }

    pub(crate) fn check_gold_symbol(&mut self) {
        let is_blank = self.character_of(Figure::Object(ObjectClass::Coin)) <= ' ';
        if self.options.gold_is_blank != is_blank {
            self.options.gold_is_blank = is_blank;
        }
    }

    pub(crate) fn symbol_character(&self, symbol: MapSymbol) -> char {
        self.character_of(Figure::Map(symbol))
    }

    /// The character by which a glyph is looked up.
    #[doc(alias = "ttychar")]
    pub(crate) fn glyph_character(&self, glyph: Glyph) -> char {
        self.character_of(match glyph {
            Glyph::Unexplored => Figure::Unexplored,
            Glyph::Nothing => Figure::Nothing,
            Glyph::Symbol(symbol) | Glyph::Tinted(symbol, _) => Figure::Map(symbol),
            Glyph::Monster { species, .. } | Glyph::Statue { species, .. } => {
                Figure::Monster(species.class)
            }
            Glyph::Invisible => Figure::Invisible,
            Glyph::Warning(level) => return char::from(b'0' + level),
            Glyph::Object { kind: ObjectKind::Boulder, .. } => Figure::Boulder,
            Glyph::Object { kind, .. } => Figure::Object(kind.class()),
            Glyph::Corpse { .. } => Figure::Object(ObjectClass::Food),
        })
    }

    /// The character that is drawn for a glyph, on the map or in a text.
    #[doc(alias = "encglyph")]
    pub(crate) fn glyph_face(&self, glyph: Glyph) -> char {
        let is_unicode =
            self.graphics().set.handling == Handling::Utf8 && self.options.customsymbols;
        let overlaid = self.overlays_of(glyph).filter(|_| is_unicode).find_map(|it| it.character);
        overlaid.unwrap_or_else(|| self.glyph_character(glyph))
    }

    #[doc(alias = "customcolor")]
    pub(super) fn tint_of(&self, glyph: Glyph) -> Option<Tint> {
        let is_wanted = self.options.color && self.options.customcolors;
        self.overlays_of(glyph).filter(|_| is_wanted).find_map(|it| it.tint)
    }

    /// The latest first.
    fn overlays_of(&self, glyph: Glyph) -> impl Iterator<Item = &Overlay> {
        let branch = self.here().branch;
        self.options
            .graphics
            .set
            .overlays
            .iter()
            .rev()
            .filter(move |it| glyph.is(it.symbol) && it.branch.is_none_or(|only| only == branch))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_high_code_means_what_its_handling_says() {
        assert_eq!([0xb3, 0xfa, b'x'].map(|it| Handling::Ibm.character(it)), ['│', '·', 'x']);
        assert_eq!([0xf8, 0xfe, 0xc1].map(|it| Handling::Dec.character(it)), ['│', '·', 'A']);
    }
}
