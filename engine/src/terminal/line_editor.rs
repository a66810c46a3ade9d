//! Prompts that are answered with a line of text.

use super::screen::COLUMNS;
use super::top_line::Showing;
use crate::prelude::*;

/// What has been typed, and the completion that is offered after the cursor.
#[derive(Default)]
struct Line {
    typed: String,
    offered: String,
}

impl Line {
    fn whole(&self) -> String {
        format!("{}{}", self.typed, self.offered)
    }
}

type Completer = fn(&State, &str) -> Option<&'static str>;

impl Game<'_> {
    /// Asks for a line of text. Escape gives `None`. Spaces are left as they were typed.
    #[doc(alias = "getlin")]
    pub(crate) fn ask_line(&mut self, question: &str) -> Option<String> {
        let mut queued: Option<String> = None;
        while let Some(Queued::Key(key)) = self.pop_queued() {
            let line = queued.get_or_insert_default();
            if key == '\n' {
                break;
            }
            line.push(key);
        }
        if let Some(line) = queued {
            say!(self, "{question} {line}");
            return (!line.starts_with(ESCAPE)).then_some(line);
        }
        self.with_status_frozen(|game| game.edit_line(question, |_, _| None))
    }

    /// Asks for a line that is completed as it is typed and is kept out of the history.
    pub(crate) fn ask_completed_line(
        &mut self,
        question: &str,
        complete: Completer,
    ) -> Option<String> {
        let line = self.edit_line(question, complete);
        self.terminal.top.text = Shared::default();
        line
    }

    #[doc(alias = "hooked_tty_getlin")]
    pub(super) fn edit_line(&mut self, question: &str, complete: Completer) -> Option<String> {
        let prompt = format!("{question} ");
        self.open_prompt(&prompt);
        let mut line = Line::default();
        let mut recalling = false;
        let answer = loop {
            self.terminal.top.text = Shared::new(format!("{prompt}{}", line.whole()));
            let key = self.read_key();
            if key == ESCAPE {
                if line.whole().is_empty() {
                    break None;
                }
                line = Line::default();
                self.restore_prompt(&prompt);
            }
            let style = self.options.history_style;
            if key == control('p')
                && (style == HistoryStyle::Single
                    || style == HistoryStyle::Combination && !recalling)
            {
                if !recalling {
                    self.show_previous_message();
                }
                self.show_previous_message();
                recalling = true;
                continue;
            }
            if key == control('p') {
                self.show_previous_message();
            }
            if std::mem::take(&mut recalling) || key == control('p') {
                line.offered.clear();
                self.restore_prompt(&format!("{prompt}{}", line.typed));
            }
            if matches!(key, '\n' | '\r') {
                break Some(line.whole());
            }
            self.edit(&mut line, key, complete);
        };
        self.terminal.top.showing = Showing::Read;
        self.clear_message_line();
        answer
    }

    fn edit(&mut self, line: &mut Line, key: char, complete: Completer) {
        let offered = line.offered.chars().count();
        let typed = line.typed.chars().count();
        let blanks = |count: usize| " ".repeat(count) + &"\x08".repeat(count);
        match key {
            '\x08' | '\x7f' => {
                if line.typed.pop().is_some() {
                    self.type_on_top_line(&format!("\x08{}", blanks(offered + 1)));
                    line.offered.clear();
                }
            }
            ' '.. if typed < COLUMNS as usize => {
                line.typed.push(key);
                self.type_on_top_line(&key.to_string());
                line.offered.clear();
                if let Some(word) = complete(self, &line.typed) {
                    let (start, rest) = word.split_at(typed + 1);
                    *line = Line { typed: start.to_owned(), offered: rest.to_owned() };
                    self.type_on_top_line(&format!("{rest}{}", "\x08".repeat(rest.len())));
                } else {
                    self.type_on_top_line(&blanks(offered.saturating_sub(1)));
                }
            }
            _ if key == control('u') => {
                self.type_on_top_line(
                    &(" ".repeat(offered) + &"\x08 \x08".repeat(typed + offered)),
                );
                *line = Line::default();
            }
            _ => {}
        }
    }

    /// Asks "Who are you?" below the banner. After ten empty answers it gives up.
    #[doc(alias = "askname")]
    pub(crate) fn ask_player_name(&mut self) -> Option<String> {
        self.print_plain("");
        for attempt in 0..10 {
            if attempt > 0 {
                self.terminal.plain_row -= 1;
                self.print_plain("Enter a name for your character...");
                let terminal = &mut *self.terminal;
                terminal.screen.move_to(0, terminal.plain_row);
                terminal.screen.clear_to_line_end();
            }
            self.print_plain("Who are you? ");
            let name = self.read_player_name();
            if !name.is_empty() {
                let terminal = &mut *self.terminal;
                terminal.screen.move_to(0, terminal.plain_row);
                return Some(name);
            }
            self.terminal.plain_row -= 1;
        }
        None
    }

    fn read_player_name(&mut self) -> String {
        let mut name = String::new();
        loop {
            let key = self.read_key();
            let screen = &mut self.terminal.screen;
            match key {
                '\n' | '\r' => return name,
                ESCAPE => return String::new(),
                '\x08' | '\x7f' => {
                    if name.pop().is_some() {
                        screen.cursor.x -= 1;
                        screen.put(' ', Style::PLAIN);
                        screen.cursor.x -= 1;
                    }
                }
                _ if name.len() < 31 => {
                    let allowed = matches!(key, '-' | '@' | 'a'..='z' | 'A'..='Z')
                        || key.is_ascii_digit() && !name.is_empty();
                    let letter = if allowed { key } else { '_' };
                    screen.put(letter, Style::PLAIN);
                    name.push(letter);
                }
                _ => {}
            }
        }
    }
}
