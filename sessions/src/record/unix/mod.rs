//! Playing the game on a pseudo-terminal.

mod emulator;
mod logs;
mod playground;
mod process;

use std::time::Duration;

use super::{Doing, RecordError, Recorder};
use crate::{Launch, Session, Step};
use emulator::Emulator;
use logs::Logs;
use playground::Playground;
pub(super) use playground::data_files;
use process::{Logging, Process};

/// One game in progress. The process is dropped, and so ended, before its playground.
pub(super) struct Sitting {
    process: Process,
    emulator: Emulator,
    logs: Logs,
    _playground: Playground,
}

impl Sitting {
    pub(super) fn start(recorder: &Recorder, launch: &Launch) -> Result<Self, RecordError> {
        let playground = Playground::new(recorder, launch)?;
        Ok(Self {
            logs: Logs::open(&playground)?,
            process: Process::spawn(recorder, launch, &playground, Logging::On)?,
            emulator: Emulator::new(),
            _playground: playground,
        })
    }

    /// Types the keys, each when the game asks for one, and collects what followed.
    pub(super) fn step(
        &mut self,
        key: Option<String>,
        session: &mut Session,
    ) -> Result<Step, RecordError> {
        match &key {
            None => self.process.settle()?,
            Some(keys) => keys.bytes().try_for_each(|byte| self.process.press(byte))?,
        }
        let output = self.emulator.feed(&self.process.take_output());
        let screen = self.emulator.screen();
        if let Some(status) = self.process.failure() {
            return Err(RecordError::Died { status, last_words: emulator::last_words(&screen) });
        }
        if output.contains("\nOops...") && output.contains("Hit space to continue") {
            return Err(RecordError::Panicked);
        }
        if output.contains("Exec to compress") {
            return Err(RecordError::NoCompressor);
        }
        let trace = self.logs.new_entries()?;
        session.mapdumps.extend(self.logs.mapdumps(&trace)?);
        Ok(Step {
            key,
            trace: Some(trace),
            screen: Some(screen),
            cursor: Some(self.emulator.cursor()),
            checkpoints: self.logs.new_checkpoints()?,
            ..Step::default()
        })
    }
}

pub(super) fn play_unlogged(
    recorder: &Recorder,
    launch: &Launch,
    keys: &str,
) -> Result<Duration, RecordError> {
    let playground = Playground::new(recorder, launch)?;
    let before = process::time_of_children().doing("reading the clock")?;
    let mut process = Process::spawn(recorder, launch, &playground, Logging::Off)?;
    process.type_ahead(keys.as_bytes())?;
    if let Some(status) = process.failure() {
        let mut emulator = Emulator::new();
        emulator.feed(&process.take_output());
        let last_words = emulator::last_words(&emulator.screen());
        return Err(RecordError::Died { status, last_words });
    }
    drop(process);
    Ok(process::time_of_children().doing("reading the clock")? - before)
}
