//! Reading.

mod charging;
mod effects;
mod elements;
mod enchanting;
mod genocide;
mod labels;
mod slogans;
mod summoning;

use effects::Reading;

use crate::prelude::*;

impl Game<'_> {
    #[doc(alias = "doread")]
    pub(crate) fn read_command(&mut self) -> CommandResult {
        if self.too_burdened() {
            return CommandResult::Free;
        }
        let is_text = |object: &Object| {
            matches!(object.class(), ObjectClass::Scroll | ObjectClass::Spellbook)
        };
        let Some(object) = self.choose_object("read", Asking::PROMPT, |state, it| {
            if is_text(&state[it]) { Fit::Suggest } else { Fit::Downplay }
        }) else {
            return CommandResult::Cancelled;
        };
        self[object].just_picked_up = false;
        let (kind, is_book) = (self[object].kind, self[object].class() == ObjectClass::Spellbook);
        if !is_text(&self[object]) {
            return self.read_label(object);
        }
        if self.blind() && kind != ObjectKind::BookOfTheDead && (is_book || !self[object].seen) {
            let text = if kind == ObjectKind::Novel {
                "words"
            } else if is_book {
                "mystic runes"
            } else {
                "formula on the scroll"
            };
            return self.refuse(&format!("Being blind, you cannot read the {text}."));
        }
        if kind == ObjectKind::ScrollOfMail
            && self.hero.conduct.literate == 0
            && self[object].enchantment == 0
            && !self.ask_yes_no("Reading mail will violate \"illiterate\" conduct.  Read anyway?")
        {
            return CommandResult::Free;
        }
        if !matches!(
            kind,
            ObjectKind::BookOfTheDead
                | ObjectKind::Novel
                | ObjectKind::SpellbookOfBlankPaper
                | ObjectKind::ScrollOfBlankPaper
        ) {
            self.become_literate_by(if is_book { "a book" } else { "a scroll" });
        }
        if is_book {
            return self.study_book(object);
        }
        self.read_scroll(object);
        CommandResult::TookTime
    }

    pub(crate) fn become_literate_by(&mut self, text: &str) {
        self.become_literate(&format!("reading {text}"));
    }

    fn read_scroll(&mut self, scroll: ObjectId) {
        let kind = self[scroll].kind;
        self[scroll].in_use = true;
        if kind != ObjectKind::ScrollOfBlankPaper {
            let (aloud, stays) = (
                self.can_chant(Actor::Hero),
                kind == ObjectKind::ScrollOfFire
                    || (kind == ObjectKind::ScrollOfRemoveCurse && self[scroll].cursed),
            );
            let verb = if aloud { "pronounce" } else { "cogitate" };
            match (self.blind(), stays) {
                (true, true) => say!(self, "You {verb} the formula on the scroll."),
                (true, false) => {
                    say!(self, "As you {verb} the formula on it, the scroll disappears.")
                }
                (false, true) => self.say("You read the scroll."),
                (false, false) => self.say("As you read the scroll, it disappears."),
            }
            if self.confused() && kind != ObjectKind::ScrollOfMail {
                if self.hallucinating() {
                    self.say("Being so trippy, you screw up...");
                } else {
                    say!(
                        self,
                        "Being confused, you {} the magic words...",
                        if aloud { "mispronounce" } else { "misunderstand" }
                    );
                }
            }
        }
        match self.scroll_takes_effect(scroll) {
            Reading::UsedUp => return,
            Reading::Plain => self.learn_scroll(scroll),
            Reading::Unclear => self.offer_to_call(scroll),
        }
        self[scroll].in_use = false;
        if kind != ObjectKind::ScrollOfBlankPaper {
            self.use_up(scroll);
        }
    }

    #[doc(alias = "learnscroll", alias = "learnscrolltyp")]
    pub(crate) fn learn_scroll(&mut self, scroll: ObjectId) {
        if self[scroll].class() != ObjectClass::Spellbook && !self.kind_known(self[scroll].kind) {
            self.learn_kind(self[scroll].kind);
            self.gain_experience(0, 10);
        }
    }
}
