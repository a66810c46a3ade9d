//! Playing many games at once, within a budget.

use std::io;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use nhrewind_engine::GameText;
use nhrewind_sessions::{RecordError, Recorder};
use nhrewind_snapshot::Fork;

use crate::summary::Example;
use crate::trial::Trial;
use crate::{Length, Style, Summary};

/// What to search, and for how long.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Hunt {
    /// C NetHack. Without it the players drive the engine alone, and only a halt is a failure.
    pub recorder: Option<Recorder>,
    /// The players, who take the games in turn.
    pub styles: Vec<Style>,
    /// The seed of the first game. The others count up from it.
    pub first_seed: u64,
    /// The length of each game.
    pub length: Length,
    /// The most games to play.
    pub games: u64,
    /// The time after which no game is started.
    pub time: Duration,
    /// How many games are played at once.
    pub jobs: usize,
    /// Where failures are saved. It is made when there is one.
    pub folder: PathBuf,
    /// How many of the shortest failures to keep for each cause.
    pub examples: usize,
    /// Whether the exact games are saved too.
    pub save_exact: bool,
    /// NetHack's prose.
    pub game_text: Arc<GameText>,
    /// A fault to plant in every run of the engine.
    pub fork: Fork,
    /// How long one key may take before the engine counts as hung.
    pub patience: Duration,
    /// Setting this ends the hunt with what it has found.
    pub interrupt: Arc<AtomicBool>,
}

/// Why a hunt cannot go on.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum HuntError {
    /// C NetHack does not get as far as its first key.
    #[error("seed {0}: {1}")]
    Start(u64, RecordError),
    /// A game cannot be saved.
    #[error("{0}: {1}")]
    Save(PathBuf, io::Error),
}

impl Hunt {
    /// A hundred games of the usual players on the engine alone, one at a time.
    pub fn new(folder: impl Into<PathBuf>) -> Self {
        Self {
            recorder: None,
            styles: Style::USUAL.to_vec(),
            first_seed: 1,
            length: Length::default(),
            games: 100,
            time: Duration::MAX,
            jobs: 1,
            folder: folder.into(),
            examples: 3,
            save_exact: false,
            game_text: Arc::default(),
            fork: Fork::default(),
            patience: Duration::from_secs(30),
            interrupt: Arc::default(),
        }
    }

    /// Plays until the budget is spent. `progress` sees the figures after each game.
    pub fn run(&self, progress: impl Fn(&Summary) + Sync) -> Result<Summary, HuntError> {
        let (started, next) = (Instant::now(), AtomicU64::new(0));
        let summary = Mutex::new(Summary::new(self.first_seed, self.recorder.is_some()));
        let broken = AtomicBool::new(self.styles.is_empty());
        let next_game = || {
            let stopped = broken.load(Ordering::Relaxed) || self.interrupt.load(Ordering::Relaxed);
            let number = next.fetch_add(1, Ordering::Relaxed);
            (!stopped && number < self.games && started.elapsed() < self.time).then_some(number)
        };
        let play = |number: u64| {
            let style = self.styles[(number % self.styles.len() as u64) as usize];
            if let Some(trial) = Trial::play(self, style, self.first_seed.wrapping_add(number))? {
                let mut summary = summary.lock().unwrap_or_else(PoisonError::into_inner);
                self.file(&trial, &mut summary)?;
                progress(&summary);
            }
            Ok(())
        };
        let work = || {
            let outcome = std::iter::from_fn(next_game).try_for_each(play);
            outcome.inspect_err(|_| broken.store(true, Ordering::Relaxed))
        };
        std::thread::scope(|scope| {
            let helpers: Vec<_> = (1..self.jobs).map(|_| scope.spawn(work)).collect();
            helpers.into_iter().fold(work(), |outcome, helper| {
                outcome.and(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            })
        })?;
        let mut summary = summary.into_inner().unwrap_or_else(PoisonError::into_inner);
        summary.sort();
        Ok(summary)
    }

    /// Counts a game, and saves it if it is among the shortest of its cause.
    fn file(&self, trial: &Trial, summary: &mut Summary) -> Result<(), HuntError> {
        let file = self.folder.join(format!("{}-{}.session.json.gz", trial.style, trial.seed));
        let failed = |error| HuntError::Save(file.clone(), error);
        let save =
            || std::fs::create_dir_all(&self.folder).and_then(|()| trial.session.write(&file));
        summary.count(trial);
        let Some(failure) = &trial.failure else {
            return if self.save_exact { save().map_err(failed) } else { Ok(()) };
        };
        let example = Example {
            file: file.clone(),
            seed: trial.seed,
            keys: trial.session.keys().count(),
            summary: failure.summary.clone(),
        };
        match summary.group(&failure.cause).offer(example, self.examples) {
            Some(dropped) if dropped.file == file => Ok(()),
            Some(dropped) => save().and_then(|()| std::fs::remove_file(dropped.file)),
            None => save(),
        }
        .map_err(failed)
    }
}
