//! Short names: the bare kind of an object, and the everyday words for armor.

use super::base::Knowledge;
use crate::prelude::*;
use ObjectKind::*;

impl State {
    /// The kind of one such object, with no particulars.
    #[doc(alias = "minimal_xname")]
    pub(crate) fn minimal_name(&self, object: ObjectId) -> String {
        self.minimal_name_if(object, self.objects.naming.identified)
    }

    #[doc(alias = "actualoname")]
    pub(crate) fn actual_name(&self, object: ObjectId) -> String {
        self.minimal_name_if(object, true)
    }

    fn minimal_name_if(&self, object: ObjectId, identified: bool) -> String {
        let Object { kind, seen, known, enchantment, .. } = self[object];
        let seen = seen || identified;
        let knowledge = match () {
            _ if !seen => Knowledge::Unseen,
            _ if identified || self.kind_known(kind) => Knowledge::Known,
            _ => Knowledge::Appearance,
        };
        let phrase = self.kind_phrase(kind, knowledge, "");
        match kind {
            FakeAmuletOfYendor if seen && (known || identified) => kind.name().to_owned(),
            AmuletOfYendor | FakeAmuletOfYendor if seen => AmuletOfYendor.name().to_owned(),
            ElvenShield | UrukHaiShield | OrcishShield if !seen => "shield".to_owned(),
            ShieldOfReflection if !seen => "smooth shield".to_owned(),
            SlimeMold => self.objects.fruits.name(enchantment).to_owned(),

            _ if kind.is_pair() => format!("pair of {phrase}"),
            _ if kind.is_dragon_scales() => format!("set of {phrase}"),
            _ => phrase,
        }
    }

    #[doc(alias = "simpleonames")]
    pub(crate) fn simple_name(&self, object: ObjectId) -> String {
        let name = self.minimal_name(object);
        if self[object].quantity == 1 { name } else { plural(name) }
    }

    #[doc(alias = "ansimpleoname")]
    pub(crate) fn a_simple_name(&self, object: ObjectId) -> String {
        let name = self.simple_name(object);
        let kind = if self[object].kind == FakeAmuletOfYendor {
            AmuletOfYendor
        } else {
            self[object].kind
        };
        match self[object].quantity {
            _ if kind.data().unique && name == kind.name() => the(name),
            1 => an(name),
            _ => name,
        }
    }

    #[doc(alias = "thesimpleoname")]
    pub(crate) fn the_simple_name(&self, object: ObjectId) -> String {
        the(self.simple_name(object))
    }

    /// "cloak", "helm", "gloves" and the like. It is empty for what is not armor.
    #[doc(alias = "armor_simple_name", alias = "suit_simple_name", alias = "cloak_simple_name")]
    #[doc(alias = "helm_simple_name", alias = "gloves_simple_name", alias = "boots_simple_name")]
    #[doc(alias = "shield_simple_name", alias = "shirt_simple_name")]
    pub(crate) fn armor_noun(&self, armor: ObjectId) -> &'static str {
        let Object { kind, seen, .. } = self[armor];
        let (known, looks) = (self.kind_known(kind), self.appearance(kind).unwrap_or_default());
        let Some(slot) = kind.data().armor_slot else { return "" };
        match (slot, kind) {
            (ArmorSlot::Suit, _) if kind.is_dragon_mail() => "dragon mail",
            (ArmorSlot::Suit, _) if kind.is_dragon_scales() => "dragon scales",
            (ArmorSlot::Suit, _) if kind.name().ends_with(" mail") => "mail",
            (_, LeatherJacket) => "jacket",
            (ArmorSlot::Suit, _) => "suit",
            (_, Robe) => "robe",
            (_, MummyWrapping) => "wrapping",
            (_, AlchemySmock) if known && seen => "smock",
            (_, AlchemySmock) => "apron",
            (ArmorSlot::Cloak, _) => "cloak",
            (ArmorSlot::Helmet, _) if self.is_hard_helmet(armor) => "helm",
            (ArmorSlot::Helmet, _) => "hat",
            (ArmorSlot::Gloves, _) if seen && known && kind.name().contains("gauntlets") => {
                "gauntlets"
            }
            (ArmorSlot::Gloves, _) => "gloves",
            (ArmorSlot::Boots, _)
                if seen && (looks.contains("shoes") || known && kind == IronShoes) =>
            {
                "shoes"
            }
            (ArmorSlot::Boots, _) => "boots",
            (_, ShieldOfReflection) if seen => "silver shield",
            (_, ShieldOfReflection) => "smooth shield",
            (ArmorSlot::Shield, _) => "shield",
            (ArmorSlot::Shirt, _) => "shirt",
        }
    }
}
