//! A state as a tree to browse, of which only the open branches are worked out.

use std::collections::BTreeSet;

use serde_json::{Map, Value, json};

use crate::{State, Subject, brief};

/// A search lists no more than this many values.
const MATCHES: usize = 500;

/// One row of the tree.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Branch {
    /// Its place in the tree. For all but the lists of things it reads as a [`Subject`].
    pub path: String,
    /// What to call it.
    pub name: String,
    /// How many branches it lies under.
    pub depth: usize,
    /// Its value, unless it has branches of its own.
    pub value: Option<String>,
    /// Whether it differs from the earlier state's.
    pub changed: bool,
}

/// The roots, whose keys are those of the JSON export.
const ROOTS: [&str; 7] = ["turn", "level", "hero", "monsters", "objects", "traps", "state"];

fn root(state: &State, name: &str) -> Value {
    let listed = |things: &mut dyn Iterator<Item = (Subject, Value)>| {
        Value::Object(
            things.map(|(subject, value)| (subject.to_string(), value)).collect::<Map<_, _>>(),
        )
    };
    let square = |x, y| Subject::square(x as usize, y as usize);
    match name {
        "monsters" => {
            listed(&mut state.monster_views().map(|it| (Subject::monster(it.id), json!(it))))
        }
        "objects" => {
            listed(&mut state.object_views().map(|it| (Subject::object(it.id), json!(it))))
        }
        "traps" => listed(&mut state.trap_views().map(|it| (square(it.x, it.y), json!(it.name)))),
        _ => name.parse().map_or(Value::Null, |subject: Subject| subject.value_in(state)),
    }
}

fn children(value: &Value) -> Vec<(String, &Value)> {
    match value {
        Value::Object(fields) => fields.iter().map(|(key, value)| (key.clone(), value)).collect(),
        Value::Array(items) => (0..).map(|index: usize| index.to_string()).zip(items).collect(),
        _ => Vec::new(),
    }
}

struct Walk<'a> {
    open: &'a BTreeSet<String>,
    search: String,
    branches: Vec<Branch>,
}

impl Walk<'_> {
    fn visit(&mut self, path: String, name: &str, depth: usize, old: &Value, new: &Value) {
        let children = children(new);
        let value = children.is_empty().then(|| brief(new));
        let branch = |name| Branch {
            path: path.clone(),
            name,
            depth,
            value: value.clone(),
            changed: old != new,
        };
        if self.search.is_empty() {
            let title = new["name"].as_str().filter(|_| name.contains(':'));
            self.branches
                .push(branch(title.map_or(name.to_owned(), |title| format!("{name} {title}"))));
            if !self.open.contains(&path) {
                return;
            }
        } else if self.branches.len() >= MATCHES {
            return;
        } else if value
            .as_ref()
            .is_some_and(|it| format!("{path} {it}").to_lowercase().contains(&self.search))
        {
            self.branches.push(Branch { depth: 0, ..branch(path.clone()) });
        }
        for (key, value) in children {
            let earlier = key.parse().ok().and_then(|it: usize| old.get(it)).unwrap_or(&old[&key]);
            // A thing in a list goes by its own name.
            let inner = if key.contains(':') { key.clone() } else { format!("{path}.{key}") };
            self.visit(inner, &key, depth + 1, earlier, value);
        }
    }
}

/// The rows of a state's tree, with the branches open whose paths are given. A search instead
/// lists the values whose path or text contains it, in any case.
pub fn state_tree(
    earlier: &State,
    state: &State,
    open: &BTreeSet<String>,
    search: &str,
) -> Vec<Branch> {
    let mut walk = Walk { open, search: search.to_lowercase(), branches: Vec::new() };
    for name in ROOTS {
        if name == "state" && search.is_empty() && !open.contains(name) {
            let (path, name) = (name.to_owned(), name.to_owned());
            walk.branches.push(Branch {
                path,
                name,
                depth: 0,
                value: None,
                changed: earlier != state,
            });
        } else {
            walk.visit(name.to_owned(), name, 0, &root(earlier, name), &root(state, name));
        }
    }
    walk.branches
}
