//! NetHack's prose, which is read from the user's own `dat` folder, and English grammar.

mod files;

pub use files::{GameText, TextFile};

pub(crate) mod prelude {
    pub(crate) use super::TextFile;
}
