//! Picking a species at random.

use crate::prelude::*;

const NASTIES: [Species; 44] = {
    use Species::*;
    [
        Cockatrice,
        Ettin,
        Stalker,
        Minotaur,
        Owlbear,
        PurpleWorm,
        Xan,
        UmberHulk,
        Xorn,
        Zruty,
        Leocrotta,
        Baluchitherium,
        CarnivorousApe,
        FireElemental,
        Jabberwock,
        IronGolem,
        OchreJelly,
        GreenSlime,
        DisplacerBeast,
        GeneticEngineer,
        BlackDragon,
        RedDragon,
        ArchLich,
        VampireLeader,
        MasterMindFlayer,
        Disenchanter,
        WingedGargoyle,
        StormGiant,
        OlogHai,
        ElfNoble,
        ElvenMonarch,
        OgreTyrant,
        Captain,
        Gremlin,
        SilverDragon,
        OrangeDragon,
        GreenDragon,
        YellowDragon,
        GuardianNaga,
        FireGiant,
        Aleax,
        Couatl,
        HornedDevil,
        BarbedDevil,
    ]
};

const SPECIAL: Generation = Generation::NEVER_RANDOM.union(Generation::UNIQUE);

impl State {
    #[doc(alias = "is_home_elemental")]
    pub(crate) fn is_in_own_element(&self, species: Species) -> bool {
        self.on_level(match species {
            Species::AirElemental => Landmark::Air,
            Species::FireElemental => Landmark::Fire,
            Species::EarthElemental => Landmark::Earth,
            Species::WaterElemental => Landmark::Water,
            _ => return false,
        })
    }

    #[doc(alias = "wrong_elem_type")]
    fn suits_plane(&self, species: Species) -> bool {
        match self.landmark_at(self.here()) {
            _ if species.class == MonsterClass::Elemental => self.is_in_own_element(species),
            Some(Landmark::Water) => species.swims(),
            Some(Landmark::Fire) => species.resists.contains(Resistances::FIRE),
            Some(Landmark::Air) => {
                self.species_data(species).flies() && species.class != MonsterClass::Trapper
                    || species.floats()
                    || species.is_amorphous()
                    || species.is_noncorporeal()
                    || species.is_whirly()
            }
            _ => true,
        }
    }

    /// The generation flag of the species that do not belong where the hero is.
    fn out_of_place(&self) -> Generation {
        if self.in_hell() { Generation::NO_HELL } else { Generation::HELL }
    }

    /// The Rogue level has only the monsters that are capital letters.
    pub(crate) fn is_anachronism(&self, species: Species) -> bool {
        !species.class.symbol().is_ascii_uppercase() && self.on_level(Landmark::Rogue)
    }

    #[doc(alias = "monmax_difficulty_lev")]
    pub(crate) fn greatest_difficulty(&self) -> i32 {
        (self.level_difficulty() + self.hero.level) / 2
    }

    /// The level that a species has when it is made here and now.
    #[doc(alias = "adj_lev")]
    pub(crate) fn adjusted_level(&self, species: Species) -> i32 {
        let base = self.species_data(species).level;
        if species == Species::WizardOfYendor {
            return (base + self.vitals(species).died).min(49);
        }
        if base > 49 {
            return 50;
        }
        let depth = self.level_difficulty() - base;
        let for_depth = if depth < 0 { -1 } else { depth / 5 };
        (base + for_depth + (self.hero.level - base).max(0) / 4).clamp(0, (3 * base / 2).min(49))
    }

    /// C looks the level up only once a turn, so a level entered in the same turn goes by the last.
    fn leaning(&mut self) -> Option<Alignment> {
        if self.monsters.leaning.0 != self.moves() {
            self.monsters.leaning = (self.moves(), self.level_alignment());
        }
        self.monsters.leaning.1
    }
}

fn may_be_generated(species: Species, barred: Generation) -> bool {
    !species.generation.intersects(barred)
        && !species.is_placeholder()
        && species != Species::MailDaemon
}

fn members(class: MonsterClass) -> impl Iterator<Item = Species> + Clone {
    Species::ordinary().iter().copied().filter(move |species| species.class == class)
}

impl Game<'_> {
    #[doc(alias = "rndmonst")]
    pub(crate) fn random_species(&mut self) -> Option<Species> {
        self.random_species_adjusted(0, 0)
    }

    /// A species fit for the level, with the bounds of difficulty moved by these amounts.
    #[doc(alias = "rndmonst_adj")]
    pub(crate) fn random_species_adjusted(&mut self, least: i32, greatest: i32) -> Option<Species> {
        if self.in_quest()
            && !self.one_in(7)
            && let Some(enemy) = self.quest_enemy()
        {
            return Some(enemy);
        }
        let difficulties =
            self.level_difficulty() / 6 + least..=self.greatest_difficulty() + greatest;
        let elemental = self.in_endgame() && !self.on_level(Landmark::Astral);
        let (in_hell, barred) = (self.in_hell(), SPECIAL | self.out_of_place());
        let hardy = match self.level.flags.climate {
            Climate::Hot => Resistances::FIRE,
            Climate::Cold => Resistances::COLD,
            Climate::Temperate => Resistances::empty(),
        };
        let (mut total, mut chosen) = (0, None);
        for &species in Species::ordinary() {
            if species.generation.intersects(barred)
                || !difficulties.contains(&self.species_data(species).difficulty)
                || self.is_anachronism(species)
                || elemental && !self.suits_plane(species)
                || self.is_gone(species)
                || in_hell && species.alignment > 0
            {
                continue;
            }
            let kinship = match self.leaning() {
                Some(Alignment::Lawful) => (20 + species.alignment) / 8,
                Some(Alignment::Neutral) => (20 - species.alignment.abs()) / 4,
                Some(Alignment::Chaotic) => (20 - species.alignment) / 8,
                _ => 0,
            };
            let weight =
                species.frequency + kinship + 3 * i32::from(species.resists.intersects(hardy));
            if weight > 0 {
                total += weight;
                if self.rn2(total) < weight {
                    chosen = Some(species);
                }
            }
        }
        chosen
    }

    #[doc(alias = "qt_montype")]
    pub(crate) fn quest_enemy(&mut self) -> Option<Species> {
        let (species, class) = self.role().data().enemies[usize::from(self.one_in(5))];
        species
            .filter(|&species| !self.one_in(5) && !self.is_genocided(species))
            .or_else(|| self.random_of_class(class))
    }

    #[doc(alias = "mkclass")]
    pub(crate) fn random_of_class(&mut self, class: MonsterClass) -> Option<Species> {
        self.random_of_class_with(class, Generation::empty(), None)
    }

    /// A member of a class, which may have the `waived` flags and must share any `alignment`.
    #[doc(alias = "mkclass_aligned")]
    pub(crate) fn random_of_class_with(
        &mut self,
        class: MonsterClass,
        waived: Generation,
        alignment: Option<Alignment>,
    ) -> Option<Species> {
        let mut ranked: Vec<Species> = members(class).collect();
        let erinys = self.species_data(Species::Erinys).difficulty;
        let erinys = *self.monsters.ranked_erinys.get_or_insert(erinys);
        ranked.sort_by_key(|&it| if it == Species::Erinys { erinys } else { it.difficulty });
        let all_rare =
            Species::ALL.iter().all(|species| species.class != class || species.frequency == 0);
        let alignment = alignment.filter(|&alignment| alignment != Alignment::Unaligned);
        let ceiling = self.level_difficulty() / 2;
        let mut weights = Vec::new();
        for (rank, &species) in ranked.iter().enumerate() {
            if alignment.is_some_and(|alignment| species.alignment.signum() != alignment.value()) {
                continue;
            }
            let barred = self.barred_from_class(class) - waived;
            let gone = self.is_gone(species) && !waived.contains(Generation::EVEN_IF_GONE);
            if gone || !may_be_generated(species, barred) {
                continue;
            }
            let difficulty = self.species_data(species).difficulty;
            if !weights.is_empty()
                && difficulty > ceiling
                && difficulty > self.species_data(ranked[rank - 1]).difficulty
                && !self.one_in(2)
            {
                break;
            }
            let frequency = species.frequency.max(i32::from(all_rare));
            if frequency > 0 {
                let overwhelming = self.adjusted_level(species) > self.hero.level * 2;
                weights.push((species, frequency + 1 - i32::from(overwhelming)));
            }
        }
        self.weighted_species(&weights)
    }

    fn barred_from_class(&mut self, class: MonsterClass) -> Generation {
        if self.one_in(9) && class != MonsterClass::Lich {
            SPECIAL
        } else {
            SPECIAL | self.out_of_place()
        }
    }

    fn weighted_species(&mut self, weights: &[(Species, i32)]) -> Option<Species> {
        let total = weights.iter().map(|(_, weight)| weight).sum();
        let mut roll = (total > 0).then(|| self.rnd(total))?;
        weights.iter().find_map(|&(species, weight)| {
            roll -= weight;
            (roll <= 0).then_some(species)
        })
    }

    /// A member of a class to turn into, however hard it is.
    #[doc(alias = "mkclass_poly")]
    pub(crate) fn random_form_of_class(&mut self, class: MonsterClass) -> Option<Species> {
        members(class).next()?;
        let barred = self.barred_from_class(class);
        let weights: Vec<_> = members(class)
            .filter(|&species| !self.is_genocided(species) && may_be_generated(species, barred))
            .map(|species| (species, species.frequency))
            .collect();
        self.weighted_species(&weights)
    }

    /// One of the Wizard's favourites, or its lesser kin if it is as hard as `too_hard`.
    #[doc(alias = "pick_nasty")]
    pub(crate) fn random_nasty(&mut self, too_hard: Option<i32>) -> Species {
        let mut nasty = self.pick(&NASTIES);
        if self.is_anachronism(nasty) {
            nasty = self.pick(&NASTIES);
        }
        let unfit = self.is_genocided(nasty)
            || too_hard.is_some_and(|limit| nasty.difficulty >= limit)
            || nasty.generation.intersects(self.out_of_place());
        let lesser = nasty.younger();
        let name = lesser.name();
        let juvenile = name.starts_with("baby ")
            || [" hatchling", " pup", " cub"].iter().any(|end| name.ends_with(end));
        if unfit && !juvenile && !self.is_genocided(lesser) { lesser } else { nasty }
    }
}
