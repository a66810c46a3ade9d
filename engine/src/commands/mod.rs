//! The player's commands and the keys that give them.

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct CommandState {}

/// How a command ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CommandResult {
    /// It took no time.
    #[doc(alias = "ECMD_OK")]
    Free,
    /// It used the hero's move.
    #[doc(alias = "ECMD_TIME")]
    TookTime,
    /// The player backed out.
    #[doc(alias = "ECMD_CANCEL")]
    Cancelled,
    /// It could not be done.
    #[doc(alias = "ECMD_FAIL")]
    Failed,
}

impl CommandResult {
    pub(crate) fn time_if(took_time: bool) -> Self {
        if took_time { Self::TookTime } else { Self::Free }
    }

    pub(crate) fn took_time(self) -> bool {
        self == Self::TookTime
    }
}

pub(crate) mod prelude {
    pub(crate) use super::{CommandResult, CommandState};
}
