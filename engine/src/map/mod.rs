//! One level: its cells, rooms and what is fixed to them.

mod alignment;
mod area;
mod cell;
mod changes;
mod dump;
mod engravings;
mod fixtures;
mod level;
mod queries;
mod room;
mod siting;
mod terrain;

pub(crate) use siting::{outermost_ring, ring};

pub(crate) mod prelude {
    pub(crate) use super::alignment::Alignment;
    pub(crate) use super::area::Area;
    pub(crate) use super::cell::{Altar, Cell, DoorState, Looted, WallInfo};
    pub(crate) use super::fixtures::{Cloud, Engraving, EngravingKind, Stairway, Vertical};
    pub(crate) use super::level::{Climate, Exclusion, ExclusionKind, Level, LevelFlags};
    pub(crate) use super::room::{Fill, Room, RoomId, RoomKind, RoomMark};
    pub(crate) use super::siting::{Occupant, Siting};
    pub(crate) use super::terrain::Terrain;
}
