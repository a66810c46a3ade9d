//! The menus for single options that have several values.

use super::highlights::Highlight;
use super::patterns::RuleList;
use super::settings::VersionParts;
use super::symbol_sets::Levels;
use super::values::{BURDENS, UNLOCKINGS};
use super::wording::symbols;
use crate::prelude::*;

const HISTORY_STYLE_HELP: [[&str; 2]; 4] = [
    ["show one old message at a time,", "most recent first"],
    ["for consecutive ^P requests, use", "'single' for first two, then 'full'"],
    ["show all available messages,", "oldest first and most recent last"],
    ["show all available messages,", "most recent first"],
];
const NUMBER_PAD_HELP: [&str; 6] = [
    "off",
    "on",
    "on, MSDOS compatible",
    "on, phone-style digit layout",
    "on, phone-style layout, MSDOS compatible",
    "off, 'z' to move upper-left, 'y' to zap wands",
];
const MANNER_HELP: [&str; 6] = [
    "Never disclose, without prompting",
    "Always disclose, without prompting",
    "Always disclose, pick sort order from menu",
    "Prompt, with default answer of \"No\"",
    "Prompt, with default answer of \"Yes\"",
    "Prompt, with default answer of \"Ask\" to request sort menu",
];
const COORDINATE_HELP: [&str; 5] = [
    "compass ('east' or '3s' or '2n,4w')",
    "full compass ('east' or '3south' or '2north,4west')",
    "map <x,y>",
    "screen [row,column]",
    "none (no coordinates displayed)",
];
const FILTER_HELP: [&str; 3] = ["no filtering", "in view only", "in same area"];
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

fn outcome(changed: bool) -> &'static str {
    if changed { "changed to" } else { "not changed, still" }
}

/// A menu of values that are picked by their initials. Those without a text show their words.
fn initial_menu<T: Worded>(title: &str, texts: &[&str], current: Option<T>) -> Menu<T> {
    let mut menu = Menu::titled(title);
    for &value in T::ALL {
        let text = texts.get(value.index()).copied().unwrap_or(value.word());
        menu.entry(value, text).letter(value.initial()).selected(current == Some(value));
    }
    menu
}

impl Game<'_> {
    pub(super) fn edit_value(&mut self, name: &str, feedback: Feedback) {
        match name {
            "autocompletions" => self.edit_completions(),
            "autopickup exceptions" => self.edit_rules(RuleList::PickupExceptions),
            "autounlock" => self.edit_autounlock(feedback),
            "bind keys" => self.edit_bindings(),
            "disclose" => self.edit_disclosure(),
            "menu colors" => self.edit_rules(RuleList::MenuColors),
            "menu_headings" => self.edit_headings(),
            "menu_objsyms" => self.edit_menu_symbols(),
            "menustyle" => {
                let (title, old) = ("Select menustyle:", self.options.menu_style);
                self.options.menu_style = self.edit_style(name, title, &MENU_STYLE_HELP, old);
            }
            "message types" => self.edit_rules(RuleList::MessageTypes),
            "msg_window" => {
                let (title, old) =
                    ("Select message history display type:", self.options.history_style);
                self.options.history_style = self.edit_style(name, title, &HISTORY_STYLE_HELP, old);
            }
            "number_pad" => self.edit_number_pad(),
            "paranoid_confirmation" => self.edit_confirmations(),
            "pickup_burden" => self.edit_pickup_burden(),
            "pickup_types" => self.edit_pickup_types(),
            "roguesymset" => self.choose_symbol_set(Levels::Rogue),
            "runmode" => {
                let menu = initial_menu("Select run/travel display mode:", &[], None);
                self.options.runmode = self.pick_one(menu).unwrap_or(self.options.runmode);
            }
            "sortdiscoveries" => _ = self.choose_discovery_order(false),
            "sortloot" => {
                let old = self.options.sortloot;
                let menu = initial_menu("Select loot sorting type:", &[], Some(old));
                self.options.sortloot = self.pick_one(menu).unwrap_or(old);
            }
            "sortvanquished" => {
                let old = self.options.species_order;
                self.choose_species_order(true);
                let new = self.options.species_order;
                say!(self, "'{name}' {} \"{}\".", outcome(new != old), new.summary());
            }
            "status condition fields" => self.choose_conditions(),
            "status highlight rules" => self.edit_status_rules(),
            "symset" => self.choose_symbol_set(Levels::Usual),
            "versinfo" => self.edit_version_parts(),
            "whatis_coord" => self.edit_coordinates(),
            "whatis_filter" => {
                let title = "Select location filtering when going for next/previous map position:";
                let old = self.options.whatis_filter;
                let menu = initial_menu(title, &FILTER_HELP, Some(old));
                self.options.whatis_filter = self.pick_one(menu).unwrap_or(old);
            }
            _ => self.type_value(name, feedback),
        }
    }

    /// Offers values that have two lines of help each, and returns the one to use.
    #[doc(alias = "handler_menustyle", alias = "handler_msg_window")]
    fn edit_style<T: Worded>(&mut self, name: &str, title: &str, help: &[[&str; 2]], old: T) -> T {
        let (mut menu, gap) = (Menu::titled(title), self.options.column_gap());
        for (&style, [first, second]) in T::ALL.iter().zip(help) {
            let text = format!("{:12}{gap}[{first}", style.word());
            menu.entry(style, text).letter(style.initial()).selected(style == old);
            menu.text(format!("{:16}{gap} {second}]", ""));
        }
        let new = self.pick_one(menu).unwrap_or(old);
        if new != old || self.options.verbose {
            let verb = if new == old { "is still" } else { "changed to" };
            say!(self, "'{name}' {verb} \"{}\".", new.word());
        }
        new
    }

    #[doc(alias = "handler_menu_objsyms")]
    fn edit_menu_symbols(&mut self) {
        let (old, gap) = (self.options.menu_symbols, self.options.column_gap());
        let mut menu = Menu::titled("Set object symbols in menus to what?");
        for (&choice, digit) in MenuSymbols::ALL.iter().zip('0'..) {
            let text = format!("{:12}{gap}{}", choice.word(), OBJECT_SYMBOL_HELP[choice.index()]);
            menu.entry(choice, text).letter(digit).group(choice.initial()).selected(choice == old);
        }
        self.options.menu_symbols = self.pick_one(menu).unwrap_or(old);
    }

    fn edit_number_pad(&mut self) {
        let mut menu = Menu::titled("Select number_pad mode:");
        for (&mode, digit) in NumberPad::ALL.iter().zip('0'..) {
            let text = format!("{:>2} ({})", mode.word(), NUMBER_PAD_HELP[mode.index()]);
            menu.entry(mode, text).group(digit);
        }
        self.options.number_pad = self.pick_one(menu).unwrap_or(self.options.number_pad);
    }

    fn edit_pickup_burden(&mut self) {
        let mut menu = Menu::titled("Select encumbrance level:");
        for (&load, (letter, word)) in Encumbrance::ALL.iter().zip(BURDENS) {
            menu.entry(load, word).letter(letter);
        }
        self.options.pickup_burden = self.pick_one(menu).unwrap_or(self.options.pickup_burden);
    }

    fn edit_disclosure(&mut self) {
        let mut menu = Menu::titled("Change which disclosure options categories:");
        for &subject in Disclosure::ALL {
            let (manner, letter) = (self.options.disclose[subject].word(), subject.initial());
            menu.entry(subject, format!("{:12}[{manner}{letter}]", subject.word())).letter(letter);
        }
        for subject in self.pick_any(menu).unwrap_or_default() {
            let old = self.options.disclose[subject];
            let mut menu = Menu::titled(format!("Disclosure options for {}:", subject.word()));
            for (&manner, text) in Manner::ALL.iter().zip(MANNER_HELP) {
                let sorts = matches!(manner, Manner::AlwaysSorted | Manner::AskSorted);
                if subject.can_be_sorted() || !sorts {
                    menu.entry(manner, text).group(manner.initial()).selected(manner == old);
                }
            }
            self.options.disclose[subject] = self.pick_one(menu).unwrap_or(old);
        }
    }

    fn edit_coordinates(&mut self) {
        let title = "Select coordinate display when auto-describing a map position:";
        let old = self.options.whatis_coord;
        let mut menu = initial_menu(title, &COORDINATE_HELP, Some(old));
        let (left, right) = if self.options.verbose {
            ("; column 0 unused, off left edge", "; column 80 is not used")
        } else {
            ("", "")
        };
        menu.text("");
        menu.text(format!("map: upper-left: <1,0>, lower-right: <79,20>{left}"));
        menu.text(format!("screen: upper-left: [02,01], lower-right: [22,79]{right}"));
        menu.text("");
        self.options.whatis_coord = self.pick_one(menu).unwrap_or(old);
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

    fn edit_autounlock(&mut self, feedback: Feedback) {
        let old = self.options.autounlock;
        let mut menu = Menu::titled("Select 'autounlock' actions:");
        for ((way, name), note) in
            UNLOCKINGS.into_iter().zip(["(might fail)", "", "(doors only)", "(chests/boxes only)"])
        {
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
