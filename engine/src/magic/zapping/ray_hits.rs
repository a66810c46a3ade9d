//! What rays do to those whom they hit.

use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wound {
    Damage(i32),
    /// A piece of armor took the blast.
    Armor(ObjectId),
    Disintegration,
}

impl Wound {
    pub(crate) fn damage(self) -> i32 {
        match self {
            Self::Damage(damage) => damage,
            Self::Armor(_) => 0,
            Self::Disintegration => 1000,
        }
    }
}

impl Game<'_> {
    /// Returns whether the ray goes on.
    pub(super) fn ray_hits_monster(&mut self, monster: MonsterId, ray: Ray, dice: i32) -> bool {
        let (could_move, species) = (!self[monster].paralyzed, self[monster].species);
        let wound = self.ray_wounds(monster, ray, dice);
        if (species.is_rider() && ray.disintegrates())
            || (species == Species::Death && ray.element == DamageKind::Disintegrate)
        {
            self.rider_absorbs(monster, ray);
            return false;
        }
        if wound == Wound::Disintegration {
            self.disintegrate_monster(monster, ray);
        } else if self[monster].is_dead() && ray.by_hero {
            self.kill_by_hero(
                monster,
                if ray.element == DamageKind::Fire && species.burns_away() {
                    Kill::NO_CORPSE
                } else {
                    Kill::empty()
                },
            );
        } else if self[monster].is_dead() {
            let name = self.ray_name(ray);
            self.monster_killed(monster, Some(&name), DamageKind::RandomBreath);
        } else {
            if let Wound::Armor(armor) = wound {
                if self.can_see_monster(monster) {
                    say!(
                        self,
                        "{} {} is disintegrated!",
                        possessive(self.name_cap(monster)),
                        self.distant_name(armor, Self::object_name)
                    );
                }
                self.monster_uses_up(monster, armor);
            } else if !ray.quiet_hit || self.can_see_monster(monster) {
                let name = self.ray_name(ray);
                self.say_hit(&name, monster, force_mark(wound.damage()));
            }
            if could_move && self[monster].paralyzed {
                self.relax_grip(monster);
            }
            if ray.element != DamageKind::Sleep {
                self.wake_up(monster, ray.by_hero);
            }
        }
        true
    }

    fn rider_absorbs(&mut self, rider: MonsterId, ray: Ray) {
        if self.can_see_monster(rider) {
            let name = self.ray_name(ray);
            self.say_hit(&name, rider, ".");
            if ray.disintegrates() {
                say!(self, "{} disintegrates.", self.name_cap(rider));
                say!(
                    self,
                    "{} body reintegrates before your {}!",
                    possessive(self.name_cap(rider)),
                    self.own_eyes()
                );
                say!(self, "{} resurrects!", self.name_cap(rider));
            } else {
                say!(self, "{} absorbs the deadly ray!", self.name_cap(rider));
                self.say("It seems even stronger than before.");
            }
        }
        if ray.disintegrates() {
            self[rider].hp = self[rider].max_hp;
        }
    }

    #[doc(alias = "disintegrate_mon")]
    fn disintegrate_monster(&mut self, monster: MonsterId, ray: Ray) {
        let (name, amulet) = (self.ray_name(ray), self.life_saver_of(monster));
        if self.can_see_monster(monster) && amulet.is_some() {
            self.say_hit(&name, monster, "!");
        } else if self.can_see_monster(monster) {
            say!(self, "{} is disintegrated!", self.name_cap(monster));
        }
        for object in self[monster].inventory.clone() {
            let lasts = self[object].kind.data().property
                == Some(Property::DisintegrationResistance)
                || self.object_resists(object, 5, 50)
                || self.is_quest_artifact(object)
                || amulet == Some(object);
            if !lasts {
                self.extract_from_monster(monster, object, Removal::SILENT);
                self.free_object(object);
            }
        }
        if ray.by_hero {
            self.kill_by_hero(monster, Kill::NO_MESSAGE | Kill::NO_CORPSE);
        } else {
            // Like digestion, it leaves no corpse.
            self.monster_killed(monster, None, DamageKind::Digest);
        }
    }

    /// Takes the hit points, but leaves the death to the caller.
    #[doc(alias = "zhitm")]
    pub(crate) fn ray_wounds(&mut self, monster: MonsterId, ray: Ray, dice: i32) -> Wound {
        if ray.element == DamageKind::Disintegrate {
            let wound = self.deadly_wound(monster, ray);
            self[monster].hp -= wound.damage();
            return wound;
        }
        let resists = match ray.element {
            DamageKind::MagicMissile => self.resists_magic(monster),
            DamageKind::Fire => self.resists_fire(monster),
            DamageKind::Cold => self.resists_cold(monster),
            DamageKind::Shock => self.resists_shock(monster),
            DamageKind::Poison => self.resists_poison(monster),
            DamageKind::Acid => self.resists_acid(monster),
            _ => {
                let turns = self.d(dice, 25);
                self.put_to_sleep(
                    monster,
                    turns,
                    Some(if ray.by_hero && ray.form == RayForm::Wand {
                        ObjectClass::Wand
                    } else {
                        ObjectClass::Spellbook
                    }),
                );
                return Wound::Damage(0);
            }
        } || self.is_defended(monster, ray.element);
        let mut damage = 0;
        if !resists || ray.element == DamageKind::Shock {
            let roll = self.d(dice, 6);
            let roll = if ray.is_hero_spell() { self.with_spell_bonus(roll) } else { roll };
            damage =
                self.side_effects_of_ray(monster, ray, dice, roll) + if resists { 0 } else { roll };
        }
        if resists {
            self.show_shield(self[monster].pos);
        }
        if ray.is_hero_spell() {
            damage *= self.magic_multiplier();
        }
        if damage > 0
            && ray.by_hero
            && self.resist(
                monster,
                if ray.form == RayForm::Wand { ObjectClass::Wand } else { ObjectClass::Spellbook },
                0,
                false,
            )
        {
            damage /= 2;
        }
        self[monster].hp -= damage;
        Wound::Damage(damage)
    }

    /// Returns the extra damage.
    fn side_effects_of_ray(&mut self, monster: MonsterId, ray: Ray, dice: i32, roll: i32) -> i32 {
        let (victim, mut extra) = (Actor::Monster(monster), 0);
        match ray.element {
            DamageKind::Fire => {
                extra = if self.resists_cold(monster) { 7 } else { 0 };
                if self.burn_armor(victim) && self.one_in(3) {
                    extra += self.destroy_items(victim, DamageKind::Fire, roll);
                    self.ignite_inventory(victim);
                }
            }
            DamageKind::Cold | DamageKind::Shock => {
                if ray.element == DamageKind::Cold && self.resists_fire(monster) {
                    extra = self.d(dice, 3);
                } else if ray.element == DamageKind::Shock
                    && !self.resists_flash(monster)
                    && !(ray.by_hero && self.engulfer() == Some(monster))
                    && dice > 2
                {
                    let turns = self[monster].blind_turns + self.rnd(50);
                    (self[monster].blind, self[monster].blind_turns) = (true, turns.min(127));
                }
                if self.one_in(3) {
                    extra += self.destroy_items(victim, ray.element, roll);
                }
            }
            DamageKind::Acid => {
                if self.one_in(6)
                    && let Some(weapon) = self[monster].weapon
                {
                    self.splash_with_acid(weapon);
                }
                if self.one_in(6) {
                    self.erode_armor(victim, Erosion::Corrode);
                }
            }
            _ => {}
        }
        extra
    }

    fn deadly_wound(&mut self, monster: MonsterId, ray: Ray) -> Wound {
        let species = self[monster].species;
        if !ray.disintegrates() && species == Species::Death {
            let most = self[monster].max_hp;
            self.heal_monster(monster, most * 3 / 2, most / 2);
            self[monster].max_hp = self[monster].max_hp.min(999);
            return Wound::Damage(0);
        }
        let immune = if ray.disintegrates() {
            self.resists_disintegration(monster)
                || self.is_defended(monster, DamageKind::Disintegrate)
        } else {
            species.is_nonliving()
                || species.is_demon()
                || self[monster].is_vampshifter()
                || self.resists_magic(monster)
        };
        if immune {
            self.show_shield(self[monster].pos);
            return Wound::Damage(0);
        } else if !ray.disintegrates() {
            return Wound::Damage(self[monster].hp + 1);
        } else if let Some(shield) = self.worn_by(monster, WornMask::SHIELD) {
            return Wound::Armor(shield);
        }
        let suit = self.worn_by(monster, WornMask::SUIT);
        for lost in [
            self.worn_by(monster, WornMask::CLOAK),
            self.worn_by(monster, WornMask::SHIRT).filter(|_| suit.is_none()),
        ]
        .into_iter()
        .flatten()
        {
            self.monster_uses_up(monster, lost);
        }
        suit.map_or(Wound::Disintegration, Wound::Armor)
    }

    #[doc(alias = "zhitu")]
    pub(super) fn ray_hits_hero(&mut self, ray: Ray, dice: i32) {
        let mut damage = 0;
        match ray.element {
            DamageKind::MagicMissile => {
                if !self.shrugs_off(Witnessed::MAGIC, "The missiles bounce off!") {
                    damage = self.d(dice, 6);
                    self.abuse(Attribute::Strength);
                }
            }
            DamageKind::Sleep => {
                if !self.shrugs_off(Witnessed::SLEEP, "You don't feel sleepy.") {
                    let turns = self.d(dice, 25);
                    self.fall_asleep(turns, true);
                }
            }
            DamageKind::Disintegrate if !self.survives_deadly_ray(ray) => {
                self.show_resistance(Witnessed::MAGIC, false);
                self.hero.rises_as = None;
                return self.die_by(Killer::an(ray.name()), Death::Died);
            }
            DamageKind::Disintegrate => {}
            DamageKind::Poison => {
                self.poison_hero("blast", Attribute::Dexterity, "poisoned blast", 15, false)
            }
            DamageKind::Acid => damage = self.acid_ray_hits_hero(dice),
            element => damage = self.elemental_ray_hits_hero(element, dice),
        }
        let verb = match ray.form {
            RayForm::Wand
                if self.wand_in_use().is_some_and(|it| self[it].class() == ObjectClass::Tool) =>
            {
                "played"
            }
            RayForm::Wand => "zapped",
            RayForm::Spell => "cast",
            RayForm::Breath => "exhaled",
        };
        let cause = match ray.source {
            Some(source) => self.inflicted_by(ray.name(), source).replacen("inflicted", verb, 1),
            None if ray.by_hero => format!("{} {verb} by {}self", ray.name(), self.hero_him()),
            None => ray.name().into(),
        };
        if self.half_spell_damage() && ray.form != RayForm::Breath {
            damage = (damage + 1) / 2;
        }
        self.lose_hp(damage, Killer::an(cause));
    }

    fn elemental_ray_hits_hero(&mut self, element: DamageKind, dice: i32) -> i32 {
        let damage = self.d(dice, 6);
        let resisted = match element {
            DamageKind::Fire => self.shrugs_off(Witnessed::FIRE, "You don't feel hot!"),
            DamageKind::Cold => self.shrugs_off(Witnessed::COLD, "You don't feel cold."),
            _ => self.shrugs_off(Witnessed::SHOCK, "You aren't affected."),
        };
        if resisted {
            self.heal_golem_form(element, damage);
        } else if element == DamageKind::Shock {
            self.abuse(Attribute::Constitution);
        }
        if element == DamageKind::Fire {
            self.burn_away_slime();
        }
        if element != DamageKind::Fire || self.burn_armor(Actor::Hero) {
            if self.one_in(3) {
                self.destroy_items(Actor::Hero, element, damage);
            }
            if element == DamageKind::Fire && self.one_in(3) {
                self.ignite_inventory(Actor::Hero);
            }
        }
        if resisted { 0 } else { damage }
    }

    fn acid_ray_hits_hero(&mut self, dice: i32) -> i32 {
        let (resists, mut damage) = (self.acid_resistant(), 0);
        say!(
            self,
            "The {} {}",
            self.perceived_liquid("acid"),
            if resists { "doesn't hurt." } else { "burns!" }
        );
        if !resists {
            damage = self.d(dice, 6);
            self.abuse(Attribute::Strength);
        }
        self.show_resistance(Witnessed::ACID, resists);
        if self.one_in(if self.hero.two_weapons { 3 } else { 6 })
            && let Some(weapon) = self.objects.worn.weapon
        {
            self.splash_with_acid(weapon);
        }
        if self.hero.two_weapons
            && self.one_in(3)
            && let Some(weapon) = self.objects.worn.alternate
        {
            self.splash_with_acid(weapon);
        }
        if self.one_in(6) {
            self.erode_armor(Actor::Hero, Erosion::Corrode);
        }
        damage
    }

    fn survives_deadly_ray(&mut self, ray: Ray) -> bool {
        if !ray.disintegrates() {
            if self.hero.form.is_nonliving() || self.hero.form.is_demon() {
                self.show_shield(self.hero.pos);
                self.say("You seem unaffected.");
                return true;
            }
            return self.shrugs_off(Witnessed::MAGIC, "You aren't affected.");
        }
        let gear_protects = self.inventory_is_protected(DamageKind::Disintegrate);
        if self.disintegration_resistant() {
            self.say("You are not disintegrated.");
            self.show_resistance(Witnessed::DISINTEGRATION, true);
            return true;
        } else if gear_protects {
            return true;
        }
        self.show_resistance(Witnessed::DISINTEGRATION, false);
        let worn = *self.objects.worn;
        let lost = if worn.shield.is_some() {
            [worn.shield, None]
        } else {
            [worn.cloak, worn.suit.or(worn.shirt)]
        };
        for armor in lost.into_iter().flatten() {
            self.destroy_armor(Some(armor));
        }
        worn.shield.or(worn.suit).is_some()
    }
}
