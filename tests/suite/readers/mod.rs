//! Gives bytes to one of the readers. The fuzzers and the test of their kept inputs share this.

mod files;
pub mod games;

/// The first byte chooses the reader. Returns whether it accepted the rest.
pub fn read(input: &[u8]) -> bool {
    files::read(input) || games::read(input)
}
