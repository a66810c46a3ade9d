//! An open session with the one cursor that every panel follows.

use std::collections::BTreeSet;

use nhrewind_snapshot::{Case, Change, Row, State, Subject, Transition, aligned_rows, diff};

pub struct View {
    pub case: Case,
    pub call: u64,
    pub step: usize,
    /// The game at the call, unless there is no Rust run.
    pub state: Option<State>,
    /// What has changed since the call before.
    pub changes: Vec<Change>,
    /// Both traces of the step.
    pub rows: Vec<Row>,
    /// The rows at which a folded span opens.
    pub folded: BTreeSet<usize>,
    /// The traces have yet to scroll to the cursor.
    pub moved: bool,
    pub watch: Option<(Subject, Vec<Transition>)>,
    pub checkpoint: usize,
}

impl View {
    pub fn new(case: Case, at: Option<u64>) -> Self {
        let (call, step) =
            at.map_or(case.first_stop(), |call| (call, case.leading().step_of(call)));
        let checkpoint =
            case.comparison.checkpoints.iter().position(|pair| pair.fails).unwrap_or(0);
        let rows = aligned_rows(&case, step);
        let mut view = Self {
            case,
            call,
            step,
            state: None,
            changes: Vec::new(),
            rows,
            folded: BTreeSet::new(),
            moved: true,
            watch: None,
            checkpoint,
        };
        view.go(call, step);
        view
    }

    pub fn last_call(&self) -> u64 {
        self.case.leading().calls().max(1)
    }

    pub fn last_step(&self) -> usize {
        self.case.recording.session().steps.len().saturating_sub(1)
    }

    pub fn go(&mut self, call: u64, step: usize) {
        if step != self.step {
            self.rows = aligned_rows(&self.case, step);
            self.folded.clear();
        }
        (self.call, self.step, self.moved) = (call.clamp(1, self.last_call() + 1), step, true);
        self.state = self.case.state_at(self.call).ok();
        let before = (self.call > 1).then(|| self.case.state_at(self.call - 1).ok()).flatten();
        self.changes =
            before.zip(self.state.as_ref()).map_or(Vec::new(), |(before, now)| diff(&before, now));
    }

    pub fn go_to_call(&mut self, call: u64) {
        self.go(call, self.case.leading().step_of(call));
    }

    pub fn go_to_step(&mut self, step: usize) {
        let step = step.min(self.last_step());
        self.go(self.case.leading().first_call_of(step), step);
    }
}
