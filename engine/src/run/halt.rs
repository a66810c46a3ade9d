//! Why a run stops. It stops by unwinding, so that game rules need not pass errors up.

use std::any::Any;

use crate::text::TextFile;

/// The reason that a run ended.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Halt {
    /// The game is waiting for a key and the observer has none.
    #[error("waiting for a key")]
    OutOfKeys,
    /// The game is over, and C would have exited.
    #[error("game over")]
    GameOver,
    /// The observer asked to stop.
    #[error("stopped by the observer")]
    Stopped,
    /// The game reached a rule that is not written yet.
    #[error("unported: {0}")]
    Unported(String),
    /// A draw depends on a text file that was not supplied.
    #[error("the game text {} is needed", .0.file_name())]
    MissingText(TextFile),
    /// The date or the options cannot be used.
    #[error("bad set-up: {0}")]
    BadSetup(String),
    /// The engine panicked.
    #[error("engine fault: {0}")]
    Fault(String),
}

impl Halt {
    /// Unwinds to the start of the run, without calling the panic hook.
    pub(crate) fn raise(self) -> ! {
        std::panic::resume_unwind(Box::new(self))
    }

    pub(super) fn from_unwind(payload: Box<dyn Any + Send>) -> Self {
        match payload.downcast::<Self>() {
            Ok(halt) => *halt,
            Err(panic) => {
                let message = panic.downcast_ref::<String>().map(String::as_str);
                let message = message.or_else(|| panic.downcast_ref::<&str>().copied());
                Self::Fault(message.unwrap_or("panic").to_owned())
            }
        }
    }
}
