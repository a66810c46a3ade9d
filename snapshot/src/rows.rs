//! The two traces, side by side.

use nhrewind_sessions::{AlignedRow, Channel, Entry, Names, align_traces};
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

    /// Whether the text of either side contains this.
    pub fn contains(&self, text: &str) -> bool {
        self.left.iter().chain(&self.right).any(|line| line.text.contains(text))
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

fn kind_of(entry: &Entry) -> LineKind {
    match entry {
        Entry::Call(_) => LineKind::Call,
        Entry::Enter(_) => LineKind::Enter,
        Entry::Exit(_) => LineKind::Exit,
        Entry::Event(_) => LineKind::Event,
        _ if entry.kind() == Some("repaint") => LineKind::Repaint,
        _ => LineKind::Note,
    }
}

fn text_of(entry: &Entry) -> String {
    let words = if let Entry::Event(event) = entry { GameNames.event(event) } else { None };
    words.map_or_else(|| entry.to_string(), |words| format!("{entry} {words}"))
}

/// The wanted entries of one side's step, and a line for each.
fn lines(
    side: Option<&Outline>,
    step: usize,
    wanted: impl Fn(LineKind) -> bool,
) -> (Vec<Entry>, Vec<Line>) {
    let Some(side) = side else { return Default::default() };
    let entries = side.session().steps.get(step).map_or(&[][..], |step| step.entries());
    let (mut next_call, mut open) = (side.first_call_of(step), Vec::new());
    let line = |entry: &Entry| {
        let (kind, call, before) = (kind_of(entry), next_call, open.len());
        entry.update_spans(&mut open);
        next_call += u64::from(kind == LineKind::Call);
        let depth = if wanted(LineKind::Enter) { before.min(open.len()) } else { 0 };
        wanted(kind).then(|| (entry.clone(), Line { kind, call, depth, text: text_of(entry) }))
    };
    entries.iter().filter_map(line).unzip()
}

fn rows(case: &Case, step: usize, wanted: impl Fn(LineKind) -> bool) -> Vec<Row> {
    let (left, left_lines) = lines(Some(&case.recording), step, &wanted);
    let (right, right_lines) = lines(case.run.as_ref(), step, &wanted);
    // In a step that agrees, a gap is an entry of a kind that one side does not log.
    let verdict = case.comparison.steps.get(step);
    let fails = |channel| verdict.is_some_and(|verdict| verdict.get(channel) == Some(false));
    let row = |row: AlignedRow| {
        let entries = (row.left.map(|index| &left[index]), row.right.map(|index| &right[index]));
        let differs = match entries {
            (Some(Entry::Call(one)), Some(Entry::Call(other))) => !one.agrees_with(other),
            (Some(Entry::Event(one)), Some(Entry::Event(other))) => one != other,
            (Some(Entry::Call(_)), _) | (_, Some(Entry::Call(_))) => fails(Channel::Rng),
            (Some(Entry::Event(_)), _) | (_, Some(Entry::Event(_))) => fails(Channel::Events),
            _ => false,
        };
        Row {
            left: row.left.map(|index| left_lines[index].clone()),
            right: row.right.map(|index| right_lines[index].clone()),
            differs,
        }
    };
    align_traces(&left, &right).into_iter().map(row).collect()
}

/// The entries of a step, aligned, with a gap where one side lacks what the other has.
pub fn aligned_rows(case: &Case, step: usize) -> Vec<Row> {
    rows(case, step, |_| true)
}

/// The events of the whole session, aligned, each with its step. `repaints` adds those entries.
pub fn aligned_events(case: &Case, repaints: bool) -> Vec<(usize, Row)> {
    let wanted = |kind| kind == LineKind::Event || repaints && kind == LineKind::Repaint;
    (0..case.recording.session().steps.len())
        .flat_map(|step| rows(case, step, wanted).into_iter().map(move |row| (step, row)))
        .collect()
}
