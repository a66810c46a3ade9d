//! The geometry of sight: straight lines, circles, and all that shows from one square.

use super::east_edge::EastEdge;
use crate::prelude::*;

/// For each radius in turn, how far a circle reaches sideways at each row from its centre.
#[rustfmt::skip]
const CIRCLES: [i32; 137] = [
    0,
    1, 1,
    2, 2, 1,
    3, 3, 2, 1,
    4, 4, 4, 3, 2,
    5, 5, 5, 4, 3, 2,
    6, 6, 6, 5, 5, 4, 2,
    7, 7, 7, 6, 6, 5, 4, 2,
    8, 8, 8, 7, 7, 6, 6, 4, 2,
    9, 9, 9, 9, 8, 8, 7, 6, 5, 3,
    10, 10, 10, 10, 9, 9, 8, 7, 6, 5, 3,
    11, 11, 11, 11, 10, 10, 9, 9, 8, 7, 5, 3,
    12, 12, 12, 12, 11, 11, 10, 10, 9, 8, 7, 5, 3,
    13, 13, 13, 13, 12, 12, 12, 11, 10, 10, 9, 7, 6, 3,
    14, 14, 14, 14, 13, 13, 13, 12, 12, 11, 10, 9, 8, 6, 3,
    15, 15, 15, 15, 14, 14, 14, 13, 13, 12, 11, 10, 9, 8, 6, 3,
    16,
];

#[doc(alias = "circle_ptr")]
fn circle_outline(radius: i32) -> &'static [i32] {
    // The original's index for radius 7 is off by ten, which gives that circle a strange shape.
    let start = if radius == 7 { 38 } else { radius * (radius + 1) / 2 };
    &CIRCLES[start as usize..]
}

/// The squares of the map within a circle, one row after another.
pub(crate) fn circle(center: Pos, radius: i32) -> impl Iterator<Item = Pos> {
    let outline = circle_outline(radius);
    (-radius..=radius)
        .flat_map(move |dy| {
            let reach = outline[dy.unsigned_abs() as usize];
            (-reach..=reach).map(move |dx| center.offset(dx, dy))
        })
        .filter(|pos| pos.on_map())
}

/// Whether every square strictly between two others is clear.
pub(super) fn line_is_clear(clear: &Squares, from: Pos, to: Pos) -> bool {
    let Direction { dx, dy } = to - from;
    let across = Direction::new(dx.signum(), 0);
    let down = Direction::new(0, dy.signum());
    let (long, short, forward, aside) = if dy.abs() > dx.abs() {
        (dy.abs(), dx.abs(), down, across)
    } else {
        (dx.abs(), dy.abs(), across, down)
    };
    let mut error = 2 * short - long;
    let mut pos = from;
    (1..long).all(|_| {
        if error >= 0 {
            pos = pos + aside;
            error -= 2 * long;
        }
        pos = pos + forward;
        error += 2 * short;
        clear.contains(pos)
    })
}

/// Calls `visit` for each square that shows from `origin`. Some are visited twice.
#[doc(alias = "view_from")]
pub(super) fn scan(
    clear: &Squares,
    edge: &EastEdge,
    origin: Pos,
    radius: Option<i32>,
    visit: &mut dyn FnMut(Pos),
) {
    let reach = [1, -1].map(|side| {
        let quadrant = Quadrant { clear, edge, origin, side, step: 1 };
        let end = quadrant.end_of_origin_row();
        radius.map_or(end, |radius| end.min(radius))
    });
    (-reach[1]..=reach[0]).for_each(|dx| visit(origin.offset(dx, 0)));
    let outline = radius.map(|radius| &circle_outline(radius)[1..]);
    for step in [1, -1] {
        for (side, reach) in [1, -1].into_iter().zip(reach) {
            let quadrant = Quadrant { clear, edge, origin, side, step };
            if (0..Pos::ROWS).contains(&(origin.y + step)) && quadrant.map_edge() > 0 {
                quadrant.scan_row(origin.y + step, 0, reach, outline, visit);
            }
        }
    }
}

/// A quarter of the view. Its columns are counted outwards from the origin's.
struct Quadrant<'map> {
    clear: &'map Squares,
    edge: &'map EastEdge,
    origin: Pos,
    /// 1 for east and -1 for west.
    side: i32,
    /// 1 for south and -1 for north.
    step: i32,
}

impl Quadrant<'_> {
    fn square(&self, column: i32, y: i32) -> Pos {
        Pos::new(self.origin.x + column * self.side, y)
    }

    fn is_clear(&self, column: i32, y: i32) -> bool {
        self.clear.contains(self.square(column, y))
    }

    fn shows(&self, column: i32, y: i32) -> bool {
        line_is_clear(self.clear, self.origin, self.square(column, y))
    }

    fn map_edge(&self) -> i32 {
        if self.side > 0 { Pos::COLUMNS - 1 - self.origin.x } else { self.origin.x }
    }

    /// The obstacle that ends a clear stretch, or the last square of a stretch of obstacles.
    fn stretch_end(&self, column: i32, y: i32) -> i32 {
        let x = self.square(column, y).x;
        let open = self.is_clear(column, y);
        let unlike = if open { !self.clear.row(y) } else { self.clear.row(y) };
        let length = if self.side > 0 {
            (unlike >> x).trailing_zeros()
        } else {
            (unlike << (127 - x)).leading_zeros()
        };
        (column + length as i32 - i32::from(!open)).min(self.map_edge())
    }

    fn end_of_origin_row(&self) -> i32 {
        if self.is_clear(1, self.origin.y) {
            self.stretch_end(1, self.origin.y)
        } else {
            self.map_edge().min(1)
        }
    }

    /// Finds what shows of one row through the gap from `near` to `far` in the row before.
    #[doc(alias = "right_side", alias = "left_side")]
    fn scan_row(
        &self,
        y: i32,
        mut near: i32,
        far: i32,
        outline: Option<&[i32]>,
        visit: &mut dyn FnMut(Pos),
    ) {
        let limit = outline.map_or(self.map_edge(), |outline| outline[0].min(self.map_edge()));
        let far = far.min(limit);
        let goes_on = (0..Pos::ROWS).contains(&(y + self.step))
            && outline.is_none_or(|outline| outline[0] >= outline[1]);
        while near <= far {
            let mut end = self.stretch_end(near, y).min(limit);
            if !self.is_clear(near, y) {
                if self.side < 0 {
                    end = self.edge.false_reach(self.square(near, y)).unwrap_or(end).min(limit);
                }
                if end > far {
                    end = far + i32::from(self.is_clear(far, y - self.step));
                }
                self.visit_span(y, near, end, visit);
                near = end + 1;
                continue;
            }
            if near != 0 {
                near = (near..=end).find(|&column| self.shows(column, y)).unwrap_or(end + 1);
                if near >= limit {
                    return self.visit_span(y, near, limit, visit);
                }
                if near >= end {
                    near = end;
                    continue;
                }
            }
            if far < end {
                end = (far..=end)
                    .find(|&column| !self.shows(column, y))
                    .map_or(end, |hidden| hidden - 1);
            }
            if near <= end {
                // Looking along a wall, the wall itself shows.
                if end == 0 && !self.is_clear(1, y) {
                    end = limit.min(1);
                }
                self.visit_span(y, near, end, visit);
                if goes_on {
                    self.scan_row(
                        y + self.step,
                        near,
                        end,
                        outline.map(|outline| &outline[1..]),
                        visit,
                    );
                }
                near = end + 1;
            }
        }
    }

    /// Visits from west to east on either side.
    fn visit_span(&self, y: i32, near: i32, far: i32, visit: &mut dyn FnMut(Pos)) {
        let (west, east) = if self.side > 0 { (near, far) } else { (far, near) };
        (self.square(west, y).x..=self.square(east, y).x).for_each(|x| visit(Pos::new(x, y)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn view(clear: &Squares, origin: Pos) -> Squares {
        let mut seen = Squares::default();
        scan(clear, &EastEdge::default(), origin, None, &mut |pos| seen.insert(pos));
        seen
    }

    #[test]
    fn an_empty_room_shows_whole_with_its_walls() {
        let room: Squares = Pos::by_row(Pos::new(10, 5), Pos::new(20, 9)).collect();
        let with_walls: Squares = Pos::by_row(Pos::new(9, 4), Pos::new(21, 10)).collect();
        assert_eq!(view(&room, Pos::new(13, 7)), with_walls);
    }

    #[test]
    fn a_pillar_hides_what_is_behind_it() {
        let mut room: Squares = Pos::by_row(Pos::new(10, 5), Pos::new(20, 9)).collect();
        room.remove(Pos::new(15, 7));
        let seen = view(&room, Pos::new(13, 7));
        assert!(seen.contains(Pos::new(15, 7)) && !seen.contains(Pos::new(17, 7)));
    }
}
