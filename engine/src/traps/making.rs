//! Putting traps on the map and taking them off.

use crate::prelude::*;

/// A trap for a new level.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TrapPlan {
    /// `None` for one that suits the level.
    pub kind: Option<TrapKind>,
    pub seen: bool,
    /// A web comes with its spider.
    pub spider: bool,
    /// Near the surface it may have killed someone already.
    pub victim: bool,
}

impl TrapPlan {
    pub(crate) const ANY: Self = Self { kind: None, seen: false, spider: true, victim: true };

    pub(crate) const fn of(kind: TrapKind) -> Self {
        Self { kind: Some(kind), ..Self::ANY }
    }
}

impl From<TrapKind> for TrapPlan {
    fn from(kind: TrapKind) -> Self {
        Self::of(kind)
    }
}

#[derive(Clone, Copy)]
pub(crate) enum TrapSite {
    At(Pos),
    Room(RoomId),
    Maze,
}

impl State {
    /// The lowest level of a branch that can be fallen to so far.
    #[doc(alias = "dng_bottom")]
    pub(crate) fn lowest_open_level(&self, branch: Branch) -> i32 {
        let locate = self.landmark(Landmark::QuestLocate).number;
        match branch {
            Branch::Quest if self.dungeon.branches[branch].reached < locate => locate,
            Branch::Gehennom if !self.hero.milestones.invoked => self.levels_in(branch) - 1,
            _ => self.levels_in(branch),
        }
    }

    fn can_take_trap(&self, pos: Pos, kind: TrapKind) -> bool {
        let terrain = self[pos].terrain;
        let is_portal = kind == TrapKind::MagicPortal;
        !(!self.may_overwrite(terrain)
            || self.is_pool_or_lava(pos)
            || terrain.is_furniture() && !matches!(kind, TrapKind::Pit | TrapKind::Hole)
            || terrain == Terrain::DrawbridgeUp && is_portal
            || terrain.is_air() && !is_portal
            || kind == TrapKind::LevelTeleport && self.on_level(Landmark::Knox))
    }

    #[doc(alias = "isclearpath")]
    fn boulder_can_roll(&self, from: Pos, way: Direction, distance: i32) -> bool {
        (1..=distance).map(|step| from + way * step).all(|pos| {
            !self.terrain(pos).is_obstructed()
                && !self.closed_door(pos)
                && !self
                    .trap_kind_at(pos)
                    .is_some_and(|kind| kind.is_pit_or_hole() || kind.transports())
        })
    }
}

impl Game<'_> {
    /// Makes a trap, in place of any that is there, unless the square cannot take one.
    #[doc(alias = "maketrap")]
    pub(crate) fn make_trap(&mut self, pos: Pos, kind: TrapKind) -> Option<Trap> {
        let old = self.trap_kind_at(pos);
        if kind >= TrapKind::TrappedDoor
            || old.map_or(!self.can_take_trap(pos, kind), TrapKind::is_indestructible)
        {
            return None;
        }
        let mut trap = Trap::new(pos, kind);
        if old.is_some() {
            let still_held = match self.hero.trap_kind {
                Some(Trapped::BearTrap) => kind == TrapKind::BearTrap,
                Some(Trapped::Web) => kind == TrapKind::Web,
                Some(Trapped::Pit) => kind.is_pit(),
                Some(Trapped::Lava) => self.is_lava(pos),
                _ => true,
            };
            if self.hero_trapped() && self.hero_at(pos) && !still_held {
                self.release_from_trap(false);
            }
            self.update_trap(pos, |old| *old = trap);
        }
        match kind {
            TrapKind::SqueakyBoard => trap.note = self.choose_board_note(pos),
            TrapKind::Statue => self.make_living_statue(pos),
            TrapKind::RollingBoulder => self.set_up_boulder(&mut trap),
            TrapKind::Pit | TrapKind::SpikedPit => self.break_ground(pos, false),
            TrapKind::Hole | TrapKind::TrapDoor => {
                trap.destination = Some(self.roll_hole_destination());
                self.break_ground(pos, true);
            }
            _ => {}
        }
        if old.is_some() {
            self.update_trap(pos, |old| *old = trap);
            self.maybe_finish_sokoban();
        } else {
            self.level.traps.push_front(trap);
        }
        self.emit(Event::thing("trap", kind.number(), pos));
        Some(trap)
    }

    #[doc(alias = "choose_trapnote")]
    fn choose_board_note(&mut self, pos: Pos) -> u8 {
        let boards = self
            .level
            .traps
            .iter()
            .filter(|trap| trap.kind == TrapKind::SqueakyBoard && trap.pos != pos);
        let unused: Vec<u8> =
            (0..12).filter(|&note| boards.clone().all(|board| board.note != note)).collect();
        if unused.is_empty() { self.rn2(12) as u8 } else { self.pick(&unused) }
    }

    #[doc(alias = "mk_trap_statue")]
    fn make_living_statue(&mut self, pos: Pos) {
        let mut species = self.random_species_for_object(3, 6);
        for _ in 1..10 {
            if species.is_unicorn()
                && species.alignment.signum() == self.hero.alignment.value().signum()
            {
                species = self.random_species_for_object(3, 6);
            }
        }
        let statue = self.make_remains(Remains::statue(Some(species)), pos);
        if let Some(model) =
            self.make_monster(self[statue].species, None, Making::UNCOUNTED | Making::SILENT)
        {
            self.take_likeness(statue, model);
        }
    }

    /// Moves a monster's belongings into its statue, and does away with the monster.
    pub(crate) fn take_likeness(&mut self, statue: ObjectId, model: MonsterId) {
        for belonging in self[model].inventory.clone() {
            self[belonging].worn = WornMask::empty();
            self.extract(belonging);
            self.add_to_container(statue, belonging);
        }
        self.reweigh(statue);
        self.dismiss_monster(model);
    }

    #[doc(alias = "mkroll_launch", alias = "find_random_launch_coord")]
    fn set_up_boulder(&mut self, trap: &mut Trap) {
        let (pos, longest) = (trap.pos, self.rn1(5, 4));
        let mut ways = Direction::COMPASS;
        ways.rotate_left(self.rn2(8) as usize);
        let mut runs = (2..=longest).rev().flat_map(|distance| ways.map(|way| (way, distance)));
        let run = runs.find(|&(way, distance)| {
            !self.is_pool_or_lava(pos + way * distance)
                && [way, -way].iter().all(|&way| self.boulder_can_roll(pos, way, distance))
        });
        let reach = run.map_or(Direction::NONE, |(way, distance)| way * distance);
        if run.is_some() {
            let boulder = self.make_object_at(ObjectKind::Boulder, pos + reach, Roll::Random);
            self.stack_object(boulder);
        }
        (trap.launch, trap.far_launch) = (Some(pos + reach), Some(pos - reach));
        self.redraw(pos + reach);
    }

    #[doc(alias = "hole_destination")]
    fn roll_hole_destination(&mut self) -> LevelId {
        let mut level = self.here();
        while level.number < self.lowest_open_level(level.branch) {
            level.number += 1;
            if !self.one_in(4) {
                break;
            }
        }
        level
    }

    /// Clears away whatever terrain a new pit or hole has been dug in.
    fn break_ground(&mut self, pos: Pos, goes_through: bool) {
        let terrain = self[pos].terrain;
        let breaches_wall = terrain.is_door() || terrain.is_wall();
        if (goes_through || breaches_wall) && self.shop_at(pos).is_some() {
            let cost = if breaches_wall && !self.turn.monsters_moving { 200 } else { 0 };
            self.add_shop_damage(pos, cost);
        }
        if terrain == Terrain::DrawbridgeUp {
            let was_ice = self.is_ice(pos);
            self[pos].set_under_bridge(Terrain::Stone);
            if was_ice {
                self.end_ice_at(pos);
            }
        } else {
            let rubble = match terrain {
                Terrain::Stone | Terrain::SecretCorridor => Terrain::Corridor,
                _ if terrain.is_wall() || terrain == Terrain::SecretDoor => self.breached_wall(),
                _ if terrain.is_room() => Terrain::Floor,
                _ => terrain,
            };
            self.set_terrain(pos, rubble);
            self[pos].flags = 0;
        }
        self.unearth_objects(pos);
        self.update_light_block(pos);
    }

    /// What is left where a wall has been dug through.
    pub(crate) fn breached_wall(&self) -> Terrain {
        match self.level.flags {
            LevelFlags { is_maze: true, .. } => Terrain::Floor,
            LevelFlags { is_cavernous: true, .. } => Terrain::Corridor,
            _ => Terrain::Door,
        }
    }

    /// Does nothing if there is no trap.
    #[doc(alias = "deltrap")]
    pub(crate) fn delete_trap(&mut self, pos: Pos) {
        let Some(trap) = self.trap_at(pos) else { return };
        self.emit(Event::thing("dtrap", trap.kind.number(), pos));
        self.part_from_other_pits(pos);
        self.level.traps.retain(|trap| trap.pos != pos);
        if matches!(trap.kind, TrapKind::Pit | TrapKind::Hole) {
            self.maybe_finish_sokoban();
        }
    }

    #[doc(alias = "clear_conjoined_pits")]
    pub(crate) fn part_from_other_pits(&mut self, pos: Pos) {
        let Some(pit) = self.pit_at(pos) else { return };
        for (point, way) in Direction::COMPASS
            .into_iter()
            .enumerate()
            .filter(|(point, _)| pit.conjoined >> point & 1 != 0)
        {
            self.update_trap(pos + way, |other| other.conjoined &= !(1 << ((point + 4) % 8)));
        }
        self.update_trap(pos, |pit| pit.conjoined = 0);
    }

    /// Sokoban's rules are lifted once its last pit or hole is filled.
    fn maybe_finish_sokoban(&mut self) {
        let is_unfilled =
            |trap: &Trap| !trap.made_by_hero && matches!(trap.kind, TrapKind::Pit | TrapKind::Hole);
        if self.level.flags.sokoban_rules
            && !self.dungeon.making_level
            && !self.level.traps.iter().any(is_unfilled)
        {
            self.level.flags.sokoban_rules = false;
            let number = self.dungeon.branches[self.here().branch].entry - self.here().number + 1;
            self.chronicle(
                Deed::MINOR,
                &format!("completed {number}{} Sokoban level", ordinal_suffix(number)),
            );
        }
    }

    /// Draws among all the kinds of trap until `is_allowed` takes one.
    pub(crate) fn roll_trap_kind(
        &mut self,
        mut is_allowed: impl FnMut(&mut Self, TrapKind) -> bool,
    ) -> TrapKind {
        loop {
            let kind = TrapKind::ALL[self.rnd(TrapKind::COUNT as i32) as usize - 1];
            if is_allowed(self, kind) {
                return kind;
            }
        }
    }

    #[doc(alias = "traptype_rnd", alias = "traptype_roguelvl")]
    fn trap_kind_for_level(&mut self, with_spider: bool) -> TrapKind {
        use TrapKind::*;
        if self.on_level(Landmark::Rogue) {
            return self.pick(&[BearTrap, Arrow, Dart, TrapDoor, Pit, SleepingGas, Rust]);
        } else if self.in_hell() && self.one_in(5) {
            return Fire;
        }
        let difficulty = self.level_difficulty();
        self.roll_trap_kind(|game, kind| match kind {
            TrappedDoor | TrappedChest | MagicPortal | VibratingSquare => false,
            RollingBoulder | SleepingGas => difficulty >= 2,
            LevelTeleport => {
                difficulty >= 5 && !game.level.flags.no_teleport && !game.on_level(Landmark::Knox)
            }
            SpikedPit => difficulty >= 5,
            LandMine => difficulty >= 6,
            Web => difficulty >= 7 || !with_spider,
            Statue | Polymorph => difficulty >= 8,
            Fire => game.in_hell(),
            Teleport => !game.level.flags.no_teleport,
            Hole => game.one_in(7),
            _ => true,
        })
    }

    #[doc(alias = "mktrap")]
    pub(crate) fn lay_trap(&mut self, plan: TrapPlan, site: TrapSite) -> Option<Pos> {
        self.span("mktrap", |game| {
            if matches!(site, TrapSite::At(pos) if game.is_pool_or_lava(pos)) {
                return None;
            }
            let kind = plan.kind.unwrap_or_else(|| game.trap_kind_for_level(plan.spider));
            let kind = if kind.is_hole() && !game.can_fall_through() {
                TrapKind::FallingRock
            } else {
                kind
            };
            let pos = game.find_trap_site(site, kind)?;
            let trap = game.make_trap(pos, kind)?;
            game.finish_laying_trap(trap, plan);
            Some(pos)
        })
    }

    fn find_trap_site(&mut self, site: TrapSite, kind: TrapKind) -> Option<Pos> {
        for _ in 0..200 {
            let pos = match site {
                TrapSite::At(pos) => return Some(pos),
                TrapSite::Room(room) => self.random_clear_spot(room).ok()?,
                TrapSite::Maze => self.random_maze_spot(),
            };
            if !(self.is_built_on(pos) || kind.is_pit_or_hole() && self.boulder_at(pos)) {
                return Some(pos);
            }
        }
        None
    }

    fn finish_laying_trap(&mut self, trap: Trap, plan: TrapPlan) {
        use TrapKind::*;
        let Trap { pos, kind, .. } = trap;
        if kind == Web && plan.spider {
            self.make_monster(Some(Species::GiantSpider), Some(pos), Making::empty());
        }
        let way_back = self.dungeon.came_from.filter(|_| kind == MagicPortal);
        self.update_trap(pos, |trap| {
            trap.seen |= plan.seen;
            trap.destination = way_back.or(trap.destination);
        });
        let is_deadly = matches!(
            kind,
            Arrow | Dart | FallingRock | BearTrap | LandMine | SleepingGas | Fire | Magic
        ) || kind == RollingBoulder && trap.launch != Some(pos);
        if self.dungeon.making_level
            && plan.victim
            && self.level_difficulty() <= self.rnd(4)
            && is_deadly
        {
            if kind == LandMine {
                self.update_trap(pos, |mine| (mine.kind, mine.seen) = (Pit, true));
            }
            self.leave_trap_victim(pos, kind);
        }
    }

    #[doc(alias = "mktrap_victim")]
    fn leave_trap_victim(&mut self, pos: Pos, trap: TrapKind) {
        let missile = match trap {
            TrapKind::Arrow => Some(ObjectKind::Arrow),
            TrapKind::Dart => Some(ObjectKind::Dart),
            TrapKind::FallingRock => Some(ObjectKind::Rock),
            _ => None,
        };
        if let Some(kind) = missile {
            let missile = self.make_object(kind, Roll::Random);
            if kind == ObjectKind::Arrow {
                self[missile].trapped = false;
            }
            self.place_object(missile, pos);
        }
        loop {
            let class = self.pick(&[
                ObjectClass::Weapon,
                ObjectClass::Tool,
                ObjectClass::Food,
                ObjectClass::Gem,
            ]);
            let belonging = self.make_random_object(Some(class), Roll::Random);
            self.curse(belonging);
            if trap == TrapKind::LandMine && self.would_break(belonging) {
                self.deallocate(belonging);
            } else {
                self.place_object(belonging, pos);
            }
            if !self.one_in(5) {
                break;
            }
        }
        let victim = self.roll_trap_victim(pos, trap);
        let corpse = self.make_remains(Remains::corpse(Some(victim)), pos);
        self[corpse].age -= 51;
    }

    fn roll_trap_victim(&mut self, pos: Pos, trap: TrapKind) -> Species {
        match self.rn2(15) {
            // Elves of any experience resist sleep.
            0 if trap != TrapKind::SleepingGas
                || self.level_difficulty() <= 2 && !self.one_in(2) =>
            {
                Species::Elf
            }
            1..=2 => Species::Dwarf,
            3..=5 => Species::Orc,
            6..=9 => {
                if self.one_in(10) {
                    let kind = if self.one_in(4) {
                        ObjectKind::WaxCandle
                    } else {
                        ObjectKind::TallowCandle
                    };
                    let candle = self.make_object(kind, Roll::Random);
                    self.set_quantity(candle, 1);
                    self.curse(candle);
                    self.place_object(candle, pos);
                    if !self[pos].lit {
                        self.light_up(candle);
                    }
                }
                Species::Gnome
            }
            _ if self.one_in(25) => Species::Human,
            _ => self.pick(&Species::ALL[Species::Archeologist.index()..Species::Wizard.index()]),
        }
    }
}
