//! Groups of object kinds that rules treat alike.

use super::ObjectKind::{self, *};
use super::{ArmorSlot, ObjectClass, Skill};

impl ObjectKind {
    pub(crate) const TREE_FRUITS: [Self; 5] = [Apple, Orange, Pear, Banana, EucalyptusLeaf];

    fn wielded_with(self, first: Skill, last: Skill) -> bool {
        !self.data().missile && (first..=last).contains(&self.data().skill)
    }

    fn flies_with(self, first: Skill, last: Skill) -> bool {
        self.data().missile && (first..=last).contains(&self.data().skill)
    }

    #[doc(alias = "ammo_and_launcher", alias = "matching_launcher")]
    pub(crate) fn is_ammo_for(self, launcher: Self) -> bool {
        self.is_ammo() && launcher.wielded_with(self.data().skill, self.data().skill)
    }

    pub(crate) fn is_blade(self) -> bool {
        self.is_weapon() && self.wielded_with(Skill::Dagger, Skill::Saber)
    }

    pub(crate) fn is_sword(self) -> bool {
        self.is_weapon() && self.wielded_with(Skill::ShortSword, Skill::Saber)
    }

    pub(crate) fn is_axe(self) -> bool {
        self.data().skill == Skill::Axe
    }

    pub(crate) fn is_pick(self) -> bool {
        self.data().skill == Skill::PickAxe
    }

    pub(crate) fn is_spear(self) -> bool {
        self.is_weapon() && self.data().skill == Skill::Spear
    }

    pub(crate) fn is_launcher(self) -> bool {
        self.is_weapon() && self.wielded_with(Skill::Bow, Skill::Crossbow)
    }

    pub(crate) fn is_ammo(self) -> bool {
        self.flies_with(Skill::Bow, Skill::Crossbow)
    }

    pub(crate) fn is_missile(self) -> bool {
        self.flies_with(Skill::Dart, Skill::Boomerang)
    }

    #[doc(alias = "is_multigen")]
    pub(crate) fn comes_in_bundles(self) -> bool {
        self.is_weapon() && self.flies_with(Skill::Bow, Skill::Shuriken)
    }

    #[doc(alias = "is_weptool")]
    pub(crate) fn is_weapon_tool(self) -> bool {
        self.class() == ObjectClass::Tool && self.data().skill != Skill::None
    }

    pub(crate) fn is_weapon(self) -> bool {
        self.class() == ObjectClass::Weapon
    }

    pub(crate) fn is_weapon_or_weapon_tool(self) -> bool {
        self.is_weapon() || self.is_weapon_tool()
    }

    #[doc(alias = "is_blunt_weapon")]
    pub(crate) fn is_blunt(self) -> bool {
        self.is_weapon_or_weapon_tool() && self.data().whacks
    }

    #[doc(alias = "bimanual")]
    pub(crate) fn is_two_handed(self) -> bool {
        matches!(self.class(), ObjectClass::Weapon | ObjectClass::Tool) && self.data().big
    }

    #[doc(alias = "erosion_matters")]
    pub(crate) fn shows_erosion(self) -> bool {
        self.is_weapon_or_weapon_tool()
            || matches!(self.class(), ObjectClass::Armor | ObjectClass::Ball | ObjectClass::Chain)
    }

    pub(crate) fn is_shield(self) -> bool {
        self.data().armor_slot == Some(ArmorSlot::Shield)
    }

    pub(crate) fn is_helmet(self) -> bool {
        self.data().armor_slot == Some(ArmorSlot::Helmet)
    }

    pub(crate) fn is_gloves(self) -> bool {
        self.data().armor_slot == Some(ArmorSlot::Gloves)
    }

    pub(crate) fn is_boots(self) -> bool {
        self.data().armor_slot == Some(ArmorSlot::Boots)
    }

    pub(crate) fn is_cloak(self) -> bool {
        self.data().armor_slot == Some(ArmorSlot::Cloak)
    }

    pub(crate) fn is_shirt(self) -> bool {
        self.data().armor_slot == Some(ArmorSlot::Shirt)
    }

    pub(crate) fn is_elven_armor(self) -> bool {
        matches!(self, ElvenLeatherHelm | ElvenMithrilCoat | ElvenCloak | ElvenShield | ElvenBoots)
    }

    #[doc(alias = "ofood")]
    pub(crate) fn is_monster_food(self) -> bool {
        matches!(self, Corpse | Egg | Tin)
    }

    #[doc(alias = "Is_pudding")]
    pub(crate) fn is_glob(self) -> bool {
        self.within(GlobOfGrayOoze, GlobOfBlackPudding)
    }

    #[doc(alias = "Is_container")]
    pub(crate) fn is_container(self) -> bool {
        self.within(LargeBox, BagOfTricks)
    }

    #[doc(alias = "Is_box")]
    pub(crate) fn is_box(self) -> bool {
        matches!(self, LargeBox | Chest)
    }

    #[doc(alias = "Is_mbag")]
    pub(crate) fn is_magic_bag(self) -> bool {
        matches!(self, BagOfHolding | BagOfTricks)
    }

    #[doc(alias = "Waterproof_container")]
    pub(crate) fn is_waterproof_container(self) -> bool {
        matches!(self, OilskinSack | IceBox | LargeBox | Chest)
    }

    #[doc(alias = "Is_dragon_scales")]
    pub(crate) fn is_dragon_scales(self) -> bool {
        self.within(GrayDragonScales, YellowDragonScales)
    }

    #[doc(alias = "Is_dragon_mail")]
    pub(crate) fn is_dragon_mail(self) -> bool {
        self.within(GrayDragonScaleMail, YellowDragonScaleMail)
    }

    #[doc(alias = "Is_dragon_armor")]
    pub(crate) fn is_dragon_armor(self) -> bool {
        self.is_dragon_scales() || self.is_dragon_mail()
    }

    #[doc(alias = "Is_candle")]
    pub(crate) fn is_candle(self) -> bool {
        matches!(self, TallowCandle | WaxCandle)
    }

    #[doc(alias = "age_is_relative")]
    pub(crate) fn burns_fuel(self) -> bool {
        self.is_candle()
            || matches!(self, BrassLantern | OilLamp | CandelabrumOfInvocation | PotionOfOil)
    }

    #[doc(alias = "is_graystone")]
    pub(crate) fn is_gray_stone(self) -> bool {
        self.within(Luckstone, Flint)
    }

    #[doc(alias = "pair_of")]
    pub(crate) fn is_pair(self) -> bool {
        self == Lenses || self.is_gloves() || self.is_boots()
    }

    #[doc(alias = "unpolyable")]
    pub(crate) fn resists_polymorph(self) -> bool {
        matches!(
            self,
            WandOfPolymorph | SpellbookOfPolymorph | PotionOfPolymorph | AmuletOfUnchanging
        )
    }

    #[doc(alias = "is_treefruit")]
    pub(crate) fn is_tree_fruit(self) -> bool {
        Self::TREE_FRUITS.contains(&self)
    }

    #[doc(alias = "stone_object_type")]
    pub(crate) fn is_stonework(self) -> bool {
        matches!(self, Boulder | Statue | Figurine)
    }

    pub(crate) fn is_real_gem(self) -> bool {
        self.within(DilithiumCrystal, Jade)
    }

    pub(crate) fn is_glass_gem(self) -> bool {
        self.within(WorthlessWhiteGlass, WorthlessVioletGlass)
    }
}

impl ObjectKind {
    /// Whether it is meant to be thrown by hand.
    #[doc(alias = "throwing_weapon")]
    pub(crate) fn is_throwing_weapon(self) -> bool {
        self.is_missile()
            || self.is_spear()
            || self.is_blade() && !self.is_sword() && self.data().pierces
            || matches!(self, Self::WarHammer | Self::Aklys)
    }
}
