//! POSIX extended regular expressions, read as the GNU C library reads them.

use std::iter::Peekable;
use std::str::Chars;

use regex_lite::Regex;

/// What is wrong with a pattern, in the library's words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Flaw {
    #[error("Invalid regular expression")]
    Other,
    #[error("Invalid preceding regular expression")]
    NothingToRepeat,
    #[error("Unmatched ( or \\(")]
    OpenGroup,
    #[error("Unmatched [, [^, [:, [., or [=")]
    OpenSet,
    #[error("Unmatched \\{{")]
    OpenCount,
    #[error("Invalid content of \\{{\\}}")]
    Count,
    #[error("Invalid range end")]
    Range,
    #[error("Invalid character class name")]
    Class,
    #[error("Invalid back reference")]
    BackReference,
    #[error("Trailing backslash")]
    Backslash,
}

const CLASSES: &str = "alnum alpha blank cntrl digit graph lower print punct space upper xdigit";

type Text<'pattern> = Peekable<Chars<'pattern>>;

fn literal(symbol: char) -> String {
    regex_lite::escape(symbol.encode_utf8(&mut [0; 4]))
}

/// Translates what follows a `[`.
fn set(text: &mut Text<'_>) -> Result<String, Flaw> {
    let mut set = String::from_iter(['['].into_iter().chain(text.next_if_eq(&'^')));
    let start = set.len();
    text.peek().ok_or(Flaw::Other)?;
    loop {
        match text.next().ok_or(Flaw::OpenSet)? {
            ']' if set.len() > start => return Ok(set + "]"),
            '[' if text.next_if_eq(&':').is_some() => {
                let name: String = text.by_ref().take_while(|&it| it != ':').collect();
                text.next_if_eq(&']').ok_or(Flaw::OpenSet)?;
                CLASSES.split(' ').find(|&it| it == name).ok_or(Flaw::Class)?;
                set += &format!("[:{name}:]");
            }
            low => {
                set += &literal(low);
                let mut ahead = text.clone();
                if let (Some('-'), Some(high)) = (ahead.next(), ahead.next_if(|&it| it != ']')) {
                    (low <= high).then_some(()).ok_or(Flaw::Range)?;
                    (set, *text) = (format!("{set}-{}", literal(high)), ahead);
                }
            }
        }
    }
}

/// Translates what follows a `{`.
fn count(text: &mut Text<'_>) -> Result<String, Flaw> {
    let inside: String = std::iter::from_fn(|| text.next_if(|&it| it != '}')).collect();
    text.next().ok_or(Flaw::OpenCount)?;
    let number = |digits: &str| digits.parse::<u16>().map_err(|_| Flaw::Count);
    let Some((least, most)) = inside.split_once(',') else {
        return Ok(format!("{{{}}}", number(&inside)?));
    };
    let least = if least.is_empty() { 0 } else { number(least)? };
    if !most.is_empty() && number(most)? < least {
        return Err(Flaw::Count);
    }
    Ok(format!("{{{least},{most}}}"))
}

#[doc(alias = "regex_compile")]
pub(super) fn compile(pattern: &str) -> Result<Regex, Flaw> {
    let (mut text, mut translation) = (pattern.chars().peekable(), String::new());
    // Where each open group starts, and where the thing that a repetition would apply to does.
    let (mut groups, mut operand) = (Vec::new(), None);
    while let Some(symbol) = text.next() {
        let here = translation.len();
        let piece;
        (piece, operand) = match symbol {
            '*' | '+' | '?' | '{' => {
                translation.insert_str(operand.ok_or(Flaw::NothingToRepeat)?, "(?:");
                let times = if symbol == '{' { count(&mut text)? } else { symbol.into() };
                (format!("){times}"), operand)
            }
            '(' => {
                groups.push(here);
                (symbol.into(), None)
            }
            ')' if !groups.is_empty() => (symbol.into(), groups.pop()),
            '|' | '^' | '$' => (symbol.into(), None),
            '.' => (symbol.into(), Some(here)),
            '[' => (set(&mut text)?, Some(here)),
            '\\' => match text.next().ok_or(Flaw::Backslash)? {
                '1'..='9' => return Err(Flaw::BackReference),
                edge @ ('b' | 'B' | '<' | '>') => (format!("\\{edge}"), None),
                class @ ('w' | 'W' | 's' | 'S') => (format!("\\{class}"), Some(here)),
                other => (literal(other), Some(here)),
            },
            _ => (literal(symbol), Some(here)),
        };
        translation += &piece;
    }
    if !groups.is_empty() {
        return Err(Flaw::OpenGroup);
    }
    Regex::new(&translation).map_err(|_| Flaw::Other)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn flaws_are_those_that_the_library_names() {
        for (pattern, flaw) in [
            ("*apple*", Flaw::NothingToRepeat),
            ("a|{1}", Flaw::NothingToRepeat),
            ("(a", Flaw::OpenGroup),
            ("[", Flaw::Other),
            ("[]", Flaw::OpenSet),
            ("[b-a]", Flaw::Range),
            ("[[:foo:]]", Flaw::Class),
            ("a{1,", Flaw::OpenCount),
            ("a{2,1}", Flaw::Count),
            ("a\\", Flaw::Backslash),
        ] {
            assert_eq!(compile(pattern).err(), Some(flaw), "{pattern}");
        }
    }

    #[test]
    fn posix_takes_literally_what_other_dialects_do_not() {
        for (pattern, text) in
            [("worn)", "worn)"), (r"^[\d]$", "\\"), ("^[]a-]+?$", "]-"), (r"\d", "d")]
        {
            assert!(compile(pattern).unwrap().is_match(text), "{pattern}");
        }
    }
}
