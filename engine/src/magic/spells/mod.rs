//! Spells: learning, remembering and casting them.

mod casting;
mod lightning;
mod list;
mod novels;
mod studying;

pub(crate) use casting::Casting;

use crate::prelude::*;

/// The turns for which a spell is remembered.
const KEEN: i32 = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Spell {
    kind: ObjectKind,
    memory: i32,
}

/// The spells that the hero knows, and the one being learned.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Spellcraft {
    /// In the order of their letters.
    #[doc(alias = "spl_book")]
    known: Vec<Spell>,
    book: Option<ObjectId>,
    /// The turns of study left: C's `spbook.delay`, with the sign turned.
    study_left: i32,
    /// The novel last read, and its passages that have not come up yet.
    passages: (u32, Vec<i32>),
}

fn spell_letter(index: usize) -> char {
    char::from(if index < 26 { b'a' + index as u8 } else { b'A' + index as u8 - 26 })
}

impl State {
    fn spell_index(&self, kind: ObjectKind) -> Option<usize> {
        self.objects.spells.known.iter().position(|spell| spell.kind == kind)
    }

    fn spell_memory(&self, kind: ObjectKind) -> i32 {
        self.spell_index(kind).map_or(0, |index| self.objects.spells.known[index].memory)
    }

    #[doc(alias = "num_spells")]
    pub(crate) fn spell_count(&self) -> usize {
        self.objects.spells.known.len()
    }

    #[doc(alias = "known_spell")]
    pub(crate) fn has_learned_spell(&self, spell: ObjectKind) -> bool {
        self.spell_index(spell).is_some()
    }

    #[doc(alias = "known_spell")]
    pub(crate) fn remembers_spell(&self, spell: ObjectKind) -> bool {
        self.spell_memory(spell) > 0
    }

    #[doc(alias = "known_spell")]
    pub(crate) fn knows_spell_well(&self, spell: ObjectKind) -> bool {
        self.spell_memory(spell) > KEEN / 10
    }
}

impl Game<'_> {
    /// Returns the spell's letter.
    fn memorize(&mut self, kind: ObjectKind, memory: i32) -> char {
        let index = self.spell_index(kind).unwrap_or(self.spell_count());
        let known = &mut self.objects.spells.known;
        known.resize(known.len().max(index + 1), Spell { kind, memory });
        known[index].memory = memory;
        spell_letter(index)
    }

    #[doc(alias = "initialspell")]
    pub(crate) fn learn_starting_spell(&mut self, book: ObjectId) {
        self.memorize(self[book].kind, KEEN);
    }

    /// Returns the spell's letter, unless there was nothing to learn.
    #[doc(alias = "force_learn_spell")]
    pub(crate) fn bestow_spell(&mut self, kind: ObjectKind) -> Option<char> {
        (kind.data().skill.is_spell_school() && !self.knows_spell_well(kind))
            .then(|| self.memorize(kind, KEEN))
    }

    pub(crate) fn age_spells(&mut self) {
        if self.spell_count() > 0 {
            self.objects
                .spells
                .known
                .iter_mut()
                .for_each(|spell| spell.memory = (spell.memory - 1).max(0));
        }
    }

    #[doc(alias = "losespells")]
    pub(crate) fn forget_spells(&mut self) {
        self.objects.spells.book = None;
        let count = self.spell_count() as i32;
        let mut lost = self.rn2(count + 1);
        if self.confused() {
            lost = lost.max(self.rn2(count + 1));
        }
        if lost > 1 && self.rnl(7) == 0 {
            lost = self.rnd(lost);
        }
        for index in 0..count {
            if lost > 0 && self.rn2(count - index) < lost {
                self.objects.spells.known[index as usize].memory = 0;
                self.abuse(Attribute::Wisdom);
                lost -= 1;
            }
        }
    }

    /// A wizard knows the books of the levels that their skill in each school covers.
    #[doc(alias = "skill_based_spellbook_id")]
    pub(crate) fn recognize_spellbooks(&mut self) {
        if self.role() != Role::Wizard {
            return;
        }
        for &kind in
            ObjectClass::Spellbook.kinds().iter().filter(|kind| kind.data().skill.is_spell_school())
        {
            let level = match self.skill_level(kind.data().skill) {
                SkillLevel::Restricted | SkillLevel::Unskilled => i32::from(!self.options.pauper),
                SkillLevel::Basic => 3,
                SkillLevel::Skilled => 5,
                _ => 7,
            };
            if kind.data().spell_level <= level {
                self.know_kind(kind);
            }
        }
    }

    /// Runs a debug-mode teleport as if the hero did or did not know the spell.
    #[doc(alias = "tport_spell")]
    pub(crate) fn with_teleport_spell(
        &mut self,
        known: bool,
        action: fn(&mut Self) -> bool,
    ) -> bool {
        let (spell, before) =
            (ObjectKind::SpellbookOfTeleportAway, self.objects.spells.known.clone());
        if !known {
            self.objects.spells.known.retain(|other| other.kind != spell);
        } else if !self.has_learned_spell(spell) {
            self.memorize(spell, KEEN);
        }
        let result = action(self);
        self.objects.spells.known = before;
        result
    }

    pub(crate) fn book_disappears(&mut self, book: ObjectId) {
        if self.objects.spells.book == Some(book) {
            self.objects.spells.book = None;
        }
    }

    #[doc(alias = "book_cursed")]
    pub(crate) fn book_becomes_cursed(&mut self, book: ObjectId) {
        if self.turn.multi >= 0
            && self.turn.occupation == Some(Occupation::Study)
            && self.objects.spells.book == Some(book)
        {
            say!(self, "{} shut!", self.the_object_does(book, "slam"));
            self[book].blessing_known = true;
            self.stop_occupation();
        }
    }
}
