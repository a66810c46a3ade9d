//! The colours in which the game draws.

use crate::prelude::*;

indexed_enum! {
    /// One of NetHack's sixteen colours.
    #[derive(Default)]
    pub(crate) enum Color {
        Black, Red, Green, Brown, Blue, Magenta, Cyan, Gray,
        /// The terminal's own foreground colour.
        #[default]
        NoColor,
        Orange, BrightGreen, Yellow, BrightBlue, BrightMagenta, BrightCyan, White,
    }
}

impl Color {
    #[doc(alias = "c_obj_colors")]
    pub(crate) fn name(self) -> &'static str {
        [
            "black",
            "red",
            "green",
            "brown",
            "blue",
            "magenta",
            "cyan",
            "gray",
            "transparent",
            "orange",
            "bright green",
            "yellow",
            "bright blue",
            "bright magenta",
            "bright cyan",
            "white",
        ][self.index()]
    }

    /// The terminal's number for the colour. Gray is the terminal's own, and black is dark gray.
    pub(super) fn ansi(self) -> Option<u8> {
        match self {
            Self::Gray | Self::NoColor => None,
            Self::Black => Some(8),
            _ => Some(self as u8),
        }
    }
}

/// How text is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Style {
    pub color: Color,
    pub background: Color,
    pub bold: bool,
    pub underline: bool,
    pub inverse: bool,
}

impl Style {
    pub(crate) const PLAIN: Self = Self::colored(Color::NoColor);
    pub(crate) const BOLD: Self = Self { bold: true, ..Self::PLAIN };
    pub(crate) const INVERSE: Self = Self { inverse: true, ..Self::PLAIN };

    pub(crate) const fn colored(color: Color) -> Self {
        Self { color, background: Color::NoColor, bold: false, underline: false, inverse: false }
    }
}
