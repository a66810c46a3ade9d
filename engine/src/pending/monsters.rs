//! Unported rules that monsters and combat call.

use crate::prelude::*;

pending! {
    MonsterQueries for State;
}

pending! {
    MonsterActions for Game<'_>;
}
