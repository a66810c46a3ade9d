//! Reading any file that holds a session, or something to compare with one.

mod bytes;
mod json;
mod launch;
mod steps;

use std::path::Path;

use crate::error::{Within, malformed};
use crate::text::Text;
use crate::trace::EntryParser;
use crate::{Entry, Format, FormatError, Grid, Mapdump, Obstacle, ReadError, Session, Step};
use crate::{HiddenKeys, Launch, printable};
use json::File;
use steps::StepReader;
#[cfg(unix)]
pub(crate) use steps::parse_checkpoint;

impl Session {
    /// Reads a file, plain or gzipped: a session of version 1 to 5, a port's trace, a raw RNG log
    /// or a `#dumpmap` grid.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, ReadError> {
        let path = path.as_ref();
        bytes::load(path)
            .and_then(|contents| Self::parse(&contents))
            .map_err(|cause| ReadError { path: path.to_owned(), cause })
    }

    /// Like [`Self::read`], for the contents of a file.
    pub fn parse(contents: &[u8]) -> Result<Self, FormatError> {
        let text = bytes::decode(contents)?;
        let start = text.trim_start();
        let first_line = start.lines().next().unwrap_or_default();
        if start.is_empty() {
            malformed!("the file is empty");
        } else if start.starts_with("version https://git-lfs") {
            malformed!("this is a Git LFS pointer, not the file itself; run `git lfs pull`");
        } else if start.starts_with(['{', '/']) {
            json::parse(&text, from_json)
        } else if first_line.split_whitespace().all(|word| word.parse::<u8>().is_ok()) {
            let terrain = Some(Grid::from_dumpmap(start)?);
            Ok(single_step(Format::Dumpmap, Step { terrain, ..Step::default() }))
        } else if Entry::parse(first_line).is_ok_and(|entry| entry.call().is_some())
            || first_line.starts_with(['>', '^'])
        {
            from_rng_log(&text)
        } else {
            malformed!(
                "not a session, an RNG log or a #dumpmap grid: it starts with \"{}\"",
                first_line.excerpt()
            )
        }
    }
}

fn single_step(format: Format, step: Step) -> Session {
    Session { steps: vec![step], ..Session::output(format, "c") }
}

fn from_rng_log(text: &str) -> Result<Session, FormatError> {
    let mut parser = EntryParser::default();
    let lines = text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty());
    let entries = lines.map(|(n, line)| parser.parse(line).within(|| format!("line {}", n + 1)));
    let trace = Some(entries.collect::<Result<_, _>>()?);
    Ok(single_step(Format::RngLog, Step { trace, ..Step::default() }))
}

fn from_json(file: File<'_>) -> Result<Session, FormatError> {
    let version = file.version.as_ref().map(|version| version.as_number("version")).transpose()?;
    let mut session = match version {
        None if file.startup.is_some() && file.steps.is_some() => port_trace(&file)?,
        None => malformed!("this JSON is not a session: it has no \"version\""),
        Some(1) => version_1(&file)?,
        Some(2) => version_2(&file)?,
        Some(3) => gameplay(&file, 3, launch::from_options(&file, HiddenKeys::AtStart)?)?,
        Some(4) => gameplay(&file, 4, launch::from_environment(&file)?)?,
        Some(5) => version_5(&file)?,
        Some(other) => malformed!("unknown session version {other}; versions 1 to 5 are read"),
    };
    if let Some(source) = &file.source {
        session.source = printable(source).into_owned();
    }
    session.halt = file.halt.as_deref().map(|halt| printable(halt).into_owned());
    session.fork = file.fork.as_deref().map(|fork| printable(fork).into_owned());
    for (name, text) in file.checkpoints.iter().flatten() {
        let mapdump = Mapdump::parse(text).within(|| format!("mapdump {}", name.excerpt()))?;
        session.mapdumps.insert(printable(name).into_owned(), mapdump);
    }
    Ok(session)
}

fn gameplay(file: &File<'_>, version: u8, launch: Launch) -> Result<Session, FormatError> {
    let Some(steps) = &file.steps else { malformed!("the session has no \"steps\"") };
    let mut reader = StepReader::default();
    reader.add_game(file.startup.as_ref(), steps)?;
    reader.require_keys()?;
    reader.refile_startup_checkpoints();
    let format = Format::Session(version);
    Ok(Session { format, steps: reader.steps, ..Session::new("c", launch) })
}

fn version_1(file: &File<'_>) -> Result<Session, FormatError> {
    let mut session = gameplay(file, 1, launch::from_options(file, HiddenKeys::Throughout)?)?;
    if file.startup.as_ref().is_some_and(|step| step.rng.is_none() && step.rng_calls.is_some()) {
        session.obstacle = Some(Obstacle::CountsOnly);
    }
    Ok(session)
}

fn version_2(file: &File<'_>) -> Result<Session, FormatError> {
    let launch = launch::from_options(file, HiddenKeys::Throughout)?;
    let Some(levels) = &file.levels else { return gameplay(file, 2, launch) };
    let mut reader = StepReader::default();
    let has_depths = levels.iter().all(|level| level.depth().is_some());
    if file.kind.as_deref() == Some("special") || !has_depths {
        levels.iter().try_for_each(|level| reader.add(level))?;
        let (format, obstacle) = (Format::Session(2), Some(Obstacle::NoKeys));
        return Ok(Session { format, obstacle, steps: reader.steps, ..Session::new("c", launch) });
    }
    for level in levels {
        let depth = level.depth().unwrap_or(1);
        if reader.steps.is_empty() && depth != 1 {
            reader.steps.push(Step::default());
        }
        reader.add(level)?;
        if let [_, .., step] = &mut reader.steps[..] {
            step.key = Some(format!("\x16{depth}\n"));
        }
    }
    Ok(Session { format: Format::MapSession, steps: reader.steps, ..Session::new("c", launch) })
}

fn version_5(file: &File<'_>) -> Result<Session, FormatError> {
    let Some(segments @ [first, ..]) = file.segments.as_deref() else {
        malformed!("the session has no \"segments\"");
    };
    let mut reader = StepReader::default();
    for (number, segment) in segments.iter().enumerate() {
        let steps = segment.steps.as_deref().unwrap_or_default();
        reader.add_game(None, steps).within(|| format!("segment {number}"))?;
    }
    Ok(Session {
        format: Format::Session(5),
        obstacle: Some(Obstacle::NetHack5),
        steps: reader.steps,
        ..Session::new("c", launch::from_environment(first)?)
    })
}

fn port_trace(file: &File<'_>) -> Result<Session, FormatError> {
    let mut reader = StepReader::default();
    reader.screens.gray_on_black_is_default = true;
    reader.add_game(file.startup.as_ref(), file.steps.as_deref().unwrap_or_default())?;
    Ok(Session { steps: reader.steps, ..Session::output(Format::PortTrace, "port") })
}
