//! Which key gives which command.

use super::table::{Traits, meta};
use crate::prelude::*;

/// Second keys for some commands. Those that are also movement keys work only with a number pad.
const SPARE_KEYS: [(char, Command); 14] = [
    (control('l'), Command::Redraw),
    ('h', Command::Help),
    ('j', Command::Jump),
    ('k', Command::Kick),
    ('l', Command::Loot),
    (control('n'), Command::Annotate),
    ('N', Command::Name),
    ('u', Command::Untrap),
    ('5', Command::Run),
    (meta('5'), Command::Rush),
    ('-', Command::Fight),
    (meta('O'), Command::Overview),
    (meta('2'), Command::TwoWeapon),
    (meta('N'), Command::Name),
];

impl Command {
    /// The command that the player can call by a name.
    pub(crate) fn named(name: &str) -> Option<Self> {
        let mut commands = Self::ALL.iter().copied();
        commands.find(|it| !it.is(Traits::INTERNAL) && it.name().eq_ignore_ascii_case(name))
    }
}

impl State {
    pub(crate) fn uses_number_pad(&self) -> bool {
        !matches!(self.options.number_pad, NumberPad::Off | NumberPad::Qwertz)
    }

    /// The keys for a step, clockwise from west.
    #[doc(alias = "dirchars")]
    pub(crate) fn direction_keys(&self) -> &'static str {
        match self.options.number_pad {
            NumberPad::Qwertz => "hzkulnjb",
            NumberPad::Off => "hykulnjb",
            NumberPad::On | NumberPad::MsDos => "47896321",
            NumberPad::Phone | NumberPad::PhoneMsDos => "41236987",
        }
    }

    fn movement_for_key(&self, key: char) -> Option<Command> {
        self.direction_keys().chars().enumerate().find_map(|(point, step)| {
            let westward = match self.uses_number_pad() {
                _ if key == step => Command::MoveWest,
                true if key == meta(step) => Command::RunWest,
                false if key == step.to_ascii_uppercase() => Command::RunWest,
                false if key == control(step) => Command::RushWest,
                _ => return None,
            };
            Some(westward.turned(point))
        })
    }

    pub(crate) fn command_for_key(&self, mut key: char) -> Option<Command> {
        if let Some(&(_, bound)) = self.options.bindings.iter().rfind(|(it, _)| *it == key) {
            return bound;
        }
        if key == ' ' && self.options.rest_on_space {
            return Some(Command::Wait);
        }
        if key == meta('0') && self.options.number_pad.is_msdos() {
            return Some(Command::InventType);
        }
        if let Some(movement) = self.movement_for_key(key) {
            return Some(movement);
        }
        if self.options.number_pad == NumberPad::Qwertz && matches!(key, 'y' | 'Y' | '\x19') {
            key = char::from(key as u8 + 1);
        }
        let spare = SPARE_KEYS.iter().find(|(it, _)| *it == key).map(|&(_, command)| command);
        spare.or_else(|| Command::ALL.iter().copied().find(|it| it.default_key() == Some(key)))
    }

    /// The key to tell the player for a command: a printable one if there is one.
    #[doc(alias = "cmd_from_func")]
    pub(crate) fn key_for(&self, command: Command) -> Option<char> {
        let usable = |key: &char| self.uses_number_pad() || !key.is_ascii_digit() && *key != '-';
        let keys = ('\x01'..='\u{ff}').filter(|&key| self.command_for_key(key) == Some(command));
        let keys: Vec<char> = keys.filter(usable).collect();
        keys.iter().find(|key| key.is_ascii_graphic()).or(keys.last()).copied()
    }

    /// How to give a command: its key, or `#` and its name.
    #[doc(alias = "cmd_from_ecname")]
    pub(crate) fn key_label(&self, command: Command) -> String {
        self.key_for(command).map_or_else(|| format!("#{}", command.name()), key_text)
    }
}
