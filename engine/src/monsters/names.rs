//! How a monster is referred to in a message.

use crate::prelude::*;

#[doc(alias = "ARTICLE_THE")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Article {
    None,
    The,
    A,
    Your,
}

flags! {
    /// Departures from the usual way of naming a monster.
    #[doc(alias = "SUPPRESS_IT")]
    pub(crate) struct Naming: u8 {
        /// Name it even if it is unseen.
        const NO_IT = 0x01;
        const NO_INVISIBLE = 0x02;
        const NO_HALLUCINATION = 0x04;
        const NO_SADDLE = 0x08;
        const NO_DISGUISE = 0x10;
        const NO_NAME = 0x20;
        /// "Someone" or "something" for "it": C's `AUGMENT_IT`.
        const SOMEONE = 0x40;
        /// "Dog called Fido" for "Fido".
        const CALLED = 0x80;
        #[doc(alias = "EXACT_NAME")]
        const EXACT = 0x1f;
    }
}

#[doc(alias = "genders")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pronoun {
    He,
    She,
    It,
    They,
}

impl Pronoun {
    pub(crate) fn he(self) -> &'static str {
        ["he", "she", "it", "they"][self as usize]
    }

    pub(crate) fn him(self) -> &'static str {
        ["him", "her", "it", "them"][self as usize]
    }

    pub(crate) fn his(self) -> &'static str {
        ["his", "her", "its", "their"][self as usize]
    }

    pub(crate) fn himself(self) -> &'static str {
        ["himself", "herself", "itself", "themselves"][self as usize]
    }
}

const GHOST_NAMES: [&str; 34] = [
    "Adri",
    "Andries",
    "Andreas",
    "Bert",
    "David",
    "Dirk",
    "Emile",
    "Frans",
    "Fred",
    "Greg",
    "Hether",
    "Jay",
    "John",
    "Jon",
    "Karnov",
    "Kay",
    "Kenny",
    "Kevin",
    "Maud",
    "Michiel",
    "Mike",
    "Peter",
    "Robert",
    "Ron",
    "Tom",
    "Wilmar",
    "Nick Danger",
    "Phoenix",
    "Jiro",
    "Mizue",
    "Stephan",
    "Lance Braccus",
    "Shadowhawk",
    "Murphy",
];

impl Monster {
    /// The pronoun that it has when it is seen.
    pub(crate) fn pronoun(&self) -> Pronoun {
        let species = self.species;
        let person = species.is_humanoid() || species.is_unique() || species.has_proper_name();
        match (person && !species.is_neuter(), self.female) {
            (false, _) => Pronoun::It,
            (true, false) => Pronoun::He,
            (true, true) => Pronoun::She,
        }
    }

    /// A saddle goes unmentioned on a monster that has a name.
    pub(crate) fn usual_naming(&self) -> Naming {
        if self.name.is_some() { Naming::NO_SADDLE } else { Naming::empty() }
    }

    pub(crate) fn gender(&self) -> Sex {
        if self.species.is_neuter() { Sex::Neutral } else { self.sex() }
    }
}

impl Game<'_> {
    #[doc(alias = "rndghostname")]
    pub(crate) fn random_ghost_name(&mut self) -> String {
        if self.one_in(7) { self.hero.name.to_string() } else { self.pick(&GHOST_NAMES).to_owned() }
    }

    #[doc(alias = "x_monnam")]
    pub(crate) fn describe_monster(
        &mut self,
        monster: MonsterId,
        mut article: Article,
        adjective: Option<&str>,
        mut naming: Naming,
    ) -> String {
        let species = self[monster].species;
        let engulfing = self.engulfer() == Some(monster);
        if article == Article::Your && !self[monster].is_tame() || engulfing {
            article = Article::The;
        }
        if engulfing {
            naming |= Naming::NO_INVISIBLE;
        }
        let hallucinated = self.hallucinating()
            && !self.turn.game_over
            && !naming.contains(Naming::NO_HALLUCINATION);
        let unseen = !self.can_spot(monster)
            && article != Article::Your
            && !self.turn.game_over
            && self.hero.steed != Some(monster)
            && !engulfing;
        if unseen && !naming.contains(Naming::NO_IT) {
            if !naming.contains(Naming::SOMEONE) {
                return "it".into();
            }
            let person = species.is_humanoid() && !species.is_animal() && !species.is_mindless();
            let person = if hallucinated { self.one_in(2) } else { person };
            return if person { "someone" } else { "something" }.into();
        }

        let it = &self[monster];
        let invisible =
            if it.invisible && !naming.contains(Naming::NO_INVISIBLE) { "invisible " } else { "" };
        let posing = match it.disguise {
            Some(Disguise::Monster(form)) if !naming.contains(Naming::NO_DISGUISE) => Some(form),
            _ => None,
        };
        let kind = posing.unwrap_or(species).name_for(it.sex());
        if (it.is_priest || it.is_minion) && posing.is_none() {
            let exact = naming.contains(Naming::EXACT);
            return self.cleric_name(monster, article, invisible, hallucinated, exact);
        }
        if it.is_shopkeeper && !hallucinated && posing.is_none() {
            let name = self.shopkeeper_name(monster);
            return match adjective {
                Some(adjective) if article == Article::The => format!("the {adjective} {name}"),
                _ if species == Species::Shopkeeper && invisible.is_empty() => name,
                _ => format!("{name} the {invisible}{kind}"),
            };
        }

        let mut adjectives =
            adjective.map(|word| format!("{word} ")).unwrap_or_default() + invisible;
        if it.worn.contains(WornMask::SADDLE)
            && !(naming.contains(Naming::NO_SADDLE) || self.blind() || self.hallucinating())
        {
            adjectives += "saddled ";
        }
        let named = !naming.contains(Naming::NO_NAME) || species.has_proper_name();
        let (noun, proper) = match it.name.clone().filter(|_| named) {
            _ if hallucinated => self.hallucinated_monster(),
            Some(name) if species == Species::Ghost => {
                (format!("{} ghost", possessive(name)), true)
            }
            Some(name) if naming.contains(Naming::CALLED) => {
                (format!("{kind} called {name}"), species.has_proper_name())
            }
            Some(name) => match name.split_once(" the ").filter(|_| species.is_adventurer()) {
                Some((person, rank)) => return format!("{person} the {adjectives}{rank}"),
                None => (name, true),
            },
            None => match Role::of_species(species) {
                Some(role) if !self.in_endgame() => {
                    (role.rank(it.level, it.female).to_lowercase(), false)
                }
                _ => (kind.to_owned(), species.has_proper_name()),
            },
        };
        if proper && (article == Article::Your || adjectives.is_empty()) {
            article = if species == Species::WizardOfYendor { Article::The } else { Article::None };
        } else if species.is_unique() && article == Article::A {
            article = Article::The;
        }
        let phrase = adjectives + &noun;
        match article {
            Article::None => phrase,
            Article::The => format!("the {phrase}"),
            Article::A => format!("{}{phrase}", article_for(&phrase)),
            Article::Your => format!("your {phrase}"),
        }
    }

    fn usual_name(&mut self, actor: Actor, article: Article, naming: Naming) -> String {
        let Actor::Monster(monster) = actor else { return "you".into() };
        self.describe_monster(monster, article, None, self[monster].usual_naming() | naming)
    }

    /// "the newt", "Fido" or "it".
    #[doc(alias = "mon_nam")]
    pub(crate) fn name(&mut self, actor: impl Into<Actor>) -> String {
        self.usual_name(actor.into(), Article::The, Naming::empty())
    }

    #[doc(alias = "Monnam")]
    pub(crate) fn name_cap(&mut self, actor: impl Into<Actor>) -> String {
        capitalize(self.name(actor))
    }

    /// "the newt's".
    pub(crate) fn whose(&mut self, actor: impl Into<Actor>) -> String {
        possessive(self.name(actor))
    }

    pub(crate) fn whose_cap(&mut self, actor: impl Into<Actor>) -> String {
        capitalize(self.whose(actor))
    }

    /// "dog called Fido".
    #[doc(alias = "l_monnam")]
    pub(crate) fn bare_name(&mut self, monster: MonsterId) -> String {
        self.usual_name(monster.into(), Article::None, Naming::CALLED)
    }

    /// The name even of a monster that is unseen.
    #[doc(alias = "noit_mon_nam", alias = "noit_Monnam")]
    pub(crate) fn known_name(&mut self, monster: MonsterId) -> String {
        self.usual_name(monster.into(), Article::Your, Naming::NO_IT)
    }

    #[doc(alias = "some_mon_nam", alias = "Some_Monnam")]
    pub(crate) fn name_or_someone(&mut self, monster: MonsterId) -> String {
        self.usual_name(monster.into(), Article::The, Naming::SOMEONE)
    }

    #[doc(alias = "noname_monnam")]
    pub(crate) fn impersonal_name(&mut self, monster: MonsterId, article: Article) -> String {
        self.describe_monster(monster, article, None, Naming::NO_NAME)
    }

    #[doc(alias = "m_monnam")]
    pub(crate) fn exact_name(&mut self, monster: MonsterId) -> String {
        self.describe_monster(monster, Article::None, None, Naming::EXACT)
    }

    /// "your dog" if it is tame.
    #[doc(alias = "y_monnam", alias = "YMonnam")]
    pub(crate) fn your_monster(&mut self, monster: MonsterId) -> String {
        let ridden = self.hero.steed == Some(monster);
        let naming = if ridden { Naming::NO_SADDLE } else { Naming::empty() };
        self.usual_name(monster.into(), Article::Your, naming)
    }

    /// "The blind newt".
    #[doc(alias = "Adjmonnam")]
    pub(crate) fn name_cap_with(&mut self, monster: MonsterId, adjective: &str) -> String {
        let naming = self[monster].usual_naming();
        capitalize(self.describe_monster(monster, Article::The, Some(adjective), naming))
    }

    #[doc(alias = "a_monnam")]
    pub(crate) fn a_monster(&mut self, monster: MonsterId) -> String {
        self.usual_name(monster.into(), Article::A, Naming::empty())
    }

    #[doc(alias = "Amonnam")]
    pub(crate) fn a_monster_cap(&mut self, monster: MonsterId) -> String {
        capitalize(self.a_monster(monster))
    }

    /// The name from afar, which does not give away the god of a high priest on the Astral Plane.
    #[doc(alias = "distant_monnam")]
    pub(crate) fn distant_monster_name(&mut self, monster: MonsterId, article: Article) -> String {
        let it = &self[monster];
        if it.species == Species::HighCleric
            && !self.hallucinating()
            && self.on_level(Landmark::Astral)
            && !self.next_to_hero(it.pos)
        {
            return format!(
                "{}{}",
                if article == Article::The { "the " } else { "" },
                it.species_name()
            );
        }
        self.describe_monster(monster, article, None, Naming::CALLED)
    }

    /// The name, or "itself" if it is also the subject.
    #[doc(alias = "mon_nam_too")]
    pub(crate) fn name_or_itself(&mut self, monster: MonsterId, subject: MonsterId) -> String {
        if monster == subject { self.pronoun(monster).himself().into() } else { self.name(monster) }
    }

    /// "The orc zaps himself", from `subject` "The orc" and `verb` "zap".
    #[doc(alias = "monverbself")]
    pub(crate) fn reflexive_clause(
        &mut self,
        monster: MonsterId,
        subject: &str,
        verb: &str,
        between: &str,
    ) -> String {
        let itself = self.pronoun(monster).himself();
        let conjugated = agree(itself, verb);
        let subject = match plural(subject) {
            _ if conjugated != verb => subject.to_owned(),
            many if many == "They" => "Them".into(),
            many if many == "they" => "them".into(),
            many => many,
        };
        let gap = if between.is_empty() { "" } else { " " };
        format!("{subject} {conjugated}{gap}{between} {itself}")
    }

    /// The pronoun for a monster whether it is seen or not.
    #[doc(alias = "noit_mhe", alias = "noit_mhim", alias = "noit_mhis")]
    pub(crate) fn known_pronoun(&mut self, monster: MonsterId) -> Pronoun {
        if self.hallucinating() {
            self.pick(&[Pronoun::He, Pronoun::She, Pronoun::It, Pronoun::They])
        } else {
            self[monster].pronoun()
        }
    }

    #[doc(alias = "pronoun_gender")]
    pub(crate) fn pronoun(&mut self, monster: MonsterId) -> Pronoun {
        if self.hallucinating() || self.can_spot(monster) {
            self.known_pronoun(monster)
        } else {
            Pronoun::It
        }
    }

    #[doc(alias = "mhe")]
    pub(crate) fn he(&mut self, monster: MonsterId) -> &'static str {
        self.pronoun(monster).he()
    }

    #[doc(alias = "mhim")]
    pub(crate) fn him(&mut self, monster: MonsterId) -> &'static str {
        self.pronoun(monster).him()
    }

    #[doc(alias = "mhis")]
    pub(crate) fn his(&mut self, monster: MonsterId) -> &'static str {
        self.pronoun(monster).his()
    }
}
