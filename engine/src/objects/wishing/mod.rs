//! Wishes: asking for one, and making sense of the answer.

mod granting;
mod matching;
mod parsing;
mod qualities;
mod terrain;

use qualities::Qualities;

use crate::prelude::*;

const TRIES: usize = 5;

/// A wish as far as it has been understood.
#[derive(Default)]
struct Wish {
    /// The words that have been taken off the front.
    lead: String,
    /// The words that remain.
    text: String,
    qualities: Qualities,
    class: Option<ObjectClass>,
    species: Option<Species>,
    /// What might be the object's true name, its appearance, what its kind is called, and what it is named.
    actual: Option<String>,
    appearance: Option<String>,
    called: Option<String>,
    named: Option<String>,
    fruit: Option<i32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Meaning {
    Kind(ObjectKind),
    /// Any object of the wish's class, or of any class.
    Anything,
    Gold,
    Terrain,
    Nonsense,
}

enum Granted {
    Object(ObjectId),
    /// The wish is spent, and there is nothing to hold.
    Spent,
    Declined,
    Unknown,
}

impl Game<'_> {
    #[doc(alias = "makewish")]
    pub(crate) fn make_wish(&mut self) {
        self.turn.resume_wish = false;
        if self.options.verbose {
            self.say("You may wish for an object.");
        }
        let (artifacts_before, mut tries) = (self.hero.conduct.artifact_wishes, 0);
        let (text, granted) = loop {
            let hint = if self.options.cmdassist && tries > 0 {
                " (enter 'help' for assistance)"
            } else {
                ""
            };
            let text = squeeze_spaces(
                &self.ask_line(&format!("For what do you wish{hint}?")).unwrap_or_default(),
            );
            if text.eq_ignore_ascii_case("help") {
                self.explain_wishing(TRIES - tries);
                continue;
            }
            match self.interpret_wish(&text) {
                Granted::Unknown => {
                    self.say("Nothing fitting that description exists in the game.")
                }
                granted => break (text, granted),
            }
            tries += 1;
            if tries == TRIES {
                self.say("That's enough tries!");
                break (text, self.interpret_wish(""));
            }
        };
        match granted {
            Granted::Object(object) => self.receive_wish(object, &text, artifacts_before),
            Granted::Declined => self.chronicle(Deed::WISH, "declined to make a wish"),
            _ => {}
        }
    }

    pub(crate) fn object_from_description(&mut self, description: &str) -> Option<ObjectId> {
        match self.interpret_wish(description) {
            Granted::Object(object) => Some(object),
            _ => None,
        }
    }

    #[doc(alias = "readobjnam")]
    fn interpret_wish(&mut self, text: &str) -> Granted {
        if ["nothing", "nil", "none"].iter().any(|word| text.eq_ignore_ascii_case(word)) {
            return Granted::Declined;
        }
        let mut wish = Wish { text: text.into(), ..Wish::default() };
        match if text.is_empty() { Meaning::Anything } else { self.understand(&mut wish, text) } {
            Meaning::Kind(kind) => self.grant_object(wish, Some(kind)),
            Meaning::Anything => self.grant_object(wish, None),
            Meaning::Gold => {
                let gold = self.make_object(ObjectKind::GoldPiece, Roll::Plain);
                self[gold].quantity =
                    wish.qualities.count.clamp(1, if self.debug_mode() { i32::MAX } else { 5000 });
                self.reweigh(gold);
                self.status_changed();
                Granted::Object(gold)
            }
            Meaning::Terrain => Granted::Spent,
            Meaning::Nonsense => Granted::Unknown,
        }
    }

    fn receive_wish(&mut self, object: ObjectId, text: &str, artifacts_before: i32) {
        if let Some(artifact) = self[object].artifact {
            self.register_artifact(artifact, ArtifactOrigin::Wish);
        }
        let (outcome, his) =
            (format!("\"{text}\", got \"{}\"", self.full_name(object)), self.hero_his());
        let for_artifact = artifacts_before < self.hero.conduct.artifact_wishes;
        let deed = if for_artifact { Deed::WISH | Deed::ARTIFACT } else { Deed::WISH };
        self.hero.conduct.wishes += 1;
        if self.hero.conduct.wishes == 1 {
            self.chronicle(deed | Deed::CONDUCT, &format!("made {his} first wish - {outcome}"));
        } else if for_artifact && artifacts_before == 0 {
            self.chronicle(
                deed | Deed::CONDUCT,
                &format!("made {his} first artifact wish - {outcome}"),
            );
        } else {
            self.chronicle(deed, &format!("wished for {outcome}"));
        }
        let (deadly, terrain) =
            (self.deadly_to_touch(object), self.level.cells[self.hero.pos].terrain);
        let verb = if self.on_level(Landmark::Air) || self.hero.underwater {
            "slip"
        } else if deadly {
            "materialize"
        } else {
            "drop"
        };
        let clause = the_cap(self.counted_object_does(object, verb));
        let message = if self.hero.swallowed {
            format!("Oops!  {clause} out of your reach!")
        } else if self.on_floorless_level()
            || terrain < Terrain::IronBars
            || terrain >= Terrain::Ice
        {
            format!("Oops!  {clause} away from you!")
        } else if deadly {
            format!("Careful! {clause} on the floor!")
        } else {
            format!("Oops!  {clause} to the floor!")
        };
        if deadly {
            // The mark of a wished-for corpse, which is let go at once.
            self[object].uses = 1;
        }
        self.hold_object(object, Some(&message), None);
        self.hero.prayer_timeout += self.rn1(100, 50);
    }

    #[doc(alias = "wishcmdassist")]
    fn explain_wishing(&mut self, tries_left: usize) {
        let count = ["zero", "one", "two", "three", "four", "five"][tries_left];
        let retries = format!(
            "If you specify an unrecognized object name {count}{} time{},",
            if tries_left < TRIES { " more" } else { "" },
            plural_s(tries_left as i32)
        );
        let conduct =
            (self.hero.conduct.wishes == 0).then_some("Doing so will preserve 'wishless' conduct.");
        let closing = self
            .options
            .cmdassist
            .then_some("(Suppress this assistance with !cmdassist in your config file.)");
        let mut page = Page::full_screen();
        for line in HELP
            .into_iter()
            .chain(conduct)
            .chain(["", &retries, "a randomly chosen item will be granted.", ""])
            .chain(closing)
        {
            page.line(line);
        }
        self.show_page(page);
    }
}

const HELP: [&str; 15] = [
    "Wish details:",
    "",
    "Enter the name of an object, such as \"potion of monster detection\",",
    "\"scroll labeled README\", \"elven mithril-coat\", or \"Grimtooth\"",
    "(without the quotes).",
    "",
    "For object types which come in stacks, you may specify a plural name",
    "such as \"potions of healing\", or specify a count, such as \"1000 gold",
    "pieces\", although that aspect of your wish might not be granted.",
    "",
    "You may also specify various prefix values which might be used to",
    "modify the item, such as \"uncursed\" or \"rustproof\" or \"+1\".",
    "Most modifiers shown when viewing your inventory can be specified.",
    "",
    "You may specify 'nothing' to explicitly decline this wish.",
];
