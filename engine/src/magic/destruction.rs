//! The harm that fire, frost and lightning do to scrolls, potions, rings and wands.

use crate::prelude::*;

impl Object {
    #[doc(alias = "destroyable")]
    fn is_vulnerable_to(&self, element: DamageKind) -> bool {
        self.artifact.is_none()
            && !(self.in_use && self.quantity == 1)
            && match element {
                DamageKind::Fire => self.class() == ObjectClass::Potion || self.burns_on_floor(),
                DamageKind::Cold => {
                    self.class() == ObjectClass::Potion && self.kind != ObjectKind::PotionOfOil
                }
                DamageKind::Shock => {
                    matches!(self.class(), ObjectClass::Ring | ObjectClass::Wand)
                        && !matches!(
                            self.kind,
                            ObjectKind::RingOfShockResistance | ObjectKind::WandOfLightning
                        )
                }
                _ => false,
            }
    }

    fn burns_on_floor(&self) -> bool {
        (matches!(self.class(), ObjectClass::Scroll | ObjectClass::Spellbook)
            || self.kind == ObjectKind::GlobOfGreenSlime)
            && !matches!(self.kind, ObjectKind::ScrollOfFire | ObjectKind::SpellbookOfFireball)
    }

    /// What one of them does, what several do, and what an epitaph calls it.
    fn ruin(&self, element: DamageKind) -> [&'static str; 3] {
        match self.class() {
            _ if element == DamageKind::Cold => {
                ["freezes and shatters", "freeze and shatter", "shattered potion"]
            }
            _ if self.kind == ObjectKind::PotionOfOil => {
                ["ignites and explodes", "ignite and explode", "exploding potion"]
            }
            ObjectClass::Potion => ["boils and explodes", "boil and explode", "boiling potion"],
            ObjectClass::Food => {
                ["boils and explodes", "boil and explode", "exploding glob of slime"]
            }
            ObjectClass::Scroll => {
                ["catches fire and burns", "catch fire and burn", "burning scroll"]
            }
            ObjectClass::Spellbook => ["catches fire and burns", "", "burning book"],
            ObjectClass::Ring => ["turns to dust and vanishes", "", ""],
            _ => ["breaks apart and explodes", "", "exploding wand"],
        }
    }
}

impl State {
    pub(crate) fn belongings(&self, owner: Actor) -> List<ObjectId> {
        match owner {
            Actor::Hero => self.inventory(),
            Actor::Monster(monster) => self[monster].inventory.clone(),
        }
    }

    /// The chance in percent that the hero's gear shields a carried object.
    #[doc(alias = "u_adtyp_resistance_obj")]
    pub(crate) fn item_protection(&self, element: DamageKind) -> i32 {
        let property = match element {
            DamageKind::Cold => Property::ColdResistance,
            DamageKind::Fire => Property::FireResistance,
            DamageKind::Shock => Property::ShockResistance,
            DamageKind::Acid => Property::AcidResistance,
            DamageKind::Disintegrate => Property::DisintegrationResistance,
            _ => return 0,
        };
        if self[property].extrinsic.intersects(
            WornMask::ARMOR | WornMask::ACCESSORY | WornMask::WEAPON | WornMask::CARRIED_ARTIFACT,
        ) {
            99
        } else if matches!(element, DamageKind::Cold | DamageKind::Fire)
            && self.objects.worn.cloak.is_some_and(|it| self[it].kind == ObjectKind::DwarvishCloak)
        {
            90
        } else {
            0
        }
    }

    /// Whether losing it could drop or transform the hero, and so cost more objects.
    fn is_destroyed_last(&self, object: ObjectId) -> bool {
        let object = &self[object];
        let lifts = !object.worn.is_empty()
            && matches!(object.kind.data().property, Some(Property::Levitation | Property::Flying));
        let transforms = object.kind == ObjectKind::PotionOfWater
            && self.hero.lycanthropy.is_some()
            && if self.polymorphed() { object.blessed } else { object.cursed };
        object.is_carried() && (lifts || transforms)
    }
}

impl Game<'_> {
    #[doc(alias = "inventory_resistance_check")]
    pub(crate) fn inventory_is_protected(&mut self, element: DamageKind) -> bool {
        let chance = self.item_protection(element);
        chance > 0 && self.rn2(100) < chance
    }

    /// Puts a stack at risk for every five points of damage. Returns the harm that their bursting does.
    pub(crate) fn destroy_items(&mut self, victim: Actor, element: DamageKind, damage: i32) -> i32 {
        let limit = (damage / 5 + i32::from(damage % 5 > self.rn2(5))).min(20);
        if limit < 1 {
            return 0;
        }
        // The original marks each object as it goes, so later beams pass over new corpses.
        self.objects.bypassing |= !self.belongings(victim).is_empty();
        let mut stacks: Vec<ObjectId> = self
            .belongings(victim)
            .into_iter()
            .filter(|&it| self[it].is_vulnerable_to(element))
            .collect();
        for (met, stack) in (limit..).zip(stacks.split_off(stacks.len().min(limit as usize))) {
            let slot = self.rn2(met) as usize;
            if let Some(slot) = stacks.get_mut(slot) {
                *slot = stack;
            }
        }
        stacks.sort_by_key(|&it| self.is_destroyed_last(it));
        let place = stacks.first().map(|&it| self[it].place);
        let mut harm = 0;
        for stack in stacks {
            if Some(self[stack].place) == place
                && !(victim == Actor::Hero && self.inventory_is_protected(element))
            {
                harm += self.endanger_stack(victim, stack, element);
            }
        }
        self.set_bypass(self.belongings(victim), false);
        harm
    }

    #[doc(alias = "maybe_destroy_item")]
    fn endanger_stack(&mut self, victim: Actor, stack: ObjectId, element: DamageKind) -> i32 {
        let (class, own) = (self[stack].class(), victim == Actor::Hero);
        let seen = matches!(victim, Actor::Monster(it) if self.can_see_monster(it));
        if self[stack].kind == ObjectKind::BookOfTheDead {
            if seen || (own && !self.blind()) {
                let name = if own {
                    self.object_name(stack)
                } else {
                    self.distant_name(stack, Self::object_name)
                };
                say!(
                    self,
                    "{} glows a strange {}, but remains intact.",
                    the_cap(name),
                    self.perceived_color("dark red")
                );
            }
            return 0;
        }
        let damage = match class {
            _ if element == DamageKind::Cold => self.rnd(4),
            ObjectClass::Potion => self.rnd(6),
            ObjectClass::Food => (self[stack].weight + 19) / 20,
            ObjectClass::Wand => self.rnd(10),
            ObjectClass::Ring if !self.shock_ruins_ring(stack) => return 0,
            ObjectClass::Ring => 0,
            _ => 1,
        };
        let resisted = match class {
            ObjectClass::Scroll | ObjectClass::Spellbook => {
                if own {
                    self.fire_resistant()
                } else {
                    self.resists_fire(victim)
                }
            }
            ObjectClass::Wand => {
                if own {
                    self.shock_resistant()
                } else {
                    self.resists_shock(victim)
                }
            }
            _ => false,
        };
        let quantity = self[stack].quantity - i32::from(self[stack].in_use);
        let lost = self.count_lost(quantity);
        if lost == 0 {
            return 0;
        }
        let [one, several, cause] = self[stack].ruin(element);
        if own || seen {
            let share = match lost {
                1 if quantity == 1 => "",
                1 => "one of ",
                _ if lost < quantity => "some of ",
                2 => "both of ",
                _ => "all of ",
            };
            say!(
                self,
                "{} {}!",
                capitalize(share.to_owned() + &self.your_object(stack)),
                if lost > 1 { several } else { one }
            );
        }
        if let Actor::Monster(monster) = victim {
            (0..lost).for_each(|_| self.monster_uses_up(monster, stack));
            return if resisted { 0 } else { damage };
        }
        if class == ObjectClass::Potion && element != DamageKind::Cold && self.takes_in_vapors() {
            self.breathe_vapors(stack);
        }
        if self[stack].worn.intersects(WornMask::RINGS) {
            self.take_off_ring(stack);
        } else if !self[stack].worn.is_empty() {
            self.set_not_worn(stack);
        }
        self.objects.zapping.wand.take_if(|wand| *wand == stack);
        (0..lost).for_each(|_| self.use_up(stack));
        if damage > 0 && resisted {
            self.say("You aren't hurt!");
        } else if damage > 0 {
            self.lose_hp(
                damage,
                if lost == 1 { Killer::an(cause) } else { Killer::by(plural(cause)) },
            );
            self.abuse(Attribute::Strength);
        }
        damage
    }

    fn count_lost(&mut self, quantity: i32) -> i32 {
        (0..quantity).map(|_| i32::from(self.one_in(3))).sum()
    }

    /// A glove insulates a ring, and one that holds a charge usually gains from the shock.
    fn shock_ruins_ring(&mut self, ring: ObjectId) -> bool {
        if self[ring].worn.intersects(WornMask::RINGS)
            && self.objects.worn.gloves.is_some_and(|it| !self.is_metallic(it))
        {
            return false;
        }
        let charges = self[ring].kind.data().charged && !self.one_in(3);
        if charges && self[ring].is_carried() {
            self.recharge(ring, 0);
        }
        !charges
    }

    /// Returns how many burned.
    pub(crate) fn burn_floor_objects(&mut self, at: Pos, feedback: bool, by_hero: bool) -> i32 {
        let mut total = 0;
        for stack in self.pile(at).to_vec() {
            if !self[stack].burns_on_floor() || self.object_resists(stack, 2, 100) {
                continue;
            }
            let quantity = self[stack].quantity;
            let lost = self.count_lost(quantity);
            if lost == 0 {
                continue;
            }
            let name = feedback.then(|| {
                self[stack].quantity = lost;
                let name = if self.hero_at(at) {
                    self.object_name(stack)
                } else {
                    self.distant_name(stack, Self::object_name)
                };
                self[stack].quantity = quantity;
                name
            });
            if by_hero {
                self.use_up_on_floor(stack, lost);
            } else if lost < quantity {
                self[stack].quantity -= lost;
                self.reweigh(stack);
            } else {
                self.delete_object(stack);
            }
            total += lost;
            match name {
                Some(name) if lost > 1 => say!(self, "{lost} {name} burn."),
                Some(name) => say!(self, "{} burns.", an_cap(name)),
                None => {}
            }
        }
        self.ignite_items(self.pile(at).to_vec());
        total
    }
}
