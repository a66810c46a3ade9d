//! The cave dweller's quest.

use super::fillers::caverns;
use crate::dungeon::design::vocabulary::*;

const HOME_MAP: &str = "
                                                                           _
  ......     ..........................       ...        ....  ......      _
 ......       ..........................     ........       ....    .....  _
  ..BB      .............................    .........            ....  .. _
     ..    ......................              .......      ..     ....  .._
     ..     ....................                     ..  .......    ..  ..._
   ..              S   BB                .....     .......   ....      ...._
    ..        ...  .   ..               ........  ..     ..   ..       ... _
     ..      ......     ..             ............       ..          ...  _
       .      ....       ..             ........           ..  ........... _
  ...   ..     ..        .............                  ..................._
 .....   .....            ...............................      ........... _
  .....B................            ...                               ...  _
  .....     .  ..........        .... .      ...  ..........           ... _
   ...     ..          .............  ..    ...................        ...._
          BB       ..   .........      BB    ...  ..........  ..   ...  ..._
       ......    .....  B          ........         ..         .. ....  ..._
     ..........  ..........         ..... ...      .....        ........   _
       ..  ...    .  .....         ....    ..       ...            ..      _
                                                                           _";

#[doc(alias = "Cav-strt")]
pub(super) fn home(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR);
    l.map(HOME_MAP);
    l.darken((0, 0, 75, 19));
    l.irregular_region(ROOM.kind(RoomKind::Temple).lit(), (13, 1));
    l.irregular_region(ROOM.lit(), (2, 1));
    l.irregular_region(ROOM.lit(), (1, 11));
    l.irregular_region(ROOM.lit(), (13, 8));
    l.irregular_region(ROOM.lit(), (5, 17));
    l.irregular_region(ROOM.lit(), (17, 16));
    l.irregular_region(ROOM.lit(), (35, 16));
    l.stairs(Vertical::Down, (2, 3));
    l.branch_within(Zone::at(71, 9));
    l.door(Door::Locked, (19, 6));
    l.altar(l.hero.original_alignment, Shrine::Tended, (36, 2));
    l.monster_with(Species::ShamanKarnov, (35, 2), |l| {
        l.object(ObjectKind::LeatherArmor.enchanted(5), ANYWHERE);
        l.object(ObjectKind::Club.enchanted(5), ANYWHERE);
    });
    l.object(ObjectKind::Chest, (34, 2));
    #[rustfmt::skip]
    l.monsters_at(Species::Neanderthal, &[
        (20, 3), (20, 2), (20, 1), (21, 3), (21, 2), (21, 1), (22, 1), (26, 9),
    ]);
    l.undiggable((0, 0, 75, 19));
    l.traps_at(TrapKind::Pit, &[(47, 11), (57, 10)]);
    l.traps(4, TrapPlan::ANY);
    #[rustfmt::skip]
    l.monsters_at(Species::Bugbear.hostile(), &[
        (47, 2), (48, 3), (49, 4), (67, 3), (69, 4), (51, 13), (53, 14), (55, 15), (63, 10),
        (65, 9), (67, 10), (69, 11),
    ]);
    l.wallify();
}

const LOCATE_MAP: &str = "
                                                                           _
    .............                     ...........                          _
   ...............                   .............                         _
    .............                  ...............        ..........       _
     ...........                    .............      ...............     _
        ...                                    ...   ..................    _
         ...                ..........          ... ..................     _
          ...              ............          BBB...................    _
           ...              ..........          ......................     _
            .....                 ..      .....B........................   _
  ....       ...............      .    ........B.......................... _
 ......     .. .............S..............         ..................     _
  ....     ..                ...........             ...............       _
     ..  ...                                    ....................       _
      ....                                      BB...................      _
         ..                 ..                 ..  ...............         _
          ..   .......     ....  .....  ....  ..     .......   S           _
           ............     ....... ..  .......       .....    ...  ....   _
               .......       .....   ......                      .......   _
                                                                           _";

#[doc(alias = "Cav-loca")]
pub(super) fn locate(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::HARD_FLOOR);
    l.map(LOCATE_MAP);
    l.darken((0, 0, 75, 19));
    l.irregular_region(ROOM.lit(), (52, 6));
    l.door(Door::Locked, (28, 11));
    l.stairs(Vertical::Up, (4, 3));
    l.stairs(Vertical::Down, (73, 10));
    l.undiggable((0, 0, 75, 19));
    l.objects(15, ANY_OBJECT);
    l.traps(6, TrapPlan::ANY);
    #[rustfmt::skip]
    l.monsters_at(Species::Bugbear.hostile(), &[
        (2, 10), (3, 11), (4, 12), (2, 11), (16, 16), (17, 17), (18, 18), (19, 16), (30, 6),
        (31, 7), (32, 8), (33, 6), (34, 7),
    ]);
    l.monsters(4, Species::Bugbear.hostile());
    l.monster(MonsterClass::Humanoid.hostile(), ANYWHERE);
    l.monster(MonsterClass::Giant.hostile(), ANYWHERE);
    l.monsters_at(Species::HillGiant.hostile(), &[(3, 12), (20, 17), (35, 8)]);
    l.monsters(4, Species::HillGiant.hostile());
    l.monster(MonsterClass::Giant.hostile(), ANYWHERE);
    l.wallify();
}

const GOAL_MAP: &str = "
                                                                           _
                          .....................                            _
                         .......................                           _
                        .........................                          _
                       ...........................                         _
                      .............................                        _
                     ...............................                       _
                    .................................                      _
                   ...................................                     _
                  .....................................                    _
                 .......................................                   _
                  .....................................                    _
                   ...................................                     _
                    .................................                      _
                     ...............................                       _
                      .............................                        _
                       ...........................                         _
                        .........................                          _
                         .......................                           _
                                                                           _";

#[doc(alias = "Cav-goal")]
pub(super) fn goal(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.map(GOAL_MAP);
    l.light((0, 0, 75, 19));
    l.stairs(Vertical::Up, ANYWHERE);
    l.undiggable((0, 0, 75, 19));
    l.object(ObjectKind::Mace.blessed().enchanted(0).named("The Sceptre of Might"), (23, 10));
    l.objects(14, ANY_OBJECT);
    l.monster(Species::ChromaticDragon.asleep(), (23, 10));
    l.monsters_at(Species::Shrieker, &[(26, 13), (25, 8), (45, 11)]);
    l.wallify();
}

#[doc(alias = "Cav-fila")]
pub(super) fn upper_filler(l: &mut Builder) {
    l.solid_rock();
    caverns(l, Caves::MINES, 7);
    l.traps(4, TrapPlan::ANY);
    l.monsters(5, Species::Bugbear.hostile());
    l.monster(MonsterClass::Humanoid.hostile(), ANYWHERE);
    l.monster(Species::HillGiant.hostile(), ANYWHERE);
}

#[doc(alias = "Cav-filb")]
pub(super) fn lower_filler(l: &mut Builder) {
    l.solid_rock();
    caverns(l, Caves::MINES, 12);
    l.traps(4, TrapPlan::ANY);
    l.monsters(4, Species::Bugbear.hostile());
    l.monsters(2, MonsterClass::Humanoid.hostile());
    l.monsters(2, Species::HillGiant.hostile());
}
