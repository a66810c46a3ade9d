//! The ways to die, and who or what is to blame.

use crate::prelude::*;

indexed_enum! {
    /// How a game ends. Life saving works on those before `Panicked`.
    pub(crate) enum Death {
        Died, Choking, Poisoning, Starving, Drowning, Burning, Dissolved, Crushing, Stoning,
        TurnedToSlime, Genocided, Panicked, Tricked, Quit, Escaped, Ascended,
    }
}

/// What goes before a killer's name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum KillerStyle {
    #[default]
    ByAn,
    By,
    Plain,
}

/// A cause of death, as the tombstone gives it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Killer {
    pub name: String,
    pub style: KillerStyle,
}

impl Killer {
    /// "Killed by an arrow".
    #[doc(alias = "KILLED_BY_AN")]
    pub(crate) fn an(name: impl Into<String>) -> Self {
        Self { name: name.into(), style: KillerStyle::ByAn }
    }

    /// "Killed by exhaustion".
    #[doc(alias = "KILLED_BY")]
    pub(crate) fn by(name: impl Into<String>) -> Self {
        Self { name: name.into(), style: KillerStyle::By }
    }

    /// The whole phrase, as in "fell into a pit".
    #[doc(alias = "NO_KILLER_PREFIX")]
    pub(crate) fn plain(name: impl Into<String>) -> Self {
        Self { name: name.into(), style: KillerStyle::Plain }
    }
}
