//! The CPU time of the engine alone and of `check`, against C's on the same keys if
//! `NHREWIND_NETHACK` names a binary: `cargo bench --bench speed [-- FOLDER]`.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::time::Duration;

use cpu_time::ProcessTime;
use nhrewind_engine::{Halt, Observer, State};
use nhrewind_sessions::{Recorder, Session, find_sessions};
use nhrewind_snapshot::{GameData, Inputs, check};

/// Types keys and looks at nothing.
struct Typist(Vec<u8>);

impl Observer for Typist {
    fn key(&mut self, state: &State) -> Option<u8> {
        self.0.get(state.keys_read()).copied()
    }
}

fn timed<T>(total: &mut Duration, work: impl FnOnce() -> T) -> T {
    let start = ProcessTime::now();
    let result = work();
    *total += start.elapsed();
    result
}

fn race(folder: &Path, nethack: Option<&Recorder>) -> Result<(), Box<dyn Error>> {
    let [mut engine, mut checking, mut c] = [Duration::ZERO; 3];
    let (game_data, mut games, mut keys_typed) = (GameData::default(), 0, 0);
    for path in find_sessions(folder)? {
        let mut inputs = Inputs::of(&Session::read(&path)?)?;
        inputs.game_text = game_data.text_for(&path);
        let keys = inputs.keys.concat().replace('\r', "\n");
        let mut typist = Typist(keys.clone().into_bytes());
        let mut time = Duration::ZERO;
        let (halt, _) = timed(&mut time, || nhrewind_engine::start(&inputs.setup(), &mut typist));
        // A game that the engine does not finish would flatter it.
        if !matches!(halt, Halt::OutOfKeys | Halt::GameOver) {
            continue;
        }
        engine += time;
        timed(&mut checking, || check(&path, &game_data))?;
        if let Some(nethack) = nethack {
            c += nethack.play_unlogged(&inputs.launch, &keys)?;
        }
        (games, keys_typed) = (games + 1, keys_typed + keys.len());
    }
    println!("{games} games, {keys_typed} keys");
    let rows = [("engine alone", engine), ("check", checking), ("C NetHack", c)];
    for (name, time) in rows.into_iter().filter(|(_, time)| !time.is_zero()) {
        let ratio = nethack.map(|_| format!(", {:.2} of C's", time.div_duration_f64(c)));
        println!("  {name}: {time:.0?}{}", ratio.unwrap_or_default());
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    // Cargo runs a benchmark in its package, and the user names a folder from the workspace.
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let folder = std::env::args().skip(1).find(|argument| !argument.starts_with("--"));
    let binary = std::env::var_os("NHREWIND_NETHACK").map(PathBuf::from);
    let nethack = binary.map(|binary| Recorder::new(&binary, None)).transpose()?;
    race(&workspace.join(folder.as_deref().unwrap_or("sessions/samples")), nethack.as_ref())
}
