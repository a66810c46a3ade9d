//! Sets of squares, and the ways in which a design picks them.

use std::ops::{BitAnd, BitOr, Not, Sub};

use super::{At, Builder, Footing, Rect};
use crate::dungeon::making::SIDES;
use crate::prelude::*;

/// Column 0 can be selected, though nothing is ever built on it.
const EVERYWHERE: Area = Area { low: Pos::NOWHERE, high: Area::MAP.high };

#[doc(alias = "selectionvar")]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Selection(Squares);

impl FromIterator<Pos> for Selection {
    fn from_iter<I: IntoIterator<Item = Pos>>(squares: I) -> Self {
        Self(squares.into_iter().filter(|&pos| EVERYWHERE.contains(pos)).collect())
    }
}

impl Selection {
    pub(crate) fn all() -> Self {
        EVERYWHERE.by_row().collect()
    }

    pub(crate) fn contains(&self, pos: Pos) -> bool {
        self.0.contains(pos)
    }

    pub(crate) fn by_row(&self) -> impl Iterator<Item = Pos> + use<> {
        self.0.clone().into_squares()
    }

    pub(crate) fn by_column(&self) -> Vec<Pos> {
        let mut squares: Vec<Pos> = self.by_row().collect();
        squares.sort_unstable();
        squares
    }

    /// The squares that are part of the level, one column after another.
    pub(super) fn on_map(&self) -> impl Iterator<Item = Pos> + use<> {
        self.by_column().into_iter().filter(|pos| pos.on_map())
    }

    pub(crate) fn count(&self) -> i32 {
        self.by_row().count() as i32
    }

    pub(crate) fn bounds(&self) -> Area {
        self.by_row()
            .map(Area::square)
            .reduce(|all, next| all.including(next.low))
            .unwrap_or(EVERYWHERE)
    }

    /// With every square that touches it.
    #[doc(alias = "selection_do_grow")]
    pub(crate) fn grown(&self) -> Self {
        self.by_row().flat_map(|pos| Area::square(pos).grown(1).by_row()).collect()
    }

    pub(crate) fn grown_toward(&self, side: Direction) -> Self {
        self.by_row().flat_map(|pos| [pos, pos + side]).collect()
    }

    /// Everything that can be reached from `start` by `steps` over squares that are `open`.
    #[doc(alias = "selection_floodfill")]
    pub(crate) fn flooded(start: Pos, steps: &[Direction], open: impl Fn(Pos) -> bool) -> Self {
        let mut reached = Squares::from_iter([start]);
        let mut frontier = vec![start];
        while let Some(pos) = frontier.pop() {
            for next in steps.iter().map(|&step| pos + step) {
                if next.on_map() && !reached.contains(next) && open(next) {
                    reached.insert(next);
                    frontier.push(next);
                }
            }
        }
        Self(reached)
    }
}

impl BitOr for Selection {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.by_row().chain(other.by_row()).collect()
    }
}

impl BitAnd<&Self> for Selection {
    type Output = Self;

    fn bitand(self, other: &Self) -> Self {
        self.by_row().filter(|&pos| other.contains(pos)).collect()
    }
}

impl Sub for Selection {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.by_row().filter(|&pos| !other.contains(pos)).collect()
    }
}

impl Not for Selection {
    type Output = Self;

    fn not(self) -> Self {
        Self::all() - self
    }
}

impl Builder<'_, '_> {
    pub(crate) fn area(&self, rect: Rect) -> Selection {
        self.rect(rect).by_row().collect()
    }

    /// The outline of a rectangle.
    pub(crate) fn border(&self, rect: Rect) -> Selection {
        let area = self.rect(rect);
        area.by_row().filter(|&pos| !area.grown(-1).contains(pos)).collect()
    }

    pub(crate) fn squares(&self, squares: &[At]) -> Selection {
        squares.iter().map(|&at| self.pos(at)).collect()
    }

    /// The floor of the room that is being filled.
    #[doc(alias = "selection_from_mkroom")]
    pub(crate) fn room_floor(&self) -> Selection {
        self.scope()
            .by_row()
            .filter(|&pos| self.room.is_some_and(|room| self.is_floor_of(room, pos)))
            .collect()
    }

    /// The patch of one terrain that a square is in.
    pub(crate) fn patch(&self, at: At) -> Selection {
        let start = self.pos(at);
        Selection::flooded(start, &SIDES, |pos| self[pos].terrain == self[start].terrain)
    }

    #[doc(alias = "selection_filter_mapchar")]
    pub(crate) fn only(&self, terrain: Terrain, selection: &Selection) -> Selection {
        selection.by_row().filter(|&pos| self[pos].terrain == terrain).collect()
    }

    /// The squares at the centre of a pattern of map symbols, in which `w` is any wall or rock.
    pub(crate) fn matching(&self, pattern: &str) -> Selection {
        Pos::all().filter(|&pos| self.matches(pattern, pos)).collect()
    }

    #[doc(alias = "mapfrag_match")]
    pub(super) fn matches(&self, pattern: &str, centre: Pos) -> bool {
        let top = centre.y - pattern.lines().count() as i32 / 2;
        (top..).zip(pattern.lines()).all(|(y, row)| {
            (centre.x - row.len() as i32 / 2..).zip(row.chars()).all(|(x, symbol)| {
                let terrain = self.terrain(Pos::new(x, y));
                if symbol == 'w' {
                    terrain.is_stone_or_wall()
                } else {
                    Terrain::drawn_as(symbol).is_none_or(|it| it == terrain)
                }
            })
        })
    }

    /// Each square of a selection with a chance in a hundred.
    #[doc(alias = "selection_filter_percent")]
    pub(crate) fn sample(&mut self, percent: i32, selection: &Selection) -> Selection {
        selection.by_column().into_iter().filter(|_| self.percent(percent)).collect()
    }

    pub(super) fn random_square(&mut self, selection: &Selection) -> Option<Pos> {
        let squares = selection.by_column();
        (!squares.is_empty()).then(|| self.pick(&squares))
    }

    #[doc(alias = "selection_rndcoord")]
    pub(crate) fn any_of(&mut self, selection: &Selection) -> Option<At> {
        self.random_square(selection).map(|pos| self.at(pos))
    }

    /// A random square, which leaves the selection.
    pub(crate) fn take_from(&mut self, selection: &mut Selection) -> Option<At> {
        self.take_square(selection).map(|pos| self.at(pos))
    }

    pub(super) fn take_square(&mut self, selection: &mut Selection) -> Option<Pos> {
        self.random_square(selection).inspect(|&pos| selection.0.remove(pos))
    }

    /// The squares in a design's coordinates, row by row.
    pub(crate) fn each(&self, selection: &Selection) -> Vec<At> {
        selection.by_row().filter(|pos| pos.on_map()).map(|pos| self.at(pos)).collect()
    }

    fn scattered(&mut self, count: i32) -> Selection {
        (0..count).filter_map(|_| self.random_footing(Footing::ANY)).collect()
    }

    /// Some single squares and three pairs, anywhere at all.
    pub(crate) fn puddles(&mut self, singles: i32) -> Selection {
        let mut puddles = self.scattered(singles);
        for side in [Some(Direction::WEST), Some(Direction::NORTH), None] {
            let seed = self.scattered(1);
            let side = side.unwrap_or_else(|| {
                self.pick(&[Direction::NORTH, Direction::SOUTH, Direction::EAST, Direction::WEST])
            });
            puddles = puddles | seed.grown_toward(side);
        }
        puddles
    }

    /// A wandering line, which leaves out its first square.
    #[doc(alias = "selection_do_randline")]
    pub(crate) fn meander(&mut self, from: At, to: At, roughness: i32) -> Selection {
        let mut squares = Vec::new();
        let (from, to) = (self.pos(from), self.pos(to));
        self.subdivide(&mut squares, from, to, roughness, 12);
        squares.into_iter().collect()
    }

    fn subdivide(
        &mut self,
        squares: &mut Vec<Pos>,
        from: Pos,
        to: Pos,
        roughness: i32,
        depth: i32,
    ) {
        if depth < 1 || from == to {
            return;
        }
        let roughness = roughness.min(from.steps_to(to));
        let halfway = Pos::new((from.x + to.x) / 2, (from.y + to.y) / 2);
        let mut middle = halfway;
        if roughness >= 2 {
            loop {
                middle = halfway.offset(
                    self.rn2(roughness) - roughness / 2,
                    self.rn2(roughness) - roughness / 2,
                );
                if EVERYWHERE.contains(middle) {
                    break;
                }
            }
        }
        squares.extend([middle, to]);
        self.subdivide(squares, from, middle, roughness * 2 / 3, depth - 1);
        self.subdivide(squares, middle, to, roughness * 2 / 3, depth - 1);
    }
}
