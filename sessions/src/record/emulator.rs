//! What a terminal would show of the game's output.

use avt::observer::DirtyRows;

use crate::{Cell, Cursor, Screen, Style};

pub(super) struct Emulator {
    terminal: avt::Terminal,
    changes: DirtyRows,
    screen: Screen,
}

impl Emulator {
    pub(super) fn new() -> Self {
        Self {
            terminal: avt::Terminal::new(Screen::COLUMNS, Screen::ROWS).expect("a screen has size"),
            changes: DirtyRows::new(),
            screen: Screen::from_rows(None, |_| None),
        }
    }

    pub(super) fn feed(&mut self, output: &str) {
        let changed = self.terminal.feed_with(output, &mut self.changes);
        self.screen = Screen::from_rows(Some(&self.screen), |y| {
            let cells = self.terminal.screen().row(y).filter(|_| changed.contains(&y))?.cells();
            Some(std::array::from_fn(|x| cell(&cells[x])))
        });
    }

    pub(super) fn screen(&self) -> Screen {
        self.screen.clone()
    }

    pub(super) fn cursor(&self) -> Cursor {
        let cursor = self.terminal.cursor();
        Cursor { x: cursor.col as u16, y: cursor.row as u16 }
    }
}

fn cell(cell: &avt::Cell) -> Cell {
    let number = |color| match color {
        Some(avt::Color::Indexed(number)) => Some(number),
        _ => None,
    };
    let pen = cell.pen();
    let style = Style {
        color: number(pen.foreground()),
        background: number(pen.background()),
        bold: pen.is_bold(),
        underline: pen.is_underline(),
        inverse: pen.is_inverse(),
    };
    // The emulator picks other look-alikes than ours for two of the DEC graphics.
    let glyph = match cell.char() {
        '♦' => '◆',
        '⋅' => '·',
        other => other,
    };
    Cell { glyph, style: Some(style) }
}

/// The start of the text on a screen, as one line.
pub(super) fn last_words(screen: &Screen) -> String {
    let lines: Vec<_> = (0..Screen::ROWS).map(|y| screen.line(y)).collect();
    let words: Vec<_> = lines.iter().flat_map(|line| line.split_whitespace()).take(30).collect();
    words.join(" ")
}
