//! Recordings of NetHack: read them in any format, write them, compare two, and record new ones.
//!
//! ```
//! use nhrewind_sessions::{Session, compare};
//!
//! let trace = |call| format!(r#"{{"version": 4, "seed": 1, "steps": [{{"rng": ["{call}"]}}]}}"#);
//! let c = Session::parse(trace("rn2(6)=1").as_bytes())?;
//! let port = Session::parse(trace("rn2(7)=1").as_bytes())?;
//! assert_eq!(compare(&c, &port).rng.unwrap().call, 1);
//! # Ok::<(), nhrewind_sessions::FormatError>(())
//! ```
#![warn(missing_docs)]

mod ansi;
mod compare;
mod error;
mod files;
mod grid;
mod mapdump;
mod read;
mod record;
mod report;
mod screen;
mod session;
mod text;
mod trace;
mod write;

pub use compare::{
    Agreement, AlignedRow, Channel, CheckpointDifference, Comparison, Diagnosis, Difference,
    FailurePattern, Fault, Metrics, RngDivergence, SectionDifference, StepVerdict, align_traces,
    compare, compare_mapdumps, diagnose,
};
pub use error::{FormatError, ReadError};
pub use files::{find_sessions, write_atomically};
pub use grid::Grid;
pub use mapdump::{Mapdump, Names, Numbers, Section, SectionKind};
pub use record::{RecordError, Recorder, Recording, Typist};
pub use report::{
    Aggregate, Blocker, Failure, FirstDivergence, GridDiff, Report, ScreenDiff, Unreadable,
};
pub use screen::{Cell, Cursor, Screen, Style};
pub use session::{Checkpoint, Format, HiddenKeys, Launch, Obstacle, Session, Step};
pub use text::{key_label, parse_keys, printable};
pub use trace::{Call, Entry, Function, Marker, Site};

/// The name and bytes of one bundled recording, for programs that start without a file.
pub const SAMPLE: (&str, &[u8]) = (
    "seed20200_barbarian.session.json.gz",
    include_bytes!("../samples/seed20200_barbarian.session.json.gz"),
);
