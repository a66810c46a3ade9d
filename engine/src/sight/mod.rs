//! What the hero sees and remembers, and the glyphs that show it.

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sight {}

pub(crate) mod prelude {
    pub(crate) use super::Sight;
}
