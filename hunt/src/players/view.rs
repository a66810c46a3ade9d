//! Making sense of a screen, as a person would.

use nhrewind_sessions::{Cell, Cursor, Screen};

/// A column and a row of the screen.
pub(super) type Spot = (usize, usize);

/// The rows that show the map.
pub(super) const MAP_ROWS: std::ops::Range<usize> = 1..22;

/// What the game is waiting for.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Prompt {
    Command,
    More,
    /// A menu with these selectors on its page.
    Menu {
        letters: String,
        has_next_page: bool,
    },
    /// An item, for which these letters are suggested.
    Item(String),
    /// One of these keys.
    Choice(String),
    Direction,
    /// A line of text.
    Line,
}

pub(super) struct View<'a> {
    screen: &'a Screen,
    pub cursor: Spot,
    /// The top line, with the next if the cursor has wrapped to it.
    pub message: String,
}

/// Spells out the letters of a prompt such as `[- a-dq or ?*]`.
fn offered_letters(list: &str) -> String {
    let list: Vec<char> =
        list.trim_end_matches(['?', '*']).trim_end_matches(" or ").chars().collect();
    let letters = list.iter().enumerate().map(|(at, &letter)| match (letter, list.get(at + 1)) {
        ('-', Some(&last)) if at > 0 && last.is_ascii_alphabetic() => list[at - 1]..=last,
        _ => letter..=letter,
    });
    letters.flatten().filter(|&letter| letter != ' ').collect()
}

impl<'a> View<'a> {
    pub(super) fn new(screen: &'a Screen, cursor: Cursor) -> Self {
        let x = usize::from(cursor.x).min(Screen::COLUMNS);
        let y = usize::from(cursor.y).min(Screen::ROWS - 1);
        let mut view = Self { screen, cursor: (x, y), message: screen.line(0) };
        if y == 1 {
            view.message += view.text(1, 0, x).trim_end();
        }
        view
    }

    fn text(&self, y: usize, from: usize, to: usize) -> String {
        self.screen.row(y)[from..to].iter().map(|cell| cell.glyph).collect()
    }

    pub(super) fn cell(&self, (x, y): Spot) -> Cell {
        self.screen.row(y)[x.min(Screen::COLUMNS - 1)]
    }

    pub(super) fn says(&self, text: &str) -> bool {
        self.message.contains(text)
    }

    pub(super) fn shows(&self, text: &str) -> bool {
        self.screen.shows(text)
    }

    /// The bottom status line, if it shows.
    pub(super) fn status(&self) -> Option<String> {
        [23, 22].into_iter().map(|y| self.screen.line(y)).find(|line| line.contains("HP:"))
    }

    /// The letter of the item that the message says the hero now has.
    pub(super) fn new_item(&self) -> Option<char> {
        let mut listings = self.message.split("  ").filter_map(|part| part.split_once(" - "));
        listings.find_map(|(before, _)| before.rsplit(' ').next()?.parse().ok())
    }

    pub(super) fn prompt(&self) -> Prompt {
        let (x, y) = self.cursor;
        let before = self.text(y, 0, x);
        let before = before.trim_end();
        let footer = before.strip_suffix(')').and_then(|text| text.rsplit_once('('));
        match footer.map(|(margin, footer)| (margin.chars().count(), footer.split_once(" of "))) {
            _ if before.ends_with("--More--") => Prompt::More,
            Some((left, None)) if before.ends_with("(end)") => self.menu(left, false),
            Some((left, Some((page, pages)))) if y > 1 => self.menu(left, page != pages),
            _ if y == 0 && x > 0 || y == 1 && self.message.len() >= Screen::COLUMNS - 10 => {
                self.question()
            }
            _ => Prompt::Command,
        }
    }

    fn menu(&self, left: usize, has_next_page: bool) -> Prompt {
        let selector = |y| match self.screen.row(y).get(left..left + 4)? {
            [letter, gap, mark, _] if gap.glyph == ' ' && mark.glyph != ' ' => Some(letter.glyph),
            _ => None,
        };
        let letters = (0..self.cursor.1).filter_map(selector).filter(char::is_ascii_graphic);
        Prompt::Menu { letters: letters.collect(), has_next_page }
    }

    fn question(&self) -> Prompt {
        let listed = self.message.rsplit_once('[').and_then(|(_, rest)| rest.split_once(']'));
        match listed.map(|(list, _)| list) {
            Some(list) if list.ends_with('*') => Prompt::Item(offered_letters(list)),
            Some(list) if list.len() <= 8 && !list.contains(['|', ' ']) => {
                Prompt::Choice(list.to_owned())
            }
            _ if self.says("direction") => Prompt::Direction,
            _ => Prompt::Line,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn prompt_of(text: &str) -> Prompt {
        let last = text.rsplit('\n').next().unwrap();
        let cursor = Cursor { x: last.len() as u16, y: text.matches('\n').count() as u16 };
        View::new(&Screen::from_ansi(text).unwrap(), cursor).prompt()
    }

    #[test]
    fn tells_the_prompts_apart() {
        let menu =
            |letters: &str, has_next_page| Prompt::Menu { letters: letters.into(), has_next_page };
        for (screen, prompt) in [
            ("You die...--More--", Prompt::More),
            ("Die? [yn] (n) ", Prompt::Choice("yn".into())),
            ("What do you want to wield? [- a-c or ?*] ", Prompt::Item("-aabcc".into())),
            ("What do you want to eat? [*] ", Prompt::Item(String::new())),
            ("In what direction? ", Prompt::Direction),
            ("For what do you wish? ", Prompt::Line),
            ("  Weapons\n  a - a spear\n  c + a dart\n  (end) ", menu("ac", false)),
            (" Options\n\n b - color\n (1 of 7)", menu("b", true)),
            ("You see here a dart.\n\n\n   ", Prompt::Command),
        ] {
            assert_eq!(prompt_of(screen), prompt, "{screen}");
        }
    }
}
