//! The cells and the cursor of the terminal.

use crate::prelude::*;

pub(super) const COLUMNS: i32 = 80;
pub(super) const ROWS: i32 = 24;

/// One character cell, as a real terminal would show it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ScreenCell {
    /// The character, with DEC graphics in their Unicode forms.
    pub glyph: char,
    /// The ANSI colour number, from 0 to 15. `None` is the terminal's default.
    pub color: Option<u8>,
    /// The ANSI colour number of the background. `None` is the terminal's default.
    pub background: Option<u8>,
    /// Whether it is bold.
    pub bold: bool,
    /// Whether it is underlined.
    pub underline: bool,
    /// Whether it is in inverse video.
    pub inverse: bool,
}

impl ScreenCell {
    const BLANK: Self = Self {
        glyph: ' ',
        color: None,
        background: None,
        bold: false,
        underline: false,
        inverse: false,
    };
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Screen {
    cells: Grid<ScreenCell>,
    pub cursor: Pos,
}

impl Default for Screen {
    fn default() -> Self {
        let cells = Grid::with_size(COLUMNS as usize, ROWS as usize, ScreenCell::BLANK);
        Self { cells, cursor: Pos::new(0, 0) }
    }
}

impl Screen {
    pub(super) fn move_to(&mut self, x: i32, y: i32) {
        self.cursor = Pos::new(x.clamp(0, COLUMNS - 1), y.clamp(0, ROWS - 1));
    }

    pub(super) fn put(&mut self, glyph: char, style: Style) {
        if glyph == '\t' {
            return self.move_to(self.cursor.x / 8 * 8 + 8, self.cursor.y);
        }
        if self.cursor.x >= COLUMNS {
            self.new_line();
        }
        let Style { color, background, bold, underline, inverse } = style;
        let (color, background) = (color.ansi(), background.ansi());
        let cell = ScreenCell { glyph, color, background, bold, underline, inverse };
        self.cells.set(self.cursor, cell);
        self.cursor.x += 1;
    }

    /// Writes as much of the text as fits before the last column.
    pub(super) fn write(&mut self, text: &str, style: Style) {
        let room = (COLUMNS - 1 - self.cursor.x).max(0) as usize;
        text.chars().take(room).for_each(|glyph| self.put(glyph, style));
    }

    /// Goes to the start of the next row, scrolling at the bottom.
    pub(super) fn new_line(&mut self) {
        if self.cursor.y == ROWS - 1 {
            for y in 1..ROWS {
                let row = self.cells.row(y).to_vec();
                self.cells.row_mut(y - 1).copy_from_slice(&row);
            }
            self.cells.row_mut(ROWS - 1).fill(ScreenCell::BLANK);
        }
        self.move_to(0, self.cursor.y + 1);
    }

    #[doc(alias = "cl_end")]
    pub(super) fn clear_to_line_end(&mut self) {
        self.clear_row_from(self.cursor);
    }

    #[doc(alias = "cl_eos")]
    pub(super) fn clear_to_bottom(&mut self) {
        self.clear_to_line_end();
        (self.cursor.y + 1..ROWS).for_each(|y| self.clear_row_from(Pos::new(0, y)));
    }

    fn clear_row_from(&mut self, from: Pos) {
        let start = from.x as usize;
        if self.cells.row(from.y)[start..].iter().any(|&cell| cell != ScreenCell::BLANK) {
            self.cells.row_mut(from.y)[start..].fill(ScreenCell::BLANK);
        }
    }
}

impl Terminal {
    /// The rows of the map that show above three status lines.
    const CLIPPED_ROWS: i32 = ROWS - 4;

    pub(super) fn top_map_row(&self) -> i32 {
        self.scrolled_to.unwrap_or(0)
    }

    /// Keeps a row of the map away from the edges, and says whether that took scrolling.
    #[doc(alias = "tty_cliparound")]
    pub(crate) fn scroll_towards(&mut self, row: i32) -> bool {
        let Some(top) = self.scrolled_to else { return false };
        if row < top + 2 {
            self.scrolled_to = Some(0);
        } else if row > top + Self::CLIPPED_ROWS - 2 {
            self.scrolled_to = Some(Pos::ROWS - Self::CLIPPED_ROWS);
        }
        self.scrolled_to != Some(top)
    }
}

impl State {
    /// One of the 24 rows of the screen, each of 80 cells.
    pub fn screen_row(&self, y: usize) -> &[ScreenCell] {
        self.terminal.screen.cells.row(y as i32)
    }

    /// The column and row of the cursor.
    pub fn cursor(&self) -> (usize, usize) {
        let Pos { x, y } = self.terminal.screen.cursor;
        (x as usize, y as usize)
    }

    /// Whether the screen shows a page whose game text was not supplied.
    pub fn screen_lacks_text(&self) -> bool {
        self.terminal.lacks_text
    }
}

impl Game<'_> {
    /// Wipes the screen, which leaves the top line empty and the status lines to be redrawn.
    #[doc(alias = "term_clear_screen")]
    pub(crate) fn wipe_screen(&mut self) {
        let terminal = &mut *self.terminal;
        terminal.screen = Screen::default();
        terminal.top.forget_display();
        terminal.plain_row = 0;
        self.status_needs_redraw();
    }

    /// Puts the cursor on a square of the map.
    #[doc(alias = "curs")]
    pub(crate) fn put_cursor_on(&mut self, pos: Pos) {
        let row = pos.y + 1 - self.terminal.top_map_row();
        self.terminal.screen.move_to(pos.x - 1, row);
    }

    /// A `numbered` colour of the terminal takes the place of the style's.
    #[doc(alias = "tty_print_glyph")]
    pub(crate) fn paint_square(
        &mut self,
        pos: Pos,
        glyph: char,
        mut style: Style,
        numbered: Option<u8>,
    ) {
        let shows = |top| (top..top + Terminal::CLIPPED_ROWS).contains(&pos.y);
        if !self.terminal.scrolled_to.is_none_or(shows) {
            return;
        }
        if style.color == Color::Black && !self.options.use_darkgray {
            style.color = Color::Blue;
        }
        self.put_cursor_on(pos);
        let screen = &mut self.terminal.screen;
        let cell = screen.cursor;
        screen.put(glyph, style);
        if numbered.is_some() {
            screen.cells[cell].color = numbered;
        }
    }

    /// Prints a line as a program without windows would.
    #[doc(alias = "raw_print")]
    pub(crate) fn print_raw(&mut self, line: &str, style: Style) {
        let screen = &mut self.terminal.screen;
        for glyph in line.chars() {
            if glyph == '\n' { screen.new_line() } else { screen.put(glyph, style) }
        }
        screen.new_line();
    }

    /// Waits before the game has taken over the terminal, which still echoes what is typed.
    #[doc(alias = "getret")]
    pub(crate) fn wait_for_return(&mut self) {
        self.terminal.screen.new_line();
        self.terminal.screen.write("Hit return to continue: ", Style::PLAIN);
        loop {
            let key = self.read_key();
            let screen = &mut self.terminal.screen;
            if matches!(key, '\n' | '\r') {
                screen.new_line();
                break;
            }
            key_text(key).chars().for_each(|it| screen.put(it, Style::PLAIN));
        }
        self.terminal.backdrop = Some(Shared::new(self.terminal.screen.clone()));
        self.wipe_screen();
    }

    /// Writes on the next row for plain text, and leaves the cursor after it.
    pub(crate) fn print_plain(&mut self, line: &str) {
        let terminal = &mut *self.terminal;
        terminal.screen.move_to(0, terminal.plain_row);
        terminal.screen.write(line, Style::PLAIN);
        terminal.plain_row += 1;
    }

    /// Blocks for a key. Once the player has seen the top line, it needs no `--More--`.
    #[doc(alias = "nhgetch", alias = "pgetchar", alias = "readchar")]
    pub(crate) fn read_key(&mut self) -> char {
        self.terminal.top.skipping = false;
        let key = self.wait_for_key();
        self.terminal.top.acknowledge();
        if key == 0 { ESCAPE } else { char::from(key) }
    }
}
