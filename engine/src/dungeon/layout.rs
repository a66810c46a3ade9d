//! The branches of the dungeon, how they join, and where the hero is among them.

use super::making::Workshop;
use super::travel::{Departure, Tutorial};
use crate::prelude::*;

indexed_enum! {
    #[doc(alias = "dnum")]
    #[derive(Default)]
    pub(crate) enum Branch {
        #[default] Doom, Gehennom, Mines, Quest, Sokoban, Ludios, VladsTower, Planes, Tutorial,
    }
}

impl Branch {
    #[doc(alias = "dname")]
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Doom => "The Dungeons of Doom",
            Self::Gehennom => "Gehennom",
            Self::Mines => "The Gnomish Mines",
            Self::Quest => "The Quest",
            Self::Sokoban => "Sokoban",
            Self::Ludios => "Fort Ludios",
            Self::VladsTower => "Vlad's Tower",
            Self::Planes => "The Elemental Planes",
            Self::Tutorial => "The Tutorial",
        }
    }

    /// One of its levels, counted from 1 at the top.
    pub(crate) const fn level(self, number: i32) -> LevelId {
        LevelId { branch: self, number }
    }
}

#[doc(alias = "d_level")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct LevelId {
    pub branch: Branch,
    /// From 1 at the top of the branch.
    #[doc(alias = "dlevel")]
    pub number: i32,
}

impl LevelId {
    pub(crate) const FIRST: Self = Branch::Doom.level(1);
    /// Going here is escaping the dungeon. It is where a way that was never joined up leads.
    pub(crate) const OUTSIDE: Self = Branch::Doom.level(0);

    /// The level so many further down the same branch.
    pub(crate) fn below(self, levels: i32) -> Self {
        self.branch.level(self.number + levels)
    }
}

indexed_enum! {
    /// A level with a design of its own.
    #[doc(alias = "s_level")]
    pub(crate) enum Landmark {
        Rogue, Oracle, BigRoom, Medusa, Castle,
        Valley, Sanctum, Juiblex, Baalzebub, Asmodeus, Wizard1, Wizard2, Wizard3, Orcus,
        /// The false tower that holds the portal to the true one.
        FakeTower1,
        FakeTower2, Minetown, MinesEnd, QuestHome, QuestLocate, QuestGoal,
        /// The top of Sokoban.
        Sokoban1,
        Sokoban2, Sokoban3, Sokoban4, Knox, Tower1, Tower2, Tower3,
        Astral, Water, Fire, Air, Earth,
        /// A level that is never made, so that the Planes have negative depths.
        Surface,
        Tutorial1, Tutorial2,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum LinkKind {
    Stairs,
    /// Stairs at the branch's end only.
    NoWayIn,
    /// Stairs at the parent's end only.
    NoWayBack,
    Portal,
}

/// The join between a branch and its parent.
#[doc(alias = "branch")]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Link {
    pub kind: LinkKind,
    /// The level in the parent. Fort Ludios has none until a vault gets its portal.
    #[doc(alias = "end1")]
    pub from: Option<LevelId>,
    #[doc(alias = "end2")]
    pub to: LevelId,
    #[doc(alias = "end1_up")]
    pub way: Vertical,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Extent {
    #[doc(alias = "num_dunlevs")]
    pub levels: i32,
    #[doc(alias = "entry_lev")]
    pub entry: i32,
    #[doc(alias = "depth_start")]
    pub top_depth: i32,
    /// The furthest of its levels that the hero has reached, or zero.
    #[doc(alias = "dunlev_ureached")]
    pub reached: i32,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Dungeon {
    #[doc(alias = "uz")]
    pub here: LevelId,
    /// Where the hero was before a change of level that is still under way; else `here`.
    #[doc(alias = "uz0")]
    pub previous: LevelId,
    pub branches: Table<Branch, Extent>,
    pub landmarks: Table<Landmark, Option<LevelId>>,
    pub links: List<Link>,
    /// The five notes that work the castle's drawbridge.
    pub tune: Shared<String>,
    #[doc(alias = "inv_pos")]
    pub vibrating_square: Option<Pos>,
    /// The levels that the hero has left, by their place in the ledger.
    pub kept: Map<i32, Shared<Level>>,
    #[doc(alias = "in_mklev")]
    pub making_level: bool,
    #[doc(alias = "in_mk_themerooms")]
    pub making_themed_room: bool,
    /// How many levels have been made, which numbers the mapdumps.
    pub levels_made: u32,
    pub workshop: Shared<Workshop>,
    /// The order of the altars in a themed temple, drawn when the first themed room is made.
    pub theme_alignments: Option<[Alignment; 3]>,
    /// One book shop in a game is sure to have a novel.
    #[doc(alias = "bookstock")]
    pub novel_stocked: bool,
    pub departure: Option<Shared<Departure>>,
    #[doc(alias = "dfr_post_msg")]
    pub arrival_message: Option<Shared<String>>,
    /// Where the tutorial's portals lead back to.
    #[doc(alias = "ucamefrom")]
    pub came_from: Option<LevelId>,
    /// A second visit to the tutorial sets nothing aside.
    pub tutorial_over: bool,
    /// The ledger numbers of the levels that were visited and have been thrown away.
    pub discarded: List<i32>,
    #[doc(alias = "nofollowers")]
    pub leave_followers: bool,
    pub tutorial: Option<Shared<Tutorial>>,
    /// How much the force that drags back the bearer of the Amulet has weakened.
    pub mysterious_force: i32,
    /// The major oracles that have not been given, once any has.
    pub oracles_left: Option<List<usize>>,
    pub bubbles_forward: bool,
    pub in_teleporter: bool,
    pub digging: Digging,
    pub trade: Shared<Trade>,
    pub writing: Option<Shared<Writing>>,
    /// A mine is going off under the hero's steed.
    pub on_land_mine: bool,
    /// Water has been named in a message about a container that got wet.
    pub water_mentioned: bool,
}

impl State {
    /// The level that the hero is on.
    pub(crate) fn here(&self) -> LevelId {
        self.dungeon.here
    }

    #[doc(alias = "depth")]
    pub(crate) fn depth_of(&self, level: LevelId) -> i32 {
        self.dungeon.branches[level.branch].top_depth + level.number - 1
    }

    pub(crate) fn depth(&self) -> i32 {
        self.depth_of(self.here())
    }

    /// The number by which the hero knows a level: the quest and the fort count from one.
    pub(crate) fn shown_depth(&self, level: LevelId) -> i32 {
        match level.branch {
            Branch::Quest | Branch::Ludios => level.number,
            _ => self.depth_of(level),
        }
    }

    #[doc(alias = "dunlevs_in_dungeon")]
    pub(crate) fn levels_in(&self, branch: Branch) -> i32 {
        self.dungeon.branches[branch].levels
    }

    /// A number for each level of the whole dungeon, from 1.
    #[doc(alias = "ledger_no")]
    pub(crate) fn ledger_number(&self, level: LevelId) -> i32 {
        let before = &Branch::ALL[..level.branch.index()];
        level.number + before.iter().map(|&branch| self.levels_in(branch)).sum::<i32>()
    }

    /// Whether a level has been made and not destroyed since.
    #[doc(alias = "VISITED", alias = "LFILE_EXISTS")]
    pub(crate) fn has_visited(&self, level: LevelId) -> bool {
        level == self.here() || self.dungeon.kept.contains_key(&self.ledger_number(level))
    }

    /// Where a special level is. Only the big room may be missing from a game.
    #[doc(alias = "find_level")]
    pub(crate) fn landmark(&self, landmark: Landmark) -> LevelId {
        self.dungeon.landmarks[landmark].unwrap_or_default()
    }

    #[doc(alias = "Is_special")]
    pub(crate) fn landmark_at(&self, level: LevelId) -> Option<Landmark> {
        self.dungeon
            .landmarks
            .iter()
            .find(|(_, place)| **place == Some(level))
            .map(|(mark, _)| mark)
    }

    /// Whether the hero is on a special level.
    #[doc(alias = "Is_astralevel", alias = "Is_earthlevel", alias = "Is_waterlevel")]
    #[doc(alias = "Is_firelevel", alias = "Is_airlevel", alias = "Is_medusa_level")]
    #[doc(
        alias = "Is_rogue_level",
        alias = "Is_stronghold",
        alias = "Is_sanctum",
        alias = "Is_knox"
    )]
    pub(crate) fn on_level(&self, landmark: Landmark) -> bool {
        self.dungeon.landmarks[landmark] == Some(self.here())
    }

    /// The Planes of Air and Water have no floor.
    pub(crate) fn on_floorless_level(&self) -> bool {
        self.on_level(Landmark::Air) || self.on_level(Landmark::Water)
    }

    #[doc(alias = "Is_branchlev")]
    pub(crate) fn link_at(&self, level: LevelId) -> Option<Link> {
        self.dungeon.links.iter().copied().find(|link| link.from == Some(level) || link.to == level)
    }

    #[doc(alias = "dungeon_branch")]
    pub(crate) fn link_into(&self, branch: Branch) -> Option<Link> {
        self.dungeon.links.iter().copied().find(|link| link.to.branch == branch)
    }

    #[doc(alias = "at_dgn_entrance")]
    pub(crate) fn at_entrance_to(&self, branch: Branch) -> bool {
        self.link_into(branch).is_some_and(|link| link.from == Some(self.here()))
    }

    #[doc(alias = "In_V_tower", alias = "In_tutorial")]
    pub(crate) fn in_branch(&self, branch: Branch) -> bool {
        self.here().branch == branch
    }

    #[doc(alias = "In_hell", alias = "Inhell")]
    pub(crate) fn in_hell(&self) -> bool {
        self.in_branch(Branch::Gehennom)
    }

    #[doc(alias = "In_mines")]
    pub(crate) fn in_mines(&self) -> bool {
        self.in_branch(Branch::Mines)
    }

    #[doc(alias = "In_quest")]
    pub(crate) fn in_quest(&self) -> bool {
        self.in_branch(Branch::Quest)
    }

    #[doc(alias = "In_sokoban")]
    pub(crate) fn in_sokoban(&self) -> bool {
        self.in_branch(Branch::Sokoban)
    }

    #[doc(alias = "In_endgame")]
    pub(crate) fn in_endgame(&self) -> bool {
        self.in_branch(Branch::Planes)
    }

    pub(crate) fn is_wizard_tower_level(&self, level: LevelId) -> bool {
        let floors = [Landmark::Wizard1, Landmark::Wizard2, Landmark::Wizard3];
        floors.into_iter().any(|floor| self.landmark(floor) == level)
    }

    #[doc(alias = "On_W_tower_level")]
    pub(crate) fn on_wizard_tower_level(&self) -> bool {
        self.is_wizard_tower_level(self.here())
    }

    #[doc(alias = "In_W_tower")]
    pub(crate) fn in_wizard_tower(&self, pos: Pos) -> bool {
        self.on_wizard_tower_level()
            && self.level.arrivals.falling.1.is_some_and(|tower| tower.contains(pos))
    }

    #[doc(alias = "Is_botlevel")]
    pub(crate) fn on_bottom_level(&self) -> bool {
        self.here().number == self.levels_in(self.here().branch)
    }

    #[doc(alias = "Invocation_lev")]
    pub(crate) fn on_invocation_level(&self) -> bool {
        self.in_hell() && self.here().number == self.levels_in(Branch::Gehennom) - 1
    }

    #[doc(alias = "invocation_pos")]
    pub(crate) fn is_invocation_square(&self, pos: Pos) -> bool {
        self.on_invocation_level() && self.dungeon.vibrating_square == Some(pos)
    }

    /// Whether a branch is entered at its foot.
    pub(crate) fn builds_up(&self, branch: Branch) -> bool {
        let extent = self.dungeon.branches[branch];
        extent.levels > 1 && extent.entry == extent.levels
    }

    #[doc(alias = "Can_dig_down")]
    pub(crate) fn can_dig_down(&self) -> bool {
        !self.level.flags.hard_floor && !self.on_bottom_level() && !self.on_invocation_level()
    }

    #[doc(alias = "Can_fall_thru")]
    pub(crate) fn can_fall_through(&self) -> bool {
        self.can_dig_down() || self.on_level(Landmark::Castle)
    }

    #[doc(alias = "Can_rise_up")]
    pub(crate) fn can_rise_up(&self, pos: Pos) -> bool {
        let here = self.here();
        let under_roof = self.on_level(Landmark::Wizard1) && self.in_wizard_tower(pos);
        !(self.in_endgame() || self.in_sokoban() || under_roof)
            && (here.number > 1
                || self.dungeon.branches[here.branch].entry == 1
                    && here != LevelId::FIRST
                    && self.branch_stairway_for(Vertical::Down).is_some())
    }

    pub(crate) fn has_ceiling(&self) -> bool {
        !self.in_endgame() || self.on_level(Landmark::Earth)
    }

    /// Whether messages should not speak of a ceiling.
    #[doc(alias = "avoid_ceiling")]
    pub(crate) fn avoids_ceiling(&self) -> bool {
        self.in_quest() || !self.has_ceiling()
    }

    fn deepest_among(&self, counts: impl Fn(Branch) -> bool) -> i32 {
        let reached =
            self.dungeon.branches.iter().filter(|(b, extent)| extent.reached > 0 && counts(*b));
        reached
            .map(|(branch, extent)| self.depth_of(branch.level(extent.reached)))
            .fold(0, i32::max)
    }

    #[doc(alias = "deepest_lev_reached")]
    pub(crate) fn deepest_reached(&self) -> i32 {
        self.deepest_among(|_| true)
    }

    #[doc(alias = "deepest_lev_reached")]
    pub(crate) fn deepest_reached_outside_quest(&self) -> i32 {
        self.deepest_among(|branch| branch != Branch::Quest)
    }

    pub(crate) fn level_difficulty(&self) -> i32 {
        let here = self.here();
        let difficulty = if self.in_endgame() {
            self.depth_of(self.landmark(Landmark::Sanctum)) + self.hero.level / 2
        } else if self.hero.has.amulet {
            self.deepest_reached()
        } else if self.builds_up(here.branch) {
            self.depth() + 2 * (self.dungeon.branches[here.branch].entry - here.number + 1)
        } else {
            self.depth()
        };
        if self[Property::AggravateMonster].is_extrinsic() {
            (difficulty * 2).min(50)
        } else {
            difficulty
        }
    }

    /// The level at a depth, in this branch or in those that lead to it.
    #[doc(alias = "get_level")]
    pub(crate) fn level_at_depth(&self, depth: i32) -> LevelId {
        let mut branch = self.here().branch;
        if depth <= 0 {
            return self.here();
        }
        while depth < self.dungeon.branches[branch].top_depth {
            branch = self.link_into(branch).and_then(|link| link.from).unwrap_or_default().branch;
        }
        let extent = self.dungeon.branches[branch];
        let number = depth - extent.top_depth + 1;
        branch.level(if self.in_branch(branch) { number.min(extent.levels) } else { number })
    }

    /// The alignment that a special level leans to. The tutorial's comes from a clash of flag bits.
    #[doc(alias = "align_shift")]
    pub(crate) fn level_alignment(&self) -> Option<Alignment> {
        match self.landmark_at(self.here())? {
            Landmark::Oracle => Some(Alignment::Neutral),
            Landmark::Medusa | Landmark::Tutorial1 | Landmark::Tutorial2 => {
                Some(Alignment::Chaotic)
            }
            _ => None,
        }
    }

    /// The name of a level of the endgame, by its depth.
    #[doc(alias = "endgamelevelname")]
    pub(crate) fn plane_name(depth: i32) -> &'static str {
        match depth {
            -5 => "Astral Plane",
            -4 => "Plane of Water",
            -3 => "Plane of Fire",
            -2 => "Plane of Air",
            _ => "Plane of Earth",
        }
    }
}

impl Game<'_> {
    #[doc(alias = "induced_align")]
    pub(crate) fn induced_alignment(&mut self, percent: i32) -> Alignment {
        match self.level_alignment() {
            Some(alignment) if self.rn2(100) < percent => alignment,
            _ => Alignment::from_value(self.rn2(3) - 1),
        }
    }
}

impl State {
    /// The branches that a portal can be opened to, each with its entrance if that is below the
    /// hero, or else the furthest level reached.
    pub(crate) fn portal_destinations(&self) -> Vec<(&'static str, LevelId)> {
        let visited = self
            .dungeon
            .branches
            .iter()
            .filter(|&(branch, extent)| extent.reached > 0 && branch != Branch::Tutorial);
        let landing = |extent: &Extent| {
            if extent.top_depth >= self.depth() { extent.entry } else { extent.reached }
        };
        visited.map(|(branch, extent)| (branch.name(), branch.level(landing(extent)))).collect()
    }
}
