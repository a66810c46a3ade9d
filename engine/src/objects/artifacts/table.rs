//! The table of artifacts.

use crate::prelude::*;

indexed_enum! {
    /// An artifact. C numbers these from 1.
    pub(crate) enum Artifact {
        Excalibur, Stormbringer, Mjollnir, Cleaver, Grimtooth, Orcrist, Sting, Magicbane,
        FrostBrand, FireBrand, Dragonbane, Demonbane, Werebane, Grayswandir, Giantslayer,
        Ogresmasher, Trollsbane, VorpalBlade, Snickersnee, Sunsword, OrbOfDetection, HeartOfAhriman,
        SceptreOfMight, StaffOfAesculapius, MagicMirrorOfMerlin, EyesOfTheOverworld,
        MitreOfHoliness, LongbowOfDiana, MasterKeyOfThievery, TsurugiOfMuramasa,
        YendorianExpressCard, OrbOfFate, EyeOfTheAethiopica,
    }
}

flags! {
    /// What sets an artifact apart: C's `SPFX_*`.
    pub(crate) struct Gift: u32 {
        const NEVER_RANDOM = 1;
        /// It cannot be made by naming, and minds its bearer's alignment.
        const RESTRICTED = 1 << 1;
        const SELF_WILLED = 1 << 2;
        const SPEAKS = 1 << 3;
        const WARNS = 1 << 4;
        /// Its bonus applies only to those who do not resist its element.
        const ELEMENTAL = 1 << 5;
        const DRAINS = 1 << 6;
        const SEARCHING = 1 << 7;
        const BEHEADS = 1 << 8;
        const CLEAR_MIND = 1 << 9;
        const TELEPATHY = 1 << 10;
        const STEALTH = 1 << 11;
        const REGENERATION = 1 << 12;
        const ENERGY = 1 << 13;
        const HALF_SPELL = 1 << 14;
        const HALF_PHYSICAL = 1 << 15;
        const TELEPORT_CONTROL = 1 << 16;
        const LUCK = 1 << 17;
        const XRAY = 1 << 18;
        const REFLECTION = 1 << 19;
        const PROTECTION = 1 << 20;
    }
}

/// Whom an artifact is made to slay.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bane {
    Class(MonsterClass),
    Kin(Traits),
    CrossAligned,
}

/// What invoking an artifact does.
#[doc(alias = "inv_prop")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Invocation {
    Toggle(Property),
    Healing,
    EnergyBoost,
    Untrap,
    Charge,
    LevelTeleport,
    Portal,
    Enlighten,
    Arrows,
    Banish,
    FlingPoison,
    /// Casts this spell as an expert would.
    Storm(ObjectKind),
    BlindingRay,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct ArtifactData {
    pub name: &'static str,
    pub kind: ObjectKind,
    /// What it does when wielded or worn.
    pub gifts: Gift,
    pub carried_gifts: Gift,
    pub bane: Option<Bane>,
    pub element: DamageKind,
    /// The sides of the die added to the roll to hit.
    pub accuracy: i32,
    /// The sides of the die added to the damage, or 0 to double it.
    pub damage: i32,
    pub defends: Option<DamageKind>,
    pub defends_carried: Option<DamageKind>,
    pub invocation: Option<Invocation>,
    /// See [`State::artifact_alignment`] for what a game makes of this.
    pub(super) alignment: Alignment,
    pub(super) role: Option<Role>,
    pub race: Option<Race>,
    /// Added to the enchantment of one that is found or given.
    pub head_start: i32,
    /// The least sacrifice for which a god gives it.
    pub worth: i32,
    pub cost: i32,
}

const fn named(
    name: &'static str,
    kind: ObjectKind,
    alignment: Alignment,
    worth: i32,
    cost: i32,
) -> ArtifactData {
    ArtifactData {
        name,
        kind,
        gifts: Gift::RESTRICTED,
        carried_gifts: Gift::empty(),
        bane: None,
        element: DamageKind::Physical,
        accuracy: 0,
        damage: 0,
        defends: None,
        defends_carried: None,
        invocation: None,
        alignment,
        role: None,
        race: None,
        head_start: 0,
        worth,
        cost,
    }
}

const fn quest(
    name: &'static str,
    kind: ObjectKind,
    alignment: Alignment,
    role: Role,
    cost: i32,
) -> ArtifactData {
    named(name, kind, alignment, 12, cost).of(role).with(&[Gift::NEVER_RANDOM, Gift::SELF_WILLED])
}

const fn elven(name: &'static str, kind: ObjectKind, worth: i32, cost: i32) -> ArtifactData {
    let blade = named(name, kind, Alignment::Chaotic, worth, cost).slays(Bane::Kin(Traits::ORC), 3);
    ArtifactData { gifts: Gift::WARNS, race: Some(Race::Elf), ..blade }
}

const fn all_of(gifts: &[Gift]) -> Gift {
    match gifts {
        [] => Gift::empty(),
        [first, rest @ ..] => first.union(all_of(rest)),
    }
}

impl ArtifactData {
    const fn with(self, gifts: &[Gift]) -> Self {
        Self { gifts: self.gifts.union(all_of(gifts)), ..self }
    }
    const fn carried(self, gifts: &[Gift], defends_carried: Option<DamageKind>) -> Self {
        Self { carried_gifts: all_of(gifts), defends_carried, ..self }
    }
    const fn of(self, role: Role) -> Self {
        Self { role: Some(role), ..self }
    }
    const fn hits(self, accuracy: i32, damage: i32) -> Self {
        Self { accuracy, damage, ..self }
    }
    const fn with_element(self, element: DamageKind) -> Self {
        Self { element, ..self.with(&[Gift::ELEMENTAL]) }
    }
    const fn slays(self, bane: Bane, head_start: i32) -> Self {
        Self { bane: Some(bane), head_start, ..self.hits(5, 0) }
    }
    const fn wards(self, damage: DamageKind) -> Self {
        Self { defends: Some(damage), ..self }
    }
    const fn invokes(self, invocation: Invocation) -> Self {
        Self { invocation: Some(invocation), ..self }
    }
}

#[rustfmt::skip]
static ARTIFACTS: [ArtifactData; Artifact::COUNT] = {
    use {Alignment::*, DamageKind::*, Gift as G, Invocation as I, ObjectKind::*};
    [
        named("Excalibur", LongSword, Lawful, 10, 4000).of(Role::Knight).hits(5, 10)
            .with(&[G::NEVER_RANDOM, G::SELF_WILLED, G::SEARCHING]).wards(DrainLife),
        named("Stormbringer", Runesword, Chaotic, 9, 8000).hits(5, 2).with_element(DrainLife)
            .with(&[G::SELF_WILLED, G::DRAINS]).wards(DrainLife),
        named("Mjollnir", WarHammer, Neutral, 8, 4000).of(Role::Valkyrie).hits(5, 24)
            .with_element(Shock),
        named("Cleaver", BattleAxe, Neutral, 8, 1500).of(Role::Barbarian).hits(3, 6),
        ArtifactData { race: Some(Race::Orc), ..named("Grimtooth", OrcishDagger, Chaotic, 5, 1200) }
            .slays(Bane::Kin(Traits::ELF), 0).hits(2, 6).with(&[G::WARNS]).wards(Poison)
            .invokes(I::FlingPoison),
        elven("Orcrist", ElvenBroadsword, 4, 2000),
        elven("Sting", ElvenDagger, 1, 800),
        named("Magicbane", Athame, Neutral, 7, 3500).of(Role::Wizard).hits(3, 4).with_element(Stun)
            .wards(MagicMissile),
        named("Frost Brand", LongSword, Unaligned, 9, 3000).hits(5, 0).with_element(Cold)
            .wards(Cold).invokes(I::Storm(SpellbookOfConeOfCold)),
        named("Fire Brand", LongSword, Unaligned, 5, 3000).hits(5, 0).with_element(Fire)
            .wards(Fire).invokes(I::Storm(SpellbookOfFireball)),
        named("Dragonbane", Broadsword, Unaligned, 5, 500)
            .slays(Bane::Class(MonsterClass::Dragon), 2).with(&[G::REFLECTION]),
        named("Demonbane", SilverMace, Lawful, 3, 2500).of(Role::Priest)
            .slays(Bane::Kin(Traits::DEMON), 1).invokes(I::Banish),
        named("Werebane", SilverSaber, Unaligned, 4, 1500).slays(Bane::Kin(Traits::WERE), 1)
            .wards(Lycanthropy),
        named("Grayswandir", SilverSaber, Lawful, 10, 8000).hits(5, 0).with(&[G::CLEAR_MIND]),
        named("Giantslayer", LongSword, Neutral, 4, 200).slays(Bane::Kin(Traits::GIANT), 2),
        named("Ogresmasher", WarHammer, Unaligned, 1, 200)
            .slays(Bane::Class(MonsterClass::Ogre), 2),
        named("Trollsbane", MorningStar, Unaligned, 1, 200)
            .slays(Bane::Class(MonsterClass::Troll), 2).with(&[G::REGENERATION]),
        ArtifactData { head_start: 1, ..named("Vorpal Blade", LongSword, Neutral, 5, 4000) }
            .hits(5, 1).with(&[G::BEHEADS]),
        named("Snickersnee", Katana, Lawful, 8, 1200).of(Role::Samurai).hits(0, 8),
        named("Sunsword", LongSword, Lawful, 6, 1500).slays(Bane::Kin(Traits::UNDEAD), 0)
            .wards(Blind).invokes(I::BlindingRay),
        quest("The Orb of Detection", CrystalBall, Lawful, Role::Archeologist, 2500)
            .carried(&[G::TELEPATHY, G::HALF_SPELL], Some(MagicMissile))
            .invokes(I::Toggle(Property::Invisibility)),
        quest("The Heart of Ahriman", Luckstone, Neutral, Role::Barbarian, 2500).hits(5, 0)
            .carried(&[G::STEALTH], None).invokes(I::Toggle(Property::Levitation)),
        quest("The Sceptre of Might", Mace, Lawful, Role::Caveman, 2500)
            .slays(Bane::CrossAligned, 0).wards(MagicMissile).invokes(I::Toggle(Property::Conflict)),
        quest("The Staff of Aesculapius", Quarterstaff, Neutral, Role::Healer, 5000)
            .with_element(DrainLife).with(&[G::DRAINS, G::REGENERATION]).wards(DrainLife)
            .invokes(I::Healing),
        quest("The Magic Mirror of Merlin", Mirror, Lawful, Role::Knight, 1500).with(&[G::SPEAKS])
            .carried(&[G::TELEPATHY], Some(MagicMissile)),
        quest("The Eyes of the Overworld", Lenses, Neutral, Role::Monk, 2500).with(&[G::XRAY])
            .wards(MagicMissile).invokes(I::Enlighten),
        quest("The Mitre of Holiness", HelmOfBrilliance, Lawful, Role::Priest, 2000)
            .slays(Bane::Kin(Traits::UNDEAD), 0).hits(0, 0).with(&[G::PROTECTION])
            .carried(&[], Some(Fire)).invokes(I::EnergyBoost),
        quest("The Longbow of Diana", Bow, Chaotic, Role::Ranger, 4000).hits(5, 0)
            .with(&[G::REFLECTION]).carried(&[G::TELEPATHY], None).invokes(I::Arrows),
        quest("The Master Key of Thievery", SkeletonKey, Chaotic, Role::Rogue, 3500)
            .with(&[G::SPEAKS]).carried(&[G::WARNS, G::TELEPORT_CONTROL, G::HALF_PHYSICAL], None)
            .invokes(I::Untrap),
        quest("The Tsurugi of Muramasa", Tsurugi, Lawful, Role::Samurai, 4500).hits(0, 8)
            .with(&[G::BEHEADS, G::LUCK, G::PROTECTION]),
        quest("The Platinum Yendorian Express Card", CreditCard, Neutral, Role::Tourist, 7000)
            .carried(&[G::TELEPATHY, G::HALF_SPELL], Some(MagicMissile)).invokes(I::Charge),
        quest("The Orb of Fate", CrystalBall, Neutral, Role::Valkyrie, 3500).with(&[G::LUCK])
            .carried(&[G::WARNS, G::HALF_SPELL, G::HALF_PHYSICAL], None).invokes(I::LevelTeleport),
        quest("The Eye of the Aethiopica", AmuletOfEsp, Neutral, Role::Wizard, 4000)
            .wards(MagicMissile).carried(&[G::ENERGY, G::HALF_SPELL], None).invokes(I::Portal),
    ]
};

impl Artifact {
    #[doc(alias = "artilist", alias = "get_artifact")]
    pub(crate) fn data(self) -> &'static ArtifactData {
        &ARTIFACTS[self.index()]
    }

    #[doc(alias = "artiname")]
    pub(crate) fn name(self) -> &'static str {
        self.data().name
    }

    /// The artifact that an object of this kind becomes under this very name.
    pub(crate) fn exactly(kind: ObjectKind, name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|one| one.data().kind == kind && one.name() == name)
    }

    /// The artifact with this name in any case, with or without "the".
    #[doc(alias = "artifact_name")]
    pub(crate) fn from_name(name: &str, ignore_spacing: bool) -> Option<Self> {
        let ignored = if ignore_spacing { " -" } else { "" };
        Self::ALL
            .iter()
            .copied()
            .find(|one| fuzzy_match(without_the(name), without_the(one.name()), ignored))
    }
}

pub(super) fn without_the(name: &str) -> &str {
    name.strip_prefix_any_case("the ").unwrap_or(name)
}

impl Object {
    pub(crate) fn artifact_data(&self) -> Option<&'static ArtifactData> {
        self.artifact.map(Artifact::data)
    }

    #[doc(alias = "spec_ability")]
    pub(crate) fn has_gift(&self, gift: Gift) -> bool {
        self.artifact_data().is_some_and(|data| data.gifts.intersects(gift))
    }

    pub(crate) fn confers_luck(&self) -> bool {
        self.kind == ObjectKind::Luckstone || self.has_gift(Gift::LUCK)
    }

    #[doc(alias = "arti_reflects")]
    pub(crate) fn reflects_as_artifact(&self) -> bool {
        !self.worn.is_empty() && self.has_gift(Gift::REFLECTION)
    }

    #[doc(alias = "attacks")]
    pub(crate) fn attacks_with(&self, element: DamageKind) -> bool {
        self.artifact_data().is_some_and(|data| data.element == element)
    }

    /// Whether wielding or wearing it wards off a kind of damage.
    pub(crate) fn defends(&self, damage: DamageKind) -> bool {
        use {DamageKind::*, ObjectKind::*};
        if let Some(data) = self.artifact_data() {
            return data.defends == Some(damage);
        }
        let scales = match damage {
            MagicMissile => GrayDragonScales,
            Hallucinate => GoldDragonScales,
            Fire => RedDragonScales,
            Cold => WhiteDragonScales,
            Poison | Disease => GreenDragonScales,
            Sleep | Paralyze => OrangeDragonScales,
            Disintegrate | DrainLife => BlackDragonScales,
            Shock | Slow => BlueDragonScales,
            Acid | Stone => YellowDragonScales,
            _ => return false,
        };
        self.kind == scales || self.kind == scales.plus(-10)
    }

    pub(crate) fn defends_when_carried(&self, damage: DamageKind) -> bool {
        self.artifact_data().is_some_and(|data| data.defends_carried == Some(damage))
    }

    pub(crate) fn protects(&self, worn: bool) -> bool {
        worn && (self.data().property == Some(Property::Protection)
            || self.has_gift(Gift::PROTECTION))
    }

    #[doc(alias = "artifact_has_invprop")]
    pub(crate) fn invocation(&self) -> Option<Invocation> {
        self.artifact_data()?.invocation
    }

    #[doc(alias = "arti_cost")]
    pub(crate) fn artifact_cost(&self) -> i32 {
        self.artifact_data().map_or(self.data().cost, |data| data.cost)
    }

    /// The kinds of monster that it is the bane of.
    #[doc(alias = "spec_m2")]
    pub(crate) fn hated_kin(&self) -> Traits {
        match self.artifact_data().and_then(|data| data.bane) {
            Some(Bane::Kin(kin)) => kin,
            _ => Traits::empty(),
        }
    }
}
