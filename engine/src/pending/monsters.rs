//! Unported rules that monsters and combat call.

use crate::prelude::*;

pending! {
    MonsterQueries for State;
    "defends_when_carried" fn defends_when_carried(&self, object: ObjectId, damage: DamageKind) -> bool;
    "defends" fn hide_defends(&self, hide: ObjectKind, damage: DamageKind) -> bool;
    "defends" fn defends(&self, object: ObjectId, damage: DamageKind) -> bool;
}

pending! {
    MonsterActions for Game<'_>;
    "clone_mon" fn clone_monster(&mut self, monster: MonsterId, at: Option<Pos>) -> Option<MonsterId>;
    "mcalcmove" fn monster_speed(&mut self, monster: MonsterId) -> i32;
    "halu_gname" fn perceived_god_name(&mut self, alignment: Alignment) -> String;
}
