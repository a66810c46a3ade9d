//! The CPU time and peak memory of `check` on one game at several lengths:
//! `cargo bench --bench growth`. Memory is measured only on Linux.

mod common;

use std::error::Error;
use std::path::Path;
use std::process::Command;

use cpu_time::ProcessTime;
use nhrewind_snapshot::{GameData, check, replay};

use common::{game, memory_bytes};

/// Turns on the debug options that stop hunger and new monsters, so that a late key costs what an
/// early one does. An options file cannot set them.
const STEADY: &str = "\x1b\x1bmO:debug_\n\n\x1b";

/// Runs in a process of its own, so that the peak is this file's alone.
fn measure(path: &Path) -> Result<(), Box<dyn Error>> {
    let start = ProcessTime::now();
    let report = check(path, &GameData::default())?;
    let (time, peak) = (start.elapsed(), memory_bytes("VmHWM:").unwrap_or(0) >> 20);
    assert!(report.passed, "{}", report.summary());
    let (keys, calls) = (report.metrics.keys.total, report.metrics.rng_calls.total);
    let megabytes = path.metadata()?.len() >> 20;
    println!("{keys} keys, {calls} calls, {megabytes} MB of JSON: {time:.0?}, peak {peak} MB");
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    if let Some(path) = std::env::args().skip(1).find(|argument| !argument.starts_with("--")) {
        return measure(path.as_ref());
    }
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("long.session.json");
    for keys in [2_000, 20_000] {
        replay(&game(keys - 1, u64::MAX, Some(STEADY)), true).write(&path)?;
        assert!(Command::new(std::env::current_exe()?).arg(&path).status()?.success());
    }
    Ok(())
}
