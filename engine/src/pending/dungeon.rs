//! Unported rules that levels, traps and places call.

use crate::prelude::*;

pending! {
    DungeonQueries for State;
}

pending! {
    DungeonActions for Game<'_>;
}
