//! The few things that particular levels need beyond their designs.

use super::Builder;
use crate::prelude::*;

impl Builder<'_, '_> {
    pub(super) fn add_final_touches(&mut self) {
        let landmark = self.landmark_at(self.here());
        match landmark {
            Some(Landmark::Medusa) => self.add_medusas_victims(),
            Some(Landmark::Castle) => self.level.flags.graveyard = true,
            Some(Landmark::Baalzebub) => self.shape_beetle(),
            _ if self.in_quest() && self.role() == Role::Priest => {
                self.level.flags.graveyard = true
            }
            _ if self.rules.contains(super::terrain::Rule::RANSACKED) && self.in_mines() => {
                self.scatter_raiders()
            }
            _ => {}
        }
        self.level.flags.has_town |= landmark == Some(Landmark::Minetown);
    }
}

impl Game<'_> {
    fn add_medusas_victims(&mut self) {
        let lair = self[RoomId::outer(0)].area;
        for _ in 0..self.rnd(4) {
            let pos = self.random_in(lair);
            if self.suits_object(pos) {
                let statue = self.make_adventurer_remains(ObjectKind::Statue, pos);
                self.make_petrifiable(statue);
            }
        }
        let of_adventurer = !self.one_in(2);
        let pos = self.random_in(lair);
        let statue = if of_adventurer {
            self.make_adventurer_remains(ObjectKind::Statue, pos)
        } else {
            self.make_remains(Remains::statue(None), pos)
        };
        self.make_petrifiable(statue);
    }

    fn make_petrifiable(&mut self, statue: ObjectId) {
        for _ in 1..100 {
            let is_immune = |species: Species| {
                species.resists.contains(Resistances::STONE) || self.becomes_stone_golem(species)
            };
            if self[statue].species.is_some_and(is_immune) {
                let species = self.random_species_for_object(0, 0);
                self.set_species(statue, Some(species));
            }
        }
    }

    /// Baalzebub's lair is drawn as a beetle. Its legs are walls that stand in solid rock, two pools
    /// mark joints that need reshaping, and its eyes of iron bars can be dug to.
    #[doc(alias = "baalz_fixup")]
    fn shape_beetle(&mut self) {
        let inner_span = |line: Area| {
            let mut hard = line.by_row().filter(|&pos| self[pos].is_undiggable());
            Some(Area { low: hard.next()?, high: hard.last()? })
        };
        let Some(across) = inner_span(Area::new(1, Pos::ROWS / 2, Pos::COLUMNS - 1, Pos::ROWS / 2))
        else {
            return;
        };
        let Some(down) =
            inner_span(Area::new(across.low.x + 1, 0, across.low.x + 1, Pos::ROWS - 1))
        else {
            return;
        };
        let body = Area::new(across.low.x, down.low.y, across.high.x, down.high.y).grown(-1);
        let mut joints = Vec::new();
        for pos in body.by_column() {
            if self[pos].terrain == Terrain::Pool {
                self[pos].terrain = Terrain::HorizontalWall;
                joints.push(pos);
            } else if self[pos].terrain == Terrain::IronBars
                && let Some(way) = [Direction::WEST, Direction::EAST]
                    .into_iter()
                    .find(|&way| self[pos + way].is_undiggable())
            {
                for soft in [pos + way, pos + way * 2].into_iter().filter(|pos| pos.on_map()) {
                    self[soft].flags &= !WallInfo::UNDIGGABLE.bits();
                }
            }
        }
        self.tidy_walls_sparing(body.grown(2).clipped_to(Area::MAP), Some(body));
        let reshapings = [
            (
                Direction::SOUTH,
                Terrain::TUpWall,
                Terrain::BottomRightCorner,
                Terrain::BottomLeftCorner,
            ),
            (Direction::NORTH, Terrain::TDownWall, Terrain::TopRightCorner, Terrain::TopLeftCorner),
        ];
        for (joint, (inward, junction, from_left, from_right)) in joints.into_iter().zip(reshapings)
        {
            let terrain = self[joint].terrain;
            if matches!(terrain, Terrain::TLeftWall | Terrain::TRightWall)
                && self[joint + inward].terrain == junction
            {
                self[joint].terrain =
                    if terrain == Terrain::TLeftWall { from_left } else { from_right };
                self[joint + inward].terrain = Terrain::HorizontalWall;
                if let Some(monster) = self.monster_at(joint) {
                    self.relocate(monster, Announce::Never);
                }
            }
        }
    }

    /// The orcs who sacked the town have carried its goods off into the mines.
    #[doc(alias = "stolen_booty")]
    fn scatter_raiders(&mut self) {
        let gang = self.random_orc_name();
        self.scatter_booty(&gang);
        let gang = capitalize(gang);
        if let Some(captain) = self.make_monster(Some(Species::OrcCaptain), None, Making::NAMELESS)
        {
            self[captain].christen(&gang);
            self.set_attitude(captain, false);
            self.give_plunder(captain);
            let bottom = self.levels_in(Branch::Mines);
            let level = Branch::Mines.level(bottom - i32::from(self.one_in(40)));
            self.send_raider(captain, level, true);
        }
        for orc in self.living_monsters().collect::<Vec<_>>() {
            let species = self[orc].species;
            if species.is_orc()
                && self[orc].name.is_none()
                && !self.one_in(10)
                && species != Species::OrcCaptain
            {
                self.christen_orc(orc, &format!(" of {gang}"));
            }
        }
        for _ in 0..self.rn1(10, 5) {
            let species =
                self.pick(&Species::ALL[Species::Orc.index()..=Species::OrcShaman.index()]);
            if let Some(orc) = self.make_monster(Some(species), None, Making::NAMELESS) {
                self.give_plunder(orc);
                let levels_below = self.levels_in(Branch::Mines) - self.here().number;
                let level = self.here().below(self.rn2(levels_below + 1).max(1).min(levels_below));
                self.send_raider(orc, level, false);
            }
        }
    }

    #[doc(alias = "migrate_orc")]
    fn send_raider(&mut self, orc: MonsterId, to: LevelId, takes_leftovers: bool) {
        self.migrate_monster(orc, to, Arrival::Random, None);
        if let Some(journey) = &mut self[orc].journey {
            journey.takes_leftovers = takes_leftovers;
        }
    }

    fn scatter_booty(&mut self, gang: &str) {
        use ObjectKind::*;
        let between =
            |first: ObjectKind, last: ObjectKind| &ObjectKind::ALL[first.index()..=last.index()];
        for _ in 0..self.rnd(4) {
            let candle = if self.one_in(4) { WaxCandle } else { TallowCandle };
            self.send_booty(candle, gang);
        }
        for _ in 0..self.rnd(3) {
            self.send_booty(SkeletonKey, gang);
        }
        let gloves = self.pick(between(LeatherGloves, GauntletsOfDexterity));
        self.send_booty(gloves, gang);
        for _ in 0..self.rnd(10) {
            let food = self.pick(between(TripeRation, Tin));
            if matches!(food, CRation | KRation)
                || self.frequency(food) != 0 && !matches!(food, LembasWafer | Corpse | Egg | Tin)
            {
                self.send_booty(food, gang);
            }
        }
        let sword = self.pick(&[SilverSaber, LongSword]);
        self.send_booty(sword, gang);
    }

    #[doc(alias = "migr_booty_item")]
    fn send_booty(&mut self, kind: ObjectKind, gang: &str) {
        let booty = self.make_object(kind, Roll::Random);
        self.send_to_race(booty, Traits::ORC);
        self[booty].name = Some(gang.to_owned());
        if kind.class() == ObjectClass::Food {
            if kind == ObjectKind::SlimeMold {
                let fruit = self.pick(&["paddle cactus", "dwarven root"]);
                self[booty].enchantment = self.add_fruit(fruit);
            }
            let quantity = self[booty].quantity + self.rn2(3);
            self.set_quantity(booty, quantity);
        }
    }

    #[doc(alias = "shiny_orc_stuff")]
    fn give_plunder(&mut self, orc: MonsterId) {
        let is_captain = self[orc].species == Species::OrcCaptain;
        let share = if is_captain { 600 } else { 300 };
        if self.rn2(1000) < share {
            let gold = self.make_object(ObjectKind::GoldPiece, Roll::Random);
            let amount = 1 + self.rnd(share);
            self.set_quantity(gold, amount);
            self.add_to_monster(orc, gold);
        }
        if self.rn2(1000) < share / 4 {
            let gem = self.make_random_object(Some(ObjectClass::Gem), Roll::Random);
            if self[gem].kind == ObjectKind::Rock {
                self.deallocate(gem)
            } else {
                _ = self.add_to_monster(orc, gem)
            }
        }
        let is_shiny = |kind: &ObjectKind| {
            kind.class() == ObjectClass::Ring && self.appearance(*kind) == Some("shiny")
        };
        let shiny: Vec<ObjectKind> = ObjectKind::ALL.iter().copied().filter(is_shiny).collect();
        if is_captain || self.one_in(8) {
            let kind = self.pick(&shiny);
            let ring = self.make_object(kind, Roll::Random);
            self.add_to_monster(orc, ring);
        }
    }
}
