//! One test for each session: the bundled samples, and those under `NHREWIND_CORPUS`.
//!
//! A session that does not pass is pinned in `pins.tsv` at its first divergence, and its test
//! fails if that point moves either way. `NHREWIND_BLESS=1` rewrites the pins of the tests that run.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use libtest_mimic::{Arguments, Failed, Trial};
use nhrewind_sessions::find_sessions;
use nhrewind_snapshot::{GameData, OpenError, check};

type Pins = BTreeMap<String, String>;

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

/// The generator against C's raw values, in a corpus that has them.
fn generator_trials(corpus: &Path) -> impl Iterator<Item = Trial> {
    [("0", 0), ("42", 42), ("1000000", 1_000_000), ("max", u64::MAX)].into_iter().filter_map(
        move |(name, seed)| {
            let values =
                std::fs::read_to_string(corpus.join(format!("isaac64/isaac64_seed{name}.txt")))
                    .ok()?;
            Some(Trial::test(format!("corpus/isaac64/{name}"), move || {
                let mut generator = nhrewind_engine::Isaac64::new(seed);
                let drawn = (0..500)
                    .map(|_| generator.next_u64())
                    .map(|value| format!("{value:016x} {}", value % 100));
                if values.lines().eq(drawn) {
                    Ok(())
                } else {
                    Err("the values differ from C's".into())
                }
            }))
        },
    )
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
    trials.extend(corpus.iter().flat_map(|(_, folder)| generator_trials(folder)));
    for (prefix, folder) in
        [("samples", beside_tests("../sessions/samples"))].into_iter().chain(corpus)
    {
        for path in
            find_sessions(&folder).map_err(|error| format!("{}: {error}", folder.display()))?
        {
            let name = format!("{prefix}/{}", path.strip_prefix(&folder)?.display());
            trials.push(trial(name, path, data.clone(), pins.clone(), bless));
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
