//! A game in progress: the state, joined to its set-up and its observer.

use std::ops::{Deref, DerefMut};
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::{Event, Halt, Observer, Setup};
use crate::rng::Draw;
use crate::state::State;

/// What rules run on. A rule that only reads is a method of [`State`], to which this dereferences.
pub(crate) struct Game<'run> {
    state: State,
    setup: &'run Setup,
    observer: &'run mut dyn Observer,
    spans: Vec<&'static str>,
    diagnostics: bool,
}

impl<'run> Game<'run> {
    pub(crate) fn new(setup: &'run Setup, state: State, observer: &'run mut dyn Observer) -> Self {
        let diagnostics = observer.wants_diagnostics();
        Self { state, setup, observer, spans: Vec::new(), diagnostics }
    }

    /// Runs `opening` and then the main loop, which only a halt can leave.
    pub(super) fn play(mut self, opening: fn(&mut Self)) -> (Halt, State) {
        let Err(payload) = catch_unwind(AssertUnwindSafe(|| -> std::convert::Infallible {
            opening(&mut self);
            loop {
                self.rest();
                self.play_round();
            }
        }));
        (Halt::from_unwind(payload), self.state)
    }

    fn rest(&mut self) {
        if self.observer.rest(&self.state).is_break() {
            Halt::Stopped.raise();
        }
    }

    pub(crate) fn setup(&self) -> &'run Setup {
        self.setup
    }

    /// Blocks for one byte from the keyboard. Only the terminal calls this.
    pub(crate) fn wait_for_key(&mut self) -> u8 {
        let key = self.observer.key(&self.state).unwrap_or_else(|| Halt::OutOfKeys.raise());
        self.state.keys_read += 1;
        key
    }

    pub(crate) fn observe_draw(&mut self, draw: Draw) -> i32 {
        if self.observer.draw(&draw, &self.spans, &self.state).is_break() {
            Halt::Stopped.raise();
        }
        draw.result
    }

    pub(crate) fn observe_display_draw(&mut self, bound: i32, result: i32) {
        if self.diagnostics {
            self.observer.display_draw(bound, result);
        }
    }

    #[doc(alias = "event_log")]
    pub(crate) fn emit(&mut self, event: Event) {
        self.observer.event(event);
    }

    #[doc(alias = "harness_auto_mapdump")]
    pub(crate) fn emit_mapdump(&mut self, name: &str) {
        self.observer.mapdump(name, &self.state);
    }

    pub(crate) fn emit_phase(&mut self, name: &str) {
        self.observer.phase(name, &self.state);
    }

    pub(crate) fn wants_diagnostics(&self) -> bool {
        self.diagnostics
    }

    /// Use `diagnostic!`, which formats nothing unless it is wanted.
    pub(crate) fn log_diagnostic(&mut self, text: &str) {
        self.observer.diagnostic(text);
    }

    /// Runs `body` inside a midlog span named after its C function.
    pub(crate) fn span<T>(&mut self, name: &'static str, body: impl FnOnce(&mut Self) -> T) -> T {
        self.span_with(name, body, |_| None)
    }

    /// Like [`Self::span`], for a function whose result C logs as a number.
    pub(crate) fn span_with<T>(
        &mut self,
        name: &'static str,
        body: impl FnOnce(&mut Self) -> T,
        logged: impl FnOnce(&T) -> Option<i32>,
    ) -> T {
        self.spans.push(name);
        if self.diagnostics {
            self.observer.enter(name);
        }
        let result = body(self);
        if self.diagnostics {
            self.observer.exit(name, logged(&result));
        }
        self.spans.pop();
        result
    }
}

impl Deref for Game<'_> {
    type Target = State;

    #[inline(always)]
    fn deref(&self) -> &State {
        &self.state
    }
}

impl DerefMut for Game<'_> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut State {
        &mut self.state
    }
}
