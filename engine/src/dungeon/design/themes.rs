//! The rooms of an ordinary level: mostly plain, and now and then of a theme.

use super::vocabulary::*;
use super::{Design, shapes};

/// Something that a themed room leaves to be done once the level is whole.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Chore {
    /// Directions to a buried chest.
    Signpost(Pos),
    /// The walls around a garden become trees.
    Hedge(Box<Selection>),
    /// A teleporter that always leads to one place.
    Teleporter(Pos),
}

#[derive(Clone, Copy)]
enum Theme {
    Built(Design),
    /// A map, and a square of its floor.
    Shaped(&'static str, At),
}

const THEMED: RoomPlan = ROOM.kind(RoomKind::Themed).bare();

/// Each theme with its frequency. The last is only for deeper levels.
const THEMES: [(i32, Theme); 31] = {
    use Theme::{Built, Shaped};
    [
        (1000, Built(|l| l.room(ROOM, |_| {}))),
        (1, Built(|l| l.room(ROOM.size(11, 9), |l| l.room(ROOM.at(4, 3).size(3, 3), any_door)))),
        (1, Built(|l| l.room(ROOM, |l| l.room(ROOM.bare(), any_door)))),
        (1, Built(huge_room)),
        (1, Built(nested_rooms)),
        (6, Built(|l| l.room(THEMED, |l| l.themed_fill()))),
        (2, Built(|l| l.room(THEMED.dark(), |l| l.themed_fill()))),
        (2, Built(|l| l.room(ROOM.kind(RoomKind::Themed), |l| l.themed_fill()))),
        (1, Built(pillars)),
        (1, Built(mausoleum)),
        (1, Built(centrepiece)),
        (1, Shaped(shapes::L_SHAPES[0], (1, 1))),
        (1, Shaped(shapes::L_SHAPES[1], (5, 1))),
        (1, Shaped(shapes::L_SHAPES[2], (1, 1))),
        (1, Shaped(shapes::L_SHAPES[3], (1, 1))),
        (1, Built(blocked_centre)),
        (1, Shaped(shapes::CIRCLES[0], (3, 3))),
        (1, Shaped(shapes::CIRCLES[1], (4, 4))),
        (1, Shaped(shapes::CIRCLES[2], (5, 5))),
        (1, Shaped(shapes::T_SHAPES[0], (5, 5))),
        (1, Shaped(shapes::T_SHAPES[1], (2, 2))),
        (1, Shaped(shapes::T_SHAPES[2], (2, 2))),
        (1, Shaped(shapes::T_SHAPES[3], (5, 5))),
        (1, Shaped(shapes::S_SHAPES[0], (2, 2))),
        (1, Shaped(shapes::S_SHAPES[1], (5, 5))),
        (1, Shaped(shapes::Z_SHAPES[0], (5, 5))),
        (1, Shaped(shapes::Z_SHAPES[1], (2, 2))),
        (1, Shaped(shapes::CROSS, (6, 6))),
        (1, Shaped(shapes::CLOVER, (6, 6))),
        (1, Built(island_vault)),
        (1, Built(twin_shops)),
    ]
};

impl Game<'_> {
    /// Chooses by weight with one draw for each choice.
    pub(super) fn sample_reservoir<T>(
        &mut self,
        choices: impl IntoIterator<Item = (i32, T)>,
    ) -> Option<T> {
        let mut total = 0;
        let takes_over = |(weight, _): &(i32, T)| {
            total += weight;
            self.rn2(total) < *weight
        };
        choices.into_iter().filter(takes_over).last().map(|(_, choice)| choice)
    }

    /// Says whether there was space for all of it.
    #[doc(alias = "themerooms_generate")]
    pub(in crate::dungeon) fn make_themed_room(&mut self, alignments: [Alignment; 3]) -> bool {
        self.dungeon.making_themed_room = true;
        let eligible = THEMES.len() - usize::from(self.level_difficulty() < 4);
        let mut builder = Builder::new(self, alignments);
        match builder.sample_reservoir(THEMES.into_iter().take(eligible)) {
            Some(Theme::Built(design)) => design(&mut builder),
            Some(Theme::Shaped(map, floor)) if builder.map_in_rock(map) => {
                fill_shape(&mut builder, floor)
            }
            _ => {}
        }
        builder.leave_map();
        let failed = builder.failed;
        self.dungeon.making_themed_room = false;
        !failed
    }

    /// This is done for every level of the main dungeon, once any has had themed rooms.
    #[doc(alias = "themerooms_post_level_generate")]
    pub(in crate::dungeon) fn finish_themed_rooms(&mut self) {
        let Some(alignments) =
            self.dungeon.theme_alignments.filter(|_| self.in_branch(Branch::Doom))
        else {
            return;
        };
        let chores = std::mem::take(&mut self.dungeon.workshop.chores);
        let mut builder = Builder::new(self, alignments);
        for chore in chores {
            match chore {
                Chore::Signpost(chest) => post_directions(&mut builder, chest),
                Chore::Hedge(garden) => {
                    builder.replace("w", Terrain::Tree, 100, &garden.grown());
                    builder.replace("S", Terrain::Air, 100, &garden.grown());
                }
                Chore::Teleporter(pos) => link_teleporter(&mut builder, pos),
            }
        }
        self.tidy_walls(Area::MAP);
    }
}

fn post_directions(l: &mut Builder, chest: Pos) {
    let Some(sign) = l.random_square(&l.matching(".")) else { return };
    let leg = |steps: i32, back: &str, on: &str| match steps {
        0 => String::new(),
        _ => format!(" {} {}", steps.abs(), if steps > 0 { on } else { back }),
    };
    let route = leg(chest.x - sign.x, "west", "east") + &leg(chest.y - sign.y, "north", "south");
    let text = format!("Dig{}", if route.is_empty() { " here" } else { &route });
    l.engraving(EngravingKind::Burned, &text, l.at(sign));
}

fn link_teleporter(l: &mut Builder, pos: Pos) {
    let mut floor = l.matching(".");
    let destination =
        std::iter::from_fn(|| l.take_square(&mut floor)).find(|to| to.x != pos.x && to.y != pos.y);
    if l.trap(TrapPlan { seen: true, ..TrapKind::Teleport.into() }, l.at(pos)).is_some() {
        l.update_trap(pos, |trap| trap.launch = destination.filter(|to| to.x > 1));
    }
}

fn any_door(l: &mut Builder) {
    l.wall_door(Door::Random, None);
}

fn one_door_or_two(l: &mut Builder, percent: i32) {
    any_door(l);
    if l.percent(percent) {
        any_door(l);
    }
}

#[doc(alias = "filler_region")]
fn fill_shape(l: &mut Builder, floor: At) {
    if l.percent(30) {
        l.irregular_region_with(ROOM.kind(RoomKind::Themed), floor, |l| l.themed_fill());
    } else {
        l.irregular_region(ROOM, floor);
    }
}

fn huge_room(l: &mut Builder) {
    let plan = ROOM.size(l.roll(11, 20), l.roll(8, 12));
    l.room(plan, |l| {
        if l.percent(90) {
            l.room(ROOM, |l| one_door_or_two(l, 50));
        }
    });
}

fn nested_rooms(l: &mut Builder) {
    let (width, height) = (l.roll(9, 12), l.roll(9, 12));
    l.room(ROOM.size(width, height), |l| {
        let middle = ROOM.size(l.roll(width / 2, width - 2), l.roll(height / 2, height - 2));
        l.room(middle, |l| {
            if l.percent(90) {
                l.room(ROOM, |l| one_door_or_two(l, 15));
            }
            one_door_or_two(l, 15);
        });
    });
}

fn pillars(l: &mut Builder) {
    const WALL: Terrain = Terrain::HorizontalWall;
    l.room(THEMED.size(10, 10), |l| {
        let [terrain, ..] =
            l.shuffled([WALL, WALL, WALL, WALL, Terrain::Lava, Terrain::Pool, Terrain::Tree]);
        for (x, y) in [(2, 2), (2, 6), (6, 2), (6, 6)] {
            l.paint(terrain, (x, y, x + 1, y + 1));
        }
    });
}

fn mausoleum(l: &mut Builder) {
    use MonsterClass::{Human, Lich, Mummy, Vampire, Zombie};
    let (width, height) = (5 + 2 * l.rn2(3), 5 + 2 * l.rn2(3));
    l.room(THEMED.size(width, height), |l| {
        l.room(THEMED.at(width / 2, height / 2).size(1, 1).unjoined(), |l| {
            if l.percent(50) {
                let [undead, ..] = l.shuffled([Mummy, Vampire, Lich, Zombie]);
                l.monster(undead.waiting(), (0, 0));
            } else {
                l.object(ObjectKind::Corpse.of_any(Human), (0, 0));
            }
            if l.percent(20) {
                l.wall_door(Door::Secret, None);
            }
        });
    });
}

fn centrepiece(l: &mut Builder) {
    let (width, height) = (3 + 2 * l.rn2(3), 3 + 2 * l.rn2(3));
    l.room(ROOM.size(width, height), |l| {
        let [terrain, ..] =
            l.shuffled([Terrain::Cloud, Terrain::Lava, Terrain::Ice, Terrain::Pool, Terrain::Tree]);
        l.paint(terrain, (width / 2, height / 2));
    });
}

fn blocked_centre(l: &mut Builder) {
    if l.map_in_rock(shapes::BLOCKED_CENTRE) {
        if l.percent(30) {
            let [terrain, _] = l.shuffled([Terrain::HorizontalWall, Terrain::Pool]);
            l.replace("L", terrain, 100, (1, 1, 9, 9));
        }
        fill_shape(l, (1, 1));
    }
}

/// A vault in a moat. One of its chests holds a way out for whoever teleports in.
fn island_vault(l: &mut Builder) {
    use ObjectKind::*;
    if !l.map_in_rock(shapes::ISLAND_VAULT) {
        return;
    }
    l.irregular_region(THEMED.unjoined(), (3, 3));
    let [first, others @ ..] = l.shuffled([(2, 2), (3, 2), (2, 3), (3, 3)]);
    let wish = l.pick(&[
        "scroll of teleportation",
        "ring of teleportation",
        "wand of teleportation",
        "wand of digging",
    ]);
    let escape = l.object_from_description(wish);
    let chest = l.object(Chest, first);
    if let Some(escape) = escape {
        l.add_to_container(chest, escape);
        l.reweigh(chest);
    }
    l.objects_at(Chest, &others);
    let [guard, ..] = l.shuffled([
        Species::GiantZombie.plan(),
        Species::EttinZombie.plan(),
        Species::VampireLeader.male(),
    ]);
    l.monster(guard, (2, 2));
    l.exclude(ExclusionKind::Teleport, (2, 2, 3, 3));
}

fn twin_shops(l: &mut Builder) {
    const N: Direction = Direction::NORTH;
    const S: Direction = Direction::SOUTH;
    const E: Direction = Direction::EAST;
    const W: Direction = Direction::WEST;
    l.room(THEMED.size(9, 5), |l| {
        let mut or = |one, other| l.either(50, one, other);
        let layouts = [
            [((1, 1), S), ((4, 1), or(S, E))],
            [((1, 2), N), ((4, 2), or(N, E))],
            [((1, 1), or(S, E)), ((5, 1), or(S, W))],
            [((1, 1), or(S, E)), ((5, 2), or(N, W))],
            [((1, 2), or(N, E)), ((5, 1), or(S, W))],
            [((1, 2), or(N, E)), ((5, 2), or(N, W))],
            [((2, 1), or(S, W)), ((5, 1), S)],
            [((2, 2), or(N, W)), ((5, 2), N)],
        ];
        let kinds = l.either(
            50,
            [RoomKind::ArmorShop, RoomKind::WeaponShop],
            [RoomKind::WeaponShop, RoomKind::ArmorShop],
        );
        for (((x, y), wall), kind) in l.pick(&layouts).into_iter().zip(kinds) {
            l.room(ROOM.kind(kind).at(x, y).size(3, 3).unjoined(), |l| {
                let door = if l.percent(1) {
                    Door::Locked
                } else {
                    l.either(50, Door::Closed, Door::Open)
                };
                l.wall_door(door, wall);
            });
        }
    });
}
