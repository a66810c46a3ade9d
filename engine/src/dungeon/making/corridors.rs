//! Corridors, the doors at their ends, and closets.

use super::rooms::SIDES;
use crate::prelude::*;

/// What a corridor is dug through and made of.
#[derive(Clone, Copy)]
pub(super) struct Tunnel {
    pub floor: Terrain,
    pub rock: Terrain,
    /// It is not needed, so it may stop short or hold boulders.
    pub spare: bool,
}

/// What came of digging a corridor.
#[derive(Default)]
pub(super) struct Dug {
    started: bool,
    arrived: bool,
}

impl State {
    #[doc(alias = "okdoor")]
    pub(crate) fn can_hold_door(&self, pos: Pos) -> bool {
        matches!(self[pos].terrain, Terrain::HorizontalWall | Terrain::VerticalWall)
            && SIDES.iter().any(|&side| !self.terrain(pos + side).is_obstructed())
            && !self.is_beside_door(pos)
    }

    #[doc(alias = "good_rm_wall_doorpos")]
    fn opens_into(&self, room: RoomId, wall: Pos, inward: Direction) -> bool {
        let terrain = self.terrain(wall);
        self[room].needs_joining
            && (matches!(terrain, Terrain::HorizontalWall | Terrain::VerticalWall)
                || terrain.is_any_door())
            && !self.is_beside_door(wall)
            && !self.terrain(wall + inward).is_obstructed()
            && self[wall + inward].room == RoomMark::Room(room)
    }

    /// The wall of an irregular room may lie some way inside its bounds.
    #[doc(alias = "finddpos_shift")]
    fn doorway_from(&self, room: RoomId, start: Pos, inward: Direction) -> Option<Pos> {
        let mut pos = start;
        while !self.opens_into(room, pos, inward) {
            let in_rock =
                pos.on_map() && matches!(self[pos].terrain, Terrain::Stone | Terrain::Corridor);
            if !self[room].irregular || !in_rock || pos != start && !self[room].area.contains(pos) {
                return None;
            }
            pos = pos + inward;
        }
        Some(pos)
    }
}

impl Game<'_> {
    #[doc(alias = "finddpos")]
    fn find_doorway(&mut self, room: RoomId, side: Direction) -> Option<Pos> {
        let Area { low, high } = self[room].area;
        let wall = match side {
            Direction::NORTH => Area::new(low.x, low.y - 1, high.x, low.y - 1),
            Direction::SOUTH => Area::new(low.x, high.y + 1, high.x, high.y + 1),
            Direction::WEST => Area::new(low.x - 1, low.y, low.x - 1, high.y),
            _ => Area::new(high.x + 1, low.y, high.x + 1, high.y),
        };
        let length = wall.width().max(wall.height());
        let along = Direction::new(side.dy.abs(), side.dx.abs());
        for _ in 0..20 {
            let offset = if length > 1 { self.rn2(length) } else { 0 };
            if let Some(pos) = self.doorway_from(room, wall.low + along * offset, -side) {
                return Some(pos);
            }
        }
        wall.by_column().find_map(|pos| self.doorway_from(room, pos, -side))
    }

    #[doc(alias = "makecorridors")]
    pub(crate) fn make_corridors(&mut self) {
        let count = self.level.rooms.len();
        let mut groups: Vec<usize> = (0..count).collect();
        for room in 1..count {
            self.join_rooms(&mut groups, room - 1, room, false);
            if self.one_in(50) {
                break;
            }
        }
        for room in 2..count {
            if groups[room - 2] != groups[room] {
                self.join_rooms(&mut groups, room - 2, room, false);
            }
        }
        for from in 0..count {
            let mut apart = false;
            for to in 0..count {
                if groups[from] != groups[to] {
                    self.join_rooms(&mut groups, from, to, false);
                    apart = true;
                }
            }
            if !apart {
                break;
            }
        }
        if count > 2 {
            for _ in 0..self.rn2(count as i32) + 4 {
                let from = self.rn2(count as i32) as usize;
                let to = self.rn2(count as i32 - 2) as usize;
                self.join_rooms(&mut groups, from, if to >= from { to + 2 } else { to }, true);
            }
        }
    }

    #[doc(alias = "join")]
    fn join_rooms(&mut self, groups: &mut [usize], from: usize, to: usize, spare: bool) {
        if self.span("join", |game| game.dig_between(RoomId::outer(from), RoomId::outer(to), spare))
        {
            let group = groups[from].min(groups[to]);
            (groups[from], groups[to]) = (group, group);
        }
    }

    fn dig_between(&mut self, from: RoomId, to: RoomId, spare: bool) -> bool {
        if !self[from].needs_joining || !self[to].needs_joining {
            return false;
        }
        let (here, there) = (self[from].area, self[to].area);
        let side = if there.low.x > here.high.x {
            Direction::EAST
        } else if there.high.y < here.low.y {
            Direction::NORTH
        } else if there.high.x < here.low.x {
            Direction::WEST
        } else {
            Direction::SOUTH
        };
        let Some(exit) = self.find_doorway(from, side) else { return false };
        let Some(entrance) = self.find_doorway(to, -side) else { return false };
        if spare && self.terrain(exit + side) != Terrain::Stone {
            return false;
        }
        let floor = if self.level.flags.arboreal { Terrain::Floor } else { Terrain::Corridor };
        let dug = self.dig_corridor(
            exit + side,
            entrance - side,
            Tunnel { floor, rock: Terrain::Stone, spare },
        );
        for (reached, pos, room) in [(dug.started, exit, from), (dug.arrived, entrance, to)] {
            if reached && (!spare || self.can_hold_door(pos)) {
                self.make_door(pos, room);
            }
        }
        dug.arrived
    }

    #[doc(alias = "maybe_sdoor")]
    fn roll_secrecy(&mut self, odds: i32) -> bool {
        self.depth() > 2 && self.one_in(odds)
    }

    pub(super) fn dig_corridor(&mut self, from: Pos, to: Pos, tunnel: Tunnel) -> Dug {
        let dig = |game: &mut Self| game.dig_tunnel(from, to, tunnel);
        self.span_with("dig_corridor", dig, |dug| Some(i32::from(dug.arrived)))
    }

    fn dig_tunnel(&mut self, from: Pos, to: Pos, tunnel: Tunnel) -> Dug {
        let mut dug = Dug::default();
        if ![from, to].iter().all(|end| end.on_map() && end.y > 0) {
            return dug;
        }
        let mut heading = match to - from {
            Direction { dx: 1.., .. } => Direction::EAST,
            Direction { dy: 1.., .. } => Direction::SOUTH,
            Direction { dx: ..=-1, .. } => Direction::WEST,
            _ => Direction::NORTH,
        };
        let mut pos = from - heading;
        let mut steps = 0;
        while pos != to {
            if steps > 500 || tunnel.spare && self.one_in(35) {
                return dug;
            }
            steps += 1;
            pos = pos + heading;
            if !Area::new(1, 1, Pos::COLUMNS - 2, Pos::ROWS - 2).contains(pos)
                || !self.can_tunnel(pos, tunnel)
            {
                return dug;
            }
            if self[pos].terrain == tunnel.rock {
                dug.started = true;
                if tunnel.floor == Terrain::Corridor && self.roll_secrecy(100) {
                    self[pos].terrain = Terrain::SecretCorridor;
                } else {
                    self[pos].terrain = tunnel.floor;
                    if tunnel.spare && self.one_in(50) {
                        self.make_object_at(ObjectKind::Boulder, pos, Roll::Random);
                    }
                }
            }
            heading = self.steer_tunnel(pos, to, heading, tunnel);
        }
        Dug { arrived: true, ..dug }
    }

    fn can_tunnel(&self, pos: Pos, tunnel: Tunnel) -> bool {
        [tunnel.rock, tunnel.floor, Terrain::SecretCorridor].contains(&self[pos].terrain)
    }

    fn steer_tunnel(&mut self, pos: Pos, to: Pos, heading: Direction, tunnel: Tunnel) -> Direction {
        let (mut across, mut down) = ((to.x - pos.x).abs(), (to.y - pos.y).abs());
        if across > down && down > 0 && self.one_in(across - down + 1) {
            across = 0;
        } else if down > across && across > 0 && self.one_in(down - across + 1) {
            down = 0;
        }
        let (turn, should_turn) = if heading.dx == 0 {
            (if to.x < pos.x { Direction::WEST } else { Direction::EAST }, across > down)
        } else {
            (if to.y < pos.y { Direction::NORTH } else { Direction::SOUTH }, down > across)
        };
        let preferred = if should_turn { [turn, heading] } else { [heading, turn] };
        preferred.into_iter().find(|&way| self.can_tunnel(pos + way, tunnel)).unwrap_or(-turn)
    }

    #[doc(alias = "dodoor")]
    pub(super) fn make_door(&mut self, pos: Pos, room: RoomId) {
        let secret = self.roll_secrecy(8);
        self.hang_door(pos, room, secret);
    }

    /// Open, locked or closed, for a doorway that has a door.
    pub(crate) fn roll_door_state(&mut self) -> DoorState {
        if self.one_in(5) {
            DoorState::OPEN
        } else if self.one_in(6) {
            DoorState::LOCKED
        } else {
            DoorState::CLOSED
        }
    }

    #[doc(alias = "dosdoor")]
    fn hang_door(&mut self, pos: Pos, room: RoomId, secret: bool) {
        let of_shop = self.shop_at(pos).is_some();
        let difficulty = self.level_difficulty();
        if secret && self[pos].terrain.is_wall() {
            self[pos].terrain = Terrain::SecretDoor;
            let mut state =
                if of_shop || self.one_in(5) { DoorState::LOCKED } else { DoorState::CLOSED };
            state.set(DoorState::TRAPPED, !of_shop && difficulty >= 4 && self.one_in(20));
            self[pos].set_door(state);
        } else {
            self[pos].terrain = Terrain::Door;
            let mut state = if of_shop { DoorState::OPEN } else { DoorState::NONE };
            if self.one_in(3) {
                state = self.roll_door_state();
                state.set(
                    DoorState::TRAPPED,
                    state.is_shut() && !of_shop && difficulty >= 5 && self.one_in(25),
                );
            }
            if self.on_level(Landmark::Rogue) {
                state = DoorState::NONE;
            }
            self[pos].set_door(state);
            if state.contains(DoorState::TRAPPED) && difficulty >= 9 && self.one_in(5) {
                self.replace_door_with_mimic(pos);
            }
        }
        self.add_door(pos, room);
    }

    fn replace_door_with_mimic(&mut self, pos: Pos) {
        let mimics = [Species::SmallMimic, Species::LargeMimic, Species::GiantMimic];
        if mimics.into_iter().all(|mimic| self.is_gone(mimic)) {
            return;
        }
        self[pos].set_door(DoorState::NONE);
        let species = self.random_of_class(MonsterClass::Mimic);
        if let Some(mimic) = self.make_monster(species, Some(pos), Making::empty()) {
            self.choose_disguise(mimic);
        }
    }

    #[doc(alias = "make_niches")]
    pub(super) fn make_closets(&mut self) {
        let depth = self.depth();
        let mut teleporter = !self.level.flags.no_teleport && depth > 15;
        let mut trap_door = (6..25).contains(&depth);
        for _ in 0..self.rnd(self.level.rooms.len() as i32 / 2 + 1) {
            if teleporter && self.one_in(6) {
                teleporter = false;
                self.make_closet(Some(TrapKind::LevelTeleport));
            } else if trap_door && self.one_in(6) {
                trap_door = false;
                self.make_closet(Some(TrapKind::TrapDoor));
            } else {
                self.make_closet(None);
            }
        }
    }

    /// A wall with rock behind it, and the way through it out of the room.
    #[doc(alias = "place_niche")]
    fn closet_site(&mut self) -> Option<(RoomId, Pos, Direction)> {
        let room = self.random_outer_room();
        if self[room].kind != RoomKind::Ordinary || self[room].doors.len() == 1 && !self.one_in(5) {
            return None;
        }
        let outward = if self.one_in(2) { Direction::NORTH } else { Direction::SOUTH };
        let wall = self.find_doorway(room, outward)?;
        let (closet, front) = (wall + outward, self.terrain(wall - outward));
        let fits = closet.on_map()
            && self[closet].terrain == Terrain::Stone
            && !front.is_pool()
            && !front.is_furniture()
            && SIDES.iter().any(|&side| self.is_floor_of(room, wall + side));
        fits.then_some((room, wall, outward))
    }

    #[doc(alias = "makeniche")]
    pub(super) fn make_closet(&mut self, trap: Option<TrapKind>) {
        let Some((room, wall, outward)) = (0..8).find_map(|_| self.closet_site()) else { return };
        let closet = wall + outward;
        if trap.is_some() || self.one_in(4) {
            self[closet].terrain = Terrain::SecretCorridor;
            if let Some(kind) = trap {
                self.trap_closet(closet, wall - outward, kind);
            }
            return self.hang_door(wall, room, true);
        }
        self[closet].terrain = Terrain::Corridor;
        if !self.one_in(7) {
            let secret = !self.one_in(5);
            return self.hang_door(wall, room, secret);
        }
        if self.one_in(5) && self[wall].terrain.is_wall() {
            self.set_terrain(wall, Terrain::IronBars);
            if !self.one_in(3) {
                let prisoner = self.random_of_class(MonsterClass::Human);
                // The original passes a truth value for the flags, where it reads as "female".
                self.make_remains(
                    Remains {
                        roll: Roll::Plain,
                        sex: Some(Sex::Female),
                        ..Remains::corpse(prisoner)
                    },
                    closet,
                );
            }
        }
        if !self.level.flags.no_teleport {
            self.make_object_at(ObjectKind::ScrollOfTeleportation, closet, Roll::Random);
        }
        if self.one_in(3) {
            self.make_random_object_at(None, closet, Roll::MaybeArtifact);
        }
    }

    fn trap_closet(&mut self, closet: Pos, front: Pos, kind: TrapKind) {
        if kind.is_hole() && !self.can_fall_through() {
            self.make_trap(closet, TrapKind::FallingRock);
        } else if self.make_trap(closet, kind).is_some() {
            self.update_trap(closet, |trap| trap.once = true);
            let hint = if kind == TrapKind::TrapDoor { "Vlad was here" } else { "ad aerarium" };
            self.engrave_at(front, hint, EngravingKind::Dust);
            self.wipe_engraving(front, 5);
        }
    }
}
