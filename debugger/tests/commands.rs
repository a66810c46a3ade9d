//! The binary, run as a user runs it.

use std::process::Command;

const SAMPLE: &str = "../sessions/samples/seed20200_barbarian.session.json.gz";

/// Checks the exit status, and that the output or the error holds some text.
#[track_caller]
fn check(arguments: &[&str], status: i32, text: &str) {
    let output = Command::new(env!("CARGO_BIN_EXE_nhrewind")).args(arguments).output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_eq!(output.status.code(), Some(status), "{printed}");
    assert!(printed.contains(text), "{printed}");
}

#[test]
fn a_pass_exits_with_0() {
    check(&["check", SAMPLE, "--json"], 0, "\"passed\": true");
    check(&["check", SAMPLE, "--against", SAMPLE, "--json"], 0, "\"passed\": true");
}

#[test]
fn a_divergence_exits_with_1_and_gives_its_call() {
    check(&["check", SAMPLE, "--fork", "997:draw=100", "--json"], 1, "\"rngCall\": 997");
}

#[test]
fn bad_input_exits_with_2_and_names_the_file() {
    check(&["check", "Cargo.toml"], 2, "Cargo.toml");
    check(&["export", SAMPLE, "--at", "9999999"], 2, "there is no call 9999999");
}

#[test]
fn the_state_at_a_call_is_exported() {
    check(&["export", SAMPLE, "--at", "997"], 0, "\"hero\"");
}
