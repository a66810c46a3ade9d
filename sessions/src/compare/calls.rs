//! Comparing RNG calls.

use std::iter::Peekable;

use super::{Channel, Comparison, Difference, Sides};
use crate::{Call, Format, Function, Session};

/// The first RNG call at which two sides part.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RngDivergence {
    /// The call number in the recording.
    pub call: u64,
    /// The call number in the run. It is higher where the recording leaves summary entries out.
    pub run_call: u64,
    /// The step.
    pub step: usize,
    /// The recording's call, or `None` if its step has ended.
    pub expected: Option<Call>,
    /// The run's call, or `None` if its step has ended.
    pub actual: Option<Call>,
}

/// A call with its number and step.
#[derive(Clone, Copy)]
pub(super) struct Numbered<'a> {
    pub number: u64,
    pub step: usize,
    pub call: &'a Call,
}

/// The calls of `side` that are of a kind that `recording` lists.
pub(super) fn comparable_calls<'a>(
    side: &'a Session,
    recording: &Session,
) -> impl Iterator<Item = Numbered<'a>> + use<'a> {
    let is_dice = |call: &Call| matches!(call.function, Function::Dice(..));
    let abridged = recording.format == Format::MapSession;
    let has_dice = abridged && recording.calls().any(|(_, call)| is_dice(call));
    let listed = move |call: &Call| match call.function {
        Function::Rne(_) | Function::Rnz(_) => !abridged,
        Function::Dice(..) => !abridged || has_dice,
        _ => true,
    };
    let calls = side.calls().zip(1..).map(|((step, call), number)| Numbered { number, step, call });
    calls.filter(move |numbered| listed(numbered.call))
}

/// Whether calls are compared across the whole session rather than step by step.
pub(super) fn is_one_stream(recording: &Session, run: &Session) -> bool {
    matches!(recording.format, Format::MapSession | Format::RngLog) || run.format == Format::RngLog
}

/// Goes through the calls of one side a stretch at a time, so that only a stretch is held.
struct Stretches<'a, I: Iterator<Item = Numbered<'a>>> {
    later: Peekable<I>,
    current: Vec<Numbered<'a>>,
    /// The number of the last call of the earlier stretches.
    before: u64,
}

impl<'a, I: Iterator<Item = Numbered<'a>>> Stretches<'a, I> {
    fn new(calls: I) -> Self {
        Self { later: calls.peekable(), current: Vec::new(), before: 0 }
    }

    /// Moves on to the next stretch: the calls that belong, up to a limit.
    fn advance(&mut self, limit: usize, belongs: impl Fn(&Numbered<'a>) -> bool) {
        self.before = self.current.last().map_or(self.before, |call| call.number);
        self.current.clear();
        self.current.extend(std::iter::from_fn(|| self.later.next_if(&belongs)).take(limit));
    }

    /// The number of a call of this stretch, or of the one that would follow its last.
    fn number_at(&self, index: usize) -> u64 {
        let after_last = || self.current.last().map_or(self.before, |call| call.number) + 1;
        self.current.get(index).map_or_else(after_last, |call| call.number)
    }
}

impl Comparison {
    pub(super) fn compare_calls(&mut self, Sides { recording, run, .. }: Sides<'_>) {
        if run.format == Format::Dumpmap {
            return;
        }
        let one_stream = is_one_stream(recording, run);
        let [mut expected, mut actual] =
            [recording, run].map(|side| Stretches::new(comparable_calls(side, recording)));
        for (number, step) in recording.steps.iter().enumerate() {
            expected.advance(usize::MAX, |call| call.step == number);
            let keeps_pace = one_stream && number + 1 < recording.steps.len();
            let limit = if keeps_pace { expected.current.len() } else { usize::MAX };
            actual.advance(limit, |call| one_stream || call.step == number);
            let (wanted, made) = (&expected.current, &actual.current);
            if step.trace.is_none() {
                continue;
            }
            let agree = |&index: &usize| match (wanted.get(index), made.get(index)) {
                (Some(one), Some(other)) => one.call.agrees_with(other.call),
                _ => false,
            };
            let length = wanted.len().max(made.len());
            let first = (0..length).find(|index| !agree(index));
            let matched =
                first.map_or(length, |first| first + (first..length).filter(agree).count());
            self.metrics.rng_calls.matched += matched as u64;
            self.metrics.rng_calls.total += length as u64;
            let reached = one_stream || number < run.steps.len();
            if step.key.is_some() {
                self.metrics.keys.count(first.is_none() && reached);
            }
            self.judge(number, Channel::Rng, first.is_none() && reached);
            if let (Some(index), None) = (first, &self.rng) {
                let divergence = RngDivergence {
                    call: expected.number_at(index),
                    run_call: actual.number_at(index),
                    step: number,
                    expected: wanted.get(index).map(|numbered| numbered.call.clone()),
                    actual: made.get(index).map(|numbered| numbered.call.clone()),
                };
                self.note_divergence([expected.later.peek(), actual.later.peek()], divergence);
            }
        }
        let missing = recording.steps.len().saturating_sub(run.steps.len());
        if missing > 0 && !one_stream && self.halt.is_none() {
            self.halt = Some(format!("the trace ends {missing} steps before the recording"));
        }
    }

    /// `later` is each side's first call after the step.
    fn note_divergence(&mut self, later: [Option<&Numbered<'_>>; 2], divergence: RngDivergence) {
        let spell =
            |call: &Option<Call>, side: usize, text: fn(&Call) -> String| match (call, later[side])
            {
                (Some(call), _) => text(call),
                (None, Some(next)) => {
                    format!("no call until {} in step {}", next.call.brief(), next.step)
                }
                (None, None) => "no call".to_owned(),
            };
        let RngDivergence { call, step, expected, actual, .. } = &divergence;
        self.differences.push(Difference {
            channel: Channel::Rng,
            step: *step,
            call: *call,
            expected: spell(expected, 0, Call::to_string),
            actual: spell(actual, 1, Call::to_string),
            description: format!(
                "{} against {}",
                spell(expected, 0, Call::brief),
                spell(actual, 1, Call::brief)
            ),
        });
        self.rng = Some(divergence);
    }
}
