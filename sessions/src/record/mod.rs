//! Recording games from the user's own C NetHack.

#[cfg_attr(unix, path = "unix/mod.rs")]
#[cfg_attr(not(unix), path = "elsewhere.rs")]
mod system;
mod typist;

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

pub use typist::Typist;

use crate::{FormatError, HiddenKeys, Launch, Session, Step, key_label};
use system::Sitting;

/// A variable that each patch we rely on reads, and so leaves in the binary.
const PATCH_MARKS: [&str; 5] = [
    "NETHACK_SEED",
    "NETHACK_FIXED_DATETIME",
    "NETHACK_RNGLOG",
    "NETHACK_MAPDUMP_DIR",
    "NOMUX_SCREEN_FILE",
];

/// Why a binary cannot be used, or why a recording stopped early.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RecordError {
    /// A file, folder, pipe or process could not be made or read.
    #[error("{0}: {1}")]
    Io(String, io::Error),
    /// The binary never reads this variable.
    #[error(
        "{0}: not a NetHack built with the Mazes of Menace logging patches, for it does not read \
         {1}; name the binary itself, not a script that starts it"
    )]
    Unpatched(PathBuf, &'static str),
    /// NetHack's data files are not in this folder.
    #[error("{0}: no nhdat or nhlib.lua here; name NetHack's installed folder with --nethack-dir")]
    NoData(PathBuf),
    /// The game neither asked for a key nor ended.
    #[error("NetHack hung: it did not ask for a key within {}", humantime::format_duration(*.0))]
    Hung(Duration),
    /// The game ended with an error.
    #[error("NetHack died ({status}); its last words were \"{last_words}\"")]
    Died {
        /// The signal or exit status.
        status: String,
        /// The text that it left on the screen.
        last_words: String,
    },
    /// The game found itself in a state that it cannot go on from, and is about to end.
    #[error("NetHack panicked")]
    Panicked,
    /// The game could not pack its bones or its save file, and has put that on the screen.
    #[error("NetHack cannot run the compression program that it was built to use")]
    NoCompressor,
    /// The game logged something unreadable.
    #[error("NetHack's log cannot be read: {0}")]
    Log(#[from] FormatError),
    /// The patched game needs a pseudo-terminal and a named pipe.
    #[error("recording from C NetHack needs a Unix system")]
    NotUnix,
    /// [`Recorder::interrupt`] was set.
    #[error("interrupted")]
    Interrupted,
}

/// Names what was being done when an I/O error came.
trait Doing<T> {
    fn doing(self, what: impl std::fmt::Display) -> Result<T, RecordError>;
}

impl<T, E: Into<io::Error>> Doing<T> for Result<T, E> {
    fn doing(self, what: impl std::fmt::Display) -> Result<T, RecordError> {
        self.map_err(|error| RecordError::Io(what.to_string(), error.into()))
    }
}

/// A patched NetHack, ready to play any number of games at once.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Recorder {
    binary: PathBuf,
    data_files: Vec<PathBuf>,
    /// How long one key may take before the game counts as hung.
    pub patience: Duration,
    /// Whether to record the level at each named phase of its making.
    pub phases: bool,
    /// The folder in which each game's private playground is made.
    pub scratch: PathBuf,
    /// Setting this ends every recording that is under way.
    pub interrupt: Arc<AtomicBool>,
}

/// The steps that were recorded, and what cut them short.
#[derive(Debug)]
pub struct Recording {
    /// Every whole step. After a fault, [`Session::halt`] says where it came.
    pub session: Session,
    /// Why the recording stopped before the player did.
    pub fault: Option<RecordError>,
}

impl Recorder {
    /// Checks a binary and finds its data files, which are beside it unless a folder is given.
    pub fn new(binary: &Path, data_folder: Option<&Path>) -> Result<Self, RecordError> {
        let contents = std::fs::read(binary).doing(binary.display())?;
        let contents = String::from_utf8_lossy(&contents);
        if let Some(mark) = PATCH_MARKS.into_iter().find(|mark| !contents.contains(mark)) {
            return Err(RecordError::Unpatched(binary.to_owned(), mark));
        }
        let binary = binary.canonicalize().doing(binary.display())?;
        let folder = data_folder.or(binary.parent()).unwrap_or(&binary);
        Ok(Self {
            data_files: system::data_files(folder)?,
            binary,
            patience: Duration::from_secs(30),
            phases: false,
            scratch: std::env::temp_dir(),
            interrupt: Arc::default(),
        })
    }

    /// Whether `#wizloaddes` can load this level. Any name passes if the levels are in an archive.
    pub fn has_level(&self, name: &str) -> bool {
        let file = format!("{}.lua", name.trim_end_matches(".lua"));
        self.data_files.iter().any(|path| path.ends_with(&file) || path.ends_with("nhdat"))
    }

    /// Plays one game. `player` sees each step and gives the keys of the next, or `None` to stop.
    pub fn record(
        &self,
        launch: &Launch,
        mut player: impl FnMut(&Step) -> Option<String>,
    ) -> Recording {
        let launch = Launch { hidden_keys: HiddenKeys::None, ..launch.clone() };
        let mut session = Session::new("c", launch.clone());
        let mut keys = None;
        let outcome = Sitting::start(self, &launch).and_then(|mut sitting| {
            loop {
                let step = sitting.step(keys.clone(), &mut session)?;
                keys = player(session.steps.push_mut(step));
                if keys.is_none() {
                    return Ok(());
                }
            }
        });
        let fault = outcome.err();
        session.halt = fault.as_ref().map(|fault| match keys {
            Some(keys) => {
                format!("in step {}, key {}: {fault}", session.steps.len(), key_label(&keys))
            }
            None => format!("at start-up: {fault}"),
        });
        Recording { session, fault }
    }

    /// Plays keys with nothing logged or recorded, and returns the processor time that the game
    /// took. No other child process may end meanwhile, or its time is counted too.
    pub fn play_unlogged(&self, launch: &Launch, keys: &str) -> Result<Duration, RecordError> {
        system::play_unlogged(self, launch, keys)
    }
}
