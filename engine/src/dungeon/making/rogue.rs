//! The Rogue level: up to nine rooms on a three by three grid.

use super::rooms::SIDES;
use crate::prelude::*;

const GRID: Area = Area::new(0, 0, 2, 2);

#[derive(Clone, Default)]
struct Plot {
    /// The floor of its room, or the one square where its corridors meet.
    area: Area,
    has_room: bool,
    room: Option<RoomId>,
    exits: Vec<Direction>,
}

impl Game<'_> {
    #[doc(alias = "makeroguerooms")]
    pub(super) fn make_rogue_rooms(&mut self) {
        let mut plots = Grid::with_size(3, 3, Plot::default());
        let mut any_room = false;
        for cell in GRID.by_row() {
            let corner = Pos::new(1 + 26 * cell.x, 7 * cell.y);
            let heights = if cell.y == 2 { 4 } else { 3 };
            let empty = self.one_in(5) && (any_room || cell.x < 2 && cell.y < 2);
            let (width, height) = (self.rn1(22, 2), self.rn1(heights, 2));
            plots[cell].has_room = !empty;
            plots[cell].area = if empty {
                Area::square(corner.offset(width, height))
            } else {
                let low = corner.offset(self.rnd(24 - width), self.rnd(heights + 2 - height));
                Area { low, high: low.offset(width - 1, height - 1) }
            };
            any_room |= !empty;
        }
        let start = Pos::new(self.rn2(3), self.rn2(3));
        self.link_rogue_plots(&mut plots, start);
        for cell in GRID.by_row() {
            if plots[cell].has_room {
                let lit = self.one_in(7);
                plots[cell].room =
                    Some(self.add_walled_room(plots[cell].area, lit, RoomKind::Ordinary, None));
            }
        }
        for cell in GRID.by_row() {
            for way in [Direction::SOUTH, Direction::EAST] {
                if plots[cell].exits.contains(&way) {
                    let from = self.rogue_exit(&plots[cell], way);
                    let to = self.rogue_exit(&plots[cell + way], -way);
                    self.dig_rogue_corridor(from, to, way);
                }
            }
        }
    }

    #[doc(alias = "miniwalk")]
    fn link_rogue_plots(&mut self, plots: &mut Grid<Plot>, mut cell: Pos) {
        loop {
            let mut ways = SIDES.to_vec();
            ways.retain(|&way| {
                GRID.contains(cell + way)
                    && !plots[cell].exits.contains(&way)
                    && (plots[cell + way].exits.is_empty() || self.one_in(10))
            });
            if ways.is_empty() {
                return;
            }
            let way = self.pick(&ways);
            plots[cell].exits.push(way);
            cell = cell + way;
            plots[cell].exits.push(-way);
            self.link_rogue_plots(plots, cell);
        }
    }

    /// Makes a doorway in one side of a plot's room, and gives the square outside it.
    #[doc(alias = "roguecorr")]
    fn rogue_exit(&mut self, plot: &Plot, way: Direction) -> Pos {
        let area = plot.area;
        let Some(room) = plot.room else { return area.low };
        let edge = if way.dx + way.dy > 0 { area.high } else { area.low };
        let door = way_out(
            way,
            edge,
            if way.dx == 0 {
                area.low.x + self.rn2(area.width())
            } else {
                area.low.y + self.rn2(area.height())
            },
        );
        self.make_door(door, room);
        self[door].set_door(DoorState::NONE);
        door + way
    }

    #[doc(alias = "roguejoin")]
    fn dig_rogue_corridor(&mut self, from: Pos, to: Pos, way: Direction) {
        let bends = if way.dy == 0 {
            let x = from.x + self.rn2(to.x - from.x + 1);
            [Pos::new(x, from.y), Pos::new(x, to.y)]
        } else {
            let y = from.y + self.rn2(to.y - from.y + 1);
            [Pos::new(from.x, y), Pos::new(to.x, y)]
        };
        for (start, end) in [(from, bends[0]), (bends[0], bends[1]), (bends[1], to)] {
            for pos in Area::square(start).including(end).by_column() {
                self[pos].terrain =
                    if self.one_in(50) { Terrain::SecretCorridor } else { Terrain::Corridor };
            }
        }
    }

    #[doc(alias = "makerogueghost")]
    pub(super) fn make_rogue_ghost(&mut self) {
        let room = self.random_outer_room();
        let pos = self.random_in(self[room].area);
        let Some(ghost) = self.make_monster(Some(Species::Ghost), Some(pos), Making::empty())
        else {
            return;
        };
        let name = self.rogue_author();
        self[ghost].asleep = true;
        self[ghost].christen(name);
        if !self.one_in(4) {
            let food = self.make_object_at(ObjectKind::FoodRation, pos, Roll::Plain);
            let count = self.rnd(7);
            self.set_quantity(food, count);
        }
        if self.one_in(2) {
            self.leave_rogue_gear(ObjectKind::TwoHandedSword, pos, |game| game.rnd(5) - 2);
        } else {
            self.leave_rogue_gear(ObjectKind::Mace, pos, |game| game.rnd(3));
        }
        self.leave_rogue_gear(ObjectKind::Bow, pos, |_| 1);
        self.leave_rogue_gear(ObjectKind::Arrow, pos, |_| 0);
        if self.one_in(2) {
            self.leave_rogue_gear(ObjectKind::PlateMail, pos, |game| game.rnd(5) - 2);
        } else {
            self.leave_rogue_gear(ObjectKind::RingMail, pos, |game| game.rn2(3));
        }
        if !self.one_in(2) {
            let amulet = self.make_object_at(ObjectKind::FakeAmuletOfYendor, pos, Roll::Random);
            self[amulet].known = true;
        }
    }

    fn leave_rogue_gear(&mut self, kind: ObjectKind, pos: Pos, enchantment: fn(&mut Self) -> i32) {
        let gear = self.make_object_at(kind, pos, Roll::Plain);
        self[gear].enchantment = enchantment(self);
        if kind == ObjectKind::Arrow {
            let count = self.rn1(10, 25);
            self.set_quantity(gear, count);
        } else if self[gear].class() == ObjectClass::Armor && self.one_in(3) {
            self[gear].erodeproof = true;
        }
        if !self.one_in(4) {
            self.curse(gear);
        }
    }
}

/// The wall square beyond `edge`, at `along` on the other axis.
fn way_out(way: Direction, edge: Pos, along: i32) -> Pos {
    let inside = if way.dx == 0 { Pos::new(along, edge.y) } else { Pos::new(edge.x, along) };
    inside + way
}
