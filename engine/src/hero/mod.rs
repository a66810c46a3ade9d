//! The hero: body, mind and fortunes.

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Hero {}

pub(crate) mod prelude {
    pub(crate) use super::Hero;
}
