//! The lines of C and of Rust that make a call.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use nhrewind_sessions::{Call, Function, Site, printable};
use serde::Serialize;

use crate::Case;

/// Lines shown on each side of a call.
const CONTEXT: usize = 40;

/// The user's copy of NetHack's source, with or without the logging patches.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceTree(PathBuf);

/// The lines around a call.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Excerpt {
    /// The file.
    pub path: PathBuf,
    /// The number of the line that makes the call. Lines count from 1.
    pub line: usize,
    /// The number of the first of `lines`.
    pub first_line: usize,
    /// The text.
    pub lines: Vec<String>,
}

/// Why the source of a call cannot be shown.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SourceError {
    /// This side has no call here.
    #[error("this side makes no call here")]
    NoCall,
    /// The trace names no file for the call.
    #[error("the trace does not say where this call is made")]
    NoSite,
    /// No NetHack source was found or given.
    #[error("NetHack's source was not found near the session; give its folder with --source")]
    NoTree,
    /// The file that the trace names is not there.
    #[error("{} was not found", printable(.0))]
    NoFile(String),
}

impl Excerpt {
    fn around(path: PathBuf, lines: &[&str], index: usize) -> Self {
        let index = index.min(lines.len().saturating_sub(1));
        let first = index.saturating_sub(CONTEXT);
        let shown = lines.iter().take(index + CONTEXT + 1).skip(first);
        let lines = shown.map(|line| printable(&line.replace('\t', "    ")).into_owned()).collect();
        Self { path, line: index + 1, first_line: first + 1, lines }
    }
}

fn read_first(
    name: &str,
    mut paths: impl Iterator<Item = PathBuf>,
) -> Result<(PathBuf, String), SourceError> {
    let read = |path: PathBuf| {
        let text = String::from_utf8_lossy(&std::fs::read(&path).ok()?).into_owned();
        Some((path, text))
    };
    paths.find_map(read).ok_or_else(|| SourceError::NoFile(name.to_owned()))
}

/// The lines of a function. NetHack starts a line with its name, and ends it with a lone brace.
fn body_of(lines: &[&str], function: &str) -> Option<Range<usize>> {
    let defines = |line: &&str| line.strip_prefix(function).is_some_and(|it| it.starts_with('('));
    let start = lines.iter().position(defines)?;
    Some(start..start + lines[start..].iter().position(|line| line.starts_with('}'))?)
}

/// How well a line fits a draw: 2 if it spells it out, 1 if it calls the same function, else 0.
fn fit(line: &str, draw: Function) -> u32 {
    let calls = |name: &str| {
        let is_word = |c: char| c.is_alphanumeric() || c == '_';
        line.match_indices(&format!("{name}(")).any(|(at, _)| !line[..at].ends_with(is_word))
    };
    // The macro rn1 is logged as the rn2 that it expands to.
    let same_function = calls(draw.name()) || matches!(draw, Function::Rn2(_)) && calls("rn1");
    u32::from(same_function) * (1 + u32::from(line.replace(' ', "").contains(&draw.to_string())))
}

/// The index of the line that stands for a recorded one. The logging patches shift lines, so this
/// takes the shift at which the function's recorded draws, by line, best fit the text.
fn locate(
    lines: &[&str],
    body: Range<usize>,
    (recorded, draw): (usize, Function),
    draws: &BTreeMap<usize, Function>,
) -> usize {
    let score = |&candidate: &usize| {
        let fit_of = |(&line, &draw): (&usize, &Function)| {
            let index = (line + candidate).checked_sub(recorded).filter(|it| body.contains(it))?;
            Some(fit(lines[index], draw))
        };
        let total: u32 = draws.iter().filter_map(fit_of).sum();
        (total, std::cmp::Reverse((candidate + 1).abs_diff(recorded)))
    };
    let candidates = body.clone().filter(|&index| fit(lines[index], draw) > 0);
    candidates.max_by_key(score).unwrap_or(body.start)
}

impl SourceTree {
    /// The source in this folder, which holds `src`.
    pub fn at(folder: impl Into<PathBuf>) -> Self {
        Self(folder.into())
    }

    /// The source in a folder above this path, or in such a folder's `nethack-c`.
    pub fn near(path: &Path) -> Option<Self> {
        let places = ["", "nethack-c/patched", "nethack-c/upstream", "nethack-c"];
        let path = std::fs::canonicalize(path).ok()?;
        let mut folders = path.ancestors().flat_map(|above| places.map(|place| above.join(place)));
        folders.find(|folder| folder.join("src/allmain.c").is_file()).map(Self)
    }

    fn excerpt<'a>(
        &self,
        call: &Call,
        all_calls: impl Iterator<Item = &'a Call>,
    ) -> Result<Excerpt, SourceError> {
        let (file, line) = call.site.file_and_line().ok_or(SourceError::NoSite)?;
        let name = Path::new(file).file_name().ok_or(SourceError::NoSite)?;
        let paths = ["src", "win/tty", "dat", ""].map(|folder| self.0.join(folder).join(name));
        let (path, text) =
            read_first(&format!("{file} in {}", self.0.display()), paths.into_iter())?;
        let lines: Vec<_> = text.lines().collect();
        let function = call.site.function();
        let Some(body) = function.and_then(|function| body_of(&lines, function)) else {
            return Ok(Excerpt::around(path, &lines, (line as usize).saturating_sub(1)));
        };
        let draws = all_calls
            .filter(|other| other.site.function() == function)
            .filter_map(|other| Some((other.site.file_and_line()?.1 as usize, other.function)))
            .collect();
        let index = locate(&lines, body, (line as usize, call.function), &draws);
        Ok(Excerpt::around(path, &lines, index))
    }
}

/// The engine's own source, in the checkout that it was built from or the working folder.
fn rust_excerpt(file: &str, line: u32) -> Result<Excerpt, SourceError> {
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap_or(Path::new(""));
    let (_, text) = read_first(file, [checkout.join(file), file.into()].into_iter())?;
    Ok(Excerpt::around(file.into(), &text.lines().collect::<Vec<_>>(), line as usize - 1))
}

impl Case {
    /// The source of the recording's call and of the run's, at a call of the run.
    pub fn sources(&self, call: u64) -> [Result<Excerpt, SourceError>; 2] {
        [(Some(&*self.recording), self.counterpart(call)), (self.run.as_ref(), Some(call))].map(
            |(side, call)| {
                let (side, call) = side.zip(call).ok_or(SourceError::NoCall)?;
                let call = side.call(call).ok_or(SourceError::NoCall)?;
                match (&call.site, &self.source) {
                    (Site::Rust(place), _) => rust_excerpt(place.file(), place.line()),
                    (Site::Unknown, _) => Err(SourceError::NoSite),
                    (_, None) => Err(SourceError::NoTree),
                    (_, Some(tree)) => tree.excerpt(call, side.session().calls().map(|it| it.1)),
                }
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LINES: [&str; 8] = [
        "roll(void)",
        "{",
        "    a = rn2(n);",
        "    b = rnd(4);",
        "    c = rn2(n);",
        "    word(n);",
        "    e = rn1(3, 5);",
        "}",
    ];

    fn located(recorded: usize, draws: &[(usize, Function)]) -> usize {
        let draws = BTreeMap::from_iter(draws.iter().copied());
        locate(&LINES, body_of(&LINES, "roll").unwrap(), (recorded, draws[&recorded]), &draws)
    }

    #[test]
    fn the_other_draws_of_a_function_tell_the_shift() {
        let draws = [(103, Function::Rn2(9)), (104, Function::Rnd(4)), (105, Function::Rn2(9))];
        assert_eq!(located(103, &draws), 2);
        assert_eq!(located(105, &draws), 4);
    }

    #[test]
    fn an_unshifted_line_is_taken_as_it_is() {
        assert_eq!(located(7, &[(7, Function::Rn2(3))]), 6);
    }

    #[test]
    fn a_name_that_ends_in_d_is_no_roll_of_dice() {
        assert_eq!(fit(LINES[5], Function::Dice(1, 4)), 0);
    }
}
