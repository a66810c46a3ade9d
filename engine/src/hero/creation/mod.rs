//! Making the hero: who they are, and what they start with.

mod choices;
mod kits;
mod menus;
mod outfit;
mod reroll;

pub(crate) use choices::{Aspect, Character, Wish};

use crate::prelude::*;

/// The names that stand for no one in particular, so that the game asks for another.
const GENERIC_NAMES: [&str; 8] =
    ["play", "player", "game", "games", "nethack", "nethacker", "ec2-user", ""];

impl Game<'_> {
    /// Asks for a name if there is none, and takes suffixes such as `-Val-Dwa` off it.
    #[doc(alias = "plnamesuffix")]
    pub(crate) fn settle_name(&mut self, character: &mut Character) {
        let stem = self.hero.name.split('-').next().unwrap_or_default();
        if GENERIC_NAMES.contains(&stem) {
            self.hero.name.clear();
        }
        loop {
            if self.hero.name.is_empty() {
                let Some(name) = self.ask_player_name() else {
                    self.leave_program("Giving up after 10 tries.\n")
                };
                *self.hero.name = name;
                character.may_rename = true;
            }
            let typed = self.hero.name.to_string();
            let mut parts = typed.split('-');
            *self.hero.name = parts.next().unwrap_or_default().replace(',', " ");
            for suffix in parts {
                let meaning = |&aspect: &Aspect| Some((aspect, aspect.parse(suffix)?));
                if let Some((aspect, wish)) = Aspect::ALL.iter().find_map(meaning) {
                    character.wishes[aspect] = wish;
                }
            }
            if !self.hero.name.is_empty() {
                return;
            }
        }
    }

    /// Fixes role, race, sex and gods.
    #[doc(alias = "role_init")]
    pub(crate) fn take_on_role(&mut self, character: &Character) {
        let (role, race, female, alignment) = character.identity();
        let hero = &mut *self.hero;
        (hero.role, hero.race, hero.female, hero.born_female) = (role, race, female, female);
        (hero.alignment, hero.true_alignment) = (alignment, alignment);
        hero.original_alignment = alignment;
        self.cast_quest();
        self.hero.pantheon = role;
        while self.hero.pantheon.data().gods.is_none() {
            self.hero.pantheon = self.pick(Role::ALL);
        }
        self.monsters.quest.god_female = self.god_title(alignment) == "goddess";
    }

    /// Fits the leader, the guardians and the nemesis to their parts.
    fn cast_quest(&mut self) {
        let (role, alignment) = (self.role().data(), self.hero.alignment.value() * 3);
        for friend in [role.leader, role.guardian] {
            let data = self.species_data_mut(friend);
            data.traits |= Traits::PEACEFUL;
            data.alignment = alignment;
        }
        let leader = self.species_data_mut(role.leader);
        leader.sound = Sound::Leader;
        leader.traits |= Traits::CLOSE;
        let nemesis = self.species_data_mut(role.nemesis);
        nemesis.sound = Sound::Nemesis;
        nemesis.traits -= Traits::PEACEFUL | Traits::CLOSE;
        nemesis.traits |= Traits::NASTY
            | Traits::STALK
            | Traits::HOSTILE
            | Traits::WANTS_ARTIFACT
            | Traits::WAITS;
        self.monsters.quest.leader_sex = Some(self.roll_quest_sex(role.leader));
        self.monsters.quest.nemesis_sex = Some(self.roll_quest_sex(role.nemesis));
    }

    fn roll_quest_sex(&mut self, species: Species) -> Sex {
        if species.is_neuter() {
            Sex::Neutral
        } else {
            Sex::of(species.is_female() || !species.is_male() && self.percent(50))
        }
    }

    /// Gives the hero a body.
    #[doc(alias = "u_init_misc")]
    pub(crate) fn make_hero(&mut self) {
        let species = self.role().data().species;
        let hero = &mut *self.hero;
        (hero.form, hero.natural_form) = (species, species);
        hero.beginner = true;
        hero.alignment_record = hero.role.data().alignment_record;
        self.apply_form_traits();
        let hp = self.roll_level_hp();
        let energy = self.roll_level_energy();
        let hero = &mut *self.hero;
        (hero.hp, hero.max_hp, hero.peak_hp) = (hp, hp, hp);
        (hero.energy, hero.max_energy, hero.peak_energy) = (energy, energy, energy);
        self.adjust_talents(0, 1);
        (self.hero.level, self.hero.max_level) = (1, 1);
        self.reset_hunger();
        self.hero.prayer_timeout = 300;
        self.hero.telepathy_range = -1;
        if self.options.born_blind {
            self[Property::Blinded].intrinsic |= Intrinsic::OUTSIDE;
        }
        self.hero.left_handed = self.one_in(10);
    }
}
