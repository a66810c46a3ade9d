//! A reverse watchpoint: the calls at which something changed.

use std::fmt;
use std::str::FromStr;

use nhrewind_engine::{HeroView, LevelView, MonsterView, ObjectView};
use nhrewind_sessions::{Grid, printable};
use rayon::prelude::*;
use serde::Serialize;
use serde_json::Value;

use crate::select::select;
use crate::{State, Timeline};

/// Fewer calls than this are not worth a thread, since reaching the first may replay a whole level.
const SHORTEST_STRETCH: u64 = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Thing {
    Turn,
    Level,
    Hero,
    Square(usize, usize),
    Monster(u32),
    Object(u32),
    State,
}

/// Something in the game to watch. It is written as `hero.hp`, `cell:56,3`, `monster:34.x`,
/// `object:17`, `turn`, `level` or `state.` and a path into the engine's own state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subject {
    thing: Thing,
    path: Vec<String>,
}

/// A subject that cannot be watched.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SubjectError {
    /// It is not written in a known way.
    #[error("\"{}\" is not a field; write hero.hp, cell:X,Y, monster:ID, object:ID, turn, level or state.PATH", printable(.0))]
    Unreadable(String),
    /// It has no value anywhere in the stretch of the run.
    #[error("{} never has a value in this run; `export` shows the keys and ids", printable(.0))]
    Absent(String),
}

/// One change of a watched value.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Transition {
    /// The first call at which the new value stands.
    pub call: u64,
    /// The game turn.
    pub turn: i32,
    /// The value at the call before.
    pub old: Value,
    /// The value at this call.
    pub new: Value,
    /// The change in words.
    pub description: String,
    /// The spans that were open at the call before, whose code made the change or led to it.
    pub spans: Vec<&'static str>,
}

impl Subject {
    /// A square, with all that is on it.
    pub fn square(x: usize, y: usize) -> Self {
        Self {
            thing: Thing::Square(x.min(Grid::COLUMNS - 1), y.min(Grid::ROWS - 1)),
            path: Vec::new(),
        }
    }

    /// The hero.
    pub fn hero() -> Self {
        Self { thing: Thing::Hero, path: Vec::new() }
    }

    /// One field of this.
    #[must_use]
    pub fn field(&self, key: &str) -> Self {
        Self {
            thing: self.thing,
            path: self.path.iter().cloned().chain([key.to_owned()]).collect(),
        }
    }

    /// A monster, by id.
    pub fn monster(id: u32) -> Self {
        Self { thing: Thing::Monster(id), path: Vec::new() }
    }

    /// An object, by id.
    pub fn object(id: u32) -> Self {
        Self { thing: Thing::Object(id), path: Vec::new() }
    }

    /// Its value in a state, or null if it is not there.
    pub fn value_in(&self, state: &State) -> Value {
        self.value_of(&self.probe(state))
    }

    fn probe(&self, state: &State) -> Probe {
        match self.thing {
            Thing::Turn => Probe::Turn(state.turn()),
            Thing::Level => Probe::Level(state.level_view()),
            Thing::Hero => Probe::Hero(state.hero_view()),
            Thing::Square(x, y) => Probe::Square(Square::of(state, x, y)),
            Thing::Monster(id) => Probe::Monster(state.monster_view(id)),
            Thing::Object(id) => Probe::Object(state.object_view(id)),
            Thing::State => Probe::State(state.clone()),
        }
    }

    fn value_of(&self, probe: &Probe) -> Value {
        select(probe, &self.path).unwrap_or_default()
    }

    /// Whether it is certain, at little cost, that two probes give the same value.
    fn is_untouched(&self, old: &Probe, new: &Probe) -> bool {
        match (old, new) {
            (Probe::State(old), Probe::State(new)) => {
                self.path.first().is_some_and(|part| old.shares(new, part))
            }
            _ => old == new,
        }
    }
}

/// A thing as it stands at one call. It is far quicker to take and compare than its JSON.
#[derive(PartialEq, Serialize)]
#[serde(untagged)]
enum Probe {
    Turn(i32),
    Level(LevelView),
    Hero(HeroView),
    Square(Square),
    Monster(Option<MonsterView>),
    Object(Option<ObjectView>),
    State(State),
}

#[derive(PartialEq, Serialize)]
struct Square {
    name: &'static str,
    flags: u8,
    lit: bool,
    room: usize,
    contents: Vec<String>,
}

impl Square {
    fn of(state: &State, x: usize, y: usize) -> Self {
        let square = state.square_view(x, y);
        Self {
            name: square.name,
            flags: square.flags,
            lit: square.lit,
            room: square.room,
            contents: state.square_contents(x, y),
        }
    }
}

impl FromStr for Subject {
    type Err = SubjectError;

    fn from_str(text: &str) -> Result<Self, SubjectError> {
        let mut parts = text.trim().split(['.', '[']).map(|part| part.trim_end_matches(']'));
        let head = parts.next().unwrap_or_default();
        let (kind, which) = head.split_once([':', '#']).unwrap_or((head, ""));
        let square = which
            .split_once(',')
            .and_then(|(x, y)| x.trim().parse().ok().zip(y.trim().parse().ok()))
            .filter(|&(x, y)| x < Grid::COLUMNS && y < Grid::ROWS);
        let thing = match (kind, which.trim_start_matches('#').parse().ok(), square) {
            ("turn", ..) => Thing::Turn,
            ("level", ..) => Thing::Level,
            ("hero", ..) => Thing::Hero,
            ("state", ..) => Thing::State,
            ("cell" | "map", _, Some((x, y))) => Thing::Square(x, y),
            ("monster", Some(id), _) => Thing::Monster(id),
            ("object", Some(id), _) => Thing::Object(id),
            _ => return Err(SubjectError::Unreadable(text.to_owned())),
        };
        Ok(Self { thing, path: parts.map(str::to_owned).collect() })
    }
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.thing {
            Thing::Turn => f.write_str("turn"),
            Thing::Level => f.write_str("level"),
            Thing::Hero => f.write_str("hero"),
            Thing::State => f.write_str("state"),
            Thing::Square(x, y) => write!(f, "cell:{x},{y}"),
            Thing::Monster(id) => write!(f, "monster:{id}"),
            Thing::Object(id) => write!(f, "object:{id}"),
        }?;
        self.path.iter().try_for_each(|key| write!(f, ".{key}"))
    }
}

/// Follows a subject through a stretch of calls.
struct Watch<'a> {
    subject: &'a Subject,
    last: Option<Probe>,
    value: Value,
    /// The spans that were open at the last call.
    spans: Vec<&'static str>,
    found: Vec<Transition>,
}

impl Watch<'_> {
    fn look(&mut self, call: u64, spans: &[&'static str], state: &State) {
        let probe = self.subject.probe(state);
        if !self.last.as_ref().is_some_and(|last| self.subject.is_untouched(last, &probe)) {
            let new = self.subject.value_of(&probe);
            if self.last.replace(probe).is_none() {
                self.value = new;
            } else if new != self.value {
                let old = std::mem::replace(&mut self.value, new.clone());
                let (turn, description) = (state.turn(), crate::diff::describe(&old, &new));
                let spans = self.spans.clone();
                self.found.push(Transition { call, turn, old, new, description, spans });
            }
        }
        spans.clone_into(&mut self.spans);
    }
}

impl Timeline {
    /// Each change of a subject up to a call, earliest first. A change after the last call has
    /// the number one past it.
    pub fn history(&self, subject: &Subject, until: u64) -> Result<Vec<Transition>, SubjectError> {
        let until = until.clamp(1, self.calls() + 1);
        // Stretches are replayed at once, and each begins at the call where the one before ends.
        let length = until.div_ceil(4 * rayon::current_num_threads() as u64).max(SHORTEST_STRETCH);
        let follow = |index: u64| {
            let (last, value, spans, found) = Default::default();
            let mut watch = Watch { subject, last, value, spans, found };
            let end = until.min((index + 1) * length);
            self.visit(index * length..=end, |draw, spans, state| {
                watch.look(draw.call, spans, state)
            });
            if end > self.calls() {
                watch.look(end, &[], &self.state_at(end));
            }
            watch
        };
        let watches: Vec<_> = (0..until.div_ceil(length)).into_par_iter().map(follow).collect();
        if watches.iter().all(|watch| watch.found.is_empty() && watch.value.is_null()) {
            return Err(SubjectError::Absent(subject.to_string()));
        }
        Ok(watches.into_iter().flat_map(|watch| watch.found).collect())
    }
}
