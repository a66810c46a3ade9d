//! An index of a session's trace, for moving about in it.

use std::sync::Arc;

use nhrewind_sessions::{Call, Entry, Session};

/// Where one call stands in its session.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CallInfo {
    /// The step.
    pub step: usize,
    /// The index of its entry in that step.
    pub entry: usize,
    /// The innermost open span.
    span: Option<usize>,
    /// Whether an event lies between the call before and this one.
    follows_event: bool,
}

#[derive(Debug)]
struct Span {
    name: Arc<str>,
    parent: Option<usize>,
}

/// Forwards or backwards in time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Way {
    /// Towards the start.
    Back,
    /// Towards the end.
    Forward,
}

/// How far to move.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Move {
    /// One call.
    Call,
    /// To the first call of another step.
    Key,
    /// To the first call of another game turn.
    Turn,
    /// One call, passing over those of any span that opens meanwhile.
    Over,
    /// Out of the innermost span.
    Out,
    /// To the first call after an event.
    Event,
    /// To a call whose text or site contains this.
    Matching(String),
    /// To a call at which the two sides differ.
    Difference,
}

/// The calls of a session, numbered, with their nesting.
#[derive(Debug)]
pub struct Outline {
    session: Arc<Session>,
    calls: Vec<CallInfo>,
    spans: Vec<Span>,
}

impl Outline {
    /// Indexes a session.
    pub fn new(session: Arc<Session>) -> Self {
        let mut outline = Self { session: session.clone(), calls: Vec::new(), spans: Vec::new() };
        let (mut span, mut follows_event) = (None, false);
        for (step, entries) in session.steps.iter().map(|step| step.entries()).enumerate() {
            for (entry, what) in entries.iter().enumerate() {
                match what {
                    Entry::Call(_) => outline.calls.push(CallInfo {
                        step,
                        entry,
                        span,
                        follows_event: std::mem::take(&mut follows_event),
                    }),
                    Entry::Enter(marker) => {
                        outline.spans.push(Span { name: marker.name.clone(), parent: span });
                        span = Some(outline.spans.len() - 1);
                    }
                    Entry::Exit(marker) => {
                        let closed = outline
                            .enclosing(span)
                            .map(|open| &outline.spans[open])
                            .find(|open| open.name == marker.name);
                        span = closed.map_or(span, |closed| closed.parent);
                    }
                    Entry::Event(_) => follows_event = true,
                    _ => {}
                }
            }
        }
        outline
    }

    /// A span and those around it. Unbalanced markers can nest without end, so only so many count.
    fn enclosing(&self, span: Option<usize>) -> impl Iterator<Item = usize> {
        std::iter::successors(span, |&span| self.spans[span].parent).take(64)
    }

    /// The session.
    pub fn session(&self) -> &Session {
        &self.session
    }

    /// The number of the last call.
    pub fn calls(&self) -> u64 {
        self.calls.len() as u64
    }

    /// Where a call stands.
    pub fn info(&self, call: u64) -> Option<CallInfo> {
        self.calls.get(usize::try_from(call).ok()?.checked_sub(1)?).copied()
    }

    /// A call by its number.
    pub fn call(&self, call: u64) -> Option<&Call> {
        self.info(call).and_then(|info| self.session.steps[info.step].entries()[info.entry].call())
    }

    /// The step of a call. Past the last call it is the last step.
    pub fn step_of(&self, call: u64) -> usize {
        self.info(call.max(1)).map_or(self.session.steps.len().saturating_sub(1), |info| info.step)
    }

    /// The number of the first call that is made in a step or after it.
    pub fn first_call_of(&self, step: usize) -> u64 {
        self.calls.partition_point(|info| info.step < step) as u64 + 1
    }

    /// The spans that are open at a call, outermost first.
    pub fn spans_at(&self, call: u64) -> Vec<&str> {
        let mut names: Vec<_> = self
            .enclosing(self.info(call).and_then(|info| info.span))
            .map(|span| &*self.spans[span].name)
            .collect();
        names.reverse();
        names
    }

    pub(crate) fn search(
        &self,
        from: u64,
        way: Way,
        wanted: impl FnMut(&u64) -> bool,
    ) -> Option<u64> {
        match way {
            Way::Forward => (from.saturating_add(1)..=self.calls()).find(wanted),
            Way::Back => (1..from.min(self.calls() + 1)).rfind(wanted),
        }
    }

    /// The call that a move within this one trace leads to.
    pub(crate) fn step(&self, from: u64, way: Way, by: &Move) -> Option<u64> {
        let span_of = |call: u64| self.info(call).and_then(|info| info.span);
        let here = span_of(from);
        match by {
            Move::Key => self.search(from, way, |&call| {
                call == 1 || self.step_of(call) != self.step_of(call - 1)
            }),
            Move::Over => self.search(from, way, |&call| {
                span_of(call).is_none_or(|span| self.enclosing(here).any(|open| open == span))
            }),
            Move::Out => self.search(from, way, |&call| {
                !self.enclosing(span_of(call)).any(|span| Some(span) == here)
            }),
            Move::Event => self
                .search(from, way, |&call| self.info(call).is_some_and(|info| info.follows_event)),
            Move::Matching(text) => self.search(from, way, |&call| self.matches(call, text)),
            _ => self.search(from, way, |_| true),
        }
    }

    pub(crate) fn matches(&self, call: u64, text: &str) -> bool {
        self.call(call).is_some_and(|call| call.to_string().contains(text))
    }
}
