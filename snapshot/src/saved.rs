//! The `.nhsnap` file. Only this module names `bincode`.

use std::io::{self, Read};
use std::path::Path;

use flate2::Crc;
use nhrewind_engine::FINGERPRINT;
use nhrewind_sessions::{Format, Launch, Session};
use serde::{Deserialize, Serialize};

use crate::{Case, Inputs, OpenError, State};

const MAGIC: &[u8; 8] = b"NHSNAP\r\n";
const VERSION: u32 = 1;
const SIZE_LIMIT: usize = 1 << 30;

/// The part that every later version can read, because it is JSON and names no engine type.
#[derive(Serialize, Deserialize)]
struct Header {
    launch: Launch,
    keys: Vec<String>,
    forks: Vec<String>,
    call: u64,
    fingerprint: u64,
    map_session: bool,
}

/// One moment of a run, with all that is needed to reach it again.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Snapshot {
    /// What the run was given, less the game text.
    pub inputs: Inputs,
    /// The call.
    pub call: u64,
    /// The recording that the run was compared with.
    pub recording: Session,
    /// The state at the call. `None` if another build of the engine saved it, in which case it is
    /// to be rebuilt from the inputs.
    pub state: Option<State>,
}

/// Why a snapshot cannot be read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SnapshotError {
    /// The file cannot be read.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// It does not start with the magic number.
    #[error("not a snapshot: it does not start with NHSNAP")]
    NotASnapshot,
    /// It is of a later format.
    #[error("a snapshot of format {0}, but this nhrewind reads only up to format {VERSION}")]
    TooNew(u32),
    /// It is cut off or altered.
    #[error("a damaged snapshot: {0}")]
    Damaged(String),
}

fn damaged(cause: impl ToString) -> SnapshotError {
    SnapshotError::Damaged(cause.to_string())
}

fn checksum(bytes: &[u8]) -> u32 {
    let mut crc = Crc::new();
    crc.update(bytes);
    crc.sum()
}

fn take_number(bytes: &mut &[u8]) -> Result<u32, SnapshotError> {
    let (number, rest) = bytes.split_first_chunk().ok_or_else(|| damaged("it is cut off"))?;
    *bytes = rest;
    Ok(u32::from_le_bytes(*number))
}

fn take_section<'a>(bytes: &mut &'a [u8]) -> Result<&'a [u8], SnapshotError> {
    let length = take_number(bytes)? as usize;
    bytes.split_off(..length).ok_or_else(|| damaged("it is cut off"))
}

impl Snapshot {
    /// The moment of a case's run at a call.
    pub fn of(case: &Case, call: u64) -> Result<Self, OpenError> {
        Ok(Self {
            inputs: case.states()?.inputs().clone(),
            call,
            recording: case.recording.session().clone(),
            state: Some(case.state_at(call)?),
        })
    }

    pub(crate) fn has_magic(start: &[u8]) -> bool {
        MAGIC.starts_with(start)
    }

    /// The contents of the file.
    pub fn to_bytes(&self) -> io::Result<Vec<u8>> {
        let Inputs { launch, keys, fork, .. } = self.inputs.clone();
        let header = Header {
            launch,
            keys,
            forks: fork.specs(),
            call: self.call,
            fingerprint: FINGERPRINT,
            map_session: self.recording.format == Format::MapSession,
        };
        let state = bincode::serde::encode_to_vec(&self.state, bincode::config::standard())
            .map_err(io::Error::other)?;
        let mut body = Vec::new();
        for section in [serde_json::to_vec(&header)?, self.recording.to_gzip()?, state] {
            body.extend(u32::try_from(section.len()).map_err(io::Error::other)?.to_le_bytes());
            body.extend(section);
        }
        Ok([&MAGIC[..], &VERSION.to_le_bytes(), &checksum(&body).to_le_bytes(), &body].concat())
    }

    /// Reads the contents of a file.
    pub fn parse(contents: &[u8]) -> Result<Self, SnapshotError> {
        let mut rest = contents.strip_prefix(MAGIC).ok_or(SnapshotError::NotASnapshot)?;
        match take_number(&mut rest)? {
            VERSION => {}
            0 => return Err(damaged("it has no format version")),
            later => return Err(SnapshotError::TooNew(later)),
        }
        if take_number(&mut rest)? != checksum(rest) {
            return Err(damaged("its checksum does not match, so it was cut off or altered"));
        }
        let header: Header = serde_json::from_slice(take_section(&mut rest)?).map_err(damaged)?;
        let mut recording = Session::parse(take_section(&mut rest)?).map_err(damaged)?;
        recording.launch = Some(header.launch.clone());
        if header.map_session {
            recording.format = Format::MapSession;
        }
        let state = take_section(&mut rest)?;
        let state = if header.fingerprint == FINGERPRINT {
            bincode::serde::decode_from_slice(
                state,
                bincode::config::standard().with_limit::<SIZE_LIMIT>(),
            )
            .map_err(damaged)?
            .0
        } else {
            None
        };
        let fork = header
            .forks
            .iter()
            .map(|spec| spec.parse())
            .collect::<Result<_, _>>()
            .map_err(|error: crate::ForkError| damaged(error))?;
        Ok(Self {
            inputs: Inputs { fork, ..Inputs::new(header.launch, header.keys) },
            call: header.call,
            recording,
            state,
        })
    }

    /// Reads a file.
    pub fn read(path: &Path) -> Result<Self, SnapshotError> {
        let mut contents = Vec::new();
        std::fs::File::open(path)?.take(SIZE_LIMIT as u64).read_to_end(&mut contents)?;
        Self::parse(&contents)
    }

    /// Writes a file, whole or not at all.
    pub fn write(&self, path: &Path) -> io::Result<()> {
        nhrewind_sessions::write_atomically(path, &self.to_bytes()?)
    }
}
