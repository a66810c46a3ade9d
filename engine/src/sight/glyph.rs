//! What one square of the map appears to hold.

use crate::prelude::*;

/// How a monster is known to be where it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Presence {
    Plain,
    Pet,
    Detected,
    Ridden,
}

/// What is shown or remembered on a square. `pile` says that more lies underneath.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Glyph {
    #[default]
    Unexplored,
    Nothing,
    #[doc(alias = "cmap_to_glyph")]
    Symbol(MapSymbol),
    /// A ray, an explosion, a stomach or an unusual altar, in a colour of its own.
    Tinted(MapSymbol, Color),
    Monster {
        species: Species,
        female: bool,
        presence: Presence,
    },
    /// The memory of a monster that was not seen.
    Invisible,
    Warning(u8),
    Object {
        kind: ObjectKind,
        pile: bool,
    },
    Corpse {
        species: Species,
        pile: bool,
    },
    Statue {
        species: Species,
        female: bool,
        pile: bool,
    },
}

impl From<MapSymbol> for Glyph {
    fn from(symbol: MapSymbol) -> Self {
        Self::Symbol(symbol)
    }
}

impl Glyph {
    #[doc(alias = "objnum_to_glyph")]
    pub(crate) fn of_kind(kind: ObjectKind) -> Self {
        Self::Object { kind, pile: false }
    }

    #[doc(alias = "monnum_to_glyph")]
    pub(crate) fn of_species(species: Species, female: bool) -> Self {
        Self::Monster { species, female, presence: Presence::Plain }
    }

    #[doc(alias = "trap_to_glyph")]
    pub(crate) fn of_trap(kind: TrapKind) -> Self {
        MapSymbol::of_trap(kind).into()
    }

    /// A ray on its way. Missiles and sleep are bright blue, fire orange, cold and lightning
    /// white, death black, poison green and acid yellow.
    #[doc(alias = "zapdir_to_glyph")]
    pub(crate) fn ray(step: Direction, color: Color) -> Self {
        let symbol = match step {
            Direction { dx, dy } if dx == dy => MapSymbol::LeftSlantBeam,
            _ if step.is_diagonal() => MapSymbol::RightSlantBeam,
            Direction { dx: 0, .. } => MapSymbol::VerticalBeam,
            _ => MapSymbol::HorizontalBeam,
        };
        Self::Tinted(symbol, color)
    }

    /// The part of an explosion that lies one `step` from its centre. Noxious ones are green,
    /// muddy brown, wet blue, magical magenta, frosty white, and dark and fiery ones orange.
    #[doc(alias = "explosion_to_glyph")]
    pub(crate) fn blast(step: Direction, color: Color) -> Self {
        let place = (step.dy + 1) * 3 + step.dx + 1;
        Self::Tinted(MapSymbol::ALL[MapSymbol::BlastTopLeft.index() + place as usize], color)
    }

    #[doc(alias = "glyph_to_cmap")]
    pub(crate) fn symbol(self) -> Option<MapSymbol> {
        match self {
            Self::Symbol(symbol) | Self::Tinted(symbol, _) => Some(symbol),
            _ => None,
        }
    }

    pub(crate) fn is(self, symbol: MapSymbol) -> bool {
        self.symbol() == Some(symbol)
    }

    /// Whether it is terrain, a trap or a ray.
    #[doc(alias = "glyph_is_cmap")]
    pub(crate) fn is_scenery(self) -> bool {
        self.symbol().is_some_and(|symbol| symbol <= MapSymbol::ValidPosition)
    }

    #[doc(alias = "glyph_is_swallow")]
    pub(crate) fn is_stomach(self) -> bool {
        let stomach = MapSymbol::SwallowTopLeft..=MapSymbol::SwallowBottomRight;
        self.symbol().is_some_and(|symbol| stomach.contains(&symbol))
    }

    #[doc(alias = "glyph_to_trap", alias = "glyph_is_trap")]
    pub(crate) fn trap(self) -> Option<TrapKind> {
        self.symbol()?.trap()
    }

    #[doc(alias = "glyph_to_mon")]
    pub(crate) fn monster(self) -> Option<Species> {
        match self {
            Self::Monster { species, .. } => Some(species),
            _ => None,
        }
    }

    #[doc(alias = "glyph_is_monster")]
    pub(crate) fn is_monster(self) -> bool {
        matches!(self, Self::Monster { .. })
    }

    #[doc(alias = "glyph_is_warning")]
    pub(crate) fn is_warning(self) -> bool {
        matches!(self, Self::Warning(_))
    }

    #[doc(alias = "glyph_to_obj")]
    pub(crate) fn object(self) -> Option<ObjectKind> {
        match self {
            Self::Object { kind, .. } => Some(kind),
            Self::Corpse { .. } => Some(ObjectKind::Corpse),
            Self::Statue { .. } => Some(ObjectKind::Statue),
            _ => None,
        }
    }

    #[doc(alias = "glyph_is_object")]
    pub(crate) fn is_object(self) -> bool {
        self.object().is_some()
    }

    /// Whether it shows only an object's class. The kinds that stand for classes come first.
    #[doc(alias = "glyph_is_generic_object")]
    pub(crate) fn is_generic_object(self) -> bool {
        self.object().is_some_and(|kind| (1..ObjectClass::Venom.index()).contains(&kind.index()))
    }
}

/// What a mimic, or a hero who has eaten one, looks like.
#[doc(alias = "mappearance")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Disguise {
    Furniture(MapSymbol),
    Object(ObjectKind),
    Monster(Species),
}
