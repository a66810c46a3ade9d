//! Unported rules that the hero, commands and the main loop call.

use crate::prelude::*;

pending! {
    HeroQueries for State;
    "u_adtyp_resistance_obj" fn item_protection(&self, element: DamageKind) -> i32;
}

pending! {
    HeroActions for Game<'_>;
    "docall" fn call_kind(&mut self, object: ObjectId);
    "bhitpile" fn zap_pile(&mut self, source: ObjectId, pos: Pos, vertical: i32) -> bool;
    "bhitm" fn zap_monster(&mut self, monster: MonsterId, source: ObjectId) -> bool;
    "release_hold" fn release_hold(&mut self);
    "hurtle_step" fn hurtle_step(&mut self, to: Pos, range: &mut i32) -> bool;
    "djinni_from_bottle" fn djinni_from_bottle(&mut self, vessel: ObjectId);
    "bhit" fn send_reflection(&mut self, mirror: ObjectId, direction: Direction) -> Option<(MonsterId, Pos)>;
    "bhit" fn send_flash(&mut self, source: ObjectId, direction: Direction) -> Option<(MonsterId, Pos)>;
    "zapyourself" fn zap_self(&mut self, source: ObjectId, ordinary: bool) -> i32;
    "buzz" fn fire_spell_ray(&mut self, caster: MonsterId, attack: Attack, direction: Direction);
    "Death_quote" fn death_quote(&mut self) -> Option<String>;
    "noveltitle" fn novel_title(&mut self, novel: ObjectId) -> &'static str;
    "animate_statue" fn animate_by_spell(&mut self, statue: ObjectId, pos: Pos);
    "mhurtle" fn hurtle_monster(&mut self, monster: MonsterId, direction: Direction, range: i32);
    "create_particular" fn create_requested_monster(&mut self) -> bool;
    "endmultishot" fn end_volley(&mut self, verbose: bool);
    "ubuzz" fn breathe_ray(&mut self, breath: Attack);
    "dozap" fn zap_command(&mut self) -> CommandResult;
    "dothrow" fn throw_command(&mut self) -> CommandResult;
    "revive_corpse" fn revive_corpse(&mut self, corpse: ObjectId) -> bool;
    "doread" fn read_command(&mut self) -> CommandResult;
    "dodrink" fn quaff_command(&mut self) -> CommandResult;
    "trycall" fn offer_to_call(&mut self, object: ObjectId);
    "melt_ice" fn melt_ice(&mut self, pos: Pos, message: Option<&str>);
    "makewish" fn make_wish(&mut self);
    "buzz" fn loose_storm_bolt(&mut self, from: Pos, direction: Direction);
    "hurtle" fn hurtle(&mut self, direction: Direction, range: i32, verbose: bool);
    "dofire" fn fire_command(&mut self) -> CommandResult;
    "dip_into" fn dip_into_command(&mut self) -> CommandResult;
    "dodip" fn dip_command(&mut self) -> CommandResult;
    "dowizcast" fn debug_cast(&mut self) -> CommandResult;
    "docast" fn cast_command(&mut self) -> CommandResult;
    "potionbreathe" fn breathe_vapors(&mut self, potion: ObjectId);
    "ubreatheu" fn breathe_on_self(&mut self, breath: Attack);
    "learn" fn continue_studying(&mut self) -> bool;
}
