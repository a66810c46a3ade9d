//! Finding the way about the map on the screen.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use nhrewind_sessions::Screen;

use super::view::{MAP_ROWS, Spot, View};

pub(super) const DIRECTIONS: &str = "hjklyubn";
const STEPS: [(isize, isize); 8] =
    [(-1, 0), (0, 1), (0, -1), (1, 0), (-1, -1), (1, -1), (-1, 1), (1, 1)];

/// How often a step is tried in vain before it is given up. A door may resist a few times.
const TRIES: u8 = 3;

/// What a player remembers of the level that it is on.
#[derive(Default)]
pub(super) struct Atlas {
    /// The level's name on the status line.
    level: String,
    visited: BTreeSet<Spot>,
    failures: BTreeMap<(Spot, char), u8>,
    last_step: Option<(Spot, char)>,
    /// Where each piece of furniture was seen, since things can cover it.
    furniture: BTreeMap<Spot, char>,
    /// How many commands have been given here.
    pub stay: usize,
}

fn neighbour((x, y): Spot, (dx, dy): (isize, isize)) -> Option<Spot> {
    let spot = (x.checked_add_signed(dx)?, y.checked_add_signed(dy)?);
    (spot.0 < Screen::COLUMNS && MAP_ROWS.contains(&spot.1)).then_some(spot)
}

pub(super) fn neighbours(spot: Spot) -> impl Iterator<Item = (char, Spot)> {
    DIRECTIONS.chars().zip(STEPS).filter_map(move |(key, step)| Some((key, neighbour(spot, step)?)))
}

pub(super) fn is_monster(glyph: char) -> bool {
    glyph.is_ascii_alphabetic() || "@&;:'~12345".contains(glyph)
}

pub(super) fn is_object(glyph: char) -> bool {
    ")[%?/=!(\"$*".contains(glyph)
}

fn is_passable(glyph: char) -> bool {
    "·.#▒+<>^_{\\`0".contains(glyph) || is_object(glyph) || is_monster(glyph)
}

impl Atlas {
    /// Takes in the screen on which the game waits for a command.
    pub(super) fn look(&mut self, view: &View<'_>) {
        let status = view.status().unwrap_or_default();
        let level = status.split('$').next().unwrap_or_default();
        if level != self.level {
            *self = Self { level: level.to_owned(), ..Self::default() };
        }
        self.stay += 1;
        self.visited.insert(view.cursor);
        if let Some(step) = self.last_step.take().filter(|step| step.0 == view.cursor) {
            let failures = self.failures.entry(step).or_default();
            *failures = failures.saturating_add(if view.says("door") { 1 } else { TRIES });
        }
        for spot in MAP_ROWS.flat_map(|y| (0..Screen::COLUMNS).map(move |x| (x, y))) {
            if let glyph @ ('>' | '{' | '_' | '\\') = view.cell(spot).glyph {
                self.furniture.insert(spot, glyph);
            }
        }
    }

    pub(super) fn furniture_at(&self, spot: Spot) -> Option<char> {
        self.furniture.get(&spot).copied()
    }

    pub(super) fn is_new(&self, spot: Spot) -> bool {
        !self.visited.contains(&spot)
    }

    /// Gives every step another chance.
    pub(super) fn forgive(&mut self) {
        self.failures.clear();
    }

    /// Notes a step, to learn whether it works.
    pub(super) fn try_step(&mut self, from: Spot, key: char) {
        self.last_step = Some((from, key));
    }

    /// The first step towards the nearest square that is wanted.
    pub(super) fn way_to(&self, view: &View<'_>, wanted: impl Fn(Spot) -> bool) -> Option<char> {
        let mut reached = [[false; Screen::COLUMNS]; Screen::ROWS];
        let mut frontier = VecDeque::from([(view.cursor, None)]);
        while let Some((from, first)) = frontier.pop_front() {
            for (key, to @ (x, y)) in neighbours(from) {
                if reached[y][x]
                    || to == view.cursor
                    || !is_passable(view.cell(to).glyph)
                    || self.failures.get(&(from, key)).is_some_and(|&count| count >= TRIES)
                {
                    continue;
                }
                reached[y][x] = true;
                if wanted(to) {
                    return first.or(Some(key));
                }
                frontier.push_back((to, first.or(Some(key))));
            }
        }
        None
    }

    /// The direction of the nearest monster that is in line with the hero.
    pub(super) fn line_of_fire(&self, view: &View<'_>) -> Option<char> {
        let mut squares = (1..8).flat_map(|range| {
            let rays = DIRECTIONS.chars().zip(STEPS);
            rays.map(move |(key, (dx, dy))| (key, neighbour(view.cursor, (dx * range, dy * range))))
        });
        let shows_monster = |spot| is_monster(view.cell(spot).glyph);
        squares.find(|(_, spot)| spot.is_some_and(shows_monster)).map(|(key, _)| key)
    }
}
