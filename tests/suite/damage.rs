//! Damaged input for each parser. None may panic, and most damage must be noticed.

use nhrewind_engine::Halt;
use nhrewind_sessions::{Entry, Grid, Launch, Mapdump, SAMPLE, SectionKind, Session, parse_keys};
use nhrewind_snapshot::{Fork, Inputs, Subject, replay};

use crate::readers::games::{ERRANDS, run_errand};
use crate::{Dice, sample};

/// Gives a reader copies of an input with a few bytes changed, cut or repeated.
#[track_caller]
fn check(input: impl AsRef<[u8]>, copies: usize, accepts: impl Fn(&[u8]) -> bool) {
    assert!(accepts(input.as_ref()));
    let mut dice = Dice::new(7);
    let damaged = (0..copies).map(|_| {
        let mut bytes = input.as_ref().to_vec();
        for _ in 0..3 {
            let at = dice.below(bytes.len());
            match dice.below(3) {
                0 => bytes[at] = dice.below(256) as u8,
                1 => bytes.truncate(at + 1),
                _ => _ = bytes.splice(at..at, [bytes[at]; 12]),
            }
        }
        bytes
    });
    assert!(damaged.filter(|bytes| !accepts(bytes)).count() > copies / 10);
}

#[track_caller]
fn check_text<T, E>(input: &str, parse: impl Fn(&str) -> Result<T, E>) {
    check(input, 500, |bytes| parse(&String::from_utf8_lossy(bytes)).is_ok());
}

#[test]
fn sessions() {
    let accepts = |bytes: &[u8]| Session::parse(bytes).is_ok();
    check(SAMPLE.1, 30, accepts);
    check(sample().to_json(), 30, accepts);
    check("1 rn2(2)=0 @ a(b.c:1)\n>makemon\n2 d(2,6)=7\n", 500, accepts);
    check(format!("{}\n", "1 ".repeat(80)).repeat(21), 200, accepts);
}

#[test]
fn screens() {
    let screen = r"\u001b[1;31mred\u001b[0m\u001b[12C\u000elqk\u000f\n\u001b[38;5;9m@";
    check_text(screen, |screen| {
        let steps = format!(r#""steps":[{{"key":null,"screen":"{screen}"}}]"#);
        let session =
            format!(r#"{{"version":4,"env":{{"NETHACK_SEED":"1"}},"nethackrc":"",{steps}}}"#);
        Session::parse(session.as_bytes())
    });
}

#[test]
fn mapdumps_and_grids() {
    let dump = sample().mapdumps.into_values().next().unwrap();
    let terrain = dump.grid(SectionKind::Terrain).unwrap();
    check_text(&dump.to_string(), Mapdump::parse);
    check_text(&terrain.to_runs(), Grid::from_runs);
    check_text(&terrain.to_compact(), Grid::from_compact);
}

#[test]
fn entries_and_arguments() {
    check_text("rn2(100)=42 @ makelevel(mklev.c:1276)", Entry::parse);
    check_text("997:move-monster=34@56,3", str::parse::<Fork>);
    check_text("cell:56,3.lit", str::parse::<Subject>);
    check_text(r"\x1b^V\n\x04", parse_keys);
}

#[test]
fn options() {
    let options = "OPTIONS=role:Valkyrie,!autopickup,pickup_types:$?\nOPTIONS=symset:DECgraphics\n";
    check(options, 60, |bytes| {
        let launch = Launch::new(1, String::from_utf8_lossy(bytes));
        let halt = replay(&Inputs::new(launch, Vec::new()), false).halt;
        assert!(!halt.iter().any(|halt| halt.contains("fault")), "{halt:?}");
        halt.is_none()
    });
}

/// The fuzzer's seeds, which are sound, and what it has found, which need only not panic.
#[test]
fn inputs_kept_from_fuzzing() {
    for file in std::fs::read_dir(crate::beside_tests("suite/inputs")).unwrap() {
        let file = file.unwrap();
        let accepted = crate::readers::read(&std::fs::read(file.path()).unwrap());
        let name = file.file_name();
        assert!(accepted || !name.to_string_lossy().starts_with("seed-"), "{name:?} was refused");
    }
}

#[test]
fn each_errand_of_the_fuzzer_comes_to_game_text() {
    for keys in ERRANDS {
        let (halt, state) = run_errand(keys, None);
        let wants_text = matches!(halt, Halt::MissingText(_)) || state.screen_lacks_text();
        assert!(wants_text, "{:?} ends in: {halt}", String::from_utf8_lossy(keys));
    }
}

#[test]
fn game_text_with_nothing_of_use_in_it() {
    for text in ["", "\n", "[cookie] only\n", "é\n", "q = {}"] {
        for keys in ERRANDS {
            let (halt, _) = run_errand(keys, Some(text));
            assert!(!matches!(halt, Halt::Fault(_) | Halt::Stopped), "{text:?}: {halt}");
        }
    }
}
