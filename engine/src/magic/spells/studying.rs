//! Reading spellbooks.

use super::KEEN;

use crate::prelude::*;

/// The readings after which a book is too faint.
const READINGS: i32 = 3;

impl State {
    fn wears_lenses(&self) -> bool {
        self.is_kind(self.objects.worn.eyewear, ObjectKind::Lenses)
    }
}

impl Game<'_> {
    pub(crate) fn study_book(&mut self, book: ObjectId) -> CommandResult {
        let (kind, confused) = (self[book].kind, self.confused());
        let resuming =
            self.objects.spells.study_left != 0 && self.objects.spells.book == Some(book);
        if !confused
            && !self.sleep_resistant()
            && self.looks(book, "dull")
            && self.dozes_over(kind, resuming)
        {
            return CommandResult::TookTime;
        }
        if kind == ObjectKind::SpellbookOfBlankPaper {
            self.say("This spellbook is all blank.");
            self.learn_kind(kind);
            return CommandResult::TookTime;
        } else if kind == ObjectKind::Novel {
            self.read_novel(book);
            return CommandResult::TookTime;
        } else if resuming && !confused {
            self.say("You continue your efforts to memorize the spell.");
        } else {
            let level = kind.data().spell_level;
            self.objects.spells.study_left =
                kind.data().delay * [1, 1, 2, 3, 5, 6, 8][level as usize - 1];
            if self.knows_spell_well(kind) {
                say!(self, "You know \"{}\" quite well already.", kind.name());
                self.learn_kind(kind);
                if !self.ask_yes_no("Refresh your memory anyway?") {
                    return CommandResult::Free;
                }
            }
            self[book].in_use = true;
            let grasped = self.grasps(book);
            self[book].in_use = false;
            if !grasped {
                return CommandResult::TookTime;
            }
            say!(
                self,
                "You begin to {} the runes.",
                if kind == ObjectKind::BookOfTheDead { "recite" } else { "memorize" }
            );
        }
        self.objects.spells.book = Some(book);
        self.start_occupation(Occupation::Study, "studying");
        CommandResult::TookTime
    }

    fn dozes_over(&mut self, book: ObjectKind, resuming: bool) -> bool {
        let level = book.data().spell_level;
        let boredom = self.rnd(25)
            - self.attribute(Attribute::Wisdom)
            - if resuming { self.rnd(level) } else { 0 };
        if boredom > 0 {
            say!(self, "This book is so dull that you can't keep your {} open.", self.own_eyes());
            let turns = boredom + self.rnd(2 * level);
            self.fall_asleep(turns, true);
        }
        boredom > 0
    }

    /// Returns whether the study can begin; if not, the hero has suffered for it or thought better of it.
    fn grasps(&mut self, book: ObjectId) -> bool {
        let Object { kind, blessed, cursed, .. } = self[book];
        let mut too_hard = cursed && kind != ObjectKind::BookOfTheDead;
        if !blessed && !cursed && kind != ObjectKind::BookOfTheDead {
            let ability = self.attribute(Attribute::Intelligence) + 4 + self.hero.level / 2
                - 2 * kind.data().spell_level
                + 2 * i32::from(self.wears_lenses());
            let warning = format!(
                "This spellbook is {}difficult to comprehend.  Continue?",
                if ability < 12 { "very " } else { "" }
            );
            if self.role() == Role::Wizard
                && ability < 20
                && !self.confused()
                && !self.ask_yes_no(&warning)
            {
                return false;
            }
            too_hard = self.rnd(20) > ability;
        }
        if too_hard {
            let exploded = self.book_strikes_back(book);
            self.sit_out_study();
            if exploded || self.one_in(3) {
                if !exploded {
                    self.say("The spellbook crumbles to dust!");
                }
                self.offer_to_call(book);
                self.use_up(book);
            }
        } else if self.confused() {
            self.misread_book(book);
            self.sit_out_study();
        } else {
            return true;
        }
        false
    }

    fn sit_out_study(&mut self) {
        let turns = std::mem::take(&mut self.objects.spells.study_left);
        self.immobilize(turns, "reading a book", None);
    }

    /// Returns whether the book exploded.
    #[doc(alias = "cursed_book")]
    fn book_strikes_back(&mut self, book: ObjectId) -> bool {
        let effect = self.rn2(self[book].kind.data().spell_level);
        match effect {
            0 => {
                self.feel("a wrenching sensation.");
                self.teleport_hero();
            }
            1 => {
                self.feel("threatened.");
                self.aggravate();
            }
            2 => {
                let turns = self[Property::Blinded].timeout + self.rn1(100, 250);
                self.set_blindness(turns, Feedback::Spoken);
            }
            3 => self.take_gold(),
            4 => {
                self.say("These runes were just too much to comprehend.");
                let turns = self.rn1(7, 16);
                self.add_confusion(turns, Feedback::Quiet);
            }
            5 => {
                self.say("The book was coated with contact poison!");
                if let Some(gloves) = self.objects.worn.gloves {
                    self.erode(
                        gloves,
                        Some("gloves"),
                        Erosion::Corrode,
                        Eroding::GREASE | Eroding::VERBOSE,
                    );
                } else {
                    let (strength, damage) = if self.poison_resistant() {
                        (self.rn1(2, 1), self.rnd(6))
                    } else {
                        (self.rn1(4, 3), self.rnd(10))
                    };
                    self.suffer_poison(strength, damage, Killer::an("contact-poisoned spellbook"));
                }
            }
            _ if self.magic_resistant() => {
                self.show_shield(self.hero.pos);
                self.say("The book radiates explosive energy, but you are unharmed!");
            }
            _ => {
                say!(
                    self,
                    "As you read the book, it radiates explosive energy in your {}!",
                    self.body_part(BodyPart::Face)
                );
                let damage = 2 * self.rnd(10) + 5;
                self.lose_hp(self.soften(damage), Killer::an("exploding rune"));
            }
        }
        effect == 6
    }

    #[doc(alias = "confused_book")]
    fn misread_book(&mut self, book: ObjectId) {
        if !self.one_in(3) || self[book].kind == ObjectKind::BookOfTheDead {
            return say!(
                self,
                "You find yourself reading the {} line over and over again.",
                if self.objects.spells.book == Some(book) { "next" } else { "first" }
            );
        }
        self.say("Being confused you have difficulties in controlling your actions.");
        self.flush_messages();
        self.say("You accidentally tear the spellbook to pieces.");
        self.offer_to_call(book);
        self.use_up(book);
    }

    /// Returns whether there is more to read.
    #[doc(alias = "learn")]
    pub(crate) fn continue_studying(&mut self) -> bool {
        let Some(book) = self.objects.spells.book else { return false };
        if self.objects.spells.study_left != 0 && self.wears_lenses() && self.rn2(2) != 0 {
            self.objects.spells.study_left -= 1;
        }
        if self.confused() {
            self.misread_book(book);
            self.objects.spells.book = None;
            self.sit_out_study();
            return false;
        } else if self.objects.spells.study_left != 0 {
            self.objects.spells.study_left -= 1;
            return true;
        }
        self.exercise(Attribute::Wisdom);
        if self[book].kind == ObjectKind::BookOfTheDead {
            self.recite_book_of_the_dead(book);
            return false;
        }
        self.absorb_book(book);
        if self[book].cursed && self.book_strikes_back(book) {
            self.use_up(book)
        } else {
            self.check_unpaid(book)
        }
        self.objects.spells.book = None;
        false
    }

    fn absorb_book(&mut self, book: ObjectId) {
        let kind = self[book].kind;
        let (again, remembered) = (self.has_learned_spell(kind), self.remembers_spell(kind));
        let name = if self.kind_known(kind) {
            format!("\"{}\"", kind.name())
        } else {
            format!("the \"{}\" spell", kind.name())
        };
        if self[book].uses >= READINGS + i32::from(again) {
            say!(
                self,
                "This spellbook is too faint to {}.",
                if again { "be read any more" } else { "read even once" }
            );
            (self[book].kind, self[book].uses) =
                (ObjectKind::SpellbookOfBlankPaper, self.rn2(self[book].uses));
        } else {
            self[book].uses += 1;
            match self.memorize(kind, KEEN + 1) {
                _ if again => {
                    say!(
                        self,
                        "Your knowledge of {name} is {}.",
                        if remembered { "keener" } else { "restored" }
                    );
                    self.exercise(Attribute::Wisdom);
                }
                'a' => say!(self, "You learn {name}."),
                letter => say!(self, "You add {name} to your repertoire, as '{letter}'."),
            }
        }
        self.learn_kind(self[book].kind);
    }

    #[doc(alias = "deadbook")]
    fn recite_book_of_the_dead(&mut self, book: ObjectId) {
        self.say("You turn the pages of the Book of the Dead...");
        self.learn_kind(ObjectKind::BookOfTheDead);
        self.observe(book);
        self[book].known = true;
        if self.is_invocation_square(self.hero.pos) && !self.on_stairs(self.hero.pos) {
            self.attempt_invocation(book);
        } else if self[book].cursed {
            self.raise_the_dead();
        } else if self[book].blessed {
            self.for_each_monster(Self::pacify_undead);
        } else {
            let omen = self.pick(&[
                "Your ancestors are annoyed with you!",
                "The headstones in the cemetery begin to move!",
                "Oh my!  Your name appears in the book!",
            ]);
            self.say(omen);
        }
    }

    fn attempt_invocation(&mut self, book: ObjectId) {
        let Relics { bell, candelabrum, .. } = self.hero.has;
        if self[book].cursed {
            return self.say(if self.blind() {
                "The Book seems to be ignoring you!"
            } else {
                "The runes appear scrambled.  You can't read them!"
            });
        } else if !bell || !candelabrum {
            say!(self, "A chill runs down your {}.", self.body_part(BodyPart::Spine));
            if !bell {
                self.hear("a faint chime...");
            }
            if !candelabrum {
                self.say("Vlad's doppelganger is amused.");
            }
            return;
        }
        let is_primed = |relic: &Object| {
            (relic.kind == ObjectKind::CandelabrumOfInvocation
                && relic.enchantment == 7
                && relic.lit)
                || (relic.kind == ObjectKind::BellOfOpening && self.turn.moves - relic.age < 5)
        };
        let primed: Vec<(ObjectKind, bool)> = self
            .inventory()
            .into_iter()
            .map(|it| &self[it])
            .filter(|it| is_primed(it))
            .map(|it| (it.kind, it.cursed))
            .collect();
        if primed.iter().any(|relic| relic.1) {
            self.say("The invocation fails!");
            self.say("At least one of your relics is cursed...");
        } else if primed.contains(&(ObjectKind::CandelabrumOfInvocation, false))
            && primed.contains(&(ObjectKind::BellOfOpening, false))
        {
            let soon = self.d(2, 6);
            self.open_invocation_area();
            (self.hero.milestones.invoked, self.hero.milestones.demigod) = (true, true);
            self.achieve(Achievement::Invocation);
            if !(1..=soon).contains(&self.hero.harassment_timeout) {
                self.hero.harassment_timeout = soon;
            }
        } else {
            self.say("You have a feeling that something is amiss...");
            self.raise_the_dead();
        }
    }

    fn raise_the_dead(&mut self) {
        let here = self.hero.pos;
        self.say("You raised the dead!");
        if self.one_in(3)
            && let Some(master) = [Species::MasterLich, Species::Nalfeshnee]
                .into_iter()
                .find_map(|species| self.make_monster(species, here, Making::EMPTY_HANDED))
        {
            self[master].peaceful = false;
            self.set_kill_merit(master);
        }
        self.raise_carried_dead(Actor::Hero);
        self.raise_undead(here, true, Making::EMPTY_HANDED);
    }

    fn pacify_undead(&mut self, monster: MonsterId) {
        let Monster { species, pos, tameness, .. } = self[monster];
        if !(species.is_undead() || self[monster].is_vampshifter()) || !self.can_see(pos) {
            return;
        }
        self[monster].peaceful = true;
        if species.alignment.signum() != self.hero.alignment.value() || self.hero_distance(pos) >= 4
        {
            self.make_flee(monster, 0, Fright::ANNOUNCED);
        } else if tameness > 0 {
            self[monster].tameness = (tameness + 1).min(20);
        } else {
            self.tame(monster, None, true);
        }
    }
}
