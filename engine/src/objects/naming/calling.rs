//! The names that the player gives to kinds of object.

use crate::prelude::*;

impl Game<'_> {
    /// Asks what to call a kind that is neither known nor called anything.
    #[doc(alias = "trycall")]
    pub(crate) fn offer_to_call(&mut self, object: ObjectId) {
        let entry = self.catalog(self[object].kind);
        if !entry.known && entry.called.is_none() {
            self.call_kind(object);
        }
    }

    #[doc(alias = "docall")]
    pub(crate) fn call_kind(&mut self, object: ObjectId) {
        let kind = self[object].kind;
        if !self[object].seen {
            return;
        }
        self.flush_screen();
        let question = if self[object].class() == ObjectClass::Potion && self[object].from_sink {
            format!("Call a stream of {} fluid:", self.appearance(kind).unwrap_or_default())
        } else {
            self.object_question(
                ("Call ", ":"),
                object,
                Self::name_as_specimen,
                |game, it| game.simple_name(it),
                "thing",
            )
        };
        let Some(answer) = self.ask_line(&question).filter(|answer| !answer.is_empty()) else {
            return;
        };
        let name = squeeze_spaces(&answer).clipped(62).to_owned();
        if !name.is_empty() {
            self.catalog_mut(kind).called = Some(name);
            self.encounter_kind(kind);
        } else if self.catalog_mut(kind).called.take().is_some() {
            self.unlist_discovery(kind);
        }
    }

    /// The name of one such object, without what sets this one apart.
    #[doc(alias = "docall_xname")]
    fn name_as_specimen(&mut self, object: ObjectId) -> String {
        let original = self[object].clone();
        let it = &mut self[object];
        (it.name, it.quantity, it.blessed, it.cursed) = (None, 1, false, false);
        match it.kind {
            _ if it.class() == ObjectClass::Weapon => it.trapped = false,
            _ if it.class() == ObjectClass::Potion => it.erosion = 0,
            ObjectKind::Towel | ObjectKind::Statue => it.enchantment = 0,
            ObjectKind::Tin => it.known = false,
            ObjectKind::Figurine => it.species = None,
            ObjectKind::HeavyIronBall => it.weight = it.kind.data().weight,
            kind if kind.is_glob() => it.weight = 120,
            _ => {}
        }
        let name = an(self.object_name(object));
        self[object] = original;
        name
    }
}
