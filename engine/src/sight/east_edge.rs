//! A slip in the original's record of obstacles, which shows only from the map's last column.
//!
//! When a square is blocked and all is clear from there to an obstacle in the last column, C
//! takes that obstacle to reach back to the square. It shows among the clouds of the Plane of Air.

use crate::prelude::*;

const LAST: i32 = Pos::COLUMNS - 1;

/// For each row, where the obstacle in the last column is wrongly thought to begin.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct EastEdge([Option<u8>; Pos::ROWS as usize]);

impl EastEdge {
    /// Takes note that `pos` has just turned from clear to blocked, or back.
    #[doc(alias = "fill_point", alias = "dig_point")]
    pub(super) fn note_change(&mut self, clear: &Squares, pos: Pos) {
        let is_clear = |x| clear.contains(Pos::new(x, pos.y));
        if pos.x >= LAST - 1 {
            self.0[pos.y as usize] = None;
        } else if !is_clear(pos.x) && !is_clear(LAST) && (pos.x + 1..LAST).all(is_clear) {
            self.0[pos.y as usize] = Some(pos.x as u8);
        }
    }

    /// How far west the obstacle at `pos` seems to reach, if that is farther than it does.
    pub(super) fn false_reach(&self, pos: Pos) -> Option<i32> {
        self.0[pos.y as usize].filter(|_| pos.x == LAST).map(|x| LAST - i32::from(x))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_obstacle_in_the_last_column_seems_to_reach_a_new_one() {
        let mut clear: Squares = Pos::by_row(Pos::new(1, 5), Pos::new(78, 5)).collect();
        let mut edge = EastEdge::default();
        for (x, reach) in [(70, Some(9)), (60, Some(9)), (78, None)] {
            clear.remove(Pos::new(x, 5));
            edge.note_change(&clear, Pos::new(x, 5));
            assert_eq!(edge.false_reach(Pos::new(79, 5)), reach);
        }
    }
}
