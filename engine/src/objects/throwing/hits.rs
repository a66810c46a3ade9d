//! What happens when something that the hero has thrown, kicked or thrust reaches a monster.

use crate::prelude::*;

impl State {
    fn is_elf_in_form(&self) -> bool {
        if self.polymorphed() { self.hero.form.is_elf() } else { self.hero.race == Race::Elf }
    }

    fn throwing_aim(&self, monster: MonsterId) -> i32 {
        let worn = &self.objects.worn;
        let holds_bow = worn
            .weapon
            .is_some_and(|it| self[it].kind.data().skill == Skill::Bow && !self[it].kind.is_ammo());
        let gloves = match worn.gloves.filter(|_| holds_bow).map(|it| self[it].kind) {
            Some(ObjectKind::GauntletsOfPower) => -2,
            Some(ObjectKind::GauntletsOfFumbling) => -3,
            _ => 0,
        };
        let level = if self.polymorphed() { self.hero.form.level } else { self.hero.level };
        let nearness = (3 - self.hero.pos.steps_to(self[monster].pos)).max(-4);
        let enmity = i32::from(self[monster].species.is_orc() && self.is_elf_in_form());
        self.luck() - 1
            + self.monster_armor_class(monster)
            + self.hero.to_hit_bonus
            + level
            + self.dexterity_to_hit()
            + nearness
            + gloves
            + enmity
    }
}

impl Game<'_> {
    #[doc(alias = "omon_adj")]
    pub(crate) fn missile_bonus_against(
        &mut self,
        monster: MonsterId,
        missile: ObjectId,
        notices: bool,
    ) -> i32 {
        let species = self[monster].species;
        let mut bonus =
            species.size as i32 - BodySize::Medium as i32 + 2 * i32::from(self[monster].asleep);
        if self[monster].paralyzed || species.speed == 0 {
            bonus += 4;
            if notices && species.speed != 0 && self.one_in(10) {
                (self[monster].paralyzed, self[monster].paralyzed_turns) = (false, 0);
            }
        }
        bonus
            + match self[missile].kind {
                ObjectKind::HeavyIronBall if self.objects.worn.ball != Some(missile) => 2,
                ObjectKind::Boulder => 6,
                kind if kind.is_made_to_hit() => self.weapon_to_hit(missile, monster.into()),
                _ => 0,
            }
    }

    #[doc(alias = "tmiss")]
    fn missile_misses(&mut self, missile: ObjectId, monster: MonsterId, may_wake: bool) {
        let name = self.volley_name(missile);
        if !self.can_see_monster(monster)
            || !matches!(self[monster].disguise, None | Some(Disguise::Monster(_)))
        {
            say!(self, "{} {}.", the_cap(name), self.object_verb(missile, "miss"));
        } else {
            self.say_miss(&name, monster);
        }
        if may_wake && self.one_in(3) {
            self.wake_up(monster, true);
        }
    }

    #[doc(alias = "should_mulch_missile")]
    pub(crate) fn missile_crumbles(&mut self, missile: ObjectId) -> bool {
        let kind = self[missile].kind;
        if !(kind.is_ammo() || kind.is_missile())
            || kind == ObjectKind::Boomerang
            || kind.data().magic
        {
            return false;
        }
        let frailty = 3 + self[missile].greatest_erosion() - self[missile].enchantment;
        let breaks = if frailty > 1 { !self.one_in(frailty) } else { self.one_in(4) };
        let spared = self[missile].blessed
            && if self.turn.monsters_moving { self.one_in(3) } else { self.rnl(4) == 0 };
        let tough = ((self[missile].class() == ObjectClass::Gem && self.is_tough(kind))
            || kind == ObjectKind::Flint)
            && self.one_in(2);
        breaks && !spared && !tough
    }

    /// Returns whether the object is accounted for.
    #[doc(alias = "thitmonst")]
    pub(crate) fn thrown_hits_monster(
        &mut self,
        monster: MonsterId,
        object: ObjectId,
        at: Pos,
    ) -> bool {
        self.aim_at(monster, at);
        let (kind, species, engulfs) =
            (self[object].kind, self[monster].species, self.engulfer() == Some(monster));
        let how = if self.objects.worn.weapon == Some(object) {
            Delivery::Applied
        } else if self.objects.kicked == Some(object) {
            Delivery::Kicked
        } else {
            Delivery::Thrown
        };
        let aim = self.throwing_aim(monster)
            + self.missile_bonus_against(monster, object, true)
            + if engulfs { 1000 } else { 0 };
        if self[object].class() == ObjectClass::Gem
            && species.is_unicorn()
            && self.kind_material(kind) != Material::Mineral
            && !self.is_slinging()
        {
            return self.offer_gem(monster, object);
        }
        let momentous = self.is_quest_artifact(object)
            || kind.data().unique
            || (kind == ObjectKind::FakeAmuletOfYendor && !self[object].known);
        if how != Delivery::Applied && momentous && self.is_quest_leader(monster) {
            return self.leader_catches(monster, object);
        }
        let roll = self.rnd(20);
        if kind.is_made_to_hit() {
            let aim = aim + self.missile_skill_bonus(monster, object, how);
            return self.weapon_reaches(monster, object, how, (aim >= roll).then_some(roll));
        }
        let splatters = matches!(
            kind,
            ObjectKind::Egg
                | ObjectKind::CreamPie
                | ObjectKind::BlindingVenom
                | ObjectKind::AcidVenom
        );
        if matches!(kind, ObjectKind::HeavyIronBall | ObjectKind::Boulder) {
            self.exercise(Attribute::Strength);
            if aim >= roll {
                self.exercise(Attribute::Dexterity);
                let survives = self.hit_with(monster, object, how, roll);
                return !survives
                    && engulfs
                    && !self.hero.swallowed
                    && self.objects.worn.ball == Some(object);
            }
            self.missile_misses(object, monster, true);
        } else if (splatters || self[object].class() == ObjectClass::Potion)
            && (engulfs || self.attribute(Attribute::Dexterity) > self.rnd(25))
        {
            if splatters {
                _ = self.hit_with(monster, object, how, roll)
            } else {
                self.potion_hits(monster.into(), object, Splash::ThrownByHero)
            }
            return true;
        } else if self.is_won_over_by(species, object)
            || (self[monster].tameness > 0 && self.taste_for(monster, object) <= Taste::Acceptable)
        {
            if self.tame(monster, Some(object), true) {
                return true;
            }
            self.missile_misses(object, monster, false);
            self[monster].asleep = false;
            self[monster].strategy.remove(Strategy::WAITING);
        } else if engulfs {
            return self.vanish_into_engulfer(monster, object);
        } else {
            self.missile_misses(object, monster, true);
        }
        false
    }

    #[doc(alias = "befriend_with_obj")]
    fn is_won_over_by(&self, species: Species, food: ObjectId) -> bool {
        let kind = self[food].kind;
        if matches!(species, Species::Monkey | Species::Ape) {
            return kind == ObjectKind::Banana;
        }
        let green = self.kind_material(kind) == Material::Vegetable
            || (kind == ObjectKind::Corpse && self[food].species == Some(Species::Lichen));
        species.is_domestic()
            && self[food].class() == ObjectClass::Food
            && (species.class != MonsterClass::Unicorn || green)
    }

    fn missile_skill_bonus(&mut self, monster: MonsterId, missile: ObjectId, how: Delivery) -> i32 {
        let kind = self[missile].kind;
        if how == Delivery::Kicked {
            return if kind.is_ammo() { -5 } else { -3 };
        } else if !kind.is_ammo() {
            let balance = if kind == ObjectKind::Boomerang {
                4
            } else if kind.is_throwing_weapon() {
                2
            } else if self.objects.thrown == Some(missile) {
                -2
            } else {
                0
            };
            return balance + self.skill_to_hit(Some(missile));
        }
        let Some(launcher) = self.objects.worn.weapon.filter(|_| self.is_launched(missile)) else {
            return -4;
        };
        let mut bonus = self[launcher].enchantment - self[launcher].greatest_erosion()
            + self.skill_to_hit(Some(launcher));
        if self[launcher].artifact.is_some() {
            bonus += self.artifact_hit_bonus(launcher, monster.into());
        }
        let (elf, samurai, bow) =
            (self.hero.race == Race::Elf, self.role() == Role::Samurai, self[launcher].kind);
        if (elf || samurai)
            && (!self.polymorphed() || self.is_own_race(self.hero.form))
            && bow.data().skill == Skill::Bow
        {
            bonus += 1 + i32::from(
                (elf && bow == ObjectKind::ElvenBow) || (samurai && bow == ObjectKind::Yumi),
            );
        }
        bonus
    }

    /// `hit` is the die roll, if it hit. Returns whether the weapon is gone.
    fn weapon_reaches(
        &mut self,
        monster: MonsterId,
        weapon: ObjectId,
        how: Delivery,
        hit: Option<i32>,
    ) -> bool {
        let Some(roll) = hit else {
            self.missile_misses(weapon, monster, true);
            if how == Delivery::Applied {
                self.wake_up(monster, true);
            }
            return false;
        };
        let (was_thrown, chops, at) =
            (self.objects.thrown.is_some(), self[weapon].kind.is_axe(), self.fray.struck);
        self.hero.conduct.weapon_hits += i32::from(how == Delivery::Applied);
        if self.hit_with(monster, weapon, how, roll) && self[monster].worm.is_some() {
            self.cut_worm(monster, at, chops);
        }
        self.exercise(Attribute::Dexterity);
        if was_thrown && self.objects.thrown.is_none() {
            return true;
        }
        if self.missile_crumbles(weapon) {
            self.settle_thrown_ware(weapon, at, true);
            self.free_object(weapon);
            return true;
        }
        self.passive_harms_object(monster.into(), weapon);
        false
    }

    fn vanish_into_engulfer(&mut self, engulfer: MonsterId, object: ObjectId) -> bool {
        let species = self[engulfer].species;
        self.wake_up(engulfer, true);
        if self[object].kind == ObjectKind::Corpse
            && self[object].species.is_some_and(Species::touch_petrifies)
            && species.is_animal()
        {
            self.petrify_monster(engulfer, true);
            if !self.hero.swallowed {
                self.delete_object(object);
                return true;
            }
        }
        let name = self.name(engulfer);
        let inside = if species.digests() {
            possessive(name) + " entrails"
        } else if species.is_whirly() {
            possessive(name) + " currents"
        } else {
            name
        };
        say!(self, "{} into {inside}.", self.the_object_does(object, "vanish"));
        false
    }

    fn leader_catches(&mut self, leader: MonsterId, object: ObjectId) -> bool {
        self[leader].asleep = false;
        self[leader].strategy.remove(Strategy::WAITING);
        if self[leader].paralyzed {
            return false;
        }
        say!(
            self,
            "{} catches {}.",
            capitalize(self.name_or_someone(leader)),
            the(self.object_name(object))
        );
        let (kind, peaceful) = (self[object].kind, self[leader].peaceful);
        if !peaceful
            || (self.hero.milestones.invoked
                && kind.data().unique
                && kind != ObjectKind::AmuletOfYendor)
        {
            if peaceful && !self.deaf() {
                self.identify_silently(object);
                let words = format!(
                    "{} part in this is finished.",
                    possessive(the_cap(self.object_name(object)))
                );
                self.verbalize(&words);
                self.verbalize(&format!(
                    "We will guard it in case it is ever needed again, {} forbid.",
                    self.god_name(self.hero.original_alignment)
                ));
            }
            self.settle_thrown_ware(object, self[leader].pos, false);
            self.give_to_monster(leader, object);
        } else {
            let near = self[leader].can_reach(self.hero.pos);
            self.finish_quest(Some(object));
            say!(
                self,
                "{} {} {} back to you.",
                capitalize(self.name_or_someone(leader)),
                if near { "hands" } else { "tosses" },
                the(self.object_name(object))
            );
            if !near {
                self.show_return(object);
            }
            self.add_to_inventory(object);
            self.announce_burden();
        }
        true
    }

    /// Returns whether the unicorn keeps it.
    #[doc(alias = "gem_accept")]
    fn offer_gem(&mut self, unicorn: MonsterId, gem: ObjectId) -> bool {
        if self[unicorn].is_helpless() {
            self.missile_misses(gem, unicorn, false);
            return false;
        }
        let tame = self[unicorn].tameness > 0;
        say!(
            self,
            "{} catches {}{}.",
            self.name_cap(unicorn),
            if tame { "and drops " } else { "" },
            the(self.object_name(gem))
        );
        if tame {
            return false;
        }
        let (name, kind) = (self.name_cap(unicorn), self[gem].kind);
        (self[unicorn].peaceful, self[unicorn].guilty) = (true, false);
        let known = self[gem].seen && self.kind_known(kind);
        let named = self[gem].name.is_some() || self.catalog(kind).called.is_some();
        let manner = if self.kind_material(kind) != Material::Gemstone {
            (!known && !named).then_some("graciously")
        } else if self[unicorn].species.alignment.signum() == self.hero.alignment.value() {
            self.change_luck(if known {
                5
            } else if named {
                2
            } else {
                1
            });
            Some("gratefully")
        } else {
            let luck = if known { self.rn2(7) - 3 } else { self.rn2(3) - 1 };
            self.change_luck(luck);
            Some("hesitatingly")
        };
        if manner.is_some() {
            self.settle_thrown_ware(gem, self[unicorn].pos, true);
            self.give_to_monster(unicorn, gem);
        }
        match manner {
            _ if self.blind() => {}
            Some(manner) => say!(self, "{name} {manner} accepts your gift."),
            None => say!(self, "{name} is not interested in your junk."),
        }
        if !self.teleport_is_prevented(unicorn) {
            self.relocate(unicorn, Announce::Always);
        }
        manner.is_some()
    }
}

impl ObjectKind {
    fn is_made_to_hit(self) -> bool {
        matches!(self.data().class, ObjectClass::Weapon | ObjectClass::Gem) || self.is_weapon_tool()
    }
}
