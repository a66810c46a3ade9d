//! Finding and reading the user's NetHack `dat` folder.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use nhrewind_engine::{GameText, TextFile};

/// NetHack's largest text file is under half a megabyte.
const FILE_LIMIT: u64 = 16 << 20;

/// Where game text comes from. Each folder is read once, and clones share what has been read.
#[derive(Clone, Debug, Default)]
pub struct GameData {
    folder: Option<PathBuf>,
    read: Arc<Mutex<BTreeMap<PathBuf, Arc<GameText>>>>,
}

fn has_text(folder: &Path) -> bool {
    TextFile::all().iter().any(|file| folder.join(file.file_name()).is_file())
}

fn read_text(path: &Path) -> Option<String> {
    let mut bytes = Vec::new();
    File::open(path).ok()?.take(FILE_LIMIT).read_to_end(&mut bytes).ok()?;
    Some(String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').replace("\r\n", "\n"))
}

impl GameData {
    /// Takes the text from this folder. The default looks in the folders above each session.
    pub fn in_folder(folder: impl Into<PathBuf>) -> io::Result<Self> {
        let folder = folder.into();
        if !has_text(&folder) {
            return Err(io::Error::new(
                io::ErrorKind::NotFound,
                format!(
                    "{}: not a NetHack dat folder, for it has no rumors.tru or other text file",
                    folder.display()
                ),
            ));
        }
        Ok(Self { folder: Some(folder), ..Self::default() })
    }

    /// The folder that serves a session.
    pub fn folder_for(&self, session: &Path) -> Option<PathBuf> {
        self.folder.clone().or_else(|| {
            let session = std::fs::canonicalize(session).ok()?;
            let mut candidates = session.ancestors().flat_map(|above| {
                ["dat", "nethack-c/dat", "nethack-c/upstream/dat"].map(|dat| above.join(dat))
            });
            candidates.find(|folder| folder.is_dir() && has_text(folder))
        })
    }

    /// The text for a session, which is empty if no folder serves it.
    pub fn text_for(&self, session: &Path) -> Arc<GameText> {
        let Some(folder) = self.folder_for(session) else { return Arc::default() };
        let mut read = self.read.lock().unwrap_or_else(PoisonError::into_inner);
        read.entry(folder)
            .or_insert_with_key(|folder| {
                Arc::new(GameText::new(|file| read_text(&folder.join(file.file_name()))))
            })
            .clone()
    }
}
