//! The ANSI text in which session files hold screens.

use std::fmt::Write;

use crate::error::{Within, malformed};
use crate::screen::{Row, from_dec_letter, to_dec_letter};
use crate::{Cell, FormatError, Screen, Style};

/// What carries over from one character, and one line, to the next.
#[derive(Clone, Copy, Default, PartialEq)]
struct Pen {
    style: Style,
    graphics: bool,
}

/// Decodes a run of screens, and reuses each row whose text has not changed.
#[derive(Default)]
pub(crate) struct ScreenDecoder {
    previous: Option<Screen>,
    /// For each row of the previous screen: its text, and the pen before and after it.
    lines: [Option<(String, Pen, Pen)>; Screen::ROWS],
    /// The JavaScript port spells the terminal's default colours as gray on black.
    pub gray_on_black_is_default: bool,
}

impl ScreenDecoder {
    pub(crate) fn decode<'a>(
        &mut self,
        mut lines: impl Iterator<Item = &'a str>,
    ) -> Result<Screen, FormatError> {
        let mut pen = Pen::default();
        let mut fault = Ok(());
        let previous = self.previous.take();
        let screen = Screen::from_rows(previous.as_ref(), |y| {
            let text = lines.next().unwrap_or_default();
            if let Some((known, before, after)) = &self.lines[y]
                && known == text
                && *before == pen
            {
                pen = *after;
                return None;
            }
            let before = pen;
            let row = self.decode_row(text, &mut pen).within(|| format!("row {y}"));
            self.lines[y] = Some((text.to_owned(), before, pen));
            row.map_err(|error| fault = Err(error)).ok()
        });
        fault?;
        for extra in lines {
            if self.decode_row(extra, &mut pen)?.iter().any(|cell| cell.glyph != ' ') {
                malformed!("it has more than {} rows", Screen::ROWS);
            }
        }
        self.previous = Some(screen.clone());
        Ok(screen)
    }

    fn decode_row(&self, text: &str, pen: &mut Pen) -> Result<Row, FormatError> {
        let mut row = [Cell::SKIPPED; Screen::COLUMNS];
        let mut x = 0usize;
        let mut rest = text.strip_suffix('\r').unwrap_or(text).chars();
        while let Some(next) = rest.next() {
            match next {
                '\x0e' => pen.graphics = true,
                '\x0f' => pen.graphics = false,
                '\x1b' => {
                    let (skipped, after) = self.escape(rest.as_str(), pen)?;
                    x = x.saturating_add(skipped);
                    rest = after.chars();
                }
                ' ' if x >= Screen::COLUMNS => {}
                _ if x >= Screen::COLUMNS => malformed!("it is wider than 80 columns"),
                glyph => {
                    let glyph = match glyph {
                        _ if glyph.is_control() => char::REPLACEMENT_CHARACTER,
                        _ if pen.graphics => from_dec_letter(glyph),
                        _ => glyph,
                    };
                    row[x] = Cell { glyph, style: Some(pen.style) };
                    x += 1;
                }
            }
        }
        Ok(row)
    }

    /// Obeys the sequence after an escape. Returns how many cells it skips, and what follows it.
    fn escape<'a>(&self, text: &'a str, pen: &mut Pen) -> Result<(usize, &'a str), FormatError> {
        for (designation, graphics) in [("(0", true), ("(B", false)] {
            if let Some(rest) = text.strip_prefix(designation) {
                pen.graphics = graphics;
                return Ok((0, rest));
            }
        }
        let sequence = text.strip_prefix('[').and_then(|body| {
            let (parameters, rest) = body.split_at(body.find(|c: char| c.is_ascii_alphabetic())?);
            Some((parameters, rest.split_at(1)))
        });
        match sequence {
            Some(("", ("C", rest))) => Ok((1, rest)),
            Some((count, ("C", rest))) => match count.parse() {
                Ok(count) => Ok((count, rest)),
                Err(_) => malformed!("a cursor-forward sequence has a bad count"),
            },
            Some((codes, ("m", rest))) => {
                self.set_style(codes, &mut pen.style);
                Ok((0, rest))
            }
            Some((_, ("K", rest))) => Ok((0, rest)),
            _ => malformed!("it has an escape sequence other than colour and cursor-forward"),
        }
    }

    fn set_style(&self, codes: &str, style: &mut Style) {
        let mut codes = codes.split(';').map(|code| code.parse::<u8>().unwrap_or(0));
        while let Some(code) = codes.next() {
            match code {
                0 => *style = Style::default(),
                1 | 22 => style.bold = code == 1,
                4 | 24 => style.underline = code == 4,
                7 | 27 => style.inverse = code == 7,
                37 if self.gray_on_black_is_default => style.color = None,
                40 if self.gray_on_black_is_default => style.background = None,
                30..=37 => style.color = Some(code - 30),
                38 => style.color = codes.nth(1),
                39 => style.color = None,
                40..=47 => style.background = Some(code - 40),
                48 => style.background = codes.nth(1),
                49 => style.background = None,
                90..=97 => style.color = Some(code - 82),
                100..=107 => style.background = Some(code - 92),
                _ => {}
            }
        }
    }
}

impl Screen {
    /// Reads a screen as a v3 or later file holds it.
    pub fn from_ansi(text: &str) -> Result<Self, FormatError> {
        ScreenDecoder::default().decode(text.split('\n'))
    }

    /// The screen as a v4 file holds it.
    pub fn to_ansi(&self) -> String {
        let lines: Vec<_> = (0..Self::ROWS).map(|y| encode_row(self.row(y))).collect();
        lines.join("\n")
    }
}

fn encode_row(row: &[Cell]) -> String {
    let is_bare = |cell: &Cell| {
        let style = cell.style.unwrap_or_default();
        cell.glyph == ' ' && style == Style { color: style.color, ..Style::default() }
    };
    let mut text = String::new();
    let mut pen = Pen::default();
    let mut rest = &row[..row.iter().rposition(|cell| !is_bare(cell)).map_or(0, |last| last + 1)];
    while let Some(cell) = rest.first() {
        // A shorter run takes fewer bytes as spaces.
        let blanks = rest.iter().take_while(|cell| is_bare(cell)).count();
        if blanks >= 5 {
            let _ = write!(text, "\x1b[{blanks}C");
            rest = &rest[blanks..];
            continue;
        }
        let letter = to_dec_letter(cell.glyph);
        let wanted = Pen { style: cell.style.unwrap_or_default(), graphics: letter.is_some() };
        change_pen(&mut text, &mut pen, wanted);
        text.push(letter.unwrap_or(cell.glyph));
        rest = &rest[1..];
    }
    change_pen(&mut text, &mut pen, Pen::default());
    text
}

fn change_pen(text: &mut String, pen: &mut Pen, wanted: Pen) {
    text.push_str(&wanted.style.escape_from(pen.style));
    if pen.graphics != wanted.graphics {
        text.push(if wanted.graphics { '\x0e' } else { '\x0f' });
    }
    *pen = wanted;
}

impl Style {
    /// The escape sequences that take a terminal from `current` to this style.
    pub fn escape_from(self, mut current: Self) -> String {
        let attributes = |style: Self| [(style.bold, 1), (style.underline, 4), (style.inverse, 7)];
        let color = |color: Option<u8>, base: u8| match color {
            None => (base + 9).to_string(),
            Some(dark @ 0..8) => (base + dark).to_string(),
            Some(bright @ 8..16) => (base + 52 + bright).to_string(),
            Some(other) => format!("{};5;{other}", base + 8),
        };
        let mut codes = Vec::new();
        if attributes(current) != attributes(self) {
            if attributes(current).iter().any(|&(on, _)| on) {
                codes.push("0".to_owned());
                current = Self::default();
            }
            codes.extend(attributes(self).iter().filter(|(on, _)| *on).map(|(_, n)| n.to_string()));
        }
        codes.extend((current.color != self.color).then(|| color(self.color, 30)));
        codes.extend((current.background != self.background).then(|| color(self.background, 40)));
        codes.iter().map(|code| format!("\x1b[{code}m")).collect()
    }
}
