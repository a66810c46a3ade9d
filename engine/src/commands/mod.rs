//! The player's commands and the keys that give them.

mod context;
mod customizing;
mod debugging;
mod directions;
mod discoveries;
mod dispatch;
mod doors;
mod extended;
mod help;
mod input;
mod item_actions;
mod keys;
mod locks;
mod looking;
mod naming;
mod overview;
mod prompt_keys;
mod queue;
mod search;
mod table;

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct CommandState {
    queued: List<Queued>,
    to_repeat: List<Queued>,
    /// The latest command is being given again by `^A`: C's `in_doagain`.
    pub repeating: bool,
    /// The square that was last pointed at in place of a direction, and with which button.
    click: Option<(Pos, context::Click)>,
    /// The square of the latest "Look at map symbol", which the next `#therecmdmenu` takes too.
    #[doc(alias = "clicklook_cc")]
    looked_at: Option<Pos>,
    /// Whether `#version` has been given before.
    build_described: bool,
    /// The key of the latest command: C's `cmd_key`.
    pub key: char,
    /// The count before the latest command: C's `command_count`.
    pub count: i32,
    /// The number given in answer to a question: C's `yn_number`.
    pub typed_number: i32,
    /// The `m` prefix was given.
    pub menu_requested: bool,
    #[doc(alias = "nopick")]
    pub no_pickup: bool,
    #[doc(alias = "forcefight")]
    pub force_fight: bool,
    /// C's `context.run`.
    pub pace: Pace,
    /// A movement goes on over several moves: C's `context.mv`.
    pub moving_on: bool,
    /// C's `context.travel`.
    pub travelling: bool,
    /// The journey has only just begun: C's `context.travel1`.
    pub setting_out: bool,
    /// The destination offered next time: C's `travelcc`.
    pub last_destination: Option<Pos>,
    /// Stays set after a journey to where the hero already is.
    #[doc(alias = "getloc_travelmode")]
    pub picking_destination: bool,
    /// C's `u.tx` and `u.ty`.
    pub destination: Pos,
    /// The square just kicked, which pets avoid: C's `kickedloc`.
    pub kicked: Option<Pos>,
    /// The one-time tips that have been given.
    pub tips_given: Tips,
    #[doc(alias = "domove_attempting")]
    pub attempt: Attempt,
    /// A step that failed has used the move all the same, as by opening a door.
    pub door_opened: bool,
    /// How far a run has turned, in eighths: C's `last_str_turn`.
    pub turning: i32,
    /// The squares that the present journey has been over: C's `travelmap`.
    pub travelled: Option<Shared<Squares>>,
    /// The boulder last pushed, and the turn.
    pub latest_push: Option<(ObjectId, i32)>,
    pub chewing: Option<crate::hero::Chewing>,
    lock_work: Option<locks::LockWork>,
    /// Whether the player has been told how to force a search, and a rest.
    idling_hinted: [bool; 2],
    key_help_offered: bool,
    overview: List<(LevelId, Shared<overview::LevelNotes>)>,
}

flags! {
    /// The sort of movement that a command or its prefix has asked for.
    pub(crate) struct Attempt: u8 {
        const WALK = 1;
        const RUSH = 2;
    }
}

/// How far a movement goes on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Pace {
    /// One step: C's `context.run == 0`.
    #[default]
    Walk,
    /// Until something is in the way, with Shift: 1.
    Run,
    /// Until something is interesting, with `g`: 2.
    Rush,
    /// The same but past forks, with `G` or Ctrl: 3.
    Sprint,
    /// To a destination: 8.
    Travel,
}

flags! {
    pub(crate) struct Tips: u8 {
        const ENHANCE = 1;
        const SWIM = 2;
        const UNTRAP_MONSTER = 4;
        const CHOOSE_POSITION = 8;
    }
}

impl State {
    /// Whether C's `context.run` is set.
    pub(crate) fn running(&self) -> bool {
        self.command.pace != Pace::Walk
    }
}

/// How a command ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CommandResult {
    /// It took no time.
    #[doc(alias = "ECMD_OK")]
    Free,
    /// It used the hero's move.
    #[doc(alias = "ECMD_TIME")]
    TookTime,
    /// The player backed out.
    #[doc(alias = "ECMD_CANCEL")]
    Cancelled,
    /// It could not be done.
    #[doc(alias = "ECMD_FAIL")]
    Failed,
}

impl CommandResult {
    pub(crate) fn time_if(took_time: bool) -> Self {
        if took_time { Self::TookTime } else { Self::Free }
    }

    pub(crate) fn took_time(self) -> bool {
        self == Self::TookTime
    }
}

pub(crate) mod prelude {
    pub(crate) use super::extended::matches_pattern;
    pub(crate) use super::input::CountEcho;
    pub(crate) use super::locks::Lock;
    pub(crate) use super::looking::Cover;
    pub(crate) use super::prompt_keys::PromptKey;
    pub(crate) use super::queue::Queued;
    pub(crate) use super::table::Command;
    pub(crate) use super::{Attempt, CommandResult, CommandState, Pace, Tips};
}
