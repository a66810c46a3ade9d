//! Unported rules that monsters and combat call.

use crate::prelude::*;

pending! {
    MonsterQueries for State;
    "mwelded" fn is_welded_to_monster(&self, weapon: ObjectId) -> bool;
    "mon_reflects" fn mirror_of(&self, monster: MonsterId) -> Option<&'static str>;
    "searches_for_item" fn has_use_for(&self, monster: MonsterId, object: ObjectId) -> bool;
    "defends_when_carried" fn defends_when_carried(&self, object: ObjectId, damage: DamageKind) -> bool;
    "defends" fn hide_defends(&self, hide: ObjectKind, damage: DamageKind) -> bool;
    "defends" fn defends(&self, object: ObjectId, damage: DamageKind) -> bool;
}

pending! {
    MonsterActions for Game<'_>;
    "mattackm" fn monster_attacks(&mut self, attacker: MonsterId, defender: MonsterId) -> Blow;
    "mhidden_description" fn disguise_name(&mut self, monster: MonsterId) -> String;
    "split_mon" fn split_creature(&mut self, creature: Actor, attacker: Option<Actor>) -> bool;
    "thiefdead" fn note_thief_gone(&mut self, monster: MonsterId);
    "lined_up" fn is_lined_up(&mut self, monster: MonsterId) -> bool;
    "mdisplacem" fn barge_past(&mut self, mover: MonsterId, obstacle: MonsterId) -> Blow;
    "mattackm" fn attack_monster_at(&mut self, attacker: MonsterId, defender: MonsterId, at: Pos) -> Blow;
    "mattacku" fn attack_hero(&mut self, monster: MonsterId) -> bool;
    "gazemu" fn gaze_at_hero(&mut self, monster: MonsterId, attack: Attack) -> Blow;
    "find_offensive" fn find_offense(&mut self, monster: MonsterId) -> Option<ObjectId>;
    "use_defensive" fn tries_escape_item(&mut self, monster: MonsterId) -> bool;
    "use_defensive" fn tries_helpful_item(&mut self, monster: MonsterId) -> bool;
    "fightm" fn brawl(&mut self, monster: MonsterId) -> bool;
    "select_rwep" fn choose_missile(&mut self, monster: MonsterId) -> Option<ObjectId>;
    "mon_wield_item" fn wield_for(&mut self, monster: MonsterId, need: WeaponNeed) -> bool;
    "possibly_unwield" fn reconsider_weapon(&mut self, monster: MonsterId, by_beam: bool);
    "mwepgone" fn disarm_monster(&mut self, monster: MonsterId);
    "ranged_attk_available" fn may_have_ranged_attack(&mut self, monster: MonsterId) -> bool;
}
