//! What is in a tin, and how it was prepared.

use crate::prelude::*;

indexed_enum! {
    /// How the meat in a tin was prepared. The tin's enchantment is minus one minus this.
    #[doc(alias = "tintxts")]
    pub(crate) enum TinVariety {
        Rotten, Homemade, Soup, FrenchFried, Pickled, Boiled, Smoked, Dried, DeepFried, Szechuan,
        Broiled, StirFried, Sauteed, Candied, Pureed,
    }
}

impl TinVariety {
    fn facts(self) -> (&'static str, i32) {
        match self {
            Self::Rotten => ("rotten", -50),
            Self::Homemade => ("homemade", 50),
            Self::Soup => ("soup made from", 20),
            Self::FrenchFried => ("french fried", 40),
            Self::Pickled => ("pickled", 40),
            Self::Boiled => ("boiled", 50),
            Self::Smoked => ("smoked", 50),
            Self::Dried => ("dried", 55),
            Self::DeepFried => ("deep fried", 60),
            Self::Szechuan => ("szechuan", 70),
            Self::Broiled => ("broiled", 80),
            Self::StirFried => ("stir fried", 80),
            Self::Sauteed => ("sauteed", 95),
            Self::Candied => ("candied", 100),
            Self::Pureed => ("pureed", 500),
        }
    }

    pub(crate) fn adjective(self) -> &'static str {
        self.facts().0
    }

    pub(crate) fn nutrition(self) -> i32 {
        self.facts().1
    }

    pub(crate) fn is_greasy(self) -> bool {
        matches!(self, Self::FrenchFried | Self::DeepFried | Self::StirFried)
    }

    /// Whether a health food store sells it.
    fn is_wholesome(self) -> bool {
        !self.is_greasy() && !matches!(self, Self::Rotten | Self::Broiled | Self::Sauteed)
    }

    fn unless_rotproof(self, species: Option<Species>) -> Self {
        if self == Self::Rotten && species.is_some_and(Species::never_rots) {
            Self::Homemade
        } else {
            self
        }
    }
}

impl Species {
    #[doc(alias = "nonrotting_corpse")]
    pub(crate) fn never_rots(self) -> bool {
        matches!(self, Self::Lizard | Self::Lichen | Self::AcidBlob) || self.is_rider()
    }
}

impl Object {
    #[doc(alias = "set_tin_variety")]
    pub(crate) fn prepare_tin(&mut self, variety: TinVariety) {
        self.enchantment = -1 - variety as i32;
    }

    pub(crate) fn fill_with_spinach(&mut self) {
        (self.species, self.enchantment) = (None, 1);
    }
}

impl Game<'_> {
    pub(super) fn roll_tin(&mut self, tin: ObjectId) {
        if self.one_in(6) {
            self[tin].fill_with_spinach();
        } else {
            self[tin].species = (0..200).find_map(|_| {
                let species = self.random_species_for_object(0, 0).living_form();
                (species.data().nutrition > 0 && !self.never_leaves_corpse(species))
                    .then_some(species)
            });
            if let species @ Some(_) = self[tin].species {
                let variety = self.pick(TinVariety::ALL).unless_rotproof(species);
                self[tin].prepare_tin(variety);
            }
        }
        self.maybe_bless_or_curse(tin, 10);
    }

    /// Makes a tin fit for a health food store: C's `set_tin_variety(tin, HEALTHY_TIN)`.
    pub(crate) fn make_tin_healthy(&mut self, tin: ObjectId) {
        if !self[tin].species.is_some_and(Species::is_vegetarian) {
            return self[tin].fill_with_spinach();
        }
        let mut variety = self.tin_variety(tin, true).unwrap_or(TinVariety::Rotten);
        while !variety.is_wholesome() {
            variety = self.pick(TinVariety::ALL);
        }
        self[tin].prepare_tin(variety);
    }

    /// How a tin turns out, or `None` for spinach. Once `opened`, homemade may have gone off.
    pub(crate) fn tin_variety(&mut self, tin: ObjectId, opened: bool) -> Option<TinVariety> {
        let Object { enchantment, cursed, blessed, species, .. } = self[tin];
        let variety = match enchantment {
            1 => return None,
            _ if cursed => TinVariety::Rotten,
            ..=-1 => {
                TinVariety::from_index((-1 - enchantment) as usize).unwrap_or(TinVariety::Rotten)
            }
            _ => self.pick(TinVariety::ALL),
        };
        let spoiled = opened && variety == TinVariety::Homemade && !blessed && self.one_in(7);
        Some(if spoiled { TinVariety::Rotten } else { variety }.unless_rotproof(species))
    }
}
