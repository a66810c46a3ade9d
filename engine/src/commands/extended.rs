//! Commands given by name, and the lists of commands and keys.

use super::table::Traits;
use crate::prelude::*;

/// How the list of commands is shown.
#[derive(Default)]
struct Listing {
    completing_only: bool,
    one_section: bool,
    search: String,
}

impl State {
    fn available_commands(&self) -> impl Iterator<Item = Command> {
        let hidden =
            Traits::INTERNAL | if self.debug_mode() { Traits::empty() } else { Traits::DEBUG };
        Command::ALL.iter().copied().filter(move |command| !command.is(hidden))
    }

    #[doc(alias = "ext_cmd_getlin_hook")]
    fn complete_command(&self, start: &str) -> Option<&'static str> {
        let start = start.to_ascii_lowercase();
        let names = self.available_commands().filter(|&it| self.completes(it)).map(Command::name);
        let mut names = names.filter(|name| name.starts_with(&start));
        names.next().filter(|_| names.next().is_none())
    }

    fn description_under(&self, key: char, command: Command) -> &'static str {
        if key == ' ' && self.options.rest_on_space {
            "rest one move via 'rest_on_space' option"
        } else {
            command.description()
        }
    }

    /// What a key does, for `&`.
    #[doc(alias = "key2extcmddesc")]
    pub(crate) fn describe_key(&self, key: char) -> Option<String> {
        let command = self.command_for_key(key);
        let text = match key {
            '0'..='9' if !self.uses_number_pad() => "start of, or continuation of, a count",
            '5' if self.options.number_pad.is_msdos() => "run prefix",
            '5' => "rush prefix",
            '0' => "synonym for 'i'",
            ESCAPE => ESCAPE_MEANING,
            _ if self.starts_count(key) => COUNT_MEANING,
            _ if command == Some(Command::Extended) => Command::Extended.description(),
            _ => {
                let text =
                    format!("{} (#{})", self.description_under(key, command?), command?.name());
                let both = "movement prefix: move without autopickup and without attacking\n\
                    non-movement prefix:";
                return Some(if command? == Command::ReqMenu {
                    text.replace("prefix:", both)
                } else {
                    text
                });
            }
        };
        Some(text.to_owned())
    }

    fn command_list(&self, listing: &Listing) -> Menu<char> {
        let mut menu = Menu::new();
        menu.text("Extended Commands List");
        menu.text("");
        let change = if listing.completing_only { "including" } else { "excluding" };
        menu.entry('a', format!("Switch to {change} commands that don't autocomplete")).letter('a');
        if listing.search.is_empty() {
            menu.entry(':', "Search extended commands").letter(':').group('s');
        } else {
            let text = format!("Switch back from search (\"{}\")", listing.search);
            menu.entry('s', text).letter('s').group(':');
        }
        if self.debug_mode() {
            let arrangement = match listing.one_section {
                true => "debugging commands in separate section",
                false => "all alphabetically, including debugging commands",
            };
            menu.entry('z', format!("Switch to showing {arrangement}")).letter('z');
        }
        menu.text("");
        let mut any = false;
        let sections = [(false, "Extended commands"), (true, "Debugging Extended Commands")];
        for (debug, heading) in
            &sections[..if self.debug_mode() && !listing.one_section { 2 } else { 1 }]
        {
            let commands = self.available_commands().filter(|command| {
                (listing.one_section || command.is(Traits::DEBUG) == *debug)
                    && (!listing.completing_only || self.completes(*command))
            });
            for (index, line) in
                commands.filter_map(|it| self.command_line(it, &listing.search)).enumerate()
            {
                if index == 0 {
                    menu.heading(*heading);
                }
                menu.text(line);
                any = true;
            }
            if any {
                menu.text("");
            }
        }
        if any {
            menu.text("[A] Command autocompletes");
            menu.text(format!("[m] Command accepts '{}' prefix", self.key_label(Command::ReqMenu)));
        } else {
            menu.text("no matches");
        }
        menu
    }

    fn command_line(&self, command: Command, search: &str) -> Option<String> {
        let mut description = command.description();
        if !self.debug_mode() && !self.explore_mode() {
            description = description.trim_end_matches(" or become extinct");
        }
        let search = search.to_ascii_lowercase();
        let found = |text: &str| {
            text.to_ascii_lowercase().contains(&search) || matches_pattern(&search, text)
        };
        let marks = match (command.is(Traits::MENU), self.completes(command)) {
            (true, true) => "[mA]",
            (true, false) => "[m]",
            (false, true) => "[A]",
            (false, false) => "",
        };
        (found(command.name()) || found(description))
            .then(|| format!(" {:<14} {marks:>4} {description}", command.name()))
    }

    fn list_keys_of(&self, page: &mut Page, heading: &str, wanted: impl Fn(Command) -> bool) {
        page.line("").line(heading);
        let mut bound = Vec::new();
        for key in ('\x01'..='\u{ff}').filter(|&key| !self.starts_count(key)) {
            if let Some(command) = self.command_for_key(key).filter(|&command| wanted(command)) {
                page.line(format!(
                    "{:<7} {:<13} {}",
                    key_name(key),
                    command.name(),
                    self.description_under(key, command)
                ));
                bound.push(command);
            }
        }
        for command in self.available_commands().filter(|&it| wanted(it) && !bound.contains(&it)) {
            page.line(format!("#{:<20} {}", command.name(), command.description()));
        }
    }
}

const ESCAPE_MEANING: &str = "cancel current prompt or pending prefix";
const COUNT_MEANING: &str = "Prefix: for digits when preceding a command with a count";

impl Game<'_> {
    #[doc(alias = "tty_get_ext_cmd")]
    fn ask_command(&mut self) -> Option<Command> {
        let key = self.key_label(Command::Extended);
        let name = squeeze_spaces(&self.ask_completed_line(&key, State::complete_command)?);
        let command = self.available_commands().find(|it| it.name().eq_ignore_ascii_case(&name));
        if command.is_none() && !name.is_empty() {
            say!(self, "{key}{name:.60}: unknown extended command.");
        }
        command
    }

    /// Narrows the commands down a letter at a time.
    #[doc(alias = "extcmd_via_menu")]
    fn spell_command_by_menu(&mut self) -> Option<Command> {
        let (mut start, mut heading, mut width) = (String::new(), String::new(), 0);
        loop {
            let fits = |&command: &Command| {
                self.completes(command) && command.name().starts_with(start.as_str())
            };
            let choices: Vec<_> = self.available_commands().filter(fits).collect();
            if choices.len() <= 1 {
                return choices.first().copied();
            }
            width = choices.iter().map(|it| it.description().len() + 15).fold(width, usize::max);
            let mut menu = Menu::titled(format!("Extended Command: {heading}"));
            for (letter, text) in spelling_lines(&choices, start.len()) {
                match letter {
                    Some(letter) => menu.entry(letter, format!("{text:width$}")).letter(letter),
                    None => menu.text(format!("{text:width$}")),
                };
            }
            match self.pick_one(menu) {
                Some(letter) => {
                    start.push(letter);
                    heading.clone_from(&start);
                }
                None if start.is_empty() => return None,
                // C starts over, but goes on showing the old letters.
                None => start.clear(),
            }
        }
    }

    /// Asks for a command's name and runs it.
    #[doc(alias = "doextcmd")]
    pub(super) fn run_extended_command(&mut self) -> Option<(Command, CommandResult)> {
        let mut outcome = None;
        while let Some(command) = self.ask_permitted_command() {
            outcome = Some((command, self.run_command(command)));
            if command != Command::ListCommands {
                break;
            }
        }
        outcome
    }

    fn ask_permitted_command(&mut self) -> Option<Command> {
        let command =
            if self.options.extmenu { self.spell_command_by_menu() } else { self.ask_command() }?;
        if !self.may_give(command) {
            return None;
        }
        if self.command.menu_requested && !command.is(Traits::MENU) {
            let key = self.key_label(Command::ReqMenu);
            say!(self, "'{key}' prefix has no effect for the {} command.", command.name());
            self.command.menu_requested = false;
        }
        Some(command)
    }

    #[doc(alias = "doextlist")]
    pub(crate) fn list_commands(&mut self) {
        let mut listing = Listing::default();
        while let Some(choice) = self.pick_one(self.command_list(&listing)) {
            match choice {
                'a' => listing.completing_only ^= true,
                ':' => {
                    let phrase = self.ask_line("Extended command list search phrase?");
                    listing.search = squeeze_spaces(&phrase.unwrap_or_default());
                    if listing.search.is_empty() {
                        return;
                    }
                }
                _ => {
                    listing.search.clear();
                    listing.one_section ^= choice == 'z';
                }
            }
        }
    }

    #[doc(alias = "dokeylist")]
    pub(crate) fn list_keys(&mut self) {
        let mut page = Page::full_screen();
        page.line("").line("            Full Current Key Bindings List");
        page.line("        (also commands with no key assignment)")
            .line("")
            .line("Directional keys:");
        self.draw_compass(&mut page, false);
        page.line("");
        if !self.uses_number_pad() {
            page.line("Ctrl+<direction> will run in specified direction until something very");
            page.line("        interesting is seen.");
        }
        let modifier = if self.uses_number_pad() { "Meta" } else { "Shift" };
        page.line(format!(
            "{modifier}+<direction> will run in specified direction until you encounter"
        ));
        page.line("        an obstacle.").line("").line("Miscellaneous keys:");
        page.line(format!("<esc>   {ESCAPE_MEANING}"));
        if self.uses_number_pad() {
            page.line(format!("{:7} {COUNT_MEANING}", key_name(self.prompt_key(PromptKey::Count))));
        }
        page.line("^C      interrupt: break out of NetHack (SIGINT)").line("");
        self.options.list_menu_keys(&mut page);
        let ordinary = |command: Command| !command.is(Traits::DEBUG | Traits::MOVEMENT);
        self.list_keys_of(&mut page, "General commands:", |it| {
            ordinary(it) && it.is(Traits::GENERAL)
        });
        self.list_keys_of(&mut page, "Game commands:", |it| {
            ordinary(it) && !it.is(Traits::GENERAL)
        });
        if self.debug_mode() {
            self.list_keys_of(&mut page, "Debug mode commands:", |it| it.is(Traits::DEBUG));
        }
        self.show_page(page);
    }
}

/// One line for each command if there are few, or else for each next letter of their names.
fn spelling_lines(commands: &[Command], typed: usize) -> Vec<(Option<char>, String)> {
    const LONGEST: usize = 74;
    let letter = |command: &Command| command.name().chars().nth(typed);
    let mut lines = Vec::new();
    for mut rest in commands.chunk_by(|a, b| commands.len() >= 18 && letter(a) == letter(b)) {
        let mut opening = "";
        while let [first, others @ ..] = rest {
            let mut text = format!("{opening}{}", first.name());
            let mut taken = 0;
            for name in others.iter().map(|other| other.name()) {
                if taken > 0 && text.len() + 4 + name.len() >= LONGEST {
                    break;
                }
                (text, taken) = (format!("{text} or {name}"), taken + 1);
            }
            if taken == 0 {
                text += &format!(" [{}]", first.description());
            }
            lines.push((letter(first), text));
            (rest, opening) = (&others[taken..], "or ");
        }
    }
    lines
}

/// Matches text against a pattern with `*` and `?`, in either case.
#[doc(alias = "pmatchi")]
pub(crate) fn matches_pattern(pattern: &str, text: &str) -> bool {
    let text: Vec<char> = text.chars().collect();
    // Whether the pattern so far can match each start of the text.
    let mut reached: Vec<bool> = (0..=text.len()).map(|length| length == 0).collect();
    for wanted in pattern.chars() {
        let mut before = false;
        for (length, slot) in reached.iter_mut().enumerate() {
            if wanted == '*' {
                before |= *slot;
                *slot = before;
            } else {
                let fits =
                    before && (wanted == '?' || wanted.eq_ignore_ascii_case(&text[length - 1]));
                before = std::mem::replace(slot, fits);
            }
        }
    }
    reached[text.len()]
}

#[cfg(test)]
mod tests {
    use super::matches_pattern;

    #[test]
    fn patterns_match_whole_texts() {
        assert!(matches_pattern("*long s?ord*", "a +1 Long Sword"));
        assert!(matches_pattern("*", ""));
        assert!(!matches_pattern("sword", "long sword"));
        assert!(!matches_pattern("?", ""));
    }
}
