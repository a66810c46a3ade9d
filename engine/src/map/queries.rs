//! Questions about the terrain of the current level.

use crate::prelude::*;

impl State {
    /// Squares off the map are solid rock.
    pub(crate) fn terrain(&self, pos: Pos) -> Terrain {
        if pos.on_map() { self[pos].terrain } else { Terrain::Stone }
    }

    fn surface_terrain(&self, pos: Pos) -> Terrain {
        if pos.on_map() { self[pos].surface() } else { Terrain::Stone }
    }

    pub(crate) fn is_pool(&self, pos: Pos) -> bool {
        match self.terrain(pos) {
            Terrain::Pool | Terrain::Moat | Terrain::Water => true,
            Terrain::DrawbridgeUp => self.is_moat(pos),
            _ => false,
        }
    }

    /// The water of Juiblex's level is swamp, not moat.
    pub(crate) fn is_moat(&self, pos: Pos) -> bool {
        self.surface_terrain(pos) == Terrain::Moat && !self.on_level(Landmark::Juiblex)
    }

    pub(crate) fn is_lava(&self, pos: Pos) -> bool {
        self.surface_terrain(pos).is_lava()
    }

    pub(crate) fn is_pool_or_lava(&self, pos: Pos) -> bool {
        self.is_pool(pos) || self.is_lava(pos)
    }

    pub(crate) fn is_ice(&self, pos: Pos) -> bool {
        self.surface_terrain(pos) == Terrain::Ice
    }

    #[doc(alias = "is_waterwall")]
    pub(crate) fn is_water_wall(&self, pos: Pos) -> bool {
        self.terrain(pos) == Terrain::Water
    }

    #[doc(alias = "IS_TREE")]
    pub(crate) fn is_tree(&self, pos: Pos) -> bool {
        let terrain = self.terrain(pos);
        terrain == Terrain::Tree || terrain == Terrain::Stone && self.level.flags.arboreal
    }

    pub(crate) fn closed_door(&self, pos: Pos) -> bool {
        self[pos].is_closed_door()
    }

    pub(crate) fn accessible(&self, pos: Pos) -> bool {
        self[pos].surface().is_accessible() && !self.closed_door(pos)
    }

    pub(crate) fn may_dig(&self, pos: Pos) -> bool {
        !((self[pos].terrain.is_stone_or_wall() || self.is_tree(pos)) && self[pos].is_undiggable())
    }

    #[doc(alias = "may_passwall")]
    pub(crate) fn may_pass_wall(&self, pos: Pos) -> bool {
        !(self[pos].terrain.is_stone_or_wall() && self[pos].wall().contains(WallInfo::UNPHASEABLE))
    }

    /// The span of the drawbridge whose portcullis or gateway this square is.
    #[doc(alias = "is_drawbridge_wall")]
    pub(crate) fn drawbridge_of_gate(&self, gate: Pos) -> Option<Pos> {
        if !matches!(self.terrain(gate), Terrain::Door | Terrain::DrawbridgeWall) {
            return None;
        }
        let sides = [Direction::EAST, Direction::WEST, Direction::NORTH, Direction::SOUTH];
        sides.into_iter().map(|side| gate + side).find(|&span| {
            self.terrain(span).is_drawbridge() && span + self[span].drawbridge().toward_gate == gate
        })
    }

    /// The span of the drawbridge that this square is either part of.
    pub(crate) fn find_drawbridge(&self, pos: Pos) -> Option<Pos> {
        if self[pos].terrain.is_drawbridge() { Some(pos) } else { self.drawbridge_of_gate(pos) }
    }

    #[doc(alias = "is_exclusion_zone")]
    pub(crate) fn is_excluded(&self, kind: ExclusionKind, pos: Pos) -> bool {
        let zones = &self.level.arrivals.exclusions;
        zones.iter().any(|zone| zone.kind == kind && zone.area.contains(pos))
    }

    pub(crate) fn ceiling(&self, pos: Pos) -> &'static str {
        let terrain = self[pos].terrain;
        if self.room_of_kind_at(pos, RoomKind::Vault).is_some() {
            "vault's ceiling"
        } else if self.room_of_kind_at(pos, RoomKind::Temple).is_some() {
            "temple's ceiling"
        } else if self.shop_at(pos).is_some() {
            "shop's ceiling"
        } else if self.on_level(Landmark::Water) {
            "water above"
        } else if terrain.is_air() {
            "sky"
        } else if self.on_level(Landmark::Fire) {
            "flames above"
        } else if self.in_quest() {
            "expanse above"
        } else if self.underwater() {
            "water's surface"
        } else if terrain.is_room() && !self.on_level(Landmark::Earth)
            || terrain.is_wall()
            || terrain.is_any_door()
        {
            "ceiling"
        } else {
            "rock cavern"
        }
    }
}
