//! What differs between two states, by name.

use std::fmt;

use nhrewind_sessions::Grid;
use serde::Serialize;
use serde_json::{Value, json};

use crate::select::select;
use crate::{State, Subject};

/// One thing that differs.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Change {
    /// What changed, in the form that `history` takes.
    pub field: String,
    /// What changed, in words: `kitten #34`.
    pub subject: String,
    /// How it changed: `moved 56,3 to 55,4`.
    pub description: String,
    /// The column and row of the square concerned.
    pub at: Option<(usize, usize)>,
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.subject, self.description)
    }
}

/// A value as text, cut short if it is long.
pub fn brief(value: &Value) -> String {
    let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    match text.len() {
        0 => "nothing".to_owned(),
        1..=60 => text,
        _ => format!("{}…", &text[..text.floor_char_boundary(60)]),
    }
}

fn place(thing: &Value) -> Option<(usize, usize)> {
    Some((thing["x"].as_u64().filter(|&x| x > 0)? as usize, thing["y"].as_u64()? as usize))
}

/// How one value became another, in words.
pub(crate) fn describe(old: &Value, new: &Value) -> String {
    let at = |thing: &Value| place(thing).map_or(String::new(), |(x, y)| format!(" at {x},{y}"));
    match (old, new) {
        (Value::Null, Value::Object(_)) => format!("added{}", at(new)),
        (Value::Object(_), Value::Null) => "removed".to_owned(),
        (Value::Object(_), Value::Object(fields)) => {
            let moved = place(old)
                .zip(place(new))
                .filter(|(from, to)| from != to)
                .map(|(from, to)| format!("moved {},{} to {},{}", from.0, from.1, to.0, to.1));
            let told = |key: &str| {
                ["x", "y", "symbol", "color", "species", "kind", "terrain"].contains(&key)
                    && old.get("name").is_some()
            };
            let others = fields
                .iter()
                .filter(|(key, value)| old[key] != **value && !told(key))
                .map(|(key, value)| format!("{key} {} to {}", brief(&old[key]), brief(value)));
            moved.into_iter().chain(others).collect::<Vec<_>>().join(", ")
        }
        _ => format!("{} to {}", brief(old), brief(new)),
    }
}

struct Changes(Vec<Change>);

impl Changes {
    fn note(
        &mut self,
        field: impl ToString,
        subject: String,
        at: Option<(usize, usize)>,
        old: &Value,
        new: &Value,
    ) {
        let description = describe(old, new);
        if old != new && !description.is_empty() {
            self.0.push(Change { field: field.to_string(), subject, description, at });
        }
    }

    /// Pairs up two lists of things by a key.
    fn lists<T: Serialize + PartialEq, K: PartialEq>(
        &mut self,
        old: Vec<T>,
        new: Vec<T>,
        key: fn(&T) -> K,
        name: impl Fn(&T) -> (Subject, String),
    ) {
        let kept = old
            .iter()
            .map(|thing| (thing, Some(thing), new.iter().find(|other| key(other) == key(thing))));
        let added = new
            .iter()
            .filter(|thing| old.iter().all(|other| key(other) != key(thing)))
            .map(|thing| (thing, None, Some(thing)));
        for (thing, old, new) in kept.chain(added).filter(|(_, old, new)| old != new) {
            let ((field, subject), old, new) = (name(thing), json!(old), json!(new));
            self.note(field, subject, place(&new).or(place(&old)), &old, &new);
        }
    }

    fn squares(&mut self, old: &State, new: &State) {
        for (x, y) in (0..Grid::ROWS).flat_map(|y| (0..Grid::COLUMNS).map(move |x| (x, y))) {
            let (mut before, after) = (old.square_view(x, y), new.square_view(x, y));
            before.in_sight = after.in_sight;
            if before != after {
                self.note(
                    Subject::square(x, y),
                    format!("{} at {x},{y}", before.name),
                    Some((x, y)),
                    &json!(before),
                    &json!(after),
                );
            }
        }
    }

    fn fields(&mut self, path: &str, old: &Value, new: &Value) {
        match (old, new) {
            _ if old == new => {}
            (Value::Object(_), Value::Object(fields)) => fields
                .iter()
                .for_each(|(key, value)| self.fields(&format!("{path}.{key}"), &old[key], value)),
            _ => self.note(path, path.to_owned(), None, old, new),
        }
    }
}

/// What changed from one state to another. The parts that they share are not looked at.
pub fn diff(old: &State, new: &State) -> Vec<Change> {
    let mut changes = Changes(Vec::new());
    let touched = |parts: &[&str]| !parts.iter().all(|part| old.shares(new, part));
    changes.note("turn", "turn".to_owned(), None, &json!(old.turn()), &json!(new.turn()));
    changes.note(
        "level",
        "level".to_owned(),
        None,
        &json!(old.level_view()),
        &json!(new.level_view()),
    );
    let (old_hero, hero) = (json!(old.hero_view()), json!(new.hero_view()));
    changes.note("hero", "hero".to_owned(), place(&hero), &old_hero, &hero);
    if touched(&["monsters", "level"]) {
        changes.lists(
            old.monster_views().collect(),
            new.monster_views().collect(),
            |monster| monster.id,
            |monster| (Subject::monster(monster.id), format!("{} #{}", monster.name, monster.id)),
        );
    }
    if touched(&["objects", "monsters", "level"]) {
        changes.lists(
            old.object_views().collect(),
            new.object_views().collect(),
            |object| object.id,
            |object| {
                let at = if object.x > 0 {
                    format!(" at {},{}", object.x, object.y)
                } else {
                    String::new()
                };
                (Subject::object(object.id), format!("{} #{}{at}", object.name, object.id))
            },
        );
    }
    if touched(&["level"]) {
        let on_square = |name: &str, x: i32, y: i32| {
            (Subject::square(x as usize, y as usize), format!("{name} at {x},{y}"))
        };
        changes.lists(
            old.trap_views().collect(),
            new.trap_views().collect(),
            |trap| (trap.x, trap.y),
            |trap| on_square(trap.name, trap.x, trap.y),
        );
        changes.lists(
            old.engraving_views().collect(),
            new.engraving_views().collect(),
            |text| (text.x, text.y),
            |text| on_square("engraving", text.x, text.y),
        );
        changes.squares(old, new);
    }
    for part in ["hero", "turn", "options"].into_iter().filter(|part| touched(&[part])) {
        let value = |state: &State| select(state, &[part.to_owned()]).unwrap_or_default();
        changes.fields(&format!("state.{part}"), &value(old), &value(new));
    }
    // What the hero's own line tells is not told again.
    changes.0.retain(|change| {
        let key = change.field.strip_prefix("state.hero.");
        key.is_none_or(|key| old_hero[key] == hero[key])
    });
    changes.0
}
