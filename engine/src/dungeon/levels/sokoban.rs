//! The two forms of each level of Sokoban, from the top down.

use crate::dungeon::design::vocabulary::*;

fn puzzle(l: &mut Builder, map: &str) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::PREMAPPED | Rule::SOKOBAN | Rule::SOLIDIFY);
    l.map(map);
}

fn light_and_seal(l: &mut Builder, floor: Rect) {
    l.light(floor);
    l.undiggable(floor);
    l.unphaseable(floor);
}

/// What lies about on every floor.
fn supplies(l: &mut Builder) {
    l.objects(4, ObjectClass::Food);
    l.object(ObjectClass::Ring, ANYWHERE);
    l.object(ObjectClass::Wand, ANYWHERE);
}

const PRIZE_FLOOR_1_MAP: &str = "
--------------------------
|........................|
|.......|---------------.|
-------.------         |.|
 |...........|         |.|
 |...........|         |.|
--------.-----         |.|
|............|         |.|
|............|         |.|
-----.--------   ------|.|
 |..........|  --|.....|.|
 |..........|  |.+.....|.|
 |.........|-  |-|.....|.|
-------.----   |.+.....+.|
|........|     |-|.....|--
|........|     |.+.....| _
|...|-----     --|.....| _
-----            ------- _";

#[doc(alias = "soko1-1")]
pub(super) fn prize_floor_1(l: &mut Builder) {
    puzzle(l, PRIZE_FLOOR_1_MAP);
    let spots = l.squares(&[(16, 11), (16, 13), (16, 15)]);
    l.stairs(Vertical::Down, (1, 1));
    light_and_seal(l, (0, 0, 25, 17));
    #[rustfmt::skip]
    l.objects_at(ObjectKind::Boulder, &[
        (3, 5), (5, 5), (7, 5), (9, 5), (11, 5), (4, 7), (4, 8), (6, 7), (9, 7), (11, 7), (3, 12),
        (4, 10), (5, 12), (6, 10), (7, 11), (8, 10), (9, 12), (3, 14),
    ]);
    l.exclude(ExclusionKind::MonsterGeneration, (8, 1, 23, 1));
    #[rustfmt::skip]
    l.traps_at(TrapKind::Hole, &[
        (8, 1), (9, 1), (10, 1), (11, 1), (12, 1), (13, 1), (14, 1), (15, 1), (16, 1), (17, 1),
        (18, 1), (19, 1), (20, 1), (21, 1), (22, 1), (23, 1),
    ]);
    l.monsters(2, Species::GiantMimic.posing_as(ObjectKind::Boulder));
    supplies(l);
    l.door(Door::Locked, (23, 13));
    l.doors(Door::Closed, &[(17, 11), (17, 13), (17, 15)]);
    l.irregular_region(ROOM.kind(RoomKind::Zoo).lit(), (18, 10));
    let closet = l.any_of(&spots);
    if l.percent(75) {
        l.object(ObjectKind::BagOfHolding.not_cursed().prize(), closet);
    } else {
        l.object(ObjectKind::AmuletOfReflection.not_cursed().prize(), closet);
    }
    l.engraving(EngravingKind::Burned, "Elbereth", closet);
    l.object(ObjectKind::ScrollOfScareMonster.cursed(), closet);
}

const PRIZE_FLOOR_2_MAP: &str = "
  ------------------------
  |......................|
  |..-------------------.|
----.|    -----        |.|
|..|.--  --...|        |.|
|.....|--|....|        |.|
|.....|..|....|        |.|
--....|......--        |.|
 |.......|...|   ------|.|
 |....|..|...| --|.....|.|
 |....|--|...| |.+.....|.|
 |.......|..-- |-|.....|.|
 ----....|.--  |.+.....+.|
    ---.--.|   |-|.....|--
     |.....|   |.+.....| _
     |..|..|   --|.....| _
     -------     ------- _";

#[doc(alias = "soko1-2")]
pub(super) fn prize_floor_2(l: &mut Builder) {
    puzzle(l, PRIZE_FLOOR_2_MAP);
    let spots = l.squares(&[(16, 10), (16, 12), (16, 14)]);
    l.stairs(Vertical::Down, (6, 15));
    light_and_seal(l, (0, 0, 25, 16));
    #[rustfmt::skip]
    l.objects_at(ObjectKind::Boulder, &[
        (4, 4), (2, 6), (3, 6), (4, 7), (5, 7), (2, 8), (5, 8), (3, 9), (4, 9), (3, 10), (5, 10),
        (6, 12), (7, 14), (11, 5), (12, 6), (10, 7), (11, 7), (10, 8), (12, 9), (11, 10),
    ]);
    l.exclude(ExclusionKind::MonsterGeneration, (5, 1, 22, 1));
    #[rustfmt::skip]
    l.traps_at(TrapKind::Hole, &[
        (5, 1), (6, 1), (7, 1), (8, 1), (9, 1), (10, 1), (11, 1), (12, 1), (13, 1), (14, 1),
        (15, 1), (16, 1), (17, 1), (18, 1), (19, 1), (20, 1), (21, 1), (22, 1),
    ]);
    l.monsters(2, Species::GiantMimic.posing_as(ObjectKind::Boulder));
    supplies(l);
    l.door(Door::Locked, (23, 12));
    l.doors(Door::Closed, &[(17, 10), (17, 12), (17, 14)]);
    l.irregular_region(ROOM.kind(RoomKind::Zoo).lit(), (18, 9));
    let closet = l.any_of(&spots);
    if l.percent(25) {
        l.object(ObjectKind::BagOfHolding.not_cursed().prize(), closet);
    } else {
        l.object(ObjectKind::AmuletOfReflection.not_cursed().prize(), closet);
    }
    l.engraving(EngravingKind::Burned, "Elbereth", closet);
    l.object(ObjectKind::ScrollOfScareMonster.cursed(), closet);
}

const THIRD_FLOOR_1_MAP: &str = "
--------------------
|........|...|.....|
|.....-..|.-.|.....|
|..|.....|...|.....|
|-.|..-..|.-.|.....|
|...--.......|.....|
|...|...-...-|.....|
|...|..|...--|.....|
|-..|..|----------+|
|..................|
|...|..|------------
--------           _";

#[doc(alias = "soko2-1")]
pub(super) fn third_floor_1(l: &mut Builder) {
    puzzle(l, THIRD_FLOOR_1_MAP);
    l.stairs(Vertical::Down, (6, 10));
    l.stairs(Vertical::Up, (16, 4));
    l.door(Door::Locked, (18, 8));
    light_and_seal(l, (0, 0, 19, 11));
    #[rustfmt::skip]
    l.objects_at(ObjectKind::Boulder, &[
        (2, 2), (3, 2), (5, 3), (7, 3), (7, 2), (8, 2), (10, 3), (11, 3), (2, 7), (2, 8), (3, 9),
        (5, 7), (6, 6),
    ]);
    l.exclude(ExclusionKind::MonsterGeneration, (7, 9, 18, 9));
    #[rustfmt::skip]
    l.traps_at(TrapKind::Hole, &[
        (8, 9), (9, 9), (10, 9), (11, 9), (12, 9), (13, 9), (14, 9), (15, 9), (16, 9), (17, 9),
    ]);
    supplies(l);
}

const THIRD_FLOOR_2_MAP: &str = "
  --------         _
--|.|....|         _
|........|----------
|.-...-..|.|.......|
|...-......|.......|
|.-....|...|.......|
|....-.--.-|.......|
|..........|.......|
|.--...|...|.......|
|....-.|---|.......|
--|....|----------+|
  |................|
  ------------------";

#[doc(alias = "soko2-2")]
pub(super) fn third_floor_2(l: &mut Builder) {
    puzzle(l, THIRD_FLOOR_2_MAP);
    l.stairs(Vertical::Down, (6, 11));
    l.stairs(Vertical::Up, (15, 6));
    l.door(Door::Locked, (18, 10));
    light_and_seal(l, (0, 0, 19, 12));
    #[rustfmt::skip]
    l.objects_at(ObjectKind::Boulder, &[
        (4, 2), (4, 3), (5, 3), (7, 3), (8, 3), (2, 4), (3, 4), (5, 5), (6, 6), (9, 6), (3, 7),
        (4, 7), (7, 7), (6, 9), (5, 10), (5, 11),
    ]);
    l.exclude(ExclusionKind::MonsterGeneration, (6, 11, 18, 11));
    #[rustfmt::skip]
    l.traps_at(TrapKind::Hole, &[
        (7, 11), (8, 11), (9, 11), (10, 11), (11, 11), (12, 11), (13, 11), (14, 11), (15, 11),
        (16, 11), (17, 11),
    ]);
    supplies(l);
}

const SECOND_FLOOR_1_MAP: &str = "
-----------       -----------
|....|....|--     |.........|
|....|......|     |.........|
|.........|--     |.........|
|....|....|       |.........|
|-.---------      |.........|
|....|.....|      |.........|
|....|.....|      |.........|
|..........|      |.........|
|....|.....|---------------+|
|....|......................|
-----------------------------";

#[doc(alias = "soko3-1")]
pub(super) fn second_floor_1(l: &mut Builder) {
    puzzle(l, SECOND_FLOOR_1_MAP);
    l.stairs(Vertical::Down, (11, 2));
    l.stairs(Vertical::Up, (23, 4));
    l.door(Door::Locked, (27, 9));
    light_and_seal(l, (0, 0, 28, 11));
    #[rustfmt::skip]
    l.objects_at(ObjectKind::Boulder, &[
        (3, 2), (4, 2), (6, 2), (6, 3), (7, 2), (3, 6), (2, 7), (3, 7), (3, 8), (2, 9), (3, 9),
        (4, 9), (6, 7), (6, 9), (8, 7), (8, 10), (9, 8), (9, 9), (10, 7), (10, 10),
    ]);
    l.exclude(ExclusionKind::MonsterGeneration, (11, 10, 27, 10));
    #[rustfmt::skip]
    l.traps_at(TrapKind::Hole, &[
        (12, 10), (13, 10), (14, 10), (15, 10), (16, 10), (17, 10), (18, 10), (19, 10), (20, 10),
        (21, 10), (22, 10), (23, 10), (24, 10), (25, 10), (26, 10),
    ]);
    supplies(l);
}

const SECOND_FLOOR_2_MAP: &str = "
 ----          -----------
-|..|-------   |.........|
|..........|   |.........|
|..-----.-.|   |.........|
|..|...|...|   |.........|
|.........-|   |.........|
|.......|..|   |.........|
|.----..--.|   |.........|
|........|.--  |.........|
|.---.-.....------------+|
|...|...-................|
|.........----------------
----|..|..|              _
    -------              _";

#[doc(alias = "soko3-2")]
pub(super) fn second_floor_2(l: &mut Builder) {
    puzzle(l, SECOND_FLOOR_2_MAP);
    l.stairs(Vertical::Down, (3, 1));
    l.stairs(Vertical::Up, (20, 4));
    l.door(Door::Locked, (24, 9));
    light_and_seal(l, (0, 0, 25, 13));
    #[rustfmt::skip]
    l.objects_at(ObjectKind::Boulder, &[
        (2, 3), (8, 3), (9, 4), (2, 5), (4, 5), (9, 5), (2, 6), (5, 6), (6, 7), (3, 8), (7, 8),
        (5, 9), (10, 9), (7, 10), (10, 10), (3, 11),
    ]);
    l.exclude(ExclusionKind::MonsterGeneration, (12, 10, 24, 10));
    #[rustfmt::skip]
    l.traps_at(TrapKind::Hole, &[
        (12, 10), (13, 10), (14, 10), (15, 10), (16, 10), (17, 10), (18, 10), (19, 10), (20, 10),
        (21, 10), (22, 10), (23, 10),
    ]);
    supplies(l);
}

const FIRST_FLOOR_1_MAP: &str = "
------  -----_
|....|  |...|_
|....----...|_
|...........|_
|..|-|.|-|..|_
---------|.---
|......|.....|
|..----|.....|
--.|   |.....|
 |.|---|.....|
 |...........|
 |..|---------
 ----        _";

#[doc(alias = "soko4-1")]
pub(super) fn first_floor_1(l: &mut Builder) {
    puzzle(l, FIRST_FLOOR_1_MAP);
    l.rules(Rule::HARD_FLOOR);
    l.branch_within(Zone::at(6, 4));
    l.stairs(Vertical::Up, (6, 6));
    light_and_seal(l, (0, 0, 13, 12));
    #[rustfmt::skip]
    l.objects_at(ObjectKind::Boulder, &[
        (2, 2), (2, 3), (10, 2), (9, 3), (10, 4), (8, 7), (9, 8), (9, 9), (8, 10), (10, 10),
    ]);
    l.exclude(ExclusionKind::MonsterGeneration, (1, 6, 7, 11));
    #[rustfmt::skip]
    l.traps_at(TrapKind::Pit, &[
        (3, 6), (4, 6), (5, 6), (2, 8), (2, 9), (4, 10), (5, 10), (6, 10), (7, 10),
    ]);
    l.objects_at(ObjectKind::ScrollOfEarth, &[(2, 11), (3, 11)]);
    supplies(l);
}

const FIRST_FLOOR_2_MAP: &str = "
-------- ------
|.|....|-|....|
|.|-..........|
|.||....|.....|
|.||....|.....|
|.|-----|.-----
|.|    |......|
|.-----|......|
|.............|
|..|---|......|
----   --------";

#[doc(alias = "soko4-2")]
pub(super) fn first_floor_2(l: &mut Builder) {
    puzzle(l, FIRST_FLOOR_2_MAP);
    l.rules(Rule::HARD_FLOOR);
    l.branch_within(Zone::at(3, 1));
    l.stairs(Vertical::Up, (1, 1));
    light_and_seal(l, (0, 0, 14, 10));
    #[rustfmt::skip]
    l.objects_at(ObjectKind::Boulder, &[
        (5, 2), (6, 2), (6, 3), (7, 3), (9, 5), (10, 3), (11, 2), (12, 3), (7, 8), (8, 8), (9, 8),
        (10, 8),
    ]);
    l.exclude(ExclusionKind::MonsterGeneration, (1, 1, 1, 9));
    l.exclude(ExclusionKind::MonsterGeneration, (1, 8, 7, 9));
    #[rustfmt::skip]
    l.traps_at(TrapKind::Pit, &[
        (1, 2), (1, 3), (1, 4), (1, 5), (1, 6), (1, 7), (3, 8), (4, 8), (5, 8), (6, 8),
    ]);
    l.objects_at(ObjectKind::ScrollOfEarth, &[(1, 9), (2, 9)]);
    supplies(l);
}
