//! Fuzzes every reader: `cargo fuzz run --dev -s none readers fuzz/corpus tests/suite/inputs`.
#![no_main]

#[path = "../../tests/suite/readers.rs"]
mod readers;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    readers::read(input);
});
