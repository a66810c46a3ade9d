//! The plan of the dungeon, the making of its levels, and travel between them.

mod layout;

pub(crate) mod prelude {
    pub(crate) use super::layout::{Branch, Dungeon, Landmark, LevelId, Link, LinkKind};
}
