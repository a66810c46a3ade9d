//! The vocabulary in which special levels and themed rooms are written.
//!
//! A design is a function that calls a [`Builder`]. Its coordinates count from the corner of the
//! room that is being filled, or else from the corner of the last map that was drawn.

mod features;
mod fills;
mod finishing;
mod monsters;
mod objects;
mod rooms;
mod selection;
mod shapes;
mod terrain;
mod themes;
mod touches;

use std::ops::{Deref, DerefMut};

pub(crate) use themes::Chore;

use super::making::MAZE_END;
use crate::prelude::*;

/// The names that designs use.
pub(super) mod vocabulary {
    pub(crate) use super::super::making::Caves;
    pub(crate) use super::features::{Door, Shrine};
    pub(crate) use super::finishing::Zone;
    pub(crate) use super::monsters::{ANY_MONSTER, MonsterPlan, MonsterSpec};
    pub(crate) use super::objects::{ANY_OBJECT, ObjectPlan, ObjectSpec};
    pub(crate) use super::rooms::{ROOM, RoomPlan};
    pub(crate) use super::selection::Selection;
    pub(crate) use super::terrain::{Across, Down, Rule};
    pub(crate) use super::{ANYWHERE, At, Builder, Rect};
    pub(crate) use crate::prelude::*;
}

/// A square in a design's coordinates.
pub(crate) type At = (i32, i32);
/// Left, top, right and bottom in a design's coordinates.
pub(crate) type Rect = (i32, i32, i32, i32);
pub(crate) const ANYWHERE: Option<At> = None;

pub(crate) type Design = fn(&mut Builder);

flags! {
    /// The kinds of square that a random spot may be.
    #[doc(alias = "humidity")]
    struct Footing: u8 {
        const DRY = 1;
        const WATER = 2;
        const LAVA = 4;
        const SOLID = 8;
        /// Floor, corridor or ice, and nothing else.
        const BARE = 16;
        const ANY = 32;
    }
}

impl Footing {
    #[doc(alias = "is_ok_location")]
    fn is_found_at(self, state: &State, pos: Pos) -> bool {
        let terrain = state.terrain(pos);
        let allows = |kind| self.contains(kind);
        allows(Self::ANY)
            || state.on_level(Landmark::Water)
            || allows(Self::BARE) && terrain.shows_engravings()
            || allows(Self::SOLID) && terrain.is_obstructed()
            || allows(Self::DRY)
                && terrain.is_open_space()
                && (allows(Self::SOLID) || !state.boulder_at(pos))
            || allows(Self::WATER) && state.is_pool(pos)
            || allows(Self::LAVA) && state.is_lava(pos)
    }
}

#[doc(alias = "sp_coder")]
pub(crate) struct Builder<'game, 'run> {
    game: &'game mut Game<'run>,
    /// The three alignments in an order that is drawn for each design.
    pub alignments: [Alignment; 3],
    /// Where the last map was drawn.
    frame: Area,
    /// The room that is being filled.
    room: Option<RoomId>,
    /// The squares that maps, doors and stairs have been drawn on.
    drawn: Squares,
    /// The background has been set, which shifts maps at the left and dates the ice.
    has_background: bool,
    rules: terrain::Rule,
    zones: Vec<finishing::Pending>,
    /// The container that objects are going into.
    container: Option<ObjectId>,
    /// The monster that objects are being given to.
    carrier: Option<MonsterId>,
    /// A themed room found no space.
    failed: bool,
}

impl<'run> Deref for Builder<'_, 'run> {
    type Target = Game<'run>;

    fn deref(&self) -> &Game<'run> {
        self.game
    }
}

impl<'run> DerefMut for Builder<'_, 'run> {
    fn deref_mut(&mut self) -> &mut Game<'run> {
        self.game
    }
}

impl<'game, 'run> Builder<'game, 'run> {
    fn new(game: &'game mut Game<'run>, alignments: [Alignment; 3]) -> Self {
        Self {
            game,
            alignments,
            frame: Area::MAP,
            room: None,
            drawn: Squares::default(),
            has_background: false,
            rules: terrain::Rule::empty(),
            zones: Vec::new(),
            container: None,
            carrier: None,
            failed: false,
        }
    }

    /// A number from `least` to `most`.
    #[track_caller]
    pub(crate) fn roll(&mut self, least: i32, most: i32) -> i32 {
        self.game.rn1(most - least + 1, least)
    }

    /// A sum of dice, each of them a draw of its own.
    #[track_caller]
    pub(crate) fn dice(&mut self, count: i32, sides: i32) -> i32 {
        let mut sum = 0;
        for _ in 0..count {
            sum += self.roll(1, sides);
        }
        sum
    }

    #[track_caller]
    pub(crate) fn shuffled<T, const N: usize>(&mut self, mut items: [T; N]) -> [T; N] {
        self.game.shuffle(&mut items);
        items
    }

    /// `likely` with a chance in a hundred, and otherwise `other`.
    #[track_caller]
    pub(crate) fn either<T>(&mut self, percent: i32, likely: T, other: T) -> T {
        if self.game.percent(percent) { likely } else { other }
    }

    /// Adds to what the hero is told on arriving.
    pub(crate) fn greeting(&mut self, line: &str) {
        self.dungeon.workshop.greeting.push(line.to_owned());
    }

    /// The part of the map that coordinates count from and random spots are in.
    fn scope(&self) -> Area {
        self.room.map_or(self.frame, |room| self[room].area)
    }

    fn pos(&self, (x, y): At) -> Pos {
        // A negative coordinate is packed into a byte, and so comes out far off the map.
        self.scope().low.offset(x & 0xff, y & 0xff)
    }

    fn at(&self, pos: Pos) -> At {
        let Direction { dx, dy } = pos - self.scope().low;
        (dx, dy)
    }

    fn rect(&self, (left, top, right, bottom): Rect) -> Area {
        Area { low: self.pos((left, top)), high: self.pos((right, bottom)) }
    }

    #[doc(alias = "get_location")]
    fn random_footing(&mut self, footing: Footing) -> Option<Pos> {
        let scope = self.scope();
        for _ in 0..100 {
            let pos = match self.room {
                Some(room) => self.random_room_spot(room).unwrap_or_else(|last| last),
                None => self.random_in(scope),
            };
            if footing.is_found_at(self, pos) {
                return Some(pos);
            }
        }
        scope.by_column().find(|&pos| footing.is_found_at(self, pos))
    }

    /// The square that is named, or a random one of the right kind, which is sought twice over.
    #[doc(alias = "get_location_coord")]
    fn try_locate(&mut self, at: Option<At>, footing: Footing) -> Option<Pos> {
        match at {
            Some(at) => Some(self.pos(at)),
            None => self.random_footing(footing).or_else(|| self.random_footing(footing)),
        }
        .filter(|pos| pos.on_map())
    }

    fn locate(&mut self, at: Option<At>, footing: Footing) -> Pos {
        self.try_locate(at, footing).unwrap_or(MAZE_END)
    }

    /// Like [`Self::locate`], but inside a room it insists on plain floor.
    #[doc(alias = "get_free_room_loc")]
    fn locate_floor(&mut self, at: Option<At>) -> Pos {
        let mut pos = self.locate(at, Footing::DRY);
        for _ in 0..=100 {
            match self.room {
                Some(room) if self[pos].terrain != Terrain::Floor => {
                    pos = self.random_room_spot(room).unwrap_or_else(|last| last)
                }
                _ => break,
            }
        }
        pos
    }
}
