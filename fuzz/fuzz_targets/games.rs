//! Fuzzes the readers of snapshots, options and game text.
#![no_main]

#[path = "../../tests/suite/readers/games.rs"]
mod readers;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    readers::read(input);
});
