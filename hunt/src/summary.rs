//! What a hunt has found.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::Serialize;

use crate::Style;
use crate::trial::Trial;

/// The figures of a hunt, and its failures by cause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Summary {
    /// The seed of the first game.
    pub first_seed: u64,
    /// Whether the games were compared with C. If not, an exact game is one that did not halt.
    pub against_c: bool,
    /// All games.
    pub total: Tally,
    /// The games of each player.
    pub players: BTreeMap<Style, Tally>,
    /// The failures, the commonest cause first.
    pub groups: Vec<Group>,
}

/// A count of games.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Tally {
    /// How many were played.
    pub games: u64,
    /// How many did not fail.
    pub exact: u64,
    /// How many were cut short because C itself failed. They are compared up to that key.
    pub c_faults: u64,
    /// How many keys were pressed.
    pub keys: u64,
}

/// The games that fail for one cause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Group {
    /// The C function of the first divergent call, the halt, or the output that differs.
    pub cause: String,
    /// How many games it stops.
    pub games: u64,
    /// The shortest of them, shortest first.
    pub examples: Vec<Example>,
}

/// A saved failure.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Example {
    /// The session, cut down to its shortest failing prefix.
    pub file: PathBuf,
    /// The seed of the game and of its player.
    pub seed: u64,
    /// How many keys are left.
    pub keys: usize,
    /// The verdict in one line.
    pub summary: String,
}

impl Summary {
    pub(crate) fn new(first_seed: u64, against_c: bool) -> Self {
        let (total, players, groups) = Default::default();
        Self { first_seed, against_c, total, players, groups }
    }

    pub(crate) fn count(&mut self, trial: &Trial) {
        for tally in [&mut self.total, self.players.entry(trial.style).or_default()] {
            tally.games += 1;
            tally.exact += u64::from(trial.failure.is_none());
            tally.c_faults += u64::from(trial.c_fault);
            tally.keys += trial.keys as u64;
        }
    }

    pub(crate) fn group(&mut self, cause: &str) -> &mut Group {
        match self.groups.iter().position(|group| group.cause == cause) {
            Some(known) => &mut self.groups[known],
            None => self.groups.push_mut(Group { cause: cause.into(), games: 0, examples: vec![] }),
        }
    }

    pub(crate) fn sort(&mut self) {
        self.groups.sort_by_cached_key(|group| (Reverse(group.games), group.cause.clone()));
    }
}

impl Tally {
    /// The share of exact games, from 0 to 100.
    pub fn percent_exact(self) -> f64 {
        100.0 * self.exact as f64 / self.games.max(1) as f64
    }
}

impl Group {
    /// Adds a game, and returns the example for which there is no more room.
    pub(crate) fn offer(&mut self, example: Example, room: usize) -> Option<Example> {
        self.games += 1;
        self.examples.push(example);
        self.examples.sort_by_key(|example| (example.keys, example.seed));
        if self.examples.len() > room { self.examples.pop() } else { None }
    }
}
