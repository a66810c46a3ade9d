//! A set of map squares, one bit each.

use crate::prelude::*;

/// It is written as one string for each row, so that an export shows its shape.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(into = "Vec<String>", from = "Vec<String>")]
pub(crate) struct Squares([u128; Pos::ROWS as usize]);

impl Squares {
    /// A square off the map is in no set.
    #[inline]
    pub(crate) fn contains(&self, pos: Pos) -> bool {
        (0..Pos::COLUMNS).contains(&pos.x)
            && self.0.get(pos.y as usize).is_some_and(|row| row >> pos.x & 1 != 0)
    }

    pub(crate) fn insert(&mut self, pos: Pos) {
        self.0[pos.y as usize] |= 1 << pos.x;
    }

    pub(crate) fn remove(&mut self, pos: Pos) {
        self.0[pos.y as usize] &= !(1 << pos.x);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.iter().all(|&row| row == 0)
    }

    pub(super) fn row(&self, y: i32) -> u128 {
        self.0[y as usize]
    }

    pub(super) fn union(&self, other: &Self) -> Self {
        Self(std::array::from_fn(|y| self.0[y] | other.0[y]))
    }

    /// The squares one row after another.
    pub(crate) fn into_squares(mut self) -> impl Iterator<Item = Pos> {
        let mut y = 0;
        std::iter::from_fn(move || {
            while *self.0.get(y)? == 0 {
                y += 1;
            }
            let pos = Pos::new(self.0[y].trailing_zeros() as i32, y as i32);
            self.remove(pos);
            Some(pos)
        })
    }
}

impl FromIterator<Pos> for Squares {
    fn from_iter<I: IntoIterator<Item = Pos>>(squares: I) -> Self {
        let mut set = Self::default();
        squares.into_iter().for_each(|pos| set.insert(pos));
        set
    }
}

impl From<Squares> for Vec<String> {
    fn from(set: Squares) -> Self {
        let mark = |row: u128, x| if row >> x & 1 != 0 { '#' } else { '.' };
        set.0.iter().map(|&row| (0..Pos::COLUMNS).map(|x| mark(row, x)).collect()).collect()
    }
}

impl From<Vec<String>> for Squares {
    fn from(rows: Vec<String>) -> Self {
        let marks = (0..Pos::ROWS).zip(&rows).flat_map(|(y, row)| {
            (0..Pos::COLUMNS).zip(row.chars()).map(move |(x, mark)| (Pos::new(x, y), mark))
        });
        marks.filter(|&(_, mark)| mark == '#').map(|(pos, _)| pos).collect()
    }
}
