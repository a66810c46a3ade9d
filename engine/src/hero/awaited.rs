//! Types of the map that are not written yet.

indexed_enum! {
    #[derive(Default)]
    pub(crate) enum Alignment { Chaotic, #[default] Neutral, Lawful, Unaligned }
}

impl Alignment {
    pub(crate) fn name(self) -> &'static str {
        ["chaotic", "neutral", "lawful", "unaligned"][self as usize]
    }
}

indexed_enum! {
    pub(crate) enum TrapKind { Arrow }
}

pub(crate) type RoomId = u8;
