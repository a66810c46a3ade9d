//! Forcing the locks of boxes, and breaking them.

use super::{LockWork, Method, PATIENCE};
use crate::commands::doors::LockMagic;
use crate::prelude::*;

impl State {
    #[doc(alias = "u_have_forceable_weapon")]
    pub(crate) fn wields_forcing_weapon(&self) -> bool {
        self.objects.worn.weapon.is_some_and(|weapon| {
            let (kind, data) = (self[weapon].kind, self[weapon].data());
            let sturdy = !data.missile
                && (Skill::Dagger..=Skill::Lance).contains(&data.skill)
                && data.skill != Skill::Flail;
            kind.is_weapon_or_weapon_tool() && sturdy || kind.class() == ObjectClass::Rock
        })
    }
}

impl Game<'_> {
    #[doc(alias = "doforce")]
    pub(crate) fn force_command(&mut self) -> CommandResult {
        let Some(weapon) = self.weapon_for_forcing() else { return CommandResult::Free };
        let kind = self[weapon].kind;
        let method =
            if kind.is_blade() && !kind.is_pick() { Method::Prying } else { Method::Bashing };
        if self.command.lock_work.is_some_and(|work| work.moves_spent > 0 && work.method == method)
        {
            self.say("You resume your attempt to force the lock.");
            self.start_occupation(Occupation::ForceLock, "forcing the lock");
            return CommandResult::TookTime;
        }
        self.command.lock_work.take_if(|work| matches!(work.lock, Lock::Box(_)));
        for chest in self.objects_at(self.hero.pos) {
            if !self[chest].kind.is_box() {
                continue;
            } else if self[chest].broken || !self[chest].locked {
                self[chest].lock_known = false;
                let state = if self[chest].broken { "broken" } else { "unlocked" };
                say!(
                    self,
                    "There is {} here, but its lock is already {state}.",
                    self.full_name(chest)
                );
                self[chest].lock_known = true;
                continue;
            }
            let question = self.ask_about("There is ", chest, " here; force its lock?");
            self[chest].lock_known = true;
            match self.ask_yes_no_quit(&question) {
                'n' => continue,
                'q' => return CommandResult::Free,
                _ if method == Method::Prying => {
                    say!(self, "You force {} into a crack and pry.", self.your_object(weapon))
                }
                _ => say!(self, "You start bashing it with {}.", self.your_object(weapon)),
            }
            let (lock, chance) = (Lock::Box(chest), kind.data().large_damage * 2);
            self.command.lock_work =
                Some(LockWork { lock, method, chance, moves_spent: 0, magic_key: false });
            self.start_occupation(Occupation::ForceLock, "forcing the lock");
            return CommandResult::TookTime;
        }
        self.say("You decide not to force the issue.");
        CommandResult::TookTime
    }

    fn weapon_for_forcing(&mut self) -> Option<ObjectId> {
        let lack = match self.objects.worn.weapon {
            _ if self.hero.swallowed => "from inside here",
            None => "when not wielding a weapon",
            Some(weapon) if !self.wields_forcing_weapon() => {
                match (self[weapon].kind.is_weapon_or_weapon_tool(), self[weapon].quantity > 1) {
                    (true, true) => "with those weapons",
                    (true, false) => "with that weapon",
                    (false, true) => "without proper weapons",
                    (false, false) => "without a proper weapon",
                }
            }
            weapon if self.can_reach_floor(true) => return weapon,
            _ => {
                self.say_cannot_reach_floor(self.hero.pos, true);
                return None;
            }
        };
        say!(self, "You can't force anything {lack}.");
        None
    }

    #[doc(alias = "forcelock")]
    pub(crate) fn continue_forcing_lock(&mut self) -> bool {
        let Some(work @ LockWork { lock: Lock::Box(chest), .. }) = self.command.lock_work.take()
        else {
            return false;
        };
        if !self.hero_at(self[chest].pos) {
            return false;
        }
        let prying = work.method == Method::Prying;
        let effort = if prying { Attribute::Dexterity } else { Attribute::Strength };
        let able = work.moves_spent < PATIENCE && !self.hero.form.is_handless();
        let weapon = self.objects.worn.weapon.filter(|_| able);
        if weapon.is_none_or(|weapon| prying && self.blade_snaps(weapon)) {
            self.say("You give up your attempt to force the lock.");
            if weapon.is_some() || work.moves_spent + 1 >= PATIENCE {
                self.exercise(effort);
            }
            return false;
        }
        if !prying {
            self.wake_nearby(false);
        }
        if !self.percent(work.chance) {
            self.command.lock_work = Some(LockWork { moves_spent: work.moves_spent + 1, ..work });
            return true;
        }
        self.say("You succeed in forcing the lock.");
        self.exercise(effort);
        if !prying && self.one_in(3) {
            self.smash_box(chest)
        } else {
            self.break_box_lock(chest)
        }
        false
    }

    fn blade_snaps(&mut self, blade: ObjectId) -> bool {
        let snaps = self.rn2(1000 - self[blade].enchantment)
            > 992 - self[blade].greatest_erosion() * 10
            && !self[blade].cursed
            && !self.object_resists(blade, 0, 99);
        if snaps {
            let whose = if self[blade].quantity > 1 { "One of your" } else { "Your" };
            say!(self, "{whose} {} broke!", self.object_name(blade));
            self.use_up(blade);
        }
        snaps
    }

    #[doc(alias = "breakchestlock")]
    pub(crate) fn break_box_lock(&mut self, chest: ObjectId) {
        // Only the box is paid for.
        let contents = std::mem::take(&mut self[chest].contents);
        self.charge_for_alteration(chest, Alteration::BreakLock);
        let chest = &mut self[chest];
        (chest.contents, chest.locked, chest.broken, chest.lock_known) =
            (contents, false, true, true);
    }

    #[doc(alias = "breakchestlock")]
    pub(crate) fn smash_box(&mut self, chest: ObjectId) {
        let here = self.hero.pos;
        let shop =
            self.hero.rooms.shops.first().copied().filter(|_| self.is_tended_shop_floor(here));
        let peaceful =
            shop.and_then(|shop| self.keeper_of(shop)).map(|keeper| self[keeper].peaceful);
        let charge = |game: &mut Self, object| {
            peaceful.map_or(0, |it| {
                game.stolen_value(object, here, Redress::AMICABLE.only_if(it) | Redress::SILENT)
            })
        };
        say!(self, "In fact, you've totally destroyed {}.", self.the_object(chest));
        let mut loss = 0;
        for object in self[chest].contents.clone() {
            self.extract(object);
            if self.one_in(3) || self[object].class() == ObjectClass::Potion {
                self.announce_shattering(object);
                loss += charge(self, object);
                if self[object].quantity == 1 {
                    self.free_object(object);
                    continue;
                }
                self.use_up(object);
            }
            if self[chest].kind == ObjectKind::IceBox && self[object].kind == ObjectKind::Corpse {
                self[object].age = self.moves() - self[object].age;
                self.start_decay(object);
            }
            self.place_and_stack(object, here);
        }
        loss += charge(self, chest);
        if loss != 0 {
            say!(self, "You owe {} for objects destroyed.", self.money(loss));
        }
        self.delete_object(chest);
    }

    #[doc(alias = "chest_shatter_msg")]
    fn announce_shattering(&mut self, object: ObjectId) {
        if self[object].class() == ObjectClass::Potion {
            let sense = if self.blind() { "hear" } else { "see" };
            say!(self, "You {sense} {} shatter!", an(self.bottle_name()));
            if !self.hero.form.is_breathless() || self.hero.form.has_eyes() {
                self.breathe_vapors(object);
            }
            return;
        }
        // The thing is named as if by touch, so that no appearance is learned.
        let sight = std::mem::take(&mut self[Property::Blinded]);
        self[Property::Blinded].timeout = 1;
        let thing = self.name_of_one(object);
        self[Property::Blinded] = sight;
        let fate = match self.material(object) {
            Material::Paper => "is torn to shreds",
            Material::Wax => "is crushed",
            Material::Vegetable => "is pulped",
            Material::Flesh => "is mashed",
            Material::Glass => "shatters",
            Material::Wood => "splinters to fragments",
            _ => "is destroyed",
        };
        say!(self, "{} {fate}!", an_cap(thing));
    }

    /// Works a wand or spell on a box, and says whether its lock was heard to turn.
    #[doc(alias = "boxlock")]
    pub(crate) fn zap_box(&mut self, chest: ObjectId, source: ObjectId) -> bool {
        let locked = self[chest].locked;
        match LockMagic::of(self[source].kind) {
            Some(LockMagic::Lock) if !locked => {
                self.say("Klunk!");
                self[chest].broken = false;
            }
            Some(LockMagic::Open) if locked => self.say("Klick!"),
            Some(LockMagic::Open) => {
                self[chest].broken = false;
                return false;
            }
            Some(LockMagic::Polymorph) => {
                self.forget_lock_of(Some(chest));
                return false;
            }
            _ => return false,
        }
        (self[chest].locked, self[chest].lock_known) = (!locked, self.role() == Role::Wizard);
        true
    }
}
