//! The player's options and the nethackrc that sets them.

mod choices;
mod clauses;
mod complaints;
mod editors;
mod file;
mod guide;
mod highlights;
mod keys;
mod menus;
mod patterns;
mod posix;
mod settings;
mod status_rules;
mod symbol_names;
mod symbol_sets;
mod table;
mod typed;
mod values;
mod wording;

pub(crate) use keys::MENU_COMMANDS;
pub(crate) use status_rules::{Look, Reading};

pub(crate) mod prelude {
    pub(crate) use super::choices::{
        Coordinates, Disclosure, DiscoveryOrder, HistoryStyle, InvertMode, Manner, MenuStyle,
        MenuSymbols, NumberPad, PetType, RunMode, SortLoot, SpeciesOrder, TargetFilter, Worded,
    };
    pub(crate) use super::patterns::MessageType;
    pub(crate) use super::settings::{AutoUnlock, Options, Paranoia};
    pub(crate) use super::typed::leading_number;
}
