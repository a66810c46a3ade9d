//! What the hero remembers of each level, for `#overview`.

mod listing;

use crate::prelude::*;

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
