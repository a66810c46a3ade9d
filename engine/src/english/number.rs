//! Singular and plural forms of nouns, and the verbs that agree with them.

use super::text::{Text, capitalize};

/// Endings that follow no rule, singular and plural.
#[rustfmt::skip]
const IRREGULAR: [(&str, &str); 22] = [
    ("child", "children"), ("cubus", "cubi"), ("culus", "culi"), ("Cyclops", "Cyclopes"),
    ("djinni", "djinn"), ("erinys", "erinyes"), ("foot", "feet"), ("fungus", "fungi"),
    ("goose", "geese"), ("knife", "knives"), ("labrum", "labra"), ("louse", "lice"),
    ("mouse", "mice"), ("mumak", "mumakil"), ("nemesis", "nemeses"), ("ovum", "ova"),
    ("ox", "oxen"), ("passerby", "passersby"), ("rtex", "rtices"), ("serum", "sera"),
    ("staff", "staves"), ("tooth", "teeth"),
];

#[rustfmt::skip]
const INVARIANT: &[&str] = &[
    "boots", "shoes", "gloves", "lenses", "scales", "eyes", "gauntlets", "iron bars", "bison",
    "deer", "elk", "fish", "fowl", "tuna", "yaki", "-hai", "krill", "manes", "moose", "ninja",
    "sheep", "ronin", "roshi", "shito", "tengu", "ki-rin", "Nazgul", "gunyoki", "piranha",
    "samurai", "shuriken", "haggis", "Bordeaux",
];

#[rustfmt::skip]
const ONLY_LOOKS_PLURAL: &[&str] = &[
    "erinys", "manes", "Cyclops", "Hippocrates", "Pelias", "aklys", "amnesia", "detect monsters",
    "paralysis", "shape changers", "nemesis",
];

/// What begins the part of a phrase that keeps its form.
#[rustfmt::skip]
const QUALIFIERS: &[&str] = &[
    " of ", " labeled ", " called ", " named ", " above", " versus ", " from ", " in ", " on ",
    " a la ", " with", " de ", " d'", " du ", " au ", "-in-", "-at-",
];

#[rustfmt::skip]
const HARD_CH: &[&str] = &[
    "monarch", "poch", "tech", "mech", "stomach", "psych", "amphibrach", "anarch", "atriarch",
    "azedarach", "broch", "gastrotrich", "isopach", "loch", "oligarch", "peritrich", "sandarach",
    "sumach", "symposiarch",
];

/// Beginnings of words in -man that are no kind of man.
#[rustfmt::skip]
const NOT_MAN: &[&str] = &[
    "albu", "antihu", "anti", "ata", "auto", "bildungsro", "cai", "cay", "ceru", "corner", "decu",
    "des", "dura", "fir", "hanu", "het", "infrahu", "inhu", "nonhu", "otto", "out", "prehu",
    "protohu", "subhu", "superhu", "talis", "unhu", "sha", "hu", "un", "le", "re", "so", "to", "at",
    "a",
];

/// Beginnings of words in -men that are no kind of men.
#[rustfmt::skip]
const NOT_MEN: &[&str] = &[
    "abdo", "acu", "agno", "ceru", "cogno", "cycla", "fleh", "grava", "hegu", "preno", "sonar",
    "speci", "dai", "exa", "fla", "sta", "teg", "tegu", "vela", "da", "hy", "lu", "no", "nu", "ra",
    "ru", "se", "vi", "ya", "o", "a",
];

/// A word whose ending is being examined.
#[derive(Clone, Copy)]
struct Word<'a>(&'a str);

/// How many bytes to drop from the end, and what to add.
type Edit = (usize, &'static str);

const UNCHANGED: Edit = (0, "");

impl Word<'_> {
    fn ends(self, endings: &[&str]) -> bool {
        endings.iter().any(|ending| self.0.ends_with_any_case(ending))
    }

    /// Whether the last word is exactly `word`.
    fn last_is(self, word: &str) -> bool {
        self.0
            .strip_suffix_any_case(word)
            .is_some_and(|rest| rest.is_empty() || rest.ends_with(' '))
    }

    /// Whether the letter `back` places from the end is one of `letters`.
    fn letter_in(self, back: usize, letters: &[u8]) -> bool {
        self.0.bytes().nth_back(back - 1).is_some_and(|b| letters.contains(&b.to_ascii_lowercase()))
    }

    fn false_friend(self, ending: &str, stems: &[&str]) -> bool {
        self.0
            .strip_suffix_any_case(ending)
            .is_some_and(|rest| stems.iter().any(|stem| Word(rest).last_is(stem)))
    }

    /// Applies an edit. Each new letter takes the case of the one it replaces or follows.
    #[doc(alias = "strcasecpy")]
    fn edited(self, (dropped, added): Edit) -> String {
        let kept = self.0.len() - dropped;
        let mut result = self.0[..kept].to_owned();
        for (index, letter) in added.chars().enumerate() {
            let model =
                self.0.as_bytes().get(kept + index).copied().or_else(|| result.bytes().next_back());
            result.push(match model {
                Some(b'A'..=b'Z') => letter.to_ascii_uppercase(),
                Some(b'a'..=b'z') => letter.to_ascii_lowercase(),
                _ => letter,
            });
        }
        result
    }

    fn is_invariant(self) -> bool {
        self.ends(INVARIANT) || self.0.len() > 5 && self.ends(&["craft"])
    }

    /// Whether it only seems to end in an irregular form.
    fn is_lookalike(self) -> bool {
        ["slice", "mongoose"].iter().any(|word| self.0.eq_ignore_ascii_case(word))
    }

    fn irregular(self, forms: impl Iterator<Item = (&'static str, &'static str)>) -> Option<Edit> {
        forms.into_iter().find_map(|(from, to)| {
            let unchanged = self.ends(&[to]).then_some(UNCHANGED);
            unchanged.or(self.ends(&[from]).then_some((from.len(), to)))
        })
    }

    fn plural_edit(self) -> Edit {
        let length = self.0.len();
        if self.is_invariant() || self.ends(&["ae", "eaux", "matzot"]) {
            return UNCHANGED;
        }
        if self.is_lookalike() || self.false_friend("man", NOT_MAN) {
            return (0, "s");
        }
        if length > 2 && self.ends(&["ox"]) && !self.ends(&["muskox"]) {
            return (0, "es");
        }
        if let Some(edit) = self.irregular(IRREGULAR.into_iter()) {
            return edit;
        }
        match () {
            _ if self.last_is("ya") => UNCHANGED,
            _ if self.ends(&["man"]) => (2, "en"),
            _ if self.ends(&["f"]) && !self.ends(&["erf"]) && self.letter_in(2, b"lraeiou") => {
                (1, "ves")
            }
            _ if self.ends(&["ium"]) => (3, "ia"),
            _ if self.ends(&["alga", "hypha", "larva", "amoeba", "vertebra"]) => (0, "e"),
            _ if length > 3 && self.ends(&["us"]) && !self.ends(&["lotus", "wumpus"]) => (2, "i"),
            _ if self.ends(&["sis"]) => (2, "es"),
            _ if self.ends(&["eau"]) && !self.ends(&["bureau"]) => (0, "x"),
            _ if self.ends(&["matzoh", "matzah"]) => (2, "ot"),
            _ if self.ends(&["matzo", "matza"]) => (1, "ot"),
            _ if length >= 5 && self.ends(&["dex", "dix", "tex"]) && !self.ends(&["index"]) => {
                (2, "ices")
            }
            _ if self.ends(&["z", "x", "s", "ch", "sh", "dingo"]) && !self.ends(HARD_CH) => {
                (0, "es")
            }
            _ if length >= 4 && self.ends(&["ato"]) => (0, "es"),
            _ if self.ends(&["y"]) && !self.letter_in(2, b"aeiou") => (1, "ies"),
            _ => (0, "s"),
        }
    }

    fn singular_edit(self) -> Edit {
        if self.is_invariant()
            || self.ends(ONLY_LOOKS_PLURAL)
            || self.is_lookalike()
            || self.false_friend("men", NOT_MEN)
        {
            return UNCHANGED;
        }
        if let Some(edit) = self.irregular(IRREGULAR.into_iter().map(|(one, many)| (many, one))) {
            return edit;
        }
        let adds_es =
            ["eses", "oxes", "nxes", "ches", "uses", "shes", "sses", "atoes", "dingoes", "Aleaxes"];
        match () {
            _ if self.last_is("pies") || self.last_is("genies") => (1, ""),
            _ if self.ends(&["cookies", "mbies", "yries", "cloves", "nerves"]) => (1, ""),
            _ if self.ends(&["ies"]) => (3, "y"),
            _ if self.ends(&["ves"]) && self.letter_in(4, b"lraeiou") => (3, "f"),
            _ if self.ends(&adds_es) => (2, ""),
            _ if self.ends(&["tengus", "hezrous"]) => (1, ""),
            _ if self.ends(&["us", "ss"]) || self.last_is("lens") => UNCHANGED,
            _ if self.ends(&["s", "matzot", "ae", "eaux"]) => (1, ""),
            _ if self.ends(&["men"]) => (2, "an"),
            _ if self.ends(&["elia", "eria"]) => (1, "um"),
            _ => UNCHANGED,
        }
    }
}

fn split_at_any<'a>(phrase: &'a str, separators: &[&str]) -> (&'a str, &'a str) {
    let first = separators.iter().filter_map(|separator| phrase.find_any_case(separator)).min();
    phrase.split_at(first.unwrap_or(phrase.len()))
}

fn pronoun(word: &str, pairs: &[(&str, &str)]) -> Option<String> {
    let &(_, other) = pairs.iter().find(|(from, _)| word.eq_ignore_ascii_case(from))?;
    Some(if word.starts_with(char::is_uppercase) { capitalize(other) } else { other.to_owned() })
}

#[doc(alias = "makeplural")]
pub(crate) fn plural(phrase: impl AsRef<str>) -> String {
    let phrase = phrase.as_ref().trim_start_matches(' ');
    #[rustfmt::skip]
    let pronouns = [
        ("he", "they"), ("him", "them"), ("his", "their"), ("she", "they"), ("her", "them"),
        ("it", "they"), ("its", "their"),
    ];
    if let Some(pronoun) = pronoun(phrase, &pronouns) {
        return pronoun;
    }
    if phrase.starts_with_any_case("pair of ") {
        return phrase.to_owned();
    }
    let (noun, qualifier) = split_at_any(phrase, QUALIFIERS);
    let noun = noun.trim_end_matches(' ');
    if noun.len() == 1 || !noun.ends_with(|last: char| last.is_ascii_alphabetic() || last == '@') {
        return format!("{noun}'s{qualifier}");
    }
    Word(noun).edited(Word(noun).plural_edit()) + qualifier
}

#[doc(alias = "makesingular")]
pub(crate) fn singular(phrase: impl AsRef<str>) -> String {
    let phrase = phrase.as_ref().trim_start_matches(' ');
    pronoun(phrase, &[("they", "it"), ("them", "it"), ("their", "its")]).unwrap_or_else(|| {
        let (noun, qualifier) = split_at_any(phrase, QUALIFIERS);
        Word(noun).edited(Word(noun).singular_edit()) + qualifier
    })
}

/// "s" unless the count is one.
#[doc(alias = "plur")]
pub(crate) fn plural_s(count: i32) -> &'static str {
    if count == 1 { "" } else { "s" }
}

/// The form of a plural verb that goes with `subject`.
#[doc(alias = "vtense")]
pub(crate) fn agree(subject: &str, verb: &str) -> String {
    if is_plural_subject(subject) { verb.to_owned() } else { third_person(verb) }
}

fn is_plural_subject(subject: &str) -> bool {
    if subject.starts_with_any_case("a ") || subject.starts_with_any_case("an ") {
        return false;
    }
    let head = split_at_any(subject, &[" of ", " from ", " called ", " named ", " labeled "]).0;
    let head = Word(if head.is_empty() { subject } else { head });
    let ends_in_s = head.0.len() > 1 && head.ends(&["s"]) && !head.ends(&["us", "ss"]);
    if ends_in_s || head.ends(&["eeth", "feet", "ia", "ae"]) {
        return !ONLY_LOOKS_PLURAL.iter().any(|word| head.last_is(word));
    }
    subject.eq_ignore_ascii_case("they") || subject.eq_ignore_ascii_case("you")
}

/// The form of a plural verb that goes with "it".
pub(crate) fn third_person(verb: &str) -> String {
    let word = Word(verb);
    word.edited(match () {
        _ if verb.eq_ignore_ascii_case("are") => (3, "is"),
        _ if verb.eq_ignore_ascii_case("have") => (2, "s"),
        _ if word.ends(&["z", "x", "s", "ch", "sh"]) || verb.len() == 2 && word.ends(&["o"]) => {
            (0, "es")
        }
        _ if word.ends(&["y"]) && !word.letter_in(2, b"aeiou") => (1, "ies"),
        _ => (0, "s"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nouns_go_to_the_plural_and_back() {
        for (one, many) in [
            ("potion of healing", "potions of healing"),
            ("knife", "knives"),
            ("human", "humans"),
            ("watchman", "watchmen"),
            ("homunculus", "homunculi"),
            ("fortune cookie", "fortune cookies"),
            ("ruby", "rubies"),
            ("Uruk-hai", "Uruk-hai"),
            ("LARGE BOX", "LARGE BOXES"),
        ] {
            assert_eq!(plural(one), many);
            assert_eq!(singular(many), one);
        }
    }

    #[test]
    fn verbs_agree_with_the_head_of_the_subject() {
        assert_eq!(agree("potions of healing", "are"), "are");
        assert_eq!(agree("bag of tricks", "are"), "is");
        assert_eq!(agree("the aklys", "fly"), "flies");
    }
}
