//! Turning the steps of a file into the model's.

use super::json;
use crate::ansi::ScreenDecoder;
use crate::error::{Within, malformed};
use crate::trace::EntryParser;
use crate::{Checkpoint, Cursor, FormatError, Grid, Mapdump, Screen, Section, SectionKind, Step};

const MAX_STEPS: usize = 1_000_000;

#[derive(Default)]
pub(super) struct StepReader {
    pub steps: Vec<Step>,
    pub screens: ScreenDecoder,
    entries: EntryParser,
}

impl StepReader {
    /// Adds a game's steps, with an empty start-up step if the file begins with a key.
    pub(super) fn add_game(
        &mut self,
        startup: Option<&json::Step<'_>>,
        steps: &[json::Step<'_>],
    ) -> Result<(), FormatError> {
        if self.steps.len() + steps.len() > MAX_STEPS {
            malformed!("it has more than the limit of {MAX_STEPS} steps");
        }
        match startup {
            Some(startup) => self.add(startup)?,
            None if steps.first().is_some_and(|first| first.key.is_none()) => {}
            None => self.steps.push(Step::default()),
        }
        steps.iter().try_for_each(|step| self.add(step))
    }

    /// Some recorders first look for checkpoints after the first key, and so list those of the
    /// start-up under it. The count of calls in each tells where it was taken.
    pub(super) fn refile_startup_checkpoints(&mut self) {
        if let [startup, first, ..] = &mut self.steps[..] {
            let calls = startup.calls().count() as u64;
            let early = |it: &mut Checkpoint| it.call.is_some_and(|call| call < calls);
            startup.checkpoints.extend(first.checkpoints.extract_if(.., early));
        }
    }

    pub(super) fn require_keys(&self) -> Result<(), FormatError> {
        for (number, step) in self.steps.iter().enumerate().skip(1) {
            if step.key.is_none() {
                malformed!("step {number} has no key; only the first step may lack one");
            }
        }
        Ok(())
    }

    pub(super) fn add(&mut self, step: &json::Step<'_>) -> Result<(), FormatError> {
        let step = self.convert(step).within(|| format!("step {}", self.steps.len()))?;
        self.steps.push(step);
        Ok(())
    }

    fn convert(&mut self, step: &json::Step<'_>) -> Result<Step, FormatError> {
        let trace = step.rng.as_ref().map(|entries| {
            let mut trace = Vec::with_capacity(entries.len());
            for (index, text) in entries.iter().enumerate() {
                trace.push(self.entries.parse(text).within(|| format!("entry {index}"))?);
            }
            Ok(trace)
        });
        let cursor = match step.cursor.as_deref() {
            None => None,
            Some(&[x, y, ..]) => Some(Cursor { x, y }),
            Some(_) => malformed!("the cursor needs a column and a row"),
        };
        let checkpoints = step.checkpoints.iter().flatten().enumerate();
        Ok(Step {
            key: step.key.clone(),
            trace: trace.transpose()?,
            screen: self.screen(step).within(|| "screen".into())?,
            cursor,
            terrain: step.typ_grid.as_ref().map(grid).transpose().within(|| "typGrid".into())?,
            checkpoints: checkpoints
                .map(|(index, raw)| checkpoint(raw).within(|| format!("checkpoint {index}")))
                .collect::<Result<_, _>>()?,
            lacks_text: step.lacks_text.unwrap_or_default(),
        })
    }

    fn screen(&mut self, step: &json::Step<'_>) -> Result<Option<Screen>, FormatError> {
        Ok(Some(match step.screen_ansi.as_ref().or(step.screen.as_ref()) {
            None => return Ok(None),
            Some(json::Screen::Text(text)) => self.screens.decode(text.split('\n'))?,
            Some(json::Screen::Rows(rows)) => Screen {
                letters_only: step.screen_ansi.is_none(),
                ..self.screens.decode(rows.iter().map(String::as_str))?
            },
        }))
    }
}

fn grid(grid: &json::Grid) -> Result<Grid, FormatError> {
    match grid {
        json::Grid::Runs(text) => Grid::from_runs(text),
        json::Grid::Rows(rows) => Grid::from_arrays(rows),
    }
}

/// Reads one line of the file in which C logs the phases of a level.
#[cfg(unix)]
pub(crate) fn parse_checkpoint(line: &str) -> Result<Checkpoint, FormatError> {
    checkpoint(&serde_json::from_str(line).map_err(FormatError::new)?)
}

fn checkpoint(raw: &json::Checkpoint) -> Result<Checkpoint, FormatError> {
    let mut sections = Vec::new();
    for (kind, name, raw) in [
        (SectionKind::Terrain, "typGrid", &raw.typ_grid),
        (SectionKind::Flags, "flagGrid", &raw.flag_grid),
        (SectionKind::WallInfo, "wallInfoGrid", &raw.wall_info_grid),
    ] {
        if let Some(raw) = raw {
            sections.push((kind, Section::Grid(grid(raw).within(|| name.into())?)));
        }
    }
    let record = |thing: &json::Thing| {
        [thing.x, thing.y].into_iter().chain(thing.kind).chain(thing.amount).collect()
    };
    for (kind, things) in [
        (SectionKind::Objects, &raw.objects),
        (SectionKind::Monsters, &raw.monsters),
        (SectionKind::Traps, &raw.traps),
    ] {
        if let Some(things) = things {
            sections.push((kind, Section::Records(things.iter().map(record).collect())));
        }
    }
    Ok(Checkpoint {
        phase: crate::printable(&raw.phase).into_owned(),
        call: raw.rng_call_count,
        level: Mapdump { sections }.by_square(),
    })
}
