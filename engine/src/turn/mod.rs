//! Start-up and the main loop.

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Turn {}

pub(crate) mod prelude {
    pub(crate) use super::Turn;
}

impl Game<'_> {
    /// Everything from launch to the first pass of the main loop.
    pub(crate) fn start_up(&mut self) {
        unported!("start-up")
    }

    /// One pass of the main loop.
    #[doc(alias = "moveloop_core")]
    pub(crate) fn play_round(&mut self) {
        unported!("main loop")
    }
}
