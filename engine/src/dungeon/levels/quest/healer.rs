//! The healer's quest.

use super::fillers::{MARSH, caverns};
use crate::dungeon::design::vocabulary::*;

const HOME_MAP: &str = r"
PPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPP
PPPP........PPPP.....PPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPP.P..PPPPP......PPPPPPPP
PPP..........PPPP...PPPPP.........................PPPP..PPPPP........PPPPPPP
PP............PPPPPPPP..............................PPP...PPPP......PPPPPPPP
P.....PPPPPPPPPPPPPPP................................PPPPPPPPPPPPPPPPPPPPPPP
PPPP....PPPPPPPPPPPP...................................PPPPP.PPPPPPPPPPPPPPP
PPPP........PPPPP.........-----------------------........PP...PPPPPPP.....PP
PPP............PPPPP....--|.|......S..........S.|--.....PPPP.PPPPPPP.......P
PPPP..........PPPPP.....|.S.|......-----------|S|.|......PPPPPP.PPP.......PP
PPPPPP......PPPPPP......|.|.|......|...|......|.|.|.....PPPPPP...PP.......PP
PPPPPPPPPPPPPPPPPPP.....+.|.|......S.\.S......|.|.+......PPPPPP.PPPP.......P
PPP...PPPPP...PPPP......|.|.|......|...|......|.|.|.......PPPPPPPPPPP.....PP
PP.....PPP.....PPP......|.|S|-----------......|.S.|......PPPPPPPPPPPPPPPPPPP
PPP..PPPPP...PPPP.......--|.S..........S......|.|--.....PPPPPPPPP....PPPPPPP
PPPPPPPPPPPPPPPP..........-----------------------..........PPPPP..........PP
PPPPPPPPPPPPPPPPP........................................PPPPPP............P
PPP.............PPPP...................................PPP..PPPP..........PP
PP...............PPPPP................................PPPP...PPPP........PPP
PPP.............PPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPP....PPPPPP
PPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPP";

#[doc(alias = "Hea-strt")]
pub(super) fn home(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR);
    l.map(HOME_MAP);
    l.replace("P", Terrain::Floor, 10, (1, 1, 74, 18));
    l.light((0, 0, 75, 19));
    l.stairs(Vertical::Down, (37, 9));
    l.branch_within(Zone::at(4, 12));
    l.altar(Alignment::Neutral, Shrine::Untended, (32, 9));
    l.door(Door::Locked, (24, 10));
    l.doors(Door::Closed, &[(26, 8), (27, 12)]);
    l.door(Door::Locked, (28, 13));
    l.door(Door::Closed, (35, 7));
    l.doors(Door::Locked, &[(35, 10), (39, 10)]);
    l.door(Door::Closed, (39, 13));
    l.door(Door::Locked, (46, 7));
    l.doors(Door::Closed, &[(47, 8), (48, 12)]);
    l.door(Door::Locked, (50, 10));
    l.monster_with(Species::Hippocrates, (37, 10), |l| {
        l.object(ObjectKind::SilverDagger.enchanted(5), ANYWHERE);
    });
    l.object(ObjectKind::Chest, (37, 10));
    #[rustfmt::skip]
    l.monsters_at(Species::Attendant, &[
        (29, 8), (29, 9), (29, 10), (29, 11), (40, 9), (40, 10), (40, 11), (40, 13),
    ]);
    l.undiggable((0, 0, 75, 19));
    l.traps(6, TrapPlan::ANY);
    l.monsters(10, Species::RabidRat);
    l.monster(Species::GiantEel, ANYWHERE);
    l.monster(Species::Shark, ANYWHERE);
    l.monster(MonsterClass::Eel, ANYWHERE);
    l.monsters(5, MonsterClass::Dragon.hostile());
    l.monsters(5, MonsterClass::Snake.hostile());
}

const LOCATE_MAP: &str = "
PPPPPPPPPPPPP.......PPPPPPPPPPP
PPPPPPPP...............PPPPPPPP
PPPP.....-------------...PPPPPP
PPPPP....|.S.........|....PPPPP
PPP......+.|.........|...PPPPPP
PPP......+.|.........|..PPPPPPP
PPPP.....|.S.........|..PPPPPPP
PPPPP....-------------....PPPPP
PPPPPPPP...............PPPPPPPP
PPPPPPPPPPP........PPPPPPPPPPPP";

#[doc(alias = "Hea-loca")]
pub(super) fn locate(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::HARD_FLOOR);
    l.caves(Caves { rock: Terrain::Pool, walled: false, lit: Some(true), ..Caves::MINES });
    l.map(LOCATE_MAP);
    l.light((0, 0, 30, 9));
    l.region(ROOM.kind(RoomKind::Temple).lit(), (12, 3, 20, 6));
    l.doors(Door::Closed, &[(9, 4), (9, 5)]);
    l.doors(Door::Locked, &[(11, 3), (11, 6)]);
    l.stairs(Vertical::Up, (4, 4));
    l.stairs(Vertical::Down, (20, 6));
    l.undiggable((11, 2, 21, 7));
    l.altar(Alignment::Chaotic, Shrine::Tended, (13, 5));
    l.objects(15, ANY_OBJECT);
    l.traps(6, TrapPlan::ANY);
    l.monsters(8, Species::RabidRat);
    l.monster(MonsterClass::Rodent.hostile(), ANYWHERE);
    l.monsters(5, Species::GiantEel);
    l.monsters(2, Species::ElectricEel);
    l.monster(Species::Kraken, ANYWHERE);
    l.monsters(2, Species::Shark);
    l.monsters(2, MonsterClass::Eel.hostile());
    l.monsters(5, MonsterClass::Dragon.hostile());
    l.monsters(9, MonsterClass::Snake.hostile());
}

const GOAL_MAP: &str = "
.P....................................PP.
PP.......PPPPPPP....PPPPPPP....PPPP...PP.
...PPPPPPP....PPPPPPP.....PPPPPP..PPP...P
...PP..............................PPP...
..PP..............................PP.....
..PP..............................PPP....
..PPP..............................PP....
.PPP..............................PPPP...
...PP............................PPP...PP
..PPPP...PPPPP..PPPP...PPPPP.....PP...PP.
P....PPPPP...PPPP..PPPPP...PPPPPPP...PP..
PPP..................................PPP.";

#[doc(alias = "Hea-goal")]
pub(super) fn goal(l: &mut Builder) {
    l.solid(Terrain::Pool, None);
    l.rules(Rule::MAZE);
    l.caves(Caves {
        rock: Terrain::Pool,
        smoothed: false,
        walled: false,
        lit: Some(true),
        ..Caves::MINES
    });
    l.map(GOAL_MAP);
    l.light((0, 0, 40, 11));
    l.stairs(Vertical::Up, (39, 10));
    l.undiggable((0, 0, 40, 11));
    l.object(
        ObjectKind::Quarterstaff.blessed().enchanted(0).named("The Staff of Aesculapius"),
        (20, 6),
    );
    l.object(ObjectKind::WandOfLightning, (20, 6));
    l.objects(14, ANY_OBJECT);
    l.traps(6, TrapPlan::ANY);
    l.monster(Species::Cyclops.hostile(), (20, 6));
    l.monsters(3, Species::RabidRat);
    l.monsters(2, MonsterClass::Rodent.hostile());
    l.monsters(6, Species::GiantEel);
    l.monsters(2, Species::ElectricEel);
    l.monsters(2, Species::Shark);
    l.monster(MonsterClass::Eel.hostile(), ANYWHERE);
    l.monsters(5, MonsterClass::Dragon.hostile());
    l.monsters(10, MonsterClass::Snake.hostile());
}

#[doc(alias = "Hea-fila")]
pub(super) fn upper_filler(l: &mut Builder) {
    l.solid(Terrain::Pool, None);
    caverns(l, MARSH, 8);
    l.monster(Species::RabidRat, ANYWHERE);
    l.monsters(2, MonsterClass::Rodent.hostile());
    l.monsters(2, Species::GiantEel);
    l.monster(Species::ElectricEel, ANYWHERE);
    l.monsters(4, MonsterClass::Dragon.hostile());
    l.monsters(3, MonsterClass::Snake.hostile());
    l.traps(4, TrapPlan::ANY);
}

#[doc(alias = "Hea-filb")]
pub(super) fn lower_filler(l: &mut Builder) {
    l.solid(Terrain::Pool, None);
    caverns(l, MARSH, 11);
    l.monsters(2, Species::RabidRat);
    l.monsters(2, MonsterClass::Rodent.hostile());
    l.monsters(5, Species::GiantEel);
    l.monsters(2, Species::ElectricEel);
    l.monsters(4, MonsterClass::Dragon.hostile());
    l.monsters(3, MonsterClass::Snake.hostile());
    l.traps(4, TrapPlan::ANY);
}
