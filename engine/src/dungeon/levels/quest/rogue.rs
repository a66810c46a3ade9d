//! The rogue's quest.

use super::fillers::six_rooms;
use crate::dungeon::design::vocabulary::*;

const HOME_MAP: &str = "
---------------------------------.------------------------------------------
|.....|.||..........|....|......|.|.........|.......+............---.......|
|.....|..+..........+....---....S.|...-S-----.-----.|............+.+.......|
|.....+.||........---......|....|.|...|.....|.|...|.---.....------.--------|
|-----|.-------|..|........------.-----.....|.--..|...-------..............|
|.....|........------+------..........+.....|..--S---.........------.-----..
|.....|.------...............-----.}}.--------.|....-------.---....|.+...--|
|..-+--.|....|-----.--------.|...|.....+.....|.|....|.....+.+......|.--....|
|..|....|....|....+.|......|.|...-----.|.....|.--...|.....|.|......|..|....|
|..|.-----S----...|.+....-----...|...|.----..|..|.---....--.---S-----.|----|
|..|.|........|...------.|.S.....|...|....-----.+.|......|..|.......|.|....|
|---.-------..|...|....|.|.|.....|...----.|...|.|---.....|.|-.......|.---..|
...........|..S...|....---.----S----..|...|...+.|..-------.---+-....|...--+|
|---------.---------...|......|....S..|.---...|.|..|...........----.---....|
|........|.........|...+.------....|---.---...|.--+-.----.----....|.+...--+|
|........|.---+---.|----.--........|......-----......|..|..|.--+-.|.-S-.|..|
|........|.|.....|........----------.----.......---.--..|-.|....|.-----.|..|
|----....+.|.....----+---............|..|--------.+.|...SS.|....|.......|..|
|...--+-----.....|......|.------------............---...||.------+--+----..|
|..........S.....|......|.|..........S............|.....||...|.....|....|..|
-------------------------.--------------------------------------------------";

#[doc(alias = "Rog-strt")]
pub(super) fn home(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR | Rule::NO_MAGIC_MAPPING);
    l.map(HOME_MAP);
    let mut streets = l.patch((0, 12));
    let spots = l.shuffled([(33, 0), (0, 12), (25, 20), (75, 5)]);
    l.stairs(Vertical::Down, spots[0]);
    l.monster(Species::GiantMimic.posing_as_furniture(MapSymbol::DownStairs), spots[1]);
    l.monster(Species::LargeMimic.posing_as_furniture(MapSymbol::DownStairs), spots[2]);
    l.monster(Species::SmallMimic.posing_as_furniture(MapSymbol::DownStairs), spots[3]);
    l.branch_within(Zone::at(19, 9));
    #[rustfmt::skip]
    l.doors(Door::Locked, &[
        (32, 2), (63, 9), (27, 10), (31, 12), (35, 13), (69, 15), (56, 17), (57, 17), (11, 19),
        (37, 19), (39, 2), (49, 5), (10, 9), (14, 12),
    ]);
    #[rustfmt::skip]
    l.doors(Door::Closed, &[
        (52, 1), (9, 2), (20, 2), (65, 2), (67, 2), (6, 3), (21, 5), (38, 5), (69, 6), (4, 7),
        (39, 7), (58, 7), (60, 7), (18, 8), (20, 9), (48, 10), (46, 12), (62, 12), (74, 12),
        (23, 14), (23, 14), (50, 14), (68, 14), (74, 14), (14, 15), (63, 15), (9, 17), (21, 17),
        (50, 17), (6, 18), (65, 18), (68, 18),
    ]);
    l.monster_with(Species::MasterOfThieves, (36, 11), |l| {
        l.object(ObjectKind::LeatherArmor.enchanted(5), ANYWHERE);
        l.object(ObjectKind::SilverDagger.enchanted(4), ANYWHERE);
        let count = l.dice(2, 4);
        l.object(ObjectKind::Dagger.not_cursed().enchanted(2).times(count), ANYWHERE);
    });
    l.object(ObjectKind::Chest, (36, 11));
    #[rustfmt::skip]
    l.monsters_at(Species::Thug, &[
        (28, 10), (29, 11), (30, 9), (31, 7), (31, 13), (33, 14), (30, 15), (35, 9), (36, 13),
    ]);
    l.undiggable((0, 0, 75, 20));
    l.traps(16, TrapPlan::ANY);
    l.monster(Species::Leprechaun.hostile(), (1, 12));
    l.monsters_at(Species::WaterNymph.hostile(), &[(2, 12), (33, 1)]);
    l.monster(Species::Leprechaun.hostile(), (33, 2));
    l.monster(Species::WaterNymph.hostile(), (74, 5));
    l.monsters_at(Species::Leprechaun.hostile(), &[(74, 4), (25, 19)]);
    l.monster(Species::WaterNymph.hostile(), (25, 18));
    for _ in 0..l.roll(4, 7) {
        let at = l.take_from(&mut streets);
        l.monster(Species::WaterNymph.hostile(), at);
        let at = l.take_from(&mut streets);
        l.monster(Species::Leprechaun.hostile(), at);
    }
    let count = l.roll(7, 10);
    l.monsters_among(count, Species::Chameleon.hostile(), &mut streets);
}

const LOCATE_MAP: &str = "
             ----------------------------------------------------   --------
           ---.................................................-    --.....|
         ---...--------........-------.......................---     ---...|
       ---.....-      ---......-     ---..................----         --.--
     ---.....----       --------       --..................--         --..|_
   ---...-----                       ----.----.....----.....---      --..||_
----..----                       -----..---  |...---  |.......---   --...| _
|...---                       ----....---    |.---    |.........-- --...|| _
|...-                      ----.....---     ----      |..........---....|  _
|...----                ----......---       |         |...|.......-....||  _
|......-----          ---.........-         |     -----...|............|   _
|..........-----   ----...........---       -------......||...........||   _
|..............-----................---     |............|||..........|    _
|------...............................---   |...........|| |.........||    _
|.....|..............------.............-----..........||  ||........|     _
|.....|.............--    ---.........................||    |.......||     _
|.....|.............-       ---.....................--|     ||......|      _
|-S----------.......----      --.................----        |.....||      _
|...........|..........--------..............-----           ||....|       _
|...........|............................-----                |....|       _
------------------------------------------                    ------       _";

#[doc(alias = "Rog-loca")]
pub(super) fn locate(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.map(LOCATE_MAP);
    l.light((0, 0, 75, 20));
    l.both_stairs();
    l.undiggable((0, 0, 75, 20));
    l.object(ObjectKind::ScrollOfTeleportation.cursed().enchanted(0), (11, 18));
    l.objects(14, ANY_OBJECT);
    l.traps(6, TrapPlan::ANY);
    l.monsters(17, Species::Leprechaun.hostile());
    l.monster(MonsterClass::Leprechaun.hostile(), ANYWHERE);
    l.monsters(7, Species::GuardianNaga.hostile());
    l.monsters(3, MonsterClass::Naga.hostile());
    l.monsters(5, Species::Chameleon.hostile());
}

const GOAL_MAP: &str = "
-----      -------.......................................|-----------------|
|...|  -----.....|.......................................|.................|
|...----...|.....|.......................................|....---------....|
|.---......---..--.................................------------.......|....|
|...............|..................................|..|...|...----........-|
|.....-----....--.................................|-..--..-|.....----S----|_
|--S---...|....|.................................|-........-|....|........|_
|.........---------.............................|-....}}....-|...|...|....|_
|....|.....S......|............................|-.....}}.....-|..--.------|_
|-----.....--.....|...........................|-...}}}}}}}}...-|....|.....--
|...........--....------S-----...............|-....}}}}}}}}....-|..........|
|............--........|...| |..............--.....}}.}}........----------S-
|.............|........|...| |..............|......}}}}}}}}......|...|.....|
|S-.---.---.---.---.---|...| ------------...--........}}.}}.....--..---....|
|.---.---.---.---.-S-..----- |....|.....|....|-....}}}}}}}}....---..S.|--..|
|...|.......|..........|...---....---...S.....|-...}}}}}}}}...-|.S..|...|..|
|...|..|....|..........|............|..--..----|-.....}}.....-|..----...-S--
|...|---....----.......|----- ......|...---|    |-....}}....-|...|..--.--..|
-----.....---.....--.---....--...--------..|     |-........-|....|.........|
    |.............|..........|.............S...   |S-------|.....|..-----..|
    ----------------------------------------  ......       ----------   ----";

#[doc(alias = "Rog-goal")]
pub(super) fn goal(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT);
    l.map(GOAL_MAP);
    l.light((0, 0, 75, 20));
    l.stairs_within(Vertical::Up, Zone::of_level((1, 0, 15, 20)).but_not((1, 18, 4, 20)));
    l.undiggable((0, 0, 75, 20));
    l.trap(TrapKind::SpikedPit, (37, 7));
    l.object(
        ObjectKind::SkeletonKey.blessed().enchanted(0).named("The Master Key of Thievery"),
        (38, 10),
    );
    l.object(ObjectKind::Tin.of(Species::Chameleon), (26, 12));
    l.objects(13, ANY_OBJECT);
    l.traps(11, TrapPlan::ANY);
    l.monster(Species::MasterAssassin.hostile(), (38, 10));
    l.monsters(16, Species::Leprechaun.hostile());
    l.monsters(2, MonsterClass::Leprechaun.hostile());
    l.monsters(8, Species::GuardianNaga.hostile());
    l.monsters(3, MonsterClass::Naga.hostile());
    l.monsters(5, Species::Chameleon.hostile());
    l.monsters_at(Species::Shark.hostile(), &[(51, 14), (53, 9), (55, 15), (58, 10)]);
}

#[doc(alias = "Rog-fila")]
pub(super) fn upper_filler(l: &mut Builder) {
    six_rooms(
        l,
        2,
        [
            &[Species::Leprechaun.hostile()],
            &[Species::Leprechaun.hostile(), Species::GuardianNaga.hostile()],
            &[Species::WaterNymph.hostile()],
            &[MonsterClass::Leprechaun.hostile(), Species::GuardianNaga.hostile()],
            &[Species::Leprechaun.hostile()],
            &[Species::Leprechaun.hostile(), Species::WaterNymph.hostile()],
        ],
    );
}

#[doc(alias = "Rog-filb")]
pub(super) fn lower_filler(l: &mut Builder) {
    upper_filler(l);
}
