//! The colours in which the game draws.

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
