//! NetHack 3.7 in Rust: a set-up and keys in; draws, events and screens out.
//!
//! An [`Observer`] supplies the keys and sees each draw with the whole [`State`], which it may keep:
//!
//! ```
//! use std::ops::ControlFlow;
//!
//! use nhrewind_engine::{Draw, Halt, Observer, Setup, State};
//!
//! /// Keeps the game as it stands at call 1000.
//! struct Keeper(Option<State>);
//!
//! impl Observer for Keeper {
//!     fn key(&mut self, state: &State) -> Option<u8> {
//!         b"  hjkl".get(state.keys_read()).copied()
//!     }
//!
//!     fn draw(&mut self, draw: &Draw, _spans: &[&'static str], state: &State) -> ControlFlow<()> {
//!         if draw.call == 1000 {
//!             self.0 = Some(state.clone());
//!         }
//!         ControlFlow::Continue(())
//!     }
//! }
//!
//! let mut setup = Setup::new(20200);
//! setup.nethackrc = "OPTIONS=name:Hero,role:Val,race:human,gender:female,align:neutral".into();
//! let mut keeper = Keeper(None);
//! let (halt, last) = nhrewind_engine::start(&setup, &mut keeper);
//!
//! assert_eq!(halt, Halt::OutOfKeys);
//! assert_eq!(last.hero_view().role, "Valkyrie");
//! assert_eq!(keeper.0.map(|state| state.calls()), Some(1000));
//! ```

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
