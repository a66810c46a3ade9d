//! The v3 comparison report and its aggregate, as JSON.

mod aggregate;

use std::time::SystemTime;

use serde::Serialize;

pub use aggregate::{Aggregate, Blocker, Failure, Unreadable};

use crate::{Channel, Comparison, Diagnosis, Difference, Metrics, Session, diagnose};

/// The verdict on one session.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Report {
    /// The name of the file.
    pub session: String,
    /// The seed, if the file has one.
    pub seed: Option<u64>,
    /// Who played the recording.
    pub source: String,
    /// When the report was made.
    pub timestamp: String,
    /// The agreement in each channel.
    pub metrics: Metrics,
    /// Whether everything matched.
    pub passed: bool,
    /// The first RNG divergence or, if there is none, the earliest difference of another channel.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first_divergence: Option<FirstDivergence>,
    /// The first difference of each channel, earliest first.
    pub divergences: Vec<Difference>,
    /// The steps whose terrain differs.
    pub grid_diffs: Vec<GridDiff>,
    /// The steps whose screen differs.
    pub screen_diffs: Vec<ScreenDiff>,
    /// What went wrong, in words.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub diagnosis: Option<Diagnosis>,
    /// Why the run stopped early.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub halt: Option<String>,
    /// How the run was tampered with.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fork: Option<String>,
    /// What was not compared, and why.
    pub not_compared: Vec<String>,
}

/// Where a session first goes wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FirstDivergence {
    /// The channel.
    pub channel: Channel,
    /// The step.
    pub key: usize,
    /// The call number, for a divergence of the RNG.
    pub rng_call: Option<u64>,
    /// What the recording has.
    pub expected: String,
    /// What the run has.
    pub actual: String,
    /// The C function that made the expected call.
    pub c_function: Option<String>,
    /// The spans open in the recording, as `>outer >inner`.
    pub c_context: String,
    /// The spans open in the run. The key is the v3 format's, whatever the port's language.
    pub js_context: String,
    /// The latest phase of level generation in that step.
    pub phase: Option<String>,
}

/// A step whose terrain differs.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct GridDiff {
    /// The step.
    pub step: usize,
    /// How many squares differ.
    pub cells_different: usize,
}

/// A step whose screen differs.
#[derive(Clone, Debug, Serialize)]
pub struct ScreenDiff {
    /// The step.
    pub step: usize,
    /// The first difference.
    pub description: String,
}

impl Report {
    /// Reports a comparison of `run` with `recording`.
    pub fn new(name: &str, recording: &Session, run: &Session, comparison: &Comparison) -> Self {
        let passed = comparison.passed();
        let mut not_compared = comparison.not_compared.clone();
        if comparison.metrics == Metrics::default() && not_compared.is_empty() {
            not_compared.push("the whole file: it records no output".to_owned());
        }
        Self {
            metrics: comparison.metrics,
            passed,
            first_divergence: FirstDivergence::find(recording, run, comparison),
            divergences: comparison.differences.clone(),
            grid_diffs: (comparison.grids.iter())
                .map(|&(step, cells_different)| GridDiff { step, cells_different })
                .collect(),
            screen_diffs: (comparison.screens.iter().cloned())
                .map(|(step, description)| ScreenDiff { step, description })
                .collect(),
            diagnosis: (!passed).then(|| diagnose(recording, run, comparison)),
            halt: comparison.halt.clone(),
            fork: comparison.fork.clone(),
            not_compared,
            ..Self::without_run(name, recording)
        }
    }

    /// Reports a recording that cannot be replayed, with the reason.
    pub fn without_run(name: &str, recording: &Session) -> Self {
        Self {
            session: name.to_owned(),
            seed: recording.launch.as_ref().map(|launch| launch.seed),
            source: recording.source.clone(),
            timestamp: now(),
            metrics: Metrics::default(),
            passed: false,
            first_divergence: None,
            divergences: Vec::new(),
            grid_diffs: Vec::new(),
            screen_diffs: Vec::new(),
            diagnosis: None,
            halt: None,
            fork: None,
            not_compared: recording
                .obstacle
                .iter()
                .map(|why| format!("the whole file: {why}"))
                .collect(),
        }
    }

    /// The verdict in one line.
    pub fn summary(&self) -> String {
        let halted_there = |first: &Difference| {
            let fault = self.diagnosis.as_ref().and_then(|diagnosis| diagnosis.fault);
            first.channel == Channel::Rng && fault == Some(crate::Fault::Halt)
                || first.actual.is_empty()
                || first.actual == "no event" && fault == Some(crate::Fault::Halt)
        };
        let fork = self.fork.as_ref().map_or(String::new(), |_| "fork; ".to_owned());
        fork + &match (self.divergences.first(), &self.halt) {
            _ if self.passed => "passed".to_owned(),
            (Some(first), Some(halt)) if halted_there(first) => {
                format!("halted by step {}: {halt}", first.step)
            }
            (Some(Difference { channel: Channel::Rng, step, call, description, .. }), _) => {
                let function = self.first_divergence.as_ref().and_then(|at| at.c_function.as_ref());
                let function = function.map_or(String::new(), |name| format!(" in {name}"));
                format!("call {call}, step {step}{function}: {description}")
            }
            (Some(Difference { channel, step, description, .. }), _) => {
                format!("{channel}, step {step}: {description}")
            }
            (None, Some(halt)) => format!("halted: {halt}"),
            (None, None) if self.fork.is_some() => "no difference".to_owned(),
            (None, None) => format!("cannot compare {}", self.not_compared.join("; ")),
        }
    }
}

impl FirstDivergence {
    fn find(recording: &Session, run: &Session, comparison: &Comparison) -> Option<Self> {
        let first = comparison.first(Channel::Rng).or(comparison.differences.first())?;
        let rng = comparison.rng.as_ref();
        let context = |side: &Session, call| {
            let spans = if rng.is_some() { side.spans_at(call) } else { Vec::new() };
            spans.iter().map(|span| format!(">{span}")).collect::<Vec<_>>().join(" ")
        };
        let phase = [recording, run].into_iter().find_map(|side| {
            let mut checkpoints = side.steps.get(first.step)?.checkpoints.iter();
            checkpoints.rfind(|checkpoint| checkpoint.call.is_some_and(|call| call < first.call))
        });
        let expected = rng.and_then(|rng| rng.expected.as_ref());
        Some(Self {
            channel: first.channel,
            key: first.step,
            rng_call: rng.map(|rng| rng.call),
            expected: first.expected.clone(),
            actual: first.actual.clone(),
            c_function: expected.and_then(|call| call.site.function()).map(str::to_owned),
            c_context: context(recording, first.call),
            js_context: context(run, rng.map_or(first.call, |rng| rng.run_call)),
            phase: phase.map(|checkpoint| checkpoint.phase.clone()),
        })
    }
}

fn now() -> String {
    humantime::format_rfc3339_seconds(SystemTime::now()).to_string()
}
