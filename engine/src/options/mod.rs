//! The player's options and the nethackrc that sets them.

mod settings;

pub(crate) mod prelude {
    pub(crate) use super::settings::{AutoUnlock, MenuStyle, Options, Paranoia, SortLoot};
}
