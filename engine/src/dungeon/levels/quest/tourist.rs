//! The tourist's quest.

use super::fillers::caverns;
use crate::dungeon::design::vocabulary::*;

const HOME_MAP: &str = r"
.......}}....---------..-------------------------------------------------...
........}}...|.......|..|.-------------------------------------------...|...
.........}}..|.......|..|.|......|......|.............|......|......|...|...
..........}}.|.......|..|.|......+......+.............+......+..\...|...|...
...........}}}..........|.|......|......|.............|......|......|...|...
.............}}.........|.|----S-|--S---|S----------S-|---S--|------|...|...
..............}}}.......|...............................................|...
................}}}.....----S------++--S----------S----------S-----------...
..................}}...........    ..    ...................................
......-------......}}}}........}}}}..}}}}..}}}}..}}}}.......................
......|.....|.......}}}}}}..}}}}   ..   }}}}..}}}}..}}}.....................
......|.....+...........}}}}}}........................}}}..}}}}..}}}..}}}...
......|.....|...........................................}}}}..}}}..}}}}.}}}}
......-------...............................................................
............................................................................
...-------......-------.....................................................
...|.....|......|.....|.....................................................
...|.....+......+.....|.....................................................
...|.....|......|.....|.....................................................
...-------......-------.....................................................";

#[doc(alias = "Tou-strt")]
pub(super) fn home(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR);
    l.map(HOME_MAP);
    l.light((0, 0, 75, 19));
    l.region(ROOM.kind(RoomKind::Morgue).dark(), (14, 1, 20, 3));
    l.darken((7, 10, 11, 12));
    l.darken((4, 16, 8, 18));
    l.darken((17, 16, 21, 18));
    l.darken((27, 2, 32, 4));
    l.darken((34, 2, 39, 4));
    l.darken((41, 2, 53, 4));
    l.darken((55, 2, 60, 4));
    l.light((62, 2, 67, 4));
    l.stairs(Vertical::Down, (66, 3));
    l.branch_within(Zone::at(68, 14));
    l.undiggable((0, 0, 75, 19));
    #[rustfmt::skip]
    l.doors(Door::Locked, &[
        (31, 5), (36, 5), (41, 5), (52, 5), (58, 5), (28, 7), (39, 7), (50, 7), (61, 7),
    ]);
    l.doors(Door::Closed, &[(33, 3), (40, 3), (54, 3), (61, 3)]);
    l.doors(Door::Open, &[(12, 11), (9, 17), (16, 17)]);
    l.doors(Door::Locked, &[(35, 7), (36, 7)]);
    l.monsters(12, Species::GiantSpider);
    l.monsters(2, MonsterClass::Spider);
    l.monsters(8, Species::ForestCentaur);
    l.monster(MonsterClass::Centaur, ANYWHERE);
    l.monster_with(Species::Twoflower, (64, 3), |l| {
        l.object(ObjectKind::LowBoots.enchanted(3), ANYWHERE);
        l.object(ObjectKind::HawaiianShirt.enchanted(3), ANYWHERE);
    });
    l.object(ObjectKind::Chest, (64, 3));
    #[rustfmt::skip]
    l.monsters_at(Species::Guide, &[
        (29, 3), (32, 4), (35, 2), (38, 3), (45, 3), (48, 2), (49, 4), (51, 3), (57, 3), (62, 4),
        (66, 4),
    ]);
    l.monsters_at(Species::Watchman, &[(35, 8), (36, 8)]);
    l.monster(Species::GiantEel, (62, 12));
    l.monsters_at(Species::Piranha, &[(47, 10), (29, 11)]);
    l.monsters_at(Species::Kraken, &[(34, 9), (37, 9)]);
    l.traps(9, TrapPlan::ANY);
}

const LOCATE_MAP: &str = r"
----------------------------------------------------------------------------
|....|......|..........|......|......|...|....|.....|......|...............|
|....|......|.|------|.|......|......|.|.|....|..}..|......|.|----------|..|
|....|--+----.|......|.|-S---+|+-----|.|.S....|.....|---+--|.|..........+..|
|....|........|......|.|...|.........|.|------|..............|..........|-+|
|....+...}}...+......|.|...|.|-----|.|..............|--+----------------|..|
|----|........|------|.|---|.|.....|......|-----+-|.|.......|...........|--|
|............................|.....|.|--+-|.......|.|.......|...........|..|
|----|.....|-------------|...|--+--|.|....|.......|.|-----------+-------|..|
|....+.....+.........S...|...........|....|-------|........................|
|....|.....|.........|...|.|---------|....|.........|-------|.|----------|.|
|....|.....|---------|---|.|......|..+....|-------|.|.......|.+......S.\.|.|
|....|.....+.........S...|.|......|..|....|.......|.|.......|.|......|...|.|
|-------|..|.........|---|.|+-------------------+-|.|.......+.|----------|.|
|.......+..|---------|.........|.........|..........|.......|.|..........|.|
|.......|..............|--+--|.|.........|.|----+-----------|.|..........|.|
|---------+-|--+-----|-|.....|.|.........|.|........|.|.....+.|..........+.|
|...........|........|.S.....|.|----+----|.|--------|.|.....|.|----------|.|
|...........|........|.|.....|........................|.....|..............|
----------------------------------------------------------------------------";

#[doc(alias = "Tou-loca")]
pub(super) fn locate(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::HARD_FLOOR);
    l.map(LOCATE_MAP);
    l.light((0, 0, 75, 19));
    l.undiggable((0, 0, 75, 19));
    l.region(ROOM.kind(RoomKind::Morgue).dark(), (1, 1, 4, 5));
    l.region(ROOM.kind(RoomKind::GeneralStore).lit(), (15, 3, 20, 5));
    l.region(ROOM.kind(RoomKind::GeneralStore).lit(), (62, 3, 71, 4));
    l.region(ROOM.kind(RoomKind::Barracks).lit(), (1, 17, 11, 18));
    l.region(ROOM.kind(RoomKind::Barracks).lit(), (12, 9, 20, 10));
    l.region(ROOM.kind(RoomKind::Zoo).lit(), (53, 11, 59, 14));
    l.region(ROOM.kind(RoomKind::Barracks).lit(), (63, 14, 72, 16));
    l.region(ROOM.kind(RoomKind::Temple).lit(), (32, 14, 40, 16));
    l.light_by_depth((6, 1, 11, 2));
    l.light_by_depth((24, 1, 29, 2));
    l.light_by_depth((31, 1, 36, 2));
    l.light_by_depth((42, 1, 45, 3));
    l.light_by_depth((53, 1, 58, 2));
    l.light_by_depth((24, 4, 26, 5));
    l.light_by_depth((30, 6, 34, 7));
    l.darken((73, 5, 74, 5));
    l.light_by_depth((1, 9, 4, 12));
    l.light_by_depth((1, 14, 7, 15));
    l.light_by_depth((12, 12, 20, 13));
    l.light_by_depth((13, 17, 20, 18));
    l.light_by_depth((22, 9, 24, 10));
    l.light_by_depth((22, 12, 24, 12));
    l.light_by_depth((24, 16, 28, 18));
    l.light_by_depth((28, 11, 33, 12));
    l.light((35, 11, 36, 12));
    l.light_by_depth((38, 8, 41, 12));
    l.light_by_depth((43, 7, 49, 8));
    l.light_by_depth((43, 12, 49, 12));
    l.light_by_depth((44, 16, 51, 16));
    l.light_by_depth((53, 6, 59, 7));
    l.light_by_depth((61, 6, 71, 7));
    l.light_by_depth((55, 16, 59, 18));
    l.light_by_depth((63, 11, 68, 12));
    l.light_by_depth((70, 11, 72, 12));
    l.stairs(Vertical::Up, (10, 4));
    l.stairs(Vertical::Down, (73, 5));
    l.undiggable((0, 0, 75, 19));
    #[rustfmt::skip]
    l.doors(Door::Closed, &[
        (5, 5), (5, 9), (8, 14), (8, 3), (11, 9), (11, 12), (10, 16), (14, 5), (15, 16),
    ]);
    l.doors(Door::Locked, &[(21, 9), (21, 12)]);
    #[rustfmt::skip]
    l.doors(Door::Closed, &[
        (23, 17), (25, 3), (26, 15), (29, 3), (28, 13), (31, 3), (32, 8), (37, 11), (36, 17),
    ]);
    l.door(Door::Locked, (41, 3));
    l.doors(Door::Closed, &[(40, 7), (48, 6), (48, 13), (48, 15), (56, 3), (55, 5), (72, 3)]);
    l.door(Door::Locked, (74, 4));
    l.doors(Door::Closed, &[(64, 8), (62, 11), (69, 11), (60, 13), (60, 16), (73, 16)]);
    l.objects(14, ANY_OBJECT);
    l.objects_at(ObjectKind::ScrollOfBlankPaper, &[(71, 12), (71, 12)]);
    let mut streets = l.only(Terrain::Floor, &l.area((0, 0, 75, 19)))
        - l.area((15, 3, 20, 5))
        - l.area((62, 3, 71, 4));
    for _ in 0..9 {
        let at = l.take_from(&mut streets);
        l.trap(TrapPlan::ANY, at);
    }
    l.monsters(16, Species::GiantSpider);
    l.monsters(2, MonsterClass::Spider);
}

const GOAL_MAP: &str = "
----------------------------------------------------------------------------
|.........|.........|..........|..| |.................|........|........|..|
|.........|.........|..........|..| |....--------.....|........|........|..|
|------S--|--+-----------+------..| |....|......|.....|........|........|..|
|.........|.......................| |....|......+.....--+-------------+--..|
|.........|.......................| |....|......|..........................|
|-S-----S-|......----------.......| |....|......|..........................|
|..|..|...|......|........|.......| |....-----------.........----..........|
|..+..+...|......|........|.......| |....|.........|.........|}}|..........|
|..|..|...|......+........|.......| |....|.........+.........|}}|..........|
|..|..|...|......|........|.......S.S....|.........|.........----..........|
|---..----|......|........|.......| |....|.........|.......................|
|.........+......|+F-+F-+F|.......| |....-----------.......................|
|---..----|......|..|..|..|.......| |......................--------------..|
|..|..|...|......--F-F--F--.......| |......................+............|..|
|..+..+...|.......................| |--.---...-----+-----..|............|..|
|--|..----|--+-----------+------..| |.....|...|.........|..|------------|..|
|..+..+...|.........|..........|..| |.....|...|.........|..+............|..|
|..|..|...|.........|..........|..| |.....|...|.........|..|............|..|
----------------------------------------------------------------------------";

#[doc(alias = "Tou-goal")]
pub(super) fn goal(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.map(GOAL_MAP);
    l.light((0, 0, 75, 19));
    l.light((1, 1, 9, 2));
    l.region(ROOM.kind(RoomKind::Barracks).lit(), (1, 4, 9, 5));
    l.darken((1, 7, 2, 10));
    l.darken((7, 7, 9, 10));
    l.darken((1, 14, 2, 15));
    l.darken((7, 14, 9, 15));
    l.darken((1, 17, 2, 18));
    l.darken((7, 17, 9, 18));
    l.region(ROOM.kind(RoomKind::Barracks).dark(), (11, 1, 19, 2));
    l.darken((21, 1, 30, 2));
    l.region(ROOM.kind(RoomKind::Barracks).dark(), (11, 17, 19, 18));
    l.darken((21, 17, 30, 18));
    l.light((18, 7, 25, 11));
    l.darken((18, 13, 19, 13));
    l.darken((21, 13, 22, 13));
    l.darken((24, 13, 25, 13));
    l.darken((42, 3, 47, 6));
    l.darken((42, 8, 50, 11));
    l.region(ROOM.kind(RoomKind::Morgue).dark(), (37, 16, 41, 18));
    l.darken((47, 16, 55, 18));
    l.darken((55, 1, 62, 3));
    l.darken((64, 1, 71, 3));
    l.region(ROOM.kind(RoomKind::GeneralStore).lit(), (60, 14, 71, 15));
    l.region(ROOM.kind(RoomKind::GeneralStore).lit(), (60, 17, 71, 18));
    l.undiggable((0, 0, 75, 19));
    l.stairs(Vertical::Up, (70, 8));
    l.doors(Door::Locked, &[(7, 3), (2, 6), (8, 6)]);
    l.doors(Door::Closed, &[(3, 8), (6, 8)]);
    l.door(Door::Open, (10, 12));
    l.doors(Door::Closed, &[(3, 15), (6, 15), (3, 17), (6, 17), (13, 3)]);
    l.door(Door::Random, (25, 3));
    l.door(Door::Closed, (13, 16));
    l.door(Door::Random, (25, 16));
    l.doors(Door::Locked, &[(17, 9), (18, 12), (21, 12), (24, 12), (34, 10), (36, 10)]);
    l.doors(Door::Random, &[(48, 4), (56, 4), (70, 4), (51, 9), (51, 15)]);
    l.doors(Door::Open, &[(59, 14), (59, 17)]);
    l.object(
        ObjectKind::CreditCard.blessed().enchanted(0).named("The Platinum Yendorian Express Card"),
        (4, 1),
    );
    l.objects(14, ANY_OBJECT);
    let mut streets = l.only(Terrain::Floor, &l.area((0, 0, 75, 19))) - l.area((60, 14, 71, 18));
    for _ in 0..6 {
        let at = l.take_from(&mut streets);
        l.trap(TrapPlan::ANY, at);
    }
    l.monster(Species::MasterOfThieves.hostile(), (4, 1));
    l.monsters(16, Species::GiantSpider);
    l.monsters(2, MonsterClass::Spider);
    l.monsters_at(Species::AmorousDemon.female(), &[(2, 8), (8, 8)]);
    l.monsters_at(Species::AmorousDemon.male(), &[(2, 14), (8, 14), (2, 17), (8, 17)]);
    l.monster(Species::KopKaptain.hostile(), (24, 9));
    l.monsters_at(Species::KopLieutenant.hostile(), &[(20, 9), (22, 11), (22, 7)]);
    #[rustfmt::skip]
    l.monsters_at(Species::KeystoneKop.hostile(), &[
        (19, 7), (19, 8), (22, 9), (24, 11), (19, 11),
    ]);
    l.monsters_at(Species::Prisoner, &[(19, 13), (21, 13), (24, 13)]);
    l.monster(Species::Watchman.hostile(), (33, 10));
    l.wallify();
}

#[doc(alias = "Tou-fila")]
pub(super) fn upper_filler(l: &mut Builder) {
    l.solid_rock();
    caverns(l, Caves::MINES, 7);
    l.traps(4, TrapPlan::ANY);
    l.monsters(5, Species::Soldier.hostile());
    l.monster(MonsterClass::Giant.hostile(), ANYWHERE);
    l.monster(MonsterClass::Centaur.hostile(), ANYWHERE);
}

#[doc(alias = "Tou-filb")]
pub(super) fn lower_filler(l: &mut Builder) {
    l.solid_rock();
    caverns(l, Caves::MINES, 11);
    l.traps(4, TrapPlan::ANY);
    l.monster(Species::Soldier.hostile(), ANYWHERE);
    l.monsters(2, Species::Captain.hostile());
    l.monsters(2, MonsterClass::Giant.hostile());
    l.monster(MonsterClass::Centaur.hostile(), ANYWHERE);
    l.monster(MonsterClass::Spider, ANYWHERE);
}
