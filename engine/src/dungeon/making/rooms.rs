//! Putting rooms on the map, marking their squares, and picking spots in them.

use crate::prelude::*;

/// The four neighbours of a square, in the order in which rules try them.
pub(crate) const SIDES: [Direction; 4] =
    [Direction::WEST, Direction::EAST, Direction::NORTH, Direction::SOUTH];

impl State {
    /// Whether a square is part of a room's floor, by its mark.
    pub(crate) fn is_floor_of(&self, room: RoomId, pos: Pos) -> bool {
        pos.on_map() && !self[pos].edge && self[pos].room == RoomMark::Room(room)
    }

    /// Whether a square holds something that nothing else should be built on.
    #[doc(alias = "occupied")]
    pub(crate) fn is_built_on(&self, pos: Pos) -> bool {
        self.trap_at(pos).is_some()
            || self[pos].terrain.is_furniture()
            || self.is_pool_or_lava(pos)
            || self.is_invocation_square(pos)
    }

    #[doc(alias = "bydoor")]
    pub(crate) fn is_beside_door(&self, pos: Pos) -> bool {
        SIDES.iter().any(|&side| self.terrain(pos + side).is_any_door())
    }

    /// Corners count, and so does the square itself.
    #[doc(alias = "nexttodoor")]
    pub(crate) fn is_near_door(&self, pos: Pos) -> bool {
        pos.around(1).any(|near| self[near].terrain.is_any_door())
    }

    #[doc(alias = "has_upstairs", alias = "has_dnstairs")]
    pub(crate) fn room_has_stairs(&self, room: RoomId, way: Vertical) -> bool {
        self.find_stairway(|stairs| stairs.way == way && self.inside_room(room, stairs.pos))
            .is_some()
    }

    pub(super) fn room_has_any_stairs(&self, room: RoomId) -> bool {
        self.find_stairway(|stairs| self.inside_room(room, stairs.pos)).is_some()
    }

    /// Whether a square of a room is to be kept clear because it is just inside `door`.
    pub(super) fn is_inside_door(&self, room: RoomId, door: Pos, pos: Pos) -> bool {
        let Area { low, high } = self[room].area;
        if self[room].irregular {
            return pos.is_next_to(door);
        }
        pos.x == low.x && door.x == pos.x - 1
            || pos.x == high.x && door.x == pos.x + 1
            || pos.y == low.y && door.y == pos.y - 1
            || pos.y == high.y && door.y == pos.y + 1
    }

    pub(crate) fn add_door(&mut self, pos: Pos, room: RoomId) {
        if !self[room].doors.contains(&pos) {
            self[room].doors.insert(0, pos);
        }
    }

    /// Records a room whose terrain is already there.
    pub(crate) fn add_room(
        &mut self,
        area: Area,
        lit: bool,
        kind: RoomKind,
        outer: Option<RoomId>,
    ) -> RoomId {
        let area = area.clipped_to(Area::new(1, 1, Pos::COLUMNS - 2, Pos::ROWS - 2));
        if lit {
            area.grown(1).by_column().for_each(|pos| self[pos].lit = true);
        }
        let room = Room { area, kind, lit, needs_joining: true, ..Room::default() };
        let Some(outer) = outer else {
            self.level.rooms.push(room);
            return RoomId::outer(self.level.rooms.len() - 1);
        };
        let id = RoomId::inner(self.level.subrooms.len());
        self.level.subrooms.push(room);
        self[outer].subrooms.push(id);
        id
    }

    #[doc(alias = "do_room_or_subroom", alias = "add_subroom")]
    pub(super) fn add_walled_room(
        &mut self,
        area: Area,
        lit: bool,
        kind: RoomKind,
        outer: Option<RoomId>,
    ) -> RoomId {
        let room = self.add_room(area, lit, kind, outer);
        let floor = self[room].area;
        let walls @ Area { low, high } = floor.grown(1);
        for pos in walls.by_column() {
            let cell = &mut self[pos];
            if floor.contains(pos) {
                cell.terrain = Terrain::Floor;
            } else {
                cell.horizontal = pos.y == low.y || pos.y == high.y;
                cell.terrain =
                    if cell.horizontal { Terrain::HorizontalWall } else { Terrain::VerticalWall };
            }
        }
        if outer.is_some() {
            self.tidy_walls(walls);
        } else {
            self[low].terrain = Terrain::TopLeftCorner;
            self[Pos::new(high.x, low.y)].terrain = Terrain::TopRightCorner;
            self[Pos::new(low.x, high.y)].terrain = Terrain::BottomLeftCorner;
            self[high].terrain = Terrain::BottomRightCorner;
        }
        room
    }

    /// Marks the floor and walls of a rectangular room as its own.
    #[doc(alias = "topologize")]
    pub(crate) fn mark_room(&mut self, room: RoomId) {
        let (floor, mark) = (self[room].area, RoomMark::Room(room));
        if self[floor.low].room == mark || self[room].irregular {
            return;
        }
        for pos in floor.grown(1).by_column() {
            let cell = &mut self[pos];
            let is_wall = !floor.contains(pos);
            cell.edge |= is_wall;
            cell.room =
                if is_wall && cell.room != RoomMark::None { RoomMark::Shared } else { mark };
        }
        for inner in self[room].subrooms.clone() {
            self.mark_room(inner);
        }
    }

    /// Numbers the rooms from left to right.
    pub(super) fn sort_rooms(&mut self) {
        let mut order: Vec<RoomId> = self.outer_rooms().collect();
        order.sort_by_key(|&room| self[room].area.low.x);
        self.level.rooms = order.iter().map(|&room| self[room].clone()).collect();
        for pos in Pos::all() {
            let old = self[pos].room.id();
            if let Some(new) = order.iter().position(|&room| Some(room) == old) {
                self[pos].room = RoomMark::Room(RoomId::outer(new));
            }
        }
    }
}

impl Game<'_> {
    #[doc(alias = "somex", alias = "somey")]
    pub(crate) fn random_in(&mut self, area: Area) -> Pos {
        Pos::new(self.rn1(area.width(), area.low.x), self.rn1(area.height(), area.low.y))
    }

    pub(super) fn random_outer_room(&mut self) -> RoomId {
        RoomId::outer(self.rn2(self.level.rooms.len() as i32) as usize)
    }

    /// A square within `area` that bears a room's mark. The error is the last square tried.
    pub(super) fn random_marked_spot(&mut self, area: Area, room: RoomId) -> Result<Pos, Pos> {
        for _ in 0..100 {
            let pos = self.random_in(area);
            if self.is_floor_of(room, pos) {
                return Ok(pos);
            }
        }
        area.by_column().find(|&pos| self.is_floor_of(room, pos)).ok_or(area.high.offset(1, 1))
    }

    /// A square of a room that is in none of its inner rooms. The error is the last square tried.
    #[doc(alias = "somexy")]
    pub(crate) fn random_room_spot(&mut self, room: RoomId) -> Result<Pos, Pos> {
        let find = |game: &mut Self| {
            let area = game[room].area;
            if game[room].irregular {
                return game.random_marked_spot(area, room);
            }
            let mut pos = game.random_in(area);
            for _ in 1..100 {
                let inner = &game[room].subrooms;
                if inner.is_empty()
                    || !game[pos].terrain.is_wall()
                        && !inner.iter().any(|&sub| game.inside_room(sub, pos))
                {
                    return Ok(pos);
                }
                pos = game.random_in(area);
            }
            Err(pos)
        };
        self.span_with("somexy", find, |spot| Some(i32::from(spot.is_ok())))
    }

    /// A square of bare floor in a room. The error is the last square tried.
    #[doc(alias = "somexyspace")]
    pub(crate) fn random_clear_spot(&mut self, room: RoomId) -> Result<Pos, Pos> {
        let find = |game: &mut Self| {
            let mut last = Pos::NOWHERE;
            for _ in 0..=100 {
                match game.random_room_spot(room) {
                    Ok(pos) if !game.is_built_on(pos) && game.terrain(pos).shows_engravings() => {
                        return Ok(pos);
                    }
                    Ok(pos) | Err(pos) => last = pos,
                }
            }
            Err(last)
        };
        self.span_with("somexyspace", find, |spot| Some(i32::from(spot.is_ok())))
    }

    /// A square of bare floor if one can be found, and otherwise the last square tried.
    pub(super) fn likely_clear_spot(&mut self, room: RoomId) -> Pos {
        self.random_clear_spot(room).unwrap_or_else(|last| last)
    }
}

/// Marks a patch of one terrain as a room, a row at a time.
#[doc(alias = "flood_fill_rm")]
pub(crate) struct Flood {
    room: RoomId,
    lit: bool,
    /// The room may hold furniture, and its walls are marked too.
    walled: bool,
    pub bounds: Area,
    pub filled: i32,
}

impl Flood {
    pub(crate) fn run(
        state: &mut State,
        start: Pos,
        room: RoomId,
        lit: bool,
        walled: bool,
    ) -> Self {
        let mut flood = Self { room, lit, walled, bounds: Area::square(start), filled: 0 };
        flood.fill_row(state, start);
        flood
    }

    fn fill_row(&mut self, state: &mut State, start: Pos) {
        let (ground, mark, y) = (state[start].terrain, RoomMark::Room(self.room), start.y);
        let joins = |x: &i32| {
            let cell = state[Pos::new(*x, y)];
            cell.room != mark
                && if self.walled { cell.terrain.is_room() } else { cell.terrain == ground }
        };
        let left = (1..=start.x).rev().take_while(joins).last().unwrap_or(start.x + 1);
        let mut end = left;
        while end <= Pos::COLUMNS - 2 && state[Pos::new(end, y)].terrain == ground {
            let pos = Pos::new(end, y);
            (state[pos].room, state[pos].lit) = (mark, self.lit);
            if self.walled {
                self.mark_walls(state, pos);
            }
            self.filled += 1;
            end += 1;
        }
        for next_y in [y - 1, y + 1].into_iter().filter(|&y| Pos::new(left, y).on_map()) {
            for x in left..end {
                let straight = state.terrain(Pos::new(x, next_y)) == ground;
                for &dx in if straight { &[0][..] } else { &[-1, 1] } {
                    let next = Pos::new(x + dx, next_y);
                    if next.on_map() && state[next].terrain == ground && state[next].room != mark {
                        self.fill_row(state, next);
                    }
                }
            }
        }
        let Area { low, high } = self.bounds;
        self.bounds = Area::new(low.x.min(left), low.y.min(y), high.x.max(end - 1), high.y.max(y));
    }

    fn mark_walls(&self, state: &mut State, floor: Pos) {
        let mark = RoomMark::Room(self.room);
        for pos in floor.around(1) {
            if state[pos].terrain.is_wall() || state[pos].terrain.is_any_door() {
                let cell = &mut state[pos];
                cell.edge = true;
                cell.lit |= self.lit;
                cell.room = if cell.room == RoomMark::None || cell.room == mark {
                    mark
                } else {
                    RoomMark::Shared
                };
            }
        }
    }
}
