//! The symbols of terrain, traps and effects.

use crate::prelude::*;

struct SymbolData {
    ascii: char,
    dec: char,
    color: Color,
    meaning: &'static str,
}

macro_rules! map_symbols {
    ($($name:ident $ascii:literal $dec:literal $color:ident $meaning:literal,)+) => {
        indexed_enum! {
            /// Something on the map that is neither a monster nor an object.
            #[doc(alias = "cmap_symbols", alias = "defsyms")]
            pub(crate) enum MapSymbol { $($name),+ }
        }

        const SYMBOLS: &[SymbolData] = &[
            $(SymbolData { ascii: $ascii, dec: $dec, color: Color::$color, meaning: $meaning }),+
        ];
    };
}

// Name, default symbol, DECgraphics symbol, colour, and what the game calls it.
map_symbols! {
    Stone ' ' ' ' NoColor "stone",
    VerticalWall '|' '│' Gray "wall",
    HorizontalWall '-' '─' Gray "wall",
    TopLeftCorner '-' '┌' Gray "wall",
    TopRightCorner '-' '┐' Gray "wall",
    BottomLeftCorner '-' '└' Gray "wall",
    BottomRightCorner '-' '┘' Gray "wall",
    CrossWall '-' '┼' Gray "wall",
    TeeUp '-' '┴' Gray "wall",
    TeeDown '-' '┬' Gray "wall",
    TeeLeft '|' '┤' Gray "wall",
    TeeRight '|' '├' Gray "wall",
    Doorway '.' '·' Gray "doorway",
    VerticalOpenDoor '-' '▒' Brown "open door",
    HorizontalOpenDoor '|' '▒' Brown "open door",
    VerticalClosedDoor '+' '+' Brown "closed door",
    HorizontalClosedDoor '+' '+' Brown "closed door",
    IronBars '#' '≠' Cyan "iron bars",
    Tree '#' '±' Green "tree",
    Floor '.' '·' Gray "floor of a room",
    DarkFloor '.' '.' Black "dark part of a room",
    FloorEngraving '`' '`' BrightBlue "engraving",
    Corridor '#' '#' Gray "corridor",
    LitCorridor '#' '#' Gray "lit corridor",
    CorridorEngraving '#' '#' BrightBlue "engraving",
    UpStairs '<' '<' Gray "staircase up",
    DownStairs '>' '>' Gray "staircase down",
    UpLadder '<' '≤' Brown "ladder up",
    DownLadder '>' '≥' Brown "ladder down",
    BranchUpStairs '<' '<' Yellow "branch staircase up",
    BranchDownStairs '>' '>' Yellow "branch staircase down",
    BranchUpLadder '<' '≤' Yellow "branch ladder up",
    BranchDownLadder '>' '≥' Yellow "branch ladder down",
    Altar '_' 'π' Gray "altar",
    Grave '|' '|' White "grave",
    Throne '\\' '\\' Yellow "opulent throne",
    Sink '{' '{' White "sink",
    Fountain '{' '{' BrightBlue "fountain",
    Pool '}' '◆' Blue "water",
    Ice '.' '·' Cyan "ice",
    Lava '}' '◆' Red "molten lava",
    LavaWall '}' '◆' Orange "wall of lava",
    VerticalLoweredBridge '.' '·' Brown "lowered drawbridge",
    HorizontalLoweredBridge '.' '·' Brown "lowered drawbridge",
    VerticalRaisedBridge '#' '#' Brown "raised drawbridge",
    HorizontalRaisedBridge '#' '#' Brown "raised drawbridge",
    Air ' ' ' ' Cyan "air",
    Cloud '#' '#' Gray "cloud",
    Water '}' '◆' BrightBlue "water",
    ArrowTrap '^' '^' Cyan "arrow trap",
    DartTrap '^' '^' Cyan "dart trap",
    FallingRockTrap '^' '^' Gray "falling rock trap",
    SqueakyBoard '^' '^' Brown "squeaky board",
    BearTrap '^' '^' Cyan "bear trap",
    LandMine '^' '^' Red "land mine",
    RollingBoulderTrap '^' '^' Gray "rolling boulder trap",
    SleepingGasTrap '^' '^' BrightBlue "sleeping gas trap",
    RustTrap '^' '^' Blue "rust trap",
    FireTrap '^' '^' Orange "fire trap",
    Pit '^' '^' Black "pit",
    SpikedPit '^' '^' Black "spiked pit",
    Hole '^' '^' Brown "hole",
    TrapDoor '^' '^' Brown "trap door",
    TeleportationTrap '^' '^' Magenta "teleportation trap",
    LevelTeleporter '^' '^' Magenta "level teleporter",
    MagicPortal '^' '^' BrightMagenta "magic portal",
    Web '"' '"' Gray "web",
    StatueTrap '^' '^' Gray "statue trap",
    MagicTrap '^' '^' BrightBlue "magic trap",
    AntiMagicField '^' '^' BrightBlue "anti-magic field",
    PolymorphTrap '^' '^' BrightGreen "polymorph trap",
    VibratingSquare '~' '~' Magenta "vibrating square",
    TrappedDoor '^' '^' Orange "trapped door",
    TrappedChest '^' '^' Orange "trapped chest",
    VerticalBeam '|' '│' Gray "",
    HorizontalBeam '-' '─' Gray "",
    LeftSlantBeam '\\' '\\' Gray "",
    RightSlantBeam '/' '/' Gray "",
    DigBeam '*' '*' White "",
    FlashBeam '!' '!' White "",
    BoomerangLeft ')' ')' Brown "",
    BoomerangRight '(' '(' Brown "",
    Shield1 '0' '0' BrightBlue "",
    Shield2 '#' '#' BrightBlue "",
    Shield3 '@' '@' BrightBlue "",
    Shield4 '*' '*' BrightBlue "",
    PoisonCloud '#' '#' BrightGreen "poison cloud",
    ValidPosition '$' '$' BrightBlue "valid position",
    SwallowTopLeft '/' '/' Green "",
    SwallowTop '-' '⎺' Green "",
    SwallowTopRight '\\' '\\' Green "",
    SwallowLeft '|' '│' Green "",
    SwallowRight '|' '│' Green "",
    SwallowBottomLeft '\\' '\\' Green "",
    SwallowBottom '-' '⎽' Green "",
    SwallowBottomRight '/' '/' Green "",
    BlastTopLeft '/' '/' Orange "",
    BlastTop '-' '⎺' Orange "",
    BlastTopRight '\\' '\\' Orange "",
    BlastLeft '|' '│' Orange "",
    BlastCenter ' ' ' ' Orange "",
    BlastRight '|' '│' Orange "",
    BlastBottomLeft '\\' '\\' Orange "",
    BlastBottom '-' '⎽' Orange "",
    BlastBottomRight '/' '/' Orange "",
}

impl MapSymbol {
    pub(crate) fn ascii(self) -> char {
        SYMBOLS[self.index()].ascii
    }

    pub(super) fn dec(self) -> char {
        SYMBOLS[self.index()].dec
    }

    pub(super) fn color(self) -> Color {
        SYMBOLS[self.index()].color
    }

    #[doc(alias = "explanation")]
    pub(crate) fn meaning(self) -> &'static str {
        SYMBOLS[self.index()].meaning
    }

    #[doc(alias = "trap_to_defsym")]
    pub(crate) fn of_trap(kind: TrapKind) -> Self {
        Self::ALL[Self::ArrowTrap.index() + kind.index() - TrapKind::Arrow.index()]
    }

    #[doc(alias = "defsym_to_trap", alias = "is_cmap_trap")]
    pub(crate) fn trap(self) -> Option<TrapKind> {
        let offset = self.index().checked_sub(Self::ArrowTrap.index())?;
        TrapKind::from_index(TrapKind::Arrow.index() + offset)
            .filter(|_| self <= Self::TrappedChest)
    }

    #[doc(alias = "is_cmap_wall")]
    pub(crate) fn is_wall(self) -> bool {
        self <= Self::TeeRight
    }

    #[doc(alias = "is_cmap_door")]
    pub(crate) fn is_door(self) -> bool {
        (Self::VerticalOpenDoor..=Self::HorizontalClosedDoor).contains(&self)
    }

    #[doc(alias = "is_cmap_drawbridge")]
    pub(crate) fn is_drawbridge(self) -> bool {
        (Self::VerticalLoweredBridge..=Self::HorizontalRaisedBridge).contains(&self)
    }

    #[doc(alias = "is_cmap_room")]
    pub(crate) fn is_floor(self) -> bool {
        matches!(self, Self::Floor | Self::DarkFloor)
    }

    #[doc(alias = "is_cmap_corr")]
    pub(crate) fn is_corridor(self) -> bool {
        matches!(self, Self::Corridor | Self::LitCorridor)
    }

    #[doc(alias = "is_cmap_furniture")]
    pub(crate) fn is_furniture(self) -> bool {
        (Self::UpStairs..=Self::Fountain).contains(&self)
    }

    #[doc(alias = "is_cmap_water")]
    pub(crate) fn is_water(self) -> bool {
        matches!(self, Self::Pool | Self::Water)
    }

    #[doc(alias = "is_cmap_lava")]
    pub(crate) fn is_lava(self) -> bool {
        matches!(self, Self::Lava | Self::LavaWall)
    }

    #[doc(alias = "is_cmap_engraving")]
    pub(crate) fn is_engraving(self) -> bool {
        matches!(self, Self::FloorEngraving | Self::CorridorEngraving)
    }
}
