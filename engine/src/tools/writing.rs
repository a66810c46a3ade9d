//! Writing scrolls and spellbooks with a magic marker.

use CommandResult::{Cancelled, Free, TookTime};

use crate::prelude::*;

/// What the player asked for, and whether by its label or nickname instead of its true name.
#[derive(Clone, Copy)]
struct Subject {
    kind: ObjectKind,
    by_label: bool,
}

fn is_blank(kind: ObjectKind) -> bool {
    matches!(kind, ObjectKind::ScrollOfBlankPaper | ObjectKind::SpellbookOfBlankPaper)
}

/// The most ink that a text can take.
#[doc(alias = "cost")]
fn ink_for(kind: ObjectKind) -> i32 {
    use ObjectKind::*;
    match kind {
        ScrollOfMail => 2,
        ScrollOfLight
        | ScrollOfGoldDetection
        | ScrollOfFoodDetection
        | ScrollOfMagicMapping
        | ScrollOfAmnesia
        | ScrollOfFire
        | ScrollOfEarth => 8,
        ScrollOfDestroyArmor | ScrollOfCreateMonster | ScrollOfPunishment => 10,
        ScrollOfConfuseMonster => 12,
        ScrollOfIdentify => 14,
        ScrollOfEnchantArmor | ScrollOfRemoveCurse | ScrollOfEnchantWeapon | ScrollOfCharging => 16,
        ScrollOfScareMonster | ScrollOfStinkingCloud | ScrollOfTaming | ScrollOfTeleportation => 20,
        ScrollOfGenocide => 30,
        _ => 10 * kind.data().spell_level,
    }
}

fn bare_title(request: &str) -> String {
    let request = request.to_ascii_lowercase();
    let title = ["scroll ", "spellbook "]
        .into_iter()
        .find_map(|medium| request.strip_prefix(medium))
        .unwrap_or(&request);
    title.strip_prefix("of ").unwrap_or(title).replacen(" armour", " armor", 1)
}

impl Game<'_> {
    #[doc(alias = "dowrite")]
    pub(super) fn write_with(&mut self, marker: ObjectId) -> CommandResult {
        if self.slippery_fingers() {
            say!(
                self,
                "{} from your {}.",
                self.the_object_does(marker, "slip"),
                self.fingers_or_gloves(false)
            );
            self.drop_from_inventory(marker);
            return TookTime;
        }
        let fit = |state: &State, paper: ObjectId| match state[paper].class() {
            _ if is_blank(state[paper].kind) => Fit::Suggest,
            ObjectClass::Scroll | ObjectClass::Spellbook => Fit::Downplay,
            _ => Fit::Exclude,
        };
        let Some(paper) = self.choose_object("write on", Asking::empty(), fit) else {
            return Cancelled;
        };
        let class = self[paper].class();
        let medium = match class {
            _ if self[paper].kind == ObjectKind::Novel => "book",
            ObjectClass::Spellbook => "spellbook",
            _ => "scroll",
        };
        if self.blind() && !self[paper].seen {
            say!(self, "You don't know whether that {medium} is blank or not.");
            return Free;
        }
        if self.blind() && class == ObjectClass::Spellbook {
            say!(self, "{} can't create braille text.", capitalize(self.your_simple_name(marker)));
            return Free;
        }
        self.observe(paper);
        if !is_blank(self[paper].kind) {
            say!(self, "That {medium} is not blank!");
            self.abuse(Attribute::Wisdom);
            return TookTime;
        }
        self.learn_kind(ObjectKind::ScrollOfBlankPaper);
        let request = squeeze_spaces(
            &self
                .ask_line(&format!("What type of {medium} do you want to write?"))
                .unwrap_or_default(),
        );
        if request.is_empty() {
            return TookTime;
        }
        match self.subject_titled(class, &bare_title(&request)) {
            None => say!(self, "There is no such {medium}!"),
            Some(Subject { kind, .. }) if is_blank(kind) => {
                self.say("You can't write that!");
                self.say("It's obscene!");
            }
            Some(Subject { kind: ObjectKind::Novel, .. }) => self.attempt_novel(paper),
            Some(Subject { kind: ObjectKind::BookOfTheDead, .. }) => {
                self.say("No mere dungeon adventurer could write that.")
            }
            Some(Subject { kind, by_label: true })
                if class == ObjectClass::Spellbook && !self.kind_known(kind) =>
            {
                self.say("Unfortunately you don't have enough information to go on.")
            }
            Some(subject) => {
                self.become_literate(&format!("writing a {medium}"));
                let work = self.make_object(subject.kind, Roll::Plain);
                if self.spend_ink(marker, paper, subject.kind)
                    && self.gets_text_right(paper, subject)
                {
                    self.finish_writing(marker, paper, work, subject);
                } else {
                    self.free_object(work);
                }
            }
        }
        TookTime
    }

    fn subject_titled(&mut self, class: ObjectClass, title: &str) -> Option<Subject> {
        let is_title =
            |text: Option<&str>| text.is_some_and(|text| text.eq_ignore_ascii_case(title));
        let mut found = None;
        for &kind in class.kinds().iter().filter(|kind| !kind.name().is_empty()) {
            if is_title(Some(kind.name())) {
                found = Some(Subject { kind, by_label: false });
                if self.kind_known(kind) || class == ObjectClass::Spellbook {
                    return found;
                }
                break;
            }
            if is_title(self.appearance(kind)) {
                return Some(Subject { kind, by_label: true });
            }
        }
        let (has_true_name, mut namesakes) = (found.is_some(), 0);
        for &kind in class.kinds() {
            if is_title(self.catalog(kind).called.as_deref())
                && !(has_true_name && self.kind_known(kind))
            {
                namesakes += 1;
                if self.rn2(namesakes) == 0 {
                    found = Some(Subject { kind, by_label: true });
                }
            }
        }
        found
    }

    fn attempt_novel(&mut self, paper: ObjectId) {
        let (fan_fiction, torn, dreaming) =
            (self.rn2(3) == 0, self.rn2(3) == 0, self.hallucinating());
        if fan_fiction {
            say!(
                self,
                "You {}produce really {} fan-fiction.",
                if torn { "" } else { "start to " },
                if dreaming { "awesome" } else { "lame" }
            );
        } else {
            say!(
                self,
                "You {} to write the Great Yendorian Novel, but {} inspiration.",
                if torn { "try" } else { "prepare" },
                if dreaming { "have too much" } else { "lack" }
            );
        }
        if torn {
            self.say("You tear it up.");
            self.use_up(paper);
        } else {
            self.say("You give up on the idea.");
        }
    }

    /// Returns whether there was enough.
    fn spend_ink(&mut self, marker: ObjectId, paper: ObjectId, kind: ObjectKind) -> bool {
        self.check_unpaid(marker);
        let least = ink_for(kind) / 2;
        if self[marker].enchantment < least {
            self.say("Your marker is too dry to write that!");
            return false;
        }
        let needed = self.rn1(least, least);
        self.exercise(Attribute::Wisdom);
        if self[marker].enchantment >= needed {
            self[marker].enchantment -= needed;
            return true;
        }
        self[marker].enchantment = 0;
        self.say("Your marker dries out!");
        if self[paper].class() == ObjectClass::Spellbook {
            self.say("The spellbook is left unfinished and your writing fades.");
        } else {
            self.say("The scroll is now useless and disappears!");
            self.use_up(paper);
        }
        false
    }

    fn gets_text_right(&mut self, paper: ObjectId, Subject { kind, by_label }: Subject) -> bool {
        let is_book = self[paper].class() == ObjectClass::Spellbook;
        let certain = self.kind_known(kind)
            || by_label && self.catalog(kind).encountered
            || self.knows_spell_well(kind);
        let has_inkling =
            if is_book { self.remembers_spell(kind) } else { self.hero.role == Role::Wizard };
        if !certain && self.rnl(if has_inkling { 5 } else { 15 }) != 0 {
            say!(self, "You {} to write that.", if by_label { "fail" } else { "don't know how" });
            if is_book {
                self.say(
                    "You write in your best handwriting:  \"My Diary\", but it quickly fades.",
                );
                return false;
            }
            let scrawl = match self.appearance(kind).filter(|_| by_label) {
                Some(label) => self.wear_text(label, (36 - self.hero.level) / 6),
                None => format!("{} was here!", *self.hero.name),
            };
            say!(self, "You write \"{scrawl}\" and the scroll disappears.");
        } else if self.blind() && self.rnl(3) != 0 {
            self.say("You fail to write the scroll correctly and it disappears.");
        } else {
            return true;
        }
        self.use_up(paper);
        false
    }

    fn finish_writing(
        &mut self,
        marker: ObjectId,
        paper: ObjectId,
        work: ObjectId,
        Subject { kind, by_label }: Subject,
    ) {
        let blessing = self[marker].blessing() + self[paper].blessing();
        self[work].blessing_known = self[marker].blessing_known && self[paper].blessing_known;
        self.use_up(paper);
        if self[work].class() == ObjectClass::Spellbook {
            let cover = self.appearance(kind).unwrap_or_default();
            let into = if matches!(cover, "parchment" | "vellum" | "cloth") { "into " } else { "" };
            say!(self, "The spellbook warps strangely, then turns {into}{cover}.");
        }
        let it = &mut self[work];
        (it.blessed, it.cursed, it.seen) = (blessing > 0, blessing < 0, false);
        if kind == ObjectKind::ScrollOfMail {
            it.enchantment = 2;
        }
        if by_label || self.kind_known(kind) {
            self.observe(work);
        }
        let slip = format!(
            "Oops!  {} out of your grasp!",
            capitalize(the(self.counted_object_does(work, "slip")))
        );
        self.hold_object(work, Some(&slip), None);
    }
}
