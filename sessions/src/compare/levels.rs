//! Pairing up and comparing mapdumps, terrain grids and JSON checkpoints.

use super::{Channel, Comparison, Difference, SectionDifference, Sides, compare_mapdumps};
use crate::{Format, Grid, Mapdump, Section, SectionKind};

/// Ends the name of a phase that a level's script goes through.
const SCRIPT_SUFFIX: &str = "_special";

/// One picture of a level in the recording, against the run's.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CheckpointDifference {
    /// A mapdump's name, `step5:after_map` for a phase, or `step5:typGrid` for a step's terrain.
    pub name: String,
    /// The step in which it was taken.
    pub step: usize,
    /// The number of calls before it, if known.
    pub call: Option<u64>,
    /// The recording's picture.
    pub expected: Mapdump,
    /// The run's, if it took one.
    pub actual: Option<Mapdump>,
    /// The sections that differ.
    pub sections: Vec<SectionDifference>,
    /// Whether it fails the session. A JSON checkpoint does so only through its terrain.
    pub fails: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Mapdump,
    TerrainOnly,
}

fn terrain_only(grid: &Grid) -> Mapdump {
    Mapdump { sections: vec![(SectionKind::Terrain, Section::Grid(grid.clone()))] }
}

impl Comparison {
    pub(super) fn compare_levels(&mut self, sides: Sides<'_>) {
        if sides.run.format == Format::Dumpmap {
            self.compare_with_dumpmap(sides);
        } else {
            self.compare_compact(sides);
            self.compare_steps(sides);
        }
        self.checkpoints.sort_by_key(|pair| (pair.step, pair.call.unwrap_or(u64::MAX)));
        if let Some(first) = self.checkpoints.iter().find(|pair| pair.fails) {
            let detail = first.sections.first().and_then(|section| section.details.first());
            let detail = detail.map_or("missing", String::as_str);
            let (expected, actual) =
                detail.split_once(" against ").unwrap_or((&first.name, detail));
            self.differences.push(Difference {
                channel: Channel::Mapdump,
                step: first.step,
                call: first.call.unwrap_or_else(|| sides.calls_before(first.step + 1)),
                expected: expected.to_owned(),
                actual: actual.to_owned(),
                description: format!("{}: {detail}", first.name),
            });
        }
    }

    fn compare_compact(&mut self, sides: Sides<'_>) {
        let Sides { recording, run, .. } = sides;
        if run.mapdumps.is_empty() && run.halt.is_none() && !recording.mapdumps.is_empty() {
            return self.not_compared.push("mapdumps: the other side has none".to_owned());
        }
        for (name, expected) in &recording.mapdumps {
            let moment = recording.mapdump_moment(name).or_else(|| run.mapdump_moment(name));
            let step = moment.map_or(recording.steps.len().saturating_sub(1), |(step, _)| step);
            let moment = (name.clone(), step, moment.map(|(_, call)| call));
            self.add(sides, Kind::Mapdump, moment, expected, run.mapdumps.get(name).cloned());
        }
    }

    fn compare_steps(&mut self, sides: Sides<'_>) {
        let Sides { recording, run, .. } = sides;
        let has_grids = |step: &crate::Step| step.terrain.is_some() || !step.checkpoints.is_empty();
        if run.halt.is_none() && !run.steps.iter().any(has_grids) {
            if recording.steps.iter().any(has_grids) {
                self.not_compared.push("grids: the other side has none".to_owned());
            }
            return;
        }
        for (number, step) in recording.steps.iter().enumerate() {
            let other = run.steps.get(number);
            // Early recorders give a level script's phases the names of `#wizloaddes`'s own.
            let suffixed = step.checkpoints.iter().any(|it| it.phase.ends_with(SCRIPT_SUFFIX));
            let suffix = if suffixed { "" } else { SCRIPT_SUFFIX };
            for (index, checkpoint) in step.checkpoints.iter().enumerate() {
                let phase = &checkpoint.phase;
                let earlier =
                    step.checkpoints[..index].iter().filter(|c| c.phase == *phase).count();
                let candidates = other.iter().flat_map(|other| &other.checkpoints);
                let actual = candidates
                    .filter(|it| it.phase.strip_suffix(suffix).unwrap_or(&it.phase) == phase)
                    .nth(earlier);
                let repeat = if earlier > 0 { format!("#{}", earlier + 1) } else { String::new() };
                let moment = (format!("step{number}:{phase}{repeat}"), number, checkpoint.call);
                let actual = actual.map(|actual| actual.level.clone());
                self.add(sides, Kind::TerrainOnly, moment, &checkpoint.level, actual);
            }
            if let Some(terrain) = &step.terrain {
                let actual = other.and_then(|other| other.terrain.as_ref()).map(terrain_only);
                let moment = (format!("step{number}:typGrid"), number, None);
                self.add(sides, Kind::TerrainOnly, moment, &terrain_only(terrain), actual);
            }
        }
    }

    /// A bare grid is set against the last terrain that the recording has.
    fn compare_with_dumpmap(&mut self, sides: Sides<'_>) {
        let Sides { recording, run, .. } = sides;
        let steps = recording.steps.iter().enumerate();
        let of_steps = steps.filter_map(|(number, step)| Some((number, step.terrain.as_ref()?)));
        let of_dumps = recording.mapdumps.iter().filter_map(|(name, dump)| {
            let step = recording.mapdump_moment(name).map_or(0, |(step, _)| step);
            Some((step, dump.grid(SectionKind::Terrain)?))
        });
        let Some((step, grid)) = of_dumps.chain(of_steps).max_by_key(|&(step, _)| step) else {
            return self.not_compared.push("the grid: the recording has no terrain".to_owned());
        };
        let actual = run.steps.first().and_then(|step| step.terrain.as_ref()).map(terrain_only);
        let moment = (format!("step{step}:typGrid"), step, None);
        self.add(sides, Kind::TerrainOnly, moment, &terrain_only(grid), actual);
    }

    fn add(
        &mut self,
        sides: Sides<'_>,
        kind: Kind,
        (name, step, call): (String, usize, Option<u64>),
        expected: &Mapdump,
        actual: Option<Mapdump>,
    ) {
        let sections =
            actual.as_ref().map(|actual| compare_mapdumps(expected, actual, sides.names));
        let sections = sections.unwrap_or_default();
        let terrain = sections.iter().find(|section| section.kind == SectionKind::Terrain);
        let fails = match kind {
            Kind::Mapdump => !self.metrics.mapdumps.count(actual.is_some() && sections.is_empty()),
            Kind::TerrainOnly if expected.grid(SectionKind::Terrain).is_none() => false,
            Kind::TerrainOnly => !self.metrics.grids.count(actual.is_some() && terrain.is_none()),
        };
        if fails && (terrain.is_some() || kind == Kind::TerrainOnly) {
            let cells = terrain.map_or(Grid::COLUMNS * Grid::ROWS, |terrain| terrain.cells.len());
            self.grids.push((step, cells));
        }
        self.judge(step, Channel::Mapdump, !fails);
        let expected = expected.clone();
        self.checkpoints.push(CheckpointDifference {
            name,
            step,
            call,
            expected,
            actual,
            sections,
            fails,
        });
    }
}
