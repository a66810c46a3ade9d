//! The kinds of trap. A square holds at most one trap, so its position names it.

use crate::prelude::*;

indexed_enum! {
    pub(crate) enum TrapKind {
        Arrow, Dart, FallingRock, SqueakyBoard, BearTrap, LandMine, RollingBoulder, SleepingGas,
        Rust, Fire, Pit, SpikedPit, Hole, TrapDoor, Teleport, LevelTeleport, MagicPortal, Web,
        Statue, Magic, AntiMagic, Polymorph, VibratingSquare, TrappedDoor, TrappedChest,
    }
}

impl TrapKind {
    /// C's number for it, which starts at one.
    pub(crate) fn number(self) -> usize {
        self.index() + 1
    }

    pub(crate) fn from_number(number: i32) -> Option<Self> {
        Self::from_index(usize::try_from(number - 1).ok()?)
    }

    /// Its name to one who is not hallucinating.
    pub(crate) fn name(self) -> &'static str {
        const NAMES: [&str; TrapKind::COUNT] = [
            "arrow trap",
            "dart trap",
            "falling rock trap",
            "squeaky board",
            "bear trap",
            "land mine",
            "rolling boulder trap",
            "sleeping gas trap",
            "rust trap",
            "fire trap",
            "pit",
            "spiked pit",
            "hole",
            "trap door",
            "teleportation trap",
            "level teleporter",
            "magic portal",
            "web",
            "statue trap",
            "magic trap",
            "anti-magic field",
            "polymorph trap",
            "vibrating square",
            "trapped door",
            "trapped chest",
        ];
        NAMES[self.index()]
    }

    pub(crate) fn is_pit(self) -> bool {
        matches!(self, Self::Pit | Self::SpikedPit)
    }

    pub(crate) fn is_hole(self) -> bool {
        matches!(self, Self::Hole | Self::TrapDoor)
    }

    pub(crate) fn is_pit_or_hole(self) -> bool {
        self.is_pit() || self.is_hole()
    }

    #[doc(alias = "undestroyable_trap")]
    pub(crate) fn is_indestructible(self) -> bool {
        matches!(self, Self::MagicPortal | Self::VibratingSquare)
    }

    #[doc(alias = "is_magical_trap")]
    pub(crate) fn is_magical(self) -> bool {
        matches!(
            self,
            Self::Teleport | Self::LevelTeleport | Self::Magic | Self::AntiMagic | Self::Polymorph
        )
    }

    #[doc(alias = "is_xport")]
    pub(crate) fn transports(self) -> bool {
        matches!(self, Self::Teleport | Self::LevelTeleport | Self::MagicPortal)
    }
}

flags! {
    /// What is unusual about the way in which a trap is set off.
    pub(crate) struct Trigger: u8 {
        /// It cannot be avoided or escaped.
        #[doc(alias = "FORCETRAP")]
        const FORCED = 1;
        #[doc(alias = "NOWEBMSG")]
        const NO_WEB_MESSAGE = 2;
        /// By fumbling while setting it.
        #[doc(alias = "FORCEBUNGLE")]
        const BUNGLED = 4;
        /// By another trap.
        #[doc(alias = "RECURSIVETRAP")]
        const CHAINED = 8;
        /// By going down into it on purpose.
        #[doc(alias = "TOOKPLUNGE")]
        const PLUNGE = 16;
        #[doc(alias = "VIASITTING")]
        const SITTING = 32;
        #[doc(alias = "FAILEDUNTRAP")]
        const FAILED_UNTRAP = 64;
        const HURTLING = 128;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trap {
    pub pos: Pos,
    #[doc(alias = "ttyp")]
    pub kind: TrapKind,
    #[doc(alias = "tseen")]
    pub seen: bool,
    /// It has gone off before; or, of a teleporter, it works only once.
    pub once: bool,
    #[doc(alias = "madeby_u")]
    pub made_by_hero: bool,
    /// Where a portal, hole or trap door leads.
    pub destination: Option<LevelId>,
    /// Where a boulder starts to roll, or where a fixed teleporter leads.
    #[doc(alias = "teledest")]
    pub launch: Option<Pos>,
    /// The other end of a boulder's run.
    pub far_launch: Option<Pos>,
    /// For a pit, one bit for each point of the compass on which it opens into another.
    pub conjoined: u8,
    /// The note of a squeaky board, in semitones above C.
    pub note: u8,
}

impl Trap {
    pub(crate) fn new(pos: Pos, kind: TrapKind) -> Self {
        Self {
            pos,
            kind,
            seen: kind == TrapKind::Hole,
            once: false,
            made_by_hero: false,
            destination: None,
            launch: None,
            far_launch: None,
            conjoined: 0,
            note: 0,
        }
    }

    /// Where it leads, if it is a teleporter that always leads to one place.
    #[doc(alias = "fixed_tele_trap")]
    pub(crate) fn fixed_destination(self) -> Option<Pos> {
        self.launch.filter(|pos| self.kind == TrapKind::Teleport && pos.on_map())
    }
}

impl State {
    /// A copy of the trap on a square. Change it with [`Self::update_trap`].
    #[doc(alias = "t_at")]
    pub(crate) fn trap_at(&self, pos: Pos) -> Option<Trap> {
        self.level.traps.iter().find(|trap| trap.pos == pos).copied()
    }

    pub(crate) fn trap_kind_at(&self, pos: Pos) -> Option<TrapKind> {
        self.trap_at(pos).map(|trap| trap.kind)
    }

    pub(crate) fn seen_trap_at(&self, pos: Pos) -> Option<Trap> {
        self.trap_at(pos).filter(|trap| trap.seen)
    }

    pub(crate) fn pit_at(&self, pos: Pos) -> Option<Trap> {
        self.trap_at(pos).filter(|trap| trap.kind.is_pit())
    }

    /// Changes the trap on a square, if there still is one.
    pub(crate) fn update_trap(&mut self, pos: Pos, change: impl FnOnce(&mut Trap)) {
        if let Some(index) = self.level.traps.iter().position(|trap| trap.pos == pos) {
            change(&mut self.level.traps[index]);
        }
    }
}
