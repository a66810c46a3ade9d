//! Unported rules that objects and magic call.

use crate::prelude::*;

pending! {
    ObjectQueries for State;
    "Luck" fn luck(&self) -> i32;
    "ulevel" fn experience_level(&self) -> i32;
}

pending! {
    ObjectActions for Game<'_>;
}
