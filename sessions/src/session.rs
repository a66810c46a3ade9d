//! One model for every generation of recording, and for the runs that are compared with them.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use crate::{Call, Cursor, Entry, Grid, Mapdump, Screen};

/// The kind of file that a session came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A session file of this version, from 1 to 5.
    Session(u8),
    /// A v2 `map` file, whose calls form one stream and lack some summary entries.
    MapSession,
    /// A replay trace of the JavaScript port.
    PortTrace,
    /// C's raw RNG log, which is not split into steps.
    RngLog,
    /// The terrain grid that `#dumpmap` writes.
    Dumpmap,
}

/// The keys that a recorder pressed without recording them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum HiddenKeys {
    /// Every key is a step.
    #[default]
    None,
    /// Before step 0 it dismissed each `--More--` and declined the tutorial.
    AtStart,
    /// It did so, and after every key dismissed each `--More--` and declined to die.
    Throughout,
}

impl HiddenKeys {
    /// The key that was pressed unseen on meeting a screen, before step 0 or after it.
    pub fn answer(self, starting: bool, shows: impl Fn(&str) -> bool) -> Option<u8> {
        let active = self == Self::Throughout || self == Self::AtStart && starting;
        let question = if starting { "Do you want a tutorial" } else { "Die? [yn]" };
        let answers = [("--More--", b' '), (question, b'n')];
        answers.into_iter().find(|(prompt, _)| active && shows(prompt)).map(|(_, key)| key)
    }
}

/// How the game was started.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Launch {
    /// `NETHACK_SEED`.
    pub seed: u64,
    /// `NETHACK_FIXED_DATETIME`, as `YYYYMMDDhhmmss`.
    pub datetime: String,
    /// The options file, in which a line `WIZARD=name` stands for debug mode.
    pub nethackrc: String,
    /// What the recorder typed unseen.
    pub hidden_keys: HiddenKeys,
}

impl Launch {
    /// A launch on the default date, with every key recorded.
    pub fn new(seed: u64, nethackrc: impl Into<String>) -> Self {
        Self {
            seed,
            datetime: "20000110090000".to_owned(),
            nethackrc: nethackrc.into(),
            hidden_keys: HiddenKeys::None,
        }
    }

    fn is_wizard_line(line: &str) -> bool {
        line.split_once('=').is_some_and(|(name, _)| name.trim().eq_ignore_ascii_case("WIZARD"))
    }

    /// Whether the game was launched with `-D`.
    pub fn debug_mode(&self) -> bool {
        self.nethackrc.lines().any(Self::is_wizard_line)
    }

    /// The options file as the game saw it, without the `WIZARD=` line.
    pub fn game_options(&self) -> String {
        let lines = self.nethackrc.lines().filter(|line| !Self::is_wizard_line(line));
        lines.flat_map(|line| [line, "\n"]).collect()
    }

    /// The `name` option, which recorders also pass with `-u`.
    pub fn player_name(&self) -> Option<&str> {
        let lists = self.nethackrc.lines().filter_map(|line| line.split_once('='));
        lists
            .filter(|(statement, _)| statement.trim().eq_ignore_ascii_case("OPTIONS"))
            .flat_map(|(_, options)| options.split(','))
            .filter_map(|option| option.split_once(':'))
            .find(|(option, _)| option.trim().eq_ignore_ascii_case("name"))
            .map(|(_, name)| name.trim())
    }
}

/// Why a session cannot be replayed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Obstacle {
    /// A v2 special-level file.
    #[error("it holds levels but not the keys that led to them, so it cannot be replayed")]
    NoKeys,
    /// A v1 file with only a count for its start-up.
    #[error("it counts its start-up RNG calls without listing them, so they cannot be compared")]
    CountsOnly,
    /// A v5 file.
    #[error("it is a recording of NetHack 5.0, whose rules differ from this engine's NetHack 3.7")]
    NetHack5,
    /// A port's trace, a raw log or a grid.
    #[error("it holds no options or keys; give it with --against beside the session it belongs to")]
    OutputOnly,
}

/// A picture of the level at a named phase of its generation.
#[derive(Clone, Debug, PartialEq)]
pub struct Checkpoint {
    /// The phase, such as `after_map`.
    pub phase: String,
    /// How many calls had been made.
    pub call: Option<u64>,
    /// The grids and lists that it has.
    pub level: Mapdump,
}

/// One key and all that followed from it. What a file did not record is `None`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// The key or keys. The start-up step has none.
    pub key: Option<String>,
    /// Calls, markers and events, in order.
    pub trace: Option<Vec<Entry>>,
    /// The screen when the game next waited for a key.
    pub screen: Option<Screen>,
    /// The cursor at that moment.
    pub cursor: Option<Cursor>,
    /// The terrain at that moment.
    pub terrain: Option<Grid>,
    /// The phases of any level that was made.
    pub checkpoints: Vec<Checkpoint>,
    /// The screen shows a page whose text the player of this run did not have.
    pub lacks_text: bool,
}

impl Step {
    /// The entries, or none if the trace was not recorded.
    pub fn entries(&self) -> &[Entry] {
        self.trace.as_deref().unwrap_or_default()
    }

    /// The RNG calls.
    pub fn calls(&self) -> impl Iterator<Item = &Call> {
        self.entries().iter().filter_map(Entry::call)
    }
}

/// A recording of a game, or a run of a port.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Session {
    /// What it was read from.
    pub format: Format,
    /// Who played it: `c`, or the name of a port.
    pub source: String,
    /// How the game was started, if the file says.
    pub launch: Option<Launch>,
    /// Why it cannot be replayed, if it cannot.
    pub obstacle: Option<Obstacle>,
    /// The start-up step, then one step for each key.
    pub steps: Vec<Step>,
    /// The compact mapdumps, by name.
    pub mapdumps: BTreeMap<String, Mapdump>,
    /// Why the run stopped before its keys ran out, if it did. Such a run never passes.
    pub halt: Option<String>,
    /// How the run was tampered with, if it was. Such a run never passes.
    pub fork: Option<String>,
}

impl Session {
    /// A v4 session with no steps yet.
    pub fn new(source: impl Into<String>, launch: Launch) -> Self {
        Self { launch: Some(launch), obstacle: None, ..Self::output(Format::Session(4), source) }
    }

    pub(crate) fn output(format: Format, source: impl Into<String>) -> Self {
        Self {
            format,
            source: source.into(),
            launch: None,
            obstacle: Some(Obstacle::OutputOnly),
            steps: Vec::new(),
            mapdumps: BTreeMap::new(),
            halt: None,
            fork: None,
        }
    }

    /// The keys of each step after the start-up.
    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.steps.iter().skip(1).map(|step| step.key.as_deref().unwrap_or_default())
    }

    /// Every entry, with its step.
    pub fn entries(&self) -> impl Iterator<Item = (usize, &Entry)> {
        let steps = self.steps.iter().enumerate();
        steps.flat_map(|(number, step)| step.entries().iter().map(move |entry| (number, entry)))
    }

    /// Every RNG call, with its step. The first is call 1.
    pub fn calls(&self) -> impl Iterator<Item = (usize, &Call)> {
        self.entries().filter_map(|(step, entry)| Some((step, entry.call()?)))
    }

    /// Keeps the first steps and their mapdumps. A halt goes with the last step.
    pub fn truncate(&mut self, steps: usize) {
        if steps < self.steps.len() {
            self.halt = None;
            self.steps.truncate(steps);
            let mut mapdumps = std::mem::take(&mut self.mapdumps);
            mapdumps.retain(|name, _| self.mapdump_moment(name).is_some());
            self.mapdumps = mapdumps;
        }
    }

    /// The spans that are open at a call, outermost first.
    pub fn spans_at(&self, call: u64) -> Vec<Arc<str>> {
        let mut open = Vec::new();
        let mut calls = 0;
        for (_, entry) in self.entries() {
            calls += u64::from(entry.call().is_some());
            if calls >= call {
                break;
            }
            entry.update_spans(&mut open);
        }
        open
    }

    /// The step in which a mapdump was written, and the number of calls before it.
    pub fn mapdump_moment(&self, name: &str) -> Option<(usize, u64)> {
        let announcement = format!("mapdump[{name}]");
        let mut calls = 0;
        self.entries().find_map(|(step, entry)| {
            calls += u64::from(entry.call().is_some());
            matches!(entry, Entry::Diagnostic(text) if **text == announcement)
                .then_some((step, calls))
        })
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Session(version) => write!(f, "v{version} session"),
            Self::MapSession => f.write_str("v2 map session"),
            Self::PortTrace => f.write_str("port trace"),
            Self::RngLog => f.write_str("RNG log"),
            Self::Dumpmap => f.write_str("#dumpmap grid"),
        }
    }
}
