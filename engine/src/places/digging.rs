//! Digging with a pick or an axe.

use crate::prelude::*;

/// A dig that has been begun.
#[doc(alias = "dig_info")]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Digging {
    pub pos: Pos,
    pub level: LevelId,
    pub down: bool,
    /// With teeth, not a tool.
    pub chewing: bool,
    pub effort: i32,
    /// The watch has given its warning.
    pub warned: bool,
}
