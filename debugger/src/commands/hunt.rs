//! `nhrewind hunt`.

use std::fmt::Write;
use std::time::{Duration, SystemTime};

use anyhow::{Result, ensure};
use indicatif::{ProgressBar, ProgressStyle};
use nhrewind_hunt::{Hunt, Length, Summary, Tally};
use nhrewind_sessions::printable;

use super::record::interrupt_flag;
use super::{Outcome, Status};
use crate::cli::{Common, HuntArgs};
use crate::text::Tone;

/// The budget when neither time nor games are given.
const USUAL_TIME: Duration = Duration::from_secs(60);

/// How many causes the text lists.
const CAUSES_SHOWN: usize = 25;

/// A seed that differs from one hunt to the next, with room for its games before the next one's.
fn fresh_seed() -> u64 {
    let since_1970 = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
    (since_1970.as_millis() % 1_000_000_000) as u64
}

pub fn run(args: &HuntArgs, common: &Common) -> Result<Outcome> {
    ensure!(common.against.is_none(), "a hunt compares with the engine, not --against a trace");
    let request = common.request()?;
    let mut hunt = Hunt::new(&args.output);
    hunt.interrupt = interrupt_flag()?;
    if !args.engine_only {
        hunt.recorder = args.c.recorder(&hunt.interrupt)?;
    }
    hunt.styles = args.player.clone();
    hunt.first_seed = args.seed.unwrap_or_else(fresh_seed);
    hunt.length = Length { keys: args.keys, rounds: args.rounds };
    hunt.games = args.games.unwrap_or(u64::MAX);
    hunt.time = args.time.unwrap_or(if args.games.is_some() { Duration::MAX } else { USUAL_TIME });
    hunt.jobs = args.jobs.map_or_else(rayon::current_num_threads, usize::from);
    hunt.examples = args.examples;
    hunt.save_exact = args.save_exact;
    hunt.game_text = request.game_data.text_for(".".as_ref());
    hunt.fork = request.fork.unwrap_or_default();
    hunt.patience = args.c.patience;

    let progress = ProgressBar::no_length();
    progress.set_style(ProgressStyle::with_template("{spinner} {elapsed} {msg}")?);
    let summary = hunt.run(|summary| {
        progress.set_message(format!("{}, {} causes", verdict(summary), summary.groups.len()));
    });
    progress.finish_and_clear();
    let summary = summary?;
    Ok(Outcome {
        text: common.render(&summary, describe)?,
        status: Status::of(summary.groups.is_empty()),
    })
}

fn share(tally: Tally) -> String {
    // Rounding down keeps 100% for a hunt with no failure.
    let percent = (tally.percent_exact() * 10.0 + 1e-9).floor() / 10.0;
    format!("{} of {} games ({percent:.1}%)", tally.exact, tally.games)
}

fn verdict(summary: &Summary) -> String {
    let outcome = if summary.against_c { "were exact" } else { "ran without a halt" };
    format!("{} {outcome}", share(summary.total))
}

fn describe(summary: &Summary) -> String {
    let mut out = String::new();
    for group in summary.groups.iter().take(CAUSES_SHOWN) {
        _ = write!(out, "{:>5}  {}", group.games, Tone::Bad.paint(&printable(&group.cause)));
        if let Some(shortest) = group.examples.first() {
            _ = write!(out, "  {} ({} keys)", shortest.file.display(), shortest.keys);
        }
        out.push('\n');
    }
    if let Some(more @ 1..) = summary.groups.len().checked_sub(CAUSES_SHOWN) {
        _ = writeln!(out, "       and {more} more causes, which --json lists");
    }
    for (style, tally) in &summary.players {
        _ = write!(out, "{style:<9} {}, {} keys", share(*tally), tally.keys);
        if tally.c_faults > 0 {
            _ = write!(out, "; C itself failed in {}", tally.c_faults);
        }
        out.push('\n');
    }
    let tone = if summary.groups.is_empty() { Tone::Good } else { Tone::Bad };
    out + &format!("{}, from seed {}\n", tone.paint(&verdict(summary)), summary.first_seed)
}
