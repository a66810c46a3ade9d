//! Times seeks and history queries, and weighs the kept states, on games of growing length:
//! `cargo bench --bench seek`. Memory is measured only on Linux.

mod common;

use std::time::{Duration, Instant};

use nhrewind_engine::Isaac64;
use nhrewind_snapshot::{Inputs, Keep, Timeline};

use common::{game, resident_bytes};

const SEEKS: usize = 1000;

fn timed<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let start = Instant::now();
    (std::hint::black_box(work()), start.elapsed())
}

/// A timeline, and what it adds to the memory of the process.
fn weighed(inputs: &Inputs, keep: Keep) -> (Timeline, u64) {
    let before = resident_bytes();
    let timeline = Timeline::new(inputs.clone(), keep);
    (
        timeline,
        resident_bytes().zip(before).map_or(0, |(after, before)| after.saturating_sub(before)),
    )
}

fn measure(timeline: &Timeline) {
    let mut dice = Isaac64::new(2);
    let seek = |_| timed(|| timeline.state_at(1 + dice.next_u64() % timeline.calls())).1;
    let mut seeks: Vec<_> = (0..SEEKS).map(seek).collect();
    seeks.sort();
    println!(
        "  seek: median {:.2?}, 99th percentile {:.2?}",
        seeks[SEEKS / 2],
        seeks[SEEKS * 99 / 100]
    );
    let pet = timeline.state_at(4000).monster_views().find(|it| it.tame > 0).expect("a pet");
    for field in
        ["hero.hp".to_owned(), format!("monster:{}", pet.id), format!("cell:{},{}", pet.x, pet.y)]
    {
        let subject = field.parse().expect("a field");
        let (changes, time) = timed(|| timeline.history(&subject, timeline.calls()));
        println!("  history of {field}, {} changes: {time:.0?}", changes.expect("a value").len());
    }
}

fn main() {
    // Nothing is dropped, so that no timeline is built in memory that another has freed.
    let mut kept = Vec::new();
    for (calls, every_call) in [(100_000, true), (1_000_000, false)] {
        let inputs = game(usize::MAX, calls);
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
        measure(&timeline);
        kept.extend([bare, timeline]);
    }
}
