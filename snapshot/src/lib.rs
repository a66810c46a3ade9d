//! Time travel in a recording of NetHack: replay it on the engine, seek to any RNG call, and diff,
//! search, fork and save the state.
//!
//! ```
//! use nhrewind_sessions::{SAMPLE, Session};
//! use nhrewind_snapshot::{Inputs, Keep, Timeline};
//!
//! let recording = Session::parse(SAMPLE.1)?;
//! let timeline = Timeline::new(Inputs::of(&recording)?, Keep::default());
//! let state = timeline.state_at(500);
//! assert_eq!(state.calls(), 500);
//! println!("{}", state.mapdump());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A test of your own can replay a folder of sessions:
//!
//! ```
//! # const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/oddities");
//! use nhrewind_sessions::find_sessions;
//! use nhrewind_snapshot::{GameData, check};
//!
//! # /*
//! #[test]
//! # */
//! fn every_session_passes() -> Result<(), Box<dyn std::error::Error>> {
//!     let game_data = GameData::default();
//!     for path in find_sessions(FOLDER.as_ref())? {
//!         let report = check(&path, &game_data)?;
//!         assert!(report.passed, "{}: {}", report.session, report.summary());
//!     }
//!     Ok(())
//! }
//! # every_session_passes().unwrap();
//! ```
#![warn(missing_docs)]
// The example of a test is called by a hidden line.
#![allow(clippy::test_attr_in_doctest)]

mod case;
mod diff;
mod export;
mod fork;
mod game_data;
mod history;
mod inputs;
mod keyboard;
mod names;
mod outline;
mod rows;
mod saved;
mod select;
mod source;
mod timeline;
mod tracer;
mod tree;

pub use case::{Case, OpenError, Request, check, check_session};
pub use diff::{Change, brief, diff};
pub use export::export_json;
pub use fork::{Fork, ForkError, Tweak};
pub use game_data::GameData;
pub use history::{Subject, SubjectError, Transition};
pub use inputs::Inputs;
pub use keyboard::{Player, Script};
pub use names::GameNames;
pub use nhrewind_engine::{Halt, Intervention, State};
pub use outline::{CallInfo, Move, Outline, Way};
pub use rows::{Line, LineKind, Row, aligned_events, aligned_rows};
pub use saved::{Snapshot, SnapshotError};
pub use source::{Excerpt, SourceError, SourceTree};
pub use timeline::{Keep, Progress, Timeline};
pub use tracer::{play, replay};
pub use tree::{Branch, state_tree};
