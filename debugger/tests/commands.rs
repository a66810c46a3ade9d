//! The binary, run as a user runs it.

use std::process::{Command, Output, Stdio};

use nhrewind_sessions::Session;

const SAMPLE: &str = "../sessions/samples/seed20200_barbarian.session.json.gz";

fn nhrewind(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_nhrewind"));
    command.args(arguments).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
    command
}

/// Checks the exit status, and that the output or the error holds some text and no escape.
#[track_caller]
fn check(arguments: &[&str], status: i32, text: &str) {
    let Output { status: found, stdout, stderr } = nhrewind(arguments).output().unwrap();
    let printed = String::from_utf8([stdout, stderr].concat()).unwrap();
    assert_eq!(found.code(), Some(status), "{printed}");
    assert!(printed.contains(text) && !printed.contains('\x1b'), "{printed}");
}

/// Runs `check` on a file with these contents.
#[track_caller]
fn check_file(contents: impl AsRef<[u8]>, status: i32, text: &str) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("game.session.json");
    std::fs::write(&path, contents).unwrap();
    check(&["check", path.to_str().unwrap()], status, "game.session.json");
    check(&["check", path.to_str().unwrap()], status, text);
}

fn sample_text() -> String {
    Session::read(SAMPLE).unwrap().to_json()
}

#[test]
fn a_pass_exits_with_0() {
    check(&["check", SAMPLE, "--json"], 0, "\"passed\": true");
    check(&["check", SAMPLE, "--against", SAMPLE, "--json"], 0, "\"passed\": true");
}

#[test]
fn a_divergence_exits_with_1_and_gives_its_call() {
    check(&["check", SAMPLE, "--fork", "997:draw=100", "--json"], 1, "\"rngCall\": 997");
    check(&["show", SAMPLE, "--fork", "997:draw=100"], 1, "extra");
}

#[test]
fn each_command_prints_its_answer() {
    check(&["export", SAMPLE, "--at", "997"], 0, "\"hero\"");
    check(&["diff", SAMPLE, "--from", "2691", "--to", "2694"], 0, "kitten #76: movement 0 to 12");
    check(&["history", SAMPLE, "monster:76.tame"], 0, "0 to 10");
    check(&["events", SAMPLE], 0, "kitten made at");
    check(&["mapdump", SAMPLE], 0, "matches");
    check(&["unported"], 0, "not ported");
    check(&["completions", "bash"], 0, "mapdump");
}

#[test]
fn with_no_display_the_sample_is_printed_with_its_planted_fault() {
    check(&[], 0, "This run is a fork");
}

#[test]
fn a_trace_needs_only_the_inputs_and_equals_the_recording() {
    let mut bare = Session::read(SAMPLE).unwrap();
    bare.mapdumps.clear();
    for step in &mut bare.steps {
        (step.trace, step.screen, step.cursor) = (None, None, None);
    }
    let folder = tempfile::tempdir().unwrap();
    let [keys, trace] = ["keys.json", "trace.json.gz"].map(|name| folder.path().join(name));
    bare.write(&keys).unwrap();
    check(&["trace", keys.to_str().unwrap(), "-o", trace.to_str().unwrap()], 0, "");
    check(&["check", SAMPLE, "--against", trace.to_str().unwrap()], 0, "PASS");
}

#[test]
fn a_file_may_be_saved_in_many_ways() {
    let text = sample_text();
    let utf16 =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    check_file(utf16, 0, "PASS");
    check_file(format!("\u{feff}// a note\r\n{text}"), 0, "PASS");
    check_file(text.replace("\\nOPTIONS=", "\\r\\noptions="), 0, "PASS");
    check_file(text.replace("role:Barbarian", "ROLE:bar"), 0, "PASS");
}

#[test]
fn bad_input_exits_with_2_and_names_the_file_and_the_cause() {
    let text = sample_text();
    check_file("", 2, "empty");
    check_file(&text[..5000], 2, "cut off");
    check_file("version https://git-lfs.github.com/spec/v1\n", 2, "Git LFS");
    check_file(r#"{"version": 9}"#, 2, "version 9");
    check_file(text.replace("role:Barbarian", "role:Plumber"), 2, "Plumber");
    check_file(text.replace("role:Barbarian", "role:\\u001b[31m"), 2, "role");
    check_file(text.replace("role:Barbarian", "role:Barbarian,telepathy"), 2, "'telepathy'");
    check(&["export", SAMPLE, "--at", "9999999"], 2, "there is no call 9999999");
}

#[test]
fn one_unreadable_file_does_not_stop_the_rest() {
    check(&["check", "Cargo.toml", SAMPLE], 2, "1 of 2 sessions passed");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut command = nhrewind(&["export", SAMPLE, "--at", "997"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}
