//! The caverns of the mines, and the three forms of Mines' End.

use crate::dungeon::design::vocabulary::*;

/// The king, his people and their goods, at two of the Mines' three ends.
fn gnomish_court(l: &mut Builder) {
    l.objects(7, ObjectClass::Gem);
    l.objects(2, ObjectClass::Tool);
    l.objects(3, ANY_OBJECT);
    l.traps(6, TrapPlan::ANY);
    l.monster(Species::GnomeRuler.male(), ANYWHERE);
    l.monsters(3, Species::GnomeLeader.male());
    l.monsters(2, Species::GnomishWizard);
    l.monsters(9, Species::Gnome);
    l.monsters(2, Species::Hobbit);
    l.monsters(3, Species::Dwarf);
    l.monster(MonsterClass::Humanoid, ANYWHERE);
}

#[doc(alias = "minefill")]
pub(super) fn caverns(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_FLIP);
    l.caves(Caves::MINES);
    l.both_stairs();
    let count = l.roll(2, 5);
    l.objects(count, ObjectClass::Gem);
    l.object(ObjectClass::Tool, ANYWHERE);
    let count = l.roll(2, 4);
    l.objects(count, ANY_OBJECT);
    if l.percent(75) {
        let count = l.roll(1, 2);
        l.objects(count, ObjectKind::Boulder);
    }
    let count = l.roll(6, 8);
    l.monsters(count, Species::Gnome);
    l.monster(Species::GnomeLeader.male(), ANYWHERE);
    l.monsters(2, Species::Dwarf);
    l.monsters(2, MonsterClass::Gnome);
    let class = l.either(50, MonsterClass::Humanoid, MonsterClass::Gnome);
    l.monster(class, ANYWHERE);
    l.traps(6, TrapPlan::ANY);
}

const MIMIC_MAZE_MAP: &str = "
------------------------------------------------------------------   ------
|                        |.......|     |.......-...|       |.....|.       |
|    ---------        ----.......-------...........|       ---...-S-      |
|    |.......|        |..........................-S-      --.......|      |
|    |......-------   ---........................|.       |.......--      |
|    |..--........-----..........................|.       -.-..----       |
|    --..--.-----........-.....................---        --..--          |
|     --..--..| -----------..................---.----------..--           |
|      |...--.|    |..S...S..............---................--            |
|     ----..-----  ------------........--- ------------...---             |
|     |.........--            ----------              ---...-- -----      |
|    --.....---..--                           --------  --...---...--     |
| ----..-..-- --..---------------------      --......--  ---........|     |
|--....-----   --..-..................---    |........|    |.......--     |
|.......|       --......................S..  --......--    ---..----      |
|--.--.--        ----.................---     ------..------...--         |
| |....S..          |...............-..|         ..S...........|          |
--------            --------------------           ------------------------";

#[doc(alias = "minend-1")]
pub(super) fn mimic_maze(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.map(MIMIC_MAZE_MAP);
    let spots = l.shuffled([(8, 16), (13, 7), (21, 8), (41, 14), (50, 4), (50, 16), (66, 1)]);
    l.irregular_region(ROOM.dark(), (26, 1));
    l.darken((20, 8, 21, 8));
    l.darken((23, 8, 25, 8));
    l.doors(Door::Locked, &[(7, 16), (22, 8), (26, 8), (40, 14), (50, 3), (51, 16), (66, 2)]);
    l.stairs(Vertical::Up, (36, 4));
    l.undiggable((0, 0, 74, 17));
    l.object(ObjectKind::Diamond, spots[6]);
    l.object(ObjectKind::Emerald, spots[6]);
    l.object(ObjectKind::WorthlessVioletGlass, spots[6]);
    l.monster(MonsterClass::Mimic.posing_as(ObjectKind::Luckstone), spots[6]);
    l.object(ObjectKind::WorthlessWhiteGlass, spots[0]);
    l.object(ObjectKind::Emerald, spots[0]);
    l.object(ObjectKind::Amethyst, spots[0]);
    l.monster(MonsterClass::Mimic.posing_as(ObjectKind::Loadstone), spots[0]);
    l.object(ObjectKind::Diamond, spots[1]);
    l.object(ObjectKind::WorthlessGreenGlass, spots[1]);
    l.object(ObjectKind::Amethyst, spots[1]);
    l.monster(MonsterClass::Mimic.posing_as(ObjectKind::Flint), spots[1]);
    l.object(ObjectKind::WorthlessWhiteGlass, spots[2]);
    l.object(ObjectKind::Emerald, spots[2]);
    l.object(ObjectKind::WorthlessVioletGlass, spots[2]);
    l.monster(MonsterClass::Mimic.posing_as(ObjectKind::Touchstone), spots[2]);
    l.object(ObjectKind::WorthlessRedGlass, spots[3]);
    l.object(ObjectKind::Ruby, spots[3]);
    l.object(ObjectKind::Loadstone, spots[3]);
    l.object(ObjectKind::Ruby, spots[4]);
    l.object(ObjectKind::WorthlessRedGlass, spots[4]);
    l.object(ObjectKind::Luckstone.not_cursed().prize(), spots[4]);
    gnomish_court(l);
}

const WINE_CELLAR_MAP: &str = "
---------------------------------------------------------------------------
|...................................................|                     |
|.|---------S--.--|...|--------------------------|..|                     |
|.||---|   |.||-| |...|..........................|..|                     |
|.||...| |-|.|.|---...|.............................|                ..   |
|.||...|-|.....|....|-|..........................|..|.               ..   |
|.||.....|-S|..|....|............................|..|..                   |
|.||--|..|..|..|-|..|----------------------------|..|-.                   |
|.|   |..|..|....|..................................|...                  |
|.|   |..|..|----|..-----------------------------|..|....                 |
|.|---|..|--|.......|----------------------------|..|.....                |
|...........|----.--|......................|     |..|.......              |
|-----------|...|.| |------------------|.|.|-----|..|.....|..             |
|-----------|.{.|.|--------------------|.|..........|.....|....           |
|...............|.S......................|-------------..-----...         |
|.--------------|.|--------------------|.|.........................       |
|.................|                    |.....................|........    |
---------------------------------------------------------------------------";

#[doc(alias = "minend-2")]
pub(super) fn wine_cellar(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.map(WINE_CELLAR_MAP);
    if l.percent(50) {
        l.paint(Terrain::HorizontalWall, (55, 14));
        l.paint(Terrain::HorizontalWall, (56, 14));
        l.paint(Terrain::VerticalWall, (61, 15));
        l.paint(Terrain::SecretDoor, (52, 5));
        l.door(Door::Locked, (52, 5));
    }
    if l.percent(50) {
        l.paint(Terrain::VerticalWall, (18, 1));
        l.paint(Terrain::Floor, (7, 12, 8, 13));
    }
    if l.percent(50) {
        l.paint(Terrain::VerticalWall, (49, 4));
        l.paint(Terrain::Floor, (21, 5));
    }
    if l.percent(50) {
        if l.percent(50) {
            l.paint(Terrain::VerticalWall, (22, 1));
        } else {
            l.paint(Terrain::HorizontalWall, (50, 7));
            l.paint(Terrain::HorizontalWall, (51, 7));
        }
    }
    l.arrive_within(Zone::of_level((23, 3, 48, 16)));
    l.feature(Terrain::Fountain, (14, 13));
    l.light((23, 3, 48, 6));
    l.light((21, 6, 22, 6));
    l.darken((14, 4, 14, 4));
    l.darken((10, 5, 14, 8));
    l.darken((10, 9, 11, 9));
    l.darken((15, 8, 16, 8));
    l.doors(Door::Locked, &[(12, 2), (11, 6)]);
    l.stairs(Vertical::Up, (36, 4));
    l.undiggable((0, 0, 52, 17));
    l.undiggable((53, 0, 74, 0));
    l.undiggable((53, 17, 74, 17));
    l.undiggable((74, 1, 74, 16));
    l.undiggable((53, 7, 55, 7));
    l.undiggable((53, 14, 61, 14));
    l.engraving(
        EngravingKind::Carved,
        "You are now entering the Gnome King's wine cellar.",
        (12, 3),
    );
    l.engraving(EngravingKind::Carved, "Trespassers will be persecuted!", (12, 4));
    l.objects_at(ObjectKind::PotionOfBooze, &[(10, 7), (10, 7)]);
    l.object(ObjectClass::Potion, (10, 7));
    l.objects_at(ObjectKind::PotionOfBooze, &[(10, 8), (10, 8)]);
    l.object(ObjectClass::Potion, (10, 8));
    l.objects_at(ObjectKind::PotionOfBooze, &[(10, 9), (10, 9)]);
    l.object(ObjectKind::PotionOfObjectDetection, (10, 9));
    l.object(ObjectKind::Diamond, (69, 4));
    l.object(ObjectClass::Gem, (69, 4));
    l.object(ObjectKind::Diamond, (69, 4));
    l.object(ObjectClass::Gem, (69, 4));
    l.object(ObjectKind::Emerald, (70, 4));
    l.object(ObjectClass::Gem, (70, 4));
    l.object(ObjectKind::Emerald, (70, 4));
    l.object(ObjectClass::Gem, (70, 4));
    l.object(ObjectKind::Emerald, (69, 5));
    l.object(ObjectClass::Gem, (69, 5));
    l.object(ObjectKind::Ruby, (69, 5));
    l.object(ObjectClass::Gem, (69, 5));
    l.object(ObjectKind::Ruby, (70, 5));
    l.object(ObjectKind::Amethyst, (70, 5));
    l.object(ObjectClass::Gem, (70, 5));
    l.object(ObjectKind::Amethyst, (70, 5));
    l.object(ObjectKind::Luckstone.not_cursed().prize(), (70, 5));
    gnomish_court(l);
}

const CATACOMBS_MAP: &str = "
 - - - - - - - - - - -- -- - - . - - - - - - - - - -- - - -- - - - - . - - |
------...---------.-----------...-----.-------.-------     ----------------|
 - - - - - - - - - - - . - - - . - - - - - - - - - - -- - -- - . - - - - - |
------------.---------...-------------------------.---   ------------------|
 - - - - - - - - - - . . - - --- - . - - - - - - - - -- -- - - - - |.....| |
--.---------------.......------------------------------- ----------|.....S-|
 - - - - |.. ..| - ....... . - - - - |.........| - - - --- - - - - |.....| |
----.----|.....|------.......--------|.........|--------------.------------|
 - - - - |..{..| - - -.... . --- - -.S.........S - - - - - - - - - - - - - |
---------|.....|--.---...------------|.........|---------------------------|
 - - - - |.. ..| - - - . - - - - - - |.........| - --- . - - - - - - - - - |
----------------------...-------.---------------------...------------------|
---..| - - - - - - - - . --- - - - - - - - - - - - - - . - - --- - - --- - |
-.S..|----.-------.------- ---------.-----------------...----- -----.-------
---..| - - - - - - - -- - - -- . - - - - - . - - - . - . - - -- -- - - - --_
-.S..|--------.---.---       -...---------------...{.---------   --------- _
--|. - - - - - - - -- - - - -- . - - - --- - - - . . - - - - -- - - - - - -_";

#[doc(alias = "minend-3")]
pub(super) fn catacombs(l: &mut Builder) {
    l.solid(Terrain::HorizontalWall, None);
    l.rules(Rule::MAZE | Rule::NO_MAGIC_MAPPING);
    l.aligned_map(Across::Centre, Down::Bottom, CATACOMBS_MAP);
    let spots = l.shuffled([(1, 15), (68, 6), (1, 13)]);
    l.undiggable((67, 3, 73, 7));
    l.undiggable((0, 12, 2, 16));
    l.feature(Terrain::Fountain, (12, 8));
    l.feature(Terrain::Fountain, (51, 15));
    l.darken((0, 0, 75, 16));
    l.light((38, 6, 46, 10));
    l.doors(Door::Closed, &[(37, 8), (47, 8), (73, 5), (2, 15)]);
    l.maze_from((36, 8), Direction::WEST);
    l.stairs(Vertical::Up, (42, 8));
    l.wallify();
    l.object(ObjectKind::Diamond, ANYWHERE);
    l.object(ObjectClass::Gem, ANYWHERE);
    l.object(ObjectKind::Diamond, ANYWHERE);
    l.object(ObjectClass::Gem, ANYWHERE);
    l.object(ObjectKind::Emerald, ANYWHERE);
    l.object(ObjectClass::Gem, ANYWHERE);
    l.object(ObjectKind::Emerald, ANYWHERE);
    l.object(ObjectClass::Gem, ANYWHERE);
    l.object(ObjectKind::Emerald, ANYWHERE);
    l.object(ObjectClass::Gem, ANYWHERE);
    l.object(ObjectKind::Ruby, ANYWHERE);
    l.object(ObjectClass::Gem, ANYWHERE);
    l.object(ObjectKind::Ruby, ANYWHERE);
    l.object(ObjectKind::Amethyst, ANYWHERE);
    l.object(ObjectClass::Gem, ANYWHERE);
    l.object(ObjectKind::Amethyst, ANYWHERE);
    l.object(ObjectKind::Luckstone.not_cursed().prize(), spots[1]);
    l.object(ObjectKind::Flint, spots[0]);
    l.objects(5, ObjectClass::Scroll);
    l.objects(4, ObjectClass::Spellbook);
    l.objects(3, ANY_OBJECT);
    l.traps(7, TrapPlan::ANY);
    l.traps_at(TrapKind::LevelTeleport, &[spots[1], spots[0]]);
    l.monsters(5, MonsterClass::Mummy);
    l.monster(Species::EttinMummy, ANYWHERE);
    l.monster(MonsterClass::Vampire, ANYWHERE);
    l.monsters(5, MonsterClass::Zombie);
    l.monster(MonsterClass::Vampire, ANYWHERE);
    l.monsters(4, MonsterClass::Eye);
}
