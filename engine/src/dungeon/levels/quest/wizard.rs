//! The wizard's quest.

use super::fillers::six_rooms;
use crate::dungeon::design::vocabulary::*;

const HOME_MAP: &str = r"
............................................................................
.....................C....CC.C........................C.....................
..........CCC.....................CCC.......................................
........CC........-----------.......C.C...C...C....C........................
.......C.....---------------------...C..C..C..C.............................
......C..C...------....\....------....C.....C...............................
........C...||....|.........|....||.........................................
.......C....||....|.........+....||.........................................
.......C...||---+--.........|....|||........................................
......C....||...............|--S--||........................................
...........||--+--|++----|---|..|.SS..........C......C......................
........C..||.....|..|...|...|--|.||..CC..C.....C..........C................
.......C...||.....|..|.--|.|.|....||.................C..C...................
.....C......||....|..|.....|.|.--||..C..C..........C...........}}}..........
......C.C...||....|..-----.|.....||...C.C.C..............C....}}}}}}........
.........C...------........|------....C..C.....C..CC.C......}}}}}}}}}}}.....
.........CC..---------------------...C.C..C.....CCCCC.C.......}}}}}}}}......
.........C........-----------..........C.C.......CCC.........}}}}}}}}}......
..........C.C.........................C............C...........}}}}}........
......................CCC.C.................................................";

#[doc(alias = "Wiz-strt")]
pub(super) fn home(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR);
    l.map(HOME_MAP);
    l.replace(".", Terrain::Cloud, 10, (0, 0, 75, 19));
    l.replace("C", Terrain::Floor, 100, (13, 5, 33, 15));
    l.light((0, 0, 75, 19));
    l.darken((35, 0, 49, 3));
    l.darken((43, 12, 49, 16));
    l.irregular_region(ROOM.dark(), (19, 11));
    l.darken((30, 10, 31, 10));
    l.stairs(Vertical::Down, (30, 10));
    l.paint(Terrain::Floor, (63, 6));
    l.branch_within(Zone::at(63, 6));
    l.doors(Door::Closed, &[(31, 9), (16, 8), (28, 7)]);
    l.doors(Door::Locked, &[(34, 10), (35, 10)]);
    l.door(Door::Closed, (15, 10));
    l.doors(Door::Locked, &[(19, 10), (20, 10)]);
    l.monster_with(Species::NeferetTheGreen, (23, 5), |l| {
        l.object(ObjectKind::ElvenCloak.enchanted(5), ANYWHERE);
        l.object(ObjectKind::Quarterstaff.enchanted(5), ANYWHERE);
    });
    l.object(ObjectKind::Chest, (24, 5));
    #[rustfmt::skip]
    l.monsters_at(Species::Apprentice, &[
        (30, 7), (24, 6), (15, 6), (15, 12), (26, 11), (27, 11), (19, 9), (20, 9),
    ]);
    l.monsters_at(Species::GiantEel, &[(62, 14), (69, 15), (67, 17)]);
    l.undiggable((0, 0, 75, 19));
    l.traps(6, TrapPlan::ANY);
    l.monster(MonsterClass::Bat.hostile(), (60, 9));
    l.monster(MonsterClass::Wraith.hostile(), (60, 10));
    l.monsters_at(MonsterClass::Bat.hostile(), &[(60, 11), (60, 12)]);
    l.monster(MonsterClass::Imp.hostile(), (60, 13));
    l.monsters_at(MonsterClass::Bat.hostile(), &[(61, 10), (61, 11), (61, 12), (35, 3)]);
    l.monster(MonsterClass::Imp.hostile(), (35, 17));
    l.monsters_at(MonsterClass::Bat.hostile(), &[(36, 17), (34, 16)]);
    l.monster(MonsterClass::Imp.hostile(), (34, 17));
    l.monster(MonsterClass::Wraith.hostile(), (67, 2));
    l.monster(MonsterClass::Bat.hostile(), (10, 19));
}

const LOCATE_MAP: &str = "
.............        .......................................................
..............       .............}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}.......
..............      ..............}.................................}.......
..............      ..............}.-------------------------------.}.......
...............     .........C....}.|.............................|.}.......
...............    ..........C....}.|.---------------------------.|.}.......
...............    .........CCC...}.|.|.........................|.|.}.......
................   ....C....CCC...}.|.|.-----------------------.|.|.}.......
.......C..C.....  .....C....CCC...}.|.|.|......+.......+......|.|.|.}.......
.............C..CC.....C....CCC...}.|.|.|......|-------|......|.|.|.}.......
................   ....C....CCC...}.|.|.|......|.......|......|.|.|.}.......
......C..C.....    ....C....CCC...}.|.|.|......|-------|......|.|.|.}.......
............C..     ...C....CCC...}.|.|.|......+.......+......|.|.|.}.......
........C......    ....C....CCC...}.|.|.-----------------------.|.|.}.......
....C......C...     ........CCC...}.|.|.........................|.|.}.......
......C..C....      .........C....}.|.---------------------------.|.}.......
..............      .........C....}.|.............................|.}.......
.............       ..............}.-------------------------------.}.......
.............        .............}.................................}.......
.............        .............}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}.......
.............        .......................................................";

#[doc(alias = "Wiz-loca")]
pub(super) fn locate(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::HARD_FLOOR);
    l.map(LOCATE_MAP);
    l.replace(".", Terrain::Cloud, 15, (0, 0, 30, 20));
    l.replace(".", Terrain::Moat, 25, (68, 0, 75, 20));
    l.replace("}", Terrain::Floor, 2, (34, 1, 68, 19));
    l.light((0, 0, 75, 20));
    l.irregular_region_with(ROOM.dark(), (37, 4), |l| {
        l.wall_door(Door::Secret, None);
    });
    l.irregular_region_with(ROOM.dark(), (39, 6), |l| {
        l.wall_door(Door::Secret, None);
    });
    l.irregular_region_with(ROOM.lit(), (41, 8), |l| {
        let wall = l.pick(&[Direction::NORTH, Direction::SOUTH, Direction::WEST]);
        l.wall_door(Door::Secret, wall);
    });
    l.irregular_region_with(ROOM.lit(), (56, 8), |l| {
        let wall = l.pick(&[Direction::NORTH, Direction::SOUTH, Direction::EAST]);
        l.wall_door(Door::Secret, wall);
    });
    l.darken((48, 8, 54, 8));
    l.darken((48, 12, 54, 12));
    l.irregular_region_with(ROOM.dark(), (48, 10), |l| {
        l.wall_door(Door::Secret, None);
    });
    l.doors(Door::Locked, &[(55, 8), (55, 12), (47, 8), (47, 12)]);
    l.paint(Terrain::Floor, (3, 17));
    l.stairs(Vertical::Up, (3, 17));
    l.stairs(Vertical::Down, (48, 10));
    l.undiggable((0, 0, 75, 20));
    l.objects(15, ANY_OBJECT);
    l.traps_at(TrapKind::SpikedPit, &[(24, 2), (7, 10), (23, 5), (26, 19), (72, 2), (72, 12)]);
    l.traps_at(TrapKind::FallingRock, &[(45, 16), (65, 13), (55, 6), (39, 11), (57, 9)]);
    l.trap(TrapKind::Magic, ANYWHERE);
    l.traps(2, TrapKind::Statue);
    l.trap(TrapKind::Polymorph, ANYWHERE);
    l.trap(TrapKind::AntiMagic, (53, 10));
    l.traps(2, TrapKind::SleepingGas);
    l.traps(3, TrapKind::Dart);
    l.monsters(12, MonsterClass::Bat.hostile());
    l.monsters(7, MonsterClass::Imp.hostile());
    l.monsters(7, Species::VampireBat);
    l.monster(MonsterClass::Imp.hostile(), ANYWHERE);
}

const GOAL_MAP: &str = "
                                                                           _
                                                                           _
                                                                           _
                   -------------                 -------------             _
                   |...........|                 |...........|             _
            -------|...........-------------------...........|             _
            |......S...........|..|..|..|..|..|..|...........|             _
            |......|...........|..|..|..|..|..|..|...........|             _
            |......|...........-F+-F+-F+-F+-F+-F+-...........|             _
            --S----|...........S.................+...........|             _
            |......|...........-F+-F+-F+-F+-F+-F+-...........|             _
            |......|...........|..|..|..|..|..|..|...........|             _
            |......|...........|..|..|..|..|..|..|...........|             _
            -------|...........-------------------...........|             _
                   |...........|                 |...........|             _
                   -------------                 -------------             _
                                                                           _
                                                                           _
                                                                           _
                                                                           _";

#[doc(alias = "Wiz-goal")]
pub(super) fn goal(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.map(GOAL_MAP);
    l.region(ROOM.kind(RoomKind::Temple).dark().audible_only(), (13, 10, 18, 12));
    l.light((13, 6, 18, 8));
    l.darken((20, 4, 30, 14));
    l.darken((32, 6, 33, 7));
    l.darken((35, 6, 36, 7));
    l.darken((38, 6, 39, 7));
    l.darken((41, 6, 42, 7));
    l.darken((44, 6, 45, 7));
    l.darken((47, 6, 48, 7));
    l.darken((32, 9, 48, 9));
    l.darken((32, 11, 33, 12));
    l.darken((35, 11, 36, 12));
    l.darken((38, 11, 39, 12));
    l.darken((41, 11, 42, 12));
    l.darken((44, 11, 45, 12));
    l.darken((47, 11, 48, 12));
    l.light((50, 4, 60, 14));
    #[rustfmt::skip]
    l.doors(Door::Locked, &[
        (19, 6), (14, 9), (31, 9), (33, 8), (36, 8), (39, 8), (42, 8), (45, 8), (48, 8), (33, 10),
        (36, 10), (39, 10), (42, 10), (45, 10), (48, 10), (49, 9),
    ]);
    l.stairs(Vertical::Up, (55, 5));
    l.undiggable((0, 0, 75, 19));
    l.altar(None, Shrine::Untended, (16, 11));
    l.object(
        ObjectKind::AmuletOfEsp.blessed().enchanted(0).named("The Eye of the Aethiopica"),
        (16, 11),
    );
    l.objects(14, ANY_OBJECT);
    l.traps(6, TrapPlan::ANY);
    l.monster(Species::DarkOne, (16, 11));
    l.monsters(11, MonsterClass::Bat.hostile());
    l.monsters(7, MonsterClass::Imp.hostile());
    l.monsters(8, Species::VampireBat);
    l.monster(MonsterClass::Imp.hostile(), ANYWHERE);
    l.monster(Species::Rogue.called("Pug").peaceful(), (35, 6));
    l.monster(Species::Owlbear.peaceful().asleep(), (47, 6));
    l.monster(Species::Wizard.called("Newt").peaceful().asleep(), (32, 11));
    l.monster(Species::GreyElf.peaceful(), (44, 11));
    l.monster(Species::HillGiant.peaceful().asleep(), (47, 11));
    l.monster(Species::GnomishWizard.peaceful(), (38, 6));
    l.monster(Species::Prisoner.peaceful(), (35, 11));
    l.monster(Species::Prisoner.peaceful().asleep(), (41, 11));
}

#[doc(alias = "Wiz-fila")]
pub(super) fn upper_filler(l: &mut Builder) {
    six_rooms(
        l,
        1,
        [
            &[MonsterClass::Imp.hostile()],
            &[MonsterClass::Imp.hostile()],
            &[Species::VampireBat.plan(), Species::VampireBat.plan()],
            &[MonsterClass::Imp.hostile(), Species::VampireBat.plan()],
            &[MonsterClass::Imp.hostile()],
            &[Species::VampireBat.plan()],
        ],
    );
}

#[doc(alias = "Wiz-filb")]
pub(super) fn lower_filler(l: &mut Builder) {
    six_rooms(
        l,
        1,
        [
            &[MonsterClass::Xorn.hostile()],
            &[MonsterClass::Imp.hostile()],
            &[MonsterClass::Xorn.hostile()],
            &[MonsterClass::Imp.hostile(), Species::VampireBat.plan()],
            &[MonsterClass::Imp.hostile()],
            &[Species::VampireBat.plan()],
        ],
    );
}
