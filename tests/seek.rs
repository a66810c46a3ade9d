//! Times a replay, random seeks and a history query: `cargo bench --bench seek [-- SESSION]`.

use std::path::PathBuf;
use std::time::Instant;

use nhrewind_engine::Isaac64;
use nhrewind_snapshot::{Case, Request};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let sample = PathBuf::from(env!("CARGO_MANIFEST_DIR"))
        .join("../sessions/samples")
        .join(nhrewind_sessions::SAMPLE.0);
    let path = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with("--"))
        .map_or(sample, PathBuf::from);
    let start = Instant::now();
    let case = Case::open(&path, &Request::default())?;
    let timeline = case.states()?;
    println!("open, {} calls: {:?}", timeline.calls(), start.elapsed());

    let mut dice = Isaac64::new(1);
    let seek = |_| {
        let start = Instant::now();
        std::hint::black_box(timeline.state_at(1 + dice.next_u64() % timeline.calls()));
        start.elapsed()
    };
    let mut seeks: Vec<_> = (0..500).map(seek).collect();
    seeks.sort();
    println!("seek: median {:?}, 99th percentile {:?}", seeks[250], seeks[495]);

    let start = Instant::now();
    let changes = timeline.history(&"hero.hp".parse()?, timeline.calls())?;
    println!("history of hero.hp, {} changes: {:?}", changes.len(), start.elapsed());
    Ok(())
}
