//! Writing a session as a v4 file.

use std::io::{self, Write};
use std::path::Path;

use serde_json::{Map, Value, json};

use crate::{Checkpoint, Screen, Section, SectionKind, Session, Step, write_atomically};

impl Session {
    /// The session as v4 JSON.
    pub fn to_json(&self) -> String {
        let mut file = json!({ "version": 4 });
        if let Some(launch) = &self.launch {
            file["env"] = json!({
                "NETHACK_SEED": launch.seed.to_string(),
                "NETHACK_FIXED_DATETIME": launch.datetime,
            });
            file["nethackrc"] = launch.nethackrc.as_str().into();
            file["seed"] = launch.seed.into();
        }
        file["source"] = self.source.as_str().into();
        file["type"] = "gameplay".into();
        set(&mut file, "halt", self.halt.clone());
        set(&mut file, "fork", self.fork.clone());
        file["steps"] = self.steps.iter().map(step).collect();
        let mapdumps =
            self.mapdumps.iter().map(|(name, dump)| (name.clone(), dump.to_string().into()));
        file["checkpoints"] = mapdumps.collect::<Map<_, _>>().into();
        format!("{file}\n")
    }

    /// Writes the session atomically as v4 JSON, gzipped if the name ends in `.gz`.
    pub fn write(&self, path: &Path) -> io::Result<()> {
        let json = self.to_json();
        if path.extension().is_none_or(|extension| extension != "gz") {
            return write_atomically(path, json.as_bytes());
        }
        let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
        packer.write_all(json.as_bytes())?;
        write_atomically(path, &packer.finish()?)
    }
}

fn set(object: &mut Value, key: &str, value: Option<impl Into<Value>>) {
    if let Some(value) = value {
        object[key] = value.into();
    }
}

fn step(step: &Step) -> Value {
    let mut value = json!({ "key": step.key });
    let entries = |trace: &Vec<_>| trace.iter().map(ToString::to_string).collect::<Value>();
    set(&mut value, "rng", step.trace.as_ref().map(entries));
    set(&mut value, "screen", step.screen.as_ref().map(screen));
    set(&mut value, "cursor", step.cursor.map(|cursor| [cursor.x, cursor.y, 1]));
    set(&mut value, "typGrid", step.terrain.as_ref().map(|grid| grid.to_runs()));
    set(&mut value, "lacksText", step.lacks_text.then_some(true));
    if !step.checkpoints.is_empty() {
        value["checkpoints"] = step.checkpoints.iter().map(checkpoint).collect();
    }
    value
}

/// A screen that has only letters stays a list of rows, which is how a reader knows it.
fn screen(screen: &Screen) -> Value {
    let text = screen.to_ansi();
    if screen.is_letters_only() { text.split('\n').collect() } else { text.into() }
}

fn checkpoint(checkpoint: &Checkpoint) -> Value {
    let mut value = json!({ "phase": checkpoint.phase });
    set(&mut value, "rngCallCount", checkpoint.call);
    for (kind, section) in &checkpoint.level.sections {
        let (key, fields): (_, &[_]) = match kind {
            SectionKind::Terrain => ("typGrid", &[]),
            SectionKind::Flags => ("flagGrid", &[]),
            SectionKind::WallInfo => ("wallInfoGrid", &[]),
            SectionKind::Objects => ("objects", &["x", "y", "otyp", "quan"]),
            SectionKind::Monsters => ("monsters", &["x", "y", "mnum", "mhp"]),
            SectionKind::Traps => ("traps", &["x", "y", "ttyp"]),
            _ => continue,
        };
        let record =
            |record: &Vec<i64>| fields.iter().copied().zip(record.clone()).collect::<Value>();
        value[key] = match section {
            Section::Grid(grid) => grid.to_runs().into(),
            Section::Records(records) => records.iter().map(record).collect(),
        };
    }
    value
}
