//! A finished run in which the state at any call can be had.

use std::ops::{ControlFlow, RangeInclusive};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use nhrewind_engine::{Draw, Halt, LevelView, Observer, Setup, State};
use nhrewind_sessions::Session;

use crate::tracer::{Traced, Watcher, trace};
use crate::{Inputs, Script};

/// A generous guess at what one checkpoint holds that its neighbours do not, in bytes.
const CHECKPOINT_COST: usize = 48 << 10;

/// Which states a timeline keeps. Any other is reached by replay from the nearest before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Keep {
    /// As many as fit in this many bytes, evenly spaced.
    Budget(usize),
    /// The state at every call.
    EveryCall,
}

impl Default for Keep {
    fn default() -> Self {
        Self::Budget(256 << 20)
    }
}

/// Lets another thread follow a replay and cancel it.
#[derive(Debug, Default)]
pub struct Progress {
    calls: AtomicU64,
    cancelled: AtomicBool,
}

impl Progress {
    /// How many calls have been replayed.
    pub fn calls(&self) -> u64 {
        self.calls.load(Relaxed)
    }

    /// Stops the replay at its next call.
    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }
}

struct Keeper<'a> {
    keep: Keep,
    progress: &'a Progress,
    spacing: u64,
    kept: Kept,
}

#[derive(Debug, Default)]
struct Kept {
    /// States between two rounds of the main loop, which can be resumed.
    rests: Vec<State>,
    every_call: Vec<State>,
    /// Each byte that the game read, hidden keys included.
    typed: Vec<u8>,
    /// The first call of each turn, with the turn.
    turns: Vec<(u64, i32)>,
    /// The first call of each stay on a level, with the level.
    levels: Vec<(u64, LevelView)>,
}

impl Watcher for Keeper<'_> {
    fn draw(&mut self, state: &State) -> ControlFlow<()> {
        if self.keep == Keep::EveryCall {
            self.kept.every_call.push(state.clone());
        }
        if self.kept.turns.last().is_none_or(|&(_, turn)| turn != state.turn()) {
            self.kept.turns.push((state.calls(), state.turn()));
        }
        let level = state.level_view();
        // The dungeon is planned before the hero is on any level.
        if level.number > 0 && self.kept.levels.last().is_none_or(|(_, last)| *last != level) {
            self.kept.levels.push((state.calls(), level));
        }
        self.progress.calls.store(state.calls(), Relaxed);
        if self.progress.cancelled.load(Relaxed) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }

    fn rest(&mut self, state: &State) {
        let rests = &mut self.kept.rests;
        if rests.last().is_none_or(|last| state.calls() >= last.calls() + self.spacing) {
            rests.push(state.clone());
        }
        if let Keep::Budget(bytes) = self.keep
            && rests.len() > (bytes / CHECKPOINT_COST).max(1)
        {
            *rests = std::mem::take(rests).into_iter().step_by(2).collect();
            self.spacing = self.spacing.saturating_mul(2).max(state.calls() / rests.len() as u64);
        }
    }

    fn key(&mut self, key: u8) {
        self.kept.typed.push(key);
    }
}

/// Shows each call of a stretch of the run to a closure.
struct Visitor<'a, F> {
    typed: &'a [u8],
    calls: RangeInclusive<u64>,
    visit: F,
}

impl<F: FnMut(&Draw, &[&'static str], &State)> Observer for Visitor<'_, F> {
    fn key(&mut self, state: &State) -> Option<u8> {
        self.typed.get(state.keys_read()).copied()
    }

    fn draw(&mut self, draw: &Draw, spans: &[&'static str], state: &State) -> ControlFlow<()> {
        if self.calls.contains(&draw.call) {
            (self.visit)(draw, spans, state);
        }
        if draw.call < *self.calls.end() {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    }
}

/// A run of the engine, with the state at each of its calls within reach.
#[derive(Debug)]
pub struct Timeline {
    inputs: Inputs,
    setup: Setup,
    run: Arc<Session>,
    halt: Halt,
    kept: Kept,
    last: State,
}

impl Timeline {
    /// Replays the inputs.
    pub fn new(inputs: Inputs, keep: Keep) -> Self {
        Self::with_progress(inputs, keep, &Progress::default())
    }

    /// Like [`Self::new`]. If it is cancelled, the run ends there with a halt.
    pub fn with_progress(inputs: Inputs, keep: Keep, progress: &Progress) -> Self {
        let mut keeper = Keeper { keep, progress, spacing: 64, kept: Kept::default() };
        let Traced { session, halt, last } =
            trace(&inputs, &mut Script::of(&inputs), &mut keeper, true);
        Self {
            setup: inputs.setup(),
            inputs,
            run: Arc::new(session),
            halt,
            kept: keeper.kept,
            last,
        }
    }

    /// What the run was given.
    pub fn inputs(&self) -> &Inputs {
        &self.inputs
    }

    /// The run's trace, screens and mapdumps.
    pub fn run(&self) -> &Arc<Session> {
        &self.run
    }

    /// Why the engine stopped.
    pub fn halt(&self) -> &Halt {
        &self.halt
    }

    /// The number of the last call.
    pub fn calls(&self) -> u64 {
        self.last.calls()
    }

    /// The first call of each game turn, with that turn.
    pub fn turns(&self) -> &[(u64, i32)] {
        &self.kept.turns
    }

    /// The first call of each stay on a level, with that level.
    pub fn levels(&self) -> &[(u64, LevelView)] {
        &self.kept.levels
    }

    /// The game at the call before, if there is one, and at this call, for the cost of one seek.
    pub fn states_around(&self, call: u64) -> (Option<State>, State) {
        if call <= 1 || call > self.calls() || !self.kept.every_call.is_empty() {
            return ((call > 1).then(|| self.state_at(call - 1)), self.state_at(call));
        }
        let mut before = None;
        let now = self.visit(call - 1..=call, |_, _, state| {
            before.get_or_insert_with(|| state.clone());
        });
        (before, now)
    }

    /// The game as call `call` is drawn, before its result is used. Past the last call, it is the
    /// game as the run left it.
    pub fn state_at(&self, call: u64) -> State {
        let call = call.max(1);
        if call > self.calls() {
            return self.last.clone();
        }
        self.kept
            .every_call
            .get(call as usize - 1)
            .cloned()
            .unwrap_or_else(|| self.visit(call..=call, |_, _, _| {}))
    }

    /// Replays a stretch of calls, showing each with its open spans and its state. Returns the
    /// state at the last.
    pub fn visit(
        &self,
        calls: RangeInclusive<u64>,
        visit: impl FnMut(&Draw, &[&'static str], &State),
    ) -> State {
        let earlier = self.kept.rests.partition_point(|rest| rest.calls() < *calls.start());
        let mut visitor = Visitor {
            typed: &self.kept.typed,
            calls: *calls.start()..=self.calls().min(*calls.end()),
            visit,
        };
        match self.kept.rests[..earlier].last() {
            Some(rest) => nhrewind_engine::resume(&self.setup, rest.clone(), &mut visitor).1,
            None => nhrewind_engine::start(&self.setup, &mut visitor).1,
        }
    }
}
