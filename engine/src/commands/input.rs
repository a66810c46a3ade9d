//! Reading a command with its count and prefixes, and carrying it out.

use super::table::{Traits, meta};
use crate::prelude::*;

const LARGEST_COUNT: i32 = 32_767;

/// When a count that is being typed is echoed and kept in the message history.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CountEcho {
    /// From its second digit, and never kept.
    Brief,
    /// From its second digit, and kept: C's `GC_SAVEHIST`.
    Kept,
    /// From its first digit, and kept if it has changed: C's `GC_ECHOFIRST | GC_CONDHIST`.
    Eager,
}

/// What a key stands for after an Escape, on a terminal that sends Alt in that way.
pub(super) fn escaped(key: char) -> char {
    if key == ESCAPE { key } else { meta(key) }
}

impl Game<'_> {
    /// Reads the rest of a key that begins with Escape, under `altmeta`.
    #[doc(alias = "readchar_core")]
    pub(super) fn finish_key(&mut self, key: char) -> char {
        if key == ESCAPE && self.options.altmeta { escaped(self.read_key()) } else { key }
    }

    pub(super) fn read_whole_key(&mut self) -> char {
        let key = self.read_key();
        self.finish_key(key)
    }

    /// Reads digits, starting with `first`, and returns the key after them with their value.
    #[doc(alias = "get_count")]
    pub(crate) fn read_count(
        &mut self,
        mut first: Option<char>,
        limit: i32,
        echo: CountEcho,
    ) -> (char, i32) {
        let initial = first.and_then(|digit| digit.to_digit(10)).unwrap_or(0) as i32;
        let (mut count, mut erased) = (0_i32, false);
        let key = loop {
            let (key, was_erased) = (first.take().unwrap_or_else(|| self.read_key()), erased);
            let key = if echo == CountEcho::Brief { self.finish_key(key) } else { key };
            if let Some(digit) = key.to_digit(10) {
                count = count.saturating_mul(10).saturating_add(digit as i32).min(limit);
                erased &= count == 0 && digit != 0;
            } else if matches!(key, '\x08' | '\x7f') && (count != 0 || echo == CountEcho::Eager) {
                (count, erased) = (count / 10, true);
            } else {
                break key;
            }
            if count > 9 || erased || was_erased || echo == CountEcho::Eager {
                self.clear_message_line();
                erased &= count == 0;
                self.say_in_passing(&if erased {
                    "Count: ".into()
                } else {
                    format!("Count: {count}")
                });
            }
        };
        let count = if key == ESCAPE { 0 } else { count };
        if echo == CountEcho::Kept || echo == CountEcho::Eager && count != initial {
            self.add_to_history(&format!("Count: {count} {}", key_name(key)));
        }
        (key, count)
    }

    #[doc(alias = "parse")]
    fn read_command_key(&mut self) -> char {
        self.command.count = 0;
        self.turn.took_time = true;
        self.flush_screen();
        let first = self.uses_number_pad().then(|| self.read_whole_key());
        let (key, count) = match first {
            Some(key) if !self.starts_count(key) => (key, 0),
            _ => self.read_count(None, LARGEST_COUNT, CountEcho::Brief),
        };
        (self.command.key, self.command.count) = (key, count);
        self.turn.multi = (count - 1).max(0);
        self.clear_message_line();
        key
    }

    /// The next command from the queue, else that of `key`, else the player's.
    fn next_command(&mut self, key: Option<char>) -> Option<Command> {
        let key = match self.pop_queued() {
            Some(Queued::Command(command)) => return Some(command),
            Some(Queued::Key(key)) => key,
            Some(_) => ESCAPE,
            None => key.unwrap_or_else(|| self.read_command_key()),
        };
        if matches!(key, ESCAPE | '\u{ff}') {
            self.abandon_command();
            return None;
        }
        (self.command.travelling, self.command.setting_out) = (false, false);
        let command = self.command_for_key(key);
        if command.is_none() {
            self.say_in_passing(&format!("Unknown command '{}'.", key_text(key)));
            self.clear_queued();
            self.clear_repeat();
            (self.turn.took_time, self.turn.multi) = (false, 0);
        }
        command
    }

    /// Carries out one command: that of `key` when it is being repeated by a count.
    #[doc(alias = "rhack")]
    pub(crate) fn obey(&mut self, key: Option<char>) {
        (self.command.menu_requested, self.command.no_pickup) = (false, false);
        let (mut prefix, mut menu_prefix) = (None, false);
        while let Some(given) = self.next_command(key) {
            if !self.may_give(given) {
                return self.abandon_command();
            }
            let accepted = if menu_prefix { Traits::MENU } else { Traits::STEP } | Traits::PREFIX;
            if let Some(prefix) = prefix.filter(|_| !given.is(accepted)) {
                self.refuse_prefix(prefix, menu_prefix, given);
                return self.abandon_command();
            }
            let (command, result) = self.start_command(given, prefix.is_some());
            if !command.is(Traits::PREFIX) || result == CommandResult::Cancelled {
                return if command.is(Traits::MOVEMENT) {
                    self.set_off(key.is_none())
                } else {
                    self.conclude_command(given, result)
                };
            }
            prefix = Some(command);
            menu_prefix |= given == Command::ReqMenu;
        }
    }

    /// Runs a command, and returns the one that `#` turned out to stand for.
    fn start_command(&mut self, command: Command, prefixed: bool) -> (Command, CommandResult) {
        if self.turn.occupation.is_none() && self.turn.multi != 0 {
            match command {
                Command::Search => self.start_occupation(Occupation::Repeat(command), "searching"),
                Command::Wait => self.start_occupation(Occupation::Repeat(command), "waiting"),
                _ => {}
            }
        }
        if command == Command::Extended {
            self.clear_repeat();
            let Some((named, result)) = self.run_extended_command() else {
                return (command, CommandResult::Free);
            };
            self.command.to_repeat.push_front(Queued::Command(named));
            return (named, result);
        }
        if !self.command.repeating && command != Command::Repeat {
            if !prefixed {
                self.clear_repeat();
            }
            self.record_for_repeat(Queued::Command(command));
        }
        (command, self.run_command(command))
    }

    fn conclude_command(&mut self, given: Command, result: CommandResult) {
        match result {
            CommandResult::Free if self.turn.multi >= 0 => self.reset_command_state(),
            CommandResult::TookTime => {
                self.turn.took_time = true;
                if given != Command::Kick {
                    self.command.kicked = None;
                }
            }
            _ => self.abandon_command(),
        }
    }

    fn set_off(&mut self, fresh: bool) {
        if !self.form_can_face_direction() {
            self.say("You can't get there from here...");
            return self.abandon_command();
        }
        let walking = self.command.attempt.contains(Attempt::WALK);
        if !walking && fresh {
            if self.turn.multi == 0 {
                self.turn.multi = Pos::COLUMNS;
            }
            self.command.turning = 0;
        }
        self.command.moving_on |= !walking || self.turn.multi != 0;
        self.move_hero();
        self.command.force_fight &= !walking;
        self.command.menu_requested = false;
    }

    fn refuse_prefix(&mut self, prefix: Command, menu_prefix: bool, command: Command) {
        let name = if menu_prefix { "move-no-pickup or request-menu" } else { prefix.name() };
        let key = self.key_for(prefix).map_or(name.to_owned(), key_text);
        if menu_prefix {
            say!(self, "The {} command does not accept '{key}' prefix.", command.name());
        } else {
            let vertical = matches!(command, Command::Up | Command::Down);
            let other = if vertical { " other than up or down" } else { "" };
            say!(self, "The '{key}' prefix should be followed by a movement command{other}.");
        }
    }

    #[doc(alias = "can_do_extcmd")]
    pub(super) fn may_give(&mut self, command: Command) -> bool {
        if command == Command::Save && self.dungeon.tutorial.is_some() {
            return false;
        } else if command.is(Traits::DEBUG) && !self.debug_mode() {
            say!(self, "Unavailable command '{}'.", command.name());
            return false;
        } else if self.hero.buried && !command.is(Traits::BURIED) {
            self.say("You can't do that while you are buried!");
            return false;
        }
        true
    }

    #[doc(alias = "reset_cmd_vars")]
    fn reset_command_state(&mut self) {
        let command = &mut *self.command;
        (command.pace, command.attempt) = (Pace::Walk, Attempt::empty());
        (command.no_pickup, command.force_fight, command.menu_requested) = (false, false, false);
        (command.moving_on, command.travelling, command.setting_out) = (false, false, false);
        command.travelled = None;
        (self.turn.took_time, self.turn.multi) = (false, 0);
    }

    fn abandon_command(&mut self) {
        self.reset_command_state();
        self.clear_queued();
        self.clear_repeat();
    }

    #[doc(alias = "set_move_cmd")]
    pub(super) fn aim_movement(&mut self, pace: Pace, direction: Direction) -> CommandResult {
        (self.hero.direction, self.hero.vertical) = (direction, 0);
        self.prepare_movement();
        if self.command.attempt.is_empty() {
            self.command.pace = pace;
            self.command.attempt = if pace == Pace::Walk { Attempt::WALK } else { Attempt::RUSH };
        }
        CommandResult::TookTime
    }

    /// The start of `<` and `>`: C's `set_move_cmd(DIR_UP, 0)` and its fellow.
    #[doc(alias = "set_move_cmd")]
    pub(crate) fn aim_vertically(&mut self, way: Vertical) {
        (self.hero.direction, self.hero.vertical) =
            (Direction::NONE, if way.is_up() { -1 } else { 1 });
        self.prepare_movement();
    }

    fn prepare_movement(&mut self) {
        let command = &mut *self.command;
        command.no_pickup |= command.menu_requested;
        (command.travelling, command.setting_out) = (false, false);
    }

    #[doc(alias = "do_reqmenu", alias = "do_rush", alias = "do_run", alias = "do_fight")]
    pub(super) fn apply_prefix(&mut self, prefix: Command) -> CommandResult {
        let command = &mut *self.command;
        let doubled = match prefix {
            Command::ReqMenu => std::mem::replace(&mut command.menu_requested, true),
            Command::Fight => {
                command.attempt |= Attempt::WALK;
                std::mem::replace(&mut command.force_fight, true)
            }
            _ => {
                command.pace = if prefix == Command::Rush { Pace::Rush } else { Pace::Sprint };
                let doubled = command.attempt.contains(Attempt::RUSH);
                command.attempt |= Attempt::RUSH;
                doubled
            }
        };
        if !doubled {
            return CommandResult::Free;
        }
        let name =
            if prefix == Command::ReqMenu { self.key_label(prefix) } else { prefix.name().into() };
        self.say_once(&format!("Double {name} prefix, canceled."));
        CommandResult::Cancelled
    }

    #[doc(alias = "do_repeat")]
    pub(super) fn repeat_command(&mut self) -> CommandResult {
        if self.command.repeating {
            return CommandResult::Free;
        }
        let script = self.command.to_repeat.clone();
        if script.is_empty() {
            self.say_once("There is no command available to repeat.");
            return CommandResult::Failed;
        }
        self.command.repeating = true;
        self.obey(None);
        let command = &mut *self.command;
        (command.repeating, command.menu_requested, command.to_repeat) = (false, false, script);
        CommandResult::time_if(self.turn.took_time)
    }

    /// Refuses to let the hero pass time in danger, and says whether it did.
    #[doc(alias = "cmd_safety_prevention")]
    pub(crate) fn refuses_to_idle(&mut self, command: Command) -> bool {
        let (slot, doing, forced, taunt) = match command {
            Command::Search => (0, "Searching", "another search", "You already found a monster."),
            _ => (1, "Waiting", "a no-op (to rest)", "Are you waiting to get hit?"),
        };
        if self.options.safe_wait && !self.command.menu_requested && self.turn.multi == 0 {
            let hinted = self.command.idling_hinted[slot] && !self.options.cmdassist;
            self.command.idling_hinted[slot] |= !self.options.cmdassist;
            if self.threat_is_adjacent() {
                let hint = format!(
                    "  Use '{}' prefix to force {forced}.",
                    self.key_label(Command::ReqMenu)
                );
                self.say_once(&format!("{taunt}{}", if hinted { "" } else { &hint }));
                return true;
            } else if self.turning_to_stone()
                || self.turning_to_slime()
                || self.strangled()
                || self.sick()
            {
                self.say_once(&format!("{doing} doesn't feel like a good idea right now."));
                return true;
            }
        }
        self.command.idling_hinted[slot] = false;
        false
    }

    /// Gives a tip if it has not been given before, and says whether it did.
    #[doc(alias = "handle_tip")]
    pub(crate) fn give_tip(&mut self, tip: Tips) -> bool {
        if !self.options.tips || self.command.tips_given.contains(tip) {
            return false;
        }
        self.command.tips_given |= tip;
        match tip {
            Tips::ENHANCE => self.say("(Tip: use the #enhance command to advance them.)"),
            Tips::SWIM => {
                let key = self.key_label(Command::ReqMenu);
                say!(self, "(Tip: use '{key}' prefix to step in if you really want to.)");
            }
            Tips::UNTRAP_MONSTER => self.say("(Tip: perhaps #untrap would help?)"),
            _ => self.show_cursor_tip(),
        }
        true
    }
}
