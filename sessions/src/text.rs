//! Showing and typing text that holds control characters.

use std::borrow::Cow;

use crate::FormatError;
use crate::error::malformed;

/// Text with its control characters escaped, so that it is safe to print on a terminal.
pub fn printable(text: &str) -> Cow<'_, str> {
    // Every entry of a trace comes through here, and a test of bytes with no early exit is quickest.
    let is_plain = text.bytes().fold(true, |plain, byte| plain & matches!(byte, b' '..=b'~'));
    if is_plain || !text.contains(char::is_control) {
        return text.into();
    }
    let escape =
        |c: char| if c.is_control() { c.escape_default().collect() } else { c.to_string() };
    text.chars().map(escape).collect::<String>().into()
}

/// A key, or a run of keys, as a person would name it: `h`, `Space`, `Esc`, `^V`.
pub fn key_label(keys: &str) -> String {
    let name = |key| match key {
        ' ' if keys.len() == 1 => "Space".to_owned(),
        '\r' | '\n' if keys.len() == 1 => "Enter".to_owned(),
        '\x1b' if keys.len() == 1 => "Esc".to_owned(),
        '\0'..='\x1f' | '\x7f' => format!("^{}", (key as u8 ^ 0x40) as char),
        _ => printable(key.encode_utf8(&mut [0; 4])).into_owned(),
    };
    keys.chars().map(name).collect()
}

/// Reads keys typed with escapes: `\n`, `\r`, `\t`, `\e`, `\\`, `\x16` and `\^V`.
pub fn parse_keys(typed: &str) -> Result<String, FormatError> {
    let mut keys = String::new();
    let mut rest = typed.chars();
    while let Some(key) = rest.next() {
        if key != '\\' {
            keys.push(key);
            continue;
        }
        keys.push(match rest.next() {
            Some('n') => '\n',
            Some('r') => '\r',
            Some('t') => '\t',
            Some('e') => '\x1b',
            Some('\\') => '\\',
            Some('^') => match rest.next().map(|letter| letter.to_ascii_uppercase()) {
                Some(letter @ '@'..='_') => (letter as u8 ^ 0x40) as char,
                _ => malformed!("\\^ must be followed by a letter, as in \\^V"),
            },
            Some('x') => {
                let digits: String = rest.by_ref().take(2).collect();
                match u8::from_str_radix(&digits, 16) {
                    Ok(byte) if digits.len() == 2 => byte as char,
                    _ => malformed!("\\x must be followed by two hex digits, not \"{digits}\""),
                }
            }
            Some(other) => malformed!("unknown escape \\{other}; write \\\\ for a backslash"),
            None => malformed!("the keys end in a lone backslash; write \\\\ for one"),
        });
    }
    Ok(keys)
}

pub(crate) trait Text {
    /// The start of a text, short enough to quote in an error.
    fn excerpt(&self) -> &str;
}

impl Text for str {
    fn excerpt(&self) -> &str {
        &self[..self.floor_char_boundary(60)]
    }
}
