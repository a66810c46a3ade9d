//! A reverse watchpoint: the calls at which something changed.

use std::fmt;
use std::str::FromStr;

use nhrewind_sessions::{Grid, printable};
use serde::Serialize;
use serde_json::{Value, json};

use crate::select::select;
use crate::{State, Timeline};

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
        let path = &self.path;
        match self.thing {
            Thing::Turn => select(&state.turn(), path),
            Thing::Level => select(&state.level_view(), path),
            Thing::Hero => select(&state.hero_view(), path),
            Thing::Square(x, y) => select(&Square::of(state, x, y), path),
            Thing::Monster(id) => {
                select(&state.monster_views().find(|monster| monster.id == id), path)
            }
            Thing::Object(id) => select(&state.object_view(id), path),
            Thing::State => select(state, path),
        }
        .unwrap_or_default()
    }

    /// Whether it is certain, at little cost, that the value is the same in two states.
    fn is_untouched(&self, old: &State, new: &State) -> bool {
        let share = |parts: &[&str]| parts.iter().all(|part| old.shares(new, part));
        let monster = |state: &State, id| state.monster_views().find(|monster| monster.id == id);
        match self.thing {
            Thing::Turn => old.turn() == new.turn(),
            Thing::Level => old.level_view() == new.level_view(),
            Thing::Hero => share(&["hero", "objects"]) || old.hero_view() == new.hero_view(),
            Thing::Square(x, y) => {
                share(&["level", "objects", "hero"])
                    || Square::of(old, x, y) == Square::of(new, x, y)
            }
            Thing::Monster(id) => {
                share(&["monsters", "level"]) || monster(old, id) == monster(new, id)
            }
            Thing::Object(id) => {
                share(&["objects", "dungeon"]) || old.object_view(id) == new.object_view(id)
            }
            Thing::State => self.path.first().is_some_and(|part| old.shares(new, part)),
        }
    }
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

impl Timeline {
    /// Each change of a subject up to a call, earliest first. A change after the last call has
    /// the number one past it.
    pub fn history(&self, subject: &Subject, until: u64) -> Result<Vec<Transition>, SubjectError> {
        let (mut previous, mut value, mut open, mut found) =
            (None::<State>, json!(null), Vec::new(), Vec::new());
        let mut look = |call: u64, spans: &[&'static str], state: &State| {
            if !previous.as_ref().is_some_and(|previous| subject.is_untouched(previous, state)) {
                let new = subject.value_in(state);
                let old = std::mem::replace(&mut value, new.clone());
                if previous.is_some() && old != new {
                    found.push(Transition {
                        call,
                        turn: state.turn(),
                        description: crate::diff::describe(&old, &new),
                        old,
                        new,
                        spans: open.clone(),
                    });
                }
            }
            previous = Some(state.clone());
            spans.clone_into(&mut open);
        };
        self.visit(1..=until, |draw, spans, state| look(draw.call, spans, state));
        if until > self.calls() {
            look(self.calls() + 1, &[], &self.state_at(until));
        }
        if found.is_empty() && value.is_null() {
            Err(SubjectError::Absent(subject.to_string()))
        } else {
            Ok(found)
        }
    }
}
