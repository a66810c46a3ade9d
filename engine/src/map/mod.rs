//! One level: its cells, rooms and what is fixed to them.

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Level {}

pub(crate) mod prelude {
    pub(crate) use super::Level;
}
