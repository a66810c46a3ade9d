//! Rooms that a design digs, and regions of its maps that it declares to be rooms.

use super::{At, Builder, Rect};
use crate::dungeon::making::{Flood, RoomShape, SIDES};
use crate::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct RoomPlan {
    kind: RoomKind,
    /// The chance in a hundred that it is of its kind and not ordinary.
    chance: i32,
    shape: RoomShape,
    lit: Option<bool>,
    fill: Fill,
    joined: bool,
}

/// An ordinary room of any size and place, lit as the depth makes likely.
pub(crate) const ROOM: RoomPlan = RoomPlan {
    kind: RoomKind::Ordinary,
    chance: 100,
    shape: RoomShape { at: None, size: None, centred: false },
    lit: None,
    fill: Fill::Stock,
    joined: true,
};

impl RoomPlan {
    pub(crate) const fn kind(self, kind: RoomKind) -> Self {
        Self { kind, ..self }
    }

    pub(crate) const fn chance(self, chance: i32) -> Self {
        Self { chance, ..self }
    }

    pub(crate) const fn at(self, x: i32, y: i32) -> Self {
        Self { shape: RoomShape { at: Some((x, y)), ..self.shape }, ..self }
    }

    pub(crate) const fn size(self, width: i32, height: i32) -> Self {
        Self { shape: RoomShape { size: Some((width, height)), ..self.shape }, ..self }
    }

    pub(crate) const fn centred(self) -> Self {
        Self { shape: RoomShape { centred: true, ..self.shape }, ..self }
    }

    pub(crate) const fn lit(self) -> Self {
        Self { lit: Some(true), ..self }
    }

    pub(crate) const fn dark(self) -> Self {
        Self { lit: Some(false), ..self }
    }

    /// It gets none of what rooms of its kind usually hold.
    pub(crate) const fn bare(self) -> Self {
        Self { fill: Fill::Nothing, ..self }
    }

    /// It is bare, but the level sounds as if it were not.
    pub(crate) const fn audible_only(self) -> Self {
        Self { fill: Fill::FlagsOnly, ..self }
    }

    /// No corridor is dug to it.
    pub(crate) const fn unjoined(self) -> Self {
        Self { joined: false, ..self }
    }
}

impl Builder<'_, '_> {
    /// Digs a room, inside the present one if there is one, and runs `contents` in it.
    #[doc(alias = "lspo_room", alias = "build_room")]
    pub(crate) fn room(&mut self, plan: RoomPlan, contents: impl FnOnce(&mut Self)) {
        if self.failed {
            return;
        }
        let kind = if self.percent(plan.chance) { plan.kind } else { RoomKind::Ordinary };
        let made = match self.room {
            Some(outer) => self.create_subroom(outer, plan.shape, kind, plan.lit),
            None => self.create_room(plan.shape, kind, plan.lit),
        };
        let Some(room) = made else {
            self.failed = self.dungeon.making_themed_room;
            return;
        };
        self.mark_room(room);
        if let Some(outer) = self.room {
            self[outer].irregular = true;
        }
        self.furnish(room, plan, contents);
    }

    fn furnish(&mut self, room: RoomId, plan: RoomPlan, contents: impl FnOnce(&mut Self)) {
        (self[room].fill, self[room].needs_joining) = (plan.fill, plan.joined);
        let outer = self.room.replace(room);
        contents(self);
        self.room = outer;
        self.collect_doors(room);
    }

    /// Declares a rectangle of the map to be a room.
    pub(crate) fn region(&mut self, plan: RoomPlan, rect: Rect) {
        self.region_with(plan, rect, |_| {});
    }

    #[doc(alias = "lspo_region")]
    pub(crate) fn region_with(
        &mut self,
        plan: RoomPlan,
        rect: Rect,
        contents: impl FnOnce(&mut Self),
    ) {
        let lit = self.roll_lighting(plan.lit);
        let area = self.rect(rect);
        let room = self.add_room(area, lit, plan.kind, None);
        self.mark_room(room);
        self.furnish(room, plan, contents);
    }

    /// Declares the patch of floor around a square to be a room.
    pub(crate) fn irregular_region(&mut self, plan: RoomPlan, at: At) {
        self.irregular_region_with(plan, at, |_| {});
    }

    pub(crate) fn irregular_region_with(
        &mut self,
        plan: RoomPlan,
        at: At,
        contents: impl FnOnce(&mut Self),
    ) {
        let lit = self.roll_lighting(plan.lit);
        let (start, next) = (self.pos(at), RoomId::outer(self.level.rooms.len()));
        let bounds = Flood::run(self, start, next, lit, true).bounds;
        let room = self.add_room(bounds, false, plan.kind, None);
        (self[room].lit, self[room].irregular) = (lit, true);
        self.furnish(room, plan, contents);
    }

    #[doc(alias = "add_doors_to_room")]
    fn collect_doors(&mut self, room: RoomId) {
        for pos in self[room].area.grown(1).by_column() {
            if self[pos].terrain.is_any_door() {
                self.maybe_add_door(pos, room);
            }
        }
        for inner in self[room].subrooms.clone() {
            self.collect_doors(inner);
        }
    }
}

impl State {
    #[doc(alias = "shared_with_room")]
    fn maybe_add_door(&mut self, door: Pos, room: RoomId) {
        let Area { low, high } = self[room].area;
        let is_marked = |pos: Pos| pos.on_map() && self[pos].room == RoomMark::Room(room);
        let in_reach =
            [door.x - 1 <= high.x, door.x + 1 >= low.x, door.y - 1 <= high.y, door.y + 1 >= low.y];
        if !self[room].irregular && self.inside_room(room, door)
            || is_marked(door)
            || SIDES.into_iter().zip(in_reach).any(|(side, near)| near && is_marked(door + side))
        {
            self.add_door(door, room);
        }
    }

    #[doc(alias = "set_door_orientation")]
    pub(super) fn orient_door(&mut self, door: Pos) {
        let mut sides =
            SIDES.map(|side| self.terrain(door + side)).map(|it| it.is_wall() || it.is_any_door());
        if sides == [false; 4] {
            sides = SIDES.map(|side| self.terrain(door + side).holds_door());
        }
        let [west, east, north, south] = sides;
        self[door].horizontal = (west || east) && !(north && south);
    }

    #[doc(alias = "link_doors_rooms")]
    pub(super) fn link_doors(&mut self) {
        for door in Area::MAP.by_row() {
            if self[door].terrain.is_any_door() {
                self.orient_door(door);
                for outer in self.outer_rooms() {
                    for room in std::iter::once(outer).chain(self[outer].subrooms.clone()) {
                        self.maybe_add_door(door, room);
                    }
                }
            }
        }
    }
}
