//! The mazes and caverns that fill Gehennom, and the lava and rubble that mar them.

use super::insets;
use crate::dungeon::design::Design;
use crate::dungeon::design::vocabulary::*;

#[doc(alias = "hellfill")]
pub(super) fn filler(l: &mut Builder) {
    let styles: [Design; 7] =
        [lava_caverns, ruined_maze, plain_maze, barred_maze, thick_maze, frozen_maze, wide_caverns];
    l.pick(&styles)(l);
    l.stairs(Vertical::Up, ANYWHERE);
    if l.on_invocation_level() {
        l.make_vibrating_square();
    } else {
        l.stairs(Vertical::Down, ANYWHERE);
    }
    populate(l);
}

fn populate(l: &mut Builder) {
    for _ in 0..l.roll(12, 19) {
        let treasure = l.either(50, ObjectClass::Gem.plan(), ANY_OBJECT);
        l.object(treasure, ANYWHERE);
    }
    let rocks = l.roll(3, 12);
    l.objects(rocks, ObjectClass::Rock);
    let minotaurs = l.roll(1, 3);
    l.monsters(minotaurs, Species::Minotaur.hostile());
    let others = l.roll(8, 12);
    l.monsters(others, ANY_MONSTER.hostile());
    for _ in 0..l.roll(8, 13) {
        l.gold(None, ANYWHERE);
    }
    let traps = l.roll(8, 13);
    l.traps(traps, TrapPlan::ANY);
}

fn dark_rock(l: &mut Builder) {
    l.solid(Terrain::Stone, Some(false));
    l.rules(Rule::MAZE | Rule::NO_FLIP);
}

fn lava_caverns(l: &mut Builder) {
    dark_rock(l);
    l.caves(Caves { lit: Some(false), ..Caves::MINES });
    l.replace_all(" ", Terrain::Lava, 100);
    l.replace_all(".", Terrain::Lava, 5);
    l.replace_all("w", Terrain::Lava, 20);
    l.replace_all("w", Terrain::Floor, 15);
}

fn ruined_maze(l: &mut Builder) {
    dark_rock(l);
    l.maze_grid();
    l.maze_from((1, 10), Direction::EAST);
    roughen(l, beyond_maze(l));
    if l.percent(25) {
        add_insets(l);
    }
}

fn plain_maze(l: &mut Builder) {
    dark_rock(l);
    l.maze(None, 1, true);
}

/// Its walls are iron bars or lava.
fn barred_maze(l: &mut Builder) {
    let width = l.roll(1, 4);
    dark_rock(l);
    l.maze(Some(width), 1, true);
    let outside = l.matching(" ");
    let [walls, _] = l.shuffled([Terrain::IronBars, Terrain::Lava]);
    l.replace_all("w", walls, 100);
    if width == 1 && walls == Terrain::IronBars && l.percent(80) {
        let gaps = 25 * l.roll(1, 4);
        l.replace_all(".\nF\n.", Terrain::Floor, gaps);
    } else if width == 1 && l.percent(25) {
        add_insets(l);
    }
    l.paint(Terrain::Stone, &outside);
}

fn thick_maze(l: &mut Builder) {
    let thickness = l.roll(2, 3);
    dark_rock(l);
    let width = l.roll(1, 2);
    l.maze(Some(width), thickness, true);
    if l.percent(50) {
        let outside = l.matching(" ");
        l.replace_all("w", Terrain::Lava, 100);
        l.paint(Terrain::Stone, &outside);
        if thickness == 3 && l.percent(40) {
            let share = 30 * l.roll(1, 4);
            let cores = l.matching("LLL\nLLL\nLLL");
            paint_some(l, Terrain::LavaWall, share, &cores);
        }
    }
}

fn frozen_maze(l: &mut Builder) {
    let width = l.roll(1, 4);
    dark_rock(l);
    l.climate(Climate::Cold);
    l.maze(Some(width), 1, true);
    let outside = l.matching(" ");
    let frost = l.sample(10, &Selection::all()).grown();
    let ice = l.only(Terrain::Floor, &frost);
    l.paint(Terrain::Ice, &ice);
    if width > 1 {
        paint_some(l, Terrain::Water, 1, &ice);
    }
    paint_some(l, Terrain::Pool, 5, &ice);
    if l.percent(25) {
        l.paint(Terrain::Water, &l.matching("w"));
    }
    if width == 1 && l.percent(25) {
        add_insets(l);
    }
    l.paint(Terrain::Stone, &outside);
}

fn wide_caverns(l: &mut Builder) {
    dark_rock(l);
    l.caves(Caves { walled: false, lit: Some(false), ..Caves::MINES });
    l.paint(Terrain::Floor, &l.matching(".").grown());
    l.paint(Terrain::Stone, &l.border((0, 0, 78, 20)));
    l.wallify();
}

fn paint_some(l: &mut Builder, terrain: Terrain, percent: i32, squares: &Selection) {
    let some = l.sample(percent, squares);
    l.paint(terrain, &some);
}

/// The outer wall of the maze and all that is beyond it.
pub(super) fn beyond_maze(l: &Builder) -> Selection {
    let Area { low, high } = l.matching("-").bounds();
    !l.area((low.x, low.y + 1, high.x - 2, high.y - 1))
}

/// Adds pools and rivers of lava, and turns some walls into boulders or bars.
#[doc(alias = "hell_tweaks")]
pub(super) fn roughen(l: &mut Builder, spared: Selection) {
    let open = !spared;
    let depth = l.depth();
    if l.percent(20 + depth) {
        let count = 5 + l.roll(1, depth);
        let pools = l.puddles(count) & &open;
        if l.percent(80) {
            let share = 10 * l.roll(1, 8);
            paint_some(l, Terrain::Floor, share, &(pools.grown() & &open));
        }
        l.paint(Terrain::Lava, &pools);
    }
    if l.percent(50) {
        add_lava_rivers(l, &open);
    }
    if l.percent(20) {
        let walls = some_thin_walls(l) & &open;
        l.replace_with_boulders(&walls);
    }
    if l.percent(20) {
        let walls = some_thin_walls(l).grown() & &l.matching("w") & &open;
        l.paint(Terrain::IronBars, &walls);
    }
}

fn some_thin_walls(l: &mut Builder) -> Selection {
    let share = 3 * l.roll(1, 8);
    l.sample(share, &l.matching(".w.")) | l.sample(share, &l.matching(".\nw\n."))
}

fn add_lava_rivers(l: &mut Builder, open: &Selection) {
    let mut rivers = Selection::default();
    let floor = l.matching(".");
    for _ in 0..8 {
        let (Some(source), Some(mouth)) = (l.any_of(&floor), l.any_of(&floor)) else { break };
        let mut river = l.meander(source, mouth, 10);
        for side in [Direction::NORTH, Direction::WEST] {
            if l.percent(50) {
                river = river.grown_toward(side);
            }
        }
        rivers = (rivers | river) & open;
        if rivers.count() * 12 > open.count() {
            break;
        }
    }
    if l.percent(60) {
        let share = 10 * l.roll(1, 6);
        paint_some(l, Terrain::Floor, share, &(rivers.grown() & open));
    }
    l.paint(Terrain::Lava, &rivers);
}

/// Sets a structure into the maze. A mere clearing may be followed by another.
#[doc(alias = "rnd_hell_prefab")]
fn add_insets(l: &mut Builder) {
    let insets: [(bool, Design); 10] = [
        (true, |l| hall(l, insets::TALL_HALL)),
        (true, |l| hall(l, insets::ROUND_HALL)),
        (false, keep),
        (true, |l| l.map(insets::LONG_HALL)),
        (true, lit_chamber),
        (false, temple),
        (false, cage),
        (false, island),
        (false, springs),
        (true, shafts),
    ];
    for round in 1..=6 {
        let (is_clearing, inset) = l.pick(&insets);
        inset(l);
        l.leave_map();
        if !is_clearing || l.one_in(round * 2 + 1) {
            break;
        }
    }
}

fn random_across(l: &mut Builder) -> Across {
    l.pick(&[Across::HalfLeft, Across::Centre, Across::HalfRight])
}

fn hall(l: &mut Builder, map: &str) {
    let across = random_across(l);
    l.inset(across, Down::Middle, map);
}

fn map_somewhere(l: &mut Builder, map: &str) -> Selection {
    let (across, down) = (random_across(l), l.pick(&[Down::Top, Down::Middle, Down::Bottom]));
    l.inset(across, down, map)
}

fn keep(l: &mut Builder) {
    map_somewhere(l, insets::KEEP);
    l.undiggable((2, 2, 10, 8));
    l.light((4, 4, 8, 6));
    l.exclude(ExclusionKind::Teleport, (2, 2, 10, 8));
    if l.level.flags.climate == Climate::Cold {
        l.replace("L", Terrain::Pool, 100, (1, 1, 11, 9));
    }
    let bridges = l.shuffled([
        ((1, 5), Direction::EAST),
        ((11, 5), Direction::WEST),
        ((6, 1), Direction::SOUTH),
        ((6, 9), Direction::NORTH),
    ]);
    for (at, toward_gate) in bridges.into_iter().take(l.roll(1, 4) as usize) {
        l.drawbridge(at, toward_gate, Some(false));
    }
    let [garrison, ..] =
        l.shuffled([MonsterClass::Giant, MonsterClass::Troll, MonsterClass::Human]);
    for _ in 0..l.roll(4, 8) {
        l.monster(garrison, (6, 5));
    }
}

fn lit_chamber(l: &mut Builder) {
    let chamber = map_somewhere(l, insets::CHAMBER);
    l.set_light(true, &chamber);
}

fn temple(l: &mut Builder) {
    map_somewhere(l, insets::TEMPLE);
    l.irregular_region(ROOM.kind(RoomKind::Temple), (2, 2));
    let shrine = l.either(75, Shrine::Untended, Shrine::Tended);
    l.altar(Alignment::Unaligned, shrine, (3, 3));
}

fn cage(l: &mut Builder) {
    map_somewhere(l, insets::CAGE);
    l.exclude(ExclusionKind::Teleport, (4, 4, 5, 5));
    let captive = l.pick(&[
        Species::Angel.plan(),
        MonsterClass::Dragon.plan(),
        MonsterClass::Giant.plan(),
        MonsterClass::Lich.plan(),
    ]);
    l.monster(captive, (4, 4));
}

fn island(l: &mut Builder) {
    map_somewhere(l, insets::ISLAND);
    l.exclude(ExclusionKind::Teleport, (3, 3, 5, 5));
    l.monster(MonsterClass::Lich, (4, 4));
}

fn springs(l: &mut Builder) {
    let map = l.either(30, insets::LAVA_SPRING, insets::WATER_SPRING);
    for place in 1..=5 {
        let corner = Pos::new(place * 14 - 4, l.roll(3, 15));
        l.inset_at(corner, map);
        l.leave_map();
    }
}

fn shafts(l: &mut Builder) {
    for _ in 0..3 {
        let corner = Pos::new(l.roll(3, 75), 3);
        l.inset_at(corner, insets::SHAFT);
        l.leave_map();
    }
}
