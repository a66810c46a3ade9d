//! Unported rules that levels, traps and places call.

use crate::prelude::*;

pending! {
    DungeonQueries for State;
    "uteetering_at_seen_pit" fn at_edge_of_drop(&self) -> bool;
    "current_wand" fn wand_in_use(&self) -> Option<ObjectId>;
    "costly_adjacent" fn is_at_edge_of_shop(&self, keeper: MonsterId, at: Pos) -> bool;
    "mon_has_amulet" fn has_amulet(&self, monster: MonsterId) -> bool;
    "inhistemple" fn is_in_own_temple(&self, priest: MonsterId) -> bool;
    "known_spell" fn has_learned_spell(&self, spell: ObjectKind) -> bool;
    "known_spell" fn remembers_spell(&self, spell: ObjectKind) -> bool;
    "ok_to_quest" fn may_go_on_quest(&self) -> bool;
    "can_saddle" fn can_be_saddled(&self, monster: MonsterId) -> bool;
}

pending! {
    DungeonActions for Game<'_>;
    "m_unleash" fn slip_leash(&mut self, monster: MonsterId, feedback: bool);
    "floating_above" fn float_above(&mut self, what: &str);
    "dotrap" fn spring_trap(&mut self, pos: Pos, trigger: Trigger);
    "obj_delivery" fn deliver_objects(&mut self, near_hero: bool);
    "drag_down" fn ball_drags_hero_down(&mut self);
    "ballfall" fn ball_falls_after_hero(&mut self);
    "ballrelease" fn release_ball(&mut self, announce: bool);
    "unplacebc_and_covet_placebc" fn lift_fetters_regardless(&mut self);
    "placebc" fn place_ball_and_chain(&mut self);
    "unplacebc" fn lift_ball_and_chain(&mut self);
    "impact_drop" fn knock_objects_down(&mut self, missile: Option<ObjectId>, at: Pos, with_hero_to: Option<LevelId>);
    "unearth_objs" fn unearth_objects(&mut self, pos: Pos);
    "nhl_gamestate" fn restore_learning(&mut self, before: &State);
    "nhl_gamestate" fn forget_spellbook(&mut self);
    "yelp" fn yelp(&mut self, monster: MonsterId);
    "dochugw" fn interrupt_if_threatening(&mut self, monster: MonsterId);
    "make_angry_shk" fn anger_shopkeeper(&mut self, keeper: MonsterId);
    "tport_spell" fn with_teleport_spell(&mut self, known: bool, action: fn(&mut Self) -> bool) -> bool;
    "learnscroll" fn learn_scroll(&mut self, scroll: ObjectId);
    "uleftvault" fn hero_left_vault(&mut self, guard: MonsterId);
    "findgd" fn find_guard(&mut self) -> Option<MonsterId>;
    "money2mon" fn pay_monster(&mut self, monster: MonsterId, amount: i32) -> i32;
    "resurrect" fn resurrect_wizard(&mut self);
    "gain_guardian_angel" fn gain_guardian_angel(&mut self);
    "create_mplayers" fn make_rival_adventurers(&mut self, count: i32);
    "reset_hostility" fn reset_hostility(&mut self, monster: MonsterId);
    "fix_shop_damage" fn repair_shops(&mut self);
    "setpaid" fn clear_bill(&mut self, keeper: MonsterId);
    "onquest" fn arrive_on_quest_level(&mut self);
    "revive" fn revive(&mut self, corpse: ObjectId, by_hero: bool) -> Option<MonsterId>;
    "mksobj_migr_to_species" fn make_object_for_race(&mut self, kind: ObjectKind, race: Traits) -> ObjectId;
    "shiny_obj" fn shiny_kind(&mut self, class: ObjectClass) -> Option<ObjectKind>;
    "put_saddle_on_mon" fn put_saddle_on(&mut self, monster: MonsterId, saddle: Option<ObjectId>);
    "readobjnam" fn object_from_description(&mut self, description: &str) -> Option<ObjectId>;
    "breaktest" fn would_break(&mut self, object: ObjectId) -> bool;
    "newcham" fn resume_true_form(&mut self, shapeshifter: MonsterId);
    "ndemon" fn lesser_demon(&mut self, alignment: Alignment) -> Option<Species>;
    "mk_mplayer" fn make_adventurer(&mut self, species: Species, at: Pos, special: bool) -> Option<MonsterId>;
    "mk_roamer" fn make_roamer(&mut self, species: Species, alignment: Alignment, at: Pos, peaceful: bool) -> Option<MonsterId>;
    "priestini" fn make_priest(&mut self, temple: RoomId, altar: Pos, sanctum: bool);
}
