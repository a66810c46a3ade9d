//! Objects: their kinds, making, names and whereabouts.

mod alteration;
mod artifacts;
mod blessing;
mod catalog;
mod destroying;
mod globs;
mod handling;
mod inventory;
mod kinds;
mod making;
mod materials;
mod naming;
mod object;
mod placing;
mod slots;
mod stacks;
mod store;
mod throwing;
mod timers;
mod wearing;
mod wishing;

pub(crate) mod prelude {
    pub(crate) use super::alteration::Alteration;
    pub(crate) use super::artifacts::*;
    pub(crate) use super::catalog::{Catalog, CatalogEntry};
    pub(crate) use super::handling::*;
    pub(crate) use super::inventory::*;
    pub(crate) use super::kinds::{Aim, ArmorSlot, Material, ObjectClass, ObjectKind, Skill};
    pub(crate) use super::making::{Remains, Roll, TinVariety};
    pub(crate) use super::naming::{
        CANDY_WRAPPERS, CorpseStyle, Fruits, NOVELS, Namer, NamingMode,
    };
    pub(crate) use super::object::{Loss, Object, ObjectMigration, Place, likeness};
    pub(crate) use super::slots::{Equipment, WornMask};
    pub(crate) use super::store::{LevelObjects, Objects, Volley};
    pub(crate) use super::throwing::{Breakage, path_between};
    pub(crate) use super::timers::{Timer, TimerKind, TimerTarget};
    pub(crate) use super::wearing::Dressing;
}
