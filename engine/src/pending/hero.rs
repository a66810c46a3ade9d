//! Unported rules that the hero, commands and the main loop call.

use crate::prelude::*;

pending! {
    HeroQueries for State;
    "monsndx" fn species_awaited(&self, monster: MonsterId) -> Species;
    "describe_level" fn level_name_awaited(&self) -> String;
    "pmatch" fn matches_pattern(&self, pattern: &str, text: &str) -> bool;
    "Is_waterlevel" fn on_water_level(&self) -> bool;
    "Is_astralevel" fn on_astral_level(&self) -> bool;
    "defended" fn defended(&self, actor: Actor, damage: DamageKind) -> bool;
    "near_capacity" fn encumbrance(&self) -> Encumbrance;
    "oc_syms" fn class_symbol(&self, class: ObjectClass) -> char;
    "suppress_map_output" fn map_output_suppressed(&self) -> bool;
    "body_part" fn body_part(&self, part: BodyPart) -> &'static str;
    "canseemon" fn can_see_monster(&self, monster: MonsterId) -> bool;
    "canspotmon" fn can_spot(&self, monster: MonsterId) -> bool;
    "sensemon" fn senses(&self, monster: MonsterId) -> bool;
    "tp_sensemon" fn senses_by_telepathy(&self, monster: MonsterId) -> bool;
    "mon_visible" fn is_visible(&self, monster: MonsterId) -> bool;
    "m_canseeu" fn monster_sees_hero(&self, monster: MonsterId) -> bool;
    "is_safemon" fn is_safe_to_displace(&self, monster: MonsterId) -> bool;
    "does_block" fn blocks_light(&self, pos: Pos) -> bool;
}

pending! {
    HeroActions for Game<'_>;
    "newsym" fn redraw(&mut self, pos: Pos);
    "feel_newsym" fn feel_or_redraw(&mut self, pos: Pos);
    "feel_location" fn feel_square(&mut self, pos: Pos);
    "map_invisible" fn map_invisible(&mut self, pos: Pos);
    "unmap_invisible" fn unmap_invisible(&mut self, pos: Pos) -> bool;
    "unmap_object" fn unmap_object(&mut self, pos: Pos);
    "block_point" fn block_point(&mut self, pos: Pos);
    "unblock_point" fn unblock_point(&mut self, pos: Pos);
    "recalc_block_point" fn recalc_block_point(&mut self, pos: Pos);
    "vision_reset" fn reset_vision(&mut self);
    "vision_recalc" fn update_vision(&mut self);
    "vision_full_recalc" fn update_vision_if_stale(&mut self);
    "docrt" fn redraw_everything(&mut self);
    "see_monsters" fn redraw_monsters(&mut self);
    "flush_screen" fn flush_screen(&mut self);
    "flush_screen" fn flush_map(&mut self);
    "row_refresh" fn repaint_map_row(&mut self, from: Pos);
    "shieldeff" fn show_shield(&mut self, pos: Pos);
    "end_running" fn stop_travelling(&mut self);
    "rhack" fn run_command(&mut self, command: Command) -> CommandResult;
    "done" fn die(&mut self, how: Death);
    "done" fn die_by(&mut self, killer: Killer, how: Death);
    "record_achievement" fn achieve(&mut self, achievement: Achievement);
    "rehumanize" fn rehumanize(&mut self);
    "reset_faint" fn reset_faint(&mut self);
    "maybe_finished_meal" fn maybe_finish_meal(&mut self, stopping: bool) -> bool;
    "eatmdone" fn stop_mimicking_gold(&mut self);
    "Hear_again" fn maybe_hear_again(&mut self);
    "unfaint" fn recover_from_faint(&mut self);
    "prayer_done" fn finish_prayer(&mut self);
    "wipeoff" fn continue_wiping_face(&mut self) -> bool;
    "opentin" fn continue_opening_tin(&mut self) -> bool;
    "eatfood" fn continue_eating(&mut self) -> bool;
    "picklock" fn continue_picking_lock(&mut self) -> bool;
    "forcelock" fn continue_forcing_lock(&mut self) -> bool;
    "reset_pick" fn reset_lock_picking(&mut self);
    "make_confused" fn set_confusion(&mut self, turns: i32, feedback: Feedback);
    "Armor_on" fn finish_donning(&mut self, slot: ArmorSlot);
    "Armor_off" fn finish_doffing(&mut self, slot: ArmorSlot);
    "stealarm" fn finish_armor_theft(&mut self);
    "unstolenarm" fn finish_failed_armor_theft(&mut self);
    "Finish_digestion" fn finish_digestion(&mut self);
    "set_trap" fn continue_setting_trap(&mut self) -> bool;
    "dig" fn continue_digging(&mut self) -> bool;
    "take_off" fn continue_taking_off(&mut self) -> bool;
    "engrave" fn continue_engraving(&mut self) -> bool;
    "learn" fn continue_studying(&mut self) -> bool;
    "reset_remarm" fn reset_taking_off(&mut self);
    "reset_trapset" fn reset_trap_setting(&mut self);
    "monhp_per_lvl" fn hp_per_level_of(&mut self, species: Species, level: i32) -> i32;
    "add_weapon_skill" fn gain_skill_slots(&mut self, count: i32);
    "lose_weapon_skill" fn lose_skill_slots(&mut self, count: i32);
    "adj_erinys" fn strengthen_erinyes(&mut self, abuse: i32);
    "summon_furies" fn summon_furies(&mut self, limit: i32);
}
