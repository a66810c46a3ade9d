//! Caverns, grown from noise like a cellular automaton.

use super::corridors::Tunnel;
use super::rooms::Flood;
use crate::prelude::*;

const INTERIOR: Area = Area::new(2, 1, Pos::COLUMNS - 2, Pos::ROWS - 2);

#[derive(Clone, Copy)]
pub(crate) struct Caves {
    pub floor: Terrain,
    pub rock: Terrain,
    pub smoothed: bool,
    pub joined: bool,
    pub walled: bool,
    pub lit: Option<bool>,
}

impl Caves {
    pub(crate) const MINES: Self = Self {
        floor: Terrain::Floor,
        rock: Terrain::Stone,
        smoothed: true,
        joined: true,
        walled: true,
        lit: None,
    };
}

impl Game<'_> {
    /// `thawed` is what any ice melts into.
    #[doc(alias = "mkmap")]
    pub(crate) fn make_caves(&mut self, caves: Caves, lit: bool, thawed: Terrain) {
        for pos in Pos::all() {
            self[pos] = Cell { terrain: caves.rock, room: RoomMark::None, lit: false, ..self[pos] };
        }
        let mut to_open = (Pos::COLUMNS - 2) * (Pos::ROWS - 1) * 2 / 5;
        while to_open > 0 {
            let pos = Pos::new(self.rn1(INTERIOR.width(), 2), self.rnd(INTERIOR.height()));
            if self[pos].terrain == caves.rock {
                self[pos].terrain = caves.floor;
                to_open -= 1;
            }
        }
        for pos in INTERIOR.by_column() {
            match self.open_neighbours(pos, caves) {
                ..3 => self[pos].terrain = caves.rock,
                5.. => self[pos].terrain = caves.floor,
                _ => {}
            }
        }
        self.fill_caves_where(caves, |open| open == 5);
        if caves.smoothed {
            self.fill_caves_where(caves, |open| open < 3);
            self.fill_caves_where(caves, |open| open < 3);
        }
        if caves.joined {
            self.join_caves(caves);
        }
        self.finish_caves(caves, lit, thawed);
    }

    fn open_neighbours(&self, pos: Pos, caves: Caves) -> usize {
        let known = Area::new(1, 0, INTERIOR.high.x, INTERIOR.high.y);
        let terrain = |near| if known.contains(near) { self[near].terrain } else { caves.rock };
        Direction::COMPASS.iter().filter(|&&step| terrain(pos + step) == caves.floor).count()
    }

    fn fill_caves_where(&mut self, caves: Caves, fills: fn(usize) -> bool) {
        let doomed: Vec<Pos> =
            INTERIOR.by_column().filter(|&pos| fills(self.open_neighbours(pos, caves))).collect();
        for pos in doomed {
            self[pos].terrain = caves.rock;
        }
    }

    #[doc(alias = "join_map")]
    fn join_caves(&mut self, caves: Caves) {
        let mut found: Vec<(Area, RoomId)> = Vec::new();
        for pos in INTERIOR.by_column() {
            if self[pos].terrain != caves.floor || self[pos].room != RoomMark::None {
                continue;
            }
            let room = RoomId::outer(found.len());
            let flood = Flood::run(self, pos, room, false, false);
            if flood.filled > 3 {
                found.push((flood.bounds, room));
                continue;
            }
            for pos in flood.bounds.by_column() {
                if self[pos].room == RoomMark::Room(room) {
                    (self[pos].terrain, self[pos].room) = (caves.rock, RoomMark::None);
                }
            }
        }
        let mut hub = 0;
        for next in 1..found.len() {
            let [from, to] = [found[hub], found[next]]
                .map(|(area, room)| self.random_marked_spot(area, room).unwrap_or(area.low));
            self.dig_corridor(
                from,
                to,
                Tunnel { floor: caves.floor, rock: caves.rock, spare: false },
            );
            let (here, there) = (found[hub].0, found[next].0);
            if there.low.x > here.high.x
                || (there.low.y > here.high.y || there.high.y < here.low.y) && !self.one_in(3)
            {
                hub = next;
            }
        }
        Pos::all().for_each(|pos| self[pos].room = RoomMark::None);
    }

    #[doc(alias = "finish_map")]
    fn finish_caves(&mut self, caves: Caves, lit: bool, thawed: Terrain) {
        if caves.walled {
            self.wall_in(Area::MAP);
        }
        for pos in Pos::all() {
            let terrain = self[pos].terrain;
            let takes_light = (terrain == caves.floor || terrain == caves.rock)
                && !terrain.is_obstructed()
                || terrain == Terrain::Tree && caves.rock == Terrain::Tree
                || caves.walled && terrain.is_wall();
            self[pos].lit |= lit && takes_light || terrain == Terrain::Lava;
            if terrain == Terrain::Ice {
                self[pos].set_frozen_from(thawed);
            }
        }
        if caves.walled && caves.joined {
            self.level.flags.is_maze = false;
            self.level.flags.is_cavernous = true;
        }
    }
}
