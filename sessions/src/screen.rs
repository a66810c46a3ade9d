//! A 24 by 80 terminal screen.

use std::sync::Arc;

/// How a cell is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    /// The ANSI colour number, or `None` for the terminal's default.
    pub color: Option<u8>,
    /// The ANSI colour number of the background.
    pub background: Option<u8>,
    /// Bold.
    pub bold: bool,
    /// Underlined.
    pub underline: bool,
    /// Reverse video.
    pub inverse: bool,
}

/// One character of the screen. DEC line drawing is held in its Unicode form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    /// The character.
    pub glyph: char,
    /// `None` for a blank that the file skipped.
    pub style: Option<Style>,
}

/// The place of the cursor, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    /// The column.
    pub x: u16,
    /// The row.
    pub y: u16,
}

pub(crate) type Row = [Cell; Screen::COLUMNS];

/// A whole screen. Consecutive screens share the rows that they have in common.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Screen {
    pub(crate) rows: [Arc<Row>; Self::ROWS],
    /// The recorder kept only characters, with DEC graphics as bare letters.
    pub(crate) letters_only: bool,
}

/// The DEC special graphics set, from `_` to `~`.
const DEC_GRAPHICS: [char; 32] = [
    '\u{a0}', '◆', '▒', '␉', '␌', '␍', '␊', '°', '±', '␤', '␋', '┘', '┐', '┌', '└', '┼', '⎺', '⎻',
    '─', '⎼', '⎽', '├', '┤', '┴', '┬', '│', '≤', '≥', 'π', '≠', '£', '·',
];

pub(crate) fn from_dec_letter(letter: char) -> char {
    let index = (letter as usize).checked_sub('_' as usize);
    index.and_then(|index| DEC_GRAPHICS.get(index)).copied().unwrap_or(letter)
}

pub(crate) fn to_dec_letter(glyph: char) -> Option<char> {
    if glyph.is_ascii() {
        return None;
    }
    let index = DEC_GRAPHICS.iter().position(|&graphic| graphic == glyph)?;
    Some((b'_' + index as u8) as char)
}

impl Cell {
    pub(crate) const SKIPPED: Self = Self { glyph: ' ', style: None };

    /// Whether two cells look alike. A blank's colour does not count, nor do skipped attributes.
    fn agrees_with(self, other: Self) -> bool {
        self.glyph == other.glyph
            && match (self.style, other.style) {
                (Some(one), Some(other)) if self.glyph == ' ' => {
                    one == Style { color: one.color, ..other }
                }
                (Some(one), Some(other)) => one == other,
                _ => true,
            }
    }
}

impl Screen {
    /// The width.
    pub const COLUMNS: usize = 80;
    /// The height.
    pub const ROWS: usize = 24;

    /// Builds a screen from its cells by column and row, sharing what it can with `previous`.
    pub fn from_fn(previous: Option<&Self>, mut cell: impl FnMut(usize, usize) -> Cell) -> Self {
        Self::from_rows(previous, |y| Some(std::array::from_fn(|x| cell(x, y))))
    }

    /// Builds a screen from its rows. `None` keeps the row of `previous`.
    pub fn from_rows(
        previous: Option<&Self>,
        mut row: impl FnMut(usize) -> Option<[Cell; Self::COLUMNS]>,
    ) -> Self {
        let rows =
            std::array::from_fn(|y| match (row(y), previous.map(|screen| &screen.rows[y])) {
                (None, Some(old)) => old.clone(),
                (Some(new), Some(old)) if new == **old => old.clone(),
                (new, _) => Arc::new(new.unwrap_or([Cell::SKIPPED; Self::COLUMNS])),
            });
        Self { rows, letters_only: false }
    }

    /// The cells of one row.
    pub fn row(&self, y: usize) -> &[Cell] {
        &*self.rows[y]
    }

    /// The characters of one row, without trailing blanks.
    pub fn line(&self, y: usize) -> String {
        self.rows[y].iter().map(|cell| cell.glyph).collect::<String>().trim_end().to_owned()
    }

    /// Whether the screen has characters only, with DEC graphics as bare letters.
    pub fn is_letters_only(&self) -> bool {
        self.letters_only
    }

    /// Whether any row contains this text.
    pub fn shows(&self, text: &str) -> bool {
        (0..Self::ROWS).any(|y| self.line(y).contains(text))
    }

    /// The column and row of each cell that differs under the rule for a pass, row by row.
    pub fn differences(&self, other: &Self) -> Vec<(usize, usize)> {
        (0..Self::ROWS).flat_map(|y| self.row_differences(other, y)).collect()
    }

    pub(crate) fn row_differences(&self, other: &Self, y: usize) -> Vec<(usize, usize)> {
        let letter = |cell: Cell| to_dec_letter(cell.glyph).unwrap_or(cell.glyph);
        let letters_only = self.letters_only || other.letters_only;
        let differs = |&x: &usize| {
            let (one, other) = (self.rows[y][x], other.rows[y][x]);
            if letters_only { letter(one) != letter(other) } else { !one.agrees_with(other) }
        };
        let cells: Vec<_> = (0..Self::COLUMNS).filter(differs).map(|x| (x, y)).collect();
        // The version line of the start screen names the recorder's system and build time.
        let is_version = |screen: &Self| screen.line(y).contains("Version 3.7.0-");
        if !cells.is_empty() && is_version(self) { Vec::new() } else { cells }
    }
}
