//! The typed ids by which things in the state refer to each other.

use super::collections::StoreKey;
use crate::prelude::*;

macro_rules! store_key {
    ($(#[$meta:meta])* $name:ident) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub(crate) struct $name(u32);

        impl StoreKey for $name {
            fn from_serial(serial: u32) -> Self {
                Self(serial)
            }
        }
    };
}

store_key! {
    /// A monster for as long as it exists. It stands for C's pointer, not for `m_id`.
    MonsterId
}

store_key! {
    /// An object for as long as it exists. It stands for C's pointer, not for `o_id`.
    ObjectId
}

/// Someone who acts or is acted on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Actor {
    #[doc(alias = "youmonst")]
    Hero,
    Monster(MonsterId),
}

impl Actor {
    pub(crate) fn is_hero(self) -> bool {
        self == Self::Hero
    }

    pub(crate) fn monster(self) -> Option<MonsterId> {
        match self {
            Self::Hero => None,
            Self::Monster(monster) => Some(monster),
        }
    }
}

impl From<MonsterId> for Actor {
    fn from(monster: MonsterId) -> Self {
        Self::Monster(monster)
    }
}
