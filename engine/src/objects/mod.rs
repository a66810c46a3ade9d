//! Objects: their kinds, making, names and whereabouts.

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Objects {}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Object {}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct LevelObjects {}

pub(crate) mod prelude {
    pub(crate) use super::{LevelObjects, Object, Objects};
}
