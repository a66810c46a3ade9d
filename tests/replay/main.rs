//! One test for each session: the bundled samples, the short recordings of C's oddities in
//! `oddities`, and those under `NHREWIND_CORPUS`.
//!
//! A session that does not pass is pinned in `pins.tsv` at its first divergence, and its test
//! fails if that point moves either way. `NHREWIND_BLESS=1` rewrites the pins of the tests that run.

mod answers;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use libtest_mimic::{Arguments, Failed, Trial};
use nhrewind_sessions::{Session, find_sessions};
use nhrewind_snapshot::{GameData, Inputs, OpenError, check, replay};

type Pins = BTreeMap<String, String>;

/// The bundled samples that have a grave or graffiti, with the file of text that each draws from.
/// The project does not hold that text, so they replay whole only in a corpus that has a `dat`.
const NEED_TEXT: [(&str, &str); 6] = [
    ("samples/seed21000_", "epitaph.txt"),
    ("samples/seed21100_", "epitaph.txt"),
    ("samples/seed21200_", "epitaph.txt"),
    ("samples/seed22100_", "engrave.txt"),
    ("samples/seed22401_", "engrave.txt"),
    ("samples/seed22500_", "epitaph.txt"),
];

fn beside_tests(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Where a session first fails, with a summary, or nothing if it passes.
fn first_failure(path: &Path, data: &GameData) -> Result<Option<(String, String)>, Failed> {
    let report = match check(path, data) {
        Err(error @ OpenError::NoReplay(..)) => {
            return Ok(Some(("no replay".into(), error.to_string())));
        }
        result => result?,
    };
    let point = match &report.first_divergence {
        Some(first) => format!(
            "{:?} in step {} at call {}",
            first.channel,
            first.key,
            first.rng_call.unwrap_or(0)
        ),
        None => "no comparison".into(),
    };
    Ok((!report.passed).then(|| (point, report.summary())))
}

fn trial(
    name: String,
    path: PathBuf,
    data: GameData,
    pins: Arc<Mutex<Pins>>,
    bless: bool,
) -> Trial {
    Trial::test(name.clone(), move || {
        let (point, summary) = first_failure(&path, &data)?.unzip();
        let mut pins = pins.lock()?;
        let pinned = match point.clone() {
            Some(point) => pins.insert(name, point),
            None => pins.remove(&name),
        };
        if bless || pinned == point {
            return Ok(());
        }
        let [pinned, point] = [pinned, point].map(|it| it.unwrap_or("a pass".into()));
        Err(format!("expected {pinned}, found {point}\n{}", summary.unwrap_or_default()).into())
    })
}

/// Without NetHack's text, a run must match as far as the first draw from it, and name the file.
fn halts_for_text(name: String, path: PathBuf, file: &'static str) -> Trial {
    Trial::test(name, move || {
        let recording = Session::read(&path)?;
        let run = replay(&Inputs::of(&recording)?, false);
        assert!(run.halt.as_ref().is_some_and(|halt| halt.contains(file)), "{:?}", run.halt);
        assert!(
            run.calls().zip(recording.calls()).all(|(a, b)| a.0 == b.0 && a.1.agrees_with(b.1))
        );
        Ok(())
    })
}

fn main() -> Result<std::process::ExitCode, Box<dyn std::error::Error>> {
    let list = beside_tests("pins.tsv");
    let pins: Pins = std::fs::read_to_string(&list)?
        .lines()
        .filter_map(|line| line.split_once('\t'))
        .map(|(name, point)| (name.into(), point.into()))
        .collect();
    let (pins, bless) = (Arc::new(Mutex::new(pins)), std::env::var_os("NHREWIND_BLESS").is_some());
    let corpus = std::env::var_os("NHREWIND_CORPUS")
        .map(|folder| ("corpus", beside_tests("..").join(folder)));
    let (data, mut trials) = (GameData::default(), Vec::new());
    trials.extend(corpus.iter().flat_map(|(_, folder)| answers::trials(folder)));
    let bundled =
        [("samples", beside_tests("../sessions/samples")), ("oddities", beside_tests("oddities"))];
    for (prefix, folder) in bundled.into_iter().chain(corpus) {
        for path in
            find_sessions(&folder).map_err(|error| format!("{}: {error}", folder.display()))?
        {
            let name = format!("{prefix}/{}", path.strip_prefix(&folder)?.display());
            trials.push(match NEED_TEXT.iter().find(|(start, _)| name.starts_with(start)) {
                Some((_, file)) => halts_for_text(name, path, file),
                None => trial(name, path, data.clone(), pins.clone(), bless),
            });
        }
    }
    let conclusion = libtest_mimic::run(&Arguments::from_args(), trials);
    if bless {
        let pins = pins.lock().map_err(|error| error.to_string())?;
        std::fs::write(
            list,
            pins.iter().map(|(name, point)| format!("{name}\t{point}\n")).collect::<String>(),
        )?;
    }
    Ok(conclusion.exit_code())
}
