//! The whole game as one value that clones in constant time.

mod collections;
mod geometry;
mod ids;

pub(crate) use collections::{Grid, Indexed, List, Map, Shared, Store, Table};
pub(crate) use geometry::{Direction, Pos};
pub(crate) use ids::{Actor, MonsterId, ObjectId};

use crate::prelude::*;
use crate::rng::Streams;

/// Everything that a game of NetHack is at one moment. Cloning copies a few pointers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct State {
    pub(crate) rng: Streams,
    /// How many keys the game has read.
    pub(crate) keys_read: usize,
    pub(crate) turn: Shared<Turn>,
    pub(crate) hero: Shared<Hero>,
    pub(crate) level: Shared<Level>,
    pub(crate) dungeon: Shared<Dungeon>,
    pub(crate) monsters: Shared<Monsters>,
    pub(crate) fray: Fray,
    pub(crate) objects: Shared<Objects>,
    pub(crate) command: Shared<CommandState>,
    pub(crate) options: Shared<Options>,
    pub(crate) sight: Shared<Sight>,
    pub(crate) terminal: Shared<Terminal>,
}

impl State {
    /// The state at launch.
    pub(crate) fn new(seed: u64) -> Self {
        Self {
            rng: Streams::new(seed),
            keys_read: 0,
            turn: Shared::default(),
            hero: Shared::default(),
            level: Shared::default(),
            dungeon: Shared::default(),
            monsters: Shared::default(),
            fray: Fray::default(),
            objects: Shared::default(),
            command: Shared::default(),
            options: Shared::default(),
            sight: Shared::default(),
            terminal: Shared::default(),
        }
    }
}
