//! Ground that reshapes itself around the hero: caves in the Plane of Earth, and the invocation.

use crate::prelude::*;

/// The squares at a distance from a centre, in the order in which they change.
/// From the ring `flat_from` outward, the shape is a square wider than it is high.
fn spreading_ring(centre: Pos, distance: i32, flat_from: i32) -> Vec<Pos> {
    let height = if distance >= flat_from { distance - 1 } else { distance };
    let rows = (1 - distance..distance)
        .filter(|_| distance != flat_from)
        .flat_map(|dx| [(dx, -height), (dx, height)]);
    let sides = (-height..=height).flat_map(|dy| [(-distance, dy), (distance, dy)]);
    rows.chain(sides).map(|(dx, dy)| centre.offset(dx, dy)).filter(|pos| pos.on_map()).collect()
}

impl Game<'_> {
    /// Lets a pick open a cave or bring one down, and tells whether it did.
    #[doc(alias = "mkcavearea")]
    pub(super) fn earth_shifts(&mut self, pick: ObjectId) -> bool {
        let (blessed, cursed, centre) = (self[pick].blessed, self[pick].cursed, self.hero.pos);
        let opens = blessed && self.one_in(3);
        if !(opens || cursed && self.one_in(4) || !blessed && self.one_in(6)) {
            return false;
        }
        let was_lit = Pos::by_column(centre.offset(-2, -1), centre.offset(2, 1))
            .any(|pos| pos.on_map() && self.level.memory[pos].was_lit);
        let in_tunnel = self[centre].terrain == Terrain::Corridor;
        self.say(match (opens, in_tunnel) {
            (false, _) => "Crash!  The ceiling collapses around you!",
            (_, true) => "A mysterious force creates a cave around you!",
            _ => "A mysterious force extends the cave around you!",
        });
        self.flush_messages();
        for distance in 1..=2 {
            for pos in spreading_ring(centre, distance, 2) {
                self.shift_earth_at(pos, opens, was_lit);
            }
            self.flush_screen();
        }
        if opens && in_tunnel {
            self[centre].terrain = Terrain::Floor;
            self.level.memory[centre].was_lit |= was_lit;
            self.redraw(centre);
        }
        self.sight.vision_stale = true;
        true
    }

    #[doc(alias = "mkcavepos")]
    fn shift_earth_at(&mut self, pos: Pos, opens: bool, was_lit: bool) {
        let terrain = self[pos].terrain;
        if if opens {
            terrain == Terrain::Floor
        } else {
            terrain.is_obstructed() || self.trap_at(pos).is_some()
        } {
            return;
        }
        if !opens
            && let Some(monster) = self.monster_at(pos)
            && !self[monster].species.passes_walls()
        {
            self.relocate(monster, Announce::Never);
        }
        self.unblock_light(pos);
        self.lay_bare(pos, if opens { Terrain::Floor } else { Terrain::Stone });
        (self[pos].lit, self[pos].horizontal) = (opens, false);
        self.level.memory[pos].seen_from = 0;
        if was_lit {
            self.level.memory[pos].was_lit = opens;
        }
        self.bring_into_view(pos, true);
        self.feel_or_redraw(pos);
    }

    /// Opens the stairs to the sanctum, within a ring of fire and a moat.
    #[doc(alias = "mkinvokearea")]
    pub(crate) fn open_invocation_area(&mut self) {
        let Some(centre) = self.dungeon.vibrating_square else { return };
        let rings: Vec<_> =
            (1..7).map(|distance| (distance, spreading_ring(centre, distance, 3))).collect();
        self.say("The floor shakes violently under you!");
        if rings.iter().flat_map(|(_, ring)| ring).any(|&pos| {
            self[pos].terrain.is_stone_or_wall() || self[pos].terrain == Terrain::IronBars
        }) {
            self.say("The walls around you begin to bend and crumble!");
        }
        self.flush_messages();
        if self.trapped_in(Trapped::BuriedBall) {
            self.unearth_ball_as_punishment();
        }
        self.release_from_trap(false);
        self.shape_invocation_square(centre, 0);
        for (distance, ring) in rings {
            for pos in ring {
                self.shape_invocation_square(pos, distance);
            }
            self.flush_screen();
        }
        self.say("You are standing at the top of a stairwell leading down!");
        self.make_stairs(self.hero.pos, Vertical::Down);
        self.redraw(self.hero.pos);
        self.sight.vision_stale = true;
    }

    #[doc(alias = "mkinvpos")]
    fn shape_invocation_square(&mut self, pos: Pos, distance: i32) {
        if !(2..=78).contains(&pos.x) || !(2..=20).contains(&pos.y) {
            return;
        }
        if self.trap_at(pos).is_some() {
            self.delete_trap(pos);
        }
        if !matches!(distance, 1 | 4 | 5)
            && let Some(boulder) = self.kind_at(ObjectKind::Boulder, pos)
        {
            self.fracture_rock(boulder);
        }
        while let Some(boulder) = self.kind_at(ObjectKind::Boulder, pos) {
            self.extract(boulder);
            self.free_object(boulder);
        }
        (self.level.memory[pos].seen_from, self.level.memory[pos].was_lit) = (0, true);
        (self[pos].flags, self[pos].horizontal) = (0, false);
        self[pos].lit |= distance < 6;
        self.bring_into_view(pos, distance < 6);
        match distance {
            1 if self.is_pool(pos) => {}
            1 => {
                self[pos].terrain = Terrain::Floor;
                self.make_trap(pos, TrapKind::Fire);
                self.update_trap(pos, |trap| trap.seen = true);
            }
            4 | 5 => self[pos].terrain = Terrain::Moat,
            _ => self[pos].terrain = Terrain::Floor,
        }
        if let Some(monster) = self.monster_at(pos) {
            if self[monster].disguise.is_some() {
                self.reveal_mimic(monster);
            }
            if self.trap_at(pos).is_some() {
                self.monster_meets_trap(monster);
            } else {
                self.monster_meets_liquid(monster);
            }
        }
        if !self.blocks_light(pos) {
            self.unblock_light(pos);
        }
        self.redraw(pos);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rings_of_the_invocation_cover_their_area_once() {
        let centre = Pos::new(40, 10);
        let mut squares: Vec<Pos> = (1..7)
            .flat_map(|distance| spreading_ring(centre, distance, 3))
            .chain([centre])
            .collect();
        squares.sort_by_key(|pos| (pos.x, pos.y));
        assert_eq!(
            squares,
            Pos::by_column(centre.offset(-6, -5), centre.offset(6, 5)).collect::<Vec<_>>()
        );
    }
}
