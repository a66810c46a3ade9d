//! The list of levels that `#overview` shows.

use super::{FURNITURE, Features, Identity, LevelNotes};
use crate::prelude::*;

const INDENT: &str = "      ";

fn rough_count(count: usize, noun: &str) -> Option<String> {
    match count {
        0 => None,
        1 => Some(an(noun)),
        2 => Some(format!("some {noun}s")),
        _ => Some(format!("many {noun}s")),
    }
}

impl State {
    /// The gateway is not worth a mention once the Sanctum has been found.
    fn current_identity(&self, notes: &LevelNotes) -> Option<Identity> {
        let found_sanctum =
            self.command.overview.iter().any(|entry| entry.1.identity == Some(Identity::Sanctum));
        notes.identity.filter(|&identity| identity != Identity::Gateway || !found_sanctum)
    }

    #[doc(alias = "interest_mapseen")]
    fn is_worth_listing(&self, level: LevelId, notes: &LevelNotes) -> bool {
        if level == self.here() {
            return true;
        }
        if notes.unreachable {
            return false;
        }
        if self.in_branch(Branch::Tutorial) || level.branch == Branch::Tutorial {
            return level.branch == self.here().branch;
        }
        let notable = self.current_identity(notes).is_some_and(|it| it != Identity::Ludios)
            || notes.summoned
            || notes.given_quest
            || level.branch == Branch::Sokoban && (self.in_sokoban() || !notes.solved);
        notable
            || self.in_endgame()
            || notes.features != Features::default()
            || notes.annotation.is_some()
            || notes.link.is_some()
            || level.number == self.dungeon.branches[level.branch].reached
    }

    fn overview_depth(&self, level: LevelId) -> i32 {
        if matches!(level.branch, Branch::Quest | Branch::Ludios) {
            level.number
        } else {
            self.depth_of(level)
        }
    }

    fn overview_heading(&self, branch: Branch) -> String {
        let (extent, name) = (&self.dungeon.branches[branch], branch.name());
        let depth = |number| self.overview_depth(branch.level(number));
        if extent.reached == extent.entry || branch == Branch::Planes {
            format!("{name}:")
        } else if self.builds_up(branch) {
            format!("{name}: levels {} up to {}", depth(extent.entry), depth(extent.reached))
        } else {
            format!("{name}: levels {} to {}", depth(1), depth(extent.reached))
        }
    }

    fn level_heading(&self, level: LevelId, notes: &LevelNotes, end: Option<Death>) -> String {
        let depth = self.overview_depth(level);
        let mut line = if level.branch == Branch::Planes {
            format!("{}:", State::plane_name(depth))
        } else {
            format!("Level {depth}:")
        };
        if let Some(landmark) = self.landmark_at(level).filter(|_| self.debug_mode()) {
            line += &format!(" [{}]", self.landmark_name(landmark));
        }
        if let Some(annotation) = &notes.annotation {
            line += &format!(" \"{annotation}\"");
        }
        if level == self.here() {
            line += match end {
                None | Some(Death::Ascended) => " <- You are here.",
                Some(Death::Escaped) => " <- You left from here.",
                _ => " <- You were here.",
            };
        }
        line
    }

    fn feature_list(&self, features: &Features) -> Option<String> {
        let shops = match features.shops[..] {
            [shop] => Some(an(shop.map_or("untended shop", RoomKind::short_shop_name))),
            _ => rough_count(features.shops.len(), "shop"),
        };
        let shrines: Vec<_> =
            [rough_count(features.temples, "temple"), rough_count(features.altars.len(), "altar")]
                .into_iter()
                .flatten()
                .collect();
        let own = !features.altars.is_empty()
            && features.altars.iter().all(|&it| it == self.hero.alignment);
        let shrines = (!shrines.is_empty()).then(|| {
            shrines.join(" and ")
                + &if own { format!(" to {}", self.own_god_name()) } else { String::new() }
        });
        let furniture = FURNITURE
            .iter()
            .zip(features.furniture)
            .map(|(kind, count)| rough_count(count, kind.1));
        let list: Vec<_> = [shops, shrines].into_iter().chain(furniture).flatten().collect();
        (!list.is_empty()).then(|| capitalize(list.join(", ")))
    }

    fn identity_line(&self, level: LevelId, notes: &LevelNotes) -> Option<String> {
        let text = match self.current_identity(notes) {
            _ if level.branch == Branch::Sokoban => {
                if notes.solved {
                    "Solved"
                } else {
                    "Unsolved"
                }
            }
            None if level != self.landmark(Landmark::QuestHome) => return None,
            None if self.hero.milestones.quest_completed => {
                &format!("Completed quest for {}", self.quest_leader_name())
            }
            None if notes.given_quest => &format!("Given quest by {}", self.quest_leader_name()),
            None => {
                if notes.unreachable {
                    "Home (no way back...)"
                } else {
                    "Home"
                }
            }
            Some(Identity::Castle) => {
                match self.hero.milestones.heard_tune * i32::from(notes.shows_drawbridge) {
                    0 => "The castle",
                    2 => &format!(
                        "The castle (play notes \"{}\" to open or close drawbridge)",
                        *self.dungeon.tune
                    ),
                    _ => "The castle (play 5-note tune to open or close drawbridge)",
                }
            }
            Some(Identity::Oracle) => "Oracle of Delphi",
            Some(Identity::BigRoom) => "A very big room",
            Some(Identity::Rogue) => "A primitive area",
            Some(Identity::Ludios) => "Fort Ludios",
            Some(Identity::Valley) => "Valley of the Dead",
            Some(Identity::Gateway) => "Gateway to Moloch's Sanctum",
            Some(Identity::Sanctum) => "Moloch's Sanctum",
        };
        Some(text.to_owned())
    }

    fn link_line(&self, link: Link) -> String {
        let up = link.way == Vertical::Up;
        let passage = match link.kind {
            LinkKind::Portal => "Portal",
            LinkKind::NoWayIn => "Connection",
            LinkKind::NoWayBack => {
                if up {
                    "One way stairs up"
                } else {
                    "One way stairs down"
                }
            }
            LinkKind::Stairs => {
                if up {
                    "Stairs up"
                } else {
                    "Stairs down"
                }
            }
        };
        let depth = if up && link.to.branch != Branch::Planes {
            format!(", level {}", self.depth_of(link.to))
        } else {
            String::new()
        };
        format!("{passage} to {}{depth}", link.to.branch.name())
    }

    #[doc(alias = "print_mapseen")]
    pub(super) fn overview_menu(&self, choosing: bool, end: Option<Death>) -> Menu<LevelId> {
        let mut levels: Vec<_> = self
            .command
            .overview
            .iter()
            .filter(|(level, notes)| match (level.branch == Branch::Planes, self.in_endgame()) {
                (true, false) => false,
                (false, true) => end.is_some(),
                _ => end.is_some() || choosing || self.is_worth_listing(*level, notes),
            })
            .collect();
        levels
            .sort_by_key(|(level, _)| (level.branch != Branch::Planes, level.branch, level.number));
        let (mut menu, mut branch) = (Menu::new(), None);
        for &(level, ref notes) in levels {
            if branch.replace(level.branch) != Some(level.branch) {
                menu.heading(self.overview_heading(level.branch));
            }
            let heading = self.level_heading(level, notes, end);
            if choosing {
                menu.entry(level, heading);
            } else {
                menu.text(format!("   {heading}"));
            }
            let summons =
                notes.summoned.then(|| format!("Summoned by {}", self.quest_leader_name()));
            for line in [
                self.feature_list(&notes.features),
                self.identity_line(level, notes),
                summons,
                notes.link.map(|link| self.link_line(link)),
            ]
            .into_iter()
            .flatten()
            {
                menu.text(format!("{INDENT}{line}."));
            }
            if let Some(how) = end.filter(|how| how.is_fatal() && level == self.here()) {
                let pronouns = [
                    (" himself", " yourself"),
                    (" herself", " yourself"),
                    (" his ", " your "),
                    (" her ", " your "),
                ];
                let cause = pronouns
                    .into_iter()
                    .fold(self.circumstances_of_death(how), |cause, (old, new)| {
                        cause.replacen(old, new, 1)
                    });
                menu.text(format!("{INDENT}Final resting place for"));
                menu.text(format!("{INDENT}   you, {cause}."));
            }
        }
        menu
    }
}
