//! The plan of the dungeon, the making of its levels, and travel between them.

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Dungeon {}

pub(crate) mod prelude {
    pub(crate) use super::Dungeon;
}
