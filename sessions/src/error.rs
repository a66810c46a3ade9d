//! What is wrong with a file that cannot be read.

use std::fmt;
use std::path::PathBuf;

use crate::printable;

/// A fault in the contents of a file, and where it is.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct FormatError {
    /// From the outermost place to the innermost.
    places: Vec<String>,
    cause: String,
}

impl FormatError {
    pub(crate) fn new(cause: impl fmt::Display) -> Self {
        Self { places: Vec::new(), cause: cause.to_string() }
    }
}

impl fmt::Display for FormatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.places.is_empty() {
            write!(f, "{}: ", printable(&self.places.join(", ")))?;
        }
        f.write_str(&printable(&self.cause))
    }
}

/// Adds the place of a fault as the error travels outwards.
pub(crate) trait Within<T> {
    fn within(self, place: impl FnOnce() -> String) -> Result<T, FormatError>;
}

impl<T> Within<T> for Result<T, FormatError> {
    fn within(self, place: impl FnOnce() -> String) -> Self {
        self.map_err(|mut error| {
            error.places.insert(0, place());
            error
        })
    }
}

/// A file that cannot be read as a session.
#[derive(Debug, thiserror::Error)]
#[error("{}: {cause}", printable(&path.to_string_lossy()))]
pub struct ReadError {
    /// The file.
    pub path: PathBuf,
    /// Why not.
    pub cause: FormatError,
}

/// Returns a [`FormatError`] made from `format!` arguments.
macro_rules! malformed {
    ($($cause:tt)+) => {
        return Err($crate::FormatError::new(format_args!($($cause)+)))
    };
}

pub(crate) use malformed;
