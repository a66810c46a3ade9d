//! Input that the game gives itself: follow-up commands, and the replay of the latest command.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Queued {
    Command(Command),
    Key(char),
    /// A direction, and 1 for down or -1 for up.
    Direction(Direction, i32),
    Count(i32),
    /// The player answers the next prompt.
    #[doc(alias = "CMDQ_USER_INPUT")]
    AskPlayer,
}

impl State {
    /// The next of C's `CQ_CANNED` queue.
    #[doc(alias = "cmdq_peek")]
    pub(crate) fn peek_queued(&self) -> Option<Queued> {
        self.command.queued.first().copied()
    }
}

impl Game<'_> {
    /// Adds to C's `CQ_CANNED` queue.
    #[doc(alias = "cmdq_add_ec", alias = "cmdq_add_key", alias = "cmdq_add_dir")]
    #[doc(alias = "cmdq_add_int", alias = "cmdq_add_userinput")]
    pub(crate) fn queue(&mut self, input: Queued) {
        self.command.queued.push(input);
    }

    /// Adds to C's `CQ_REPEAT` queue.
    #[doc(alias = "cmdq_add_key", alias = "cmdq_add_int")]
    pub(crate) fn record_for_repeat(&mut self, input: Queued) {
        self.command.to_repeat.push(input);
    }

    #[doc(alias = "cmdq_pop")]
    pub(crate) fn pop_queued(&mut self) -> Option<Queued> {
        let command = &mut *self.command;
        let queue = if command.repeating { &mut command.to_repeat } else { &mut command.queued };
        (!queue.is_empty()).then(|| queue.remove(0))
    }

    /// C's `cmdq_clear(CQ_CANNED)`.
    #[doc(alias = "cmdq_clear")]
    pub(crate) fn clear_queued(&mut self) {
        if !self.command.queued.is_empty() {
            self.command.queued.clear();
        }
    }

    /// C's `cmdq_clear(CQ_REPEAT)`.
    #[doc(alias = "cmdq_clear")]
    pub(crate) fn clear_repeat(&mut self) {
        self.command.to_repeat.clear();
    }
}
