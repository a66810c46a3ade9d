//! `nhrewind show` and `events`.

use anyhow::{Context, Result, ensure};
use nhrewind_sessions::{Screen, Step, key_label};
use nhrewind_snapshot::{Case, Move, Row, Way, aligned_events, aligned_rows};
use serde_json::json;

use super::{Outcome, Status, ensure_reached};
use crate::cli::Common;
use crate::text::{self, Tone};

/// The moment to show.
#[derive(Debug)]
pub struct Place {
    pub at: Option<u64>,
    pub step: Option<usize>,
    pub next: Option<String>,
    pub previous: Option<String>,
    pub context: usize,
}

impl Default for Place {
    fn default() -> Self {
        Self { at: None, step: None, next: None, previous: None, context: 10 }
    }
}

fn move_named(name: &str) -> Move {
    match name {
        "call" => Move::Call,
        "key" => Move::Key,
        "turn" => Move::Turn,
        "over" => Move::Over,
        "out" => Move::Out,
        "event" => Move::Event,
        "difference" => Move::Difference,
        text => Move::Matching(text.to_owned()),
    }
}

impl Place {
    fn find(&self, case: &Case) -> Result<(u64, usize)> {
        let (side, steps) = (case.leading(), case.recording.session().steps.len());
        let start = match (self.at, self.step) {
            (Some(call), _) => (ensure_reached(case, call)?, side.step_of(call)),
            (_, Some(step)) => {
                ensure!(
                    step < steps,
                    "{}: there is no step {step}, for it has {steps}",
                    case.report.session
                );
                (case.end_of_step(step), step)
            }
            _ => case.first_stop(),
        };
        let Some((way, name)) = self
            .next
            .as_ref()
            .map(|name| (Way::Forward, name))
            .or(self.previous.as_ref().map(|name| (Way::Back, name)))
        else {
            return Ok(start);
        };
        let call = case.step(start.0, way, &move_named(name)).with_context(|| {
            format!("{}: no \"{name}\" that way from call {}", case.report.session, start.0)
        })?;
        Ok((call, side.step_of(call)))
    }
}

pub fn run(case: &Case, place: &Place, common: &Common) -> Result<Outcome> {
    let (call, step) = place.find(case)?;
    let rows = aligned_rows(case, step);
    let centre = Row::nearest(&rows, call);
    let rows = &rows[centre.saturating_sub(place.context)
        ..rows.len().min(centre.saturating_add(place.context).saturating_add(1))];
    let steps = case.steps(step);
    let screens = steps.map(|step| step.and_then(|step| step.screen.as_ref()));
    let lines = screens.map(|screen| {
        screen.map(|screen| (0..Screen::ROWS).map(|y| screen.line(y)).collect::<Vec<_>>())
    });
    let spans = [
        case.counterpart(call).map(|call| case.recording.spans_at(call)),
        case.run.as_ref().map(|run| run.spans_at(call)),
    ];
    let sources = case.sources(call).map(Result::ok);
    let shown = json!({
        "report": case.report,
        "call": call,
        "step": step,
        "spans": spans,
        "rows": rows,
        "sources": sources,
        "screens": lines,
    });
    let text = common.render(&shown, |_| {
        let key = steps[0]
            .and_then(|step: &Step| step.key.as_deref())
            .map_or("start-up".to_owned(), |key| format!("key {}", key_label(key)));
        let sides = text::side_names(case);
        let heading = Tone::Strong.paint(&format!("Call {call}, step {step} ({key})"));
        let stacks: String = sides
            .iter()
            .zip(&spans)
            .filter_map(|(side, spans)| {
                Some(format!(
                    "  {side} is in {}\n",
                    spans.as_ref().filter(|spans| !spans.is_empty())?.join(" > ")
                ))
            })
            .collect();
        format!(
            "{}\n{heading}\n{stacks}\n{}\n{}{}",
            text::verdict(&case.report),
            text::traces(&sides, rows, call),
            sources.iter().flatten().map(text::excerpt).collect::<String>(),
            text::screens(&sides, screens)
        )
    })?;
    Ok(Outcome { text, status: Status::of(case.report.passed) })
}

pub fn events(case: &Case, repaints: bool, common: &Common) -> Result<Outcome> {
    let rows = aligned_events(case, repaints);
    let listed = rows.iter().map(|(step, row)| json!({ "step": step, "row": row }));
    let text = common
        .render(&listed.collect::<Vec<_>>(), |_| text::events(&text::side_names(case), &rows))?;
    Ok(Outcome { text, status: Status::of(rows.iter().all(|(_, row)| !row.differs)) })
}
