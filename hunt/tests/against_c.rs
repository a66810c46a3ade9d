//! Tests that need a patched C NetHack. They exist only when `NHREWIND_NETHACK` names one.

use std::path::Path;

use libtest_mimic::{Arguments, Failed, Trial};
use nhrewind_hunt::{Hunt, Length, Style};
use nhrewind_sessions::{Recorder, Report, Session, Typist, compare, find_sessions};
use nhrewind_snapshot::{Inputs, replay};

fn record_again(recorder: &Recorder, path: &Path) -> Result<(), Failed> {
    let old = Session::read(path)?;
    let mut typist = Typist::repeating(&old);
    let new = recorder.record(&Inputs::of(&old)?.launch, |last| typist.next_keys(last)).session;
    let report = Report::new("", &old, &new, &compare(&old, &new));
    if report.passed { Ok(()) } else { Err(report.summary().into()) }
}

/// The fault is a draw that no rule makes, so that it shows at its own call whatever the game.
fn hunt_a_planted_fault(recorder: Recorder) -> Result<(), Failed> {
    let folder = tempfile::tempdir()?;
    let mut hunt = Hunt::new(folder.path());
    hunt.recorder = Some(recorder);
    hunt.styles = vec![Style::Explorer];
    (hunt.first_seed, hunt.games, hunt.length) = (1, 1, Length { keys: 100, rounds: 0 });
    hunt.fork = "3500:draw=977".parse()?;
    let summary = hunt.run(|_| {})?;
    assert_eq!((summary.total.games, summary.total.exact), (1, 0));

    let saved = Session::read(&summary.groups[0].examples[0].file)?;
    assert!(saved.keys().count() < summary.total.keys as usize);
    let mut inputs = Inputs::of(&saved)?;
    assert!(compare(&saved, &replay(&inputs, false)).passed());
    inputs.fork = hunt.fork;
    let first = compare(&saved, &replay(&inputs, false)).differences.remove(0);
    assert_eq!((first.call, first.step), (3500, saved.keys().count()));
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut trials = Vec::new();
    if let Some(binary) = std::env::var_os("NHREWIND_NETHACK") {
        let recorder = Recorder::new(binary.as_ref(), None)?;
        let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("../sessions/samples");
        for path in find_sessions(&samples)? {
            let name = format!("record_again::{}", path.file_name().unwrap_or_default().display());
            let recorder = recorder.clone();
            trials.push(Trial::test(name, move || record_again(&recorder, &path)));
        }
        trials.push(Trial::test("hunt_a_planted_fault", || hunt_a_planted_fault(recorder)));
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit()
}
