//! What water does to objects.

use crate::prelude::*;

/// How many potions of acid have blown up in one soaking, of those unseen and of those seen.
type Explosions = [i32; 2];

impl Game<'_> {
    /// Exposes an object to water. Unless `surely`, luck may keep it dry.
    #[doc(alias = "water_damage")]
    pub(crate) fn wet(&mut self, object: ObjectId, name: Option<&str>, surely: bool) -> Harm {
        self.soak(object, name, surely, &mut None)
    }

    #[doc(alias = "water_damage_chain")]
    pub(crate) fn wet_all(&mut self, objects: Vec<ObjectId>) {
        self.soak_all(objects, &mut None);
    }

    fn soak_all(&mut self, objects: Vec<ObjectId>, explosions: &mut Option<Explosions>) {
        if let Some(&first) = objects.first() {
            *explosions = Some([0; 2]);
            // What is in a container is seen, or not, where the container is.
            let struck = self.fray.struck;
            self.fray.struck = self.object_location_deep(first).unwrap_or(struck);
            for object in objects {
                self.soak(object, None, false, explosions);
            }
            self.fray.struck = struck;
            // After the contents of a container, C no longer counts for the rest of the outer list.
            *explosions = None;
        }
    }

    fn soak(
        &mut self,
        object: ObjectId,
        name: Option<&str>,
        surely: bool,
        explosions: &mut Option<Explosions>,
    ) -> Harm {
        if self.douse_if_lit(object) {
            return Harm::Damaged;
        }
        let name = name.map_or_else(|| self.specific_name(object), str::to_string);
        let (kind, charge, is_own) =
            (self[object].kind, self[object].enchantment, self[object].is_carried());
        if kind == ObjectKind::CanOfGrease && charge > 0 {
            Harm::None
        } else if kind == ObjectKind::Towel && charge < 7 {
            let added = self.rnd(7 - charge);
            self.wet_towel(object, -added, true);
            Harm::None
        } else if self[object].greased {
            if !self.one_in(2) {
                return Harm::Greased;
            }
            self[object].greased = false;
            if is_own {
                say!(self, "The grease on {} washes off.", self.your_object(object));
            }
            if kind == ObjectKind::PotionOfAcid {
                self.acid_meets_water(object, is_own, explosions)
            } else {
                Harm::Greased
            }
        } else if kind.is_container() {
            if !kind.is_waterproof_container() || self[object].cursed && self.one_in(3) {
                if is_own {
                    say!(self, "Some {} gets into your {name}!", self.perceived_liquid("water"));
                    self.dungeon.water_mentioned = !self.hallucinating();
                }
                self.soak_all(self[object].contents.to_vec(), explosions);
            } else if is_own && !self.blind() && !self.underwater() {
                say!(self, "The {} cannot get into your {name}.", self.perceived_liquid("water"));
                self.dungeon.water_mentioned = !self.hallucinating();
                self.learn_kind(kind);
            }
            Harm::Damaged
        } else if !surely && self.luck_spares(20) {
            Harm::None
        } else if kind == ObjectKind::PotionOfAcid {
            self.acid_meets_water(object, false, explosions)
        } else if matches!(
            kind.class(),
            ObjectClass::Scroll | ObjectClass::Spellbook | ObjectClass::Potion
        ) {
            self.wash_out(object, &name)
        } else {
            self.erode(object, Some(&name), Erosion::Rust, Eroding::empty())
        }
    }

    /// Fades writing or dilutes a potion.
    fn wash_out(&mut self, object: ObjectId, name: &str) -> Harm {
        let (kind, was_diluted) = (self[object].kind, self[object].is_diluted());
        if kind == ObjectKind::BookOfTheDead
            && self.object_location(object).is_some_and(|pos| self.can_see(pos))
        {
            say!(self, "Steam rises from {}.", the(self.object_name(object)));
        }
        if matches!(
            kind,
            ObjectKind::ScrollOfBlankPaper
                | ObjectKind::ScrollOfMail
                | ObjectKind::SpellbookOfBlankPaper
                | ObjectKind::BookOfTheDead
        ) || kind == ObjectKind::PotionOfWater && !was_diluted
        {
            return Harm::None;
        }
        if self[object].is_carried() {
            let verb = if kind.class() == ObjectClass::Potion { "dilute" } else { "fade" };
            say!(
                self,
                "Your {name} {}{}.",
                agree(name, verb),
                if was_diluted { " further" } else { "" }
            );
        }
        match kind.class() {
            ObjectClass::Scroll => self.blank_scroll(object),
            ObjectClass::Spellbook => {
                (self[object].kind, self[object].seen) = (ObjectKind::SpellbookOfBlankPaper, false);
                if self[object].uses > 0 {
                    self[object].uses = self.rn2(self[object].uses);
                }
                if kind == ObjectKind::Novel {
                    self.blank_novel(object);
                }
            }
            _ if was_diluted => {
                let it = &mut self[object];
                (it.kind, it.erosion) = (ObjectKind::PotionOfWater, 0);
                (it.seen, it.blessed, it.cursed) = (false, false, false);
            }
            _ => self[object].erosion += 1,
        }
        Harm::Damaged
    }

    #[doc(alias = "pot_acid_damage")]
    fn acid_meets_water(
        &mut self,
        potion: ObjectId,
        just_named: bool,
        explosions: &mut Option<Explosions>,
    ) -> Harm {
        if self.blind() && !self[potion].is_carried() {
            self[potion].seen = false;
        }
        let quantity = self[potion].quantity;
        let is_repeat = explosions.as_mut().is_some_and(|counts| {
            let count = &mut counts[usize::from(self[potion].seen)];
            *count += 1;
            *count > 1
        });
        if just_named {
            say!(self, "The potion{} {}!", plural_s(quantity), self.object_verb(potion, "explode"));
        } else {
            let name = self.simple_name(potion);
            let opening = [["A", "Some"], ["Another", "More"]][usize::from(is_repeat)]
                [usize::from(quantity > 1)];
            say!(self, "{opening} {name} {}!", agree(&name, "explode"));
        }
        self.set_not_worn(potion);
        self.delete_object(potion);
        Harm::Destroyed
    }
}
