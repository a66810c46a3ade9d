//! Fuzzes the readers of sessions. Leaving the engine out makes it many times faster.
#![no_main]

#[path = "../../tests/suite/readers/files.rs"]
mod readers;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    readers::read(input);
});
