//! One value is changed in a recording that passes, and must be caught at its place.

use nhrewind_sessions::{
    Cell, Channel, Comparison, Entry, Fault, Screen, Section, SectionKind, Session, compare,
    diagnose,
};
use nhrewind_snapshot::{Inputs, replay};

use crate::sample;

fn tampered(tamper: impl FnOnce(&mut Session)) -> (Session, Session) {
    let mut recording = sample();
    let run = replay(&Inputs::of(&recording).unwrap(), false);
    assert!(compare(&recording, &run).passed());
    tamper(&mut recording);
    (recording, run)
}

/// Checks that this channel alone differs, first in this step.
#[track_caller]
fn caught(channel: Channel, step: usize, tamper: impl FnOnce(&mut Session)) -> Comparison {
    let (recording, run) = tampered(tamper);
    let comparison = compare(&recording, &run);
    let found: Vec<_> = comparison.differences.iter().map(|it| (it.channel, it.step)).collect();
    assert_eq!(found, [(channel, step)]);
    assert!(!comparison.passed());
    comparison
}

/// The start-up's trace, and the index in it of a call.
fn find_call(session: &mut Session, call: usize) -> (&mut Vec<Entry>, usize) {
    let trace = session.steps[0].trace.as_mut().unwrap();
    let index = (0..trace.len()).filter(|&it| trace[it].call().is_some()).nth(call - 1).unwrap();
    (trace, index)
}

#[track_caller]
fn changed_cell_is_caught(change: fn(&mut Cell)) {
    let comparison = caught(Channel::Screen, 5, |session| {
        let old = session.steps[5].screen.take().unwrap();
        session.steps[5].screen = Some(Screen::from_fn(None, |x, y| {
            let mut cell = old.row(y)[x];
            if (x, y) == (2, 23) {
                change(&mut cell);
            }
            cell
        }));
        assert_eq!(old.differences(session.steps[5].screen.as_ref().unwrap()), [(2, 23)]);
    });
    let description = &comparison.differences[0].description;
    assert!(description.contains("row 23"), "{description}");
}

#[test]
fn a_changed_draw_is_caught() {
    let comparison = caught(Channel::Rng, 0, |session| {
        let (trace, index) = find_call(session, 997);
        let Entry::Call(call) = &mut trace[index] else { unreachable!() };
        call.result += 1;
    });
    assert_eq!(comparison.differences[0].call, 997);
}

#[test]
fn a_draw_that_the_run_lacks_is_called_missing() {
    let (recording, run) = tampered(|session| {
        let (trace, index) = find_call(session, 997);
        trace.insert(index, Entry::parse("rn2(777)=5 @ planted(mon.c:1)").unwrap());
    });
    let comparison = compare(&recording, &run);
    assert_eq!(comparison.differences[0].call, 997);
    assert_eq!(diagnose(&recording, &run, &comparison).fault, Some(Fault::MissingCall));
}

#[test]
fn a_changed_glyph_colour_or_attribute_is_caught() {
    changed_cell_is_caught(|cell| cell.glyph = '%');
    changed_cell_is_caught(|cell| cell.style.get_or_insert_default().color = Some(1));
    changed_cell_is_caught(|cell| cell.style.get_or_insert_default().inverse = true);
}

#[test]
fn a_changed_cursor_is_caught() {
    caught(Channel::Cursor, 6, |session| session.steps[6].cursor.as_mut().unwrap().x += 1);
}

#[test]
fn a_changed_event_is_caught() {
    let planted = "^place[1,2,3]";
    let comparison = caught(Channel::Events, 0, |session| {
        let mut entries = session.steps[0].trace.iter_mut().flatten();
        *entries.rfind(|it| it.kind() == Some("place")).unwrap() = Entry::parse(planted).unwrap();
    });
    assert!(comparison.differences[0].expected.contains(planted));
}

#[test]
fn a_changed_mapdump_value_is_caught() {
    let mut square = None;
    let comparison = caught(Channel::Mapdump, 0, |session| {
        let sections = &mut session.mapdumps.values_mut().next().unwrap().sections;
        let monsters = sections.iter_mut().find(|(kind, _)| *kind == SectionKind::Monsters);
        let Some((kind, Section::Records(monsters))) = monsters else { panic!("no monsters") };
        *monsters[0].last_mut().unwrap() += 1;
        square = kind.square_of(&monsters[0]);
    });
    let [section] = &comparison.checkpoints[0].sections[..] else { panic!("not one section") };
    assert_eq!((section.kind, &section.cells[..]), (SectionKind::Monsters, square.as_slice()));
}
