//! The keys that have a meaning of their own at a prompt, which the options file can move.

use crate::prelude::*;

/// Declares [`PromptKey`], with the name and the usual key of each beside it.
macro_rules! prompt_keys {
    ($($variant:ident $name:literal $key:literal;)+) => {
        indexed_enum! {
            #[doc(alias = "spkeys")]
            pub(crate) enum PromptKey { $($variant),+ }
        }

        #[doc(alias = "spkeys_binds")]
        const USUAL: &[(&str, char)] = &[$(($name, $key)),+];
    };
}

// Of two that have the same key at one prompt, the earlier counts.
prompt_keys! {
    Count "count" 'n';
    AtSelf "getdir.self" '.';
    AlsoAtSelf "getdir.self2" 's';
    DirectionByCursor "getdir.mouse" '_';
    DirectionHelp "getdir.help" '?';
    Pick "getpos.pick" '.';
    PickQuickly "getpos.pick.quick" ',';
    PickOnce "getpos.pick.once" ';';
    PickVerbosely "getpos.pick.verbose" ':';
    CursorHelp "getpos.help" '?';
    MarkValid "getpos.valid" '$';
    Autodescribe "getpos.autodescribe" '#';
    Filter "getpos.filter" '"';
    TargetMenu "getpos.menu" '!';
    ToSelf "getpos.self" '@';
    Skipping "getpos.moveskip" '*';
    NextMonster "getpos.mon.next" 'm';
    PreviousMonster "getpos.mon.prev" 'M';
    NextObject "getpos.obj.next" 'o';
    PreviousObject "getpos.obj.prev" 'O';
    NextDoor "getpos.door.next" 'd';
    PreviousDoor "getpos.door.prev" 'D';
    NextFrontier "getpos.unexplored.next" 'x';
    PreviousFrontier "getpos.unexplored.prev" 'X';
    NextInteresting "getpos.all.next" 'a';
    PreviousInteresting "getpos.all.prev" 'A';
    NextValid "getpos.valid.next" 'z';
    PreviousValid "getpos.valid.prev" 'Z';
}

impl PromptKey {
    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::from_index(USUAL.iter().position(|it| it.0 == name)?)
    }
}

impl State {
    pub(super) fn prompt_key(&self, meaning: PromptKey) -> char {
        let moved = self.options.prompt_keys.iter().rfind(|it| it.0 == meaning);
        moved.map_or(USUAL[meaning.index()].1, |it| it.1)
    }

    /// The key in quotation marks, as help texts give it.
    pub(super) fn quoted_key(&self, meaning: PromptKey) -> String {
        format!("'{}'", key_text(self.prompt_key(meaning)))
    }

    pub(super) fn starts_count(&self, key: char) -> bool {
        self.uses_number_pad() && key == self.prompt_key(PromptKey::Count)
    }

    pub(super) fn meaning_for_direction(&self, key: char) -> Option<PromptKey> {
        self.meaning_among(key, PromptKey::AtSelf, PromptKey::DirectionHelp)
    }

    pub(super) fn meaning_for_cursor(&self, key: char) -> Option<PromptKey> {
        self.meaning_among(key, PromptKey::Pick, PromptKey::PreviousValid)
    }

    fn meaning_among(&self, key: char, first: PromptKey, last: PromptKey) -> Option<PromptKey> {
        let meanings = &PromptKey::ALL[first.index()..=last.index()];
        meanings.iter().copied().find(|&it| self.prompt_key(it) == key)
    }
}
