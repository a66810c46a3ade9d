//! The priest's quest.

use crate::dungeon::design::vocabulary::*;

/// The monk's home has the same plan.
pub(super) const HOME_MAP: &str = "
............................................................................
............................................................................
............................................................................
....................------------------------------------....................
....................|................|.....|.....|.....|....................
....................|..------------..|--+-----+-----+--|....................
....................|..|..........|..|.................|....................
....................|..|..........|..|+---+---+-----+--|....................
..................---..|..........|......|...|...|.....|....................
..................+....|..........+......|...|...|.....|....................
..................+....|..........+......|...|...|.....|....................
..................---..|..........|......|...|...|.....|....................
....................|..|..........|..|+-----+---+---+--|....................
....................|..|..........|..|.................|....................
....................|..------------..|--+-----+-----+--|....................
....................|................|.....|.....|.....|....................
....................------------------------------------....................
............................................................................
............................................................................
............................................................................";

#[doc(alias = "Pri-strt")]
pub(super) fn home(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR);
    l.map(HOME_MAP);
    l.light((0, 0, 75, 19));
    l.region(ROOM.kind(RoomKind::Temple).lit().audible_only(), (24, 6, 33, 13));
    l.replace(".", Terrain::Tree, 10, (0, 0, 10, 19));
    l.replace(".", Terrain::Tree, 10, (65, 0, 75, 19));
    l.paint(Terrain::Floor, (5, 4));
    let mut open = l.patch((5, 4));
    l.branch_within(Zone::at(5, 4));
    l.stairs(Vertical::Down, (52, 9));
    l.doors(Door::Locked, &[(18, 9), (18, 10)]);
    l.doors(Door::Closed, &[(34, 9), (34, 10), (40, 5), (46, 5), (52, 5)]);
    l.door(Door::Locked, (38, 7));
    l.doors(Door::Closed, &[(42, 7), (46, 7), (52, 7)]);
    l.door(Door::Locked, (38, 12));
    l.doors(Door::Closed, &[(44, 12), (48, 12), (52, 12), (40, 14), (46, 14), (52, 14)]);
    l.altar(Alignment::Unaligned, Shrine::Untended, (28, 9));
    l.monster_with(Species::ArchPriest, (28, 10), |l| {
        l.object(ObjectKind::Robe.enchanted(4), ANYWHERE);
        l.object(ObjectKind::Mace.enchanted(4), ANYWHERE);
    });
    l.object(ObjectKind::Chest, (27, 10));
    #[rustfmt::skip]
    l.monsters_at(Species::Acolyte, &[
        (32, 7), (32, 8), (32, 11), (32, 12), (33, 7), (33, 8), (33, 11), (33, 12),
    ]);
    l.undiggable((18, 3, 55, 16));
    for _ in 0..2 {
        let at = l.take_from(&mut open);
        l.trap(TrapKind::Dart, at);
    }
    l.traps(4, TrapPlan::ANY);
    l.monsters_among(12, Species::HumanZombie, &mut open);
}

const LOCATE_MAP: &str = "
........................................
........................................
..........----------+----------.........
..........|........|.|........|.........
..........|........|.|........|.........
..........|----.----.----.----|.........
..........+...................+.........
..........+...................+.........
..........|----.----.----.----|.........
..........|........|.|........|.........
..........|........|.|........|.........
..........----------+----------.........
........................................
........................................";

#[doc(alias = "Pri-loca")]
pub(super) fn locate(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::HARD_FLOOR | Rule::NO_FLIP);
    l.caves(Caves {
        rock: Terrain::Floor,
        smoothed: false,
        joined: false,
        walled: false,
        lit: Some(true),
        ..Caves::MINES
    });
    l.map(LOCATE_MAP);
    l.region(ROOM.kind(RoomKind::Morgue).dark(), (0, 0, 9, 13));
    l.region(ROOM.kind(RoomKind::Morgue).dark(), (9, 0, 30, 1));
    l.region(ROOM.kind(RoomKind::Morgue).dark(), (9, 12, 30, 13));
    l.region(ROOM.kind(RoomKind::Morgue).dark(), (31, 0, 39, 13));
    l.irregular_region(ROOM.kind(RoomKind::Temple).lit(), (11, 3));
    l.altar(Alignment::Unaligned, Shrine::Tended, (20, 7));
    l.monster(Species::AlignedCleric.serving(Alignment::Unaligned).hostile(), (20, 7));
    l.doors(Door::Locked, &[(10, 6), (10, 7), (20, 2), (20, 11), (30, 6), (30, 7)]);
    l.stairs(Vertical::Up, (43, 5));
    l.stairs(Vertical::Down, (20, 6));
    l.undiggable((10, 2, 30, 13));
    #[rustfmt::skip]
    l.objects_at(ANY_OBJECT, &[
        (14, 3), (15, 3), (16, 3), (14, 10), (15, 10), (16, 10), (17, 10), (24, 3), (25, 3),
        (26, 3), (27, 3), (24, 10), (25, 10), (26, 10), (27, 10),
    ]);
    l.traps_at(TrapPlan::ANY, &[(15, 4), (25, 4), (15, 9), (25, 9)]);
    l.traps(2, TrapPlan::ANY);
}

const GOAL_MAP: &str = "
xxxxxx..xxxxxx...xxxxxxxxx
xxxx......xx......xxxxxxxx
xx.xx.............xxxxxxxx
x....................xxxxx
......................xxxx
......................xxxx
xx........................
xxx......................x
xxx................xxxxxxx
xxxx.....x.xx.......xxxxxx
xxxxx...xxxxxx....xxxxxxxx";

#[doc(alias = "Pri-goal")]
pub(super) fn goal(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.caves(Caves {
        floor: Terrain::Lava,
        rock: Terrain::Floor,
        smoothed: false,
        joined: false,
        walled: false,
        lit: Some(false),
    });
    l.map(GOAL_MAP);
    let lair = l.pick(&[(14, 4), (13, 7)]);
    l.darken((0, 0, 25, 10));
    l.stairs(Vertical::Up, (20, 5));
    l.object(
        ObjectKind::HelmOfBrilliance
            .blessed()
            .enchanted(0)
            .named("The Mitre of Holiness")
            .erodeproof(),
        lair,
    );
    l.objects(14, ANY_OBJECT);
    l.traps(4, TrapKind::Fire);
    l.traps(2, TrapPlan::ANY);
    l.monster(Species::Nalzok, lair);
    l.monsters(16, Species::HumanZombie);
    l.monsters(2, MonsterClass::Zombie);
    l.monsters(8, Species::Wraith);
    l.monster(MonsterClass::Wraith, ANYWHERE);
}

#[doc(alias = "Pri-fila")]
pub(super) fn upper_filler(l: &mut Builder) {
    l.room(ROOM, |l| {
        l.stairs(Vertical::Up, ANYWHERE);
        l.object(ANY_OBJECT, ANYWHERE);
        l.monster(Species::HumanZombie, ANYWHERE);
    });
    l.room(ROOM, |l| {
        l.objects(2, ANY_OBJECT);
    });
    l.room(ROOM, |l| {
        l.object(ANY_OBJECT, ANYWHERE);
        l.trap(TrapPlan::ANY, ANYWHERE);
        l.object(ANY_OBJECT, ANYWHERE);
        l.monster(Species::HumanZombie, ANYWHERE);
    });
    l.room(ROOM.kind(RoomKind::Morgue), |l| {
        l.stairs(Vertical::Down, ANYWHERE);
        l.object(ANY_OBJECT, ANYWHERE);
        l.trap(TrapPlan::ANY, ANYWHERE);
    });
    l.room(ROOM, |l| {
        l.objects(2, ANY_OBJECT);
        l.trap(TrapPlan::ANY, ANYWHERE);
        l.monster(Species::Wraith, ANYWHERE);
    });
    l.room(ROOM.kind(RoomKind::Morgue), |l| {
        l.object(ANY_OBJECT, ANYWHERE);
        l.trap(TrapPlan::ANY, ANYWHERE);
    });
    l.make_corridors();
}

#[doc(alias = "Pri-filb")]
pub(super) fn lower_filler(l: &mut Builder) {
    l.room(ROOM, |l| {
        l.stairs(Vertical::Up, ANYWHERE);
        l.object(ANY_OBJECT, ANYWHERE);
        l.monster(Species::HumanZombie, ANYWHERE);
        l.monster(Species::Wraith, ANYWHERE);
    });
    l.room(ROOM.kind(RoomKind::Morgue), |l| {
        l.objects(3, ANY_OBJECT);
    });
    l.room(ROOM, |l| {
        l.object(ANY_OBJECT, ANYWHERE);
        l.trap(TrapPlan::ANY, ANYWHERE);
        l.object(ANY_OBJECT, ANYWHERE);
        l.monster(Species::HumanZombie, ANYWHERE);
        l.monster(Species::Wraith, ANYWHERE);
    });
    l.room(ROOM.kind(RoomKind::Morgue), |l| {
        l.stairs(Vertical::Down, ANYWHERE);
        l.objects(2, ANY_OBJECT);
        l.trap(TrapPlan::ANY, ANYWHERE);
    });
    l.room(ROOM, |l| {
        l.objects(2, ANY_OBJECT);
        l.trap(TrapPlan::ANY, ANYWHERE);
        l.monster(Species::HumanZombie, ANYWHERE);
        l.monster(Species::Wraith, ANYWHERE);
    });
    l.room(ROOM.kind(RoomKind::Morgue), |l| {
        l.object(ANY_OBJECT, ANYWHERE);
        l.trap(TrapPlan::ANY, ANYWHERE);
    });
    l.make_corridors();
}
