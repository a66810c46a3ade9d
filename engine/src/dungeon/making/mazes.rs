//! Carving mazes, and the plain maze levels below Medusa.

use crate::prelude::*;

/// The far corner of a maze that fills the map.
#[doc(alias = "x_maze_max", alias = "y_maze_max")]
pub(crate) const MAZE_END: Pos = Pos::new(78, 20);

const CLOCKWISE: [Direction; 4] =
    [Direction::NORTH, Direction::EAST, Direction::SOUTH, Direction::WEST];

impl State {
    fn maze_floor(&self) -> Terrain {
        if self.level.flags.corridor_maze { Terrain::Corridor } else { Terrain::Floor }
    }
}

impl Game<'_> {
    /// Carves passages through all the rock that can be reached in steps of two.
    #[doc(alias = "walkfrom")]
    pub(crate) fn carve_maze(&mut self, start: Pos, floor: Terrain, end: Pos) {
        let bounds = Area { low: Pos::new(3, 3), high: end };
        let open = |game: &mut Self, pos: Pos| {
            if !game[pos].terrain.is_door() {
                (game[pos].terrain, game[pos].flags) = (floor, 0);
            }
        };
        open(self, start);
        let mut path = vec![start];
        while let Some(&pos) = path.last() {
            let is_rock = |&way: &Direction| {
                bounds.contains(pos + way * 2) && self[pos + way * 2].terrain == Terrain::Stone
            };
            let ways: Vec<Direction> = CLOCKWISE.into_iter().filter(is_rock).collect();
            path.pop();
            if !ways.is_empty() {
                let way = self.pick(&ways);
                self[pos + way].terrain = floor;
                open(self, pos + way * 2);
                // Having backed out of a passage, the walk resumes from its first square.
                path.extend([pos + way * 2; 2]);
            }
        }
    }

    /// A width that is not given is rolled.
    pub(crate) fn create_maze(
        &mut self,
        passage_width: Option<i32>,
        wall_width: Option<i32>,
        dead_ends: bool,
    ) {
        let passage = passage_width.unwrap_or_else(|| self.rnd(4));
        let wall = wall_width.unwrap_or_else(|| self.rnd(4) - passage).clamp(1, 5);
        let scale = passage + wall;
        let end = Pos::new(MAZE_END.x / scale * 2, MAZE_END.y / scale * 2);
        if self.level.flags.corridor_maze {
            Pos::by_column(Pos::new(2, 2), end.offset(-1, -1))
                .for_each(|pos| self[pos].terrain = Terrain::Stone);
        } else {
            for pos in Pos::by_column(Pos::new(2, 2), end) {
                self[pos].terrain =
                    if is_maze_node(pos) { Terrain::Stone } else { Terrain::HorizontalWall };
            }
        }
        let start = Pos::new(3 + 2 * self.rn2(end.x / 2 - 1), 3 + 2 * self.rn2(end.y / 2 - 1));
        self.carve_maze(start, self.maze_floor(), end);
        if !dead_ends {
            self.open_dead_ends(end);
        }
        if scale > 2 {
            let stretch = |last: i32, limit: i32| {
                let widths = (2..).flat_map(move |at| {
                    let width = if at % 2 == 1 {
                        passage
                    } else if at == 2 || at == last {
                        1
                    } else {
                        wall
                    };
                    std::iter::repeat_n(at, width as usize)
                });
                (2..limit).zip(widths)
            };
            let small = self.level.cells.clone();
            for (x, from_x) in stretch(end.x, MAZE_END.x) {
                for (y, from_y) in stretch(end.y, MAZE_END.y) {
                    self[Pos::new(x, y)].terrain = small[Pos::new(from_x, from_y)].terrain;
                }
            }
        }
    }

    #[doc(alias = "maze_remove_deadends")]
    fn open_dead_ends(&mut self, end: Pos) {
        let bounds = Area { low: Pos::new(2, 2), high: end.offset(-1, -1) };
        for pos in bounds.by_column().filter(|&pos| is_maze_node(pos)) {
            let is_open = |pos: Pos| self[pos].terrain.is_accessible();
            let mut ways: Vec<Direction> =
                CLOCKWISE.into_iter().filter(|&way| bounds.contains(pos + way * 2)).collect();
            let edges = 4 - ways.len();
            ways.retain(|&way| !is_open(pos + way) && is_open(pos + way * 2));
            if is_open(pos) && edges + ways.len() >= 3 && !ways.is_empty() {
                let way = self.pick(&ways);
                self[pos + way].terrain = self.maze_floor();
            }
        }
    }

    #[doc(alias = "mazexy")]
    pub(crate) fn random_maze_spot(&mut self) -> Pos {
        let floor = self.maze_floor();
        for _ in 0..100 {
            let pos = Pos::new(self.rnd(MAZE_END.x), self.rnd(MAZE_END.y));
            if self[pos].terrain == floor {
                return pos;
            }
        }
        Pos::by_column(Pos::new(1, 1), MAZE_END)
            .find(|&pos| self[pos].terrain == floor)
            .unwrap_or(MAZE_END)
    }

    /// Puts it far from the stairs and out of line with them.
    #[doc(alias = "pick_vibrasquare_location")]
    pub(crate) fn make_vibrating_square(&mut self) {
        self.dungeon.vibrating_square = None;
        let mut pos = Pos::NOWHERE;
        for _ in 0..=1000 {
            pos = self.random_in(Area::new(7, 6, 73, 16));
            let Some(stairs) = self.stairway_leading(Vertical::Up) else { break };
            let remote = !pos.in_line_with(stairs.pos) && pos.steps_to(stairs.pos) > 11;
            if remote && self[pos].terrain.is_open_space() && !self.is_built_on(pos) {
                break;
            }
        }
        self.dungeon.vibrating_square = Some(pos);
        self.make_trap(pos, TrapKind::VibratingSquare);
    }

    #[doc(alias = "makemaz")]
    pub(super) fn make_maze_level(&mut self) {
        self.level.flags.is_maze = true;
        self.level.flags.corridor_maze = self.one_in(3);
        if self.one_in(2) {
            self.create_maze(Some(1), Some(1), true);
        } else {
            let dead_ends = !self.one_in(5);
            self.create_maze(None, None, dead_ends);
        }
        if !self.level.flags.corridor_maze {
            self.tidy_walls(Area { low: Pos::new(2, 2), high: MAZE_END });
        }
        for way in [Vertical::Up, Vertical::Down] {
            let pos = self.random_maze_spot();
            self.make_stairs(pos, way);
        }
        self.place_branch(None);
        self.populate_maze();
    }

    fn populate_maze(&mut self) {
        let scatter = |game: &mut Self, span: i32, least: i32, put: fn(&mut Self, Pos)| {
            for _ in 0..game.rn1(span, least) {
                let pos = game.random_maze_spot();
                put(game, pos);
            }
        };
        scatter(self, 8, 11, Self::put_maze_treasure);
        scatter(self, 10, 2, |game, pos| {
            _ = game.make_object_at(ObjectKind::Boulder, pos, Roll::Random)
        });
        scatter(self, 3, 0, |game, pos| {
            _ = game.make_monster(Some(Species::Minotaur), Some(pos), Making::empty())
        });
        scatter(self, 5, 7, |game, pos| _ = game.make_monster(None, Some(pos), Making::empty()));
        scatter(self, 6, 7, |game, pos| _ = game.make_gold(0, pos));
        for _ in 0..self.rn1(6, 7) {
            self.lay_trap(TrapPlan::ANY, TrapSite::Maze);
        }
    }

    pub(crate) fn put_maze_treasure(&mut self, pos: Pos) {
        let class = (!self.one_in(2)).then_some(ObjectClass::Gem);
        self.make_random_object_at(class, pos, Roll::MaybeArtifact);
    }
}

/// Passages meet only where both coordinates are odd.
pub(crate) fn is_maze_node(pos: Pos) -> bool {
    pos.x % 2 == 1 && pos.y % 2 == 1
}
