//! Runs the commands of the walk-through, and holds it to the output that it shows.
#![cfg(unix)]

use std::path::Path;
use std::process::Command;

/// Each command after a `$`, with the lines that the page shows under it.
fn transcript(page: &str) -> Vec<(&str, Vec<&str>)> {
    let blocks = page.split("```console\n").skip(1).filter_map(|rest| rest.split("```").next());
    let mut commands: Vec<(&str, Vec<&str>)> = Vec::new();
    for line in blocks.flat_map(str::lines) {
        match line.strip_prefix("$ ") {
            Some(command) => commands.push((command, Vec::new())),
            None => commands.last_mut().expect("a block starts with a command").1.push(line),
        }
    }
    commands
}

#[test]
fn the_walkthrough_shows_what_its_commands_print() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
    let folder = tempfile::tempdir().unwrap();
    for file in docs.join("walkthrough").read_dir().unwrap().map(Result::unwrap) {
        std::fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
    }
    let binaries = Path::new(env!("CARGO_BIN_EXE_nhrewind")).parent().unwrap();
    let search_path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());
    let page = std::fs::read_to_string(docs.join("walkthrough.md")).unwrap();
    let commands = transcript(&page);
    assert!(commands.len() > 5);
    for (command, shown) in commands {
        let mut shell = Command::new("sh");
        shell.args(["-c", command]).current_dir(&folder).env_clear().env("PATH", &search_path);
        let output = shell.output().unwrap();
        let printed = String::from_utf8([output.stderr, output.stdout].concat()).unwrap();
        assert_eq!(printed.lines().collect::<Vec<_>>(), shown, "{command}");
    }
}
