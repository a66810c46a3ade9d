//! A menu while it is on the screen: its pages, and the keys that work on it.

use std::ops::Range;

use super::menu::MenuLine;
use super::screen::COLUMNS;
use super::windows::{Frame, PAGE_LINES};
use crate::prelude::*;

const MENU_COMMANDS: &str = " ^|><.-@,\\~:0123456789";

enum Outcome {
    Stay,
    Turn(usize),
    Accept,
    Cancel,
}

/// A change to many entries at once.
#[derive(Clone, Copy)]
enum Bulk {
    Select,
    Deselect,
    Invert,
    Group(char, Option<i32>),
}

pub(super) struct OpenMenu<'game, 'run> {
    game: &'game mut Game<'run>,
    lines: Vec<MenuLine>,
    how: Pick,
    frame: Frame,
    page: usize,
    group_keys: Vec<char>,
    /// The count being typed.
    count: Option<i32>,
}

/// Gives each entry a letter and its prefix, and cuts lines to the screen.
fn letter_lines(lines: &mut [MenuLine]) {
    for page in lines.chunks_mut(PAGE_LINES) {
        let mut letters = ('a'..='z').chain('A'..='Z');
        for line in page {
            if line.selectable {
                line.letter = line.letter.or_else(|| letters.next());
                line.text = format!("{} - {}", line.letter.unwrap_or('?'), line.text);
            }
            line.text = line.text.chars().take(COLUMNS as usize - 2).collect();
        }
    }
}

/// The group keys that work. When only one entry may be picked, a key must stand for just one.
fn usable_group_keys(lines: &[MenuLine], how: Pick) -> Vec<char> {
    let grouped = || lines.iter().filter(|line| line.group.is_some() && line.group != line.letter);
    if how == Pick::None || grouped().next().is_none() {
        return Vec::new();
    }
    let candidates = lines
        .iter()
        .filter_map(|line| line.group.filter(|&key| Some(key) != line.letter || key == '$'));
    let is_unique = |key: char| grouped().filter(|line| line.group == Some(key)).count() == 1;
    candidates.filter(|&key| how == Pick::Any || is_unique(key)).collect()
}

impl<'game, 'run> OpenMenu<'game, 'run> {
    /// Returns the lines as the player left them, unless the menu was cancelled.
    #[doc(alias = "process_menu_window")]
    pub(super) fn run(
        game: &'game mut Game<'run>,
        mut lines: Vec<MenuLine>,
        how: Pick,
    ) -> Option<Vec<MenuLine>> {
        letter_lines(&mut lines);
        let shows_symbols = match game.options.menu_symbols {
            MenuSymbols::None | MenuSymbols::Headers => false,
            MenuSymbols::Entries | MenuSymbols::Both => true,
            _ => lines.iter().all(|line| line.selectable),
        };
        lines.iter_mut().for_each(|line| line.symbol = line.symbol.filter(|_| shows_symbols));
        let widest = lines.iter().map(|line| line.text.chars().count() + 2).max().unwrap_or(0);
        let width = widest.max("(end) ".len()) as i32;
        let frame = game.open_window(width, lines.len().min(PAGE_LINES) as i32 + 1);
        let group_keys = usable_group_keys(&lines, how);
        let mut menu = Self { game, lines, how, frame, page: 0, group_keys, count: None };
        menu.paint_page();
        let accepted = loop {
            match menu.take_key() {
                Outcome::Stay => menu.park_cursor(),
                Outcome::Turn(page) => {
                    menu.page = page;
                    menu.paint_page();
                }
                Outcome::Accept => break true,
                Outcome::Cancel => break false,
            }
        };
        menu.game.close_window(frame);
        accepted.then_some(menu.lines)
    }

    fn last_page(&self) -> usize {
        self.lines.len().saturating_sub(1) / PAGE_LINES
    }

    fn on_page(&self) -> Range<usize> {
        self.page * PAGE_LINES..self.lines.len().min((self.page + 1) * PAGE_LINES)
    }

    fn footer(&self) -> String {
        match self.last_page() {
            0 => "(end) ".to_owned(),
            last => format!("({} of {})", self.page + 1, last + 1),
        }
    }

    fn paint_page(&mut self) {
        if self.frame.left == 0 {
            self.game.wipe_screen();
        }
        let page = self.on_page();
        let screen = &mut self.game.terminal.screen;
        for (y, line) in (0..).zip(&self.lines[page.clone()]) {
            screen.move_to(self.frame.left, y);
            screen.clear_to_line_end();
            screen.put(' ', Style::PLAIN);
            let text: Vec<char> = line.text.chars().collect();
            let prefix = if matches!(text[..], [_, ' ', '-' | '+' | '#', ' ', ..]) { 4 } else { 0 };
            for (at, &symbol) in text.iter().enumerate() {
                // A page is drawn with a star where a key press would draw a plus.
                let mark = if line.count.is_some() { '#' } else { '*' };
                match (at, line.symbol) {
                    (2, _) if line.selected => screen.put(mark, Style::PLAIN),
                    (2, Some((glyph, color))) => screen.put(glyph, Style::colored(color)),
                    _ => screen.put(symbol, if at < prefix { Style::PLAIN } else { line.style }),
                }
            }
        }
        let footer = self.footer();
        self.game.paint_window_footer(Pos::new(self.frame.left, page.len() as i32), 1, &footer);
    }

    fn park_cursor(&mut self) {
        let x = self.frame.left + self.footer().len() as i32 + 1;
        let y = self.on_page().len() as i32;
        self.game.terminal.screen.move_to(x, y);
    }

    fn take_key(&mut self) -> Outcome {
        let letters: Vec<char> =
            self.lines[self.on_page()].iter().filter_map(|line| line.letter).collect();
        let groups = self.group_keys.clone();
        let options = self.game.options.clone();
        let accepts = |key| {
            let is_command = MENU_COMMANDS.contains(key) || options.menu_command_for(key).is_some();
            letters.contains(&key) || groups.contains(&key) || is_command
        };
        let Some(key) = self.game.wait_for_dismissal(accepts) else { return Outcome::Accept };
        let count = self.count.take();
        if letters.contains(&key) || groups.contains(&key) && self.how == Pick::One {
            return self.choose(key, count);
        }
        let key = options.menu_command_for(key).unwrap_or(key);
        let is_group = groups.contains(&key);
        let everything = 0..self.lines.len();
        let any = self.how == Pick::Any;
        match key {
            '0'..='9' if count.is_some() || !is_group => {
                let digit = key as i32 - '0' as i32;
                let count = count.unwrap_or(0).saturating_mul(10).saturating_add(digit);
                self.count = Some(count).filter(|&count| count != 0);
            }
            ESCAPE if count.is_none() => return Outcome::Cancel,
            ' ' | '>' if self.page < self.last_page() => return Outcome::Turn(self.page + 1),
            ' ' => return Outcome::Accept,
            '<' if self.page > 0 => return Outcome::Turn(self.page - 1),
            '^' if self.page > 0 => return Outcome::Turn(0),
            '|' if self.page < self.last_page() => return Outcome::Turn(self.last_page()),
            ',' if any => self.change(self.on_page(), Bulk::Select),
            '\\' => self.change(self.on_page(), Bulk::Deselect),
            '~' if any => self.change(self.on_page(), Bulk::Invert),
            '.' if any => self.change(everything, Bulk::Select),
            '-' => self.change(everything, Bulk::Deselect),
            '@' if any => self.change(everything, Bulk::Invert),
            ':' if self.how != Pick::None => return self.search(count),
            '>' | '<' | '^' | '|' | ',' | '~' | '.' | '@' | ':' => {}
            _ if is_group => return self.choose(key, count),
            _ => {}
        }
        Outcome::Stay
    }

    fn choose(&mut self, key: char, count: Option<i32>) -> Outcome {
        if self.how == Pick::None {
            return Outcome::Stay;
        }
        if self.group_keys.contains(&key) {
            self.change(0..self.lines.len(), Bulk::Group(key, count));
        } else if let Some(index) = self.on_page().find(|&at| self.lines[at].letter == Some(key)) {
            self.toggle(index, count);
        }
        if self.how == Pick::One { Outcome::Accept } else { Outcome::Stay }
    }

    fn search(&mut self, count: Option<i32>) -> Outcome {
        let wanted = self.game.edit_line("Search for:", |_, _| None).unwrap_or_default();
        let pattern = format!("*{wanted}*").to_ascii_lowercase();
        for index in 0..self.lines.len() {
            let line = &self.lines[index];
            if !wanted.is_empty()
                && line.selectable
                && matches_pattern(&pattern, &line.text.to_ascii_lowercase())
            {
                self.toggle(index, count);
                if self.how == Pick::One {
                    return Outcome::Accept;
                }
            }
        }
        Outcome::Stay
    }

    fn toggle(&mut self, index: usize, count: Option<i32>) {
        self.mark(index, count.is_some() || !self.lines[index].selected, count);
    }

    fn change(&mut self, lines: Range<usize>, change: Bulk) {
        for index in lines {
            let MenuLine { selectable, selected, skips_bulk_selection, group, .. } =
                self.lines[index];
            let may_change = !skips_bulk_selection
                || match self.game.options.invert_mode {
                    InvertMode::Anything => true,
                    InvertMode::OffOnly => selected,
                    InvertMode::Nothing => false,
                };
            match change {
                _ if !selectable => {}
                Bulk::Deselect | Bulk::Invert if selected && may_change => {
                    self.mark(index, false, None);
                }
                Bulk::Select | Bulk::Invert if !selected && may_change => {
                    self.mark(index, true, None);
                }
                Bulk::Group(key, count) if group == Some(key) => {
                    self.mark(index, !selected, count.filter(|_| !selected));
                }
                _ => {}
            }
        }
    }

    #[doc(alias = "set_item_state")]
    fn mark(&mut self, index: usize, selected: bool, count: Option<i32>) {
        let page = self.on_page();
        let line = &mut self.lines[index];
        (line.selected, line.count) = (selected, count);
        if page.contains(&index) {
            let mark = match (selected, count) {
                (false, _) => '-',
                (true, None) => '+',
                (true, Some(_)) => '#',
            };
            let screen = &mut self.game.terminal.screen;
            screen.move_to(self.frame.left + 3, (index - page.start) as i32);
            screen.put(mark, line.style);
        }
    }
}
