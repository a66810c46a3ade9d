//! The four forms of Medusa's island.

use crate::dungeon::design::vocabulary::*;

fn empty_statues(l: &mut Builder, count: usize) {
    for _ in 0..count {
        l.container(ObjectKind::Statue, ANYWHERE, |_| {});
    }
}

const MEDUSA_1_MAP: &str = "
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}
}}.}}}}}..}}}}}......}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}....}}}...}}}}}
}...}}.....}}}}}....}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}...............}
}....}}}}}}}}}}....}}}..}}}}}}}}}}}.......}}}}}}}}}}}}}}}}..}}.....}}}...}}
}....}}}}}}}}.....}}}}..}}}}}}.................}}}}}}}}}}}.}}}}.....}}...}}
}....}}}}}}}}}}}}.}}}}.}}}}}}.-----------------.}}}}}}}}}}}}}}}}}.........}
}....}}}}}}}}}}}}}}}}}}.}}}...|...............S...}}}}}}}}}}}}}}}}}}}....}}
}.....}.}}....}}}}}}}}}.}}....--------+--------....}}}}}}..}}}}}}}}}}}...}}
}......}}}}..}}}}}}}}}}}}}........|.......|........}}}}}....}}}}}}}}}}}}}}}
}.....}}}}}}}}}}}}}}}}}}}}........|.......|........}}}}}...}}}}}}}}}.}}}}}}
}.....}}}}}}}}}}}}}}}}}}}}....--------+--------....}}}}}}.}.}}}}}}}}}}}}}}}
}......}}}}}}}}}}}}}}}}}}}}...S...............|...}}}}}}}}}}}}}}}}}.}}}}}}}
}.......}}}}}}}..}}}}}}}}}}}}.-----------------.}}}}}}}}}}}}}}}}}....}}}}}}
}........}}.}}....}}}}}}}}}}}}.................}}}}}..}}}}}}}}}.......}}}}}
}.......}}}}}}}......}}}}}}}}}}}}}}.......}}}}}}}}}.....}}}}}}...}}..}}}}}}
}.....}}}}}}}}}}}.....}}}}}}}}}}}}}}}}}}}}}}.}}}}}}}..}}}}}}}}}}....}}}}}}}
}}..}}}}}}}}}}}}}....}}}}}}}}}}}}}}}}}}}}}}...}}..}}}}}}}.}}.}}}}..}}}}}}}}
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}";

#[doc(alias = "medusa-1")]
pub(super) fn medusa_1(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT);
    l.map(MEDUSA_1_MAP);
    l.light((0, 0, 74, 19));
    l.darken((31, 7, 45, 7));
    l.region(ROOM.dark(), (35, 9, 41, 10));
    l.darken((31, 12, 45, 12));
    l.arrive_heading(Vertical::Down, Zone::of_map((1, 1, 5, 17)));
    l.arrive_heading(Vertical::Up, Zone::of_map((26, 4, 50, 15)));
    l.stairs(Vertical::Up, (5, 14));
    l.stairs(Vertical::Down, (36, 10));
    l.door(Door::Closed, (46, 7));
    l.doors(Door::Locked, &[(38, 8), (38, 11)]);
    l.door(Door::Closed, (30, 12));
    l.branch_within(Zone::of_map((1, 0, 79, 20)).but_not((30, 6, 46, 13)));
    l.undiggable((30, 6, 46, 13));
    l.container(
        ObjectKind::Statue
            .of(Species::Knight)
            .uncursed()
            .named("Perseus")
            .enchanted(likeness::HISTORIC | likeness::MALE),
        (36, 10),
        |l| {
            if l.percent(75) {
                l.object(ObjectKind::ShieldOfReflection.cursed().enchanted(0), ANYWHERE);
            }
            if l.percent(25) {
                l.object(ObjectKind::LevitationBoots.enchanted(0), ANYWHERE);
            }
            if l.percent(50) {
                l.object(ObjectKind::Scimitar.blessed().enchanted(2), ANYWHERE);
            }
            if l.percent(50) {
                l.object(ObjectKind::Sack, ANYWHERE);
            }
        },
    );
    empty_statues(l, 7);
    l.objects(8, ANY_OBJECT);
    l.traps(5, TrapPlan::ANY);
    l.traps_at(TrapKind::SqueakyBoard, &[(38, 7), (38, 12)]);
    l.monster(Species::Medusa.asleep(), (36, 10));
    l.monsters_at(Species::GiantEel, &[(11, 6), (23, 13), (29, 2)]);
    l.monsters_at(Species::Jellyfish, &[(2, 2), (0, 8), (4, 18)]);
    l.monsters_at(Species::WaterTroll, &[(51, 3), (64, 11)]);
    l.monsters_at(MonsterClass::Snake, &[(38, 7), (38, 12)]);
    l.monsters(10, ANY_MONSTER);
}

const MEDUSA_2_MAP: &str = "
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}
}------}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}-------}}}}}}}}--------------}
}|....|}}}}}}}}}..}.}}..}}}}}}}}}}}}}..}}}}}}-.....--}}}}}}}|............|}
}|....|.}}}}}}}}}}}.}...}}..}}}}}}}}}}}}}}}}}---......}}}}}.|............|}
}S....|.}}}}}}---}}}}}}}}}}}}}}}}}}}}}}}}}}---...|..-}}}}}}.S..----------|}
}|....|.}}}}}}-...}}}}}}}}}.}}...}.}}}}.}}}......----}}}}}}.|............|}
}|....|.}}}}}}-....--}}}}}}}}}}}}}}}}}}}}}}----...--}}}}}}}.|..--------+-|}
}|....|.}}}}}}}......}}}}...}}}}}}.}}}}}}}}}}}---..---}}}}}.|..|..S...|..|}
}|....|.}}}}}}-....-}}}}}}}------}}}}}}}}}}}}}}-...|.-}}}}}.|..|..|...|..|}
}|....|.}}}}}}}}}---}}}}}}}........}}}}}}}}}}---.|....}}}}}.|..|..|...|..|}
}|....|.}}}}}}}}}}}}}}}}}}-....|...-}}}}}}}}--...----.}}}}}.|..|..|...|..|}
}|....|.}}}}}}..}}}}}}}}}}---..--------}}}}}-..---}}}}}}}}}.|..|..-------|}
}|...}|...}}}.}}}}}}...}}}}}--..........}}}}..--}}}}}}}}}}}.|..|.........|}
}|...}S...}}.}}}}}}}}}}}}}}}-..--------}}}}}}}}}}}}}}...}}}.|..--------..S}
}|...}|...}}}}}}}..}}}}}}----..|....-}}}}}}}}}}}}}}}}}..}}}.|............|}
}|....|}}}}}....}}}}..}}.-.......----}}......}}}}}}.......}}|............|}
}------}}}}}}}}}}}}}}}}}}---------}}}}}}}}}}}}}}}}}}}}}}}}}}--------------}
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}";

#[doc(alias = "medusa-2")]
pub(super) fn medusa_2(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::NO_TELEPORT);
    l.map(MEDUSA_2_MAP);
    l.light((0, 0, 74, 19));
    l.darken((2, 3, 5, 16));
    l.irregular_region(ROOM.dark(), (61, 3));
    l.darken((71, 8, 72, 11));
    l.region(ROOM.lit(), (67, 8, 69, 11));
    l.arrive_heading(Vertical::Down, Zone::of_map((2, 3, 5, 16)));
    l.arrive_heading(Vertical::Up, Zone::of_map((61, 3, 72, 16)));
    l.stairs(Vertical::Up, (4, 9));
    l.stairs(Vertical::Down, (68, 10));
    l.door(Door::Locked, (71, 7));
    l.branch_within(Zone::of_map((1, 0, 79, 20)).but_not((59, 1, 73, 17)));
    l.undiggable((1, 2, 6, 17));
    l.undiggable((60, 2, 73, 17));
    l.container(
        ObjectKind::Statue
            .of(Species::Knight)
            .uncursed()
            .named("Perseus")
            .enchanted(likeness::HISTORIC | likeness::MALE),
        (68, 10),
        |l| {
            if l.percent(25) {
                l.object(ObjectKind::ShieldOfReflection.cursed().enchanted(0), ANYWHERE);
            }
            if l.percent(75) {
                l.object(ObjectKind::LevitationBoots.enchanted(0), ANYWHERE);
            }
            if l.percent(50) {
                l.object(ObjectKind::Scimitar.blessed().enchanted(2), ANYWHERE);
            }
            if l.percent(50) {
                l.object(ObjectKind::Sack, ANYWHERE);
            }
        },
    );
    l.container(ObjectKind::Statue, (64, 8), |_| {});
    l.container(ObjectKind::Statue, (65, 8), |_| {});
    l.container(ObjectKind::Statue, (64, 9), |_| {});
    l.container(ObjectKind::Statue, (65, 9), |_| {});
    l.container(ObjectKind::Statue, (64, 10), |_| {});
    l.container(ObjectKind::Statue, (65, 10), |_| {});
    l.container(ObjectKind::Statue, (64, 11), |_| {});
    l.container(ObjectKind::Statue, (65, 11), |_| {});
    l.object(ObjectKind::Boulder, (4, 4));
    l.object(ObjectClass::Wand, (52, 9));
    l.object(ObjectKind::Boulder, (52, 9));
    l.objects(6, ANY_OBJECT);
    l.trap(TrapKind::Magic, (3, 12));
    l.traps(4, TrapPlan::ANY);
    l.monster(Species::Medusa.asleep(), (68, 10));
    l.monster(Species::Gremlin, (2, 14));
    l.monster(Species::Titan, (2, 5));
    #[rustfmt::skip]
    l.monsters_at(Species::ElectricEel, &[
        (10, 13), (11, 13), (10, 14), (11, 14), (10, 15), (11, 15),
    ]);
    l.monsters_at(Species::Jellyfish, &[(1, 1), (0, 8), (4, 19)]);
    l.monsters_at(Species::StoneGolem.asleep(), &[(64, 8), (65, 8), (64, 9), (65, 9)]);
    l.monsters_at(Species::Cobra.asleep(), &[(64, 10), (65, 10)]);
    l.monster(MonsterClass::Angel, (72, 8));
    l.monster(Species::YellowLight.asleep(), (72, 11));
    #[rustfmt::skip]
    l.monsters_at(ANY_MONSTER, &[
        (17, 7), (28, 11), (32, 13), (49, 9), (48, 7), (65, 3), (70, 4), (70, 15), (65, 16),
    ]);
    l.monsters(4, ANY_MONSTER);
}

const MEDUSA_3_MAP: &str = "
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}
}}}}}}}}}}.}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}.}}}}}}}}}}}}}}}}}}}}}}}}}}}}
}}}}}}}}T..T.}}}}}}}}}}}}}}}}}}}}..}}}}}}}}.}}}...}}}}}}}.}}}}}......}}}}}}}
}}}}}}.......T.}}}}}}}}}}}..}}}}..T.}}}}}}...T...T..}}...T..}}..-----..}}}}}
}}}...-----....}}}}}}}}}}.T..}}}}}...}}}}}.....T..}}}}}......T..|...|.T..}}}
}}}.T.|...|...T.}}}}}}}.T......}}}}..T..}}.}}}.}}...}}}}}.T.....+...|...}}}}
}}}}..|...|.}}.}}}}}.....}}}T.}}}}.....}}}}}}.T}}}}}}}}}}}}}..T.|...|.}}}}}}
}}}}}.|...|.}}}}}}..T..}}}}}}}}}}}}}T.}}}}}}}}..}}}}}}}}}}}.....-----.}}}}}}
}}}}}.--+--..}}}}}}...}}}}}}}}}}}}}}}}}}}T.}}}}}}}}}}}}}}}}.T.}........}}}}}
}}}}}.......}}}}}}..}}}}}}}}}.}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}.}}}.}}.T.}}}}}}
}}.T...T...}}}}T}}}}}}}}}}}....}}}}}}}}}}T}}}}}.T}}...}}}}}}}}}}}}}}...}}}}}
}}}...T}}}}}}}..}}}}}}}}}}}.T...}}}}}}}}.T.}.T.....T....}}}}}}}}}}}}}.}}}}}}
}}}}}}}}}}}}}}}....}}}}}}}...}}.}}}}}}}}}}............T..}}}}}.T.}}}}}}}}}}}
}}}}}}}}}}}}}}}}..T..}}}}}}}}}}}}}}..}}}}}..------+--...T.}}}....}}}}}}}}}}}
}}}}.}..}}}}}}}.T.....}}}}}}}}}}}..T.}}}}.T.|...|...|....}}}}}.}}}}}...}}}}}
}}}.T.}...}..}}}}T.T.}}}}}}.}}}}}}}....}}...|...+...|.}}}}}}}}}}}}}..T...}}}
}}}}..}}}.....}}...}}}}}}}...}}}}}}}}}}}}}T.|...|...|}}}}}}}}}}}....T..}}}}}
}}}}}..}}}.T..}}}.}}}}}}}}.T..}}}}}}}}}}}}}}---S-----}}}}}}}}}}}}}....}}}}}}
}}}}}}}}}}}..}}}}}}}}}}}}}}}.}}}}}}}}}}}}}}}}}T..T}}}}}}}}}}}}}}}}}}}}}}}}}}
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}";

#[doc(alias = "medusa-3")]
pub(super) fn medusa_3(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::NO_TELEPORT | Rule::MAZE | Rule::SHORT_SIGHTED);
    l.map(MEDUSA_3_MAP);
    let mut spots = l.squares(&[(8, 6), (66, 5), (46, 15)]);
    let lair = l.take_from(&mut spots);
    let decoy = l.take_from(&mut spots);
    let spring = l.take_from(&mut spots);
    l.light((0, 0, 74, 19));
    l.region(ROOM, (49, 14, 51, 16));
    l.darken((7, 5, 9, 7));
    l.darken((65, 4, 67, 6));
    l.darken((45, 14, 47, 16));
    l.undiggable((6, 4, 10, 8));
    l.undiggable((64, 3, 68, 7));
    l.undiggable((44, 13, 48, 17));
    l.arrive_heading(Vertical::Down, Zone::of_map((33, 2, 38, 7)));
    l.stairs_within(Vertical::Up, Zone::of_map((32, 1, 39, 7)));
    l.stairs(Vertical::Down, lair);
    l.doors(Door::Locked, &[(8, 8), (64, 5)]);
    l.door(Door::Random, (50, 13));
    l.door(Door::Locked, (48, 15));
    l.feature(Terrain::Fountain, spring);
    l.container(
        ObjectKind::Statue
            .of(Species::Knight)
            .uncursed()
            .named("Perseus")
            .enchanted(likeness::HISTORIC | likeness::MALE),
        lair,
        |l| {
            if l.percent(75) {
                l.object(ObjectKind::ShieldOfReflection.cursed().enchanted(0), ANYWHERE);
            }
            if l.percent(25) {
                l.object(ObjectKind::LevitationBoots.enchanted(0), ANYWHERE);
            }
            if l.percent(50) {
                l.object(ObjectKind::Scimitar.blessed().enchanted(2), ANYWHERE);
            }
            if l.percent(50) {
                l.object(ObjectKind::Sack, ANYWHERE);
            }
        },
    );
    l.container(ObjectKind::Statue, decoy, |_| {});
    empty_statues(l, 6);
    l.objects(8, ANY_OBJECT);
    l.objects_at(ObjectKind::ScrollOfBlankPaper, &[(48, 18), (48, 18)]);
    l.traps(2, TrapKind::Rust);
    l.traps(2, TrapKind::SqueakyBoard);
    l.trap(TrapPlan::ANY, ANYWHERE);
    l.monster(Species::Medusa.asleep(), lair);
    l.monsters(2, Species::GiantEel);
    l.monsters(2, Species::Jellyfish);
    l.monsters(2, Species::WoodNymph);
    l.monsters(2, Species::WaterNymph);
    l.monsters(30, Species::Raven.hostile());
}

const MEDUSA_4_MAP: &str = "
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}
}}}}}}}}}}}}}}........}}}}}}}}}}}}}}}}}}}}}}}..}}}.....}}}}}}}}}}}----|}}}}}
}}}}}}..----------F-.....}}}}}}}}}}}}}}}}..---...}}}}....T.}}}}}}}....|}}}}}
}}}.....|...F......S}}}}....}}}}}}}...}}.....|}}.}}}}}}}......}}}}|......}}}
}}}.....+...|..{...|}}}}}}}}}}}}.....}}}}|...|}}}}}}}}}}}.}}}}}}}}----.}}}}}
}}......|...|......|}}}}}}}}}......}}}}}}|.......}}}}}}}}}}}}}..}}}}}...}}}}
}}|-+--F|-+--....|F|-|}}}}}....}}}....}}}-----}}.....}}}}}}}......}}}}.}}}}}
}}|...}}|...|....|}}}|}}}}}}}..}}}}}}}}}}}}}}}}}}}}....}}}}}}}}....T.}}}}}}}
}}|...}}F...+....F}}}}}}}..}}}}}}}}}}}}}}...}}}}}}}}}}}}}}}}}}}}}}....}}..}}
}}|...}}|...|....|}}}|}....}}}}}}....}}}...}}}}}...}}}}}}}}}}}}}}}}}.....}}}
}}--+--F|-+--....-F|-|....}}}}}}}}}}.T...}}}}....---}}}}}}}}}}}}}}}}}}}}}}}}
}}......|...|......|}}}}}.}}}}}}}}}....}}}}}}}.....|}}}}}}}}}.}}}}}}}}}}}}}}
}}}}....+...|..{...|.}}}}}}}}}}}}}}}}}}}}}}}}}}.|..|}}}}}}}......}}}}...}}}}
}}}}}}..|...F......|...}}}}}}}}}}..---}}}}}}}}}}--.-}}}}}....}}}}}}....}}}}}
}}}}}}}}-----S----F|....}}}}}}}}}|...|}}}}}}}}}}}}...}}}}}}...}}}}}}..}}}}}}
}}}}}}}}}..............T...}}}}}.|.......}}}}}}}}}}}}}}..}...}.}}}}....}}}}}
}}}}}}}}}}....}}}}...}...}}}}}.......|.}}}}}}}}}}}}}}.......}}}}}}}}}...}}}}
}}}}}}}}}}..}}}}}}}}}}.}}}}}}}}}}-..--.}}}}}}}}..}}}}}}..T...}}}..}}}}}}}}}}
}}}}}}}}}...}}}}}}}}}}}}}}}}}}}}}}}...}}}}}}}....}}}}}}}.}}}..}}}...}}}}}}}}
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}.}}}}}}....}}}}}}}}}}}}}}}}}}}...}}}}}}
}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}}";

#[doc(alias = "medusa-4")]
pub(super) fn medusa_4(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::NO_TELEPORT | Rule::MAZE);
    l.map(MEDUSA_4_MAP);
    let mut spots = l.squares(&[(4, 8), (10, 4), (10, 8), (10, 12)]);
    let lair = l.take_from(&mut spots);
    let decoy = l.take_from(&mut spots);
    l.light((0, 0, 74, 19));
    l.irregular_region(ROOM.lit(), (13, 3));
    l.arrive_heading(Vertical::Down, Zone::of_map((64, 1, 74, 17)));
    l.arrive_heading(Vertical::Up, Zone::of_map((2, 2, 18, 13)));
    l.stairs_within(Vertical::Up, Zone::of_map((67, 1, 74, 20)));
    l.stairs(Vertical::Down, lair);
    l.doors(Door::Locked, &[(4, 6), (4, 10), (8, 4), (8, 12), (10, 6), (10, 10), (12, 8)]);
    l.branch_within(Zone::of_map((27, 0, 79, 20)));
    l.undiggable((1, 1, 22, 14));
    l.object(ObjectKind::CrystalBall, (7, 8));
    l.container(
        ObjectKind::Statue
            .of(Species::Knight)
            .uncursed()
            .named("Perseus")
            .enchanted(likeness::HISTORIC | likeness::MALE),
        lair,
        |l| {
            if l.percent(75) {
                l.object(ObjectKind::ShieldOfReflection.cursed().enchanted(0), ANYWHERE);
            }
            if l.percent(25) {
                l.object(ObjectKind::LevitationBoots.enchanted(0), ANYWHERE);
            }
            if l.percent(50) {
                l.object(ObjectKind::Scimitar.blessed().enchanted(2), ANYWHERE);
            }
            if l.percent(50) {
                l.object(ObjectKind::Sack, ANYWHERE);
            }
        },
    );
    l.container(ObjectKind::Statue, decoy, |_| {});
    empty_statues(l, 6);
    l.objects(8, ANY_OBJECT);
    l.traps(7, TrapPlan::ANY);
    l.monster(Species::Medusa.asleep(), lair);
    l.monster(Species::Kraken, (7, 7));
    l.monster(Species::YellowDragon.asleep(), (5, 4));
    if l.percent(50) {
        l.monster(Species::BabyYellowDragon.asleep(), (4, 4));
    }
    if l.percent(25) {
        l.monster(Species::BabyYellowDragon.asleep(), (4, 5));
    }
    l.object(ObjectKind::Egg.of(Species::YellowDragon), (5, 4));
    if l.percent(50) {
        l.object(ObjectKind::Egg.of(Species::YellowDragon), (5, 4));
    }
    if l.percent(25) {
        l.object(ObjectKind::Egg.of(Species::YellowDragon), (5, 4));
    }
    l.monsters(2, Species::GiantEel);
    l.monsters(2, Species::Jellyfish);
    l.monsters(14, MonsterClass::Snake);
    for _ in 0..4 {
        l.monster(Species::BlackNagaHatchling, ANYWHERE);
        l.monster(Species::BlackNaga, ANYWHERE);
    }
}
