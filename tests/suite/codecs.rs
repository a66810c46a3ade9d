//! Whatever is written is read back the same.

use nhrewind_sessions::{
    Cell, Entry, Grid, Launch, Mapdump, Screen, Section, SectionKind, Session, Step, Style, compare,
};
use nhrewind_snapshot::{Fork, Subject, Tweak};

use crate::{Dice, samples};

fn grid(dice: &mut Dice) -> Grid {
    let (variety, mut value) = (1 + dice.below(62), 0);
    Grid::from_fn(|_, _| {
        value = if dice.below(4) == 0 { dice.below(variety) as u8 } else { value };
        value
    })
}

fn cell(dice: &mut Dice) -> Cell {
    let style = Style {
        color: dice.pick(&[None, Some(1), Some(3), Some(9), Some(15)]),
        background: None,
        bold: dice.below(4) == 0,
        underline: dice.below(4) == 0,
        inverse: dice.below(4) == 0,
    };
    Cell {
        glyph: dice.pick(&[' ', ' ', 'q', 'x', '@', '"', '\\', '─', '┐', '·']),
        style: Some(style),
    }
}

#[test]
fn grids() {
    let mut dice = Dice::new(1);
    for grid in (0..100).map(|_| grid(&mut dice)) {
        assert_eq!(Grid::from_runs(&grid.to_runs()).unwrap(), grid);
        assert_eq!(Grid::from_compact(&grid.to_compact()).unwrap(), grid);
    }
}

#[test]
fn mapdumps() {
    let mut dice = Dice::new(2);
    for _ in 0..50 {
        let records =
            (0..dice.below(5)).map(|_| (0..4).map(|_| dice.below(90) as i64 - 9).collect());
        let monsters = (SectionKind::Monsters, Section::Records(records.collect()));
        let terrain = (SectionKind::Terrain, Section::Grid(grid(&mut dice)));
        let dump = Mapdump { sections: vec![terrain, monsters] };
        assert_eq!(Mapdump::parse(&dump.to_string()).unwrap(), dump);
    }
}

#[test]
fn screens() {
    let (mut dice, mut session) = (Dice::new(3), Session::new("c", Launch::new(1, "")));
    for number in 0..20 {
        let mut step = Step::default();
        step.key = (number > 0).then(|| "s".to_owned());
        step.screen = Some(Screen::from_fn(None, |_, _| cell(&mut dice)));
        session.steps.push(step);
    }
    let read = Session::parse(session.to_json().as_bytes()).unwrap();
    assert!(compare(&session, &read).passed() && compare(&read, &session).passed());
}

#[test]
fn entries() {
    let mut dice = Dice::new(4);
    for _ in 0..500 {
        let [a, b, c] = [0; 3].map(|_| 1 + dice.below(1000));
        let text = match dice.below(5) {
            0 => format!("{}({a})={b}", dice.pick(&["rn2", "rnd", "rnl", "rne", "rnz"])),
            1 => format!("d({a},{b})={c} @ newmonhp(makemon.c:{a})"),
            2 => format!("^{}[{a},{b},{c}]", dice.pick(&["place", "distfleeck"])),
            3 => format!(">dochug @ movemon(mon.c:{a})"),
            _ => format!("<dochug={a} #{b}-{c}"),
        };
        assert_eq!(Entry::parse(&text).unwrap().to_string(), text);
    }
}

#[test]
fn forks_and_subjects() {
    let mut dice = Dice::new(5);
    for _ in 0..200 {
        let keys = (0..1 + dice.below(8)).map(|_| char::from(1 + dice.below(127) as u8)).collect();
        let fork = Fork::default().with(1 + dice.below(9999) as u64, Tweak::Keys(keys));
        assert_eq!(fork.to_string().parse(), Ok(fork));
        let subject = Subject::square(dice.below(80), dice.below(21)).field("lit");
        assert_eq!(subject.to_string().parse(), Ok(subject));
    }
}

#[test]
fn sessions() {
    for session in samples() {
        let read = Session::parse(session.to_json().as_bytes()).unwrap();
        assert!(compare(&session, &read).passed());
        assert_eq!(read.launch, session.launch);
        assert!(read.entries().eq(session.entries()));
    }
}

#[test]
fn a_screen_of_bare_letters_stays_one() {
    let old = r#"{"version":1,"seed":1,"startup":{"rng":[],"screen":["","lqk"]},"steps":[]}"#;
    let session = Session::parse(old.as_bytes()).unwrap();
    let read = Session::parse(session.to_json().as_bytes()).unwrap();
    assert!(read.steps[0].screen.as_ref().unwrap().is_letters_only());
    assert_eq!(read.steps[0].screen, session.steps[0].screen);
}
