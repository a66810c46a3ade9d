//! The one interface through which a run is fed and watched.

use std::ops::ControlFlow;

use super::Event;
use crate::rng::Draw;
use crate::state::State;

/// Gives a game its keys and sees all that it does. Any state it is shown may be cloned and kept.
pub trait Observer {
    /// The game is waiting for a key. `None` halts the run.
    fn key(&mut self, state: &State) -> Option<u8>;

    /// A call has been drawn and its result is not used yet. `spans` are open, outermost first.
    fn draw(&mut self, _draw: &Draw, _spans: &[&'static str], _state: &State) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// The game is between two rounds of its main loop, so this state can be resumed.
    fn rest(&mut self, _state: &State) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// Something happened in the world.
    fn event(&mut self, _event: Event) {}

    /// A level has been made, and C would write a mapdump with this name.
    fn mapdump(&mut self, _name: &str, _state: &State) {}

    /// Level generation has reached a phase at which C can write a JSON checkpoint.
    fn phase(&mut self, _name: &str, _state: &State) {}

    /// Whether to call the methods below. It is asked once, at the start of the run.
    fn wants_diagnostics(&self) -> bool {
        false
    }

    /// A span opens, under the name of its C function.
    fn enter(&mut self, _span: &'static str) {}

    /// The innermost span closes.
    fn exit(&mut self, _span: &'static str, _result: Option<i32>) {}

    /// A note on a decision, as C logs it, without the `^`.
    fn diagnostic(&mut self, _text: &str) {}

    /// A draw on the display stream.
    fn display_draw(&mut self, _bound: i32, _result: i32) {}
}
