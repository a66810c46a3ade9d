//! Unported rules that levels, traps and places call.

use crate::prelude::*;

pending! {
    DungeonQueries for State;
    "cant_revive" fn revives_as(&self, species: Species, revival: bool, from: Option<ObjectId>) -> Option<Species>;
    "current_wand" fn wand_in_use(&self) -> Option<ObjectId>;
}

pending! {
    DungeonActions for Game<'_>;
    "buzz" fn loose_divine_bolt(&mut self, from: Pos, direction: Direction);
    "bhit" fn fly_kicked(&mut self, object: ObjectId, range: i32) -> (Pos, Option<MonsterId>);
    "do_genocide" fn genocide_from_throne(&mut self);
    "seffects" fn remove_curses_by_magic(&mut self, blessed: bool, confused: bool);
    "zap_over_floor" fn blast_floor(&mut self, at: Pos, element: DamageKind, by_hero: bool, exploding: Option<ObjectKind>) -> bool;
    "zappable" fn spend_zap(&mut self, wand: ObjectId) -> bool;
    "zapnodir" fn zap_undirected(&mut self, wand: ObjectId);
    "wand_explode" fn explode_wand(&mut self, wand: ObjectId, charges: i32);
    "thitmonst" fn thrown_hits_monster(&mut self, monster: MonsterId, object: ObjectId, at: Pos) -> bool;
    "set_uinwater" fn set_underwater(&mut self, underwater: bool);
    "omon_adj" fn missile_bonus_against(&mut self, monster: MonsterId, missile: ObjectId, notices: bool) -> i32;
    "montraits" fn restore_from_traits(&mut self, remains: ObjectId, at: Pos, adjacent_ok: bool) -> Option<MonsterId>;
    "mongrantswish" fn grant_wish(&mut self, monster: MonsterId);
    "miss" fn say_miss(&mut self, missile: &str, monster: MonsterId);
    "learnwand" fn learn_wand(&mut self, wand: ObjectId);
    "inventory_resistance_check" fn inventory_is_protected(&mut self, element: DamageKind) -> bool;
    "fracture_rock" fn fracture_rock(&mut self, rock: ObjectId);
    "dopotion" fn drink_potion(&mut self, potion: ObjectId);
    "burn_floor_objects" fn burn_floor_objects(&mut self, at: Pos, feedback: bool, by_hero: bool) -> i32;
    "breaks" fn breaks(&mut self, object: ObjectId, at: Pos) -> bool;
    "break_statue" fn break_statue(&mut self, statue: ObjectId) -> bool;
    "blank_novel" fn blank_novel(&mut self, novel: ObjectId);
    "spl_book" fn restore_learning(&mut self, before: &State);
    "spl_book" fn forget_spellbook(&mut self);
    "learnscroll" fn learn_scroll(&mut self, scroll: ObjectId);
    "revive" fn revive(&mut self, corpse: ObjectId, by_hero: bool) -> Option<MonsterId>;
    "readobjnam" fn object_from_description(&mut self, description: &str) -> Option<ObjectId>;
    "breaktest" fn would_break(&mut self, object: ObjectId) -> bool;
}
