//! `nhrewind check`.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use indicatif::{ParallelProgressIterator, ProgressBar};
use nhrewind_sessions::{Aggregate, Metrics, Report, Unreadable, find_sessions, printable};
use nhrewind_snapshot::{Case, OpenError, Request};
use rayon::prelude::*;

use super::{Outcome, Status};
use crate::cli::Common;
use crate::text::{self, Tone};

fn report_on(path: &Path, request: &Request) -> Result<Report, OpenError> {
    if request.against.is_some() || request.fork.is_some() {
        Ok(Case::open(path, request)?.report)
    } else {
        nhrewind_snapshot::check(path, &request.game_data)
    }
}

/// The sessions under a folder, of which there must be some.
pub fn sessions_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let found = find_sessions(folder).with_context(|| folder.display().to_string())?;
    ensure!(!found.is_empty(), "{}: no sessions in this folder", folder.display());
    Ok(found)
}

pub fn run(paths: &[PathBuf], common: &Common) -> Result<Outcome> {
    let request = common.request()?;
    if let [file] = paths
        && !file.is_dir()
    {
        let report = report_on(file, &request)?;
        return Ok(Outcome {
            text: common.render(&report, describe)?,
            status: Status::of(report.passed),
        });
    }
    let mut files = Vec::new();
    for path in paths {
        files.extend(if path.is_dir() { sessions_in(path)? } else { vec![path.clone()] });
    }
    let progress = ProgressBar::new(files.len() as u64);
    let check = |path: &PathBuf| {
        report_on(path, &request).map_err(|error| Unreadable {
            session: path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            error: error.to_string(),
        })
    };
    let results: Vec<_> =
        files.par_iter().with_max_len(1).progress_with(progress.clone()).map(check).collect();
    progress.finish_and_clear();
    let status = results
        .iter()
        .map(|result| result.as_ref().map_or(Status::Unusable, |report| Status::of(report.passed)))
        .max();
    Ok(Outcome {
        text: common.render(&Aggregate::new(&results), summarize)?,
        status: status.unwrap_or(Status::Matched),
    })
}

fn metrics_table(metrics: &Metrics) -> String {
    let compared = metrics.named().into_iter().filter(|(_, agreement)| agreement.total > 0);
    compared
        .map(|(name, agreement)| {
            format!(
                "  {name:<10} {agreement:>21}{}\n",
                if agreement.matched < agreement.total { "  differs" } else { "" }
            )
        })
        .collect()
}

fn describe(report: &Report) -> String {
    format!("{}\n{}", text::verdict(report), metrics_table(&report.metrics))
}

fn summarize(aggregate: &Aggregate) -> String {
    let mut out = String::new();
    let width =
        aggregate.failures.iter().map(|failure| failure.session.len()).max().unwrap_or(0).min(48);
    for failure in &aggregate.failures {
        _ = writeln!(
            out,
            "{} {:<width$}  {}",
            Tone::Bad.paint("FAIL"),
            printable(&failure.session),
            printable(failure.error.as_ref().unwrap_or(&failure.summary))
        );
    }
    if !aggregate.blockers.is_empty() {
        out += "\nWhat stops the most sessions:\n";
    }
    for blocker in aggregate.blockers.iter().take(25) {
        _ = writeln!(out, "  {:>4}  {}", blocker.sessions, printable(&blocker.cause));
    }
    let tone = if aggregate.failed == 0 { Tone::Good } else { Tone::Bad };
    out + &format!(
        "\n{}\n{}\n",
        metrics_table(&aggregate.totals),
        tone.paint(&format!("{} of {} sessions passed", aggregate.passed, aggregate.sessions))
    )
}
