//! The hero: body, mind and fortunes.

mod identity;
mod property;

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Hero {}

pub(crate) mod prelude {
    pub(crate) use super::Hero;
    pub(crate) use super::identity::{Attribute, Race, Role};
    pub(crate) use super::property::Property;
}
