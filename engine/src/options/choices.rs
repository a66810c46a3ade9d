//! The options that take one of a few values, and how each value is written.

use super::values::{Problem, starts};
use crate::prelude::*;

/// A value that has a word in the options.
pub(crate) trait Worded: Indexed + PartialEq {
    fn word(self) -> &'static str;

    fn initial(self) -> char {
        self.word().chars().next().unwrap_or_default()
    }
}

/// The first value whose word starts as the text does.
pub(super) fn by_start<T: Worded>(text: &str) -> Result<T, Problem> {
    T::ALL.iter().copied().find(|it| starts(it.word(), text)).ok_or(Problem::BadValue)
}

/// The value with the initial of the text, which is all that C looks at for some options.
pub(super) fn by_initial<T: Worded>(text: &str) -> Result<T, Problem> {
    by_start(text.get(..1).ok_or(Problem::BadValue)?)
}

pub(super) fn by_word<T: Worded>(text: &str) -> Result<T, Problem> {
    T::ALL.iter().copied().find(|it| it.word() == text).ok_or(Problem::BadValue)
}

macro_rules! worded_enums {
    ($($(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident $word:literal),+ $(,)? })+) => {$(
        indexed_enum! { $(#[$meta])* pub(crate) enum $name { $($(#[$doc])* $variant),+ } }

        impl Worded for $name {
            fn word(self) -> &'static str {
                match self { $(Self::$variant => $word),+ }
            }
        }
    )+};
}

worded_enums! {
    MenuStyle {
        Traditional "traditional", Combination "combination", Full "full", Partial "partial",
    }

    /// Where menus show the symbols of objects. The last two use entries if there are no headings.
    #[doc(alias = "menuobjsyms")]
    MenuSymbols {
        None "none", Headers "headers", Entries "entries", Both "both",
        Conditional "conditional", OneOrOther "one-or-other",
    }

    /// What a change to a whole menu may do to an entry that is marked as special.
    #[doc(alias = "menuinvertmode")]
    InvertMode { Anything "0", OffOnly "1", Nothing "2" }

    SortLoot { None "none", Loot "loot", Full "full" }

    /// How often the map is drawn during a run.
    RunMode { Teleport "teleport", Run "run", Walk "walk", Crawl "crawl" }

    /// How old messages are shown again.
    #[doc(alias = "prevmsg_window")]
    HistoryStyle { Single "single", Combination "combination", Full "full", Reversed "reversed" }

    /// How the place of a square is given.
    #[doc(alias = "getpos_coords")]
    Coordinates {
        Compass "compass", FullCompass "full compass", Map "map", Screen "screen", None "none",
    }

    /// The squares that the cursor can be sent round.
    #[doc(alias = "getloc_filter")]
    TargetFilter { None "none", View "view", Area "area" }

    #[doc(alias = "preferred_pet")]
    PetType { Cat "cat", Dog "dog", Horse "horse", None "none", Random "random" }

    NumberPad {
        Off "0", On "1", MsDos "2", Phone "3", PhoneMsDos "4",
        /// Off, for a keyboard on which `y` and `z` have changed places.
        Qwertz "-1",
    }

    #[doc(alias = "discosort")]
    DiscoveryOrder { Found "o", Loot "s", NameInClass "c", Name "a" }

    /// The order of the lists of the vanquished and the genocided.
    #[doc(alias = "vanq_order_modes")]
    SpeciesOrder {
        Level "t", Difficulty "d", UniquesFirst "a", Name "A",
        ClassDescending "C", ClassAscending "c", MostKilled "n", LeastKilled "z",
    }

    /// What can be told at the end of a game.
    Disclosure {
        Inventory "inventory", Attributes "attributes", Vanquished "vanquished",
        Genocides "genocides", Conduct "conduct", Overview "overview",
    }

    /// Whether a disclosure is made, or with which default it is offered.
    Manner { Never "-", Always "+", AlwaysSorted "#", AskNo "n", AskYes "y", AskSorted "?" }
}

impl NumberPad {
    pub(crate) fn is_msdos(self) -> bool {
        matches!(self, Self::MsDos | Self::PhoneMsDos)
    }
}

impl Disclosure {
    pub(super) fn can_be_sorted(self) -> bool {
        matches!(self, Self::Vanquished | Self::Genocides)
    }
}

impl DiscoveryOrder {
    pub(crate) fn description(self) -> &'static str {
        match self {
            Self::Found => "by order of discovery within each class",
            Self::Loot => "sortloot order (by class with some sub-class groupings)",
            Self::NameInClass => "alphabetical within each class",
            Self::Name => "alphabetical across all classes",
        }
    }
}

impl SpeciesOrder {
    /// As the options menu shows it.
    #[doc(alias = "vanqorders")]
    pub(super) fn summary(self) -> String {
        let order = match self {
            Self::Level => "traditional: by monster level",
            Self::Difficulty => "by monster difficulty rating",
            Self::UniquesFirst => "alphabetically, unique monsters separate",
            Self::Name => "alphabetically, unique monsters intermixed",
            Self::ClassDescending => "by monster class, high to low level in class",
            Self::ClassAscending => "by monster class, low to high level in class",
            Self::MostKilled => "by count, high to low",
            Self::LeastKilled => "by count, low to high",
        };
        format!("{}: {order}", self.word())
    }
}
