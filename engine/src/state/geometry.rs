//! Positions and directions on the map.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use serde::{Deserialize, Serialize};

/// A square of the map. Column 0 is never part of a level.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub(crate) struct Pos {
    pub x: i32,
    pub y: i32,
}

impl Pos {
    #[doc(alias = "COLNO")]
    pub(crate) const COLUMNS: i32 = 80;
    #[doc(alias = "ROWNO")]
    pub(crate) const ROWS: i32 = 21;
    /// Where things that are off the map say they are. Traces and mapdumps show it.
    pub(crate) const NOWHERE: Self = Self::new(0, 0);

    pub(crate) const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }

    #[doc(alias = "isok")]
    pub(crate) fn on_map(self) -> bool {
        (1..Self::COLUMNS).contains(&self.x) && (0..Self::ROWS).contains(&self.y)
    }

    pub(crate) const fn offset(self, dx: i32, dy: i32) -> Self {
        Self::new(self.x + dx, self.y + dy)
    }

    /// The square of the straight-line distance.
    #[doc(alias = "dist2")]
    pub(crate) fn distance_squared(self, other: Self) -> i32 {
        let Direction { dx, dy } = other - self;
        dx * dx + dy * dy
    }

    /// The number of king's moves between two squares.
    #[doc(alias = "distmin")]
    pub(crate) fn steps_to(self, other: Self) -> i32 {
        (self.x - other.x).abs().max((self.y - other.y).abs())
    }

    /// Whether the squares are the same or touch.
    pub(crate) fn is_next_to(self, other: Self) -> bool {
        self.steps_to(other) <= 1
    }

    pub(crate) fn is_diagonal_to(self, other: Self) -> bool {
        (other - self).is_diagonal()
    }

    /// Whether the squares share a row, a column or a diagonal.
    #[doc(alias = "online2")]
    pub(crate) fn in_line_with(self, other: Self) -> bool {
        let Direction { dx, dy } = other - self;
        dx == 0 || dy == 0 || dx.abs() == dy.abs()
    }

    /// The squares of a rectangle, corners included, one column after another.
    pub(crate) fn by_column(low: Self, high: Self) -> impl Iterator<Item = Self> {
        (low.x..=high.x).flat_map(move |x| (low.y..=high.y).map(move |y| Self::new(x, y)))
    }

    /// The squares of a rectangle, corners included, one row after another.
    pub(crate) fn by_row(low: Self, high: Self) -> impl Iterator<Item = Self> {
        (low.y..=high.y).flat_map(move |y| (low.x..=high.x).map(move |x| Self::new(x, y)))
    }

    /// Every square of the map, one column after another.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        Self::by_column(Self::new(1, 0), Self::new(Self::COLUMNS - 1, Self::ROWS - 1))
    }

    /// The squares of the map within `radius` steps, this one included, one column after another.
    pub(crate) fn around(self, radius: i32) -> impl Iterator<Item = Self> {
        Self::by_column(self.offset(-radius, -radius), self.offset(radius, radius))
            .filter(|pos| pos.on_map())
    }
}

impl fmt::Display for Pos {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{}", self.x, self.y)
    }
}

/// A displacement on the map, most often of one step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Direction {
    pub dx: i32,
    pub dy: i32,
}

impl Direction {
    pub(crate) const NONE: Self = Self::new(0, 0);
    pub(crate) const WEST: Self = Self::new(-1, 0);
    pub(crate) const NORTH: Self = Self::new(0, -1);
    pub(crate) const EAST: Self = Self::new(1, 0);
    pub(crate) const SOUTH: Self = Self::new(0, 1);

    /// The eight steps, clockwise from west.
    #[doc(alias = "xdir", alias = "ydir")]
    pub(crate) const COMPASS: [Self; 8] = [
        Self::WEST,
        Self::new(-1, -1),
        Self::NORTH,
        Self::new(1, -1),
        Self::EAST,
        Self::new(1, 1),
        Self::SOUTH,
        Self::new(-1, 1),
    ];

    pub(crate) const fn new(dx: i32, dy: i32) -> Self {
        Self { dx, dy }
    }

    pub(crate) fn is_diagonal(self) -> bool {
        self.dx != 0 && self.dy != 0
    }

    /// The single step that heads the same way.
    pub(crate) fn signum(self) -> Self {
        Self::new(self.dx.signum(), self.dy.signum())
    }

    /// The place of this step in [`Self::COMPASS`].
    #[doc(alias = "xytod")]
    pub(crate) fn compass_index(self) -> Option<usize> {
        Self::COMPASS.iter().position(|&step| step == self)
    }
}

impl Add<Direction> for Pos {
    type Output = Self;

    fn add(self, step: Direction) -> Self {
        self.offset(step.dx, step.dy)
    }
}

impl Sub<Direction> for Pos {
    type Output = Self;

    fn sub(self, step: Direction) -> Self {
        self + -step
    }
}

impl Sub for Pos {
    type Output = Direction;

    fn sub(self, from: Self) -> Direction {
        Direction::new(self.x - from.x, self.y - from.y)
    }
}

impl Neg for Direction {
    type Output = Self;

    fn neg(self) -> Self {
        self * -1
    }
}

impl Mul<i32> for Direction {
    type Output = Self;

    fn mul(self, times: i32) -> Self {
        Self::new(self.dx * times, self.dy * times)
    }
}
