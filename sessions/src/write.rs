//! Writing a session as a v4 file. A long trace is streamed, and never held as a JSON tree.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use flate2::Compression;
use flate2::write::GzEncoder;
use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Value, json};

use crate::{Checkpoint, Screen, Section, SectionKind, Session, Step, write_atomically};

impl Session {
    /// The session as v4 JSON.
    pub fn to_json(&self) -> String {
        serde_json::to_string(&V4(self)).expect("every key is a string") + "\n"
    }

    /// The session as gzipped v4 JSON.
    pub fn to_gzip(&self) -> io::Result<Vec<u8>> {
        let mut packer = BufWriter::new(GzEncoder::new(Vec::new(), Compression::default()));
        serde_json::to_writer(&mut packer, &V4(self))?;
        packer.write_all(b"\n")?;
        packer.into_inner()?.finish()
    }

    /// Writes the session atomically as v4 JSON, gzipped if the name ends in `.gz`.
    pub fn write(&self, path: &Path) -> io::Result<()> {
        if path.extension().is_some_and(|extension| extension == "gz") {
            write_atomically(path, &self.to_gzip()?)
        } else {
            write_atomically(path, self.to_json().as_bytes())
        }
    }
}

/// A part of a session, in the form that a v4 file gives it.
struct V4<'a, T>(&'a T);

/// A value that is written as the string it displays as.
struct Shown<T>(T);

/// An iterator that is written as an array.
struct Each<I>(I);

impl<T: Display> Serialize for Shown<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Each<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

fn optional<M: SerializeMap>(
    object: &mut M,
    key: &str,
    value: Option<impl Serialize>,
) -> Result<(), M::Error> {
    value.map_or(Ok(()), |value| object.serialize_entry(key, &value))
}

impl Serialize for V4<'_, Session> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(session) = self;
        let mut file = serializer.serialize_map(None)?;
        file.serialize_entry("version", &4)?;
        if let Some(launch) = &session.launch {
            let env = json!({
                "NETHACK_SEED": launch.seed.to_string(),
                "NETHACK_FIXED_DATETIME": launch.datetime,
            });
            file.serialize_entry("env", &env)?;
            file.serialize_entry("nethackrc", &launch.nethackrc)?;
            file.serialize_entry("seed", &launch.seed)?;
        }
        file.serialize_entry("source", &session.source)?;
        file.serialize_entry("type", "gameplay")?;
        optional(&mut file, "halt", session.halt.as_ref())?;
        optional(&mut file, "fork", session.fork.as_ref())?;
        file.serialize_entry("steps", &Each(session.steps.iter().map(V4)))?;
        let mapdumps = session.mapdumps.iter().map(|(name, dump)| (name, dump.to_string()));
        file.serialize_entry("checkpoints", &mapdumps.collect::<Value>())?;
        file.end()
    }
}

impl Serialize for V4<'_, Step> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(step) = self;
        let mut object = serializer.serialize_map(None)?;
        object.serialize_entry("key", &step.key)?;
        let entries = step.trace.as_ref().map(|trace| Each(trace.iter().map(Shown)));
        optional(&mut object, "rng", entries)?;
        optional(&mut object, "screen", step.screen.as_ref().map(screen))?;
        optional(&mut object, "cursor", step.cursor.map(|cursor| [cursor.x, cursor.y, 1]))?;
        optional(&mut object, "typGrid", step.terrain.as_ref().map(|grid| grid.to_runs()))?;
        optional(&mut object, "lacksText", step.lacks_text.then_some(true))?;
        if !step.checkpoints.is_empty() {
            object
                .serialize_entry("checkpoints", &Each(step.checkpoints.iter().map(checkpoint)))?;
        }
        object.end()
    }
}

/// A screen that has only letters stays a list of rows, which is how a reader knows it.
fn screen(screen: &Screen) -> Value {
    let text = screen.to_ansi();
    if screen.is_letters_only() { text.split('\n').collect() } else { text.into() }
}

fn checkpoint(checkpoint: &Checkpoint) -> Value {
    let mut value = json!({ "phase": checkpoint.phase });
    if let Some(call) = checkpoint.call {
        value["rngCallCount"] = call.into();
    }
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
