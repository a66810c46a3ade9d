//! The monk's quest.

use super::fillers::six_rooms;
use super::priest::HOME_MAP;
use crate::dungeon::design::vocabulary::*;

#[doc(alias = "Mon-strt")]
pub(super) fn home(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR);
    l.map(HOME_MAP);
    l.light((0, 0, 75, 19));
    l.region(ROOM.kind(RoomKind::Temple).lit().bare(), (24, 6, 33, 13));
    l.replace(".", Terrain::Tree, 10, (0, 0, 10, 19));
    l.replace(".", Terrain::Tree, 10, (65, 0, 75, 19));
    let mut open = l.patch((5, 4));
    l.paint(Terrain::Floor, (5, 4));
    l.branch_within(Zone::at(5, 4));
    l.stairs(Vertical::Down, (52, 9));
    l.doors(Door::Locked, &[(18, 9), (18, 10)]);
    l.doors(Door::Closed, &[(34, 9), (34, 10), (40, 5), (46, 5), (52, 5)]);
    l.door(Door::Locked, (38, 7));
    l.doors(Door::Closed, &[(42, 7), (46, 7), (52, 7)]);
    l.door(Door::Locked, (38, 12));
    l.doors(Door::Closed, &[(44, 12), (48, 12), (52, 12), (40, 14), (46, 14), (52, 14)]);
    l.altar(Alignment::Unaligned, Shrine::Untended, (28, 9));
    l.monster_with(Species::GrandMaster, (28, 10), |l| {
        l.object(ObjectKind::Robe.enchanted(6), ANYWHERE);
    });
    #[rustfmt::skip]
    l.monsters_at(Species::Abbot, &[
        (32, 7), (32, 8), (32, 11), (32, 12), (33, 7), (33, 8), (33, 11), (33, 12),
    ]);
    l.undiggable((18, 3, 55, 16));
    for _ in 0..2 {
        let at = l.take_from(&mut open);
        l.trap(TrapKind::Dart, at);
    }
    l.traps(4, TrapPlan::ANY);
    l.monsters_among(8, Species::EarthElemental, &mut open);
    l.monsters_among(4, Species::Xorn, &mut open);
    l.object(ObjectKind::Tin.spinach().times(2), (29, 9));
    l.object(ObjectKind::FoodRation.times(4), (46, 4));
}

const LOCATE_MAP: &str = "
             ----------------------------------------------------   --------
           ---.................................................-    --.....|
         ---...--------........------........................---     ---...|
       ---.....-      --.......-    ----..................----         --.--
     ---.....----      ---------       --..................--         --..|_
   ---...-----                       ----.----.....----.....---      --..||_
----..----                       -----..---  |...---  |.......---   --...| _
|...---                       ----....---    |.---    |.........-- --...|| _
|...-                      ----.....---     ----      |..........---....|  _
|...----                ----......---       |         |...|.......-....||  _
|......-----          ---.........-         |     -----...|............|   _
|..........-----   ----...........---       -------......||...........||   _
|..............-----................---     |............|||..........|    _
|-S----...............................---   |...........|| |.........||    _
|.....|..............------.............-----..........||  ||........|     _
|.....|.............--    ---.........................||    |.......||     _
|.....|.............-       ---.....................--|     ||......|      _
|---S--------.......----      --.................----        |.....||      _
|...........|..........--------..............-----           ||....|       _
|...........|............................-----                |....|       _
------------------------------------------                    ------       _";

#[doc(alias = "Mon-loca")]
pub(super) fn locate(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.map(LOCATE_MAP);
    l.light((0, 0, 75, 20));
    l.both_stairs();
    l.undiggable((0, 0, 75, 20));
    l.objects(15, ANY_OBJECT);
    let floor = l.only(Terrain::Floor, &Selection::all());
    let cache = l.any_of(&floor);
    l.object(ObjectKind::Tin.spinach().blessed().times(2), cache);
    l.engraving(EngravingKind::Burned, "Elbereth", cache);
    l.traps(6, TrapPlan::ANY);
    l.monsters(14, Species::EarthElemental);
    l.monsters(9, Species::Xorn);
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

#[doc(alias = "Mon-goal")]
pub(super) fn goal(l: &mut Builder) {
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
    l.object(ObjectKind::Lenses.blessed().enchanted(0).named("The Eyes of the Overworld"), lair);
    l.objects(14, ANY_OBJECT);
    l.traps(4, TrapKind::Fire);
    l.traps(2, TrapPlan::ANY);
    l.monster(Species::MasterKaen, lair);
    l.altar(Alignment::Unaligned, Shrine::Untended, lair);
    l.monsters(9, Species::EarthElemental);
    l.monsters(9, Species::Xorn);
}

#[doc(alias = "Mon-fila")]
pub(super) fn upper_filler(l: &mut Builder) {
    six_rooms(
        l,
        1,
        [
            &[MonsterClass::Elemental.hostile()],
            &[MonsterClass::Elemental.hostile()],
            &[Species::Xorn.plan(), Species::EarthElemental.plan()],
            &[MonsterClass::Elemental.hostile(), Species::EarthElemental.plan()],
            &[MonsterClass::Xorn.hostile()],
            &[Species::EarthElemental.plan()],
        ],
    );
}

#[doc(alias = "Mon-filb")]
pub(super) fn lower_filler(l: &mut Builder) {
    six_rooms(
        l,
        1,
        [
            &[MonsterClass::Xorn.hostile()],
            &[MonsterClass::Xorn.hostile()],
            &[MonsterClass::Elemental.hostile()],
            &[MonsterClass::Elemental.hostile(), Species::EarthElemental.plan()],
            &[MonsterClass::Xorn.hostile()],
            &[Species::EarthElemental.plan()],
        ],
    );
}
