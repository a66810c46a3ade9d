//! Unported rules that the hero, commands and the main loop call.

use crate::prelude::*;

pending! {
    HeroQueries for State;
    "could_seduce" fn could_seduce_hero(&self, monster: MonsterId) -> bool;
    "findgd" fn vault_guard(&self) -> Option<MonsterId>;
    "known_spell" fn spell_retention(&self, spell: ObjectKind) -> Option<i32>;
    "u_adtyp_resistance_obj" fn item_protection(&self, element: DamageKind) -> i32;
}

pending! {
    HeroActions for Game<'_>;
    "buzz" fn fire_spell_ray(&mut self, caster: MonsterId, attack: Attack, direction: Direction);
    "Death_quote" fn death_quote(&mut self) -> Option<String>;
    "noveltitle" fn novel_title(&mut self, novel: ObjectId) -> &'static str;
    "animate_statue" fn animate_by_spell(&mut self, statue: ObjectId, pos: Pos);
    "force_learn_spell" fn force_learn_spell(&mut self, spell: ObjectKind) -> Option<char>;
    "mhurtle" fn hurtle_monster(&mut self, monster: MonsterId, direction: Direction, range: i32);
    "create_particular" fn create_requested_monster(&mut self) -> bool;
    "endmultishot" fn end_volley(&mut self, verbose: bool);
    "ubuzz" fn breathe_ray(&mut self, breath: Attack);
    "use_unicorn_horn" fn use_unicorn_horn(&mut self, horn: Option<ObjectId>);
    "dozap" fn zap_command(&mut self) -> CommandResult;
    "seemimic" fn unmask_mimic(&mut self, mimic: MonsterId);
    "dothrow" fn throw_command(&mut self) -> CommandResult;
    "set_ulycn" fn set_lycanthropy(&mut self, species: Option<Species>);
    "dorub" fn rub_command(&mut self) -> CommandResult;
    "revive_corpse" fn revive_corpse(&mut self, corpse: ObjectId) -> bool;
    "doread" fn read_command(&mut self) -> CommandResult;
    "dodrink" fn quaff_command(&mut self) -> CommandResult;
    "trycall" fn offer_to_call(&mut self, object: ObjectId);
    "docallcmd" fn name_command(&mut self) -> CommandResult;
    "melt_ice" fn melt_ice(&mut self, pos: Pos, message: Option<&str>);
    "makewish" fn make_wish(&mut self);
    "buzz" fn loose_storm_bolt(&mut self, from: Pos, direction: Direction);
    "you_unwere" fn leave_were_form(&mut self, purify: bool);
    "dojump" fn jump_command(&mut self) -> CommandResult;
    "hurtle" fn hurtle(&mut self, direction: Direction, range: i32, verbose: bool);
    "dofire" fn fire_command(&mut self) -> CommandResult;
    "dodiscovered" fn discoveries_command(&mut self) -> CommandResult;
    "dip_into" fn dip_into_command(&mut self) -> CommandResult;
    "dodip" fn dip_command(&mut self) -> CommandResult;
    "dowizcast" fn debug_cast(&mut self) -> CommandResult;
    "doclassdisco" fn class_discoveries_command(&mut self) -> CommandResult;
    "check_leash" fn check_leashes(&mut self, origin: Pos);
    "you_were" fn change_into_were(&mut self);
    "docast" fn cast_command(&mut self) -> CommandResult;
    "potionbreathe" fn breathe_vapors(&mut self, potion: ObjectId);
    "ubreatheu" fn breathe_on_self(&mut self, breath: Attack);
    "doapply" fn apply_command(&mut self) -> CommandResult;
    "set_trap" fn continue_setting_trap(&mut self) -> bool;
    "learn" fn continue_studying(&mut self) -> bool;
    "reset_trapset" fn reset_trap_setting(&mut self);
}
