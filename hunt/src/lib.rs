//! Seeded players of NetHack, and a search for games in which the Rust engine leaves C.
//!
//! A player sees only the screen and the cursor, so it can play C NetHack or the engine alone:
//!
//! ```
//! use nhrewind_hunt::{Actor, Length, Style};
//! use nhrewind_snapshot::{Inputs, play};
//!
//! let (launch, mut explorer) = Actor::new(Style::Explorer, 7, Length { keys: 20, rounds: 1 });
//! let game = play(&Inputs::new(launch, Vec::new()), &mut explorer);
//! assert!(game.keys().count() <= 20);
//! ```
#![warn(missing_docs)]

mod players;
mod search;
mod summary;
mod trial;

pub use players::{Actor, Length, Style};
pub use search::{Hunt, HuntError};
pub use summary::{Example, Group, Summary, Tally};
