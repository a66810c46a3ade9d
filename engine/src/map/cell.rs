//! One square of a level.

use crate::prelude::*;

#[doc(alias = "rm")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Cell {
    #[doc(alias = "typ")]
    pub terrain: Terrain,
    /// Five bits whose meaning depends on the terrain; read them through the methods below. They
    /// outlive a change of terrain, and rules depend on what is left over.
    pub flags: u8,
    /// The run of a wall or door. On a fountain it means blessed, on a grave disturbed.
    pub horizontal: bool,
    pub lit: bool,
    #[doc(alias = "roomno")]
    pub room: RoomMark,
    /// Part of the wall around `room`.
    pub edge: bool,
    /// Diggable even on a hard floor. On a secret door it means that it looks like a tree.
    #[doc(alias = "candig")]
    pub can_dig: bool,
}

flags! {
    /// No bit at all is an empty doorway.
    #[doc(alias = "doormask")]
    pub(crate) struct DoorState: u8 {
        const BROKEN = 0x01;
        const OPEN = 0x02;
        const CLOSED = 0x04;
        const LOCKED = 0x08;
        /// It also records that the watch has warned against breaking the door.
        const TRAPPED = 0x10;
    }
}

impl DoorState {
    #[doc(alias = "D_NODOOR")]
    pub(crate) const NONE: Self = Self::empty();

    pub(crate) fn is_shut(self) -> bool {
        self.intersects(Self::CLOSED | Self::LOCKED)
    }
}

flags! {
    #[doc(alias = "wall_info")]
    pub(crate) struct WallInfo: u8 {
        /// Which sides of the wall face solid rock: C's `WM_MASK`.
        const MODE = 0x07;
        const UNDIGGABLE = 0x08;
        const UNPHASEABLE = 0x10;
    }
}

flags! {
    /// What has already come out of a piece of furniture.
    pub(crate) struct Looted: u8 {
        /// The gem of a fountain, the fruit of a tree, the coins of a throne, a grave's corpse.
        const TREASURE = 1;
        const FOUNTAIN_WARNING = 2;
        const TREE_SWARM = 2;
        const SINK_PUDDING = 1;
        const SINK_DISHWASHER = 2;
        const SINK_RING = 4;
 /// The watch has objected to kicks at a door. C keeps this where it keeps a door's trap.
 const DOOR_WARNING = 16;
    }
}

#[doc(alias = "altarmask")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Altar {
    pub alignment: Alignment,
    /// In a temple.
    pub shrine: bool,
    /// A high altar.
    pub sanctum: bool,
}

impl Altar {
    pub(crate) fn plain(alignment: Alignment) -> Self {
        Self { alignment, shrine: false, sanctum: false }
    }
}

#[doc(alias = "drawbridgemask")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Drawbridge {
    /// The step from the span to its portcullis.
    pub toward_gate: Direction,
    /// Moat, lava, ice, or stone for dry ground.
    pub under: Terrain,
}

const GATE_SIDES: [Direction; 4] =
    [Direction::NORTH, Direction::SOUTH, Direction::EAST, Direction::WEST];

impl Cell {
    pub(crate) fn door(self) -> DoorState {
        DoorState::from_bits_retain(self.flags)
    }

    pub(crate) fn set_door(&mut self, state: DoorState) {
        self.flags = state.bits();
    }

    #[doc(alias = "closed_door")]
    pub(crate) fn is_closed_door(self) -> bool {
        self.terrain.is_door() && self.door().is_shut()
    }

    /// A doorway with a door in it, open or shut.
    pub(crate) fn has_intact_door(self) -> bool {
        self.terrain.is_door() && !(self.door() - DoorState::BROKEN).is_empty()
    }

    pub(crate) fn wall(self) -> WallInfo {
        WallInfo::from_bits_retain(self.flags)
    }

    pub(crate) fn is_undiggable(self) -> bool {
        self.wall().contains(WallInfo::UNDIGGABLE)
    }

    pub(crate) fn add_wall_info(&mut self, info: WallInfo) {
        self.flags |= info.bits();
    }

    pub(crate) fn wall_mode(self) -> u8 {
        self.flags & WallInfo::MODE.bits()
    }

    pub(crate) fn set_wall_mode(&mut self, mode: u8) {
        self.flags = self.flags & !WallInfo::MODE.bits() | mode;
    }

    pub(crate) fn is_looted(self, what: Looted) -> bool {
        self.flags & what.bits() != 0
    }

    pub(crate) fn is_disturbed_grave(self) -> bool {
        self.horizontal
    }

    pub(crate) fn is_magic_fountain(self) -> bool {
        self.horizontal
    }

    pub(crate) fn mark_looted(&mut self, what: Looted) {
        self.flags |= what.bits();
    }

    #[doc(alias = "a_align")]
    pub(crate) fn altar(self) -> Altar {
        let alignment = match self.flags & 7 {
            0 => Alignment::Unaligned,
            1 => Alignment::Chaotic,
            2 => Alignment::Neutral,
            _ => Alignment::Lawful,
        };
        Altar { alignment, shrine: self.flags & 8 != 0, sanctum: self.flags & 16 != 0 }
    }

    /// An altar is drawn as Moloch's unless it bears exactly one god's code.
    pub(crate) fn altar_looks_unaligned(self) -> bool {
        !(self.flags & 7).is_power_of_two()
    }

    pub(crate) fn set_altar(&mut self, altar: Altar) {
        self.flags = [1, 2, 4, 0][altar.alignment.index()]
            | u8::from(altar.shrine) << 3
            | u8::from(altar.sanctum) << 4;
    }

    /// Which way stairs or a ladder lead.
    #[doc(alias = "LA_DOWN")]
    pub(crate) fn leads_down(self) -> bool {
        self.flags & 2 != 0
    }

    pub(crate) fn set_leading(&mut self, way: Vertical) {
        self.flags = if way == Vertical::Up { 1 } else { 2 };
    }

    #[doc(alias = "db_under_typ")]
    pub(crate) fn drawbridge(self) -> Drawbridge {
        let under = match self.flags & 28 {
            0 => Terrain::Moat,
            4 => Terrain::Lava,
            8 => Terrain::Ice,
            _ => Terrain::Stone,
        };
        Drawbridge { toward_gate: GATE_SIDES[usize::from(self.flags & 3)], under }
    }

    pub(crate) fn set_gate_side(&mut self, toward_gate: Direction) {
        let side = GATE_SIDES.iter().position(|&side| side == toward_gate).unwrap_or(0);
        self.flags = self.flags & !3 | side as u8;
    }

    pub(crate) fn set_under_bridge(&mut self, under: Terrain) {
        let bits = match under {
            Terrain::Moat => 0,
            Terrain::Lava => 4,
            Terrain::Ice => 8,
            _ => 16,
        };
        self.flags = self.flags & 3 | bits;
    }

    /// What ice turns into when it melts.
    #[doc(alias = "icedpool")]
    pub(crate) fn thawed(self) -> Terrain {
        if self.flags == 8 { Terrain::Pool } else { Terrain::Moat }
    }

    pub(crate) fn set_frozen_from(&mut self, water: Terrain) {
        self.flags = if water == Terrain::Pool { 8 } else { 16 };
    }

    /// The terrain, or what lies where a raised drawbridge would come down.
    #[doc(alias = "SURFACE_AT")]
    pub(crate) fn surface(self) -> Terrain {
        if self.terrain == Terrain::DrawbridgeUp { self.drawbridge().under } else { self.terrain }
    }
}
