//! The player's commands and the keys that give them.

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct CommandState {}

pub(crate) mod prelude {
    pub(crate) use super::CommandState;
}
