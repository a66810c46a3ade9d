//! The valkyrie's quest.

use super::fillers::caverns;
use crate::dungeon::design::vocabulary::*;

const HOME_MAP: &str = "
xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx
xxxxxxxxxxxxxxxxx..xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx...xxxxxxxxxxxxxxxxxxxxx
xxxxxxxxxxxxxxxx..xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx..{..xxxxxxxxxxxxxxxxxxxx
xxxxxxxxxxxxxxx..xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx.....xxxxxxxxxxxxxxxxxxx
xxxxxxxxxxxxxx..xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx.xxxxxxxxxxxxxxxxxxx
xxxxxxxxxxxxx..xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx.xxxxxxxxxxxxxxxxxxx
xxxxxxxxxxxx..xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx..xxxxxxxxxxxxxxxxxxx
xxxxxxxx.....xxxxxxxxxxxxx|----------------|xxxxxxxxxxx.xxxxxxxxxxxxxxxxxxxx
xxxxxxx..xxx...xxxxxxxxxxx|................|xxxxxxxxxx..xxxxxxxxxxxxxxxxxxxx
xxxxxx..xxxxxx......xxxxx.|................|.xxxxxxxxx.xxxxxxxxxxxxxxxxxxxxx
xxxxx..xxxxxxxxxxxx.......+................+...xxxxxxx.xxxxxxxxxxxxxxxxxxxxx
xxxx..xxxxxxxxx.....xxxxx.|................|.x...xxxxx.xxxxxxxxxxxxxxxxxxxxx
xxx..xxxxxxxxx..xxxxxxxxxx|................|xxxx.......xxxxxxxxxxxxxxxxxxxxx
xxxx..xxxxxxx..xxxxxxxxxxx|----------------|xxxxxxxxxx...xxxxxxxxxxxxxxxxxxx
xxxxxx..xxxx..xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx...xxxxxxxxxxxxxxxxx
xxxxxxx......xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx...xxxxxxxxxxxxxxx
xxxxxxxxx...xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx...x......xxxxxx
xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx.........xxxxx
xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx.......xxxxxx
xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx";

#[doc(alias = "Val-strt")]
pub(super) fn home(l: &mut Builder) {
    l.rules(Rule::MAZE | Rule::NO_TELEPORT | Rule::HARD_FLOOR | Rule::ICED_POOLS);
    l.solid(Terrain::Ice, None);
    let lava = l.puddles(13);
    l.paint(Terrain::Pool, &lava.grown());
    l.paint(Terrain::Lava, &lava);
    l.map(HOME_MAP);
    l.light((0, 0, 75, 19));
    l.branch_within(Zone::at(66, 17));
    l.stairs(Vertical::Down, (18, 1));
    l.feature(Terrain::Fountain, (53, 2));
    l.doors(Door::Locked, &[(26, 10), (43, 10)]);
    l.monster_with(Species::Norn, (35, 10), |l| {
        l.object(ObjectKind::BandedMail.enchanted(5), ANYWHERE);
        l.object(ObjectKind::LongSword.enchanted(4), ANYWHERE);
    });
    l.object(ObjectKind::Chest, (36, 10));
    #[rustfmt::skip]
    l.monsters_at(Species::Warrior, &[
        (27, 8), (27, 9), (27, 11), (27, 12), (42, 8), (42, 9), (42, 11), (42, 12),
    ]);
    l.undiggable((26, 7, 43, 13));
    l.traps(6, TrapKind::Fire);
    #[rustfmt::skip]
    l.monsters_at(Species::FireAnt, &[
        (4, 12), (8, 8), (14, 4), (17, 11), (24, 10), (45, 10), (54, 2), (55, 7), (58, 14),
        (63, 17),
    ]);
    l.monsters_at(Species::FireGiant.hostile(), &[(18, 1), (10, 16)]);
}

const LOCATE_MAP: &str = "
PPPPxxxx                      xxxxPPPPPx
PLPxxx                          xPPLLLPP
PPP    .......................    PPPLLP
xx   ............................   PPPP
x  ...............................  xxxx
  .................................   xx
....................................   x
  ...................................  _
x  ..................................  x
xx   ..............................   PP
xPPP  ..........................     PLP
xPLLP                             xxPLLP
xPPPPxx                         xxxxPPPP";

#[doc(alias = "Val-loca")]
pub(super) fn locate(l: &mut Builder) {
    l.solid_rock();
    l.rules(Rule::MAZE | Rule::HARD_FLOOR | Rule::ICED_POOLS | Rule::NO_FLIP);
    l.caves(Caves {
        rock: Terrain::Ice,
        joined: false,
        walled: false,
        lit: Some(true),
        ..Caves::MINES
    });
    l.map(LOCATE_MAP);
    l.light((0, 0, 39, 12));
    l.stairs(Vertical::Up, (48, 14));
    l.stairs(Vertical::Down, (20, 6));
    l.undiggable((0, 0, 39, 12));
    l.objects(15, ANY_OBJECT);
    l.traps(4, TrapKind::Fire);
    l.traps(2, TrapPlan::ANY);
    l.monsters(17, Species::FireAnt);
    l.monster(MonsterClass::Ant, ANYWHERE);
    l.monster(MonsterClass::Giant.hostile(), ANYWHERE);
    l.monsters(7, Species::FireGiant.hostile());
    l.monster(MonsterClass::Giant.hostile(), ANYWHERE);
}

const GOAL_MAP: &str = "
xxxxxx.....................xxxxxxxx
xxxxx.......LLLLL.LLLLL......xxxxxx
xxxx......LLLLLLLLLLLLLLL......xxxx
xxxx.....LLL|---------|LLL.....xxxx
xxxx....LL|--.........--|LL.....xxx
x......LL|-...LLLLLLL...-|LL.....xx
.......LL|...LL.....LL...|LL......x
......LL|-..LL.......LL..-|LL......
......LL|.................|LL......
......LL|-..LL.......LL..-|LL......
.......LL|...LL.....LL...|LL.......
xx.....LL|-...LLLLLLL...-|LL......x
xxx.....LL|--.........--|LL.....xxx
xxxx.....LLL|---------|LLL...xxxxxx
xxxxx.....LLLLLLLLLLLLLLL...xxxxxxx
xxxxxx......LLLLL.LLLLL.....xxxxxxx
xxxxxxxxx..................xxxxxxxx";

#[doc(alias = "Val-goal")]
pub(super) fn goal(l: &mut Builder) {
    l.solid(Terrain::Lava, None);
    l.rules(Rule::MAZE | Rule::ICED_POOLS);
    l.caves(Caves { rock: Terrain::Lava, walled: false, lit: Some(true), ..Caves::MINES });
    l.map(GOAL_MAP);
    l.light((0, 0, 34, 16));
    l.replace("L", Terrain::Floor, 50, (44, 9, 46, 11));
    l.stairs(Vertical::Up, (45, 10));
    l.undiggable((0, 0, 34, 16));
    l.drawbridge((17, 2), Direction::SOUTH, None);
    if l.percent(75) {
        l.drawbridge((17, 14), Direction::NORTH, Some(true));
    } else {
        l.drawbridge((17, 14), Direction::NORTH, None);
    }
    l.object(ObjectKind::CrystalBall.blessed().enchanted(5).named("The Orb of Fate"), (17, 8));
    l.objects(14, ANY_OBJECT);
    l.traps_at(TrapKind::SqueakyBoard, &[(13, 8), (21, 8)]);
    l.traps(4, TrapKind::Fire);
    l.trap(TrapKind::SqueakyBoard, ANYWHERE);
    l.traps(2, TrapPlan::ANY);
    l.monster(Species::LordSurtur, (17, 8));
    l.monsters(4, Species::FireAnt);
    l.monsters(2, MonsterClass::Ant);
    #[rustfmt::skip]
    l.monsters_at(Species::FireGiant.hostile(), &[
        (10, 6), (10, 7), (10, 8), (10, 9), (10, 10), (24, 6), (24, 7), (24, 8), (24, 9), (24, 10),
    ]);
    l.monsters(2, Species::FireGiant.hostile());
    l.monster(MonsterClass::Giant.hostile(), ANYWHERE);
}

#[doc(alias = "Val-fila")]
pub(super) fn upper_filler(l: &mut Builder) {
    l.solid(Terrain::Ice, None);
    l.rules(Rule::ICED_POOLS);
    caverns(l, Caves { rock: Terrain::Ice, walled: false, lit: Some(true), ..Caves::MINES }, 9);
    l.monsters(5, Species::FireAnt);
    l.monster(MonsterClass::Ant, ANYWHERE);
    l.monster(Species::FireGiant.hostile(), ANYWHERE);
    l.traps(7, TrapPlan::ANY);
}

#[doc(alias = "Val-filb")]
pub(super) fn lower_filler(l: &mut Builder) {
    l.solid(Terrain::Lava, None);
    l.rules(Rule::ICED_POOLS);
    caverns(l, Caves { rock: Terrain::Lava, walled: false, lit: Some(true), ..Caves::MINES }, 11);
    l.monsters(3, Species::FireAnt);
    l.monster(MonsterClass::Ant, ANYWHERE);
    l.monsters(3, Species::FireGiant.hostile());
    l.traps(5, TrapKind::Fire);
    l.traps(2, TrapPlan::ANY);
}
