//! One game: played, judged and cut down.

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::Duration;

use nhrewind_sessions::{Channel, Comparison, RecordError, Report, Session, Step};
use nhrewind_snapshot::{GameNames, Inputs, Player, Script};

use crate::{Actor, Hunt, HuntError, Style};

/// As much stack as a main thread has, where `show` will replay the game.
const STACK: usize = 8 << 20;

pub(crate) struct Trial {
    pub style: Style,
    pub seed: u64,
    /// How many keys were pressed before any cutting.
    pub keys: usize,
    pub c_fault: bool,
    /// The game, up to its first failing step.
    pub session: Session,
    pub failure: Option<Failure>,
}

pub(crate) struct Failure {
    pub cause: String,
    pub summary: String,
}

impl Trial {
    /// Plays a game, unless the hunt is interrupted.
    pub(crate) fn play(hunt: &Hunt, style: Style, seed: u64) -> Result<Option<Self>, HuntError> {
        let (launch, mut actor) = Actor::new(style, seed, hunt.length);
        let mut inputs = Inputs::new(launch, Vec::new());
        inputs.game_text = hunt.game_text.clone();
        inputs.fork = hunt.fork.clone();
        let Some(recorder) = &hunt.recorder else {
            let (Ok(session) | Err(session)) = run_engine(inputs, actor, hunt.patience);
            let (keys, failure) = (session.keys().count(), Failure::halt_of(&session));
            return Ok(Some(Self {
                style,
                seed,
                keys,
                c_fault: false,
                session: *session,
                failure,
            }));
        };
        let recording = recorder.record(&inputs.launch, |last| actor.next_keys(last, 0));
        let mut session = recording.session;
        let c_fault = match recording.fault {
            Some(RecordError::Interrupted) => return Ok(None),
            Some(fault) if session.steps.is_empty() => return Err(HuntError::Start(seed, fault)),
            fault => fault.is_some(),
        };
        inputs.keys = session.keys().map(str::to_owned).collect();
        let (keys, script) = (inputs.keys.len(), Script::of(&inputs));
        let failure = match run_engine(inputs, script, hunt.patience) {
            Ok(mut run) => cut_to_failure(&mut session, &mut run),
            Err(hung) => {
                session.truncate(hung.steps.len());
                Failure::halt_of(&hung)
            }
        };
        Ok(Some(Self { style, seed, keys, c_fault, session, failure }))
    }
}

impl Failure {
    fn halt_of(run: &Session) -> Option<Self> {
        let summary = |halt| format!("halted in step {}: {halt}", run.keys().count());
        run.halt.as_ref().map(|halt| Self { cause: halt.clone(), summary: summary(halt) })
    }
}

/// A step depends only on the keys before it, so the shortest failing prefix ends with the first
/// step that differs or halts.
fn cut_to_failure(recording: &mut Session, run: &mut Session) -> Option<Failure> {
    run.fork = None;
    let differs = Comparison::new(recording, run, &GameNames).differences.first().map(|at| at.step);
    let halts = run.halt.as_ref().map(|_| run.keys().count());
    let last = differs.into_iter().chain(halts).min()?;
    recording.truncate(last + 1);
    run.truncate(last + 1);
    let report = Report::new("", recording, run, &Comparison::new(recording, run, &GameNames));
    Some(Failure { cause: cause(&report), summary: report.summary() })
}

/// Names a failure so that games which share a fault tend to share the name.
fn cause(report: &Report) -> String {
    if let Some(halt) = &report.halt {
        return halt.clone();
    }
    let first = report.first_divergence.as_ref();
    if let Some(function) = first.and_then(|first| first.c_function.clone()) {
        return function;
    }
    let Some(first) = report.divergences.first() else { return String::new() };
    let gist = |text: &str| {
        let words = text.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 1);
        words.take(3).collect::<Vec<_>>().join(" ")
    };
    let detail = match first.channel {
        Channel::Screen if first.description.starts_with("status") => "status line".to_owned(),
        Channel::Screen if first.expected.is_empty() => gist(&first.actual),
        Channel::Screen | Channel::Events => gist(&first.expected),
        Channel::Rng => "extra call".to_owned(),
        _ => String::new(),
    };
    format!("({}) {detail}", first.channel).trim_end().to_owned()
}

enum News {
    Keys(String),
    Done(Box<Session>),
}

/// A player whose keys are reported as they are pressed.
struct Reported<P>(P, Sender<News>);

impl<P: Player> Player for Reported<P> {
    fn next_keys(&mut self, last: &Step, calls: u64) -> Option<String> {
        let keys = self.0.next_keys(last, calls)?;
        self.1.send(News::Keys(keys.clone())).ok().map(|()| keys)
    }
}

/// Runs the engine on a thread of its own, since a loop that never draws cannot be stopped from
/// within. Such a thread is abandoned, and the error holds the keys that led to it.
fn run_engine(
    inputs: Inputs,
    player: impl Player + Send + 'static,
    patience: Duration,
) -> Result<Box<Session>, Box<Session>> {
    let mut so_far = Box::new(Session::new("rust", inputs.launch.clone()));
    so_far.steps.push(Step::default());
    let (sender, news) = mpsc::channel();
    let engine = std::thread::Builder::new().stack_size(STACK).spawn(move || {
        let mut player = Reported(player, sender);
        let run = nhrewind_snapshot::play(&inputs, &mut player);
        _ = player.1.send(News::Done(Box::new(run)));
    });
    let halt = loop {
        match (news.recv_timeout(patience), &engine) {
            (Ok(News::Done(run)), _) => return Ok(run),
            (Ok(News::Keys(keys)), _) => so_far.steps.push_mut(Step::default()).key = Some(keys),
            (_, Err(error)) => break format!("no thread for the engine: {error}"),
            (Err(RecvTimeoutError::Timeout), _) => break "the engine hung".to_owned(),
            (Err(RecvTimeoutError::Disconnected), _) => break "the replay panicked".to_owned(),
        }
    };
    so_far.halt = Some(halt);
    Err(so_far)
}

#[cfg(test)]
mod tests {
    use nhrewind_sessions::SAMPLE;
    use nhrewind_snapshot::replay;

    use super::*;

    #[test]
    fn a_planted_fault_is_named_and_cut_down_to_its_step() {
        let mut recording = Session::parse(SAMPLE.1).unwrap();
        let mut inputs = Inputs::of(&recording).unwrap();
        assert!(cut_to_failure(&mut recording, &mut replay(&inputs, false)).is_none());

        let before = recording.calls().position(|(step, _)| step >= 10).unwrap();
        let (step, call) = recording.calls().nth(before).unwrap();
        let function = call.site.function().unwrap().to_owned();
        inputs.fork = format!("{}:draw=977", before + 1).parse().unwrap();
        let failure = cut_to_failure(&mut recording, &mut replay(&inputs, false)).unwrap();
        assert_eq!((failure.cause, recording.keys().count()), (function, step));
    }

    struct Stuck(mpsc::Receiver<()>);

    impl Player for Stuck {
        fn next_keys(&mut self, _: &Step, _: u64) -> Option<String> {
            self.0.recv().ok().map(|()| " ".to_owned())
        }
    }

    #[test]
    fn a_run_that_never_returns_is_given_up() {
        let inputs = Inputs::of(&Session::parse(SAMPLE.1).unwrap()).unwrap();
        let (_never, stuck) = mpsc::channel();
        let hung = run_engine(inputs, Stuck(stuck), Duration::from_millis(50)).unwrap_err();
        assert_eq!(hung.halt.unwrap(), "the engine hung");
    }
}
