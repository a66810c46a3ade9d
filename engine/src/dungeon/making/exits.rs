//! Stairs, portals, and choosing squares for them and for the hero within a region.

use crate::prelude::*;

/// What is to be put somewhere in a region.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Placed {
    Stairs(Vertical),
    Portal(Landmark),
    /// Whatever leads to another branch from this level.
    Branch,
    /// The hero, when heading this way or either.
    Hero(Option<Vertical>),
}

impl Game<'_> {
    #[doc(alias = "stairway_add")]
    pub(crate) fn add_stairway(&mut self, pos: Pos, way: Vertical, to: LevelId, terrain: Terrain) {
        let is_ladder = terrain == Terrain::Ladder;
        self.level.stairs.push_front(Stairway { pos, to, way, is_ladder, traversed: false });
        self.set_terrain(pos, terrain);
        self[pos].set_leading(way);
    }

    pub(crate) fn next_level(&self, way: Vertical) -> LevelId {
        self.here().below(if way.is_up() { -1 } else { 1 })
    }

    /// Stairs that would lead out of the branch are left out.
    #[doc(alias = "mkstairs")]
    pub(crate) fn make_stairs(&mut self, pos: Pos, way: Vertical) {
        if self.branch_goes_on(way) {
            self.add_stairway(pos, way, self.next_level(way), Terrain::Stairs);
        }
    }

    fn branch_goes_on(&self, way: Vertical) -> bool {
        if way.is_up() { self.here().number != 1 } else { !self.on_bottom_level() }
    }

    #[doc(alias = "mkportal")]
    pub(crate) fn make_portal(&mut self, pos: Pos, to: LevelId) {
        if self.make_trap(pos, TrapKind::MagicPortal).is_some() {
            self.update_trap(pos, |portal| portal.destination = Some(to));
        }
    }

    #[doc(alias = "generate_stairs_find_room")]
    fn room_for_stairs(&mut self) -> RoomId {
        for (allow_themed, allow_stairs) in [(false, false), (true, false), (true, true)] {
            let is_good = |&room: &RoomId| {
                self[room].needs_joining
                    && (allow_stairs || !self.room_has_any_stairs(room))
                    && (self[room].kind == RoomKind::Ordinary
                        || allow_themed && self[room].kind == RoomKind::Themed)
            };
            let rooms: Vec<RoomId> = self.outer_rooms().filter(is_good).collect();
            if !rooms.is_empty() {
                return self.pick(&rooms);
            }
        }
        self.random_outer_room()
    }

    pub(super) fn generate_stairs(&mut self) {
        for way in [Vertical::Down, Vertical::Up] {
            if self.branch_goes_on(way) {
                let room = self.room_for_stairs();
                let pos = self
                    .random_clear_spot(room)
                    .unwrap_or_else(|_| self.random_in(self[room].area));
                self.make_stairs(pos, way);
            }
        }
    }

    /// Makes this level's way into another branch, if it is to have one and has none yet.
    pub(crate) fn place_branch(&mut self, pos: Option<Pos>) {
        let Some(link) = self.link_at(self.here()).filter(|_| !self.dungeon.workshop.made_branch)
        else {
            return;
        };
        let pos = pos.unwrap_or_else(|| {
            if self.level.rooms.is_empty() {
                return self.random_maze_spot();
            }
            let room = self.room_for_stairs();
            self.likely_clear_spot(room)
        });
        let (to, way, missing) = if link.to == self.here() {
            (link.from.unwrap_or_default(), link.way.opposite(), LinkKind::NoWayBack)
        } else {
            (link.to, link.way, LinkKind::NoWayIn)
        };
        if link.kind == LinkKind::Portal {
            self.make_portal(pos, to);
        } else if link.kind != missing {
            self.add_stairway(pos, way, to, Terrain::Stairs);
        }
        self.dungeon.workshop.made_branch = true;
    }

    /// Puts something on a free square of `area`, or of the whole map, outside `barred`.
    #[doc(alias = "place_lregion")]
    pub(crate) fn place_in_region(
        &mut self,
        what: Placed,
        area: Option<Area>,
        barred: Option<Area>,
    ) {
        let area = area.filter(|area| area.low.x != 0);
        if area.is_none() && what == Placed::Branch && !self.level.rooms.is_empty() {
            return self.place_branch(None);
        }
        let area = area.unwrap_or(Area::MAP).clipped_to(Area::MAP);
        for _ in 0..200 {
            let pos = self.random_in(area);
            if self.try_to_place(what, pos, barred, area.low == area.high) {
                return;
            }
        }
        if !area.by_column().any(|pos| self.try_to_place(what, pos, barred, true)) {
            // As when the Plane of Water is loaded where it has no bubbles.
            let code = match what {
                Placed::Stairs(way) => i32::from(way.is_up()),
                Placed::Portal(_) => 2,
                Placed::Branch => 3,
                Placed::Hero(Some(Vertical::Up)) => 5,
                Placed::Hero(Some(Vertical::Down)) => 6,
                Placed::Hero(None) => 4,
            };
            self.report_disorder(&format!("Couldn't place lregion type {code}!"));
        }
    }

    #[doc(alias = "bad_location")]
    pub(crate) fn is_free_for_arrival(&self, pos: Pos, barred: Option<Area>) -> bool {
        let terrain = self[pos].terrain;
        !self.is_built_on(pos)
            && !barred.is_some_and(|area| area.contains(pos))
            && (matches!(terrain, Terrain::Floor | Terrain::Air)
                || terrain == Terrain::Corridor && self.level.flags.is_maze)
    }

    /// When `insisting`, a trap or monster in the way is removed.
    #[doc(alias = "put_lregion_here")]
    fn try_to_place(
        &mut self,
        what: Placed,
        pos: Pos,
        barred: Option<Area>,
        insisting: bool,
    ) -> bool {
        let is_free = |game: &Self| {
            game.is_free_for_arrival(pos, barred)
                && !(matches!(what, Placed::Hero(_))
                    && game.is_excluded(ExclusionKind::Teleport, pos))
        };
        if insisting && self.trap_kind_at(pos).is_some_and(|kind| !kind.is_indestructible()) {
            if let Some(monster) = self.monster_at(pos) {
                self[monster].trapped = false;
            }
            self.delete_trap(pos);
        }
        if !is_free(self) {
            return false;
        }
        match what {
            Placed::Stairs(way) => self.make_stairs(pos, way),
            Placed::Portal(landmark) => self.make_portal(pos, self.landmark(landmark)),
            Placed::Branch => self.place_branch(Some(pos)),
            Placed::Hero(_) => {
                if let Some(monster) = self.monster_at(pos) {
                    if !insisting {
                        return false;
                    } else if !self.relocate(monster, Announce::Never) {
                        self.send_to_limbo(monster);
                    }
                }
                self.put_hero_at(pos);
            }
        }
        true
    }
}
