//! The recorder against a small script that stands in for NetHack.
#![cfg(unix)]

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::atomic::Ordering;
use std::time::Duration;

use nhrewind_sessions::{
    Cursor, HiddenKeys, Launch, RecordError, Recorder, Recording, Session, Typist, compare,
};

fn beside_tests(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(path)
}

fn stand_in() -> Recorder {
    Recorder::new(&beside_tests("stand-in/nethack"), None).unwrap()
}

/// Records keys, and checks that no folder is left behind.
fn record_with(mut recorder: Recorder, seed: u64, mut typist: Typist) -> Recording {
    let scratch = tempfile::tempdir().unwrap();
    recorder.scratch = scratch.path().to_owned();
    let launch = Launch::new(seed, "OPTIONS=name:Ann\nWIZARD=Ann\n");
    let recording = recorder.record(&launch, |last| typist.next_keys(last));
    assert_eq!(scratch.path().read_dir().unwrap().count(), 0);
    recording
}

fn record(keys: &str) -> Recording {
    record_with(stand_in(), 7, Typist::new(keys, HiddenKeys::None))
}

fn line(session: &Session, step: usize, y: usize) -> String {
    session.steps[step].screen.as_ref().unwrap().line(y)
}

#[test]
fn a_game_gets_its_launch_and_an_empty_score_file() {
    assert!(record("w").fault.is_none());
    let session = record("").session;
    assert_eq!(line(&session, 0, 0), "-u Ann -D|20000110090000|OPTIONS=name:Ann");
    assert_eq!(session.steps[0].entries()[0].to_string(), "rn2(100)=7 @ start(main.c:1)");
}

#[test]
fn each_step_has_its_own_trace_screen_cursor_and_mapdump() {
    let Recording { session, fault } = record("dm");
    assert!(fault.is_none(), "{fault:?}");
    assert_eq!(line(&session, 1, 2), "    ─·");
    let drawn = session.steps[1].screen.as_ref().unwrap().row(2)[4];
    assert_eq!(drawn.style.unwrap().color, Some(1));
    assert_eq!(session.steps[1].cursor, Some(Cursor { x: 6, y: 2 }));
    let calls: Vec<_> = session.calls().map(|(step, call)| (step, call.result)).collect();
    assert_eq!(calls, [(0, 7), (1, 0x64), (2, 0x6d)]);
    assert_eq!(session.mapdump_moment("d0l1_001"), Some((2, 3)));
    assert_eq!(session.mapdumps.len(), 1);
    assert!(compare(&Session::parse(session.to_json().as_bytes()).unwrap(), &session).passed());
}

#[test]
fn a_step_waits_for_slow_and_for_long_output() {
    let session = record("sfx").session;
    assert_eq!(line(&session, 1, 0), "key 73 late");
    assert_eq!(line(&session, 2, 23), "end");
    assert_eq!(line(&session, 3, 0), "key 78");
}

#[test]
fn control_keys_reach_the_game_and_return_is_a_newline() {
    let session = record("\x03\x04\x11\x13\x16\x1a\x1c\x7f\r").session;
    let seen: Vec<_> = session.calls().skip(1).map(|(_, call)| call.result).collect();
    assert_eq!(seen, [3, 4, 0x11, 0x13, 0x16, 0x1a, 0x1c, 0x7f, 0x0a]);
}

#[test]
fn a_step_of_several_keys_stays_one_step() {
    let old = r#"{"version": 4, "seed": 7, "steps": [{}, {"key": "xyz"}, {"key": ""}]}"#;
    let typist = Typist::repeating(&Session::parse(old.as_bytes()).unwrap());
    let session = record_with(stand_in(), 7, typist).session;
    let calls: Vec<_> = session.steps.iter().map(|step| step.calls().count()).collect();
    assert_eq!(calls, [1, 3, 0]);
}

#[test]
fn the_screen_stays_after_the_game_ends() {
    let Recording { session, fault } = record("qx");
    assert!(fault.is_none(), "{fault:?}");
    assert_eq!(line(&session, 2, 0), "key 71");
}

#[test]
fn a_crash_keeps_the_steps_so_far() {
    let Recording { session, fault } = record("xcx");
    assert!(matches!(fault, Some(RecordError::Died { .. })), "{fault:?}");
    assert_eq!(session.steps.len(), 2);
    assert!(session.halt.unwrap().starts_with("in step 2, key c: NetHack died"));
}

#[test]
fn a_failure_to_start_is_reported_with_the_screen() {
    let session = record_with(stand_in(), 13, Typist::default()).session;
    assert!(session.steps.is_empty());
    assert!(session.halt.unwrap().contains("(exit status 1); its last words were \"-u Ann"));
}

#[test]
fn a_hang_keeps_the_steps_so_far_and_leaves_no_process() {
    let mut recorder = stand_in();
    recorder.patience = Duration::from_secs(3);
    let Recording { session, fault } =
        record_with(recorder, 7, Typist::new("phx", HiddenKeys::None));
    assert!(matches!(fault, Some(RecordError::Hung(_))), "{fault:?}");
    assert_eq!(session.steps.len(), 2);
    let id = line(&session, 1, 0).replace("key 70 pid ", "");
    let probe = Command::new("sh").args(["-c", &format!("kill -0 {id}")]).output().unwrap();
    assert!(!probe.status.success());
}

#[test]
fn an_interrupt_keeps_the_steps_so_far() {
    let recorder = stand_in();
    let Recording { session, fault } = recorder.record(&Launch::new(7, ""), |_| {
        recorder.interrupt.store(true, Ordering::Relaxed);
        Some("h".to_owned())
    });
    assert!(matches!(fault, Some(RecordError::Interrupted)), "{fault:?}");
    assert_eq!(session.steps.len(), 1);
}

#[test]
fn a_garbled_log_is_a_fault() {
    assert!(matches!(record("g").fault, Some(RecordError::Log(_))));
}

#[test]
fn an_unusable_binary_is_refused_before_it_runs() {
    let refusal = |binary, data: Option<&Path>| Recorder::new(&beside_tests(binary), data).err();
    assert!(matches!(refusal("stand-in/absent", None), Some(RecordError::Io(..))));
    assert!(matches!(refusal("stand-in/nhdat", None), Some(RecordError::Unpatched(..))));
    let no_data = refusal("stand-in/nethack", Some(&beside_tests("")));
    assert!(matches!(no_data, Some(RecordError::NoData(_))));
}

#[test]
fn unlogged_play_uses_every_key_before_it_stops() {
    let play = |keys: &str| stand_in().play_unlogged(&Launch::new(7, ""), keys);
    assert!(play("xsx").unwrap() > Duration::ZERO);
    assert!(matches!(play("xsc"), Err(RecordError::Died { .. })));
}
