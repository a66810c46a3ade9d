//! The readers that need the engine: snapshots, options and game text.

use std::ops::ControlFlow;
use std::sync::Arc;

use nhrewind_engine::{Draw, GameText, Halt, Observer, Setup, State};
use nhrewind_snapshot::Snapshot;

const OPTIONS: &str = "OPTIONS=name:A,role:Val,race:hum,gender:fem,align:neu,!tutorial\n";
/// Look up a word, and list the rumors.
const TEXT_KEYS: &[u8] = b"\x1b\x1b\x1b/?newt\n\x1b\x1b#wizrumorcheck\n\x1b?b\x1b";

/// Types its keys, and stops the game after so many calls.
struct Brief(&'static [u8], u64);

impl Observer for Brief {
    fn key(&mut self, state: &State) -> Option<u8> {
        self.0.get(state.keys_read()).copied()
    }

    fn draw(&mut self, draw: &Draw, _: &[&'static str], _: &State) -> ControlFlow<()> {
        if draw.call < self.1 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }
}

fn starts(mut observer: Brief, change: impl FnOnce(&mut Setup)) -> bool {
    let mut setup = Setup::new(20200);
    (setup.nethackrc, setup.debug_mode) = (OPTIONS.to_owned(), true);
    change(&mut setup);
    match nhrewind_engine::start(&setup, &mut observer).0 {
        Halt::Fault(fault) => panic!("{fault}"),
        halt => matches!(halt, Halt::Stopped | Halt::OutOfKeys),
    }
}

/// A snapshot with this body and the right checksum, which a fuzzer would never guess.
fn sealed(body: &[u8]) -> Vec<u8> {
    let mut checksum = flate2::Crc::new();
    checksum.update(body);
    [b"NHSNAP\r\n", &1_u32.to_le_bytes()[..], &checksum.sum().to_le_bytes(), body].concat()
}

/// The first byte chooses the reader. Returns whether it accepted the rest.
pub fn read(input: &[u8]) -> bool {
    let Some((reader, bytes)) = input.split_first() else { return false };
    let text = String::from_utf8_lossy(bytes).into_owned();
    match reader {
        b'N' => Snapshot::parse(&sealed(bytes)).is_ok(),
        b'O' => starts(Brief(b"", 1), |setup| setup.nethackrc = text),
        b'T' => starts(Brief(TEXT_KEYS, u64::MAX), |setup| {
            setup.game_text = Arc::new(GameText::new(|_| Some(text.clone())));
        }),
        _ => false,
    }
}
