//! How far each role can take each skill.

use crate::prelude::*;

impl Role {
    #[doc(alias = "skills_for_role")]
    pub(crate) fn skill_limit(self, skill: Skill) -> SkillLevel {
        use Skill::*;
        use SkillLevel::*;
        match self {
            Self::Archeologist => match skill {
                Dagger | Knife | ShortSword | Dart | AttackSpells | HealingSpells
                | MatterSpells | Riding | TwoWeapons => Basic,
                Club | Quarterstaff | Sling | UnicornHorn => Skilled,
                PickAxe | Saber | Boomerang | Whip | DivinationSpells | BareHands => Expert,
                _ => Restricted,
            },
            Self::Barbarian => match skill {
                Dagger | Flail | Quarterstaff | Bow | AttackSpells | EscapeSpells | Riding
                | TwoWeapons => Basic,
                PickAxe | Broadsword | LongSword | Saber | Club | Mace | MorningStar | Spear
                | Trident => Skilled,
                Axe | ShortSword | TwoHandedSword | Hammer => Expert,
                BareHands => Master,
                _ => Restricted,
            },
            Self::Caveman => match skill {
                Dagger | PickAxe | MorningStar | AttackSpells | UnicornHorn => Basic,
                Knife | Axe | Flail | Hammer | Polearms | Trident | Bow | MatterSpells => Skilled,
                Club | Mace | Quarterstaff | Spear | Sling | Boomerang => Expert,
                BareHands => Master,
                _ => Restricted,
            },
            Self::Healer => match skill {
                Saber | Mace | Polearms | Spear | Trident | BareHands => Basic,
                Dagger | ShortSword | Club | Sling | Shuriken => Skilled,
                Knife | Quarterstaff | Dart | UnicornHorn | HealingSpells => Expert,
                _ => Restricted,
            },
            Self::Knight => match skill {
                Dagger | Knife | PickAxe | Club | Flail | Hammer | Trident | Bow => Basic,
                Axe | ShortSword | Broadsword | TwoHandedSword | Saber | Mace | MorningStar
                | Polearms | Spear | Crossbow | AttackSpells | HealingSpells | ClericalSpells
                | TwoWeapons => Skilled,
                LongSword | Lance | Riding | BareHands => Expert,
                _ => Restricted,
            },
            Self::Monk => match skill {
                Quarterstaff | Spear | Crossbow | Shuriken | AttackSpells | DivinationSpells
                | EnchantmentSpells | MatterSpells => Basic,
                ClericalSpells | EscapeSpells => Skilled,
                HealingSpells => Expert,
                BareHands => GrandMaster,
                _ => Restricted,
            },
            Self::Priest => match skill {
                Lance | Bow | Sling | Crossbow | Dart | Shuriken | Boomerang | BareHands => Basic,
                Polearms | Spear | Trident | UnicornHorn => Skilled,
                Club | Mace | MorningStar | Flail | Hammer | Quarterstaff | HealingSpells
                | DivinationSpells | ClericalSpells => Expert,
                _ => Restricted,
            },
            Self::Rogue => match skill {
                TwoHandedSword | MorningStar | Flail | Hammer | Polearms | Spear | Riding => Basic,
                Broadsword | LongSword | Saber | Club | Mace | Shuriken | DivinationSpells
                | EscapeSpells | MatterSpells => Skilled,
                Dagger | Knife | ShortSword | Crossbow | Dart | TwoWeapons | BareHands => Expert,
                _ => Restricted,
            },
            Self::Ranger => match skill {
                PickAxe | ShortSword | MorningStar | Hammer | Quarterstaff | Trident | Whip
                | HealingSpells | EscapeSpells | Riding | BareHands => Basic,
                Knife | Axe | Flail | Polearms | Shuriken => Skilled,
                Dagger | Spear | Bow | Sling | Crossbow | Dart | Boomerang | DivinationSpells => {
                    Expert
                }
                _ => Restricted,
            },
            Self::Samurai => match skill {
                Dagger | Saber | Quarterstaff | AttackSpells | DivinationSpells => Basic,
                Knife | Broadsword | Flail | Polearms | Spear | Lance | ClericalSpells | Riding => {
                    Skilled
                }
                ShortSword | LongSword | TwoHandedSword | Bow | Shuriken | TwoWeapons => Expert,
                BareHands => Master,
                _ => Restricted,
            },
            Self::Tourist => match skill {
                Axe | PickAxe | Broadsword | LongSword | TwoHandedSword | Mace | MorningStar
                | Flail | Hammer | Quarterstaff | Polearms | Spear | Trident | Lance | Bow
                | Sling | Crossbow | Shuriken | Boomerang | Whip | DivinationSpells
                | EnchantmentSpells | Riding => Basic,
                Knife | Saber | UnicornHorn | EscapeSpells | TwoWeapons | BareHands => Skilled,
                Dagger | ShortSword | Dart => Expert,
                _ => Restricted,
            },
            Self::Valkyrie => match skill {
                Saber | Quarterstaff | Trident | Sling | AttackSpells | EscapeSpells => Basic,
                PickAxe | ShortSword | Broadsword | Polearms | Lance | Riding | TwoWeapons => {
                    Skilled
                }
                Dagger | Axe | LongSword | TwoHandedSword | Hammer | Spear | BareHands => Expert,
                _ => Restricted,
            },
            Self::Wizard => match skill {
                ShortSword | Mace | Spear | Trident | Shuriken | Riding | BareHands => Basic,
                Knife | Axe | Club | Polearms | Sling | HealingSpells | EnchantmentSpells
                | ClericalSpells => Skilled,
                Dagger | Quarterstaff | Dart | AttackSpells | DivinationSpells | EscapeSpells
                | MatterSpells => Expert,
                _ => Restricted,
            },
        }
    }
}
