//! Giving walls their shapes, and finding where a level ends.

use crate::prelude::*;

impl State {
    /// Whether a wall that reaches this square joins on to it.
    #[doc(alias = "iswall")]
    fn continues_wall(&self, pos: Pos) -> bool {
        let terrain = self.terrain(pos);
        terrain.is_wall()
            || terrain.is_any_door()
            || matches!(terrain, Terrain::LavaWall | Terrain::Water | Terrain::IronBars)
    }

    fn is_plain_wall(&self, pos: Pos) -> bool {
        self[pos].terrain.is_wall() && self[pos].terrain != Terrain::DrawbridgeWall
    }

    #[doc(alias = "wallification")]
    pub(crate) fn tidy_walls(&mut self, area: Area) {
        self.tidy_walls_sparing(area, None);
    }

    /// Turns buried walls to rock and shapes the rest. Those in `spared` stand free in the rock.
    #[doc(alias = "wall_cleanup")]
    pub(crate) fn tidy_walls_sparing(&mut self, area: Area, spared: Option<Area>) {
        for pos in area.by_column().filter(|&pos| !spared.is_some_and(|part| part.contains(pos))) {
            if self.is_plain_wall(pos)
                && pos.around(1).all(|near| self[near].terrain.is_stone_or_wall())
            {
                self[pos].terrain = Terrain::Stone;
            }
        }
        self.shape_walls(area, spared);
    }

    #[doc(alias = "fix_wall_spines")]
    pub(crate) fn shape_walls(&mut self, area: Area, spared: Option<Area>) {
        use Terrain::*;
        #[rustfmt::skip]
        const BY_ARMS: [Terrain; 16] = [
            VerticalWall, HorizontalWall, HorizontalWall, HorizontalWall,
            VerticalWall, TopRightCorner, TopLeftCorner, TDownWall,
            VerticalWall, BottomRightCorner, BottomLeftCorner, TUpWall,
            VerticalWall, TLeftWall, TRightWall, CrossWall,
        ];
        for pos in area.by_column() {
            if !self.is_plain_wall(pos) {
                continue;
            }
            let rock_is_solid = !spared.is_some_and(|part| part.contains(pos));
            let solid =
                |near| self.continues_wall(near) || rock_is_solid && self.terrain(near) == Stone;
            // An arm that would have solid squares all along both sides is left off.
            let has_arm = |arm: Direction| {
                let across = Direction::new(arm.dy, arm.dx);
                let flanks = [pos + across, pos - across, pos + arm + across, pos + arm - across];
                self.continues_wall(pos + arm) && !flanks.into_iter().all(solid)
            };
            let arms = [Direction::NORTH, Direction::SOUTH, Direction::EAST, Direction::WEST];
            let shape = arms.into_iter().fold(0, |bits, arm| bits << 1 | usize::from(has_arm(arm)));
            if shape != 0 && self[pos].terrain != BY_ARMS[shape] {
                self[pos].terrain = BY_ARMS[shape];
            }
        }
    }

    /// The rectangle that holds the level and the wall or rock around it. It may reach one row off
    /// the map.
    #[doc(alias = "get_level_extends")]
    pub(crate) fn level_bounds(&self) -> Area {
        let whole = Area::new(0, 0, Pos::COLUMNS - 1, Pos::ROWS - 1);
        let solid = whole.by_column().filter(|&pos| self[pos].terrain != Terrain::Stone);
        let used = solid.fold(Area { low: whole.high, high: whole.low }, Area::including);
        let Area { low, high } = used;
        let margin = |side: Area| {
            let open = side.by_column().any(|pos| !self[pos].terrain.is_stone_or_wall());
            i32::from(open || !self.level.flags.is_maze)
        };
        Area::new(
            (low.x - margin(Area::new(low.x, low.y, low.x, high.y))).max(0),
            low.y - margin(Area::new(low.x, low.y, high.x, low.y)),
            (high.x + margin(Area::new(high.x, low.y, high.x, high.y))).min(whole.high.x),
            high.y + margin(Area::new(low.x, high.y, high.x, high.y)),
        )
    }

    /// Makes the rock outside the level undiggable.
    pub(super) fn bound_digging(&mut self) {
        if self.on_level(Landmark::Earth) {
            return;
        }
        let inside = self.level_bounds().grown(-1);
        for pos in Pos::by_row(Pos::NOWHERE, Area::MAP.high) {
            if self[pos].terrain.is_stone_or_wall() && !inside.contains(pos) {
                self[pos].add_wall_info(WallInfo::UNDIGGABLE);
            }
        }
    }
}

impl Game<'_> {
    /// Turns the rock that touches open floor into wall.
    #[doc(alias = "wallify_map")]
    pub(crate) fn wall_in(&mut self, area: Area) {
        self.span("wallify_map", |game| {
            let area = area.clipped_to(Area::MAP);
            let reach = Area { low: Area::MAP.low, high: area.high };
            for pos in area.by_row() {
                if game[pos].terrain != Terrain::Stone {
                    continue;
                }
                let is_open = |&near: &Pos| {
                    game[near].terrain.is_room() || game[near].terrain == Terrain::CrossWall
                };
                if let Some(open) =
                    Area::square(pos).grown(1).clipped_to(reach).by_row().find(is_open)
                {
                    game[pos].terrain = if open.y == pos.y {
                        Terrain::VerticalWall
                    } else {
                        Terrain::HorizontalWall
                    };
                }
            }
        });
    }
}
