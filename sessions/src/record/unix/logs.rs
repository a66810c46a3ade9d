//! Following the files that the game writes as it plays.

use std::fs::{self, File};
use std::io::Read;
use std::path::PathBuf;

use super::playground::{MAPDUMPS, PHASE_LOG, Playground, RNG_LOG};
use super::{Doing, RecordError};
use crate::error::Within;
use crate::trace::EntryParser;
use crate::{Checkpoint, Entry, Mapdump};

pub(super) struct Logs {
    trace: File,
    phases: File,
    mapdumps: PathBuf,
    entries: EntryParser,
}

/// What has been added to a file since it was last read.
fn new_text(file: &mut File) -> Result<String, RecordError> {
    let mut bytes = Vec::new();
    file.read_to_end(&mut bytes).doing("reading NetHack's log")?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

impl Logs {
    pub(super) fn open(playground: &Playground) -> Result<Self, RecordError> {
        let open = |name| File::open(playground.path().join(name)).doing(name);
        Ok(Self {
            trace: open(RNG_LOG)?,
            phases: open(PHASE_LOG)?,
            mapdumps: playground.path().join(MAPDUMPS),
            entries: EntryParser::default(),
        })
    }

    pub(super) fn new_entries(&mut self) -> Result<Vec<Entry>, RecordError> {
        let text = new_text(&mut self.trace)?;
        let lines = text.lines().filter(|line| !line.is_empty());
        Ok(lines.map(|line| self.entries.parse(line)).collect::<Result<_, _>>()?)
    }

    pub(super) fn new_checkpoints(&mut self) -> Result<Vec<Checkpoint>, RecordError> {
        let text = new_text(&mut self.phases)?;
        Ok(text.lines().map(crate::read::parse_checkpoint).collect::<Result<_, _>>()?)
    }

    /// The mapdumps that these entries announce.
    pub(super) fn mapdumps(&self, trace: &[Entry]) -> Result<Vec<(String, Mapdump)>, RecordError> {
        let names = trace.iter().filter_map(|entry| match entry {
            Entry::Diagnostic(text) => text.strip_prefix("mapdump[")?.strip_suffix(']'),
            _ => None,
        });
        let read = |name: &str| {
            let place = || format!("mapdump {name}");
            let text = fs::read_to_string(self.mapdumps.join(name)).doing(place())?;
            Ok((name.to_owned(), Mapdump::parse(&text).within(place)?))
        };
        names.map(read).collect()
    }
}
