//! Seeded round trips through each codec, and damaged input for each parser.

use nhrewind_engine::Isaac64;
use nhrewind_sessions::{Entry, Grid, Mapdump, SAMPLE, Session, compare};

/// Copies of a text with a few bytes changed, cut or repeated.
fn damaged(text: &str, copies: usize) -> impl Iterator<Item = String> {
    let mut dice = Isaac64::new(7);
    (0..copies).map(move |_| {
        let mut bytes = text.as_bytes().to_vec();
        for _ in 0..3 {
            let (at, byte) = (dice.next_u64() as usize % bytes.len(), dice.next_u64() as u8);
            match dice.next_u64() % 3 {
                0 => bytes[at] = byte,
                1 => bytes.truncate(at + 1),
                _ => _ = bytes.splice(at..at, [bytes[at]; 12]),
            }
        }
        String::from_utf8_lossy(&bytes).into_owned()
    })
}

fn sample() -> Session {
    Session::parse(SAMPLE.1).unwrap()
}

#[test]
fn grids_survive_both_run_length_codes() {
    let mut dice = Isaac64::new(1);
    for variety in 1..37 {
        let grid = Grid::from_fn(|_, _| (dice.next_u64() % variety) as u8);
        assert_eq!(Grid::from_runs(&grid.to_runs()).unwrap(), grid);
        assert_eq!(Grid::from_compact(&grid.to_compact()).unwrap(), grid);
    }
}

#[test]
fn a_session_survives_being_written() {
    let session = sample();
    assert!(compare(&session, &Session::parse(session.to_json().as_bytes()).unwrap()).passed());
}

#[test]
fn damaged_sessions_are_refused_without_a_panic() {
    let refused =
        damaged(&sample().to_json(), 60).filter(|text| Session::parse(text.as_bytes()).is_err());
    assert!(refused.count() > 30);
}

#[test]
fn damaged_mapdumps_and_entries_are_refused_without_a_panic() {
    let dump = sample().mapdumps.into_values().next().unwrap().to_string();
    assert!(damaged(&dump, 500).filter(|text| Mapdump::parse(text).is_err()).count() > 100);
    assert!(
        damaged("rn2(100)=42 @ makelevel(mklev.c:1276)", 500)
            .filter(|text| Entry::parse(text).is_err())
            .count()
            > 50
    );
}
