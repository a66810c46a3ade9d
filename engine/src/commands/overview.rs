//! What the hero remembers of each level, for `#overview`.

use crate::prelude::*;
const INDENT: &str = "      ";
const FURNITURE: [(Terrain, &str); 5] = [
    (Terrain::Throne, "throne"),
    (Terrain::Fountain, "fountain"),
    (Terrain::Sink, "sink"),
    (Terrain::Grave, "grave"),
    (Terrain::Tree, "tree"),
];

#[doc(alias = "mapseen")]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct LevelNotes {
    annotation: Option<String>,
    unreachable: bool,
    /// The branch that the hero has taken from here.
    link: Option<Link>,
    /// The rooms that have been found, and whether each was untended at the time.
    rooms: Vec<(RoomId, bool)>,
    features: Features,
    /// What the level has been recognised as.
    identity: Option<Identity>,
    shows_drawbridge: bool,
    solved: bool,
    summoned: bool,
    given_quest: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Identity {
    Oracle,
    BigRoom,
    Rogue,
    Ludios,
    Castle,
    Valley,
    Gateway,
    Sanctum,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
struct Features {
    /// The kind of each shop, if it was tended.
    shops: Vec<Option<RoomKind>>,
    temples: usize,
    altars: Vec<Alignment>,
    furniture: [usize; FURNITURE.len()],
}

fn rough_count(count: usize, noun: &str) -> Option<String> {
    match count {
        0 => None,
        1 => Some(an(noun)),
        2 => Some(format!("some {noun}s")),
        _ => Some(format!("many {noun}s")),
    }
}

impl State {
    fn notes_on(&self, level: LevelId) -> Option<&LevelNotes> {
        self.command.overview.iter().find(|entry| entry.0 == level).map(|entry| &*entry.1)
    }

    #[doc(alias = "find_mapseen_by_str")]
    pub(crate) fn level_annotated_as(&self, name: &str) -> Option<LevelId> {
        self.command
            .overview
            .iter()
            .find(|entry| {
                entry.1.annotation.as_ref().is_some_and(|it| it.eq_ignore_ascii_case(name))
            })
            .map(|entry| entry.0)
    }

    fn is_untended(&self, room: RoomId) -> bool {
        self[room].kind.is_shop()
            && self.keeper_of(room).is_none_or(|keeper| !self.is_in_own_shop(keeper))
    }

    fn remembered_features(&self, rooms: &[(RoomId, bool)]) -> Features {
        let mut features = Features::default();
        for &(room, untended) in rooms {
            let kind = self[room].kind;
            if kind.is_shop() {
                features.shops.push(Some(kind).filter(|_| !untended));
            }
            features.temples += usize::from(kind == RoomKind::Temple);
        }
        for pos in Pos::all() {
            let memory = self.level.memory[pos];
            if let Some(place) = FURNITURE.iter().position(|it| it.0 == memory.terrain) {
                features.furniture[place] += 1;
            } else if memory.terrain == Terrain::Altar {
                let veiled = self.on_level(Landmark::Astral) && memory.seen_from != u8::MAX;
                features.altars.push(if veiled {
                    Alignment::Unaligned
                } else {
                    self.apparent_altar(pos).alignment
                });
            }
        }
        features
    }

    fn remembers_drawbridge(&self) -> bool {
        Pos::all().any(|pos| match self.level.memory[pos].terrain {
            Terrain::DrawbridgeWall | Terrain::DrawbridgeDown => true,
            Terrain::Door => self.drawbridge_of_gate(pos).is_some(),
            _ => false,
        })
    }

    fn recognize_level(&self, notes: &LevelNotes) -> Option<Identity> {
        let has_altar = !notes.features.altars.is_empty();
        let by_throne = |pos: Pos| {
            (-1..=1)
                .map(|dy| pos.offset(-4, dy))
                .any(|seat| seat.on_map() && self.terrain(seat) == Terrain::Throne)
        };
        let (identity, recognized) = match self.landmark_at(self.here()) {
            Some(Landmark::Oracle) => (
                Identity::Oracle,
                notes.rooms.iter().any(|room| self[room.0].original_kind == RoomKind::Delphi),
            ),
            Some(Landmark::BigRoom) => (Identity::BigRoom, !self.blind()),
            Some(Landmark::Rogue) => (Identity::Rogue, true),
            Some(Landmark::Knox) => (
                Identity::Ludios,
                Pos::all()
                    .any(|pos| self.level.memory[pos].terrain == Terrain::Door && by_throne(pos)),
            ),
            Some(Landmark::Castle) => (Identity::Castle, notes.shows_drawbridge),
            Some(Landmark::Valley) => (Identity::Valley, has_altar),
            Some(Landmark::Sanctum) => (Identity::Sanctum, has_altar),
            _ if self.on_invocation_level() => (
                Identity::Gateway,
                self.level
                    .traps
                    .iter()
                    .all(|trap| trap.kind != TrapKind::VibratingSquare || trap.seen),
            ),
            _ => return None,
        };
        recognized.then_some(identity).or(notes.identity)
    }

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
    fn overview_menu(&self, choosing: bool, end: Option<Death>) -> Menu<LevelId> {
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

impl Game<'_> {
    fn amend_notes(&mut self, wanted: impl Fn(LevelId) -> bool, amend: impl Fn(&mut LevelNotes)) {
        self.command
            .overview
            .iter_mut()
            .filter(|entry| wanted(entry.0))
            .for_each(|entry| amend(&mut entry.1));
    }

    #[doc(alias = "init_mapseen")]
    pub(crate) fn begin_overview(&mut self, level: LevelId) {
        self.forget_overview_of(level);
        self.command.overview.push((level, Shared::default()));
    }

    #[doc(alias = "rm_mapseen")]
    pub(crate) fn forget_overview_of(&mut self, level: LevelId) {
        self.command.overview.retain(|entry| entry.0 != level);
    }

    #[doc(alias = "remdun_mapseen")]
    pub(crate) fn mark_branch_unreachable(&mut self, branch: Branch) {
        self.amend_notes(|level| level.branch == branch, |notes| notes.unreachable = true);
    }

    #[doc(alias = "recbranch_mapseen")]
    pub(crate) fn note_branch_taken(&mut self, from: LevelId, to: LevelId) {
        if let Some(&link) =
            self.dungeon.links.iter().find(|link| link.from == Some(from) && link.to == to)
        {
            self.amend_notes(|level| level == from, |notes| notes.link = Some(link));
        }
    }

    /// Meeting its priest is as good as seeing the altar of the Valley or the Sanctum.
    #[doc(alias = "mapseen_temple")]
    pub(crate) fn note_temple_met(&mut self) {
        let here = self.here();
        let identity = match self.landmark_at(here) {
            Some(Landmark::Valley) => Identity::Valley,
            Some(Landmark::Sanctum) => Identity::Sanctum,
            _ => return,
        };
        self.amend_notes(|level| level == here, |notes| notes.identity = Some(identity));
    }

    #[doc(alias = "room_discovered")]
    pub(crate) fn note_room_entered(&mut self, room: RoomId) {
        let here = self.here();
        if self.notes_on(here).is_some_and(|notes| notes.rooms.iter().all(|known| known.0 != room))
        {
            self.amend_notes(|level| level == here, |notes| notes.rooms.push((room, false)));
            self.update_overview();
        }
    }

    #[doc(alias = "recalc_mapseen")]
    pub(crate) fn update_overview(&mut self) {
        let here = self.here();
        let Some(mut notes) = self.notes_on(here).cloned() else { return };
        if std::mem::take(&mut notes.unreachable) && self.in_quest() {
            self.amend_notes(
                |level| level.branch == Branch::Quest,
                |notes| notes.unreachable = false,
            );
        }
        let (events, quest) = (&self.hero.milestones, &self.monsters.quest);
        notes.solved = self.in_sokoban() && !self.level.flags.sokoban_rules;
        notes.summoned = self.at_entrance_to(Branch::Quest)
            && events.quest_called
            && !(events.quest_completed || quest.leader_is_dead);
        notes.given_quest = self.on_level(Landmark::QuestHome) && quest.got_quest;
        notes.rooms.retain(|known| !self.hero.rooms.now.contains(&known.0));
        notes.rooms.extend(self.hero.rooms.now.iter().map(|&room| (room, self.is_untended(room))));
        let underfoot = self.hero.pos;
        if !self.levitating() {
            self.note_terrain(underfoot);
        }
        notes.features = self.remembered_features(&notes.rooms);
        notes.shows_drawbridge = self.on_level(Landmark::Castle) && self.remembers_drawbridge();
        notes.identity = self.recognize_level(&notes);
        self.amend_notes(|level| level == here, |old| old.clone_from(&notes));
    }

    #[doc(alias = "dooverview")]
    pub(crate) fn overview_command(&mut self) {
        self.update_overview();
        if !std::mem::take(&mut self.command.menu_requested) {
            return self.show_menu(self.overview_menu(false, None));
        }
        let menu = self.overview_menu(true, None);
        if let Some(level) = self.pick_one(menu) {
            self.annotate(level);
        }
    }

    pub(crate) fn show_final_overview(&mut self, how: Death) {
        self.update_overview();
        self.show_menu(self.overview_menu(false, Some(how)));
    }

    #[doc(alias = "donamelevel")]
    pub(crate) fn annotate_level(&mut self) {
        self.annotate(self.here());
    }

    #[doc(alias = "query_annotation")]
    fn annotate(&mut self, level: LevelId) {
        let Some(notes) = self.notes_on(level) else { return };
        let question = match &notes.annotation {
            Some(old) => format!(
                "Replace annotation \"{old:.30}{}\" with?",
                if old.len() > 30 { "..." } else { "" }
            ),
            None if level == self.here() => {
                "What do you want to call this dungeon level?".to_owned()
            }
            None if level.branch != self.here().branch => {
                format!("What do you want to call {}?", self.level_and_branch_name(level))
            }
            None if level.branch == Branch::Quest => {
                format!("What do you want to call Home {}?", level.number)
            }
            None => format!("What do you want to call level {}?", self.depth_of(level)),
        };
        let Some(text) = self.ask_line(&question).filter(|text| !text.is_empty()) else { return };
        self.amend_notes(
            |it| it == level,
            |notes| notes.annotation = Some(squeeze_spaces(&text)).filter(|text| !text.is_empty()),
        );
    }

    #[doc(alias = "print_level_annotation")]
    pub(crate) fn recall_annotation(&mut self) {
        if let Some(annotation) =
            self.notes_on(self.here()).and_then(|notes| notes.annotation.clone())
        {
            say!(self, "You remember this level as {annotation}.");
        }
    }
}
