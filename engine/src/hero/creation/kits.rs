//! What each role starts with, and what each race has in its place.

use ObjectKind::*;

use crate::prelude::*;

#[derive(Clone, Copy)]
pub(super) enum Ware {
    Kind(ObjectKind),
    Any(ObjectClass),
}

/// One line of a starting kit. What it leaves open is random.
#[doc(alias = "trobj")]
#[derive(Clone, Copy)]
pub(super) struct Item {
    pub ware: Ware,
    pub enchantment: Option<i32>,
    pub count: (i32, i32),
    pub blessed: Option<bool>,
}

pub(super) const fn item(kind: ObjectKind) -> Item {
    Item { ware: Ware::Kind(kind), enchantment: Some(0), count: (1, 1), blessed: None }
}

/// Something that is neither blessed nor enchanted.
pub(super) const fn plain(kind: ObjectKind) -> Item {
    item(kind).unblessed()
}

pub(super) const fn any(class: ObjectClass) -> Item {
    Item { ware: Ware::Any(class), enchantment: None, count: (1, 1), blessed: None }
}

impl Item {
    pub(super) const fn plus(self, enchantment: i32) -> Self {
        Self { enchantment: Some(enchantment), ..self }
    }

    pub(super) const fn as_made(self) -> Self {
        Self { enchantment: None, ..self }
    }

    pub(super) const fn times(self, count: i32) -> Self {
        self.between(count, count)
    }

    const fn between(self, least: i32, most: i32) -> Self {
        Self { count: (least, most), ..self }
    }

    pub(super) const fn blessed(self) -> Self {
        Self { blessed: Some(true), ..self }
    }

    pub(super) const fn unblessed(self) -> Self {
        Self { blessed: Some(false), ..self }
    }
}

const LAMP: Item = plain(OilLamp).plus(1);
const MARKER: Item = plain(MagicMarker).plus(19);

pub(super) const BARBARIAN_WITH_AXE: &[Item] =
    &[item(BattleAxe), item(ShortSword), item(RingMail), plain(FoodRation)];

#[rustfmt::skip]
pub(super) fn kit(role: Role) -> Vec<Item> {
    match role {
        Role::Archeologist => vec![
            item(Bullwhip).plus(2), item(LeatherJacket), item(Fedora), plain(FoodRation).times(3),
            item(PickAxe).as_made(), item(TinningKit).as_made(), plain(Touchstone), plain(Sack),
        ],
        Role::Barbarian => vec![item(TwoHandedSword), item(Axe), item(RingMail), plain(FoodRation)],
        Role::Caveman => vec![
            item(Club).plus(1), item(Sling).plus(2), item(Flint).between(10, 20),
            plain(Rock).times(3), item(LeatherArmor),
        ],
        Role::Healer => vec![
            item(Scalpel), item(LeatherGloves).plus(1), plain(Stethoscope),
            item(PotionOfHealing).times(4), item(PotionOfExtraHealing).times(4),
            item(WandOfSleep).as_made(), item(SpellbookOfHealing).blessed(),
            item(SpellbookOfExtraHealing).blessed(), item(SpellbookOfStoneToFlesh).blessed(),
            plain(Apple).times(5),
        ],
        Role::Knight => vec![
            item(LongSword).plus(1), item(Lance).plus(1), item(RingMail).plus(1), item(Helmet),
            item(SmallShield), item(LeatherGloves), plain(Apple).times(10), plain(Carrot).times(10),
        ],
        Role::Monk => vec![
            item(LeatherGloves).plus(2), item(Robe).plus(1), any(ObjectClass::Scroll),
            item(PotionOfHealing).times(3), plain(FoodRation).times(3), item(Apple).times(5),
            item(Orange).times(5), item(FortuneCookie).times(3),
        ],
        Role::Priest => vec![
            item(Mace).plus(1).blessed(), item(Robe), item(SmallShield),
            item(PotionOfWater).times(4).blessed(), plain(CloveOfGarlic), plain(SprigOfWolfsbane),
            any(ObjectClass::Spellbook).times(2),
        ],
        Role::Ranger => vec![
            item(Dagger).plus(1), item(Bow).plus(1), item(Arrow).plus(2).between(50, 59),
            item(Arrow).between(30, 39), item(CloakOfDisplacement).plus(2),
            plain(CramRation).times(4),
        ],
        Role::Rogue => vec![
            item(ShortSword), plain(Dagger).between(6, 15), item(LeatherArmor).plus(1),
            plain(PotionOfSickness), plain(LockPick), plain(Sack),
        ],
        Role::Samurai => vec![
            item(Katana), item(ShortSword), item(Yumi), item(Ya).between(26, 45), item(SplintMail),
        ],
        Role::Tourist => vec![
            item(Dart).plus(2).between(21, 40), any(ObjectClass::Food).times(10).unblessed(),
            item(PotionOfExtraHealing).times(2), item(ScrollOfMagicMapping).times(4),
            item(HawaiianShirt), plain(ExpensiveCamera).as_made(), plain(CreditCard),
        ],
        Role::Valkyrie => vec![
            item(Spear).plus(1), item(Dagger), item(SmallShield).plus(3), plain(FoodRation),
        ],
        Role::Wizard => vec![
            item(Quarterstaff).plus(1).blessed(), item(CloakOfMagicResistance),
            any(ObjectClass::Wand), any(ObjectClass::Ring).times(2),
            any(ObjectClass::Potion).times(3), any(ObjectClass::Scroll).times(3),
            item(SpellbookOfForceBolt).blessed(), any(ObjectClass::Spellbook), MARKER,
        ],
    }
}

/// The extras of which a role may get one, each with its odds if none before it was given.
pub(super) fn extras(role: Role) -> Vec<(i32, Item)> {
    match role {
        Role::Archeologist => vec![(10, plain(TinOpener)), (4, LAMP), (5, MARKER)],
        Role::Barbarian | Role::Valkyrie => vec![(6, LAMP)],
        Role::Healer => vec![(25, LAMP)],
        Role::Monk => vec![(4, MARKER), (10, LAMP)],
        Role::Priest => vec![(5, MARKER), (10, LAMP)],
        Role::Rogue | Role::Samurai | Role::Wizard => vec![(5, plain(Blindfold))],
        Role::Tourist => {
            vec![(25, plain(TinOpener)), (25, plain(Leash)), (25, plain(Towel)), (20, MARKER)]
        }
        Role::Caveman | Role::Knight | Role::Ranger => Vec::new(),
    }
}

#[doc(alias = "inv_subs")]
pub(super) fn racial_version(race: Race, kind: ObjectKind) -> ObjectKind {
    match (race, kind) {
        (Race::Elf, Dagger) => ElvenDagger,
        (Race::Elf, Spear) => ElvenSpear,
        (Race::Elf, ShortSword) => ElvenShortSword,
        (Race::Elf, Bow) => ElvenBow,
        (Race::Elf, Arrow) => ElvenArrow,
        (Race::Elf, Helmet) => ElvenLeatherHelm,
        (Race::Elf, CloakOfDisplacement) => ElvenCloak,
        (Race::Elf, CramRation) => LembasWafer,
        (Race::Orc, Dagger) => OrcishDagger,
        (Race::Orc, Spear) => OrcishSpear,
        (Race::Orc, ShortSword) => OrcishShortSword,
        (Race::Orc, Bow) => OrcishBow,
        (Race::Orc, Arrow) => OrcishArrow,
        (Race::Orc, Helmet) => OrcishHelm,
        (Race::Orc, SmallShield) => OrcishShield,
        (Race::Orc, RingMail) => OrcishRingMail,
        (Race::Orc, ChainMail) => OrcishChainMail,
        (Race::Orc, CramRation | LembasWafer) => TripeRation,
        (Race::Dwarf, Spear) => DwarvishSpear,
        (Race::Dwarf, ShortSword) => DwarvishShortSword,
        (Race::Dwarf, Helmet) => DwarvishIronHelm,
        (Race::Dwarf, LembasWafer) => CramRation,
        (Race::Gnome, Bow) => Crossbow,
        (Race::Gnome, Arrow) => CrossbowBolt,
        _ => kind,
    }
}

/// The handiwork of its own people that a race knows on sight.
#[rustfmt::skip]
pub(super) fn racial_lore(race: Race) -> &'static [ObjectKind] {
    match race {
        Race::Elf => &[
            ElvenShortSword, ElvenArrow, ElvenBow, ElvenSpear, ElvenDagger, ElvenBroadsword,
            ElvenMithrilCoat, ElvenLeatherHelm, ElvenShield, ElvenBoots, ElvenCloak,
        ],
        Race::Dwarf => &[
            DwarvishSpear, DwarvishShortSword, DwarvishMattock, DwarvishIronHelm,
            DwarvishMithrilCoat, DwarvishCloak, DwarvishRoundshield,
        ],
        Race::Orc => &[
            OrcishShortSword, OrcishArrow, OrcishBow, OrcishSpear, OrcishDagger, OrcishChainMail,
            OrcishRingMail, OrcishHelm, OrcishShield, UrukHaiShield, OrcishCloak,
        ],
        Race::Human | Race::Gnome => &[],
    }
}
