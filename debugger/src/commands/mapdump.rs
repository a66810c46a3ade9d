//! `nhrewind mapdump`.

use std::fmt::Write;

use anyhow::{Result, ensure};
use nhrewind_sessions::{CheckpointDifference, Grid, Mapdump, SectionKind, printable};
use nhrewind_snapshot::Case;
use serde_json::{Value, json};

use super::{Outcome, Status};
use crate::cli::Common;
use crate::text::{self, Tone};

/// The most differences that are spelled out for one section.
const DETAILS: usize = 20;

/// The character for a square of a mapdump's terrain.
pub fn terrain_symbol(dump: &Mapdump, x: usize, y: usize) -> char {
    dump.grid(SectionKind::Terrain)
        .and_then(|grid| nhrewind_engine::terrain_symbol(grid.get(x, y).into()))
        .unwrap_or(' ')
}

/// How a checkpoint compares, in a few words.
pub fn standing(pair: &CheckpointDifference) -> String {
    let sections: Vec<_> = pair.sections.iter().map(|section| section.kind.title()).collect();
    match (&pair.actual, sections.is_empty()) {
        (None, _) => "missing from the other side".to_owned(),
        (_, true) => "matches".to_owned(),
        _ => format!("differs in {}", sections.join(", ")),
    }
}

fn drawn(case_sides: &[String; 2], pair: &CheckpointDifference) -> String {
    let mut out = format!("\n{}\n", Tone::Strong.paint(&printable(&pair.name)));
    for section in &pair.sections {
        _ = writeln!(out, "  {} ({})", section.kind.title(), section.kind.letter());
        section.details.iter().take(DETAILS).for_each(|detail| _ = writeln!(out, "    {detail}"));
        if section.details.len() > DETAILS {
            _ = writeln!(out, "    and {} more", section.details.len() - DETAILS);
        }
    }
    let differs = |x, y| pair.sections.iter().any(|section| section.cells.contains(&(x, y)));
    let mut draw = |title: &str, symbol: &dyn Fn(usize, usize) -> String| {
        _ = writeln!(out, "{title}");
        (0..Grid::ROWS).for_each(|y| {
            _ = writeln!(
                out,
                "{y:>3}│{}",
                (0..Grid::COLUMNS).map(|x| symbol(x, y)).collect::<String>().trim_end()
            )
        });
    };
    let marks = if pair.sections.is_empty() { "" } else { ", with X on each square that differs" };
    draw(&format!("{}{marks}", case_sides[0]), &|x, y| {
        if differs(x, y) {
            Tone::Marked.paint("X")
        } else {
            terrain_symbol(&pair.expected, x, y).to_string()
        }
    });
    if let Some(actual) = pair
        .actual
        .as_ref()
        .filter(|_| pair.sections.iter().any(|section| section.kind == SectionKind::Terrain))
    {
        draw(&case_sides[1], &|x, y| {
            let symbol = terrain_symbol(actual, x, y).to_string();
            if differs(x, y) { Tone::Marked.paint(&symbol) } else { symbol }
        });
    }
    out
}

fn as_json(pair: &CheckpointDifference) -> Value {
    json!({
        "name": pair.name,
        "step": pair.step,
        "call": pair.call,
        "passed": !pair.fails,
        "missing": pair.actual.is_none(),
        "sections": pair.sections,
    })
}

pub fn run(case: &Case, wanted: Option<&str>, common: &Common) -> Result<Outcome> {
    let all = &case.comparison.checkpoints;
    let pairs: Vec<_> = all
        .iter()
        .filter(|pair| {
            wanted.is_none_or(|wanted| {
                pair.name == wanted || pair.name.ends_with(&format!(":{wanted}"))
            })
        })
        .collect();
    let names: Vec<_> = all.iter().map(|pair| &pair.name[..]).take(DETAILS).collect();
    ensure!(
        wanted.is_none() || !pairs.is_empty(),
        "{}: no checkpoint is called {}; it has: {}",
        case.report.session,
        wanted.unwrap_or_default(),
        names.join(", ")
    );
    let listed: Vec<_> = pairs.iter().copied().map(as_json).collect();
    let text = common.render(&listed, |_| {
        let sides = text::side_names(case);
        let lines = pairs.iter().map(|pair| {
            format!("{:<36} step {:<5} {}\n", printable(&pair.name), pair.step, standing(pair))
        });
        let shown =
            pairs.iter().find(|pair| pair.fails).or(pairs.first().filter(|_| wanted.is_some()));
        let notes = case.report.not_compared.iter().map(|what| format!("Not compared: {what}.\n"));
        lines
            .chain(pairs.is_empty().then(|| "The recording has no checkpoints.\n".to_owned()))
            .chain(notes)
            .chain(shown.map(|pair| drawn(&sides, pair)))
            .collect()
    })?;
    Ok(Outcome {
        text,
        status: Status::of(case.run.is_some() && !pairs.iter().any(|pair| pair.fails)),
    })
}
