//! The players and the hunt, without C NetHack.

use nhrewind_hunt::{Actor, Hunt, Length, Style};
use nhrewind_sessions::Session;
use nhrewind_snapshot::{GameData, Inputs, check, play};
use std::collections::BTreeSet;

fn game(style: Style, seed: u64, length: Length) -> Session {
    let (launch, mut actor) = Actor::new(style, seed, length);
    play(&Inputs::new(launch, Vec::new()), &mut actor)
}

#[test]
fn a_seed_decides_the_whole_game() {
    let length = Length { keys: 40, rounds: 1 };
    for style in Style::USUAL {
        let keys = |seed| game(style, seed, length).keys().collect::<String>();
        assert_eq!(keys(3), keys(3), "{style}");
    }
}

#[test]
fn the_players_choose_every_role() {
    let role = |seed| {
        let launch = Actor::new(Style::Explorer, seed, Length::default()).0;
        launch.nethackrc.split_once("role:").unwrap().1[..3].to_owned()
    };
    assert_eq!((0..100).map(role).collect::<BTreeSet<_>>().len(), 13);
}

#[test]
fn the_explorer_finds_the_stairs() {
    let descends = |seed| game(Style::Explorer, seed, Length::default()).mapdumps.len() > 1;
    assert!((1..20).any(descends));
}

/// Without game text the engine halts at the first level that has an engraving or a grave.
#[test]
fn halts_are_grouped_and_the_shortest_are_saved() {
    let folder = tempfile::tempdir().unwrap();
    let mut hunt = Hunt::new(folder.path());
    (hunt.styles, hunt.games, hunt.jobs, hunt.examples) = (vec![Style::Tourist], 8, 2, 1);
    let summary = hunt.run(|_| {}).unwrap();
    assert_eq!(summary.total.games, 8);
    assert_eq!(
        summary.groups.iter().map(|group| group.games).sum::<u64>(),
        8 - summary.total.exact
    );
    assert!(summary.groups[0].games > 1);
    assert_eq!(folder.path().read_dir().unwrap().count(), summary.groups.len());
    for group in summary.groups {
        let report = check(&group.examples[0].file, &GameData::default()).unwrap();
        assert_eq!(report.halt, Some(group.cause));
    }
}

#[test]
#[cfg(unix)]
fn a_binary_that_cannot_start_ends_the_hunt() {
    use std::path::Path;

    use nhrewind_hunt::HuntError;
    use nhrewind_sessions::Recorder;
    let binary = Path::new(env!("CARGO_MANIFEST_DIR")).join("../sessions/tests/stand-in/nethack");
    let folder = tempfile::tempdir().unwrap();
    let mut hunt = Hunt::new(folder.path());
    (hunt.recorder, hunt.first_seed) = (Some(Recorder::new(&binary, None).unwrap()), 13);
    assert!(matches!(hunt.run(|_| {}), Err(HuntError::Start(13, _))));
}
