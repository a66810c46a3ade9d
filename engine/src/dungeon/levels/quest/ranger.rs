//! The ranger's quest.

use super::fillers::caverns;
use crate::dungeon::design::vocabulary::*;

const HOME_MAP: &str = "
                                       xx
   ...................................  x
  ..                                 .. _
 ..  ...............F...............  .._
 .  ..             .F.             ..  ._
 . ..  .............F.............  .. ._
 . .  ..                         ..  . ._
 . . ..  .......................  .. ..._
 . . .  ..                     ..  .    _
 ... . ..  .|..................... ......
 FFF . .  ..S..................         _
 ... . ..  .|.................  .... ..._
 . . .  ..                     ..  . . ._
 . . ..  .......................  .. . ._
 . .  ..                         ..  . ._
 . ..  .............F.............  .. ._
 .  ..             .F.             ..  ._
 ..  ...............F...............  .._
  ..                                 .. _
   ...................................  x
                                       xx";

#[doc(alias = "Ran-strt")]
pub(super) fn home(l: &mut Builder) {
    l.solid(Terrain::Floor, None);
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR | Rule::ARBOREAL);
    l.caves(Caves { rock: Terrain::Floor, walled: false, lit: Some(true), ..Caves::MINES });
    l.replace(".", Terrain::Tree, 5, (0, 0, 76, 19));
    l.aligned_map(Across::Left, Down::Middle, HOME_MAP);
    l.light((0, 0, 40, 20));
    l.stairs(Vertical::Down, (10, 10));
    l.branch_within(Zone::of_level((51, 2, 77, 18)));
    l.monster_with(Species::Orion, (20, 10), |l| {
        l.object(ObjectKind::LeatherArmor.enchanted(4), ANYWHERE);
        l.object(ObjectKind::Yumi.enchanted(4), ANYWHERE);
        l.object(ObjectKind::Ya.enchanted(4).times(50), ANYWHERE);
    });
    l.object(ObjectKind::Chest, (20, 10));
    #[rustfmt::skip]
    l.monsters_at(Species::Hunter, &[
        (19, 9), (20, 9), (21, 9), (19, 10), (21, 10), (19, 11), (20, 11), (21, 11),
    ]);
    l.undiggable((0, 0, 40, 20));
    l.traps_at(TrapKind::Arrow, &[(30, 9), (30, 10)]);
    l.trap(TrapKind::Pit, (40, 9));
    l.trap(TrapKind::SpikedPit, ANYWHERE);
    l.traps(2, TrapKind::BearTrap);
    l.monster(Species::Minotaur.hostile().asleep(), (33, 9));
    #[rustfmt::skip]
    l.monsters_at(Species::ForestCentaur.hostile(), &[
        (19, 3), (19, 4), (19, 5), (21, 3), (21, 4), (21, 5), (1, 9), (2, 9), (3, 9), (1, 11),
        (2, 11), (3, 11), (19, 15), (19, 16), (19, 17), (21, 15), (21, 16), (21, 17),
    ]);
    l.monsters(6, Species::PlainsCentaur.hostile());
    l.monsters(2, Species::Scorpion.hostile());
}

const LOCATE_MAP: &str = "
              .......  .........  .......             _
     ...................       ...................    _
  ....        .......             .......        .... _
...    .....     .       .....       .     .....    ...
.   .......... .....  ...........  ..... ..........   .
.  ..  ..... ..........  .....  .......... .....  ..  .
.  .     .     .....       .       .....     .     .  .
.  .   .....         .............         .....   .  .
.  .  ................  .......  ................  .  .
.  .   .....            .......            .....   .  .
.  .     .    ......               ......    .     .  .
.  .     ...........   .........   ...........     .  .
.  .          ..........       ..........          .  .
.  ..  .....     .       .....       .     .....  ..  .
.   .......... .....  ...........  ..... ..........   .
.      ..... ..........  .....  .......... .....      .
.        .     .....       .       .....     .        .
...   .......           .......           .......   ...
  ..............     .............     .............. _
      .......  .......  .......  .......  .......     _";

#[doc(alias = "Ran-loca")]
pub(super) fn locate(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::HARD_FLOOR);
    l.map(LOCATE_MAP);
    l.light((0, 0, 54, 19));
    l.stairs(Vertical::Up, (25, 5));
    l.stairs(Vertical::Down, (27, 18));
    l.undiggable((0, 0, 54, 19));
    l.objects(8, ANY_OBJECT);
    l.traps(2, TrapKind::SpikedPit);
    l.traps(2, TrapKind::Teleport);
    l.traps(2, TrapKind::Arrow);
    l.monster(Species::Wumpus.hostile().asleep(), (27, 18));
    l.monsters(4, Species::GiantBat.hostile());
    l.monsters(4, Species::ForestCentaur.hostile());
    l.monsters(8, Species::MountainCentaur.hostile());
    l.monsters(4, Species::Scorpion.hostile());
    l.monsters(2, MonsterClass::Spider.hostile());
}

const GOAL_MAP: &str = r"
                                                                           _
  ...                                                                  ... _
 .........................................................................._
  ...                                +                                 ... _
   .     ............     .......    .                   .......        .  _
   .  .............................  .       ........   .........S..    .  _
   .   ............    .  ......     .       .      .    .......   ..   .  _
   .     .........     .   ....      +       . ...  .               ..  .  _
   .        S          .         .........   .S.    .S...............   .  _
   .  ...   .     ...  .         .........          .                   .  _
   . ........    .....S.+.......+....\....+........+.                   .  _
   .  ...         ...    S       .........           ..      .....      .  _
   .                    ..       .........            ..      ......    .  _
   .      .......     ...            +       ....    ....    .......... .  _
   . ..............  ..              .      ......  ..  .............   .  _
   .     .............               .     ..........          ......   .  _
  ...                                +                                 ... _
 .........................................................................._
  ...                                                                  ... _
                                                                           _";

#[doc(alias = "Ran-goal")]
pub(super) fn goal(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.map(GOAL_MAP);
    l.light((0, 0, 75, 19));
    l.stairs(Vertical::Up, (19, 10));
    l.undiggable((0, 0, 75, 19));
    l.object(ObjectKind::Bow.blessed().enchanted(0).named("The Longbow of Diana"), (37, 10));
    l.object(ObjectKind::Chest, (37, 10));
    #[rustfmt::skip]
    l.objects_at(ANY_OBJECT, &[
        (36, 9), (36, 10), (36, 11), (37, 9), (37, 11), (38, 9), (38, 10), (38, 11),
    ]);
    l.objects(5, ANY_OBJECT);
    l.traps(6, TrapPlan::ANY);
    l.door(Door::Locked, (12, 8));
    l.door(Door::Closed, (22, 10));
    l.door(Door::Locked, (24, 10));
    #[rustfmt::skip]
    l.doors(Door::Closed, &[
        (25, 11), (32, 10), (37, 3), (37, 7), (37, 13), (37, 16), (42, 10),
    ]);
    l.door(Door::Locked, (46, 8));
    l.door(Door::Closed, (51, 10));
    l.door(Door::Locked, (53, 8));
    l.door(Door::Closed, (65, 5));
    l.monster(Species::Scorpius.hostile(), (37, 10));
    #[rustfmt::skip]
    l.monsters_at(Species::ForestCentaur.hostile(), &[
        (36, 9), (36, 10), (36, 11), (37, 9), (37, 11), (38, 9),
    ]);
    #[rustfmt::skip]
    l.monsters_at(Species::MountainCentaur.hostile(), &[
        (38, 10), (38, 11), (2, 2), (71, 2), (2, 16), (71, 16),
    ]);
    l.monsters(2, Species::ForestCentaur.hostile());
    l.monsters(2, Species::MountainCentaur.hostile());
    l.monsters(2, MonsterClass::Centaur.hostile());
    #[rustfmt::skip]
    l.monsters_at(Species::Scorpion.hostile(), &[
        (3, 2), (72, 2), (3, 17), (72, 17), (41, 10), (33, 9),
    ]);
    l.monsters(2, Species::Scorpion.hostile());
    l.monster(MonsterClass::Spider.hostile(), ANYWHERE);
    l.wallify();
}

#[doc(alias = "Ran-fila")]
pub(super) fn upper_filler(l: &mut Builder) {
    l.solid_rock();
    caverns(l, Caves { rock: Terrain::Tree, ..Caves::MINES }, 7);
    l.traps(4, TrapPlan::ANY);
    l.monsters(2, Species::MountainCentaur.hostile());
    l.monsters(3, Species::ForestCentaur.hostile());
    l.monster(MonsterClass::Centaur.hostile(), ANYWHERE);
    l.monster(Species::Scorpion.hostile(), ANYWHERE);
}

#[doc(alias = "Ran-filb")]
pub(super) fn lower_filler(l: &mut Builder) {
    l.solid_rock();
    caverns(l, Caves::MINES, 11);
    l.traps(4, TrapPlan::ANY);
    l.monsters(4, Species::MountainCentaur.hostile());
    l.monster(MonsterClass::Centaur.hostile(), ANYWHERE);
    l.monsters(2, Species::Scorpion.hostile());
}
