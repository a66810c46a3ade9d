//! Setting options from the text of their values.

use super::choices::{by_initial, by_start, by_word};
use super::highlights::{Emphasis, Highlight};
use super::keys::{menu_command_named, parse_key};
use super::settings::VersionParts;
use super::symbol_sets::Levels;
use super::table::{Kind, Setting};
use super::typed::TYPED;
use crate::prelude::*;

/// Why an options file is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Problem {
    #[error("has a value that the option does not take")]
    BadValue,
    #[error("is not supported by this engine")]
    Unsupported,
}

/// Whether `text` starts with `start`, in any case.
pub(super) fn starts(text: &str, start: &str) -> bool {
    text.get(..start.len()).is_some_and(|it| it.eq_ignore_ascii_case(start))
}

pub(super) const UNLOCKINGS: [(AutoUnlock, &str); 4] = [
    (AutoUnlock::UNTRAP, "untrap"),
    (AutoUnlock::APPLY_KEY, "apply-key"),
    (AutoUnlock::KICK, "kick"),
    (AutoUnlock::FORCE, "force"),
];

/// The key and the word of each [`Encumbrance`].
pub(super) const BURDENS: [(char, &str); 6] = [
    ('u', "unencumbered"),
    ('b', "burdened"),
    ('s', "stressed"),
    ('n', "strained"),
    ('t', "overtaxed"),
    ('l', "overloaded"),
];

/// Each with its name and the least that must be typed of it, then another name and its least.
#[doc(alias = "paranoia")]
pub(super) const PARANOIAS: [(Paranoia, [(&str, usize); 2]); 13] = [
    (Paranoia::CONFIRM, [("Confirm", 1), ("Paranoia", 2)]),
    (Paranoia::QUIT, [("quit", 1), ("explore", 2)]),
    (Paranoia::DIE, [("die", 1), ("death", 2)]),
    (Paranoia::BONES, [("bones", 1), ("bones", 1)]),
    (Paranoia::HIT, [("attack", 1), ("hit", 1)]),
    (Paranoia::BREAK_WAND, [("wand-break", 2), ("break-wand", 2)]),
    (Paranoia::EATING, [("eat", 1), ("continue", 4)]),
    (Paranoia::WERE_CHANGE, [("Were-change", 2), ("Were-change", 2)]),
    (Paranoia::PRAY, [("pray", 1), ("pray", 1)]),
    (Paranoia::TRAP, [("trap", 1), ("move-trap", 1)]),
    (Paranoia::AUTO_ALL, [("Autoall", 2), ("autoselect-all", 2)]),
    (Paranoia::SWIM, [("swim", 1), ("swim", 1)]),
    (Paranoia::REMOVE, [("Remove", 1), ("Takeoff", 1)]),
];

fn number<T: std::str::FromStr>(value: &str) -> Result<T, Problem> {
    value.parse().map_err(|_| Problem::BadValue)
}

/// What an option means when it is given bare, or negated.
fn implied_value(name: &str, negated: bool) -> Option<&'static str> {
    Some(match (name, negated) {
        ("number_pad", false) => "1",
        ("statushilites", false) => "3",
        ("menu_headings", false) => "inverse",
        ("menu_objsyms", false) => "headers",
        ("msg_window", false) => "full",
        ("autounlock", false) => "apply-key",
        ("disclose", false) => "all",
        (_, false) => return None,
        ("pile_limit" | "statushilites" | "msghistory", _) => "0",
        ("menustyle" | "runmode", _) => "t",
        ("msg_window", _) => "single",
        ("autounlock" | "disclose" | "paranoid_confirmation" | "pettype" | "menu_headings", _)
        | ("whatis_coord" | "whatis_filter" | "menu_objsyms", _) => "none",
        _ => return None,
    })
}

/// A value that is written as its word or as its number.
fn by_number_or<T: Worded>(
    value: &str,
    by_text: fn(&str) -> Result<T, Problem>,
) -> Result<T, Problem> {
    number(value).map_or_else(|_| by_text(value), |it| T::from_index(it).ok_or(Problem::BadValue))
}

fn pet_name(value: &str) -> String {
    if matches!(value, "none" | "(none)") { String::new() } else { value.clipped(62).to_owned() }
}

impl Options {
    pub(super) fn flag(&self, setting: &Setting) -> Option<bool> {
        match setting.kind {
            Kind::Flag(get, _) => Some(get(self)),
            Kind::Inert(default) => {
                Some(default != self.toggled.iter().any(|it| it == setting.name))
            }
            Kind::Fixed(default) => Some(default),
            Kind::Value | Kind::Other => None,
        }
    }

    pub(super) fn set_flag(&mut self, setting: &Setting, on: bool) -> Result<(), Problem> {
        match setting.kind {
            Kind::Flag(_, set) => set(self, on),
            Kind::Inert(default) => {
                self.toggled.retain(|it| it != setting.name);
                self.toggled.extend((on != default).then(|| setting.name.to_owned()));
            }
            Kind::Fixed(default) if on == default => {}
            _ => return Err(Problem::Unsupported),
        }
        match setting.name {
            "pauper" => self.nudist = on,
            "hilite_pet" if on && self.pet_emphasis == Emphasis::None => {
                self.pet_emphasis = Emphasis::Inverse;
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn set_value(&mut self, name: &str, value: &str) -> Result<(), Problem> {
        match name {
            "catname" => self.catname = pet_name(value),
            "dogname" => self.dogname = pet_name(value),
            "horsename" => self.horsename = pet_name(value),
            "fruit" => self.fruit = squeeze_spaces(value).clipped(31).to_owned(),
            "playmode" => self.set_play_mode(value)?,
            "pettype" if starts(value, "f") => self.pet_type = PetType::Cat,
            "pettype" if starts(value, "q") => self.pet_type = PetType::Horse,
            "pettype" if starts(value, "*") => self.pet_type = PetType::Random,
            "pettype" => self.pet_type = by_initial(value)?,
            "number_pad" => self.number_pad = by_word(value)?,
            "msghistory" => self.message_history = number::<usize>(value)?.clamp(20, 128),
            "msg_window" => self.history_style = by_initial(value)?,
            "whatis_coord" => self.whatis_coord = by_initial(value)?,
            "whatis_filter" => self.whatis_filter = by_initial(value)?,
            "sortdiscoveries" => self.discovery_order = by_number_or(value, by_initial)?,
            "sortvanquished" => self.species_order = by_number_or(value.clipped(1), by_word)?,
            "menustyle" if starts(value, "n") => self.menu_style = MenuStyle::Traditional,
            "menustyle" => self.menu_style = by_initial(value)?,
            "menu_objsyms" => self.menu_symbols = by_number_or(value, by_start)?,
            "runmode" => self.runmode = by_start(value)?,
            "sortloot" => self.sortloot = by_initial(value)?,
            "pickup_burden" if starts(value, "o") => self.pickup_burden = Encumbrance::Overtaxed,
            "pickup_burden" => {
                let load =
                    BURDENS.iter().position(|it| value.to_ascii_lowercase().starts_with(it.0));
                self.pickup_burden = Encumbrance::ALL[load.ok_or(Problem::BadValue)?];
            }
            "pickup_types" => self.set_pickup_types(value)?,
            "autounlock" => self.set_autounlock(value)?,
            "disclose" => self.set_disclosure(value)?,
            "paranoid_confirmation" => self.set_paranoia(value)?,
            "menu_headings" => {
                self.menu_headings = Highlight::parse(value).ok_or(Problem::BadValue)?
            }
            "petattr" => self.set_pet_emphasis(Emphasis::parse(value).ok_or(Problem::BadValue)?),
            "versinfo" => {
                let parts = VersionParts::from_bits(number(value)?).filter(|it| !it.is_empty());
                self.version_parts = parts.ok_or(Problem::BadValue)?;
            }
            "glyph" => self.read_symbol(Levels::Usual, value)?,
            "warnings" => self.warnings.iter_mut().zip(value.chars()).for_each(|it| *it.0 = it.1),
            // C accepts these, and does nothing with them.
            "altkeyhandling" | "dungeon" | "effects" | "monsters" | "objects" | "traps" => {}
            _ if let Some(command) = menu_command_named(name) => {
                self.add_menu_key(parse_key(value).ok_or(Problem::BadValue)?, command)?
            }
            _ if TYPED.contains(&name) => {
                self.set_typed(name, value).is_empty().then_some(()).ok_or(Problem::BadValue)?
            }
            _ if self.value_text(name).is_some_and(|it| it.eq_ignore_ascii_case(value)) => {}
            _ => return Err(Problem::Unsupported),
        }
        Ok(())
    }

    /// Sets an option that is given without a value.
    pub(super) fn set_bare(&mut self, name: &str, negated: bool) -> Result<(), Problem> {
        self.set_value(name, implied_value(name, negated).ok_or(Problem::BadValue)?)
    }

    fn set_play_mode(&mut self, value: &str) -> Result<(), Problem> {
        let is = |words: [&str; 2]| words.iter().any(|word| starts(word, value));
        (self.explore_mode, self.debug_mode) = if is(["normal", "play"]) {
            (false, false)
        } else if is(["explore", "discovery"]) {
            (true, false)
        } else if is(["debug", "wizard"]) {
            (false, true)
        } else {
            return Err(Problem::BadValue);
        };
        Ok(())
    }

    fn set_autounlock(&mut self, value: &str) -> Result<(), Problem> {
        let words = value.split(['+', ' ']).filter(|word| !starts("none", word));
        let way = |word| UNLOCKINGS.iter().find(|it| starts(it.1, word)).map(|it| it.0);
        self.autounlock = words.map(way).collect::<Option<_>>().ok_or(Problem::BadValue)?;
        Ok(())
    }

    /// Takes the classes that are named, even if something else is too.
    pub(super) fn set_pickup_types(&mut self, symbols: &str) -> Result<(), Problem> {
        self.pickup_types.clear();
        let mut outcome = Ok(());
        for symbol in symbols.chars().filter(|_| !starts(symbols, "a")) {
            match ObjectClass::from_symbol(symbol).filter(|it| !self.pickup_types.contains(it)) {
                Some(class) => self.pickup_types.push(class),
                None => outcome = Err(Problem::BadValue),
            }
        }
        outcome
    }

    fn set_disclosure(&mut self, value: &str) -> Result<(), Problem> {
        if matches!(value, "all" | "none") {
            let manner = if value == "all" { Manner::AskYes } else { Manner::Never };
            self.disclose = Table::from_fn(|_| manner);
            return Ok(());
        }
        let mut manner = Manner::Always;
        // The kills and the dungeon are other names for the vanquished and the overview.
        let letters = value.to_ascii_lowercase().replace('k', "v").replace('d', "o");
        for letter in letters.matches(|it| it != ' ') {
            let Ok(subject) = by_initial::<Disclosure>(letter) else {
                manner = by_word(letter)?;
                continue;
            };
            self.disclose[subject] = match std::mem::replace(&mut manner, Manner::Always) {
                Manner::AskSorted if !subject.can_be_sorted() => Manner::AskYes,
                Manner::AlwaysSorted if !subject.can_be_sorted() => Manner::Always,
                manner => manner,
            };
        }
        Ok(())
    }

    fn set_paranoia(&mut self, value: &str) -> Result<(), Problem> {
        let removing = value.starts_with('-');
        if !value.starts_with(['+', '-']) {
            self.paranoia = Paranoia::empty();
        }
        for word in value.trim_start_matches(['+', '-']).split_whitespace() {
            let name = word.trim_start_matches('!');
            let fits = |&(full, least): &(&str, usize)| name.len() >= least && starts(full, name);
            let about = match PARANOIAS.iter().find(|(_, names)| names.iter().any(fits)) {
                Some(&(about, _)) => about,
                None if name == "none" => continue,
                None if name == "all" => Paranoia::all(),
                None => return Err(Problem::BadValue),
            };
            self.paranoia.set(about, !removing && name == word);
        }
        Ok(())
    }
}
