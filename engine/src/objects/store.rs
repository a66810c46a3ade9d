//! All the objects of a game, and the lists that say where they are.

use std::ops::{Index, IndexMut};

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Objects {
    pub store: Store<ObjectId, Object>,
    #[doc(alias = "invent")]
    pub inventory: List<ObjectId>,
    pub worn: Shared<Equipment>,
    #[doc(alias = "migrating_objs")]
    pub migrating: List<ObjectId>,
    #[doc(alias = "billobjs")]
    pub billed: List<ObjectId>,
    /// The next ident, for objects and monsters alike.
    pub next_ident: u32,
    #[doc(alias = "thrownobj")]
    pub thrown: Option<ObjectId>,
    #[doc(alias = "kickedobj")]
    pub kicked: Option<ObjectId>,
    /// The luckstone at Mines' End, until the hero has picked it up.
    pub mines_prize: Option<ObjectId>,
    /// The bag or amulet at the top of Sokoban, until the hero has picked it up.
    pub sokoban_prize: Option<ObjectId>,
}

/// The objects that lie on or under one level.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct LevelObjects {
    /// All that lie on the floor, the latest first.
    #[doc(alias = "fobj")]
    pub floor: List<ObjectId>,
    /// What lies on each square, from the top down.
    #[doc(alias = "nexthere")]
    pub piles: Grid<Option<List<ObjectId>>>,
    #[doc(alias = "buriedobjlist")]
    pub buried: List<ObjectId>,
}

impl Index<ObjectId> for State {
    type Output = Object;

    #[track_caller]
    fn index(&self, object: ObjectId) -> &Object {
        &self.objects.store[object]
    }
}

impl IndexMut<ObjectId> for State {
    #[track_caller]
    fn index_mut(&mut self, object: ObjectId) -> &mut Object {
        &mut self.objects.store[object]
    }
}
