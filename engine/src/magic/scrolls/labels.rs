//! The writing on things that are neither scrolls nor books.

use super::slogans::{APRONS, BACKGROUNDS, CARDS, MOTIFS, SHIRTS};

use crate::prelude::*;

const RED_INKS: [&str; 14] = [
    "Fire Ant",
    "Pyrolisk",
    "Hell Hound",
    "Imp",
    "Large Mimic",
    "Leocrotta",
    "Scorpion",
    "Xan",
    "Giant Bat",
    "Water Moccasin",
    "Flesh Golem",
    "Barbed Devil",
    "Marilith",
    "Piranha",
];

fn nth(choices: &[&'static str], number: u32) -> &'static str {
    choices[number as usize % choices.len()]
}

impl State {
    pub(crate) fn hawaiian_motif(&self, shirt: ObjectId) -> &'static str {
        nth(&MOTIFS, self[shirt].ident ^ self.birthday() as u32)
    }
}

impl Object {
    #[doc(alias = "candy_wrapper_text")]
    pub(crate) fn wrapper_text(&self) -> &'static str {
        nth(&CANDY_WRAPPERS, self.enchantment as u32)
    }
}

impl Game<'_> {
    #[doc(alias = "tshirt_text", alias = "apron_text")]
    pub(crate) fn garment_text(&mut self, garment: ObjectId) -> String {
        let ident = self[garment].ident;
        let text = if self[garment].kind == ObjectKind::TShirt {
            nth(&SHIRTS, ident)
        } else {
            nth(&APRONS, ident)
        };
        match self[garment].greatest_erosion() {
            0 => text.into(),
            wear => self.wear_text_by_seed(
                text,
                text.len() as i32 * wear / 6,
                ident ^ self.birthday() as u32,
            ),
        }
    }

    fn introduce_text(&mut self, introduction: &str) {
        if self.options.verbose {
            self.say(introduction);
        }
    }

    pub(super) fn read_label(&mut self, object: ObjectId) -> CommandResult {
        let (kind, ident, blind) = (self[object].kind, self[object].ident, self.blind());
        let text = match kind {
            ObjectKind::FortuneCookie => {
                self.introduce_text("You break up the cookie and throw away the pieces.");
                self.read_fortune(self[object].blessing());
                if !blind {
                    self.become_literate_by("a fortune cookie");
                }
                self.use_up(object);
                return CommandResult::TookTime;
            }
            ObjectKind::TShirt
            | ObjectKind::AlchemySmock
            | ObjectKind::HawaiianShirt
            | ObjectKind::MagicMarker
            | ObjectKind::CandyBar
                if blind =>
            {
                return self.refuse("You can't feel any Braille writing.");
            }
            ObjectKind::TShirt | ObjectKind::AlchemySmock | ObjectKind::HawaiianShirt => {
                return self.read_garment(object);
            }
            ObjectKind::DunceCap | ObjectKind::Cornuthaum if self.role() == Role::Tourist => {
                let name = self.simple_name(object);
                if ident % 3 != 0 {
                    return self
                        .refuse(&format!("You can't find anything to read on this {name}."));
                }
                let (word, hat) = if kind == ObjectKind::DunceCap {
                    ("DUNCE", "a dunce cap")
                } else {
                    ("WIZZARD", "a cornuthaum")
                };
                say!(
                    self,
                    "{} on the {name}.  It reads:  {word}.",
                    if blind { "You feel lettering" } else { "There is writing" }
                );
                self.offer_to_call(object);
                hat
            }
            ObjectKind::CreditCard => {
                self.read_credit_card(object);
                "a credit card"
            }
            ObjectKind::CanOfGrease => {
                say!(self, "This {} has no label.", self.name_of_one(object));
                return CommandResult::Free;
            }
            ObjectKind::MagicMarker => {
                self.introduce_text("It reads:");
                say!(
                    self,
                    "\"Magic Marker(TM) {} Red Ink Marker Pen.  Water Soluble.\"",
                    nth(&RED_INKS, ident)
                );
                "a magic marker"
            }
            ObjectKind::GoldPiece => {
                if blind {
                    self.say("You feel the embossed words:")
                } else {
                    self.introduce_text("You read:")
                }
                self.say("\"1 Zorkmid.  857 GUE.  In Frobs We Trust.\"");
                "a coin's engravings"
            }
            _ if self[object].is(Artifact::OrbOfFate) => {
                self.say(if blind { "You feel the engraved signature:" } else { "It is signed:" });
                self.say("\"Odin.\"");
                "the divine signature of Odin"
            }
            ObjectKind::CandyBar if self[object].wrapper_text().is_empty() => {
                return self.refuse("The candy bar's wrapper is blank.");
            }
            ObjectKind::CandyBar => {
                say!(self, "The wrapper reads: \"{}\".", self[object].wrapper_text());
                "a candy bar wrapper"
            }
            _ => return self.refuse("That is a silly thing to read."),
        };
        self.become_literate_by(text);
        CommandResult::TookTime
    }

    fn read_garment(&mut self, garment: ObjectId) -> CommandResult {
        let (kind, verbose) = (self[garment].kind, self.options.verbose);
        if let Some(suit) =
            self.objects.worn.suit.filter(|_| self.objects.worn.shirt == Some(garment))
        {
            say!(
                self,
                "{} shirt is obscured by {}{}.",
                if self[garment].unpaid { "That" } else { "Your" },
                self.owner_prefix(suit),
                self.armor_noun(suit)
            );
            return CommandResult::Free;
        }
        if kind == ObjectKind::HawaiianShirt {
            let background = an(nth(&BACKGROUNDS, self[garment].ident ^ !self.birthday() as u32));
            say!(
                self,
                "{} features {} on {background} background.",
                if verbose { "The design" } else { "It" },
                plural(self.hawaiian_motif(garment))
            );
            return CommandResult::TookTime;
        }
        self.become_literate_by(if kind == ObjectKind::TShirt { "a T-shirt" } else { "an apron" });
        let text = self.garment_text(garment);
        self.introduce_text("It reads:");
        say!(
            self,
            "\"{text}\"{}",
            if verbose && !text.ends_with(['.', '!', '?']) { "." } else { "" }
        );
        CommandResult::TookTime
    }

    fn read_credit_card(&mut self, card: ObjectId) {
        let (ident, [ordinary @ .., platinum]) = (self[card].ident, CARDS);
        if self.blind() {
            self.say("You feel the embossed numbers:");
        } else {
            self.introduce_text("It reads:");
            say!(
                self,
                "\"{}\"",
                if self[card].artifact.is_some() { platinum } else { nth(&ordinary, ident) }
            );
        }
        let (n, stop) =
            (u64::from(ident), if self.options.verbose || self.blind() { "." } else { "" });
        say!(
            self,
            "\"{}0{} {}{}1 0{}{}0\"{stop}",
            n % 89 + 10,
            n % 4,
            n * 499 % 899_999 + 100_000,
            n % 10,
            u8::from(n % 3 == 0),
            n * 7 % 10
        );
    }
}
