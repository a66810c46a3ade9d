//! The 24 by 80 tty: messages, prompts, menus and status lines.

mod color;

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Terminal {}

pub(crate) mod prelude {
    pub(crate) use super::Terminal;
    pub(crate) use super::color::Color;
}
