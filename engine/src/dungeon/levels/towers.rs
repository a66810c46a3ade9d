//! The Wizard's tower, its two decoys, and Vlad's tower.

use super::gehennom::{beyond_maze, roughen};
use super::insets::ISLAND;
use crate::dungeon::design::vocabulary::*;

const WIZARD_TOP_MAP: &str = "
----------------------------x
|.......|..|.........|.....|x
|.......S..|.}}}}}}}.|.....|x
|..--S--|..|.}}---}}.|---S-|x
|..|....|..|.}--.--}.|..|..|x
|..|....|..|.}|...|}.|..|..|x
|..--------|.}--.--}.|..|..|x
|..|.......|.}}---}}.|..|..|x
|..S.......|.}}}}}}}.|..|..|x
|..|.......|.........|..|..|x
|..|.......|-----------S-S-|x
|..|.......S...............|x
----------------------------x";

#[doc(alias = "wizard1")]
pub(super) fn wizard_top(l: &mut Builder) {
    l.maze_grid();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR);
    let rim = beyond_maze(l);
    let lair = l.inset(Across::Centre, Down::Middle, WIZARD_TOP_MAP);
    l.stairs_within(Vertical::Up, Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 28, 12)));
    l.stairs_within(Vertical::Down, Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 28, 12)));
    l.branch_within(Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 28, 12)));
    l.arrive_within(Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 27, 12)));
    l.region_with(ROOM.kind(RoomKind::Morgue).dark().audible_only(), (12, 1, 20, 9), |l| {
        let wall = l.pick(&[Direction::SOUTH, Direction::WEST, Direction::EAST]);
        l.wall_door(Door::Secret, wall);
    });
    l.region(ROOM.dark(), (1, 1, 10, 11));
    l.stocked_maze_from((28, 5), Direction::EAST);
    l.ladder(Vertical::Down, (6, 5));
    l.undiggable((0, 0, 11, 12));
    l.undiggable((11, 0, 21, 0));
    l.undiggable((11, 10, 27, 12));
    l.undiggable((21, 0, 27, 10));
    l.unphaseable((0, 0, 11, 12));
    l.unphaseable((11, 0, 21, 0));
    l.unphaseable((11, 10, 27, 12));
    l.unphaseable((21, 0, 27, 10));
    l.monster(Species::WizardOfYendor.asleep(), (16, 5));
    l.monster(Species::HellHound, (15, 5));
    l.monster(Species::VampireLeader.male(), (17, 5));
    l.object(ObjectKind::BookOfTheDead, (16, 5));
    l.monster(Species::Kraken, (14, 2));
    l.monster(Species::GiantEel, (17, 2));
    l.monster(Species::Kraken, (13, 4));
    l.monster(Species::GiantEel, (13, 6));
    l.monster(Species::Kraken, (19, 4));
    l.monster(Species::GiantEel, (19, 6));
    l.monster(Species::Kraken, (15, 8));
    l.monster(Species::GiantEel, (17, 8));
    l.monsters_at(Species::Piranha, &[(15, 2), (19, 8)]);
    l.monster(MonsterClass::Dragon, ANYWHERE);
    l.monster(MonsterClass::Giant, ANYWHERE);
    l.monsters(4, MonsterClass::Demon);
    l.traps_at(TrapKind::SqueakyBoard, &[(16, 4), (16, 6), (15, 5), (17, 5)]);
    l.trap(TrapKind::SpikedPit, ANYWHERE);
    l.trap(TrapKind::SleepingGas, ANYWHERE);
    l.trap(TrapKind::AntiMagic, ANYWHERE);
    l.trap(TrapKind::Magic, ANYWHERE);
    l.object(ObjectKind::Ruby, ANYWHERE);
    l.objects(2, ObjectClass::Potion);
    l.objects(2, ObjectClass::Scroll);
    l.objects(3, ObjectClass::Spellbook);
    l.leave_map();
    roughen(l, rim | lair);
}

const WIZARD_MIDDLE_MAP: &str = "
----------------------------x
|.....|.S....|.............|x
|.....|.-------S--------S--|x
|.....|.|.........|........|x
|..-S--S|.........|........|x
|..|....|.........|------S-|x
|..|....|.........|.....|..|x
|-S-----|.........|.....|..|x
|.......|.........|S--S--..|x
|.......|.........|.|......|x
|-----S----S-------.|......|x
|............|....S.|......|x
----------------------------x";

#[doc(alias = "wizard2")]
pub(super) fn wizard_middle(l: &mut Builder) {
    l.maze_grid();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR);
    let rim = beyond_maze(l);
    let lair = l.inset(Across::Centre, Down::Middle, WIZARD_MIDDLE_MAP);
    l.stairs_within(Vertical::Up, Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 28, 12)));
    l.stairs_within(Vertical::Down, Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 28, 12)));
    l.branch_within(Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 28, 12)));
    l.arrive_within(Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 27, 12)));
    l.region(ROOM.dark(), (1, 1, 26, 11));
    l.region(ROOM.kind(RoomKind::Zoo).dark(), (9, 3, 17, 9));
    l.doors(Door::Closed, &[(15, 2), (11, 10)]);
    l.stocked_maze_from((28, 5), Direction::EAST);
    l.ladder(Vertical::Up, (12, 1));
    l.ladder(Vertical::Down, (14, 11));
    l.undiggable((0, 0, 27, 12));
    l.unphaseable((0, 0, 27, 12));
    l.trap(TrapKind::SpikedPit, ANYWHERE);
    l.trap(TrapKind::SleepingGas, ANYWHERE);
    l.trap(TrapKind::AntiMagic, ANYWHERE);
    l.trap(TrapKind::Magic, ANYWHERE);
    l.objects(2, ObjectClass::Potion);
    l.objects(2, ObjectClass::Scroll);
    l.object(ObjectClass::Spellbook, ANYWHERE);
    l.object(ObjectClass::Amulet, (4, 6));
    l.leave_map();
    roughen(l, rim | lair);
}

const WIZARD_BOTTOM_MAP: &str = "
----------------------------x
|..|............S..........|x
|..|..------------------S--|x
|..|..|.........|..........|x
|..S..|.}}}}}}}.|..........|x
|..|..|.}}---}}.|-S--------|x
|..|..|.}--.--}.|..|.......|x
|..|..|.}|...|}.|..|.......|x
|..---|.}--.--}.|..|.......|x
|.....|.}}---}}.|..|.......|x
|.....S.}}}}}}}.|..|.......|x
|.....|.........|..|.......|x
----------------------------x";

#[doc(alias = "wizard3")]
pub(super) fn wizard_bottom(l: &mut Builder) {
    l.maze_grid();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR);
    let rim = beyond_maze(l);
    let lair = l.inset(Across::Centre, Down::Middle, WIZARD_BOTTOM_MAP);
    l.stairs_within(Vertical::Up, Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 28, 12)));
    l.stairs_within(Vertical::Down, Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 28, 12)));
    l.branch_within(Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 28, 12)));
    l.arrive_within(Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 27, 12)));
    l.portal_within(Landmark::FakeTower1, Zone::at(25, 11));
    l.stocked_maze_from((28, 9), Direction::EAST);
    l.region(ROOM.kind(RoomKind::Morgue).dark().audible_only(), (7, 3, 15, 11));
    l.region(ROOM.kind(RoomKind::Beehive).dark(), (17, 6, 18, 11));
    l.region_with(ROOM.dark(), (20, 6, 26, 11), |l| {
        let wall = l.either(50, Direction::WEST, Direction::NORTH);
        l.wall_door(Door::Secret, wall);
    });
    l.door(Door::Closed, (18, 5));
    l.ladder(Vertical::Up, (11, 7));
    l.undiggable((0, 0, 6, 12));
    l.undiggable((6, 0, 27, 2));
    l.undiggable((16, 2, 27, 12));
    l.undiggable((6, 12, 16, 12));
    l.unphaseable((0, 0, 6, 12));
    l.unphaseable((6, 0, 27, 2));
    l.unphaseable((16, 2, 27, 12));
    l.unphaseable((6, 12, 16, 12));
    l.monster(MonsterClass::Lich, (10, 7));
    l.monster(Species::VampireLeader.male(), (12, 7));
    l.monster(Species::Kraken, (8, 5));
    l.monster(Species::GiantEel, (8, 8));
    l.monster(Species::Kraken, (14, 5));
    l.monster(Species::GiantEel, (14, 8));
    l.monster(MonsterClass::Lich, ANYWHERE);
    l.monster(MonsterClass::Dragon, ANYWHERE);
    l.monster(MonsterClass::Dragon, (26, 9));
    l.monsters(3, MonsterClass::Demon);
    l.traps_at(TrapKind::SqueakyBoard, &[(10, 7), (12, 7), (11, 6), (11, 8)]);
    l.object(ObjectClass::Weapon, ANYWHERE);
    l.object(ObjectClass::Potion, ANYWHERE);
    l.objects(2, ObjectClass::Scroll);
    l.object(ObjectClass::Tool, ANYWHERE);
    l.object(ObjectClass::Amulet, (11, 7));
    l.leave_map();
    roughen(l, rim | lair);
}

/// Begins a decoy tower, and gives the squares that are to stay as they are.
fn island_in_maze(l: &mut Builder) -> Selection {
    l.maze_grid();
    l.rules(Rule::MAZE);
    let rim = beyond_maze(l);
    let lair = l.inset(Across::Centre, Down::Middle, ISLAND);
    l.stairs_within(Vertical::Up, Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 8, 8)));
    l.stairs_within(Vertical::Down, Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 8, 8)));
    l.branch_within(Zone::of_level((1, 0, 79, 20)).but_not((0, 0, 8, 8)));
    l.arrive_within(Zone::of_level((1, 0, 79, 20)).but_not((2, 2, 6, 6)));
    rim | lair
}

#[doc(alias = "fakewiz1")]
pub(super) fn decoy_with_portal(l: &mut Builder) {
    let untouched = island_in_maze(l);
    l.portal_within(Landmark::Wizard3, Zone::at(4, 4));
    l.stocked_maze_from((8, 5), Direction::EAST);
    l.irregular_region(ROOM.dark(), (4, 3));
    l.monster(MonsterClass::Lich, (4, 4));
    l.monster(Species::VampireLeader.male(), (3, 4));
    l.monster(Species::Kraken, (6, 6));
    l.traps_at(TrapKind::SqueakyBoard, &[(4, 3), (4, 5), (3, 4), (5, 4)]);
    l.leave_map();
    roughen(l, untouched);
}

#[doc(alias = "fakewiz2")]
pub(super) fn decoy(l: &mut Builder) {
    let untouched = island_in_maze(l);
    l.stocked_maze_from((8, 5), Direction::EAST);
    l.monster(MonsterClass::Lich, (4, 4));
    l.monster(Species::VampireLeader.male(), (3, 4));
    l.monster(Species::Kraken, (6, 6));
    l.traps_at(TrapKind::SqueakyBoard, &[(4, 3), (4, 5), (3, 4), (5, 4)]);
    l.object(ObjectClass::Amulet, (4, 4));
    l.leave_map();
    roughen(l, untouched);
}

const VLAD_TOP_MAP: &str = r"
  --- --- --- _
  |.| |.| |.| _
---S---S---S---
|.......+.+...|
---+-----.-----
  |...\.|.+.| _
---+-----.-----
|.......+.+...|
---S---S---S---
  |.| |.| |.| _
  --- --- --- _";

#[doc(alias = "tower1")]
pub(super) fn vlad_top(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR | Rule::SOLIDIFY);
    l.aligned_map(Across::HalfLeft, Down::Middle, VLAD_TOP_MAP);
    let niches = l.shuffled([(3, 1), (3, 9), (7, 1), (7, 9), (11, 1), (11, 9)]);
    l.ladder(Vertical::Down, (11, 5));
    l.monster(Species::VladTheImpaler, (6, 5));
    l.monsters_at(MonsterClass::Vampire, &[niches[0], niches[1], niches[2]]);
    for (&niche, title) in niches[3..].iter().zip(["Madame", "Marquise", "Countess"]) {
        let bride = Species::VampireLeader.female().waiting();
        l.monster(
            if l.is_genocided(Species::Vampire) { bride } else { bride.called(title) },
            niche,
        );
    }
    l.doors(Door::Closed, &[(8, 3), (10, 3), (3, 4)]);
    l.doors(Door::Locked, &[(10, 5), (8, 7), (10, 7)]);
    l.door(Door::Closed, (3, 6));
    l.objects_at(ObjectKind::Chest, &[(7, 5), niches[5], niches[0], niches[1], niches[2]]);
    l.container(ObjectKind::Chest, niches[3], |l| {
        let count = l.roll(4, 8);
        l.object(ObjectKind::WaxCandle.times(count), ANYWHERE);
    });
    l.container(ObjectKind::Chest, niches[4], |l| {
        let count = l.roll(4, 8);
        l.object(ObjectKind::TallowCandle.times(count), ANYWHERE);
    });
    l.undiggable((0, 0, 14, 10));
}

const VLAD_MIDDLE_MAP: &str = "
  --- --- --- _
  |.| |.| |.| _
---S---S---S---
|.S.........S.|
---.------+----
  |......|..| _
--------.------
|.S......+..S.|
---S---S---S---
  |.| |.| |.| _
  --- --- --- _";

#[doc(alias = "tower2")]
pub(super) fn vlad_middle(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR | Rule::SOLIDIFY);
    l.aligned_map(Across::HalfLeft, Down::Middle, VLAD_MIDDLE_MAP);
    let spots = l.shuffled([
        (3, 1),
        (7, 1),
        (11, 1),
        (1, 3),
        (13, 3),
        (1, 7),
        (13, 7),
        (3, 9),
        (7, 9),
        (11, 9),
    ]);
    l.ladder(Vertical::Up, (11, 5));
    l.ladder(Vertical::Down, (3, 7));
    l.doors(Door::Locked, &[(10, 4), (9, 7)]);
    l.monsters_at(MonsterClass::Demon, &[spots[9], spots[0]]);
    l.monsters_at(Species::HellHoundPup, &[spots[1], spots[2]]);
    l.monster(Species::WinterWolf, spots[3]);
    l.container(ObjectKind::Chest, spots[4], |l| {
        l.object(ObjectKind::AmuletOfLifeSaving, ANYWHERE);
    });
    l.container(ObjectKind::Chest, spots[5], |l| {
        l.object(ObjectKind::AmuletOfStrangulation, ANYWHERE);
    });
    l.object(ObjectKind::WaterWalkingBoots, spots[6]);
    l.object(ObjectKind::CrystalPlateMail, spots[7]);
    let books = l.shuffled([
        ObjectKind::SpellbookOfInvisibility,
        ObjectKind::SpellbookOfConeOfCold,
        ObjectKind::SpellbookOfCreateFamiliar,
        ObjectKind::SpellbookOfClairvoyance,
        ObjectKind::SpellbookOfCharmMonster,
        ObjectKind::SpellbookOfStoneToFlesh,
        ObjectKind::SpellbookOfPolymorph,
    ]);
    l.object(books[0], spots[8]);
    l.undiggable((0, 0, 14, 10));
}

const VLAD_BOTTOM_MAP: &str = "
    --- --- ---   _
    |.| |.| |.|   _
  ---S---S---S--- _
  |.S.........S.| _
-----.........-----
|...|.........+...|
|.---.........---.|
|.|.S.........S.|.|
|.---S---S---S---.|
|...|.|.|.|.|.|...|
---.---.---.---.---
  |.............| _
  --------------- _";

#[doc(alias = "tower3")]
pub(super) fn vlad_bottom(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR | Rule::SOLIDIFY);
    l.aligned_map(Across::HalfLeft, Down::Middle, VLAD_BOTTOM_MAP);
    let spots =
        [(5, 1), (9, 1), (13, 1), (3, 3), (15, 3), (3, 7), (15, 7), (5, 9), (9, 9), (13, 9)];
    l.branch_within(Zone::at(2, 5));
    l.ladder(Vertical::Up, (5, 7));
    l.door(Door::Locked, (14, 5));
    l.monster(MonsterClass::Dragon, (13, 5));
    l.monsters_at(ANY_MONSTER, &[(12, 4), (12, 6)]);
    l.monsters(6, ANY_MONSTER);
    l.object(ObjectKind::LongSword, spots[3]);
    l.trap(TrapPlan::ANY, spots[3]);
    l.object(ObjectKind::LockPick, spots[0]);
    l.trap(TrapPlan::ANY, spots[0]);
    l.object(ObjectKind::ElvenCloak, spots[1]);
    l.trap(TrapPlan::ANY, spots[1]);
    l.object(ObjectKind::Blindfold, spots[2]);
    l.trap(TrapPlan::ANY, spots[2]);
    l.undiggable((0, 0, 18, 12));
}
