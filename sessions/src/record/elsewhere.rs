//! What takes the place of `unix` on other systems, where no recorder can be made.

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::{RecordError, Recorder};
use crate::{Launch, Session, Step};

pub(super) enum Sitting {}

impl Sitting {
    pub(super) fn start(_: &Recorder, _: &Launch) -> Result<Self, RecordError> {
        Err(RecordError::NotUnix)
    }

    pub(super) fn step(&mut self, _: Option<String>, _: &mut Session) -> Result<Step, RecordError> {
        match *self {}
    }
}

pub(super) fn data_files(_: &Path) -> Result<Vec<PathBuf>, RecordError> {
    Err(RecordError::NotUnix)
}

pub(super) fn play_unlogged(_: &Recorder, _: &Launch, _: &str) -> Result<Duration, RecordError> {
    Err(RecordError::NotUnix)
}
