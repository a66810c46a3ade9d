//! Comparing a run with a recording, by the rule for a pass.

mod align;
mod calls;
mod diagnosis;
mod events;
mod hints;
mod levels;
mod mapdumps;
mod screens;

use std::fmt;

use serde::Serialize;

pub use align::{AlignedRow, align_traces};
pub use calls::RngDivergence;
pub use diagnosis::{Diagnosis, FailurePattern, Fault, diagnose};
pub use levels::CheckpointDifference;
pub use mapdumps::{SectionDifference, compare_mapdumps};

use crate::{Names, Numbers, Session};

/// A kind of output that is compared. Within one step they happen in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Channel {
    /// RNG calls.
    Rng,
    /// Events.
    Events,
    /// Mapdumps and terrain grids.
    Mapdump,
    /// Screens.
    Screen,
    /// The cursor.
    Cursor,
}

/// How many things matched, of how many were compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Agreement {
    /// Those that matched.
    pub matched: u64,
    /// All that were compared.
    pub total: u64,
}

/// The agreement in each channel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Metrics {
    /// RNG calls.
    pub rng_calls: Agreement,
    /// Keys all of whose RNG calls match.
    pub keys: Agreement,
    /// Terrain grids, of steps and of JSON checkpoints.
    pub grids: Agreement,
    /// Screens.
    pub screens: Agreement,
    /// Events.
    pub events: Agreement,
    /// Cursor positions.
    pub cursor: Agreement,
    /// Compact mapdumps.
    pub mapdumps: Agreement,
}

/// Whether each channel matched in one step, or `None` where it was not compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct StepVerdict([Option<bool>; 5]);

/// Where a channel first differs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Difference {
    /// The channel.
    pub channel: Channel,
    /// The step.
    pub step: usize,
    /// The number of the differing call, or of the last call before the difference.
    pub call: u64,
    /// What the recording has.
    pub expected: String,
    /// What the run has.
    pub actual: String,
    /// The difference in a sentence.
    pub description: String,
}

/// The result of comparing a run with a recording.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Comparison {
    /// The agreement in each channel.
    pub metrics: Metrics,
    /// The verdict on each step of the recording.
    pub steps: Vec<StepVerdict>,
    /// The first RNG call that differs.
    pub rng: Option<RngDivergence>,
    /// The first difference of each channel that has one, earliest first.
    pub differences: Vec<Difference>,
    /// Each step whose screen differs, and how.
    pub screens: Vec<(usize, String)>,
    /// Each step whose terrain differs, and in how many cells.
    pub grids: Vec<(usize, usize)>,
    /// Every mapdump, grid and JSON checkpoint of the recording, against the run's.
    pub checkpoints: Vec<CheckpointDifference>,
    /// What was not compared, and why.
    pub not_compared: Vec<String>,
    /// Why the run stopped early.
    pub halt: Option<String>,
    /// How the run was tampered with.
    pub fork: Option<String>,
}

/// Compares a run with a recording, which is held only to what it recorded.
pub fn compare(recording: &Session, run: &Session) -> Comparison {
    Comparison::new(recording, run, &Numbers)
}

impl Comparison {
    /// Like [`compare`], with names for the things that differ.
    pub fn new(recording: &Session, run: &Session, names: &dyn Names) -> Self {
        let mut comparison = Self {
            steps: vec![StepVerdict::default(); recording.steps.len()],
            halt: run.halt.clone(),
            fork: run.fork.clone(),
            ..Self::default()
        };
        let sides = Sides { recording, run, names };
        comparison.compare_calls(sides);
        comparison.compare_events(sides);
        comparison.compare_levels(sides);
        comparison.compare_screens(sides);
        // A call differs before whatever happens after it.
        let order = |first: &Difference| (first.step, first.call, first.channel);
        comparison.differences.sort_by_key(order);
        comparison
    }

    /// For a recording with nothing to set against it: only its checkpoints, each unmatched.
    pub fn alone(recording: &Session) -> Self {
        let mut nothing = Session::output(recording.format, "");
        nothing.halt = Some(String::new());
        let mut comparison = Self::default();
        comparison.compare_levels(Sides { recording, run: &nothing, names: &Numbers });
        Self { checkpoints: comparison.checkpoints, ..Self::default() }
    }

    /// Whether something was compared, all of it matched, and the run was whole and untouched.
    pub fn passed(&self) -> bool {
        self.differences.is_empty()
            && self.halt.is_none()
            && self.fork.is_none()
            && self.metrics != Metrics::default()
    }

    /// The first difference in a channel.
    pub fn first(&self, channel: Channel) -> Option<&Difference> {
        self.differences.iter().find(|difference| difference.channel == channel)
    }

    fn judge(&mut self, step: usize, channel: Channel, matched: bool) {
        if let Some(verdict) = self.steps.get_mut(step) {
            *verdict.0[channel as usize].get_or_insert(true) &= matched;
        }
    }

    /// Notes a difference unless its channel has one already.
    fn note_first(&mut self, channel: Channel, difference: impl FnOnce() -> Difference) {
        if self.first(channel).is_none() {
            self.differences.push(difference());
        }
    }
}

#[derive(Clone, Copy)]
struct Sides<'a> {
    recording: &'a Session,
    run: &'a Session,
    names: &'a dyn Names,
}

impl Sides<'_> {
    /// The number of the recording's last call before a step.
    fn calls_before(self, step: usize) -> u64 {
        self.recording.calls().take_while(|&(number, _)| number < step).count() as u64
    }
}

impl Channel {
    /// Every channel.
    pub const ALL: [Self; 5] = [Self::Rng, Self::Events, Self::Mapdump, Self::Screen, Self::Cursor];
}

impl fmt::Display for Channel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["RNG", "events", "mapdump", "screen", "cursor"][*self as usize])
    }
}

impl StepVerdict {
    /// Whether a channel matched, or `None` if it was not compared.
    pub fn get(self, channel: Channel) -> Option<bool> {
        self.0[channel as usize]
    }

    /// Whether any channel differs.
    pub fn failed(self) -> bool {
        self.0.contains(&Some(false))
    }
}

impl Agreement {
    fn count(&mut self, matched: bool) -> bool {
        self.total += 1;
        self.matched += u64::from(matched);
        matched
    }
}

impl fmt::Display for Agreement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.total {
            0 => f.pad("-"),
            total => f.pad(&format!("{}/{total}", self.matched)),
        }
    }
}

impl Metrics {
    /// Each metric with its name.
    pub fn named(&self) -> [(&'static str, Agreement); 7] {
        [
            ("RNG calls", self.rng_calls),
            ("keys", self.keys),
            ("events", self.events),
            ("screens", self.screens),
            ("cursor", self.cursor),
            ("mapdumps", self.mapdumps),
            ("grids", self.grids),
        ]
    }
}

impl std::ops::AddAssign for Metrics {
    fn add_assign(&mut self, other: Self) {
        let Self { rng_calls, keys, events, screens, cursor, mapdumps, grids } = self;
        let sums = [rng_calls, keys, events, screens, cursor, mapdumps, grids];
        for (sum, (_, more)) in sums.into_iter().zip(other.named()) {
            sum.matched += more.matched;
            sum.total += more.total;
        }
    }
}
