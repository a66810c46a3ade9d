//! What takes the hero more than one move: occupations, repeats and helplessness.

use crate::prelude::*;

/// Work that goes on move after move until it is done or interrupted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Occupation {
    SetTrap,
    Dig,
    WipeFace,
    TakeOff,
    OpenTin,
    Eat,
    Engrave,
    PickLock,
    ForceLock,
    Study,
    /// A command given with a count.
    #[doc(alias = "timed_occupation")]
    Repeat(Command),
}

/// What happens when a spell of helplessness ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum OnWaking {
    /// `Armor_on`, `Boots_on` and the like.
    Donned(ArmorSlot),
    /// `Armor_off`, `Boots_off` and the like.
    Doffed(ArmorSlot),
    #[doc(alias = "eatmdone")]
    StopMimicking,
    HearAgain,
    Unfaint,
    #[doc(alias = "prayer_done")]
    FinishPrayer,
    #[doc(alias = "stealarm")]
    ArmorStolen,
    #[doc(alias = "unstolenarm")]
    ArmorNotStolen,
    FinishDigestion,
}

impl Game<'_> {
    #[doc(alias = "set_occupation")]
    pub(crate) fn start_occupation(&mut self, occupation: Occupation, name: &str) {
        self.span("set_occupation", |game| {
            game.turn.occupation = Some(occupation);
            *game.turn.occupation_name = name.to_owned();
        });
    }

    pub(crate) fn stop_occupation(&mut self) {
        self.span("stop_occupation", |game| {
            if game.turn.occupation.is_some() {
                if !game.maybe_finish_meal(true) {
                    say!(game, "You stop {}.", *game.turn.occupation_name);
                }
                game.turn.occupation = None;
                game.status_changed();
                game.interrupt();
            } else if game.turn.multi >= 0 {
                game.interrupt();
            }
            game.clear_queued();
        });
    }

    /// Ends a run or a repeated command: C's `nomul(0)`.
    #[doc(alias = "nomul")]
    pub(crate) fn interrupt(&mut self) {
        self.set_multi(0);
    }

    /// Makes the hero helpless, and sets `multi_reason` and `nomovemsg` as C's callers of
    /// `nomul(-turns)` do. With no message, the hero is told "You can move again."
    #[doc(alias = "nomul")]
    pub(crate) fn immobilize(&mut self, turns: i32, reason: &str, wake_message: Option<&str>) {
        self.set_multi(-turns);
        self.set_helpless_reason(reason);
        self.set_wake_message(wake_message);
    }

    #[doc(alias = "multi_reason")]
    pub(crate) fn set_helpless_reason(&mut self, reason: &str) {
        self.turn.helpless_reason = Some(Shared::new(reason.to_owned()));
        self.turn.helpless_by = None;
    }

    #[doc(alias = "nomovemsg")]
    pub(crate) fn set_wake_message(&mut self, message: Option<&str>) {
        self.turn.wake_message = message.map(|message| Shared::new(message.to_owned()));
    }

    /// Sets `multi`, unless the hero is helpless for longer already.
    #[doc(alias = "nomul")]
    pub(crate) fn set_multi(&mut self, multi: i32) {
        if self.turn.multi < multi {
            return;
        }
        if self.turn.multi >= 0 {
            self.status_changed();
        }
        self.hero.invulnerable = false;
        self.hero.asleep_since = 0;
        self.turn.multi = multi;
        if multi == 0 {
            self.turn.helpless_reason = None;
        }
        self.stop_travelling();
        self.clear_queued();
    }

    /// Ends helplessness, with the given message in place of the one that was set.
    #[doc(alias = "unmul")]
    pub(crate) fn end_helplessness(&mut self, message: Option<&str>) {
        self.status_changed();
        self.turn.multi = 0;
        let stored = self.turn.wake_message.clone();
        let message = message.or(stored.as_ref().map(|text| text.as_str()));
        let message = message.unwrap_or("You can move again.");
        self.say(message);
        if self.polymorphed() && message.starts_with("You survived that ") {
            say!(self, "You are {}.", an(self.hero_form_name()));
        }
        self.turn.wake_message = None;
        self.hero.asleep_since = 0;
        self.turn.helpless_reason = None;
        if let Some(sequel) = self.turn.on_waking.take() {
            self.finish_helpless_task(sequel);
        }
    }

    fn finish_helpless_task(&mut self, sequel: OnWaking) {
        match sequel {
            OnWaking::Donned(slot) => self.finish_donning(slot),
            OnWaking::Doffed(slot) => self.finish_doffing(slot),
            OnWaking::StopMimicking => self.stop_mimicking_gold(),
            OnWaking::HearAgain => self.maybe_hear_again(),
            OnWaking::Unfaint => self.recover_from_faint(),
            OnWaking::FinishPrayer => self.finish_prayer(),
            OnWaking::ArmorStolen => self.finish_armor_theft(),
            OnWaking::ArmorNotStolen => self.finish_failed_armor_theft(),
            OnWaking::FinishDigestion => self.finish_digestion(),
        }
    }

    /// Does one move of an occupation, and says whether there is more to do.
    pub(super) fn continue_occupation(&mut self, occupation: Occupation) -> bool {
        match occupation {
            Occupation::SetTrap => self.continue_setting_trap(),
            Occupation::Dig => self.continue_digging(),
            Occupation::WipeFace => self.continue_wiping_face(),
            Occupation::TakeOff => self.continue_taking_off(),
            Occupation::OpenTin => self.continue_opening_tin(),
            Occupation::Eat => self.continue_eating(),
            Occupation::Engrave => self.continue_engraving(),
            Occupation::PickLock => self.continue_picking_lock(),
            Occupation::ForceLock => self.continue_forcing_lock(),
            Occupation::Study => self.continue_studying(),
            Occupation::Repeat(command) => self.span_with(
                "timed_occupation",
                |game| {
                    game.run_command(command);
                    if game.turn.multi > 0 {
                        game.turn.multi -= 1;
                    }
                    game.turn.multi > 0
                },
                |&more| Some(more.into()),
            ),
        }
    }

    /// Forgets the progress of the tasks that can otherwise be resumed.
    pub(crate) fn reset_occupations(&mut self) {
        self.reset_taking_off();
        self.reset_lock_picking();
        self.reset_trap_setting();
    }
}
