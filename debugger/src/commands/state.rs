//! `nhrewind export`, `diff` and `history`.

use std::path::Path;

use anyhow::{Context, Result};
use nhrewind_sessions::{printable, write_atomically};
use nhrewind_snapshot::{Case, Snapshot, Subject, Transition, brief, export_json};

use super::{Outcome, ensure_reached};
use crate::cli::{Common, ExportFormat};

/// The state at a call, in one of the export formats.
pub fn exported(case: &Case, call: u64, format: ExportFormat) -> Result<Vec<u8>> {
    Ok(match format {
        ExportFormat::Json => (export_json(case, call)?.to_string() + "\n").into_bytes(),
        ExportFormat::Mapdump => case.state_at(call)?.mapdump().into_bytes(),
        ExportFormat::Bincode => Snapshot::of(case, call)?.to_bytes()?,
    })
}

pub fn export(
    case: &Case,
    at: Option<u64>,
    format: ExportFormat,
    output: Option<&Path>,
) -> Result<Outcome> {
    case.states()?;
    let contents =
        exported(case, ensure_reached(case, at.unwrap_or(case.first_stop().0))?, format)?;
    let Some(path) = output else { return Ok(Outcome::done(String::from_utf8(contents)?)) };
    write_atomically(path, &contents).with_context(|| path.display().to_string())?;
    Ok(Outcome::done(String::new()))
}

fn listing(case: &Case, lines: Vec<String>, if_none: String) -> String {
    let fork = case.report.fork.iter().map(|fork| format!("In the fork {fork}:"));
    fork.chain(if lines.is_empty() { vec![if_none] } else { lines })
        .map(|line| format!("{}\n", printable(&line)))
        .collect()
}

pub fn diff(case: &Case, from: u64, to: u64, common: &Common) -> Result<Outcome> {
    case.states()?;
    let changes = nhrewind_snapshot::diff(
        &case.state_at(ensure_reached(case, from)?)?,
        &case.state_at(ensure_reached(case, to)?)?,
    );
    let lines = changes.iter().map(ToString::to_string).collect();
    common
        .render(&changes, |_| {
            listing(case, lines, format!("Nothing changed from call {from} to call {to}."))
        })
        .map(Outcome::done)
}

pub fn history(
    case: &Case,
    subject: &Subject,
    at: Option<u64>,
    common: &Common,
) -> Result<Outcome> {
    let timeline = case.states()?;
    let until = ensure_reached(case, at.unwrap_or(timeline.calls() + 1))?;
    let changes = timeline.history(subject, until).with_context(|| case.report.session.clone())?;
    let line = |change: &Transition| {
        let spans = if change.spans.is_empty() {
            String::new()
        } else {
            format!("  (in {})", change.spans.join(" > "))
        };
        format!(
            "call {:>7}  step {:>4}  turn {:>4}  {}{spans}",
            change.call,
            case.leading().step_of(change.call),
            change.turn,
            change.description
        )
    };
    let lines = changes.iter().map(line).collect();
    let value = brief(&subject.value_in(&timeline.state_at(until)));
    let unchanged = format!("{subject} does not change up to call {until}: it is {value}.");
    common.render(&changes, |_| listing(case, lines, unchanged)).map(Outcome::done)
}
