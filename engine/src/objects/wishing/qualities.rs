//! The counts, adjectives and charges around the name in a wish.

use super::Wish;

use crate::prelude::*;

flags! {
    pub(super) struct Marks: u32 {
        const PROOF = 1;
        const LIT = 1 << 1;
        const BLANK = 1 << 2;
        const POISONED = 1 << 3;
        const LOCKED = 1 << 4;
        const UNLOCKED = 1 << 5;
        const BROKEN = 1 << 6;
        const OPEN = 1 << 7;
        const DOORLESS = 1 << 8;
        const LOOTED = 1 << 9;
        const GREASED = 1 << 10;
        const ZOMBIFYING = 1 << 11;
        const PARTLY_EATEN = 1 << 12;
        const HISTORIC = 1 << 13;
        const DILUTED = 1 << 14;
        const EMPTY = 1 << 15;
        const SPINACH = 1 << 16;
        const FAKE = 1 << 17;
        const LOCK = Self::LOCKED.bits() | Self::UNLOCKED.bits() | Self::BROKEN.bits() | Self::OPEN.bits() | Self::DOORLESS.bits();
    }
}

#[derive(Default)]
pub(super) struct Qualities {
    pub count: i32,
    /// The sign and the size of the enchantment or charges.
    pub enchantment: Option<(i32, i32)>,
    pub recharged: i32,
    pub blessing: Option<i32>,
    pub trapped: Option<bool>,
    pub sex: Option<Sex>,
    pub marks: Marks,
    /// A "very" or "thoroughly" that no adjective has used.
    pub emphasis: i32,
    pub erosion: i32,
    pub decay: i32,
    pub wetness: i32,
    pub glob_size: i32,
    pub variety: Option<TinVariety>,
}

/// Splits off the leading digits, which count as zero if there are none.
pub(super) fn leading_number(text: &str) -> (i32, &str) {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let digits = &text[..text.len() - rest.len()];
    (digits.parse().unwrap_or(if digits.is_empty() { 0 } else { i32::MAX }), rest)
}

impl Qualities {
    /// Returns whether the word, which `rest` follows, is a quality.
    fn note(&mut self, word: &str, rest: &str, debug_mode: bool) -> bool {
        let of_glob = rest.starts_with_any_case("glob") || rest.contains_any_case(" glob");
        match word {
            "a" | "an" => self.count = 1,
            "the" | "real" => {}
            "blessed" | "holy" => self.blessing = Some(1),
            "uncursed" => self.blessing = Some(0),
            "cursed" | "unholy" => self.blessing = Some(-1),
            "unlit" | "extinguished" => self.marks.remove(Marks::LIT),
            "trapped" => self.trapped = debug_mode.then_some(true),
            "untrapped" => self.trapped = Some(false),
            "very" => self.emphasis = 1,
            "thoroughly" => self.emphasis = 2,
            "rusty" | "rusted" | "burnt" | "burned" | "cracked" => {
                self.erosion = 1 + std::mem::take(&mut self.emphasis)
            }
            "corroded" | "rotted" => self.decay = 1 + std::mem::take(&mut self.emphasis),
            "small" if of_glob => self.glob_size = 1,
            "medium" => self.glob_size = 2,
            "large" if of_glob => self.glob_size = if self.emphasis == 1 { 4 } else { 3 },
            "female" => self.sex = Some(Sex::Female),
            "male" => self.sex = Some(Sex::Male),
            "neuter" => self.sex = Some(Sex::Neutral),
            "closed" => self.marks &= Marks::UNLOCKED | !Marks::LOCK,
            _ => return self.mark(word),
        }
        true
    }

    fn mark(&mut self, word: &str) -> bool {
        let mark = match word {
            "rustproof" | "erodeproof" | "corrodeproof" | "fixed" | "fireproof" | "rotproof"
            | "tempered" | "crackproof" => Marks::PROOF,
            "lit" | "burning" => Marks::LIT,
            "unlabeled" | "unlabelled" | "blank" => Marks::BLANK,
            "poisoned" => Marks::POISONED,
            "locked" => Marks::LOCKED,
            "unlocked" => Marks::UNLOCKED,
            "broken" => Marks::BROKEN,
            "open" => Marks::OPEN,
            "doorless" => Marks::DOORLESS,
            "looted" | "disturbed" => Marks::LOOTED,
            "greased" => Marks::GREASED,
            "zombifying" => Marks::ZOMBIFYING,
            "historic" => Marks::HISTORIC,
            "diluted" => Marks::DILUTED,
            "empty" => Marks::EMPTY,
            "fake" => Marks::FAKE,
            _ => return false,
        };
        if mark.intersects(Marks::LOCK) {
            self.marks.remove(Marks::LOCK);
        }
        self.marks |= mark;
        true
    }
}

pub(super) fn strip_any<'text>(text: &'text str, prefixes: &[&str]) -> Option<&'text str> {
    prefixes.iter().find_map(|prefix| text.strip_prefix_any_case(prefix))
}

impl Wish {
    /// Moves the start of the text to the words that are done with.
    pub(super) fn advance(&mut self, length: usize) {
        self.lead.extend(self.text.drain(..length));
    }

    /// Takes "(lit)", "(5)" or "(1:5)" out of the text.
    #[doc(alias = "readobjnam_parse_charges")]
    pub(super) fn take_charges(&mut self) {
        let Some((before, inside)) = self.text.rsplit_once('(').filter(|_| self.text.len() > 1)
        else {
            return;
        };
        let (first, rest) = leading_number(inside);
        let (recharged, (charges, rest)) = rest
            .strip_prefix(':')
            .map_or((0, (first, rest)), |second| (first, leading_number(second)));
        let after = if let Some(after) = inside.strip_prefix_any_case("lit)") {
            self.qualities.marks |= Marks::LIT;
            after
        } else if let Some(after) = rest.strip_prefix(')') {
            (self.qualities.enchantment, self.qualities.recharged) =
                (Some((1, charges.min(99))), recharged.min(7));
            after
        } else {
            self.qualities.enchantment = self.qualities.enchantment.map(|(sign, _)| (sign, 0));
            ""
        };
        self.text = format!("{}{after}", before.strip_suffix(' ').unwrap_or(before));
    }
}

impl Game<'_> {
    /// Takes the qualities off the front. They may also follow "statue of" and the like, where only a sex is taken out.
    #[doc(alias = "readobjnam_preparse")]
    pub(super) fn take_qualities(&mut self, wish: &mut Wish) {
        let (mut at, mut likeness) = (0, None);
        while at < wish.text.len() {
            let (text, qualities) = (&wish.text[at..], &mut wish.qualities);
            let (word, after_word) = text
                .split_once(' ')
                .map_or((String::new(), ""), |(word, rest)| (word.to_ascii_lowercase(), rest));
            let rest = if qualities.count == 0
                && text.starts_with(|c: char| c.is_ascii_digit())
                && text != "0"
            {
                qualities.count = leading_number(text).0;
                leading_number(text).1.trim_start()
            } else if let Some(number) = text.strip_prefix(['+', '-']) {
                qualities.enchantment = Some((
                    if text.starts_with('+') { 1 } else { -1 },
                    leading_number(number).0.min(99),
                ));
                leading_number(number).1.trim_start()
            } else if let Some(rest) = strip_any(text, &["partly eaten ", "partially eaten "]) {
                qualities.marks |= Marks::PARTLY_EATEN;
                rest
            } else if let Some(rest) =
                strip_any(text, &["corpse of ", "statue of ", "figurine of "])
            {
                likeness = Some(at);
                strip_any(rest, &["a ", "an ", "the "]).unwrap_or(rest)
            } else if word == "wet" || word == "moist" {
                qualities.wetness = if word == "wet" { 3 + self.rn2(3) } else { self.rnd(2) };
                after_word
            } else if qualities.note(&word, after_word, self.debug_mode()) {
                after_word
            } else {
                break;
            };
            let end = wish.text.len() - rest.len();
            if likeness.is_some() && matches!(word.as_str(), "female" | "male" | "neuter") {
                wish.text.replace_range(at..end, "")
            } else {
                at = end
            }
        }
        wish.advance(likeness.unwrap_or(at));
    }
}
