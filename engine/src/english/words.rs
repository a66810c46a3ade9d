//! Endings for possessives, gerunds and ordinals.

use super::text::Text;

#[doc(alias = "s_suffix")]
pub(crate) fn possessive(noun: impl AsRef<str>) -> String {
    let noun = noun.as_ref();
    let ending = if noun.eq_ignore_ascii_case("it") {
        "s"
    } else if noun.eq_ignore_ascii_case("you") {
        "r"
    } else if noun.ends_with('s') {
        "'"
    } else {
        "'s"
    };
    format!("{noun}{ending}")
}

#[doc(alias = "ing_suffix")]
pub(crate) fn gerund(verb: &str) -> String {
    let particles = [" on", " off", " with"];
    if let Some(stem) = particles.iter().find_map(|particle| verb.strip_suffix_any_case(particle)) {
        return gerund(stem) + &verb[stem.len()..];
    }
    let vowel = |letter: &u8| b"aeiouwy".contains(letter);
    match verb.as_bytes() {
        _ if verb.ends_with_any_case("er") => format!("{verb}ing"),
        [.., before, middle, last] if !vowel(before) && vowel(middle) && !vowel(last) => {
            format!("{verb}{}ing", *last as char)
        }
        _ => match verb.strip_suffix_any_case("ie") {
            Some(stem) => format!("{stem}ying"),
            None => format!("{}ing", verb.strip_suffix('e').unwrap_or(verb)),
        },
    }
}

#[doc(alias = "ordin")]
pub(crate) fn ordinal_suffix(number: i32) -> &'static str {
    match (number % 100 / 10, number % 10) {
        (1, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    }
}
