//! The skills that weapons and spells exercise.

indexed_enum! {
    /// Something at which the hero can be skilled.
    #[doc(alias = "p_skills")]
    pub(crate) enum Skill {
        None, Dagger, Knife, Axe, PickAxe, ShortSword, Broadsword, LongSword, TwoHandedSword, Saber,
        Club, Mace, MorningStar, Flail, Hammer, Quarterstaff, Polearms, Spear, Trident, Lance, Bow,
        Sling, Crossbow, Dart, Shuriken, Boomerang, Whip, UnicornHorn, AttackSpells, HealingSpells,
        DivinationSpells, EnchantmentSpells, ClericalSpells, EscapeSpells, MatterSpells, BareHands,
        TwoWeapons, Riding,
    }
}

impl Skill {
    pub(crate) fn is_weapon_skill(self) -> bool {
        (Self::Dagger..=Self::UnicornHorn).contains(&self)
    }

    pub(crate) fn is_spell_school(self) -> bool {
        (Self::AttackSpells..=Self::MatterSpells).contains(&self)
    }
}
