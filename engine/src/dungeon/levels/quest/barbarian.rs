//! The barbarian's quest.

use super::fillers::caverns;
use crate::dungeon::design::vocabulary::*;

const HOME_MAP: &str = r"
..................................PP........................................
...................................PP.......................................
...................................PP.......................................
....................................PP......................................
........--------------......-----....PPP....................................
........|...S........|......+...|...PPP.....................................
........|----........|......|...|....PP.....................................
........|.\..........+......-----...........................................
........|----........|...............PP.....................................
........|...S........|...-----.......PPP....................................
........--------------...+...|......PPPPP...................................
.........................|...|.......PPP....................................
...-----......-----......-----........PP....................................
...|...+......|...+..--+--.............PP...................................
...|...|......|...|..|...|..............PP..................................
...-----......-----..|...|.............PPPP.................................
.....................-----............PP..PP................................
.....................................PP...PP................................
....................................PP...PP.................................
....................................PP....PP................................";

#[doc(alias = "Bar-strt")]
pub(super) fn home(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR);
    l.map(HOME_MAP);
    l.replace(".", Terrain::Tree, 5, (37, 0, 59, 19));
    l.replace(".", Terrain::Tree, 10, (60, 0, 64, 19));
    l.replace(".", Terrain::Tree, 20, (65, 0, 75, 19));
    let path = l.meander((37, 7), (62, 2), 7);
    l.paint(Terrain::Floor, &path);
    l.paint(Terrain::Floor, (62, 2));
    l.light((0, 0, 75, 19));
    l.darken((9, 5, 11, 5));
    l.light((9, 7, 11, 7));
    l.darken((9, 9, 11, 9));
    l.light((13, 5, 20, 9));
    l.light((29, 5, 31, 6));
    l.light((26, 10, 28, 11));
    l.light((4, 13, 6, 14));
    l.light((15, 13, 17, 14));
    l.light((22, 14, 24, 15));
    l.stairs(Vertical::Down, (9, 9));
    l.branch_within(Zone::at(62, 2));
    l.doors(Door::Locked, &[(12, 5), (12, 9)]);
    l.door(Door::Closed, (21, 7));
    l.doors(Door::Open, &[(7, 13), (18, 13), (23, 13), (25, 10), (28, 5)]);
    l.monster_with(Species::Pelias, (10, 7), |l| {
        l.object(ObjectKind::Runesword.enchanted(5), ANYWHERE);
        l.object(ObjectKind::ChainMail.enchanted(5), ANYWHERE);
    });
    l.object(ObjectKind::Chest, (9, 5));
    #[rustfmt::skip]
    l.monsters_at(Species::Chieftain, &[
        (10, 5), (10, 9), (11, 5), (11, 9), (14, 5), (14, 9), (16, 5), (16, 9),
    ]);
    l.undiggable((0, 0, 75, 19));
    l.trap(TrapKind::SpikedPit, (37, 7));
    l.monsters_at(Species::GiantEel, &[(36, 1), (37, 9), (39, 15)]);
    let mut forest = l.patch((37, 7)) & &l.area((40, 3, 45, 20));
    l.monsters_among(12, Species::Ogre.hostile(), &mut forest);
}

const LOCATE_MAP: &str = "
..........PPP.........................................                     _
...........PP..........................................        .......     _
..........PP...........-----..........------------------     ..........    _
...........PP..........+...|..........|....S...........|..  ............   _
..........PPP..........|...|..........|-----...........|...  ............. _
...........PPP.........-----..........+....+...........|...  ............. _
..........PPPPPPPPP...................+....+...........S.................  _
........PPPPPPPPPPPPP.........-----...|-----...........|................   _
......PPPPPPPPPPPPPP..P.......+...|...|....S...........|          ...      _
.....PPPPPPP......P..PPPP.....|...|...------------------..         ...     _
....PPPPPPP.........PPPPPP....-----........................      ........  _
...PPPPPPP..........PPPPPPP..................................   .......... _
....PPPPPPP........PPPPPPP....................................  .......... _
.....PPPPP........PPPPPPP.........-----........................   ........ _
......PPP..PPPPPPPPPPPP...........+...|.........................    .....  _
..........PPPPPPPPPPP.............|...|.........................     ....  _
..........PPPPPPPPP...............-----.........................       .   _
..............PPP.................................................         _
...............PP....................................................      _
................PPP...................................................     _";

#[doc(alias = "Bar-loca")]
pub(super) fn locate(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::HARD_FLOOR);
    l.map(LOCATE_MAP);
    l.light((0, 0, 75, 19));
    l.darken((24, 3, 26, 4));
    l.darken((31, 8, 33, 9));
    l.darken((35, 14, 37, 15));
    l.light((39, 3, 54, 8));
    l.darken((56, 0, 75, 8));
    l.darken((64, 9, 75, 16));
    l.doors(Door::Open, &[(23, 3), (30, 8), (34, 14)]);
    l.doors(Door::Locked, &[(38, 5), (38, 6)]);
    l.doors(Door::Closed, &[(43, 3), (43, 5), (43, 6), (43, 8)]);
    l.door(Door::Locked, (55, 6));
    l.stairs(Vertical::Up, (5, 2));
    l.stairs(Vertical::Down, (70, 13));
    #[rustfmt::skip]
    l.objects_at(ANY_OBJECT, &[
        (42, 3), (42, 3), (42, 3), (41, 3), (41, 3), (41, 3), (41, 3), (41, 8), (41, 8), (42, 8),
        (42, 8), (42, 8), (71, 13), (71, 13), (71, 13),
    ]);
    l.traps_at(TrapKind::SpikedPit, &[(10, 13), (21, 7), (67, 8), (68, 9)]);
    l.traps(4, TrapPlan::ANY);
    #[rustfmt::skip]
    l.monsters_at(Species::Ogre.hostile(), &[
        (12, 9), (18, 11), (45, 5), (45, 6), (47, 5), (46, 5), (56, 3), (56, 4), (56, 5), (56, 6),
        (57, 3), (57, 4), (57, 5), (57, 6),
    ]);
    l.monsters(3, Species::Ogre.hostile());
    l.monster(MonsterClass::Ogre.hostile(), ANYWHERE);
    l.monster(MonsterClass::Troll.hostile(), ANYWHERE);
    #[rustfmt::skip]
    l.monsters_at(Species::RockTroll.hostile(), &[
        (46, 6), (47, 6), (56, 7), (57, 7), (70, 13),
    ]);
    l.monsters(2, Species::RockTroll.hostile());
    l.monster(MonsterClass::Troll.hostile(), ANYWHERE);
}

const GOAL_MAP: &str = "
                                                                           _
                               .............                               _
                             ..................                            _
        ....              .........................          ....          _
      .......          ..........................           .......        _
      ......             ........................          .......         _
      ..  ......................................             ..            _
       ..                 .....................             ..             _
        ..                 ..................              ..              _
         ..         ..S...S..............   ................               _
          ..                   ........                ...                 _
       .........                                         ..                _
       ......  ..                                         ...  ....        _
      .. ...    ..                             ......       ........       _
   ....          .. ..................        ........       ......        _
  ......          ......................       ......         ..           _
   ....             ..................              ...........            _
                      ..............                                       _
                        ...........                                        _
                                                                           _";

#[doc(alias = "Bar-goal")]
pub(super) fn goal(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.map(GOAL_MAP);
    l.darken((0, 0, 75, 19));
    l.doors(Door::Locked, &[(22, 9), (26, 9)]);
    l.stairs(Vertical::Up, (36, 5));
    l.foreign_altar((63, 4));
    l.undiggable((0, 0, 75, 19));
    l.object(ObjectKind::Luckstone.blessed().enchanted(0).named("The Heart of Ahriman"), (63, 4));
    l.objects(14, ANY_OBJECT);
    l.traps(6, TrapPlan::ANY);
    l.monster(Species::ThothAmon.hostile(), (63, 4));
    l.monsters(16, Species::Ogre.hostile());
    l.monsters(2, MonsterClass::Ogre.hostile());
    l.monsters(8, Species::RockTroll.hostile());
    l.monster(MonsterClass::Troll.hostile(), ANYWHERE);
    l.wallify();
}

#[doc(alias = "Bar-fila")]
pub(super) fn upper_filler(l: &mut Builder) {
    l.solid_rock();
    caverns(l, Caves { rock: Terrain::Floor, walled: false, lit: Some(false), ..Caves::MINES }, 8);
    l.traps(4, TrapPlan::ANY);
    l.monsters(2, Species::Ogre.hostile());
    l.monster(MonsterClass::Ogre.hostile(), ANYWHERE);
    l.monster(Species::RockTroll.hostile(), ANYWHERE);
}

#[doc(alias = "Bar-filb")]
pub(super) fn lower_filler(l: &mut Builder) {
    l.solid_rock();
    caverns(l, Caves { lit: Some(false), ..Caves::MINES }, 11);
    l.traps(4, TrapPlan::ANY);
    l.monsters(7, Species::Ogre.hostile());
    l.monster(MonsterClass::Ogre.hostile(), ANYWHERE);
    l.monsters(3, Species::RockTroll.hostile());
    l.monster(MonsterClass::Troll.hostile(), ANYWHERE);
}
