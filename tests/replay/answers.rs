//! The answers that a corpus may hold beside its sessions: raw values of the generator, and tables
//! of the calls at which its diverging files and other ports' traces are to be reported.

use std::fs::read_to_string;
use std::path::{Path, PathBuf};

use libtest_mimic::Trial;
use nhrewind_engine::Isaac64;
use nhrewind_snapshot::{Case, Request};

const SEEDS: [(&str, u64); 4] = [("0", 0), ("42", 42), ("1000000", 1_000_000), ("max", u64::MAX)];

fn generator(corpus: &Path, name: &str, seed: u64) -> Option<Trial> {
    let values = read_to_string(corpus.join(format!("isaac64/isaac64_seed{name}.txt"))).ok()?;
    Some(Trial::test(format!("answers/isaac64/{name}"), move || {
        let mut generator = Isaac64::new(seed);
        let drawn = (0..500).map(|_| generator.next_u64());
        assert!(values.lines().eq(drawn.map(|value| format!("{value:016x} {}", value % 100))));
        Ok(())
    }))
}

/// `expected` is the call, the step and the two draws, each `-` if the calls agree.
fn divergence(name: &str, session: PathBuf, against: Option<PathBuf>, expected: &[&str]) -> Trial {
    let expected = expected.join(" ");
    Trial::test(format!("answers/{name}"), move || {
        let mut request = Request::default();
        request.against = against;
        let case = Case::open(&session, &request)?;
        let first = case.comparison.first(nhrewind_sessions::Channel::Rng);
        let brief = |draw: &str| {
            draw.split(' ').find(|word| word.contains('=')).unwrap_or_default().to_owned()
        };
        let found = first.map_or("- - - -".to_owned(), |it| {
            format!("{} {} {} {}", it.call, it.step, brief(&it.expected), brief(&it.actual))
        });
        assert_eq!(found, expected);
        Ok(())
    })
}

pub fn trials(corpus: &Path) -> Vec<Trial> {
    let mut trials: Vec<_> =
        SEEDS.into_iter().filter_map(|(name, seed)| generator(corpus, name, seed)).collect();
    for folder in ["diverging", "other-port"] {
        let table = read_to_string(corpus.join(folder).join("expected.tsv")).unwrap_or_default();
        for row in table.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>()) {
            let name = format!("{folder}/{}", row[0]);
            trials.push(match folder {
                "diverging" => divergence(&name, corpus.join(&name), None, &row[1..5]),
                _ => divergence(&name, corpus.join(row[1]), Some(corpus.join(&name)), &row[2..6]),
            });
        }
    }
    trials
}
