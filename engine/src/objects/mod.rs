//! Objects: their kinds, making, names and whereabouts.

mod artifacts;
mod kinds;
mod object;
mod slots;
mod store;

pub(crate) mod prelude {
    pub(crate) use super::artifacts::Artifact;
    pub(crate) use super::kinds::{Aim, ArmorSlot, Material, ObjectClass, ObjectKind, Skill};
    pub(crate) use super::object::{Loss, Object, ObjectMigration, Place, likeness};
    pub(crate) use super::slots::{Equipment, WornMask};
    pub(crate) use super::store::{LevelObjects, Objects};
}
