//! The vocabulary of the species table: attacks, sounds, sizes and traits.

use crate::prelude::*;

indexed_enum! {
    /// How an attack is delivered. `Passive` (AT_NONE) also fills unused slots.
    #[doc(alias = "aatyp")]
    pub(crate) enum AttackKind {
        Passive, Claw, Bite, Kick, Butt, Touch, Sting, Hug, Spit, Engulf, Breath, Explode,
        DeathBlast, Gaze, Tentacle, Weapon, Magic,
    }
}

impl AttackKind {
    #[doc(alias = "DISTANCE_ATTK_TYPE")]
    pub(crate) fn works_at_range(self) -> bool {
        matches!(self, Self::Spit | Self::Breath | Self::Magic | Self::Gaze)
    }
}

indexed_enum! {
    /// What an attack does. Up to `Acid`, `index` is C's number, on which rays depend.
    #[doc(alias = "adtyp")]
    pub(crate) enum DamageKind {
        Physical, MagicMissile, Fire, Cold, Sleep, Disintegrate, Shock, Poison, Acid, Blind, Stun,
        Slow, Paralyze, DrainLife, DrainEnergy, Legs, Stone, Stick, StealGold, StealItem, Seduce,
        Teleport, Rust, Confuse, Digest, Heal, Wrap, Lycanthropy, PoisonDexterity,
        PoisonConstitution, EatBrain, Disease, Decay, Amorous, Hallucinate, Death, Pestilence,
        Famine, Slime, Disenchant, Corrode, Polymorph, ClericSpell, WizardSpell, RandomBreath,
        StealAmulet, Curse,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Attack {
    pub kind: AttackKind,
    pub damage: DamageKind,
    pub dice: i32,
    pub sides: i32,
}

impl Attack {
    pub(crate) const NONE: Self = Self::new(AttackKind::Passive, DamageKind::Physical, 0, 0);

    pub(crate) const fn new(kind: AttackKind, damage: DamageKind, dice: i32, sides: i32) -> Self {
        Self { kind, damage, dice, sides }
    }
}

indexed_enum! {
    /// The noise a species makes. Everything up to `Trumpet` is an animal's.
    #[doc(alias = "msound")]
    pub(crate) enum Sound {
        Silent, Bark, Mew, Roar, Bellow, Growl, Squeak, Squawk, Chirp, Hiss, Buzz, Grunt, Neigh,
        Moo, Wail, Gurgle, Burble, Trumpet, Shriek, Bones, Laugh, Mumble, Imitate, Were, Orc,
        Humanoid, Arrest, Soldier, Guard, Djinni, Nurse, Seduce, Vampire, Bribe, Cuss, Rider,
        Leader, Nemesis, Guardian, Sell, Oracle, Priest, Spell, Boast, Groan,
    }
}

impl Sound {
    #[doc(alias = "MS_ANIMAL")]
    pub(crate) fn is_animal(self) -> bool {
        self <= Self::Trumpet
    }
}

/// Casts to C's number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[doc(alias = "msize")]
pub(crate) enum BodySize {
    Tiny,
    Small,
    Medium,
    Large,
    Huge,
    Gigantic = 7,
}

/// Which of a species' names to use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[doc(alias = "mgender")]
pub(crate) enum Sex {
    Male,
    Female,
    Neutral,
}

impl Sex {
    pub(crate) fn of(female: bool) -> Self {
        if female { Self::Female } else { Self::Male }
    }
}

flags! {
    #[doc(alias = "mresists")]
    pub(crate) struct Resistances: u8 {
        const FIRE = 1 << 0;
        const COLD = 1 << 1;
        const SLEEP = 1 << 2;
        const DISINTEGRATION = 1 << 3;
        const SHOCK = 1 << 4;
        const POISON = 1 << 5;
        const ACID = 1 << 6;
        const STONE = 1 << 7;
    }
}

flags! {
    /// Where and how a species is generated.
    #[doc(alias = "geno")]
    pub(crate) struct Generation: u16 {
        const UNIQUE = 0x1000;
        const NO_HELL = 0x800;
        const HELL = 0x400;
        const NEVER_RANDOM = 0x200;
        const SMALL_GROUP = 0x80;
        const LARGE_GROUP = 0x40;
        const GENOCIDABLE = 0x20;
        const NO_CORPSE = 0x10;
        /// Asks for a pick that disregards genocide and extinction.
        const EVEN_IF_GONE = 0x8000;
    }
}

flags! {
    #[doc(alias = "mflags1", alias = "mflags2", alias = "mflags3")]
    pub(crate) struct Traits: u128 {
        const FLY = 1 << 0;
        const SWIM = 1 << 1;
        const AMORPHOUS = 1 << 2;
        const WALL_WALK = 1 << 3;
        const CLING = 1 << 4;
        const TUNNEL = 1 << 5;
        const NEED_PICK = 1 << 6;
        const CONCEAL = 1 << 7;
        const HIDE = 1 << 8;
        const AMPHIBIOUS = 1 << 9;
        const BREATHLESS = 1 << 10;
        const NO_TAKE = 1 << 11;
        const NO_EYES = 1 << 12;
        const NO_HANDS = 1 << 13;
        const NO_LEGS = 1 << 14;
        const NO_HEAD = 1 << 15;
        const MINDLESS = 1 << 16;
        const HUMANOID = 1 << 17;
        const ANIMAL = 1 << 18;
        const SLITHY = 1 << 19;
        const UNSOLID = 1 << 20;
        const THICK_HIDE = 1 << 21;
        const OVIPAROUS = 1 << 22;
        const REGENERATE = 1 << 23;
        const SEE_INVISIBLE = 1 << 24;
        const TELEPORT = 1 << 25;
        const TELEPORT_CONTROL = 1 << 26;
        const ACIDIC = 1 << 27;
        const POISONOUS = 1 << 28;
        const CARNIVORE = 1 << 29;
        const HERBIVORE = 1 << 30;
        const METALLIVORE = 1 << 31;
        const NO_POLY = 1 << 32;
        const UNDEAD = 1 << 33;
        const WERE = 1 << 34;
        const HUMAN = 1 << 35;
        const ELF = 1 << 36;
        const DWARF = 1 << 37;
        const GNOME = 1 << 38;
        const ORC = 1 << 39;
        const DEMON = 1 << 40;
        const MERCENARY = 1 << 41;
        const LORD = 1 << 42;
        const PRINCE = 1 << 43;
        const MINION = 1 << 44;
        const GIANT = 1 << 45;
        const SHAPESHIFTER = 1 << 46;
        const MALE = 1 << 48;
        const FEMALE = 1 << 49;
        const NEUTER = 1 << 50;
        const PROPER_NAME = 1 << 51;
        const HOSTILE = 1 << 52;
        const PEACEFUL = 1 << 53;
        const DOMESTIC = 1 << 54;
        const WANDER = 1 << 55;
        const STALK = 1 << 56;
        const NASTY = 1 << 57;
        const STRONG = 1 << 58;
        const THROW_ROCKS = 1 << 59;
        const GREEDY = 1 << 60;
        const JEWELS = 1 << 61;
        const COLLECT = 1 << 62;
        const MAGIC = 1 << 63;
        const WANTS_AMULET = 1 << 64;
        const WANTS_BELL = 1 << 65;
        const WANTS_BOOK = 1 << 66;
        const WANTS_CANDELABRUM = 1 << 67;
        const WANTS_ARTIFACT = 1 << 68;
        const WAITS = 1 << 70;
        const CLOSE = 1 << 71;
        const INFRAVISION = 1 << 72;
        const INFRAVISIBLE = 1 << 73;
        const DISPLACES = 1 << 74;
        const COVETOUS = 0x1f << 64;
    }
}
