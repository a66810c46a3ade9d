//! Everything that stays behind when the hero leaves a level.

use std::ops::{Index, IndexMut};

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Level {
    #[doc(alias = "levl")]
    pub cells: Grid<Cell>,
    pub flags: LevelFlags,
    pub rooms: List<Room>,
    pub subrooms: List<Room>,
    /// The latest first, as are the engravings and stairs.
    #[doc(alias = "ftrap")]
    pub traps: List<Trap>,
    pub engravings: List<Engraving>,
    pub stairs: List<Stairway>,
    #[doc(alias = "regions")]
    pub clouds: List<Cloud>,
    pub arrivals: Shared<Arrivals>,
    pub monsters: Shared<LevelMonsters>,
    pub objects: Shared<LevelObjects>,
    pub memory: LevelMemory,
    /// The lights that were left here, while the hero is elsewhere.
    pub lights: List<Light>,
    pub bubbles: List<Bubble>,
    /// What is on the bills of its shops but no longer exists, kept here while the hero is away.
    pub used_up_wares: List<ObjectId>,
    /// What shopkeepers have yet to repair, the latest first.
    pub damage: List<Damage>,
    /// The turn on which the hero last left.
    pub left_on: i32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Climate {
    Cold,
    #[default]
    Temperate,
    Hot,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct LevelFlags {
    pub fountains: i32,
    pub sinks: i32,
    pub has_shop: bool,
    pub has_vault: bool,
    pub has_zoo: bool,
    pub has_court: bool,
    pub has_morgue: bool,
    pub has_beehive: bool,
    pub has_barracks: bool,
    pub has_temple: bool,
    pub has_swamp: bool,
    pub has_town: bool,
    pub no_teleport: bool,
    pub hard_floor: bool,
    pub no_magic_mapping: bool,
    /// The hero remembers what is out of sight.
    pub hero_memory: bool,
    /// Monsters see only what is near.
    pub short_sighted: bool,
    pub graveyard: bool,
    #[doc(alias = "Sokoban")]
    pub sokoban_rules: bool,
    pub is_maze: bool,
    pub is_cavernous: bool,
    /// Solid rock is forest.
    pub arboreal: bool,
    /// A maze of corridors rather than of walls.
    pub corridor_maze: bool,
    #[doc(alias = "rndmongen")]
    pub random_monsters: bool,
    pub death_drops: bool,
    pub no_autosearch: bool,
    pub fumaroles: bool,
    pub stormy: bool,
    #[doc(alias = "temperature")]
    pub climate: Climate,
}

/// Where those who come by falling or teleporting may land.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Arrivals {
    /// For those on their way up, and the part of it that is barred: C's `updest`.
    pub rising: (Option<Area>, Option<Area>),
    /// The same for those on their way down: C's `dndest`.
    pub falling: (Option<Area>, Option<Area>),
    pub exclusions: Vec<Exclusion>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum ExclusionKind {
    Teleport,
    MonsterGeneration,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Exclusion {
    pub kind: ExclusionKind,
    pub area: Area,
}

impl Index<Pos> for State {
    type Output = Cell;

    #[inline(always)]
    #[track_caller]
    fn index(&self, pos: Pos) -> &Cell {
        &self.level.cells[pos]
    }
}

impl IndexMut<Pos> for State {
    #[track_caller]
    fn index_mut(&mut self, pos: Pos) -> &mut Cell {
        &mut self.level.cells[pos]
    }
}
