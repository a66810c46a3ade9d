//! All the monsters of a game, and the lists that say where they are.

use std::ops::{Index, IndexMut};

use crate::prelude::*;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Monsters {
    pub store: Store<MonsterId, Monster>,
    #[doc(alias = "mvitals")]
    pub vitals: Table<Species, Vitals>,
    /// The rows of the species table that this game has changed.
    pub altered: Map<Species, SpeciesData>,
    /// How hard erinyes were when the classes were ranked, which is done once, at first need.
    #[doc(alias = "mongen_order")]
    pub ranked_erinys: Option<i32>,
    #[doc(alias = "migrating_mons")]
    pub migrating: List<MonsterId>,
    /// Those that are leaving the level with the hero: C's `mydogs`.
    pub companions: List<MonsterId>,
    #[doc(alias = "startingpet_mid")]
    pub starting_pet: Option<u32>,
    #[doc(alias = "startingpet_typ")]
    pub starting_pet_species: Option<Species>,
    /// The turn on which the level's alignment was last looked up, and what it was.
    pub leaning: (i32, Option<Alignment>),
    /// The monster last seen to hide under something.
    pub last_hider: Option<MonsterId>,
    /// The turn on which a full Plane last made the hero feel besieged.
    pub besieged_on: i32,
    pub dying: super::death::DeathNotes,
    #[doc(alias = "no_of_wizards")]
    pub wizards: i32,
    /// Death has remarked on a novel that the hero carries.
    pub death_noticed_novel: bool,
    #[doc(alias = "quest_status")]
    pub quest: Shared<Quest>,
}

/// The census of one species.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Vitals {
    pub born: i32,
    pub died: i32,
    #[doc(alias = "G_GENOD")]
    pub genocided: bool,
    #[doc(alias = "G_EXTINCT")]
    pub extinct: bool,
    /// Leaves no corpse since it was genocided: C's `G_NOCORPSE`.
    pub no_corpse: bool,
    #[doc(alias = "G_KNOWN")]
    pub known: bool,
    #[doc(alias = "MV_KNOWS_EGG")]
    pub egg_known: bool,
    pub seen_close: bool,
    pub photographed: bool,
}

/// How far the quest has come.
#[doc(alias = "q_score")]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Quest {
    pub first_start: bool,
    pub met_leader: bool,

    #[doc(alias = "pissed_off")]
    pub leader_angered: bool,
    pub got_quest: bool,
    pub killed_leader: bool,
    pub first_locate: bool,
    pub met_nemesis: bool,
    pub killed_nemesis: bool,
    pub in_battle: bool,

    pub touched_artifact: bool,
    pub got_thanks: bool,
    /// Visits to the nemesis's level, up to 7.
    pub made_goal: i32,
    #[doc(alias = "ldrgend")]
    pub leader_sex: Option<Sex>,
    #[doc(alias = "nemgend")]
    pub nemesis_sex: Option<Sex>,
    #[doc(alias = "godgend")]
    pub god_female: bool,
    pub leader_is_dead: bool,
    #[doc(alias = "leader_m_id")]
    pub leader: Option<u32>,
}

/// The monsters of one level.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct LevelMonsters {
    /// The latest first. The dead stay until the end of the round.
    #[doc(alias = "fmon")]
    pub all: List<MonsterId>,
    /// Who is on each square. A long worm is on each square of its tail.
    pub grid: Grid<Option<MonsterId>>,
    /// Where the hero has lately been, the latest first: C's `utrack`.
    pub hero_tracks: List<Pos>,
}

impl Index<MonsterId> for State {
    type Output = Monster;

    #[track_caller]
    fn index(&self, monster: MonsterId) -> &Monster {
        &self.monsters.store[monster]
    }
}

impl IndexMut<MonsterId> for State {
    #[track_caller]
    fn index_mut(&mut self, monster: MonsterId) -> &mut Monster {
        &mut self.monsters.store[monster]
    }
}

impl State {
    #[doc(alias = "m_at", alias = "MON_AT")]
    pub(crate) fn monster_at(&self, pos: Pos) -> Option<MonsterId> {
        self.level.monsters.grid[pos]
    }

    /// The level's monsters as they are listed now, the dead included.
    #[doc(alias = "fmon")]
    pub(crate) fn all_monsters(&self) -> List<MonsterId> {
        self.level.monsters.all.clone()
    }

    pub(crate) fn living_monsters(&self) -> impl Iterator<Item = MonsterId> {
        self.level.monsters.all.iter().copied().filter(|&monster| !self[monster].is_dead())
    }

    /// The living monster of this level that has an `ident`.
    #[doc(alias = "find_mid")]
    pub(crate) fn monster_with_ident(&self, ident: u32) -> Option<MonsterId> {
        self.living_monsters().find(|&monster| self[monster].ident == ident)
    }

    #[doc(alias = "mvitals")]
    pub(crate) fn vitals(&self, species: Species) -> &Vitals {
        &self.monsters.vitals[species]
    }

    #[doc(alias = "G_GENOD")]
    pub(crate) fn is_genocided(&self, species: Species) -> bool {
        self.vitals(species).genocided
    }

    /// Genocided or extinct.
    #[doc(alias = "G_GONE")]
    pub(crate) fn is_gone(&self, species: Species) -> bool {
        self.is_genocided(species) || self.vitals(species).extinct
    }

    /// A species as this game has it: the role changes its quest's people, and sin the erinyes.
    pub(crate) fn species_data(&self, species: Species) -> &SpeciesData {
        self.monsters.altered.get(&species).unwrap_or(species.data())
    }

    /// The row of the table, as this game has it, for a monster's present form.
    pub(crate) fn data_of(&self, monster: MonsterId) -> &SpeciesData {
        self.species_data(self[monster].species)
    }

    pub(crate) fn species_data_mut(&mut self, species: Species) -> &mut SpeciesData {
        self.monsters.altered.entry(species).or_insert(*species.data())
    }

    pub(crate) fn place_monster(&mut self, monster: MonsterId, pos: Pos) {
        self[monster].pos = pos;
        self[monster].absence = Absence::empty();
        self.level.monsters.grid[pos] = Some(monster);
    }

    /// Empties a square. The monster still believes that it is there.
    pub(crate) fn remove_monster(&mut self, pos: Pos) {
        self.level.monsters.grid[pos] = None;
    }

    /// Takes a monster from its square and puts it on another, with no other effect.
    pub(crate) fn shift_monster(&mut self, monster: MonsterId, to: Pos) {
        self.remove_monster(self[monster].pos);
        self.place_monster(monster, to);
    }

    pub(crate) fn is_quest_leader(&self, monster: MonsterId) -> bool {
        self.monsters.quest.leader == Some(self[monster].ident)
    }

    /// Whether it will not give up its square to the hero.
    #[doc(alias = "mundisplaceable")]
    pub(crate) fn stands_firm(&self, monster: MonsterId) -> bool {
        let it = &self[monster];
        it.is_priest
            || it.is_shopkeeper
            || it.is_guard
            || it.species == Species::Oracle
            || self.is_quest_leader(monster)
    }
}

impl Game<'_> {
    /// Visits each monster of the level that is alive when its turn comes.
    #[doc(alias = "iter_mons")]
    pub(crate) fn for_each_monster(&mut self, mut visit: impl FnMut(&mut Self, MonsterId)) {
        for monster in self.all_monsters() {
            if !self[monster].is_dead() && !self[monster].is_off_map() {
                visit(self, monster);
            }
        }
    }

    /// The first living monster on the map that passes a test.
    #[doc(alias = "get_iter_mons")]
    pub(crate) fn find_monster(
        &mut self,
        mut test: impl FnMut(&mut Self, MonsterId) -> bool,
    ) -> Option<MonsterId> {
        self.all_monsters().into_iter().find(|&monster| {
            !self[monster].is_dead() && !self[monster].is_off_map() && test(self, monster)
        })
    }
}
