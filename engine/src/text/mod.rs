//! NetHack's prose, which is read from the user's own `dat` folder, and English grammar.

mod files;
mod lines;
mod oracle;
mod quest;
mod table;

pub use files::{GameText, TextFile};

pub(crate) mod prelude {
    pub(crate) use super::TextFile;
}
