//! Turning a level upside down or left to right.

use crate::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct Flip {
    /// The part of the map that turns.
    bounds: Area,
    upend: bool,
    mirror: bool,
}

impl Flip {
    pub(crate) fn new(state: &State, upend: bool, mirror: bool) -> Self {
        Self { bounds: state.level_bounds().clipped_to(Area::MAP), upend, mirror }
    }

    /// Where a square goes, even one outside the part that turns.
    fn reflect(self, pos: Pos) -> Pos {
        let Area { low, high } = self.bounds;
        Pos::new(
            if self.mirror { low.x + high.x - pos.x } else { pos.x },
            if self.upend { low.y + high.y - pos.y } else { pos.y },
        )
    }

    fn pos(self, pos: Pos) -> Pos {
        if self.bounds.contains(pos) { self.reflect(pos) } else { pos }
    }

    fn apply(self, pos: &mut Pos) {
        *pos = self.pos(*pos);
    }

    pub(crate) fn area(self, area: Area) -> Area {
        Area::square(self.reflect(area.low)).including(self.reflect(area.high))
    }

    fn direction(self, way: Direction) -> Direction {
        self.reflect(Pos::NOWHERE + way) - self.reflect(Pos::NOWHERE)
    }

    /// Bits that stand for the points of the compass, with west at bit `west`.
    fn compass_bits(self, bits: u8, west: u32) -> u8 {
        let set = (0..8).filter(|point| bits.rotate_right(west) >> point & 1 != 0);
        let turned =
            set.filter_map(|point| self.direction(Direction::COMPASS[point]).compass_index());
        turned.fold(0u8, |bits, point| bits | 1 << point).rotate_left(west)
    }

    fn grid<T: Clone>(self, grid: &mut Grid<T>) {
        let old = grid.clone();
        for pos in self.bounds.by_row() {
            grid[pos] = old[self.reflect(pos)].clone();
        }
    }
}

impl Game<'_> {
    pub(crate) fn flip_level(&mut self, flip: Flip) {
        self.flip_terrain(flip);
        self.flip_fixtures(flip);
        let objects = self.level.objects.clone();
        for &object in objects.floor.iter().chain(objects.buried.iter()) {
            flip.apply(&mut self[object].pos);
        }
        flip.grid(&mut self.level.objects.piles);
        for monster in self.all_monsters() {
            self.flip_monster(monster, flip);
        }
        flip.grid(&mut self.level.monsters.grid);
        for timer in self.objects.timers.iter_mut() {
            if let TimerTarget::Square(pos) = &mut timer.target {
                *pos = flip.reflect(*pos);
            }
        }
        self.shape_walls(Area::MAP, None);
        self.reset_vision();
    }

    fn flip_terrain(&mut self, flip: Flip) {
        flip.grid(&mut self.level.cells);
        flip.grid(&mut self.level.memory);
        for pos in flip.bounds.by_row() {
            if self[pos].terrain.is_drawbridge() {
                // A bridge on the very axis of a flip is not turned by it.
                let to = flip.reflect(pos);
                let turned = Flip { upend: to.y != pos.y, mirror: to.x != pos.x, ..flip }
                    .direction(self[pos].drawbridge().toward_gate);
                self[pos].set_gate_side(turned);
            }
        }
        for room in self.all_rooms() {
            self[room].area = flip.area(self[room].area);
            self[room].doors.iter_mut().for_each(|door| flip.apply(door));
        }
    }

    fn flip_fixtures(&mut self, flip: Flip) {
        let level = &mut *self.level;
        level.stairs.iter_mut().for_each(|stairs| stairs.pos = flip.reflect(stairs.pos));
        level
            .engravings
            .iter_mut()
            .for_each(|engraving| engraving.pos = flip.reflect(engraving.pos));
        level.arrivals.exclusions.iter_mut().for_each(|zone| zone.area = flip.area(zone.area));
        level
            .clouds
            .iter_mut()
            .flat_map(|cloud| &mut cloud.squares)
            .for_each(|pos| *pos = flip.reflect(*pos));
        for trap in level.traps.iter_mut().filter(|trap| flip.bounds.contains(trap.pos)) {
            flip.apply(&mut trap.pos);
            trap.conjoined = flip.compass_bits(trap.conjoined, 0);
            if trap.kind == TrapKind::RollingBoulder {
                trap.launch
                    .iter_mut()
                    .chain(&mut trap.far_launch)
                    .for_each(|end| *end = flip.reflect(*end));
            }
        }
    }

    fn flip_monster(&mut self, monster: MonsterId, flip: Flip) {
        if !flip.bounds.contains(self[monster].pos) {
            return;
        }
        let it = &mut self[monster];
        flip.apply(&mut it.pos);
        flip.apply(&mut it.goal);
        if let Some(tail) = &mut it.worm {
            tail.segments.iter_mut().for_each(|pos| *pos = flip.reflect(*pos));
        }
        self.flip_office(monster, flip);
    }

    fn flip_office(&mut self, monster: MonsterId, flip: Flip) {
        let here = self.here();
        let it = &mut self[monster];
        if let Some(temple) = it.temple.as_mut().filter(|temple| temple.level == here) {
            flip.apply(&mut temple.altar);
        }
        if let Some(shop) = it.shop.as_mut().filter(|shop| shop.level == here) {
            flip.apply(&mut shop.post);
            flip.apply(&mut shop.door);
        }
        if let Some(patrol) = it.patrol.as_mut().filter(|patrol| patrol.level == here) {
            flip.apply(&mut patrol.exit);
            flip.apply(&mut patrol.last_pos);
            patrol.corridor.iter_mut().for_each(|square| flip.apply(&mut square.pos));
        }
    }

    /// Flips the level with the hero on it, and the hero's memory of it.
    #[doc(alias = "flip_visuals")]
    pub(crate) fn flip_level_in_play(&mut self, upend: bool, mirror: bool) {
        let flip = Flip::new(self, upend, mirror);
        for monster in self.monsters.migrating.clone() {
            self.flip_office(monster, flip);
        }
        flip.apply(&mut self.hero.pos);
        self.hero.previous_pos = self.hero.pos;
        self.command.last_destination = self.command.last_destination.map(|pos| flip.pos(pos));
        flip.apply(&mut self.dungeon.digging.pos);
        self.flip_level(flip);
        self.set_wall_state();
        for pos in flip.bounds.by_row() {
            let seen = self.level.memory[pos];
            self.level.memory[pos].seen_from = flip.compass_bits(seen.seen_from, 7);
            let is_wall = self[pos].terrain.is_wall() || self[pos].terrain == Terrain::SecretDoor;
            if seen.seen_from != 0 && is_wall && seen.glyph.is_scenery() {
                self.level.memory[pos].glyph = self.terrain_glyph(pos);
            }
        }
    }
}
