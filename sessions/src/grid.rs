//! A number for each square of the map, and the three ways in which files spell it.

use std::fmt::Write;

use crate::FormatError;
use crate::error::{Within, malformed};
use crate::text::Text;

const DIGITS: &[u8; 62] = b"0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// One small number for each of the 80 by 21 squares.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid(Vec<u8>);

impl Grid {
    /// The width.
    pub const COLUMNS: usize = 80;
    /// The height.
    pub const ROWS: usize = 21;

    /// Builds a grid from its values by column and row.
    pub fn from_fn(mut value: impl FnMut(usize, usize) -> u8) -> Self {
        let squares = 0..Self::COLUMNS * Self::ROWS;
        Self(squares.map(|index| value(index % Self::COLUMNS, index / Self::COLUMNS)).collect())
    }

    /// The value at a column and row.
    pub fn get(&self, x: usize, y: usize) -> u8 {
        self.0[y * Self::COLUMNS + x]
    }

    /// The column and row of each square that differs, row by row.
    pub fn differences(&self, other: &Self) -> Vec<(usize, usize)> {
        let differing = (0..self.0.len()).filter(|&index| self.0[index] != other.0[index]);
        differing.map(|index| (index % Self::COLUMNS, index / Self::COLUMNS)).collect()
    }

    /// Reads 21 rows, each of which `fill` turns into exactly 80 values.
    fn from_rows<R>(
        rows: impl Iterator<Item = R>,
        mut fill: impl FnMut(R, &mut Vec<u8>) -> Result<(), FormatError>,
    ) -> Result<Self, FormatError> {
        let mut values = Vec::with_capacity(Self::COLUMNS * Self::ROWS);
        let mut row = Vec::with_capacity(Self::COLUMNS);
        for (y, text) in rows.enumerate() {
            if y == Self::ROWS {
                malformed!("the grid has more than {} rows", Self::ROWS);
            }
            fill(text, &mut row).within(|| format!("row {y}"))?;
            if row.len() != Self::COLUMNS {
                malformed!("row {y} has {} cells, not {}", row.len(), Self::COLUMNS);
            }
            values.append(&mut row);
        }
        if values.len() != Self::COLUMNS * Self::ROWS {
            malformed!("the grid has {} rows, not {}", values.len() / Self::COLUMNS, Self::ROWS);
        }
        Ok(Self(values))
    }

    pub(crate) fn from_arrays(rows: &[Vec<u8>]) -> Result<Self, FormatError> {
        Self::from_rows(rows.iter(), |values, row| {
            row.extend(values);
            Ok(())
        })
    }

    /// Reads the output of `#dumpmap`: 21 lines of 80 numbers.
    pub fn from_dumpmap(text: &str) -> Result<Self, FormatError> {
        Self::from_rows(text.trim().lines(), |line, row| {
            for word in line.split_whitespace() {
                let Ok(value) = word.parse() else {
                    malformed!("\"{}\" is not a terrain number", word.excerpt());
                };
                row.push(value);
            }
            Ok(())
        })
    }

    /// Reads a `typGrid`: `count:cell` runs, with trailing zeros left out.
    pub fn from_runs(text: &str) -> Result<Self, FormatError> {
        Self::from_rows(text.split('|'), |line, row| {
            for run in line.split(',').filter(|run| !run.is_empty()) {
                let (count, cell) = run.split_once(':').unwrap_or(("1", run));
                match cell.as_bytes() {
                    &[cell] => push_run(row, count, cell)?,
                    _ => malformed!("\"{}\" is not a run such as 5:p", run.excerpt()),
                }
            }
            row.resize(Self::COLUMNS, 0);
            Ok(())
        })
    }

    /// The grid as a `typGrid`.
    pub fn to_runs(&self) -> String {
        let rows = self.0.chunks(Self::COLUMNS).map(|row| {
            let used = row.iter().rposition(|&value| value != 0).map_or(0, |last| last + 1);
            let runs = row[..used].chunk_by(|a, b| a == b).map(|run| match run.len() {
                1 => digit(run[0]).to_string(),
                count => format!("{count}:{}", digit(run[0])),
            });
            runs.collect::<Vec<_>>().join(",")
        });
        rows.collect::<Vec<_>>().join("|")
    }

    /// Reads a section of a compact mapdump: `~count,cell` runs among bare cells.
    pub fn from_compact(text: &str) -> Result<Self, FormatError> {
        Self::from_rows(text.split('|'), |mut line, row| {
            while let Some(&first) = line.as_bytes().first() {
                let (count, rest) = match first {
                    b'~' => line[1..].split_once(',').unwrap_or(("", "")),
                    _ => ("1", line),
                };
                let Some(&cell) = rest.as_bytes().first() else {
                    malformed!("a run such as ~5,p is cut off");
                };
                push_run(row, count, cell)?;
                line = &rest[1..];
            }
            Ok(())
        })
    }

    /// The grid as a section of a compact mapdump.
    pub fn to_compact(&self) -> String {
        let mut text = String::new();
        for (y, row) in self.0.chunks(Self::COLUMNS).enumerate() {
            text.extend((y > 0).then_some('|'));
            for run in row.chunk_by(|a, b| a == b) {
                match run.len() {
                    1 | 2 => text.extend(run.iter().map(|&value| digit(value))),
                    count => drop(write!(text, "~{count},{}", digit(run[0]))),
                }
            }
        }
        text
    }
}

fn digit(value: u8) -> char {
    DIGITS[usize::from(value).min(DIGITS.len() - 1)] as char
}

fn push_run(row: &mut Vec<u8>, count: &str, cell: u8) -> Result<(), FormatError> {
    let value = match cell {
        b'0'..=b'9' => cell - b'0',
        b'a'..=b'z' => cell - b'a' + 10,
        b'A'..=b'Z' => cell - b'A' + 36,
        _ => malformed!("'{}' is not a cell; cells are 0-9, a-z and A-Z", cell.escape_ascii()),
    };
    match count.parse::<usize>() {
        Ok(count) if count <= Grid::COLUMNS - row.len() => row.resize(row.len() + count, value),
        _ => malformed!("a run of \"{}\" cells does not fit a row of 80", count.excerpt()),
    }
    Ok(())
}
