//! The readers that need the engine: snapshots, options and game text.

use std::ops::ControlFlow;
use std::sync::{Arc, LazyLock};

use nhrewind_engine::{Draw, GameText, Halt, Observer, Setup, State};
use nhrewind_snapshot::Snapshot;

const OPTIONS: &str =
    "OPTIONS=name:A,role:Val,race:hum,gender:fem,align:neu,!tutorial,!legacy,pettype:none\n";

/// Gets a cookie, a novel and gold, and puts the Oracle to the west and the quest's leader beside.
const PREPARATION: &[u8] = b"\x1b\x1b\x17fortune cookie\n\x17novel named Mort\n\
    \x172000 gold pieces\n\x07peaceful Oracle\ny\x07peaceful Norn\ny";

/// For each way in which the game reads text, the keys that lead there from the prepared game.
pub const ERRANDS: [&[u8]; 10] = [
    b"/?newt\n   ",
    b"#wizrumorcheck\n   ",
    b"?b",
    b"& ?   ",
    b"ee    ",
    b"rf    ",
    b"#chat\nhy    ",
    b"#chat\nhny    ",
    b"#chat\nb      ",
    b"j\x17grave\n :  ",
];

/// More calls than any of the errands makes.
const CALL_LIMIT: u64 = 20_000;

/// Types its keys, and stops the game at a call.
struct Brief {
    keys: std::slice::Iter<'static, u8>,
    last_call: u64,
    latest_rest: Option<State>,
}

impl Brief {
    fn new(keys: &'static [u8], last_call: u64) -> Self {
        Self { keys: keys.iter(), last_call, latest_rest: None }
    }
}

impl Observer for Brief {
    fn key(&mut self, _: &State) -> Option<u8> {
        self.keys.next().copied()
    }

    fn draw(&mut self, draw: &Draw, _: &[&'static str], _: &State) -> ControlFlow<()> {
        if draw.call < self.last_call { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }

    fn rest(&mut self, state: &State) -> ControlFlow<()> {
        self.latest_rest = Some(state.clone());
        ControlFlow::Continue(())
    }
}

fn setup(nethackrc: &str, text: Option<&str>) -> Setup {
    let mut setup = Setup::new(20200);
    (setup.nethackrc, setup.debug_mode) = (nethackrc.to_owned(), true);
    setup.game_text = Arc::new(GameText::new(|_| text.map(str::to_owned)));
    setup
}

fn ran_well((halt, _): (Halt, State)) -> bool {
    assert!(!matches!(halt, Halt::Fault(_)), "{halt}");
    matches!(halt, Halt::Stopped | Halt::OutOfKeys)
}

/// Runs an errand with every file holding this text. Resuming spares making a level each time.
pub fn run_errand(keys: &'static [u8], text: Option<&str>) -> (Halt, State) {
    static PREPARED: LazyLock<State> = LazyLock::new(|| {
        let mut typist = Brief::new(PREPARATION, CALL_LIMIT);
        assert!(ran_well(nhrewind_engine::start(&setup(OPTIONS, None), &mut typist)));
        typist.latest_rest.expect("the game has begun")
    });
    let mut typist = Brief::new(keys, CALL_LIMIT);
    nhrewind_engine::resume(&setup(OPTIONS, text), PREPARED.clone(), &mut typist)
}

/// A snapshot with this body and the right checksum, which a fuzzer would never guess.
fn sealed(body: &[u8]) -> Vec<u8> {
    let mut checksum = flate2::Crc::new();
    checksum.update(body);
    [b"NHSNAP\r\n", &1_u32.to_le_bytes()[..], &checksum.sum().to_le_bytes(), body].concat()
}

/// The first byte chooses the reader, and for game text the second chooses the errand. Returns
/// whether the rest was accepted.
pub fn read(input: &[u8]) -> bool {
    let text = String::from_utf8_lossy;
    let starts = |setup| ran_well(nhrewind_engine::start(&setup, &mut Brief::new(b"", 1)));
    match input {
        [b'N', body @ ..] => Snapshot::parse(&sealed(body)).is_ok(),
        [b'O', options @ ..] => starts(setup(&text(options), None)),
        [b'Y', symbols @ ..] => starts(setup("OPTIONS=symset:Own\n", Some(&text(symbols)))),
        [b'T', errand @ b'0'..=b'9', file @ ..] => {
            ran_well(run_errand(ERRANDS[usize::from(errand - b'0')], Some(&text(file))))
        }
        _ => false,
    }
}
