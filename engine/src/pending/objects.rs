//! Unported rules that objects and magic call.

use crate::prelude::*;

pending! {
    ObjectQueries for State;
}

pending! {
    ObjectActions for Game<'_>;
}
