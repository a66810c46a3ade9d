//! All that the engine is told before the first key.

use std::sync::Arc;

use crate::text::GameText;

/// What a game starts from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Setup {
    /// Seeds both random streams.
    pub seed: u64,
    /// The frozen local time, as `YYYYMMDDhhmmss` in US Eastern time.
    pub datetime: String,
    /// The text of the options file.
    pub nethackrc: String,
    /// The name given with `-u` on the command line.
    pub player_name: Option<String>,
    /// Whether the game is launched with `-D`.
    pub debug_mode: bool,
    /// The user's copies of NetHack's text files.
    pub game_text: Arc<GameText>,
    /// How to tamper with the run, each change with its call, in order.
    pub interventions: Vec<(u64, super::Intervention)>,
}

impl Setup {
    /// The date of a recording that names none.
    pub const DEFAULT_DATETIME: &str = "20000110090000";

    /// An ordinary game on the default date, with no options and no game text.
    pub fn new(seed: u64) -> Self {
        Self {
            seed,
            datetime: Self::DEFAULT_DATETIME.to_owned(),
            nethackrc: String::new(),
            player_name: None,
            debug_mode: false,
            game_text: Arc::default(),
            interventions: Vec::new(),
        }
    }
}
