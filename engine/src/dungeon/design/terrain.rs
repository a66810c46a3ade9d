//! Backgrounds, maps, and painting with terrain and light.

use super::selection::Selection;
use super::{At, Builder, Footing, Rect};
use crate::dungeon::making::{Caves, MAZE_END, is_maze_node};
use crate::prelude::*;

flags! {
    /// What a design asks of its level as a whole.
    #[doc(alias = "level_flags")]
    pub(crate) struct Rule: u32 {
        const MAZE = 1 << 0;
        const NO_TELEPORT = 1 << 1;
        const HARD_FLOOR = 1 << 2;
        const NO_MAGIC_MAPPING = 1 << 3;
        const SHORT_SIGHTED = 1 << 4;
        const ARBOREAL = 1 << 5;
        const CORRIDOR_MAZE = 1 << 6;
        const SOKOBAN = 1 << 7;
        const FUMAROLES = 1 << 8;
        const STORMY = 1 << 9;
        /// No monsters appear, none leave items, and nothing is found without searching.
        const QUIET = 1 << 10;
        /// Ice melts into pools instead of moat.
        const ICED_POOLS = 1 << 11;
        const PREMAPPED = 1 << 12;
        /// Rock outside the maps can be neither dug nor phased through.
        const SOLIDIFY = 1 << 13;
        /// Every sealed-off part is given some way out.
        const NO_DEAD_POCKETS = 1 << 14;
        /// Orcs have sacked the town and carried its goods away.
        const RANSACKED = 1 << 17;
        const NO_MIRRORING = 1 << 15;
        const NO_UPENDING = 1 << 16;
        const NO_FLIP = Self::NO_MIRRORING.bits() | Self::NO_UPENDING.bits();
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Across {
    Left,
    HalfLeft,
    Centre,
    HalfRight,
    Right,
}

#[derive(Clone, Copy)]
pub(crate) enum Down {
    Top,
    Middle,
    Bottom,
}

/// A picture of terrain. It starts with a line break, so that its first row lines up in the source.
#[derive(Clone, Copy)]
struct Picture<'text>(&'text str);

impl Picture<'_> {
    fn rows(&self) -> impl Iterator<Item = &str> {
        self.0.lines().skip(1)
    }

    fn placed_at(self, low: Pos) -> Area {
        let width = self.rows().map(str::len).max().unwrap_or(0);
        Area { low, high: low.offset(width as i32 - 1, self.rows().count() as i32 - 1) }
    }

    /// Its squares, but for the transparent ones. An underscore is rock that ends a row.
    fn cells(&self, low: Pos) -> impl Iterator<Item = (Pos, Terrain)> {
        let symbols = (low.y..).zip(self.rows()).flat_map(move |(y, row)| {
            (low.x..).zip(row.chars()).map(move |(x, it)| (Pos::new(x, y), it))
        });
        symbols.filter_map(|(pos, symbol)| Some((pos, Terrain::drawn_as(symbol)?)))
    }
}

impl Terrain {
    /// `B` bounds a region, and turns into floor. `x` is transparent.
    #[doc(alias = "splev_chr2typ")]
    pub(super) fn drawn_as(symbol: char) -> Option<Self> {
        Some(match symbol {
            ' ' | '_' => Self::Stone,
            '#' => Self::Corridor,
            '.' => Self::Floor,
            '-' => Self::HorizontalWall,
            '|' => Self::VerticalWall,
            '+' => Self::Door,
            'A' => Self::Air,
            'C' => Self::Cloud,
            'S' => Self::SecretDoor,
            'H' => Self::SecretCorridor,
            '{' => Self::Fountain,
            '\\' => Self::Throne,
            'K' => Self::Sink,
            '}' => Self::Moat,
            'P' => Self::Pool,
            'L' => Self::Lava,
            'Z' => Self::LavaWall,
            'I' => Self::Ice,
            'W' => Self::Water,
            'T' => Self::Tree,
            'F' => Self::IronBars,
            'B' => Self::CrossWall,
            _ => return None,
        })
    }
}

/// Something that names squares: a selection, a rectangle or one square.
pub(crate) trait Extent {
    fn select(self, builder: &Builder) -> Selection;
}

impl Extent for &Selection {
    fn select(self, _: &Builder) -> Selection {
        self.clone()
    }
}

impl Extent for Rect {
    fn select(self, builder: &Builder) -> Selection {
        builder.area(self)
    }
}

impl Extent for At {
    fn select(self, builder: &Builder) -> Selection {
        builder.squares(&[self])
    }
}

impl Builder<'_, '_> {
    pub(crate) fn rules(&mut self, rules: Rule) {
        self.rules |= rules;
        let flags = &mut self.game.level.flags;
        flags.is_maze |= rules.contains(Rule::MAZE);
        flags.no_teleport |= rules.contains(Rule::NO_TELEPORT);
        flags.hard_floor |= rules.contains(Rule::HARD_FLOOR);
        flags.no_magic_mapping |= rules.contains(Rule::NO_MAGIC_MAPPING);
        flags.short_sighted |= rules.contains(Rule::SHORT_SIGHTED);
        flags.arboreal |= rules.contains(Rule::ARBOREAL);
        flags.corridor_maze |= rules.contains(Rule::CORRIDOR_MAZE);
        flags.sokoban_rules |= rules.contains(Rule::SOKOBAN);
        flags.fumaroles |= rules.contains(Rule::FUMAROLES);
        flags.stormy |= rules.contains(Rule::STORMY);
        if rules.contains(Rule::QUIET) {
            (flags.random_monsters, flags.death_drops, flags.no_autosearch) = (false, false, true);
        }
    }

    pub(crate) fn climate(&mut self, climate: Climate) {
        self.level.flags.climate = climate;
    }

    fn thawed(&self) -> Terrain {
        if self.rules.contains(Rule::ICED_POOLS) { Terrain::Pool } else { Terrain::Moat }
    }

    fn set_with_light(&mut self, pos: Pos, terrain: Terrain, lit: Option<bool>) -> bool {
        let changed = self.set_terrain(pos, terrain);
        if let Some(lit) = lit.filter(|_| changed) {
            self[pos].lit = lit || terrain.is_lava();
        }
        changed
    }

    fn finish_background(&mut self) {
        self.has_background = true;
        self.emit_phase("after_level_init");
    }

    #[doc(alias = "lvlfill_solid")]
    fn flood_level(&mut self, terrain: Terrain, lit: bool) {
        for pos in Pos::by_row(Pos::new(2, 0), MAZE_END) {
            if self.set_with_light(pos, terrain, Some(lit)) {
                self[pos] = Cell { terrain, lit: self[pos].lit, ..Cell::default() };
            }
        }
    }

    fn roll_light(&mut self, lit: Option<bool>) -> bool {
        lit.unwrap_or_else(|| !self.one_in(2))
    }

    /// A background of rock, lit or not at random.
    pub(crate) fn solid_rock(&mut self) {
        self.solid(Terrain::Stone, None);
    }

    pub(crate) fn solid(&mut self, terrain: Terrain, lit: Option<bool>) {
        let lit = self.roll_light(lit);
        self.flood_level(terrain, lit);
        self.finish_background();
    }

    pub(crate) fn caves(&mut self, caves: Caves) {
        let lit = self.roll_light(caves.lit);
        self.flood_level(caves.floor, false);
        self.game.make_caves(caves, lit, self.thawed());
        self.finish_background();
    }

    /// A lattice of walls, for [`Self::maze_from`] to carve.
    #[doc(alias = "lvlfill_maze_grid")]
    pub(crate) fn maze_grid(&mut self) {
        for pos in Pos::by_row(Pos::new(2, 0), MAZE_END) {
            let is_rock = self.level.flags.corridor_maze || pos.y < 2 || is_maze_node(pos);
            self[pos].terrain = if is_rock { Terrain::Stone } else { Terrain::HorizontalWall };
        }
        self.finish_background();
    }

    /// Without a width, the passages get a random one.
    pub(crate) fn maze(&mut self, passage_width: Option<i32>, wall_width: i32, dead_ends: bool) {
        self.create_maze(passage_width, Some(wall_width), dead_ends);
        self.finish_background();
    }

    /// Unlit water with a lattice of dry squares.
    #[doc(alias = "lvlfill_swamp")]
    pub(crate) fn swamp(&mut self) {
        self.flood_level(Terrain::Moat, false);
        for pos in Pos::by_column(Pos::new(2, 0), MAZE_END.offset(0, -1))
            .filter(|pos| pos.x % 2 == 0 && pos.y % 2 == 0)
        {
            self[pos].terrain = Terrain::Floor;
            let block = [pos.offset(1, 0), pos.offset(0, 1), pos.offset(1, 1)];
            if block.iter().all(|&near| self[near].terrain == Terrain::Moat) {
                let dry = self.pick(&block);
                self[dry].terrain = Terrain::Floor;
            }
        }
        self.finish_background();
    }

    /// Draws a map in the middle of the level.
    pub(crate) fn map(&mut self, picture: &str) {
        self.aligned_map(Across::Centre, Down::Middle, picture);
    }

    pub(crate) fn aligned_map(&mut self, across: Across, down: Down, picture: &str) {
        self.inset(across, down, picture);
        self.emit_phase("after_map");
    }

    /// Draws a map that is furnished until [`Self::leave_map`], and gives the squares drawn.
    #[doc(alias = "lspo_map")]
    pub(crate) fn inset(&mut self, across: Across, down: Down, picture: &str) -> Selection {
        let size = Picture(picture).placed_at(Pos::NOWHERE);
        let spare = MAZE_END.offset(-2 - size.width(), -2 - size.height());
        let x = match across {
            Across::Left if self.has_background => 1,
            Across::Left => 3,
            Across::HalfLeft => 2 + spare.x / 4,
            Across::Centre => 2 + spare.x / 2,
            Across::HalfRight => 2 + spare.x * 3 / 4,
            Across::Right => 1 + spare.x,
        };
        let y = match down {
            Down::Top => 3,
            Down::Middle => 2 + spare.y / 2,
            Down::Bottom => 1 + spare.y,
        };
        self.inset_at(Pos::new(x | 1, y | 1), picture)
    }

    /// Draws a map with its corner on a square of the level, or as near as it fits.
    pub(crate) fn inset_at(&mut self, mut corner: Pos, picture: &str) -> Selection {
        let picture = Picture(picture);
        let fits = |corner: Pos| corner.y >= 0 && picture.placed_at(corner).high.y < Pos::ROWS;
        if !fits(corner) {
            corner.y += if corner.y > 0 { -2 } else { 2 };
            corner.y = if fits(corner) { corner.y } else { 0 };
        }
        self.frame = picture.placed_at(corner);
        let cells: Vec<(Pos, Terrain)> =
            picture.cells(corner).filter(|(pos, _)| pos.on_map()).collect();
        for &(pos, terrain) in &cells {
            self[pos] = Cell {
                flags: 0,
                horizontal: false,
                room: RoomMark::None,
                edge: false,
                ..self[pos]
            };
            self.drawn.insert(pos);
            self.paint_square(pos, terrain, Some(false));
        }
        cells.into_iter().map(|(pos, _)| pos).collect()
    }

    /// Makes coordinates count from the corner of the level again.
    #[doc(alias = "reset_xystart_size")]
    pub(crate) fn leave_map(&mut self) {
        if std::mem::replace(&mut self.frame, Area::MAP) != Area::MAP {
            self.emit_phase("after_map");
        }
    }

    /// Draws a themed room's map in untouched rock, if it finds any.
    pub(super) fn map_in_rock(&mut self, picture: &str) -> bool {
        let shape = Picture(picture);
        let size = shape.placed_at(Pos::NOWHERE);
        for _ in 0..=100 {
            let corner = Pos::new(
                1 + self.rn2(Pos::COLUMNS - 1 - size.width()),
                self.rn2(Pos::ROWS - size.height()),
            );
            let area = shape.placed_at(corner);
            let is_free = |pos: Pos, terrain| {
                pos.on_map()
                    && self[pos].room == RoomMark::None
                    && [Terrain::Stone, terrain].contains(&self[pos].terrain)
            };
            if area.grown(1).by_row().all(|pos| area.contains(pos) || is_free(pos, Terrain::Stone))
                && shape.cells(corner).all(|(pos, terrain)| is_free(pos, terrain))
            {
                self.inset_at(corner, picture);
                return true;
            }
        }
        self.failed = true;
        self.emit_phase("after_map");
        false
    }

    #[doc(alias = "sel_set_ter")]
    fn paint_square(&mut self, pos: Pos, terrain: Terrain, lit: Option<bool>) {
        if !self.set_with_light(pos, terrain, lit) {
            return;
        }
        let (west, thawed) = (self[pos + Direction::WEST], self.thawed());
        match self[pos].terrain {
            door @ (Terrain::Door | Terrain::SecretDoor) => {
                if door == Terrain::SecretDoor {
                    self[pos].set_door(DoorState::CLOSED);
                }
                self[pos].horizontal |= west.terrain.is_wall() || west.horizontal;
            }
            Terrain::HorizontalWall | Terrain::IronBars => self[pos].horizontal = true,
            Terrain::Ice if self.has_background => self[pos].set_frozen_from(thawed),
            Terrain::Cloud => self.erase_engraving(pos),
            _ => {}
        }
    }

    #[doc(alias = "lspo_terrain")]
    pub(crate) fn paint(&mut self, terrain: Terrain, extent: impl Extent) {
        for pos in extent.select(self).on_map() {
            self.paint_square(pos, terrain, None);
        }
    }

    /// Changes each square that fits a pattern, with a chance in a hundred. The squares are looked
    /// at in turn, so one change can make or spoil the next match.
    #[doc(alias = "lspo_replace_terrain")]
    pub(crate) fn replace(
        &mut self,
        pattern: &str,
        terrain: Terrain,
        percent: i32,
        extent: impl Extent,
    ) {
        self.replace_lighting(pattern, terrain, percent, &extent.select(self), None);
    }

    pub(crate) fn replace_all(&mut self, pattern: &str, terrain: Terrain, percent: i32) {
        self.replace(pattern, terrain, percent, &Selection::all());
    }

    /// Like [`Self::replace`], and what is changed is unlit.
    pub(crate) fn replace_in_dark(
        &mut self,
        pattern: &str,
        terrain: Terrain,
        percent: i32,
        extent: impl Extent,
    ) {
        self.replace_lighting(pattern, terrain, percent, &extent.select(self), Some(false));
    }

    fn replace_lighting(
        &mut self,
        pattern: &str,
        terrain: Terrain,
        percent: i32,
        squares: &Selection,
        lit: Option<bool>,
    ) {
        for pos in squares.on_map() {
            if self.matches(pattern, pos) && self.percent(percent) {
                self.set_with_light(pos, terrain, lit);
            }
        }
    }

    pub(crate) fn replace_with_boulders(&mut self, walls: &Selection) {
        for at in self.each(walls) {
            self.paint(Terrain::Floor, at);
            self.object(ObjectKind::Boulder, at);
        }
    }

    /// Lights an area or not, as a room at this depth would be.
    pub(crate) fn light_by_depth(&mut self, rect: Rect) {
        if self.roll_lighting(None) { self.light(rect) } else { self.darken(rect) }
    }

    /// Sets the light of exactly these squares. Lava is always lit.
    pub(crate) fn set_light(&mut self, lit: bool, squares: &Selection) {
        for pos in squares.on_map() {
            self[pos].lit = lit || self[pos].terrain.is_lava();
        }
    }

    /// Lights an area and the walls around it.
    #[doc(alias = "light_region")]
    pub(crate) fn light(&mut self, extent: impl Extent) {
        self.set_light(true, &extent.select(self).grown());
    }

    pub(crate) fn darken(&mut self, extent: impl Extent) {
        self.set_light(false, &extent.select(self));
    }

    #[doc(alias = "sel_set_wall_property")]
    fn harden(&mut self, squares: &Selection, info: WallInfo) {
        for pos in squares.on_map() {
            if self[pos].terrain.is_stone_or_wall()
                || matches!(self[pos].terrain, Terrain::Tree | Terrain::IronBars)
            {
                self[pos].add_wall_info(info);
            }
        }
    }

    pub(crate) fn undiggable(&mut self, extent: impl Extent) {
        self.harden(&extent.select(self), WallInfo::UNDIGGABLE);
    }

    pub(crate) fn unphaseable(&mut self, extent: impl Extent) {
        self.harden(&extent.select(self), WallInfo::UNPHASEABLE);
    }

    /// Puts walls around the open squares of the last map.
    pub(crate) fn wallify(&mut self) {
        self.game.wall_in(Area {
            low: self.frame.low.offset(-1, -1),
            high: self.frame.high.offset(2, 2),
        });
    }

    /// Carves a maze that starts beside a square.
    #[doc(alias = "lspo_mazewalk")]
    pub(crate) fn maze_from(&mut self, at: At, way: Direction) {
        let mut pos = self.pos(at) + way;
        if !self[pos].terrain.is_door() {
            self.replace_terrain(pos, Terrain::Floor);
        }
        if pos.x % 2 == 0 {
            pos.x += if way == Direction::EAST { 1 } else { -1 };
            self.replace_terrain(pos, Terrain::Floor);
        }
        if pos.y % 2 == 0 {
            pos.y += if way == Direction::SOUTH { 1 } else { -1 };
        }
        self.carve_maze(pos, Terrain::Floor, MAZE_END);
    }

    #[doc(alias = "maze1xy")]
    fn spot_in_maze(&mut self) -> Pos {
        let mut pos = Pos::NOWHERE;
        for _ in 0..=2000 {
            pos = self.random_in(Area { low: Pos::new(3, 3), high: MAZE_END.offset(-1, -1) });
            if is_maze_node(pos) && !self.drawn.contains(pos) && Footing::DRY.is_found_at(self, pos)
            {
                break;
            }
        }
        pos
    }

    fn scatter_in_maze(&mut self, count: i32, put: fn(&mut Game, Pos)) {
        for _ in 0..count {
            let pos = self.spot_in_maze();
            put(self.game, pos);
        }
    }

    /// Carves a maze and stocks what no map covers, in proportion to its size.
    #[doc(alias = "fill_empty_maze")]
    pub(crate) fn stocked_maze_from(&mut self, at: At, way: Direction) {
        self.maze_from(at, way);
        let whole = (MAZE_END.x - 2) * (MAZE_END.y - 2);
        let covered = Pos::by_row(Pos::new(2, 0), MAZE_END.offset(-1, -1))
            .filter(|&pos| self.drawn.contains(pos));
        let free = whole - covered.count() as i32;
        if free <= whole / 20 {
            return;
        }
        let scaled = |most: i32| most * (free * 100 / (whole / 2)) / 100;
        let treasures = self.rnd(scaled(20));
        self.scatter_in_maze(treasures, |game, pos| game.put_maze_treasure(pos));
        let boulders = self.rnd(scaled(12));
        self.scatter_in_maze(boulders, |game, pos| {
            if !game.trap_kind_at(pos).is_some_and(TrapKind::is_pit_or_hole) {
                game.make_object_at(ObjectKind::Boulder, pos, Roll::Random);
            }
        });
        let minotaurs = self.rn2(2);
        self.scatter_in_maze(minotaurs, |game, pos| {
            _ = game.make_monster(Some(Species::Minotaur), Some(pos), Making::empty())
        });
        let monsters = self.rnd(scaled(12));
        self.scatter_in_maze(monsters, |game, pos| {
            _ = game.make_monster(None, Some(pos), Making::empty())
        });
        let purses = self.rn2(scaled(15));
        self.scatter_in_maze(purses, |game, pos| _ = game.make_gold(0, pos));
        let traps = self.rn2(scaled(15));
        self.scatter_in_maze(traps, |game, pos| {
            let kind = game.roll_trap_kind(|game, kind| {
                suits_maze(game, kind) && !(kind.is_pit_or_hole() && game.boulder_at(pos))
            });
            game.make_trap(pos, kind);
        });
    }
}

#[doc(alias = "rndtrap")]
fn suits_maze(state: &State, kind: TrapKind) -> bool {
    match kind {
        TrapKind::Hole | TrapKind::VibratingSquare | TrapKind::MagicPortal => false,
        TrapKind::TrapDoor => state.can_dig_down(),
        TrapKind::LevelTeleport | TrapKind::Teleport => !state.level.flags.no_teleport,
        TrapKind::RollingBoulder | TrapKind::FallingRock => !state.in_endgame(),
        _ => true,
    }
}
