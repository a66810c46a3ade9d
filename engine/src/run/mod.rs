//! Running a game: its set-up, its observer, and the ways in which it stops.

mod event;
mod game;
mod halt;
mod intervention;
mod observer;
mod setup;

pub use event::Event;
pub(crate) use game::Game;
pub use halt::Halt;
pub use intervention::Intervention;
pub use observer::Observer;
pub use setup::Setup;

use crate::state::State;

/// Plays a new game until it halts, and returns why and the last state.
pub fn start(setup: &Setup, observer: &mut dyn Observer) -> (Halt, State) {
    Game::new(setup, State::new(setup.seed), observer).play(Game::start_up)
}

/// Plays on from a state that was given to [`Observer::rest`].
pub fn resume(setup: &Setup, state: State, observer: &mut dyn Observer) -> (Halt, State) {
    Game::new(setup, state, observer).play(Game::play_round)
}
