//! What the hero has done, holds and has refrained from.

use crate::prelude::*;

/// Which of the game's key objects the hero carries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Relics {
    pub amulet: bool,
    pub bell: bool,
    pub book: bool,
    #[doc(alias = "menorah")]
    pub candelabrum: bool,
    pub quest_artifact: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Milestones {
    pub minor_oracle: bool,
    pub major_oracle: bool,
    pub read_tribute: bool,
    pub quest_called: bool,

    pub quest_completed: bool,
    /// 1 for a hint, 2 for the notes and 3 once the bridge is gone: C's `uheard_tune`.
    pub heard_tune: i32,
    pub opened_drawbridge: bool,
    pub invoked: bool,
    pub entered_gehennom: bool,
    /// The alignment under which the hero was crowned: C's `uhand_of_elbereth`.
    pub crowned: Option<Alignment>,
    /// The Wizard has been killed or the invocation performed: C's `udemigod`.
    pub demigod: bool,
    pub ascended: bool,
    pub amulet_wish: bool,
}

/// How often each voluntary challenge has been broken.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Conduct {
    pub unvegetarian: i32,
    pub unvegan: i32,
    pub food: i32,
    pub gnostic: i32,
    pub weapon_hits: i32,
    pub kills: i32,
    pub literate: i32,
    pub polypiles: i32,
    pub polyselfs: i32,
    pub wishes: i32,
    pub artifact_wishes: i32,
    pub sokoban_cheats: i32,
    pub rerolls: i32,
    pub pets: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Achievement {
    Bell,
    Gehennom,
    Candelabrum,
    Book,
    Invocation,
    Amulet,
    Endgame,
    Astral,
    Ascended,
    MinesPrize,
    SokobanPrize,
    Medusa,
    Blind,
    Nudist,
    Mines,
    MineTown,
    Shop,
    Temple,
    Oracle,
    Novel,
    Sokoban,
    BigRoom,
    /// A rank from 1 to 8, and whether its title was the female one.
    Rank(i32, bool),
    Tune,
}
