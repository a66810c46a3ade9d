//! The player's options and the nethackrc that sets them.

mod clauses;
mod editors;
mod file;
mod guide;
mod highlights;
mod keys;
mod menus;
mod patterns;
mod settings;
mod status_rules;
mod symbol_names;
mod symbol_sets;
mod table;
mod typed;
mod values;

pub(crate) use keys::MENU_COMMANDS;
pub(crate) use status_rules::{Look, Reading};

pub(crate) mod prelude {
    pub(crate) use super::patterns::MessageType;
    pub(crate) use super::settings::{
        AutoUnlock, InvertMode, MenuStyle, MenuSymbols, Options, Paranoia, RunMode, SortLoot,
    };
    pub(crate) use super::typed::leading_number;
}
