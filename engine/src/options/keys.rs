//! How keys are written in the options, and the keys that work in every menu.

use super::values::Problem;
use crate::prelude::*;

/// The option that gives a menu command another key, the usual key, and what it does.
#[doc(alias = "default_menu_cmd_info")]
pub(crate) const MENU_COMMANDS: [(&str, char, &str); 11] = [
    ("menu_next_page", '>', "Go to next page"),
    ("menu_previous_page", '<', "Go to previous page"),
    ("menu_first_page", '^', "Go to first page"),
    ("menu_last_page", '|', "Go to last page"),
    ("menu_select_all", '.', "Select all items in entire menu"),
    ("menu_invert_all", '@', "Invert selection for all items"),
    ("menu_deselect_all", '-', "Unselect all items in entire menu"),
    ("menu_select_page", ',', "Select all items on current page"),
    ("menu_invert_page", '~', "Invert current page's selections"),
    ("menu_deselect_page", '\\', "Unselect all items on current page"),
    ("menu_search", ':', "Search and invert matching items"),
];

/// The usual key of the menu command with a name. Shifting sideways does nothing on a tty.
pub(super) fn menu_command_named(name: &str) -> Option<char> {
    match name {
        "menu_shift_left" => Some('{'),
        "menu_shift_right" => Some('}'),
        _ => MENU_COMMANDS.iter().find(|it| it.0 == name).map(|it| it.1),
    }
}

/// The code of the first character of a text that may use `^X`, `\M` and the escapes of C.
#[doc(alias = "escapes")]
pub(super) fn unescape(text: &str) -> u8 {
    let number = |digits: &[u8], radix: u32, most: usize| {
        let digits = digits.iter().map_while(|&digit| char::from(digit).to_digit(radix));
        digits.take(most).fold(0, |number, digit| number * radix + digit) as u8
    };
    match text.as_bytes() {
        [b'\\', b'm' | b'M', _, ..] => unescape(&text[2..]) | 0x80,
        [b'^', key, ..] => key & 0x1f,
        [b'\\', digits @ ..] if digits.first().is_some_and(u8::is_ascii_digit) => {
            number(digits, 10, 3)
        }
        [b'\\', b'o' | b'O', digits @ ..] if matches!(digits, [b'0'..=b'7', ..]) => {
            number(digits, 8, 3)
        }
        [b'\\', b'x' | b'X', digits @ ..] if digits.first().is_some_and(u8::is_ascii_hexdigit) => {
            number(digits, 16, 2)
        }
        [b'\\', b'n', ..] => b'\n',
        [b'\\', b't', ..] => b'\t',
        [b'\\', b'b', ..] => 0x08,
        [b'\\', b'r', ..] => b'\r',
        [b'\\', code, ..] | [code, ..] => *code,
        [] => 0,
    }
}

#[doc(alias = "txt2key")]
pub(super) fn parse_key(text: &str) -> Option<char> {
    let controlled = |text: &[u8]| match text {
        [b'^' | b'C' | b'c', b'-', key, ..] | [b'^' | b'C' | b'c', key, ..] => {
            Some(if *key == b'?' { 0x7f } else { key & 0x1f })
        }
        _ => None,
    };
    let code = match text.trim().as_bytes() {
        [key] => *key,
        b"<enter>" => b'\n',
        b"<space>" => b' ',
        b"<esc>" => 0x1b,
        [b'\\', ..] => unescape(text.trim()),
        [b'M' | b'm', b'-'] => b'-' | 0x80,
        [b'M' | b'm', b'-', rest @ ..] | [b'M' | b'm', rest @ ..] => {
            controlled(rest).or(rest.first().copied())? | 0x80
        }
        [b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', ..] => text.trim()[..3].parse::<u16>().ok()? as u8,
        other => controlled(other)?,
    };
    (code != 0).then_some(code.into())
}

impl Options {
    /// Lets one more key give the menu command whose usual key is `command`.
    #[doc(alias = "add_menu_cmd_alias", alias = "illegal_menu_cmd_key")]
    pub(super) fn add_menu_key(&mut self, key: char, command: char) -> Result<(), Problem> {
        let is_reserved = key.is_ascii_alphanumeric() || is_dismissal(key);
        if is_reserved || ObjectClass::from_symbol(key).is_some() {
            return Err(Problem::BadValue);
        }
        self.menu_keys.push((key, command));
        Ok(())
    }

    /// The usual key of the menu command that the player has given to a key.
    #[doc(alias = "map_menu_cmd")]
    pub(crate) fn menu_command_for(&self, key: char) -> Option<char> {
        self.menu_keys.iter().find(|it| it.0 == key).map(|it| it.1)
    }

    /// The key to tell the player for a menu command.
    #[doc(alias = "get_menu_cmd_key")]
    pub(crate) fn menu_key_label(&self, command: char) -> String {
        key_text(self.menu_keys.iter().find(|it| it.1 == command).map_or(command, |it| it.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_has_many_spellings() {
        for text in ["^A", "C-a", "001", r"\x01", r"\o1"] {
            assert_eq!(parse_key(text), Some('\x01'), "{text}");
        }
        assert_eq!([parse_key("M-^a"), parse_key("^?")], [Some('\u{81}'), Some('\x7f')]);
        assert_eq!(parse_key("12"), None);
    }
}
