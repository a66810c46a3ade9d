//! NetHack 3.7 in Rust: a set-up and keys in; draws, events and screens out.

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
mod places;
mod prelude;
mod rng;
mod run;
mod sight;
mod state;
mod terminal;
mod text;
mod tools;
mod traps;
mod turn;
mod view;

pub use rng::{Draw, DrawKind, Isaac64};
pub use run::{Event, Halt, Intervention, Observer, Setup, resume, start};
pub use state::State;
pub use text::{GameText, TextFile};
pub use view::*;

/// Differs between any two builds of the engine whose source differs.
pub const FINGERPRINT: u64 = include!(concat!(env!("OUT_DIR"), "/fingerprint.rs"));

/// Each rule at which a run would halt as unported, with the file that says so.
pub const UNPORTED: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/unported.rs"));
