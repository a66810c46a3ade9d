//! Cancelling, draining and polymorphing objects, and turning them to flesh.

use crate::prelude::*;

impl Game<'_> {
    /// Takes back part of what a worn object's enchantment gives the hero.
    fn withdraw_bonus(&mut self, object: ObjectId, amount: i32) {
        if !self[object].is_carried()
            || !self[object].worn.intersects(WornMask::RINGS | WornMask::ARMOR)
        {
            return;
        }
        let attributes: &[Attribute] = match self[object].kind {
            ObjectKind::RingOfGainStrength => &[Attribute::Strength],
            ObjectKind::RingOfGainConstitution => &[Attribute::Constitution],
            ObjectKind::RingOfAdornment => &[Attribute::Charisma],
            ObjectKind::GauntletsOfDexterity => &[Attribute::Dexterity],
            ObjectKind::HelmOfBrilliance => &[Attribute::Intelligence, Attribute::Wisdom],
            ObjectKind::RingOfIncreaseAccuracy => return self.hero.to_hit_bonus -= amount,
            ObjectKind::RingOfIncreaseDamage => return self.hero.damage_bonus -= amount,
            _ => &[],
        };
        attributes.iter().for_each(|&attribute| self.hero.attributes[attribute].bonus -= amount);
        self.status_changed();
    }

    pub(crate) fn cancel_item(&mut self, object: ObjectId) {
        let Object { kind, enchantment, blessed, cursed, .. } = self[object];
        self.withdraw_bonus(object, enchantment);
        let enchanted = enchantment != 0
            && (matches!(kind.data().class, ObjectClass::Armor | ObjectClass::Weapon)
                || kind.is_weapon_tool());
        if kind.data().magic
            || enchanted
            || matches!(
                kind,
                ObjectKind::PotionOfAcid | ObjectKind::PotionOfSickness | ObjectKind::Novel
            )
            || (kind == ObjectKind::PotionOfWater && (blessed || cursed))
        {
            self.strip_magic(object);
        }
        if kind == ObjectKind::Corpse
            && !self[object].species.is_some_and(Species::is_rider)
            && let Some(due) = self.timer_due(TimerKind::CorpseRevives, object)
        {
            self.stop_timer(TimerKind::CorpseRevives, object);
            // C passes the turn on which it was due as the delay.
            self.start_timer(due, TimerKind::CorpseRots, object);
        }
        self.unbless(object);
        self.uncurse(object);
    }

    fn strip_magic(&mut self, object: ObjectId) {
        let (kind, class) = (self[object].kind, self[object].class());
        let spent =
            if class == ObjectClass::Wand || kind == ObjectKind::CrystalBall { -1 } else { 0 };
        if self[object].enchantment != spent
            && !matches!(
                kind,
                ObjectKind::WandOfCancellation
                    | ObjectKind::MagicLamp
                    | ObjectKind::CandelabrumOfInvocation
            )
        {
            self.charge_for_alteration(object, Alteration::Cancel);
            self[object].enchantment = spent;
        }
        let (blank, change) = match (class, kind) {
            (_, ObjectKind::SpellbookOfCancellation | ObjectKind::BookOfTheDead) => return,
            (ObjectClass::Scroll, _) => (ObjectKind::ScrollOfBlankPaper, Alteration::Cancel),
            (ObjectClass::Spellbook, _) => (ObjectKind::SpellbookOfBlankPaper, Alteration::Cancel),
            (_, ObjectKind::PotionOfWater) => {
                (kind, if self[object].cursed { Alteration::Uncurse } else { Alteration::Unbless })
            }
            (_, ObjectKind::PotionOfSickness | ObjectKind::PotionOfSeeInvisible) => {
                (ObjectKind::PotionOfFruitJuice, Alteration::Cancel)
            }
            (ObjectClass::Potion, _) => (ObjectKind::PotionOfWater, Alteration::Cancel),
            _ => return,
        };
        self.charge_for_alteration(object, change);
        self[object].kind = blank;
        if blank == ObjectKind::PotionOfWater {
            self[object].erosion = 0;
        } else if kind == ObjectKind::Novel {
            self.blank_novel(object);
        }
    }

    pub(crate) fn blank_novel(&mut self, novel: ObjectId) {
        (self[novel].novel, self[novel].name) = (None, None);
        self.reweigh_outwards(novel);
    }

    /// Returns whether it lost a point of enchantment.
    pub(crate) fn drain_item(&mut self, object: ObjectId, by_hero: bool) -> bool {
        let kind = self[object].kind;
        let holds_charge = kind.data().charged
            || matches!(kind.data().class, ObjectClass::Weapon | ObjectClass::Armor)
            || kind.is_weapon_tool();
        if !holds_charge
            || self[object].enchantment <= 0
            || self[object].defends(DamageKind::DrainLife)
            || self[object].defends_when_carried(DamageKind::DrainLife)
            || self.object_resists(object, 10, 90)
        {
            return false;
        }
        if by_hero {
            self.charge_for_alteration(object, Alteration::Drain);
        }
        self[object].enchantment -= 1;
        self.withdraw_bonus(object, 1);
        self.update_status();
        true
    }

    #[doc(alias = "obj_unpolyable")]
    pub(crate) fn withstands_polymorph(&mut self, object: ObjectId) -> bool {
        self[object].kind.resists_polymorph()
            || [self.objects.worn.ball, self.objects.worn.skin].contains(&Some(object))
            || self.object_resists(object, 5, 95)
    }

    pub(crate) fn count_polymorphed_object(&mut self, noun: &str) {
        self.hero.conduct.polypiles += 1;
        if self.hero.conduct.polypiles == 1 {
            self.chronicle(Deed::CONDUCT, &format!("polymorphed {} first {noun}", self.hero_his()));
        }
    }

    /// Replaces an object with one of the given kind, or of a random kind in its class.
    /// Returns nothing if putting on the new object destroyed it.
    #[doc(alias = "poly_obj")]
    pub(crate) fn polymorph_object(
        &mut self,
        old: ObjectId,
        into: Option<ObjectKind>,
    ) -> Option<ObjectId> {
        if self[old].kind == ObjectKind::Boulder {
            self.sokoban_guilt();
        }
        let new = self.make_replacement(old, into);
        self.inherit_condition(old, new, into.is_none());
        if self[new].quantity > 1
            && (!self[new].kind.data().merges
                || (into.is_none() && self[new].quantity > self.rn2(1000)))
        {
            self[new].quantity = 1;
        }
        self.temper_replacement(old, new);
        self.reweigh(new);
        let (place, pos) = (self[old].place, self.outer_location(old));
        self.replace_object(old, new);
        let mut result = Some(new);
        if place == Place::Inventory {
            self.lose_possession(old);
            self.gain_possession(new);
            self.feel_possession(new);
            result = self.transfer_wearing(old, new);
        } else if let (Place::Floor, Some(pos)) = (place, pos)
            && (self[old].kind == ObjectKind::Boulder) != (self[new].kind == ObjectKind::Boulder)
        {
            if self[new].kind == ObjectKind::Boulder && self.is_pool_or_lava(pos) {
                self.fracture_rock(new);
            }
            self.update_light_block(pos);
        }
        if let Some(pos) = pos
            && (result.is_some_and(|it| !self[it].is_carried()) || self[old].unpaid)
            && self.is_tended_shop_floor(pos)
        {
            self.resent_polymorph(old, pos);
        }
        self.delete_object(old);
        result
    }

    fn make_replacement(&mut self, old: ObjectId, into: Option<ObjectKind>) -> ObjectId {
        if let Some(kind) = into {
            let new = self.make_object(kind, Roll::Plain);
            if [kind, self[old].kind].iter().all(|kind| {
                matches!(kind, ObjectKind::Corpse | ObjectKind::Statue | ObjectKind::Figurine)
            }) {
                self.set_species(new, self[old].species);
            }
            return new;
        }
        let class = Some(self[old].class());
        let magical = self[old].kind.data().magic
            && !(self[old].kind == ObjectKind::UnicornHorn && self[old].broken);
        let mut new = self.make_random_object(class, Roll::Random);
        for _ in 0..2 {
            if self[new].kind.data().magic != magical {
                self.delete_object(new);
                new = self.make_random_object(class, Roll::Random);
            }
        }
        new
    }

    fn inherit_condition(&mut self, old: ObjectId, new: ObjectId, at_random: bool) {
        let was = self[old].clone();
        (self[new].quantity, self[new].no_charge) = (was.quantity, was.no_charge);
        if was.is_carried() {
            self[new].letter = was.letter;
        }
        if was.kind == ObjectKind::ScrollOfMail {
            (self[new].kind, self[new].enchantment) = (ObjectKind::ScrollOfMail, 1);
        } else if was.kind == ObjectKind::Egg && was.enchantment != 0 {
            self.keep_own_egg(new);
        }
        if matches!(self[new].class(), ObjectClass::Wand | ObjectClass::Weapon | ObjectClass::Armor)
        {
            self[new].enchantment = was.enchantment;
        }
        (self[new].recharged, self[new].cursed, self[new].blessed) =
            (was.recharged, was.cursed, was.blessed);
        if self[new].kind.shows_erosion() {
            if self.is_flammable(new) || self.is_rustprone(new) || self.is_crackable(new) {
                self[new].erosion = was.erosion;
            }
            if self.is_corrodible(new) || self.is_rottable(new) {
                self[new].decay = was.decay;
            }
            if self.is_damageable(new) {
                self[new].erodeproof = was.erodeproof;
            }
        }
        // One flag serves for a trap and for poison.
        let now = &mut self[new];
        now.trapped |= was.trapped && (now.kind.is_box() || now.is_poisonable());
        if at_random && was.kind == ObjectKind::Corpse && was.species == Some(Species::Crocodile) {
            (now.kind, now.enchantment, now.erosion, now.erodeproof, now.quantity, now.cursed) =
                (ObjectKind::LowBoots, 0, 0, true, 1, false);
        }
        let in_use = was.kind == ObjectKind::Leash && was.leashed.is_some();
        if in_use && now.kind == ObjectKind::Leash {
            self[new].leashed = self[old].leashed.take();
        } else if in_use {
            self.release_leash(old);
        }
        self.delete_contents(new);
    }

    /// An egg that the hero laid stays an egg of the hero's.
    fn keep_own_egg(&mut self, egg: ObjectId) {
        if self[egg].kind == ObjectKind::Egg {
            self.kill_egg(egg);
        }
        (self[egg].kind, self[egg].species, self[egg].enchantment) = (ObjectKind::Egg, None, 0);
        for _ in 0..100 {
            let parent = self.pick(Species::ALL);
            if let Some(species) =
                self.egg_species(parent).filter(|&it| !self.is_dead_species(it, true))
            {
                self[egg].enchantment = 1;
                return self.set_species(egg, Some(species));
            }
        }
    }

    /// Keeps polymorph from being a source of wishes, or of more polymorph.
    fn temper_replacement(&mut self, old: ObjectId, new: ObjectId) {
        let mut reroll = |banned: &[ObjectKind], first, last| {
            while banned.contains(&self[new].kind) {
                self[new].kind = self.random_kind(first, last);
            }
        };
        reroll(
            &[ObjectKind::WandOfWishing, ObjectKind::WandOfPolymorph],
            ObjectKind::WandOfLight,
            ObjectKind::WandOfLightning,
        );
        reroll(
            &[ObjectKind::PotionOfPolymorph],
            ObjectKind::PotionOfGainAbility,
            ObjectKind::PotionOfWater,
        );
        reroll(
            &[ObjectKind::SpellbookOfPolymorph],
            ObjectKind::SpellbookOfDig,
            ObjectKind::SpellbookOfBlankPaper,
        );
        let (was, kind) = (self[old].kind, self[new].kind);
        match kind.data().class {
            _ if kind == ObjectKind::MagicLamp => {
                (self[new].kind, self[new].age) = (ObjectKind::OilLamp, 1500)
            }
            _ if kind == ObjectKind::MagicMarker => self[new].recharged = 1,
            ObjectClass::Wand => {
                if self[new].recharged < self.rn2(7) {
                    self[new].recharged += 1;
                }
            }
            ObjectClass::Potion if [was, kind].contains(&ObjectKind::PotionOfOil) => {
                self.settle_oil(new, Some(old))
            }
            ObjectClass::Spellbook
                if !matches!(kind, ObjectKind::SpellbookOfBlankPaper | ObjectKind::Novel) =>
            {
                self[new].uses = self[old].uses + 1;
                if self[new].uses > 3 {
                    self[new].uses = self.rn2(self[new].uses);
                    self[new].kind = ObjectKind::SpellbookOfBlankPaper;
                }
            }
            ObjectClass::Gem => {
                if self[new].quantity > self.rnd(4)
                    && self.kind_material(was) == Material::Mineral
                    && self.kind_material(kind) != Material::Mineral
                {
                    self[new].kind = ObjectKind::Rock;
                    self[new].quantity /= 2;
                }
            }
            _ => {}
        }
    }

    fn transfer_wearing(&mut self, old: ObjectId, new: ObjectId) -> Option<ObjectId> {
        let worn = self[old].worn - (WornMask::CARRIED_ARTIFACT | WornMask::INVOKED_ARTIFACT);
        if worn.is_empty() {
            return Some(new);
        }
        let slots =
            if worn.intersects(WornMask::WEAPONS) { worn } else { self[new].kind.slots() & worn };
        let (fits, paired) = (
            self[old].kind.is_two_handed() || !self[new].kind.is_two_handed(),
            self.hero.two_weapons,
        );
        self.remove_worn_item(old, true);
        if slots.contains(WornMask::WEAPON) {
            if fits || self.objects.worn.shield.is_none() {
                self.set_weapon(Some(new));
            }
            self.hero.two_weapons |=
                paired && self.objects.worn.weapon.is_some_and(|it| !self[it].kind.is_two_handed());
        } else if slots.contains(WornMask::ALTERNATE) {
            if fits {
                self.set_alternate(Some(new));
            }
            self.hero.two_weapons |= paired && fits;
        } else if slots.contains(WornMask::QUIVER) {
            self.set_quiver(Some(new));
        } else if !slots.is_empty() {
            self.set_worn(Some(new), slots);
            self.activate_worn(Some(new));
            return self.objects.worn.in_slot(slots);
        }
        Some(new)
    }

    fn resent_polymorph(&mut self, ware: ObjectId, pos: Pos) {
        let Some(keeper) = self.shop_at(pos).and_then(|shop| self.keeper_of(shop)) else { return };
        if (self[ware].no_charge && self[ware].contents.iter().all(|&it| self[it].no_charge))
            || !self.is_in_own_shop(keeper)
        {
            return;
        }
        let here = self.hero.pos;
        if !self[keeper].peaceful {
            let message = format!("{} is furious!", self.shopkeeper_name_cap(keeper));
            self.say_once(&message);
        } else if self.shop_of_hero().is_some()
            && self.rooms_at(here).first() == self.rooms_at(self[keeper].pos).first()
            && !self.is_tended_shop_floor(here)
        {
            self.anger_shopkeeper(keeper);
        } else {
            say!(self, "{} gets angry!", self.shopkeeper_name_cap(keeper));
            self.start_pursuit(keeper);
        }
    }

    /// Returns whether it changed.
    #[doc(alias = "stone_to_flesh_obj")]
    pub(crate) fn turn_object_to_flesh(&mut self, object: ObjectId) -> bool {
        let (kind, species) = (self[object].kind, self[object].species);
        if !matches!(self.kind_material(kind), Material::Mineral | Material::Gemstone)
            || self.object_resists(object, 2, 98)
        {
            return false;
        }
        let pos = self.object_location(object).unwrap_or(Pos::NOWHERE);
        let meat = match (kind, kind.data().class, species) {
            (ObjectKind::Statue | ObjectKind::Figurine, _, Some(species))
                if species.is_golem() || !species.is_vegetarian() =>
            {
                let changed = self.quicken_likeness(object, species, pos);
                self.redraw(pos);
                return changed;
            }
            (ObjectKind::Boulder, ..) => ObjectKind::EnormousMeatball,
            (_, ObjectClass::Ring, _) => ObjectKind::MeatRing,
            (_, ObjectClass::Wand, _) => ObjectKind::MeatStick,
            (ObjectKind::Statue | ObjectKind::Figurine, ..) | (_, ObjectClass::Gem, _) => {
                ObjectKind::Meatball
            }
            _ => return false,
        };
        self.polymorph_object(object, Some(meat));
        let appetizing = self.role() != Role::Monk
            && self.hero.conduct.unvegetarian > 0
            && self.hero.form.is_carnivorous();
        self.say_once(if appetizing {
            "You smell a delicious smell."
        } else {
            "You smell the odor of meat."
        });
        self.redraw(pos);
        true
    }

    fn quicken_likeness(&mut self, likeness: ObjectId, mut species: Species, pos: Pos) -> bool {
        let is_wrong_golem =
            |species: Species| species.is_golem() && species != Species::FleshGolem;
        let monster = if self[likeness].kind == ObjectKind::Statue {
            self.animate_statue(likeness, pos, Animation::Spell)
        } else {
            let change = if is_wrong_golem(species) { "turns to flesh and " } else { "" };
            species = if species.is_golem() { Species::FleshGolem } else { species };
            self.make_monster(species, pos, Making::EMPTY_HANDED | Making::SILENT).inspect(
                |&monster| {
                    if let Some(keeper) = self.owner_to_repay(likeness, pos) {
                        self.stolen_value(
                            likeness,
                            pos,
                            Redress::AMICABLE.only_if(self[keeper].peaceful),
                        );
                    }
                    self.stop_timers(likeness);
                    if self[likeness].is_carried() {
                        self.use_up(likeness)
                    } else {
                        self.delete_object(likeness)
                    }
                    if self.can_see(self[monster].pos) {
                        say!(self, "The figurine {change}animates!");
                    }
                },
            )
        };
        match monster {
            Some(monster) if is_wrong_golem(self[monster].species) => {
                _ = self.change_shape(monster, Some(Species::FleshGolem), Reshaping::BY_BEAM)
            }
            Some(_) => {}
            None if species.generation.intersects(Generation::NO_CORPSE | Generation::UNIQUE) => {
                return false;
            }
            None => {
                for inside in self[likeness].contents.clone() {
                    self.bypass(inside);
                    self.extract(inside);
                    self.place_object(inside, pos);
                }
                self.polymorph_object(likeness, Some(ObjectKind::Corpse));
            }
        }
        true
    }

    /// The shopkeeper who loses by it if an object comes to life.
    pub(super) fn owner_to_repay(&self, object: ObjectId, pos: Pos) -> Option<MonsterId> {
        let owed =
            if self[object].is_carried() { self[object].unpaid } else { !self[object].no_charge };
        self.shop_at(pos)
            .filter(|_| owed && self.is_tended_shop_floor(pos))
            .and_then(|shop| self.keeper_of(shop))
    }
}
