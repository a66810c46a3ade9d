//! Unported rules that objects and magic call.

use crate::prelude::*;

pending! {
    ObjectQueries for State;
    "place_object_shop" fn within_owners_reach(&self, object: ObjectId, at: Pos) -> bool;
    "same_price" fn same_price(&self, one: ObjectId, other: ObjectId) -> bool;
    "charge_ok" fn charge_fit(&self, object: ObjectId) -> Fit;
    "shk_owns" fn keeper_inside(&self, at: Pos) -> Option<MonsterId>;
    "doinvbill" fn has_used_up_goods(&self) -> bool;
    "hawaiian_motif" fn hawaiian_motif(&self, shirt: ObjectId) -> &'static str;
    "tshirt_text" fn garment_text(&self, garment: ObjectId) -> String;
    "costly_spot" fn costly_spot(&self, at: Pos) -> bool;
    "shop_keeper" fn keeper_of(&self, shop: RoomId) -> Option<MonsterId>;
    "inside_shop" fn inside_shop(&self, at: Pos) -> Option<RoomId>;
    "inhishop" fn is_in_own_shop(&self, keeper: MonsterId) -> bool;
    "hidden_gold" fn hidden_gold(&self, even_if_unknown: bool) -> i32;
}

pending! {
    ObjectActions for Game<'_>;
    "hornoplenty" fn blow_horn_of_plenty(&mut self, horn: ObjectId, tipping: bool, into: Option<ObjectId>) -> bool;
    "hmon" fn hit_with_thrown(&mut self, monster: MonsterId, missile: ObjectId, roll: i32) -> bool;
    "breakobj" fn break_object(&mut self, object: ObjectId, at: Pos, by_hero: bool, from_inventory: bool) -> bool;
    "hero_breaks" fn hero_breaks(&mut self, object: ObjectId, at: Pos, from_inventory: bool) -> bool;
    "snuff_lit" fn snuff(&mut self, light: ObjectId) -> bool;
    "sellobj_state" fn set_selling(&mut self, selling: Selling);
    "scatter" fn scatter_from_bag(&mut self, object: ObjectId);
    "sellobj" fn sell_object(&mut self, object: ObjectId, at: Pos);
    "remote_burglary" fn remote_burglary(&mut self, at: Pos);
    "pick_pick" fn object_to_pick_axe(&mut self, pick: ObjectId);
    "lava_damage" fn lava_destroys(&mut self, object: ObjectId, at: Pos) -> bool;
    "mcureblindness" fn cure_monster_blindness(&mut self, monster: MonsterId, announce: bool);
    "dmgval" fn weapon_damage(&mut self, weapon: ObjectId, victim: Actor) -> i32;
    "check_unpaid_usage" fn check_unpaid_usage(&mut self, object: ObjectId, emptied: bool);
    "forget_temple_entry" fn forget_temple_entry(&mut self, priest: MonsterId);
    "unpunish" fn unpunish(&mut self);
    "clear_bypasses_worms" fn unmark_polymorphed_worms(&mut self);
    "lightdamage" fn suffer_light(&mut self, source: ObjectId, ordinary: bool, damage: i32) -> i32;
    "stolen_value" fn stolen_value(&mut self, object: ObjectId, at: Pos, peaceful: bool, silent: bool) -> i32;
    "splitbill" fn split_bill(&mut self, stack: ObjectId, part: ObjectId);
    "get_cost_of_shop_item" fn shop_price(&mut self, object: ObjectId) -> Option<(i32, bool)>;
    "zombify_mon" fn zombify_on_time(&mut self, corpse: ObjectId);
    "revive_mon" fn revive_on_time(&mut self, corpse: ObjectId);
    "resist" fn resist(&mut self, monster: MonsterId, source: ObjectClass, damage: i32, tell: bool) -> bool;
    "gem_learned" fn reprice_unpaid_gems(&mut self, kind: ObjectKind);
    "o_unleash" fn release_leash(&mut self, leash: ObjectId);
    "recharge" fn recharge(&mut self, object: ObjectId, blessing: i32);
    "probe_monster" fn probe_monster(&mut self, monster: MonsterId);
    "itemactions" fn offer_actions(&mut self, object: ObjectId);
    "setmnotwielded" fn monster_unwields(&mut self, monster: MonsterId, object: ObjectId);
    "melt_ice_away" fn melt_ice_away(&mut self, at: Pos);
    "hatch_egg" fn make_hatchling(&mut self, species: Species, near: Pos) -> Option<MonsterId>;
    "litroom" fn light_area(&mut self, on: bool, source: ObjectId);
    "obfree_merge" fn merge_on_bill(&mut self, object: ObjectId, stack: ObjectId) -> bool;
    "obfree_onbill" fn keep_on_bill_as_used(&mut self, object: ObjectId) -> bool;
    "throwit" fn hurl(&mut self, object: ObjectId);
    "healup" fn heal_hero(&mut self, amount: i32, extra: i32, cure_sickness: bool, cure_blindness: bool);
    "doinvbill" fn show_used_up_goods(&mut self);
    "do_blinding_ray" fn flash_ray(&mut self, source: ObjectId);
    "flashburn" fn flash_blind(&mut self, turns: i32, by_lightning: bool) -> bool;
    "globby_bill_fixup" fn fix_glob_bill(&mut self, kept: ObjectId, lost: ObjectId);
    "fig_transform" fn figurine_comes_alive(&mut self, figurine: ObjectId, due: i32);
    "destroy_items" fn destroy_items(&mut self, victim: Actor, element: DamageKind, damage: i32) -> i32;
    "check_unpaid" fn check_unpaid(&mut self, object: ObjectId);
    "spelleffects" fn cast_spell(&mut self, spell: ObjectKind, at_me: bool, forced: bool) -> CommandResult;
    "cancel_monst" fn cancel_creature(&mut self, target: Actor, source: ObjectId, by_hero: bool, allow_kill: bool, self_cancel: bool) -> bool;
    "invoke_banish" fn banish_to_gehennom(&mut self, monster: MonsterId);
    "bill_dummy_subfrombill" fn take_off_bill_for_copy(&mut self, object: ObjectId) -> i32;
    "billable" fn is_billable(&mut self, object: ObjectId, shop: RoomId) -> bool;
    "alter_cost" fn alter_cost(&mut self, object: ObjectId, amount: i32);
    "addtobill" fn add_to_bill(&mut self, object: ObjectId, in_inventory: bool, dummy: bool, silent: bool);
    "wait_synch" fn wait_for_terminal(&mut self);
    "unpaid_cost" fn unpaid_cost(&mut self, object: ObjectId, with_contents: bool) -> i32;
    "shopper_financial_report" fn report_debts(&mut self);
    "picked_container" fn clear_no_charge_inside(&mut self, container: ObjectId);
    "next_to_u" fn leashes_follow(&mut self) -> bool;
    "dismount_thrown" fn be_thrown_from_steed(&mut self);
    "artitouch" fn touch_quest_artifact(&mut self, artifact: ObjectId);
}
