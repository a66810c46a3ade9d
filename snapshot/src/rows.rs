//! The two traces of one step, side by side.

use nhrewind_sessions::{Entry, Names, align_traces};
use serde::Serialize;

use crate::{Case, GameNames, Outline};

/// What sort of entry a line shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum LineKind {
    /// An RNG call.
    Call,
    /// A span opens.
    Enter,
    /// A span closes.
    Exit,
    /// An event that decides a pass.
    Event,
    /// A `^repaint` entry.
    Repaint,
    /// Any other diagnostic, or a draw on the display stream.
    Note,
}

/// One entry of one side.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Line {
    /// What sort it is.
    pub kind: LineKind,
    /// The number of this call, or of the next one.
    pub call: u64,
    /// How many of the step's spans are open around it.
    pub depth: usize,
    /// The entry, with an event's numbers put into words.
    pub text: String,
}

/// An entry of each side, or a gap.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Row {
    /// The recording's entry.
    pub left: Option<Line>,
    /// The run's entry.
    pub right: Option<Line>,
    /// Whether the sides disagree here on a call or an event.
    pub differs: bool,
}

impl Row {
    /// The run's line, or else the recording's.
    pub fn line(&self) -> Option<&Line> {
        self.right.as_ref().or(self.left.as_ref())
    }

    /// The index of the row that has a call, or else of the row where it would be.
    pub fn nearest(rows: &[Self], call: u64) -> usize {
        let is_call = |line: &Option<Line>| {
            line.as_ref().is_some_and(|line| line.kind == LineKind::Call && line.call >= call)
        };
        let found = rows
            .iter()
            .position(|row| is_call(&row.right))
            .or_else(|| rows.iter().position(|row| is_call(&row.left)));
        found.unwrap_or(rows.len().saturating_sub(1))
    }
}

fn lines(side: Option<&Outline>, step: usize) -> (&[Entry], Vec<Line>) {
    let entries =
        side.and_then(|side| side.session().steps.get(step)).map_or(&[][..], |step| step.entries());
    let (mut call, mut open) = (side.map_or(1, |side| side.first_call_of(step)), Vec::new());
    let line = |entry: &Entry| {
        let before = open.len();
        entry.update_spans(&mut open);
        let (kind, words) = match entry {
            Entry::Call(_) => (LineKind::Call, None),
            Entry::Enter(_) => (LineKind::Enter, None),
            Entry::Exit(_) => (LineKind::Exit, None),
            Entry::Event(event) => {
                (LineKind::Event, GameNames.event(event).map(|words| format!("{entry} {words}")))
            }
            _ => (
                if entry.kind() == Some("repaint") { LineKind::Repaint } else { LineKind::Note },
                None,
            ),
        };
        let line = Line {
            kind,
            call,
            depth: before.min(open.len()),
            text: words.unwrap_or_else(|| entry.to_string()),
        };
        call += u64::from(kind == LineKind::Call);
        line
    };
    (entries, entries.iter().map(line).collect())
}

/// The entries of a step, aligned, with a gap where one side lacks what the other has.
pub fn aligned_rows(case: &Case, step: usize) -> Vec<Row> {
    let (left, right) = (lines(Some(&case.recording), step), lines(case.run.as_ref(), step));
    let metrics = case.comparison.metrics;
    let row = |row: nhrewind_sessions::AlignedRow| {
        let entries =
            (row.left.map(|index| &left.0[index]), row.right.map(|index| &right.0[index]));
        let differs = match entries {
            (Some(Entry::Call(one)), Some(Entry::Call(other))) => !one.agrees_with(other),
            (Some(Entry::Event(one)), Some(Entry::Event(other))) => one != other,
            (Some(Entry::Call(_)), _) | (_, Some(Entry::Call(_))) => {
                metrics.rng_calls.matched < metrics.rng_calls.total
            }
            (Some(Entry::Event(_)), _) | (_, Some(Entry::Event(_))) => {
                metrics.events.matched < metrics.events.total
            }
            _ => false,
        };
        Row {
            left: row.left.map(|index| left.1[index].clone()),
            right: row.right.map(|index| right.1[index].clone()),
            differs,
        }
    };
    align_traces(left.0, right.0).into_iter().map(row).collect()
}
