//! Unported rules that levels, traps and places call.

use crate::prelude::*;

pending! {
    DungeonQueries for State;
}

pending! {
    DungeonActions for Game<'_>;
    "set_uinwater" fn set_underwater(&mut self, underwater: bool);
    "split_mon" fn split_hero(&mut self, attacker: Option<MonsterId>) -> bool;
    "spl_book" fn restore_learning(&mut self, before: &State);
    "spl_book" fn forget_spellbook(&mut self);
}
