//! The libraries, tested together on the bundled samples. Random cases come from a fixed seed.

mod codecs;
mod damage;
mod readers;
mod rewind;
mod tampering;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use nhrewind_engine::Isaac64;
use nhrewind_sessions::{SAMPLE, Session, find_sessions};
use nhrewind_snapshot::{Case, Outline, Request};

fn beside_tests(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn sample() -> Session {
    Session::parse(SAMPLE.1).unwrap()
}

fn samples() -> impl Iterator<Item = Session> {
    let paths = find_sessions(&beside_tests("../sessions/samples")).unwrap();
    paths.into_iter().map(|path| Session::read(path).unwrap())
}

fn case_of(recording: Session, fork: Option<&str>) -> Case {
    let mut request = Request::default();
    request.fork = fork.map(|spec| spec.parse().unwrap());
    Case::of_session(Path::new("sample"), Arc::new(Outline::new(Arc::new(recording))), &request)
        .unwrap()
}

struct Dice(Isaac64);

impl Dice {
    fn new(seed: u64) -> Self {
        Self(Isaac64::new(seed))
    }

    fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound as u64) as usize
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}
