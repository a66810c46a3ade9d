//! Seeking, forking, saving and comparing, on the bundled sample.

use std::path::Path;
use std::sync::Arc;

use nhrewind_sessions::{Channel, Cursor, Entry, SAMPLE, Screen, Session, compare};
use nhrewind_snapshot::{
    Case, Inputs, Keep, Outline, Request, Snapshot, Subject, Timeline, export_json, replay,
};

fn sample() -> Session {
    Session::parse(SAMPLE.1).unwrap()
}

fn case(fork: Option<&str>) -> Case {
    let mut request = Request::default();
    request.fork = fork.map(|spec| spec.parse().unwrap());
    Case::of_session(Path::new(SAMPLE.0), Arc::new(Outline::new(Arc::new(sample()))), &request)
        .unwrap()
}

/// The channel and step in which a tampered recording is first caught.
fn caught(tamper: impl FnOnce(&mut Session)) -> (Channel, usize) {
    let mut recording = sample();
    let run = replay(&Inputs::of(&recording).unwrap(), false);
    assert!(compare(&recording, &run).passed());
    tamper(&mut recording);
    let comparison = compare(&recording, &run);
    assert!(!comparison.passed());
    (comparison.differences[0].channel, comparison.differences[0].step)
}

#[test]
fn a_seek_gives_the_state_of_a_straight_run() {
    let inputs = Inputs::of(&sample()).unwrap();
    let (every, sparse) = (
        Timeline::new(inputs.clone(), Keep::EveryCall),
        Timeline::new(inputs, Keep::Budget(1 << 16)),
    );
    for call in (1..=every.calls()).rev().step_by(211) {
        let state = sparse.state_at(call);
        assert_eq!(state.calls(), call);
        assert!(state == every.state_at(call), "the states at call {call} differ");
    }
}

#[test]
fn a_snapshot_holds_the_state_and_refuses_damage() {
    let case = case(None);
    let mut bytes = Snapshot::of(&case, 1500).unwrap().to_bytes().unwrap();
    assert!(Snapshot::parse(&bytes).unwrap().state == Some(case.state_at(1500).unwrap()));
    for length in (0..bytes.len()).step_by(997) {
        assert!(Snapshot::parse(&bytes[..length]).is_err());
    }
    let middle = bytes.len() / 2;
    bytes[middle] ^= 1;
    assert!(Snapshot::parse(&bytes).is_err());
}

#[test]
fn a_version_1_snapshot_still_opens() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("version1.nhsnap");
    let saved = Case::open(&path, &Request::default()).unwrap();
    assert_eq!(saved.first_stop().0, 1500);
    assert_eq!(
        saved.state_at(1500).unwrap().mapdump(),
        case(None).state_at(1500).unwrap().mapdump()
    );
}

#[test]
fn a_fork_diverges_at_its_call_and_never_passes() {
    let forked = case(Some("1000:draw=7"));
    assert!(!forked.report.passed);
    assert_eq!(forked.first_stop().0, 1000);
}

#[test]
fn history_leads_back_to_an_edit() {
    let call = case(None).leading().calls() - 20;
    let forked = case(Some(&format!("{call}:hp=3")));
    let changes =
        forked.states().unwrap().history(&"hero.hp".parse::<Subject>().unwrap(), call + 1).unwrap();
    let last = changes.last().unwrap();
    assert_eq!(last.new, 3);
    assert!((call..=call + 1).contains(&last.call));
}

#[test]
fn an_export_has_its_documented_keys() {
    let exported = export_json(&case(None), 1500).unwrap();
    assert_eq!(exported["call"], 1500);
    for key in ["step", "turn", "rng", "hero", "map", "monsters", "objects", "traps", "state"] {
        assert!(!exported[key].is_null(), "{key} is missing");
    }
}

#[test]
fn a_changed_draw_is_caught() {
    let found = caught(|session| {
        let draw = session.steps[0]
            .trace
            .iter_mut()
            .flatten()
            .find_map(|entry| if let Entry::Call(call) = entry { Some(call) } else { None });
        draw.unwrap().result += 1;
    });
    assert_eq!(found, (Channel::Rng, 0));
}

#[test]
fn a_lost_event_is_caught() {
    let found = caught(|session| {
        let trace = session.steps[0].trace.as_mut().unwrap();
        trace.remove(trace.iter().position(|entry| matches!(entry, Entry::Event(_))).unwrap());
    });
    assert_eq!(found, (Channel::Events, 0));
}

#[test]
fn a_changed_glyph_or_cursor_is_caught() {
    let glyph = caught(|session| {
        let old = session.steps[5].screen.take().unwrap();
        session.steps[5].screen = Some(Screen::from_fn(None, |x, y| {
            let mut cell = old.row(y)[x];
            cell.glyph = if (x, y) == (2, 22) { '%' } else { cell.glyph };
            cell
        }));
    });
    assert_eq!(glyph, (Channel::Screen, 5));
    assert_eq!(
        caught(|session| session.steps[6].cursor = Some(Cursor { x: 79, y: 23 })),
        (Channel::Cursor, 6)
    );
}
