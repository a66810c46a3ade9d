//! Unported rules that objects and magic call.

use crate::prelude::*;

pending! {
    ObjectQueries for State;
    "charge_ok" fn charge_fit(&self, object: ObjectId) -> Fit;
    "hawaiian_motif" fn hawaiian_motif(&self, shirt: ObjectId) -> &'static str;
    "tshirt_text" fn garment_text(&self, garment: ObjectId) -> String;
}

pending! {
    ObjectActions for Game<'_>;
    "hmon" fn hit_with_thrown(&mut self, monster: MonsterId, missile: ObjectId, roll: i32) -> bool;
    "breakobj" fn break_object(&mut self, object: ObjectId, at: Pos, by_hero: bool, from_inventory: bool) -> bool;
    "hero_breaks" fn hero_breaks(&mut self, object: ObjectId, at: Pos, from_inventory: bool) -> bool;
    "scatter" fn scatter_from_bag(&mut self, object: ObjectId);
    "lava_damage" fn lava_destroys(&mut self, object: ObjectId, at: Pos) -> bool;
    "mcureblindness" fn cure_monster_blindness(&mut self, monster: MonsterId, announce: bool);
    "clear_bypasses_worms" fn unmark_polymorphed_worms(&mut self);
    "lightdamage" fn suffer_light(&mut self, source: ObjectId, ordinary: bool, damage: i32) -> i32;
    "zombify_mon" fn zombify_on_time(&mut self, corpse: ObjectId);
    "revive_mon" fn revive_on_time(&mut self, corpse: ObjectId);
    "resist" fn resist(&mut self, monster: MonsterId, source: ObjectClass, damage: i32, tell: bool) -> bool;
    "recharge" fn recharge(&mut self, object: ObjectId, blessing: i32);
    "probe_monster" fn probe_monster(&mut self, monster: MonsterId);
    "melt_ice_away" fn melt_ice_away(&mut self, at: Pos);
    "litroom" fn light_area(&mut self, on: bool, source: ObjectId);
    "throwit" fn hurl(&mut self, object: ObjectId);
    "healup" fn heal_hero(&mut self, amount: i32, extra: i32, cure_sickness: bool, cure_blindness: bool);
    "flashburn" fn flash_blind(&mut self, turns: i32, by_lightning: bool) -> bool;
    "destroy_items" fn destroy_items(&mut self, victim: Actor, element: DamageKind, damage: i32) -> i32;
    "spelleffects" fn cast_spell(&mut self, spell: ObjectKind, at_me: bool, forced: bool) -> CommandResult;
    "cancel_monst" fn cancel_creature(&mut self, target: Actor, source: ObjectId, by_hero: bool, allow_kill: bool, self_cancel: bool) -> bool;
    "invoke_banish" fn banish_to_gehennom(&mut self, monster: MonsterId);
    "wait_synch" fn wait_for_terminal(&mut self);
    "dismount_thrown" fn be_thrown_from_steed(&mut self);
}
