//! The help menu and its pages.

use super::input::escaped;
use crate::options::MENU_COMMANDS;
use crate::prelude::*;

/// C names the time of its build. This is about as long, so that it waits at `--More--` as C does.
const VERSION: &str =
    "Unix NetHack Version 3.7.0-132 Work-in-progress - ported to Rust from commit 79c688cc6.";
const CLOSING_KEYS: [(&str, &str); 5] = [
    ("Return", "Accept current choice(s) and dismiss menu"),
    ("Enter", "Same as Return"),
    ("Space", "If not on last page, advance one page;"),
    ("", "when on last page, treat like Return"),
    ("Escape", "Cancel menu without making any choice(s)"),
];
const CONTACT: [&str; 5] = [
    "To contact the NetHack development team directly,",
    "see the 'Contact' form on our website or email <devteam@nethack.org>.",
    "",
    "For more information on NetHack, or to report a bug,",
    "visit our website \"https://www.nethack.org/\".",
];

#[derive(Clone, Copy, PartialEq)]
enum Subject {
    File(TextFile),
    Command(Command),
    Options,
    Keys,
    MenuKeys,
    Support,
}

const SUBJECTS: [(Subject, &str); 16] = [
    (Subject::Command(Command::Version), "About NetHack (version information)."),
    (Subject::File(TextFile::Help), "Long description of the game and commands."),
    (Subject::File(TextFile::ShortHelp), "List of game commands."),
    (Subject::File(TextFile::History), "Concise history of NetHack."),
    (Subject::Command(Command::WhatIs), "Info on a character in the game display."),
    (Subject::Command(Command::WhatDoes), "Info on what a given key does."),
    (Subject::Options, "List of game options."),
    (Subject::File(TextFile::OptionHelp), "Longer explanation of game options."),
    (Subject::File(TextFile::OptionMenuHelp), "Using the {keys} command to set options."),
    (Subject::Keys, "Full list of keyboard commands."),
    (Subject::Command(Command::ListCommands), "List of extended commands."),
    (Subject::MenuKeys, "List menu control keys."),
    (Subject::File(TextFile::UsageHelp), "Description of NetHack's command line."),
    (Subject::File(TextFile::License), "The NetHack license."),
    (Subject::Support, "Support information."),
    (Subject::File(TextFile::DebugHelp), "List of wizard-mode commands."),
];

fn page_of<T: AsRef<str>>(lines: impl IntoIterator<Item = T>) -> Page {
    let mut page = Page::full_screen();
    for line in lines {
        page.line(line);
    }
    page
}

impl Options {
    #[doc(alias = "show_menu_controls")]
    pub(super) fn list_menu_keys(&self, page: &mut Page) {
        page.line("Menu control keys:");
        for (_, command, effect) in MENU_COMMANDS {
            page.line(format!("{:7} {effect}", self.menu_key_label(command)));
        }
        for (key, effect) in CLOSING_KEYS {
            page.line(format!("{key:7} {effect}"));
        }
    }

    #[doc(alias = "domenucontrols")]
    fn chart_menu_keys(&self) -> Page {
        let row = |heading: &str, command: char, rest: &str| {
            format!("{heading:>8}     {:6} {rest}", self.menu_key_label(command))
        };
        let mut page = page_of([
            "Menu control keys:",
            "",
            "           Whole  Current",
            "            Menu   Page",
            &row("Select", '.', &self.menu_key_label(',')),
            &row("Invert", '@', &self.menu_key_label('~')),
            &row("Deselect", '-', &self.menu_key_label('\\')),
            "",
            &row("Go to", '>', "Next page"),
            &row("", '<', "Previous page"),
            &row("", '^', "First page"),
            &row("", '|', "Last page"),
            "",
            &row("Search", ':', "Exter a target string and invert all matching entries"),
            "",
        ]);
        for (key, effect) in CLOSING_KEYS {
            page.line(format!(
                "{:>8}   {key:8} {effect}",
                if key == "Return" { "Other" } else { "" }
            ));
        }
        page
    }
}

impl Game<'_> {
    #[doc(alias = "dohelp")]
    pub(super) fn show_help_menu(&mut self) {
        let mut menu = Menu::titled("Select one item:");
        for (subject, text) in SUBJECTS {
            if subject != Subject::File(TextFile::DebugHelp) || self.debug_mode() {
                menu.entry(subject, text.replace("{keys}", &self.full_options_keys()));
            }
        }
        match self.pick_one(menu) {
            Some(Subject::File(file)) => self.show_file(file),
            Some(Subject::Command(command)) => {
                self.run_command(command);
            }
            Some(Subject::Options) => self.show_option_guide(),
            Some(Subject::Keys) => self.list_keys(),
            Some(Subject::MenuKeys) => self.show_page(self.options.chart_menu_keys()),
            Some(Subject::Support) => self.show_page(page_of(CONTACT)),
            None => {}
        }
    }

    #[doc(alias = "setopt_cmd")]
    fn full_options_keys(&self) -> String {
        let [full, prefix, simple] =
            [Command::OptionsFull, Command::ReqMenu, Command::Options].map(|it| self.key_label(it));
        match self.key_for(Command::OptionsFull) {
            Some(_) => format!("'{full}'"),
            None => format!("'{full}' or '{prefix} {simple}'"),
        }
    }

    #[doc(alias = "doversion")]
    pub(super) fn show_version(&mut self) {
        self.say(VERSION);
    }

    /// C goes on to describe how it was compiled, which no two recordings agree on.
    #[doc(alias = "doextversion")]
    pub(super) fn show_build_options(&mut self) {
        // C starts Lua once to learn its version, and Lua's start-up script draws.
        if !std::mem::replace(&mut self.command.build_described, true) {
            self.shuffled_alignments();
        }
        self.show_page(page_of([VERSION]));
    }

    #[doc(alias = "dowhatdoes")]
    pub(super) fn explain_key(&mut self) {
        if !std::mem::replace(&mut self.command.key_help_offered, true) {
            let hint = if self.options.altmeta { "  (For ESC, type it twice.)" } else { "" };
            say!(self, "Ask about '&' or '?' to get more info.{hint}");
        }
        let mut key = self.ask("What command?", "", '\0');
        if key == ESCAPE && self.options.altmeta {
            key = escaped(self.ask("]", "", '\0'));
        }
        let Some(meaning) = self.describe_key(key) else {
            let code = u32::from(key);
            return say!(
                self,
                "No such command '{}', char code {code} (0{code:03o} or 0x{code:02x}).",
                key_text(key)
            );
        };
        if matches!(key, '&' | '?') {
            self.show_page(page_of(
                self.required_text(TextFile::KeyHelp)
                    .lines()
                    .filter(|line| !line.starts_with('#'))
                    // C leaves the line ends on, and so has the spaces squeezed.
                    .map(|line| format!("{}\n", line.trim_start())),
            ));
        }
        let lines = format!("{meaning}.").replacen('\n', ",\n", 1);
        for line in lines.lines() {
            say!(self, "{:8}{line}", key_name(key));
        }
    }
}
