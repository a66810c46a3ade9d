//! Rules that ported code calls but that are not written yet, grouped by who calls them.

mod dungeon;
mod hero;
mod monsters;
mod objects;

pub(crate) use self::{dungeon::*, hero::*, monsters::*, objects::*};
