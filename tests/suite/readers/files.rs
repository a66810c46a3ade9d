//! The readers of sessions, screens, grids and mapdumps.

use nhrewind_sessions::{Grid, Mapdump, Report, Screen, Session, compare};

/// What is done with any session that has been read.
fn put_to_use(session: Session) {
    let mut other = session.clone();
    other.steps.reverse();
    Report::new("fuzz", &session, &other, &compare(&session, &other)).summary();
    session.to_json();
}

/// The first byte chooses the reader. Returns whether it accepted the rest.
pub fn read(input: &[u8]) -> bool {
    let Some((reader, bytes)) = input.split_first() else { return false };
    let text = String::from_utf8_lossy(bytes);
    match reader {
        b'S' => Session::parse(bytes).map(put_to_use).is_ok(),
        b'A' => Screen::from_ansi(&text).map(|screen| screen.to_ansi()).is_ok(),
        b'G' => Grid::from_runs(&text).or(Grid::from_dumpmap(&text)).is_ok(),
        b'M' => Mapdump::parse(&text).map(|dump| dump.to_string()).is_ok(),
        _ => false,
    }
}
