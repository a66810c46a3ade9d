//! The rooms of a level.

use std::ops::{Index, IndexMut};

use crate::prelude::*;

indexed_enum! {
    #[doc(alias = "rtype")]
    #[derive(Default)]
    pub(crate) enum RoomKind {
        #[default] Ordinary,
        Themed, Court, Swamp, Vault, Beehive, Morgue, Barracks, Zoo, Delphi, Temple, LeprechaunHall,
        CockatriceNest, Anthole, GeneralStore, ArmorShop, ScrollShop, PotionShop, WeaponShop,
        FoodShop, RingShop, WandShop, ToolShop, BookShop, HealthFoodShop, CandleShop,
    }
}

impl RoomKind {
    pub(crate) fn is_shop(self) -> bool {
        self >= Self::GeneralStore
    }
}

/// A room or a room within a room, on the level that it belongs to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct RoomId(u8);

impl RoomId {
    #[doc(alias = "MAXNROFROOMS")]
    pub(crate) const LIMIT: usize = 40;

    pub(crate) fn outer(index: usize) -> Self {
        Self(index as u8)
    }

    pub(crate) fn inner(index: usize) -> Self {
        Self((Self::LIMIT + 1 + index) as u8)
    }

    /// Its place among the rooms, with the inner ones after all possible outer ones.
    pub(crate) fn index(self) -> usize {
        usize::from(self.0)
    }

    fn inner_index(self) -> Option<usize> {
        self.index().checked_sub(Self::LIMIT + 1)
    }
}

/// The room that a square belongs to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum RoomMark {
    #[default]
    None,
    /// A wall between rooms.
    Shared,
    Room(RoomId),
}

impl RoomMark {
    pub(crate) fn id(self) -> Option<RoomId> {
        if let Self::Room(id) = self { Some(id) } else { None }
    }

    /// C's `roomno`.
    pub(crate) fn number(self) -> usize {
        match self {
            Self::None => 0,
            Self::Shared => 1,
            Self::Room(id) => id.index() + 3,
        }
    }
}

/// What is still to be done to a room once the level has its shape.
#[doc(alias = "needfill")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Fill {
    #[default]
    Nothing,
    Stock,
    /// The level gets the sounds of the room, but the room stays as it was drawn.
    FlagsOnly,
}

#[doc(alias = "mkroom")]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Room {
    /// The floor, without the walls.
    pub area: Area,
    pub kind: RoomKind,
    /// The kind that it had before it was entered or emptied.
    pub original_kind: RoomKind,
    pub lit: bool,
    pub fill: Fill,
    pub needs_joining: bool,
    /// The latest first.
    pub doors: Vec<Pos>,
    pub subrooms: Vec<RoomId>,
    /// Not a rectangle: its squares are those of `area` that bear its mark.
    pub irregular: bool,
    /// The shopkeeper or priest.
    pub resident: Option<MonsterId>,
}

impl Index<RoomId> for State {
    type Output = Room;

    /// Marks can outlive their room, and then name an ordinary room of no size.
    fn index(&self, id: RoomId) -> &Room {
        static VANISHED: std::sync::LazyLock<Room> = std::sync::LazyLock::new(Room::default);
        let room = match id.inner_index() {
            Some(index) => self.level.subrooms.get(index),
            None => self.level.rooms.get(id.index()),
        };
        room.unwrap_or_else(|| &VANISHED)
    }
}

impl IndexMut<RoomId> for State {
    #[track_caller]
    fn index_mut(&mut self, id: RoomId) -> &mut Room {
        match id.inner_index() {
            Some(index) => &mut self.level.subrooms[index],
            None => &mut self.level.rooms[id.index()],
        }
    }
}

impl State {
    /// The rooms that are not inside another.
    pub(crate) fn outer_rooms(&self) -> impl DoubleEndedIterator<Item = RoomId> + use<> {
        (0..self.level.rooms.len()).map(RoomId::outer)
    }

    pub(crate) fn all_rooms(&self) -> impl Iterator<Item = RoomId> + use<> {
        self.outer_rooms().chain((0..self.level.subrooms.len()).map(RoomId::inner))
    }

    /// The rooms that a square belongs to: several, for a wall between rooms.
    #[doc(alias = "in_rooms")]
    pub(crate) fn rooms_at(&self, pos: Pos) -> Vec<RoomId> {
        match self[pos].room {
            RoomMark::None => Vec::new(),
            RoomMark::Room(id) => vec![id],
            RoomMark::Shared => {
                let mut rooms = Vec::new();
                for corner in [(-1, -1), (-1, 1), (1, -1), (1, 1)].map(|(x, y)| pos.offset(x, y)) {
                    let room = corner.on_map().then(|| self[corner].room.id()).flatten();
                    if let Some(room) = room.filter(|room| !rooms.contains(room)) {
                        rooms.insert(0, room);
                    }
                }
                rooms
            }
        }
    }

    /// The first room of a kind that a square belongs to.
    #[doc(alias = "in_rooms")]
    pub(crate) fn room_of_kind_at(&self, pos: Pos, kind: RoomKind) -> Option<RoomId> {
        self.rooms_at(pos).into_iter().find(|&room| self[room].kind == kind)
    }

    #[doc(alias = "in_rooms")]
    pub(crate) fn shops_at(&self, pos: Pos) -> Vec<RoomId> {
        let mut rooms = self.rooms_at(pos);
        rooms.retain(|&room| self[room].kind.is_shop());
        rooms
    }

    /// The first shop that a square belongs to, walls and door included.
    #[doc(alias = "in_rooms")]
    pub(crate) fn shop_at(&self, pos: Pos) -> Option<RoomId> {
        self.rooms_at(pos).into_iter().find(|&room| self[room].kind.is_shop())
    }

    /// The walls count as inside a rectangular room, but not an irregular one.
    pub(crate) fn inside_room(&self, room: RoomId, pos: Pos) -> bool {
        if self[room].irregular {
            pos.on_map() && !self[pos].edge && self[pos].room == RoomMark::Room(room)
        } else {
            self[room].area.grown(1).contains(pos)
        }
    }

    pub(crate) fn in_town(&self, pos: Pos) -> bool {
        let mut towns =
            self.outer_rooms().filter(|&room| !self[room].subrooms.is_empty()).peekable();
        self.level.flags.has_town
            && (towns.peek().is_none() || towns.any(|town| self.inside_room(town, pos)))
    }

    #[doc(alias = "search_special")]
    pub(crate) fn find_room(&self, wanted: impl Fn(RoomKind) -> bool) -> Option<RoomId> {
        self.all_rooms().find(|&room| wanted(self[room].kind))
    }
}
