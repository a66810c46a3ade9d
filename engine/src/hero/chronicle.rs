//! The journal of the hero's notable deeds.

use crate::prelude::*;

flags! {
    /// What sort of entry the journal has: C's `LL_*`.
    pub(crate) struct Deed: u16 {
        const WISH = 0x1;
        const ACHIEVEMENT = 0x2;
        const UNIQUE_KILL = 0x4;
        const DIVINE_GIFT = 0x8;
        const LIFE_SAVED = 0x10;
        const CONDUCT = 0x20;
        const ARTIFACT = 0x40;
        const GENOCIDE = 0x80;
        const KILLED_PET = 0x100;
        const ALIGNMENT = 0x200;
        const DUMP_ASCENSION = 0x400;
        const DUMP_ALL = 0x800;
        const MINOR = 0x1000;
        const SPOILER = 0x2000;
        const DUMP = 0x4000;
        const DEBUG = 0x8000;
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry {
    pub turn: i32,
    pub kind: Deed,
    pub text: String,
}

impl Game<'_> {
    /// Adds to what `#chronicle` shows.
    #[doc(alias = "livelog_printf", alias = "gamelog_add")]
    pub(crate) fn chronicle(&mut self, kind: Deed, text: &str) {
        let entry = Entry { turn: self.moves(), kind, text: text.to_owned() };
        self.hero.journal.push(entry);
    }
}
