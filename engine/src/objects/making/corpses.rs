//! Corpses, statues and the other objects that are of some monster.

use super::Roll;
use crate::prelude::*;

/// What to make with [`Game::make_remains`]: the arguments and flags of C's `mkcorpstat`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Remains {
    pub kind: ObjectKind,
    /// `None` leaves it to chance, or to `traits_of`.
    pub species: Option<Species>,
    /// The monster whose traits are kept for when it comes back to life.
    pub traits_of: Option<MonsterId>,
    /// `Roll::Random` is C's `CORPSTAT_INIT`.
    pub roll: Roll,
    pub sex: Option<Sex>,
    pub historic: bool,
}

impl Remains {
    pub(crate) fn corpse(species: Option<Species>) -> Self {
        Self { kind: ObjectKind::Corpse, roll: Roll::Random, ..Self::statue(species) }
    }

    pub(crate) fn statue(species: Option<Species>) -> Self {
        let (roll, sex) = (Roll::Plain, None);
        Self { kind: ObjectKind::Statue, species, traits_of: None, roll, sex, historic: false }
    }
}

impl Object {
    pub(crate) fn sex(&self) -> Option<Sex> {
        let sexes = [None, Some(Sex::Female), Some(Sex::Male), Some(Sex::Neutral)];
        sexes[(self.enchantment & likeness::GENDER) as usize]
    }

    /// What a corpse comes back as.
    #[doc(alias = "corpse_revive_type")]
    pub(crate) fn revives_as(&self) -> Option<Species> {
        self.traits.as_ref().map(|traits| traits.species).or(self.species)
    }
}

impl Game<'_> {
    /// A monster for an object to be of, with adjustments to the least and greatest difficulty.
    #[doc(alias = "rndmonnum", alias = "rndmonnum_adj")]
    pub(crate) fn random_species_for_object(&mut self, least: i32, greatest: i32) -> Species {
        let choose = |game: &mut Self| {
            game.random_species_adjusted(least, greatest).unwrap_or_else(|| {
                let elsewhere = if game.in_hell() { Generation::NO_HELL } else { Generation::HELL };
                let excluded = Generation::UNIQUE | Generation::NEVER_RANDOM | elsewhere;
                loop {
                    let species = game.pick(&Species::ALL[..Species::LongWormTail.index()]);
                    if !species.data().generation.intersects(excluded) {
                        return species;
                    }
                }
            })
        };
        self.span_with("rndmonnum", choose, |species| Some(species.index() as i32))
    }

    /// Gives a new corpse, statue or figurine a species if it has none, and a sex.
    pub(super) fn complete_likeness(&mut self, object: ObjectId) {
        let species = self[object].species.unwrap_or_else(|| {
            let species = self.random_species_for_object(0, 0);
            match species.living_form() {
                _ if self[object].kind != ObjectKind::Corpse => species,
                dead if self.never_leaves_corpse(dead) || self.is_gone(dead) => {
                    self.role().data().species
                }
                dead => dead,
            }
        });
        let sex = match () {
            _ if species.is_neuter() => Sex::Neutral,
            _ if species.is_female() => Sex::Female,
            _ if species.is_male() => Sex::Male,
            _ => self.pick(&[Sex::Male, Sex::Female]),
        };
        self[object].enchantment = likeness::of(Some(sex));
        self.set_species(object, Some(species));
    }

    /// Changes what an object is of, and restarts its timers to suit.
    #[doc(alias = "set_corpsenm")]
    pub(crate) fn set_species(&mut self, object: ObjectId, species: Option<Species>) {
        let Object { kind, place, .. } = self[object];
        let hatching = self.stop_timer(TimerKind::EggHatches, object);
        self.stop_timers(object);
        if let (Some(old), Some(new)) = (self[object].corpse_of(), species)
            && old.data().nutrition != 0
        {
            self[object].uneaten =
                self[object].uneaten * new.data().nutrition / old.data().nutrition;
        }
        self[object].species = species;
        let viable = species.is_some_and(|species| !self.is_dead_species(species, true));
        match kind {
            ObjectKind::Corpse => self.start_decay(object),
            ObjectKind::Figurine
                if viable && matches!(place, Place::Inventory | Place::Monster(_)) =>
            {
                self.start_figurine_timer(object);
            }
            ObjectKind::Egg if viable => self.start_incubating(object, hatching),
            _ => {}
        }
        self.reweigh(object);
    }

    /// Makes a corpse or statue on a square or, for [`Pos::NOWHERE`], anywhere on the level.
    #[doc(alias = "mkcorpstat")]
    pub(crate) fn make_remains(&mut self, remains: Remains, at: Pos) -> ObjectId {
        let object = self.make_object(remains.kind, remains.roll);
        if at == Pos::NOWHERE {
            self.teleport_object(object);
        } else {
            self.place_object(object, at);
        }
        self[object].enchantment =
            likeness::of(remains.sex) | if remains.historic { likeness::HISTORIC } else { 0 };
        self[object].decay = self.objects.corpses_stay_dead.into();
        let species = remains.species.or(remains.traits_of.map(|monster| self[monster].species));
        if let Some(monster) = remains.traits_of {
            self.save_traits(object, monster);
            if self[monster].cancelled && !species.is_some_and(Species::is_rider) {
                self[object].decay = 1;
            }
        }
        if species.is_some() {
            let rolled = std::mem::replace(&mut self[object].species, species);
            self.reweigh(object);
            // Otherwise the timer that was set for the random species stands.
            let special =
                |s: Species| matches!(s, Species::Lizard | Species::Lichen) || s.revives();
            let retime =
                self.objects.zombify || [rolled, species].into_iter().flatten().any(special);
            if remains.kind == ObjectKind::Corpse && retime {
                self.stop_timers(object);
                self.start_decay(object);
            }
        }
        let number = self[object].species.map_or(0, Species::index);
        self.emit(Event::thing("corpse", number, at));
        object
    }

    #[doc(alias = "mk_named_object")]
    pub(crate) fn make_named_remains(&mut self, remains: Remains, at: Pos, name: &str) -> ObjectId {
        let object = self.make_remains(remains, at);
        self.name_object(object, name, None);
        object
    }

    /// Makes the corpse or statue of a past adventurer.
    #[doc(alias = "mk_tt_object")]
    pub(crate) fn make_adventurer_remains(&mut self, kind: ObjectKind, at: Pos) -> ObjectId {
        let roll = if kind == ObjectKind::Statue { Roll::Plain } else { Roll::Random };
        let object = self.make_object_at(kind, at, roll);
        self.consult_score_file();
        let role =
            self.pick(&Species::ALL[Species::Archeologist.index()..=Species::Wizard.index()]);
        self.set_species(object, Some(role));
        object
    }

    /// Draws a rank to look up in the score file, which is always empty.
    #[doc(alias = "tt_oname", alias = "get_rnd_toptenentry")]
    pub(crate) fn consult_score_file(&mut self) {
        self.rnd(10);
    }

    #[doc(alias = "save_mtraits")]
    pub(crate) fn save_traits(&mut self, object: ObjectId, monster: MonsterId) {
        if self[monster].is_priest {
            self.forget_temple_entry(monster);
        }
        let mut traits = Monster {
            inventory: List::default(),
            weapon: None,
            worm: None,
            ..self[monster].clone()
        };
        traits.max_hp = traits.max_hp.max(self.species_data(traits.species).level + 1);
        traits.hp = traits.hp.clamp(0, traits.max_hp);
        traits.absence -= Absence::DETACHED;
        self[object].traits = Some(Shared::new(traits));
    }
}

impl Species {
    /// What the corpse of a zombie, mummy or vampire is of.
    #[doc(alias = "undead_to_corpse")]
    pub(crate) fn living_form(self) -> Self {
        use Species::*;
        match self {
            KoboldZombie | KoboldMummy => Kobold,
            DwarfZombie | DwarfMummy => Dwarf,
            GnomeZombie | GnomeMummy => Gnome,
            OrcZombie | OrcMummy => Orc,
            ElfZombie | ElfMummy => Elf,
            Vampire | VampireLeader | HumanZombie | HumanMummy => Human,
            GiantZombie | GiantMummy => Giant,
            EttinZombie | EttinMummy => Ettin,
            _ => self,
        }
    }

    pub(crate) fn zombie_form(self) -> Option<Self> {
        Some(match self.class {
            MonsterClass::Kobold => Self::KoboldZombie,
            MonsterClass::Orc => Self::OrcZombie,
            MonsterClass::Giant if self == Self::Ettin => Self::EttinZombie,
            MonsterClass::Giant => Self::GiantZombie,
            MonsterClass::Human if self.is_elf() => Self::ElfZombie,
            MonsterClass::Human | MonsterClass::Kop => Self::HumanZombie,
            MonsterClass::Humanoid if self.is_dwarf() => Self::DwarfZombie,
            MonsterClass::Gnome => Self::GnomeZombie,
            _ => return None,
        })
    }
}

impl State {
    #[doc(alias = "G_NOCORPSE")]
    pub(crate) fn never_leaves_corpse(&self, species: Species) -> bool {
        species.generation.contains(Generation::NO_CORPSE) || self.vitals(species).no_corpse
    }
}
