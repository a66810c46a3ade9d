//! Telling the player things.

use crate::prelude::*;

/// The longest message that C's buffer holds.
const LONGEST: usize = 255;

/// The subjects of messages that the next message may depend on.
#[doc(alias = "plnmsg_types")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Topic {
    OneItemHere,
    TowerOfFlame,
    CaughtInExplosion,
    EnvelopedInGas,
    ObjectGlows,
    ObjectNameOnly,
    DeathRefused,
    BackOnGround,
    Growl,
    HideUnder,
    MonsterTakesOffItem,
    /// Set by a caller that wants to learn whether anything more gets said.
    NothingSince,
}

/// What a message can be about.
pub(crate) trait Scene {
    fn square(self, state: &State) -> Option<Pos>;
}

impl Scene for Pos {
    fn square(self, _: &State) -> Option<Pos> {
        Some(self)
    }
}

impl Scene for MonsterId {
    fn square(self, state: &State) -> Option<Pos> {
        Some(state[self].pos)
    }
}

/// The player needs no directions to the hero.
impl Scene for Actor {
    fn square(self, state: &State) -> Option<Pos> {
        self.monster()?.square(state)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Delivery {
    Normal,
    Unrepeated,
    Urgent,
    Passing,
    /// Passing, and beyond the reach of the player's message types.
    Prompt,
    /// Like a prompt, and with the cursor left off the hero.
    Aside,
}

impl Game<'_> {
    /// Shows a message. An empty one is ignored.
    #[doc(alias = "pline", alias = "You", alias = "Your", alias = "pline_The", alias = "There")]
    #[doc(alias = "You_cant")]
    pub(crate) fn say(&mut self, message: &str) {
        self.deliver(message, Delivery::Normal);
    }

    /// Has the next message start with where its scene is, if the player has asked for that.
    #[doc(alias = "set_msg_xy", alias = "pline_mon", alias = "pline_xy", alias = "pline_dir")]
    pub(crate) fn locate(&mut self, scene: impl Scene) {
        if self.options.accessiblemsg {
            self.terminal.scene = scene.square(self).filter(|pos| pos.on_map());
        }
    }

    /// Shows a message that starts with where a square is, whatever the options.
    pub(crate) fn say_of_square(&mut self, pos: Pos, message: &str) {
        self.terminal.scene = Some(pos);
        self.say(message);
    }

    /// Says that a monster does something, if that is witnessed.
    pub(crate) fn say_of_if(&mut self, witnessed: bool, monster: MonsterId, predicate: &str) {
        if witnessed {
            say!(self, "{} {predicate}", self.name_cap(monster));
        }
    }

    /// The same, for the messages that can also say where the monster is.
    pub(crate) fn report_if(&mut self, witnessed: bool, monster: MonsterId, predicate: &str) {
        if witnessed {
            say_at!(self, monster, "{} {predicate}", self.name_cap(monster));
        }
    }

    /// Owns up to a state that the game should never reach.
    #[doc(alias = "impossible")]
    pub(crate) fn report_disorder(&mut self, error: &str) {
        self.say_urgently(error);
        let advice =
            if self.turn.game_over { "" } else { "  (Saving and reloading may fix this problem.)" };
        say!(self, "Program in disorder!{advice}");
        self.say("Please report these messages to devteam@nethack.org.");
    }

    /// Shows a message unless it was the latest one.
    #[doc(alias = "Norep")]
    pub(crate) fn say_once(&mut self, message: &str) {
        self.deliver(message, Delivery::Unrepeated);
    }

    /// Shows a message even if the player is skipping them with Escape.
    #[doc(alias = "urgent_pline")]
    pub(crate) fn say_urgently(&mut self, message: &str) {
        self.deliver(message, Delivery::Urgent);
    }

    /// Shows a message in place of the top line and keeps it out of the history.
    #[doc(alias = "custompline")]
    pub(crate) fn say_in_passing(&mut self, message: &str) {
        self.deliver(message, Delivery::Passing);
    }

    pub(super) fn say_prompt(&mut self, prompt: &str) {
        self.deliver(prompt, Delivery::Prompt);
    }

    /// Like [`Self::say_in_passing`], while the player is moving the cursor about.
    pub(crate) fn say_aside(&mut self, message: &str) {
        self.deliver(message, Delivery::Aside);
    }

    /// "You hear `sound`", if the hero can. The text brings its own full stop.
    #[doc(alias = "You_hear")]
    pub(crate) fn hear(&mut self, sound: &str) {
        if self.deaf() && !self.unaware() || !self.options.acoustics {
            return;
        }
        let opening = if self.underwater() {
            "You barely hear"
        } else if self.unaware() {
            "You dream that you hear"
        } else {
            "You hear"
        };
        say!(self, "{opening} {sound}");
    }

    /// "You feel `feeling`".
    #[doc(alias = "You_feel")]
    pub(crate) fn feel(&mut self, feeling: &str) {
        let opening = if self.unaware() { "You dream that you feel" } else { "You feel" };
        say!(self, "{opening} {feeling}");
    }

    /// "You see `sight`".
    #[doc(alias = "You_see")]
    pub(crate) fn see(&mut self, sight: &str) {
        let opening = if self.unaware() {
            "You dream that you see"
        } else if self.blind() {
            "You sense"
        } else {
            "You see"
        };
        say!(self, "{opening} {sight}");
    }

    #[doc(alias = "hide_unhide_msgtypes")]
    pub(crate) fn hiding_no_messages<T>(&mut self, body: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.terminal.hides_nothing, true);
        let result = body(self);
        self.terminal.hides_nothing = before;
        result
    }

    /// Shows speech, in quotation marks.
    pub(crate) fn verbalize(&mut self, speech: &str) {
        say!(self, "\"{speech}\"");
    }

    fn deliver(&mut self, message: &str, delivery: Delivery) {
        let scene = self.terminal.scene.take();
        if message.is_empty() {
            return;
        }
        let message = match scene {
            Some(pos) => shorten(&format!("{}: {message}", self.directions_to(pos))),
            None => shorten(message),
        };
        if !self.terminal.windows_open {
            return self.print_raw(&message, Style::PLAIN);
        }
        let kind = match delivery {
            Delivery::Prompt | Delivery::Aside => None,
            _ => self.options.message_types.matching(&message),
        };
        let is_unwanted = match kind {
            Some(_) if self.terminal.hides_nothing => false,
            Some(MessageType::Hide) => true,
            Some(MessageType::NoRepeat) => *self.terminal.top.previous == message,
            None => delivery == Delivery::Unrepeated && *self.terminal.top.previous == message,
            Some(_) => false,
        };
        if is_unwanted && delivery != Delivery::Urgent {
            return;
        }
        self.update_vision_if_stale();
        if self.hero.pos.x != 0 {
            if delivery == Delivery::Aside { self.flush_map() } else { self.flush_screen() }
        }
        match delivery {
            Delivery::Normal | Delivery::Unrepeated => self.post_message(&message),
            Delivery::Urgent => {
                if self.terminal.top.skipping {
                    self.clear_message_line();
                    self.terminal.top.skipping = false;
                }
                self.terminal.top.insisting = true;
                self.post_message(&message);
                self.terminal.top.insisting = false;
            }
            Delivery::Passing | Delivery::Prompt | Delivery::Aside => {
                self.remember_top_line();
                self.overwrite_top_line(&message);
            }
        }
        self.terminal.last_message = None;
        self.terminal.top.previous = Shared::new(message);
        if kind == Some(MessageType::Stop) {
            self.flush_messages();
        }
    }
}

/// Cuts an overlong message, keeping its last three characters.
fn shorten(message: &str) -> String {
    let length = message.chars().count();
    if length <= LONGEST {
        return message.to_owned();
    }
    let start = message.chars().take(LONGEST - 6);
    start.chain("...".chars()).chain(message.chars().skip(length - 3)).collect()
}
