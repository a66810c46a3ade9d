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
    pub catalog: Shared<Catalog>,
    pub artifacts: Shared<Artifacts>,
    pub fruits: Shared<Fruits>,
    /// The running timers, the soonest first.
    pub timers: List<Timer>,
    pub naming: NamingMode,
    /// The objects whose `bypass` is set.
    pub bypassed: List<ObjectId>,
    /// Something is marked for the zap in progress to pass over, and so will any new corpse be.
    #[doc(alias = "bypasses")]
    pub bypassing: bool,
    /// The old and the new stack of the latest split.
    #[doc(alias = "objsplit")]
    pub last_split: Option<(ObjectId, ObjectId)>,
    /// The place in a to z, A to Z of the inventory letter last given out.
    #[doc(alias = "lastinvnr")]
    pub last_letter: Option<usize>,
    /// The next object to be picked up starts a new batch of those just picked up.
    #[doc(alias = "loot_reset_justpicked")]
    pub new_batch: bool,
    /// The burden that was last mentioned while picking things up: C's `pickup_encumbrance`.
    pub burden_mentioned: Encumbrance,
    pub decor: Decor,
    pub spells: Shared<Spellcraft>,
    pub zapping: Zapping,
    pub dressing: Dressing,
    /// The hero has yet to be told that what is wielded is no weapon: C's `unweapon`.
    pub unsuited_weapon: bool,

    /// A menu of categories has explained its first entry.
    pub auto_select_explained: bool,
    #[doc(alias = "made_amulet")]
    pub amulet_made: bool,
    /// Corpses made now will rise as zombies.
    pub zombify: bool,
    /// Corpses made now will not revive.
    #[doc(alias = "mkcorpstat_norevive")]
    pub corpses_stay_dead: bool,
    #[doc(alias = "m_shot")]
    pub volley: Option<Volley>,
    #[doc(alias = "thrownobj")]
    pub thrown: Option<ObjectId>,
    #[doc(alias = "kickedobj")]
    pub kicked: Option<ObjectId>,
    /// A thrown weapon that is to come back: C's `returning_missile`.
    pub returning: Option<ObjectId>,
    /// The luckstone at Mines' End, until the hero has picked it up.
    pub mines_prize: Option<ObjectId>,
    /// The bag or amulet at the top of Sokoban, until the hero has picked it up.
    pub sokoban_prize: Option<ObjectId>,
}

/// Missiles that are being shot one after another, by the hero or a monster.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Volley {
    pub kind: ObjectKind,
    /// Which shot this is, from 1.
    pub shot: i32,
    pub shots: i32,
    pub from_launcher: bool,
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
    /// The level's timers, while the hero is elsewhere.
    pub timers: List<Timer>,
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
