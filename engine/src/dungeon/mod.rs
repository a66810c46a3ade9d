//! The plan of the dungeon, the making of its levels, and travel between them.

mod design;
mod flipping;
mod layout;
mod levels;
mod making;
mod plan;
mod travel;

pub(crate) mod prelude {
    pub(crate) use super::layout::{Branch, Dungeon, Landmark, LevelId, Link, LinkKind};
    pub(crate) use super::travel::Passage;
}
