//! The names that hallucination, the clergy, orcs and the player give to monsters.

use crate::prelude::*;

const COYOTE_NAMES: [&str; 21] = [
    "Carnivorous Vulgaris",
    "Road-Runnerus Digestus",
    "Eatibus Anythingus",
    "Famishus-Famishus",
    "Eatibus Almost Anythingus",
    "Eatius Birdius",
    "Famishius Fantasticus",
    "Eternalii Famishiis",
    "Famishus Vulgarus",
    "Famishius Vulgaris Ingeniusi",
    "Eatius-Slobbius",
    "Hardheadipus Oedipus",
    "Carnivorous Slobbius",
    "Hard-Headipus Ravenus",
    "Evereadii Eatibus",
    "Apetitius Giganticus",
    "Hungrii Flea-Bagius",
    "Overconfidentii Vulgaris",
    "Caninus Nervous Rex",
    "Grotesques Appetitus",
    "Nemesis Ridiculii",
];

impl Game<'_> {
    /// What a hallucinating hero takes a monster for, and whether that is a proper name.
    #[doc(alias = "bogon_is_pname")]
    pub(crate) fn hallucinated_monster(&mut self) -> (String, bool) {
        const INVENTED: i32 = 100;
        let real = Species::ordinary();
        loop {
            let roll = self.display_rn2(real.len() as i32 + INVENTED);
            let Some(species) = real.get(roll as usize) else { return self.invented_monster() };
            if !species.has_proper_name() && !species.generation.contains(Generation::NEVER_RANDOM)
            {
                return (species.name_for(Sex::of(self.display_rn2(2) == 1)).into(), false);
            }
        }
    }

    #[doc(alias = "rndmonnam")]
    pub(crate) fn random_monster_name(&mut self) -> String {
        self.hallucinated_monster().0
    }

    /// A monster that does not exist, and whether its name is a proper one.
    #[doc(alias = "bogusmon")]
    pub(crate) fn invented_monster(&mut self) -> (String, bool) {
        let line = self.random_bogus_monster_line();
        match line.strip_prefix(['-', '_', '+', '|', '=']) {
            Some(name) => (name.to_owned(), line.starts_with(['-', '+', '='])),
            None if line.is_empty() => ("bogon".into(), false),
            None => (line, false),
        }
    }

    /// "the high priestess of Moloch", "a renegade Angel of Set".
    #[doc(alias = "priestname")]
    pub(super) fn cleric_name(
        &mut self,
        monster: MonsterId,
        article: Article,
        invisible: &str,
        hallucinated: bool,
        exact: bool,
    ) -> String {
        let (kind, proper) = if hallucinated {
            self.hallucinated_monster()
        } else {
            (self[monster].species_name().to_owned(), false)
        };
        let it = &self[monster];
        let high = it.species == Species::HighCleric;
        let ordained = it.is_priest || it.species == Species::AlignedCleric;
        let kind = match (ordained || high, hallucinated, it.female) {
            (false, ..) => kind.as_str(),
            (true, true, _) => "poohbah",
            (true, false, true) => "priestess",
            (true, false, false) => "priest",
        };
        let article = match article {
            _ if proper => "",
            Article::None => "",
            Article::A if !high && (!invisible.is_empty() || kind == "Angel") => "an ",
            Article::A if !high => article_for(kind),
            _ => "the ",
        };
        let renegade = it.is_minion && it.allegiance.is_some_and(|minion| minion.renegade);
        let article =
            if renegade && article == "an " && invisible.is_empty() { "a " } else { article };
        let renegade = if renegade { "renegade " } else { "" };
        let rank = match (ordained, high) {
            (true, true) if hallucinated => "grand ",
            (true, true) => "high ",
            (false, _) if it.is_tame() && kind.eq_ignore_ascii_case("Angel") => "guardian ",
            _ => "",
        };
        let title = format!("{article}{invisible}{renegade}{rank}{kind}");
        let secret = high && self.on_level(Landmark::Astral) && !self.next_to_hero(it.pos);
        let alignment = it.alignment();
        if hallucinated {
            format!("{title} of {}", self.perceived_god_name(alignment))
        } else if secret && !exact && !self.turn.game_over {
            title
        } else {
            format!("{title} of {}", self.god_name(alignment))
        }
    }

    #[doc(alias = "rndorcname")]
    pub(crate) fn random_orc_name(&mut self) -> String {
        const VOWELS: &[&str] = &["a", "ai", "og", "u"];
        const GROWLS: &[&str] =
            &["gor", "gris", "un", "bane", "ruk", "oth", "ul", "z", "thos", "akh", "hai"];
        let (syllables, phase) = (self.rn1(2, 3), self.rn2(2));
        let mut name = String::new();
        for index in 0..syllables {
            if index > 0 && self.one_in(30) {
                name.push('-');
            }
            name += self.pick(if (index + phase) % 2 == 0 { VOWELS } else { GROWLS });
        }
        name
    }

    /// Names an orc, with `epithet` such as " of Ogruk" after the name.
    pub(crate) fn christen_orc(&mut self, orc: MonsterId, epithet: &str) {
        let name = capitalize(self.random_orc_name()) + epithet;
        self[orc].christen(&name);
    }

    #[doc(alias = "coyotename")]
    pub(crate) fn coyote_name(&mut self, coyote: MonsterId) -> String {
        let latin = if self[coyote].cancelled {
            "Canis latrans"
        } else {
            COYOTE_NAMES[self[coyote].ident as usize % COYOTE_NAMES.len()]
        };
        format!("{} - {latin}", self.describe_monster(coyote, Article::None, None, Naming::CALLED))
    }

    #[doc(alias = "roguename")]
    pub(crate) fn rogue_author(&mut self) -> &'static str {
        if self.one_in(3) { "Glenn Wichman" } else { self.pick(&["Kenneth Arnold", "Michael Toy"]) }
    }
}
