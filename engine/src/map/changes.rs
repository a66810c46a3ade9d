//! Changing the terrain of a square, and naming it.

use crate::prelude::*;

impl State {
    #[doc(alias = "count_level_features")]
    pub(crate) fn count_fountains_and_sinks(&mut self) {
        let count = |terrain| Pos::all().filter(|&pos| self[pos].terrain == terrain).count() as i32;
        (self.level.flags.fountains, self.level.flags.sinks) =
            (count(Terrain::Fountain), count(Terrain::Sink));
    }

    /// Sets a square's terrain and clears its flags, and does nothing else.
    pub(crate) fn replace_terrain(&mut self, pos: Pos, terrain: Terrain) {
        (self[pos].terrain, self[pos].flags) = (terrain, 0);
    }
}

impl State {
    #[doc(alias = "CAN_OVERWRITE_TERRAIN")]
    pub(crate) fn may_overwrite(&self, terrain: Terrain) -> bool {
        self.options.debug_overwrite_stairs || !terrain.is_stairs_or_ladder()
    }
}

impl Game<'_> {
    /// Changes a square, with the effects on ice and on the counts of furniture. Stairs cannot be
    /// changed.
    #[doc(alias = "set_levltyp")]
    pub(crate) fn set_terrain(&mut self, pos: Pos, terrain: Terrain) -> bool {
        if !pos.on_map() || !self.may_overwrite(self[pos].terrain) {
            return false;
        }
        let (old, was_ice) = (self[pos].terrain, self.is_ice(pos));
        // This is how a design asks for a secret door that looks like a tree.
        if old == Terrain::SecretDoor && terrain == Terrain::Air {
            self[pos].can_dig = true;
            return true;
        }
        self[pos].terrain = terrain;
        self[pos].lit |= terrain.is_lava();
        if was_ice && terrain != Terrain::Ice {
            self.end_ice_at(pos);
        }
        if [Terrain::Fountain, Terrain::Sink]
            .iter()
            .any(|&counted| (old == counted) != (terrain == counted))
        {
            self.count_fountains_and_sinks();
        }
        true
    }

    pub(crate) fn end_ice_at(&mut self, pos: Pos) {
        self.update_chill_at(pos, true);
        self.stop_timer(TimerKind::IceMelts, pos);
    }

    /// What is underfoot on a square.
    pub(crate) fn surface(&mut self, pos: Pos) -> &'static str {
        let terrain = self[pos].surface();
        let on_water_level = self.on_level(Landmark::Water);
        let engulfer =
            self.engulfer().filter(|_| self.hero_at(pos)).map(|monster| self[monster].species);
        match terrain {
            _ if engulfer.is_some_and(|it| it.is_animal() && it.digests()) => "maw",
            _ if engulfer.is_some_and(|it| it.is_animal()) => "husk",
            Terrain::Air | Terrain::Cloud if on_water_level => "air bubble",
            Terrain::Air => "air",
            Terrain::Cloud => "cloud",
            _ if self.is_pool(pos) && self.underwater() && !on_water_level => "bottom",
            _ if self.is_pool(pos) => self.perceived_liquid("water"),
            Terrain::Ice => "ice",
            Terrain::Lava | Terrain::LavaWall => self.perceived_liquid("lava"),
            Terrain::DrawbridgeDown => "bridge",
            Terrain::Altar => "altar",
            Terrain::Grave => "headstone",
            Terrain::Fountain => "fountain",
            _ if self.on_stairs(pos) => "stairs",
            _ if terrain.is_wall() || terrain == Terrain::SecretDoor => "wall",
            Terrain::Door => "doorway",
            _ if terrain.is_room() && !self.on_level(Landmark::Earth) => "floor",
            _ => "ground",
        }
    }

    /// What is under the hero's feet.
    #[doc(alias = "surface")]
    pub(crate) fn surface_here(&mut self) -> &'static str {
        self.surface(self.hero.pos)
    }
}
