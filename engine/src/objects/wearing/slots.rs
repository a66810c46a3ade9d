//! Filling and emptying the hero's slots, with the properties that go with them.

use crate::prelude::*;

impl State {
    /// The weapon in the other hand, while fighting with two.
    pub(crate) fn second_weapon(&self) -> Option<ObjectId> {
        self.objects.worn.alternate.filter(|_| self.hero.two_weapons)
    }

    #[doc(alias = "wearing_armor")]
    pub(crate) fn wears_armor(&self) -> bool {
        self.objects.worn.armor().next().is_some()
    }

    /// The property that wearing an object in these slots blocks.
    #[doc(alias = "w_blocks")]
    pub(crate) fn blocked_by(&self, object: ObjectId, slots: WornMask) -> Option<Property> {
        match self[object].kind {
            ObjectKind::MummyWrapping if slots.contains(WornMask::CLOAK) => {
                Some(Property::Invisibility)
            }
            ObjectKind::Cornuthaum
                if slots.contains(WornMask::HELMET) && self.role() != Role::Wizard =>
            {
                Some(Property::Clairvoyant)
            }
            _ => (self[object].is(Artifact::EyesOfTheOverworld)
                && slots.contains(WornMask::EYEWEAR))
            .then_some(Property::Blinded),
        }
    }
}

impl ObjectKind {
    /// The slots that an object of this kind may go in.
    #[doc(alias = "wearslot")]
    pub(crate) fn slots(self) -> WornMask {
        let hands = WornMask::WEAPON | WornMask::ALTERNATE;
        match (self.class(), self) {
            (ObjectClass::Amulet, _) => WornMask::AMULET,
            (ObjectClass::Ring, _) | (_, Self::MeatRing) => WornMask::RINGS,
            (ObjectClass::Weapon, _) if self.data().merges => WornMask::WEAPONS,
            (_, Self::Blindfold | Self::Towel | Self::Lenses) => WornMask::EYEWEAR,
            _ if self.is_weapon_or_weapon_tool() || self == Self::TinOpener => hands,
            (_, Self::Saddle) => WornMask::SADDLE,
            (ObjectClass::Gem, _) => WornMask::QUIVER,
            (ObjectClass::Ball, _) => WornMask::BALL,
            (ObjectClass::Chain, _) => WornMask::CHAIN,
            _ => self.data().armor_slot.map_or(WornMask::empty(), ArmorSlot::mask),
        }
    }
}

impl Game<'_> {
    /// Puts an object, or nothing, in each of these slots.
    #[doc(alias = "setworn")]
    pub(crate) fn set_worn(&mut self, object: Option<ObjectId>, slots: WornMask) {
        for slot in Equipment::SLOTS.into_iter().filter(|&slot| slots.contains(slot)) {
            let confers = !slot.intersects(WornMask::ALTERNATE | WornMask::QUIVER);
            if let Some(old) = self.objects.worn.in_slot(slot) {
                self.hero.two_weapons &=
                    !self[old].worn.intersects(WornMask::WEAPON | WornMask::ALTERNATE);
                self[old].worn -= slot;
                if confers {
                    self.withdraw_properties(old, slot);
                }
                self.cancel_doffing(old, slot);
            }
            *self.objects.worn.slot(slot) = object;
            let Some(object) = object else { continue };
            self[object].worn |= slot;
            if confers
                && (slots != WornMask::WEAPON || self[object].kind.is_weapon_or_weapon_tool())
            {
                if let Some(property) = self[object].data().property {
                    self[property].extrinsic |= slot;
                }
                if let Some(property) = self.blocked_by(object, slots) {
                    self[property].blocked |= slot;
                }
            }
            if confers {
                self.set_artifact_powers(object, true, slots);
            }
            if slot.intersects(WornMask::ARMOR) && self.options.nudist {
                self.options.nudist = false;
            }
        }
        self.update_telepathy_range();
    }

    #[doc(alias = "setnotworn")]
    pub(crate) fn set_not_worn(&mut self, object: ObjectId) {
        if self[object].worn.is_empty() {
            return;
        }
        for slot in Equipment::SLOTS {
            if self.objects.worn.in_slot(slot) == Some(object) {
                self.hero.two_weapons &= !slot.intersects(WornMask::WEAPON | WornMask::ALTERNATE);
                self.cancel_doffing(object, slot);
                *self.objects.worn.slot(slot) = None;
                self[object].worn -= slot;
                self.withdraw_properties(object, slot);
            }
        }
        self.update_telepathy_range();
    }

    fn withdraw_properties(&mut self, object: ObjectId, slot: WornMask) {
        if let Some(property) = self[object].data().property {
            self[property].extrinsic -= slot;
            self.show_resistance(Witnessed::of_property(property), false);
        }
        if let Some(property) = self.blocked_by(object, slot) {
            self[property].blocked -= slot;
        }
        self.set_artifact_powers(object, false, slot);
    }

    #[doc(alias = "recalc_telepat_range")]
    pub(crate) fn update_telepathy_range(&mut self) {
        let worn = Equipment::SLOTS.into_iter().filter_map(|slot| self.objects.worn.in_slot(slot));
        let sources = worn
            .filter(|&object| self[object].data().property == Some(Property::Telepathy))
            .count() as i32
            + i32::from(self[Property::Telepathy].extrinsic.contains(WornMask::CARRIED_ARTIFACT));
        self.hero.telepathy_range = if sources == 0 { -1 } else { 64 * sources };
    }
}
