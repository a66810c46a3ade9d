//! Pages of text, and the placing and removing of anything that covers the map.

use super::screen::{COLUMNS, ROWS};
use super::top_line::{MORE, Showing};
use crate::prelude::*;

/// The lines on one screenful, which leave a row for `--More--`.
pub(super) const PAGE_LINES: usize = ROWS as usize - 1;

/// Text to show, either over the whole screen or in the top right corner.
#[derive(Clone, Debug)]
pub(crate) struct Page {
    lines: Vec<(String, Style)>,
    full_screen: bool,
    /// The longest line before wrapping, plus one.
    width: usize,
}

impl Page {
    #[doc(alias = "NHW_TEXT", alias = "create_nhwindow")]
    pub(crate) fn full_screen() -> Self {
        Self { lines: Vec::new(), full_screen: true, width: 0 }
    }

    /// An `NHW_MENU` window that is filled by `putstr`.
    #[doc(alias = "create_nhwindow")]
    pub(crate) fn corner() -> Self {
        Self { full_screen: false, ..Self::full_screen() }
    }

    #[doc(alias = "putstr")]
    pub(crate) fn line(&mut self, text: impl AsRef<str>) -> &mut Self {
        self.styled_line(text.as_ref(), Style::PLAIN)
    }

    pub(crate) fn styled_line(&mut self, text: &str, style: Style) -> &mut Self {
        let columns = COLUMNS as usize;
        let mut text: Vec<char> = text.chars().collect();
        if text.len() >= columns || text.contains(&'\n') {
            let words = text.split(|&symbol| symbol == ' ' || symbol == '\n');
            text = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(&' ');
        }
        self.width = self.width.max(text.len() + 1);
        let gap = text.get(..columns).and_then(|start| start.iter().rposition(|&c| c == ' '));
        let rest = gap.map(|gap| text.split_off(gap + 1));
        self.lines.push((text.into_iter().collect(), style));
        match rest {
            Some(rest) => self.styled_line(&String::from_iter(rest), style),
            None => self,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }
}

/// The part of the screen that a window covers.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub left: i32,
    pub height: i32,
}

impl Game<'_> {
    /// Shows a page, waits, and takes it away: `display_nhwindow` and `destroy_nhwindow`.
    #[doc(alias = "display_nhwindow")]
    pub(crate) fn show_page(&mut self, page: Page) {
        let frame = self.read_through(&page);
        self.close_window(frame);
    }

    /// Shows a page and leaves it on the screen.
    pub(crate) fn show_last_page(&mut self, page: Page) {
        self.read_through(&page);
    }

    /// Stands in for one page of a text file that was not supplied.
    pub(crate) fn show_missing_page(&mut self, mut page: Page, file: TextFile) {
        page.line(format!("This page needs {}.", file.file_name()));
        self.terminal.lacks_text = true;
        self.show_page(page);
        self.terminal.lacks_text = false;
    }

    /// Shows a whole text file. How many keys that takes depends on the text.
    #[doc(alias = "display_file")]
    pub(crate) fn show_file(&mut self, file: TextFile) {
        self.clear_message_line();
        let mut page = Page::full_screen();
        for line in self.required_text(file).lines() {
            page.line(expand_tabs(line));
        }
        self.show_page(page);
    }

    fn read_through(&mut self, page: &Page) -> Frame {
        if !page.full_screen {
            let frame = self.open_window(page.width as i32, page.lines.len() as i32);
            self.read_corner_page(frame, &page.lines);
            return frame;
        }
        let mut screenfuls = page.lines.chunks(PAGE_LINES);
        let mut lines = screenfuls.next().unwrap_or_default();
        loop {
            let frame = self.open_window(COLUMNS, lines.len() as i32);
            self.paint_lines(frame, lines);
            let screen = &mut self.terminal.screen;
            screen.move_to(0, screen.cursor.y + 1);
            screen.clear_to_bottom();
            let escaped = self.pause_in_window(0, ROWS - 1, 0);
            match screenfuls.next() {
                Some(next) if !escaped => lines = next,
                _ => return frame,
            }
        }
    }

    fn read_corner_page(&mut self, frame: Frame, mut lines: &[(String, Style)]) {
        loop {
            let (shown, rest) = lines.split_at(lines.len().min(PAGE_LINES));
            self.paint_lines(frame, shown);
            if self.pause_in_window(frame.left, shown.len() as i32, 1) || rest.is_empty() {
                return;
            }
            self.wipe_screen();
            lines = rest;
        }
    }

    fn paint_lines(&mut self, frame: Frame, lines: &[(String, Style)]) {
        let screen = &mut self.terminal.screen;
        for (y, (text, style)) in (0..).zip(lines) {
            screen.move_to(frame.left, y);
            screen.clear_to_line_end();
            if frame.left != 0 {
                screen.put(' ', Style::PLAIN);
            }
            screen.write(text, *style);
        }
    }

    /// Waits at a window's `--More--`, and says whether the player escaped.
    #[doc(alias = "dmore")]
    fn pause_in_window(&mut self, left: i32, row: i32, indent: i32) -> bool {
        self.paint_window_footer(Pos::new(left, row), indent, MORE);
        self.wait_for_dismissal(is_dismissal) == Some(ESCAPE)
    }

    pub(super) fn paint_window_footer(&mut self, at: Pos, indent: i32, text: &str) {
        let style = self.more_style();
        let terminal = &mut *self.terminal;
        terminal.screen.move_to(at.x, at.y);
        terminal.screen.clear_to_line_end();
        terminal.screen.move_to(at.x + indent, at.y);
        terminal.screen.write(text, style);
        terminal.plain_row = at.y;
    }

    /// Makes room for a window, in the corner if it fits there.
    pub(super) fn open_window(&mut self, width: i32, height: i32) -> Frame {
        if self.terminal.top.showing == Showing::Unread {
            self.flush_messages();
        }
        if height < ROWS && self.options.menu_overlay {
            self.clear_message_line();
            return Frame { left: (COLUMNS - width - 1).clamp(0, COLUMNS / 2), height };
        }
        if self.options.menu_overlay {
            self.terminal.screen.move_to(0, 0);
            self.terminal.screen.clear_to_bottom();
        } else {
            self.wipe_screen();
        }
        self.terminal.top.showing = Showing::Nothing;
        Frame { left: 0, height }
    }

    #[doc(alias = "erase_menu_or_text")]
    pub(super) fn close_window(&mut self, frame: Frame) {
        if !self.terminal.windows_open {
            return;
        }
        if frame.left != 0 {
            self.mend_corner(frame.left, frame.height + 1);
        } else if self.terminal.choosing_role {
            self.wipe_screen();
        } else {
            self.redraw_everything();
            self.flush_screen();
        }
    }

    /// Puts the map back from one of its columns on, in the top rows of the screen.
    #[doc(alias = "docorner")]
    pub(super) fn mend_corner(&mut self, first_column: i32, rows: i32) {
        for y in 0..rows.min(ROWS) {
            let terminal = &mut *self.terminal;
            terminal.screen.move_to(first_column - 1, y);
            terminal.screen.clear_to_line_end();
            terminal.plain_row = y;
            let map_row = y - 1 + terminal.top_map_row();
            if y > 0 && map_row < Pos::ROWS {
                self.repaint_map_row(Pos::new(first_column, map_row));
            }
        }
        if rows >= self.first_status_row() {
            self.status_needs_redraw();
            self.update_status();
        }
    }

    /// Gives the terminal back, with the cursor on a fresh row at the bottom or after `farewell`.
    #[doc(alias = "exit_nhwindows")]
    pub(crate) fn close_terminal(&mut self, farewell: &str) {
        self.wipe_screen();
        if let Some(backdrop) = self.terminal.backdrop.take() {
            self.terminal.screen = (*backdrop).clone();
        }
        self.print_raw(farewell, Style::PLAIN);
        self.terminal.windows_open = false;
    }
}

#[doc(alias = "tabexpand")]
pub(crate) fn expand_tabs(line: &str) -> String {
    let mut expanded = String::new();
    for (index, piece) in line.split('\t').enumerate() {
        if index > 0 {
            expanded += &" ".repeat(8 - expanded.chars().count() % 8);
        }
        expanded += piece;
    }
    expanded
}
