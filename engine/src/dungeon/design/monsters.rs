//! The monsters of a design.

use super::selection::Selection;
use super::{At, Builder, Footing};
use crate::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct MonsterPlan {
    class: Option<MonsterClass>,
    species: Option<Species>,
    female: Option<bool>,
    name: Option<&'static str>,
    /// The god whose servant it is.
    alignment: Option<Alignment>,
    peaceful: Option<bool>,
    asleep: Option<bool>,
    waiting: bool,
    disguise: Option<Disguise>,
    uncounted: bool,
}

pub(crate) const ANY_MONSTER: MonsterPlan = MonsterPlan {
    class: None,
    species: None,
    female: None,
    name: None,
    alignment: None,
    peaceful: None,
    asleep: None,
    waiting: false,
    disguise: None,
    uncounted: false,
};

/// A species, a class or a fuller plan.
pub(crate) trait MonsterSpec: Copy {
    fn plan(self) -> MonsterPlan;

    fn hostile(self) -> MonsterPlan {
        MonsterPlan { peaceful: Some(false), ..self.plan() }
    }

    fn peaceful(self) -> MonsterPlan {
        MonsterPlan { peaceful: Some(true), ..self.plan() }
    }

    fn asleep(self) -> MonsterPlan {
        MonsterPlan { asleep: Some(true), ..self.plan() }
    }

    /// It stays put until it sees the hero.
    fn waiting(self) -> MonsterPlan {
        MonsterPlan { waiting: true, ..self.plan() }
    }

    fn male(self) -> MonsterPlan {
        MonsterPlan { female: Some(false), ..self.plan() }
    }

    fn female(self) -> MonsterPlan {
        MonsterPlan { female: Some(true), ..self.plan() }
    }

    fn called(self, name: &'static str) -> MonsterPlan {
        MonsterPlan { name: Some(name), ..self.plan() }
    }

    fn serving(self, alignment: Alignment) -> MonsterPlan {
        MonsterPlan { alignment: Some(alignment), ..self.plan() }
    }

    fn posing_as(self, kind: ObjectKind) -> MonsterPlan {
        MonsterPlan { disguise: Some(Disguise::Object(kind)), ..self.plan() }
    }

    fn posing_as_furniture(self, symbol: MapSymbol) -> MonsterPlan {
        MonsterPlan { disguise: Some(Disguise::Furniture(symbol)), ..self.plan() }
    }

    /// Its birth does not count toward extinction.
    fn uncounted(self) -> MonsterPlan {
        MonsterPlan { uncounted: true, ..self.plan() }
    }
}

impl MonsterSpec for MonsterPlan {
    fn plan(self) -> Self {
        self
    }
}

impl MonsterSpec for Species {
    fn plan(self) -> MonsterPlan {
        MonsterPlan { species: Some(self), ..ANY_MONSTER }
    }
}

impl MonsterSpec for MonsterClass {
    fn plan(self) -> MonsterPlan {
        MonsterPlan { class: Some(self), ..ANY_MONSTER }
    }
}

#[doc(alias = "pm_to_humidity")]
fn footing_of(state: &State, species: Species) -> Footing {
    let data = state.species_data(species);
    let aquatic = data.class == MonsterClass::Eel || data.is_amphibious() || data.swims();
    let airborne = data.flies() || data.floats();
    let mut footing = Footing::empty();
    footing.set(Footing::DRY, !aquatic);
    footing.set(Footing::WATER, aquatic || airborne);
    footing.set(Footing::LAVA, airborne || species.likes_fire());
    footing.set(Footing::SOLID, species.passes_walls() || species.is_noncorporeal());
    footing
}

impl State {
    /// Whether a monster of a species could be put on a square by a design.
    #[doc(alias = "pm_good_location")]
    pub(crate) fn is_habitat_of(&self, species: Species, pos: Pos) -> bool {
        footing_of(self, species).is_found_at(self, pos)
    }
}

impl Builder<'_, '_> {
    #[doc(alias = "lspo_monster", alias = "create_monster")]
    pub(crate) fn monster(
        &mut self,
        spec: impl MonsterSpec,
        at: impl Into<Option<At>>,
    ) -> Option<MonsterId> {
        let plan = spec.plan();
        let female = self.roll_sex(plan);
        if plan.alignment.is_none() {
            // An alignment is chosen for every monster, though only a god's servant needs one.
            self.induced_alignment(80);
        }
        if plan.species.is_some_and(|species| species.is_unique() && self.vitals(species).extinct) {
            return None;
        }
        let species = self.choose_species(plan);
        let pos = self.locate_monster(species, at.into())?;
        let monster = match (plan.alignment, species) {
            (Some(alignment), Some(species)) => {
                self.make_roamer(species, alignment, pos, plan.peaceful != Some(false))
            }
            (_, Some(species)) if plan.species.is_some() && species.is_adventurer() => {
                self.make_adventurer(species, pos, false)
            }
            _ => self.make_monster(
                species,
                Some(pos),
                if plan.uncounted { Making::UNCOUNTED } else { Making::empty() },
            ),
        }?;
        self[monster].female = female;
        self.apply_monster_plan(monster, plan);
        Some(monster)
    }

    /// A monster that is not asked for by species is always male.
    #[doc(alias = "find_montype")]
    fn roll_sex(&mut self, plan: MonsterPlan) -> bool {
        plan.species.is_some_and(|species| {
            species.is_female()
                || !species.is_male() && plan.female.unwrap_or_else(|| !self.one_in(2))
        })
    }

    fn choose_species(&mut self, plan: MonsterPlan) -> Option<Species> {
        let species = match plan.class {
            Some(class) => self.random_of_class_with(class, Generation::NEVER_RANDOM, None)?,
            None => plan.species.filter(|&species| !self.is_gone(species))?,
        };
        // Dwarves and gnomes would otherwise find the mines too friendly.
        let is_kin = self.in_mines()
            && self.is_own_race(species)
            && matches!(self.race(), Race::Dwarf | Race::Gnome);
        (!is_kin || self.one_in(3)).then_some(species)
    }

    fn locate_monster(&mut self, species: Option<Species>, at: Option<At>) -> Option<Pos> {
        let footing = species.map_or(Footing::DRY, |it| footing_of(self, it));
        let found = if species.is_some() { self.try_locate(at, footing) } else { None };
        let mut pos = found.unwrap_or_else(|| self.locate(at, footing | Footing::DRY));
        if self.monster_at(pos).is_some() {
            pos = self.spot_near(pos, species).unwrap_or(pos);
        }
        self.room.is_none_or(|room| self.inside_room(room, pos)).then_some(pos)
    }

    fn apply_monster_plan(&mut self, monster: MonsterId, plan: MonsterPlan) {
        if let Some(name) = plan.name {
            self[monster].christen(name);
        }
        if plan.disguise.is_some()
            && self[monster].species.class == MonsterClass::Mimic
            && !self.protected_from_shape_changers()
        {
            self[monster].disguise = plan.disguise;
            let pos = self[monster].pos;
            if self.blocks_light(pos) {
                self.block_light(pos);
            }
        }
        if let Some(peaceful) = plan.peaceful {
            self.set_attitude(monster, peaceful);
        }
        if let Some(asleep) = plan.asleep {
            self[monster].asleep = asleep;
        }
        if plan.waiting {
            self[monster].strategy |= Strategy::WAIT_FOR_HERO;
            if self[monster].is_shifted_vampire() {
                let true_form = self[monster].shapeshifter;
                self.change_shape(monster, true_form, Reshaping::empty());
            }
        }
    }

    /// A monster that carries what `belongings` makes, in place of what it would usually have.
    pub(crate) fn monster_with(
        &mut self,
        spec: impl MonsterSpec,
        at: impl Into<Option<At>>,
        belongings: impl FnOnce(&mut Self),
    ) {
        self.carrier = self.monster(spec, at);
        if let Some(monster) = self.carrier {
            self.drop_essentials(monster);
            self.discard_inventory(monster, true);
        }
        belongings(self);
        if let Some(monster) = self.carrier.take() {
            self.dress_monster(monster, true);
        }
    }

    pub(crate) fn monsters(&mut self, count: i32, spec: impl MonsterSpec) {
        (0..count).for_each(|_| _ = self.monster(spec, None));
    }

    pub(crate) fn monsters_at(&mut self, spec: impl MonsterSpec, squares: &[At]) {
        squares.iter().for_each(|&at| _ = self.monster(spec, at));
    }

    /// Each takes its square out of the selection.
    pub(crate) fn monsters_among(
        &mut self,
        count: i32,
        spec: impl MonsterSpec,
        squares: &mut Selection,
    ) {
        for _ in 0..count {
            let at = self.take_from(squares);
            self.monster(spec, at);
        }
    }
}
