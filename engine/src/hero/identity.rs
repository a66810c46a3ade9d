//! What a hero can be: role, race and attributes.

use super::role_table::{RACES, ROLES};
use crate::prelude::*;

indexed_enum! {
    /// A role, in the order of C's role table, in which Rogue comes before Ranger.
    #[derive(Default)]
    pub(crate) enum Role {
        #[default]
        Archeologist,
        Barbarian, Caveman, Healer, Knight, Monk, Priest, Rogue, Ranger, Samurai, Tourist,
        Valkyrie, Wizard,
    }
}

indexed_enum! {
    /// A race that the player can choose.
    #[derive(Default)]
    pub(crate) enum Race {
        #[default]
        Human,
        Elf, Dwarf, Gnome, Orc,
    }
}

indexed_enum! {
    /// One of the six characteristics.
    pub(crate) enum Attribute { Strength, Intelligence, Wisdom, Dexterity, Constitution, Charisma }
}

/// Hit points or energy gained, each as a fixed part and the sides of a die.
#[doc(alias = "RoleAdvance")]
pub(crate) struct Growth {
    pub start: (i32, i32),
    pub early: (i32, i32),
    pub late: (i32, i32),
}

/// The penalties that a role has in casting spells: C's `spelbase` and its fellows.
pub(crate) struct Casting {
    pub base: i32,
    pub healing: i32,
    pub shield: i32,
    pub armor: i32,
    pub attribute: Attribute,
    pub special: ObjectKind,
    pub special_bonus: i32,
}

pub(crate) struct RoleData {
    /// Titles that differ by sex are written "male/female".
    pub title: &'static str,
    pub(super) ranks: [&'static str; 9],
    /// Lawful, neutral and chaotic. A leading underscore marks a goddess.
    pub gods: Option<[&'static str; 3]>,
    #[doc(alias = "homebase")]
    pub home: &'static str,
    #[doc(alias = "intermed")]
    pub goal: &'static str,
    pub species: Species,
    pub pet: Option<Species>,
    pub leader: Species,
    pub guardian: Species,
    pub nemesis: Species,
    /// The common and the rarer enemy on the quest.
    pub enemies: [(Option<Species>, MonsterClass); 2],
    #[doc(alias = "questarti")]
    pub artifact: Artifact,
    pub races: &'static [Race],
    pub alignments: &'static [Alignment],
    pub female_only: bool,
    pub(super) attributes: [i32; 6],
    pub(super) attribute_odds: [i32; 6],
    pub(super) hp: Growth,
    pub(super) energy: Growth,
    pub(super) late_from: i32,
    pub alignment_record: i32,
    pub casting: Casting,
}

pub(crate) struct RaceData {
    pub noun: &'static str,
    pub adjective: &'static str,
    pub species: Species,
    pub mummy: Species,
    pub zombie: Species,
    pub alignments: &'static [Alignment],
    #[doc(alias = "selfmask")]
    pub kin: Traits,
    #[doc(alias = "lovemask")]
    pub loves: Traits,
    #[doc(alias = "hatemask")]
    pub hates: Traits,
    pub(super) attribute_limits: [i32; 6],
    pub(super) hp: Growth,
    pub(super) energy: Growth,
}

fn title_for(title: &'static str, female: bool) -> &'static str {
    title.split_once('/').map_or(title, |(his, hers)| if female { hers } else { his })
}

/// Which of the nine ranks an experience level has.
#[doc(alias = "xlev_to_rank")]
pub(crate) fn rank_at_level(level: i32) -> i32 {
    if level <= 2 { 0 } else { ((level + 2) / 4).min(8) }
}

impl Role {
    #[doc(alias = "urole", alias = "roles")]
    pub(crate) fn data(self) -> &'static RoleData {
        &ROLES[self.index()]
    }

    pub(crate) fn name(self, female: bool) -> &'static str {
        title_for(self.data().title, female)
    }

    pub(crate) fn has_female_name(self) -> bool {
        self.data().title.contains('/')
    }

    /// The three letters that name the role's quest levels.
    #[doc(alias = "filecode")]
    pub(crate) fn code(self) -> &'static str {
        &self.data().title[..3]
    }

    /// The role whose adventurers are of this species.
    pub(crate) fn of_species(species: Species) -> Option<Self> {
        Self::ALL.iter().copied().find(|role| role.data().species == species)
    }

    #[doc(alias = "rank_of")]
    pub(crate) fn rank(self, level: i32, female: bool) -> &'static str {
        self.rank_title(rank_at_level(level), female)
    }

    pub(crate) fn rank_title(self, rank: i32, female: bool) -> &'static str {
        title_for(self.data().ranks[rank as usize], female)
    }

    /// The role that has a rank with which `text` starts, and the length of that rank.
    #[doc(alias = "title_to_mon")]
    pub(crate) fn from_rank_title(text: &str) -> Option<(Self, usize)> {
        Self::ALL.iter().find_map(|&role| {
            let mut titles = role.data().ranks.iter().flat_map(|rank| rank.split('/'));
            let starts = |title: &&str| {
                text.get(..title.len()).is_some_and(|start| start.eq_ignore_ascii_case(title))
            };
            titles.find(starts).map(|title| (role, title.len()))
        })
    }

    /// How this role is greeted, by a monster of some species or by the game.
    #[doc(alias = "Hello")]
    pub(crate) fn hello(self, speaker: Option<Species>) -> &'static str {
        match (self, speaker) {
            (Self::Knight, _) => "Salutations",
            (Self::Samurai, Some(Species::Shopkeeper)) => "Irasshaimase",
            (Self::Samurai, _) => "Konnichi wa",
            (Self::Tourist, _) => "Aloha",
            (Self::Valkyrie, Some(Species::MailDaemon)) => "Hallo",
            (Self::Valkyrie, _) => "Velkommen",
            _ => "Hello",
        }
    }

    #[doc(alias = "Goodbye")]
    pub(crate) fn goodbye(self) -> &'static str {
        match self {
            Self::Knight => "Fare thee well",
            Self::Samurai => "Sayonara",
            Self::Tourist => "Aloha",
            Self::Valkyrie => "Farvel",
            _ => "Goodbye",
        }
    }
}

impl Race {
    #[doc(alias = "urace", alias = "races")]
    pub(crate) fn data(self) -> &'static RaceData {
        &RACES[self.index()]
    }

    /// What one member of the race is called.
    pub(crate) fn individual(self, female: bool) -> &'static str {
        match (self, female) {
            (Self::Human, false) => "man",
            (Self::Human, true) => "woman",
            _ => self.data().noun,
        }
    }
}

impl State {
    #[doc(alias = "rank")]
    pub(crate) fn hero_rank(&self) -> &'static str {
        self.role().rank(self.hero.level, self.hero.female)
    }

    /// The name of the hero's present form.
    pub(crate) fn hero_form_name(&self) -> &'static str {
        self.hero.form.name_for(Sex::of(self.shown_female()))
    }

    #[doc(alias = "your_race")]
    pub(crate) fn is_own_race(&self, species: Species) -> bool {
        species.traits.intersects(self.race().data().kin)
    }

    fn god_entry(&self, alignment: Alignment) -> &'static str {
        let [lawful, neutral, chaotic] = self.hero.pantheon.data().gods.unwrap_or_default();
        match alignment {
            Alignment::Lawful => lawful,
            Alignment::Neutral => neutral,
            Alignment::Chaotic => chaotic,
            _ => "Moloch",
        }
    }

    #[doc(alias = "align_gname")]
    pub(crate) fn god_name(&self, alignment: Alignment) -> &'static str {
        self.god_entry(alignment).trim_start_matches('_')
    }

    #[doc(alias = "u_gname")]
    pub(crate) fn own_god_name(&self) -> &'static str {
        self.god_name(self.hero.alignment)
    }

    #[doc(alias = "align_gtitle")]
    pub(crate) fn god_title(&self, alignment: Alignment) -> &'static str {
        if self.god_entry(alignment).starts_with('_') { "goddess" } else { "god" }
    }
}
