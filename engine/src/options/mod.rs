//! The player's options and the nethackrc that sets them.

mod editors;
mod file;
mod guide;
mod menus;
mod settings;
mod table;
mod values;

pub(crate) mod prelude {
    pub(crate) use super::settings::{AutoUnlock, MenuStyle, Options, Paranoia, RunMode, SortLoot};
}
