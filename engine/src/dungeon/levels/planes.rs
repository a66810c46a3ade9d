//! The Elemental Planes and the Astral Plane.

use crate::dungeon::design::vocabulary::*;

const EARTH_MAP: &str = "
                                                                           _
  ...                                                                      _
 ....                ..                                                    _
 .....             ...                                      ..             _
  ....              ....                                     ...           _
   ....              ...                ....                 ...      .    _
    ..                ..              .......                 .      ..    _
                                      ..  ...                        .     _
              .                      ..    .                         ...   _
             ..  ..                  .     ..                         .    _
            ..   ...                        .                              _
            ...   ...                                                      _
              .. ...                                 ..                    _
               ....                                 ..                     _
                          ..                                       ...     _
                         ..                                       .....    _
  ...                                                              ...     _
 ....                                                                      _
   ..                                                                      _
                                                                           _";

pub(super) fn earth(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR | Rule::SHORT_SIGHTED);
    l.greeting("Well done, mortal!");
    l.greeting("But now thou must face the final Test...");
    l.greeting("Prove thyself worthy or perish!");
    l.map(EARTH_MAP);
    l.replace_in_dark(" ", Terrain::Floor, 5, (0, 0, 75, 19));
    l.arrive_within(Zone::at(69, 16));
    l.portal_within(Landmark::Air, Zone::of_map((0, 0, 75, 19)).but_not((65, 13, 75, 19)));
    l.monster(Species::ElvenMonarch.male(), (67, 16));
    l.monster(Species::Minotaur, (67, 14));
    l.monsters_at(Species::EarthElemental.hostile(), &[(52, 13), (53, 13)]);
    l.monster(Species::RockTroll, (53, 12));
    l.monster(Species::StoneGiant, (54, 12));
    l.monster(Species::PitViper, (70, 5));
    l.monster(Species::BarbedDevil, (69, 6));
    l.monster(Species::StoneGiant, (69, 8));
    l.monster(Species::StoneGolem, (71, 8));
    l.monster(Species::PitFiend, (70, 9));
    l.monsters_at(Species::EarthElemental.hostile(), &[(70, 8), (60, 3)]);
    l.monster(Species::StoneGiant, (61, 4));
    l.monsters_at(Species::EarthElemental.hostile(), &[(62, 4), (61, 5)]);
    l.monster(Species::Scorpion, (62, 5));
    l.monster(Species::RockPiercer, (63, 5));
    l.monster(Species::UmberHulk, (40, 5));
    l.monster(Species::DustVortex, (42, 5));
    l.monster(Species::RockTroll, (38, 6));
    l.monsters_at(Species::EarthElemental.hostile(), &[(39, 6), (41, 6), (38, 7)]);
    l.monster(Species::StoneGiant, (39, 7));
    l.monster(Species::EarthElemental.hostile(), (43, 7));
    l.monster(Species::StoneGolem, (37, 8));
    l.monsters_at(Species::PitViper, &[(43, 8), (43, 9)]);
    l.monster(Species::RockTroll, (44, 10));
    l.monsters_at(Species::EarthElemental.hostile(), &[(2, 1), (3, 1)]);
    l.monster(Species::StoneGolem, (1, 2));
    l.monster(Species::EarthElemental.hostile(), (2, 2));
    l.monsters_at(Species::RockTroll, &[(4, 3), (3, 3)]);
    l.monster(Species::PitFiend, (3, 4));
    l.monster(Species::EarthElemental.hostile(), (4, 5));
    l.monster(Species::PitViper, (5, 6));
    l.monsters_at(Species::EarthElemental.hostile(), &[(21, 2), (21, 3)]);
    l.monster(Species::Minotaur, (21, 4));
    l.monster(Species::EarthElemental.hostile(), (21, 5));
    l.monster(Species::RockTroll, (22, 5));
    l.monsters_at(Species::EarthElemental.hostile(), &[(22, 6), (23, 6)]);
    l.monster(Species::PitViper, (14, 8));
    l.monster(Species::BarbedDevil, (14, 9));
    l.monster(Species::EarthElemental.hostile(), (13, 10));
    l.monster(Species::RockTroll, (12, 11));
    l.monsters_at(Species::EarthElemental.hostile(), &[(14, 12), (15, 13)]);
    l.monster(Species::StoneGiant, (17, 13));
    l.monster(Species::StoneGolem, (18, 13));
    l.monster(Species::PitFiend, (18, 12));
    l.monsters_at(Species::EarthElemental.hostile(), &[(18, 11), (18, 10)]);
    l.monster(Species::BarbedDevil, (2, 16));
    l.monster(Species::EarthElemental.hostile(), (3, 16));
    l.monster(Species::RockTroll, (2, 17));
    l.monsters_at(Species::EarthElemental.hostile(), &[(4, 17), (4, 18)]);
    l.object(ObjectKind::Boulder, ANYWHERE);
}

const AIR_MAP: &str = "
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA";

pub(super) fn air(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR | Rule::SHORT_SIGHTED | Rule::STORMY);
    l.greeting("What a strange feeling!");
    l.greeting("You notice that there is no gravity here.");
    l.map(AIR_MAP);
    l.arrive_heading(
        Vertical::Up,
        Zone::of_level((1, 0, 24, 20)).but_not_of_level((25, 0, 79, 20)),
    );
    l.arrive_heading(
        Vertical::Down,
        Zone::of_level((56, 0, 79, 20)).but_not_of_level((1, 0, 55, 20)),
    );
    l.portal_within(Landmark::Fire, Zone::of_level((57, 1, 78, 19)));
    l.light((0, 0, 75, 19));
    l.monsters(11, Species::AirElemental.hostile());
    l.monsters(3, Species::FloatingEye.hostile());
    l.monsters(3, Species::YellowLight.hostile());
    l.monster(Species::Couatl, ANYWHERE);
    l.monsters(5, MonsterClass::Dragon);
    l.monsters(3, MonsterClass::Elemental);
    l.monsters(2, MonsterClass::Jabberwock);
    l.monsters(3, Species::Djinni.hostile());
    l.monsters(9, Species::FogCloud.hostile());
    l.monsters(5, Species::EnergyVortex.hostile());
    l.monsters(5, Species::SteamVortex.hostile());
}

const FIRE_MAP: &str = "
LL.............LL..............L...LL.........LL.................LL...........L
LL....LLLLLLLL............L...L.............LL....LLL.......................LL.
L....LL...................L......................LLLL................LL........
.....L.............LLLL...LL....LL...............LLLLL.............LLL.........
.L.LLLL..............LL....L.....LLL..............LLLL..............LLLL......L
LL..........LLLL...LLLL...LLL....LLL......L........LLLL....LL........LLL......L
LL........LLLLLLL...LL.....L......L......LL.........LL......LL........LL...L...
L.........LL..LLL..LL......LL......LLLL..L.........LL......LLL............LL...
......L..LL....LLLLL.................LLLLLLL.......L......LL............LLLLLL.
......L..L.....LL.LLLL.......L............L........LLLLL.LL......LL.........LL.
......LL........L...LL......LL.............LLL.....L...LLL.......LLL.........L.
.L.....LLLLLL........L.......LLL.............L....LL...L.LLL......LLLLLLL......
LL..........LLLL............LL.L.............L....L...LL.........LLL..LLL......
.L...........................LLLLL...........LL...L...L........LLLL..LLLLLL...L
.L.....LLLL.............LL....LL.......LLL...LL.......L..LLL....LLLLLLL.......L
.........LLL.........LLLLLLLLLLL......LLLLL...L...........LL...LL...LL.........
...........LL.......LL.........LL.......LLL....L..LLL....LL.........LL.........
............LLLLLLLLL...........LL....LLL.......LLLLL.....LL........LL.........
.LL...............L.............LLLLLL............LL...LLLL.........LL.......L.
LL.....L..........................LL....................LL..................LLL
L.....LLL......................LLLLL.........L.........LLLLLLLL..............LL";

pub(super) fn fire(l: &mut Builder) {
    l.solid_rock();
    l.rules(
        Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR | Rule::SHORT_SIGHTED | Rule::FUMAROLES,
    );
    l.climate(Climate::Hot);
    l.map(FIRE_MAP);
    l.arrive_within(Zone::at(71, 16));
    l.portal_within(Landmark::Water, Zone::of_map((0, 0, 78, 19)).but_not((67, 13, 78, 19)));
    l.traps(40, TrapKind::Fire);
    l.monster(Species::RedDragon, ANYWHERE);
    l.monster(Species::Balrog, ANYWHERE);
    l.monsters(2, Species::FireElemental.hostile());
    l.monster(Species::FireVortex, ANYWHERE);
    l.monster(Species::HellHound, ANYWHERE);
    l.monster(Species::FireGiant, ANYWHERE);
    l.monster(Species::BarbedDevil, ANYWHERE);
    l.monster(Species::HellHound, ANYWHERE);
    l.monster(Species::StoneGolem, ANYWHERE);
    l.monster(Species::PitFiend, ANYWHERE);
    l.monsters(2, Species::FireElemental.hostile());
    l.monster(Species::HellHound, ANYWHERE);
    l.monsters(2, Species::FireElemental.hostile());
    l.monster(Species::Scorpion, ANYWHERE);
    l.monster(Species::FireGiant, ANYWHERE);
    l.monster(Species::HellHound, ANYWHERE);
    l.monster(Species::DustVortex, ANYWHERE);
    l.monster(Species::FireVortex, ANYWHERE);
    l.monsters(3, Species::FireElemental.hostile());
    l.monster(Species::HellHound, ANYWHERE);
    l.monster(Species::FireElemental.hostile(), ANYWHERE);
    l.monster(Species::StoneGolem, ANYWHERE);
    l.monsters(2, Species::PitViper);
    l.monster(Species::FireVortex, ANYWHERE);
    l.monsters(2, Species::FireElemental.hostile());
    l.monster(Species::FireGiant, ANYWHERE);
    l.monster(Species::FireElemental.hostile(), ANYWHERE);
    l.monsters(2, Species::FireVortex);
    l.monster(Species::PitFiend, ANYWHERE);
    l.monster(Species::FireElemental.hostile(), ANYWHERE);
    l.monster(Species::PitViper, ANYWHERE);
    l.monsters(2, Species::Salamander.hostile());
    l.monster(Species::Minotaur, ANYWHERE);
    l.monster(Species::Salamander.hostile(), ANYWHERE);
    l.monster(Species::SteamVortex, ANYWHERE);
    l.monsters(2, Species::Salamander.hostile());
    l.monster(Species::FireGiant, ANYWHERE);
    l.monster(Species::BarbedDevil, ANYWHERE);
    l.monster(Species::FireElemental.hostile(), ANYWHERE);
    l.monster(Species::FireVortex, ANYWHERE);
    l.monsters(2, Species::FireElemental.hostile());
    l.monster(Species::HellHound, ANYWHERE);
    l.monster(Species::FireGiant, ANYWHERE);
    l.monster(Species::PitFiend, ANYWHERE);
    l.monsters(2, Species::FireElemental.hostile());
    l.monster(Species::BarbedDevil, ANYWHERE);
    l.monster(Species::Salamander.hostile(), ANYWHERE);
    l.monster(Species::SteamVortex, ANYWHERE);
    l.monsters(2, Species::Salamander.hostile());
    l.objects(5, ObjectKind::Boulder);
}

const WATER_MAP: &str = "
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW
WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW";

pub(super) fn water(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR | Rule::SHORT_SIGHTED);
    l.greeting("You find yourself suspended in an air bubble surrounded by water.");
    l.map(WATER_MAP);
    l.arrive_within(Zone::of_map((0, 0, 25, 19)));
    l.portal_within(Landmark::Astral, Zone::of_map((51, 0, 75, 19)));
    l.monsters(8, Species::GiantEel);
    l.monsters(8, Species::ElectricEel);
    l.monsters(9, Species::Kraken);
    l.monsters(4, Species::Shark);
    l.monsters(4, Species::Piranha);
    l.monsters(4, Species::Jellyfish);
    l.monsters(4, MonsterClass::Eel);
    l.monsters(19, Species::WaterElemental.hostile());
}

const ASTRAL_MAP: &str = "
                              ---------------                             _
                              |.............|                             _
                              |..---------..|                             _
                              |..|.......|..|                             _
---------------               |..|.......|..|               ---------------
|.............|               |..|.......|..|               |.............|
|..---------..-|   |-------|  |..|.......|..|  |-------|   |-..---------..|
|..|.......|...-| |-.......-| |..|.......|..| |-.......-| |-...|.......|..|
|..|.......|....-|-.........-||..----+----..||-.........-|-....|.......|..|
|..|.......+.....+...........||.............||...........+.....+.......|..|
|..|.......|....-|-.........-|--|.........|--|-.........-|-....|.......|..|
|..|.......|...-| |-.......-|   -|---+---|-   |-.......-| |-...|.......|..|
|..---------..-|   |---+---|    |-.......-|    |---+---|   |-..---------..|
|.............|      |...|-----|-.........-|-----|...|      |.............|
---------------      |.........|...........|.........|      ---------------
                     -------...|-.........-|...-------                    _
                           |....|-.......-|....|                          _
                           ---...|---+---|...---                          _
                             |...............|                            _
                             -----------------                            _";

pub(super) fn astral(l: &mut Builder) {
    l.solid_rock();
    l.rules(
        Rule::MAZE
            | Rule::NO_TELEPORT
            | Rule::HARD_FLOOR
            | Rule::NO_MAGIC_MAPPING
            | Rule::SHORT_SIGHTED
            | Rule::SOLIDIFY,
    );
    l.greeting("You arrive on the Astral Plane!");
    l.greeting("Here the High Temple of %d is located.");
    l.greeting("You sense alarm, hostility, and excitement in the air!");
    l.map(ASTRAL_MAP);
    // Either wing may open into a hall of angels.
    for (wing, gap, inside) in
        [((17, 14, 30, 18), (33, 18), (30, 16)), ((44, 14, 57, 18), (41, 18), (44, 16))]
    {
        if l.percent(60) {
            l.paint(Terrain::Floor, wing);
            l.wallify();
            l.paint(Terrain::VerticalWall, gap);
            let mut hall = l.patch(inside);
            l.paint(Terrain::Floor, gap);
            for _ in 0..l.roll(4, 9) {
                l.monsters_among(
                    1,
                    Species::Angel.serving(Alignment::Unaligned).hostile(),
                    &mut hall,
                );
                if l.percent(50) {
                    l.monsters_among(1, ANY_MONSTER.hostile(), &mut hall);
                }
            }
        }
    }
    let mut spots = l.squares(&[(23, 9), (37, 14), (51, 9)]);
    l.arrive_within(Zone::of_map((29, 15, 45, 15)).but_not((30, 15, 44, 15)));
    l.irregular_region(ROOM.lit(), (1, 5));
    l.irregular_region(ROOM.lit(), (31, 1));
    l.irregular_region(ROOM.lit(), (61, 5));
    l.region(ROOM.kind(RoomKind::Temple).lit().audible_only(), (4, 7, 10, 11));
    l.region(ROOM.kind(RoomKind::Temple).lit().audible_only(), (34, 3, 40, 7));
    l.region(ROOM.kind(RoomKind::Temple).lit().audible_only(), (64, 7, 70, 11));
    l.altar(l.alignments[0], Shrine::High, (7, 9));
    l.altar(l.alignments[1], Shrine::High, (37, 5));
    l.altar(l.alignments[2], Shrine::High, (67, 9));
    l.doors(Door::Closed, &[(11, 9), (17, 9)]);
    l.doors(Door::Locked, &[(23, 12), (37, 8)]);
    l.doors(Door::Closed, &[(37, 11), (37, 17)]);
    l.doors(Door::Locked, &[(51, 12), (57, 9)]);
    l.door(Door::Closed, (63, 9));
    l.undiggable((0, 0, 74, 19));
    l.unphaseable((0, 0, 74, 19));
    #[rustfmt::skip]
    l.monsters_at(Species::AlignedCleric.serving(Alignment::Unaligned).hostile(), &[
        (18, 9), (19, 8), (19, 9), (19, 10),
    ]);
    l.monsters_at(Species::Angel.serving(Alignment::Unaligned).hostile(), &[(20, 9), (20, 10)]);
    let at = l.take_from(&mut spots);
    l.monster(Species::Pestilence.hostile(), at);
    #[rustfmt::skip]
    l.monsters_at(Species::AlignedCleric.serving(Alignment::Unaligned).hostile(), &[
        (36, 12), (37, 12), (38, 12), (36, 13),
    ]);
    #[rustfmt::skip]
    l.monsters_at(Species::Angel.serving(Alignment::Unaligned).hostile(), &[
        (38, 13), (37, 13),
    ]);
    let at = l.take_from(&mut spots);
    l.monster(Species::Death.hostile(), at);
    #[rustfmt::skip]
    l.monsters_at(Species::AlignedCleric.serving(Alignment::Unaligned).hostile(), &[
        (56, 9), (55, 8), (55, 9), (55, 10),
    ]);
    l.monsters_at(Species::Angel.serving(Alignment::Unaligned).hostile(), &[(54, 9), (54, 10)]);
    let at = l.take_from(&mut spots);
    l.monster(Species::Famine.hostile(), at);
    l.monster(Species::AlignedCleric.serving(Alignment::Chaotic).hostile(), (12, 7));
    l.monster(Species::AlignedCleric.serving(Alignment::Chaotic).peaceful(), (13, 7));
    l.monster(Species::AlignedCleric.serving(Alignment::Lawful).hostile(), (14, 7));
    l.monster(Species::AlignedCleric.serving(Alignment::Lawful).peaceful(), (12, 11));
    l.monster(Species::AlignedCleric.serving(Alignment::Neutral).hostile(), (13, 11));
    l.monster(Species::AlignedCleric.serving(Alignment::Neutral).peaceful(), (14, 11));
    l.monster(Species::Angel.serving(Alignment::Chaotic).hostile(), (11, 5));
    l.monster(Species::Angel.serving(Alignment::Chaotic).peaceful(), (12, 5));
    l.monster(Species::Angel.serving(Alignment::Lawful).hostile(), (13, 5));
    l.monster(Species::Angel.serving(Alignment::Lawful).peaceful(), (11, 13));
    l.monster(Species::Angel.serving(Alignment::Neutral).hostile(), (12, 13));
    l.monster(Species::Angel.serving(Alignment::Neutral).peaceful(), (13, 13));
    l.monster(Species::AlignedCleric.serving(Alignment::Chaotic).hostile(), (32, 9));
    l.monster(Species::AlignedCleric.serving(Alignment::Chaotic).peaceful(), (33, 9));
    l.monster(Species::AlignedCleric.serving(Alignment::Lawful).hostile(), (34, 9));
    l.monster(Species::AlignedCleric.serving(Alignment::Lawful).peaceful(), (40, 9));
    l.monster(Species::AlignedCleric.serving(Alignment::Neutral).hostile(), (41, 9));
    l.monster(Species::AlignedCleric.serving(Alignment::Neutral).peaceful(), (42, 9));
    l.monster(Species::Angel.serving(Alignment::Chaotic).hostile(), (31, 8));
    l.monster(Species::Angel.serving(Alignment::Chaotic).peaceful(), (32, 8));
    l.monster(Species::Angel.serving(Alignment::Lawful).hostile(), (31, 9));
    l.monster(Species::Angel.serving(Alignment::Lawful).peaceful(), (42, 8));
    l.monster(Species::Angel.serving(Alignment::Neutral).hostile(), (43, 8));
    l.monster(Species::Angel.serving(Alignment::Neutral).peaceful(), (43, 9));
    l.monster(Species::AlignedCleric.serving(Alignment::Chaotic).hostile(), (60, 7));
    l.monster(Species::AlignedCleric.serving(Alignment::Chaotic).peaceful(), (61, 7));
    l.monster(Species::AlignedCleric.serving(Alignment::Lawful).hostile(), (62, 7));
    l.monster(Species::AlignedCleric.serving(Alignment::Lawful).peaceful(), (60, 11));
    l.monster(Species::AlignedCleric.serving(Alignment::Neutral).hostile(), (61, 11));
    l.monster(Species::AlignedCleric.serving(Alignment::Neutral).peaceful(), (62, 11));
    l.monster(Species::Angel.serving(Alignment::Chaotic).hostile(), (61, 5));
    l.monster(Species::Angel.serving(Alignment::Chaotic).peaceful(), (62, 5));
    l.monster(Species::Angel.serving(Alignment::Lawful).hostile(), (63, 5));
    l.monster(Species::Angel.serving(Alignment::Lawful).peaceful(), (61, 13));
    l.monster(Species::Angel.serving(Alignment::Neutral).hostile(), (62, 13));
    l.monster(Species::Angel.serving(Alignment::Neutral).peaceful(), (63, 13));
    l.monsters(3, MonsterClass::Lich.hostile());
    l.monsters(3, MonsterClass::Vampire.hostile());
    l.monsters(3, MonsterClass::Dragon.hostile());
}
