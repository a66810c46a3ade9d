//! What an object's material and contents make of it: frailty and weight.

use crate::prelude::*;

impl State {
    pub(crate) fn material(&self, object: ObjectId) -> Material {
        self.kind_material(self[object].kind)
    }

    pub(crate) fn is_organic(&self, object: ObjectId) -> bool {
        self.material(object) <= Material::Wood
    }

    pub(crate) fn is_metallic(&self, object: ObjectId) -> bool {
        (Material::Iron..=Material::Mithril).contains(&self.material(object))
    }

    pub(crate) fn is_silver(&self, object: ObjectId) -> bool {
        self.material(object) == Material::Silver
    }

    pub(crate) fn is_flimsy(&self, object: ObjectId) -> bool {
        self.material(object) <= Material::Leather || self[object].kind == ObjectKind::RubberHose
    }

    #[doc(alias = "stone_missile")]
    pub(crate) fn is_stone_missile(&self, object: ObjectId) -> bool {
        self.material(object) >= Material::Gemstone && self[object].class() != ObjectClass::Ring
    }

    pub(crate) fn is_rustprone(&self, object: ObjectId) -> bool {
        self.material(object) == Material::Iron
    }

    pub(crate) fn is_crackable(&self, object: ObjectId) -> bool {
        self.material(object) == Material::Glass && self[object].class() == ObjectClass::Armor
    }

    #[doc(alias = "is_corrodeable")]
    pub(crate) fn is_corrodible(&self, object: ObjectId) -> bool {
        matches!(self.material(object), Material::Copper | Material::Iron)
    }

    pub(crate) fn is_flammable(&self, object: ObjectId) -> bool {
        let (kind, material) = (self[object].kind, self.material(object));
        let fireproof = kind.is_candle()
            || kind == ObjectKind::WandOfFire
            || kind.data().property == Some(Property::FireResistance);
        !fireproof && (material.is_solid_organic() || material == Material::Plastic)
    }

    pub(crate) fn is_rottable(&self, object: ObjectId) -> bool {
        self.material(object).is_solid_organic() || self.material(object) == Material::DragonHide
    }

    pub(crate) fn is_damageable(&self, object: ObjectId) -> bool {
        self.is_flammable(object)
            || self.is_rottable(object)
            || self.is_corrodible(object)
            || self.is_crackable(object)
    }

    #[doc(alias = "hard_helmet")]
    pub(crate) fn is_hard_helmet(&self, object: ObjectId) -> bool {
        self[object].kind.is_helmet() && (self.is_metallic(object) || self.is_crackable(object))
    }

    /// What an object should weigh, with its contents.
    #[doc(alias = "weight")]
    pub(crate) fn true_weight(&self, object: ObjectId) -> i32 {
        use ObjectKind::*;
        let object = &self[object];
        let Object { kind, quantity, .. } = *object;
        let each = object.data().weight;
        let contents = || object.contents.iter().map(|&item| self.true_weight(item)).sum::<i32>();
        match (kind, object.species) {
            _ if quantity < 1 => 0,
            _ if kind.is_glob() => object.weight,
            (Statue, Some(species)) => {
                let least = (2 * species.size as i32 + 1) * 100;
                (3 * species.data().weight / 2).max(least) * quantity + contents()
            }
            (BagOfHolding, _) if object.cursed => each + contents() * 2,
            (BagOfHolding, _) if object.blessed => each + (contents() + 3) / 4,
            (BagOfHolding, _) => each + (contents() + 1) / 2,
            _ if kind.is_container() || kind == Statue => each + contents(),
            (Corpse, Some(species)) => {
                object.uneaten_share(quantity.saturating_mul(species.data().weight).min(32767))
            }
            _ if object.class() == ObjectClass::Food => object.uneaten_share(quantity * each),
            (GoldPiece, _) => (quantity.saturating_add(50) / 100).max(1),
            (HeavyIronBall, _) if object.weight != 0 => object.weight,
            (CandelabrumOfInvocation, _) => each + object.enchantment * TallowCandle.data().weight,
            _ if each == 0 => (quantity + 1) / 2,
            _ => each.saturating_mul(quantity),
        }
    }
}

impl Material {
    fn is_solid_organic(self) -> bool {
        self <= Self::Wood && self != Self::Liquid
    }
}

impl Object {
    /// The nutrition of one whole item.
    #[doc(alias = "obj_nutrition")]
    pub(crate) fn full_nutrition(&self) -> i32 {
        match self.corpse_of() {
            Some(species) => species.data().nutrition,
            None if self.kind.is_glob() => self.weight,
            None => self.data().nutrition,
        }
    }

    /// An amount scaled by how much of the food is left.
    #[doc(alias = "eaten_stat")]
    pub(crate) fn uneaten_share(&self, whole: i32) -> i32 {
        match (self.uneaten, self.full_nutrition()) {
            (0, _) => whole,
            (_, 0) => 1,
            (left, full) => (whole * left.min(full) / full).max(1),
        }
    }
}

impl Game<'_> {
    /// Brings an object's weight up to date: C's `obj->owt = weight(obj)`.
    pub(crate) fn reweigh(&mut self, object: ObjectId) {
        self[object].weight = self.true_weight(object);
    }

    /// Reweighs an object and every container around it.
    #[doc(alias = "container_weight")]
    pub(crate) fn reweigh_outwards(&mut self, object: ObjectId) {
        self.reweigh(object);
        if let Some(container) = self[object].container() {
            self.reweigh_outwards(container);
        }
    }

    /// Sets the size of a stack, and its weight to match.
    pub(crate) fn set_quantity(&mut self, object: ObjectId, quantity: i32) {
        self[object].quantity = quantity;
        self.reweigh(object);
    }

    /// Whether an object survives, given the percent chances for ordinary things and artifacts.
    #[doc(alias = "obj_resists")]
    #[track_caller]
    pub(crate) fn object_resists(
        &mut self,
        object: ObjectId,
        ordinary: i32,
        artifact: i32,
    ) -> bool {
        let object = &self[object];
        let chance = if object.artifact.is_some() { artifact } else { ordinary };
        let vital = object.data().unique || object.corpse_of().is_some_and(Species::is_rider);
        vital || self.percent(chance)
    }
}
