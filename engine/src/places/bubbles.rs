//! The drifting bubbles of the Plane of Water, and the clouds of the Plane of Air.

use crate::prelude::*;

/// Where bubbles drift.
const TANK: Area = Area::new(4, 2, 77, 19);

/// Width, height, and whether the corners are cut off.
const SHAPES: [(i32, i32, bool); 7] = [
    (2, 1, false),
    (3, 2, false),
    (4, 3, true),
    (5, 3, true),
    (6, 4, true),
    (7, 4, true),
    (8, 4, true),
];

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Bubble {
    area: Area,
    rounded: bool,
    drift: Direction,
    holds_hero: bool,
}

/// Something that a bubble carries along.
enum Cargo {
    Objects(Vec<ObjectId>),
    Monster(MonsterId),
    Hero,
    /// A trap, by its place in the level's list.
    Trap(usize),
}

impl Bubble {
    fn squares(self) -> impl Iterator<Item = Pos> {
        let Area { low, high } = self.area;
        let is_corner =
            move |pos: &Pos| [low.x, high.x].contains(&pos.x) && [low.y, high.y].contains(&pos.y);
        self.area.by_column().filter(move |pos| !(self.rounded && is_corner(pos)))
    }
}

impl Game<'_> {
    /// What a level does by itself on the hero's arrival and on every turn after.
    pub(crate) fn stir_level(&mut self) {
        if self.on_floorless_level() {
            self.move_bubbles();
        } else if self.level.flags.fumaroles {
            self.fumaroles();
        }
    }

    #[doc(alias = "setup_waterlevel")]
    pub(crate) fn set_up_bubbles(&mut self) {
        let is_water = self.on_level(Landmark::Water);
        let (medium, symbol) = if is_water {
            (Terrain::Water, MapSymbol::Water)
        } else {
            (Terrain::Air, MapSymbol::Air)
        };
        for pos in Pos::all() {
            self.set_remembered(pos, symbol);
            if self[pos].terrain == Terrain::Stone {
                self[pos].terrain = medium;
            }
        }
        let (across, down) = if is_water {
            (self.rn1(10, 10), self.rn1(4, 4))
        } else {
            (self.rn1(4, 6), self.rn1(3, 3))
        };
        for x in (TANK.low.x..=TANK.high.x).step_by(across as usize) {
            for y in (TANK.low.y..=TANK.high.y).step_by(down as usize) {
                let shape = self.pick(&SHAPES);
                if x < TANK.high.x && y < TANK.high.y {
                    self.make_bubble(Pos::new(x, y), shape);
                }
            }
        }
    }

    fn random_drift(&mut self) -> Direction {
        Direction::new(1 - self.rn2(3), 1 - self.rn2(3))
    }

    #[doc(alias = "mk_bubble")]
    fn make_bubble(&mut self, corner: Pos, (width, height, rounded): (i32, i32, bool)) {
        let high = Pos::new(
            (corner.x + width - 1).min(TANK.high.x),
            (corner.y + height - 1).min(TANK.high.y),
        );
        let bubble = Bubble {
            area: Area { low: high.offset(1 - width, 1 - height), high },
            rounded,
            drift: self.random_drift(),
            holds_hero: false,
        };
        self.level.bubbles.push(bubble);
        self.move_bubble(self.level.bubbles.len() - 1, Direction::NONE, Vec::new());
    }

    #[doc(alias = "restore_waterlevel")]
    pub(crate) fn restore_bubbles(&mut self) {
        for index in 0..self.level.bubbles.len() {
            self.move_bubble(index, Direction::NONE, Vec::new());
        }
    }

    /// The order reverses each time, so that no bubble always has first claim on what two share.
    fn bubble_order(&self) -> Vec<usize> {
        let order = 0..self.level.bubbles.len();
        if self.dungeon.bubbles_forward { order.collect() } else { order.rev().collect() }
    }

    #[doc(alias = "movebubbles")]
    pub(crate) fn move_bubbles(&mut self) {
        self.shut_vision();
        let carries_fetters = self.on_level(Landmark::Water) && self.punished();
        if carries_fetters {
            self.lift_fetters_regardless();
        }
        let mut cargoes: Vec<Vec<(Pos, Cargo)>> =
            self.level.bubbles.iter().map(|_| Vec::new()).collect();
        if self.on_level(Landmark::Water) {
            self.level.bubbles.iter_mut().for_each(|bubble| bubble.holds_hero = false);
            self.bubble_order()
                .into_iter()
                .for_each(|index| cargoes[index] = self.empty_bubble(index));
        } else {
            self.clear_sky();
        }
        self.dungeon.bubbles_forward ^= true;
        for index in self.bubble_order() {
            let drift = self.level.bubbles[index].drift;
            let mut jostle = |drift: i32| {
                let roll = self.rn2(3);
                drift + 1 - if drift == 0 { roll } else { roll.min(1) }
            };
            let step = Direction::new(jostle(drift.dx), jostle(drift.dy)).signum();
            let bounced = self.move_bubble(index, step, std::mem::take(&mut cargoes[index]));
            if !bounced && self.one_in(if drift == Direction::NONE { 5 } else { 20 }) {
                self.level.bubbles[index].drift = self.random_drift();
            }
        }
        if carries_fetters {
            self.place_ball_and_chain();
        }
        self.sight.vision_stale = true;
    }

    fn reset_square(&mut self, pos: Pos, cell: Cell, symbol: MapSymbol) {
        self[pos] = cell;
        self.level.memory[pos] = Default::default();
        self.set_remembered(pos, symbol);
    }

    fn clear_sky(&mut self) {
        for pos in Pos::all() {
            self.reset_square(
                pos,
                Cell { terrain: Terrain::Air, lit: true, ..Cell::default() },
                MapSymbol::Cloud,
            );
            self.update_light_block(pos);
            let at_side = !(TANK.low.x..=TANK.high.x).contains(&pos.x);
            if !TANK.contains(pos) && self.one_in(if at_side { 3 } else { 5 }) {
                self[pos].terrain = Terrain::Cloud;
                self.block_light(pos);
            }
        }
    }

    /// Lifts everything out of a bubble and lets the water in.
    fn empty_bubble(&mut self, index: usize) -> Vec<(Pos, Cargo)> {
        let mut cargo = Vec::new();
        for pos in self.level.bubbles[index].squares() {
            let pile = self.objects_at(pos);
            pile.iter().for_each(|&object| self.remove_object(object));
            cargo.push((pos, Cargo::Objects(pile)));
            if let Some(monster) = self.monster_at(pos) {
                if self[monster].worm.is_some() {
                    self.lift_worm(monster)
                } else {
                    self.remove_monster(pos)
                }
                self.redraw(pos);
                self[monster].pos = Pos::NOWHERE;
                self[monster].absence |= Absence::IN_BUBBLE;
                cargo.push((pos, Cargo::Monster(monster)));
            }
            if !self.hero.swallowed && self.hero_at(pos) {
                self.level
                    .bubbles
                    .iter_mut()
                    .enumerate()
                    .for_each(|(other, bubble)| bubble.holds_hero = other == index);
                cargo.push((pos, Cargo::Hero));
            }
            cargo.extend(
                self.level
                    .traps
                    .iter()
                    .position(|trap| trap.pos == pos)
                    .map(|place| (pos, Cargo::Trap(place))),
            );
            self.reset_square(
                pos,
                Cell { terrain: Terrain::Water, ..Cell::default() },
                MapSymbol::Water,
            );
            self.block_light(pos);
        }
        cargo
    }

    /// Says whether it bounced off the edge.
    #[doc(alias = "mv_bubble")]
    fn move_bubble(&mut self, index: usize, mut step: Direction, cargo: Vec<(Pos, Cargo)>) -> bool {
        let mut bubble = self.level.bubbles[index];
        let (mut at_side, mut at_end) = (false, false);
        // Clouds move only now and then.
        if self.on_level(Landmark::Water) || self.one_in(6) {
            let Area { low, high } = bubble.area;
            at_side = low.x == TANK.low.x || high.x == TANK.high.x;
            at_end = low.y == TANK.low.y || high.y == TANK.high.y;
            let stays_in = |step| TANK.encloses(bubble.area.shifted(step));
            step.dx *= if stays_in(Direction::new(step.dx, 0)) { 1 } else { -1 };
            step.dy *= if stays_in(Direction::new(0, step.dy)) { 1 } else { -1 };
            bubble.area = bubble.area.shifted(step);
        }
        for pos in bubble.squares() {
            self[pos].lit = true;
            if self.on_level(Landmark::Water) {
                self[pos].terrain = Terrain::Air;
                self.unblock_light(pos);
            } else {
                self[pos].terrain = Terrain::Cloud;
                self.block_light(pos);
            }
        }
        cargo.into_iter().rev().for_each(|(pos, cargo)| self.set_down_cargo(cargo, pos + step));
        bubble.drift.dx *= if at_side { -1 } else { 1 };
        bubble.drift.dy *= if at_end { -1 } else { 1 };
        self.level.bubbles[index] = bubble;
        at_side || at_end
    }

    fn set_down_cargo(&mut self, cargo: Cargo, pos: Pos) {
        match cargo {
            Cargo::Objects(pile) => {
                for object in pile.into_iter().rev() {
                    self.place_object(object, pos);
                    self.stack_object(object);
                }
            }
            Cargo::Monster(monster) => {
                if !self.move_near(monster, pos, true, Announce::Never) {
                    self.clear_elemental_clog(monster);
                }
            }
            Cargo::Hero => {
                let (from, displaced) = (self.hero.pos, self.monster_at(pos));
                self.put_hero_at(pos);
                self.redraw(from);
                if let Some(monster) = displaced {
                    self.bring_next_to_hero(monster, Announce::Never);
                }
            }
            Cargo::Trap(place) => self.level.traps[place].pos = pos,
        }
    }

    /// A bubble tends to follow the hero who walks in it.
    #[doc(alias = "maybe_adjust_hero_bubble")]
    pub(crate) fn steer_hero_bubble(&mut self) {
        let way = self.hero.direction;
        if let Some(index) = self.level.bubbles.iter().position(|bubble| bubble.holds_hero)
            && way != Direction::NONE
            && self.one_in(2)
        {
            self.level.bubbles[index].drift = way;
        }
    }

    /// Turbulence may turn a swimmer's step aside.
    pub(crate) fn water_friction(&mut self) {
        if self.can_swim() && !self.one_in(4) {
            return;
        }
        let Direction { dx, dy } = self.hero.direction;
        let aside = if dx != 0 && self.one_in(if dy == 0 { 3 } else { 6 }) {
            Direction::SOUTH
        } else if dy != 0 && self.one_in(if dx == 0 { 3 } else { 5 }) {
            Direction::EAST
        } else {
            return;
        };
        self.hero.direction = loop {
            let step = aside * (self.rn2(3) - 1);
            if step == Direction::NONE || self.is_pool(self.hero.pos + step) {
                break step;
            }
        };
        self.say("Water turbulence affects your movements.");
    }
}
