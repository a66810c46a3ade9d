//! Making a level, from bare rock to the last object on its floor.

mod caves;
mod corridors;
mod exits;
mod furnishing;
mod mazes;
mod rogue;
mod rooms;
mod shop_names;
mod shops;
mod space;
mod special_rooms;
mod walls;

pub(crate) use caves::Caves;
pub(crate) use exits::Placed;
pub(crate) use mazes::{MAZE_END, is_maze_node};
pub(crate) use rooms::{Flood, SIDES};
pub(crate) use space::RoomShape;

use super::design::Chore;
use crate::prelude::*;

/// What is needed only while a level is being made.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Workshop {
    free_space: Vec<Area>,
    made_branch: bool,
    /// What themed rooms have left to be done once the level is whole.
    pub chores: Vec<Chore>,
    /// What the hero is told on arriving.
    #[doc(alias = "lev_message")]
    pub greeting: Vec<String>,
}

impl Game<'_> {
    #[doc(alias = "mklev")]
    pub(crate) fn make_level(&mut self) {
        self.begin_overview(self.here());
        self.look_for_bones();
        self.begin_level();
        if let Some(design) = self.choose_design() {
            self.build_design(design);
            self.sweep_dead_monsters();
        } else if !self.one_in(5)
            && self.in_branch(Branch::Doom)
            && self.here() > self.landmark(Landmark::Medusa)
        {
            self.make_maze_level();
        } else {
            self.make_room_level();
        }
        self.fill_special_rooms();
        self.finish_themed_rooms();
        self.finish_topology();
        self.dungeon.levels_made += 1;
        let LevelId { branch, number } = self.here();
        self.emit_mapdump(&format!("d{}l{number}_{:03}", branch.index(), self.dungeon.levels_made));
    }

    /// No earlier game has left any, but the chance of looking is still rolled.
    #[doc(alias = "getbones")]
    fn look_for_bones(&mut self) {
        if !self.explore_mode() && self.options.bones {
            self.rn2(3);
        }
    }

    #[doc(alias = "clear_level_structures")]
    pub(super) fn begin_level(&mut self) {
        self.dungeon.making_level = true;
        self.set_gem_frequencies(self.ledger_number(self.here()));
        let flags = LevelFlags {
            hero_memory: true,
            random_monsters: true,
            death_drops: true,
            climate: if self.in_hell() { Climate::Hot } else { Climate::Temperate },
            ..LevelFlags::default()
        };
        self.level = Shared::new(Level { flags, ..Level::default() });
        let free_space = vec![Area { low: Pos::NOWHERE, high: Area::MAP.high }];
        self.dungeon.workshop = Shared::new(Workshop { free_space, ..Workshop::default() });
    }

    #[doc(alias = "level_finalize_topology")]
    pub(super) fn finish_topology(&mut self) {
        self.bound_digging();
        self.mineralize();
        self.dungeon.making_level = false;
        self.level.flags.graveyard |= self.level.flags.has_morgue;
        if !self.level.flags.is_maze {
            self.outer_rooms().for_each(|room| self.mark_room(room));
        }
        self.set_wall_state();
        self.all_rooms().for_each(|room| self[room].original_kind = self[room].kind);
    }

    #[doc(alias = "makelevel")]
    fn make_room_level(&mut self) {
        if self.on_level(Landmark::Rogue) {
            self.make_rogue_rooms();
            self.make_rogue_ghost();
            self.sort_rooms();
            self.generate_stairs();
        } else {
            let vault = self.make_rooms();
            self.sort_rooms();
            self.generate_stairs();
            // A vault that gets the portal to the fort does not make this a level with a branch.
            let rooms_needed = if self.link_at(self.here()).is_some() { 4 } else { 3 };
            let room_for_shop = self.level.rooms.len() >= rooms_needed;
            self.make_corridors();
            self.make_closets();
            if let Some(site) = vault {
                self.make_vault(site);
            }
            self.make_special_room(room_for_shop);
        }
        self.place_branch(None);
        if self.here() == LevelId::FIRST {
            self.level.stairs[0].traversed = true;
        }
        self.fill_ordinary_rooms();
    }

    /// Gives the place that was set aside for a vault, if any was.
    #[doc(alias = "makerooms")]
    fn make_rooms(&mut self) -> Option<Area> {
        const ENOUGH: usize = RoomId::LIMIT / 6;
        let alignments =
            self.dungeon.theme_alignments.unwrap_or_else(|| self.shuffled_alignments());
        self.dungeon.theme_alignments = Some(alignments);
        let (mut vault, mut tried_vault, mut failures) = (None, false, 0);
        while self.level.rooms.len() < RoomId::LIMIT - 1 && self.random_free_space().is_some() {
            if self.level.rooms.len() >= ENOUGH && !self.one_in(2) && !tried_vault {
                tried_vault = true;
                vault = self.reserve_vault();
            } else if !self.make_themed_room(alignments) {
                failures += 1;
                if failures > 11 || self.level.rooms.len() >= ENOUGH {
                    break;
                }
            }
        }
        vault
    }

    fn make_vault(&mut self, site: Area) {
        let site = self.fit_room(site, true).or_else(|| {
            self.random_free_space()?;
            let other = self.reserve_vault()?;
            self.fit_room(other, true)
        });
        let Some(site) = site else { return };
        let vault = self.add_walled_room(site, true, RoomKind::Vault, None);
        self[vault].fill = Fill::Stock;
        self.fill_special_room(vault);
        self.maybe_make_fort_portal(site.high);
        if !self.level.flags.no_teleport && self.one_in(3) {
            self.make_closet(Some(TrapKind::Teleport));
        }
    }

    #[doc(alias = "mk_knox_portal")]
    fn maybe_make_fort_portal(&mut self, pos: Pos) {
        let placed = self.link_into(Branch::Ludios).is_some_and(|link| link.from.is_some());
        if self.link_at(self.here()).is_some() || placed || !self.one_in(3) && !self.debug_mode() {
            return;
        }
        if self.in_branch(Branch::Doom)
            && self.depth() > 10
            && self.here() < self.landmark(Landmark::Medusa)
        {
            self.set_fort_entrance(Some(self.here()));
            self.place_branch(Some(pos));
        }
    }
}
