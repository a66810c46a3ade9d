//! The kinds of monster and what is fixed about each.

use std::ops::Deref;

use crate::prelude::*;

/// Builds [`Species`] and its tables from one list of entries.
macro_rules! species {
    ($($variant:ident $name:literal $(($male:literal, $female:literal))? $class:ident $color:ident
        ($level:literal, $speed:literal, $armor:literal, $magic:literal, $align:literal, $difficulty:literal)
        ($weight:literal, $nutrition:literal, $sound:ident, $size:ident)
        attacks[$($kind:ident $damage:ident $dice:literal d $sides:literal),*]
        made[$frequency:literal $($generation:ident)*]
        resists[$($resists:ident)*] conveys[$($conveys:ident)*] traits[$($traits:ident)*]
    )+) => {
        indexed_enum! {
            /// A kind of monster. It dereferences to its row of the table.
            #[doc(alias = "permonst", alias = "monsndx")]
            pub(crate) enum Species { $($variant),+ }
        }

        pub(super) static NAMES: [&[&str]; Species::COUNT] = [$(&[$name $(, $male, $female)?]),+];

        pub(super) static DATA: [SpeciesData; Species::COUNT] = [$(SpeciesData {
            class: MonsterClass::$class,
            color: Color::$color,
            level: $level,
            speed: $speed,
            armor_class: $armor,
            magic_resistance: $magic,
            alignment: $align,
            difficulty: $difficulty,
            weight: $weight,
            nutrition: $nutrition,
            sound: Sound::$sound,
            size: BodySize::$size,
            attacks: pad(&[$(Attack::new(AttackKind::$kind, DamageKind::$damage, $dice, $sides)),*]),
            frequency: $frequency,
            generation: Generation::empty()$(.union(Generation::$generation))*,
            resists: Resistances::empty()$(.union(Resistances::$resists))*,
            conveys: Resistances::empty()$(.union(Resistances::$conveys))*,
            traits: Traits::empty()$(.union(Traits::$traits))*,
        }),+];
    };
}

mod class;
mod kin;
mod kinds;
mod nature;
mod table;
mod traits;

pub(crate) use class::MonsterClass;
pub(crate) use kinds::{
    Attack, AttackKind, BodySize, DamageKind, Generation, Resistances, Sex, Sound, Traits,
};
pub(crate) use table::Species;

/// One row of the species table.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SpeciesData {
    pub class: MonsterClass,
    pub color: Color,
    pub level: i32,
    pub speed: i32,
    pub armor_class: i32,
    pub magic_resistance: i32,
    /// Negative is chaotic, and -128 is no alignment at all.
    pub alignment: i32,
    pub difficulty: i32,
    pub weight: i32,
    pub nutrition: i32,
    pub sound: Sound,
    pub size: BodySize,
    pub attacks: [Attack; 6],
    pub frequency: i32,
    pub generation: Generation,
    pub resists: Resistances,
    pub conveys: Resistances,
    pub traits: Traits,
}

const fn pad(attacks: &[Attack]) -> [Attack; 6] {
    let mut slots = [Attack::NONE; 6];
    slots.split_at_mut(attacks.len()).0.copy_from_slice(attacks);
    slots
}

impl Species {
    pub(crate) const NORMAL_SPEED: i32 = 12;

    /// The row as the table has it. [`State::species_data`] has what a game has changed.
    #[inline(always)]
    pub(crate) fn data(self) -> &'static SpeciesData {
        &table::DATA[self as usize]
    }

    /// The name that suits either sex.
    pub(crate) fn name(self) -> &'static str {
        table::NAMES[self.index()][0]
    }

    #[doc(alias = "pmname")]
    pub(crate) fn name_for(self, sex: Sex) -> &'static str {
        self.own_name_for(sex).unwrap_or(self.name())
    }

    /// The name for this sex, if it has one of its own.
    #[doc(alias = "pmnames")]
    pub(crate) fn own_name_for(self, sex: Sex) -> Option<&'static str> {
        let slot = match sex {
            Sex::Neutral => 0,
            Sex::Male => 1,
            Sex::Female => 2,
        };
        table::NAMES[self.index()].get(slot).copied()
    }

    /// The species that can turn up at random: all before the long worm's tail.
    #[doc(alias = "SPECIAL_PM")]
    pub(crate) fn ordinary() -> &'static [Self] {
        &Self::ALL[..Self::LongWormTail.index()]
    }

    /// The species from `first` to `last`, both included.
    pub(crate) fn range(first: Self, last: Self) -> &'static [Self] {
        &Self::ALL[first.index()..=last.index()]
    }

    /// The species `places` further on in the table.
    pub(crate) fn offset(self, places: i32) -> Self {
        Self::ALL[(self as i32 + places) as usize]
    }
}

impl Default for Species {
    fn default() -> Self {
        Self::ALL[0]
    }
}

impl Deref for Species {
    type Target = SpeciesData;

    #[inline(always)]
    fn deref(&self) -> &SpeciesData {
        self.data()
    }
}
