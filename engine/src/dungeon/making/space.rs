//! Finding room for rooms: the rectangles of rock that are still free.

use crate::prelude::*;

/// The rock to be left beside a room, across and down.
const GAP: Direction = Direction::new(4, 3);
const LAST: Pos = Area::MAP.high;

/// Where in its fifth of the map a room sits.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct RoomShape {
    /// A cell of a five by five grid, from 1; for an inner room, its corner within the outer.
    pub at: Option<(i32, i32)>,
    pub size: Option<(i32, i32)>,
    pub centred: bool,
}

/// A room that has been found a place.
struct Site {
    floor: Area,
    /// What it takes out of the free space.
    claim: Area,
    within: Area,
}

impl Game<'_> {
    #[doc(alias = "rnd_rect")]
    pub(super) fn random_free_space(&mut self) -> Option<Area> {
        let free = self.dungeon.workshop.free_space.clone();
        (!free.is_empty()).then(|| self.pick(&free))
    }

    #[doc(alias = "get_rect")]
    fn free_space_around(&self, area: Area) -> Option<Area> {
        self.dungeon.workshop.free_space.iter().copied().find(|free| free.encloses(area))
    }

    #[doc(alias = "split_rects")]
    fn claim_space(&mut self, old: Area, claim: Area) {
        let free = &mut self.dungeon.workshop.free_space;
        if let Some(index) = free.iter().position(|&area| area == old) {
            free.swap_remove(index);
        }
        // Splitting can shorten the list. The original then reads entries left beyond its end,
        // which have been split already and only yield pieces that are known.
        for index in (0..free.len()).rev() {
            let Some(&other) = self.dungeon.workshop.free_space.get(index) else { continue };
            let overlap = other.clipped_to(claim);
            if !overlap.is_empty() {
                self.claim_space(other, overlap);
            }
        }
        let needed = |gap: i32, inland: bool| 5 + if inland { 2 * gap } else { gap + 1 };
        let (low, high) = (old.low, old.high);
        let pieces = [
            (
                claim.low.y - low.y > needed(GAP.dy, high.y < LAST.y),
                Area::new(low.x, low.y, high.x, claim.low.y - 2),
            ),
            (
                claim.low.x - low.x > needed(GAP.dx, high.x < LAST.x),
                Area::new(low.x, low.y, claim.low.x - 2, high.y),
            ),
            (
                high.y - claim.high.y > needed(GAP.dy, low.y > 0),
                Area::new(low.x, claim.high.y + 2, high.x, high.y),
            ),
            (
                high.x - claim.high.x > needed(GAP.dx, low.x > 0),
                Area::new(claim.high.x + 2, low.y, high.x, high.y),
            ),
        ];
        for (big_enough, piece) in pieces {
            if big_enough && self.free_space_around(piece).is_none() {
                self.dungeon.workshop.free_space.push(piece);
            }
        }
    }

    /// Shrinks a room until nothing but rock is near it, unless it is given up on.
    #[doc(alias = "check_room")]
    pub(super) fn fit_room(&mut self, wanted: Area, vault: bool) -> Option<Area> {
        let gap = gap_for(vault);
        let themed = self.dungeon.making_themed_room;
        let mut room = wanted.clipped_to(Area::new(3, 2, LAST.x - 2, LAST.y - 2));
        while room.width() > 1 && room.height() > 1 {
            let surroundings =
                Area { low: room.low - gap, high: room.high + gap }.clipped_to(Area::MAP);
            let Some(obstacle) =
                surroundings.by_column().find(|&pos| self[pos].terrain != Terrain::Stone)
            else {
                let all_changed = room.low.x != wanted.low.x
                    && room.low.y != wanted.low.y
                    && room.width() != wanted.width()
                    && room.height() != wanted.height();
                return (!(themed && all_changed)).then_some(room);
            };
            if self.one_in(3) || themed {
                break;
            }
            if obstacle.x < room.low.x {
                room.low.x = obstacle.x + gap.dx + 1;
            } else {
                room.high.x = obstacle.x - gap.dx - 1;
            }
            if obstacle.y < room.low.y {
                room.low.y = obstacle.y + gap.dy + 1;
            } else {
                room.high.y = obstacle.y - gap.dy - 1;
            }
        }
        None
    }

    #[doc(alias = "litstate_rnd")]
    pub(crate) fn roll_lighting(&mut self, lit: Option<bool>) -> bool {
        lit.unwrap_or_else(|| self.rnd(1 + self.depth().abs()) < 11 && !self.one_in(77))
    }

    pub(crate) fn create_room(
        &mut self,
        shape: RoomShape,
        kind: RoomKind,
        lit: Option<bool>,
    ) -> Option<RoomId> {
        let create = |game: &mut Self| {
            let lit = game.roll_lighting(lit);
            let floor = game.claim_site(shape, false)?;
            Some(game.add_walled_room(floor, lit, kind, None))
        };
        self.span_with("create_room", create, |room| Some(i32::from(room.is_some())))
    }

    /// Sets space aside for a vault, which is dug only after the corridors.
    #[doc(alias = "create_vault")]
    pub(super) fn reserve_vault(&mut self) -> Option<Area> {
        let reserve = |game: &mut Self| game.claim_site(RoomShape::default(), true);
        let site =
            self.span_with("create_room", reserve, |site| Some(i32::from(site.is_some())))?;
        Some(Area { low: site.low, high: site.low.offset(1, 1) })
    }

    fn claim_site(&mut self, shape: RoomShape, vault: bool) -> Option<Area> {
        for _ in 0..=100 {
            let site = if shape.at.is_none() && shape.size.is_none() && !shape.centred {
                let within = self.random_free_space()?;
                self.random_site(within, vault)
            } else {
                self.site_on_grid(shape)
            };
            if let Some(site) = site {
                self.claim_space(site.within, site.claim);
                return Some(site.floor);
            }
        }
        None
    }

    fn random_site(&mut self, within: Area, vault: bool) -> Option<Site> {
        let Area { low, high } = within;
        let gap = gap_for(vault);
        let (mut dx, mut dy) = (1, 1);
        if !vault {
            dx = 2 + self.rn2(if high.x - low.x > 28 { 12 } else { 8 });
            dy = (2 + self.rn2(4)).min(50 / dx);
        }
        let border_x = if low.x > 0 && high.x < LAST.x { 2 * gap.dx } else { gap.dx + 1 };
        let border_y = if low.y > 0 && high.y < LAST.y { 2 * gap.dy } else { gap.dy + 1 };
        if high.x - low.x < dx + 3 + border_x || high.y - low.y < dy + 3 + border_y {
            return None;
        }
        let (left, first_x) = if low.x > 0 { (low.x, low.x + gap.dx) } else { (3, 3) };
        let (top, first_y) = if low.y > 0 { (low.y, low.y + gap.dy) } else { (2, 2) };
        let x = first_x + self.rn2(high.x - left - dx - border_x + 1);
        let mut y = first_y + self.rn2(high.y - top - dy - border_y + 1);
        let rooms = self.level.rooms.len() as i32;
        // Early rooms are pushed up, so that another will fit below.
        if within.height() >= Pos::ROWS
            && (rooms == 0 || self.one_in(rooms))
            && y + dy > Pos::ROWS / 2
        {
            y = self.rn1(3, 2);
            if rooms < 4 && dy > 1 {
                dy -= 1;
            }
        }
        let floor = self.fit_room(Area::new(x, y, x + dx, y + dy), vault)?;
        Some(Site { floor, claim: floor.grown(1), within })
    }

    fn site_on_grid(&mut self, shape: RoomShape) -> Option<Site> {
        let (column, row) = shape.at.unwrap_or_else(|| (self.rnd(5), self.rnd(5)));
        let (width, height) = shape.size.unwrap_or_else(|| (self.rn1(15, 3), self.rn1(8, 2)));
        // The draw was meant to choose among three alignments, but only a three has any effect.
        let (centre_x, centre_y) =
            if shape.centred { (true, true) } else { (self.rnd(3) == 3, self.rnd(3) == 3) };
        let place = |cell: i32, extent: i32, limit: i32, centred: bool| {
            let start =
                (cell - 1) * limit / 5 + 1 + if centred { (limit / 5 - extent) / 2 } else { 0 };
            if start + extent > limit - 1 { limit - extent - 3 } else { start }.max(2)
        };
        let x = place(column, width, Pos::COLUMNS, centre_x);
        let y = place(row, height, Pos::ROWS, centre_y);
        let slack = i32::from(shape.at.is_none());
        let claim = Area::new(x - 1, y - 1, x + width + slack, y + height + slack);
        let within = self.free_space_around(claim)?;
        let low = self.fit_room(Area::new(x, y, x + width, y + height), false)?.low;
        Some(Site { floor: Area { low, high: low.offset(width - 1, height - 1) }, claim, within })
    }

    pub(crate) fn create_subroom(
        &mut self,
        outer: RoomId,
        shape: RoomShape,
        kind: RoomKind,
        lit: Option<bool>,
    ) -> Option<RoomId> {
        let area = self[outer].area;
        if area.width() < 4 || area.height() < 4 {
            return None;
        }
        let (width, height) =
            shape.size.unwrap_or_else(|| (self.rnd(area.width() - 3), self.rnd(area.height() - 3)));
        let (x, y) = shape
            .at
            .unwrap_or_else(|| (self.rnd(area.width() - width), self.rnd(area.height() - height)));
        // A room one square from the outer wall shares that wall.
        let snap = |start: i32, extent: i32, limit: i32| {
            let start = if start == 1 { 0 } else { start };
            start + i32::from(start + extent + 1 == limit)
        };
        let low = area.low.offset(snap(x, width, area.width()), snap(y, height, area.height()));
        let lit = self.roll_lighting(lit);
        Some(self.add_walled_room(
            Area { low, high: low.offset(width - 1, height - 1) },
            lit,
            kind,
            Some(outer),
        ))
    }
}

fn gap_for(vault: bool) -> Direction {
    if vault { Direction::new(GAP.dx + 1, GAP.dy + 1) } else { GAP }
}
