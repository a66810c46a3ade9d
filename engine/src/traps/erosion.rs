//! What fire, acid, rust and decay do to objects.

use crate::prelude::*;

/// A way in which an object wears out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Erosion {
    Burn,
    Rust,
    Rot,
    Corrode,
    Crack,
}

flags! {
    pub(crate) struct Eroding: u8 {
        /// Grease protects against it.
        #[doc(alias = "EF_GREASE")]
        const GREASE = 1;
        /// It finishes off what is already worn through.
        #[doc(alias = "EF_DESTROY")]
        const DESTROY = 2;
        /// The hero is told even when nothing happens.
        #[doc(alias = "EF_VERBOSE")]
        const VERBOSE = 4;
        /// The hero pays for harm to a shop's goods.
        #[doc(alias = "EF_PAY")]
        const PAY = 8;
    }
}

/// What came of exposing an object to harm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Harm {
    #[doc(alias = "ER_NOTHING")]
    None,
    #[doc(alias = "ER_GREASED")]
    Greased,
    #[doc(alias = "ER_DAMAGED")]
    Damaged,
    #[doc(alias = "ER_DESTROYED")]
    Destroyed,
}

const WORN_THROUGH: i32 = 3;

impl Erosion {
    /// Its verb, what it leaves a thing, and its cause.
    fn words(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Burn => ("smoulder", "burnt", "heat"),
            Self::Rust => ("rust", "rusted", "oxidation"),
            Self::Rot => ("rot", "rotten", "decay"),
            Self::Corrode => ("corrode", "corroded", "corrosion"),
            Self::Crack => ("crack", "cracked", "impact"),
        }
    }

    fn alteration(self) -> Alteration {
        match self {
            Self::Burn => Alteration::Burn,
            Self::Rust => Alteration::Rust,
            Self::Rot => Alteration::Rot,
            Self::Corrode => Alteration::Tarnish,
            Self::Crack => Alteration::Crack,
        }
    }

    fn degree(self, object: &mut Object) -> &mut i32 {
        if matches!(self, Self::Rot | Self::Corrode) {
            &mut object.decay
        } else {
            &mut object.erosion
        }
    }
}

impl Material {
    #[doc(alias = "materialnm")]
    pub(crate) fn adjective(self) -> &'static str {
        [
            "mysterious",
            "liquid",
            "wax",
            "organic",
            "flesh",
            "paper",
            "cloth",
            "leather",
            "wooden",
            "bone",
            "dragonhide",
            "iron",
            "metal",
            "copper",
            "silver",
            "gold",
            "platinum",
            "mithril",
            "plastic",
            "glass",
            "gemstone",
            "stone",
        ][self as usize]
    }
}

impl State {
    fn is_prone_to(&self, object: ObjectId, erosion: Erosion) -> bool {
        match erosion {
            Erosion::Burn => self.is_flammable(object),
            Erosion::Rust => self.is_rustprone(object),
            Erosion::Rot => self.is_rottable(object),
            Erosion::Corrode => self.is_corrodible(object),
            Erosion::Crack => self.is_crackable(object),
        }
    }

    fn seen_carrier(&self, object: ObjectId) -> Option<MonsterId> {
        self[object].carrier().filter(|&monster| self.can_see_monster(monster))
    }

    /// Whether the hero sees an object that nobody carries.
    fn lies_in_view(&self, object: ObjectId) -> bool {
        let pos = self.object_location(object).unwrap_or(self.fray.struck);
        !self[object].is_carried()
            && self[object].carrier().is_none()
            && self.can_see(pos)
            && (!self.is_pool(pos) || self.next_to_hero(pos) && self.underwater())
    }
}

impl Game<'_> {
    /// Scorches a random piece of armor, and tells whether the fire reached the torso.
    #[doc(alias = "burnarmor")]
    pub(crate) fn burn_armor(&mut self, victim: Actor) -> bool {
        for towel in self.inventory_of(victim) {
            if self[towel].is_wet_towel() {
                let wetness = self[towel].enchantment;
                let left = self.rn2(wetness + 1);
                self.dry_towel(towel, left, true);
                if self[towel].enchantment != wetness {
                    break;
                }
            }
        }
        loop {
            let slot = self.pick(&[
                WornMask::HELMET,
                WornMask::CLOAK,
                WornMask::SHIELD,
                WornMask::GLOVES,
                WornMask::BOOTS,
            ]);
            let layers = if slot == WornMask::CLOAK {
                vec![slot, WornMask::SUIT, WornMask::SHIRT]
            } else {
                vec![slot]
            };
            let worn =
                layers.into_iter().find_map(|slot| Some((slot, self.worn_by(victim, slot)?)));
            let harm = worn.map_or(Harm::None, |(slot, armor)| {
                let name = match slot {
                    WornMask::HELMET => format!(
                        "{} {}",
                        self.kind_material(self[armor].kind).adjective(),
                        self.armor_noun(armor)
                    ),
                    WornMask::SUIT => self.object_name(armor),
                    WornMask::SHIELD => "wooden shield".into(),
                    WornMask::GLOVES => "gloves".into(),
                    WornMask::BOOTS => "boots".into(),
                    _ => self.armor_noun(armor).into(),
                };
                self.erode(armor, Some(&name), Erosion::Burn, Eroding::GREASE)
            });
            if slot == WornMask::CLOAK || harm != Harm::None {
                return slot == WornMask::CLOAK;
            }
        }
    }

    /// "your", "the newt's" or "the", for an object whose fate the hero sees.
    fn witnessed_owner(&mut self, object: ObjectId) -> Option<String> {
        match self.seen_carrier(object) {
            Some(monster) => Some(self.whose(monster)),
            None if self[object].is_carried() => Some("your".into()),
            None => self.lies_in_view(object).then(|| "the".into()),
        }
    }

    fn tell_of_wear(&mut self, object: ObjectId, name: &str, verb: &str, rest: &str) {
        if let Some(owner) = self.witnessed_owner(object) {
            say!(self, "{} {name} {}{rest}", capitalize(owner), agree(name, verb));
        }
    }

    #[doc(alias = "erode_obj")]
    pub(crate) fn erode(
        &mut self,
        object: ObjectId,
        name: Option<&str>,
        erosion: Erosion,
        how: Eroding,
    ) -> Harm {
        let element = match erosion {
            Erosion::Burn => Some(DamageKind::Fire),
            Erosion::Corrode => Some(DamageKind::Acid),
            _ => None,
        };
        if self[object].is_carried()
            && element.is_some_and(|element| self.inventory_is_protected(element))
        {
            return Harm::None;
        }
        let name = name.map_or_else(|| self.specific_name(object), str::to_string);
        let name = name.strip_prefix("the ").filter(|_| self.lies_in_view(object)).unwrap_or(&name);
        if how.contains(Eroding::GREASE)
            && !matches!(erosion, Erosion::Burn | Erosion::Rot)
            && self[object].greased
        {
            self.grease_protects(object, Some(name));
            return Harm::Greased;
        }
        let verbose = self.options.verbose && how.contains(Eroding::VERBOSE);
        if !self[object].kind.shows_erosion() || self.withstands(object, name, erosion, verbose) {
            return Harm::None;
        }
        let (verb, result, _) = erosion.words();
        let degree = *erosion.degree(&mut self[object]);
        if degree >= WORN_THROUGH && !how.contains(Eroding::DESTROY) {
            if verbose {
                let sense = if self[object].is_carried() && self.blind() { "feel" } else { "look" };
                self.tell_of_wear(object, name, sense, &format!(" completely {result}."));
            }
            return Harm::None;
        }
        match degree {
            0 => self.tell_of_wear(object, name, verb, "!"),
            1 => self.tell_of_wear(object, name, verb, " further!"),
            2 => self.tell_of_wear(object, name, verb, " completely!"),
            _ if erosion != Erosion::Crack => self.tell_of_wear(object, name, verb, " away!"),
            _ => {
                if let Some(owner) = self.witnessed_owner(object) {
                    say!(self, "{} {name} shatters!", capitalize(owner));
                }
            }
        }
        self[object].in_use |= degree >= WORN_THROUGH;
        if how.contains(Eroding::PAY) {
            self.charge_for_alteration(object, erosion.alteration());
        }
        if degree < WORN_THROUGH {
            *erosion.degree(&mut self[object]) += 1;
            return Harm::Damaged;
        }
        if !self[object].worn.is_empty() {
            match self[object].carrier() {
                Some(monster) => self.extract_from_monster(monster, object, Removal::empty()),
                None => self.remove_worn_item(object, true),
            }
        }
        self.delete_object(object);
        Harm::Destroyed
    }

    fn withstands(
        &mut self,
        object: ObjectId,
        name: &str,
        erosion: Erosion,
        verbose: bool,
    ) -> bool {
        let (cause, is_proof) = (erosion.words().2, self[object].erodeproof);
        if !self.is_prone_to(object, erosion) || is_proof && self[object].proof_known {
            if verbose && !self.lies_in_view(object) {
                self.tell_of_wear(object, name, "are", &format!(" not affected by {cause}."));
            }
            return true;
        }
        let is_spared = is_proof || self[object].blessed && self.rnl(4) == 0;
        if is_spared
            && (verbose || is_proof && self.options.verbose)
            && let Some(owner) = self.witnessed_owner(object)
        {
            say!(
                self,
                "Somehow, {owner} {name} {} not affected by the {cause}.",
                agree(name, "are")
            );
        }
        self[object].proof_known |= is_proof;
        is_spared
    }

    /// Tells whether the grease is used up.
    #[doc(alias = "grease_protect")]
    pub(crate) fn grease_protects(&mut self, object: ObjectId, name: Option<&str>) -> bool {
        let (is_own, carrier) = (self[object].is_carried(), self.seen_carrier(object));
        if is_own || carrier.is_some() {
            let start = match (name, carrier) {
                (Some(name), Some(monster)) => {
                    format!("{}'s {name} {}", self.name_cap(monster), agree(name, "are"))
                }
                (Some(name), None) => format!("Your {name} {}", agree(name, "are")),
                (None, _) => self.your_object_does_cap(object, "are"),
            };
            say!(self, "{start} protected by the layer of grease!");
        }
        let dissolves = self.one_in(2);
        if dissolves {
            self[object].greased = false;
            if is_own {
                self.say("The grease dissolves.");
            }
        }
        dissolves
    }

    pub(super) fn luck_spares(&mut self, odds: i32) -> bool {
        self.luck() + 5 > self.rn2(odds)
    }

    /// Exposes an object to fire, and tells whether it is destroyed.
    #[doc(alias = "fire_damage")]
    pub(crate) fn scorch(&mut self, object: ObjectId, surely: bool, pos: Pos) -> bool {
        let (kind, in_sight) = (self[object].kind, !self.blind() && self.could_see(pos));
        let odds = match kind {
            ObjectKind::Chest => 40,
            ObjectKind::LargeBox => 30,
            _ => 20,
        };
        if self.catch_fire(object)
            || matches!(kind, ObjectKind::Statue | ObjectKind::IceBox)
            || !surely && self.luck_spares(odds)
        {
            return false;
        }
        let (one, many) = match (kind, kind.class()) {
            (ObjectKind::ScrollOfFire | ObjectKind::SpellbookOfFireball, _) => return false,
            (ObjectKind::BookOfTheDead, _) => {
                if in_sight {
                    say!(self, "Smoke rises from {}.", the(self.object_name(object)));
                }
                return false;
            }
            (ObjectKind::PotionOfOil, _) => ("ignites and explodes", "ignite and explode"),
            (_, ObjectClass::Potion) => ("boils and explodes", "boil and explode"),
            (_, ObjectClass::Scroll) => ("catches fire and burns", "catch fire and burn"),
            _ if kind.is_container() || kind.class() == ObjectClass::Spellbook => {
                ("catches fire and burns", "")
            }
            _ => {
                return self.erode(object, None, Erosion::Burn, Eroding::DESTROY)
                    == Harm::Destroyed;
            }
        };
        if in_sight {
            say!(
                self,
                "{} {}.",
                self.your_object_cap(object),
                if self[object].quantity > 1 { many } else { one }
            );
            if self[object].has_contents() {
                self.say("Its contents fall out.");
            }
        }
        for content in self[object].contents.clone() {
            self.extract(content);
            if !self.floor_consumes(content, pos, "") {
                self.place_object(content, pos);
            }
        }
        self.set_not_worn(object);
        self.delete_object(object);
        true
    }

    /// Gives the number destroyed.
    #[doc(alias = "fire_damage_chain")]
    pub(crate) fn scorch_all(&mut self, objects: Vec<ObjectId>, surely: bool, pos: Pos) -> usize {
        let destroyed =
            objects.into_iter().filter(|&object| self.scorch(object, surely, pos)).count();
        if destroyed > 0 && self.blind() && !self.could_see(pos) {
            self.say("You smell smoke.");
        }
        destroyed
    }

    /// Tells whether the object is destroyed.
    #[doc(alias = "lava_damage")]
    pub(crate) fn drop_in_lava(&mut self, object: ObjectId, pos: Pos) -> bool {
        let kind = self[object].kind;
        if self.object_resists(object, 0, 0) && kind != ObjectKind::BookOfTheDead {
            return false;
        }
        let endures = self.kind_material(kind) >= Material::DragonHide
            || matches!(kind.class(), ObjectClass::Scroll | ObjectClass::Spellbook)
            || kind.data().property == Some(Property::FireResistance)
            || matches!(kind, ObjectKind::WandOfFire | ObjectKind::FireHorn)
            || self[object].erodeproof
            || self[object].has_contents();
        if endures {
            return self.scorch(object, true, pos);
        }
        if self.can_see(pos) && [self.objects.thrown, self.objects.kicked].contains(&Some(object)) {
            say!(
                self,
                "{} {} up!",
                if self.is_plural_object(object) { "They" } else { "It" },
                self.object_verb(object, "burn")
            );
        } else if self.can_see(pos) {
            let name = self.full_name(object);
            self.see(&format!("{name} hit lava and burn up!"));
        }
        if self[object].is_carried() {
            self.remove_worn_item(object, true);
            self.use_up_all(object);
        } else {
            self.delete_object(object);
        }
        true
    }

    pub(crate) fn ignite_items(&mut self, objects: Vec<ObjectId>) {
        for object in objects {
            if !self[object].lit && !self[object].in_use {
                self.catch_fire(object);
            }
        }
    }

    #[doc(alias = "ignite_items")]
    pub(crate) fn ignite_inventory(&mut self, owner: Actor) {
        self.ignite_items(self.inventory_of(owner).to_vec());
    }

    #[doc(alias = "acid_damage")]
    pub(crate) fn splash_with_acid(&mut self, object: ObjectId) {
        let kind = self[object].kind;
        if self[object].is_carried() && self.inventory_is_protected(DamageKind::Acid) {
            return;
        }
        if self[object].greased {
            self.grease_protects(object, None);
        } else if kind.class() == ObjectClass::Scroll && kind != ObjectKind::ScrollOfBlankPaper {
            if kind != ObjectKind::ScrollOfMail
                && !self.blind()
                && !self.lies_in_view(object)
                && let Some(owner) = self.witnessed_owner(object)
            {
                say!(self, "{} {}.", capitalize(owner), self.counted_object_does(object, "fade"));
            }
            self.blank_scroll(object);
        } else {
            self.erode(object, None, Erosion::Corrode, Eroding::GREASE | Eroding::VERBOSE);
        }
    }

    pub(super) fn blank_scroll(&mut self, scroll: ObjectId) {
        let it = &mut self[scroll];
        (it.kind, it.enchantment, it.seen) = (ObjectKind::ScrollOfBlankPaper, 0, false);
    }
}
