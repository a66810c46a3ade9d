//! The levels of the thirteen quests.

mod archeologist;
mod barbarian;
mod cave_dweller;
mod fillers;
mod healer;
mod knight;
mod monk;
mod priest;
mod ranger;
mod rogue;
mod samurai;
mod tourist;
mod valkyrie;
mod wizard;

use crate::dungeon::design::Design;
use crate::prelude::*;

/// The home, locate and goal levels of a role, and what fills the levels above and below the second.
pub(super) fn designs_of(role: Role) -> [Design; 5] {
    macro_rules! five_levels {
        ($quest:ident) => {
            [$quest::home, $quest::locate, $quest::goal, $quest::upper_filler, $quest::lower_filler]
        };
    }
    match role {
        Role::Archeologist => five_levels!(archeologist),
        Role::Barbarian => five_levels!(barbarian),
        Role::Caveman => five_levels!(cave_dweller),
        Role::Healer => five_levels!(healer),
        Role::Knight => five_levels!(knight),
        Role::Monk => five_levels!(monk),
        Role::Priest => five_levels!(priest),
        Role::Rogue => five_levels!(rogue),
        Role::Ranger => five_levels!(ranger),
        Role::Samurai => five_levels!(samurai),
        Role::Tourist => five_levels!(tourist),
        Role::Valkyrie => five_levels!(valkyrie),
        Role::Wizard => five_levels!(wizard),
    }
}
