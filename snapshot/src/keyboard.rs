//! Where a run's keys come from.

use std::collections::VecDeque;

use nhrewind_sessions::Step;

use crate::Inputs;

/// Chooses keys while a game is played.
pub trait Player {
    /// The keys of the next step, given the step that has just ended and the number of calls so
    /// far. `None` ends the game.
    fn next_keys(&mut self, last: &Step, calls: u64) -> Option<String>;
}

/// A player that types a fixed list of keys.
#[derive(Clone, Debug)]
pub struct Script {
    keys: VecDeque<String>,
    changes: VecDeque<(u64, String)>,
}

impl Script {
    /// The keys of a run, and those that its fork puts in their place.
    pub fn of(inputs: &Inputs) -> Self {
        Self {
            keys: inputs.keys.iter().cloned().collect(),
            changes: inputs
                .fork
                .key_changes()
                .map(|(call, keys)| (call, keys.to_owned()))
                .collect(),
        }
    }
}

impl Player for Script {
    fn next_keys(&mut self, _: &Step, calls: u64) -> Option<String> {
        while let Some((_, keys)) = self.changes.pop_front_if(|(call, _)| *call <= calls) {
            self.keys = keys.chars().map(String::from).collect();
        }
        self.keys.pop_front()
    }
}
