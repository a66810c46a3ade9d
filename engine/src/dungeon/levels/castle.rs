//! The castle.

use crate::dungeon::design::vocabulary::*;

const CASTLE_MAP: &str = r"
}}}}}}}}}.............................................}}}}}}}}}
}-------}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}-------}
}|.....|-----------------------------------------------|.....|}
}|.....+...............................................+.....|}
}-------------------------------+-----------------------------}
}}}}}}|........|..........+...........|.......S.S.......|}}}}}}
.....}|........|..........|...........|.......|.|.......|}.....
.....}|........------------...........---------S---------}.....
.....}|...{....+..........+.........\.S.................+......
.....}|........------------...........---------S---------}.....
.....}|........|..........|...........|.......|.|.......|}.....
}}}}}}|........|..........+...........|.......S.S.......|}}}}}}
}-------------------------------+-----------------------------}
}|.....+...............................................+.....|}
}|.....|-----------------------------------------------|.....|}
}-------}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}-------}
}}}}}}}}}.............................................}}}}}}}}}";

pub(super) fn castle(l: &mut Builder) {
    l.maze_grid();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::NO_UPENDING);
    l.map(CASTLE_MAP);
    let stores =
        l.shuffled([ObjectClass::Armor, ObjectClass::Weapon, ObjectClass::Gem, ObjectClass::Food]);
    let mut spots = l.squares(&[(4, 2), (58, 2), (4, 14), (58, 14)]);
    let classes = l.shuffled([
        MonsterClass::Lich,
        MonsterClass::Naga,
        MonsterClass::Elemental,
        MonsterClass::Giant,
        MonsterClass::Mummy,
        MonsterClass::Ogre,
        MonsterClass::RustMonster,
        MonsterClass::Troll,
        MonsterClass::Xorn,
        MonsterClass::Zombie,
    ]);
    l.arrive_heading(Vertical::Down, Zone::of_level((1, 0, 10, 20)).but_not((1, 1, 61, 15)));
    l.arrive_heading(Vertical::Up, Zone::of_level((69, 0, 79, 20)).but_not((1, 1, 61, 15)));
    l.stairs_within(Vertical::Up, Zone::of_level((1, 0, 10, 20)).but_not((0, 0, 62, 16)));
    l.feature(Terrain::Fountain, (10, 8));
    l.doors(Door::Closed, &[(7, 3), (55, 3)]);
    l.doors(Door::Locked, &[(32, 4), (26, 5), (46, 5), (48, 5), (47, 7)]);
    l.doors(Door::Closed, &[(15, 8), (26, 8)]);
    l.doors(Door::Locked, &[(38, 8), (56, 8), (47, 9), (26, 11), (46, 11), (48, 11), (32, 12)]);
    l.doors(Door::Closed, &[(7, 13), (55, 13)]);
    l.drawbridge((5, 8), Direction::EAST, Some(false));
    #[rustfmt::skip]
    l.objects_at(stores[0], &[
        (39, 5), (40, 5), (41, 5), (42, 5), (43, 5), (44, 5), (45, 5), (39, 6), (40, 6), (41, 6),
        (42, 6), (43, 6), (44, 6), (45, 6),
    ]);
    #[rustfmt::skip]
    l.objects_at(stores[1], &[
        (49, 5), (50, 5), (51, 5), (52, 5), (53, 5), (54, 5), (55, 5), (49, 6), (50, 6), (51, 6),
        (52, 6), (53, 6), (54, 6), (55, 6),
    ]);
    #[rustfmt::skip]
    l.objects_at(stores[2], &[
        (39, 10), (40, 10), (41, 10), (42, 10), (43, 10), (44, 10), (45, 10), (39, 11), (40, 11),
        (41, 11), (42, 11), (43, 11), (44, 11), (45, 11),
    ]);
    #[rustfmt::skip]
    l.objects_at(stores[3], &[
        (49, 10), (50, 10), (51, 10), (52, 10), (53, 10), (54, 10), (55, 10), (49, 11), (50, 11),
        (51, 11), (52, 11), (53, 11), (54, 11), (55, 11),
    ]);
    let tower = l.take_from(&mut spots);
    l.container(ObjectKind::Chest.untrapped().locked(), tower, |l| {
        l.object(ObjectKind::WandOfWishing, ANYWHERE);
        l.object(ObjectKind::PotionOfGainLevel, ANYWHERE);
    });
    l.engraving(EngravingKind::Burned, "Elbereth", tower);
    l.object(ObjectKind::ScrollOfScareMonster.cursed(), tower);
    l.object(ObjectKind::Chest, (37, 8));
    l.traps_at(TrapKind::TrapDoor, &[(40, 8), (44, 8), (48, 8), (52, 8), (55, 8)]);
    #[rustfmt::skip]
    l.monsters_at(Species::Soldier, &[
        (8, 6), (9, 5), (11, 5), (12, 6), (8, 10), (9, 11), (11, 11), (12, 10),
    ]);
    l.monster(Species::Lieutenant, (9, 8));
    #[rustfmt::skip]
    l.monsters_at(Species::Soldier, &[
        (3, 2), (5, 2), (57, 2), (59, 2), (3, 14), (5, 14), (57, 14), (59, 14),
    ]);
    l.monsters_at(MonsterClass::Dragon, &[(47, 5), (47, 6), (47, 10), (47, 11)]);
    l.monsters_at(Species::GiantEel, &[(5, 7), (5, 9), (57, 7), (57, 9)]);
    l.monsters_at(Species::Shark, &[(5, 0), (5, 16), (57, 0), (57, 16)]);
    l.monster(classes[9], (27, 5));
    l.monster(classes[0], (30, 5));
    l.monster(classes[1], (33, 5));
    l.monster(classes[2], (36, 5));
    l.monster(classes[3], (28, 6));
    l.monster(classes[4], (31, 6));
    l.monster(classes[5], (34, 6));
    l.monster(classes[6], (37, 6));
    l.monster(classes[7], (27, 7));
    l.monster(classes[8], (30, 7));
    l.monster(classes[9], (33, 7));
    l.monster(classes[0], (36, 7));
    l.monster(classes[1], (28, 8));
    l.monster(classes[2], (31, 8));
    l.monster(classes[3], (34, 8));
    l.monster(classes[4], (27, 9));
    l.monster(classes[5], (30, 9));
    l.monster(classes[6], (33, 9));
    l.monster(classes[7], (36, 9));
    l.monster(classes[8], (28, 10));
    l.monster(classes[9], (31, 10));
    l.monster(classes[0], (34, 10));
    l.monster(classes[1], (37, 10));
    l.monster(classes[2], (27, 11));
    l.monster(classes[3], (30, 11));
    l.monster(classes[4], (33, 11));
    l.monster(classes[5], (36, 11));
    l.stocked_maze_from((0, 10), Direction::WEST);
    l.stocked_maze_from((62, 6), Direction::EAST);
    l.undiggable((0, 0, 62, 16));
    l.darken((0, 0, 62, 16));
    l.light((0, 5, 5, 11));
    l.light((57, 5, 62, 11));
    l.region(ROOM.kind(RoomKind::Court).lit().audible_only(), (27, 5, 37, 11));
    l.light((7, 5, 14, 11));
    l.light((39, 5, 45, 6));
    l.light((39, 10, 45, 11));
    l.light((49, 5, 55, 6));
    l.light((49, 10, 55, 11));
    l.light((2, 2, 6, 3));
    l.light((56, 2, 60, 3));
    l.light((2, 13, 6, 14));
    l.light((56, 13, 60, 14));
    l.region(ROOM.kind(RoomKind::Barracks).lit(), (16, 5, 25, 6));
    l.region(ROOM.kind(RoomKind::Barracks).lit(), (16, 10, 25, 11));
    l.darken((8, 3, 54, 3));
    l.darken((8, 13, 54, 13));
    l.darken((16, 8, 25, 8));
    l.darken((39, 8, 55, 8));
    l.darken((47, 5, 47, 6));
    l.darken((47, 10, 47, 11));
}
