//! The engine's names for the numbers in events and mapdumps.

use nhrewind_engine::{object_name, species_name, terrain_name, trap_name};
use nhrewind_sessions::Names;

/// Names things as NetHack 3.7 numbers them.
#[derive(Clone, Copy, Debug)]
pub struct GameNames;

fn named(number: i64, name: fn(usize) -> Option<&'static str>, noun: &str) -> String {
    usize::try_from(number)
        .ok()
        .and_then(name)
        .map_or_else(|| format!("{noun} {number}"), str::to_owned)
}

impl Names for GameNames {
    fn species(&self, number: i64) -> String {
        named(number, species_name, "monster")
    }

    fn object(&self, number: i64) -> String {
        named(number, object_name, "object")
    }

    fn trap(&self, number: i64) -> String {
        named(number, trap_name, "trap")
    }

    fn terrain(&self, number: i64) -> String {
        named(number, terrain_name, "terrain")
    }
}
