//! The Valley of the Dead, the lairs of the demon lords, and the sanctum.

use super::gehennom::{beyond_maze, roughen};
use crate::dungeon::design::vocabulary::*;

const VALLEY_MAP: &str = "
----------------------------------------------------------------------------
|...S.|..|.....|  |.....-|      |................|   |...............| |...|
|---|.|.--.---.|  |......--- ----..........-----.-----....---........---.-.|
|   |.|.|..| |.| --........| |.............|   |.......---| |-...........--|
|   |...S..| |.| |.......-----.......------|   |--------..---......------- |
|----------- |.| |-......| |....|...-- |...-----................----       |
|.....S....---.| |.......| |....|...|  |..............-----------          |
|.....|.|......| |.....--- |......---  |....---.......|                    |
|.....|.|------| |....--   --....-- |-------- ----....---------------      |
|.....|--......---BBB-|     |...--  |.......|    |..................|      |
|..........||........-|    --...|   |.......|    |...||.............|      |
|.....|...-||-........------....|   |.......---- |...||.............--     |
|.....|--......---...........--------..........| |.......---------...--    |
|.....| |------| |--.......--|   |..B......----- -----....| |.|  |....---  |
|.....| |......--| ------..| |----..B......|       |.--------.-- |-.....---|
|------ |........|  |.|....| |.....----BBBB---------...........---.........|
|       |........|  |...|..| |.....|  |-.............--------...........---|
|       --.....-----------.| |....-----.....----------     |.........----  |
|        |..|..B...........| |.|..........|.|              |.|........|    |
----------------------------------------------------------------------------";

pub(super) fn valley(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR | Rule::NO_MAGIC_MAPPING);
    l.climate(Climate::Temperate);
    l.map(VALLEY_MAP);
    if l.percent(50) {
        l.paint(Terrain::HorizontalWall, (50, 8, 53, 8));
        l.paint(Terrain::CrossWall, (40, 8, 43, 8));
    }
    if l.percent(50) {
        l.paint(Terrain::VerticalWall, (27, 12));
        l.paint(Terrain::CrossWall, (27, 3, 29, 3));
        l.paint(Terrain::HorizontalWall, (28, 2));
    }
    if l.percent(50) {
        l.paint(Terrain::VerticalWall, (16, 10, 16, 11));
        l.paint(Terrain::CrossWall, (9, 13, 14, 13));
    }
    l.region(ROOM.kind(RoomKind::Temple).lit().audible_only(), (1, 6, 5, 14));
    l.irregular_region(ROOM.kind(RoomKind::Morgue).dark(), (19, 1));
    l.irregular_region(ROOM.kind(RoomKind::Morgue).dark(), (9, 14));
    l.irregular_region(ROOM.kind(RoomKind::Morgue).dark(), (37, 9));
    l.stairs(Vertical::Down, (1, 1));
    l.branch_within(Zone::at(66, 17));
    l.arrive_heading(Vertical::Down, Zone::of_map((58, 9, 72, 18)));
    l.doors(Door::Locked, &[(4, 1), (8, 4), (6, 6)]);
    l.altar(Alignment::Unaligned, Shrine::Tended, (3, 10));
    l.undiggable((0, 0, 75, 19));
    l.objects(2, ObjectKind::Corpse.of(Species::Archeologist));
    l.objects(2, ObjectKind::Corpse.of(Species::Barbarian));
    l.objects(2, ObjectKind::Corpse.of(Species::CaveDweller));
    l.objects(2, ObjectKind::Corpse.of(Species::Healer));
    l.objects(2, ObjectKind::Corpse.of(Species::Knight));
    l.objects(2, ObjectKind::Corpse.of(Species::Ranger));
    l.objects(2, ObjectKind::Corpse.of(Species::Rogue));
    l.objects(2, ObjectKind::Corpse.of(Species::Samurai));
    l.objects(2, ObjectKind::Corpse.of(Species::Tourist));
    l.objects(2, ObjectKind::Corpse.of(Species::Valkyrie));
    l.objects(2, ObjectKind::Corpse.of(Species::Wizard));
    l.objects(4, ObjectClass::Armor);
    l.objects(4, ObjectClass::Weapon);
    l.object(ObjectKind::Ruby, ANYWHERE);
    l.objects(2, ObjectClass::Gem);
    l.objects(3, ObjectClass::Potion);
    l.objects(3, ObjectClass::Scroll);
    l.objects(2, ObjectClass::Wand);
    l.objects(2, ObjectClass::Ring);
    l.objects(2, ObjectClass::Spellbook);
    l.objects(3, ObjectClass::Tool);
    l.traps_at(TrapKind::SpikedPit, &[(5, 2), (14, 5)]);
    l.trap(TrapKind::SleepingGas, (3, 1));
    l.trap(TrapKind::SqueakyBoard, (21, 12));
    l.trap(TrapKind::SqueakyBoard, ANYWHERE);
    l.traps_at(TrapKind::Dart, &[(60, 1), (26, 17)]);
    l.traps(2, TrapKind::AntiMagic);
    l.traps(2, TrapKind::Magic);
    l.monsters(6, Species::Ghost);
    l.monsters(3, Species::VampireBat);
    l.monster(MonsterClass::Lich, ANYWHERE);
    l.monsters(3, MonsterClass::Vampire);
    l.monsters(4, MonsterClass::Zombie);
    l.monsters(4, MonsterClass::Mummy);
}

const JUIBLEX_MAP: &str = "
xxxxxxxx
xx...xxx
xxx...xx
xxxx.xxx
xxxxxxxx";

const JUIBLEX_MAP_2: &str = "
xxxxxxxx
xxxx.xxx
xxx...xx
xx...xxx
xxxxxxxx";

const JUIBLEX_MAP_3: &str = "
xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
xxxx.xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx.xxxx
xxx...xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx...xxx
xxxx.xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx.xxxx
xxxxxxxxxxxxxxxxxxxxxxxx}}}xxxxxxxxxxxxxxx}}}}}xxxx
xxxxxxxxxxxxxxxxxxxxxxx}}}}}xxxxxxxxxxxxx}.....}xxx
xxxxxxxxxxxxxxxxxxxxxx}}...}}xxxxxxxxxxx}..P.P..}xx
xxxxxxxxxxxxxxxxxxxxx}}..P..}}xxxxxxxxxxx}.....}xxx
xxxxxxxxxxxxxxxxxxxxx}}.P.P.}}xxxxxxxxxxxx}...}xxxx
xxxxxxxxxxxxxxxxxxxxx}}..P..}}xxxxxxxxxxxx}...}xxxx
xxxxxxxxxxxxxxxxxxxxxx}}...}}xxxxxxxxxxxxxx}}}xxxxx
xxxxxxxxxxxxxxxxxxxxxxx}}}}}xxxxxxxxxxxxxxxxxxxxxxx
xxxxxxxxxxxxxxxxxxxxxxxx}}}xxxxxxxxxxxxxxxxxxxxxxxx
xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
xxxx.xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx.xxxx
xxx...xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx...xxx
xxxx.xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx.xxxx
xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx";

pub(super) fn juiblex(l: &mut Builder) {
    l.rules(Rule::MAZE | Rule::SHORT_SIGHTED | Rule::NO_FLIP);
    l.climate(Climate::Temperate);
    l.swamp();
    l.aligned_map(Across::Left, Down::Bottom, JUIBLEX_MAP);
    l.object(ObjectKind::Boulder, ANYWHERE);
    l.aligned_map(Across::Right, Down::Top, JUIBLEX_MAP_2);
    l.object(ObjectKind::Boulder, ANYWHERE);
    l.map(JUIBLEX_MAP_3);
    let classes = l.shuffled([
        MonsterClass::Jelly,
        MonsterClass::Blob,
        MonsterClass::Pudding,
        MonsterClass::Fungus,
    ]);
    let mut spots = l.squares(&[(4, 2), (46, 2), (4, 15), (46, 15)]);
    l.region(ROOM.kind(RoomKind::Swamp).dark().audible_only(), (0, 0, 50, 17));
    l.stairs_within(Vertical::Down, Zone::of_level((1, 0, 11, 20)).but_not((0, 0, 50, 17)));
    l.stairs_within(Vertical::Up, Zone::of_level((69, 0, 79, 20)).but_not((0, 0, 50, 17)));
    l.branch_within(Zone::of_level((1, 0, 11, 20)).but_not((0, 0, 50, 17)));
    l.arrive_heading(Vertical::Up, Zone::of_level((1, 0, 11, 20)).but_not((0, 0, 50, 17)));
    l.arrive_heading(Vertical::Down, Zone::of_level((69, 0, 79, 20)).but_not((0, 0, 50, 17)));
    let at = l.take_from(&mut spots);
    l.feature(Terrain::Fountain, at);
    let at = l.take_from(&mut spots);
    l.monster(Species::GiantMimic.posing_as_furniture(MapSymbol::Fountain), at);
    let at = l.take_from(&mut spots);
    l.monster(Species::GiantMimic.posing_as_furniture(MapSymbol::Fountain), at);
    let at = l.take_from(&mut spots);
    l.monster(Species::GiantMimic.posing_as_furniture(MapSymbol::Fountain), at);
    l.monster(Species::Juiblex, (25, 8));
    l.monsters_at(Species::Lemure, &[(43, 8), (44, 8), (45, 8)]);
    l.objects_at(ObjectClass::Gem, &[(43, 6), (45, 6)]);
    l.objects_at(ObjectClass::Potion, &[(43, 9), (44, 9), (45, 9)]);
    l.monster(classes[3], (25, 6));
    l.monster(classes[0], (24, 7));
    l.monster(classes[1], (26, 7));
    l.monsters_at(classes[2], &[(23, 8), (27, 8)]);
    l.monster(classes[1], (24, 9));
    l.monster(classes[0], (26, 9));
    l.monster(classes[3], (25, 10));
    l.monsters(4, MonsterClass::Jelly);
    l.monsters(4, MonsterClass::Pudding);
    l.monsters(3, MonsterClass::Blob);
    l.monsters(3, MonsterClass::Fungus);
    l.monsters(2, MonsterClass::Mimic);
    l.monsters(2, Species::Jellyfish);
    l.objects(3, ObjectClass::Potion);
    l.objects(3, ObjectClass::Food);
    l.object(ObjectKind::Boulder, ANYWHERE);
    l.traps(2, TrapKind::SleepingGas);
    l.traps(2, TrapKind::AntiMagic);
    l.traps(2, TrapKind::Magic);
}

const ASMODEUS_MAP: &str = "
---------------------
|.............|.....|
|.............S.....|
|---+------------...|
|.....|.........|-+--
|..---|.........|....
|..|..S.........|....
|..|..|.........|....
|..|..|.........|-+--
|..|..-----------...|
|..S..........|.....|
---------------------";

const ASMODEUS_MAP_2: &str = "
---------------------------------
................................|
................................+
................................|
---------------------------------";

pub(super) fn asmodeus(l: &mut Builder) {
    l.maze_grid();
    l.rules(Rule::MAZE);
    let rim = beyond_maze(l);
    let lair = l.inset(Across::HalfLeft, Down::Middle, ASMODEUS_MAP);
    l.door(Door::Closed, (4, 3));
    l.door(Door::Locked, (18, 4));
    l.door(Door::Closed, (18, 8));
    l.stairs(Vertical::Down, (13, 7));
    l.undiggable((0, 0, 20, 11));
    l.darken((1, 1, 20, 10));
    l.monster(Species::Asmodeus, (12, 7));
    l.objects(2, ObjectClass::Armor);
    l.objects(2, ObjectClass::Weapon);
    l.object(ObjectClass::Gem, ANYWHERE);
    l.objects(2, ObjectClass::Potion);
    l.objects(3, ObjectClass::Scroll);
    l.trap(TrapKind::SpikedPit, (5, 2));
    l.trap(TrapKind::Fire, (8, 6));
    l.trap(TrapKind::SleepingGas, ANYWHERE);
    l.trap(TrapKind::AntiMagic, ANYWHERE);
    l.trap(TrapKind::Fire, ANYWHERE);
    l.traps(2, TrapKind::Magic);
    l.monster(Species::Ghost, (11, 7));
    l.monster(Species::HornedDevil, (10, 5));
    l.monster(MonsterClass::Lich, ANYWHERE);
    l.monsters(3, MonsterClass::Vampire);
    l.leave_map();
    l.stairs_within(Vertical::Up, Zone::of_level((1, 0, 6, 20)).but_not_of_level((6, 1, 70, 16)));
    l.branch_within(Zone::of_level((1, 0, 6, 20)).but_not_of_level((6, 1, 70, 16)));
    l.arrive_within(Zone::of_level((1, 0, 6, 20)).but_not_of_level((6, 1, 70, 16)));
    let passage = l.inset(Across::HalfRight, Down::Middle, ASMODEUS_MAP_2);
    l.stocked_maze_from((32, 2), Direction::EAST);
    l.undiggable((0, 0, 32, 4));
    l.door(Door::Closed, (32, 2));
    l.monsters(3, MonsterClass::Demon);
    l.trap(TrapKind::AntiMagic, ANYWHERE);
    l.trap(TrapKind::Fire, ANYWHERE);
    l.trap(TrapKind::Magic, ANYWHERE);
    l.leave_map();
    roughen(l, rim | lair | passage);
}

const BAALZEBUB_MAP: &str = "
-------------------------------------------------
|                   ----               ----     _
|          ----     |     -----------  |        _
| ------      |  ---------|.........|--P        _
| F....|  -------|...........--------------     _
---....|--|..................S............|---- _
+...--....S..----------------|............S...| _
---....|--|..................|............|---- _
| F....|  -------|...........-----S--------     _
| ------      |  ---------|.........|--P        _
|          ----     |     -----------  |        _
|                   ----               ----     _
-------------------------------------------------";

#[doc(alias = "baalz")]
pub(super) fn baalzebub(l: &mut Builder) {
    l.solid(Terrain::Stone, Some(false));
    l.rules(Rule::MAZE | Rule::CORRIDOR_MAZE);
    l.aligned_map(Across::Right, Down::Middle, BAALZEBUB_MAP);
    l.stairs_within(Vertical::Up, Zone::of_level((1, 0, 15, 20)).but_not_of_level((15, 1, 70, 16)));
    l.branch_within(Zone::of_level((1, 0, 15, 20)).but_not_of_level((15, 1, 70, 16)));
    l.arrive_within(Zone::of_level((1, 0, 15, 20)).but_not_of_level((15, 1, 70, 16)));
    l.undiggable((0, 0, 47, 12));
    l.stocked_maze_from((0, 6), Direction::WEST);
    l.stairs(Vertical::Down, (44, 6));
    l.door(Door::Locked, (0, 6));
    l.monster(Species::Baalzebub, (35, 6));
    l.objects(2, ObjectClass::Armor);
    l.objects(2, ObjectClass::Weapon);
    l.object(ObjectClass::Gem, ANYWHERE);
    l.objects(2, ObjectClass::Potion);
    l.objects(3, ObjectClass::Scroll);
    l.trap(TrapKind::SpikedPit, ANYWHERE);
    l.trap(TrapKind::Fire, ANYWHERE);
    l.trap(TrapKind::SleepingGas, ANYWHERE);
    l.trap(TrapKind::AntiMagic, ANYWHERE);
    l.trap(TrapKind::Fire, ANYWHERE);
    l.traps(2, TrapKind::Magic);
    l.monster(Species::Ghost, (37, 7));
    l.monster(Species::HornedDevil, (32, 5));
    l.monster(Species::BarbedDevil, (38, 7));
    l.monster(MonsterClass::Lich, ANYWHERE);
    l.monsters(3, MonsterClass::Vampire);
}

const ORCUS_MAP: &str = "
.|....|....|....|..............|....|........
.|....|....|....|..............|....|........
.|....|....|....|--...-+-------|.............
.|....|....|....|..............+.............
.|.........|....|..............|....|........
.--+-...-+----+--....-------...--------.-+---
.....................|.....|.................
.....................|.....|.................
.--+----....-+---....|.....|...----------+---
.|....|....|....|....---+---...|......|......
.|.........|....|..............|......|......
.----...---------.....-----....+......|......
.|........................|....|......|......
.----------+-...--+--|....|....----------+---
.|....|..............|....+....|.............
.|....+.......|......|....|....|.............
.|....|.......|......|....|....|.............";

pub(super) fn orcus(l: &mut Builder) {
    l.maze_grid();
    l.rules(Rule::MAZE | Rule::SHORT_SIGHTED);
    let rim = beyond_maze(l);
    let lair = l.inset(Across::Right, Down::Middle, ORCUS_MAP);
    l.stocked_maze_from((0, 6), Direction::WEST);
    l.darken((1, 0, 44, 16));
    l.stairs(Vertical::Down, (33, 15));
    #[rustfmt::skip]
    l.objects_at(ObjectKind::Boulder, &[
        (19, 2), (20, 2), (21, 2), (36, 2), (36, 3), (6, 4), (5, 5), (6, 5), (7, 5), (39, 5),
        (8, 8), (9, 8), (10, 8), (11, 8), (6, 10), (5, 11), (6, 11), (7, 11), (21, 11), (21, 12),
        (13, 13), (14, 13), (15, 13), (14, 14),
    ]);
    l.door(Door::Closed, (23, 2));
    l.door(Door::Open, (31, 3));
    l.door(Door::Doorway, (3, 5));
    l.doors(Door::Closed, &[(9, 5), (14, 5), (41, 5)]);
    l.door(Door::Open, (3, 8));
    l.door(Door::Doorway, (13, 8));
    l.door(Door::Open, (41, 8));
    l.doors(Door::Closed, &[(24, 9), (31, 11)]);
    l.door(Door::Open, (11, 13));
    l.doors(Door::Closed, &[(18, 13), (41, 13)]);
    l.door(Door::Open, (26, 14));
    l.door(Door::Closed, (6, 15));
    l.altar(Alignment::Unaligned, Shrine::High, (24, 7));
    l.region(ROOM.kind(RoomKind::Morgue).dark(), (22, 12, 25, 16));
    l.region(ROOM.kind(RoomKind::GeneralStore).lit(), (32, 9, 37, 12));
    l.region(ROOM.kind(RoomKind::GeneralStore).lit(), (12, 0, 15, 4));
    l.trap(TrapKind::SpikedPit, ANYWHERE);
    l.trap(TrapKind::SleepingGas, ANYWHERE);
    l.trap(TrapKind::AntiMagic, ANYWHERE);
    l.traps(3, TrapKind::Fire);
    l.traps(2, TrapKind::Magic);
    l.objects(10, ANY_OBJECT);
    if !l.one_in(2) {
        l.object(ObjectKind::MagicMarker, ANYWHERE);
    } else {
        l.object(ObjectKind::MagicLamp, ANYWHERE);
    }
    l.monster(Species::Orcus, (33, 15));
    l.monster(Species::HumanZombie, (32, 15));
    l.monsters_at(Species::Shade, &[(32, 14), (32, 16)]);
    l.monsters_at(Species::Vampire, &[(35, 16), (35, 14)]);
    l.monsters_at(Species::VampireLeader.male(), &[(36, 14), (36, 15)]);
    l.monsters(5, Species::Skeleton);
    l.monsters(4, Species::Shade);
    l.monsters(3, Species::GiantZombie);
    l.monsters(3, Species::EttinZombie);
    l.monsters(3, Species::HumanZombie);
    l.monsters(3, Species::Vampire);
    l.monsters(2, Species::VampireLeader.male());
    l.monsters(5, ANY_MONSTER);
    l.leave_map();
    l.stairs_within(Vertical::Up, Zone::of_level((1, 0, 12, 20)).but_not_of_level((20, 1, 70, 20)));
    l.branch_within(Zone::of_level((1, 0, 12, 20)).but_not_of_level((20, 1, 70, 20)));
    l.arrive_within(Zone::of_level((1, 0, 12, 20)).but_not_of_level((20, 1, 70, 20)));
    roughen(l, rim | lair);
}

const SANCTUM_MAP: &str = "
----------------------------------------------------------------------------
|             --------------                                               |
|             |............|             -------                           |
|       -------............-----         |.....|                           |
|       |......................|        --.....|            ---------      |
|    ----......................---------|......----         |.......|      |
|    |........---------..........|......+.........|     ------+---..|      |
|  ---........|.......|..........--S----|.........|     |........|..|      |
|  |..........|.......|.............|   |.........-------..----------      |
|  |..........|.......|..........----   |..........|....|..|......|        |
|  |..........|.......|..........|      --.......----+---S---S--..|        |
|  |..........---------..........|       |.......|.............|..|        |
|  ---...........................|       -----+-------S---------S---       |
|    |...........................|          |...| |......|    |....|--     |
|    ----.....................----          |...---....---  ---......|     |
|       |.....................|             |..........|    |.....----     |
|       -------...........-----             --...-------    |.....|        |
|             |...........|                  |...|          |.....|        |
|             -------------                  -----          -------        |
----------------------------------------------------------------------------";

pub(super) fn sanctum(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR | Rule::NO_MAGIC_MAPPING);
    l.unphaseable((39, 0, 41, 0));
    l.map(SANCTUM_MAP);
    l.region_with(ROOM.kind(RoomKind::Temple).lit().audible_only(), (15, 7, 21, 10), |l| {
        l.wall_door(Door::Secret, None);
    });
    l.altar(Alignment::Unaligned, Shrine::High, (18, 8));
    l.irregular_region(ROOM.kind(RoomKind::Morgue).dark(), (41, 6));
    l.undiggable((0, 0, 75, 19));
    l.unphaseable((37, 0, 39, 19));
    l.door(Door::Closed, (40, 6));
    l.door(Door::Locked, (62, 6));
    l.doors(Door::Closed, &[(46, 12), (53, 10)]);
    #[rustfmt::skip]
    l.traps_at(TrapKind::Fire, &[
        (13, 5), (14, 5), (15, 5), (16, 5), (17, 5), (18, 5), (19, 5), (20, 5), (21, 5), (22, 5),
        (23, 5), (13, 12), (14, 12), (15, 12), (16, 12), (17, 12), (18, 12), (19, 12), (20, 12),
        (21, 12), (22, 12), (23, 12), (13, 6), (13, 7), (13, 8), (13, 9), (13, 10), (13, 11),
        (23, 6), (23, 7), (23, 8), (23, 9), (23, 10), (23, 11),
    ]);
    l.trap(TrapKind::SpikedPit, ANYWHERE);
    l.trap(TrapKind::Fire, ANYWHERE);
    l.trap(TrapKind::SleepingGas, ANYWHERE);
    l.trap(TrapKind::AntiMagic, ANYWHERE);
    l.trap(TrapKind::Fire, ANYWHERE);
    l.trap(TrapKind::Magic, ANYWHERE);
    l.objects(4, ObjectClass::Armor);
    l.objects(2, ObjectClass::Weapon);
    l.object(ObjectClass::Gem, ANYWHERE);
    l.objects(4, ObjectClass::Potion);
    l.objects(5, ObjectClass::Scroll);
    l.monster(Species::HornedDevil.hostile(), (14, 12));
    l.monster(Species::BarbedDevil.hostile(), (18, 8));
    l.monster(Species::Erinys.hostile(), (10, 4));
    l.monster(Species::Marilith.hostile(), (7, 9));
    l.monster(Species::Nalfeshnee.hostile(), (27, 8));
    #[rustfmt::skip]
    l.monsters_at(Species::AlignedCleric.serving(Alignment::Unaligned).hostile(), &[
        (20, 3), (15, 4), (11, 5), (11, 7), (11, 9), (11, 12), (15, 13), (17, 13), (21, 13),
    ]);
    l.monsters(2, MonsterClass::Lich);
    l.monsters(3, MonsterClass::Vampire);
    l.stairs(Vertical::Up, (63, 15));
    l.arrive_heading(Vertical::Down, Zone::of_level((54, 1, 79, 18)));
}
