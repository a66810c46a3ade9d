//! Rectangles of map squares.

use crate::prelude::*;

/// A rectangle with both corners included.
#[doc(alias = "NhRect")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Area {
    pub low: Pos,
    pub high: Pos,
}

impl Area {
    pub(crate) const MAP: Self = Self::new(1, 0, Pos::COLUMNS - 1, Pos::ROWS - 1);

    pub(crate) const fn new(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self { low: Pos::new(left, top), high: Pos::new(right, bottom) }
    }

    pub(crate) const fn square(pos: Pos) -> Self {
        Self { low: pos, high: pos }
    }

    pub(crate) fn width(self) -> i32 {
        self.high.x - self.low.x + 1
    }

    pub(crate) fn height(self) -> i32 {
        self.high.y - self.low.y + 1
    }

    #[doc(alias = "within_bounded_area")]
    pub(crate) fn contains(self, pos: Pos) -> bool {
        (self.low.x..=self.high.x).contains(&pos.x) && (self.low.y..=self.high.y).contains(&pos.y)
    }

    pub(crate) fn encloses(self, inner: Self) -> bool {
        self.contains(inner.low) && self.contains(inner.high)
    }

    /// The rectangle with a margin added on every side.
    pub(crate) fn grown(self, margin: i32) -> Self {
        Self { low: self.low.offset(-margin, -margin), high: self.high.offset(margin, margin) }
    }

    pub(crate) fn shifted(self, by: Direction) -> Self {
        Self { low: self.low + by, high: self.high + by }
    }

    /// The part that lies in both rectangles. It may hold no square.
    pub(crate) fn clipped_to(self, other: Self) -> Self {
        Self::new(
            self.low.x.max(other.low.x),
            self.low.y.max(other.low.y),
            self.high.x.min(other.high.x),
            self.high.y.min(other.high.y),
        )
    }

    pub(crate) fn is_empty(self) -> bool {
        self.low.x > self.high.x || self.low.y > self.high.y
    }

    /// The smallest rectangle that holds this one and a square.
    pub(crate) fn including(self, pos: Pos) -> Self {
        Self::new(
            self.low.x.min(pos.x),
            self.low.y.min(pos.y),
            self.high.x.max(pos.x),
            self.high.y.max(pos.y),
        )
    }

    pub(crate) fn by_column(self) -> impl Iterator<Item = Pos> {
        Pos::by_column(self.low, self.high)
    }

    pub(crate) fn by_row(self) -> impl Iterator<Item = Pos> {
        Pos::by_row(self.low, self.high)
    }
}
