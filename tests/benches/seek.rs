//! Times seeks and history queries, and weighs the kept states, on games of growing length:
//! `cargo bench --bench seek`. Memory is measured only on Linux. With `-- SESSION` it times seeks
//! in that game instead.

mod common;

use std::path::Path;
use std::time::{Duration, Instant};

use nhrewind_engine::Isaac64;
use nhrewind_snapshot::{Case, GameData, Inputs, Keep, Request, Timeline};

use common::{game, memory_bytes};

const SEEKS: usize = 1000;

fn timed<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let start = Instant::now();
    (std::hint::black_box(work()), start.elapsed())
}

/// A timeline, and what it adds to the memory of the process.
fn weighed(inputs: &Inputs, keep: Keep) -> (Timeline, u64) {
    let before = memory_bytes("VmRSS:");
    let timeline = Timeline::new(inputs.clone(), keep);
    (
        timeline,
        memory_bytes("VmRSS:")
            .zip(before)
            .map_or(0, |(after, before)| after.saturating_sub(before)),
    )
}

fn time_seeks(timeline: &Timeline) {
    let mut dice = Isaac64::new(2);
    let seek = |_| timed(|| timeline.state_at(1 + dice.next_u64() % timeline.calls())).1;
    let mut seeks: Vec<_> = (0..SEEKS).map(seek).collect();
    seeks.sort();
    println!(
        "  seek: median {:.2?}, 99th percentile {:.2?}",
        seeks[SEEKS / 2],
        seeks[SEEKS * 99 / 100]
    );
}

fn time_histories(timeline: &Timeline) {
    let pet = timeline.state_at(4000).monster_views().find(|it| it.tame > 0).expect("a pet");
    for field in
        ["hero.hp".to_owned(), format!("monster:{}", pet.id), format!("cell:{},{}", pet.x, pet.y)]
    {
        let subject = field.parse().expect("a field");
        let (changes, time) = timed(|| timeline.history(&subject, timeline.calls()));
        println!("  history of {field}, {} changes: {time:.0?}", changes.expect("a value").len());
    }
}

fn measure_long_games() {
    // Nothing is dropped, so that no timeline is built in memory that another has freed.
    let mut kept = Vec::new();
    for (calls, every_call) in [(100_000, true), (1_000_000, false)] {
        let inputs = game(usize::MAX, calls, None);
        let (bare, trace) = weighed(&inputs, Keep::Budget(0));
        let (timeline, total) = weighed(&inputs, Keep::default());
        println!("{} calls, {} keys", timeline.calls(), inputs.keys.len());
        println!("  trace {} MB, states {} MB", trace >> 20, total.saturating_sub(trace) >> 20);
        if every_call {
            let (all, total) = weighed(&inputs, Keep::EveryCall);
            println!(
                "  every call kept: {} bytes a call",
                total.saturating_sub(trace) / all.calls()
            );
            kept.push(all);
        }
        time_seeks(&timeline);
        time_histories(&timeline);
        kept.extend([bare, timeline]);
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let Some(path) = std::env::args().skip(1).find(|argument| !argument.starts_with("--")) else {
        measure_long_games();
        return Ok(());
    };
    let mut request = Request::default();
    if let Some(folder) = std::env::var_os("NHREWIND_GAME_DATA") {
        request.game_data = GameData::in_folder(folder)?;
    }
    // Cargo runs a benchmark in its package, and the user names a file from the workspace.
    let case = Case::open(&Path::new("..").join(path), &request)?;
    let timeline = case.states()?;
    println!("{} calls on {} levels", timeline.calls(), timeline.levels().len());
    time_seeks(timeline);
    Ok(())
}
