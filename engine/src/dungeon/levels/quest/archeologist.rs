//! The archeologist's quest.

use super::fillers::six_rooms;
use crate::dungeon::design::vocabulary::*;

const HOME_MAP: &str = r"
............................................................................
............................................................................
............................................................................
............................................................................
....................}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}.................
....................}-------------------------------------}.................
....................}|..S......+.................+.......|}.................
....................}-S---------------+----------|.......|}.................
....................}|.|...............|.......+.|.......|}.................
....................}|.|...............---------.---------}.................
....................}|.S.\.............+.................+..................
....................}|.|...............---------.---------}.................
....................}|.|...............|.......+.|.......|}.................
....................}-S---------------+----------|.......|}.................
....................}|..S......+.................+.......|}.................
....................}-------------------------------------}.................
....................}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}.................
............................................................................
............................................................................
............................................................................";

#[doc(alias = "Arc-strt")]
pub(super) fn home(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR);
    l.map(HOME_MAP);
    l.light((0, 0, 75, 19));
    l.darken((22, 6, 23, 6));
    l.darken((25, 6, 30, 6));
    l.darken((32, 6, 48, 6));
    l.light((50, 6, 56, 8));
    l.darken((40, 8, 46, 8));
    l.darken((22, 8, 22, 12));
    l.darken((24, 8, 38, 12));
    l.light((48, 8, 48, 8));
    l.light((40, 10, 56, 10));
    l.light((48, 12, 48, 12));
    l.darken((40, 12, 46, 12));
    l.light((50, 12, 56, 14));
    l.darken((22, 14, 23, 14));
    l.darken((25, 14, 30, 14));
    l.darken((32, 14, 48, 14));
    l.stairs(Vertical::Down, (55, 7));
    l.branch_within(Zone::at(63, 6));
    l.doors(Door::Closed, &[(22, 7), (38, 7)]);
    l.doors(Door::Locked, &[(47, 8), (23, 10), (39, 10), (57, 10), (47, 12)]);
    l.doors(Door::Closed, &[(22, 13), (38, 13)]);
    l.door(Door::Locked, (24, 14));
    l.door(Door::Closed, (31, 14));
    l.door(Door::Locked, (49, 14));
    l.monster_with(Species::LordCarnarvon, (25, 10), |l| {
        l.object(ObjectKind::Fedora.enchanted(5), ANYWHERE);
        l.object(ObjectKind::Bullwhip.enchanted(4), ANYWHERE);
    });
    l.object(ObjectKind::Chest, (25, 10));
    #[rustfmt::skip]
    l.monsters_at(Species::Student, &[
        (26, 9), (27, 9), (28, 9), (26, 10), (28, 10), (26, 11), (27, 11), (28, 11),
    ]);
    l.monsters_at(Species::Watchman, &[(50, 6), (50, 14)]);
    l.monsters_at(Species::GiantEel, &[(20, 10), (45, 4), (33, 16)]);
    l.undiggable((0, 0, 75, 19));
    l.traps(6, TrapPlan::ANY);
    l.monster(MonsterClass::Snake, (60, 9));
    l.monster(MonsterClass::Mummy, (60, 10));
    l.monsters_at(MonsterClass::Snake, &[(60, 11), (60, 12)]);
    l.monster(MonsterClass::Mummy, (60, 13));
    l.monsters_at(MonsterClass::Snake, &[(61, 10), (61, 11), (61, 12), (30, 3)]);
    l.monster(MonsterClass::Mummy, (20, 17));
    l.monsters_at(MonsterClass::Snake, &[(67, 2), (10, 19)]);
}

const LOCATE_MAP: &str = "
............................................................................
............................................................................
............................................................................
........................-------------------------------.....................
........................|....|.S......................|.....................
........................|....|.|.|+------------------.|.....................
........................|....|.|.|.|.........|......|.|.....................
........................|....|.|.|.|.........|......|.|.....................
........................|---+-.|.|.|..---....+......|.|.....................
........................|....|.|.|.---|.|....|......|.|.....................
........................|....S.|.|.+..S.|--S-----S--|.|.....................
........................|....|.|.|.---|.|....|......+.|.....................
........................|---+-.|.|.|..---....|.------.|.....................
........................|....|.|.|.|.........|.|....+.|.....................
........................|....|.|.|.|.........|+|....|-|.....................
........................|....|.|.|------------+------.S.....................
........................|....|.S......................|.....................
........................-------------------------------.....................
............................................................................
............................................................................";

#[doc(alias = "Arc-loca")]
pub(super) fn locate(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::HARD_FLOOR);
    l.map(LOCATE_MAP);
    l.light((0, 0, 75, 19));
    l.region(ROOM.kind(RoomKind::Temple).lit().audible_only(), (25, 4, 28, 7));
    l.region(ROOM.kind(RoomKind::Temple).dark().audible_only(), (25, 9, 28, 11));
    l.region(ROOM.kind(RoomKind::Temple).lit().audible_only(), (25, 13, 28, 16));
    l.light((30, 4, 30, 16));
    l.darken((32, 4, 32, 16));
    l.irregular_region(ROOM.dark(), (33, 4));
    l.darken((36, 10, 37, 10));
    l.darken((39, 9, 39, 11));
    l.irregular_region(ROOM.dark(), (36, 6));
    l.irregular_region(ROOM.dark(), (36, 12));
    l.darken((46, 6, 51, 9));
    l.irregular_region(ROOM.dark(), (46, 11));
    l.darken((48, 13, 51, 14));
    l.doors(Door::Closed, &[(31, 4), (28, 8)]);
    l.door(Door::Locked, (29, 10));
    l.doors(Door::Closed, &[(28, 12), (31, 16)]);
    l.doors(Door::Locked, &[(34, 5), (35, 10), (38, 10)]);
    l.doors(Door::Closed, &[(43, 10), (45, 8)]);
    l.doors(Door::Locked, &[(46, 14), (46, 15), (49, 10), (52, 11)]);
    l.doors(Door::Closed, &[(52, 13), (54, 15)]);
    l.stairs(Vertical::Up, (3, 17));
    l.stairs(Vertical::Down, (39, 10));
    l.altar(l.alignments[0], Shrine::Untended, (26, 5));
    l.altar(l.alignments[1], Shrine::Untended, (26, 10));
    l.altar(l.alignments[2], Shrine::Untended, (26, 15));
    l.undiggable((0, 0, 75, 19));
    l.objects(15, ANY_OBJECT);
    l.engraving(EngravingKind::Carved, "X marks the spot.", ANYWHERE);
    l.engraving(EngravingKind::Carved, "X marks the spot.", ANYWHERE);
    l.engraving(EngravingKind::Carved, "X marks the spot.", ANYWHERE);
    l.engraving(EngravingKind::Carved, "X marks the spot.", ANYWHERE);
    l.traps_at(TrapKind::SpikedPit, &[(24, 2), (37, 0), (23, 5), (26, 19), (55, 10), (55, 8)]);
    l.traps_at(TrapKind::Pit, &[(51, 1), (23, 18), (31, 18), (48, 19), (55, 15)]);
    l.trap(TrapKind::Magic, (60, 4));
    l.trap(TrapKind::Statue, (72, 7));
    l.traps(2, TrapKind::Statue);
    l.trap(TrapKind::AntiMagic, (64, 12));
    l.traps(2, TrapKind::SleepingGas);
    l.traps(3, TrapKind::Dart);
    l.traps_at(TrapKind::RollingBoulder, &[(32, 10), (40, 16)]);
    l.monsters(18, MonsterClass::Snake);
    l.monster(MonsterClass::Mummy, ANYWHERE);
    l.monsters(7, Species::HumanMummy);
    l.monster(MonsterClass::Mummy, ANYWHERE);
}

const GOAL_MAP: &str = "
                                                                           _
                                  ---------                                _
                                  |..|.|..|                                _
                       -----------|..S.S..|-----------                     _
                       |.|........|+-|.|-+|........|.|                     _
                       |.S........S..|.|..S........S.|                     _
                       |.|........|..|.|..|........|.|                     _
                    ------------------+------------------                  _
                    |..|..........|.......|..........|..|                  _
                    |..|..........+.......|..........S..|                  _
                    |..S..........|.......+..........|..|                  _
                    |..|..........|.......|..........|..|                  _
                    ------------------+------------------                  _
                       |.|........|..|.|..|........|.|                     _
                       |.S........S..|.|..S........S.|                     _
                       |.|........|+-|.|-+|........|.|                     _
                       -----------|..S.S..|-----------                     _
                                  |..|.|..|                                _
                                  ---------                                _
                                                                           _";

#[doc(alias = "Arc-goal")]
pub(super) fn goal(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.map(GOAL_MAP);
    l.light((0, 0, 75, 19));
    l.darken((35, 2, 36, 3));
    l.darken((40, 2, 41, 3));
    l.darken((24, 4, 24, 6));
    l.light((26, 4, 33, 6));
    l.darken((38, 2, 38, 6));
    l.light((43, 4, 50, 6));
    l.darken((52, 4, 52, 6));
    l.darken((35, 5, 36, 6));
    l.darken((40, 5, 41, 6));
    l.darken((21, 8, 22, 11));
    l.light((24, 8, 33, 11));
    l.darken((35, 8, 41, 11));
    l.light((43, 8, 52, 11));
    l.darken((54, 8, 55, 11));
    l.darken((24, 13, 24, 15));
    l.darken((26, 13, 33, 15));
    l.darken((35, 13, 36, 14));
    l.darken((35, 16, 36, 17));
    l.darken((38, 13, 38, 17));
    l.darken((40, 13, 41, 14));
    l.darken((40, 16, 41, 17));
    l.region(ROOM.kind(RoomKind::Temple).dark().audible_only(), (43, 13, 50, 15));
    l.darken((52, 13, 52, 15));
    l.stairs(Vertical::Up, (38, 10));
    l.undiggable((0, 0, 75, 19));
    l.altar(Alignment::Chaotic, Shrine::Untended, (50, 14));
    l.object(
        ObjectKind::CrystalBall.blessed().enchanted(5).named("The Orb of Detection"),
        (50, 14),
    );
    l.objects(14, ANY_OBJECT);
    l.traps(6, TrapPlan::ANY);
    l.trap(TrapKind::RollingBoulder, (46, 14));
    l.monster(Species::MinionOfHuhetotl, (50, 14));
    l.monsters(18, MonsterClass::Snake);
    l.monsters(8, Species::HumanMummy);
    l.monster(MonsterClass::Mummy, ANYWHERE);
}

#[doc(alias = "Arc-fila")]
pub(super) fn upper_filler(l: &mut Builder) {
    six_rooms(
        l,
        1,
        [
            &[MonsterClass::Snake.plan()],
            &[MonsterClass::Snake.plan()],
            &[MonsterClass::Snake.plan()],
            &[MonsterClass::Snake.plan(), Species::HumanMummy.plan()],
            &[MonsterClass::Snake.plan()],
            &[MonsterClass::Snake.plan()],
        ],
    );
}

#[doc(alias = "Arc-filb")]
pub(super) fn lower_filler(l: &mut Builder) {
    six_rooms(
        l,
        1,
        [
            &[MonsterClass::Mummy.plan()],
            &[MonsterClass::Mummy.plan()],
            &[MonsterClass::Mummy.plan()],
            &[MonsterClass::Snake.plan(), Species::HumanMummy.plan()],
            &[MonsterClass::Snake.plan()],
            &[MonsterClass::Snake.plan()],
        ],
    );
}
