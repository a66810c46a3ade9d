//! The shape of a row in the table of object kinds.

use super::{ObjectClass, ObjectKind, Skill, table::KINDS};
use crate::prelude::*;

indexed_enum! {
    /// What an object is made of. Rules compare by this order.
    pub(crate) enum Material {
        Unspecified, Liquid, Wax, Vegetable, Flesh, Paper, Cloth, Leather, Wood, Bone, DragonHide,
        Iron, Metal, Copper, Silver, Gold, Platinum, Mithril, Plastic, Glass, Gemstone, Mineral,
    }
}

indexed_enum! {
    /// Where a piece of armor is worn.
    #[doc(alias = "oc_armcat")]
    pub(crate) enum ArmorSlot { Suit, Shield, Helmet, Gloves, Boots, Cloak, Shirt }
}

indexed_enum! {
    /// How a wand or spell is aimed: C's `NODIR`, `IMMEDIATE` and `RAY`.
    pub(crate) enum Aim { Undirected, Beam, Ray }
}

/// Plain bits, since `|` on a flags type cannot be used in a constant.
pub(super) mod traits {
    pub(crate) const MERGES: u16 = 1;
    pub(crate) const USES_KNOWN: u16 = 1 << 1;
    pub(crate) const MAGIC: u16 = 1 << 2;
    pub(crate) const CHARGED: u16 = 1 << 3;
    pub(crate) const UNIQUE: u16 = 1 << 4;
    pub(crate) const NO_WISH: u16 = 1 << 5;
    pub(crate) const BIG: u16 = 1 << 6;
    pub(crate) const TOUGH: u16 = 1 << 7;
    pub(crate) const PIERCES: u16 = 1 << 8;
    pub(crate) const SLASHES: u16 = 1 << 9;
    pub(crate) const WHACKS: u16 = 1 << 10;
}

/// What is fixed about a kind of object.
///
/// The fields that start with `base_` are changed at the start of a game: ask the state for
/// `appearance`, `kind_color`, `kind_material`, `is_tough`, `frequency` and `aim_of`.
#[doc(alias = "objclass")]
#[derive(Debug)]
pub(crate) struct KindData {
    pub name: &'static str,
    pub weight: i32,
    pub cost: i32,
    pub nutrition: i32,
    /// Turns to put on, eat or study.
    pub delay: i32,
    pub small_damage: i32,
    pub large_damage: i32,
    pub to_hit: i32,
    pub armor_bonus: i32,
    pub cancellation: i32,
    pub spell_level: i32,
    /// Whether it is thrown or fired with its skill rather than wielded: C's negative `oc_skill`.
    pub missile: bool,
    pub merges: bool,
    /// Whether an object of this kind has more to learn than its kind, such as charges.
    pub uses_known: bool,
    pub magic: bool,
    pub charged: bool,
    pub unique: bool,
    pub no_wish: bool,
    /// Two-handed for a weapon, bulky for armor.
    pub big: bool,
    pub pierces: bool,
    pub slashes: bool,
    pub whacks: bool,
    pub class: ObjectClass,
    pub skill: Skill,
    pub armor_slot: Option<ArmorSlot>,
    pub property: Option<Property>,
    pub base_appearance: Option<&'static str>,
    pub base_frequency: i32,
    pub base_material: Material,
    pub base_color: Color,
    pub base_tough: bool,
    pub base_aim: Option<Aim>,
}

pub(super) const fn kind(
    class: ObjectClass,
    name: &'static str,
    base_frequency: i32,
    weight: i32,
    cost: i32,
    base_material: Material,
    base_color: Color,
) -> KindData {
    KindData {
        name,
        weight,
        cost,
        nutrition: weight,
        delay: 0,
        small_damage: 0,
        large_damage: 0,
        to_hit: 0,
        armor_bonus: 0,
        cancellation: 0,
        spell_level: 0,
        missile: false,
        merges: false,
        uses_known: false,
        magic: false,
        charged: false,
        unique: false,
        no_wish: false,
        big: false,
        pierces: false,
        slashes: false,
        whacks: false,
        class,
        skill: Skill::None,
        armor_slot: None,
        property: None,
        base_appearance: None,
        base_frequency,
        base_material,
        base_color,
        base_tough: false,
        base_aim: None,
    }
}

impl KindData {
    pub(super) const fn looks(self, appearance: &'static str) -> Self {
        Self { base_appearance: Some(appearance), ..self }
    }

    pub(super) const fn armor(self, slot: ArmorSlot, bonus: i32, cancels: i32, delay: i32) -> Self {
        // C keeps both bonuses in one field, so wielded armor hits as well as it protects.
        let both = Self { armor_bonus: bonus, to_hit: bonus, ..self };
        Self { armor_slot: Some(slot), cancellation: cancels, delay, ..both }
    }

    pub(super) const fn spell(self, skill: Skill, spell_level: i32, delay: i32) -> Self {
        Self { skill, spell_level, delay, ..self }
    }

    pub(super) const fn skill(self, skill: Skill) -> Self {
        Self { skill, ..self }
    }

    pub(super) const fn missile(self, skill: Skill) -> Self {
        Self { skill, missile: true, ..self }
    }

    pub(super) const fn hit_bonus(self, to_hit: i32) -> Self {
        Self { to_hit, ..self }
    }

    pub(super) const fn delay(self, delay: i32) -> Self {
        Self { delay, ..self }
    }

    pub(super) const fn damage(self, small_damage: i32, large_damage: i32) -> Self {
        Self { small_damage, large_damage, ..self }
    }

    pub(super) const fn aim(self, aim: Aim) -> Self {
        Self { base_aim: Some(aim), ..self }
    }

    pub(super) const fn confers(self, property: Property) -> Self {
        Self { property: Some(property), ..self }
    }

    pub(super) const fn nutrition(self, nutrition: i32) -> Self {
        Self { nutrition, ..self }
    }

    pub(super) const fn is(self, bits: u16) -> Self {
        Self {
            merges: bits & traits::MERGES != 0,
            uses_known: bits & traits::USES_KNOWN != 0,
            magic: bits & traits::MAGIC != 0,
            charged: bits & traits::CHARGED != 0,
            unique: bits & traits::UNIQUE != 0,
            no_wish: bits & traits::NO_WISH != 0,
            big: bits & traits::BIG != 0,
            base_tough: bits & traits::TOUGH != 0,
            pierces: bits & traits::PIERCES != 0,
            slashes: bits & traits::SLASHES != 0,
            whacks: bits & traits::WHACKS != 0,
            ..self
        }
    }
}

impl ObjectKind {
    #[doc(alias = "objects")]
    #[inline]
    pub(crate) fn data(self) -> &'static KindData {
        &KINDS[self as usize]
    }

    #[doc(alias = "OBJ_NAME")]
    pub(crate) fn name(self) -> &'static str {
        self.data().name
    }

    #[inline]
    pub(crate) fn class(self) -> ObjectClass {
        self.data().class
    }

    /// Whether this is one of the kinds from `first` to `last`.
    pub(crate) fn within(self, first: Self, last: Self) -> bool {
        (first..=last).contains(&self)
    }

    /// The kinds from this one to `last`.
    pub(crate) fn through(self, last: Self) -> &'static [Self] {
        &Self::ALL[self.index()..=last.index()]
    }

    /// The kind `steps` further on in the table.
    pub(crate) fn plus(self, steps: i32) -> Self {
        Self::ALL[(self as i32 + steps) as usize]
    }
}
