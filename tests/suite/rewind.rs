//! Seeking, saving, forking and searching back.

use nhrewind_sessions::{Channel, Launch, Session};
use nhrewind_snapshot::{
    Case, Inputs, Keep, Move, Request, Snapshot, SnapshotError, Subject, Timeline, Way, diff,
    export_json, replay,
};

use crate::{Dice, beside_tests, case_of, sample, samples};

#[test]
fn a_state_is_the_same_by_a_straight_run_a_seek_or_a_file() {
    let mut dice = Dice::new(1);
    for recording in samples() {
        let straight = Timeline::new(Inputs::of(&recording).unwrap(), Keep::EveryCall);
        let sparse = Timeline::new(straight.inputs().clone(), Keep::Budget(1 << 18));
        let case = case_of(recording, None);
        let mut calls = [0; 4].map(|_| 1 + dice.below(straight.calls() as usize) as u64);
        calls.sort_by_key(|&call| std::cmp::Reverse(call));
        for call in calls {
            let state = straight.state_at(call);
            assert_eq!(state.calls(), call);
            assert!(sparse.state_at(call) == state, "a seek to call {call} differs");
        }
        let bytes = Snapshot::of(&case, calls[0]).unwrap().to_bytes().unwrap();
        let saved = Snapshot::parse(&bytes).unwrap();
        assert!(saved.state == Some(straight.state_at(calls[0])), "the saved state differs");

        let mut onward = Vec::new();
        let reopened = Timeline::new(saved.inputs, Keep::default());
        reopened.visit(saved.call..=u64::MAX, |draw, _, _| onward.push(draw.result));
        let original = straight.run().calls().skip(saved.call as usize - 1);
        assert!(original.map(|(_, call)| call.result).eq(onward));
    }
}

#[test]
fn history_leads_from_a_pets_divergence_back_to_removed_gold() {
    let (recording, call, gold) = samples().find_map(gold_near_the_pet).unwrap();
    let forked = case_of(recording, Some(&format!("{call}:remove-object={}", gold.id)));
    let parted = forked.comparison.first(Channel::Rng).unwrap().call;
    assert!(parted > call + 1);
    assert!(forked.recording.spans_at(parted).contains(&"dog_move"));

    let square = Subject::square(gold.x as usize, gold.y as usize);
    let history = forked.states().unwrap().history(&square, parted).unwrap();
    let removal = history.iter().rfind(|it| it.old.to_string().contains("gold")).unwrap();
    assert!((call..=call + 1).contains(&removal.call));
    assert!(!removal.new.to_string().contains("gold"));

    let (before, after) = forked.states().unwrap().states_around(removal.call);
    let changes = diff(&before.unwrap(), &after);
    assert!(changes.iter().any(|it| it.subject.contains("gold") && it.description == "removed"));
}

/// The first call of a turn that begins with gold within the pet's notice, and that gold.
fn gold_near_the_pet(recording: Session) -> Option<(Session, u64, nhrewind_engine::ObjectView)> {
    let timeline = Timeline::new(Inputs::of(&recording).ok()?, Keep::default());
    let (call, gold) = timeline.turns().iter().skip(2).take(1).find_map(|&(call, _)| {
        let state = timeline.state_at(call);
        let pet = state.monster_views().find(|monster| monster.tame > 0)?;
        let is_near = |x: i32, y: i32| (x - pet.x).abs().max((y - pet.y).abs()) <= 3;
        let mut floor = state.object_views().filter(|it| it.place == "floor");
        Some((call, floor.find(|it| it.name == "gold piece" && is_near(it.x, it.y))?))
    })?;
    Some((recording, call, gold))
}

#[test]
fn a_key_that_goes_on_and_on_ends_in_a_halt() {
    let options = "WIZARD=A\nOPTIONS=name:A,role:Val,race:hum,gender:fem,align:neu\n\
        OPTIONS=!tutorial,!legacy,pettype:none\n";
    let keys = ["\x1b".to_owned(), "ms\x1b".repeat(1000)];
    let mut inputs = Inputs::new(Launch::new(20200, options), keys.into());
    inputs.key_limit = 4000;
    let run = replay(&inputs, false);
    assert_eq!(run.keys().count(), 2);
    assert!(run.halt.unwrap().contains("never finish"));
}

#[test]
fn a_fork_parts_at_its_call_and_never_passes() {
    for change in ["draw=7", "skip", "force=99"] {
        let forked = case_of(sample(), Some(&format!("1000:{change}")));
        assert!(!forked.report.passed);
        assert!((1000..1010).contains(&forked.first_stop().0), "{change}");
    }
    let harmless = case_of(sample(), Some("9999999:skip"));
    assert!(harmless.comparison.differences.is_empty() && !harmless.report.passed);
}

#[test]
fn moves_keep_to_spans_keys_and_turns() {
    let case = case_of(sample(), None);
    let run = case.leading();
    let inside = (1..).find(|&call| run.spans_at(call).ends_with(&["dog_move"])).unwrap();
    let moved = |way, by| case.step(inside, way, &by).unwrap();
    assert!(!run.spans_at(moved(Way::Forward, Move::Out)).contains(&"dog_move"));
    assert!(run.step_of(moved(Way::Forward, Move::Key)) > run.step_of(inside));
    let turn_at = |call| case.state_at(call).unwrap().turn();
    assert_eq!(turn_at(moved(Way::Forward, Move::Turn)), turn_at(inside) + 1);
    let found = moved(Way::Back, Move::Matching("mcalcmove".into()));
    assert_eq!(case.recording.call(found).unwrap().site.function(), Some("mcalcmove"));
}

#[test]
fn a_cut_off_altered_or_later_snapshot_is_refused() {
    let mut bytes = Snapshot::of(&case_of(sample(), None), 1500).unwrap().to_bytes().unwrap();
    for length in (0..bytes.len()).step_by(997) {
        assert!(Snapshot::parse(&bytes[..length]).is_err());
    }
    *bytes.last_mut().unwrap() ^= 1;
    assert!(matches!(Snapshot::parse(&bytes), Err(SnapshotError::Damaged(_))));
    bytes[8] = 200;
    assert!(matches!(Snapshot::parse(&bytes), Err(SnapshotError::TooNew(200))));
}

#[test]
fn a_version_1_snapshot_still_opens() {
    let saved = Case::open(&beside_tests("suite/version1.nhsnap"), &Request::default()).unwrap();
    assert!(saved.report.passed);
    assert_eq!(saved.first_stop().0, 1500);
    assert!(saved.state_at(1500).unwrap() == case_of(sample(), None).state_at(1500).unwrap());
}

#[test]
fn an_export_has_its_documented_keys() {
    let exported = export_json(&case_of(sample(), None), 1500).unwrap();
    assert_eq!(exported["call"], 1500);
    for key in ["step", "turn", "rng", "hero", "map", "monsters", "objects", "traps", "state"] {
        assert!(!exported[key].is_null(), "{key} is missing");
    }
}

#[test]
fn history_has_each_change_once_however_the_run_is_divided() {
    let longest = samples().max_by_key(|session| session.calls().count()).unwrap();
    let timeline = Timeline::new(Inputs::of(&longest).unwrap(), Keep::default());
    let changes = timeline.history(&"state.rng.calls".parse().unwrap(), u64::MAX).unwrap();
    assert!(timeline.calls() > 4500);
    assert!(changes.iter().map(|change| change.call).eq(2..=timeline.calls()));
}
