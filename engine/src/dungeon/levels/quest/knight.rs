//! The knight's quest.

use super::fillers::{MARSH, caverns};
use crate::dungeon::design::vocabulary::*;

const HOME_MAP: &str = r"
..................................................
.-----......................................-----.
.|...|......................................|...|.
.--|+-------------------++-------------------+|--.
...|...................+..+...................|...
...|.|-----------------|++|-----------------|.|...
...|.|.................|..|.........|.......|.|...
...|.|...\.............+..+.........|.......|.|...
...|.|.................+..+.........+.......|.|...
...|.|.................|..|.........|.......|.|...
...|.|--------------------------------------|.|...
...|..........................................|...
.--|+----------------------------------------+|--.
.|...|......................................|...|.
.-----......................................-----.
..................................................";

#[doc(alias = "Kni-strt")]
pub(super) fn home(l: &mut Builder) {
    l.solid(Terrain::Floor, None);
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR);
    l.caves(Caves {
        rock: Terrain::Floor,
        smoothed: false,
        joined: false,
        walled: false,
        lit: Some(true),
        ..Caves::MINES
    });
    l.map(HOME_MAP);
    l.light((0, 0, 49, 15));
    l.darken((4, 4, 45, 11));
    l.region(ROOM.kind(RoomKind::Court).lit().audible_only(), (6, 6, 22, 9));
    l.light((27, 6, 43, 9));
    l.branch_within(Zone::at(20, 14));
    l.stairs(Vertical::Down, (40, 7));
    l.doors(Door::Locked, &[(24, 3), (25, 3)]);
    l.doors(Door::Closed, &[(23, 4), (26, 4)]);
    l.doors(Door::Locked, &[(24, 5), (25, 5)]);
    #[rustfmt::skip]
    l.doors(Door::Closed, &[
        (23, 7), (26, 7), (23, 8), (26, 8), (36, 8), (4, 3), (45, 3), (4, 12), (45, 12),
    ]);
    l.monster_with(Species::KingArthur, (9, 7), |l| {
        l.object(ObjectKind::LongSword.blessed().enchanted(4).named("Excalibur"), ANYWHERE);
        l.object(ObjectKind::PlateMail.enchanted(4), ANYWHERE);
    });
    l.object(ObjectKind::Chest, (9, 7));
    l.monsters_at(Species::Knight.peaceful(), &[(4, 2), (4, 13), (45, 2), (45, 13)]);
    l.monsters_at(Species::Page, &[(16, 6), (18, 6), (20, 6), (16, 9), (18, 9), (20, 9)]);
    l.undiggable((0, 0, 49, 15));
    l.traps_at(TrapKind::SleepingGas, &[(24, 4), (25, 4)]);
    l.traps(4, TrapPlan::ANY);
    #[rustfmt::skip]
    l.monsters_at(Species::Quasit.hostile(), &[
        (14, 0), (16, 0), (18, 0), (20, 0), (22, 0), (24, 0), (26, 0), (28, 0), (30, 0), (32, 0),
        (34, 0), (36, 0),
    ]);
    for _ in 0..2 + l.rn2(3) {
        l.monster_with(Species::Warhorse.peaceful(), ANYWHERE, |l| {
            if l.percent(50) {
                l.object(ObjectKind::Saddle, ANYWHERE);
            }
        });
    }
}

const LOCATE_MAP: &str = "
xxxxxxxxx......xxxx...........xxxxxxxxxx
xxxxxxx.........xxx.............xxxxxxxx
xxxx..............................xxxxxx
xx.................................xxxxx
....................................xxxx
.......................................x
........................................
xx...................................xxx
xxxx..............................xxxxxx
xxxxxx..........................xxxxxxxx
xxxxxxxx.........xx..........xxxxxxxxxxx
xxxxxxxxx.......xxxxxx.....xxxxxxxxxxxxx";

#[doc(alias = "Kni-loca")]
pub(super) fn locate(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::HARD_FLOOR);
    l.caves(Caves {
        rock: Terrain::Pool,
        smoothed: false,
        walled: false,
        lit: Some(true),
        ..Caves::MINES
    });
    l.map(LOCATE_MAP);
    l.light((0, 0, 39, 11));
    l.region(ROOM.kind(RoomKind::Temple).lit().audible_only(), (9, 2, 27, 9));
    l.stairs(Vertical::Up, (38, 0));
    l.stairs(Vertical::Down, (18, 5));
    l.altar(Alignment::Neutral, Shrine::Tended, (17, 5));
    l.objects(15, ANY_OBJECT);
    #[rustfmt::skip]
    l.traps_at(TrapKind::Magic, &[
        (8, 11), (9, 11), (10, 11), (11, 11), (12, 11), (13, 11), (14, 11), (15, 11), (16, 11),
        (20, 11), (21, 11), (22, 11), (23, 11), (24, 11), (25, 11), (26, 11), (27, 11), (28, 11),
        (0, 3), (0, 4), (0, 5), (0, 6), (6, 0), (7, 0), (8, 0), (9, 0), (10, 0), (11, 0), (12, 0),
        (13, 0), (14, 0), (19, 0), (20, 0), (21, 0), (22, 0), (23, 0), (24, 0), (25, 0), (26, 0),
        (27, 0), (28, 0), (29, 0), (30, 0), (31, 0), (32, 0),
    ]);
    l.traps(7, TrapKind::AntiMagic);
    l.monsters(17, Species::Quasit.hostile());
    l.monster(MonsterClass::Imp.hostile(), ANYWHERE);
    l.monster(MonsterClass::Jelly.hostile(), ANYWHERE);
    l.monsters(7, Species::OchreJelly.hostile());
    l.monster(MonsterClass::Jelly.hostile(), ANYWHERE);
}

const GOAL_MAP: &str = "
....PPPP..PPP..                                                            _
.PPPPP...PP..     ..........     .................................         _
..PPPPP...P..    ...........    ...................................        _
..PPP.......   ...........    ......................................       _
...PPP.......    .........     ...............   .....................     _
...........    ............    ............     ......................     _
............   .............      .......     .....................        _
..............................            .........................        _
...............................   ..................................       _
.............................    ....................................      _
.........    ......................................................        _
.....PP...    .....................................................        _
.....PPP....    ....................................................       _
......PPP....   ..............   ....................................      _
.......PPP....  .............    .....................................     _
........PP...    ............    ......................................    _
...PPP........     ..........     ..................................       _
..PPPPP........     ..........     ..............................          _
....PPPPP......       .........     ..........................             _
.......PPPP...                                                             _";

#[doc(alias = "Kni-goal")]
pub(super) fn goal(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.map(GOAL_MAP);
    l.light((0, 0, 14, 19));
    l.darken((15, 0, 75, 19));
    l.stairs(Vertical::Up, (3, 8));
    l.undiggable((0, 0, 75, 19));
    l.object(
        ObjectKind::Mirror.blessed().enchanted(0).named("The Magic Mirror of Merlin"),
        (50, 6),
    );
    #[rustfmt::skip]
    l.objects_at(ANY_OBJECT, &[
        (33, 1), (33, 2), (33, 3), (33, 4), (33, 5), (34, 1), (34, 2), (34, 3), (34, 4), (34, 5),
        (35, 1), (35, 2), (35, 3), (35, 4), (35, 5),
    ]);
    l.objects(6, ANY_OBJECT);
    l.traps_at(TrapKind::SpikedPit, &[(13, 7), (12, 8), (12, 9)]);
    l.traps(5, TrapPlan::ANY);
    l.monster(Species::Ixoth.hostile(), (50, 6));
    l.monsters(16, Species::Quasit.hostile());
    l.monsters(2, MonsterClass::Imp.hostile());
    l.monsters(8, Species::OchreJelly.hostile());
    l.monster(MonsterClass::Jelly.hostile(), ANYWHERE);
}

#[doc(alias = "Kni-fila")]
pub(super) fn upper_filler(l: &mut Builder) {
    l.solid(Terrain::Floor, None);
    caverns(l, MARSH, 8);
    l.monsters(4, Species::Quasit.hostile());
    l.monster(MonsterClass::Imp.hostile(), ANYWHERE);
    l.monster(Species::OchreJelly.hostile(), ANYWHERE);
    l.traps(4, TrapPlan::ANY);
}

#[doc(alias = "Kni-filb")]
pub(super) fn lower_filler(l: &mut Builder) {
    l.solid(Terrain::Floor, None);
    caverns(l, MARSH, 11);
    l.monsters(4, Species::Quasit.hostile());
    l.monster(MonsterClass::Imp.hostile(), ANYWHERE);
    l.monsters(3, Species::OchreJelly.hostile());
    l.traps(4, TrapPlan::ANY);
}
