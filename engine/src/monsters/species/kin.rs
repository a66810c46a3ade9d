//! Which species grow into, or count as kin of, which.

use Species::*;

use crate::prelude::*;

#[doc(alias = "grownups")]
const GROWTH: &[(Species, Species)] = &[
    (Chickatrice, Cockatrice),
    (LittleDog, Dog),
    (Dog, LargeDog),
    (HellHoundPup, HellHound),
    (WinterWolfCub, WinterWolf),
    (Kitten, Housecat),
    (Housecat, LargeCat),
    (Pony, Horse),
    (Horse, Warhorse),
    (Kobold, LargeKobold),
    (LargeKobold, KoboldLeader),
    (Gnome, GnomeLeader),
    (GnomeLeader, GnomeRuler),
    (Dwarf, DwarfLeader),
    (DwarfLeader, DwarfRuler),
    (MindFlayer, MasterMindFlayer),
    (Orc, OrcCaptain),
    (HillOrc, OrcCaptain),
    (MordorOrc, OrcCaptain),
    (UrukHai, OrcCaptain),
    (SewerRat, GiantRat),
    (CaveSpider, GiantSpider),
    (Ogre, OgreLeader),
    (OgreLeader, OgreTyrant),
    (Elf, ElfNoble),
    (WoodlandElf, ElfNoble),
    (GreenElf, ElfNoble),
    (GreyElf, ElfNoble),
    (ElfNoble, ElvenMonarch),
    (Lich, Demilich),
    (Demilich, MasterLich),
    (MasterLich, ArchLich),
    (Vampire, VampireLeader),
    (Bat, GiantBat),
    (BabyGrayDragon, GrayDragon),
    (BabyGoldDragon, GoldDragon),
    (BabySilverDragon, SilverDragon),
    (BabyRedDragon, RedDragon),
    (BabyWhiteDragon, WhiteDragon),
    (BabyOrangeDragon, OrangeDragon),
    (BabyBlackDragon, BlackDragon),
    (BabyBlueDragon, BlueDragon),
    (BabyGreenDragon, GreenDragon),
    (BabyYellowDragon, YellowDragon),
    (RedNagaHatchling, RedNaga),
    (BlackNagaHatchling, BlackNaga),
    (GoldenNagaHatchling, GoldenNaga),
    (GuardianNagaHatchling, GuardianNaga),
    (SmallMimic, LargeMimic),
    (LargeMimic, GiantMimic),
    (BabyLongWorm, LongWorm),
    (BabyPurpleWorm, PurpleWorm),
    (BabyCrocodile, Crocodile),
    (Soldier, Sergeant),
    (Sergeant, Lieutenant),
    (Lieutenant, Captain),
    (Watchman, WatchCaptain),
    (AlignedCleric, HighCleric),
    (Student, Archeologist),
    (Attendant, Healer),
    (Page, Knight),
    (Acolyte, Cleric),
    (Apprentice, Wizard),
    (Manes, Lemure),
    (KeystoneKop, KopSergeant),
    (KopSergeant, KopLieutenant),
    (KopLieutenant, KopKaptain),
];

impl Species {
    /// What this grows into, or itself.
    #[doc(alias = "little_to_big")]
    pub(crate) fn grown(self) -> Self {
        GROWTH.iter().find(|pair| pair.0 == self).map_or(self, |pair| pair.1)
    }

    /// What grows into this, or itself.
    #[doc(alias = "big_to_little")]
    pub(crate) fn younger(self) -> Self {
        GROWTH.iter().find(|pair| pair.1 == self).map_or(self, |pair| pair.0)
    }

    fn leads_to(self, other: Self, step: fn(Self) -> Self) -> bool {
        let next = step(self);
        next != self && (next == other || next.leads_to(other, step))
    }

    /// Whether the two are stages of one creature's life.
    #[doc(alias = "big_little_match")]
    pub(crate) fn same_lineage(self, other: Self) -> bool {
        self == other
            || self.class == other.class
                && (self.leads_to(other, Self::grown) || other.leads_to(self, Self::grown))
    }

    /// Whether eating `other` would be cannibalism. It is not symmetric.
    pub(crate) fn same_race(self, other: Self) -> bool {
        use MonsterClass as Class;
        let peoples: [fn(Self) -> bool; 16] = [
            |kind| kind.is_human(),
            |kind| kind.is_elf(),
            |kind| kind.is_dwarf(),
            |kind| kind.is_gnome(),
            |kind| kind.is_orc(),
            |kind| kind.is_giant(),
            |kind| kind.is_golem(),
            Self::is_mind_flayer,
            |kind| kind.class == Class::Kobold || matches!(kind, KoboldZombie | KoboldMummy),
            |kind| kind.class == Class::Ogre,
            |kind| kind.class == Class::Nymph,
            |kind| kind.class == Class::Centaur,
            |kind| kind.is_unicorn(),
            |kind| kind.class == Class::Dragon,
            |kind| kind.class == Class::Naga,
            Self::is_rider,
        ];
        if self == other {
            return true;
        }
        if let Some(belongs) = peoples.iter().find(|belongs| belongs(self)) {
            return belongs(other);
        }
        let same_class = self.class == other.class;
        match self {
            _ if self.is_minion() => other.is_minion(),
            _ if self == Tengu || other == Tengu => false,
            _ if self.class == Class::Imp || other.class == Class::Imp => same_class,
            _ if self.is_demon() => other.is_demon(),
            _ if self.is_undead()
                && matches!(
                    self.class,
                    Class::Zombie
                        | Class::Mummy
                        | Class::Vampire
                        | Class::Lich
                        | Class::Wraith
                        | Class::Ghost
                ) =>
            {
                same_class
            }
            _ if !self.is_undead() && other.is_undead() => false,
            _ if same_class
                && (self.leads_to(other, Self::younger) || self.leads_to(other, Self::grown)) =>
            {
                true
            }
            Gargoyle | WingedGargoyle => matches!(other, Gargoyle | WingedGargoyle),
            KillerBee | QueenBee => matches!(other, KillerBee | QueenBee),
            _ => self.is_long_worm() && other.is_long_worm(),
        }
    }
}
