//! Colours and text attributes, as the player names and picks them.

use crate::prelude::*;

indexed_enum! {
    /// A text attribute.
    #[doc(alias = "attrnames")]
    pub(crate) enum Emphasis { None, Bold, Dim, Italic, Underline, Blink, Inverse }
}

const EMPHASES: [(&str, Emphasis); 10] = [
    ("none", Emphasis::None),
    ("bold", Emphasis::Bold),
    ("dim", Emphasis::Dim),
    ("italic", Emphasis::Italic),
    ("underline", Emphasis::Underline),
    ("blink", Emphasis::Blink),
    ("inverse", Emphasis::Inverse),
    ("normal", Emphasis::None),
    ("uline", Emphasis::Underline),
    ("reverse", Emphasis::Inverse),
];

/// The sixteen colours in the order of their menu, and then other names for some.
#[doc(alias = "colornames")]
const COLORS: [(&str, Color); 26] = [
    ("black", Color::Black),
    ("red", Color::Red),
    ("green", Color::Green),
    ("brown", Color::Brown),
    ("blue", Color::Blue),
    ("magenta", Color::Magenta),
    ("cyan", Color::Cyan),
    ("gray", Color::Gray),
    ("orange", Color::Orange),
    ("light green", Color::BrightGreen),
    ("yellow", Color::Yellow),
    ("light blue", Color::BrightBlue),
    ("light magenta", Color::BrightMagenta),
    ("light cyan", Color::BrightCyan),
    ("white", Color::White),
    ("no color", Color::NoColor),
    ("transparent", Color::NoColor),
    ("purple", Color::Magenta),
    ("light purple", Color::BrightMagenta),
    ("bright purple", Color::BrightMagenta),
    ("grey", Color::Gray),
    ("bright red", Color::Orange),
    ("bright green", Color::BrightGreen),
    ("bright blue", Color::BrightBlue),
    ("bright magenta", Color::BrightMagenta),
    ("bright cyan", Color::BrightCyan),
];

/// Looks a name up in any case, and without its spaces, hyphens and underscores.
fn look_up<T: Copy>(names: &[(&str, T)], text: &str) -> Option<T> {
    let bare = |text: &str| text.replace([' ', '-', '_'], "").to_ascii_lowercase();
    names.iter().find(|(name, _)| bare(name) == bare(text)).map(|&(_, value)| value)
}

#[doc(alias = "match_str2clr")]
pub(super) fn parse_color(text: &str) -> Option<Color> {
    look_up(&COLORS, text).or_else(|| Color::from_index(text.trim().parse().ok()?))
}

impl Emphasis {
    #[doc(alias = "match_str2attr")]
    pub(super) fn parse(text: &str) -> Option<Self> {
        look_up(&EMPHASES, text)
    }

    pub(super) fn name(self) -> &'static str {
        EMPHASES[self.index()].0
    }

    pub(super) fn menu(title: &str, current: Self) -> Menu<Self> {
        let mut menu = Menu::titled(title);
        for &emphasis in Self::ALL {
            menu.entry(emphasis, emphasis.name())
                .selected(emphasis == current)
                .style(emphasis.in_color(Color::NoColor));
        }
        menu
    }

    /// A screen keeps no trace of dim, italic or blinking text.
    pub(crate) fn in_color(self, color: Color) -> Style {
        let style = match self {
            Self::Bold => Style::BOLD,
            Self::Inverse => Style::INVERSE,
            _ => Style { underline: self == Self::Underline, ..Style::PLAIN },
        };
        Style { color, ..style }
    }
}

/// A colour with an attribute, written as `red&bold`.
#[doc(alias = "color_attr")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Highlight {
    pub color: Color,
    pub emphasis: Emphasis,
}

impl Highlight {
    pub(super) const fn colorless(emphasis: Emphasis) -> Self {
        Self { color: Color::NoColor, emphasis }
    }

    #[doc(alias = "color_attr_parse_str")]
    pub(super) fn parse(text: &str) -> Option<Self> {
        let both = |color, emphasis| {
            Some(Self { color: parse_color(color)?, emphasis: Emphasis::parse(emphasis)? })
        };
        match text.split_once('&') {
            Some((first, second)) => both(first, second).or_else(|| both(second, first)),
            None => both("no color", text).or_else(|| both(text, "none")),
        }
    }

    pub(crate) fn style(self) -> Style {
        self.emphasis.in_color(self.color)
    }

    pub(super) fn color_name(self) -> String {
        let named = COLORS.iter().find(|(_, color)| *color == self.color);
        named.map_or("", |(name, _)| name).replace(' ', "-")
    }
}

impl State {
    /// A heading on a page of text takes the attribute of those in menus, but not the colour.
    pub(crate) fn page_heading_style(&self) -> Style {
        self.options.menu_headings.emphasis.in_color(Color::NoColor)
    }
}

impl Game<'_> {
    #[doc(alias = "query_color")]
    pub(super) fn ask_color(&mut self, title: &str, current: Color) -> Option<Color> {
        let mut menu = Menu::titled(title);
        for &(name, color) in &COLORS[..Color::COUNT] {
            let is_plain = matches!(color, Color::Black | Color::White);
            let style = if is_plain { Style::PLAIN } else { Style::colored(color) };
            menu.entry(color, name).selected(color == current).fixed_style(style);
        }
        // Of a new pick and the old colour C takes the earlier, unless it is no colour at all.
        Some(self.select(menu, Pick::One)?.first().map_or(current, |picked| picked.value))
    }

    #[doc(alias = "query_attr")]
    pub(super) fn ask_emphasis(&mut self, title: &str, current: Emphasis) -> Option<Emphasis> {
        self.pick_one(Emphasis::menu(title, current))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_highlight_is_a_colour_an_attribute_or_both_in_either_order() {
        let of = |color, emphasis| Some(Highlight { color, emphasis });
        assert_eq!(Highlight::parse("Light-Blue"), of(Color::BrightBlue, Emphasis::None));
        assert_eq!(Highlight::parse("uline"), of(Color::NoColor, Emphasis::Underline));
        assert_eq!(Highlight::parse("bold&1"), of(Color::Red, Emphasis::Bold));
        assert_eq!(Highlight::parse("red&loud"), None);
    }
}
