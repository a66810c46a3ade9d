//! Unported rules that monsters and combat call.

use crate::prelude::*;

pending! {
    MonsterQueries for State;
    "mwelded" fn is_welded_to_monster(&self, weapon: ObjectId) -> bool;
    "defends_when_carried" fn defends_when_carried(&self, object: ObjectId, damage: DamageKind) -> bool;
    "defends" fn hide_defends(&self, hide: ObjectKind, damage: DamageKind) -> bool;
    "defends" fn defends(&self, object: ObjectId, damage: DamageKind) -> bool;
}

pending! {
    MonsterActions for Game<'_>;
    "drop_boulder_on_monster" fn drop_boulder_on_square(&mut self, at: Pos, confused: bool, by_hero: bool) -> bool;
    "mhidden_description" fn disguise_name(&mut self, monster: MonsterId) -> String;
}
