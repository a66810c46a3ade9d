//! The classes and kinds of object, and what is true of a kind in every game.

mod class;
mod data;
mod groups;
mod list;
mod skill;
mod table;

pub(crate) use class::ObjectClass;
pub(crate) use data::{Aim, ArmorSlot, KindData, Material};
pub(crate) use list::ObjectKind;
pub(crate) use skill::Skill;
