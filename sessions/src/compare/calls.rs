//! Comparing RNG calls.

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
pub(super) fn comparable_calls<'a>(side: &'a Session, recording: &Session) -> Vec<Numbered<'a>> {
    let is_dice = |call: &Call| matches!(call.function, Function::Dice(..));
    let abridged = recording.format == Format::MapSession;
    let has_dice = abridged && recording.calls().any(|(_, call)| is_dice(call));
    let listed = |call: &Call| match call.function {
        Function::Rne(_) | Function::Rnz(_) => !abridged,
        Function::Dice(..) => !abridged || has_dice,
        _ => true,
    };
    let calls = side.calls().zip(1..).map(|((step, call), number)| Numbered { number, step, call });
    calls.filter(|numbered| listed(numbered.call)).collect()
}

/// Whether calls are compared across the whole session rather than step by step.
pub(super) fn is_one_stream(recording: &Session, run: &Session) -> bool {
    matches!(recording.format, Format::MapSession | Format::RngLog) || run.format == Format::RngLog
}

fn take_step<'a, 'b>(calls: &mut &'b [Numbered<'a>], step: usize) -> &'b [Numbered<'a>] {
    let length = calls.iter().take_while(|call| call.step == step).count();
    calls.split_off(..length).unwrap_or_default()
}

impl Comparison {
    pub(super) fn compare_calls(&mut self, Sides { recording, run, .. }: Sides<'_>) {
        if run.format == Format::Dumpmap {
            return;
        }
        let one_stream = is_one_stream(recording, run);
        let all = (comparable_calls(recording, recording), comparable_calls(run, recording));
        let (mut expected, mut actual) = (&all.0[..], &all.1[..]);
        for (number, step) in recording.steps.iter().enumerate() {
            let last_number = |all: &[Numbered<'_>], left: usize| {
                all[..all.len() - left].last().map_or(0, |call| call.number)
            };
            let before = (last_number(&all.0, expected.len()), last_number(&all.1, actual.len()));
            let wanted = take_step(&mut expected, number);
            let made = match one_stream {
                false => take_step(&mut actual, number),
                true if number + 1 == recording.steps.len() => std::mem::take(&mut actual),
                true => actual.split_off(..wanted.len().min(actual.len())).unwrap_or_default(),
            };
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
                let number_at = |calls: &[Numbered<'_>], before: u64| match calls.get(index) {
                    Some(call) => call.number,
                    None => calls.last().map_or(before, |call| call.number) + 1,
                };
                let later = [expected.first(), actual.first()];
                self.note_divergence(
                    later,
                    RngDivergence {
                        call: number_at(wanted, before.0),
                        run_call: number_at(made, before.1),
                        step: number,
                        expected: wanted.get(index).map(|numbered| numbered.call.clone()),
                        actual: made.get(index).map(|numbered| numbered.call.clone()),
                    },
                );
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
