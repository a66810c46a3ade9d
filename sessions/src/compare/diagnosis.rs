//! Saying in plain words how two traces part.

use serde::Serialize;
use similar::{Algorithm, DiffTag, capture_diff_slices};

use super::calls::{Numbered, comparable_calls};
use super::hints::hint;
use super::{Channel, Comparison, RngDivergence};
use crate::Session;

/// How many calls after a divergence are searched for the two sides falling back in step.
const HORIZON: usize = 400;
/// How many equal calls in a row count as being back in step.
const IN_STEP: usize = 6;

/// The kind of an RNG divergence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Fault {
    /// The run lacks calls that the recording has.
    MissingCall,
    /// The run has calls that the recording lacks.
    ExtraCall,
    /// The same function with another argument.
    OtherArgument,
    /// The same call with another result, so the streams are not at the same place.
    OtherResult,
    /// Another function altogether.
    OtherCall,
    /// The same calls, split differently between keys.
    KeyBoundary,
    /// The run stopped there.
    Halt,
}

/// How the failing steps are spread.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum FailurePattern {
    /// One step, with matching steps after it.
    Isolated,
    /// From the first failure to the end.
    Lasting,
    /// A run of steps, after which all match again.
    HealingWindow,
    /// At a fixed interval.
    Periodic,
    /// Here and there.
    Scattered,
}

/// What went wrong, for people and for programs.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Diagnosis {
    /// The kind of the RNG divergence, if there is one.
    pub fault: Option<Fault>,
    /// The call numbers, in the recording and the run, from which both make the same calls again.
    pub back_in_step: Option<(u64, u64)>,
    /// How the failing steps are spread.
    pub pattern: Option<FailurePattern>,
    /// The whole diagnosis, most important sentence first.
    pub sentences: Vec<String>,
}

/// Explains a comparison. It is empty for one that passed.
pub fn diagnose(recording: &Session, run: &Session, comparison: &Comparison) -> Diagnosis {
    let mut diagnosis = Diagnosis::default();
    let other = if run.source == "rust" { "Rust" } else { "the other side" };
    if let Some(divergence) = &comparison.rng {
        diagnosis.explain_calls(recording, run, divergence, other);
    }
    let halt_is_later = diagnosis.fault.is_some_and(|fault| fault != Fault::Halt);
    if let Some(first) =
        comparison.differences.first().filter(|first| first.channel != Channel::Rng)
    {
        let (channel, step, what) = (first.channel, first.step, &first.description);
        diagnosis.sentences.push(match comparison.rng {
            Some(_) => format!(
                "The {channel} differed first, at step {step}, and may be nearer the cause: {what}."
            ),
            None => format!("Every RNG call matches. At step {step}, in the {channel}: {what}."),
        });
    }
    if let Some(halt) = &comparison.halt {
        let step = run.steps.len().saturating_sub(1);
        let sentence = format!("The run halts at step {step}: {halt}.");
        diagnosis
            .sentences
            .insert(if halt_is_later { diagnosis.sentences.len() } else { 0 }, sentence);
    } else {
        diagnosis.explain_pattern(comparison);
    }
    diagnosis
}

impl Diagnosis {
    fn explain_calls(
        &mut self,
        recording: &Session,
        run: &Session,
        at: &RngDivergence,
        other: &str,
    ) {
        let ahead = |side, first: u64| {
            let calls = comparable_calls(side, recording);
            calls.skip_while(|call| call.number < first).take(HORIZON).collect::<Vec<_>>()
        };
        let (ours, theirs) = (ahead(recording, at.call), ahead(run, at.run_call));
        let rejoin = rejoin(&ours, &theirs);
        let slip =
            rejoin.filter(|&(one, other)| one.min(other) == 0).or(single_slip(&ours, &theirs));
        let fault = classify(&ours, &theirs, slip, run.halt.is_some());
        let spell = |calls: &[Numbered<'_>]| {
            calls.first().map_or("nothing".to_owned(), |first| match first.call.site.function() {
                Some(function) => format!("{} in {function}", first.call.brief()),
                None => first.call.brief(),
            })
        };
        let count = |count: usize, kind: &str| match count {
            0 | 1 => format!("one {kind}call,"),
            _ => format!("{count} {kind}calls, the first being"),
        };
        let (c, port, (missing, extra)) = (spell(&ours), spell(&theirs), slip.unwrap_or_default());
        let what = match fault {
            Fault::Halt => format!("C goes on with {c}"),
            Fault::MissingCall => format!("{other} is missing {} {c}", count(missing, "")),
            Fault::ExtraCall => format!("{other} makes {} {port}", count(extra, "extra ")),
            Fault::OtherArgument => {
                format!("the argument differs: C draws {c} where {other} draws {port}")
            }
            Fault::OtherResult => format!(
                "the result differs: C gets {c} where {other} gets {port}, so the seeds differ or \
                 an earlier draw went unlogged"
            ),
            Fault::OtherCall => format!("C draws {c} where {other} draws {port}"),
            Fault::KeyBoundary => format!(
                "both draw {c} next, but C does so in step {} and {other} in step {}; one of them \
                 waits for a key, at a --More-- or a prompt, where the other does not",
                ours[0].step, theirs[0].step
            ),
        };
        self.fault = Some(fault);
        self.sentences.push(format!("At call {} (step {}) {what}.", at.call, at.step));
        if matches!(fault, Fault::Halt | Fault::KeyBoundary | Fault::OtherResult) {
            return;
        }
        if let Some(first) = ours.first() {
            self.sentences.extend(hint(first.call, &ours, &theirs, other));
        }
        self.back_in_step = rejoin.map(|(one, two)| (ours[one].number, theirs[two].number));
        self.sentences.push(match self.back_in_step {
            Some((c, port)) => {
                format!("The same calls follow again from C's call {c} and call {port} of {other}.")
            }
            None => format!("The two do not fall back in step within {HORIZON} calls."),
        });
    }

    fn explain_pattern(&mut self, comparison: &Comparison) {
        let steps = comparison.steps.iter().enumerate();
        let failing: Vec<_> = steps.filter(|(_, step)| step.failed()).map(|(n, _)| n).collect();
        let (Some(&first), Some(&last)) = (failing.first(), failing.last()) else { return };
        let (count, remaining) = (failing.len(), comparison.steps.len() - first);
        let period = failing.get(1).map_or(0, |second| second - first);
        let regular = failing.windows(2).all(|pair| pair[1] - pair[0] == period);
        // After a lasting fault a step with no calls can still match by chance.
        let (pattern, sentence) = if count >= 3 && period > 1 && regular {
            (FailurePattern::Periodic, format!("One step in {period} fails, from step {first}."))
        } else if last + 1 == comparison.steps.len() && count * 2 > remaining {
            let sentence = match remaining {
                1 => "Only the last step differs.".to_owned(),
                _ => format!("The failure lasts: {count} of the last {remaining} steps differ."),
            };
            (FailurePattern::Lasting, sentence)
        } else if count == 1 {
            (
                FailurePattern::Isolated,
                format!("The failure is isolated: only step {first} differs."),
            )
        } else if count * 2 > last - first && last + 1 < comparison.steps.len() {
            let sentence = format!("Steps {first} to {last} differ, and then the session heals.");
            (FailurePattern::HealingWindow, sentence)
        } else {
            let sentence = format!("{count} scattered steps differ, from {first} to {last}.");
            (FailurePattern::Scattered, sentence)
        };
        self.pattern = Some(pattern);
        self.sentences.push(sentence);
    }
}

/// One changed, missing or extra call, as the number of calls to pass over on each side.
const SLIPS: [(usize, usize); 3] = [(1, 1), (1, 0), (0, 1)];

/// The slip after which the most calls are the same. One call too many or too few shifts every
/// result, which soon leads elsewhere, so that the sides may agree for only a call or two.
fn single_slip(ours: &[Numbered<'_>], theirs: &[Numbered<'_>]) -> Option<(usize, usize)> {
    let agreeing = |&(one, other): &(usize, usize)| {
        let pairs = ours.iter().skip(one).zip(theirs.iter().skip(other));
        pairs.take(IN_STEP).take_while(|(a, b)| a.call.function == b.call.function).count()
    };
    SLIPS.into_iter().rev().max_by_key(agreeing).filter(|slip| agreeing(slip) > 0)
}

/// How many calls of each side come before both make the same calls again.
fn rejoin(ours: &[Numbered<'_>], theirs: &[Numbered<'_>]) -> Option<(usize, usize)> {
    let functions =
        |calls: &[Numbered<'_>]| -> Vec<_> { calls.iter().map(|n| n.call.function).collect() };
    let (ours, theirs) = (functions(ours), functions(theirs));
    let in_step = |&(one, other): &(usize, usize)| {
        let (ours, theirs) = (&ours[one.min(ours.len())..], &theirs[other.min(theirs.len())..]);
        !ours.is_empty() && ours.iter().take(IN_STEP).eq(theirs.iter().take(IN_STEP))
    };
    // The likeliest faults are tried first, since the shortest edit need not start at the first call.
    SLIPS.into_iter().find(in_step).or_else(|| {
        let changes = capture_diff_slices(Algorithm::Myers, &ours, &theirs).into_iter();
        let equal = changes.filter(|change| change.tag() == DiffTag::Equal);
        let starts = equal.map(|change| (change.old_range().start, change.new_range().start));
        starts.filter(|&start| start != (0, 0)).find(in_step)
    })
}

fn classify(
    ours: &[Numbered<'_>],
    theirs: &[Numbered<'_>],
    slip: Option<(usize, usize)>,
    halted: bool,
) -> Fault {
    let (one, other) = match (ours.first(), theirs.first()) {
        (Some(one), Some(other)) => (one, other),
        (_, None) if halted => return Fault::Halt,
        (_, None) => return Fault::MissingCall,
        (None, _) => return Fault::ExtraCall,
    };
    match slip {
        _ if one.call.agrees_with(other.call) => Fault::KeyBoundary,
        _ if one.call.function == other.call.function => Fault::OtherResult,
        Some((1.., 0)) => Fault::MissingCall,
        Some((0, 1..)) => Fault::ExtraCall,
        _ if other.step > one.step => Fault::MissingCall,
        _ if other.step < one.step => Fault::ExtraCall,
        _ if one.call.function.name() == other.call.function.name() => Fault::OtherArgument,
        _ => Fault::OtherCall,
    }
}
