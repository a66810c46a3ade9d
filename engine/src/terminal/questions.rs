//! Questions that are answered with one key.

use super::top_line::Showing;
use crate::prelude::*;

pub(crate) const ESCAPE: char = '\x1b';
/// The longest question that C's buffer holds.
const LONGEST: usize = 127;

/// The key that a letter gives with Ctrl held.
pub(crate) const fn control(letter: char) -> char {
    (letter as u8 & 0x1f) as char
}

/// Whether a key backs out of a prompt.
#[doc(alias = "quitchars")]
pub(crate) fn is_dismissal(key: char) -> bool {
    matches!(key, ' ' | '\r' | '\n' | ESCAPE)
}

/// A key in printable form, such as `^X` or `M-a`.
#[doc(alias = "visctrl")]
pub(crate) fn key_text(key: char) -> String {
    let code = key as u8;
    let meta = if code & 0x80 != 0 { "M-" } else { "" };
    match code & 0x7f {
        plain @ (0..0x20 | 0x7f) => format!("{meta}^{}", char::from(plain ^ 0x40)),
        plain => format!("{meta}{}", char::from(plain)),
    }
}

/// Like [`key_text`], with names for the keys that have them.
#[doc(alias = "key2txt")]
pub(crate) fn key_name(key: char) -> String {
    match key {
        ' ' => "<space>".to_owned(),
        ESCAPE => "<esc>".to_owned(),
        '\n' => "<enter>".to_owned(),
        '\x7f' => "<del>".to_owned(),
        _ => key_text(key),
    }
}

impl Game<'_> {
    /// Asks for yes or no, with no as the default.
    #[doc(alias = "y_n")]
    pub(crate) fn ask_yes_no(&mut self, question: &str) -> bool {
        self.ask(question, "yn", 'n') == 'y'
    }

    /// Asks for `y`, `n` or `q`, with `q` as the default.
    #[doc(alias = "ynq")]
    pub(crate) fn ask_yes_no_quit(&mut self, question: &str) -> char {
        self.ask(question, "ynq", 'q')
    }

    /// Asks for one of `choices`, of which those after an Escape are not shown. With no choices
    /// any key will do, and a default of `'\0'` is none. If `#` is a choice and the answer, the
    /// number is in `self.command.typed_number`. The answer can be queued and is repeated by `^A`.
    #[doc(alias = "yn_function", alias = "ynaq", alias = "nyaq", alias = "ynNaq", alias = "nyNaq")]
    pub(crate) fn ask(&mut self, question: &str, choices: &str, default: char) -> char {
        self.terminal.last_message = None;
        let answer = match self.pop_queued() {
            None | Some(Queued::AskPlayer) => {
                let answer = self.ask_afresh(question, choices, default);
                self.record_for_repeat(Queued::Key(answer));
                answer
            }
            Some(Queued::Key(key)) => key,
            Some(_) => {
                self.clear_queued();
                ESCAPE
            }
        };
        match (choices.is_empty() || answer == '\0' || choices.contains(answer), default) {
            (true, _) => answer,
            (false, '\0') => ESCAPE,
            (false, _) => default,
        }
    }

    /// Like [`Self::ask`], but always asks the player: `yn_function` with `addcmdq` false.
    #[doc(alias = "yn_function", alias = "YN")]
    pub(crate) fn ask_afresh(&mut self, question: &str, choices: &str, default: char) -> char {
        self.terminal.last_message = None;
        let mut prompt = question.to_owned();
        if question.chars().count() > LONGEST {
            prompt = question.chars().take(LONGEST - 3).chain("...".chars()).collect();
        }
        if self.options.query_menu
            && self.terminal.windows_open
            && matches!(choices, "yn" | "ynq" | "ynaq" | "rl" | "hsq")
        {
            return self.ask_by_menu(&prompt, choices, default);
        }
        if !choices.is_empty() {
            prompt += &format!(" [{}]", choices.split(ESCAPE).next().unwrap_or_default());
            if default != '\0' {
                prompt += &format!(" ({default})");
            }
        }
        prompt.push(' ');
        self.command.typed_number = 0;
        self.open_prompt(&prompt);
        let answer = if choices.is_empty() {
            self.read_key()
        } else {
            self.read_choice(&prompt, choices, default)
        };
        prompt += &match self.command.typed_number {
            0 => key_name(answer),
            number => format!("#{number}"),
        };
        self.terminal.top.text = Shared::new(prompt);
        self.terminal.top.showing = Showing::Read;
        if self.terminal.top.end.y != 0 {
            self.clear_message_line();
        }
        answer
    }

    #[doc(alias = "yn_function_menu")]
    fn ask_by_menu(&mut self, question: &str, choices: &str, default: char) -> char {
        let answers = ["Yes", "No", "All", "Quit", "Right", "Left", "Hide", "Spin a web"];
        let mut menu = Menu::titled(question);
        for key in choices.chars() {
            let answer = answers.iter().find(|it| it.starts_with(key.to_ascii_uppercase()));
            menu.entry(key, *answer.unwrap_or(&"")).letter(key).selected(key == default);
        }
        let answer = self.pick_one(menu).unwrap_or(default);
        say!(self, "{question} {}", key_name(answer));
        self.clear_message_line();
        answer
    }

    fn read_choice(&mut self, prompt: &str, choices: &str, default: char) -> char {
        let keeps_case = choices.contains(|choice: char| choice.is_ascii_uppercase());
        let mut recalling = false;
        loop {
            let key = self.read_key();
            let key = if keeps_case { key } else { key.to_ascii_lowercase() };
            if key == control('p') {
                let single = self.options.history_style == HistoryStyle::Single;
                if single && !recalling {
                    self.show_previous_message();
                }
                self.show_previous_message();
                recalling = single;
                if !single {
                    self.restore_prompt(prompt);
                }
            } else if std::mem::take(&mut recalling) {
                self.restore_prompt(prompt);
            } else if key == ESCAPE {
                return ['q', 'n']
                    .into_iter()
                    .find(|&way| choices.contains(way))
                    .unwrap_or(default);
            } else if is_dismissal(key) {
                return default;
            } else if choices.contains('#') && (key == '#' || key.is_ascii_digit()) {
                match self.read_number(key) {
                    Some(0) => return 'n',
                    Some(number) => {
                        self.command.typed_number = number;
                        return '#';
                    }
                    None => {}
                }
            } else if choices.contains(key) {
                return key;
            }
        }
    }

    /// Reads a number after a question, and rubs it out again if it is abandoned.
    fn read_number(&mut self, first: char) -> Option<i32> {
        let mut digits = String::new();
        self.append_to_top_line("#");
        let mut key = if first == '#' { self.read_key() } else { first };
        loop {
            match key {
                '0'..='9' => {
                    digits.push(key);
                    self.append_to_top_line(&key.to_string());
                }
                'y' | 'Y' | ' ' | '\n' | '\r' if digits.is_empty() => return Some(0),
                'y' | 'Y' | ' ' | '\n' | '\r' => return Some(digits.parse().unwrap_or(i32::MAX)),
                '\x08' | '\x7f' if digits.pop().is_some() => self.type_on_top_line("\x08 \x08"),
                _ => {
                    self.type_on_top_line(&"\x08 \x08".repeat(digits.len() + 1));
                    return None;
                }
            }
            key = self.read_key();
        }
    }

    /// Asks for confirmation, spelled out as "yes" if the player is `paranoid` about this.
    #[doc(alias = "paranoid_query")]
    pub(crate) fn confirm(&mut self, paranoid: bool, question: &str) -> bool {
        self.confirm_with(paranoid, question, "yn") == 'y'
    }

    /// Like [`Self::confirm`], with `y`, `n` or `q` for an answer.
    #[doc(alias = "paranoid_ynq")]
    pub(crate) fn confirm_or_quit(&mut self, paranoid: bool, question: &str) -> char {
        self.confirm_with(paranoid, question, "ynq")
    }

    fn confirm_with(&mut self, paranoid: bool, question: &str, choices: &str) -> char {
        if !paranoid {
            return self.ask_afresh(question, choices, 'n');
        }
        let may_quit = choices.contains('q');
        let strict = self.paranoid(Paranoia::CONFIRM);
        let hint = match (strict, may_quit) {
            (true, true) => "[yes|no|quit]",
            (true, false) => "[yes|no]",
            (false, true) => "[yes|n|q] (n)",
            (false, false) => "[yes|n] (n)",
        };
        let mut reminder = "";
        for _ in 0..if strict { 6 } else { 1 } {
            let answer = self.ask_line(&format!("{reminder}{question} {hint}"));
            match answer.map(|text| text.trim().to_ascii_lowercase()).as_deref() {
                Some("yes") => return 'y',
                None | Some("quit") if may_quit => return 'q',
                None | Some("quit" | "no") => break,
                Some(_) => reminder = "\"Yes\" or \"No\": ",
            }
        }
        'n'
    }
}
