//! What the hero can do to the dungeon itself, and what it does by itself.

mod bubbles;
mod clouds;
mod digging;

pub(crate) mod prelude {
    pub(crate) use super::bubbles::Bubble;
    pub(crate) use super::digging::Digging;
}
