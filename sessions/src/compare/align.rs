//! Laying two traces side by side, with gaps where one has what the other lacks.

use std::ops::Range;

use similar::{Algorithm, capture_diff_slices};

use crate::{Entry, Function};

/// How many entries of each side are aligned at a time, which bounds the cost of unrelated traces.
const WINDOW: usize = 256;

/// One row of two aligned traces: an index into each side, or a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AlignedRow {
    /// The entry of the first trace.
    pub left: Option<usize>,
    /// The entry of the second.
    pub right: Option<usize>,
}

/// What must be equal for two entries to share a row. Results are left out, because after one
/// missing draw every result moves.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Shape<'a> {
    Call(Function),
    Enter(&'a str),
    Exit(&'a str),
    Event(&'a str),
    Display,
}

fn shape(entry: &Entry) -> Shape<'_> {
    match entry {
        Entry::Call(call) => Shape::Call(call.function),
        Entry::Enter(marker) => Shape::Enter(&marker.name),
        Entry::Exit(marker) => Shape::Exit(&marker.name),
        Entry::Event(_) | Entry::Diagnostic(_) => Shape::Event(entry.kind().unwrap_or_default()),
        Entry::Display(_) => Shape::Display,
    }
}

/// Aligns two traces: first their calls, then the markers and events between each two calls.
pub fn align_traces(left: &[Entry], right: &[Entry]) -> Vec<AlignedRow> {
    let calls = |trace: &[Entry]| -> (Vec<usize>, Vec<Function>) {
        let entries = trace.iter().enumerate();
        entries.filter_map(|(index, entry)| Some((index, entry.call()?.function))).unzip()
    };
    let ((left_places, left_calls), (right_places, right_calls)) = (calls(left), calls(right));
    let mut rows = Vec::with_capacity(left.len().max(right.len()));
    let add_between = |rows: &mut Vec<_>, ours: Range<usize>, theirs: Range<usize>| {
        let shapes = |entries| <[Entry]>::iter(entries).map(shape).collect::<Vec<_>>();
        let (one, other) = (shapes(&left[ours.clone()]), shapes(&right[theirs.clone()]));
        rows.extend(align(&one, &other, false).into_iter().map(|row| AlignedRow {
            left: row.left.map(|index| ours.start + index),
            right: row.right.map(|index| theirs.start + index),
        }));
    };
    let (mut ours, mut theirs) = (0, 0);
    for pair in align(&left_calls, &right_calls, true) {
        let row = AlignedRow {
            left: pair.left.map(|call| left_places[call]),
            right: pair.right.map(|call| right_places[call]),
        };
        add_between(&mut rows, ours..row.left.unwrap_or(ours), theirs..row.right.unwrap_or(theirs));
        rows.push(row);
        ours = row.left.map_or(ours, |index| index + 1);
        theirs = row.right.map_or(theirs, |index| index + 1);
    }
    add_between(&mut rows, ours..left.len(), theirs..right.len());
    rows
}

/// Aligns two sequences. With `pair_changes`, items that replace each other share a row.
fn align<T: Ord + std::hash::Hash>(left: &[T], right: &[T], pair_changes: bool) -> Vec<AlignedRow> {
    let mut rows = Vec::new();
    let (mut ours, mut theirs) = (0, 0);
    while ours < left.len() || theirs < right.len() {
        if left.get(ours) == right.get(theirs) {
            rows.push(AlignedRow { left: Some(ours), right: Some(theirs) });
            (ours, theirs) = (ours + 1, theirs + 1);
            continue;
        }
        let window = |side, start: usize| -> &[T] {
            <[T]>::get(side, start..).map_or(&[], |rest| &rest[..rest.len().min(WINDOW)])
        };
        let (base, start) = ((ours, theirs), rows.len());
        for change in
            capture_diff_slices(Algorithm::Myers, window(left, ours), window(right, theirs))
        {
            // The end of a window is aligned without what follows it, so it is done again.
            if rows.len() - start >= WINDOW / 2 {
                break;
            }
            let (mut one, mut other) = (change.old_range(), change.new_range());
            let together = pair_changes || change.tag() == similar::DiffTag::Equal;
            loop {
                let left = one.next().map(|index| base.0 + index);
                let right = (together || left.is_none()).then(|| other.next()).flatten();
                let right = right.map(|index| base.1 + index);
                if left.is_none() && right.is_none() {
                    break;
                }
                rows.push(AlignedRow { left, right });
                ours += usize::from(left.is_some());
                theirs += usize::from(right.is_some());
            }
        }
    }
    rows
}
