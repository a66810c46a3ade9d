//! A recording together with the run that it is compared with.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use nhrewind_engine::Halt;
use nhrewind_sessions::{Channel, Comparison, Obstacle, ReadError, Report, Session, Step};

use crate::tracer::{Traced, trace};
use crate::{
    Fork, GameData, GameNames, Inputs, Keep, Move, Outline, Progress, Script, Snapshot,
    SnapshotError, SourceTree, State, Timeline, Way, replay,
};

/// What to do with a file that is opened.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Request {
    /// Another port's trace or a second recording, to stand in for the engine's run.
    pub against: Option<PathBuf>,
    /// How to tamper with the engine's run. It replaces any fork that a snapshot holds.
    pub fork: Option<Fork>,
    /// Where game text comes from.
    pub game_data: GameData,
    /// The user's NetHack source. The default is one that lies near the session.
    pub source: Option<PathBuf>,
    /// Which states to keep.
    pub keep: Keep,
    /// Follows the replay.
    pub progress: Arc<Progress>,
}

/// Why a file cannot be opened or used.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum OpenError {
    /// It is not a readable session.
    #[error(transparent)]
    Session(#[from] ReadError),
    /// It is not a readable snapshot.
    #[error("{0}: {1}")]
    Snapshot(String, SnapshotError),
    /// Its options or date are not ones that the engine can start from.
    #[error("{0}: {1}")]
    Setup(String, String),
    /// It cannot be replayed, so it has no states.
    #[error("{0}: {1}")]
    NoReplay(String, Obstacle),
    /// A trace stands in for the engine's run.
    #[error("{0}: a trace given with --against holds no game state")]
    NoState(String),
}

/// A recording, the run that stands beside it, and how they compare.
#[derive(Debug)]
#[non_exhaustive]
pub struct Case {
    /// The recording, on the left-hand side.
    pub recording: Arc<Outline>,
    /// The engine's run or the other trace, on the right-hand side.
    pub run: Option<Outline>,
    /// The engine's run, unless a trace stands in for it or the recording cannot be replayed.
    pub timeline: Option<Timeline>,
    /// The two sides compared.
    pub comparison: Comparison,
    /// The comparison with its diagnosis.
    pub report: Report,
    /// Where the C of the recording's calls is looked up, if anywhere.
    pub source: Option<SourceTree>,
    /// The call at which a snapshot was saved, and its state if this build can read it.
    saved: Option<(u64, Option<State>)>,
}

fn name_of(path: &Path) -> String {
    nhrewind_sessions::printable(&path.file_name().unwrap_or(path.as_os_str()).to_string_lossy())
        .into_owned()
}

fn is_snapshot(path: &Path) -> bool {
    let mut start = [0; 6];
    path.extension().is_some_and(|extension| extension == "nhsnap")
        || File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
            && Snapshot::has_magic(&start)
}

fn refuse_bad_setup(name: &str, halt: &Halt) -> Result<(), OpenError> {
    match halt {
        Halt::BadSetup(cause) => Err(OpenError::Setup(name.to_owned(), cause.clone())),
        _ => Ok(()),
    }
}

/// A complaint that the recording does not show too means that its options were not understood.
fn refuse_bad_options(name: &str, comparison: &Comparison, last: &State) -> Result<(), OpenError> {
    let starts_alike = comparison.steps.first().and_then(|step| step.get(Channel::Screen));
    match last.option_complaints() {
        [first, ..] if starts_alike == Some(false) => {
            Err(OpenError::Setup(name.to_owned(), first.clone()))
        }
        _ => Ok(()),
    }
}

/// Replays a session or snapshot and compares. No state is kept.
pub fn check(path: &Path, game_data: &GameData) -> Result<Report, OpenError> {
    if is_snapshot(path) {
        return Ok(Case::open(
            path,
            &Request { game_data: game_data.clone(), ..Request::default() },
        )?
        .report);
    }
    let (name, recording) = (name_of(path), Session::read(path)?);
    let Ok(inputs) = Inputs::of(&recording) else {
        return Ok(Report::without_run(&name, &recording));
    };
    check_session(&name, &recording, &Inputs { game_text: game_data.text_for(path), ..inputs })
}

/// Compares a recording with a replay of these inputs.
pub fn check_session(
    name: &str,
    recording: &Session,
    inputs: &Inputs,
) -> Result<Report, OpenError> {
    let Traced { session: mut run, halt, last } =
        trace(inputs, &mut Script::of(inputs), &mut (), false);
    refuse_bad_setup(name, &halt)?;
    let comparison = Comparison::new(recording, &run, &GameNames);
    refuse_bad_options(name, &comparison, &last)?;
    // Spans cost time, and only the report of a divergence names them.
    if comparison.rng.is_some() {
        run = replay(inputs, true);
    }
    Ok(Report::new(name, recording, &run, &comparison))
}

impl Case {
    /// Opens a session or a snapshot, and replays it.
    pub fn open(path: &Path, request: &Request) -> Result<Self, OpenError> {
        let name = name_of(path);
        if !is_snapshot(path) {
            return Self::of_session(
                path,
                Arc::new(Outline::new(Arc::new(Session::read(path)?))),
                request,
            );
        }
        let snapshot = Snapshot::read(path)
            .map_err(|error| OpenError::Snapshot(path.display().to_string(), error))?;
        let recording = Arc::new(Outline::new(Arc::new(snapshot.recording)));
        let case = Self::assemble(&name, path, recording, Some(snapshot.inputs), request)?;
        Ok(Self {
            saved: Some((snapshot.call, snapshot.state.filter(|_| request.fork.is_none()))),
            ..case
        })
    }

    /// Replays a recording that has been read already. `path` names it and leads to its game text.
    pub fn of_session(
        path: &Path,
        recording: Arc<Outline>,
        request: &Request,
    ) -> Result<Self, OpenError> {
        let inputs = Inputs::of(recording.session()).ok();
        Self::assemble(&name_of(path), path, recording, inputs, request)
    }

    fn assemble(
        name: &str,
        path: &Path,
        recording: Arc<Outline>,
        inputs: Option<Inputs>,
        request: &Request,
    ) -> Result<Self, OpenError> {
        let timeline = inputs.filter(|_| request.against.is_none()).map(|inputs| {
            let inputs = Inputs {
                fork: request.fork.clone().unwrap_or(inputs.fork),
                game_text: request.game_data.text_for(path),
                grids: true,
                ..inputs
            };
            Timeline::with_progress(inputs, request.keep, &request.progress)
        });
        timeline.iter().try_for_each(|timeline| refuse_bad_setup(name, timeline.halt()))?;
        let other = request.against.as_ref().map(Session::read).transpose()?.map(Arc::new);
        let run = other.or_else(|| Some(timeline.as_ref()?.run().clone())).map(Outline::new);
        let (left, right) = (recording.session(), run.as_ref().map(Outline::session));
        let comparison = right.map_or_else(
            || Comparison::alone(left),
            |right| Comparison::new(left, right, &GameNames),
        );
        if let Some(timeline) = &timeline {
            refuse_bad_options(name, &comparison, &timeline.state_at(u64::MAX))?;
        }
        let report = right.map_or_else(
            || Report::without_run(name, left),
            |right| Report::new(name, left, right, &comparison),
        );
        let source = request.source.clone().map(SourceTree::at).or_else(|| {
            SourceTree::near(path)
                .or_else(|| SourceTree::near(&request.game_data.folder_for(path)?))
        });
        Ok(Self { recording, run, timeline, comparison, report, source, saved: None })
    }

    /// The engine's run, or why there is none.
    pub fn states(&self) -> Result<&Timeline, OpenError> {
        let name = self.report.session.clone();
        self.timeline.as_ref().ok_or_else(|| match self.recording.session().obstacle {
            Some(obstacle) if self.run.is_none() => OpenError::NoReplay(name, obstacle),
            _ => OpenError::NoState(name),
        })
    }

    /// The state at a call of the engine's run.
    pub fn state_at(&self, call: u64) -> Result<State, OpenError> {
        match &self.saved {
            Some((saved_at, Some(state))) if *saved_at == call => Ok(state.clone()),
            _ => Ok(self.states()?.state_at(call)),
        }
    }

    /// The side whose call numbers are used to move about: the run, if it has any calls.
    pub fn leading(&self) -> &Outline {
        self.run.as_ref().filter(|run| run.calls() > 0).unwrap_or(&self.recording)
    }

    /// The call and step to look at first: where a snapshot was saved, or the first divergent
    /// call, or the earliest other difference, or the end.
    pub fn first_stop(&self) -> (u64, usize) {
        let last = self.leading().calls().max(1);
        match (&self.saved, self.comparison.differences.first(), &self.comparison.rng) {
            (Some((call, _)), ..) => (*call, self.leading().step_of(*call)),
            (.., Some(rng)) => (rng.run_call, rng.step),
            (_, Some(first), _) => (first.call.max(1), first.step),
            _ => (last, self.leading().step_of(last + 1)),
        }
    }

    /// A step of the recording and of the run, where they have it.
    pub fn steps(&self, step: usize) -> [Option<&Step>; 2] {
        [Some(&*self.recording), self.run.as_ref()].map(|side| side?.session().steps.get(step))
    }

    /// The last call that is made in a step or before it.
    pub fn end_of_step(&self, step: usize) -> u64 {
        (self.leading().first_call_of(step + 1) - 1).max(1)
    }

    /// The recording's call that stands at the same place in its step as a call of the run.
    pub fn counterpart(&self, call: u64) -> Option<u64> {
        let step = self.leading().info(call)?.step;
        let other = self.recording.first_call_of(step) + call - self.leading().first_call_of(step);
        self.recording.info(other).filter(|info| info.step == step).map(|_| other)
    }

    /// The call that a move leads to, unless the run ends first.
    pub fn step(&self, from: u64, way: Way, by: &Move) -> Option<u64> {
        let side = self.leading();
        let recorded =
            |call: u64| self.counterpart(call).and_then(|call| self.recording.call(call));
        match (by, &self.timeline) {
            (Move::Turn, Some(timeline)) => side.search(from, way, |call| {
                timeline.turns().binary_search_by_key(call, |turn| turn.0).is_ok()
            }),
            (Move::Turn, None) => side.step(from, way, &Move::Key),
            (Move::Difference, _) => side.search(from, way, |&call| {
                !recorded(call)
                    .zip(side.call(call))
                    .is_some_and(|(one, other)| one.agrees_with(other))
            }),
            (Move::Matching(text), _) => side.search(from, way, |&call| {
                side.matches(call, text)
                    || side.spans_at(call).last() == Some(&&text[..])
                    || self.counterpart(call).is_some_and(|call| self.recording.matches(call, text))
            }),
            _ => side.step(from, way, by),
        }
    }
}
