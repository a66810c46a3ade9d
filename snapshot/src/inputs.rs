//! All that decides a run.

use std::sync::Arc;

use nhrewind_engine::{GameText, Setup};
use nhrewind_sessions::{Launch, Obstacle, Session};

use crate::Fork;

/// What the engine is given. It holds none of a recording's answers.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inputs {
    /// The seed, date and options.
    pub launch: Launch,
    /// The keys of each step after the start-up.
    pub keys: Vec<String>,
    /// How the run is tampered with.
    pub fork: Fork,
    /// The user's copies of NetHack's text files.
    pub game_text: Arc<GameText>,
    /// Whether the run is to note the terrain at each step and the phases of each level.
    pub grids: bool,
    /// How many draws and rounds may follow from one key before the run is given up as endless.
    pub key_limit: u64,
}

/// Above the costliest key that does finish: filling a level with monsters takes 5 million draws.
const KEY_LIMIT: u64 = 10_000_000;

impl Inputs {
    /// A game with no fork and no game text.
    pub fn new(launch: Launch, keys: Vec<String>) -> Self {
        Self {
            launch,
            keys,
            fork: Fork::default(),
            game_text: Arc::default(),
            grids: false,
            key_limit: KEY_LIMIT,
        }
    }

    /// The inputs of a recording.
    pub fn of(recording: &Session) -> Result<Self, Obstacle> {
        recording.obstacle.map_or(Ok(()), Err)?;
        let launch = recording.launch.clone().ok_or(Obstacle::OutputOnly)?;
        let grids = recording
            .steps
            .iter()
            .any(|step| step.terrain.is_some() || !step.checkpoints.is_empty());
        Ok(Self { grids, ..Self::new(launch, recording.keys().map(str::to_owned).collect()) })
    }

    /// What to start the engine with.
    pub fn setup(&self) -> Setup {
        let mut setup = Setup::new(self.launch.seed);
        setup.datetime = self.launch.datetime.clone();
        setup.nethackrc = self.launch.game_options();
        setup.player_name = self.launch.player_name().map(str::to_owned);
        setup.debug_mode = self.launch.debug_mode();
        setup.game_text = self.game_text.clone();
        setup.interventions = self.fork.interventions();
        setup
    }
}
