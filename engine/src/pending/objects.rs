//! Unported rules that objects and magic call.

use crate::prelude::*;

pending! {
    ObjectQueries for State;
}

pending! {
    ObjectActions for Game<'_>;
    "hmon" fn hit_with_thrown(&mut self, monster: MonsterId, missile: ObjectId, roll: i32) -> bool;
    "scatter" fn scatter_from_bag(&mut self, object: ObjectId);
    "lava_damage" fn lava_destroys(&mut self, object: ObjectId, at: Pos) -> bool;
    "mcureblindness" fn cure_monster_blindness(&mut self, monster: MonsterId, announce: bool);
    "clear_bypasses_worms" fn unmark_polymorphed_worms(&mut self);
    "hatch_egg" fn make_hatchling(&mut self, species: Species, near: Pos) -> Option<MonsterId>;
    "wait_synch" fn wait_for_terminal(&mut self);
    "dismount_thrown" fn be_thrown_from_steed(&mut self);
}
