//! Finding the species or class that a player means by some words.

use crate::prelude::*;

use Sex::{Female, Male, Neutral};
use Species::*;

#[rustfmt::skip]
const OTHER_SPELLINGS: &[(&str, Species, Sex)] = &[
    ("grey dragon", GrayDragon, Neutral), ("baby grey dragon", BabyGrayDragon, Neutral),
    ("grey unicorn", GrayUnicorn, Neutral), ("grey ooze", GrayOoze, Neutral),
    ("gray-elf", GreyElf, Neutral), ("mindflayer", MindFlayer, Neutral),
    ("master mindflayer", MasterMindFlayer, Neutral), ("aligned priest", AlignedCleric, Male),
    ("aligned priestess", AlignedCleric, Female), ("high priest", HighCleric, Male),
    ("high priestess", HighCleric, Female), ("master of thief", MasterOfThieves, Neutral),
    ("master thief", MasterOfThieves, Neutral), ("master of assassin", MasterAssassin, Neutral),
    ("master-lich", MasterLich, Neutral), ("masterlich", MasterLich, Neutral),
    ("invisible stalker", Stalker, Neutral), ("high-elf", ElvenMonarch, Neutral),
    ("wood-elf", WoodlandElf, Neutral), ("wood elf", WoodlandElf, Neutral),
    ("woodland nymph", WoodNymph, Neutral), ("halfling", Hobbit, Neutral),
    ("genie", Djinni, Neutral), ("human wererat", HumanWererat, Neutral),
    ("human werejackal", HumanWerejackal, Neutral), ("human werewolf", HumanWerewolf, Neutral),
    ("rat wererat", Wererat, Neutral), ("jackal werejackal", Werejackal, Neutral),
    ("wolf werewolf", Werewolf, Neutral), ("ki rin", KiRin, Neutral), ("kirin", KiRin, Neutral),
    ("uruk hai", UrukHai, Neutral), ("orc captain", OrcCaptain, Neutral),
    ("woodland elf", WoodlandElf, Neutral), ("green elf", GreenElf, Neutral),
    ("grey elf", GreyElf, Neutral), ("gray elf", GreyElf, Neutral), ("elf lady", ElfNoble, Female),
    ("elf lord", ElfNoble, Male), ("elf noble", ElfNoble, Neutral), ("olog hai", OlogHai, Neutral),
    ("arch lich", ArchLich, Neutral), ("archlich", ArchLich, Neutral),
    ("incubi", AmorousDemon, Male), ("succubi", AmorousDemon, Female),
    ("violet fungi", VioletFungus, Neutral), ("homunculi", Homunculus, Neutral),
    ("baluchitheria", Baluchitherium, Neutral), ("lurkers above", LurkerAbove, Neutral),
    ("cavemen", CaveDweller, Male), ("cavewomen", CaveDweller, Female),
    ("watchmen", Watchman, Neutral), ("djinn", Djinni, Neutral), ("mumakil", Mumak, Neutral),
    ("erinyes", Erinys, Neutral),
];

/// A species found at the start of some text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SpeciesMatch {
    pub species: Species,
    /// The sex that the name implies. `None` for a rank title.
    pub sex: Option<Sex>,
    /// How many bytes of the text the name takes up, with any article.
    pub length: usize,
}

fn undo_irregular_plural(text: &str) -> String {
    let lower = text.to_ascii_lowercase();
    if let Some(start) = lower.find("vortices") {
        format!("{}ex", &lower[..start + 4])
    } else if let Some(stem) =
        lower.strip_suffix("ies").filter(|stem| !stem.is_empty() && !stem.ends_with("zomb"))
    {
        format!("{stem}y")
    } else if let Some(stem) = lower.strip_suffix("ves").filter(|stem| !stem.is_empty()) {
        format!("{stem}f")
    } else {
        lower
    }
}

fn ends_name(rest: &str) -> bool {
    ["", "s", "'", "'s", "es"].into_iter().any(|ending| {
        rest.strip_prefix(ending).is_some_and(|after| after.is_empty() || after.starts_with(' '))
    })
}

impl Species {
    /// The species with the longest name that begins `text`.
    #[doc(alias = "name_to_monplus")]
    pub(crate) fn at_start_of(text: &str) -> Option<SpeciesMatch> {
        let bare = ["a ", "an ", "the "].into_iter().find_map(|article| text.strip_prefix(article));
        let skipped = text.len() - bare.unwrap_or(text).len();
        let words = undo_irregular_plural(bare.unwrap_or(text));
        let found = |species, sex, length| SpeciesMatch { species, sex, length: skipped + length };
        for &(name, species, sex) in OTHER_SPELLINGS {
            if words
                .strip_prefix(name)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '\'']))
            {
                return Some(found(species, Some(sex), name.len()));
            }
        }
        let mut best: Option<SpeciesMatch> = None;
        for &species in Self::ALL {
            for sex in [Male, Female, Neutral] {
                let Some(name) = species.own_name_for(sex) else { continue };
                if best.is_none_or(|best| skipped + name.len() > best.length)
                    && words.strip_prefix(&name.to_ascii_lowercase()).is_some_and(ends_name)
                {
                    best = Some(found(species, Some(sex), name.len()));
                }
            }
        }
        best.or_else(|| {
            Role::from_rank_title(&words)
                .map(|(role, length)| found(role.data().species, None, length))
        })
    }

    #[doc(alias = "name_to_mon")]
    pub(crate) fn from_name(text: &str) -> Option<Self> {
        Self::at_start_of(text).map(|found| found.species)
    }
}

impl MonsterClass {
    /// The class that a symbol or some words stand for, and the species if they name one.
    #[doc(alias = "name_to_monclass")]
    pub(crate) fn from_name(text: &str) -> Option<(Self, Option<Species>)> {
        let mut letters = text.chars();
        if let (first, None) = (letters.next()?, letters.next()) {
            return Some(match Self::from_symbol(first)? {
                Self::StrangeObject => (Self::Mimic, None),
                Self::WormTail => (Self::Worm, Some(LongWorm)),
                class => (class, None),
            });
        }
        if text.eq_ignore_ascii_case("long") {
            return None;
        }
        let words = singular(text);
        let lower = words.to_ascii_lowercase();
        let described = |class: &Self| {
            let description = class.description().to_ascii_lowercase();
            description.split_once(&lower).is_some_and(|(before, after)| {
                (before.is_empty() || before.ends_with(' '))
                    && (after.is_empty() || after.starts_with(' '))
            })
        };
        match lower.as_str() {
            "an" | "the" | "or" | "other" | "or other" => None,
            "long worm" => Some((Self::Worm, Some(LongWorm))),
            "demon" | "devil" => Some((Self::Demon, None)),
            "bug" => Some((Self::Xan, None)),
            "fish" => Some((Self::Eel, None)),
            _ => match Self::ALL.iter().copied().find(described) {
                Some(class) => Some((class, None)),
                None => Species::from_name(&words).map(|species| (species.class, Some(species))),
            },
        }
    }
}
