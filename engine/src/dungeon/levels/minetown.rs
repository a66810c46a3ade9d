//! The seven forms of Minetown.

use crate::dungeon::design::vocabulary::*;

/// A room with a closed door in one wall, and nothing in it but what its kind brings.
fn house(l: &mut Builder, plan: RoomPlan, wall: Direction) {
    l.room(plan, |l| l.wall_door(Door::Closed, wall));
}

/// The rooms around a walled town, with the stairs.
fn outskirts(l: &mut Builder) {
    l.room(ROOM, |l| {
        l.stairs(Vertical::Up, ANYWHERE);
    });
    l.room(ROOM, |l| {
        l.stairs(Vertical::Down, ANYWHERE);
        l.trap(TrapPlan::ANY, ANYWHERE);
        l.monsters(2, Species::Gnome);
    });
    l.room(ROOM, |l| {
        l.monster(Species::Dwarf, ANYWHERE);
    });
    l.room(ROOM, |l| {
        l.trap(TrapPlan::ANY, ANYWHERE);
        l.monster(Species::Gnome, ANYWHERE);
    });
    l.make_corridors();
}

const ORCISH_TOWN_MAP: &str = "
.....................................
.----------------F------------------.
.|.................................|.
.|.-------------......------------.|.
.|.|...|...|...|......|..|...|...|.|.
.F.|...|...|...|......|..|...|...|.|.
.|.|...|...|...|......|..|...|...|.F.
.|.|...|...|----......------------.|.
.|.---------.......................|.
.|.................................|.
.|.---------.....--...--...........|.
.|.|...|...|----.|.....|.---------.|.
.|.|...|...|...|.|.....|.|..|....|.|.
.|.|...|...|...|.|.....|.|..|....|.|.
.|.|...|...|...|.|.....|.|..|....|.|.
.|.-------------.-------.---------.|.
.|.................................F.
.-----------F------------F----------.
.....................................";

#[doc(alias = "minetn-1")]
pub(super) fn orcish_town(l: &mut Builder) {
    l.rules(Rule::RANSACKED);
    l.rules(Rule::MAZE);
    l.caves(Caves::MINES);
    l.map(ORCISH_TOWN_MAP);
    l.arrive_within(Zone::of_level((1, 1, 75, 19)).but_not((1, 0, 35, 21)));
    l.light((1, 1, 35, 17));
    l.stairs_within(Vertical::Up, Zone::of_level((1, 3, 21, 19)).but_not((0, 1, 36, 17)));
    l.stairs_within(Vertical::Down, Zone::of_level((57, 3, 75, 19)).but_not((0, 1, 36, 17)));
    l.feature(Terrain::Fountain, (16, 9));
    l.feature(Terrain::Fountain, (25, 9));
    l.altar(Alignment::Unaligned, Shrine::Tended, (20, 13));
    #[rustfmt::skip]
    l.doors(Door::Random, &[
        (5, 8), (9, 8), (13, 7), (22, 5), (27, 7), (31, 7), (5, 10), (9, 10), (15, 13), (25, 13),
        (31, 11),
    ]);
    l.replace("|", Terrain::Floor, 18, (7, 4, 11, 6));
    l.replace("|", Terrain::Floor, 18, (25, 4, 29, 6));
    l.replace("|", Terrain::Floor, 18, (7, 12, 11, 14));
    l.replace("|", Terrain::Floor, 33, (28, 12, 28, 14));
    let spots = l.shuffled([
        (5, 4),
        (9, 5),
        (13, 4),
        (26, 4),
        (31, 5),
        (30, 14),
        (5, 14),
        (10, 13),
        (26, 14),
        (27, 13),
    ]);
    l.object(ObjectKind::Corpse.of(Species::AlignedCleric), (20, 12));
    l.objects_at(
        ObjectKind::Corpse.of(Species::Shopkeeper),
        &[spots[0], spots[1], spots[2], spots[3], spots[4]],
    );
    l.objects(4, ObjectKind::Corpse.of(Species::Watchman));
    l.object(ObjectKind::Corpse.of(Species::WatchCaptain), ANYWHERE);
    for _ in 0..l.roll(10, 19) {
        if l.percent(90) {
            l.object(ObjectKind::Boulder, ANYWHERE);
        }
        l.object(ObjectKind::Rock, ANYWHERE);
    }
    let count = l.roll(1, 2);
    l.object(ObjectKind::WaxCandle.times(count), spots[3]);
    let count = l.roll(2, 4);
    l.object(ObjectKind::WaxCandle.times(count), spots[0]);
    let count = l.roll(1, 2);
    l.object(ObjectKind::WaxCandle.times(count), spots[1]);
    let count = l.roll(1, 3);
    l.object(ObjectKind::TallowCandle.times(count), spots[2]);
    let count = l.roll(1, 2);
    l.object(ObjectKind::TallowCandle.times(count), spots[1]);
    let count = l.roll(1, 2);
    l.object(ObjectKind::TallowCandle.times(count), spots[3]);
    l.object(ObjectKind::OilLamp, spots[1]);
    l.objects_at(
        ObjectKind::WandOfStriking.uncursed().enchanted(0),
        &[spots[0], spots[2], spots[3]],
    );
    l.objects_at(ObjectKind::WandOfMagicMissile.uncursed().enchanted(0), &[spots[3], spots[4]]);
    let mut inside = l.patch((18, 8));
    let near_temple = l.area((17, 8, 23, 14)) & &inside;
    for _ in 0..l.roll(5, 15) {
        if l.percent(50) {
            let at = l.take_from(&mut inside);
            l.monster(Species::OrcCaptain.hostile(), at);
        } else {
            if l.percent(80) {
                let at = l.take_from(&mut inside);
                l.monster(Species::UrukHai.hostile(), at);
            } else {
                let at = l.take_from(&mut inside);
                l.monster(Species::MordorOrc.hostile(), at);
            }
        }
    }
    for _ in 0..l.roll(1, 6) {
        let at = l.any_of(&near_temple);
        l.monster(Species::OrcShaman.hostile(), at);
    }
    for _ in 0..l.roll(10, 19) {
        if l.percent(90) {
            l.monster(Species::HillOrc.hostile(), ANYWHERE);
        } else {
            l.monster(Species::Goblin.hostile(), ANYWHERE);
        }
    }
    l.wallify();
}

#[doc(alias = "minetn-2")]
pub(super) fn town_square(l: &mut Builder) {
    l.room(ROOM.at(3, 3).size(31, 15).centred().lit(), |l| {
        l.feature(Terrain::Fountain, (17, 5));
        l.feature(Terrain::Fountain, (13, 8));
        if l.percent(75) {
            house(l, ROOM.at(2, 0).size(2, 2), Direction::WEST);
        }
        if l.percent(75) {
            house(l, ROOM.at(5, 0).size(2, 2).dark(), Direction::SOUTH);
        }
        if l.percent(75) {
            house(l, ROOM.at(8, 0).size(2, 2), Direction::EAST);
        }
        if l.percent(75) {
            house(l, ROOM.at(16, 0).size(2, 2).lit(), Direction::WEST);
        }
        if l.percent(75) {
            house(l, ROOM.at(19, 0).size(2, 2).dark(), Direction::SOUTH);
        }
        if l.percent(75) {
            l.room(ROOM.at(22, 0).size(2, 2), |l| {
                l.wall_door(Door::Closed, Direction::SOUTH);
                l.monster(Species::Gnome, ANYWHERE);
            });
        }
        if l.percent(75) {
            house(l, ROOM.at(25, 0).size(2, 2).dark(), Direction::EAST);
        }
        if l.percent(75) {
            house(l, ROOM.at(2, 5).size(2, 2).lit(), Direction::NORTH);
        }
        if l.percent(75) {
            house(l, ROOM.at(5, 5).size(2, 2).lit(), Direction::SOUTH);
        }
        if l.percent(75) {
            l.room(ROOM.at(8, 5).size(2, 2), |l| {
                l.wall_door(Door::Locked, Direction::NORTH);
                l.monster(Species::Gnome, ANYWHERE);
            });
        }
        house(
            l,
            ROOM.kind(RoomKind::GeneralStore).chance(90).at(2, 10).size(4, 3).lit(),
            Direction::WEST,
        );
        house(
            l,
            ROOM.kind(RoomKind::ToolShop).chance(90).at(23, 10).size(4, 3).lit(),
            Direction::EAST,
        );
        let food = food_shop(l);
        house(l, ROOM.kind(food).chance(90).at(24, 5).size(3, 4).lit(), Direction::NORTH);
        house(l, ROOM.kind(RoomKind::CandleShop).at(11, 10).size(4, 3).lit(), Direction::EAST);
        if l.percent(75) {
            l.room(ROOM.at(7, 10).size(3, 3).dark(), |l| {
                l.wall_door(Door::Locked, Direction::NORTH);
                l.monster(Species::Gnome, ANYWHERE);
            });
        }
        l.room(ROOM.kind(RoomKind::Temple).at(19, 5).size(4, 4).lit(), |l| {
            l.wall_door(Door::Closed, Direction::NORTH);
            l.altar(l.alignments[0], Shrine::Tended, (2, 2));
            l.monsters(2, Species::GnomishWizard);
        });
        if l.percent(75) {
            l.room(ROOM.at(18, 10).size(4, 3).lit(), |l| {
                l.wall_door(Door::Locked, Direction::WEST);
                l.monster(Species::GnomeLeader.male(), ANYWHERE);
            });
        }
        l.monsters(4, Species::Watchman.peaceful());
        l.monster(Species::WatchCaptain.peaceful(), ANYWHERE);
    });
    outskirts(l);
}

#[doc(alias = "minetn-3")]
pub(super) fn alley_town(l: &mut Builder) {
    l.room(ROOM.at(3, 3).size(31, 15).centred().lit(), |l| {
        l.feature(Terrain::Fountain, (1, 6));
        l.feature(Terrain::Fountain, (29, 13));
        house(l, ROOM.at(2, 2).size(2, 2), Direction::SOUTH);
        house(
            l,
            ROOM.kind(RoomKind::ToolShop).chance(30).at(5, 3).size(2, 3).lit(),
            Direction::SOUTH,
        );
        l.room(ROOM.at(2, 10).size(2, 3), |l| {
            l.wall_door(Door::Locked, Direction::NORTH);
            l.monster(MonsterClass::Gnome, ANYWHERE);
        });
        house(l, ROOM.at(5, 9).size(2, 2), Direction::NORTH);
        l.room(ROOM.kind(RoomKind::Temple).at(10, 2).size(3, 4).lit(), |l| {
            l.wall_door(Door::Closed, Direction::EAST);
            l.altar(l.alignments[0], Shrine::Tended, (1, 1));
            l.monsters(2, Species::GnomishWizard);
        });
        house(l, ROOM.at(11, 7).size(2, 2), Direction::WEST);
        house(l, ROOM.kind(RoomKind::GeneralStore).at(10, 10).size(3, 3).lit(), Direction::WEST);
        l.room(ROOM.at(14, 8).size(2, 2), |l| {
            l.wall_door(Door::Locked, Direction::NORTH);
            l.monster(MonsterClass::Gnome, ANYWHERE);
        });
        house(l, ROOM.at(14, 11).size(2, 2), Direction::SOUTH);
        house(
            l,
            ROOM.kind(RoomKind::ToolShop).chance(40).at(17, 10).size(3, 3).lit(),
            Direction::NORTH,
        );
        l.room(ROOM.at(21, 11).size(2, 2), |l| {
            l.wall_door(Door::Locked, Direction::EAST);
            l.monster(MonsterClass::Gnome, ANYWHERE);
        });
        let food = food_shop(l);
        house(l, ROOM.kind(food).chance(90).at(26, 8).size(3, 2).lit(), Direction::WEST);
        house(l, ROOM.at(16, 2).size(2, 2), Direction::WEST);
        house(l, ROOM.at(19, 2).size(2, 2), Direction::NORTH);
        house(
            l,
            ROOM.kind(RoomKind::WandShop).chance(30).at(19, 5).size(3, 2).lit(),
            Direction::WEST,
        );
        house(l, ROOM.kind(RoomKind::CandleShop).at(25, 2).size(3, 3).lit(), Direction::SOUTH);
        l.monsters(4, Species::Watchman.peaceful());
        l.monster(Species::WatchCaptain.peaceful(), ANYWHERE);
    });
    outskirts(l);
}

#[doc(alias = "minetn-4")]
pub(super) fn college_town(l: &mut Builder) {
    l.room(ROOM.at(3, 3).size(30, 15).centred().lit(), |l| {
        l.feature(Terrain::Fountain, (8, 7));
        l.feature(Terrain::Fountain, (18, 7));
        house(l, ROOM.kind(RoomKind::BookShop).at(4, 2).size(3, 3).lit(), Direction::SOUTH);
        house(l, ROOM.at(8, 2).size(2, 2), Direction::SOUTH);
        l.room(ROOM.kind(RoomKind::Temple).at(11, 3).size(5, 4).lit(), |l| {
            l.wall_door(Door::Closed, Direction::SOUTH);
            l.altar(l.alignments[0], Shrine::Tended, (2, 1));
            l.monsters(2, Species::GnomishWizard);
        });
        l.room(ROOM.at(19, 2).size(2, 2), |l| {
            l.wall_door(Door::Closed, Direction::SOUTH);
            l.monster(MonsterClass::Gnome, ANYWHERE);
        });
        house(l, ROOM.kind(RoomKind::CandleShop).at(22, 2).size(3, 3).lit(), Direction::SOUTH);
        l.room(ROOM.at(26, 2).size(2, 2), |l| {
            l.wall_door(Door::Locked, Direction::EAST);
            l.monster(MonsterClass::Gnome, ANYWHERE);
        });
        house(
            l,
            ROOM.kind(RoomKind::ToolShop).chance(90).at(4, 10).size(3, 3).lit(),
            Direction::NORTH,
        );
        l.room(ROOM.at(8, 11).size(2, 2), |l| {
            l.wall_door(Door::Locked, Direction::SOUTH);
            l.monsters(2, Species::KoboldShaman);
            l.monster(Species::Kitten, ANYWHERE);
            l.monster(MonsterClass::Feline, ANYWHERE);
        });
        let food = food_shop(l);
        house(l, ROOM.kind(food).chance(90).at(11, 11).size(3, 2).lit(), Direction::EAST);
        house(l, ROOM.at(17, 11).size(2, 2), Direction::WEST);
        l.room(ROOM.at(20, 10).size(2, 2), |l| {
            l.wall_door(Door::Locked, Direction::NORTH);
            l.monster(MonsterClass::Gnome, ANYWHERE);
        });
        house(
            l,
            ROOM.kind(RoomKind::GeneralStore).chance(90).at(23, 10).size(3, 3).lit(),
            Direction::NORTH,
        );
        l.monsters(4, Species::Watchman.peaceful());
        l.monster(Species::WatchCaptain.peaceful(), ANYWHERE);
    });
    outskirts(l);
}

const GROTTO_TOWN_MAP: &str = "
-----         ---------                                                   _
|...---  ------.......--    -------                       --------------- _
|.....----.........--..|    |.....|          -------      |.............| _
--..-....-.----------..|    |.....|          |.....|     --+---+--.----+- _
 --.--.....----     ----    |.....|  ------  --....----  |..-...--.-.+..| _
  ---.........----  -----   ---+---  |..+.|   ---..-..----..---+-..---..| _
    ----.-....|..----...--    |.|    |..|.|    ---+-.....-+--........--+- _
       -----..|....-.....---- |.|    |..|.------......--................| _
    ------ |..|.............---.--   ----.+..|-.......--..--------+--..-- _
    |....| --......---...........-----  |.|..|-...{....---|.........|..-- _
    |....|  |........-...-...........----.|..|--.......|  |.........|...| _
    ---+--------....-------...---......--.-------....---- -----------...| _
 ------.---...--...--..-..--...-..---...|.--..-...-....------- |.......-- _
 |..|-.........-..---..-..---.....--....|........---...-|....| |.-------  _
 |..+...............-+---+-----..--..........--....--...+....| |.|...S.   _
-----.....{....----...............-...........--...-...-|....| |.|...|    _
|..............-- --+--.---------.........--..-........------- |.--+-------
-+-----.........| |...|.|....|  --.......------...|....---------.....|....|
|...| --..------- |...|.+....|   ---...---    --..|...--......-...{..+..-+|
|...|  ----       ------|....|     -----       -----.....----........|..|.|
-----                   ------                     -------  ---------------";

#[doc(alias = "minetn-5")]
pub(super) fn grotto_town(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE);
    l.map(GROTTO_TOWN_MAP);
    if l.percent(75) {
        if l.percent(50) {
            l.paint(Terrain::VerticalWall, (25, 8, 25, 9));
        } else {
            l.paint(Terrain::HorizontalWall, (16, 13, 17, 13));
        }
    }
    if l.percent(75) {
        if l.percent(50) {
            l.paint(Terrain::VerticalWall, (36, 10, 36, 11));
        } else {
            l.paint(Terrain::HorizontalWall, (32, 15, 33, 15));
        }
    }
    if l.percent(50) {
        l.paint(Terrain::Floor, (21, 4, 22, 5));
        l.paint(Terrain::VerticalWall, (14, 9, 14, 10));
    }
    if l.percent(50) {
        l.paint(Terrain::VerticalWall, (46, 13));
        l.paint(Terrain::HorizontalWall, (43, 5, 47, 5));
        l.paint(Terrain::Floor, (42, 6, 46, 6));
        l.paint(Terrain::Floor, (46, 7, 47, 7));
    }
    if l.percent(50) {
        l.paint(Terrain::HorizontalWall, (69, 11, 71, 11));
    }
    l.stairs(Vertical::Up, (1, 1));
    l.stairs(Vertical::Down, (46, 3));
    l.feature(Terrain::Fountain, (50, 9));
    l.feature(Terrain::Fountain, (10, 15));
    l.feature(Terrain::Fountain, (66, 18));
    l.darken((0, 0, 74, 20));
    l.light((9, 13, 11, 17));
    l.light((8, 14, 12, 16));
    l.light((49, 7, 51, 11));
    l.light((48, 8, 52, 10));
    l.light((64, 17, 68, 19));
    l.light((37, 13, 39, 17));
    l.light((36, 14, 40, 17));
    l.light((59, 2, 72, 10));
    l.monsters(4, Species::Watchman.peaceful());
    l.monster(Species::WatchCaptain.peaceful(), ANYWHERE);
    l.monsters(6, Species::Gnome);
    l.monsters(2, Species::GnomeLeader.male());
    l.monsters(3, Species::Dwarf);
    l.region(ROOM.kind(RoomKind::CandleShop).lit(), (25, 17, 28, 19));
    l.door(Door::Closed, (24, 18));
    l.region(ROOM.kind(RoomKind::GeneralStore).lit(), (59, 9, 67, 10));
    l.door(Door::Closed, (66, 8));
    l.region(ROOM.kind(RoomKind::ToolShop).lit(), (57, 13, 60, 15));
    l.door(Door::Closed, (56, 14));
    l.region(ROOM.kind(food_shop(l)).lit(), (5, 9, 8, 10));
    l.doors(Door::Closed, &[(7, 11), (4, 14)]);
    l.door(Door::Locked, (1, 17));
    l.monster(Species::GnomishWizard, (2, 19));
    l.door(Door::Locked, (20, 16));
    l.monster(MonsterClass::Gnome, (20, 18));
    l.doors(Door::Random, &[(21, 14), (25, 14), (42, 8)]);
    l.door(Door::Locked, (40, 5));
    l.monster(MonsterClass::Gnome, (38, 7));
    l.doors(Door::Random, &[(59, 3), (58, 6), (63, 3), (63, 5)]);
    l.doors(Door::Locked, &[(71, 3), (71, 6)]);
    l.doors(Door::Closed, &[(69, 4), (67, 16)]);
    l.monster(Species::GnomishWizard, (67, 14));
    l.object(ObjectClass::Ring, (70, 14));
    l.door(Door::Locked, (69, 18));
    l.monster(Species::GnomeLeader.male(), (71, 19));
    l.door(Door::Locked, (73, 18));
    l.object(ObjectKind::Chest, (73, 19));
    l.door(Door::Locked, (50, 6));
    l.object(ObjectClass::Tool, (50, 3));
    l.object(ObjectKind::Statue.of(Species::GnomeRuler).historic(), (38, 15));
    l.region(ROOM.kind(RoomKind::Temple).lit(), (29, 2, 33, 4));
    l.door(Door::Closed, (31, 5));
    l.altar(l.alignments[0], Shrine::Tended, (31, 3));
}

const BUSTLING_TOWN_MAP: &str = "
x--------xxxxxxxxxxx-------------------x
x------xxxxxxxxxxxxxx-----------------xx
.-----................----------------.x
.|...|................|...|..|...|...|..
.|...+..--+--.........|...|..|...|...|..
.|...|..|...|..-----..|...|..|-+---+--..
.-----..|...|--|...|..--+---+-.........x
........|...|..|...+.............-----.x
........-----..|...|......--+-...|...|..
x----...|...|+------..{...|..|...+...|..
x|..+...|...|.............|..|...|...|..
.|..|...|...|-+-.....---+-------------.x
.----...--+--..|..-+-|..................
...|........|..|..|..|----....--------.x
...|..T.....----..|..|...+....|......|..
...|-....{........|..|...|....+......|x.
...--..-....T.....--------....|......|x.
.......--.....................----------
.xxxx-----xxxxxxxxxxxxxxxxxx------------
xxxx-------xxxxxxxxxxxxxxx--------------";

#[doc(alias = "minetn-6")]
pub(super) fn bustling_town(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_DEAD_POCKETS);
    l.caves(Caves { rock: Terrain::HorizontalWall, lit: Some(true), ..Caves::MINES });
    l.aligned_map(Across::Centre, Down::Top, BUSTLING_TOWN_MAP);
    l.light((0, 0, 39, 19));
    l.stairs_within(Vertical::Up, Zone::of_level((1, 3, 21, 19)).but_not((1, 0, 39, 18)));
    l.stairs_within(Vertical::Down, Zone::of_level((60, 3, 75, 19)).but_not((0, 0, 38, 18)));
    l.darken((13, 7, 14, 8));
    l.region(ROOM.kind(RoomKind::CandleShop).lit(), (9, 9, 11, 11));
    l.region(ROOM.kind(RoomKind::ToolShop).lit(), (16, 6, 18, 8));
    l.region(ROOM.kind(RoomKind::GeneralStore).lit(), (23, 3, 25, 5));
    l.region(ROOM.kind(food_shop(l)).lit(), (22, 14, 24, 15));
    l.region(ROOM.kind(RoomKind::Temple).lit(), (31, 14, 36, 16));
    l.altar(l.alignments[0], Shrine::Tended, (35, 15));
    l.door(Door::Closed, (5, 4));
    l.door(Door::Locked, (4, 10));
    l.doors(Door::Closed, &[(10, 4), (10, 12)]);
    l.doors(Door::Locked, &[(13, 9), (14, 11)]);
    l.doors(Door::Closed, &[(19, 7), (19, 12), (24, 6), (24, 11), (25, 14), (28, 6)]);
    l.door(Door::Locked, (28, 8));
    l.doors(Door::Closed, &[(30, 15), (31, 5), (35, 5), (33, 9)]);
    l.monsters(6, Species::Gnome);
    l.monster(Species::Gnome, (14, 8));
    l.monster(Species::GnomeLeader.male(), (14, 7));
    l.monster(Species::Gnome, (27, 10));
    l.monsters(2, Species::GnomeLeader.male());
    l.monsters(3, Species::Dwarf);
    l.monsters(3, Species::Watchman.peaceful());
    l.monsters(2, Species::WatchCaptain.peaceful());
}

#[doc(alias = "minetn-7")]
pub(super) fn bazaar_town(l: &mut Builder) {
    l.room(ROOM.at(3, 3).size(30, 15).centred().lit(), |l| {
        l.feature(Terrain::Fountain, (12, 7));
        l.feature(Terrain::Fountain, (11, 13));
        if l.percent(75) {
            house(l, ROOM.at(2, 2).size(4, 2), Direction::SOUTH);
        }
        if l.percent(75) {
            house(l, ROOM.at(7, 2).size(2, 2), Direction::NORTH);
        }
        if l.percent(75) {
            house(l, ROOM.at(7, 5).size(2, 2), Direction::SOUTH);
        }
        if l.percent(75) {
            l.room(ROOM.at(10, 2).size(3, 4).lit(), |l| {
                l.monster(Species::Gnome, ANYWHERE);
                l.monsters(3, Species::Monkey);
                l.wall_door(Door::Closed, Direction::SOUTH);
            });
        }
        if l.percent(75) {
            l.room(ROOM.at(14, 2).size(4, 2), |l| {
                l.wall_door_at(Door::Closed, Some(Direction::SOUTH), Some(0));
                l.monster(MonsterClass::Nymph, ANYWHERE);
            });
        }
        if l.percent(75) {
            house(l, ROOM.at(16, 5).size(2, 2), Direction::SOUTH);
        }
        if l.percent(75) {
            l.room(ROOM.at(19, 2).size(2, 2).dark(), |l| {
                l.wall_door(Door::Locked, Direction::EAST);
                l.monster(Species::GnomeRuler.male(), ANYWHERE);
            });
        }
        let food = food_shop(l);
        house(l, ROOM.kind(food).chance(50).at(19, 5).size(2, 3).lit(), Direction::SOUTH);
        if l.percent(75) {
            house(l, ROOM.at(2, 7).size(2, 2), Direction::EAST);
        }
        house(
            l,
            ROOM.kind(RoomKind::ToolShop).chance(50).at(2, 10).size(2, 3).lit(),
            Direction::SOUTH,
        );
        house(l, ROOM.kind(RoomKind::CandleShop).at(5, 10).size(3, 3).lit(), Direction::NORTH);
        if l.percent(75) {
            l.room(ROOM.at(11, 10).size(2, 2), |l| {
                l.wall_door(Door::Locked, Direction::WEST);
                l.monster(MonsterClass::Gnome, ANYWHERE);
            });
        }
        house(
            l,
            ROOM.kind(RoomKind::GeneralStore).chance(60).at(14, 10).size(2, 3).lit(),
            Direction::NORTH,
        );
        if l.percent(75) {
            house(l, ROOM.at(17, 11).size(4, 2), Direction::NORTH);
        }
        if l.percent(75) {
            l.room(ROOM.at(22, 11).size(2, 2), |l| {
                l.wall_door(Door::Closed, Direction::SOUTH);
                l.feature(Terrain::Sink, (0, 0));
            });
        }
        let food = food_shop(l);
        house(l, ROOM.kind(food).chance(50).at(25, 11).size(3, 2).lit(), Direction::EAST);
        house(
            l,
            ROOM.kind(RoomKind::ToolShop).chance(30).at(25, 2).size(3, 3).lit(),
            Direction::WEST,
        );
        l.room(ROOM.kind(RoomKind::Temple).at(24, 6).size(4, 4).lit(), |l| {
            l.wall_door(Door::Closed, Direction::WEST);
            l.altar(l.alignments[0], Shrine::Tended, (2, 1));
            l.monsters(2, Species::GnomishWizard);
        });
        l.monsters(4, Species::Watchman.peaceful());
        l.monster(Species::WatchCaptain.peaceful(), ANYWHERE);
        l.monsters(3, Species::Gnome);
        l.monster(Species::GnomeLeader.male(), ANYWHERE);
        l.monsters(2, Species::Monkey);
    });
    outskirts(l);
}

/// Monks get a shop with food that they can eat.
fn food_shop(l: &Builder) -> RoomKind {
    if l.role() == Role::Monk { RoomKind::HealthFoodShop } else { RoomKind::FoodShop }
}
