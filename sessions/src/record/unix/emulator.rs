//! What a terminal would show of the game's output.

use avt::observer::DirtyRows;

use crate::{Cell, Cursor, Screen, Style};

/// The upper half of the IBM PC's characters.
const CODE_PAGE_437: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

pub(super) struct Emulator {
    /// The game is drawing with one of the IBM symbol sets.
    is_ibm: bool,
    terminal: avt::Terminal,
    changes: DirtyRows,
    screen: Screen,
}

impl Emulator {
    pub(super) fn new() -> Self {
        Self {
            is_ibm: false,
            terminal: avt::Terminal::new(Screen::COLUMNS, Screen::ROWS).expect("a screen has size"),
            changes: DirtyRows::new(),
            screen: Screen::from_rows(None, |_| None),
        }
    }

    /// The game does not name its encoding. Output that is not UTF-8 shows it to be the IBM PC's,
    /// and it stays so until a wall is drawn in UTF-8.
    fn decode(&mut self, output: &[u8]) -> String {
        match std::str::from_utf8(output) {
            Ok(text) if !self.is_ibm || text.contains('─') => {
                self.is_ibm = false;
                text.to_owned()
            }
            _ => {
                self.is_ibm = true;
                let upper = |code: u8| CODE_PAGE_437.chars().nth(code.checked_sub(0x80)?.into());
                output.iter().map(|&code| upper(code).unwrap_or(code.into())).collect()
            }
        }
    }

    /// Returns the output as text.
    pub(super) fn feed(&mut self, output: &[u8]) -> String {
        let output = self.decode(output);
        let changed = self.terminal.feed_with(&output, &mut self.changes);
        self.screen = Screen::from_rows(Some(&self.screen), |y| {
            let cells = self.terminal.screen().row(y).filter(|_| changed.contains(&y))?.cells();
            Some(std::array::from_fn(|x| cell(&cells[x])))
        });
        output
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
