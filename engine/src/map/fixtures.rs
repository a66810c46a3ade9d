//! What is fixed to a level besides its terrain: stairs, engravings and clouds of gas.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Vertical {
    Up,
    Down,
}

impl Vertical {
    pub(crate) fn up_if(up: bool) -> Self {
        if up { Self::Up } else { Self::Down }
    }

    pub(crate) fn is_up(self) -> bool {
        self == Self::Up
    }

    pub(crate) fn opposite(self) -> Self {
        Self::up_if(!self.is_up())
    }

    pub(crate) fn name(self) -> &'static str {
        if self.is_up() { "up" } else { "down" }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Stairway {
    pub pos: Pos,
    pub to: LevelId,
    pub way: Vertical,
    pub is_ladder: bool,
    /// The hero has been along it, and knows where it leads.
    pub traversed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum EngravingKind {
    Dust = 1,
    Carved,
    Burned,
    Marker,
    Blood,
    Headstone,
}

#[doc(alias = "engr")]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Engraving {
    pub pos: Pos,
    pub kind: EngravingKind,
    pub text: String,
    /// The text as the hero last read it.
    pub remembered: String,
    /// The text before anything was rubbed out.
    pub pristine: String,
    /// How many letters have worn off the front.
    pub worn_from_start: usize,
    /// The turn on which the writing was finished.
    pub time: i32,
    /// It came with the level, and scares monsters off objects as well as the hero.
    pub guards_objects: bool,
    #[doc(alias = "nowipeout")]
    pub indelible: bool,
    pub read: bool,
    /// The map shows it.
    pub revealed: bool,
}

/// A cloud of vapour or poison gas, which is the only kind of region that a game makes.
#[doc(alias = "NhRegion")]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Cloud {
    pub squares: Vec<Pos>,
    /// Turns left, or `None` for a cloud that never lifts.
    pub turns_left: Option<i32>,
    /// Zero for harmless vapour.
    pub damage: i32,
    pub hero_inside: bool,
    pub heros_fault: bool,
    pub monsters: Vec<MonsterId>,
}

impl State {
    pub(crate) fn stairway_at(&self, pos: Pos) -> Option<Stairway> {
        self.find_stairway(|stairs| stairs.pos == pos)
    }

    #[doc(alias = "stairway_find", alias = "stairway_find_from", alias = "stairway_find_type_dir")]
    pub(crate) fn find_stairway(&self, wanted: impl Fn(&Stairway) -> bool) -> Option<Stairway> {
        self.level.stairs.iter().copied().find(wanted)
    }

    #[doc(alias = "stairway_find_dir")]
    pub(crate) fn stairway_leading(&self, way: Vertical) -> Option<Stairway> {
        self.find_stairway(|stairs| stairs.way == way)
    }

    /// The stairs to another branch by which someone `heading` that way arrives.
    #[doc(alias = "stairway_find_special_dir")]
    pub(crate) fn branch_stairway_for(&self, heading: Vertical) -> Option<Stairway> {
        self.find_stairway(|stairs| stairs.to.branch != self.here().branch && stairs.way != heading)
    }

    #[doc(alias = "On_stairs")]
    pub(crate) fn on_stairs(&self, pos: Pos) -> bool {
        self.stairway_at(pos).is_some()
    }

    #[doc(alias = "On_ladder")]
    pub(crate) fn on_ladder(&self, pos: Pos) -> bool {
        self.stairway_at(pos).is_some_and(|stairs| stairs.is_ladder)
    }

    #[doc(alias = "On_stairs_up", alias = "On_stairs_dn")]
    pub(crate) fn on_stairs_leading(&self, pos: Pos, way: Vertical) -> bool {
        self.stairway_at(pos).is_some_and(|stairs| stairs.way == way)
    }

    #[doc(alias = "known_branch_stairs")]
    pub(crate) fn is_known_branch(&self, stairs: Stairway) -> bool {
        stairs.to.branch != self.here().branch && stairs.traversed
    }

    /// `noun` is "staircase" or "stairs"; a ladder is called a ladder.
    #[doc(alias = "stairs_description")]
    pub(crate) fn describe_stairs(&self, stairs: Stairway, noun: &str) -> String {
        let plain =
            format!("{} {}", if stairs.is_ladder { "ladder" } else { noun }, stairs.way.name());
        if !stairs.traversed {
            plain
        } else if !self.is_known_branch(stairs) {
            format!("{plain} to level {}", self.shown_depth(stairs.to))
        } else if self.here() != LevelId::FIRST || !stairs.way.is_up() {
            format!("branch {plain} to {}", stairs.to.branch.name().replacen("The ", "the ", 1))
        } else if self.hero.has.amulet {
            format!("branch {plain} to the Elemental Planes")
        } else {
            format!("{plain} out of the dungeon")
        }
    }

    #[doc(alias = "engr_at")]
    pub(crate) fn engraving_at(&self, pos: Pos) -> Option<&Engraving> {
        self.level.engravings.iter().find(|engraving| engraving.pos == pos)
    }

    pub(crate) fn engraving_mut(&mut self, pos: Pos) -> Option<&mut Engraving> {
        self.engraving_at(pos)?;
        self.level.engravings.iter_mut().find(|engraving| engraving.pos == pos)
    }

    /// Whether a finished Elbereth, and nothing else, is written on a square.
    #[doc(alias = "sengr_at")]
    pub(crate) fn elbereth_at(&self, pos: Pos) -> Option<&Engraving> {
        self.engraving_at(pos).filter(|engraving| {
            engraving.kind != EngravingKind::Headstone
                && engraving.time <= self.turn.moves
                && engraving.text.eq_ignore_ascii_case("Elbereth")
        })
    }

    #[doc(alias = "visible_region_at")]
    pub(crate) fn cloud_at(&self, pos: Pos) -> Option<&Cloud> {
        self.level.clouds.iter().find(|cloud| cloud.squares.contains(&pos))
    }
}
