//! The values of options as the menus show them.

use super::settings::VersionParts;
use super::symbol_sets::Levels;
use super::table::Setting;
use super::values::{BURDENS, PARANOIAS, UNLOCKINGS};
use crate::prelude::*;

fn currently_set(count: usize) -> String {
    format!("({count} currently set)")
}

pub(super) fn symbols(classes: &[ObjectClass]) -> String {
    classes.iter().map(|class| class.symbol()).collect()
}

fn or_else<'text>(text: &'text str, if_empty: &'text str) -> &'text str {
    if text.is_empty() { if_empty } else { text }
}

fn joined<T: AsRef<str>>(words: impl IntoIterator<Item = T>, joint: &str) -> String {
    let words: Vec<_> = words.into_iter().map(|word| word.as_ref().to_owned()).collect();
    or_else(&words.join(joint), "none").to_owned()
}

impl Options {
    /// The value of an option that is not a flag, and that the options alone decide.
    pub(super) fn value_text(&self, name: &str) -> Option<String> {
        let text = match name {
            "catname" => or_else(&self.catname, "(none)"),
            "dogname" => or_else(&self.dogname, "(none)"),
            "horsename" => or_else(&self.horsename, "(none)"),
            "fruit" => &self.fruit,
            "pickup_types" if self.pickup_types.is_empty() => "all",
            "pickup_types" => &symbols(&self.pickup_types),
            "packorder" => &symbols(&self.pack_order),
            "playmode" if self.debug_mode => "debug",
            "playmode" if self.explore_mode => "explore",
            "playmode" => "normal",
            "pettype" => self.pet_type.word(),
            "msg_window" => self.history_style.word(),
            "whatis_coord" => self.whatis_coord.word(),
            "whatis_filter" => self.whatis_filter.word(),
            "menustyle" => self.menu_style.word(),
            "runmode" => self.runmode.word(),
            "sortloot" => self.sortloot.word(),
            "menuinvertmode" => self.invert_mode.word(),
            "menu_objsyms" => self.menu_symbols.word(),
            "sortdiscoveries" => self.discovery_order.description(),
            "sortvanquished" => &self.species_order.summary(),
            "pickup_burden" => BURDENS[self.pickup_burden.index()].1,
            "petattr" => self.pet_emphasis.name(),
            "pile_limit" => &self.pile_limit.to_string(),
            "msghistory" => &self.message_history.to_string(),
            "statuslines" => &self.status_lines.to_string(),
            "boulder" => &self.graphics.overriding(Figure::Boulder).unwrap_or('`').to_string(),
            "scores" => &self.scores.text(),
            "windowtype" => "tty",
            "soundlib" => "nosound",
            "glyph" => "(to be done)",
            "hilite_status" if self.status_rules.count() == 0 => "(none)",
            "hilite_status" => "(see \"status highlight rules\" below)",
            "crash_email" => self.crash_email.as_ref()?,
            "crash_name" => self.crash_name.as_ref()?,
            "crash_urlmax" => &self.crash_url_length.to_string(),
            "status condition fields" => &currently_set(self.conditions.count()),
            "autocompletions" => &currently_set(self.changed_completions.len()),
            "autopickup exceptions" => &currently_set(self.pickup_exceptions.len()),
            "menu colors" => &currently_set(self.menu_colors.len()),
            "message types" => &currently_set(self.message_types.len()),
            "status highlight rules" => &currently_set(self.status_rules.count()),
            _ => return self.composed_text(name),
        };
        Some(text.to_owned())
    }

    /// A value that is put together from parts.
    fn composed_text(&self, name: &str) -> Option<String> {
        Some(match name {
            "suppress_alert" => {
                self.suppress_alert.map_or("(none)".into(), |[a, b, c]| format!("{a}.{b}.{c}"))
            }
            "number_pad" => {
                let meaning = match self.number_pad {
                    NumberPad::Off => "off",
                    NumberPad::On => "on",
                    NumberPad::MsDos => "on, MSDOS compatible",
                    NumberPad::Phone => "on, phone-style layout",
                    NumberPad::PhoneMsDos => "on, phone layout, MSDOS compatible",
                    NumberPad::Qwertz => "off, y & z swapped",
                };
                format!("{}={meaning}", self.number_pad.word())
            }
            "autounlock" => {
                let chosen = UNLOCKINGS.iter().filter(|it| self.autounlock.contains(it.0));
                joined(chosen.map(|it| it.1), " + ")
            }
            "paranoid_confirmation" => {
                let hidden = if self.debug_mode { Paranoia::empty() } else { Paranoia::BONES };
                let chosen = PARANOIAS.iter().filter(|it| (self.paranoia - hidden).contains(it.0));
                joined(chosen.map(|(_, [(name, _), _])| name), " ")
            }
            "disclose" => {
                let part =
                    |&it: &Disclosure| format!("{}{}", self.disclose[it].word(), it.initial());
                joined(Disclosure::ALL.iter().map(part), " ")
            }
            "menu_headings" => {
                format!(
                    "{}&{}",
                    self.menu_headings.color_name(),
                    self.menu_headings.emphasis.name()
                )
            }
            "statushilites" => match self.status_highlight_turns {
                0 => "0 (off: don't highlight status fields)".to_owned(),
                turns => format!("{turns} (on: highlight status for {turns} turns)"),
            },
            "versinfo" => {
                let names = [
                    (VersionParts::NAME, "name"),
                    (VersionParts::BRANCH, "branch"),
                    (VersionParts::NUMBER, "number"),
                ];
                let parts = self.version_parts;
                let names =
                    joined(names.iter().filter(|it| parts.contains(it.0)).map(|it| it.1), "+");
                format!("{}: {names} ({})", parts.bits(), self.version_label())
            }
            _ => return None,
        })
    }
}

impl State {
    pub(super) fn shown_value(&self, setting: &Setting) -> String {
        let hero = &self.hero;
        let text = match (setting.name, self.options.flag(setting)) {
            ("bgcolors" | "sounds", Some(true)) => "on",
            ("bgcolors" | "sounds", Some(false)) => "off",
            ("voices", _) => "excluded from build",
            (_, Some(on)) => &on.to_string(),
            ("name", _) => &hero.name,
            ("role", _) => hero.role.name(false),
            ("race", _) => hero.race.data().noun,
            ("gender", _) if hero.born_female => "female",
            ("gender", _) => "male",
            ("alignment", _) => hero.original_alignment.name(),
            ("symset", _) => &self.symbol_set_text(Levels::Usual),
            ("roguesymset", _) => &self.symbol_set_text(Levels::Rogue),
            ("bind keys", _) => &currently_set(self.rebound_keys().len()),
            (name, _) => &self.options.value_text(name).unwrap_or_else(|| "unknown".to_owned()),
        };
        text.to_owned()
    }
}
