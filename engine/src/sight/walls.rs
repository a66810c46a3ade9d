//! How a wall looks, given what lies behind it and the sides from which it has been seen.

use MapSymbol::*;

use crate::prelude::*;

// The sides, clockwise.
const NW: u8 = 1;
const N: u8 = 2;
const NE: u8 = 4;
const E: u8 = 8;
const SE: u8 = 16;
const S: u8 = 32;
const SW: u8 = 64;
const W: u8 = 128;
pub(super) const ALL_SIDES: u8 = 0xff;

/// The side of a square that faces a viewer.
#[doc(alias = "seenv_matrix")]
pub(super) fn side_facing(square: Pos, viewer: Pos) -> u8 {
    let Direction { dx, dy } = (viewer - square).signum();
    [[NW, N, NE], [W, ALL_SIDES, E], [SW, S, SE]][(dy + 1) as usize][(dx + 1) as usize]
}

#[derive(Clone, Copy)]
struct Seen(u8);

impl Seen {
    fn any(self, sides: u8) -> bool {
        self.0 & sides != 0
    }

    fn only(self, sides: u8) -> bool {
        self.any(sides) && !self.any(!sides)
    }

    /// The same, with the wall turned anticlockwise by some quarters.
    fn turned(self, quarters: usize) -> Self {
        Self(self.0.rotate_right(2 * quarters as u32))
    }
}

/// Each list goes round clockwise.
const CORNERS: [MapSymbol; 4] =
    [TopLeftCorner, TopRightCorner, BottomRightCorner, BottomLeftCorner];
const TEES: [MapSymbol; 4] = [TeeDown, TeeLeft, TeeUp, TeeRight];

#[doc(alias = "wall_angle")]
pub(super) fn wall_symbol(cell: Cell, seen_from: u8) -> MapSymbol {
    let (seen, mode) = (Seen(seen_from), cell.wall_mode());
    match cell.terrain {
        Terrain::TDownWall => tee(0, mode, seen),
        Terrain::TLeftWall => tee(1, mode, seen),
        Terrain::TUpWall => tee(2, mode, seen),
        Terrain::TRightWall => tee(3, mode, seen),
        Terrain::TopLeftCorner => corner(0, mode, seen),
        Terrain::TopRightCorner => corner(1, mode, seen),
        Terrain::BottomRightCorner => corner(2, mode, seen),
        Terrain::BottomLeftCorner => corner(3, mode, seen),
        Terrain::CrossWall => cross(mode, seen),
        _ if runs_across(cell) => {
            straight(HorizontalWall, [S | SE | SW, N | NE | NW], W | E, mode, seen)
        }
        _ => straight(VerticalWall, [E | NE | SE, W | NW | SW], N | S, mode, seen),
    }
}

fn runs_across(cell: Cell) -> bool {
    cell.terrain == Terrain::HorizontalWall
        || cell.terrain == Terrain::SecretDoor && cell.horizontal
}

fn straight(symbol: MapSymbol, faces: [u8; 2], ends: u8, mode: u8, seen: Seen) -> MapSymbol {
    let shows = match mode {
        0 => true,
        1 | 2 => seen.any(faces[usize::from(mode) - 1] | ends),
        _ => false,
    };
    if shows { symbol } else { Stone }
}

fn corner(turns: usize, mode: u8, seen: Seen) -> MapSymbol {
    let shows = match mode {
        0 => true,
        1 => seen.turned(turns).any(E | SE | S),
        2 => seen.turned(turns).any(!SE),
        _ => false,
    };
    if shows { CORNERS[turns] } else { Stone }
}

fn tee(turns: usize, mode: u8, seen: Seen) -> MapSymbol {
    let seen = seen.turned(turns);
    let (right, left, whole) = (CORNERS[turns], CORNERS[(turns + 1) % 4], TEES[turns]);
    let bar = [HorizontalWall, VerticalWall][turns % 2];
    match mode {
        0 if seen.only(SE) => right,
        0 if seen.only(SW) => left,
        0 if seen.only(NW | N | NE) => bar,
        1 if seen.only(NW | N | NE) => Stone,
        1 if !seen.any(S | SW | W) => right,
        1 if !seen.any(E | SE | S) => left,
        2 if seen.only(SE | S) => right,
        2 if seen.only(SW) => Stone,
        2 if !seen.any(E | SE | S) => bar,
        3 if seen.only(S | SW) => left,
        3 if seen.only(SE) => Stone,
        3 if !seen.any(S | SW | W) => bar,
        0..=3 => whole,
        _ => Stone,
    }
}

fn cross(mode: u8, seen: Seen) -> MapSymbol {
    match mode {
        0 => {
            let corner = (0..4).find(|&turns| seen.turned(turns).only(SE)).map(|it| CORNERS[it]);
            let tee = (0..4).find(|&turns| seen.turned(turns).only(SE | S | SW)).map(|it| TEES[it]);
            corner.or(tee).unwrap_or(CrossWall)
        }
        1..=4 => cross_with_solid_quarter([2, 3, 1, 0][usize::from(mode) - 1], seen),
        5 if seen.only(N | NE | E) => BottomLeftCorner,
        5 if seen.only(S | SW | W) => TopRightCorner,
        5 if seen.only(NW | SE) => Stone,
        6 if seen.only(NW | N | W) => BottomRightCorner,
        6 if seen.only(E | SE | S) => TopLeftCorner,
        6 if seen.only(NE | SW) => Stone,
        5 | 6 => CrossWall,
        _ => Stone,
    }
}

/// Worked out as if the solid quarter were the south-eastern one.
fn cross_with_solid_quarter(turns: usize, seen: Seen) -> MapSymbol {
    let seen = Seen(seen.turned(turns).0 & !SE);
    let (corner, tee) = (|it: usize| CORNERS[(it + turns) % 4], |it: usize| TEES[(it + turns) % 4]);
    match seen {
        Seen(0) => Stone,
        Seen(NW) => corner(2),
        _ if seen.only(NE | E) => corner(3),
        _ if seen.only(S | SW) => corner(1),
        _ if !seen.any(S | SW | W) => tee(2),
        _ if !seen.any(N | NE | E) => tee(1),
        _ => CrossWall,
    }
}

impl State {
    /// Which sides of a wall have nothing but rock and tunnels behind them.
    fn wall_mode_at(&self, pos: Pos) -> Option<u8> {
        let solid = |turns: usize, dx: i32, dy: i32| {
            let (dx, dy) = (0..turns).fold((dx, dy), |(dx, dy), _| (-dy, dx));
            let terrain = self.terrain(pos.offset(dx, dy));
            terrain.is_stone_or_wall()
                || matches!(
                    terrain,
                    Terrain::Corridor | Terrain::SecretCorridor | Terrain::SecretDoor
                )
        };
        let sole = |sides: &[bool]| {
            let mut modes = (1..).zip(sides).filter(|(_, solid)| **solid).map(|(mode, _)| mode);
            modes.next().filter(|_| modes.next().is_none()).unwrap_or(0)
        };
        let tee = |turns| sole(&[solid(turns, 0, -1), solid(turns, -1, 1), solid(turns, 1, 1)]);
        let corner = |turns| match solid(turns, 1, 1) {
            true => 2,
            false => u8::from(solid(turns, -1, -1) && solid(turns, 0, -1) && solid(turns, -1, 0)),
        };
        Some(match self[pos].terrain {
            _ if runs_across(self[pos]) => sole(&[solid(0, 0, -1), solid(0, 0, 1)]),
            Terrain::VerticalWall | Terrain::SecretDoor => sole(&[solid(0, -1, 0), solid(0, 1, 0)]),
            Terrain::TDownWall => tee(0),
            Terrain::TLeftWall => tee(1),
            Terrain::TUpWall => tee(2),
            Terrain::TRightWall => tee(3),
            Terrain::TopLeftCorner => corner(0),
            Terrain::TopRightCorner => corner(1),
            Terrain::BottomRightCorner => corner(2),
            Terrain::BottomLeftCorner => corner(3),
            Terrain::CrossWall => {
                match [(-1, -1), (1, -1), (-1, 1), (1, 1)].map(|(x, y)| solid(0, x, y)) {
                    [true, false, false, true] => 5,
                    [false, true, true, false] => 6,
                    quarters => sole(&quarters),
                }
            }
            _ => return None,
        })
    }

    #[doc(alias = "xy_set_wall_state")]
    pub(crate) fn set_wall_state_at(&mut self, pos: Pos) {
        if let Some(mode) = self.wall_mode_at(pos) {
            self[pos].set_wall_mode(mode);
        }
    }

    pub(crate) fn set_wall_state(&mut self) {
        Pos::by_column(Pos::NOWHERE, Area::MAP.high).for_each(|pos| self.set_wall_state_at(pos));
    }

    /// Forgets that a square has been seen from the side that faces `viewer`.
    #[doc(alias = "unset_seenv")]
    pub(crate) fn forget_side(&mut self, square: Pos, viewer: Pos) {
        self.level.memory[square].seen_from &= !side_facing(square, viewer);
    }
}
