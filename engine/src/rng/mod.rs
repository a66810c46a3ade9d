//! The two random streams, and the record of one draw.

mod dice;
mod isaac;

use std::fmt;
use std::panic::Location;

use serde::{Deserialize, Serialize};

pub use isaac::Isaac64;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Streams {
    /// Decides the game.
    core: Isaac64,
    /// Decides only what is shown, such as hallucinations.
    display: Isaac64,
    /// The number of the latest call on the core stream.
    pub calls: u64,
    /// How many of the set-up's interventions have been made.
    pub interventions: usize,
}

impl Streams {
    pub(crate) fn new(seed: u64) -> Self {
        let core = Isaac64::new(seed);
        Self { display: core.clone(), core, calls: 0, interventions: 0 }
    }
}

/// A random function and its arguments, under the name that C traces give it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DrawKind {
    /// Uniform in `0..n`.
    Rn2(i32),
    /// Uniform in `1..=n`.
    Rnd(i32),
    /// In `0..n`, lower with good luck.
    Rnl(i32),
    /// The sum of a number of dice with a number of sides.
    Dice(i32, i32),
    /// Geometric from 1, going on with one chance in `n`.
    Rne(i32),
    /// Spread widely around `n`.
    Rnz(i32),
}

impl DrawKind {
    fn lowest(self) -> i32 {
        match self {
            Self::Rn2(_) | Self::Rnl(_) => 0,
            Self::Dice(count, _) => count,
            Self::Rnd(_) | Self::Rne(_) | Self::Rnz(_) => 1,
        }
    }
}

impl fmt::Display for DrawKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Rn2(n) => write!(f, "rn2({n})"),
            Self::Rnd(n) => write!(f, "rnd({n})"),
            Self::Rnl(n) => write!(f, "rnl({n})"),
            Self::Dice(count, sides) => write!(f, "d({count},{sides})"),
            Self::Rne(n) => write!(f, "rne({n})"),
            Self::Rnz(n) => write!(f, "rnz({n})"),
        }
    }
}

/// One call on the core stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Draw {
    /// The call number, counted from 1.
    pub call: u64,
    /// What was asked.
    pub kind: DrawKind,
    /// What came out.
    pub result: i32,
    /// The line of the engine that asked.
    pub location: &'static Location<'static>,
}
