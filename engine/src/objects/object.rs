//! One object, or one stack of identical objects.

use super::kinds::KindData;
use crate::prelude::*;

/// Where an object is. Each place but `Free` and `Deleted` also lists the object.
#[doc(alias = "where")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Place {
    Free,
    Floor,
    Container(ObjectId),
    Inventory,
    Monster(MonsterId),
    Migrating,
    Buried,
    /// Used up, but still on a shop's bill.
    OnBill,
    Deleted,
}

/// How an object left the hero, which decides whether it is picked up again unasked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Loss {
    Thrown,
    Dropped,
    Stolen,
    Exploding,
}

/// Where an object on its way to another level is going.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct ObjectMigration {
    /// C's `MIGR_*` code, which it keeps in `owornmask`.
    pub code: i32,
    /// The `M2_*` race bits of the monsters that are to be given it.
    pub race_bits: u32,
    pub from: Option<LevelId>,
}

/// The bits of `enchantment` in a corpse, statue or figurine.
pub(crate) mod likeness {
    pub(crate) const GENDER: i32 = 3;
    pub(crate) const FEMALE: i32 = 1;
    pub(crate) const MALE: i32 = 2;
    pub(crate) const NEUTER: i32 = 3;
    pub(crate) const HISTORIC: i32 = 4;

    pub(crate) fn of(sex: Option<crate::prelude::Sex>) -> i32 {
        sex.map_or(0, |sex| [MALE, FEMALE, NEUTER][sex as usize])
    }
}

/// An object. Where C gives one field several meanings and lets them leak into each other, the
/// field is shared here too, with an accessor for each meaning.
#[doc(alias = "obj")]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Object {
    /// C's `o_id`, which prices and mapdumps depend on.
    pub ident: u32,
    pub kind: ObjectKind,
    pub place: Place,
    /// Where it is or last was on the map. While it migrates, its branch and level.
    pub pos: Pos,
    pub quantity: i32,
    pub weight: i32,
    /// C's `spe`: enchantment, charges, candles, fruit number, tin variety or [`likeness`] bits.
    pub enchantment: i32,
    pub letter: Option<char>,
    pub artifact: Option<Artifact>,
    pub name: Option<String>,
    /// The monster that a corpse, egg, tin, statue or figurine is of: C's `corpsenm`.
    pub species: Option<Species>,
    pub contents: List<ObjectId>,
    pub worn: WornMask,
    /// The turn on which it was made, or the fuel left in a light.
    pub age: i32,
    /// The nutrition left in food that has been bitten, otherwise 0: C's `oeaten`.
    pub uneaten: i32,
    /// How often a spellbook has been read: C's `spestudied`. For a corpse, 1 if wished for.
    pub uses: i32,
    /// Times recharged. For a corpse, 1 while it lies on ice.
    pub recharged: i32,
    /// Rust, burns or cracks, from 0 to 3: C's `oeroded`, `orotten` and `odiluted`.
    pub erosion: i32,
    /// Corrosion or rot, from 0 to 3: C's `oeroded2` and `norevive`.
    pub decay: i32,
    /// How many timers are running on it.
    pub timers: i32,
    pub blessed: bool,
    pub cursed: bool,
    pub unpaid: bool,
    pub no_charge: bool,
    pub lit: bool,
    pub erodeproof: bool,
    pub locked: bool,
    /// A box's lock is broken, or a unicorn horn is degraded.
    pub broken: bool,
    /// A box or tin is trapped, or a weapon is poisoned.
    pub trapped: bool,
    pub greased: bool,
    /// C's `known`: enchantment, charges or the like.
    pub known: bool,
    /// C's `dknown`: it has been seen from close by.
    pub seen: bool,
    /// C's `bknown`.
    pub blessing_known: bool,
    /// C's `rknown`.
    pub proof_known: bool,
    /// C's `cknown`.
    pub contents_known: bool,
    /// C's `lknown`.
    pub lock_known: bool,
    /// C's `tknown`.
    pub trap_known: bool,
    pub no_merge: bool,
    pub in_use: bool,
    /// Already dealt with by the effect in progress.
    pub bypass: bool,
    /// C's `pickup_prev`.
    pub just_picked_up: bool,
    pub lost: Option<Loss>,
    /// The monster on a leash: C's `leashmon`.
    pub leashed: Option<MonsterId>,
    /// A potion drunk from a sink.
    pub from_sink: bool,
    /// A boulder that is next in line to be pushed.
    pub next_boulder: bool,
    /// Which novel it is.
    pub novel: Option<usize>,
    /// How many of a cursed loadstone stack the hero tried to part with.
    pub count_refused: i32,
    pub migration: ObjectMigration,
    /// The monster that a corpse or statue was: C's `OMONST`.
    pub traits: Option<Shared<Monster>>,
    /// The `ident` of the ghost that belongs to a corpse: C's `OMID`.
    pub ghost: Option<u32>,
}

impl Object {
    /// A single object with nothing set and no ident, as used for naming or showing a kind.
    #[doc(alias = "zeroobj", alias = "init_dummyobj")]
    pub(crate) fn blank(kind: ObjectKind) -> Self {
        Self {
            ident: 0,
            kind,
            place: Place::Free,
            pos: Pos::NOWHERE,
            quantity: 1,
            weight: 0,
            enchantment: 0,
            letter: None,
            artifact: None,
            name: None,
            species: None,
            contents: List::default(),
            worn: WornMask::empty(),
            age: 0,
            uneaten: 0,
            uses: 0,
            recharged: 0,
            erosion: 0,
            decay: 0,
            timers: 0,
            blessed: false,
            cursed: false,
            unpaid: false,
            no_charge: false,
            lit: false,
            erodeproof: false,
            locked: false,
            broken: false,
            trapped: false,
            greased: false,
            known: false,
            seen: false,
            blessing_known: false,
            proof_known: false,
            contents_known: false,
            lock_known: false,
            trap_known: false,
            no_merge: false,
            in_use: false,
            bypass: false,
            just_picked_up: false,
            lost: None,
            leashed: None,
            from_sink: false,
            next_boulder: false,
            novel: None,
            count_refused: 0,
            migration: ObjectMigration::default(),
            traits: None,
            ghost: None,
        }
    }

    pub(crate) fn class(&self) -> ObjectClass {
        self.kind.class()
    }

    pub(crate) fn data(&self) -> &'static KindData {
        self.kind.data()
    }

    pub(crate) fn is_gold(&self) -> bool {
        self.kind == ObjectKind::GoldPiece
    }

    #[doc(alias = "carried")]
    pub(crate) fn is_carried(&self) -> bool {
        self.place == Place::Inventory
    }

    #[doc(alias = "mcarried", alias = "ocarry")]
    pub(crate) fn carrier(&self) -> Option<MonsterId> {
        match self.place {
            Place::Monster(monster) => Some(monster),
            _ => None,
        }
    }

    #[doc(alias = "ocontainer")]
    pub(crate) fn container(&self) -> Option<ObjectId> {
        match self.place {
            Place::Container(container) => Some(container),
            _ => None,
        }
    }

    #[doc(alias = "Has_contents")]
    pub(crate) fn has_contents(&self) -> bool {
        !self.contents.is_empty()
    }

    /// 1 if blessed, -1 if cursed, otherwise 0.
    #[doc(alias = "bcsign")]
    pub(crate) fn blessing(&self) -> i32 {
        i32::from(self.blessed) - i32::from(self.cursed)
    }

    #[doc(alias = "is_art")]
    pub(crate) fn is(&self, artifact: Artifact) -> bool {
        self.artifact == Some(artifact)
    }

    #[doc(alias = "any_quest_artifact")]
    pub(crate) fn is_any_quest_artifact(&self) -> bool {
        self.artifact >= Some(Artifact::OrbOfDetection)
    }

    /// The species, if this is a corpse.
    pub(crate) fn corpse_of(&self) -> Option<Species> {
        self.species.filter(|_| self.kind == ObjectKind::Corpse)
    }

    pub(crate) fn greatest_erosion(&self) -> i32 {
        self.erosion.max(self.decay)
    }

    #[doc(alias = "odiluted")]
    pub(crate) fn is_diluted(&self) -> bool {
        self.erosion != 0
    }

    #[doc(alias = "orotten")]
    pub(crate) fn is_rotten(&self) -> bool {
        self.erosion != 0
    }

    #[doc(alias = "norevive")]
    pub(crate) fn never_revives(&self) -> bool {
        self.decay != 0
    }

    #[doc(alias = "opoisoned")]
    pub(crate) fn is_poisoned(&self) -> bool {
        self.trapped
    }

    #[doc(alias = "permapoisoned")]
    pub(crate) fn is_always_poisoned(&self) -> bool {
        self.is(Artifact::Grimtooth)
    }

    pub(crate) fn is_poisonable(&self) -> bool {
        self.kind.comes_in_bundles() || self.is_always_poisoned()
    }

    #[doc(alias = "is_pole")]
    pub(crate) fn is_polearm(&self) -> bool {
        matches!(self.data().skill, Skill::Polearms | Skill::Lance)
            || self.is(Artifact::Snickersnee)
    }

    pub(crate) fn is_wet_towel(&self) -> bool {
        self.kind == ObjectKind::Towel && self.enchantment > 0
    }

    #[doc(alias = "SchroedingersBox")]
    pub(crate) fn is_schroedingers_box(&self) -> bool {
        self.kind == ObjectKind::LargeBox && self.enchantment == 1
    }

    #[doc(alias = "ignitable")]
    pub(crate) fn is_ignitable(&self) -> bool {
        self.kind.burns_fuel() || self.kind == ObjectKind::MagicLamp && self.enchantment > 0
    }

    /// Worn, wielded or readied by the hero.
    pub(crate) fn is_worn(&self) -> bool {
        self.worn.intersects(
            WornMask::ARMOR | WornMask::ACCESSORY | WornMask::SADDLE | WornMask::WEAPONS,
        )
    }
}
