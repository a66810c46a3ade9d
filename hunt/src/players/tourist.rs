//! A debug-mode tour of depths and special levels.

use super::character::ROLES;
use super::dice::Dice;
use super::{Actor, Plan};

pub(super) const LEVEL_TELEPORT: char = '\x16';
pub(super) const REVEAL_MAP: char = '\x06';

/// About the depth of the Sanctum. The game takes any greater depth for its last level.
const DEEPEST: usize = 50;

const SINGLE_LEVELS: &str = "air asmodeus astral baalz castle earth fakewiz1 fakewiz2 fire \
    hellfill juiblex knox minefill oracle orcus sanctum tower1 tower2 tower3 valley water wizard1 \
    wizard2 wizard3";

const LEVELS_WITH_VARIANTS: [(&str, usize); 9] = [
    ("bigrm", 13),
    ("medusa", 4),
    ("minend", 3),
    ("minetn", 7),
    ("soko1", 2),
    ("soko2", 2),
    ("soko3", 2),
    ("soko4", 2),
    ("tut", 2),
];

/// What kind of tour this is, and how far it has come.
pub(super) struct Itinerary {
    /// Whether the next stop is a level file, loaded in place of the current level.
    loads_file: bool,
    /// Whether stops are also picked from the menu of branches and special levels.
    uses_menu: bool,
    /// The most commands to spend at each stop.
    linger: usize,
    depth: usize,
}

impl Itinerary {
    pub(super) fn new(dice: &mut Dice) -> Self {
        Self {
            loads_file: dice.percent(50),
            uses_menu: dice.percent(40),
            linger: [0, 0, 5, 20][dice.below(4)],
            depth: 1,
        }
    }
}

fn level_file(dice: &mut Dice) -> String {
    let variants = LEVELS_WITH_VARIANTS
        .into_iter()
        .flat_map(|(name, count)| (1..=count).map(move |variant| format!("{name}-{variant}")));
    let quests = ROLES.iter().flat_map(|role| {
        ["strt", "loca", "goal", "fila", "filb"].map(|part| format!("{}-{part}", &role.name[..3]))
    });
    let all: Vec<_> =
        SINGLE_LEVELS.split(' ').map(str::to_owned).chain(variants).chain(quests).collect();
    dice.pick(&all).cloned().unwrap_or_default()
}

impl Actor {
    pub(super) fn tour_round(&mut self) {
        let (dice, tour) = (&mut self.dice, &mut self.itinerary);
        let plan = if std::mem::take(&mut tour.loads_file) {
            Plan::new("#wizloaddes").saying(level_file(dice))
        } else if tour.uses_menu && dice.percent(60) {
            Plan::new(LEVEL_TELEPORT).saying('?')
        } else {
            // Strides that reach the bottom at about the last stop, and now and then a way back.
            let stride = DEEPEST.saturating_sub(tour.depth) / (self.rounds_left + 1);
            tour.depth = if stride == 0 || dice.percent(6) {
                dice.between(1, tour.depth + 1)
            } else {
                tour.depth + dice.between(1, 2 * stride - 1)
            };
            Plan::new(LEVEL_TELEPORT).saying(tour.depth)
        };
        self.then(plan);
        if self.itinerary.linger > 0 && self.dice.percent(30) {
            self.then(Plan::new(REVEAL_MAP));
        }
        self.then_roam(0, self.itinerary.linger);
    }
}
