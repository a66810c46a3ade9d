//! An open session, with the one cursor that every panel follows.

use std::sync::Arc;

use nhrewind_snapshot::{Case, Change, State, Subject, SubjectError, Transition, diff};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::axis::Axis;
use super::jobs::{Derived, Workers};

/// A moment of the session. A step that draws nothing has the last call before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Cursor {
    pub step: usize,
    pub call: u64,
}

/// The game at a call.
pub struct Moment {
    pub state: State,
    /// What has changed since the call before.
    pub changes: Vec<Change>,
    /// What is inspected and what is watched, each with its value.
    pub values: Vec<(Subject, Value)>,
}

type History = Result<Vec<Transition>, SubjectError>;

pub struct View {
    pub case: Arc<Case>,
    pub axis: Axis,
    pub cursor: Cursor,
    /// What the inspector shows.
    pub subject: Option<Subject>,
    /// The cursor is to go to the subject's last change, once its history is known.
    pub seeks_last_change: bool,
    workers: Workers,
    moment: Derived<(u64, Vec<Subject>), Option<Moment>>,
    history: Derived<Subject, Option<History>>,
}

fn moment_at(case: &Case, (call, subjects): &(u64, Vec<Subject>)) -> Option<Moment> {
    let (before, state) = case.timeline.as_ref()?.states_around(*call);
    let changes = before.map_or(Vec::new(), |before| diff(&before, &state));
    let values = subjects.iter().map(|it| (it.clone(), it.value_in(&state))).collect();
    Some(Moment { state, changes, values })
}

fn history_of(case: &Case, subject: &Subject) -> Option<History> {
    case.timeline.as_ref().map(|timeline| timeline.history(subject, timeline.calls() + 1))
}

impl View {
    pub fn new(case: Case, at: Option<u64>, workers: Workers) -> Self {
        let (call, step) = case.first_stop();
        let mut view = Self {
            axis: Axis::of(&case),
            case: Arc::new(case),
            cursor: Cursor { call, step },
            subject: None,
            seeks_last_change: false,
            workers,
            moment: Derived::default(),
            history: Derived::default(),
        };
        view.cursor = at.map_or(view.cursor, |call| view.at_call(call));
        view
    }

    /// Keeps a value up to date with a key. Returns whether a new value has come in.
    pub fn derive<K: Clone + PartialEq + Send + 'static, T: Send + 'static>(
        &self,
        derived: &mut Derived<K, T>,
        key: K,
        work: fn(&Case, &K) -> T,
    ) -> bool {
        let case = self.case.clone();
        derived.follow(&self.workers, key, move |key| work(&case, key))
    }

    /// Asks for the state at the cursor and the history of the subject.
    pub fn refresh(&mut self, watches: &[String]) {
        if let Some(subject) = self.subject.clone() {
            let mut history = std::mem::take(&mut self.history);
            self.derive(&mut history, subject, history_of);
            self.history = history;
        }
        if self.history().is_some() && std::mem::take(&mut self.seeks_last_change) {
            self.cursor = self.last_change().unwrap_or(self.cursor);
        }
        let watched = watches.iter().filter_map(|field| field.parse().ok());
        let key = (self.cursor.call, self.subject.iter().cloned().chain(watched).collect());
        let mut moment = std::mem::take(&mut self.moment);
        self.derive(&mut moment, key, moment_at);
        self.moment = moment;
    }

    /// The game at the cursor, or where the cursor was a moment ago.
    pub fn moment(&self) -> Option<&Moment> {
        self.moment.latest()?.as_ref()
    }

    pub fn history(&self) -> Option<&History> {
        self.history.get(self.subject.as_ref()?)?.as_ref()
    }

    /// Where the subject last changed before the cursor.
    pub fn last_change(&self) -> Option<Cursor> {
        let changes = self.history()?.as_ref().ok()?;
        changes.iter().rfind(|it| it.call < self.cursor.call).map(|it| self.at_call(it.call))
    }

    pub fn last_call(&self) -> u64 {
        self.case.leading().calls().max(1)
    }

    /// One past the last call stands for the end of the run.
    pub fn at_call(&self, call: u64) -> Cursor {
        let call = call.clamp(1, self.last_call() + 1);
        Cursor { call, step: self.case.leading().step_of(call) }
    }

    pub fn at_step(&self, step: usize) -> Cursor {
        let step = step.min(self.axis.last_step());
        Cursor { call: self.case.end_of_step(step), step }
    }

    /// What the recording's side and the run's are called.
    pub fn sides(&self) -> [String; 2] {
        crate::text::side_names(&self.case)
    }
}
