//! The three alignments, and Moloch's lack of one.

indexed_enum! {
    #[derive(Default)]
    pub(crate) enum Alignment { Chaotic, #[default] Neutral, Lawful, Unaligned }
}

impl Alignment {
    #[doc(alias = "align_str")]
    pub(crate) fn name(self) -> &'static str {
        ["chaotic", "neutral", "lawful", "unaligned"][self as usize]
    }

    /// The number that rules compare and add: C's `aligntyp`.
    pub(crate) fn value(self) -> i32 {
        [-1, 0, 1, -128][self as usize]
    }

    /// The alignment on the same side of zero as `value`, or none for -128.
    pub(crate) fn from_value(value: i32) -> Self {
        match value {
            -128 => Self::Unaligned,
            ..0 => Self::Chaotic,
            0 => Self::Neutral,
            1.. => Self::Lawful,
        }
    }
}
