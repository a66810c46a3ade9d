//! Unported rules that the hero, commands and the main loop call.

use crate::prelude::*;

pending! {
    HeroQueries for State;
    "findgd" fn vault_guard(&self) -> Option<MonsterId>;
    "known_spell" fn spell_retention(&self, spell: ObjectKind) -> Option<i32>;
}

pending! {
    HeroActions for Game<'_>;
    "djinni_from_bottle" fn djinni_from_bottle(&mut self, vessel: ObjectId);
    "bhit" fn send_reflection(&mut self, mirror: ObjectId, direction: Direction) -> Option<(MonsterId, Pos)>;
    "bhit" fn send_flash(&mut self, source: ObjectId, direction: Direction) -> Option<(MonsterId, Pos)>;
    "animate_statue" fn animate_by_spell(&mut self, statue: ObjectId, pos: Pos);
    "force_learn_spell" fn force_learn_spell(&mut self, spell: ObjectKind) -> Option<char>;
    "seemimic" fn unmask_mimic(&mut self, mimic: MonsterId);
}
