//! A player whose keys are known beforehand.

use std::collections::VecDeque;

use crate::{HiddenKeys, Session, Step};

/// Types a list of keys, and as steps of their own the keys that an old recorder pressed unseen.
#[derive(Clone, Debug, Default)]
pub struct Typist {
    keys: VecDeque<String>,
    hidden: HiddenKeys,
    started: bool,
}

impl Typist {
    /// Types each character as one step.
    pub fn new(keys: &str, hidden: HiddenKeys) -> Self {
        Self { keys: keys.chars().map(String::from).collect(), hidden, started: false }
    }

    /// Types the keys of a session again.
    pub fn repeating(session: &Session) -> Self {
        Self {
            keys: session.keys().map(str::to_owned).collect(),
            hidden: session.launch.as_ref().map(|launch| launch.hidden_keys).unwrap_or_default(),
            started: false,
        }
    }

    /// Adds keys at the end.
    pub fn extend(&mut self, keys: &str) {
        self.keys.extend(keys.chars().map(String::from));
    }

    /// The keys of the step after this one.
    pub fn next_keys(&mut self, last: &Step) -> Option<String> {
        let shows = |text: &str| last.screen.as_ref().is_some_and(|screen| screen.shows(text));
        if let Some(key) = self.hidden.answer(!self.started, shows) {
            return Some(char::from(key).to_string());
        }
        self.started = true;
        self.keys.pop_front()
    }
}
