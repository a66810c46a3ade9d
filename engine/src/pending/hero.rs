//! Unported rules that the hero, commands and the main loop call.

use crate::prelude::*;

pending! {
    HeroQueries for State;
}

pending! {
    HeroActions for Game<'_>;
}
