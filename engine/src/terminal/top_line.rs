//! The message line, and `--More--`.

use super::history::History;
use super::screen::COLUMNS;
use crate::prelude::*;

pub(super) const MORE: &str = "--More--";

#[doc(alias = "toplin")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Showing {
    #[default]
    Nothing,
    /// A message that the player has had no chance to read.
    Unread,
    Read,
    Prompt,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct TopLine {
    pub showing: Showing,
    #[doc(alias = "toplines")]
    pub text: Shared<String>,
    /// Where the text ends on the screen.
    pub end: Pos,
    /// Escape at `--More--` hides messages until the next key is read: C's `WIN_STOP`.
    pub skipping: bool,
    /// The message being shown cannot be skipped: C's `WIN_NOSTOP`.
    pub insisting: bool,
    /// The latest message, to spot a repeat: C's `prevmsg`.
    pub previous: Shared<String>,
    pub history: Shared<History>,
    /// One more key that ends a `--More--`.
    pub extra_dismissal: Option<char>,
    /// The key that ended the latest wait: C's `morc`.
    pub dismissed_by: Option<char>,
}

impl TopLine {
    pub(super) fn acknowledge(&mut self) {
        if self.showing == Showing::Unread {
            self.showing = Showing::Read;
        }
    }

    pub(super) fn forget_display(&mut self) {
        self.showing = Showing::Nothing;
        self.end = Pos::new(0, 0);
    }

    pub(super) fn hides_messages(&self) -> bool {
        self.skipping && !self.insisting
    }
}

/// Turns spaces into line breaks so that each line fits the screen, the first with `excess` to spare.
fn wrap(message: &str, excess: usize) -> String {
    let mut text: Vec<char> = message.chars().collect();
    let mut width = (COLUMNS as usize).saturating_sub(excess);
    let mut start = 0;
    while text.len() - start >= width {
        let fitting = (start + 1..start + width).rev().find(|&at| text[at] == ' ');
        let Some(gap) = fitting.or_else(|| (start..text.len()).find(|&at| text[at] == ' ')) else {
            break;
        };
        text[gap] = '\n';
        (start, width) = (gap + 1, COLUMNS as usize);
    }
    text.into_iter().collect()
}

impl Game<'_> {
    /// Adds a message to the line, or replaces the line once it has been read.
    #[doc(alias = "update_topl")]
    pub(crate) fn post_message(&mut self, message: &str) {
        let top = &self.terminal.top;
        let mut hidden = top.hides_messages();
        let joined_length = message.chars().count() + top.text.chars().count() + 3;
        let fits = (top.showing == Showing::Unread || hidden)
            && top.end.y == 0
            && joined_length < COLUMNS as usize - MORE.len();
        if fits && !message.starts_with("You die") {
            let top = &mut self.terminal.top;
            top.text.push_str("  ");
            top.text.push_str(message);
            top.end.x += 2;
            if !hidden {
                self.append_to_top_line(message);
            }
            return;
        }
        if !hidden {
            if top.showing == Showing::Unread {
                self.more();
            } else if top.end.y != 0 {
                self.mend_corner(1, top.end.y + 1);
                self.terminal.top.end = Pos::new(0, 0);
            }
        }
        self.remember_top_line();
        // C measures in bytes, which counts for the symbol at the start of a description.
        let is_unicode = self.graphics().set.handling == Handling::Utf8;
        let excess = if is_unicode { message.len() - message.chars().count() } else { 0 };
        let text = wrap(message, excess);
        self.terminal.top.text = Shared::new(text.clone());
        // The news of death breaks through Escape, but only if it would have fitted on the line.
        if fits {
            self.terminal.top.skipping = false;
            hidden = false;
        }
        if !hidden {
            self.repaint_top_line(&text);
        }
    }

    #[doc(alias = "redotoplin")]
    pub(super) fn repaint_top_line(&mut self, text: &str) {
        let before = self.terminal.top.showing;
        self.terminal.screen.move_to(0, 0);
        self.type_on_top_line(text);
        self.terminal.screen.clear_to_line_end();
        self.terminal.top.showing = Showing::Unread;
        if self.terminal.screen.cursor.y != 0 && before != Showing::Prompt {
            self.more();
        }
    }

    /// Shows text that is kept out of the history.
    #[doc(alias = "show_topl")]
    pub(super) fn overwrite_top_line(&mut self, text: &str) {
        if self.terminal.top.hides_messages() {
            return;
        }
        self.terminal.top.skipping = false;
        if self.terminal.screen.cursor.y != 0 && self.terminal.top.showing == Showing::Read {
            self.clear_message_line();
        }
        self.wipe_top_row();
        self.append_to_top_line(text);
        if self.terminal.screen.cursor.y != 0 {
            self.terminal.top.showing = Showing::Read;
        }
    }

    #[doc(alias = "addtopl")]
    pub(super) fn append_to_top_line(&mut self, text: &str) {
        self.go_to_top_line_end();
        self.type_on_top_line(text);
        self.terminal.screen.clear_to_line_end();
        self.terminal.top.showing = Showing::Unread;
    }

    fn go_to_top_line_end(&mut self) {
        let terminal = &mut *self.terminal;
        terminal.screen.move_to(terminal.top.end.x, terminal.top.end.y);
        terminal.plain_row = terminal.top.end.y;
    }

    fn wipe_top_row(&mut self) {
        let terminal = &mut *self.terminal;
        terminal.top.end = Pos::new(0, 0);
        terminal.screen.move_to(0, 0);
        terminal.screen.clear_to_line_end();
    }

    /// Types at the cursor, obeying backspaces and line breaks.
    #[doc(alias = "putsyms")]
    pub(super) fn type_on_top_line(&mut self, text: &str) {
        self.type_in_style(text, Style::PLAIN);
    }

    fn type_in_style(&mut self, text: &str, style: Style) {
        let Terminal { screen, top, .. } = &mut *self.terminal;
        for symbol in text.chars() {
            if symbol == '\x08' {
                if screen.cursor.x == 0 && screen.cursor.y > 0 {
                    screen.move_to(COLUMNS - 1, screen.cursor.y - 1);
                }
                screen.move_to(screen.cursor.x - 1, screen.cursor.y);
            } else {
                if symbol == '\n' || screen.cursor.x == COLUMNS - 1 {
                    screen.clear_to_line_end();
                    screen.new_line();
                    top.end.y = screen.cursor.y;
                }
                if symbol != '\n' {
                    screen.put(symbol, style);
                }
            }
            top.end.x = screen.cursor.x;
        }
    }

    pub(super) fn more_style(&self) -> Style {
        if self.options.standout { Style::INVERSE } else { Style::PLAIN }
    }

    pub(super) fn more(&mut self) {
        if self.terminal.top.showing != Showing::Nothing {
            self.go_to_top_line_end();
            if self.terminal.top.end.x >= COLUMNS - MORE.len() as i32 {
                self.type_on_top_line("\n");
            }
        }
        self.type_in_style(MORE, self.more_style());
        let escaped = self.wait_for_dismissal(|key| key == ' ') == Some(ESCAPE);
        if escaped && !self.terminal.top.insisting {
            self.terminal.top.skipping = true;
        }
        let last_row = self.terminal.top.end.y;
        if self.terminal.top.showing != Showing::Nothing && last_row != 0 {
            self.mend_corner(1, last_row + 1);
            self.terminal.top.end = Pos::new(0, 0);
            self.terminal.screen.move_to(0, 0);
        } else if escaped {
            self.wipe_top_row();
        }
        self.terminal.top.showing = Showing::Nothing;
    }

    /// Waits for Escape, for a key that is accepted, or for Enter, which gives `None`.
    #[doc(alias = "xwaitforspace")]
    pub(super) fn wait_for_dismissal(&mut self, accepts: impl Fn(char) -> bool) -> Option<char> {
        let extra = self.terminal.top.extra_dismissal;
        let dismissal = loop {
            match self.read_key() {
                '\n' | '\r' => break None,
                ESCAPE => {
                    // C marks the escape with a 1 in this field, and so ^A works from then on.
                    self.terminal.top.extra_dismissal = Some(control('a'));
                    break Some(ESCAPE);
                }
                key if accepts(key) || Some(key) == extra => break Some(key),
                _ => {}
            }
        };
        self.terminal.top.dismissed_by = dismissal;
        dismissal
    }

    /// C's `clear_nhwindow(WIN_MESSAGE)`.
    #[doc(alias = "clear_nhwindow")]
    pub(crate) fn clear_message_line(&mut self) {
        let last_row = self.terminal.top.end.y;
        if self.terminal.top.showing != Showing::Nothing {
            self.wipe_top_row();
            if last_row != 0 {
                self.mend_corner(1, last_row + 1);
            }
        }
        self.terminal.top.forget_display();
    }

    /// Makes the player read any pending message: C's `display_nhwindow(WIN_MESSAGE, _)`.
    #[doc(alias = "display_nhwindow")]
    pub(crate) fn flush_messages(&mut self) {
        if self.terminal.top.skipping {
            return;
        }
        if self.terminal.top.showing == Showing::Unread {
            self.more();
            self.terminal.top.showing = Showing::Unread;
            self.clear_message_line();
        }
        self.terminal.top.forget_display();
    }

    /// Waits at `--More--` if the top line has any text: C's `display_nhwindow(WIN_MAP, TRUE)`.
    #[doc(alias = "display_nhwindow")]
    pub(crate) fn pause_on_map(&mut self) {
        if self.terminal.top.showing != Showing::Nothing {
            self.terminal.top.showing = Showing::Unread;
        }
        self.flush_messages();
    }

    /// Shows one line of an inventory at `--More--`, and returns its letter or Escape if typed.
    #[doc(alias = "message_menu")]
    pub(crate) fn offer_on_top_line(&mut self, letter: char, line: &str) -> Option<char> {
        self.terminal.top.extra_dismissal = Some(letter);
        self.terminal.top.dismissed_by = None;
        self.post_message(line);
        if self.terminal.top.showing == Showing::Unread {
            self.more();
            self.terminal.top.showing = Showing::Unread;
            self.clear_message_line();
        }
        let top = &mut self.terminal.top;
        top.skipping = false;
        top.extra_dismissal = None;
        top.dismissed_by.filter(|&key| key == letter || key == ESCAPE)
    }
}

#[cfg(test)]
mod tests {
    use super::wrap;

    #[test]
    fn wraps_at_the_last_space_that_fits() {
        let message = format!("{} {} tail", "a".repeat(70), "b".repeat(20));
        assert_eq!(wrap(&message, 0), format!("{}\n{} tail", "a".repeat(70), "b".repeat(20)));
    }

    #[test]
    fn leaves_a_line_of_79_alone() {
        let message = format!("{} {}", "a".repeat(39), "b".repeat(39));
        assert_eq!(wrap(&message, 0), message);
    }
}
