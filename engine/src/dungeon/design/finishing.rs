//! What is done once a design has run: walls, flips, and the stairs that waited for them.

use super::selection::Selection;
use super::terrain::Rule;
use super::{Builder, Design, Rect};
use crate::dungeon::flipping::Flip;
use crate::dungeon::levels::design_named;
use crate::dungeon::making::{MAZE_END, Placed};
use crate::prelude::*;

/// A rectangle in which something may be put, less a part of it that is barred.
#[derive(Clone, Copy)]
pub(crate) struct Zone {
    area: Bounds,
    barred: Option<Bounds>,
}

#[derive(Clone, Copy)]
enum Bounds {
    OfMap(Rect),
    OfLevel(Rect),
}

impl Zone {
    pub(crate) const fn of_map(rect: Rect) -> Self {
        Self { area: Bounds::OfMap(rect), barred: None }
    }

    pub(crate) const fn at(x: i32, y: i32) -> Self {
        Self::of_map((x, y, x, y))
    }

    /// In the level's own coordinates.
    pub(crate) const fn of_level(rect: Rect) -> Self {
        Self { area: Bounds::OfLevel(rect), barred: None }
    }

    pub(crate) const fn but_not(self, rect: Rect) -> Self {
        Self { barred: Some(Bounds::OfMap(rect)), ..self }
    }

    pub(crate) const fn but_not_of_level(self, rect: Rect) -> Self {
        Self { barred: Some(Bounds::OfLevel(rect)), ..self }
    }
}

/// A zone that waits for the level to be flipped.
#[doc(alias = "lev_region")]
pub(super) struct Pending {
    what: Placed,
    area: Area,
    barred: Option<Area>,
}

impl Builder<'_, '_> {
    #[doc(alias = "levregion_add")]
    fn add_zone(&mut self, what: Placed, zone: Zone) {
        let resolve = |bounds| match bounds {
            Bounds::OfMap(rect) => self.rect(rect),
            Bounds::OfLevel((left, top, right, bottom)) => Area::new(left, top, right, bottom),
        };
        let pending = Pending { what, area: resolve(zone.area), barred: zone.barred.map(resolve) };
        self.zones.push(pending);
    }

    pub(crate) fn stairs_within(&mut self, way: Vertical, zone: Zone) {
        self.add_zone(Placed::Stairs(way), zone);
    }

    /// Where the stairs or portal to another branch go, if the level has any.
    pub(crate) fn branch_within(&mut self, zone: Zone) {
        self.add_zone(Placed::Branch, zone);
    }

    pub(crate) fn portal_within(&mut self, to: Landmark, zone: Zone) {
        self.add_zone(Placed::Portal(to), zone);
    }

    /// Where those land who fall or teleport in.
    #[doc(alias = "lspo_teleport_region")]
    pub(crate) fn arrive_within(&mut self, zone: Zone) {
        self.add_zone(Placed::Hero(None), zone);
    }

    pub(crate) fn arrive_heading(&mut self, heading: Vertical, zone: Zone) {
        self.add_zone(Placed::Hero(Some(heading)), zone);
    }

    #[doc(alias = "lspo_exclusion")]
    pub(crate) fn exclude(&mut self, kind: ExclusionKind, rect: Rect) {
        let area = self.rect(rect);
        self.level.arrivals.exclusions.push(Exclusion { kind, area });
    }

    /// Clears away the marks that bounded regions, and whatever has ended up in water or lava.
    #[doc(alias = "remove_boundary_syms", alias = "map_cleanup")]
    fn tidy(&mut self) {
        self.link_doors();
        for pos in Pos::by_column(Pos::NOWHERE, MAZE_END.offset(-1, -1)) {
            if self[pos].terrain == Terrain::CrossWall && self.drawn.contains(pos) {
                self[pos].terrain = Terrain::Floor;
            }
        }
        if self.rules.contains(Rule::NO_DEAD_POCKETS) {
            self.ensure_way_out();
        }
        for pos in Pos::all() {
            if self[pos].terrain.is_lava() || self[pos].terrain.is_pool() {
                while let Some(boulder) = self.kind_at(ObjectKind::Boulder, pos) {
                    self.discard_object(boulder);
                }
                if self.trap_kind_at(pos).is_some_and(|kind| !kind.is_indestructible()) {
                    self.delete_trap(pos);
                }
                self.erase_engraving(pos);
            }
        }
        if !self.level.flags.corridor_maze {
            self.tidy_walls(Area::MAP);
        }
    }

    fn reachable_from(&self, start: Pos) -> Selection {
        let is_open = |terrain: Terrain| {
            terrain.is_accessible()
                || matches!(terrain, Terrain::SecretDoor | Terrain::SecretCorridor)
        };
        Selection::flooded(start, &Direction::COMPASS, |pos| is_open(self[pos].terrain))
    }

    fn ensure_way_out(&mut self) {
        let stairs = self
            .level
            .stairs
            .iter()
            .filter(|stairs| self.in_branch(stairs.to.branch))
            .map(|stairs| stairs.pos);
        let traps = self
            .level
            .traps
            .iter()
            .filter(|trap| trap.kind.is_indestructible() || trap.kind.is_hole())
            .map(|trap| trap.pos);
        let mut connected = stairs
            .chain(traps)
            .fold(Selection::default(), |all, exit| all | self.reachable_from(exit));
        while let Some(pos) =
            Pos::all().find(|&pos| self[pos].terrain.is_accessible() && !connected.contains(pos))
        {
            self.give_way_out(&self.reachable_from(pos), &connected);
            connected = connected | self.reachable_from(pos);
        }
    }

    /// A secret door, or else a hole, or else a means of escape.
    #[doc(alias = "generate_way_out_method")]
    fn give_way_out(&mut self, pocket: &Selection, connected: &Selection) {
        use ObjectKind::*;
        let mut untried = pocket.clone();
        while let Some(pos) = self.take_square(&mut untried) {
            let leads_out = |&way: &Direction| {
                let (wall, beyond) = (pos + way, pos + way * 2);
                !connected.contains(wall)
                    && self.terrain(wall).is_wall()
                    && connected.contains(beyond)
                    && self[beyond].terrain.is_accessible()
            };
            if let Some(way) =
                [Direction::EAST, Direction::WEST, Direction::SOUTH, Direction::NORTH]
                    .into_iter()
                    .find(leads_out)
            {
                self[pos + way].terrain = Terrain::SecretDoor;
                return;
            }
        }
        untried = pocket.clone();
        while self.can_fall_through()
            && let Some(pos) = self.take_square(&mut untried)
        {
            let kind = self.pick(&[TrapKind::TrapDoor, TrapKind::Hole]);
            if self.make_trap(pos, kind).is_some() {
                return;
            }
        }
        if let Some(pos) = self.random_square(pocket) {
            let kind = self.pick(&[
                PickAxe,
                DwarvishMattock,
                WandOfDigging,
                WandOfTeleportation,
                ScrollOfTeleportation,
                RingOfTeleportation,
            ]);
            self.make_object_at(kind, pos, Roll::Random);
        }
    }

    #[doc(alias = "flip_level_rnd")]
    fn maybe_flip(&mut self) {
        let upend = !self.rules.contains(Rule::NO_UPENDING) && !self.one_in(2);
        let mirror = !self.rules.contains(Rule::NO_MIRRORING) && !self.one_in(2);
        if upend || mirror {
            let flip = Flip::new(self, upend, mirror);
            self.flip_level(flip);
            for zone in &mut self.zones {
                (zone.area, zone.barred) =
                    (flip.area(zone.area), zone.barred.map(|area| flip.area(area)));
            }
        }
    }

    #[doc(alias = "solidify_map")]
    fn solidify(&mut self) {
        for pos in Pos::by_row(Pos::NOWHERE, Area::MAP.high) {
            if self[pos].terrain.is_stone_or_wall() && !self.drawn.contains(pos) {
                self[pos].add_wall_info(WallInfo::UNDIGGABLE | WallInfo::UNPHASEABLE);
            }
        }
    }

    #[doc(alias = "fixup_special")]
    fn place_zones(&mut self) {
        if self.on_floorless_level() {
            self.level.flags.hero_memory = false;
            self.set_up_bubbles();
        }
        let zones = std::mem::take(&mut self.zones);
        for &Pending { what, area, barred } in &zones {
            let Placed::Hero(heading) = what else {
                self.place_in_region(what, Some(area), barred);
                continue;
            };
            // A rectangle that starts in column 0 counts as none.
            let limits =
                (Some(area).filter(|area| area.low.x != 0), barred.filter(|area| area.low.x != 0));
            if heading != Some(Vertical::Down) {
                self.level.arrivals.rising = limits;
            }
            if heading != Some(Vertical::Up) {
                self.level.arrivals.falling = limits;
            }
        }
        if zones.iter().all(|zone| zone.what != Placed::Branch)
            && self.link_at(self.here()).is_some()
        {
            self.place_in_region(Placed::Branch, None, None);
        }
        self.add_final_touches();
        self.emit_phase("after_levregions_fixup");
    }

    fn run(&mut self, design: Design) {
        design(self);
        self.frame = Area::MAP;
        self.tidy();
        self.emit_phase("after_wallification_special");
        self.maybe_flip();
        self.count_fountains_and_sinks();
        if self.rules.contains(Rule::SOLIDIFY) {
            self.solidify();
        }
        self.place_zones();
        if self.rules.contains(Rule::PREMAPPED) {
            self.premap_level();
        }
        self.emit_phase("after_finalize_special");
    }
}

impl Game<'_> {
    #[doc(alias = "load_special")]
    pub(in crate::dungeon) fn build_design(&mut self, design: Design) {
        let alignments = self.shuffled_alignments();
        Builder::new(self, alignments).run(design);
    }

    /// Builds a design in place of the current level, as debug mode does: it finishes the level a
    /// second time, and fills the special rooms last.
    #[doc(alias = "lspo_finalize_level")]
    pub(in crate::dungeon) fn build_design_on_request(&mut self, file: &str) {
        self.begin_level();
        let alignments = self.shuffled_alignments();
        let mut builder = Builder::new(self, alignments);
        match file.strip_suffix(".lua").and_then(design_named) {
            Some(design) => builder.run(design),
            None => builder.report_disorder(&format!("nhl_loadlua: Error opening ({file})")),
        }
        builder.rules = Rule::empty();
        builder.tidy();
        builder.emit_phase("after_wallification");
        builder.count_fountains_and_sinks();
        builder.place_zones();
        self.finish_topology();
        self.fill_special_rooms();
    }
}
