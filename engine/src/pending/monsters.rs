//! Unported rules that monsters and combat call.

use crate::prelude::*;

pending! {
    MonsterQueries for State;
    "multishot_class_bonus" fn calling_volley_bonus(&self, calling: Species, ammo: ObjectId, launcher: Option<ObjectId>) -> i32;
    "harmless_missile" fn is_harmless_missile(&self, object: ObjectId) -> bool;
}

pending! {
    MonsterActions for Game<'_>;
    "should_mulch_missile" fn missile_crumbles(&mut self, missile: ObjectId) -> bool;
    "breakobj" fn shatter(&mut self, object: ObjectId, at: Pos, by_hero: bool, from_inventory: bool) -> bool;
    "release_camera_demon" fn release_camera_demon(&mut self, camera: ObjectId, at: Pos);
    "potionhit" fn potion_hits(&mut self, victim: Actor, potion: ObjectId, how: Splash);
    "will_hurtle" fn will_hurtle(&mut self, monster: MonsterId, to: Pos) -> bool;
    "drop_boulder_on_player" fn drop_boulder_on_hero(&mut self, confused: bool, helmet_protects: bool, by_hero: bool, skip_swallowed: bool);
    "drop_boulder_on_monster" fn drop_boulder_on_square(&mut self, at: Pos, confused: bool, by_hero: bool) -> bool;
    "dobuzz" fn monster_breathes(&mut self, monster: MonsterId, element: DamageKind, dice: i32, way: Direction, at_hero: bool);
    "buzz" fn monster_zaps_ray(&mut self, monster: MonsterId, source: ObjectId, dice: i32);
    "zhitm" fn monster_scorches_itself(&mut self, monster: MonsterId, breath: bool, by_hero: bool) -> i32;
    "hit" fn say_hit(&mut self, what: &str, victim: MonsterId, stop: &str);
    "unturn_dead" fn raise_carried_dead(&mut self, carrier: Actor) -> bool;
    "unturn_you" fn turn_hero_undead(&mut self);
    "bhito" fn zap_object(&mut self, object: ObjectId, source: ObjectId) -> bool;
    "drain_item" fn drain_item(&mut self, object: ObjectId, by_hero: bool) -> bool;
}
