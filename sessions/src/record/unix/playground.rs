//! The private folder in which one game is played.

use std::fs;
use std::path::{Path, PathBuf};

use nix::sys::stat::Mode;
use tempfile::TempDir;

use super::{Doing, RecordError, Recorder};
use crate::Launch;

pub(super) const RNG_LOG: &str = "rng.log";
pub(super) const PHASE_LOG: &str = "phases.jsonl";
pub(super) const MAPDUMPS: &str = "mapdumps";
/// The pipe to which the game writes whenever it is about to wait for a key.
pub(super) const PROMPTS: &str = "prompts";

/// What the game only reads, besides its Lua files. Nothing that it writes may be linked.
const DATA_FILES: &str = "nhdat bogusmon cmdhelp data engrave epitaph help hh history keyhelp \
    license opthelp options optmenu oracles rumors symbols tribute usagehlp wizhelp";

const EMPTY_FILES: [&str; 7] =
    ["record", "logfile", "xlogfile", "livelog", "perm", RNG_LOG, PHASE_LOG];

/// Allows debug and explore mode, and leaves out the shell, the debugger and crash reports.
const SYSCONF: &str = "WIZARDS=*\nEXPLORERS=*\nMAXPLAYERS=10\nPANICTRACE_GDB=0\nPANICTRACE_LIBC=0\n\
    GENERICUSERS=play player game games nethack nethacker ec2-user\n";

/// The files of an installed NetHack that a playground links to.
pub(in crate::record) fn data_files(folder: &Path) -> Result<Vec<PathBuf>, RecordError> {
    let entries = folder.canonicalize().and_then(fs::read_dir).doing(folder.display())?;
    let is_data = |path: &PathBuf| {
        path.extension().is_some_and(|extension| extension == "lua")
            || DATA_FILES.split(' ').any(|name| path.ends_with(name))
    };
    let files: Vec<_> = entries.flatten().map(|entry| entry.path()).filter(is_data).collect();
    if !files.iter().any(|file| file.ends_with("nhdat") || file.ends_with("nhlib.lua")) {
        return Err(RecordError::NoData(folder.to_owned()));
    }
    Ok(files)
}

/// It is removed when dropped.
pub(super) struct Playground(TempDir);

impl Playground {
    pub(super) fn new(recorder: &Recorder, launch: &Launch) -> Result<Self, RecordError> {
        let furnish = || -> std::io::Result<_> {
            let folder = TempDir::with_prefix_in("nhrewind-", &recorder.scratch)?;
            let inside = |name: &str| folder.path().join(name);
            for file in &recorder.data_files {
                let link = folder.path().join(file.file_name().unwrap_or_default());
                std::os::unix::fs::symlink(file, link)?;
            }
            EMPTY_FILES.into_iter().try_for_each(|name| fs::write(inside(name), ""))?;
            ["save", MAPDUMPS].into_iter().try_for_each(|name| fs::create_dir(inside(name)))?;
            fs::write(inside("sysconf"), SYSCONF)?;
            fs::write(inside(".nethackrc"), launch.game_options())?;
            nix::unistd::mkfifo(&inside(PROMPTS), Mode::S_IRUSR | Mode::S_IWUSR)?;
            Ok(Self(folder))
        };
        furnish().doing(format_args!("making a playground in {}", recorder.scratch.display()))
    }

    pub(super) fn path(&self) -> &Path {
        self.0.path()
    }
}
