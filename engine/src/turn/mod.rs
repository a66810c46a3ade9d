//! Start-up and the main loop.

mod activity;
mod calendar;
mod omens;
mod round;
mod start;
mod timeouts;

use crate::prelude::*;

/// The movement points that one move costs.
const NORMAL_SPEED: i32 = 12;

/// The clock, and what the hero is in the middle of.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Turn {
    /// The turn counter.
    pub moves: i32,
    /// Counts the hero's actions, eight to a turn: C's `hero_seq`.
    pub action: i64,
    /// Repeats left of a command or, if negative, turns left of helplessness.
    pub multi: i32,
    /// Why the hero is helpless, for the tombstone: C's `multi_reason`.
    pub helpless_reason: Option<Shared<String>>,
    /// The monster that the reason names, if any: C's `multireasonbuf`.
    pub helpless_by: Option<MonsterId>,
    /// What is said when helplessness ends: C's `nomovemsg`. An empty one says nothing.
    pub wake_message: Option<Shared<String>>,
    #[doc(alias = "afternmv")]
    pub on_waking: Option<OnWaking>,
    pub occupation: Option<Occupation>,
    /// The occupation as in "You stop digging.": C's `occtxt`.
    pub occupation_name: Shared<String>,
    /// Whether the latest command took time: C's `context.move`.
    pub took_time: bool,
    #[doc(alias = "mon_moving")]
    pub monsters_moving: bool,
    #[doc(alias = "in_moveloop")]
    pub in_main_loop: bool,
    #[doc(alias = "gameover")]
    pub game_over: bool,
    /// A wish was cut short and is to be asked again.
    pub resume_wish: bool,
    #[doc(alias = "uhp_at_start_of_monster_turn")]
    pub hp_before_monsters: i32,
    /// Saving grace has acted in this turn.
    pub saving_grace_turn: bool,
    /// The burden that the player was last told of: C's `oldcap`.
    pub announced_burden: Encumbrance,
    /// Whether a werecreature has changed form in this turn: C's `were_changes`.
    pub were_changed: bool,
    pub next_exercise_check: i32,
    pub next_clairvoyance: i32,
    /// The turn of the latest warning of low hit points.
    pub last_wail: i32,
    /// An involuntary change of form that waits for the hero to be able to move.
    pub pending_change: Option<FormChange>,
    pub date: calendar::Date,
    pub moon: Moon,
    pub friday_13th: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum FormChange {
    Polymorph,
    Lycanthropy,
}

/// The phases of the moon that matter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Moon {
    New,
    Full,
    #[default]
    Other,
}

pub(crate) mod prelude {
    pub(crate) use super::activity::{Occupation, OnWaking};
    pub(crate) use super::{Moon, Turn};
}

impl State {
    /// The turn counter.
    pub(crate) fn moves(&self) -> i32 {
        self.turn.moves
    }
}
