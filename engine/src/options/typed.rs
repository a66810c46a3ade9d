//! The options whose new value is typed during play, and what C says of a bad one.

use super::choices::by_word;
use super::keys::unescape;
use super::settings::ScoreList;
use super::symbol_sets::Levels;
use super::values::starts;
use crate::prelude::*;

pub(super) const TYPED: [&str; 11] = [
    "boulder",
    "crash_email",
    "crash_name",
    "crash_urlmax",
    "menuinvertmode",
    "packorder",
    "pile_limit",
    "scores",
    "statushilites",
    "statuslines",
    "suppress_alert",
];

const THIS_VERSION: [u8; 3] = [3, 7, 0];

/// The number at the start of a text, or 0.
#[doc(alias = "atoi")]
pub(crate) fn leading_number(text: &str) -> i32 {
    let text = text.trim_start();
    let digits =
        text.strip_prefix(['-', '+']).unwrap_or(text).chars().map_while(|it| it.to_digit(10));
    let size =
        digits.fold(0_i32, |size, digit| size.saturating_mul(10).saturating_add(digit as i32));
    if text.starts_with('-') { -size } else { size }
}

#[doc(alias = "get_feature_notice_ver")]
pub(super) fn parse_version(text: &str) -> Option<[u8; 3]> {
    let parts: [&str; 3] = text.splitn(3, '.').collect::<Vec<_>>().try_into().ok()?;
    let is_number = |part: &&str| part.bytes().all(|digit| digit.is_ascii_digit());
    let version = parts.map(|part| leading_number(part).clamp(0, 255) as u8);
    Some(version).filter(|&version| parts[..2].iter().all(is_number) && version != [0; 3])
}

impl Options {
    /// Sets one of [`TYPED`] as far as it can be, and returns the complaints.
    pub(super) fn set_typed(&mut self, name: &str, value: &str) -> Vec<String> {
        let number = leading_number(value);
        let complaint = match name {
            "packorder" if !value.is_empty() => return self.set_pack_order(value),
            "statushilites" if value.is_empty() => return self.set_typed(name, "3"),
            "statushilites" => {
                self.status_highlight_turns = if number < 0 { 1 } else { number };
                None
            }
            "statuslines" if matches!(number, 2 | 3) => {
                self.status_lines = number;
                None
            }
            "statuslines" => {
                let missing = value.is_empty().then(|| format!("Missing parameter for '{name}:'"));
                let invalid = format!("'{name}:{value}' is invalid; must be 2 or 3");
                return missing.into_iter().chain([invalid]).collect();
            }
            "menuinvertmode" | "packorder" | "suppress_alert" if value.is_empty() => None,
            "pile_limit" if value.is_empty() => {
                self.pile_limit = Self::DEFAULT_PILE_LIMIT;
                Some(format!("Missing parameter for '{name}:'"))
            }
            _ if value.is_empty() => Some(format!("Missing parameter for '{name}:'")),
            "pile_limit" => {
                self.pile_limit = if number < 0 { Self::DEFAULT_PILE_LIMIT } else { number };
                None
            }
            "menuinvertmode" => by_word(&number.to_string())
                .map(|mode| self.invert_mode = mode)
                .map_or(Some(format!("Illegal {name} parameter '{value}'")), |()| None),
            "boulder" => self.set_boulder(value).err(),
            "scores" => self.scores.read(value).err(),
            "suppress_alert" => self.suppress_alerts(value).err(),
            _ => self.set_crash_detail(name, value).err(),
        };
        complaint.into_iter().collect()
    }

    fn set_boulder(&mut self, value: &str) -> Result<(), String> {
        let code = unescape(value);
        let symbol = char::from(code);
        let clash = match symbol {
            // C takes the codes above ASCII for negative numbers.
            ..' ' | '\u{80}'.. => {
                return Err("boulder symbol cannot be a control character".to_owned());
            }
            '1'..='5' => "warning",
            _ if MonsterClass::ALL.iter().any(|class| class.symbol() == symbol) => "monster",
            _ => {
                self.graphics.overrides.push((Figure::Boulder, code));
                self.rogue_graphics.overrides.push((Figure::Boulder, code));
                return Ok(());
            }
        };
        Err(format!("Badoption - boulder symbol '{symbol}' would conflict with a {clash} symbol"))
    }

    #[doc(alias = "feature_alert_opts")]
    fn suppress_alerts(&mut self, value: &str) -> Result<(), String> {
        let version = parse_version(value);
        if version > Some(THIS_VERSION) {
            return Err("You can't disable new feature alerts for future versions".to_owned());
        }
        self.suppress_alert = version.or(self.suppress_alert);
        Ok(())
    }

    fn set_crash_detail(&mut self, name: &str, value: &str) -> Result<(), String> {
        match (name, leading_number(value)) {
            ("crash_email", _) => self.crash_email = Some(value.to_owned()),
            ("crash_name", _) => self.crash_name = Some(value.to_owned()),
            (_, length @ 75..) => self.crash_url_length = length,
            (_, length) => {
                return Err(format!("Invalid value {length} for {name}.  Minimum value is 75"));
            }
        }
        Ok(())
    }

    /// The classes that are left out keep their order, after the others; gold goes first.
    #[doc(alias = "change_inv_order")]
    fn set_pack_order(&mut self, symbols: &str) -> Vec<String> {
        let mut order = Vec::from_iter((!symbols.contains('$')).then_some(ObjectClass::Coin));
        let mut complaints = Vec::new();
        for (at, symbol) in symbols.char_indices() {
            match ObjectClass::from_symbol(symbol) {
                None => complaints.push(format!("Not an object class '{symbol}'")),
                Some(class) if !self.pack_order.contains(&class) => {
                    complaints.push(format!("Object class '{symbol}' not allowed"));
                }
                Some(_) if symbols[at + 1..].contains(symbol) => {
                    complaints.push(format!("Duplicate object class '{symbol}'"));
                }
                Some(class) => order.push(class),
            }
        }
        self.pack_order
            .sort_by_key(|class| order.iter().position(|it| it == class).unwrap_or(usize::MAX));
        complaints
    }
}

impl ScoreList {
    /// Reads a text such as `3 top/2 around/own`.
    #[doc(alias = "optfn_scores")]
    fn read(&mut self, mut text: &str) -> Result<(), String> {
        *self = Self::default();
        while !text.is_empty() {
            let negation = ["!", "no-", "no"].into_iter().find(|prefix| starts(text, prefix));
            text = &text[negation.map_or(0, str::len)..];
            let rest = text.trim_start_matches(|it: char| it.is_ascii_digit());
            let count = if rest.len() < text.len() { leading_number(text) } else { 1 };
            let count = if negation.is_some() { 0 } else { count };
            text = rest.trim_start_matches(' ');
            match text.to_ascii_lowercase().as_bytes() {
                [b't', ..] => self.top = count,
                [b'a', ..] => self.around = count,
                [b'o', ..] => self.own = count != 0,
                [b'n', ..] => *self = Self::default(),
                [b'-', b'0'..=b'9', ..] => {
                    let complaint = "Values for scores:top and scores:around must not be negative";
                    return Err(complaint.to_owned());
                }
                _ => return Err(format!("Unknown scores parameter '{text}'")),
            }
            text = text.trim_start_matches(|it: char| it.is_ascii_alphabetic()).trim_start();
            text = text.strip_prefix('/').unwrap_or(text);
        }
        Ok(())
    }

    pub(super) fn text(self) -> String {
        let parts = [
            (self.top > 0).then(|| format!("{} top", self.top)),
            (self.around > 0).then(|| format!("{} around", self.around)),
            self.own.then(|| "own".to_owned()),
        ];
        parts.into_iter().flatten().reduce(|all, part| all + "/" + &part).unwrap_or("none".into())
    }
}

impl Game<'_> {
    pub(super) fn type_value(&mut self, name: &str, feedback: Feedback) {
        let Some(value) = self.ask_line(&format!("Set {name} to what?")) else { return };
        let value = value.trim_end();
        let complaints = match name {
            "fruit" => return self.rename_fruit(&squeeze_spaces(value), feedback),
            "glyph" if !["G_", "S_"].iter().any(|id| value.trim_start().starts_with(id)) => return,
            "hilite_status" if value.is_empty() => vec![format!("Value is mandatory for {name}")],
            "glyph" => match self.options.read_symbol(Levels::Usual, value) {
                Ok(()) => return,
                Err(_) => unported!("custom glyphs of monsters and objects"),
            },
            "hilite_status" => Vec::from_iter(self.options.read_status_rules(value).err()),
            _ => self.options.set_typed(name, value),
        };
        for complaint in &complaints {
            say!(self, "{complaint}.");
        }
        if name == "statushilites" {
            self.reset_status_marks();
        } else if name == "statuslines" {
            self.lay_out_screen();
        } else if name == "suppress_alert"
            && complaints.is_empty()
            && let Some([major, minor, patch]) = parse_version(value)
        {
            let version = format!("{major}.{minor}.{patch}");
            say!(self, "Feature change alerts disabled for NetHack {version} features and prior.");
        }
    }

    fn rename_fruit(&mut self, name: &str, feedback: Feedback) {
        if !name.is_empty() {
            let name = name.split(',').next().filter(|it| !it.is_empty()).unwrap_or("slime mold");
            self.options.fruit = self.set_fruit(name.clipped(31));
            if feedback == Feedback::Spoken {
                say!(self, "Fruit is now \"{}\".", self.options.fruit);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_partly_bad_value_is_used_as_far_as_it_goes() {
        let mut options = Options::default();
        assert_eq!(options.set_typed("packorder", "?x"), ["Not an object class 'x'"]);
        assert_eq!(options.pack_order[..2], [ObjectClass::Coin, ObjectClass::Scroll]);
        assert_eq!(options.set_typed("scores", "5t/own z"), ["Unknown scores parameter 'z'"]);
        assert_eq!(options.scores.text(), "5 top/own");
    }
}
