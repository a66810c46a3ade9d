//! Finding a square where a creature or an object can be put.

use crate::prelude::*;

flags! {
    /// Changes to what counts as a suitable square.
    #[doc(alias = "gpflags")]
    pub(crate) struct Siting: u8 {
        #[doc(alias = "MM_IGNOREWATER")]
        const IGNORE_WATER = 1;
        #[doc(alias = "MM_IGNORELAVA")]
        const IGNORE_LAVA = 2;
        #[doc(alias = "GP_CHECKSCARY")]
        const AVOID_SCARY = 4;
        #[doc(alias = "GP_ALLOW_U")]
        const ALLOW_HERO = 8;
        /// For a monster about to be generated: C's `GP_AVOID_MONPOS`.
        const GENERATING = 16;
        /// A search may end on the square that it began from: C's `GP_ALLOW_XY`.
        const ALLOW_CENTRE = 32;
    }
}

/// What a square is wanted for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Occupant {
    Object,
    Hero,
    Monster(MonsterId),
    /// A monster that does not exist yet.
    Species(Species),
}

impl From<MonsterId> for Occupant {
    fn from(monster: MonsterId) -> Self {
        Self::Monster(monster)
    }
}

impl From<Species> for Occupant {
    fn from(species: Species) -> Self {
        Self::Species(species)
    }
}

/// The squares of the map that are exactly `radius` steps from `centre`, row by row.
pub(crate) fn ring(centre: Pos, radius: i32) -> impl Iterator<Item = Pos> {
    let square = Area::square(centre).grown(radius).clipped_to(Area::MAP);
    square.by_row().filter(move |&pos| pos.steps_to(centre) == radius)
}

/// The radius of the ring that reaches the furthest edge of the map.
pub(crate) fn outermost_ring(centre: Pos) -> i32 {
    let reach = |at: i32, size: i32| if at < size / 2 { size - 1 - at } else { at };
    reach(centre.x, Pos::COLUMNS).max(reach(centre.y, Pos::ROWS))
}

impl State {
    #[doc(alias = "goodpos_onscary")]
    fn would_scare(&self, pos: Pos, species: Species) -> bool {
        if matches!(species.class, MonsterClass::Human | MonsterClass::Angel) || species.is_unique()
        {
            return false;
        }
        let reads_elbereth = !self.in_hell()
            && !self.in_endgame()
            && species != Species::Minotaur
            && species.has_eyes();
        self[pos].terrain == Terrain::Altar && species.class == MonsterClass::Vampire
            || self.kind_at(ObjectKind::ScrollOfScareMonster, pos).is_some()
            || reads_elbereth && self.elbereth_at(pos).is_some()
    }

    fn is_taken_from(&self, who: Occupant, pos: Pos, siting: Siting) -> bool {
        let shares_with_hero = match who {
            Occupant::Hero => true,
            Occupant::Monster(monster) => {
                [self.engulfer(), self.hero.steed].contains(&Some(monster))
            }
            // The original compares two null pointers here.
            Occupant::Object => self.hero.swallowed && self.hero.stuck_to.is_none(),
            Occupant::Species(_) => false,
        };
        if self.hero_at(pos) && !shares_with_hero && !siting.contains(Siting::ALLOW_HERO) {
            return true;
        }
        self.monster_at(pos).is_some_and(|there| {
            let is_itself = who == Occupant::Monster(there) && self[there].worm.is_none();
            siting.contains(Siting::GENERATING) || who != Occupant::Object && !is_itself
        })
    }

    fn stays_aloft(&self, who: Occupant, species: Species) -> bool {
        match who {
            Occupant::Hero => self.levitating() || self.flying(),
            Occupant::Monster(monster) => self.is_in_air(monster),
            _ => self.species_data(species).flies() || species.floats(),
        }
    }

    fn survives_water(&self, who: Occupant, species: Species, pos: Pos) -> bool {
        let is_hero = who == Occupant::Hero;
        let swims = if is_hero { self.can_swim() || self.amphibious() } else { species.swims() };
        let has_surface = !self.on_level(Landmark::Water) && !self.is_water_wall(pos);
        swims || has_surface && (self.stays_aloft(who, species) || is_hero && self.water_walking())
    }

    fn survives_lava(&self, who: Occupant, species: Species) -> bool {
        let walks_on_it = who == Occupant::Hero
            && self.fire_resistant()
            && self.water_walking()
            && self.objects.worn.boots.is_some_and(|boots| self[boots].erodeproof);
        species != Species::FloatingEye
            && (self.stays_aloft(who, species) || species.likes_lava() || walks_on_it)
    }
}

impl Game<'_> {
    #[doc(alias = "goodpos")]
    pub(crate) fn suits(&mut self, pos: Pos, who: impl Into<Occupant>, siting: Siting) -> bool {
        let who = who.into();
        if !pos.on_map() || self.is_taken_from(who, pos, siting) {
            return false;
        }
        let species = match who {
            Occupant::Object => None,
            Occupant::Hero => Some(self.hero.form),
            Occupant::Monster(monster) => Some(self[monster].species),
            Occupant::Species(species) => Some(species),
        };
        let ignore_water = siting.contains(Siting::IGNORE_WATER);
        let ignore_lava = siting.contains(Siting::IGNORE_LAVA);
        if let Some(species) = species {
            if self.is_pool(pos) && !ignore_water {
                return self.survives_water(who, species, pos);
            } else if species.class == MonsterClass::Eel && !self.one_in(13) && !ignore_water {
                return false;
            } else if self.is_lava(pos) && !ignore_lava {
                return self.survives_lava(who, species);
            } else if species.passes_walls() && self.may_pass_wall(pos)
                || species.is_amorphous() && self.closed_door(pos)
            {
                return true;
            }
            let scared = siting.contains(Siting::AVOID_SCARY)
                && match who {
                    Occupant::Monster(monster) => self.is_scary(pos, monster),
                    _ => self.would_scare(pos, species),
                };
            if scared {
                return false;
            }
        }
        (self.accessible(pos)
            || ignore_water && self.is_pool(pos)
            || ignore_lava && self.is_lava(pos))
            && (!self.boulder_at(pos) || species.is_some_and(|species| species.throws_rocks()))
            && !(siting.contains(Siting::GENERATING)
                && self.is_excluded(ExclusionKind::MonsterGeneration, pos))
    }

    #[doc(alias = "goodpos")]
    pub(crate) fn suits_monster(&mut self, pos: Pos, monster: MonsterId) -> bool {
        self.suits(pos, monster, Siting::empty())
    }

    #[doc(alias = "goodpos")]
    pub(crate) fn suits_object(&mut self, pos: Pos) -> bool {
        self.suits(pos, Occupant::Object, Siting::empty())
    }

    /// Shuffles from the front, which takes its draws in another order than `shuffle`.
    pub(crate) fn scramble(&mut self, squares: &mut [Pos]) {
        for first in 0..squares.len().saturating_sub(1) {
            let other = first + self.rn2((squares.len() - first) as i32) as usize;
            squares.swap(first, other);
        }
    }

    /// The squares around `centre`, nearest ring first and each ring in a random order.
    #[doc(alias = "collect_coords")]
    pub(crate) fn scrambled_rings(&mut self, centre: Pos, radius: i32) -> Vec<Pos> {
        let mut squares = Vec::new();
        for radius in 1..=radius.min(outermost_ring(centre)) {
            let start = squares.len();
            squares.extend(ring(centre, radius));
            self.scramble(&mut squares[start..]);
        }
        squares
    }

    /// The nearest square that suits a species, by preference one that would not scare it. Without
    /// a species, the hero's own is taken.
    #[doc(alias = "enexto")]
    pub(crate) fn spot_near(
        &mut self,
        centre: Pos,
        species: impl Into<Option<Species>>,
    ) -> Option<Pos> {
        self.spot_near_with(centre, species, Siting::empty())
    }

    #[doc(alias = "enexto_gpflags")]
    pub(crate) fn spot_near_with(
        &mut self,
        centre: Pos,
        species: impl Into<Option<Species>>,
        siting: Siting,
    ) -> Option<Pos> {
        let species = species.into();
        self.search_near(centre, species, siting | Siting::AVOID_SCARY)
            .or_else(|| self.search_near(centre, species, siting))
    }

    #[doc(alias = "enexto_core")]
    pub(crate) fn search_near(
        &mut self,
        centre: Pos,
        species: Option<Species>,
        siting: Siting,
    ) -> Option<Pos> {
        let species = species.unwrap_or(self.hero.natural_form);
        let mut tried = 0;
        for radius in [3, Pos::COLUMNS] {
            let squares = self.scrambled_rings(centre, radius);
            if let Some(&pos) =
                squares[tried..].iter().find(|&&pos| self.suits(pos, species, siting))
            {
                return Some(pos);
            }
            tried = squares.len();
        }
        (siting.contains(Siting::ALLOW_CENTRE) && self.suits(centre, species, siting))
            .then_some(centre)
    }
}
