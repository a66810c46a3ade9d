//! Setting options from text, and putting their values into words.

use super::highlights::{Emphasis, Highlight};
use super::keys::{menu_command_named, parse_key};
use super::settings::VersionParts;
use super::symbol_sets::Levels;
use super::table::{Kind, Setting};
use super::typed::TYPED;
use crate::prelude::*;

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

pub(super) const MENU_STYLES: [&str; 4] = ["traditional", "combination", "full", "partial"];
pub(super) const RUN_MODES: [&str; 4] = ["teleport", "run", "walk", "crawl"];
pub(super) const LOOT_ORDERS: [&str; 3] = ["none", "loot", "full"];
pub(super) const UNLOCKINGS: [&str; 4] = ["untrap", "apply-key", "kick", "force"];
pub(super) const BURDENS: [&str; 6] =
    ["unencumbered", "burdened", "stressed", "strained", "overtaxed", "overloaded"];
pub(super) const OBJECT_SYMBOLS: [&str; 6] =
    ["none", "headers", "entries", "both", "conditional", "one-or-other"];
pub(super) const DISCLOSURES: &str = "iavgco";
const VANQUISHED_ORDERS: &str = "tdaACcnz";
/// Each with the least that must be typed of it, in the order of their bits.
const PARANOIAS: [(&str, usize); 13] = [
    ("Confirm", 1),
    ("quit", 1),
    ("die", 1),
    ("bones", 1),
    ("attack", 1),
    ("pray", 1),
    ("Remove", 1),
    ("wand-break", 2),
    ("Were-change", 2),
    ("eat", 1),
    ("swim", 1),
    ("trap", 1),
    ("Autoall", 2),
];

/// The place of the first word that starts as `value` does.
fn choice(words: &[&str], value: &str) -> Result<usize, Problem> {
    words.iter().position(|word| starts(word, value)).ok_or(Problem::BadValue)
}

fn initial_among(letters: &str, value: &str) -> Result<char, Problem> {
    let initial = value.chars().next().map(|it| it.to_ascii_lowercase());
    initial.filter(|&it| letters.contains(it)).ok_or(Problem::BadValue)
}

fn number<T: std::str::FromStr>(value: &str) -> Result<T, Problem> {
    value.parse().map_err(|_| Problem::BadValue)
}

pub(super) fn currently_set(count: usize) -> String {
    format!("({count} currently set)")
}

pub(super) fn symbols(classes: &[ObjectClass]) -> String {
    classes.iter().map(|class| class.symbol()).collect()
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

    pub(super) fn set_value(
        &mut self,
        name: &str,
        value: Option<&str>,
        negated: bool,
    ) -> Result<(), Problem> {
        let value = match (value, name, negated) {
            (Some(value), ..) => value,
            (None, "number_pad", false) => "1",
            (None, "number_pad" | "pile_limit" | "statushilites", true) => "0",
            (None, "statushilites", false) => "3",
            (None, "menu_headings", false) => "inverse",
            (None, "menu_objsyms", false) => "headers",
            (None, "menustyle" | "msg_window", false) => "full",
            (None, "menustyle" | "runmode", true) => "t",
            (None, "msg_window", true) => "single",
            (None, "autounlock", false) => "apply-key",
            (None, "disclose", false) => "all",
            (
                None,
                "autounlock" | "disclose" | "paranoid_confirmation" | "pettype" | "menu_headings",
                true,
            ) => "none",
            (None, "whatis_coord" | "whatis_filter" | "menu_objsyms" | "petattr", true) => "none",
            _ => return Err(Problem::BadValue),
        };
        let pet_name = || {
            if matches!(value, "none" | "(none)") {
                String::new()
            } else {
                value.chars().take(62).collect()
            }
        };
        match name {
            "catname" => self.catname = pet_name(),
            "dogname" => self.dogname = pet_name(),
            "horsename" => self.horsename = pet_name(),
            "fruit" => self.fruit = squeeze_spaces(value).chars().take(31).collect(),
            "playmode" => {
                let mode =
                    choice(&["normal", "play", "explore", "discover", "debug", "wizard"], value)?
                        / 2;
                (self.explore_mode, self.debug_mode) = (mode == 1, mode == 2);
            }
            "pettype" => {
                let pets = [("d", 'd'), ("cf", 'c'), ("hq", 'h'), ("n", 'n')];
                let initial = initial_among("dcfhqnr*", value)?;
                self.pet_type =
                    pets.iter().rfind(|(letters, _)| letters.contains(initial)).map(|it| it.1);
            }
            "warnings" => self.warnings.iter_mut().zip(value.chars()).for_each(|it| *it.0 = it.1),
            // C accepts these, and does nothing with them.
            "altkeyhandling" | "dungeon" | "effects" | "monsters" | "objects" | "traps" => {}
            "glyph" => self.read_symbol(Levels::Usual, value)?,
            _ if let Some(command) = menu_command_named(name) => {
                self.add_menu_key(parse_key(value).ok_or(Problem::BadValue)?, command)?
            }
            "number_pad" => {
                self.number_pad = number(value)
                    .ok()
                    .filter(|it| (-1..=4).contains(it))
                    .ok_or(Problem::BadValue)?
            }

            "msghistory" => self.message_history = number::<usize>(value)?.clamp(20, 128),
            "msg_window" => self.message_window = initial_among("scfr", value)?,
            "whatis_coord" => self.whatis_coord = initial_among("ncfms", value)?,
            "whatis_filter" => self.whatis_filter = initial_among("nva", value)?,
            "sortdiscoveries" => self.sort_discoveries = initial_among("osca", value)?,
            "sortvanquished" => {
                self.sort_vanquished = VANQUISHED_ORDERS.find(value).ok_or(Problem::BadValue)?
            }
            "menustyle" => self.menu_style = MenuStyle::ALL[choice(&MENU_STYLES, value)?],
            "runmode" => self.runmode = RunMode::ALL[choice(&RUN_MODES, value)?],
            "sortloot" => self.sortloot = SortLoot::ALL[choice(&LOOT_ORDERS, value)?],
            "pickup_burden" => {
                let initial = initial_among("ubsnotl", value)?;
                self.pickup_burden = Encumbrance::ALL["ubsntl".find(initial).unwrap_or(4)];
            }
            "pickup_types" => self.set_pickup_types(value)?,

            "autounlock" => {
                let mut words = value
                    .split(['+', ' '])
                    .filter(|word| !word.is_empty() && !starts("none", word));
                let bits =
                    words.try_fold(0, |bits, word| Ok(bits | 1 << choice(&UNLOCKINGS, word)?))?;
                self.autounlock = AutoUnlock::from_bits_truncate(bits);
            }
            "menu_headings" => {
                self.menu_headings = Highlight::parse(value).ok_or(Problem::BadValue)?
            }
            "petattr" => self.set_pet_emphasis(Emphasis::parse(value).ok_or(Problem::BadValue)?),
            "menu_objsyms" => {
                let index = number(value).or_else(|_| choice(&OBJECT_SYMBOLS, value))?;
                self.menu_symbols = MenuSymbols::from_index(index).ok_or(Problem::BadValue)?;
            }
            "versinfo" => {
                let parts = VersionParts::from_bits(number(value)?).filter(|it| !it.is_empty());
                self.version_parts = parts.ok_or(Problem::BadValue)?;
            }
            "hilite_status" => self.read_status_rules(value).map_err(|_| Problem::BadValue)?,

            _ if TYPED.contains(&name) => {
                if !self.set_typed(name, value).is_empty() {
                    return Err(Problem::BadValue);
                }
            }
            "disclose" => self.set_disclosure(value)?,
            "paranoid_confirmation" => self.set_paranoia(value)?,
            _ if self.value_text(name).is_some_and(|it| it.eq_ignore_ascii_case(value)) => {}
            _ => return Err(Problem::Unsupported),
        }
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
            self.disclose = [if value == "all" { 'y' } else { '-' }; 6];
            return Ok(());
        }
        let mut manner = '+';
        for letter in value.to_ascii_lowercase().replace('k', "v").replace('d', "o").chars() {
            if let Some(part) = DISCLOSURES.find(letter) {
                let sorted = "vg".contains(letter);
                self.disclose[part] = match std::mem::replace(&mut manner, '+') {
                    '?' if !sorted => 'y',
                    '#' if !sorted => '+',
                    manner => manner,
                };
            } else if "yn?+-#".contains(letter) {
                manner = letter;
            } else if letter != ' ' {
                return Err(Problem::BadValue);
            }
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
            let bit =
                PARANOIAS.iter().position(|&(it, least)| name.len() >= least && starts(it, name));
            let about = match (name, bit) {
                ("none", _) => continue,
                ("all", _) => Paranoia::all(),
                (_, Some(bit)) => Paranoia::from_bits_truncate(1 << bit),
                _ => return Err(Problem::BadValue),
            };
            self.paranoia.set(about, !removing && name == word);
        }
        Ok(())
    }

    /// A value as the menus show it.
    pub(super) fn value_text(&self, name: &str) -> Option<String> {
        let or = |text: String, empty: &str| if text.is_empty() { empty.to_owned() } else { text };
        let by_initial = |words: &[&str], initial: char| {
            words.iter().find(|it| it.starts_with(initial)).map(|it| it.to_string())
        };
        let text = match name {
            "catname" => return Some(or(self.catname.clone(), "(none)")),
            "dogname" => return Some(or(self.dogname.clone(), "(none)")),
            "horsename" => return Some(or(self.horsename.clone(), "(none)")),
            "pickup_types" => return Some(or(symbols(&self.pickup_types), "all")),
            "packorder" => &symbols(&self.pack_order),
            "fruit" => &self.fruit,
            "playmode" if self.debug_mode => "debug",
            "playmode" if self.explore_mode => "explore",
            "playmode" => "normal",
            "pettype" => {
                return by_initial(
                    &["cat", "dog", "horse", "none", "random"],
                    self.pet_type.unwrap_or('r'),
                );
            }
            "msg_window" => {
                return by_initial(
                    &["single", "combination", "full", "reversed"],
                    self.message_window,
                );
            }
            "whatis_coord" => {
                return by_initial(
                    &["none", "compass", "full compass", "map", "screen"],
                    self.whatis_coord,
                );
            }
            "whatis_filter" => return by_initial(&["none", "view", "area"], self.whatis_filter),

            "suppress_alert" => {
                &self.suppress_alert.map_or("(none)".into(), |[a, b, c]| format!("{a}.{b}.{c}"))
            }
            "number_pad" => NUMBER_PAD_VALUES[(self.number_pad + 1) as usize],
            "pile_limit" => &self.pile_limit.to_string(),
            "msghistory" => &self.message_history.to_string(),
            "menustyle" => MENU_STYLES[self.menu_style.index()],
            "runmode" => RUN_MODES[self.runmode.index()],
            "sortloot" => LOOT_ORDERS[self.sortloot.index()],
            "pickup_burden" => BURDENS[self.pickup_burden.index()],
            "autounlock" => {
                let chosen = self
                    .autounlock
                    .iter()
                    .map(|way| UNLOCKINGS[way.bits().trailing_zeros() as usize]);
                &or(chosen.collect::<Vec<_>>().join(" + "), "none")
            }
            "paranoid_confirmation" => {
                let shown = [0, 1, 2, 3, 4, 7, 9, 8, 5, 11, 12, 10, 6].into_iter();
                let chosen = shown.filter(|bit| {
                    self.paranoia.bits() >> bit & 1 != 0 && (*bit != 3 || self.debug_mode)
                });
                &or(chosen.map(|bit| PARANOIAS[bit].0).collect::<Vec<_>>().join(" "), "none")
            }
            "disclose" => {
                let parts = self
                    .disclose
                    .iter()
                    .zip(DISCLOSURES.chars())
                    .map(|(manner, part)| format!("{manner}{part}"));
                &parts.collect::<Vec<_>>().join(" ")
            }
            "menu_headings" => {
                let Highlight { emphasis, .. } = self.menu_headings;
                &format!("{}&{}", self.menu_headings.color_name(), emphasis.name())
            }
            "windowtype" => "tty",
            "soundlib" => "nosound",
            "statuslines" => &self.status_lines.to_string(),
            "boulder" => &self.graphics.overriding(Figure::Boulder).unwrap_or('`').to_string(),
            "petattr" => self.pet_emphasis.name(),
            "menuinvertmode" => &self.invert_mode.index().to_string(),
            "menu_objsyms" => OBJECT_SYMBOLS[self.menu_symbols.index()],
            "scores" => &self.scores.text(),
            "statushilites" => &match self.status_highlight_turns {
                0 => "0 (off: don't highlight status fields)".to_owned(),
                turns => format!("{turns} (on: highlight status for {turns} turns)"),
            },
            "versinfo" => {
                let names = [(2, "name"), (4, "branch"), (1, "number")].into_iter();
                let bits = self.version_parts.bits();
                let names: Vec<_> = names.filter(|it| bits & it.0 != 0).map(|it| it.1).collect();
                &format!("{bits}: {} ({})", names.join("+"), self.version_label())
            }
            "glyph" => "(to be done)",
            "hilite_status" if self.status_rules.count() == 0 => "(none)",
            "hilite_status" => "(see \"status highlight rules\" below)",
            "crash_email" => return self.crash_email.clone(),
            "crash_name" => return self.crash_name.clone(),
            "crash_urlmax" => &self.crash_url_length.to_string(),
            "status condition fields" => &currently_set(self.conditions.count()),
            "autocompletions" => &currently_set(self.changed_completions.len()),
            "autopickup exceptions" => &currently_set(self.pickup_exceptions.len()),
            "menu colors" => &currently_set(self.menu_colors.len()),
            "message types" => &currently_set(self.message_types.len()),
            "status highlight rules" => &currently_set(self.status_rules.count()),
            _ => return None,
        };
        Some(text.to_owned())
    }
}

const NUMBER_PAD_VALUES: [&str; 6] = [
    "-1=off, y & z swapped",
    "0=off",
    "1=on",
    "2=on, MSDOS compatible",
    "3=on, phone-style layout",
    "4=on, phone layout, MSDOS compatible",
];
