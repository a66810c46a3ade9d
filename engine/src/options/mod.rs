//! The player's options and the nethackrc that sets them.

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Options {}

pub(crate) mod prelude {
    pub(crate) use super::Options;
}
