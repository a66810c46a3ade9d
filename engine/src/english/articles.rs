//! Choosing between "a", "an", "the" and nothing.

use crate::prelude::*;

/// "a ", "an " or nothing.
#[doc(alias = "just_an")]
pub(crate) fn article_for(noun: &str) -> &'static str {
    let vowel = |letter: char| "aeiou".contains(letter);
    let mut letters = noun.chars().map(|letter| letter.to_ascii_lowercase());
    let first = letters.next().unwrap_or('a');
    let Some(second) = letters.next().filter(|&second| second != ' ') else {
        return if "aefhilmnosx".contains(first) { "an " } else { "a " };
    };
    let uncountable = ["molten lava", "iron bars", "ice"];
    if noun.starts_with_any_case("the ") || uncountable.iter().any(|n| noun.eq_ignore_ascii_case(n))
    {
        return "";
    }
    let is_one = noun
        .strip_prefix_any_case("one")
        .is_some_and(|rest| rest.is_empty() || rest.starts_with(['-', '_', ' ']));
    let sounds_like_you = ["eu", "uke", "ukulele", "unicorn", "uranium", "useful"]
        .iter()
        .any(|start| noun.starts_with_any_case(start));
    if vowel(first) && !is_one && !sounds_like_you || first == 'x' && !vowel(second) {
        "an "
    } else {
        "a "
    }
}

pub(crate) fn an(noun: impl AsRef<str>) -> String {
    let noun = noun.as_ref();
    format!("{}{noun}", article_for(noun))
}

#[doc(alias = "An")]
pub(crate) fn an_cap(noun: impl AsRef<str>) -> String {
    capitalize(an(noun))
}

/// Puts "the" before anything that is not a proper name.
pub(crate) fn the(noun: impl AsRef<str>) -> String {
    let noun = noun.as_ref();
    if noun.starts_with_any_case("the ") {
        format!("t{}", &noun[1..])
    } else if takes_the(noun) {
        format!("the {noun}")
    } else {
        noun.to_owned()
    }
}

#[doc(alias = "The")]
pub(crate) fn the_cap(noun: impl AsRef<str>) -> String {
    capitalize(the(noun))
}

fn takes_the(noun: &str) -> bool {
    let capitalized = |text: &str| text.starts_with(|first: char| first.is_ascii_uppercase());
    if !capitalized(noun) || starts_with_capitalized_species(noun) {
        return true;
    }
    let Some(last_break) = noun.rfind(' ').or_else(|| noun.rfind('-')) else {
        return false;
    };
    if !capitalized(&noun[last_break + 1..]) {
        return !noun.contains('\'');
    }
    if noun.find(' ') == Some(last_break) {
        return false;
    }
    let label = [" named ", " called "].iter().filter_map(|word| noun.find_any_case(word)).min();
    match (noun.find_any_case(" of "), label) {
        (Some(of), Some(label)) => of < label,
        (Some(_), None) => true,
        (None, label) => label.is_none() && noun.ends_with("Platinum Yendorian Express Card"),
    }
}

/// Whether the text starts with a kind of monster that has a capital yet is no personal name.
#[doc(alias = "CapitalMon")]
fn starts_with_capitalized_species(text: &str) -> bool {
    let titled = Species::ALL.iter().filter(|species| !species.is_unique() || species.is_titled());
    titled
        .flat_map(|species| [Sex::Neutral, Sex::Male, Sex::Female].map(|sex| species.name_for(sex)))
        .any(|name| {
            text.strip_prefix(name)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '\'']))
        })
}
