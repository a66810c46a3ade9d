//! Which roles, races, sexes and alignments go together, and picking among them.

use crate::prelude::*;

const ALIGNMENTS: [Alignment; 3] = [Alignment::Lawful, Alignment::Neutral, Alignment::Chaotic];
pub(super) const FEMALE: usize = 1;

indexed_enum! {
    /// One of the four things to choose about a character. Each has numbered choices.
    pub(crate) enum Aspect { Role, Race, Gender, Alignment }
}

/// What the player has asked for in one aspect.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Wish {
    #[default]
    Open,
    Random,
    Chosen(usize),
}

/// A character in the course of being chosen.
#[derive(Clone, Debug, Default)]
pub(crate) struct Character {
    pub wishes: Table<Aspect, Wish>,
    /// The choices that the player has ruled out.
    #[doc(alias = "rfilter")]
    pub barred: Vec<(Aspect, usize)>,
    /// The name was typed in, and so can be typed again.
    pub may_rename: bool,
}

impl Aspect {
    pub(super) fn choices(self) -> std::ops::Range<usize> {
        0..[Role::COUNT, Race::COUNT, 2, ALIGNMENTS.len()][self.index()]
    }

    pub(crate) fn noun(self) -> &'static str {
        ["role", "race", "gender", "alignment"][self.index()]
    }

    pub(super) fn choice_name(self, choice: usize) -> &'static str {
        match self {
            Self::Role => Role::ALL[choice].name(false),
            Self::Race => Race::ALL[choice].data().noun,
            Self::Gender => ["male", "female"][choice],
            Self::Alignment => ALIGNMENTS[choice].name(),
        }
    }

    /// Reads a choice from any start of its name.
    #[doc(alias = "str2role", alias = "str2race", alias = "str2gend", alias = "str2align")]
    pub(crate) fn parse(self, text: &str) -> Option<Wish> {
        let text = text.to_ascii_lowercase();
        let begins = |name: &str| !text.is_empty() && name.to_ascii_lowercase().starts_with(&text);
        let named = |&choice: &usize| {
            begins(self.choice_name(choice))
                || self == Self::Role && begins(Role::ALL[choice].name(true))
                || self == Self::Race && begins(Race::ALL[choice].data().adjective)
        };
        let random = begins("random") || text == "*" || text == "@";
        self.choices().find(named).map(Wish::Chosen).or(random.then_some(Wish::Random))
    }
}

/// Whether two choices can belong to one character.
pub(super) fn compatible(one: (Aspect, usize), other: (Aspect, usize)) -> bool {
    let ((first, major), (second, minor)) = (one.min(other), one.max(other));
    match (first, second) {
        (Aspect::Role, Aspect::Race) => Role::ALL[major].data().races.contains(&Race::ALL[minor]),
        (Aspect::Role, Aspect::Gender) => minor == FEMALE || !Role::ALL[major].data().female_only,
        (Aspect::Role, Aspect::Alignment) => {
            Role::ALL[major].data().alignments.contains(&ALIGNMENTS[minor])
        }
        (Aspect::Race, Aspect::Alignment) => {
            Race::ALL[major].data().alignments.contains(&ALIGNMENTS[minor])
        }
        _ => true,
    }
}

impl Character {
    pub(super) fn chosen(&self, aspect: Aspect) -> Option<usize> {
        match self.wishes[aspect] {
            Wish::Chosen(choice) => Some(choice),
            _ => None,
        }
    }

    pub(super) fn role(&self) -> Option<Role> {
        self.chosen(Aspect::Role).map(|role| Role::ALL[role])
    }

    pub(super) fn is_female(&self) -> bool {
        self.chosen(Aspect::Gender) == Some(FEMALE)
    }

    pub(super) fn is_complete(&self) -> bool {
        Aspect::ALL.iter().all(|&aspect| self.chosen(aspect).is_some())
    }

    pub(super) fn has_open_aspect(&self) -> bool {
        self.wishes.iter().any(|(_, &wish)| wish == Wish::Open)
    }

    /// Role, race, femaleness and alignment, once all are chosen.
    pub(super) fn identity(&self) -> (Role, Race, bool, Alignment) {
        let choice = |aspect| self.chosen(aspect).unwrap_or_default();
        let (role, race) = (Role::ALL[choice(Aspect::Role)], Race::ALL[choice(Aspect::Race)]);
        (role, race, self.is_female(), ALIGNMENTS[choice(Aspect::Alignment)])
    }

    fn agrees_with(&self, others: &[Aspect], aspect: Aspect, choice: usize) -> bool {
        let mut settled = others.iter().filter_map(|&other| Some((other, self.chosen(other)?)));
        settled.all(|other| compatible((aspect, choice), other))
    }

    /// Whether a choice suits the aspects that come before it.
    #[doc(alias = "validrace", alias = "validgend", alias = "validalign")]
    pub(super) fn is_valid(&self, aspect: Aspect, choice: usize) -> bool {
        self.agrees_with(&Aspect::ALL[..aspect.index()], aspect, choice)
    }

    /// Whether a choice is not ruled out and suits all that is chosen.
    #[doc(alias = "ok_role", alias = "ok_race", alias = "ok_gend", alias = "ok_align")]
    pub(super) fn allows(&self, aspect: Aspect, choice: usize) -> bool {
        !self.barred.contains(&(aspect, choice)) && self.agrees_with(Aspect::ALL, aspect, choice)
    }

    /// Whether an aspect's choice is allowed or, while it has none, some choice is.
    fn is_feasible(&self, aspect: Aspect) -> bool {
        match self.chosen(aspect) {
            Some(choice) => self.allows(aspect, choice),
            None => aspect.choices().any(|choice| self.allows(aspect, choice)),
        }
    }

    /// The choices that a menu offers: those that leave the other aspects feasible.
    pub(super) fn offered(&self, aspect: Aspect) -> Vec<usize> {
        let unchecked = match aspect {
            Aspect::Role => None,
            Aspect::Race | Aspect::Alignment => Some(Aspect::Gender),
            Aspect::Gender => Some(Aspect::Alignment),
        };
        let leaves_room = |&choice: &usize| {
            let mut trial = self.clone();
            trial.wishes[aspect] = Wish::Chosen(choice);
            Aspect::ALL.iter().all(|&other| Some(other) == unchecked || trial.is_feasible(other))
        };
        aspect.choices().filter(leaves_room).collect()
    }

    /// The choices among which the game picks.
    pub(super) fn candidates(&self, aspect: Aspect) -> Vec<usize> {
        if aspect == Aspect::Role {
            return self.offered(aspect);
        }
        aspect.choices().filter(|&choice| self.allows(aspect, choice)).collect()
    }

    pub(super) fn valid_choices(&self, aspect: Aspect) -> Vec<usize> {
        aspect.choices().filter(|&choice| self.is_valid(aspect, choice)).collect()
    }
}

impl Game<'_> {
    #[doc(alias = "pick_role", alias = "pick_race", alias = "pick_gend", alias = "pick_align")]
    pub(super) fn pick_candidate(
        &mut self,
        character: &Character,
        aspect: Aspect,
    ) -> Option<usize> {
        let candidates = character.candidates(aspect);
        (!candidates.is_empty()).then(|| self.pick(&candidates))
    }

    /// Picks without regard to the player's other wishes.
    #[doc(alias = "randrole", alias = "randrace", alias = "randgend", alias = "randalign")]
    pub(super) fn pick_any_valid(&mut self, character: &Character, aspect: Aspect) -> usize {
        let valid = character.valid_choices(aspect);
        if valid.is_empty() {
            self.rn2(aspect.choices().len() as i32) as usize
        } else if aspect == Aspect::Race {
            valid[self.rn2(valid.len() as i32 * 100) as usize / 100]
        } else {
            self.pick(&valid)
        }
    }

    /// Settles the aspects that are to be random, and those that have only one choice left.
    #[doc(alias = "rigid_role_checks")]
    pub(super) fn settle_forced_aspects(&mut self, character: &mut Character) {
        if character.wishes[Aspect::Role] == Wish::Random {
            let unconstrained = Character { wishes: Table::default(), ..character.clone() };
            let role = self
                .pick_candidate(character, Aspect::Role)
                .or_else(|| self.pick_candidate(&unconstrained, Aspect::Role))
                .unwrap_or_else(|| self.pick_any_valid(character, Aspect::Role));
            character.wishes[Aspect::Role] = Wish::Chosen(role);
        }
        for wish in [Wish::Random, Wish::Open] {
            for aspect in [Aspect::Race, Aspect::Alignment, Aspect::Gender] {
                let due = wish == Wish::Random
                    || character.role().is_some() && character.candidates(aspect).len() == 1;
                if character.wishes[aspect] == wish
                    && due
                    && let Some(choice) = self.pick_candidate(character, aspect)
                {
                    character.wishes[aspect] = Wish::Chosen(choice);
                }
            }
        }
    }

    /// Replaces whatever does not suit the role and race.
    pub(super) fn mend_character(&mut self, character: &mut Character) {
        for aspect in [Aspect::Race, Aspect::Gender, Aspect::Alignment] {
            if !character.chosen(aspect).is_some_and(|choice| character.is_valid(aspect, choice)) {
                character.wishes[aspect] = Wish::Chosen(match aspect {
                    Aspect::Gender => FEMALE,
                    _ => self.pick_any_valid(character, aspect),
                });
            }
        }
    }
}
