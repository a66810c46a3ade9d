//! The commands that throw and fire.

mod breaking;
mod flight;
mod hits;
mod hurtling;
mod launch;
mod overhead;

pub(crate) use breaking::Breakage;
pub(crate) use hurtling::path_between;
use launch::Grip;

use crate::prelude::*;

impl State {
    #[doc(alias = "uslinging")]
    pub(crate) fn is_slinging(&self) -> bool {
        self.objects.worn.weapon.is_some_and(|it| {
            self[it].kind.data().skill == Skill::Sling && !self[it].kind.is_ammo()
        })
    }

    fn is_fired_by(&self, ammo: ObjectId, launcher: Option<ObjectId>) -> bool {
        launcher.is_some_and(|it| self[ammo].kind.is_ammo_for(self[it].kind))
    }

    fn is_launched(&self, ammo: ObjectId) -> bool {
        self.is_fired_by(ammo, self.objects.worn.weapon)
    }

    #[doc(alias = "AutoReturn")]
    fn comes_back(&self, missile: ObjectId, slots: WornMask) -> bool {
        let missile = &self[missile];
        missile.kind == ObjectKind::Boomerang
            || (slots.contains(WornMask::WEAPON)
                && (missile.kind == ObjectKind::Aklys
                    || (missile.is(Artifact::Mjollnir) && self.role() == Role::Valkyrie)))
    }

    fn is_too_heavy_hammer(&self, object: ObjectId) -> bool {
        self[object].is(Artifact::Mjollnir) && self.attribute(Attribute::Strength) < 125
    }

    fn is_ready_to_come_back(&self, object: ObjectId) -> bool {
        self.comes_back(object, self[object].worn) && !self.is_too_heavy_hammer(object)
    }

    #[doc(alias = "throw_ok")]
    fn throw_fit(&self, object: ObjectId) -> Fit {
        let it = &self[object];
        let in_hand = it.worn.contains(WornMask::WEAPON)
            || (it.worn.contains(WornMask::ALTERNATE) && self.hero.two_weapons);
        let suits = if it.blessing_known && it.worn.contains(WornMask::WEAPON) && it.welds() {
            false
        } else {
            self.is_ready_to_come_back(object)
                || (!(in_hand && it.quantity == 1)
                    && match it.class() {
                        ObjectClass::Coin => true,
                        ObjectClass::Weapon => !self.is_slinging(),
                        ObjectClass::Gem => self.is_slinging(),
                        _ => it.kind == ObjectKind::Boulder && self.hero.form.throws_rocks(),
                    })
        };
        if suits { Fit::Suggest } else { Fit::Downplay }
    }

    /// The extra shots that someone of a calling gets with its own kind of missile.
    #[doc(alias = "multishot_class_bonus")]
    pub(crate) fn calling_volley_bonus(
        &self,
        calling: Species,
        ammo: ObjectId,
        launcher: Option<ObjectId>,
    ) -> i32 {
        let (kind, skill) = (self[ammo].kind, self[ammo].kind.data().skill);
        let longbow = i32::from(
            kind == ObjectKind::Ya && launcher.is_some_and(|it| self[it].kind == ObjectKind::Yumi),
        );
        match calling {
            Species::CaveDweller => {
                i32::from((skill == Skill::Sling && kind.is_ammo()) || skill == Skill::Spear)
            }
            Species::Monk => i32::from(skill == Skill::Shuriken),
            Species::Ranger => i32::from(skill != Skill::Dagger),
            Species::Rogue => i32::from(skill == Skill::Dagger),
            Species::Ninja => i32::from(matches!(skill, Skill::Shuriken | Skill::Dart)) + longbow,
            Species::Samurai => longbow,
            _ => 0,
        }
    }

    fn greatest_volley(&self, ammo: ObjectId) -> i32 {
        let (kind, skill, launcher) =
            (self[ammo].kind, self[ammo].kind.data().skill, self.objects.worn.weapon);
        let weak = self.fumbling()
            || self.attribute(Attribute::Dexterity) <= 6
            || match self.role() {
                Role::Wizard | Role::Priest => true,
                Role::Healer => skill != Skill::Knife,
                Role::Tourist => skill != Skill::Dart,
                _ => false,
            };
        let level = self.skill_level(self.weapon_skill(Some(ammo)));
        let shots = 1
            + i32::from(level == SkillLevel::Expert)
            + self.calling_volley_bonus(self.hero.natural_form, ammo, launcher);
        let native = matches!(
            (self.hero.race, kind, launcher.map(|it| self[it].kind)),
            (Race::Elf, ObjectKind::ElvenArrow, Some(ObjectKind::ElvenBow))
                | (Race::Orc, ObjectKind::OrcishArrow, Some(ObjectKind::OrcishBow))
                | (Race::Gnome, ObjectKind::CrossbowBolt, _)
        );
        let edges = [
            matches!(level, SkillLevel::Skilled | SkillLevel::Expert),
            native,
            launcher.is_some_and(|it| self.is_quest_artifact(it)) && self.is_launched(ammo),
        ];
        shots + if weak { 0 } else { edges.into_iter().map(i32::from).sum() }
    }

    fn best_for_quiver(&self) -> Option<ObjectId> {
        let [mut ammo, mut missile, mut spare_ammo, mut other] = [None; 4];
        for object in self.inventory() {
            let (it, kind) = (&self[object], self[object].kind);
            if !it.worn.is_empty() || it.artifact.is_some() || !it.seen {
                continue;
            }
            let pebble = kind == ObjectKind::Rock
                || (self.kind_known(kind)
                    && (kind == ObjectKind::Flint || self.kind_material(kind) == Material::Glass));
            if kind.is_ammo() && (pebble || it.class() != ObjectClass::Gem) {
                if self.is_launched(object) {
                    ammo = Some(object);
                } else if self.is_fired_by(object, self.objects.worn.alternate) {
                    spare_ammo = Some(object);
                } else if !pebble || other.is_none() {
                    other = Some(object);
                }
            } else if kind.is_missile()
                || (kind.is_throwing_weapon()
                    && kind.data().skill == Skill::Dagger
                    && missile.is_none())
            {
                missile = Some(object);
            } else if it.class() == ObjectClass::Weapon
                && kind.is_throwing_weapon()
                && kind != ObjectKind::Aklys
            {
                other = Some(object);
            }
        }
        ammo.or(missile).or(spare_ammo).or(other)
    }

    fn find_launcher(&self, ammo: ObjectId) -> Option<ObjectId> {
        let usable = |it: &ObjectId| {
            self.is_fired_by(ammo, Some(*it)) && !(self[*it].cursed && self[*it].blessing_known)
        };
        self.inventory().into_iter().filter(usable).min_by_key(|&it| !self[it].blessing_known)
    }
}

impl Game<'_> {
    /// Returns the most shots that the player wants, or zero for no limit.
    #[doc(alias = "ok_to_throw")]
    fn prepare_to_throw(&mut self) -> Option<i32> {
        self.turn.multi = 0;
        if self.hero.form.cannot_take() {
            self.say("You are physically incapable of throwing or shooting anything.");
        } else if self.hero.form.is_handless() {
            self.say("You can't throw or shoot without hands.");
        } else if !self.too_burdened() {
            return Some(self.command.count);
        }
        None
    }

    #[doc(alias = "dothrow")]
    pub(crate) fn throw_command(&mut self) -> CommandResult {
        let Some(limit) = self.prepare_to_throw() else { return CommandResult::Free };
        self.choose_object("throw", Asking::PROMPT | Asking::COUNT, State::throw_fit)
            .map_or(CommandResult::Cancelled, |object| self.throw(object, limit))
    }

    #[doc(alias = "dofire")]
    pub(crate) fn fire_command(&mut self) -> CommandResult {
        let Some(limit) = self.prepare_to_throw() else { return CommandResult::Free };
        let Equipment { weapon, alternate, quiver, .. } = *self.objects.worn;
        if let Some(weapon) = weapon.filter(|&it| {
            self.is_ready_to_come_back(it) && quiver.is_none_or(|it| self[it].kind.is_ammo())
        }) {
            return self.throw(weapon, limit);
        }
        if quiver.is_none()
            && let Some(result) = self.fire_with_empty_quiver()
        {
            return result;
        }
        let mut readying = CommandResult::Free;
        if self.objects.worn.quiver.is_none() {
            self.command.repeating = false;
            readying = self.fill_quiver("fire");
            if !matches!(readying, CommandResult::Free | CommandResult::TookTime) {
                return readying;
            }
        }
        let (weapon, alternate) =
            (self.objects.worn.weapon, alternate.and(self.objects.worn.alternate));
        let ammo = self.objects.worn.quiver;
        if let Some(ammo) = ammo.filter(|&it| self[it].kind.is_ammo() && self.options.fireassist) {
            if let Some(pole) =
                weapon.filter(|&it| self[it].is_polearm() && self.has_polearm_target())
            {
                return self.use_polearm(pole, true);
            } else if !self.is_launched(ammo) && self.is_fired_by(ammo, alternate) {
                self.swap_and_fire();
                return readying;
            } else if !self.is_launched(ammo)
                && let Some(letter) = self.find_launcher(ammo).and_then(|it| self[it].letter)
            {
                if weapon.is_some() && !self.options.pushweapon {
                    self.queue(Queued::Command(Command::Swap));
                }
                [
                    Queued::Command(Command::Wield),
                    Queued::Key(letter),
                    Queued::Command(Command::Fire),
                ]
                .into_iter()
                .for_each(|it| self.queue(it));
                return readying;
            }
        }
        let firing = ammo.map_or(CommandResult::Cancelled, |ammo| self.throw(ammo, limit));
        if readying == CommandResult::TookTime { readying } else { firing }
    }

    fn swap_and_fire(&mut self) {
        self.queue(Queued::Command(Command::Swap));
        self.queue(Queued::Command(Command::Fire));
    }

    /// Returns the result if something other than a missile does the job.
    fn fire_with_empty_quiver(&mut self) -> Option<CommandResult> {
        let Equipment { weapon, alternate, .. } = *self.objects.worn;
        if !self.options.autoquiver {
            match weapon {
                Some(pole) if self[pole].is_polearm() => return Some(self.use_polearm(pole, true)),
                Some(whip) if self[whip].kind == ObjectKind::Bullwhip => {
                    return Some(self.use_whip(whip));
                }
                _ if self.options.fireassist
                    && alternate.is_some_and(|it| {
                        self[it].is_polearm() && !(self[it].cursed && self[it].blessing_known)
                    }) =>
                {
                    self.swap_and_fire();
                    return Some(CommandResult::Free);
                }
                _ => self.say("You have no ammunition readied."),
            }
        } else if let Some(ammo) = self.best_for_quiver() {
            self.announce("You ready:", ammo);
            self.set_quiver(Some(ammo));
        } else {
            self.say("You have nothing appropriate for your quiver.");
        }
        None
    }

    #[doc(alias = "throw_obj")]
    fn throw(&mut self, stack: ObjectId, limit: i32) -> CommandResult {
        let split = self.objects.last_split;
        let result = if !self.ask_direction() {
            CommandResult::Cancelled
        } else if self[stack].class() == ObjectClass::Coin
            && self.objects.worn.quiver != Some(stack)
        {
            return self.throw_gold(stack);
        } else if let Some(refusal) = self.refuse_to_throw(stack) {
            refusal
        } else if !self.throw_volley(stack, limit) {
            return CommandResult::TookTime;
        } else {
            CommandResult::TookTime
        };
        if self.objects.worn.quiver != Some(stack)
            && split.is_some_and(|(parent, child)| stack == parent || stack == child)
        {
            self.objects.last_split = split;
            self.unsplit(stack);
        }
        result
    }

    fn refuse_to_throw(&mut self, object: ObjectId) -> Option<CommandResult> {
        if !self.can_let_go(object, "throw") {
            return Some(CommandResult::Free);
        } else if self[object].is(Artifact::Mjollnir) && self.objects.worn.weapon != Some(object) {
            say!(
                self,
                "{} must be wielded before it can be thrown.",
                the_cap(self.object_name(object))
            );
            return Some(CommandResult::Free);
        } else if self.is_too_heavy_hammer(object)
            || (self[object].kind == ObjectKind::Boulder && !self.hero.form.throws_rocks())
        {
            self.say("It's too heavy.");
            return Some(CommandResult::TookTime);
        } else if self.aims_at_self() {
            return Some(self.refuse("You cannot throw an object at yourself."));
        }
        self.scuff_engraving(2);
        if self.deadly_to_touch(object) {
            say!(
                self,
                "You throw {} with your bare {}.",
                self.corpse_name(object, "", CorpseStyle::THE),
                plural(self.body_part(BodyPart::Hand))
            );
            let cause = format!("throwing {} bare-handed", self.killer_name(object));
            self.petrify_hero(&cause);
        }
        self.welded(object).then(|| {
            self.tell_of_weld(object);
            CommandResult::TookTime
        })
    }

    fn roll_volley(&mut self, stack: ObjectId, limit: i32) -> i32 {
        let (kind, quantity) = (self[stack].kind, self[stack].quantity);
        let suited = if kind.is_ammo() {
            self.is_launched(stack)
        } else {
            self[stack].class() == ObjectClass::Weapon
        };
        if quantity == 1 || !suited || self.confused() || self.stunned() {
            return 1;
        }
        let mut shots = self.greatest_volley(stack);
        // A crossbow is slow to load for the weak.
        if shots > 1
            && kind == ObjectKind::CrossbowBolt
            && self.plain_strength() < if self.hero.race == Race::Gnome { 16 } else { 18 }
        {
            shots = self.rnd(shots);
        }
        self.rnd(shots).min(quantity).min(if limit > 0 { limit } else { quantity })
    }

    /// Returns whether some of the stack was never thrown.
    fn throw_volley(&mut self, stack: ObjectId, limit: i32) -> bool {
        if self[stack].is_wet_towel() {
            self.dry_towel(stack, -1, false);
        }
        let (shots, from_launcher, slots) =
            (self.roll_volley(stack, limit), self.is_launched(stack), self[stack].worn);
        if shots > 1 || limit > 0 {
            let name = if shots == 1 { self.name_of_one(stack) } else { self.object_name(stack) };
            say!(self, "You {} {shots} {name}.", if from_launcher { "shoot" } else { "throw" });
        }
        self.objects.volley =
            Some(Volley { kind: self[stack].kind, shot: 0, shots, from_launcher });
        let mut remains = true;
        while let Some(volley) =
            self.objects.volley.as_mut().filter(|it| remains && it.shot < it.shots)
        {
            volley.shot += 1;
            let mut grip = Grip { slots, two_weapons: self.hero.two_weapons, next_in_pack: None };
            remains = self[stack].quantity > 1;
            let missile = if remains { self.split_off(stack, 1) } else { stack };
            if !remains {
                if !self[stack].worn.is_empty() {
                    self.remove_worn_item(stack, false);
                }
                grip.next_in_pack =
                    self.inventory().into_iter().skip_while(|&it| it != stack).nth(1);
            }
            self.remove_from_inventory(missile);
            self.let_fly(missile, grip);
            self.announce_burden();
        }
        self.objects.volley = None;
        remains
    }

    #[doc(alias = "endmultishot")]
    pub(crate) fn end_volley(&mut self, verbose: bool) {
        let Some(volley) = self.objects.volley.as_mut().filter(|it| it.shot < it.shots) else {
            return;
        };
        volley.shots = volley.shot;
        let (shot, (doing, noun)) = (
            volley.shot,
            if volley.from_launcher { ("firing", "shot") } else { ("throwing", "toss") },
        );
        if verbose && !self.turn.monsters_moving {
            say!(self, "You stop {doing} after the {shot}{} {noun}.", ordinal_suffix(shot));
        }
    }

    fn throw_gold(&mut self, gold: ObjectId) -> CommandResult {
        if self.aims_at_self() {
            self.say("You cannot throw gold at yourself.");
            self.unsplit(gold);
            return CommandResult::Cancelled;
        }
        self.remove_from_inventory(gold);
        if let Some(engulfer) = self.engulfer() {
            let name = self.name(engulfer);
            say!(
                self,
                "The gold disappears into {}.",
                if self[engulfer].species.digests() {
                    possessive(name) + " entrails"
                } else {
                    name
                }
            );
            self.add_to_monster(engulfer, gold);
            return CommandResult::TookTime;
        }
        let (mut pos, next) = (self.hero.pos, self.hero.pos + self.hero.direction);
        if self.hero.vertical < 0
            && !self.on_level(Landmark::Air)
            && !self.underwater()
            && !self.on_level(Landmark::Water)
        {
            say!(
                self,
                "The gold hits the {}, then falls back on top of your {}.",
                self.ceiling(pos),
                self.body_part(BodyPart::Head)
            );
            if let Some(helmet) = self.objects.worn.helmet {
                say!(self, "Fortunately, you are wearing {}!", an(self.armor_noun(helmet)));
            }
        } else if self.hero.vertical == 0 && next.on_map() && !self.stops_rays(next) {
            let struck = self.fly_from_hero(
                gold,
                self.plain_strength() / 2 - self[gold].weight / 40,
                flight::Propulsion::Thrown,
            );
            pos = self.fray.struck;
            if self[gold].place != Place::Free
                || match struck {
                    Some(monster) => self.catches_gold(monster, gold),
                    None => self.falls_to_next_level(gold, pos, false),
                }
            {
                return CommandResult::TookTime;
            }
        }
        if !self.floor_consumes(gold, pos, "fall") {
            if self.hero.vertical > 0 {
                say!(self, "The gold hits the {}.", self.surface(pos));
            }
            self.place_object(gold, pos);
            if self.shop_of_hero().is_some() {
                self.sell_object(gold, pos);
            }
            self.stack_object(gold);
            self.redraw(pos);
        }
        CommandResult::TookTime
    }
}
