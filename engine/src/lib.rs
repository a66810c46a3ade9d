//! NetHack 3.7 in Rust: a set-up and keys in; draws, events and screens out.

#![allow(
    dead_code,
    unused_imports,
    unused_macros,
    reason = "rules are ported whole, some before their callers"
)]

#[macro_use]
mod macros;

mod combat;
mod commands;
mod dungeon;
mod english;
mod hero;
mod magic;
mod map;
mod monsters;
mod objects;
mod options;
mod pending;
mod places;
mod prelude;
mod rng;
mod run;
mod sight;
mod state;
mod terminal;
mod text;
mod traps;
mod turn;

pub use rng::{Draw, DrawKind, Isaac64};
pub use run::{Event, Halt, Observer, Setup, resume, start};
pub use state::State;
pub use text::{GameText, TextFile};
