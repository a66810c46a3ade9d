//! Bringing monsters into being.

flags! {
    /// What is unusual about the making of a monster.
    #[doc(alias = "mmflags")]
    pub(crate) struct Making: u32 {
        #[doc(alias = "NO_MINVENT")]
        const EMPTY_HANDED = 1 << 0;
        #[doc(alias = "MM_NOWAIT")]
        const NOT_WAITING = 1 << 1;
        #[doc(alias = "MM_NOCOUNTBIRTH")]
        const UNCOUNTED = 1 << 2;
        #[doc(alias = "MM_IGNOREWATER")]
        const IGNORE_WATER = 1 << 3;
        #[doc(alias = "MM_ADJACENTOK")]
        const ADJACENT_OK = 1 << 4;
        #[doc(alias = "MM_ANGRY")]
        const ANGRY = 1 << 5;
        #[doc(alias = "MM_NONAME")]
        const NAMELESS = 1 << 6;
        #[doc(alias = "MM_ESHK")]
        const SHOPKEEPER = 1 << 7;
        #[doc(alias = "MM_ASLEEP")]
        const ASLEEP = 1 << 8;
        #[doc(alias = "MM_NOGRP")]
        const ALONE = 1 << 9;
        #[doc(alias = "MM_NOMSG")]
        const SILENT = 1 << 10;
        #[doc(alias = "MM_MALE")]
        const MALE = 1 << 11;
        #[doc(alias = "MM_FEMALE")]
        const FEMALE = 1 << 12;
        #[doc(alias = "MM_NOTAIL")]
        const NO_TAIL = 1 << 13;
    }
}
