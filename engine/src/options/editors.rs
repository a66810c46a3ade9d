//! The menus for single options that have several values.

use super::highlights::Highlight;
use super::patterns::RuleList;
use super::settings::VersionParts;
use super::symbol_sets::Levels;
use super::values::{
    BURDENS, DISCLOSURES, LOOT_ORDERS, MENU_STYLES, OBJECT_SYMBOLS, RUN_MODES, UNLOCKINGS, symbols,
};
use crate::prelude::*;

const HISTORY_STYLES: [[&str; 3]; 4] = [
    ["single", "show one old message at a time,", "most recent first"],
    ["combination", "for consecutive ^P requests, use", "'single' for first two, then 'full'"],
    ["full", "show all available messages,", "oldest first and most recent last"],
    ["reversed", "show all available messages,", "most recent first"],
];
const OBJECT_SYMBOL_HELP: [&str; 6] = [
    "don't show object symbols in menus",
    "show object symbols in menu header lines",
    "show object symbols in individual menu entries",
    "show object symbols in headers and menu entries",
    "show objsyms in entries if no headers are shown",
    "show objsyms in header, in entries if no header",
];
const MENU_STYLE_HELP: [[&str; 2]; 4] = [
    ["prompt for object class(es), then", "ask y/n for each item in those classes"],
    ["prompt for object class(es), then", "use menu for items in those classes"],
    ["use menu to choose class(es), then", "use another menu for items in those"],
    ["skip class filtering; always", "use menu of all available items"],
];
const NUMBER_PAD_MODES: [(i32, &str); 6] = [
    (0, "off"),
    (1, "on"),
    (2, "on, MSDOS compatible"),
    (3, "on, phone-style digit layout"),
    (4, "on, phone-style layout, MSDOS compatible"),
    (-1, "off, 'z' to move upper-left, 'y' to zap wands"),
];
const CONFIRMATIONS: [(Paranoia, char, &str); 13] = [
    (Paranoia::CONFIRM, 'C', "for \"yes\" confirmations, require \"no\" to reject"),
    (Paranoia::QUIT, 'q', "yes vs y to quit or to enter explore mode"),
    (Paranoia::DIE, 'd', "yes vs y to die (explore mode or debug mode)"),
    (Paranoia::BONES, 'b', "yes vs y to save bones data when dying in debug mode"),
    (Paranoia::HIT, 'a', "yes vs y to attack a peaceful monster"),
    (Paranoia::BREAK_WAND, 'w', "yes vs y to break a wand via (a)pply"),
    (Paranoia::EATING, 'e', "yes vs y to continue eating after first bite when satiated"),
    (Paranoia::WERE_CHANGE, 'W', "yes vs y to change form when lycanthropy is controllable"),
    (Paranoia::PRAY, 'p', "y required to pray (supersedes old \"prayconfirm\" option)"),
    (Paranoia::TRAP, 't', "y required to enter known trap unless considered harmless"),
    (Paranoia::AUTO_ALL, 'A', "y required to pick filter choice 'A' for menustyle:Full"),
    (Paranoia::SWIM, 's', "'m' prefix necessary to deliberately walk into lava or water"),
    (Paranoia::REMOVE, 'R', "always pick from inventory for Remove and Takeoff"),
];
const DISCLOSURE_MANNERS: [(char, &str); 6] = [
    ('-', "Never disclose, without prompting"),
    ('+', "Always disclose, without prompting"),
    ('#', "Always disclose, pick sort order from menu"),
    ('n', "Prompt, with default answer of \"No\""),
    ('y', "Prompt, with default answer of \"Yes\""),
    ('?', "Prompt, with default answer of \"Ask\" to request sort menu"),
];

fn outcome(changed: bool) -> &'static str {
    if changed { "changed to" } else { "not changed, still" }
}

/// A menu of words that are picked by their initials.
fn word_menu<T: Indexed + PartialEq>(title: &str, words: &[&str], current: Option<T>) -> Menu<T> {
    let mut menu = Menu::titled(title);
    for (&value, &word) in T::ALL.iter().zip(words) {
        menu.entry(value, word).letter(word.chars().next()).selected(current == Some(value));
    }
    menu
}

fn letter_menu(title: &str, entries: &[(char, &str)], current: char) -> Menu<char> {
    let mut menu = Menu::titled(title);
    for &(letter, text) in entries {
        menu.entry(letter, text).letter(letter).selected(letter == current);
    }
    menu
}

impl Game<'_> {
    pub(super) fn edit_value(&mut self, name: &str, feedback: Feedback) {
        match name {
            "autounlock" => self.edit_autounlock(feedback),
            "disclose" => self.edit_disclosure(),
            "menustyle" => self.edit_menu_style(),
            "number_pad" => self.edit_number_pad(),
            "paranoid_confirmation" => self.edit_confirmations(),
            "pickup_burden" => self.edit_pickup_burden(),
            "pickup_types" => self.edit_pickup_types(),
            "runmode" => {
                self.options.runmode = self
                    .pick_one(word_menu("Select run/travel display mode:", &RUN_MODES, None))
                    .unwrap_or(self.options.runmode)
            }
            "sortloot" => {
                let old = self.options.sortloot;
                self.options.sortloot = self
                    .pick_one(word_menu("Select loot sorting type:", &LOOT_ORDERS, Some(old)))
                    .unwrap_or(old);
            }
            "sortvanquished" => {
                let old = self.options.sort_vanquished;
                self.choose_species_order(true);
                let new = self.options.sort_vanquished;
                let (key, order, _) = crate::hero::SPECIES_ORDERS[new];
                say!(self, "'{name}' {} \"{key}: {order}\".", outcome(new != old));
            }
            "whatis_coord" => self.edit_coordinates(),
            "whatis_filter" => {
                let (title, old) = (
                    "Select location filtering when going for next/previous map position:",
                    self.options.whatis_filter,
                );
                self.options.whatis_filter = self
                    .pick_one(letter_menu(
                        title,
                        &[('n', "no filtering"), ('v', "in view only"), ('a', "in same area")],
                        old,
                    ))
                    .unwrap_or(old);
            }
            "sortdiscoveries" => _ = self.choose_discovery_order(false),
            "autocompletions" => self.edit_completions(),
            "autopickup exceptions" => self.edit_rules(RuleList::PickupExceptions),
            "bind keys" => self.edit_bindings(),
            "menu colors" => self.edit_rules(RuleList::MenuColors),
            "menu_headings" => self.edit_headings(),
            "menu_objsyms" => self.edit_menu_symbols(),
            "message types" => self.edit_rules(RuleList::MessageTypes),
            "msg_window" => self.edit_history_style(),

            "status condition fields" => self.choose_conditions(),
            "versinfo" => self.edit_version_parts(),
            "symset" => self.choose_symbol_set(Levels::Usual),
            "roguesymset" => self.choose_symbol_set(Levels::Rogue),
            "status highlight rules" => self.edit_status_rules(),
            _ => self.type_value(name, feedback),
        }
    }

    /// Says whether the player chose one.
    #[doc(alias = "handler_petattr")]
    pub(super) fn edit_pet_emphasis(&mut self) -> bool {
        let new = self.ask_emphasis("Select pet highlight attribute", self.options.pet_emphasis);
        new.map(|new| self.options.set_pet_emphasis(new)).is_some()
    }

    #[doc(alias = "handler_menu_headings", alias = "query_color_attr")]
    fn edit_headings(&mut self) {
        let (title, old) = ("How to highlight menu headings:", self.options.menu_headings);
        if let Some(color) = self.ask_color(title, old.color)
            && let Some(emphasis) = self.ask_emphasis(title, old.emphasis)
        {
            self.options.menu_headings = Highlight { color, emphasis };
        }
    }

    #[doc(alias = "handler_menu_objsyms")]
    fn edit_menu_symbols(&mut self) {
        let old = self.options.menu_symbols;
        let mut menu = Menu::titled("Set object symbols in menus to what?");
        for (&choice, digit) in MenuSymbols::ALL.iter().zip('0'..) {
            let (name, help) = (OBJECT_SYMBOLS[choice.index()], OBJECT_SYMBOL_HELP[choice.index()]);
            menu.entry(choice, format!("{name:12}{}{help}", self.options.column_gap()))
                .letter(digit)
                .group(name.chars().next())
                .selected(choice == old);
        }
        self.options.menu_symbols = self.pick_one(menu).unwrap_or(old);
    }

    #[doc(alias = "handler_msg_window")]
    fn edit_history_style(&mut self) {
        let (old, gap) = (self.options.message_window, self.options.column_gap());
        let mut menu = Menu::titled("Select message history display type:");
        for ([name, first, second], letter) in HISTORY_STYLES.into_iter().zip("scfr".chars()) {
            menu.entry(letter, format!("{name:12}{gap}[{first}"))
                .letter(letter)
                .selected(letter == old);
            menu.text(format!("{:16}{gap} {second}]", ""));
        }
        let new = self.pick_one(menu).unwrap_or(old);
        self.options.message_window = new;
        if new != old || self.options.verbose {
            let name = self.options.value_text("msg_window").unwrap_or_default();
            say!(
                self,
                "'msg_window' {} \"{name}\".",
                if new == old { "is still" } else { "changed to" }
            );
        }
    }

    #[doc(alias = "handler_versinfo")]
    fn edit_version_parts(&mut self) {
        let old = self.options.version_parts;
        let mut menu = Menu::titled("Select version information flags:");
        for (part, letter, digit, text) in [
            (VersionParts::NUMBER, 'n', '1', "version number"),
            (VersionParts::NAME, 'g', '2', "game name"),
            (VersionParts::BRANCH, 'b', '4', "(not available)"),
        ] {
            menu.entry(part, text).letter(letter).group(digit).selected(old.contains(part));
        }
        let new = self.pick_any(menu).filter(|parts| !parts.is_empty());
        let new = new.map_or(old, VersionParts::from_iter);
        self.options.version_parts = new;
        say!(self, "'versinfo' {} {}.", outcome(new != old), new.bits());
    }

    fn edit_number_pad(&mut self) {
        let mut menu = Menu::titled("Select number_pad mode:");
        for ((mode, text), digit) in NUMBER_PAD_MODES.into_iter().zip('0'..) {
            menu.entry(mode, format!("{mode:2} ({text})")).group(digit);
        }
        self.options.number_pad = self.pick_one(menu).unwrap_or(self.options.number_pad);
    }

    fn edit_pickup_burden(&mut self) {
        let mut menu = Menu::titled("Select encumbrance level:");
        for (&load, letter) in Encumbrance::ALL.iter().zip("ubsntl".chars()) {
            menu.entry(load, BURDENS[load.index()]).letter(letter);
        }
        self.options.pickup_burden = self.pick_one(menu).unwrap_or(self.options.pickup_burden);
    }

    fn edit_menu_style(&mut self) {
        let (old, gap) = (self.options.menu_style, self.options.column_gap());
        let mut menu = Menu::titled("Select menustyle:");
        for &style in MenuStyle::ALL {
            let (name, [first, second]) =
                (MENU_STYLES[style.index()], MENU_STYLE_HELP[style.index()]);
            menu.entry(style, format!("{name:12}{gap}[{first}"))
                .letter(name.chars().next())
                .selected(style == old);
            menu.text(format!("{:16}{gap} {second}]", ""));
        }
        let new = self.pick_one(menu).unwrap_or(old);
        self.options.menu_style = new;
        if new != old || self.options.verbose {
            say!(
                self,
                "'menustyle' {} \"{}\".",
                if new == old { "is still" } else { "changed to" },
                MENU_STYLES[new.index()]
            );
        }
    }

    fn edit_autounlock(&mut self, feedback: Feedback) {
        let old = self.options.autounlock;
        let mut menu = Menu::titled("Select 'autounlock' actions:");
        for ((way, name), note) in AutoUnlock::all().iter().zip(UNLOCKINGS).zip([
            "(might fail)",
            "",
            "(doors only)",
            "(chests/boxes only)",
        ]) {
            menu.entry(way, format!("{name:10}{}{note}", self.options.column_gap()))
                .letter(name.chars().next())
                .selected(old.contains(way));
        }
        let new = self.pick_any(menu).map_or(old, AutoUnlock::from_iter);
        self.options.autounlock = new;
        if (new != old || self.options.verbose) && feedback == Feedback::Spoken {
            say!(
                self,
                "'autounlock' {} '{}'.",
                if new == old { "is still" } else { "changed to" },
                self.options.value_text("autounlock").unwrap_or_default()
            );
        }
    }

    fn edit_confirmations(&mut self) {
        let old = self.options.paranoia;
        let mut menu = Menu::titled("Actions requiring extra confirmation:");
        for (about, letter, text) in CONFIRMATIONS {
            if about != Paranoia::BONES || self.debug_mode() {
                menu.entry(about, text).letter(letter).selected(old.contains(about));
            }
        }
        self.options.paranoia = self.pick_any(menu).map_or(old, Paranoia::from_iter);
    }

    fn edit_disclosure(&mut self) {
        let subjects =
            ["inventory", "attributes", "vanquished", "genocides", "conduct", "overview"];
        let mut menu = Menu::titled("Change which disclosure options categories:");
        for (subject, letter) in DISCLOSURES.chars().enumerate() {
            menu.entry(
                subject,
                format!("{:12}[{}{letter}]", subjects[subject], self.options.disclose[subject]),
            )
            .letter(letter);
        }
        for subject in self.pick_any(menu).unwrap_or_default() {
            let (old, sortable) =
                (self.options.disclose[subject], subjects[subject].starts_with(['v', 'g']));
            let mut menu = Menu::titled(format!("Disclosure options for {}:", subjects[subject]));
            for (manner, text) in DISCLOSURE_MANNERS {
                if sortable || !matches!(manner, '#' | '?') {
                    menu.entry(manner, text).group(manner).selected(manner == old);
                }
            }
            self.options.disclose[subject] = self.pick_one(menu).unwrap_or(old);
        }
    }

    fn edit_coordinates(&mut self) {
        let styles = [
            ('c', "compass ('east' or '3s' or '2n,4w')"),
            ('f', "full compass ('east' or '3south' or '2north,4west')"),
            ('m', "map <x,y>"),
            ('s', "screen [row,column]"),
            ('n', "none (no coordinates displayed)"),
        ];
        let mut menu = letter_menu(
            "Select coordinate display when auto-describing a map position:",
            &styles,
            self.options.whatis_coord,
        );
        let (left, right) = if self.options.verbose {
            ("; column 0 unused, off left edge", "; column 80 is not used")
        } else {
            ("", "")
        };
        menu.text("");
        menu.text(format!("map: upper-left: <1,0>, lower-right: <79,20>{left}"));
        menu.text(format!("screen: upper-left: [02,01], lower-right: [22,79]{right}"));
        menu.text("");
        self.options.whatis_coord = self.pick_one(menu).unwrap_or(self.options.whatis_coord);
    }

    fn edit_pickup_types(&mut self) {
        let mut classes = self.options.pack_order.clone();
        if matches!(self.options.menu_style, MenuStyle::Traditional | MenuStyle::Combination) {
            let question = format!(
                "New pickup_types: [{} am] ({})",
                symbols(&classes),
                self.options.value_text("pickup_types").unwrap_or_default()
            );
            let Some(answer) = self.ask_line(&question).filter(|answer| !answer.is_empty()) else {
                return;
            };
            if !answer.trim().starts_with('m') {
                if self.options.set_pickup_types(&squeeze_spaces(&answer)).is_err() {
                    // C has run through the answer by the time that it quotes it.
                    self.say("Unknown pickup_types parameter ''.");
                }
                return;
            }
        }
        if self.debug_mode() && !classes.contains(&ObjectClass::Venom) {
            classes.push(ObjectClass::Venom);
        }
        let mut menu = Menu::titled("Autopickup what?");
        for (class, letter) in classes.into_iter().zip('a'..) {
            menu.entry(Some(class), format!("{}  {}", class.symbol(), class.explanation()))
                .letter(letter)
                .group(class.symbol())
                .selected(self.options.pickup_types.contains(&class));
        }
        menu.text("");
        menu.entry(None, "   All classes of objects").letter('A').skip_invert();
        menu.text("Note: when no choices are selected, \"all\" is implied.");
        menu.text(if self.options.autopickup {
            "Toggle off 'autopickup' to not pick up anything."
        } else {
            "Toggle on 'autopickup' to automatically pick these things up."
        });
        if let Some(chosen) = self.pick_any(menu) {
            self.options.pickup_types =
                chosen.into_iter().collect::<Option<_>>().unwrap_or_default();
        }
    }
}
