//! Fort Ludios.

use crate::dungeon::design::vocabulary::*;

const FORT_MAP: &str = r"
----------------------------------------------------------------------------
| |........|...............................................................|
| |........|.................................................------------..|
| --S----S--.................................................|..........|..|
|   #   |........}}}}}}}....................}}}}}}}..........|..........|..|
|   #   |........}-----}....................}-----}..........--+--+--...|..|
|   # ---........}|...|}}}}}}}}}}}}}}}}}}}}}}|...|}.................|...|..|
|   # |..........}---S------------------------S---}.................|...|..|
|   # |..........}}}|...............|..........|}}}.................+...|..|
| --S----..........}|...............S..........|}...................|...|..|
| |.....|..........}|...............|......\...S}...................|...|..|
| |.....+........}}}|...............|..........|}}}.................+...|..|
| |.....|........}---S------------------------S---}.................|...|..|
| |.....|........}|...|}}}}}}}}}}}}}}}}}}}}}}|...|}.................|...|..|
| |..-S----......}-----}....................}-----}..........--+--+--...|..|
| |..|....|......}}}}}}}....................}}}}}}}..........|..........|..|
| |..|....|..................................................|..........|..|
| -----------................................................------------..|
|           |..............................................................|
----------------------------------------------------------------------------";

#[doc(alias = "knox")]
pub(super) fn fort(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT);
    l.map(FORT_MAP);
    l.undiggable((0, 0, 75, 19));
    l.branch_within(Zone::at(8, 16));
    l.arrive_heading(Vertical::Up, Zone::of_map((6, 15, 9, 16)));
    l.arrive_heading(Vertical::Down, Zone::of_map((6, 15, 9, 16)));
    l.region(ROOM.kind(RoomKind::Court).lit(), (37, 8, 46, 11));
    if l.percent(50) {
        l.monster(Species::Croesus.hostile(), (43, 10));
    } else {
        l.monster(Species::Croesus.hostile(), (43, 9));
        l.paint(Terrain::Throne, (43, 9));
        l.paint(Terrain::Floor, (43, 10));
    }
    if l.percent(50) {
        l.paint(Terrain::SecretDoor, (47, 9));
        l.paint(Terrain::VerticalWall, (47, 10));
    }
    l.light((21, 8, 35, 11));
    for at in l.each(&l.area((21, 8, 35, 11))) {
        let amount = l.roll(600, 900);
        l.gold(Some(amount), at);
        if l.one_in(3) {
            let kind = if l.one_in(3) { TrapKind::SpikedPit } else { TrapKind::LandMine };
            l.trap(kind, at);
        }
    }
    if l.percent(50) {
        l.paint(Terrain::VerticalWall, (36, 9));
        l.paint(Terrain::SecretDoor, (36, 10));
    }
    l.light((19, 6, 21, 6));
    l.light((46, 6, 48, 6));
    l.light((19, 13, 21, 13));
    l.light((46, 13, 48, 13));
    l.irregular_region(ROOM.kind(RoomKind::Zoo).lit(), (3, 10));
    l.region(ROOM.dark(), (6, 15, 9, 16));
    l.darken((5, 14, 5, 17));
    l.darken((5, 14, 9, 14));
    l.irregular_region(ROOM.kind(RoomKind::Barracks).lit(), (62, 3));
    l.doors(Door::Closed, &[(6, 14), (9, 3)]);
    l.doors(Door::Open, &[(63, 5), (66, 5), (68, 8)]);
    l.door(Door::Locked, (8, 11));
    l.door(Door::Open, (68, 11));
    l.doors(Door::Closed, &[(63, 14), (66, 14), (4, 3), (4, 9)]);
    #[rustfmt::skip]
    l.monsters_at(Species::Soldier, &[
        (12, 14), (12, 13), (11, 10), (13, 2), (14, 3), (20, 2), (30, 2), (40, 2), (30, 16),
        (32, 16), (40, 16), (54, 16), (54, 14), (54, 13), (57, 10), (57, 9),
    ]);
    l.monster(Species::Lieutenant, (15, 8));
    l.monster(Species::StoneGiant, (3, 1));
    l.monsters_at(MonsterClass::Dragon, &[(18, 9), (49, 10), (33, 5), (33, 14)]);
    l.monsters_at(Species::GiantEel, &[(17, 8), (17, 11), (48, 8), (48, 11)]);
    l.objects_at(ObjectKind::Diamond, &[(19, 6), (20, 6), (21, 6)]);
    l.objects_at(ObjectKind::Emerald, &[(19, 13), (20, 13), (21, 13)]);
    l.objects_at(ObjectKind::Ruby, &[(46, 6), (47, 6), (48, 6)]);
    l.objects_at(ObjectKind::Amethyst, &[(46, 13), (47, 13), (48, 13)]);
}
